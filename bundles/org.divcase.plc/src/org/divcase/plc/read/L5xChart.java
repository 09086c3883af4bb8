package org.divcase.plc.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Site;
import org.divcase.plc.text.Expr;

/** Adds one Logix sequential function chart to the circuit. Each of its elements has a tag. */
final class L5xChart {
  private final L5xRoutine routine;
  private final Circuit circuit;
  private final String place;
  private final Chart chart;

  L5xChart(L5xRoutine routine, String place) {
    this.routine = routine;
    this.place = place;
    circuit = routine.circuit;
    chart = new Chart(circuit);
  }

  void read(Markup content) {
    Map<String, String> ids = new HashMap<>();
    for (Markup element : content.children()) {
      String id = element.get("ID");
      ids.put(id, id);
      element.all("Leg").forEach(leg -> ids.put(leg.get("ID"), id));
      at(element);
      switch (element.name()) {
        case "Step", "Stop" -> step(element);
        case "Transition" -> transition(element);
        case "Branch" -> chart.junction(id);
        case "DirectedLink" -> {}
        default ->
            routine.unread(
                circuit.opaque(place + " holds a " + element.name() + ", which is not read"));
      }
    }
    for (Markup link : content.all("DirectedLink")) {
      String from = ids.get(link.get("FromID"));
      String to = ids.get(link.get("ToID"));
      if (from == null || to == null) {
        throw circuit.refusal(
            place,
            "a link joins an element that is not there; verify the routine, and export it again");
      }
      chart.link(from, to);
    }
  }

  private String at(Markup element) {
    String where =
        place
            + ", "
            + element.name().toLowerCase(Locale.ROOT)
            + " "
            + Labels.excerpt(element.get("Operand"));
    circuit.at(new Site(where));
    return where;
  }

  /** Keeps the element's state in its tag, whose presets other logic or expressions may set. */
  private Node state(Markup element, Node node) {
    Value tag = routine.target(routine.operand(element.get("Operand")), node);
    routine.write(tag, tag.into(node));
    for (String time : List.of("Preset", "LimitHigh", "LimitLow")) {
      element
          .all(time, "STContent")
          .forEach(text -> routine.read(routine.operand(L5xRoutine.lines(text)), node, node));
    }
    return node;
  }

  private void step(Markup step) {
    Node coil =
        state(
            step,
            chart.step(step.get("ID"), circuit.add(Node.Kind.COIL, routine.entry).doing("step")));
    for (Markup action : step.all("Action")) {
      String where = at(action);
      Node active = state(action, circuit.wire(coil));
      action.all("Body", "STContent").forEach(text -> routine.text(text, where, active));
    }
  }

  /** A condition is an expression, or a call of a routine that gives the result with EOT. */
  private void transition(Markup transition) {
    String where = at(transition);
    Node gate = state(transition, chart.transition(transition.get("ID"), routine.entry));
    for (Markup text : transition.all("Condition", "STContent")) {
      circuit.at(new Site(where, 1));
      Expr condition = routine.operand(L5xRoutine.lines(text));
      routine.read(condition, gate, gate);
      if (condition instanceof Expr.Access call
          && "JSR".equalsIgnoreCase(call.root())
          && L5xRoutine.operands(call).stream().findFirst().orElse(Expr.NOTHING)
              instanceof Expr.Access called) {
        gate.from(routine.routines.routine(called.root()).returned(0));
      }
    }
  }
}
