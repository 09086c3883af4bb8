package org.divcase.math;

import java.math.BigDecimal;

/** The allowance for causes that defeat all trains at once, such as a shared specification. */
public final class CommonCause {
  private CommonCause() {}

  /** c + (1 − c)·B, in decimal arithmetic, so that a claim that equals its target meets it. */
  public static double claim(double allowance, double bound) {
    BigDecimal c = Probabilities.decimal(Probabilities.require("the allowance", allowance));
    BigDecimal b = Probabilities.decimal(Probabilities.require("the bound", bound));
    return c.add(BigDecimal.ONE.subtract(c).multiply(b)).doubleValue();
  }
}
