package org.divcase.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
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

  /** Opens CSV, TSV or the first sheet of a workbook that has a known header. */
  static Rows open(Path file, Predicate<String> knownHeader, Consumer<String> warnings)
      throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(8192);
    }
    if (!OfficeZip.isZip(start)) {
      return new TextRows(file, start, knownHeader, warnings);
    }
    List<Sheet> sheets =
        Workbooks.read(file, warnings).stream()
            .filter(sheet -> sheet.header(knownHeader).isPresent())
            .toList();
    if (sheets.size() > 1) {
      throw new BadInputException(
          file.toString(),
          "several of its sheets hold such a table; save each as a file of its own");
    }
    return new SheetRows(
        sheets.isEmpty()
            ? new Sheet(file.toString(), List.of(), Sheet.Origin.WORKBOOK)
            : sheets.get(0));
  }
}
