package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;
import org.eclipse.jdt.annotation.Nullable;

/** Adds the rungs of one Logix ladder routine to the circuit, in order. */
final class L5xLadder {
  private static final int MAX_NESTING = 32;

  private final L5xRoutines routines;
  private final L5xRoutines.Routine routine;
  private final Scope scope;
  private final Circuit circuit;
  private final Map<String, Node> jumps = new HashMap<>();
  private final Map<String, Node> labels = new HashMap<>();
  private Node rail;
  private @Nullable Node zone;
  private String place = "";
  private boolean never;

  /**
   * The condition of a rung at one point.
   *
   * @param never whether an AFI keeps it false
   */
  private record Power(Node node, boolean never) {}

  L5xLadder(L5xRoutines routines, L5xRoutines.Routine routine) {
    this.routines = routines;
    this.routine = routine;
    scope = routines.scope();
    circuit = scope.circuit;
    rail = routine.entry;
  }

  void read(String text, String rung) {
    place = rung;
    List<RungText.Step> steps;
    try {
      steps = RungText.parse(text);
    } catch (IllegalArgumentException e) {
      throw circuit.refusal(
          place,
          "the rung cannot be read: "
              + e.getMessage()
              + "; verify the routine, and export it again");
    }
    if (!steps.isEmpty()
        && steps.get(0) instanceof RungText.Instruction first
        && "LBL".equals(Circuit.key(first.name()))) {
      jumps.remove(Circuit.key(first.operand(0)));
      rail = circuit.wire(rail);
      labels.put(Circuit.key(first.operand(0)), rail);
    }
    Node start = circuit.wire(rail).from(jumps.values().toArray(Node[]::new));
    Optional.ofNullable(zone).ifPresent(start::from);
    series(steps, new Power(start, false));
  }

  private Power series(List<RungText.Step> steps, Power start) {
    Power power = start;
    for (RungText.Step step : steps) {
      if (step instanceof RungText.Branch branch) {
        Node joined = circuit.wire();
        boolean dead = true;
        for (List<RungText.Step> leg : branch.legs()) {
          Power end = series(leg, power);
          joined.from(end.node());
          dead &= end.never();
        }
        power = new Power(joined, dead);
      } else if (step instanceof RungText.Instruction instruction) {
        never = power.never() || "AFI".equals(Circuit.key(instruction.name()));
        power = new Power(instruction(instruction, power), never);
      }
    }
    return power;
  }

  /** Gives the condition after the instruction. An output passes on what it gets. */
  private Node instruction(RungText.Instruction given, Power power) {
    Node in = power.node();
    String name = Circuit.key(given.name());
    Optional<Markup> definition = routines.controller().definition(name);
    if (definition.isPresent()) {
      return addOn(definition.get(), given, in);
    }
    switch (name) {
      case "JSR", "FOR" -> {
        if (!power.never()) {
          call(given, gate(in));
        }
      }
      case "SBR" -> {
        Node gate = gate(in);
        for (int i = 0; i < given.operands().size(); i++) {
          scope.write(given.operand(i), circuit.wire(gate, routine.input(i)), place);
        }
      }
      case "RET", "TND", "BRK" -> {
        Node gate = gate(in);
        for (int i = 0; i < given.operands().size(); i++) {
          scope.read(given.operand(i), routine.returned(i).from(gate), place);
        }
        rail = circuit.wire(rail, gate);
        if ("BRK".equals(name)) {
          routine.entry.from(gate);
        }
      }
      case "JMP" -> jump(Circuit.key(given.operand(0)), gate(in));
      case "LBL" -> {
        return in;
      }
      case "MCR" -> zone = zone == null ? gate(in) : null;
      case "EVENT" -> routines.controller().trigger(given.operand(0)).from(gate(in));
      default -> {
        return builtIn(name, given, in);
      }
    }
    return in;
  }

  private Node gate(Node in) {
    return circuit.add(Node.Kind.GATE, in);
  }

