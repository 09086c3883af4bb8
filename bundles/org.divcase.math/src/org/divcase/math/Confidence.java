package org.divcase.math;

import java.util.Collections;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.special.Beta;

/** What may be said with a given confidence. */
public final class Confidence {
  private Confidence() {}

  /** The one-sided Clopper-Pearson upper bound on a probability, after so many failures. */
  public static double upperBound(long failures, long trials, double confidence) {
    requireConfidence(confidence);
    if (failures < 0 || failures > trials || trials < 1) {
      throw new IllegalArgumentException(
          failures + " failures in " + trials + " trials is no result");
    } else if (failures == 0) {
      return -Math.expm1(Math.log1p(-confidence) / trials);
    }
    return failures == trials
        ? 1
        : least(p -> Beta.regularizedBeta(p, failures + 1.0, trials - failures) >= confidence);
  }

  /**
   * The chance that each version needs of being good enough, for the system to be so with this
   * confidence (Popov et al. 2014, section II.D).
   */
  public static double neededPerVersion(Vote vote, double confidence) {
    requireConfidence(confidence);
    return least(
        good ->
            vote.failureProbability(Collections.nCopies(vote.trains(), 1 - good))
                <= 1 - confidence);
  }

  static void requireConfidence(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException(
          "the confidence is " + confidence + ", but must lie between 0 and 1");
    }
  }

  /** The least probability that is enough, from above. */
  private static double least(DoublePredicate enough) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-13 * high) {
      double middle = (low + high) / 2;
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
