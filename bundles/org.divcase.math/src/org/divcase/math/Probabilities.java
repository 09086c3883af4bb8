package org.divcase.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Argument checks and decimal arithmetic shared by this package. */
final class Probabilities {
  /** Enough digits that the conversion to double is the only rounding that shows. */
  static final MathContext PRECISION = new MathContext(40);

  private Probabilities() {}

  static double require(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException(name + " is " + value + ", outside 0 to 1");
    }
    return value;
  }

  static void requireOrdered(String lowName, double low, String highName, double high) {
    if (require(lowName, low) > require(highName, high)) {
      throw new IllegalArgumentException(
          lowName + " (" + low + ") is above " + highName + " (" + high + ")");
    }
  }

  /** The decimal that a person means by this double: 0.1 is one tenth. */
  static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros();
  }

  static List<BigDecimal> decimals(List<Double> values) {
    return values.stream().map(Probabilities::decimal).toList();
  }

  static double quotient(BigDecimal numerator, BigDecimal denominator) {
    return numerator.divide(denominator, PRECISION).doubleValue();
  }
}
