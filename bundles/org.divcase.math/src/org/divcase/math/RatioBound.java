package org.divcase.math;

/**
 * The 1oo2 bound from the ratio k = θhi/θlo alone (Bishop and Strigini 2014, eq. 11 to 13).
 *
 * <p>The paper bounds E[θ²] for one difficulty function. For two, each with a ratio of at most k,
 * the Cauchy-Schwarz inequality gives E[θA·θB] ≤ √(E[θA²]·E[θB²]).
 */
public final class RatioBound {
  private RatioBound() {}

  /** √(b(mA)·b(mB)). */
  public static double of(double ratio, double meanA, double meanB) {
    return Math.sqrt(ofEqualMeans(ratio, meanA)) * Math.sqrt(ofEqualMeans(ratio, meanB));
  }

  /** b(m): eq. 11 while θhi can stay below 1 (eq. 12), then eq. 13. */
  public static double ofEqualMeans(double ratio, double mean) {
    Probabilities.require("pfd1", mean);
    if (!(ratio >= 1) || Double.isInfinite(ratio)) {
      throw new IllegalArgumentException("k is " + ratio + ", but must be finite and at least 1");
    }
    return mean <= 2 / (ratio + 1)
        ? (ratio + 2 + 1 / ratio) / 4 * mean * mean
        : mean - (1 - mean) / ratio;
  }
}
