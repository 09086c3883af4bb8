package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.divcase.plc.text.Declaration;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Source;
import org.divcase.plc.text.StructuredText;
import org.divcase.plc.text.TypeName;
import org.divcase.plc.text.Unit;

/** Takes the declarations and bodies out of PLCopen XML. */
final class PlcOpenSource {
  /** What CODESYS adds to a unit that is read here, or that says nothing of its logic. */
  private static final Pattern UNDERSTOOD =
      Pattern.compile(
          "(?i).*/(method|property|objectid|buildproperties|accessmodifiers|attributes"
              + "|pouinheritance|interfaceasplaintext|plaintext|mixedattrsvarlist|sfc/settings)");

  private static final Pattern POINTER = Pattern.compile("(?i)(REFERENCE|POINTER) TO (.+)");
  private static final Map<String, Declaration.Section> SECTIONS =
      Map.of(
          "inputVars", Declaration.Section.INPUT,
          "outputVars", Declaration.Section.OUTPUT,
          "inOutVars", Declaration.Section.IN_OUT,
          "localVars", Declaration.Section.LOCAL,
          "tempVars", Declaration.Section.LOCAL,
          "externalVars", Declaration.Section.EXTERNAL);

  private final Circuit circuit;
  private final Markup root;
  private final Source source = new Source();

  PlcOpenSource(Circuit circuit, Markup root) {
    this.circuit = circuit;
    this.root = root;
  }

  Source source() {
    Set<List<String>> seen = new HashSet<>();
    List<Markup> pous = root.within("pou");
    Map<String, Long> uses =
        pous.stream()
            .collect(
                Collectors.groupingBy(pou -> Circuit.key(pou.get("name")), Collectors.counting()));
    for (Markup pou : pous) {
      if (uses.getOrDefault(Circuit.key(pou.get("name")), 1L) == 1
          || seen.add(pou.words("ObjectId"))) {
        source.units().add(pou(pou));
      }
    }
    root.within("Interface")
        .forEach(each -> source.units().add(new Unit(Unit.Kind.INTERFACE, each.get("name"), "")));
    for (Markup type : root.within("dataType")) {
      TypeName name = type(type.all("baseType"));
      if (name instanceof TypeName.StructOf struct) {
        name = new TypeName.StructOf(struct.members(), false, base(type));
      }
      source.types().add(new Declaration(type.get("name"), name));
    }
    for (Markup union : root.within("union")) {
      List<Declaration> members = variables(union, Declaration.Section.LOCAL);
      source
          .types()
          .add(new Declaration(union.get("name"), new TypeName.StructOf(members, true, "")));
    }
    root.within("globalVars")
        .forEach(
            list ->
                source.list(list.get("name")).addAll(variables(list, Declaration.Section.GLOBAL)));
    for (Markup each : root.within("configVariable")) {
      source
          .list("")
          .add(
              declaration(
                  each, each.get("instancePathAndName"), Declaration.Section.CONFIG, false));
    }
    List<Markup> resources = root.within("resource");
    if (resources.stream().filter(each -> !each.within("pouInstance").isEmpty()).count() > 1) {
      circuit.remarkOnAll(Remark.Kind.GUESS, "its resources are taken as one controller");
    }
    Map<Markup, String> tasks = new HashMap<>();
    for (Markup task : root.within("task")) {
      task(task);
      task.within("pouInstance").forEach(each -> tasks.put(each, task.get("name")));
    }
    for (Markup each : root.within("pouInstance")) {
      String type = each.get("typeName").isEmpty() ? each.get("name") : each.get("typeName");
      source
          .programs()
          .add(
              new Source.Scheduled(
                  each.get("name"), type, tasks.getOrDefault(each, ""), List.of()));
    }
    return source;
  }

