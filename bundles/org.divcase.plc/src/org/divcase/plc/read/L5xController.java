package org.divcase.plc.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Node;
import org.divcase.plc.Remark;
import org.divcase.plc.Site;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.StructuredText;

/** A Logix controller: its tasks, its Add-On Instructions, and which of its programs run. */
final class L5xController {
  private static final Pattern STATUS_FLAG = Pattern.compile("(?i)\\bS:([NZVC]|MINOR)\\b");

  private final Circuit circuit;
  private final Markup controller;
  private final Map<String, Markup> definitions;
  private final L5xTags tags;
  private final boolean flagsUsed;
  private final Map<String, Program> programs = new LinkedHashMap<>();
  private final Map<String, Markup> tasks;
  private final Map<Variable, L5xRoutines> instances = new HashMap<>();
  private boolean whole;

  /** One program, which may be scheduled in a task. */
  private final class Program {
    private final Markup source;
    private final L5xTags.Table table;
    private final L5xRoutines routines;
    private Optional<Markup> task = Optional.empty();
    private boolean started;

    Program(Markup source) {
      this.source = source;
      table = tags.add(source);
      routines = new L5xRoutines(L5xController.this, source, table, null, 0);
    }

    String name() {
      return source.get("Name");
    }

    /** A phase's routines run as the commands to it decide. */
    void start() {
      if (started) {
        return;
      }
      started = true;
      Node entry = circuit.junction().from(object("Program", name()).read());
      task.ifPresent(each -> entry.from(object("Task", each.get("Name")).read()));
      String main = source.get("MainRoutineName");
      if (!source.get("Type").matches("Normal|EquipmentPhase|")) {
        circuit.opaque("program " + Labels.excerpt(name()) + " is of a kind that is not read");
      }
      boolean phase = "EquipmentPhase".equals(source.get("Type"));
      if (phase) {
        entry.from(tags.controller().find(name()).read());
      }
      if (phase || !whole && (main.isEmpty() || "Context".equals(source.get("Use")))) {
        routines.names().forEach(name -> routines.call(name, entry));
        return;
      }
      Stream.of(main, source.get("FaultRoutineName"))
          .filter(name -> !name.isEmpty())
          .forEach(name -> routines.call(name, entry));
    }
  }

  L5xController(Circuit circuit, Markup controller) {
    this.circuit = circuit;
    this.controller = controller;
    definitions =
        L5xTags.byName(
            circuit,
            Stream.of("AddOnInstructionDefinition", "EncodedData")
                .flatMap(kind -> controller.all("AddOnInstructionDefinitions", kind).stream())
                .toList());
    tags = new L5xTags(circuit, controller, definitions);
    tasks = L5xTags.byName(circuit, controller.all("Tasks", "Task"));
    flagsUsed = controller.mentions(STATUS_FLAG);
  }

  Circuit circuit() {
    return circuit;
  }

  L5xTags tags() {
    return tags;
  }

  /** Adds the programs that run. Only the export of a whole controller says which those are. */
  void run(boolean wholeController) {
    whole = wholeController;
    L5xTags.byName(circuit, controller.all("Programs", "Program"))
        .forEach((key, program) -> programs.put(key, new Program(program)));
    List<Markup> connections = controller.all("ParameterConnections", "ParameterConnection");
    connections.forEach(connection -> ends(connection).forEach(this::bind));
    tags.controller().nameAll();
    programs.values().forEach(program -> program.table.nameAll());
    circuit.at(new Site("the connections of parameters"));
    connections.forEach(connection -> ends(connection).forEach(this::connect));
    circuit.at(new Site("the safety tag map"));
    controller.all("SafetyInfo", "SafetyTagMap").forEach(map -> mapSafetyTags(map.text()));
    tasks.values().forEach(this::schedule);
    if (whole && tasks.isEmpty() && programs.size() > 1) {
      circuit.remarkOnAll(Remark.Kind.GUESS, "it lists no tasks, so every program is taken to run");
    }
    for (Program program : programs.values()) {
      boolean handler =
          Stream.of("MajorFaultProgram", "PowerLossProgram")
              .map(controller::get)
              .anyMatch(program.name()::equalsIgnoreCase);
      if (!program.source.is("Disabled")
          && (!whole
              || tasks.isEmpty()
              || handler
              || program.task.filter(task -> !task.is("InhibitTask")).isPresent())) {
        program.start();
      }
    }
    if (programs.isEmpty()) {
      definitions.values().stream()
          .filter(each -> "Target".equals(each.get("Use")))
          .forEach(this::runAlone);
    }
    circuit.settle();
    tags.finish();
    programs.values().forEach(program -> program.routines.remarkOnIdle());
  }

  private void schedule(Markup task) {
    String name = Labels.excerpt(task.get("Name"));
    for (Markup each : task.all("ScheduledPrograms", "ScheduledProgram")) {
      Program program = programs.get(Circuit.key(each.get("Name")));
      if (program != null) {
        program.task = Optional.of(task);
      } else if (!task.is("InhibitTask")) {
        circuit.opaque("program " + each.get("Name") + " is scheduled, but is not in the file");
      }
    }
    circuit.at(new Site("task " + name));
    Node trigger = circuit.wire();
    boolean followed = task.get("Type").matches("CONTINUOUS|PERIODIC|");
    for (Markup event : task.all("EventInfo")) {
      Optional<Variable> tag = tags.controller().path(event.get("EventTag"));
      tag.ifPresent(each -> trigger.from(each.read()));
      followed = tag.isPresent() || event.get("EventTrigger").startsWith("EVENT Instruction");
    }
    if (!followed) {
      trigger.from(
          circuit.remark(Remark.Kind.GAP, "what starts task " + name + " is not followed"));
    }
    object("Task", task.get("Name")).write(trigger);
  }

