package org.divcase.plc.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.divcase.plc.Circuit;
import org.divcase.plc.LogicReader;
import org.divcase.plc.Remark;

/** Reads a Rockwell Logix 5000 export of a controller, a program, a routine or an instruction. */
public final class L5xReader implements LogicReader {
  private static final Set<String> SKIPPED =
      Set.of(
          "DefaultData", "Description", "Comment", "Comments", "TextBox", "Attachment", "Trends");

  @Override
  public boolean recognises(Path project, String start) {
    return Markup.hasRoot(start, "RSLogix5000Content");
  }

  /** Of all the tags' data, only constants and the settings of messages say anything of logic. */
  private static boolean isSkipped(Markup parent, Markup element) {
    return "Data".equals(element.name())
        ? !"Message".equals(element.get("Format"))
            && !(parent.is("Constant")
                && parent.get("DataType").matches("BOOL|[SD]?INT")
                && parent.get("Dimensions").isEmpty())
        : SKIPPED.contains(element.name());
  }

  @Override
  public void read(Path file, Circuit circuit) {
    Markup root = Markup.read(file, L5xReader::isSkipped);
    List<Markup> controllers = root.all("Controller");
    if (controllers.size() != 1) {
      throw circuit.refusal(
          "", "it does not hold exactly one controller; export the project again");
    }
    Markup controller = controllers.get(0);
    boolean whole =
        !"Context".equals(controller.get("Use")) && root.get("TargetType").matches("Controller|");
    if (!whole) {
      circuit.remarkOnAll(
          Remark.Kind.GAP,
          "it holds only a part of a controller, and other programs may write the tags that this part uses");
    }
    new L5xController(circuit, controller).run(whole);
  }
}
