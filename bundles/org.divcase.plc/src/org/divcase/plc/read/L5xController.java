package org.divcase.plc.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;
import org.eclipse.jdt.annotation.Nullable;

/** A Logix controller: its tags, its Add-On Instructions, and which of its programs run. */
final class L5xController {
  private static final int MAX_ALIASES = 50;
  private static final Pattern MODULE = Pattern.compile(".+:S?([IO])\\d*");

  private final Circuit circuit;
  private final Markup controller;
  private final Map<String, Markup> tags;
  private final Map<String, Markup> definitions;
  private final Map<String, Program> programs = new LinkedHashMap<>();
  private final Map<String, Node> triggers = new HashMap<>();
  private final Map<List<Object>, L5xRoutines> instances = new HashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  L5xController(Circuit circuit, Markup controller) {
    this.circuit = circuit;
    this.controller = controller;
    tags = byName(circuit, controller.all("Tags", "Tag"));
    definitions =
        byName(
            circuit,
            Stream.of("AddOnInstructionDefinition", "EncodedData")
                .flatMap(kind -> controller.all("AddOnInstructionDefinitions", kind).stream())
                .toList());
    byName(circuit, controller.all("Programs", "Program"))
        .forEach((key, program) -> programs.put(key, new Program(program)));
  }

  /** The elements by the keys of their names, which must differ. */
  static Map<String, Markup> byName(Circuit circuit, List<Markup> elements) {
    Map<String, Markup> index = new LinkedHashMap<>();
    for (Markup element : elements) {
      if (index.put(Circuit.key(element.get("Name")), element) != null) {
        throw circuit.refusal(
            "line " + element.line(),
            "the name '"
                + Labels.excerpt(element.get("Name"))
                + "' is defined twice; export the project again");
      }
    }
    return index;
  }

  /** Adds the programs that run. Only the export of a whole controller says which those are. */
  void run(boolean whole) {
    controller.all("ParameterConnections", "ParameterConnection").forEach(this::bind);
    nameAliases(null, tags);
    programs.values().forEach(program -> nameAliases(program, program.own));
    controller.all("ParameterConnections", "ParameterConnection").forEach(this::connect);
    controller.all("SafetyInfo", "SafetyTagMap").forEach(map -> mapSafetyTags(map.text()));
    Map<String, Node> scheduled = new HashMap<>();
    List<Markup> tasks = controller.all("Tasks", "Task");
    for (Markup task : tasks) {
      for (Markup program :
          task.is("InhibitTask")
              ? List.<Markup>of()
              : task.all("ScheduledPrograms", "ScheduledProgram")) {
        scheduled.put(Circuit.key(program.get("Name")), trigger(task.get("Name")));
        if (!programs.containsKey(Circuit.key(program.get("Name")))) {
          circuit.mayWriteAnything(
              circuit.unread(
                  "program " + program.get("Name") + " is scheduled, but is not in the file"));
        }
      }
    }
    Stream.of("MajorFaultProgram", "PowerLossProgram")
        .forEach(handler -> scheduled.put(Circuit.key(controller.get(handler)), circuit.wire()));
    if (whole && tasks.isEmpty() && programs.size() > 1) {
      circuit.remarkOnAll(Remark.Kind.GUESS, "it lists no tasks, so every program is taken to run");
    }
    programs.forEach(
        (key, program) -> {
          if (!program.source.is("Disabled")
              && (!whole || tasks.isEmpty() || scheduled.containsKey(key))) {
            program.start(scheduled.getOrDefault(key, circuit.wire()), whole);
          }
        });
    readPending();
    programs.values().forEach(program -> program.routines.remarkOnIdle());
  }

  void readPending() {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
  }

  /** Queues the reading of a routine, so that long chains of calls need no deep stack. */
  void later(Runnable reading) {
    pending.add(reading);
  }

  /** What starts the task, apart from time. */
  Node trigger(String task) {
    return triggers.computeIfAbsent(Circuit.key(task), key -> circuit.wire());
  }

  /** The Add-On Instruction of this name. */
  Optional<Markup> definition(String name) {
    return Optional.ofNullable(definitions.get(Circuit.key(name)));
  }

  /**
   * The routines of an Add-On Instruction for one instance, with its InOut parameters bound to
   * these variables.
   */
  L5xRoutines instance(
      Markup definition, Variable instance, Map<String, Variable> bound, int depth) {
    return instances.computeIfAbsent(
        List.of(definition, instance, bound),
        key ->
            new L5xRoutines(
                this,
                new Scope(circuit) {
                  @Override
                  Variable find(String root, List<String> steps) {
                    Variable given = bound.get(Circuit.key(root));
                    return (given != null ? given : instance.member(root)).member(steps);
                  }

                  @Override
                  boolean isProgram() {
                    return false;
                  }
                },
                definition,
                "Add-On Instruction " + definition.get("Name"),
                depth));
  }

  private void nameAliases(@Nullable Program program, Map<String, Markup> declared) {
    declared.values().stream()
        .filter(tag -> !tag.get("AliasFor").isEmpty())
        .forEach(tag -> resolve(program, tag.get("Name"), List.of(), 0).named(tag.get("Name")));
  }

  /** An InOut parameter of a program is another name for what it is connected to. */
  private void bind(Markup connection) {
    for (List<String> ends : ends(connection)) {
      if ("InOut".equals(usage(ends.get(0)))) {
        Reference.of(ends.get(0))
            .ifPresent(
                end ->
                    programs
                        .get(Circuit.key(end.root().substring(1)))
                        .bound
                        .put(Circuit.key(end.steps().get(0)), ends.get(1)));
      }
    }
  }

