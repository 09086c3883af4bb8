package org.divcase.analysis.population.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.divcase.analysis.Progress;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.DataRole;
import org.divcase.model.study.Population;
import org.divcase.tables.ColumnNames;
import org.divcase.tables.Rows;
import org.divcase.tables.TotalRows;

/**
 * Hands each of a population's files to the reader of its form, and puts together what they say.
 */
public final class PopulationReader {
  private static final int TITLE_ROWS = 30;

  private final Population population;
  private final Map<DataRole, Path> files;
  private final Path resultsFile;
  private final Progress progress;
  private final Consumer<String> warnings;
  private final Tally tally;
  private final Groups groups;
  private final ColumnNames names;

  private PopulationReader(
      Population population,
      Map<DataRole, Path> files,
      Progress progress,
      Consumer<String> warnings,
      Consumer<BitSet> rows) {
    this.population = population;
    this.files = files;
    this.progress = progress;
    this.warnings = warnings;
    resultsFile = files.get(DataRole.RESULTS);
    tally = new Tally(resultsFile.toString(), rows);
    groups = new Groups(population.getGroupBy(), tally);
    names = Header.names(population.getColumnNames());
  }

  /**
   * The files must include the results. It hands over each row of a matrix once, as soon as it is
   * read: the demands that it fails, which never change.
   */
  public static Versions read(
      Population population,
      Map<DataRole, Path> files,
      Progress progress,
      Consumer<String> warnings,
      Consumer<BitSet> rows) {
    return new PopulationReader(population, files, progress, warnings, rows).read();
  }

  /** The SHA-256 of a file, or of the names and contents of the reports in a folder. */
  public static String digest(Path path) {
    return FileDigest.of(path);
  }

  private Versions read() {
    Results results =
        Files.isDirectory(resultsFile)
            ? readReports()
            : readTable(DataRole.RESULTS, "version", this::readResults);
    if (files.containsKey(DataRole.ROSTER)) {
      readTable(
          DataRole.ROSTER,
          "version",
          table -> {
            RosterReader.read(table, results, tally, groups);
            return results;
          });
    }
    if (!files.containsKey(DataRole.PAIRS) && !files.containsKey(DataRole.WEIGHTS)) {
      // A misspelt header is the cause of what would be refused next.
      names.requireFound();
    }
    long demands = demandsRun(results);
    warnOfTotals();
    requireGroups();
    Path pairs = files.get(DataRole.PAIRS);
    Map<List<String>, Long> common =
        pairs == null
            ? Map.of()
            : readTable(
                DataRole.PAIRS,
                "version_a",
                table -> PairsReader.read(table, results, tally, warnings));
    Path profile = files.get(DataRole.WEIGHTS);
    List<Double> weights =
        profile == null
            ? List.of()
            : readTable(
                DataRole.WEIGHTS,
                "demand",
                table -> WeightsReader.read(table, results, tally, demands));
    names.requireFound();
    return new Versions(
        pairs == null ? results.detail() : Versions.Detail.COUNTS_WITH_PAIRS,
        tally.versions(),
        demands,
        tally.demandNames(),
        weights,
        common);
  }

  private interface TableReader<T> {
    T read(DataTable table) throws IOException;
  }

