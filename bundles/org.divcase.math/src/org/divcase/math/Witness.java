package org.divcase.math;

import java.util.List;

/**
 * A demand profile that reaches a bound, which shows that the bound cannot be improved.
 *
 * @param points the demands of the profile that have a probability above 0
 */
public record Witness(List<Point> points) {
  public Witness(List<Point> points) {
    this.points = List.copyOf(points);
  }

  /**
   * One demand of the profile.
   *
   * @param index its place among the listed demands; for ranges, bit i says train i is at θhi
   * @param probability its share of all demands
   * @param theta its difficulty for each train
   */
  public record Point(int index, double probability, List<Double> theta) {
    public Point(int index, double probability, List<Double> theta) {
      this.index = index;
      this.probability = Probabilities.require("a witness's probability", probability);
      this.theta = List.copyOf(theta);
    }
  }
}
