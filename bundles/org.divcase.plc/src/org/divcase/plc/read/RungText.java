package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.List;
import org.divcase.model.Labels;

/** Parses the text of a Logix rung: instructions in series, and branches in brackets. */
final class RungText {
  private static final int MAX_DEPTH = 100;

  private final String text;
  private int at;

  /** One step along a rung. */
  sealed interface Step {}

  /** An instruction with its operands as they are written. */
  record Instruction(String name, List<String> operands) implements Step {
    /** Empty where there is none at this position. */
    String operand(int position) {
      return position < operands.size() ? operands.get(position) : "";
    }
  }

  /** Legs in parallel. */
  record Branch(List<List<Step>> legs) implements Step {}

  private RungText(String text) {
    this.text = text;
  }

  /**
   * The steps of a rung.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static List<Step> parse(String text) {
    RungText parser = new RungText(text);
    List<Step> steps = parser.series(0);
    parser.take(';');
    if (parser.peek() != 0) {
      throw parser.fault("an instruction");
    }
    return steps;
  }

  private List<Step> series(int depth) {
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "its branches are nested more than " + MAX_DEPTH + " deep");
    }
    List<Step> steps = new ArrayList<>();
    while (true) {
      if (take('[')) {
        List<List<Step>> legs = new ArrayList<>();
        do {
          legs.add(series(depth + 1));
        } while (take(','));
        if (!take(']')) {
          throw fault("']'");
        }
        steps.add(new Branch(legs));
      } else if (Character.isJavaIdentifierStart(peek())) {
        steps.add(instruction());
      } else {
        return steps;
      }
    }
  }

  private Instruction instruction() {
    int start = at;
    while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
      at++;
    }
    String name = text.substring(start, at);
    if (!take('(')) {
      throw fault("'('");
    }
    List<String> operands = new ArrayList<>();
    int depth = 0;
    boolean quoted = false;
    for (start = at; at < text.length(); at++) {
      char c = text.charAt(at);
      if (quoted || c == '\'') {
        quoted ^= c == '\'';
        at += c == '$' ? 1 : 0;
      } else if (depth == 0 && (c == ',' || c == ')')) {
        operands.add(text.substring(start, at).strip());
        start = at + 1;
        if (take(')')) {
          return new Instruction(name, operands.equals(List.of("")) ? List.of() : operands);
        }
      } else {
        depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      }
    }
    throw fault("')'");
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private IllegalArgumentException fault(String expected) {
    return new IllegalArgumentException(
        expected
            + " is expected "
            + (at < text.length() ? "before " + Labels.quoted(text.substring(at)) : "at its end"));
  }
}
