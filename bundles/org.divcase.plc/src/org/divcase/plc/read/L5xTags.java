package org.divcase.plc.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.StructuredText;

/** The tags of a Logix controller and its programs, with their types, aliases and modules. */
final class L5xTags {
  private static final int MAX_DEPTH = 50;
  private static final Pattern MODULE = Pattern.compile("(.+?)(?::(\\d+))?:(S?)([IO])(\\d*)");
  private static final Pattern BUNDLE =
      Pattern.compile("(?i).*:S?I\\d*(\\.Slot(\\[\\d+])?)?(\\.Data)?");
  private static final Map<String, Integer> SIZES =
      Map.of(
          "SINT", 8, "USINT", 8, "INT", 16, "UINT", 16, "DINT", 32, "UDINT", 32, "LINT", 64,
          "ULINT", 64, "REAL", 32, "LREAL", 64);

  private final Circuit circuit;
  private final Map<String, Markup> dataTypes;
  private final Map<String, Markup> definitions;
  private final Map<String, DataType> types = new HashMap<>();
  private final Map<String, Optional<String>> racks = new HashMap<>();
  private final Map<String, Table> programs = new HashMap<>();
  private final Map<String, Variable> modules = new LinkedHashMap<>();
  private final Table controller;
  private int depth;

  /** The tags of the controller or of one program, whose own hide the controller's. */
  final class Table {
    private final Map<String, Markup> tags;
    private final Optional<Variable> program;
    private final Map<String, String> bound = new HashMap<>();
    private final Map<String, Variable> found = new HashMap<>();

    private Table(Markup holder, Optional<Variable> program) {
      this.program = program;
      tags = byName(circuit, holder.all("Tags", "Tag"));
    }

    /** The tag as it is declared here or in the controller. */
    Optional<Markup> declared(String name) {
      return Optional.ofNullable(
          tags.getOrDefault(Circuit.key(name), controller.tags.get(Circuit.key(name))));
    }

    /** Makes an InOut parameter another name for what it is connected to. */
    void bind(String parameter, String target) {
      bound.put(Circuit.key(parameter), target);
    }

    /** Gives the aliases their names, and offers the outputs of a program. */
    void nameAll() {
      for (Markup tag : tags.values()) {
        if (!tag.get("AliasFor").isEmpty()) {
          Variable target = find(tag.get("Name")).named(tag.get("Name"));
          if (tag.get("AliasFor").contains(":")) {
            circuit.later(() -> target.named(tag.get("AliasFor")));
          }
        } else if ("Output".equals(tag.get("Usage"))) {
          circuit.offer(find(tag.get("Name")));
        }
      }
    }

    /** The variable of a name that has no members or indices. */
    Variable find(String name) {
      String key = Circuit.key(name);
      Variable variable = found.get(key);
      if (variable == null) {
        Markup tag = tags.get(key);
        variable =
            tag != null
                ? make(tag, key)
                : program.isPresent() ? controller.find(name) : undeclared(name, key);
        found.put(key, variable);
      }
      return variable;
    }

    /** The variable of a name whose indices are all numbers. */
    Optional<Variable> path(String text) {
      if (!(StructuredText.operand(text, true) instanceof Expr.Access access)) {
        return Optional.empty();
      }
      List<Expr.Step> steps = access.steps();
      Optional<Table> other = programOf(access);
      Variable variable =
          other.isPresent()
              ? other.get().find(((Expr.Member) steps.get(0)).name())
              : find(access.root());
      for (Expr.Step step : steps.subList(other.isPresent() ? 1 : 0, steps.size())) {
        List<Long> indices =
            step instanceof Expr.Index index
                ? index.indices().stream()
                    .map(
                        each ->
                            each instanceof Expr.Literal number ? number.number().orElse(-1) : -1)
                    .toList()
                : List.of(-1L);
        variable =
            step instanceof Expr.Member member
                ? variable.member(member.name())
                : indices.contains(-1L)
                    ? variable.anyPart()
                    : variable.member(indices.toString().replace(" ", ""));
      }
      return Optional.of(variable);
    }