  private void task(Markup task) {
    List<String> triggers = new ArrayList<>(List.of(task.get("single")));
    if (!task.get("interval").matches("P.*\\d.*|[\\d:.]*")) {
      triggers.add(task.get("interval"));
    }
    for (Markup settings : task.within("TaskSettings")) {
      triggers.add(settings.get("Event"));
      if (!settings.get("KindOfTask").matches("Cyclic|Freewheeling|")
          && settings.get("Event").isEmpty()
          && task.get("single").isEmpty()) {
        circuit.remarkOnAll(
            Remark.Kind.GAP,
            "what starts task " + Labels.excerpt(task.get("name")) + " is not followed");
      }
    }
    triggers.forEach(each -> source.triggers(task.get("name")).add(expression(each)));
  }

  private static Expr expression(String text) {
    return StructuredText.operand(text, false);
  }

  private static String base(Markup element) {
    return element.within("Inheritance").stream()
        .map(each -> each.text("Extends"))
        .findFirst()
        .orElse("");
  }

  private Unit pou(Markup pou) {
    Unit.Kind kind =
        switch (pou.get("pouType")) {
          case "program" -> Unit.Kind.PROGRAM;
          case "function" -> Unit.Kind.FUNCTION;
          default -> Unit.Kind.FUNCTION_BLOCK;
        };
    Unit unit = unit(kind, pou.get("name"), pou);
    unit.extend(base(pou));
    if (pou.all("body").isEmpty()) {
      unit.bodies().add(new IecBodies.Unread(" has no body in the file", "", true));
    }
    pou.within("step")
        .forEach(step -> unit.variables().add(new Declaration(step.get("name"), TypeName.NONE)));
    pou.all("actions", "action")
        .forEach(each -> unit.parts().add(unit(Unit.Kind.ACTION, each.get("name"), each)));
    for (Markup each : pou.all("transitions", "transition")) {
      Unit condition = unit(Unit.Kind.GETTER, each.get("name"), each);
      condition
          .bodies()
          .replaceAll(
              body -> body instanceof Unit.Text text ? new IecBodies.Condition(text) : body);
      unit.parts().add(condition);
    }
    for (Markup data : pou.all("addData", "data")) {
      data.all("Method")
          .forEach(each -> unit.parts().add(unit(Unit.Kind.METHOD, each.get("name"), each)));
      for (Markup property : data.all("Property")) {
        for (Markup accessor : property.children()) {
          if (accessor.name().matches("[GS]etAccessor")) {
            Unit part =
                unit(
                    accessor.name().startsWith("G") ? Unit.Kind.GETTER : Unit.Kind.SETTER,
                    property.get("name"),
                    accessor);
            part.returning(type(property.all("interface", "returnType")));
            unit.parts().add(part);
          }
        }
      }
      if (!UNDERSTOOD.matcher(data.get("name")).matches()
          && !"discard".equals(data.get("handleUnknown"))) {
        circuit.remarkOnAll(
            Remark.Kind.GAP,
            Labels.excerpt(unit.name())
                + " has its maker's extension "
                + Labels.quoted(data.get("name").replaceFirst(".*/", ""))
                + ", which is not read");
      }
    }
    return unit;
  }

  private static Unit unit(Unit.Kind kind, String name, Markup element) {
    Unit unit = new Unit(kind, name, "");
    unit.returning(type(element.all("interface", "returnType")));
    for (Markup pins : element.all("interface")) {
      for (Markup list : pins.children()) {
        Declaration.Section section = SECTIONS.get(list.name());
        if (section != null) {
          unit.variables().addAll(variables(list, section));
        }
      }
      for (Markup data : pins.all("addData", "data")) {
        for (Markup list : data.children()) {
          boolean shared = Circuit.key(data.get("name") + list.name()).contains("STAT");
          unit.variables()
              .addAll(
                  variables(list, shared ? Declaration.Section.STATIC : Declaration.Section.LOCAL));
        }
      }
    }
    element.all("body").forEach(body -> unit.bodies().addAll(bodies(body)));
    return unit;
  }

