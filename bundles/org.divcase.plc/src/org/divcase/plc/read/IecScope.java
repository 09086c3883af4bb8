package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Node;
import org.divcase.plc.Remark;
import org.divcase.plc.Site;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Declaration;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Unit;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One instance of a program, block or function, or one of its methods, actions or properties. Its
 * logic is read once, when it first runs.
 */
final class IecScope extends Scope {
  private static final int MAX_NESTING = 32;

  final IecProject project;
  final Unit unit;
  final @Nullable Variable frame;
  private final @Nullable IecScope owner;
  final int depth;
  private final Map<Unit, IecScope> parts = new HashMap<>(0);
  private @Nullable Node entry;
  private boolean used;
  private int callsWithArguments;

  /**
   * @param frame whose members are the unit's variables; null where it has none of its own
   * @param owner the instance that it is a part of
   */
  IecScope(
      Circuit circuit,
      IecProject project,
      Unit unit,
      @Nullable Variable frame,
      @Nullable IecScope owner,
      int depth) {
    super(circuit);
    this.project = project;
    this.unit = unit;
    this.frame = frame;
    this.owner = owner;
    this.depth = depth;
    if (depth > MAX_NESTING) {
      throw circuit.refusal(
          place(), "it calls itself, or is nested more than " + MAX_NESTING + " deep; correct it");
    }
  }

  @Override
  boolean isLogix() {
    return false;
  }

  IecScope instance() {
    IecScope above = owner;
    return above == null ? this : above;
  }

  String place() {
    IecScope above = owner;
    String name = Labels.excerpt(unit.name());
    if (above != null) {
      return declarer().place() + (unit.kind().isPart() ? ", " + name : "");
    } else if (unit.file().startsWith(unit.name() + ".")) {
      return unit.file();
    }
    return (unit.file().isEmpty() ? "" : unit.file() + ", ")
        + (IecProject.isProgram(unit)
            ? "program "
            : unit.kind() == Unit.Kind.FUNCTION ? "function " : "block ")
        + name;
  }

  /** The block in whose text this logic stands, which the instance's own may extend. */
  private IecScope declarer() {
    return project.declarations(
        project.lineage(instance().unit).stream()
            .filter(each -> each == unit || each.parts().contains(unit))
            .findFirst()
            .orElse(instance().unit));
  }

  /** All its own variables. */
  Value self() {
    Variable own = frame;
    return own != null ? Value.in(own) : owner != null ? instance().self() : Value.constant();
  }

  /** Runs its body, with the caller governing all that it writes. */
  void run(Node caller) {
    Node start = entry;
    if (start == null) {
      Node fresh = circuit.junction().entry();
      start = fresh;
      entry = fresh;
      circuit.later(() -> IecBodies.add(this, unit, place(), fresh));
    }
    if (!unit.isAutomatic() && !instance().used) {
      instance().used = true;
      project.runs(instance().unit);
    }
    start.from(caller);
  }

  /** Whether the part has been called or read. */
  boolean uses(Unit part) {
    return parts.containsKey(part);
  }

  /** Whether its body or any of its parts is called. */
  boolean hasRun() {
    return used;
  }

  static boolean isReference(Variable variable) {
    return variable.type() instanceof DataType.Pointer pointer
        && pointer.kind() == DataType.Pointer.Kind.REFERENCE;
  }

  /** Its methods, actions and properties, without those that are overridden. */
  List<Unit> allParts() {
    return project.lineage(unit).stream()
        .flatMap(each -> each.parts().stream())
        .filter(part -> project.part(unit, part.name(), part.kind()).equals(Optional.of(part)))
        .toList();
  }

  /** One of this instance's parts, or the body of a block that it extends. */
  IecScope part(Unit part) {
    IecScope scope = parts.get(part);
    if (scope == null) {
      Variable own =
          IecProject.hasResult(part)
              ? circuit.variable(
                  Objects.requireNonNull(frame).address() + "." + part.name(),
                  project.types().of(part))
              : null;
      scope = new IecScope(circuit, project, part, own, this, depth);
      parts.put(part, scope);
      circuit.later(new IecSetup(scope)::prepare);
    }
    return scope;
  }

