package org.divcase.analysis.exhibit;

/**
 * A chart's axis.
 *
 * @param label what it shows
 * @param logarithmic whether it is; values of 0 or less are then left out
 */
public record Axis(String label, boolean logarithmic) {
  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  public static Axis log(String label) {
    return new Axis(label, true);
  }
}