  /** A jump forwards governs the rungs that it skips. */
  private void jump(String label, Node gate) {
    if (labels.containsKey(label)) {
      labels
          .get(label)
          .from(gate, guess("the jump goes backwards, so it governs all that follows its label"));
    } else {
      jumps.computeIfAbsent(label, key -> circuit.wire()).from(gate);
    }
  }

  private void call(RungText.Instruction given, Node gate) {
    L5xRoutines.Routine called = routines.call(given.operand(0), gate);
    int count = given.operands().size();
    if ("FOR".equals(Circuit.key(given.name()))) {
      given.operands().stream().skip(1).forEach(operand -> scope.read(operand, gate, place));
      scope.write(given.operand(1), gate, place);
    } else if (count > 2) {
      if (!given.operand(1).matches("\\d{1,4}")) {
        throw circuit.refusal(
            place, "the JSR does not say how many inputs it passes; export the project again");
      }
      int inputs = Integer.parseInt(given.operand(1));
      called.passParameters(given.operand(0));
      for (int i = 0; i < count - 2; i++) {
        if (i < inputs) {
          scope.read(given.operand(i + 2), called.input(i), place);
        } else {
          scope.write(given.operand(i + 2), circuit.wire(gate, called.returned(i - inputs)), place);
        }
      }
    }
  }

  private Node builtIn(String name, RungText.Instruction given, Node in) {
    Optional<L5xInstruction> known = L5xInstruction.of(name);
    if (known.isEmpty() && !given.name().matches("[A-Z]{2,5}")) {
      return unread(
          given,
          in,
          "the instruction " + Labels.excerpt(given.name()) + " is not defined in the file",
          i -> true);
    }
    L5xInstruction type = known.orElse(L5xInstruction.ANY);
    Node node = circuit.add(type.kind(), in).doing(name);
    if (never) {
      node.fixed();
    }
    if (known.isEmpty()) {
      node.from(guess(name + " is taken to read and write all its operands"));
    }
    boolean block = name.matches("COP|CPS|FLL");
    boolean spans =
        known.isEmpty()
            || block && !("1".equals(given.operand(2)) && given.operand(1).endsWith("]"));
    List<Variable> whole = new ArrayList<>();
    int count = given.operands().size();
    for (int i = 0; i < count; i++) {
      String operand = given.operand(i);
      if (spans
          && operand.endsWith("]")
          && (known.isEmpty() || i == 1 || i == 0 && !"FLL".equals(name))) {
        node.from(
            guess(
                name
                    + " may reach beyond "
                    + Labels.excerpt(operand)
                    + ", so the whole array counts"));
        Reference.of(operand).ifPresent(reference -> scope.readIndex(reference, node, place));
        operand = operand.substring(0, Math.max(0, opening(operand)));
      }
      if (type.reads(i, count)) {
        scope.read(operand, node, place);
      }
      Optional<Variable> variable =
          type.kind() == Node.Kind.GATE && (type.reads(i, count) || type.writes(i, count))
              ? Reference.of(operand).map(scope::variable)
              : Optional.empty();
      variable.ifPresent(whole::add);
      if (type.writes(i, count)
          && (known.isPresent()
              || variable.filter(v -> v.role() != Variable.Role.INPUT).isPresent())) {
        scope.write(operand, node, place);
      }
    }
    if (name.matches("MOVE?|COP|CPS")
        && whole.size() > 1
        && Reference.of(given.operand(0)).isPresent()) {
      circuit.copy(whole.get(0), whole.get(1));
    } else if ("MSG".equals(name)) {
      circuit.remarkOnAll(
          Remark.Kind.GAP, place + ": the tags that the MSG writes are not followed");
    }
    return type.tests() ? node : in;
  }

  /** Where the last index of an operand opens. */
  private static int opening(String operand) {
    int depth = 0;
    int at = operand.length();
    do {
      at--;
      depth += operand.charAt(at) == ']' ? 1 : operand.charAt(at) == '[' ? -1 : 0;
    } while (depth > 0 && at > 0);
    return at;
  }

