package org.divcase.math.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Checks a solution in exact arithmetic, sharing no code with the solver and ignoring the gains
 * that it was given. The witness shows that the value is reached, the certificate that it cannot be
 * passed.
 */
public final class ProofCheck {
  private ProofCheck() {}

  /**
   * Throws unless the solution is the greatest mean of g, or of −g where {@code greatest} is false.
   *
   * @param fatal how many trains must fail for the system to fail
   */
  public static void verify(Programme programme, Solution solution, int fatal, boolean greatest) {
    BigDecimal unit = solution.denominator();
    require(unit.signum() > 0, "its denominator is not positive");
    BigDecimal[] means = new BigDecimal[programme.means().size()];
    Arrays.fill(means, BigDecimal.ZERO);
    BigDecimal total = BigDecimal.ZERO;
    BigDecimal reached = BigDecimal.ZERO;
    BigDecimal ceiling = solution.intercept();
    for (int j = 0; j < programme.columns().size(); j++) {
      Programme.Column demand = programme.columns().get(j);
      BigDecimal p = solution.weights().get(j);
      BigDecimal failure = atLeast(fatal, demand.theta());
      BigDecimal g = greatest ? failure : failure.negate();
      require(within(p, demand.weight(), unit), "the witness breaks a demand's limits");
      total = total.add(p);
      reached = reached.add(g.multiply(p));
      BigDecimal excess = g.multiply(unit).subtract(solution.intercept());
      for (int i = 0; i < means.length; i++) {
        means[i] = means[i].add(demand.theta().get(i).multiply(p));
        excess = excess.subtract(solution.slopes().get(i).multiply(demand.theta().get(i)));
      }
      ceiling = ceiling.add(most(excess, demand.weight()));
    }
    for (int i = 0; i < means.length; i++) {
      require(within(means[i], programme.means().get(i), unit), "the witness misses a pfd1");
      ceiling = ceiling.add(most(solution.slopes().get(i), programme.means().get(i)));
    }
    require(total.compareTo(unit) == 0, "the witness does not sum to 1");
    require(reached.compareTo(solution.value()) == 0, "the witness does not reach it");
    require(ceiling.compareTo(solution.value()) == 0, "the certificate does not prove it");
  }

  /** The chance of k or more failures, by inclusion and exclusion over the symmetric sums of θ. */
  private static BigDecimal atLeast(int k, List<BigDecimal> theta) {
    BigDecimal[] sums = new BigDecimal[theta.size() + 1];
    Arrays.fill(sums, BigDecimal.ZERO);
    sums[0] = BigDecimal.ONE;
    for (BigDecimal value : theta) {
      for (int j = theta.size(); j > 0; j--) {
        sums[j] = sums[j].add(sums[j - 1].multiply(value));
      }
    }
    BigDecimal chance = BigDecimal.ZERO;
    long coefficient = 1;
    for (int j = k; j <= theta.size(); j++) {
      chance = chance.add(sums[j].multiply(BigDecimal.valueOf(coefficient)));
      coefficient = -coefficient * j / (j - k + 1);
    }
    return chance;
  }

  private static BigDecimal most(BigDecimal factor, Programme.Span span) {
    return factor.multiply(factor.signum() > 0 ? span.max() : span.min());
  }

  private static boolean within(BigDecimal value, Programme.Span span, BigDecimal unit) {
    return value.compareTo(span.min().multiply(unit)) >= 0
        && value.compareTo(span.max().multiply(unit)) <= 0;
  }

  private static void require(boolean holds, String failure) {
    if (!holds) {
      throw new IllegalStateException("A bound failed its check: " + failure);
    }
  }
}
