package org.divcase.math;

import java.util.List;

/**
 * The fault-creation model of Popov and Strigini 2001: each possible fault is present
 * independently, and their failure regions do not overlap, so that their pfds add.
 *
 * @param faults the possible faults, whose pfds sum to at most 1
 */
public record FaultModel(List<Fault> faults) {
  /**
   * One possible fault.
   *
   * @param probability the chance that it is present
   * @param pfd what it adds to the pfd
   */
  public record Fault(double probability, double pfd) {
    public Fault {
      Probabilities.require("a fault's probability", probability);
      Probabilities.require("a fault's pfd", pfd);
    }

    /** The fault in both versions of a pair, where the other has it with this probability. */
    public Fault sharedWith(double other) {
      return new Fault(
          Probabilities.decimal(probability).multiply(Probabilities.decimal(other)).doubleValue(),
          pfd);
    }
  }

  /**
   * A quantile of the pfd.
   *
   * @param value never below the true one
   * @param error the most by which it may be above; 0 where it is exact
   */
  public record Quantile(double value, double error) {}

  public FaultModel(List<Fault> faults) {
    if (faults.stream().mapToDouble(Fault::pfd).sum() > 1 + 1e-9) {
      throw new IllegalArgumentException("the faults' pfds sum to more than 1");
    }
    this.faults = List.copyOf(faults);
  }

  /** The faults that two independent versions from this process share. */
  public FaultModel pair() {
    return new FaultModel(
        faults.stream().map(fault -> fault.sharedWith(fault.probability())).toList());
  }

  /** Σ p·q. */
  public double mean() {
    return Math.min(
        1, faults.stream().mapToDouble(fault -> fault.probability() * fault.pfd()).sum());
  }

  /** √Σ p(1−p)q². */
  public double standardDeviation() {
    return Math.sqrt(
        faults.stream()
            .mapToDouble(f -> f.probability() * (1 - f.probability()) * f.pfd() * f.pfd())
            .sum());
  }

  /** 1 − Π(1−p). */
  public double faulty() {
    return Math.abs(
        Math.expm1(faults.stream().mapToDouble(fault -> Math.log1p(-fault.probability())).sum()));
  }

  /** p_max. */
  public double likeliest() {
    return faults.stream().mapToDouble(Fault::probability).max().orElse(0);
  }

  /** The least pfd whose cumulative probability reaches each confidence; exact up to 20 faults. */
  public List<Quantile> quantiles(List<Double> confidences) {
    confidences.forEach(Confidence::requireConfidence);
    return FaultQuantiles.of(
        faults.stream().filter(fault -> fault.probability() > 0 && fault.pfd() > 0).toList(),
        confidences);
  }

  /** Mean plus z standard deviations. It can be far too low, so it is for comparison only. */
  public double normalQuantile(double confidence) {
    Confidence.requireConfidence(confidence);
    return mean()
        + Math.sqrt(2)
            * org.apache.commons.math3.special.Erf.erfInv(2 * confidence - 1)
            * standardDeviation();
  }
}
