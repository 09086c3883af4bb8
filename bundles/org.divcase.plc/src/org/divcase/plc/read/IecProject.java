package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Node;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.divcase.plc.Site;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Declaration;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Source;
import org.divcase.plc.text.TypeName;
import org.divcase.plc.text.Unit;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A project of IEC 61131-3, from any format: its global variables, its program organisation units,
 * and which of them run.
 */
final class IecProject {
  /** The unit of what is declared outside any. */
  static final Unit NOWHERE = new Unit(Unit.Kind.ACTION, "", "");

  private final Circuit circuit;
  private final Source source;
  private final IecMemory memory;
  private final IecTypes types;
  private final Map<String, Unit> units = new LinkedHashMap<>();
  private final Map<String, List<Global>> globals = new LinkedHashMap<>();
  private final Set<String> lists = new HashSet<>();
  private final Map<String, Variable> programs = new HashMap<>();
  private final Map<Variable, IecScope> instances = new LinkedHashMap<>();
  private final Set<Unit> running = new HashSet<>();
  private final List<Variable> declaredInstances = new ArrayList<>();
  private final Map<Unit, Map<String, Declaration>> indices = new HashMap<>();
  private final Map<String, Variable> undeclared = new LinkedHashMap<>();
  private final IecScope top;

  /** One global variable, which is made when it is first used. */
  private final class Global {
    private final String list;
    private final Declaration declared;
    private @Nullable Variable made;

    Global(String list, Declaration declared) {
      this.list = list;
      this.declared = declared;
    }

    Variable variable() {
      Variable variable = made;
      if (variable == null) {
        String full = list.isEmpty() ? declared.name() : list + "." + declared.name();
        DataType type = types.of(declared.type(), NOWHERE);
        variable =
            types
                .declare(declared, type, null, () -> circuit.variable(full, type))
                .named(declared.name());
        made = variable.named(full);
      }
      return variable;
    }
  }

  IecProject(Circuit circuit, Source source, IecMemory.Addressing addressing) {
    this.circuit = circuit;
    this.source = source;
    memory = new IecMemory(circuit, addressing);
    for (Unit unit : source.units()) {
      if (units.put(Circuit.key(unit.name()), unit) != null) {
        throw circuit.refusal(
            unit.file(), Labels.quoted(unit.name()) + " is defined twice; give one application");
      }
      unit.variables().stream()
          .filter(each -> each.section() == Declaration.Section.GLOBAL)
          .forEach(each -> source.list("").add(each));
    }
    source.globals().forEach((list, all) -> all.forEach(each -> add(list, each)));
    types = new IecTypes(circuit, this, source, memory);
    top = declarations(NOWHERE);
  }

  private void add(String list, Declaration declared) {
    if (declared.section() != Declaration.Section.CONFIG) {
      lists.add(Circuit.key(list));
      globals
          .computeIfAbsent(Circuit.key(declared.name()), key -> new ArrayList<>(1))
          .add(new Global(list, declared));
    }
  }

  static boolean hasResult(Unit unit) {
    return unit.kind() == Unit.Kind.FUNCTION
        || unit.kind().isPart() && unit.kind() != Unit.Kind.ACTION;
  }

  IecTypes types() {
    return types;
  }

  /** The scope in which the unit's constants have their values. */
  IecScope declarations(Unit unit) {
    return new IecScope(circuit, this, unit, null, null, 0);
  }

  Optional<Unit> unit(String name) {
    return Optional.ofNullable(units.get(Circuit.key(name)));
  }

  /** The unit, and then those that it extends. */
  List<Unit> lineage(Unit unit) {
    List<Unit> line = new ArrayList<>();
    for (Optional<Unit> next = Optional.of(unit);
        next.isPresent() && !line.contains(next.get());
        next = unit(next.get().base())) {
      line.add(next.get());
    }
    return line;
  }

  /** The block's method, action or property of this name, and of this kind if one is given. */
  Optional<Unit> part(Unit block, String name, Unit.Kind... kind) {
    for (Unit each : block.base().isEmpty() ? List.of(block) : lineage(block)) {
      for (Unit part : each.parts()) {
        if (part.name().equalsIgnoreCase(name) && (kind.length == 0 || part.kind() == kind[0])) {
          return Optional.of(part);
        }
      }
    }
    return Optional.empty();
  }

  /** The unit's inputs, outputs and in-outs, after those of the blocks that it extends. */
  List<Declaration> pins(Unit unit) {
    List<Unit> line = lineage(unit);
    Collections.reverse(line);
    return line.stream()
        .flatMap(each -> each.variables().stream())
        .filter(each -> each.section().compareTo(Declaration.Section.IN_OUT) <= 0)
        .toList();
  }

