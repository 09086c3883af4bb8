package org.divcase.plc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;

/** An expression of structured text, or an operand in a rung or diagram. */
public sealed interface Expr {
  /** What stands where an operand is left out. */
  Expr NOTHING = new Literal("");

  /** A constant, as it is written. */
  record Literal(String text) implements Expr {
    private static final Pattern WHOLE =
        Pattern.compile("(?i)(?:\\w*(?:INT|BYTE|WORD|BOOL)#)?(?:(2|8|16)#)?([-+]?[\\dA-F]{1,64})");

    /** Its value, if it is a whole number or a truth value. */
    public OptionalLong number() {
      if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
        return OptionalLong.of(text.length() == 4 ? 1 : 0);
      }
      Matcher whole = WHOLE.matcher(text.replace("_", ""));
      try {
        return whole.matches()
            ? OptionalLong.of(
                Long.parseLong(
                    whole.group(2), whole.group(1) == null ? 10 : Integer.parseInt(whole.group(1))))
            : OptionalLong.empty();
      } catch (NumberFormatException e) {
        return OptionalLong.empty();
      }
    }
  }

  /** A name and what follows it, such as {@code Valves[2].Open} or {@code Drum.Reset()}. */
  record Access(String root, List<Step> steps) implements Expr {
    public Access(String root) {
      this(root, List.of());
    }

    /** The same with one more step. */
    public Access then(Step step) {
      return new Access(root, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    /** Whether the step at this position is a list of arguments. */
    public boolean calls(int position) {
      return position < steps.size() && steps.get(position) instanceof Arguments;
    }

    /** As a user would write it, without arguments and with an ellipsis for what is computed. */
    public String text() {
      StringBuilder text = new StringBuilder(root);
      for (Step step : steps) {
        if (step instanceof Member member) {
          text.append('.').append(member.name());
        } else if (step instanceof Index index) {
          text.append(
              index.indices().stream()
                  .map(
                      each ->
                          each instanceof Literal literal
                              ? literal.text()
                              : each instanceof Access name ? name.text() : "…")
                  .collect(Collectors.joining(",", index.bit() ? ".[" : "[", "]")));
        } else if (step instanceof Target) {
          text.append('^');
        }
      }
      return text.toString();
    }
  }

  /** Operands with operators of one precedence between them. */
  record Operation(List<String> operators, List<Expr> operands) implements Expr {
    /** Joins two expressions. A long chain stays flat, so that it needs no deep stack. */
    public static Operation of(Expr left, String written, Expr right) {
      String operator =
          switch (written) {
            case "&", "&&" -> "AND";
            case "||" -> "OR";
            case "^^" -> "XOR";
            default -> Circuit.key(written);
          };
      Operation chain =
          left instanceof Operation before && rank(before.operators.get(0)).equals(rank(operator))
              ? before
              : new Operation(new ArrayList<>(1), new ArrayList<>(List.of(left)));
      chain.operators.add(operator);
      chain.operands.add(right);
      return chain;
    }

    private static String rank(String operator) {
      return switch (operator) {
        case "-" -> "+";
        case "/", "MOD" -> "*";
        case ">", "<=", ">=" -> "<";
        case "<>" -> "=";
        case "AND_THEN" -> "AND";
        case "OR_ELSE" -> "OR";
        default -> operator;
      };
    }
  }

  /** NOT where it is {@code logical}, and otherwise a minus sign. */
  record Negation(Expr operand, boolean logical) implements Expr {}

  /** An assignment, which where it {@code binds} makes a reference lead to the value's variable. */
  record Assignment(List<Expr> targets, boolean binds, Expr value) implements Expr {}

  /** The initial value of a structure or an array. */
  record Aggregate(List<Argument> items) implements Expr {
    /** What stands in round brackets: a single expression is itself. */
    public static Expr of(List<Argument> items) {
      return items.size() == 1 && items.get(0).name().isEmpty()
          ? items.get(0).value()
          : new Aggregate(items);
    }
  }

  /** An operand that the grammar does not cover. */
  record Unparsed(String text) implements Expr {}

  /** A wire of a diagram. */
  record Wired(Node node) implements Expr {}

  /** What may follow a name. */
  sealed interface Step {}

  /** A member, or a bit by its number. */
  record Member(String name) implements Step {}

  /** The indices of an element, or the computed number of a {@code bit}. */
  record Index(List<Expr> indices, boolean bit) implements Step {}

  /** What a pointer leads to. */
  record Target() implements Step {}

  /** A call. A diagram also gives the {@code type} of the block, which is otherwise empty. */
  record Arguments(List<Argument> list, String type) implements Step {}

  /** One argument, whose name is empty where it is given by position. */
  record Argument(String name, boolean output, Expr value) {
    /** The argument that is written as two expressions with an operator between them. */
    public static Argument of(Expr left, String operator, Expr right) {
      Expr pin = left instanceof Negation negated ? negated.operand() : left;
      if ("..".equals(operator)) {
        return new Argument("", false, Operation.of(left, operator, right));
      }
      return pin instanceof Access name && name.steps().isEmpty()
          ? new Argument(name.root(), "=>".equals(operator), right)
          : new Argument("", false, new Assignment(List.of(left), false, right));
    }
  }
}
