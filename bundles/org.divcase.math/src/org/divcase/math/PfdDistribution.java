package org.divcase.math;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The pfd that a development process delivers, as weights on distinct values (Popov, Povyakalo,
 * Stankovic and Strigini 2014, section II).
 */
public final class PfdDistribution {
  private final double[] values;
  private final double[] weights;

  private PfdDistribution(double[] values, double[] weights) {
    this.values = values;
    this.weights = weights;
  }

  /** From each pfd and its weight; the weights are scaled to sum to 1. */
  public static PfdDistribution of(Map<Double, Double> weightOfPfd) {
    double total = weightOfPfd.values().stream().mapToDouble(weight -> weight).sum();
    if (!(total > 0) || weightOfPfd.values().stream().anyMatch(weight -> weight < 0)) {
      throw new IllegalArgumentException("no weight may be negative, and one must be above 0");
    }
    double[] values =
        weightOfPfd.keySet().stream()
            .filter(pfd -> weightOfPfd.get(pfd) > 0)
            .mapToDouble(pfd -> Probabilities.require("a pfd", pfd))
            .sorted()
            .toArray();
    return new PfdDistribution(
        values, DoubleStream.of(values).map(pfd -> weightOfPfd.get(pfd) / total).toArray());
  }

  /** The values that have weight, in ascending order. */
  public List<Double> values() {
    return DoubleStream.of(values).boxed().toList();
  }

  public double mean() {
    return expected(pfd -> pfd);
  }

  /** The chance of a pfd above the required one. */
  public double chanceAbove(double required) {
    return expected(pfd -> pfd > required ? 1 : 0);
  }

  /** Eq. 2: the chance of any failure in this many demands, which may be infinite. */
  public double risk(double demands) {
    return expected(pfd -> risk(pfd, demands));
  }

  /** The risk if every version had the mean pfd, which is never lower. */
  public double pessimisticRisk(double demands) {
    return risk(mean(), demands);
  }

  /** The same weights on other values, such as confidence bounds. */
  public PfdDistribution map(DoubleUnaryOperator change) {
    Map<Double, Double> changed = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      changed.merge(change.applyAsDouble(values[i]), weights[i], Double::sum);
    }
    return of(changed);
  }

  /** Eq. 3: the worst that a pair can be, which is the better of its two versions. */
  public PfdDistribution worstPairWith(PfdDistribution other) {
    Map<Double, Double> pair = new HashMap<>();
    addWhereBetter(other, true, pair);
    other.addWhereBetter(this, false, pair);
    return of(pair);
  }

  private void addWhereBetter(PfdDistribution other, boolean winsTies, Map<Double, Double> pair) {
    double otherIsWorse = 0;
    int j = other.values.length - 1;
    for (int i = values.length - 1; i >= 0; i--) {
      while (j >= 0 && (winsTies ? other.values[j] >= values[i] : other.values[j] > values[i])) {
        otherIsWorse += other.weights[j--];
      }
      pair.merge(values[i], weights[i] * otherIsWorse, Double::sum);
    }
  }

  private static double risk(double pfd, double demands) {
    if (!(demands > 0)) {
      throw new IllegalArgumentException("the number of demands must be above 0");
    }
    return pfd == 0 ? 0 : -Math.expm1(demands * Math.log1p(-pfd));
  }

  private double expected(DoubleUnaryOperator function) {
    return Math.min(
        1,
        IntStream.range(0, values.length)
            .mapToDouble(i -> weights[i] * function.applyAsDouble(values[i]))
            .sum());
  }
}