  /** Runs it for a call, and gives its result. */
  Variable called(Call call) {
    run(call.gate());
    pass(call);
    if (owner != null && !call.inputs().isEmpty() && ++callsWithArguments == 2) {
      run(
          circuit.remark(
              Remark.Kind.GUESS,
              place()
                  + " gets arguments from several calls, so all of them count for each caller"));
    }
    return result();
  }

  Variable result() {
    Variable own = frame == null ? instance().frame : frame;
    Variable all = Objects.requireNonNull(own);
    return IecProject.hasResult(unit) ? all.member(unit.name()) : all;
  }

  /** Gives the arguments to its pins. One that it does not have may be any of them. */
  void pass(Call call) {
    if (call.arguments().isEmpty()) {
      return;
    } else if (frame == null) {
      instance().pass(call);
      return;
    }
    Variable own = Objects.requireNonNull(frame);
    List<Declaration> pins = new ArrayList<>(project.pins(unit));
    pins.sort(Comparator.comparing(pin -> pin.section() == Declaration.Section.OUTPUT));
    Site before = circuit.site();
    circuit.at(call.site());
    int position = 0;
    for (Call.Given given : call.arguments()) {
      String name = given.name();
      boolean output = given.output();
      if (name.isEmpty() && !output && position < pins.size()) {
        output = pins.get(position).section() == Declaration.Section.OUTPUT;
        name = pins.get(position++).name();
      }
      Variable pin = has(own, name) ? own.member(name) : output ? result() : own.anyPart();
      Node writer = circuit.wire(call.gate());
      if (output) {
        Walk walk = new Walk(this, new Expr.Access(name), writer, Walk.Use.READ);
        walk.from(pin, 0);
        assign(given.value(), walk.value(), writer);
      } else if (isReference(pin)) {
        bind(Value.in(pin), given.value(), writer);
      } else {
        assign(Value.in(pin), given.value(), writer);
      }
    }
    circuit.at(before);
  }

  private static boolean has(@Nullable Variable whole, String name) {
    return whole != null
        && whole.type() instanceof DataType.Struct struct
        && struct.field(name).isPresent();
  }

  boolean isOwn(String name) {
    return has(frame, name)
        || has(instance().frame, name)
        || project.part(instance().unit, name).isPresent();
  }

  @Override
  OptionalLong named(Expr.Access name) {
    Optional<Declaration> local = project.declaration(unit, name.root());
    for (Unit each : local.isPresent() ? List.<Unit>of() : project.lineage(instance().unit)) {
      local = local.or(() -> project.declaration(each, name.root()));
    }
    return local.isEmpty() && isOwn(name.root())
        ? OptionalLong.empty()
        : project.types().constant(name, local, this);
  }

  @Override
  Optional<Value> builtIn(Expr.Access access, Node control) {
    String root = access.root();
    int last = access.steps().size() - 1;
    boolean call = last >= 0 && access.calls(last);
    if (!call && !project.types().enumerates(access)
        || root.startsWith("%")
        || isOwn(root)
        || project.knows(root)
        || Words.isAny(root, "THIS", "SUPER")) {
      return Optional.empty();
    } else if (!call) {
      return Optional.of(Value.constant());
    } else if (!access.steps().subList(0, last).stream().allMatch(Expr.Member.class::isInstance)) {
      return Optional.empty();
    }
    Expr.Arguments arguments = (Expr.Arguments) access.steps().get(last);
    if (!arguments.type().isEmpty() && !arguments.type().equalsIgnoreCase(access.text())) {
      return Optional.empty();
    }
    if ("AND".equalsIgnoreCase(root)) {
      Optional<Value> masked = IecLibrary.mask(this, arguments, control);
      if (masked.isPresent()) {
        return masked;
      }
    }
    // A name that is not declared may be an instance, whose members are read elsewhere.
    Optional<Variable> instance =
        Optional.of(root)
            .filter(name -> !StandardBlocks.has(access.text()) && !name.matches("(?i)ADR|REF"))
            .filter(name -> arguments.type().isEmpty())
            .map(circuit::global);
    return Optional.of(
        IecLibrary.call(this, access.text(), instance, call(arguments, control, root)));
  }

