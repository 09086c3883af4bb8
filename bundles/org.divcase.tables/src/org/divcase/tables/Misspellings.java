package org.divcase.tables;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Tells a header that was meant to be read from one that is about something else. Leaving out the
 * first could lower a claim, or keep an old figure that the table revises.
 */
final class Misspellings {
  private static final int SHORTEST = 5;
  private static final int LONG = 9;

  /**
   * The columns that only ever count against a claim, each with the keys of other ways to say it.
   */
  private static final List<List<String>> CAUTIONS =
      List.of(
          List.of("tests_failed", ".*(tests?fail|failedtest).*"),
          List.of("failures", ".*(failures|failed)"),
          List.of("common_cause", ".*(commoncause|commonmode).*|ccf.*"),
          List.of("claim_limit", ".*claim.*limit.*|.*limit.*claim.*"),
          List.of("not_credited", ".*(not|no|un)credit.*|excluded.*"),
          List.of("same_software_as", "same(software|as).*|copy(of)?"),
          List.of("target_frequency", ".*target.*freq.*|.*freq.*target.*"),
          List.of(
              "frequency",
              "(event|demand|initiating)*freq(uency)?(per|1)?(y|yr|year|h|hr|hour)?|(event|demand)(rate.*|s?per(y|h).*)"),
          List.of("requires", "require[sd](functions?)?"));

  private Misspellings() {}

  /** The column that an unknown header seems to mean, of any table, unless this one has it. */
  static Optional<String> meant(String header, TableKind kind, Collection<String> present) {
    String key = Sheet.headerKey(header);
    return kind.columns().stream()
        .filter(
            column ->
                !List.of("description", "source").contains(column)
                    && isSlip(key, Sheet.headerKey(column)))
        .findFirst()
        .or(
            () ->
                CAUTIONS.stream()
                    .filter(
                        each ->
                            key.matches(each.get(1)) || isSlip(key, Sheet.headerKey(each.get(0))))
                    .map(each -> each.get(0))
                    .findFirst())
        .filter(column -> !present.contains(column));
  }

  /**
   * Whether they differ in one letter or two that are swapped; in a long word, in any two together.
   */
  private static boolean isSlip(String typed, String word) {
    int shorter = Math.min(typed.length(), word.length());
    int start = 0;
    while (start < shorter && typed.charAt(start) == word.charAt(start)) {
      start++;
    }
    int end = 0;
    while (end < shorter - start
        && typed.charAt(typed.length() - 1 - end) == word.charAt(word.length() - 1 - end)) {
      end++;
    }
    String wrong = typed.substring(start, typed.length() - end);
    String right = word.substring(start, word.length() - end);
    int differing = Math.max(wrong.length(), right.length());
    return word.length() >= SHORTEST
        && (differing <= (word.length() >= LONG ? 2 : 1)
            || differing == 2 && wrong.contentEquals(new StringBuilder(right).reverse()));
  }
}
