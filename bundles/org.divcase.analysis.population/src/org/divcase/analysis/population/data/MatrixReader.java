package org.divcase.analysis.population.data;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divcase.model.Labels;

/** Reads a row for each version or class, with a column for each demand. */
final class MatrixReader {
  private MatrixReader() {}

  static Results read(
      DataTable table, Outcomes outcomes, Tally tally, Groups groups, Consumer<String> warnings)
      throws IOException {
    Members members = new Members(table, tally, groups);
    int[] own = IntStream.of(members.columns()).filter(column -> column >= 0).distinct().toArray();
    int leading = IntStream.of(own).max().orElseThrow() + 1;
    int last = table.header().titles().size() - 1;
    boolean totalled = last > leading && Totals.isLabel(table.header().titles().get(last));
    int count = last + (totalled ? 0 : 1) - leading;
    if (leading > table.header().indexColumns() + own.length || count == 0) {
      throw table.refusal(
          table.listsClasses()
              ? "a table of classes must have the class and its count first, then its size, its failures or a column for each demand"
              : "a matrix of results must have the version first, then its group if there is one, then a column for each demand");
    }
    for (int i = 0; i < count; i++) {
      if (tally.demand(table.header().titles().get(leading + i)) != i) {
        throw table.refusal(
            leading + i, "two columns name this demand; remove or rename one of them");
      }
    }
    table.noteDatesInHeader(leading);
    int subtotalled = 0;
    long[] ones = new long[(count + 63) / 64];
    while (table.advance()) {
      BitSet failed;
      if (!totalled && table.digits(leading, ones).isPresent() && !table.isTotal()) {
        failed = BitSet.valueOf(ones);
        if (!outcomes.isFailure(true)) {
          failed.flip(0, count);
        }
      } else {
        table.read();
        if (table.isTotal()) {
          requireColumnTotals(table, tally.versions(), leading, count, subtotalled);
          subtotalled = tally.versions().size();
          continue;
        }
        failed = new BitSet(count);
        for (int i = 0; i < count; i++) {
          failed.set(i, outcomes.failed(leading + i));
        }
      }
      if (totalled) {
        table.requireTotal(last, failed.cardinality(), count - failed.cardinality());
      }
      boolean repeated = tally.knows(members.name());
      if (!tally.row(members.name(), failed)) {
        throw table.refusal(
            "an earlier row gives different results for "
                + (table.listsClasses() ? "class '" : "version '")
                + Labels.excerpt(members.name())
                + "'; remove the wrong row");
      }
      members.note(repeated);
    }
    members.finish(
        others -> {
          BitSet all = new BitSet(count);
          all.set(0, count);
          tally.row(others, all);
        },
        warnings);
    return Results.COMPLETE;
  }

  /**
   * A total may count the failures or the passes, of all versions or those since the last total.
   */
  private static void requireColumnTotals(
      DataTable table, List<Versions.Version> all, int leading, int count, int subtotalled) {
    List<Versions.Version> since =
        subtotalled == all.size() ? all : all.subList(subtotalled, all.size());
    int[] ofAll = failing(all, count);
    int[] ofSince = failing(since, count);
    for (int i = 0; i < count; i++) {
      table.requireTotal(
          leading + i, ofAll[i], all.size() - ofAll[i], ofSince[i], since.size() - ofSince[i]);
    }
  }

  private static int[] failing(List<Versions.Version> versions, int count) {
    int[] failing = new int[count];
    versions.forEach(version -> version.failed().stream().forEach(demand -> failing[demand]++));
    return failing;
  }
}
