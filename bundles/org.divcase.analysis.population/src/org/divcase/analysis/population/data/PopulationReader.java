package org.divcase.analysis.population.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.Progress;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.DataRole;
import org.divcase.model.study.Population;
import org.divcase.tables.TotalRows;

/** Reads a population's results, told apart by their headers, and its roster, pairs and weights. */
public final class PopulationReader {
  /** The square of this fits a long, so pairs can be compared in integers. */
  static final long MOST_DEMANDS = 3_000_000_000L;

  private final Population population;
  private final Map<DataRole, Path> files;
  private final Path results;
  private final Progress progress;
  private final Consumer<String> warnings;
  private final Tally tally;
  private final Map<String, String> spellings = new HashMap<>();
  private Versions.Detail detail = Versions.Detail.FAILURE_SETS;
  private boolean failuresOnly;
  private boolean grouped;
  private long demands;

  private PopulationReader(
      Population population,
      Map<DataRole, Path> files,
      Progress progress,
      Consumer<String> warnings) {
    this.population = population;
    this.files = files;
    this.progress = progress;
    this.warnings = warnings;
    results = files.get(DataRole.RESULTS);
    tally = new Tally(results.toString());
  }

  /** The files must include the results. */
  public static Versions read(
      Population population,
      Map<DataRole, Path> files,
      Progress progress,
      Consumer<String> warnings) {
    return new PopulationReader(population, files, progress, warnings).read();
  }

