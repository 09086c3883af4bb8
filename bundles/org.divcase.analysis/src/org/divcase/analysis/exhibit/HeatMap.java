package org.divcase.analysis.exhibit;

import java.util.List;

/**
 * A value over two coordinates.
 *
 * @param title the caption
 * @param x what the first coordinate is
 * @param y what the second is
 * @param value what the colour shows
 * @param cells the values
 */
public record HeatMap(String title, String x, String y, String value, List<Cell> cells)
    implements Exhibit {
  /**
   * The value at one point.
   *
   * @param x the first coordinate
   * @param y the second
   * @param value the value there
   */
  public record Cell(double x, double y, double value) {}
}
