package org.divcase.plc.matrix;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divcase.model.Frequency;
import org.divcase.model.io.BadInputException;
import org.divcase.tables.CellNumbers;
import org.divcase.tables.Sheet;

/**
 * A matrix's column of frequencies.
 *
 * @param row of its header, counted from 0
 * @param unit that its header gives, such as "per hour"; empty where it gives none
 */
record Frequencies(Page page, CellNumbers numbers, int row, int column, String unit) {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)(?:(?:initiating|event|demand|cause)[ _]?){0,2}(?:frequency|freq\\.?)(?: of [a-z ]+?(?=$| ?[(\\[/,]| per ))?(.*)|demand[ _]?rate(.*)");
  private static final Pattern UNIT = Pattern.compile("(?i)|[(\\[/,].*|(?:per|1/|in ).*");

  /** The column whose header stands above this row, if there is one. */
  static Optional<Frequencies> above(Page page, int rows) {
    for (int row : page.rows().headMap(rows).keySet()) {
      for (Map.Entry<Integer, Page.Entry> cell : page.row(row).entrySet()) {
        Matcher header = HEADER.matcher(cell.getValue().text());
        if (header.matches()) {
          String rest = header.group(header.group(1) == null ? 2 : 1).replace('_', ' ').strip();
          if (UNIT.matcher(rest).matches()) {
            String unit =
                rest.replaceAll("[()\\[\\],]", " ")
                    .strip()
                    .replaceFirst("(?i)^(1|[a-z ]*?) ?(/|\\bper\\b)", "/");
            return Optional.of(
                new Frequencies(page, new CellNumbers(page.sheet()), row, cell.getKey(), unit));
          }
        }
      }
    }
    return Optional.empty();
  }

  boolean has(int cause) {
    return page.row(cause).containsKey(column) && page.row(cause).get(column).column() == column;
  }

  /** That of the cause in this row. A bare number has the header's unit. */
  Optional<Frequency> of(int cause) {
    try {
      Page.Entry cell = page.row(cause).get(column);
      String text =
          cell == null ? "" : numbers.frequency(new Sheet.Cell(cell.text(), cell.typed()));
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(Frequency.parse(text.matches("[-+\\d.eE]+") ? text + " " + unit : text));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          page.sheet().place() + ", cell " + Page.address(cause, column),
          String.valueOf(e.getMessage()));
    }
  }
}
