package org.divcase.math;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.divcase.math.internal.DualSimplex;
import org.divcase.math.internal.Programme;
import org.divcase.math.internal.ProofCheck;
import org.divcase.math.internal.Solution;

/** States a search over profiles as an exact linear programme, solves it and has it checked. */
final class ProfileSearch {
  /** Limits that never bind keep the multipliers of "anything" out of the certificate. */
  private static final BigDecimal NO_CEILING = BigDecimal.valueOf(2);

  private static final BigDecimal NO_FLOOR = BigDecimal.valueOf(-1);

  private final Structure structure;
  private final List<DemandClass> demands;
  private final List<Limits> means;
  private final List<List<BigDecimal>> theta;
  private final List<BigDecimal> failure;
  private final Map<Double, BigDecimal> decimals = new HashMap<>();
  private final Runnable checkpoint;

  ProfileSearch(
      Structure structure, List<DemandClass> demands, List<Limits> means, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    structure.requireOnePerPiece(means);
    this.structure = structure;
    this.demands = demands;
    this.means = means;
    theta = new ArrayList<>(demands.size());
    failure = new ArrayList<>(demands.size());
    for (DemandClass demand : demands) {
      List<BigDecimal> exact = new ArrayList<>(means.size());
      for (Double value : demand.theta()) {
        exact.add(decimal(value));
      }
      theta.add(exact);
      failure.add(structure.exactFailureProbability(exact));
    }
  }

  private BigDecimal decimal(Double value) {
    return decimals.computeIfAbsent(value, Probabilities::decimal);
  }

  /** Empty where no profile fits, with every stated figure free to move by a relative slack. */
  Optional<Bound> extreme(boolean greatest, BigDecimal slack) {
    return extreme(greatest, slack, new AtomicReference<>(List.of()));
  }

  /** The same, starting from this basis and leaving its own there. */
  Optional<Bound> extreme(
      boolean greatest, BigDecimal slack, AtomicReference<List<Integer>> basis) {
    List<Programme.Column> columns = new ArrayList<>();
    for (int j = 0; j < demands.size(); j++) {
      BigDecimal gain = greatest ? failure.get(j) : failure.get(j).negate();
      columns.add(
          new Programme.Column(theta.get(j), gain, span(demands.get(j).probability(), slack)));
    }
    List<Programme.Span> rows = new ArrayList<>();
    for (Limits mean : means) {
      rows.add(
          mean.equals(Limits.UNKNOWN)
              ? new Programme.Span(NO_FLOOR, NO_CEILING)
              : span(mean, slack));
    }
    Programme programme = new Programme(columns, rows);
    return DualSimplex.maximise(programme, basis.get(), checkpoint)
        .map(
            solution -> {
              basis.set(solution.basis());
              checkpoint.run();
              ProofCheck.verify(programme, solution, structure::fails, greatest);
              checkpoint.run();
              return bound(solution, greatest);
            });
  }

  private Programme.Span span(Limits limits, BigDecimal slack) {
    BigDecimal min = decimal(limits.min());
    BigDecimal max = decimal(limits.max());
    if (slack.signum() != 0) {
      min = min.multiply(BigDecimal.ONE.subtract(slack));
      max = max.multiply(BigDecimal.ONE.add(slack));
    }
    return new Programme.Span(min, limits.max() == 1 ? NO_CEILING : max);
  }

  /** Nearly every weight is at one of its limits, which spares a long division. */
  private double probability(Limits limits, BigDecimal weight, BigDecimal denominator) {
    if (weight.compareTo(decimal(limits.min()).multiply(denominator)) == 0) {
      return limits.min();
    }
    return weight.compareTo(decimal(limits.max()).multiply(denominator)) == 0
        ? limits.max()
        : Probabilities.quotient(weight, denominator);
  }

  private Bound bound(Solution solution, boolean greatest) {
    BigDecimal denominator = solution.denominator();
    List<Witness.Point> points = new ArrayList<>();

    for (int j = 0; j < demands.size(); j++) {
      BigDecimal weight = solution.weights().get(j);
      if (weight.signum() > 0) {
        double probability = probability(demands.get(j).probability(), weight, denominator);
        points.add(new Witness.Point(j, probability, demands.get(j).theta()));
      }
    }
    BigDecimal signed = greatest ? denominator : denominator.negate();
    return new Bound(
        Probabilities.quotient(solution.value(), signed),
        new Witness(points),
        new Certificate(
            Probabilities.quotient(solution.intercept(), signed),
            solution.slopes().stream().map(s -> Probabilities.quotient(s, signed)).toList()));
  }
}
