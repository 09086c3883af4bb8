package org.divcase.math.internal;

import java.math.BigDecimal;
import java.util.List;

/** An optimum with its primal and dual solutions; each figure is over the positive denominator. */
public record Solution(
    BigDecimal denominator,
    BigDecimal value,
    List<BigDecimal> weights,
    BigDecimal intercept,
    List<BigDecimal> slopes) {}
