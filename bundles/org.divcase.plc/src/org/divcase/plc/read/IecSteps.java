package org.divcase.plc.read;

import java.util.List;
import java.util.Optional;
import org.divcase.plc.Node;
import org.divcase.plc.Site;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Unit;

/** The steps, actions and conditions of a chart of IEC 61131-3, whether drawn or written. */
record IecSteps(IecScope scope) {
  /** The variables by which logic steers a chart in CODESYS. */
  private static final List<String> FLAGS =
      List.of("SFCInit", "SFCReset", "SFCPause", "SFCTip", "SFCTipMode", "SFCQuitError");

  /** Adds the coil of a step, which keeps its state in the variable of its name. */
  Node step(String name, Node start) {
    Node coil = scope.circuit.add(Node.Kind.COIL, start).doing("step");
    for (String own : List.of(name, "_" + name)) {
      Value state = scope.target(new Expr.Access(own), start);
      scope.write(state, state.into(coil));
    }
    FLAGS.stream()
        .filter(flag -> scope.isOwn(flag) || scope.project.knows(flag))
        .forEach(flag -> scope.read(new Expr.Access(flag), coil, start));
    return coil;
  }

  /** Adds the logic that stands within a chart, and gives the result of a {@code condition}. */
  Node inline(String name, List<Unit.Body> bodies, boolean condition, Site site, Node start) {
    Unit logic =
        new Unit(condition ? Unit.Kind.GETTER : Unit.Kind.ACTION, name.isEmpty() ? "#" : name, "");
    for (Unit.Body body : bodies) {
      logic
          .bodies()
          .add(condition && body instanceof Unit.Text text ? new IecBodies.Condition(text) : body);
    }
    IecScope part = scope.instance().part(logic);
    IecBodies.add(part, logic, site.toString(), start);
    if (!condition) {
      return start;
    }
    return part.result().isWritten()
        ? part.result().read()
        : scope.circuit.unread(site + ": the result of its condition is not followed");
  }

  private Optional<Unit> action(String name) {
    return scope.project.part(scope.instance().unit, name, Unit.Kind.ACTION);
  }

  boolean hasAction(String name) {
    return action(name).isPresent();
  }

  /** Runs the action of a step, which may be a variable that the step sets. */
  void act(Expr action, Node active) {
    if (action instanceof Expr.Access name && name.steps().isEmpty() && hasAction(name.root())) {
      scope.instance().part(action(name.root()).orElseThrow()).run(active);
    } else {
      scope.write(
          scope.target(action, active), scope.circuit.add(Node.Kind.COIL, active).doing("OTE"));
    }
  }
}
