package org.divcase.analysis.population.data;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.divcase.model.Labels;

/** Reads the list of all versions, which adds their groups and those that never failed. */
final class RosterReader {
  private RosterReader() {}

  static void read(DataTable table, Results results, Tally tally, Groups groups)
      throws IOException {
    int version = table.column("version");
    if (tally.hasClasses()) {
      throw table.refusalOfFile(
          "a roster cannot be used when the results list classes; leave this file out, and give the classes a column 'group'");
    }
    int group = groups.column(table);
    if (group < 0) {
      groups.missingColumn().ifPresent(table::require);
    }
    Set<String> unlisted = new LinkedHashSet<>(tally.versionNames());
    while (table.next()) {
      String name = table.name(version);
      if (!results.failuresOnly() && !tally.knows(name)) {
        throw table.refusal(
            "version "
                + Labels.quoted(name)
                + " has no results, and missing results cannot be counted as passes; add them, or remove the version from the roster");
      }
      tally.version(name);
      unlisted.remove(name);
      groups.note(table, version, group);
    }
    if (!unlisted.isEmpty()) {
      throw table.refusalOfFile(
          "version "
              + Labels.quoted(unlisted.iterator().next())
              + " has results but is not on this roster; add it");
    }
  }
}
