package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.apache.poi.ss.util.NumberComparer;
import org.divcase.math.Confidence;

/**
 * A spreadsheet's operators, and those of its functions that our formulas use. A value is a Double,
 * a String, a Boolean, a {@link Fault}, {@link Blank} or {@link Cells}.
 */
final class Values {
  private Values() {}

  /** What an empty cell holds. */
  enum Blank {
    CELL
  }

  /** A spreadsheet's error value, by its code. */
  record Fault(String code) {
    static final Fault VALUE = new Fault("#VALUE!");
    static final Fault DIVISION = new Fault("#DIV/0!");
    static final Fault NUMBER = new Fault("#NUM!");
  }

  /** A reference to some rows of one column. */
  record Cells(Page page, int column, int first, int last) {}

  static Object single(Object value) {
    if (value instanceof Cells cells) {
      return cells.first() == cells.last()
          ? cells.page().value(cells.first(), cells.column())
          : Fault.VALUE;
    }
    return value;
  }

  /** A Double or a fault. */
  private static Object number(Object operand) {
    Object value = single(operand);
    if (value instanceof Double || value instanceof Fault) {
      return value;
    }
    return value instanceof String
        ? Fault.VALUE
        : Double.valueOf(Boolean.TRUE.equals(value) ? 1 : 0);
  }

  private static Object finite(double value) {
    // Adding 0 turns -0 into 0.
    return Double.isFinite(value) ? Double.valueOf(value + 0.0) : Fault.NUMBER;
  }

  static Object apply(Object left, char operator, Object right) {
    Object first = number(left);
    Object second = number(right);
    if (first instanceof Double a && second instanceof Double b) {
      return switch (operator) {
        case '+' -> finite(a + b);
        case '-' -> finite(a - b);
        case '*' -> finite(a * b);
        case '/' -> b == 0 ? Fault.DIVISION : finite(a / b);
        default -> finite(Math.pow(a, b));
      };
    }
    return first instanceof Fault ? first : second;
  }

  /** Numbers count as equal to 15 digits, and text is above every number. */
  static Object compare(Object left, Object right, boolean less, boolean equal, boolean greater) {
    Object a = single(left);
    Object b = single(right);
    int order;
    if (a instanceof Fault || b instanceof Fault) {
      return a instanceof Fault ? a : b;
    } else if (a instanceof String || b instanceof String) {
      order =
          a instanceof Double ? -1 : b instanceof Double ? 1 : text(a).compareToIgnoreCase(text(b));
    } else {
      order = NumberComparer.compare((Double) number(a), (Double) number(b));
    }
    return order < 0 ? less : order == 0 ? equal : greater;
  }

  private static String text(Object value) {
    return value instanceof String text ? text : "";
  }

  static Object call(String function, List<Object> arguments) {
    Object first = arguments.get(0);
    return switch (function) {
      case "IF" ->
          number(first) instanceof Double test ? arguments.get(test != 0 ? 1 : 2) : number(first);
      case "IFERROR" -> single(first) instanceof Fault ? arguments.get(1) : first;
      case "ISNUMBER" -> single(first) instanceof Double;
      case "NOT" ->
          number(first) instanceof Double test ? Boolean.valueOf(test == 0) : number(first);
      case "ABS" -> number(first) instanceof Double x ? finite(Math.abs(x)) : number(first);
      case "SQRT" -> number(first) instanceof Double x ? finite(Math.sqrt(x)) : number(first);
      case "LN" -> number(first) instanceof Double x ? finite(Math.log(x)) : number(first);
      case "BETAINV" ->
          number(first) instanceof Double level
                  && number(arguments.get(1)) instanceof Double a
                  && number(arguments.get(2)) instanceof Double b
                  && b > 0
              ? Double.valueOf(
                  Confidence.upperBound(Math.round(a - 1), Math.round(a - 1 + b), level))
              : Fault.NUMBER;
      case "MIN" -> fold(arguments, Math::min);
      case "MAX" -> fold(arguments, Math::max);
      case "SUM" -> fold(arguments, Double::sum);
      case "AND" ->
          truth(
              fold(
                  arguments.stream().map(Values::number).toList(),
                  (a, b) -> a != 0 && b != 0 ? 1 : 0));
      case "OR" -> truth(fold(arguments, (a, b) -> a != 0 || b != 0 ? 1 : 0));
      case "COUNT" -> count(arguments, Double.class::isInstance);
      case "COUNTIF" ->
          count(List.of(first), value -> text(arguments.get(1)).equalsIgnoreCase(text(value)));
      case "SUMPRODUCT" -> sumOfProducts(each(first), each(arguments.get(1)));
      default -> throw new IllegalArgumentException("cannot work out the function " + function);
    };
  }

  private static Object truth(Object value) {
    return value instanceof Double number ? Boolean.valueOf(number != 0) : value;
  }

  private static List<Object> each(Object argument) {
    if (!(argument instanceof Cells cells)) {
      return List.of(argument);
    }
    List<Object> values = new ArrayList<>(cells.last() - cells.first() + 1);
    for (int row = cells.first(); row <= cells.last(); row++) {
      values.add(cells.page().value(row, cells.column()));
    }
    return values;
  }

  /** Text and blanks in cells are passed over; with no number at all, the result is 0. */
  private static Object fold(List<Object> arguments, DoubleBinaryOperator operator) {
    double result = 0;
    boolean started = false;
    for (Object argument : arguments) {
      for (Object value : each(argument instanceof Cells ? argument : number(argument))) {
        if (value instanceof Fault) {
          return value;
        } else if (value instanceof Double number) {
          result = started ? operator.applyAsDouble(result, number) : number;
          started = true;
        }
      }
    }
    return finite(result);
  }

  private static Double count(List<Object> arguments, Predicate<Object> counts) {
    return (double)
        arguments.stream().flatMap(argument -> each(argument).stream()).filter(counts).count();
  }

  private static Object sumOfProducts(List<Object> left, List<Object> right) {
    double sum = 0;
    for (int i = 0; i < left.size(); i++) {
      if (left.get(i) instanceof Fault || right.get(i) instanceof Fault) {
        return left.get(i) instanceof Fault ? left.get(i) : right.get(i);
      } else if (left.get(i) instanceof Double a && right.get(i) instanceof Double b) {
        sum += a * b;
      }
    }
    return finite(sum);
  }
}
