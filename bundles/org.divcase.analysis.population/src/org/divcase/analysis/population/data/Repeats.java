package org.divcase.analysis.population.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.divcase.model.Labels;

/** Gathers the names that a reader met more than once, for one warning that gives the first few. */
final class Repeats {
  private static final int MOST_NAMED = 10;

  private final List<String> first = new ArrayList<>();
  private boolean more;

  void add(String version) {
    note(Labels.quoted(version));
  }

  void add(String version, String demand) {
    note(Labels.quoted(demand) + " of version " + Labels.quoted(version));
  }

  private void note(String name) {
    if (!first.contains(name)) {
      more = first.size() == MOST_NAMED;
      if (!more) {
        first.add(name);
      }
    }
  }

  /** If there are any, gives the warning with their names between these two texts. */
  void warn(Consumer<String> warnings, String before, String after) {
    if (!first.isEmpty()) {
      warnings.accept(
          before
              + " "
              + (more ? String.join(", ", first) + " and others" : Labels.list(first))
              + "; "
              + after);
    }
  }
}
