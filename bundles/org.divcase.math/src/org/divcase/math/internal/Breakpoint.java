package org.divcase.math.internal;

import java.math.BigInteger;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A variable that could enter the basis, ordered by cost over rate, then by index.
 *
 * @param estimate cost over rate as a double, which settles all but near ties
 */
record Breakpoint(int variable, BigInteger cost, BigInteger rate, double estimate)
    implements Comparable<Breakpoint> {

  static Breakpoint of(int variable, BigInteger cost, BigInteger rate) {
    double estimate = cost.doubleValue() / rate.doubleValue();
    boolean reliable = estimate >= Double.MIN_NORMAL && Double.isFinite(estimate);
    return new Breakpoint(variable, cost, rate, reliable ? estimate : Double.NaN);
  }

  @Override
  @NonNullByDefault({})
  public int compareTo(Breakpoint other) {
    if (Math.abs(estimate - other.estimate) > 1e-12 * estimate) {
      return Double.compare(estimate, other.estimate);
    }
    int exact = cost.multiply(other.rate).compareTo(other.cost.multiply(rate));
    return exact != 0 ? exact : Integer.compare(variable, other.variable);
  }
}
