package org.divcase.analysis.exhibit;

import java.util.List;

/**
 * A value over two coordinates.
 *
 * @param caption what it is
 * @param x what the first coordinate is
 * @param y what the second is
 * @param value what the colour shows
 * @param cells the values
 */
public record HeatMap(Caption caption, String x, String y, String value, List<Cell> cells)
    implements Exhibit {
  public HeatMap(String title, String x, String y, String value, List<Cell> cells) {
    this(Caption.of(title), x, y, value, cells);
  }

  /**
   * The value at one point.
   *
   * @param x the first coordinate
   * @param y the second
   * @param value the value there
   */
  public record Cell(double x, double y, double value) {}
}
