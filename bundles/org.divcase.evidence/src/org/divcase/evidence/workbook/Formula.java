package org.divcase.evidence.workbook;

import java.util.List;
import org.divcase.model.Numbers;

/** Pieces of spreadsheet formulas. */
final class Formula {
  private Formula() {}

  /** Puts the arguments in place of {0}, {1} and so on. */
  static String of(String pattern, String... arguments) {
    StringBuilder formula = new StringBuilder(3 * pattern.length());
    int from = 0;
    for (int at = pattern.indexOf('{'); at >= 0; at = pattern.indexOf('{', from)) {
      formula.append(pattern.substring(from, at)).append(arguments[pattern.charAt(at + 1) - '0']);
      from = at + "{0}".length();
    }
    return formula.append(pattern.substring(from)).toString();
  }

  static String call(String function, List<String> arguments) {
    return function + "(" + String.join(",", arguments) + ")";
  }

  /** From the first of these cells of one column to the last. */
  static String range(List<String> cells) {
    String last = cells.get(cells.size() - 1);
    return cells.get(0) + ":" + last.substring(last.indexOf('!') + 1);
  }

  static String number(double value) {
    return Numbers.exact(value).replace('e', 'E');
  }

  /** Whether the claim meets the target, which it does if that cell is empty. */
  static String within(String claim, String target) {
    return of("IF(ISNUMBER({1}),{0}<={1},1)", claim, target);
  }

  static String close(String a, String b) {
    return of("ABS({0}-{1})<=1E-9*ABS({1})", a, b);
  }

  /** The first of these cells that holds a number, or else the fallback. */
  static String firstNumber(List<String> cells, String fallback) {
    return cells.isEmpty()
        ? fallback
        : of(
            "IF(ISNUMBER({0}),{0},{1})",
            cells.get(0), firstNumber(cells.subList(1, cells.size()), fallback));
  }
}
