package org.divcase.math;

import java.util.List;

/**
 * The least and greatest difficulty θ of a train over all demands (Bishop and Strigini 2014).
 *
 * @param lo θlo
 * @param hi θhi
 */
public record DifficultyRange(double lo, double hi) {
  /** What holds when nothing is known. */
  public static final DifficultyRange UNKNOWN = new DifficultyRange(0, 1);

  public DifficultyRange {
    Probabilities.requireOrdered("θlo", lo, "θhi", hi);
  }

  /** The narrowest range that holds all of these. */
  public static DifficultyRange spanning(List<DifficultyRange> ranges) {
    return new DifficultyRange(
        ranges.stream().mapToDouble(DifficultyRange::lo).min().orElseThrow(),
        ranges.stream().mapToDouble(DifficultyRange::hi).max().orElseThrow());
  }

  /** k = θhi / θlo (eq. 10); infinite where θlo is 0. */
  public double ratio() {
    return lo == 0
        ? Double.POSITIVE_INFINITY
        : Probabilities.quotient(Probabilities.decimal(hi), Probabilities.decimal(lo));
  }

  /** The pfd1 at which a pair can be furthest from independence (eq. 24). */
  public double meanOfGreatestDependency() {
    return hi == 0 ? 0 : 2 * hi * (lo / (hi + lo));
  }
}