  /** The SHA-256 of a file, or of the names and contents of the reports in a folder. */
  public static String digest(Path path) {
    MessageDigest digest = Fingerprint.sha256();
    try {
      boolean folder = Files.isDirectory(path);
      for (Path file : folder ? JUnitReports.reports(path) : List.of(path)) {
        digest.update(
            (folder ? path.relativize(file).toString().replace('\\', '/') : "")
                .getBytes(StandardCharsets.UTF_8));
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(path, "read", e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private interface TableWork {
    void on(DataTable table) throws IOException;
  }

  private void with(DataRole role, String column, TableWork work) {
    Path file = files.get(role);
    if (file != null) {
      try (DataTable table = DataTable.open(file, column, progress, warnings)) {
        work.on(table);
      } catch (IOException e) {
        throw BadInputException.of(file, "read", e);
      }
    }
  }

  private Versions read() {
    if (Files.isDirectory(results)) {
      try {
        JUnitReports.read(results, tally, progress);
      } catch (IOException e) {
        throw BadInputException.of(results, "read", e);
      }
    } else {
      with(DataRole.RESULTS, "version", this::readResults);
    }
    with(DataRole.ROSTER, "version", this::readRoster);
    settleDemands();
    tally.versionNames().stream()
        .filter(TotalRows::mentionsTotal)
        .findFirst()
        .ifPresent(
            name ->
                warnings.accept(
                    results
                        + ": '"
                        + Labels.excerpt(name)
                        + "' is counted as a version; if it is a total, call it 'Total'"));
    if (population.getGroupBy() != null && !grouped) {
      throw new BadInputException(
          results.toString(),
          "there is no column '"
              + Labels.excerpt(population.getGroupBy())
              + "' to group by; give a roster that has it");
    }
    Map<List<String>, Long> common = new HashMap<>();
    with(DataRole.PAIRS, "version_a", table -> readPairs(table, common));
    List<Double> weights = new ArrayList<>();
    with(DataRole.WEIGHTS, "demand", table -> readWeights(table, weights));
    return new Versions(detail, tally.versions(), demands, tally.demandNames(), weights, common);
  }

  private int groupColumn(DataTable table) {
    return table.column(Objects.requireNonNullElse(population.getGroupBy(), "group"));
  }

  private void readResults(DataTable table) throws IOException {
    int version = table.column("version");
    int group = groupColumn(table);
    int demand = table.column("demand");
    int result = table.column("result");
    if (table.column("failures") >= 0 || table.column("faulty") >= 0) {
      readCounts(table, version, group);
    } else if (demand >= 0) {
      failuresOnly = result < 0;
      table.warnOfOthers(warnings, version, group, demand, result);
      while (table.next()) {
        if (!tally.result(
            table.name(version),
            table.name(demand),
            failuresOnly || table.failed(result, population.getOneMeans()))) {
          throw table.refusal(
              "an earlier row gives the opposite result for this version and demand; keep one");
        }
        noteGroup(table, version, group);
      }
      if (!failuresOnly) {
        tally.requireComplete();
      }
    } else {
      readMatrix(table, version, group);
    }
  }

  private void readMatrix(DataTable table, int version, int group) throws IOException {
    int leading = Math.max(version, group) + 1;
    int last = table.header().size() - 1;
    boolean totalled = last > leading && DataTable.isTotal(table.header().get(last));
    int count = last + (totalled ? 0 : 1) - leading;
    if (leading > (group < 0 ? 1 : 2) || count == 0) {
      throw table.refusal(
          "a matrix has the version first, then its group if any, then a column for each demand");
    }
    for (int i = 0; i < count; i++) {
      if (tally.demand(table.header().get(leading + i)) != i) {
        throw table.refusal(leading + i, "two columns are for this demand; keep one");
      }
    }
    int subtotalled = 0;
    long[] ones = new long[(count + 63) / 64];
    while (table.advance()) {
      BitSet failed;
      if (!totalled && table.digits(leading, ones).isPresent() && !table.isTotal()) {
        failed = BitSet.valueOf(ones);
        if (!table.isFailure(true, population.getOneMeans())) {
          failed.flip(0, count);
        }
      } else {
        table.read();
        if (table.isTotal()) {
          requireColumnTotals(table, leading, count, subtotalled);
          subtotalled = tally.versionNames().size();
          continue;
        }
        failed = new BitSet(count);
        for (int i = 0; i < count; i++) {
          failed.set(i, table.failed(leading + i, population.getOneMeans()));
        }
      }
      if (totalled) {
        table.requireTotal(last, failed.cardinality(), count - failed.cardinality());
      }
      if (!tally.row(table.name(version), failed)) {
        throw table.refusal(
            "an earlier row gives other results for version '"
                + Labels.excerpt(table.name(version))
                + "'; keep one");
      }
      noteGroup(table, version, group);
    }
  }

  /**
   * A total may count the failures or the passes, of all versions or those since the last total.
   */
  private void requireColumnTotals(DataTable table, int leading, int count, int subtotalled) {
    List<Versions.Version> all = tally.versions();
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

  private void readCounts(DataTable table, int version, int group) throws IOException {
    boolean counted = table.column("failures") >= 0;
    int failures = table.column(counted ? "failures" : "faulty");
    int run =
        !counted || population.getDemandCount() != null
            ? table.column("demands")
            : table.require("demands");
    detail = counted ? Versions.Detail.COUNTS : Versions.Detail.FAULTY;
    table.warnOfOthers(warnings, version, group, failures, run);
    while (table.next()) {
      long total =
          !counted ? 1 : run < 0 ? population.getDemandCount().longValue() : table.count(run);
      String word = counted ? "" : table.name(failures).toLowerCase(Locale.ROOT);
      if (!counted && !word.matches("yes|no|true|false|1|0")) {
        throw table.refusal(failures, "give yes or no");
      }
      long failed = counted ? table.count(failures) : word.matches("yes|true|1") ? 1 : 0;
      if (total == 0 || failed > total) {
        throw table.refusal(
            failed + " failures in " + total + " demands is no result; correct one of them");
      } else if (demands != 0 && total != demands) {
        throw table.refusal(
            "it has "
                + total
                + " demands but earlier rows have "
                + demands
                + "; all versions must be run on the same demands");
      } else if (!tally.count(table.name(version), failed)) {
        throw table.refusal("an earlier row gives another count for this version; keep one");
      }
      demands = total;
      noteGroup(table, version, group);
    }
  }

  private void noteGroup(DataTable table, int version, int group) {
    if (group >= 0) {
      grouped = true;
      String spelt =
          spellings.computeIfAbsent(
              table.name(group).toLowerCase(Locale.ROOT), key -> table.name(group));
      if (!spelt.equals(table.name(group))) {
        throw table.refusal(
            group,
            "an earlier row writes this group as '"
                + Labels.excerpt(spelt)
                + "'; write it one way");
      } else if ("all".equals(table.name(group))
          || !tally.group(table.name(version), table.name(group))) {
        throw table.refusal(
            group,
            "a version has one group, and 'all' stands for every version; correct the group");
      }
    }
  }

  private void readRoster(DataTable table) throws IOException {
    int version = table.column("version");
    int group =
        population.getGroupBy() == null || grouped
            ? groupColumn(table)
            : table.require(population.getGroupBy());
    Set<String> unlisted = new LinkedHashSet<>(tally.versionNames());
    while (table.next()) {
      String name = table.name(version);
      if (!failuresOnly && !tally.knows(name)) {
        throw table.refusal(
            "version '"
                + Labels.excerpt(name)
                + "' has no results, and that is not a pass; add them, or take it off the roster");
      }
      tally.version(name);
      unlisted.remove(name);
      noteGroup(table, version, group);
    }
    if (!unlisted.isEmpty()) {
      throw new BadInputException(
          String.valueOf(files.get(DataRole.ROSTER)),
          "version '"
              + Labels.excerpt(unlisted.iterator().next())
              + "' has results but is not on this roster; add it");
    }
  }

  private void settleDemands() {
    long named = tally.demandNames().size();
    Double stated = population.getDemandCount();
    if (failuresOnly && stated == null) {
      throw new BadInputException(
          results.toString(),
          "it lists failures only, so the number of demands run is needed; give --demands, or set 'Demands run' in the study");
    } else if (failuresOnly && !files.containsKey(DataRole.ROSTER)) {
      warnings.accept(
          results
              + ": it lists failures only and there is no roster, so any version that never failed is left out");
    }
    demands =
        failuresOnly && stated != null
            ? Math.max(named, stated.longValue())
            : Math.max(demands, named);
    if (tally.versionNames().isEmpty() || demands == 0) {
      throw new BadInputException(results.toString(), "it holds no results");
    } else if (stated != null
        && detail != Versions.Detail.FAULTY
        && (stated.longValue() != demands || demands > MOST_DEMANDS)) {
      throw new BadInputException(
          results.toString(),
          "it has "
              + demands
              + " demands, but "
              + stated.longValue()
              + " are stated to have been run (at most "
              + MOST_DEMANDS
              + "); correct one of them");
    }
  }

  private void readPairs(DataTable table, Map<List<String>, Long> common) throws IOException {
    if (detail != Versions.Detail.COUNTS) {
      throw table.refusal("pairs go only with counts of failures; leave this file out");
    }
    detail = Versions.Detail.COUNTS_WITH_PAIRS;
    Map<String, Long> failures =
        tally.versions().stream()
            .collect(Collectors.toMap(Versions.Version::name, Versions.Version::failures));
    int[] columns = {
      table.require("version_a"), table.require("version_b"), table.require("common_failures")
    };
    table.warnOfOthers(warnings, columns);
    while (table.next()) {
      List<String> pair = Versions.pair(table.name(columns[0]), table.name(columns[1]));
      if (!failures.keySet().containsAll(pair)) {
        throw table.refusal("it names a version that the counts do not have");
      }
      long both = table.count(columns[2]);
      long most = Math.min(failures.get(pair.get(0)), failures.get(pair.get(1)));
      if (both > most || pair.get(0).equals(pair.get(1)) && both != most) {
        throw table.refusal(
            both
                + " common failures cannot be, as one of the two versions has "
                + most
                + "; correct one of them");
      } else if (common.getOrDefault(pair, both) != both) {
        throw table.refusal("an earlier row gives another count for this pair; keep one");
      }
      common.put(pair, both);
    }
    // Only versions that fail more than half of the demands are sure to fail some together.
    failures.keySet().stream()
        .filter(a -> 2 * failures.get(a) > demands)
        .forEach(
            a ->
                failures.forEach(
                    (b, count) -> {
                      if (!a.equals(b)
                          && common.getOrDefault(Versions.pair(a, b), 0L)
                              < failures.get(a) + count - demands) {
                        throw new BadInputException(
                            String.valueOf(files.get(DataRole.PAIRS)),
                            "'"
                                + a
                                + "' and '"
                                + b
                                + "' must have more common failures, given their counts");
                      }
                    }));
  }

  private void readWeights(DataTable table, List<Double> weights) throws IOException {
    if (detail != Versions.Detail.FAILURE_SETS) {
      throw table.refusal(
          "weights need the result of each demand, not counts; leave this file out");
    }
    int[] columns = {table.column("demand"), table.require("weight")};
    Map<String, Double> given = new LinkedHashMap<>();
    while (table.next()) {
      double weight = table.number(columns[1]);
      if (weight < 0 || given.put(table.name(columns[0]), weight) != null) {
        throw table.refusal("each demand has one weight, of 0 or more");
      }
    }
    double total = given.values().stream().mapToDouble(weight -> weight).sum();
    if (given.size() != demands
        || !given.keySet().containsAll(tally.demandNames())
        || !(total > 0 && Double.isFinite(total))) {
      throw new BadInputException(
          String.valueOf(files.get(DataRole.WEIGHTS)),
          "it must weigh each of the "
              + demands
              + " demands that were run, and no other, and not all with 0");
    }
    tally.demandNames().forEach(name -> weights.add(given.get(name) / total));
  }
}