  /** In an export of one instruction, its parameters are the I/O. */
  private void runAlone(Markup definition) {
    Variable instance = circuit.variable(definition.get("Name"), tags.type(definition.get("Name")));
    for (Markup parameter : definition.all("Parameters", "Parameter")) {
      Variable pin = instance.member(parameter.get("Name"));
      if (pin.type() instanceof DataType.Pointer reference) {
        Variable outside = circuit.variable(pin.address(), reference.target().get());
        circuit.pointers().point(pin, outside);
        circuit.offer(outside);
        pin = outside;
      }
      if (!parameter.get("Name").matches("Enable(In|Out)")) {
        pin.named(parameter.get("Name"))
            .as(
                "Output".equals(parameter.get("Usage"))
                    ? Variable.Role.OUTPUT
                    : Variable.Role.INPUT);
      }
    }
    run(definition, instance, circuit.junction(), 1);
  }

  /** The state of a program, task or other object, which logic may set and get. */
  Variable object(String kind, String name) {
    return circuit.global("#" + kind + " " + name);
  }

  /** Says that logic sets the object, which may start a program or task that is switched off. */
  void set(String kind, String name, Node writer) {
    object(kind, name).write(writer);
    for (Program program : programs.values()) {
      if ("Program".equalsIgnoreCase(kind) && program.name().equalsIgnoreCase(name)
          || "Task".equalsIgnoreCase(kind)
              && program.task.filter(task -> task.get("Name").equalsIgnoreCase(name)).isPresent()) {
        program.start();
      }
    }
  }

  /** The names that THIS may stand for in the program, or in any where none is given. */
  List<String> thisOne(String kind, Optional<String> within) {
    return programs.values().stream()
        .filter(program -> within.map(program.name()::equals).orElse(program.started))
        .flatMap(
            program ->
                "Task".equalsIgnoreCase(kind)
                    ? program.task.stream().map(task -> task.get("Name"))
                    : Stream.of(program.name()))
        .toList();
  }

  /** Lets logic that is not read set the program or task of this name, if there is one. */
  void maySet(String name, Node unread) {
    if (programs.containsKey(Circuit.key(name))) {
      set("Program", name, unread);
    } else if (tasks.containsKey(Circuit.key(name))) {
      set("Task", name, unread);
    }
  }

  /** What the arithmetic status flags depend on, if any logic reads them. */
  Optional<Variable> flags() {
    return flagsUsed ? Optional.of(circuit.global("#status flags")) : Optional.empty();
  }

  static boolean isFlag(String name) {
    return name.startsWith(":", 1) && STATUS_FLAG.matcher(name).matches();
  }

  /** The Add-On Instruction of this name. */
  Optional<Markup> definition(String name) {
    return Optional.ofNullable(definitions.get(Circuit.key(name)));
  }

  /** Runs the routines of an Add-On Instruction for one instance. */
  void run(Markup definition, Variable instance, Node gate, int depth) {
    L5xRoutines body =
        instances.computeIfAbsent(
            instance, key -> new L5xRoutines(this, definition, tags.controller(), instance, depth));
    body.names().stream()
        .filter(each -> !"false".equals(definition.get("Execute" + each)))
        .forEach(each -> body.call(each, gate));
  }

  private static List<List<String>> ends(Markup connection) {
    List<String> ends = List.of(connection.get("EndPoint1"), connection.get("EndPoint2"));
    return List.of(ends, List.of(ends.get(1), ends.get(0)));
  }

  private Optional<Markup> parameter(String end) {
    return StructuredText.operand(end, true) instanceof Expr.Access name
        ? tags.programOf(name)
            .flatMap(table -> table.declared(((Expr.Member) name.steps().get(0)).name()))
        : Optional.empty();
  }

  private String usage(String end) {
    return parameter(end).map(tag -> tag.get("Usage")).orElse("");
  }

  private void bind(List<String> ends) {
    if ("InOut".equals(usage(ends.get(0)))
        && StructuredText.operand(ends.get(0), true) instanceof Expr.Access name) {
      tags.programOf(name)
          .orElseThrow()
          .bind(parameter(ends.get(0)).orElseThrow().get("Name"), ends.get(1));
    }
  }

  private void connect(List<String> ends) {
    Optional<Variable> source = tags.controller().path(ends.get(0));
    Optional<Variable> target = tags.controller().path(ends.get(1));
    if (source.isEmpty() || target.isEmpty()) {
      circuit.remarkOnAll(
          Remark.Kind.GAP, "a connection of " + Labels.excerpt(ends.get(0)) + " is not understood");
    } else if (!source.equals(target)
        && target.get().role() != Variable.Role.INPUT
        && !"Input".equals(usage(ends.get(0)))
        && !"Output".equals(usage(ends.get(1)))) {
      circuit.copies().value(source.get(), target.get(), circuit.wire());
    }
  }

  /** Each pair, written "Standard=Safety", copies a standard tag into the safety task. */
  private void mapSafetyTags(String pairs) {
    List<Variable> mapped =
        Stream.of(pairs.split("[=,\\s]+"))
            .flatMap(name -> tags.controller().path(name).stream())
            .toList();
    if (mapped.size() % 2 != 0) {
      throw circuit.refusal(
          "the safety tag map", "it does not hold pairs of tags; export the project again");
    }
    for (int i = 0; i < mapped.size(); i += 2) {
      circuit.copies().value(mapped.get(i), mapped.get(i + 1), circuit.wire());
    }
  }
}
