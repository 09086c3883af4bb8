package org.divcase.plc.matrix;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.divcase.model.Labels;

/** Finds what a matrix marks, or may mark, but an import of it leaves out. */
final class Omissions {
  /** What ends a mark that is struck through. */
  static final String STRUCK = " (struck through)";

  private static final Pattern NOTHING = Pattern.compile("(?i)[-–—_.·/]+|0|no|none|false|n/?a");

  private Omissions() {}

  /** A few words for each. The map must hold every mark, whatever its case. */
  static List<String> of(Matrix matrix, Map<String, Boolean> meanings) {
    List<String> found = new ArrayList<>();
    for (Matrix.Aside aside : matrix.asides()) {
      if (aside.texts().isEmpty()
          || aside.texts().stream()
              .anyMatch(
                  text ->
                      meanings.getOrDefault(
                          text, aside.ofMarks() && !NOTHING.matcher(text).matches()))) {
        found.add(aside.what());
      }
    }
    Set<String> partial = new LinkedHashSet<>();
    for (Matrix.Cause cause : matrix.causes()) {
      cause
          .marks()
          .forEach(
              (effect, mark) -> {
                if (meanings.get(mark)) {
                  effect
                      .lacking()
                      .forEach(
                          train ->
                              partial.add(
                                  "the effect "
                                      + Labels.quoted(effect.name())
                                      + " in "
                                      + train
                                      + ", which has no output for it"));
                }
              });
    }
    found.addAll(partial);
    matrix.marks().keySet().stream()
        .filter(mark -> !meanings.get(mark) && !NOTHING.matcher(mark.replace(STRUCK, "")).matches())
        .forEach(mark -> found.add("the marks " + Labels.quoted(mark)));
    return found;
  }
}