  /** The variable of this name that the unit itself declares, other than an external one. */
  Optional<Declaration> declaration(Unit unit, String name) {
    return Optional.ofNullable(
        indices
            .computeIfAbsent(
                unit,
                key ->
                    unit.variables().stream()
                        .filter(each -> each.section().compareTo(Declaration.Section.EXTERNAL) < 0)
                        .collect(
                            Collectors.toMap(
                                each -> Circuit.key(each.name()), each -> each, (a, b) -> b)))
            .get(Circuit.key(name)));
  }

  /** The one global variable that is the whole of this name. */
  Optional<Declaration> declaration(Expr.Access name) {
    List<Global> found =
        name.steps().isEmpty()
            ? globals(name.root(), "")
            : name.steps().size() == 1 && name.steps().get(0) instanceof Expr.Member member
                ? globals(member.name(), name.root())
                : List.of();
    return found.size() == 1 ? Optional.of(found.get(0).declared) : Optional.empty();
  }

  private List<Global> globals(String name, String list) {
    List<Global> all = globals.getOrDefault(Circuit.key(name), List.of());
    return list.isEmpty()
        ? all
        : all.stream().filter(each -> each.list.equalsIgnoreCase(list)).toList();
  }

  /** Whether the name means something outside the units. */
  boolean knows(String name) {
    String key = Circuit.key(name);
    return globals.containsKey(key)
        || lists.contains(key)
        || programs.containsKey(key)
        || units.containsKey(key);
  }

  /** Sends the walk on from a global variable, an address, a program or an undeclared name. */
  void start(Walk walk) {
    String root = walk.access.root();
    List<Global> found = globals(root, "");
    int next = 0;
    if (found.isEmpty() && lists.contains(Circuit.key(root))) {
      found = globals(walk.member(0), root);
      next = 1;
    }
    if (found.size() > 1) {
      walk.via()
          .from(
              circuit.remark(
                  Remark.Kind.GUESS,
                  "the global variables called "
                      + found.get(0).declared.name()
                      + " are taken as one"));
    }
    walk.naming();
    for (Global global : found) {
      walk.from(global.variable(), next);
    }
    if (found.isEmpty()) {
      walk.from(
          root.startsWith("%")
              ? memory.at(root, DataType.UNKNOWN)
              : Optional.ofNullable(programs.get(Circuit.key(root)))
                  .or(() -> unit(root).filter(IecProject::isProgram).map(this::program))
                  .orElseGet(
                      () ->
                          undeclared.computeIfAbsent(
                              Circuit.key(root), key -> circuit.global(root))),
          0);
    }
  }

  static boolean isProgram(Unit unit) {
    return unit.kind() == Unit.Kind.PROGRAM;
  }

  private Variable program(Unit unit) {
    return programs.computeIfAbsent(
        Circuit.key(unit.name()), key -> circuit.variable(unit.name(), types.of(unit)));
  }

  /** The instance whose variables are the members of {@code state}. */
  IecScope instance(Unit unit, Variable state, int depth) {
    IecScope instance = instances.get(state);
    if (instance == null) {
      instance = new IecScope(circuit, this, unit, state, null, depth);
      if (unit.kind() != Unit.Kind.FUNCTION) {
        instances.put(state, instance);
      }

      circuit.later(new IecSetup(instance)::prepare);
    }
    return instance;
  }

  /** Notes that the unit runs, and so do those that it extends. */
  void runs(Unit unit) {
    running.addAll(lineage(unit));
  }

  /** Notes a declared instance of a block, to tell later whether anything calls it. */
  void declared(Variable instance) {
    declaredInstances.add(instance);
  }

  /** The variables that an expression outside any unit names. */
  Value find(String name) {
    return top.target(top.operand(name), circuit.junction());
  }

  /** Adds all that runs. {@code wiring} gives variables their roles once they are declared. */
  void run(Runnable wiring) {
    for (Source.Fault fault : source.faults()) {
      String what = Statements.describe(circuit, fault.error(), fault.file());
      if (fault.types()) {
        circuit.remarkOnAll(Remark.Kind.GAP, what);
      } else {
        circuit.opaque(what);
      }
    }
    circuit.at(new Site("the configuration"));
    List<Source.Scheduled> scheduled = scheduled();
    List<Optional<Variable>> states = scheduled.stream().map(this::state).toList();
    wiring.run();
    globals.values().stream()
        .flatMap(List::stream)
        .forEach(global -> new IecSetup(top).prepare(global.declared, global.variable()));
    for (int i = 0; i < scheduled.size(); i++) {
      Source.Scheduled program = scheduled.get(i);
      states.get(i).ifPresent(state -> start(program, state));
    }
    if (units.values().stream().filter(IecProject::isProgram).allMatch(IecProject::isEmpty)) {
      runBlocks();
    }
    circuit.settle();
    memory.finish();
    types.finish();
    remarkOnIdle();
  }

