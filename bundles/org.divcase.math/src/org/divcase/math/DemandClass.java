package org.divcase.math;

import java.util.List;

/**
 * One kind of demand.
 *
 * @param theta its difficulty for each train
 * @param probability what is known of its share of all demands
 */
public record DemandClass(List<Double> theta, Limits probability) {
  public DemandClass(List<Double> theta, Limits probability) {
    theta.forEach(value -> Probabilities.require("θ", value));
    this.theta = List.copyOf(theta);
    this.probability = probability;
  }
}
