package org.divcase.math;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Quantiles of a sum of independent faults' pfds, from its distribution and not from its moments.
 */
final class FaultQuantiles {
  private static final int MOST_ENUMERATED = 20;

  /** Steps of convolution, which decide how fine its grid can be. */
  private static final double WORK = 1.5e8;

  /**
   * A cumulative probability that is short of the confidence by binary noise alone has reached it.
   */
  private static final double NOISE = 2e-15;

  /**
   * Sums less probable than this are not followed. All of them together are far below the noise.
   */
  private static final double NEGLIGIBLE = 1e-30;

  private FaultQuantiles() {}

  static List<FaultModel.Quantile> of(List<FaultModel.Fault> faults, List<Double> confidences) {
    if (faults.size() <= MOST_ENUMERATED) {
      double[][] all = enumerate(faults);
      return confidences.stream()
          .map(c -> new FaultModel.Quantile(Math.min(1, all[0][reached(all[1], c)]), 0))
          .toList();
    }
    double highest = Collections.max(confidences);
    double bins = Math.max(1 << 13, Math.min(1 << 20, WORK / faults.size()));
    double step = ceiling(faults, FaultModel.Fault::pfd, highest) / bins;
    int size = 2 + (int) ceiling(faults, fault -> Math.ceil(fault.pfd() / step), highest);
    double[] up = convolve(faults, fault -> Math.ceil(fault.pfd() / step), size);
    double[] down = convolve(faults, fault -> Math.floor(fault.pfd() / step), size);
    double total = Math.min(1, faults.stream().mapToDouble(FaultModel.Fault::pfd).sum());
    return confidences.stream()
        .map(
            c -> {
              double value = Math.min(total, reached(up, c) * step);
              return new FaultModel.Quantile(value, Math.max(0, value - reached(down, c) * step));
            })
        .toList();
  }

  /** A sum that the quantile cannot exceed, by Cantelli's inequality. */
  private static double ceiling(
      List<FaultModel.Fault> faults, ToDoubleFunction<FaultModel.Fault> size, double confidence) {
    double mean = 0;
    double variance = 0;
    double all = 0;
    for (FaultModel.Fault fault : faults) {
      double q = size.applyAsDouble(fault);
      mean += fault.probability() * q;
      variance += fault.probability() * (1 - fault.probability()) * q * q;
      all += q;
    }
    return Math.min(all, mean + Math.sqrt(variance * confidence / (1 - confidence)));
  }

  /** Every possible sum in ascending order, and its probability. */
  private static double[][] enumerate(List<FaultModel.Fault> faults) {
    double[] sums = {0};
    double[] chances = {1};
    for (FaultModel.Fault fault : faults) {
      int count = sums.length;
      double[] nextSums = new double[2 * count];
      double[] nextChances = new double[2 * count];
      int without = 0;
      int with = 0;
      for (int k = 0; k < 2 * count; k++) {
        boolean absent = without < count && sums[without] <= sums[with] + fault.pfd();
        nextSums[k] = absent ? sums[without] : sums[with] + fault.pfd();
        nextChances[k] =
            absent
                ? chances[without++] * (1 - fault.probability())
                : chances[with++] * fault.probability();
      }
      sums = nextSums;
      chances = nextChances;
    }
    return new double[][] {sums, chances};
  }

  /** The probability of each sum of steps below the size; the last entry takes all the rest. */
  private static double[] convolve(
      List<FaultModel.Fault> faults, ToDoubleFunction<FaultModel.Fault> steps, int size) {
    double[] chances = new double[size + 1];
    double[] shifted = new double[size];
    chances[0] = 1;
    int low = 0;
    int high = 0;
    for (FaultModel.Fault fault : faults) {
      int shift = (int) Math.min(size, steps.applyAsDouble(fault));
      double present = fault.probability();
      int fitting = Math.max(0, Math.min(high + 1, size - shift) - low);
      for (int i = low + fitting; i <= high; i++) {
        chances[size] += chances[i] * present;
      }
      high = Math.min(size - 1, high + shift);
      Arrays.fill(shifted, low, Math.min(size, low + shift), 0);
      System.arraycopy(chances, low, shifted, Math.min(size, low + shift), fitting);
      mix(chances, shifted, present, low, high + 1);
      while (low < high && chances[low] < NEGLIGIBLE) {
        chances[low++] = 0;
      }
      while (high > low && chances[high] < NEGLIGIBLE) {
        chances[size] += chances[high];
        chances[high--] = 0;
      }
    }
    return chances;
  }

  /** One index for both arrays lets the compiler use vector instructions. */
  private static void mix(double[] chances, double[] shifted, double present, int from, int to) {
    double absent = 1 - present;
    for (int i = from; i < to; i++) {
      chances[i] = chances[i] * absent + shifted[i] * present;
    }
  }

  /**
   * The first index with no more than 1 − confidence above it. Summing the tail keeps it accurate.
   */
  private static int reached(double[] chances, double confidence) {
    double tail = 0;
    int index = chances.length - 1;
    while (index > 0 && (tail += chances[index]) <= 1 - confidence + NOISE) {
      index--;
    }
    return index;
  }
}