  @Override
  Optional<Node> perform(Expr.Access call, Node control) {
    Optional<Value> library = builtIn(call, control);
    if (library.isPresent()) {
      library.get().chooser().ifPresent(Node::statement);
      return Optional.empty();
    }
    // CODESYS runs an instance, an action or a program that is named without brackets.
    Expr.Access called =
        call.steps().stream().anyMatch(Expr.Arguments.class::isInstance)
            ? call
            : call.then(new Expr.Arguments(List.of(), ""));
    walk(called, control, Walk.Use.READ).gate().ifPresent(Node::statement);
    return Optional.empty();
  }

  @Override
  void assigned(Value source, Node coil) {}

  @Override
  void start(Walk walk) {
    String root = walk.access.root();
    IecScope instance = instance();
    Variable own = frame;
    Variable state = instance.frame;
    boolean again =
        walk.access.calls(0) && root.equalsIgnoreCase(unit.name()) && IecProject.hasResult(unit);
    int afterCaret = walk.access.steps().indexOf(new Expr.Target()) == 0 ? 1 : 0;
    Optional<Unit> function = project.unit(root).filter(each -> each.kind() != Unit.Kind.PROGRAM);
    if (own != null && has(own, root) && !again) {
      (IecProject.isProgram(unit) ? walk.naming() : walk).from(own.member(root), 0);
    } else if (state != null && has(state, root) && !again) {
      (IecProject.isProgram(instance.unit) ? walk.naming() : walk).from(state.member(root), 0);
    } else if (state != null && "THIS".equalsIgnoreCase(root)) {
      walk.from(afterCaret == 1 ? state : circuit.pointers().to(state), afterCaret);
    } else if (state != null && "SUPER".equalsIgnoreCase(root)) {
      startAtBase(walk, state, afterCaret);
    } else if (state != null && instance.enter(instance.unit, root, walk, 0)) {
      return;
    } else if (function.isPresent()
        && (walk.access.calls(0) || walk.use == Walk.Use.UNREAD)
        && project.declaration(new Expr.Access(root)).isEmpty()) {
      callFunction(function.get(), walk);
    } else if (state != null
        && state.type() instanceof DataType.Struct struct
        && struct.isOpen()
        && !root.startsWith("%")
        && !project.knows(root)) {
      walk.from(state.member(root), 0);
    } else {
      project.start(walk);
    }
  }

  private void startAtBase(Walk walk, Variable state, int at) {
    Optional<Unit> base = project.unit(declarer().unit.base());
    if (base.isPresent() && walk.access.calls(at)) {
      walk.from(instance().part(base.get()).called(walk.call(at)), at + 1);
    } else if (base.isPresent() && walk.use == Walk.Use.UNREAD) {
      project.lineage(base.get()).forEach(each -> instance().mayRun(each, walk.control));
      walk.from(state, at);
    } else if (base.isEmpty() && (walk.access.calls(at) || walk.access.calls(at + 1))) {
      IecLibrary.call(
          this, state, declarer().unit.base(), walk, walk.access.calls(at) ? at : at + 1);
    } else if (base.isEmpty() || !instance().enter(base.get(), walk.member(at), walk, at + 1)) {
      walk.from(state, at);
    }
  }

  /** Each call of a function has variables of its own. */
  private void callFunction(Unit function, Walk walk) {
    if (walk.use == Walk.Use.UNREAD
        && (function == unit || function.kind() != Unit.Kind.FUNCTION)) {
      return;
    }
    Variable own = circuit.variable("#" + function.name(), project.types().of(function));
    IecScope called = project.instance(function, own, depth + 1);
    if (walk.use == Walk.Use.UNREAD) {
      called.run(walk.control.from(own.read()));
    } else {
      walk.from(called.called(walk.call(0)), 1);
    }
  }

