package org.divcase.analysis.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Curves and points over two axes.
 *
 * @param caption what it is
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series what is drawn, in the order of the legend
 */
public record Plot(Caption caption, Axis x, Axis y, List<Series> series) implements Exhibit {
  public Plot(String title, Axis x, Axis y, List<Series> series) {
    this(Caption.of(title), x, y, series);
  }

  /** How a series is drawn. */
  public enum Style {
    LINE,
    STEPS,
    /** A thin grey line, for a target or a comparison. */
    REFERENCE,
    MARKER
  }

  /**
   * One curve or set of points.
   *
   * @param name its entry in the legend
   * @param style how it is drawn
   * @param x the points' horizontal values
   * @param y their vertical values
   */
  public record Series(String name, Style style, List<Double> x, List<Double> y) {
    /** The function at each of these values. */
    public static Series of(
        String name, Style style, List<Double> x, DoubleUnaryOperator function) {
      return new Series(name, style, x, x.stream().map(function::applyAsDouble).toList());
    }

    public static Series marker(String name, double x, double y) {
      return new Series(name, Style.MARKER, List.of(x), List.of(y));
    }
  }

  /** Evenly spaced values from one end to the other, both exactly. */
  public static List<Double> spaced(double from, double to, int steps, boolean logarithmic) {
    List<Double> values = new ArrayList<>(List.of(from));
    for (int i = 1; i < steps; i++) {
      double part = (double) i / steps;
      values.add(
          Math.min(to, logarithmic ? from * Math.pow(to / from, part) : from + (to - from) * part));
    }
    values.add(to);
    return values;
  }
}