    private Variable make(Markup tag, String key) {
      String name = tag.get("Name");
      String target = bound.getOrDefault(key, tag.get("AliasFor"));
      if (!target.isEmpty()) {
        boolean outside =
            bound.containsKey(key)
                || program.isPresent()
                    && Circuit.key(target).matches(Pattern.quote(key) + "([.\\[].*)?");
        return nested(
                "tag " + name,
                "its aliases form a circle",
                () -> (outside ? controller : this).path(target))
            .orElseThrow(
                () ->
                    circuit.refusal(
                        "tag " + Labels.excerpt(name),
                        "it is an alias for "
                            + Labels.quoted(target)
                            + ", which is not a tag; export the project again"));
      } else if (MODULE.matcher(key).matches()) {
        return undeclared(name, key);
      }
      DataType type = type(tag.get("DataType"), tag.get("Dimensions"));
      Variable variable =
          program.map(own -> own.own(name, type)).orElseGet(() -> circuit.global(name).typed(type));
      if ("Consumed".equals(tag.get("TagType"))) {
        variable
            .as(Variable.Role.INPUT)
            .remark(
                circuit.remark(
                    Remark.Kind.GUESS,
                    name
                        + " comes from another controller, and what is read of it counts as inputs"));
      } else if (!tag.get("TagType").matches("Base|Produced|Alias|")) {
        variable.write(
            circuit.unread("tag " + Labels.excerpt(name) + " is of a kind that is not read"));
      }
      return tag.is("Constant") && !"InOut".equals(tag.get("Usage"))
          ? variable.as(Variable.Role.CONSTANT)
          : variable;
    }
  }

  L5xTags(Circuit circuit, Markup source, Map<String, Markup> definitions) {
    this.circuit = circuit;
    this.definitions = definitions;
    dataTypes = byName(circuit, source.all("DataTypes", "DataType"));
    controller = new Table(source, Optional.empty());
    circuit.bundles(input -> BUNDLE.matcher(input.address()).matches());
    for (Markup module : source.all("Modules", "Module")) {
      for (Markup port : module.all("Ports", "Port")) {
        if (port.is("Upstream")) {
          racks.put(
              Circuit.key(module.get("ParentModule") + ":" + port.get("Address")),
              inRack(module, port.get("Address")));
        }
      }
    }
  }

  /** Where the adapter's tag holds the data of a module whose connection is the rack's. */
  private static Optional<String> inRack(Markup module, String slot) {
    String family = module.get("CatalogNumber").replaceFirst("-.*", "");
    return Optional.of(slot)
        .filter(each -> !module.within("RackConnection").isEmpty())
        .map(
            each ->
                family.matches("173[48]")
                    ? "Data[" + slot + "]"
                    : "Slot[" + slot + "]" + (family.matches("179[47]") ? ".Data" : ""));
  }

  /** The elements by the keys of their names, which must differ. */
  static Map<String, Markup> byName(Circuit circuit, List<Markup> elements) {
    Map<String, Markup> index = new LinkedHashMap<>();
    for (Markup element : elements) {
      if (index.put(Circuit.key(element.get("Name")), element) != null) {
        throw circuit.refusal(
            "line " + element.line(),
            "the name "
                + Labels.quoted(element.get("Name"))
                + " is defined twice; export the project again");
      }
    }
    return index;
  }

  Table controller() {
    return controller;
  }

  Table add(Markup program) {
    DataType apart = new DataType.Struct(program.get("Name"), DataType.Struct.Layout.APART);
    Table table =
        new Table(program, Optional.of(circuit.variable("\\" + program.get("Name"), apart)));
    programs.put("\\" + Circuit.key(program.get("Name")), table);
    return table;
  }

  /** The program whose tag a name such as \Pumps.Running means. */
  Optional<Table> programOf(Expr.Access name) {
    return Optional.ofNullable(programs.get(Circuit.key(name.root())))
        .filter(program -> !name.steps().isEmpty() && name.steps().get(0) instanceof Expr.Member);
  }

  private Variable undeclared(String name, String key) {
    Matcher module = MODULE.matcher(key);
    if (!module.matches()) {
      return circuit
          .global(name)
          .as(
              key.startsWith("S:")
                  ? Variable.Role.CONSTANT
                  : key.endsWith(":S") ? Variable.Role.INPUT : Variable.Role.INTERNAL);
    }
    Optional<String> inRack =
        racks.getOrDefault(module.group(1) + ":" + module.group(2), Optional.empty());
    if (inRack.isPresent() && module.group(3).isEmpty() && module.group(5).isEmpty()) {
      String adapter = name.substring(0, module.end(1)) + ":" + module.group(4);
      Optional<Variable> slot = controller.path(adapter + "." + inRack.get());
      if (slot.isPresent()) {
        return slot.get();
      }
    }
    Variable variable =
        circuit
            .global(name)
            .as("I".equals(module.group(4)) ? Variable.Role.INPUT : Variable.Role.OUTPUT);
    modules.put(key, variable);
    return variable;
  }