  /** Remarks on each name that is only read, in a format whose variables must all be declared. */
  void remarkOnUndeclared() {
    for (Variable each : undeclared.values()) {
      if (!each.isWritten()) {
        each.remark(
            circuit.remark(
                Remark.Kind.GAP,
                Labels.excerpt(each.address())
                    + " is not declared in the project, and may be an input or be written elsewhere"));
      }
    }
  }

  /** Without tasks, every program is taken to run. */
  private List<Source.Scheduled> scheduled() {
    if (!source.programs().isEmpty()) {
      return source.programs();
    }
    List<Source.Scheduled> all =
        units.values().stream()
            .filter(IecProject::isProgram)
            .map(unit -> new Source.Scheduled(unit.name(), unit.name(), "", List.of()))
            .toList();
    if (all.size() > 1) {
      circuit.remarkOnAll(Remark.Kind.GUESS, "it lists no tasks, so every program is taken to run");
    }
    return all;
  }

  private Optional<Variable> state(Source.Scheduled program) {
    Optional<Unit> unit = unit(program.type());
    if (unit.isEmpty() && program.type().startsWith("VisuElems.")) {
      circuit.remarkOnAll(
          Remark.Kind.NOTE, program.type() + " draws the operator's display, and is not counted");
    } else if (unit.isEmpty()) {
      circuit.opaque(
          "program " + Labels.excerpt(program.type()) + " is scheduled, but is not in the project");
    }
    return unit.map(
        type -> {
          Variable state =
              program.name().equalsIgnoreCase(type.name())
                  ? program(type)
                  : circuit.variable(program.name(), types.of(type));
          programs.putIfAbsent(Circuit.key(program.name()), state);
          programs.putIfAbsent(Circuit.key(type.name()), state);
          return state;
        });
  }

  private void start(Source.Scheduled program, Variable state) {
    circuit.at(new Site("task " + Labels.excerpt(program.task())));
    Node trigger = circuit.wire();
    source.triggers(program.task()).forEach(each -> top.read(each, trigger, trigger));
    Unit unit = types.unit(state.type()).orElseThrow();
    IecScope instance = instance(unit, state, 0);
    instance.pass(
        top.call(new Expr.Arguments(program.arguments(), ""), trigger, circuit.wire(trigger)));
    instance.run(trigger);
    new IecSetup(instance).expose(false);
  }

  private static boolean isEmpty(Unit unit) {
    return unit.parts().isEmpty()
        && unit.bodies().stream()
            .allMatch(body -> body instanceof Unit.Text text && text.source().isBlank());
  }

  /** Where no program has logic, each block that no other holds runs, with its pins as the I/O. */
  private void runBlocks() {
    Set<String> held = new HashSet<>();
    for (Unit unit : units.values()) {
      held.add(Circuit.key(unit.base()));
      for (Declaration each : unit.variables()) {
        TypeName type =
            each.type() instanceof TypeName.ArrayOf array ? array.element() : each.type();
        if (type instanceof TypeName.Named named && each.section() == Declaration.Section.LOCAL) {
          held.add(Circuit.key(named.name()));
        }
      }
    }
    for (Unit.Kind kind : List.of(Unit.Kind.FUNCTION_BLOCK, Unit.Kind.FUNCTION)) {
      for (Unit unit : units.values()) {
        if (unit.kind() == kind
            && !held.contains(Circuit.key(unit.name()))
            && !running.contains(unit)) {
          circuit.remarkOnAll(
              Remark.Kind.GAP,
              "it holds blocks but no program, so the logic that feeds their inputs is not counted");
          IecScope block = instance(unit, circuit.variable(unit.name(), types.of(unit)), 0);
          new IecSetup(block).expose(true);
          block.run(circuit.junction());
          circuit.settle();
        }
      }
    }
  }

  private void remarkOnIdle() {
    List<Unit> idle =
        units.values().stream()
            .filter(unit -> !running.contains(unit) && unit.kind() != Unit.Kind.INTERFACE)
            .toList();
    for (Unit unit : units.values()) {
      if (isProgram(unit)) {
        Variable state = program(unit);
        if (instances.containsKey(state)) {
          new IecSetup(instances.get(state)).idleParts();
        }
        idle(unit, state, "program " + Labels.excerpt(unit.name()));
      }
    }
    for (Variable state : List.copyOf(declaredInstances)) {
      types
          .unit(state.type())
          .ifPresent(unit -> idle(unit, state, "the instance " + Labels.excerpt(state.address())));
    }
    if (!idle.isEmpty()) {
      circuit.remarkOnAll(Remark.Kind.NOTE, Prose.neverRun(idle.stream().map(Unit::name).toList()));
    }
  }

  private void idle(Unit unit, Variable state, String what) {
    if (!instances.containsKey(state) || !instances.get(state).hasRun()) {
      circuit.idle(what + " never runs", () -> instance(unit, state, 0).run(circuit.junction()));
    }
  }
}
