package org.divcase.analysis.population.data;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divcase.model.Labels;
import org.divcase.model.study.Population;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads how many demands each version or class failed, the size of a class's failure region, or
 * only whether it is faulty.
 */
final class CountsReader {
  private final DataTable table;
  private final Members members;
  private final String measure;
  private final int failures;
  private String faultFreeClass = "";

  private CountsReader(DataTable table, Members members) {
    this.table = table;
    this.members = members;
    measure = table.column("failures") >= 0 ? "failures" : hasSizes(table) ? "size" : "faulty";
    failures = table.column(measure);
  }

  /** Whether the table has this form. */
  static boolean fits(DataTable table) {
    return table.column("failures") >= 0 || table.column("faulty") >= 0 || hasSizes(table);
  }

  private static boolean hasSizes(DataTable table) {
    return table.listsClasses() && table.column("size") >= 0;
  }

  static Results read(
      DataTable table, Population population, Tally tally, Groups groups, Consumer<String> warnings)
      throws IOException {
    return new CountsReader(table, new Members(table, tally, groups))
        .read(population.getDemandCount(), tally, warnings);
  }

  private Results read(@Nullable Double stated, Tally tally, Consumer<String> warnings)
      throws IOException {
    boolean counted = !"faulty".equals(measure);
    if ("size".equals(measure) && stated == null && table.column("demands") < 0) {
      throw table.refusalOfFile(
          "the file gives the size of each failure region as a share of the demands, so the number of demands that were run is needed; use --demands, or set 'Demands run' in the study");
    }
    int run = !counted || stated != null ? table.column("demands") : table.require("demands");
    long demands = 0;
    int[] unread =
        table.warnOfOthers(
            warnings,
            IntStream.concat(IntStream.of(members.columns()), IntStream.of(failures, run))
                .toArray());
    while (table.next()) {
      long total = !counted ? 1 : run < 0 && stated != null ? stated.longValue() : table.count(run);
      long failed = failed(total);
      boolean repeated = tally.knows(members.name());
      if (total == 0) {
        throw table.refusal(
            "the number of demands is 0; each version must be run on at least one demand");
      } else if (failed > total) {
        throw table.refusal(
            "a version cannot have "
                + failed
                + " failures in "
                + total
                + " demands; correct one of the two numbers");
      } else if (demands != 0 && total != demands) {
        throw table.refusal(
            "this row has "
                + total
                + " demands but earlier rows have "
                + demands
                + "; all versions must be run on the same demands");
      } else if (!tally.count(members.name(), failed)) {
        throw table.refusal(
            "an earlier row gives a different count for this "
                + (table.listsClasses() ? "class" : "version")
                + "; remove the wrong row");
      } else if (repeated && unread.length > 0 && !table.listsClasses()) {
        throw table.refusal(
            "an earlier row also gives version "
                + Labels.quoted(members.name())
                + ", and column '"
                + table.header().title(unread[0])
                + "' may tell them apart; give each version one row and its own name");
      }
      demands = total;
      members.note(repeated);
    }
    long all = demands;
    members.finish(others -> tally.count(others, all), warnings);
    return new Results(counted ? Versions.Detail.COUNTS : Versions.Detail.FAULTY, false, demands);
  }

  private long failed(long demands) {
    if ("failures".equals(measure)) {
      return table.count(failures);
    } else if ("size".equals(measure)) {
      return region(demands);
    }
    String word = table.name(failures).toLowerCase(Locale.ROOT);
    if (!word.matches("yes|no|true|false|1|0")) {
      throw table.refusal(
          failures,
          Labels.quoted(table.name(failures))
              + " does not say whether the version is faulty; enter yes or no");
    }
    return word.matches("yes|true|1") ? 1 : 0;
  }

  /** The size of the failure region, rounded up to whole demands. */
  private long region(long demands) {
    double size = table.fraction(failures);
    if (size == 0 && !faultFreeClass.isEmpty() && !faultFreeClass.equals(members.name())) {
      throw table.refusal(
          failures,
          "class "
              + Labels.quoted(faultFreeClass)
              + " also has a size of 0, but only one class can be free of faults; give the size with more decimals, or give both rows one name");
    } else if (size == 0) {
      faultFreeClass = members.name();
    }
    return BigDecimal.valueOf(size)
        .multiply(BigDecimal.valueOf(demands))
        .round(new MathContext(13))
        .setScale(0, RoundingMode.CEILING)
        .longValue();
  }
}