  /** Remarks on each module that the file does not describe, and that the logic may name twice. */
  void finish() {
    modules.forEach(
        (key, variable) -> {
          Matcher module = MODULE.matcher(key);
          if (module.matches()
              && module.group(2) != null
              && !racks.containsKey(module.group(1) + ":" + module.group(2))
              && modules.containsKey(module.group(1) + ":" + module.group(4))) {
            circuit.remarkOnAll(
                Remark.Kind.GAP,
                variable.address()
                    + " may be another name for a part of its adapter's tag, but its module is not in the file");
          }
        });
  }

  private <T> T nested(String place, String cause, Supplier<T> step) {
    if (++depth > MAX_DEPTH) {
      depth = 0;
      throw circuit.refusal(
          Labels.excerpt(place), cause + "; correct that, and export the project again");
    }
    T result = step.get();
    depth--;
    return result;
  }

  private DataType type(String name, String dimensions) {
    List<DataType.Range> ranges =
        Stream.of(dimensions.split("[ ,]+"))
            .filter(each -> each.matches("0*[1-9]\\d{0,8}"))
            .map(each -> new DataType.Range(0, Long.parseLong(each)))
            .toList();
    return ranges.isEmpty() ? type(name) : new DataType.Array(ranges, type(name));
  }

  DataType type(String name) {
    String key = Circuit.key(name);
    DataType type = types.get(key);
    if (type == null) {
      type = nested("type " + name, "it holds itself", () -> make(name, key));
      types.put(key, type);
    }
    return type;
  }

  private DataType make(String name, String key) {
    Markup declared = dataTypes.get(key);
    Markup definition = definitions.get(key);
    if (SIZES.containsKey(key)) {
      return new DataType.Simple(key, SIZES.get(key));
    } else if (definition != null) {
      return instruction(definition);
    } else if (declared != null && !declared.all("Members", "Member").isEmpty()) {
      return structure(declared);
    }
    return switch (key) {
      case "" -> DataType.UNKNOWN;
      case "BOOL", "BIT" -> DataType.BIT;
      case "TIMER", "COUNTER", "CONTROL" -> new DataType.Opaque(key, 96);
      case "STRING" -> {
        DataType.Struct text = new DataType.Struct(key, DataType.Struct.Layout.PADDED);
        text.add(new DataType.Field("LEN", type("DINT")));
        text.add(new DataType.Field("DATA", type("SINT", "82")));
        yield text;
      }
      default -> new DataType.Opaque(name, 0);
    };
  }

  /** A BIT member is a bit of the member that it names as its target. */
  private DataType structure(Markup declared) {
    DataType.Struct struct =
        new DataType.Struct(declared.get("Name"), DataType.Struct.Layout.PADDED);
    for (Markup member : declared.all("Members", "Member")) {
      String target = member.get("Target");
      Optional<DataType.Field> holder = struct.field(target);
      if (holder.isPresent()) {
        struct.addOverlay(
            new DataType.Field(
                member.get("Name"),
                DataType.BIT,
                whole -> holder.get().find().apply(whole).member(member.get("BitNumber"))));
      } else {
        struct.add(
            new DataType.Field(
                member.get("Name"), type(member.get("DataType"), member.get("Dimension"))));
      }
    }
    return struct;
  }

  /** An InOut parameter is a reference, and any other may be an alias for a local tag. */
  private DataType instruction(Markup definition) {
    DataType.Struct struct =
        new DataType.Struct(definition.get("Name"), DataType.Struct.Layout.UNORDERED);
    struct.leaveOpen();
    for (Markup tag :
        Stream.concat(
                definition.all("LocalTags", "LocalTag").stream(),
                definition.all("Parameters", "Parameter").stream())
            .toList()) {
      String name = tag.get("Name");
      Supplier<DataType> type = () -> type(tag.get("DataType"), tag.get("Dimensions"));
      if ("InOut".equals(tag.get("Usage"))) {
        struct.add(
            new DataType.Field(name, new DataType.Pointer(DataType.Pointer.Kind.REFERENCE, type)));
      } else if (tag.get("AliasFor").isEmpty()) {
        struct.add(new DataType.Field(name, type.get()));
      } else {
        struct.addOverlay(new DataType.Field(name, DataType.UNKNOWN, whole -> aliased(whole, tag)));
      }
    }
    return struct;
  }

  private Variable aliased(Variable instance, Markup parameter) {
    return nested(
        "parameter " + parameter.get("Name"),
        "its aliases form a circle",
        () -> {
          Variable found = instance;
          for (String step : parameter.get("AliasFor").replace(" ", "").split("\\.|(?=\\[)")) {
            found =
                step.matches("\\w+|\\[\\d{1,9}(,\\d{1,9})*]")
                    ? found.member(step)
                    : found.anyPart();
          }
          return found;
        });
  }
}
