package org.divcase.math.internal;

import java.math.BigDecimal;
import java.util.List;

/** An optimum with its primal and dual solutions; each figure is over the positive denominator. */
public record Solution(
    BigDecimal denominator,
    BigDecimal value,
    List<BigDecimal> weights,
    BigDecimal intercept,
    List<BigDecimal> slopes,
    List<Integer> basis) {
  /** One that does not say how it was reached. */
  public Solution(
      BigDecimal denominator,
      BigDecimal value,
      List<BigDecimal> weights,
      BigDecimal intercept,
      List<BigDecimal> slopes) {
    this(denominator, value, weights, intercept, slopes, List.of());
  }
}
