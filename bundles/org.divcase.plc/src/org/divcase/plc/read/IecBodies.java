package org.divcase.plc.read;

import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Site;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Mention;
import org.divcase.plc.text.Unit;

/** Adds the bodies of one unit to the circuit, in whatever language they are. */
final class IecBodies {
  /** A ladder, function block, continuous function or sequential function chart of PLCopen. */
  record Drawing(Markup diagram) implements Unit.Body {}

  /** The condition of a transition, as one expression or as an assignment to its name. */
  record Condition(Unit.Text text) implements Unit.Body {}

  /** Logic that is not read, and which may write {@code anything} or else what its words name. */
  record Unread(String why, String words, boolean anything) implements Unit.Body {}

  private IecBodies() {}

  static void add(IecScope scope, Unit unit, String place, Node entry) {
    Circuit circuit = scope.circuit;
    for (Unit.Body body : unit.bodies()) {
      circuit.at(new Site(place));
      if (body instanceof Unit.Text text) {
        Statements.add(scope, text, place, entry);
      } else if (body instanceof Unit.Parsed parsed) {
        Statements.add(scope, parsed.statements(), place, entry);
      } else if (body instanceof Unit.Broken broken) {
        Node unread = Statements.broken(scope, broken.error(), broken.source(), place).from(entry);
        if (broken.declarations()) {
          scope.mayUse(scope.self(), true, unread);
        }
      } else if (body instanceof Drawing drawing) {
        new PlcOpenDiagram(scope, drawing.diagram(), entry, place).read();
      } else if (body instanceof Condition condition) {
        Expr test = scope.operand(condition.text().source());
        if (test instanceof Expr.Unparsed) {
          Statements.add(scope, condition.text(), place, entry);
        } else {
          Value result = scope.target(new Expr.Access(unit.name()), entry);
          scope.write(result, scope.read(test, circuit.wire(entry), entry));
        }
      } else if (body instanceof Unread logic) {
        Node unread = circuit.unread(place + logic.why()).from(entry);
        scope.mayUse(Mention.anyIn(logic.words(), false), unread);
        if (IecProject.hasResult(unit)) {
          scope.mayUse(scope.self(), true, unread);
        }
        if (logic.anything()) {
          circuit.mayWriteAnything(unread);
        }
      }
    }
  }
}
