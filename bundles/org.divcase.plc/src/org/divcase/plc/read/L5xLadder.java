package org.divcase.plc.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Site;
import org.divcase.plc.text.Expr;
import org.eclipse.jdt.annotation.Nullable;

/** Adds the rungs of one Logix ladder routine to the circuit, in order. */
final class L5xLadder {
  private final L5xRoutine routine;
  private final Circuit circuit;
  private final Map<String, Node> jumps = new LinkedHashMap<>();
  private final Map<String, Node> labels = new HashMap<>();
  private Node rail;
  private @Nullable Node zone;

  /** What may have ended the scan of this rung. */
  private @Nullable Node left;

  /** Whether an instruction that always runs has left, and no label has come since. */
  private boolean skipped;

  /** What is known of a rung's condition at one point. */
  private enum Truth {
    NEVER,
    MAYBE,
    ALWAYS
  }

  private record Power(Node node, Truth truth) {}

  L5xLadder(L5xRoutine routine) {
    this.routine = routine;
    circuit = routine.circuit;
    rail = routine.entry;
  }

  void read(String text, String place) {
    circuit.at(new Site(place));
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
      rail = circuit.junction().from(rail);
      labels.put(Circuit.key(first.operand(0)), rail);
      routine.forgetFlags();
      skipped = false;
    }
    Node start = circuit.junction().from(rail).from(jumps.values().toArray(Node[]::new));
    Optional.ofNullable(zone).ifPresent(start::from);
    left = null;
    series(
        steps,
        new Power(
            start,
            skipped ? Truth.NEVER : jumps.isEmpty() && zone == null ? Truth.ALWAYS : Truth.MAYBE));
  }

  private Power series(List<RungText.Step> steps, Power start) {
    Power power = start;
    for (RungText.Step step : steps) {
      Node ended = left;
      if (ended != null) {
        power =
            new Power(
                circuit.junction().from(power.node(), ended),
                power.truth() == Truth.NEVER ? Truth.NEVER : Truth.MAYBE);
      }
      if (step instanceof RungText.Branch branch) {
        Node joined = circuit.junction();
        Truth truth = Truth.NEVER;
        for (List<RungText.Step> leg : branch.legs()) {
          Power end = series(leg, power);
          joined.from(end.node());
          truth = end.truth().compareTo(truth) > 0 ? end.truth() : truth;
        }
        power = new Power(joined, truth);
      } else if (step instanceof RungText.Instruction instruction) {
        power = instruction(instruction, power);
      }
    }
    return power;
  }

  /** Gives the condition after the instruction. An output passes on what it gets. */
  private Power instruction(RungText.Instruction given, Power power) {
    String name = Circuit.key(given.name());
    List<Expr> operands = given.operands().stream().map(routine::operand).toList();
    boolean never =
        power.truth() == Truth.NEVER
            || "AFI".equals(name)
            || Words.isAny(name, "XIC", "XIO")
                && operands.size() == 1
                && routine.isAlways("XIO".equals(name), operands.get(0));
    boolean always = power.truth() == Truth.ALWAYS;
    L5xCall call = new L5xCall(routine, given.name(), operands, power.node(), never);
    Node after = call.add();
    Node gate = call.gate();
    if (always) {
      call.flags().ifPresent(flags -> routine.setsFlags(flags, true));
    }
    if (call.leaves()) {
      rail = circuit.junction().from(rail, gate);
      leave(gate, always);
    } else if ("JMP".equals(name)) {
      jump(Circuit.key(given.operand(0)), gate);
      leave(gate, always);
    } else if ("MCR".equals(name)) {
      Node opened = zone;
      // A jump past the end of a zone leaves it open.
      if (opened != null && !jumps.isEmpty()) {
        rail = circuit.junction().from(rail, opened, gate);
      }
      zone = opened == null ? gate : null;
      leave(gate, false);
    }
    boolean restored = routine.routines.controller.definition(name).isPresent();
    return new Power(
        after,
        never && !restored ? Truth.NEVER : after == power.node() ? power.truth() : Truth.MAYBE);
  }

  private void leave(Node gate, boolean always) {
    Node earlier = left;
    left = earlier == null ? gate : circuit.junction().from(earlier, gate);
    skipped |= always;
  }

  /** A jump forwards governs the rungs that it skips. */
  private void jump(String label, Node gate) {
    if (labels.containsKey(label)) {
      labels
          .get(label)
          .from(
              gate,
              circuit.guess("the jump goes backwards, so it governs all that follows its label"));
    } else {
      jumps.computeIfAbsent(label, key -> circuit.junction()).from(gate);
    }
  }
}
