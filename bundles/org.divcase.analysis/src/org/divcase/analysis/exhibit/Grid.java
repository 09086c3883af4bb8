package org.divcase.analysis.exhibit;

import java.util.List;

/**
 * A table of plain text.
 *
 * @param caption what it is
 * @param columns the headers
 * @param rows a cell for each column
 */
public record Grid(Caption caption, List<String> columns, List<List<String>> rows)
    implements Exhibit {
  public Grid(String title, List<String> columns, List<List<String>> rows) {
    this(Caption.of(title), columns, rows);
  }

  public Grid(Caption caption, List<String> columns, List<List<String>> rows) {
    if (rows.stream().anyMatch(row -> row.size() != columns.size())) {
      throw new IllegalArgumentException(
          "each row of '" + caption.title() + "' needs a cell for each column");
    }
    this.caption = caption;
    this.columns = List.copyOf(columns);
    this.rows = rows.stream().map(List::copyOf).toList();
  }
}