  /** The logic in a body, or in an action or condition that stands within a chart. */
  static List<Unit.Body> bodies(Markup body) {
    List<Unit.Body> found = new ArrayList<>();
    body.all("addData", "data", "CFC").forEach(chart -> found.add(new IecBodies.Drawing(chart)));
    for (Markup language : body.children()) {
      if (language.name().matches("LD|FBD|SFC")) {
        found.add(new IecBodies.Drawing(language));
      } else if (language.name().matches("addData|ST|IL") && language.ownText().isBlank()) {
        continue;
      } else if ("ST".equals(language.name())) {
        found.add(new Unit.Text(language.ownText(), 1));
      } else {
        found.add(
            new IecBodies.Unread(
                " is in " + Prose.language(language.name()) + ", which is not read",
                String.join(" ", language.words("")),
                !"IL".equals(language.name())));
      }
    }
    if (found.isEmpty() && !body.all("addData", "data").isEmpty()) {
      found.add(
          new IecBodies.Unread(
              " is in a language of its maker's own, which is not read", "", true));
    }
    return found;
  }

  private static List<Declaration> variables(Markup list, Declaration.Section section) {
    return list.all("variable").stream()
        .map(each -> declaration(each, each.get("name"), section, list.is("constant")))
        .toList();
  }

  private static Declaration declaration(
      Markup variable, String name, Declaration.Section section, boolean constant) {
    TypeName type = type(variable.all("type"));
    List<Expr.Argument> arguments =
        variable.within("InputAssignment").stream()
            .map(
                each -> new Expr.Argument(each.text("Name"), false, expression(each.text("Value"))))
            .toList();
    return new Declaration(
        name,
        section,
        constant,
        variable.get("address"),
        type instanceof TypeName.Named named ? new TypeName.Named(named.name(), arguments) : type,
        variable.all("initialValue").stream()
            .map(PlcOpenSource::initial)
            .findFirst()
            .orElse(Expr.NOTHING));
  }

  private static Expr initial(Markup holder) {
    if (holder.children().isEmpty()) {
      return Expr.NOTHING;
    }
    Markup value = holder.children().get(0);
    if (!"simpleValue".equals(value.name())) {
      return new Expr.Aggregate(
          value.all("value").stream()
              .map(each -> new Expr.Argument(each.get("member"), false, initial(each)))
              .toList());
    }
    // Some tools write the text of a string without its quotes.
    Expr parsed = expression(value.get("value"));
    return parsed instanceof Expr.Unparsed text
            && !Circuit.key(text.text()).matches("(?s).*(ADR|REF).*")
        ? Expr.NOTHING
        : parsed;
  }

  private static TypeName type(List<Markup> holders) {
    if (holders.isEmpty() || holders.get(0).children().isEmpty()) {
      return TypeName.NONE;
    }
    Markup type = holders.get(0).children().get(0);
    return switch (type.name()) {
      case "null" -> TypeName.NONE;
      case "derived" -> named(type.get("name"));
      case "pointer" -> new TypeName.PointerTo(type(type.all("baseType")), false);
      case "subrangeSigned", "subrangeUnsigned" -> type(type.all("baseType"));
      case "struct" -> new TypeName.StructOf(variables(type, Declaration.Section.LOCAL), false, "");
      case "array" ->
          new TypeName.ArrayOf(
              type.all("dimension").stream()
                  .flatMap(each -> Stream.of(each.get("lower"), each.get("upper")))
                  .map(PlcOpenSource::expression)
                  .toList(),
              type(type.all("baseType")));
      case "enum" ->
          new TypeName.EnumOf(
              type.all("values", "value").stream()
                  .map(
                      each ->
                          each.get("value").isEmpty()
                              ? new Expr.Argument("", false, new Expr.Access(each.get("name")))
                              : new Expr.Argument(
                                  each.get("name"), false, expression(each.get("value"))))
                  .toList(),
              type(type.all("baseType")) instanceof TypeName.Named base ? base.name() : "");
      default -> named(type.name());
    };
  }

  private static TypeName named(String name) {
    Matcher pointer = POINTER.matcher(name);
    return name.length() < 1000 && pointer.matches()
        ? new TypeName.PointerTo(
            named(pointer.group(2).strip()), pointer.group(1).length() > "POINTER".length())
        : new TypeName.Named(name, List.of());
  }
}
