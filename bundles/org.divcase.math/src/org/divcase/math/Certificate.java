package org.divcase.math;

import java.util.List;

/**
 * A linear function of the trains' difficulties, which shows that no profile beats a bound.
 *
 * <p>For an upper bound over ranges, it lies above g at every corner, so its value at the trains'
 * means is above E[g]. Over demands with limited probabilities, the bound is that value plus, for
 * each demand, the excess of g over the function times the limit that makes the product greatest.
 * For a lower bound, read "below" and "least".
 *
 * @param intercept the constant term
 * @param slopes the factor of each train's θ
 */
public record Certificate(double intercept, List<Double> slopes) {
  public Certificate(double intercept, List<Double> slopes) {
    this.intercept = intercept;
    this.slopes = List.copyOf(slopes);
  }
}
