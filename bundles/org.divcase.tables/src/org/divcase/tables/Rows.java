package org.divcase.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.divcase.model.io.BadInputException;

/** The rows of a table one at a time, for files that are too large to hold. */
public interface Rows extends Closeable {
  /** Moves to the next row that is not empty; false at the end. */
  boolean next() throws IOException;

  /** The row's cells, trimmed. */
  List<String> cells();

  /** Whether a row ends at its last cell that is not empty, so that a short one is not damaged. */
  default boolean omitsEmptyEnds() {
    return false;
  }

  /** How its numbers are written. */
  default CellNumbers numbers() {
    return CellNumbers.DECIMAL_POINT;
  }

  /** The file and the row. */
  String place();

  /** How much has been read, from 0 to 1. */
  double done();

  /**
   * A quick way through a row whose cells, after the first few, are exactly {@code count} bare
   * digits 0 or 1: sets a bit for each 1, and gives the first cells. Empty for any other row.
   */
  default Optional<List<String>> digits(int leading, int count, long[] bits) {
    return Optional.empty();
  }

  /** The warning to give if this cell of a worksheet should hold a name, but is a date. */
  default Optional<String> dateWarning(int column) {
    return Optional.empty();
  }

  /** Opens CSV, TSV or the one sheet of a workbook that has a known header. */
  static Rows open(Path file, Predicate<String> knownHeader, Consumer<String> warnings)
      throws IOException {
    return open(
        file,
        Optional.empty(),
        knownHeader,
        row -> row.stream().map(Sheet::headerKey).anyMatch(knownHeader),
        warnings);
  }

  /**
   * Opens CSV, TSV or one sheet of a workbook.
   *
   * @param sheet its name, if the user has chosen one
   * @param isHeader whether a row is the header of the table that is wanted
   */
  static Rows open(
      Path file,
      Optional<String> sheet,
      Predicate<String> knownHeader,
      Predicate<List<String>> isHeader,
      Consumer<String> warnings)
      throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(8192);
    }
    SheetChoice choice = new SheetChoice(sheet.stream().toList());
    boolean workbook = OfficeZip.isZip(start);
    List<Sheet> all = workbook ? Workbooks.read(file, choice, warnings) : List.of();
    choice.requireFound();
    if (!workbook) {
      return TextRows.open(file, start, knownHeader, warnings);
    }
    List<Sheet> fitting = new ArrayList<>();
    for (Sheet each : all) {
      if (each.rows().stream()
          .limit(Sheet.HEADER_SEARCH)
          .map(Sheet.Row::texts)
          .anyMatch(isHeader)) {
        fitting.add(each);
      } else if (!each.rows().isEmpty()) {
        warnings.accept(
            each.place() + ": it has no header of the table that is needed, so it was not read");
      }
    }
    if (fitting.size() > 1) {
      throw new BadInputException(
          file.toString(),
          "the sheets "
              + SheetChoice.quoted(fitting.stream().map(Sheet::name).toList(), ", ")
              + " each hold such a table; choose the sheet of results"
              + Setting.SHEETS
              + " or set 'Sheet' in the study, and save any other table as a file of its own");
    }
    fitting.forEach(each -> each.warnings().forEach(warnings));
    return new SheetRows(
        fitting.isEmpty()
            ? new Sheet(file.toString(), List.of(), Sheet.Origin.WORKBOOK)
            : fitting.get(0));
  }
}
