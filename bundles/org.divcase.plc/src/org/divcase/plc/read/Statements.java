package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Site;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Mention;
import org.divcase.plc.text.Statement;
import org.divcase.plc.text.StructuredText;
import org.divcase.plc.text.SyntaxError;
import org.divcase.plc.text.Unit;

/**
 * Adds one body of structured text to the circuit. Each statement depends on every condition that
 * decides whether it runs.
 */
final class Statements {
  private final Scope scope;
  private final Circuit circuit;
  private final String body;
  private final List<Jump> jumps = new ArrayList<>();
  private final Chart chart;

  /** A way to leave, which governs all that it may skip. */
  private record Jump(Statement.Reach reach, Node node) {}

  private Statements(Scope scope, String body) {
    this.scope = scope;
    this.body = body;
    circuit = scope.circuit;
    chart = new Chart(circuit);
  }

  static void add(Scope scope, List<Statement> statements, String body, Node entry) {
    new Statements(scope, body).block(statements, entry);
  }

  /**
   * Parses text and adds it. Where it has a syntax error, all that it may write is unknown, and the
   * node that stands for it is given.
   */
  static Optional<Node> add(Scope scope, Unit.Text text, String body, Node entry) {
    List<Statement> statements;
    try {
      statements = StructuredText.statements(text.source(), text.line(), scope.isLogix());
    } catch (SyntaxError e) {
      return Optional.of(broken(scope, e, text.source(), body).from(entry));
    }
    add(scope, statements, body, entry);
    return Optional.empty();
  }

  /** The node of text with a syntax error, which writes all that the text may. */
  static Node broken(Scope scope, SyntaxError error, String text, String body) {
    Node unread = scope.circuit.unread(describe(scope.circuit, error, body));
    scope.mayUse(Mention.inBroken(text, scope.isLogix()), unread);
    return unread;
  }

  /**
   * The words for a syntax error.
   *
   * @throws org.divcase.model.io.BadInputException where the text is nested past the limit
   */
  static String describe(Circuit circuit, SyntaxError error, String body) {
    circuit.at(new Site(body, error.line()));
    if (error.isTooDeep()) {
      throw circuit.refusal(circuit.site().toString(), error.getMessage() + "; simplify it");
    }
    return circuit.site() + " has a syntax error: " + error.getMessage();
  }

  private void block(List<Statement> statements, Node entry) {
    Node guard = entry;
    for (int i = 0; i < statements.size(); i++) {
      int known = jumps.size();
      Statement statement = statements.get(i);
      statement(statement, guard);
      if (statement instanceof Statement.Leave) {
        never(statements.subList(i + 1, statements.size()));
        return;
      } else if (jumps.size() > known) {
        guard = circuit.junction().from(guard);
        for (Jump jump : jumps.subList(known, jumps.size())) {
          guard.from(jump.node());
        }
      }
    }
  }

  private void never(List<Statement> statements) {
    if (!statements.isEmpty()) {
      circuit.idle(
          new Site(body, statements.get(0).line()) + " never runs",
          () -> add(scope, statements, body, circuit.junction()));
    }
  }

  private void statement(Statement statement, Node guard) {
    circuit.at(new Site(body, statement.line()));
    if (statement instanceof Statement.Simple simple) {
      if (simple.expression() instanceof Expr.Assignment assignment) {
        scope.assignment(assignment, guard).statement();
      } else if (simple.expression() instanceof Expr.Access call) {
        scope
            .perform(call, guard)
            .ifPresent(gate -> jumps.add(new Jump(Statement.Reach.RETURN, gate)));
      }
    } else if (statement instanceof Statement.If choice) {
      choice(choice, guard);
    } else if (statement instanceof Statement.Case selection) {
      Node gate = scope.read(selection.selector(), gate("CASE", guard).statement(), guard);
      selection.bodies().forEach(each -> block(each, gate));
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop, guard);
    } else if (statement instanceof Statement.Leave leave) {
      jumps.add(new Jump(leave.reach(), circuit.wire(guard).statement()));
    } else if (statement instanceof Statement.Foreign foreign) {
      Node unread = circuit.unread(circuit.site() + " holds a pragma that may be code").from(guard);
      scope.mayUse(Mention.anyIn(foreign.text(), scope.isLogix()), unread);
      jumps.add(new Jump(Statement.Reach.RETURN, unread));
    } else if (statement instanceof Statement.Step step && scope instanceof IecScope unit) {
      circuit.at(new Site(body + ", step " + Labels.excerpt(step.name())));
      Node coil = chart.step(Circuit.key(step.name()), new IecSteps(unit).step(step.name(), guard));
      for (Expr.Access action : step.actions()) {
        Node active = circuit.wire(coil);
        if (action.calls(0) && action.steps().get(0) instanceof Expr.Arguments qualifier) {
          qualifier.list().stream().skip(1).forEach(time -> scope.read(time.value(), active, coil));
        }
        new IecSteps(unit).act(action.calls(0) ? new Expr.Access(action.root()) : action, active);
      }
    } else if (statement instanceof Statement.Transition transition) {
      String id = "#" + chart.size();
      Node gate = chart.transition(id, guard);
      scope.read(transition.condition(), gate, gate);
      transition.from().forEach(step -> chart.link(Circuit.key(step), id));
      transition.to().forEach(step -> chart.link(id, Circuit.key(step)));
    }
  }

  private Node gate(String word, Node guard) {
    return circuit.add(Node.Kind.GATE, guard).doing(word);
  }

  private void choice(Statement.If choice, Node guard) {
    Node before = guard;
    boolean taken = false;
    for (Statement.Branch branch : choice.branches()) {
      if (taken) {
        never(branch.body());
        continue;
      }
      circuit.at(new Site(body, branch.line()));
      Node gate = gate("IF", before);
      scope.read(branch.condition(), before == guard ? gate.statement() : gate, before);
      if (scope.isAlways(false, branch.condition())) {
        never(branch.body());
      } else {
        block(branch.body(), gate);
      }
      taken = scope.isAlways(true, branch.condition());
      before = gate;
    }
    if (taken) {
      never(choice.otherwise());
    } else {
      block(choice.otherwise(), before);
    }
  }

  /** To leave a loop skips its later rounds, so that governs all of it. */
  private void loop(Statement.Loop loop, Node guard) {
    Node gate = gate("loop", guard).statement();
    loop.conditions().forEach(condition -> scope.read(condition, gate, gate));
    Value counter = scope.target(loop.counter(), gate);
    scope.write(counter, counter.into(gate));
    int known = jumps.size();
    block(loop.body(), gate);
    List<Jump> within = jumps.subList(known, jumps.size());
    within.stream()
        .filter(jump -> jump.reach() != Statement.Reach.CONTINUE)
        .forEach(jump -> gate.from(jump.node()));
    within.removeIf(jump -> jump.reach() != Statement.Reach.RETURN);
  }
}