  /** If the block has a part of this name, runs it, and sends the walk on from the next step. */
  private boolean enter(Unit block, String name, Walk walk, int next) {
    Optional<Unit> found = project.part(block, name);
    if (found.isEmpty()) {
      return false;
    }
    boolean set = walk.use != Walk.Use.READ && next == walk.access.steps().size();
    if (walk.use == Walk.Use.UNREAD) {
      Stream.of(
              found,
              project.part(block, name, Unit.Kind.SETTER),
              project.part(block, name, Unit.Kind.GETTER))
          .flatMap(Optional::stream)
          .forEach(each -> part(each).mayRunItself(walk.control));
    } else if (walk.access.calls(next) && found.get().kind().compareTo(Unit.Kind.GETTER) < 0) {
      walk.from(part(found.get()).called(walk.call(next)), next + 1);
    } else {
      IecScope accessor =
          part(
              project
                  .part(block, name, set ? Unit.Kind.SETTER : Unit.Kind.GETTER)
                  .orElse(found.get()));
      accessor.run(circuit.wire(walk.control, walk.via()));
      walk.from(accessor.result(), next);
    }
    return true;
  }

  @Override
  boolean part(Variable whole, Walk walk, int at) {
    String name = walk.member(at);
    Optional<Unit> block = project.types().unit(whole.type());
    if (block.isPresent() && project.part(block.get(), name).isPresent()) {
      return instanceOf(block.get(), whole).enter(block.get(), name, walk, at + 1);
    } else if (walk.access.calls(at + 1)
        && !has(whole, name)
        && ((Expr.Arguments) walk.access.steps().get(at + 1))
            .type()
            .matches("(?i)(.*\\.)?" + Pattern.quote(name) + "|")) {
      IecLibrary.call(
          this,
          whole,
          (whole.type() instanceof DataType.Opaque type && !type.name().isEmpty()
                  ? type.name()
                  : walk.access.root())
              + "'s "
              + name,
          walk,
          at + 1);
      return true;
    }
    return false;
  }

  private IecScope instanceOf(Unit block, Variable state) {
    return project.instance(block, state, IecProject.isProgram(block) ? 0 : depth + 1);
  }

  @Override
  void invoke(Variable instance, Walk walk, int at) {
    String drawn = ((Expr.Arguments) walk.access.steps().get(at)).type();
    project.unit(drawn).ifPresent(block -> instance.typed(project.types().of(block)));
    Optional<Unit> block = project.types().unit(instance.type());
    if (block.isEmpty()) {
      String declared = instance.type() instanceof DataType.Opaque type ? type.name() : "";
      IecLibrary.call(
          this,
          instance,
          !drawn.isEmpty() ? drawn : !declared.isEmpty() ? declared : walk.access.text(),
          walk,
          at);
      return;
    }
    IecScope called = instanceOf(block.get(), instance);
    if (!called.enter(block.get(), StandardBlocks.last(drawn), walk, at)) {
      walk.from(called.called(walk.call(at)), at + 1);
    }
  }

  @Override
  void mayRun(Variable variable, Node unread) {
    Optional<Unit> block =
        project.types().unit(variable.type()).filter(each -> !IecProject.hasResult(each));
    if (block.isPresent()) {
      instanceOf(block.get(), variable).mayRun(block.get(), unread);
    } else if (variable.type() instanceof DataType.Array array && isInstance(array.element())) {
      mayRun(variable.anyPart(), unread);
    }
  }

  private void mayRun(Unit block, Node unread) {
    (block == unit ? this : part(block)).run(unread);
    (block == unit ? allParts() : block.parts()).forEach(each -> part(each).mayRunItself(unread));
  }

  private void mayRunItself(Node unread) {
    Variable own = frame;
    run(unread);
    if (own != null) {
      own.write(unread.from(own.read()));
    }
  }
}
