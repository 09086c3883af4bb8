package org.divcase.plc.text;

import java.util.List;

/** A statement of structured text, or an element of a chart that is written as text. */
public sealed interface Statement {
  int line();

  /** An assignment or a call. */
  record Simple(int line, Expr expression) implements Statement {}

  /** One condition of an IF, with what it guards. */
  record Branch(int line, Expr condition, List<Statement> body) {}

  /** An IF with its ELSIFs. */
  record If(int line, List<Branch> branches, List<Statement> otherwise) implements Statement {}

  /** A CASE, whose labels are constants. */
  record Case(int line, Expr selector, List<List<Statement>> bodies) implements Statement {}

  /** A FOR, which has a counter, or a WHILE or REPEAT, which have {@link Expr#NOTHING}. */
  record Loop(int line, Expr counter, List<Expr> conditions, List<Statement> body)
      implements Statement {}

  /** How far a statement leaves. */
  enum Reach {
    CONTINUE,
    EXIT,
    RETURN
  }

  /** A RETURN, EXIT or CONTINUE. */
  record Leave(int line, Reach reach) implements Statement {}

  /** A pragma that may hold code in another language. */
  record Foreign(int line, String text) implements Statement {}

  /** A step, with its actions as calls whose arguments are their qualifiers and times. */
  record Step(int line, String name, List<Expr.Access> actions) implements Statement {}

  /** A transition between steps. */
  record Transition(int line, List<String> from, List<String> to, Expr condition)
      implements Statement {}
}
