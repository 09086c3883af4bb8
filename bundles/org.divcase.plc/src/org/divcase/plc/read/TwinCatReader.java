package org.divcase.plc.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.plc.Circuit;
import org.divcase.plc.LogicReader;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.divcase.plc.text.Source;
import org.divcase.plc.text.StructuredText;
import org.divcase.plc.text.TypeName;
import org.divcase.plc.text.Unit;

/**
 * Reads a TwinCAT 3 PLC project: by its .plcproj or .tsproj file, its folder, or one of its files.
 */
public final class TwinCatReader implements LogicReader {
  private static final String OBJECTS = "TcPOU|TcGVL|TcDUT|TcIO|TcTTO";
  private static final Set<String> SKIPPED =
      Set.of("LineIds", "Io", "DataTypes", "Mappings", "ProjectExtensions");

  /** Displays, their texts and pictures, and descriptions of types. */
  private static final String NO_LOGIC = "TcVIS|TcVMO|TcGTLO|TcTLO|TcIPO|TcTLEO|TcCD|tmc";

  @Override
  public boolean recognises(Path project, String start) {
    return Files.isDirectory(project)
        ? !TextReader.within(project, OBJECTS + "|plcproj").isEmpty()
        : TextReader.has(project, OBJECTS + "|plcproj|tsproj");
  }

  @Override
  public List<Path> files(Path project) {
    if (TextReader.has(project, OBJECTS)) {
      return List.of(project);
    }
    List<Path> lists = new ArrayList<>();
    if (Files.isDirectory(project)) {
      lists.addAll(TextReader.within(project, "plcproj"));
      if (lists.isEmpty()) {
        return TextReader.within(project, OBJECTS);
      }
    } else if (TextReader.has(project, "tsproj")) {
      for (Markup plc : xml(project).within("Plc")) {
        for (Markup each : plc.all("Project")) {
          Path holder =
              each.get("File").isEmpty()
                  ? project
                  : beside(project, "_Config/PLC/" + each.get("File"));
          for (Markup entry : holder.equals(project) ? List.of(each) : xml(holder).all("Project")) {
            lists.add(beside(holder, entry.get("PrjFilePath")));
          }
        }
      }
    } else {
      lists.add(project);
    }
    if (lists.size() != 1) {
      throw new BadInputException(
          project.toString(),
          "it holds "
              + Labels.count(lists.size(), "PLC project")
              + "; name the .plcproj file of this train");
    }
    Path list = lists.get(0);
    return Stream.concat(
            Stream.of(list),
            xml(list).within("Compile").stream()
                .filter(each -> !"true".equalsIgnoreCase(each.text("ExcludeFromBuild")))
                .map(each -> each.get("Include"))
                .filter(name -> !name.matches("(?is).*\\.(" + NO_LOGIC + ")"))
                .map(name -> beside(list, name)))
        .distinct()
        .toList();
  }

  /** The file that another names. Windows ignores case, so a name need not match in that. */
  private static Path beside(Path holder, String name) {
    try {
      Path found = holder.resolveSibling("");
      for (String step : name.split("[/\\\\]")) {
        Path folder = found;
        found = folder.resolve(step);
        if (!Files.exists(found) && Files.isDirectory(folder.toAbsolutePath())) {
          try (Stream<Path> all = Files.list(folder)) {
            found =
                all.filter(each -> step.equalsIgnoreCase(String.valueOf(each.getFileName())))
                    .findFirst()
                    .orElse(found);
          }
        }
      }
      if (Files.isRegularFile(found)) {
        return found.normalize();
      }
    } catch (IOException e) {
      throw BadInputException.of(holder, "read", e);
    } catch (InvalidPathException e) {
      throw missing(holder, name);
    }
    throw missing(holder, name);
  }

  private static BadInputException missing(Path holder, String name) {
    return new BadInputException(
        holder.toString(),
        "it lists " + Labels.quoted(name) + ", which is not there; copy the whole project");
  }

  private static Markup xml(Path file) {
    return Markup.read(file, (parent, element) -> SKIPPED.contains(element.name()));
  }

  @Override
  public void read(Path project, Circuit circuit) {
    Source source = new Source();
    for (Path file : files(project)) {
      String name = String.valueOf(file.getFileName());
      if (TextReader.has(file, OBJECTS)) {
        xml(file).children().forEach(object -> add(object, name, source, circuit));
      } else if (!TextReader.has(file, "plcproj")) {
        circuit.remarkOnAll(Remark.Kind.GAP, "the file " + Labels.excerpt(name) + " is not read");
      }
    }
    IecProject logic = new IecProject(circuit, source, IecMemory.Addressing.BYTES);
    logic.run(() -> {});
    logic.remarkOnUndeclared();
  }

  private static void add(Markup object, String file, Source source, Circuit circuit) {
    switch (object.name()) {
      case "POU" ->
          source
              .units()
              .add(unit(object, Unit.Kind.FUNCTION_BLOCK, object.get("Name"), file, source));
      case "Itf" -> source.units().add(new Unit(Unit.Kind.INTERFACE, object.get("Name"), file));
      case "GVL", "DUT" -> declare(object, file, source);
      case "Task" ->
          object.all("PouCall").stream()
              .map(call -> call.text("Name"))
              .forEach(
                  name ->
                      source
                          .programs()
                          .add(new Source.Scheduled(name, name, object.get("Name"), List.of())));
      default -> circuit.opaque(file + " holds a " + object.name() + ", which is not read");
    }
  }

  private static void declare(Markup object, String file, Source into) {
    for (Markup text : object.all("Declaration")) {
      StructuredText.declare(text.text(), file, text.line(), object.get("Name"), true, into);
    }
  }

  /** {@code kind} holds unless the declaration gives another. */
  private static Unit unit(
      Markup object, Unit.Kind kind, String name, String file, Source project) {
    Source own = new Source();
    declare(object, file, own);
    Unit unit = own.units().isEmpty() ? new Unit(kind, name, file) : own.units().get(0);
    own.globals().values().forEach(unit.variables()::addAll);
    project.faults().addAll(own.faults());
    for (Markup implementation : object.all("Implementation")) {
      for (Markup body : implementation.children()) {
        Unit.Text text = new Unit.Text(body.text(), body.line());
        unit.bodies()
            .add(
                !"ST".equals(body.name())
                    ? new IecBodies.Unread(
                        " is in TwinCAT's own form of "
                            + Prose.language(body.name())
                            + ", which is not read",
                        String.join(" ", body.words("")),
                        false)
                    : "Transition".equals(object.name()) ? new IecBodies.Condition(text) : text);
      }
    }
    for (Markup part : object.children()) {
      String called = part.get("Name");
      switch (part.name()) {
        case "Method" -> unit.parts().add(unit(part, Unit.Kind.METHOD, called, file, project));
        case "Action" -> unit.parts().add(unit(part, Unit.Kind.ACTION, called, file, project));
        case "Transition" -> unit.parts().add(unit(part, Unit.Kind.GETTER, called, file, project));
        case "Property" -> {
          TypeName type = unit(part, Unit.Kind.GETTER, called, file, project).result();
          for (Markup accessor :
              Stream.of("Get", "Set").flatMap(each -> part.all(each).stream()).toList()) {
            Unit access =
                unit(
                    accessor,
                    "Get".equals(accessor.name()) ? Unit.Kind.GETTER : Unit.Kind.SETTER,
                    called,
                    file,
                    project);
            access.returning(type);
            unit.parts().add(access);
          }
        }
        default -> {}
      }
    }
    if (object.text("Declaration").contains("'call_after_")) {
      unit.runsByItself();
    }
    return unit;
  }
}
