package org.divcase.plc.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.divcase.model.Labels;
import org.divcase.plc.DataType;
import org.divcase.plc.Node;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Unit;
import org.eclipse.jdt.annotation.Nullable;

/** One Logix routine: what its names mean, and the nodes that join it to its callers. */
final class L5xRoutine extends Scope {
  private static final Pattern FUNCTION =
      Pattern.compile(
          "(?i)ABS|A?(SIN|COS|TAN)|ASN|ACS|ATN|ATAN2|DEG|RAD|LN|LOG|SQRT?|TRN|TRUNC|FRD|TOD|TO_BCD|BCD_TO|IsINF|IsNAN");

  final L5xRoutines routines;
  final Node entry;

  /** The BRKs in it or in routines that it calls, which end the FOR that runs it. */
  final Node breaks;

  private final Map<Integer, Node> inputs = new HashMap<>();
  private final Map<Integer, Node> returns = new HashMap<>();
  private final Node arguments;
  private final Node result;
  private int callsWithParameters;
  private @Nullable Node flags;

  L5xRoutine(L5xRoutines routines) {
    super(routines.controller.circuit());
    this.routines = routines;
    breaks = circuit.junction();
    entry = circuit.junction().entry().from(breaks);
    arguments = circuit.junction();
    result = circuit.junction();
  }

  Node input(int position) {
    return inputs.computeIfAbsent(
        position,
        key -> {
          Node input = circuit.junction();
          arguments.from(input);
          return input;
        });
  }

  Node returned(int position) {
    return returns.computeIfAbsent(position, key -> circuit.junction().from(result));
  }

  /** The values of several callers meet in the routine's tags, and cannot be told apart there. */
  void passParameters(String name) {
    if (++callsWithParameters == 2) {
      entry.from(
          circuit.remark(
              Remark.Kind.GUESS,
              "routine "
                  + name
                  + " gets parameters from several rungs, so all of them count for each caller"));
    }
  }

  /** Makes logic that is not read, which it gives, stand between the routine's ends. */
  Node unread(Node unread) {
    result.from(unread.from(entry, arguments));
    routines.controller.flags().ifPresent(all -> all.write(unread));
    return unread;
  }

  static String lines(Markup content) {
    return content.all("Line").stream()
        .map(Markup::text)
        .map(line -> line.replaceAll("^\\s*\\n", ""))
        .collect(Collectors.joining("\n"));
  }

  /** Adds structured text. */
  void text(Markup content, String place, Node start) {
    Statements.add(this, new Unit.Text(lines(content), 1), place, start).ifPresent(this::unread);
  }

  /**
   * Notes an instruction that sets the status flags; it hides earlier ones if it {@code always}
   * runs.
   */
  void setsFlags(Node instruction, boolean always) {
    routines
        .controller
        .flags()
        .ifPresent(
            all -> {
              all.write(instruction);
              Node before = flags;
              flags =
                  always
                      ? instruction
                      : before == null ? null : circuit.junction().from(before, instruction);
            });
  }

  /** Says that it is not known which instruction set the status flags last. */
  void forgetFlags() {
    flags = null;
  }

  @Override
  boolean isLogix() {
    return true;
  }

  @Override
  void start(Walk walk) {
    String root = walk.access.root();
    Optional<Variable> instance = routines.instance();
    Optional<L5xTags.Table> other = routines.controller.tags().programOf(walk.access);
    if (walk.use == Walk.Use.UNREAD) {
      routines.controller.maySet(root, walk.control);
      if (routines.has(root)) {
        L5xRoutine called = routines.call(root, walk.control);
        walk.control.from(called.result);
      }
    }
    if (L5xController.isFlag(root)) {
      forgetFlags();
      walk.from(routines.controller.flags().orElseThrow(), 0);
    } else if (instance.isPresent() && !root.contains(":")) {
      walk.from(instance.get().member(root), 0);
    } else if (other.isPresent()) {
      walk.naming().from(other.get().find(walk.member(0)), 1);
    } else {
      walk.naming().from(routines.tags.find(root), 0);
    }
  }

  @Override
  boolean part(Variable whole, Walk walk, int at) {
    return false;
  }

  @Override
  void invoke(Variable instance, Walk walk, int at) {
    Node unread =
        circuit.unread(
            circuit.site()
                + ": the call of "
                + Labels.excerpt(walk.access.text())
                + " is not read");
    walk.call(at).arguments().forEach(each -> mayUse(each.value(), true, unread));
    walk.via().from(unread);
  }

  /** Whether a tag of this name is declared, so that it is no word of an instruction's own. */
  boolean declares(String name) {
    return routines
        .instance()
        .map(own -> own.type() instanceof DataType.Struct struct && struct.field(name).isPresent())
        .orElseGet(() -> routines.tags.declared(name).isPresent());
  }

  @Override
  OptionalLong named(Expr.Access name) {
    Optional<Markup> tag =
        name.steps().isEmpty() && routines.instance().isEmpty()
            ? routines.tags.declared(name.root())
            : Optional.empty();
    return tag
        .filter(each -> each.is("Constant") && !each.get("Usage").matches("Input|InOut"))
        .stream()
        .flatMap(each -> each.all("Data", "DataValue").stream())
        .flatMapToLong(value -> new Expr.Literal(value.get("Value")).number().stream())
        .findFirst();
  }

  @Override
  Optional<Value> builtIn(Expr.Access access, Node control) {
    Node last = flags;
    if (L5xController.isFlag(access.root())) {
      return Optional.of(
          Value.of(
              last != null && !access.root().equalsIgnoreCase("S:MINOR")
                  ? last
                  : circuit.wire(
                      routines.controller.flags().orElseThrow().read(),
                      circuit.guess(
                          "any arithmetic may have set "
                              + access.root()
                              + ", so all of it counts"))));
    } else if (access.steps().size() != 1 || !access.calls(0)) {
      return Optional.empty();
    }
    List<Expr> operands = operands(access);
    if (!FUNCTION.matcher(access.root()).matches()) {
      return Optional.of(
          Value.of(new L5xCall(this, access.root(), operands, control, false).add()));
    }
    Node gate = operator(access.root());
    operands.forEach(each -> read(each, gate, control));
    return Optional.of(Value.of(gate));
  }

  static List<Expr> operands(Expr.Access call) {
    return call.calls(0)
        ? ((Expr.Arguments) call.steps().get(0)).list().stream().map(Expr.Argument::value).toList()
        : List.of();
  }

  @Override
  Optional<Node> perform(Expr.Access statement, Node control) {
    L5xCall call = new L5xCall(this, statement.root(), operands(statement), control, false);
    call.add();
    forgetFlags();
    Node gate = call.gate().statement();
    return call.leaves() ? Optional.of(gate) : Optional.empty();
  }

  @Override
  void mayRun(Variable variable, Node unread) {}

  @Override
  void assigned(Value source, Node coil) {
    routines.controller.flags().ifPresent(all -> all.write(source.into(circuit.wire(coil))));
  }

  /** In a rung, an expression is a part of its instruction, and has no gates of its own. */
  @Override
  Node operator(String word) {
    return circuit.site().line() == 0 ? circuit.wire() : super.operator(word);
  }
}
