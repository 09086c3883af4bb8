package org.divcase.tables;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.SafeFiles;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Element;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.Study;

/**
 * A study's judgements, tests and records as CSV tables, with their seals and designs. A study that
 * is built afresh from its tables and these is judged as it was, and no more.
 */
public final class ReviewTables {
  private ReviewTables() {}

  /** The text of each table that has anything to say, by its file's name. */
  public static Map<String, String> of(Study study) {
    Map<String, String> tables = new LinkedHashMap<>();
    List<ExperienceRecord> records =
        study.getSystems().stream().flatMap(system -> system.getRecords().stream()).toList();
    if (!study.getAssumptions().isEmpty()) {
      tables.put(
          "judgements.csv",
          text(TableKind.ASSUMPTIONS, study.getAssumptions(), TableKind.ASSUMPTIONS.columns()));
    }
    if (study.getSystems().stream()
        .anyMatch(system -> system.getTestsPassed() != null || system.getTestsFailed() != null)) {
      tables.put(
          "tests.csv",
          text(
              TableKind.SYSTEMS,
              study.getSystems(),
              List.of("system", "tests_passed", "tests_failed", "tests_design")));
    }
    if (!records.isEmpty()) {
      tables.put(
          "records.csv", text(TableKind.EXPERIENCE, records, TableKind.EXPERIENCE.columns()));
    }
    return tables;
  }

  private static String text(TableKind kind, List<? extends Element> rows, List<String> wanted) {
    List<String> columns = wanted.stream().filter(column -> !"source".equals(column)).toList();
    StringBuilder text = new StringBuilder(String.join(",", columns)).append('\n');
    for (Element row : rows) {
      Object[] cells = columns.stream().map(column -> asText(cell(kind, row, column))).toArray();
      text.append(CSVFormat.DEFAULT.format(cells)).append('\n');
    }
    return text.toString();
  }

  private static String cell(TableKind kind, Element row, String column) {
    if (column.equals(kind.nameColumn())) {
      return Labels.name(row);
    }
    return switch (column) {
      case "system", "description" ->
          Fields.format(row, row.eClass().getEStructuralFeature(column));
      case SealCells.SEAL -> SealCells.seal((Assumption) row);
      case SealCells.INPUTS -> SealCells.inputs((Assumption) row);
      default -> Fields.format(row, kind.feature(column));
    };
  }

  /** A space keeps a spreadsheet from taking text for a formula, and an import drops it. */
  private static String asText(String cell) {
    return cell.matches("(?s)[=+@-].*") ? " " + cell : cell;
  }

  /**
   * Refuses to replace a table of the user's own, which starts with another header.
   *
   * @throws BadInputException before anything is written
   */
  public static void requireOwn(Path file, String text) {
    if (Files.exists(file)
        && !new String(SafeFiles.read(file, 100), StandardCharsets.UTF_8)
            .lines()
            .findFirst()
            .equals(text.lines().findFirst())) {
      throw new BadInputException(
          file.toString(),
          "this is another table, and would be overwritten; rename it, or write to another folder");
    }
  }
}
