package org.divcase.analysis.population.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;

/**
 * Reads whom a row of results stands for: one version, or a class with its number of versions as in
 * Tables 1 and 2 of Bentley, Bishop and van der Meulen 2004.
 */
final class Members {
  private static final String OTHERS = "Classes not listed";

  private final DataTable table;
  private final Tally tally;
  private final Groups groups;
  private final int name;
  private final int group;
  private final int count;
  private final int share;
  private final Repeats copies = new Repeats();
  private final Map<String, List<Share>> shares = new LinkedHashMap<>();

  private record Share(long versions, double stated) {}

  Members(DataTable table, Tally tally, Groups groups) {
    this.table = table;
    this.tally = tally;
    this.groups = groups;
    boolean classes = table.listsClasses();
    name = table.column(classes ? "class" : "version");
    group = groups.column(table);
    count = classes ? table.require("count") : -1;
    share = classes ? table.column("share") : -1;
  }

  /** The columns that it reads; negative for those that the table lacks. */
  int[] columns() {
    return new int[] {name, group, count, share};
  }

  String name() {
    return table.name(name);
  }

  /** Notes the row; {@code repeated} says whether an earlier one had its name and results. */
  void note(boolean repeated) {
    if (count < 0) {
      if (repeated) {
        copies.add(name());
      }
      groups.note(table, name, group);
      return;
    }
    String own = group < 0 ? "" : groups.name(table, group);
    long versions = table.count(count);
    if (!tally.members(name(), own, versions)) {
      throw table.refusal(
          "an earlier row already lists class "
              + Labels.quoted(name())
              + "; give each class one row and its own name");
    } else if (share >= 0) {
      shares
          .computeIfAbsent(own, key -> new ArrayList<>())
          .add(new Share(versions, table.fraction(share)));
    }
  }

  /**
   * Ends the table. Where the shares show that classes are left out, their versions are added as
   * one more class, which {@code failAll} must make fail every demand.
   */
  void finish(Consumer<String> failAll, Consumer<String> warnings) {
    copies.warn(
        warnings,
        table.file() + ": a row is repeated for version",
        "each was counted once, so give them their own names if they are different versions");
    shares.forEach(
        (own, listed) -> {
          long missing = missing(listed);
          if (missing > 0) {
            failAll.accept(OTHERS);
            if (!tally.members(OTHERS, own, missing)) {
              throw misfit();
            }
            warnings.accept(
                table.file()
                    + ": the shares"
                    + (own.isEmpty() ? "" : " of group " + Labels.quoted(own))
                    + " show that up to "
                    + missing
                    + " versions are in classes that are not listed, so these count as failing every demand; list their classes for a lower figure");
          }
        });
  }

  /** The most versions that the rounded shares leave out; 0 if they fit the listed ones alone. */
  private long missing(List<Share> listed) {
    int decimals =
        listed.stream()
            .mapToInt(
                each ->
                    new BigDecimal(each.stated(), new MathContext(9)).stripTrailingZeros().scale())
            .reduce(2, Math::max);
    double rounding = 0.5 * Math.pow(10, -decimals) + 1e-9;
    long sum = listed.stream().mapToLong(Share::versions).sum();
    double least = sum;
    double most = Double.POSITIVE_INFINITY;
    for (Share each : listed) {
      least = Math.max(least, Math.ceil(each.versions() / (each.stated() + rounding)));
      if (each.stated() > rounding) {
        most = Math.min(most, Math.floor(each.versions() / (each.stated() - rounding)));
      }
    }
    if (least > most || least > sum && Double.isInfinite(most)) {
      throw misfit();
    }
    return least > sum ? (long) most - sum : 0;
  }

  private BadInputException misfit() {
    return table.refusalOfFile(
        "the shares in column '"
            + table.header().title(share)
            + "' do not fit the numbers of versions; each must be its class's share of its group's versions, rounded to as many decimals as the others");
  }
}