  private <T> T readTable(DataRole role, String column, TableReader<T> reader) {
    Path file = files.get(role);
    Optional<String> sheet = role == DataRole.RESULTS ? sheet() : Optional.empty();
    Predicate<List<String>> isHeader =
        row -> {
          Header header = new Header(row, names);
          return header.column(column) >= 0
              || role == DataRole.RESULTS
                  && header.column("class") >= 0
                  && header.column("count") >= 0;
        };
    try (Rows rows =
        sheet.isEmpty() && JsonRows.holdsJson(file)
            ? JsonRows.open(file, progress)
            : Rows.open(file, sheet, key -> Header.isKnown(key, names), isHeader, warnings)) {
      for (int i = 0; i < TITLE_ROWS && rows.next(); i++) {
        List<String> cells = rows.cells();
        if (isHeader.test(cells)) {
          DataTable table = new DataTable(rows, new Header(cells, names), column, progress, file);
          T read = reader.read(table);
          table.warnOfDates(warnings);
          return read;
        }
      }
      if (file.toString().matches("(?is).*\\.xml")) {
        throw new BadInputException(
            file.toString(),
            "one XML file is not a table; for JUnit reports, give the folder that has a folder of reports for each version");
      }
      throw new BadInputException(
          file + sheet.map(name -> ", sheet '" + name + "'").orElse(""),
          "the file has no header row with a column '"
              + column
              + "'; add one, or name its header with --column "
              + column
              + "=HEADER");
    } catch (IOException e) {
      throw BadInputException.of(file, "read", e);
    }
  }

  private Optional<String> sheet() {
    return Optional.ofNullable(population.getSheet()).filter(name -> !name.isBlank());
  }

  private Results readReports() {
    if (sheet().isPresent()) {
      throw new BadInputException(
          resultsFile.toString(),
          "it is a folder, and only a workbook has sheets; leave the sheet out");
    }
    try {
      JUnitReports.read(resultsFile, tally, progress, warnings);
      return Results.COMPLETE;
    } catch (IOException e) {
      throw BadInputException.of(resultsFile, "read", e);
    }
  }

  /** The forms are told apart by their headers. */
  private Results readResults(DataTable table) throws IOException {
    Outcomes outcomes = new Outcomes(table, population.getOneMeans());
    if (CountsReader.fits(table)) {
      return CountsReader.read(table, population, tally, groups, warnings);
    } else if (table.column("demand") >= 0 && !table.listsClasses()) {
      return ResultListReader.read(table, outcomes, tally, groups, warnings);
    }
    return MatrixReader.read(table, outcomes, tally, groups, warnings);
  }

  /** How many demands were run, on which the results and the study must agree. */
  private long demandsRun(Results results) {
    long named = tally.demandNames().size();
    Double stated = population.getDemandCount();
    if (results.failuresOnly() && stated == null) {
      throw new BadInputException(
          resultsFile.toString(),
          "the file lists failures only, so the number of demands that were run is needed; use --demands, or set 'Demands run' in the study. If one of its columns holds the results, name it with --column result=HEADER");
    } else if (results.failuresOnly() && !files.containsKey(DataRole.ROSTER)) {
      warnings.accept(
          resultsFile
              + ": the file lists failures only and there is no roster, so any version that never failed is left out");
    }
    long demands =
        results.failuresOnly() && stated != null
            ? Math.max(named, stated.longValue())
            : Math.max(results.countedDemands(), named);
    if (tally.versions().isEmpty() || demands == 0) {
      throw new BadInputException(resultsFile.toString(), "there are no results in it");
    } else if (demands > Tally.MOST_DEMANDS) {
      throw new BadInputException(
          resultsFile.toString(),
          "the number of demands run cannot be more than " + Tally.MOST_DEMANDS + "; correct it");
    } else if (stated != null
        && results.detail() != Versions.Detail.FAULTY
        && stated.longValue() != demands) {
      throw new BadInputException(
          resultsFile.toString(),
          "the results have "
              + demands
              + " demands, but the stated number of demands run is "
              + stated.longValue()
              + "; correct one of the two");
    }
    return demands;
  }

  private void warnOfTotals() {
    tally.versionNames().stream()
        .filter(TotalRows::mentionsTotal)
        .findFirst()
        .ifPresent(
            name ->
                warnings.accept(
                    resultsFile
                        + ": "
                        + Labels.quoted(name)
                        + " is counted as a version; if it is a total, rename it to 'Total'"));
  }

  private void requireGroups() {
    Optional<String> missing = groups.missingColumn();
    if (missing.isPresent()) {
      throw new BadInputException(
          resultsFile.toString(),
          "there is no column "
              + Labels.quoted(missing.get())
              + " to group by; add the column, or add a roster that has it");
    }
  }
}
