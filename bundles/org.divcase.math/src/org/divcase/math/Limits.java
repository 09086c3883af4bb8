package org.divcase.math;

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

  public boolean isExact() {
    return min == max;
  }
}
