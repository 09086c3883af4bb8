package org.divcase.plc.matrix;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellReference;
import org.divcase.tables.Sheet;

/**
 * A sheet as a matrix sees it: a merged cell stands in each of its columns.
 *
 * @param rows those that are not empty, and their cells that are not, each counted from 0
 */
record Page(Sheet sheet, NavigableMap<Integer, NavigableMap<Integer, Entry>> rows) {
  /**
   * What one cell shows.
   *
   * @param struck whether all its text is struck through
   * @param column where it starts, which is further left if it is merged
   */
  record Entry(String text, boolean struck, int column) {}

  static Page of(Sheet sheet) {
    NavigableMap<Integer, NavigableMap<Integer, Entry>> rows = new TreeMap<>();
    for (Sheet.Row row : sheet.rows()) {
      for (int i = 0; i < row.cells().size(); i++) {
        Sheet.Cell cell = row.cell(i);
        Entry entry =
            new Entry(cell.text().replaceAll("[\\s\\p{Cc}]+", " ").strip(), cell.struck(), i);

        for (int at = i; at < i + cell.width() && !entry.text().isEmpty(); at++) {
          rows.computeIfAbsent(row.number() - 1, key -> new TreeMap<>()).putIfAbsent(at, entry);
        }
      }
    }
    return new Page(sheet, rows);
  }

  /** The same with these columns empty. */
  Page without(List<Integer> columns) {
    Page page = of(sheet);
    page.rows.values().forEach(row -> columns.forEach(row::remove));
    page.rows.values().removeIf(NavigableMap::isEmpty);
    return page;
  }

  /** A cell's address, such as "D5". */
  static String address(int row, int column) {
    return letter(column) + (row + 1);
  }

  static String letter(int column) {
    return CellReference.convertNumToColString(column);
  }

  NavigableMap<Integer, Entry> row(int number) {
    return rows.getOrDefault(number, Collections.emptyNavigableMap());
  }
}
