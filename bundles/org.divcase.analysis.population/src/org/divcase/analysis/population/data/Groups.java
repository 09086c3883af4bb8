package org.divcase.analysis.population.data;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.divcase.model.Labels;
import org.eclipse.jdt.annotation.Nullable;

/** Puts the versions into groups, from a column of the results or of the roster. */
final class Groups {
  private final @Nullable String groupBy;
  private final Tally tally;
  private final Map<String, String> spellings = new HashMap<>();
  private boolean grouped;

  Groups(@Nullable String groupBy, Tally tally) {
    this.groupBy = groupBy;
    this.tally = tally;
  }

  /** The index of the column that groups the versions; negative where the table has none. */
  int column(DataTable table) {
    String chosen = groupBy;
    return chosen == null ? table.column("group") : table.header().chosenColumn(chosen);
  }

  /** The column that was chosen to group by, if no table has had it yet. */
  Optional<String> missingColumn() {
    return grouped ? Optional.empty() : Optional.ofNullable(groupBy);
  }

  /** Notes the group of the row's version, if the table has a column for it. */
  void note(DataTable table, int version, int group) {
    if (group >= 0 && !tally.group(table.name(version), name(table, group))) {
      throw table.refusal(
          group,
          "this version is already in a different group; put each version in one group only");
    }
  }

  /** The group that the row names in this column. */
  String name(DataTable table, int group) {
    grouped = true;
    String name = table.name(group);
    String spelt = spellings.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> name);
    if (!spelt.equals(name)) {
      throw table.refusal(
          group,
          "an earlier row spells this group as "
              + Labels.quoted(spelt)
              + "; use the same spelling in every row");
    } else if ("all".equals(name)) {
      throw table.refusal(
          group, "the name 'all' is reserved for the whole population; rename this group");
    }
    return name;
  }
}