  /** The first operand is the instance, and the rest are the required parameters in their order. */
  private Node addOn(Markup definition, RungText.Instruction given, Node in) {
    List<Markup> required =
        definition.all("Parameters", "Parameter").stream()
            .filter(each -> each.is("Required") || "InOut".equals(each.get("Usage")))
            .toList();
    boolean fits = required.size() == given.operands().size() - 1;
    String name = "Add-On Instruction " + definition.get("Name");
    if ("EncodedData".equals(definition.name())
        || !definition.within("EncodedData").isEmpty()
        || definition.all("Routines", "Routine").isEmpty()) {
      return unread(
          given,
          in,
          name + " is encrypted or has no logic in the file",
          i -> i == 0 || !fits || !"Input".equals(required.get(i - 1).get("Usage")));
    }
    Optional<Reference> tag = Reference.of(given.operand(0));
    if (!fits || tag.isEmpty()) {
      throw circuit.refusal(
          place,
          name
              + " needs an instance and "
              + Prose.count(required.size(), "parameter")
              + "; verify the routine, and export it again");
    } else if (routines.depth() == MAX_NESTING) {
      throw circuit.refusal(
          place,
          name + " calls itself, or is nested more than " + MAX_NESTING + " deep; correct it");
    }
    Node gate = gate(in);
    Variable instance = scope.variable(tag.get());
    scope.readIndex(tag.get(), gate, place);
    if (!tag.get().computed().isEmpty()) {
      instance.write(circuit.wire(gate, instance.read()));
    }
    Map<String, Variable> bound = new HashMap<>();
    for (int i = 0; i < required.size(); i++) {
      pass(required.get(i), given.operand(i + 1), instance, gate, bound);
    }
    joinAliases(definition, instance);
    L5xRoutines body =
        routines.controller().instance(definition, instance, bound, routines.depth() + 1);
    body.names().stream()
        .filter(each -> !"false".equals(definition.get("Execute" + each)))
        .forEach(each -> body.call(each, gate));
    instance.member("EnableIn").write(gate);
    instance.member("EnableOut").write(gate);
    return instance.member("EnableOut").read();
  }

  private void pass(
      Markup parameter, String operand, Variable instance, Node gate, Map<String, Variable> bound) {
    Variable member = instance.member(parameter.get("Name"));
    Optional<Reference> argument = Reference.of(operand);
    if ("Output".equals(parameter.get("Usage"))) {
      scope.write(operand, circuit.wire(gate, member.read()), place);
    } else if ("InOut".equals(parameter.get("Usage"))
        && argument.filter(each -> each.computed().isEmpty()).isPresent()) {
      bound.put(Circuit.key(parameter.get("Name")), scope.variable(argument.get()));
    } else {
      member.write(scope.read(operand, circuit.wire(gate), place));
      argument.ifPresent(each -> circuit.copy(scope.variable(each), member));
      if ("InOut".equals(parameter.get("Usage"))) {
        scope.write(operand, member.read(), place);
      }
    }
  }

  /** A parameter may be another name for a local tag. */
  private static void joinAliases(Markup definition, Variable instance) {
    for (Markup parameter : definition.all("Parameters", "Parameter")) {
      Reference.of(parameter.get("AliasFor"))
          .ifPresent(
              target -> {
                Variable alias = instance.member(parameter.get("Name"));
                Variable local = instance.member(target.root()).member(target.steps());
                alias.write(local.read());
                local.write(alias.read());
              });
    }
  }

  private Node unread(RungText.Instruction given, Node in, String why, IntPredicate written) {
    Node unread = circuit.unread(why).from(in);
    for (int i = 0; i < given.operands().size(); i++) {
      scope.read(given.operand(i), unread, place);
      if (written.test(i)) {
        scope.mayUse(given.operand(i), unread);
      }
    }
    return unread;
  }

  private Node guess(String what) {
    return circuit.remark(Remark.Kind.GUESS, place + ": " + what);
  }
}
