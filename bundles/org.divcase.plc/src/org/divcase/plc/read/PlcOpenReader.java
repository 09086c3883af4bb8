package org.divcase.plc.read;

import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.LogicReader;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;

/** Reads PLCopen TC6 XML, in any of its namespaces, with the extensions of CODESYS. */
public final class PlcOpenReader implements LogicReader {
  /** The company and product that Beremiz and OpenPLC write unless they are told others. */
  private static final String BEREMIZ = "UNKNOWN UNNAMED";

  private static final Set<String> SKIPPED =
      Set.of("position", "relPosition", "documentation", "comment", "TypeList");

  @Override
  public boolean recognises(Path project, String start) {
    return Markup.hasRoot(start, "project")
        && Pattern.compile("plcopen\\.org|fileHeader|pous").matcher(start).find();
  }

  @Override
  public void read(Path file, Circuit circuit) {
    Markup root = Markup.read(file, (parent, element) -> SKIPPED.contains(element.name()));
    IecProject project =
        new IecProject(circuit, new PlcOpenSource(circuit, root).source(), addressing(root));
    project.run(() -> root.within("Device").forEach(device -> wire(device, "", project, circuit)));
  }

  private static IecMemory.Addressing addressing(Markup root) {
    String maker =
        root.all("fileHeader").stream()
            .map(header -> Circuit.key(header.get("companyName") + " " + header.get("productName")))
            .collect(Collectors.joining());
    if (maker.contains("TWINCAT")) {
      return IecMemory.Addressing.BYTES;
    } else if (maker.contains("BEREMIZ") || maker.contains("OPENPLC") || BEREMIZ.equals(maker)) {
      return IecMemory.Addressing.APART;
    }
    return maker.contains("CODESYS") ? IecMemory.Addressing.EITHER : IecMemory.Addressing.UNKNOWN;
  }

  /** A device maps each of its channels, or its bits, to a variable that need not be declared. */
  private static void wire(Markup part, String above, IecProject project, Circuit circuit) {
    String channel =
        part.all("Attributes").stream().map(each -> each.get("channel")).findFirst().orElse(above);
    for (Markup child : part.children()) {
      if (!"Mapping".equals(child.name())) {
        wire(child, channel, project, circuit);
        continue;
      }
      for (String name : child.text().split("\n")) {
        Value mapped = project.find(name.strip().replaceFirst("(?i)^Application\\.", ""));
        if (channel.matches("input|output")) {
          mapped.held(
              each ->
                  each.as("input".equals(channel) ? Variable.Role.INPUT : Variable.Role.OUTPUT));
        } else if (!name.isBlank()) {
          circuit.remarkOnAll(
              Remark.Kind.GAP,
              "a device maps " + Labels.excerpt(name) + " as neither an input nor an output");
        }
      }
    }
  }
}
