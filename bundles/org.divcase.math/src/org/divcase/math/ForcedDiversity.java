package org.divcase.math;

import java.math.BigDecimal;
import java.util.List;

/**
 * The worst-case chance of a faulty pair with and without forced diversity (Popov, Povyakalo,
 * Stankovic and Strigini 2014, eq. 4 to 8). Either process may be the better one.
 *
 * @param qA the chance that process A delivers a faulty version, or one over a required pfd
 * @param qB the same for process B
 * @param qFree the same for a version whose developers choose their process freely
 */
public record ForcedDiversity(double qA, double qB, double qFree) {
  public ForcedDiversity {
    Probabilities.require("qA", qA);
    Probabilities.require("qB", qB);
    Probabilities.require("q under free choice", qFree);
  }

  /** Two processes, of which free developers choose A with probability α. */
  public static ForcedDiversity ofTwo(double qA, double qB, double alpha) {
    BigDecimal rest =
        BigDecimal.ONE.subtract(Probabilities.decimal(Probabilities.require("α", alpha)));
    return new ForcedDiversity(
        qA, qB, freeChoice(List.of(qA, qB), List.of(alpha, rest.doubleValue())));
  }

  /** Σ share·q over any number of processes, with the shares scaled to sum to 1. */
  public static double freeChoice(List<Double> q, List<Double> shares) {
    if (q.size() != shares.size() || shares.stream().noneMatch(share -> share > 0)) {
      throw new IllegalArgumentException("each process needs a share, and one must be above 0");
    }
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < q.size(); i++) {
      BigDecimal share = Probabilities.decimal(Probabilities.require("a share", shares.get(i)));
      sum = sum.add(share.multiply(Probabilities.decimal(Probabilities.require("q", q.get(i)))));
      total = total.add(share);
    }
    return Probabilities.quotient(sum, total);
  }

  /** qA·qB. */
  public double forced() {
    return product(qA, qB).doubleValue();
  }

  /** (Σ share·q)². */
  public double unforced() {
    return product(qFree, qFree).doubleValue();
  }

  /** Unforced over forced: above 1, forcing is better. It is 1 where both are 0. */
  public double advantage() {
    if (qA == 0 || qB == 0) {
      return qFree == 0 ? 1 : Double.POSITIVE_INFINITY;
    }
    return Probabilities.quotient(product(qFree, qFree), product(qA, qB));
  }

  /** The share of A at which forcing gains nothing (eq. 8); a half where both q are 0. */
  public double breakEvenShare() {
    return qA == qB ? 0.5 : Math.sqrt(qB) / (Math.sqrt(qA) + Math.sqrt(qB));
  }

  private static BigDecimal product(double a, double b) {
    return Probabilities.decimal(a).multiply(Probabilities.decimal(b));
  }
}
