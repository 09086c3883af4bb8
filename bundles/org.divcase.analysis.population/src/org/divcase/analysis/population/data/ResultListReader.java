package org.divcase.analysis.population.data;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divcase.model.Labels;

/** Reads a row for each version and demand. With no column of results, each row is a failure. */
final class ResultListReader {
  private static final Pattern PASS = Pattern.compile("(?i)pass|passed|ok|success");

  private final DataTable table;
  private final Tally tally;
  private final int attempt;
  private final Repeats copies = new Repeats();
  private final Repeats reruns = new Repeats();

  /** By version, the demands for which a row is repeated. */
  private final Map<String, BitSet> copied = new HashMap<>();

  private final BitSet copiedFailures = new BitSet();

  /** By version and demand, the hash of what the first row has as its attempt. */
  private final Map<String, int[]> firstAttempts = new HashMap<>();

  private ResultListReader(DataTable table, Tally tally) {
    this.table = table;
    this.tally = tally;
    attempt = table.column("attempt");
  }

  static Results read(
      DataTable table, Outcomes outcomes, Tally tally, Groups groups, Consumer<String> warnings)
      throws IOException {
    return new ResultListReader(table, tally).read(outcomes, groups, warnings);
  }

  private Results read(Outcomes outcomes, Groups groups, Consumer<String> warnings)
      throws IOException {
    int version = table.column("version");
    int group = groups.column(table);
    int[] demand = table.header().demandColumns(group);
    int result = resultColumn(group);
    boolean failuresOnly = result < 0;
    int[] unread =
        table.warnOfOthers(
            warnings,
            IntStream.concat(IntStream.of(demand), IntStream.of(version, group, result, attempt))
                .toArray());
    while (table.next()) {
      if (failuresOnly) {
        requireNoPass(unread);
      }
      note(
          table.name(version),
          table.demand(demand),
          failuresOnly || outcomes.result(result),
          unread);
      groups.note(table, version, group);
    }
    copies.warn(
        warnings,
        table.file() + ": a row is repeated for",
        "each was counted once, so the pfd may be too low if the rows are different demands. Remove the copies, or give each demand its own name");
    reruns.warn(
        warnings,
        table.file() + ": there is more than one attempt at",
        "each counts as failed if any of its attempts failed");
    if (failuresOnly) {
      return Results.FAILURES_ONLY;
    }
    tally.requireComplete();
    requireCopies();
    return Results.COMPLETE;
  }

  private int resultColumn(int group) {
    int[] all = table.header().columns("result").filter(column -> column != group).toArray();
    if (all.length > 1) {
      throw table.refusal(
          "the columns '"
              + table.header().title(all[0])
              + "' and '"
              + table.header().title(all[1])
              + "' could each hold the result; choose one, as in --column \"result="
              + table.header().title(all[0])
              + "\"");
    }
    return all.length == 0 ? -1 : all[0];
  }

  private void requireNoPass(int[] unread) {
    for (int column : unread) {
      if (PASS.matcher(table.cell(column)).matches()) {
        throw table.refusal(
            column,
            "this column seems to hold the results, but its header is not known; use --column \"result="
                + table.header().title(column)
                + "\", or add that to 'Column names' in the study");
      }
    }
  }

  private void note(String version, String demand, boolean failed, int[] unread) {
    Tally.Earlier earlier = tally.result(version, demand, failed);
    boolean rerun = attempt >= 0 && isLaterAttempt(version, tally.demand(demand), earlier);
    if (earlier == Tally.Earlier.NONE) {
      return;
    } else if (rerun) {
      reruns.add(version, demand);
      return;
    } else if (earlier == Tally.Earlier.OPPOSITE || unread.length > 0) {
      String other = unread.length == 0 ? "HEADER" : table.header().title(unread[0]);
      throw table.refusal(
          "an earlier row gives "
              + (earlier == Tally.Earlier.OPPOSITE ? "the opposite" : "a")
              + " result for version "
              + Labels.quoted(version)
              + " and demand "
              + Labels.quoted(demand)
              + "; remove the wrong row, or name the column that tells them apart, as in --column \"suite="
              + other
              + "\" for different demands or --column \"attempt="
              + other
              + "\" for reruns");
    }
    copies.add(version, demand);
    copied.computeIfAbsent(version, key -> new BitSet()).set(tally.demand(demand));
    if (failed) {
      copiedFailures.set(tally.demand(demand));
    }
  }

  private boolean isLaterAttempt(String version, int demand, Tally.Earlier earlier) {
    int[] first = firstAttempts.getOrDefault(version, new int[0]);
    if (demand >= first.length) {
      first = Arrays.copyOf(first, 2 * demand + 1);
      firstAttempts.put(version, first);
    }
    if (earlier == Tally.Earlier.NONE) {
      first[demand] = table.cell(attempt).hashCode();
    }
    return first[demand] != table.cell(attempt).hashCode();
  }

  /**
   * What every version repeats may be several demands, whose failures must not be counted as one.
   */
  private void requireCopies() {
    tally
        .versionNames()
        .forEach(version -> copiedFailures.and(copied.getOrDefault(version, new BitSet())));
    if (!copiedFailures.isEmpty()) {
      throw table.refusalOfFile(
          "every version has more than one row for demand "
              + Labels.quoted(tally.demandNames().get(copiedFailures.nextSetBit(0)))
              + ", and some are failures, so they may be different demands; give each its own name, or remove the copies");
    }
  }
}
