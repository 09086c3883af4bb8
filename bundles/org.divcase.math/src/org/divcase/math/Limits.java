package org.divcase.math;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What is known of a probability: that it lies from {@code min} to {@code max}.
 *
 * @param min the least value
 * @param max the greatest value
 */
public record Limits(double min, double max) {
  /** What holds when nothing is known. */
  public static final Limits UNKNOWN = new Limits(0, 1);

  public Limits {
    Probabilities.requireOrdered("the least probability", min, "the greatest", max);
  }

  public static Limits exactly(double probability) {
    return new Limits(probability, probability);
  }

  /**
   * From a value and its limits, each of which may be unknown. The limits win over the value, being
   * the more cautious; one that is not stated is the value, or with no value the end of the scale.
   */
  public static Limits stated(@Nullable Double min, @Nullable Double value, @Nullable Double max) {
    return new Limits(first(min, value, 0), first(max, value, 1));
  }

  private static double first(@Nullable Double limit, @Nullable Double value, double otherwise) {
    return limit != null ? limit : value != null ? value : otherwise;
  }

  public boolean isExact() {
    return min == max;
  }
}