  private void connect(Markup connection) {
    for (List<String> ends : ends(connection)) {
      Optional<Variable> source =
          Reference.of(ends.get(0)).map(end -> resolve(null, end.root(), end.steps(), 0));
      Optional<Variable> target =
          Reference.of(ends.get(1)).map(end -> resolve(null, end.root(), end.steps(), 0));
      if (source.isPresent()
          && target.isPresent()
          && !source.equals(target)
          && target.get().role() != Variable.Role.INPUT
          && !"Input".equals(usage(ends.get(0)))
          && !"Output".equals(usage(ends.get(1)))) {
        copy(source.get(), target.get());
      }
    }
  }

  /** Each pair, written "Standard=Safety", copies a standard tag into the safety task. */
  private void mapSafetyTags(String pairs) {
    List<Variable> mapped =
        Reference.in(pairs).stream().map(tag -> resolve(null, tag.root(), tag.steps(), 0)).toList();
    if (mapped.size() % 2 != 0) {
      throw circuit.refusal(
          "the safety tag map", "it does not hold pairs of tags; export the project again");
    }
    for (int i = 0; i < mapped.size(); i += 2) {
      copy(mapped.get(i), mapped.get(i + 1));
    }
  }

  private void copy(Variable source, Variable target) {
    target.write(source.read());
    circuit.copy(source, target);
  }

  private static List<List<String>> ends(Markup connection) {
    List<String> ends = List.of(connection.get("EndPoint1"), connection.get("EndPoint2"));
    return List.of(ends, List.of(ends.get(1), ends.get(0)));
  }

  private String usage(String end) {
    return Reference.of(end)
        .filter(name -> name.root().startsWith("\\") && !name.steps().isEmpty())
        .flatMap(
            name ->
                Optional.ofNullable(programs.get(Circuit.key(name.root().substring(1))))
                    .map(program -> program.own.get(Circuit.key(name.steps().get(0)))))
        .map(tag -> tag.get("Usage"))
        .orElse("");
  }

  /** A program's own tags hide the controller's, and an alias keeps the steps that follow it. */
  private Variable resolve(@Nullable Program program, String root, List<String> steps, int depth) {
    String key = Circuit.key(root);
    if (depth > MAX_ALIASES) {
      throw circuit.refusal(
          "tag " + Labels.excerpt(root),
          "its aliases form a circle; correct them, and export the project again");
    } else if (root.startsWith("\\")
        && !steps.isEmpty()
        && programs.containsKey(key.substring(1))) {
      return resolve(
          programs.get(key.substring(1)), steps.get(0), steps.subList(1, steps.size()), depth + 1);
    }
    Program owner = program != null && program.own.containsKey(key) ? program : null;
    Markup tag = owner != null ? owner.own.get(key) : tags.get(key);
    String target =
        tag == null
            ? ""
            : owner != null
                ? owner.bound.getOrDefault(key, tag.get("AliasFor"))
                : tag.get("AliasFor");
    Optional<Reference> alias = Reference.of(target);
    if (alias.isPresent()) {
      boolean outside =
          Circuit.key(alias.get().root()).equals(key)
              || owner != null && owner.bound.containsKey(key);
      return resolve(outside ? null : owner, alias.get().root(), alias.get().steps(), depth + 1)
          .member(steps);
    } else if (!target.isEmpty()) {
      throw circuit.refusal(
          "tag " + Labels.excerpt(root),
          "it is an alias for '"
              + Labels.excerpt(target)
              + "', which is not a tag; export the project again");
    }
    String name = tag == null ? root : tag.get("Name");
    Variable variable =
        owner != null
            ? circuit.global("\\" + owner.source.get("Name")).member(name)
            : circuit.global(name);
    Matcher module = MODULE.matcher(key);
    if (module.matches()) {
      variable.as("I".equals(module.group(1)) ? Variable.Role.INPUT : Variable.Role.OUTPUT);
    } else if (tag != null && "Consumed".equals(tag.get("TagType"))) {
      variable
          .as(Variable.Role.INPUT)
          .member(steps)
          .read()
          .from(
              circuit.remark(
                  Remark.Kind.GUESS,
                  name
                      + " comes from another controller, and what is read of it counts as inputs"));
    } else if (key.startsWith("S:") || tag != null && tag.is("Constant")) {
      variable.as(Variable.Role.CONSTANT);
    }
    return variable.member(steps);
  }

  /** One program, with its own tags. */
  private final class Program extends Scope {
    private final Markup source;
    private final Map<String, Markup> own;
    private final Map<String, String> bound = new HashMap<>();
    private final L5xRoutines routines;

    Program(Markup source) {
      super(L5xController.this.circuit);
      this.source = source;
      own = byName(circuit, source.all("Tags", "Tag"));
      routines =
          new L5xRoutines(L5xController.this, this, source, "program " + source.get("Name"), 0);
    }

    void start(Node trigger, boolean whole) {
      String main = source.get("MainRoutineName");
      if ("EquipmentPhase".equals(source.get("Type"))
          || !whole && (main.isEmpty() || "Context".equals(source.get("Use")))) {
        routines.names().forEach(name -> routines.call(name, trigger));
        return;
      }
      Stream.of(main, source.get("FaultRoutineName"))
          .filter(name -> !name.isEmpty())
          .forEach(name -> routines.call(name, trigger));
    }

    @Override
    Variable find(String root, List<String> steps) {
      return resolve(this, root, steps, 0);
    }

    @Override
    boolean isProgram() {
      return true;
    }
  }
}
