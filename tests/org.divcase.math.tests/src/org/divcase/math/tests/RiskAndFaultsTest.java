package org.divcase.math.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.divcase.math.Confidence;
import org.divcase.math.FaultModel;
import org.divcase.math.PfdDistribution;
import org.divcase.math.Vote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Development risk against the paper's figures, and the fault model against simulation. */
class RiskAndFaultsTest {
  private static FaultModel random(int seed, int faults) {
    SplittableRandom random = new SplittableRandom(seed);
    return new FaultModel(
        Stream.generate(() -> new FaultModel.Fault(random.nextDouble(0.3), random.nextDouble(1e-3)))
            .limit(faults)
            .toList());
  }

  @Test
  void eachVersionNeedsWhatTheMethodsSay() {
    Map.of("1oo2", 0.684, "1oo3", 0.536, "2oo3", 0.804)
        .forEach(
            (vote, chance) ->
                assertEquals(chance, Confidence.neededPerVersion(Vote.parse(vote), 0.9), 5e-4));
  }

  @Test
  void aConfidenceBoundLeavesTheRestToTheBinomialTail() {
    assertEquals(2.9957e-6, Confidence.upperBound(0, 1_000_000, 0.95), 5e-11);
    double p = Confidence.upperBound(2, 1000, 0.95);
    Cases.assertClose(
        0.05,
        Math.pow(1 - p, 1000)
            + 1000 * p * Math.pow(1 - p, 999)
            + 499_500 * p * p * Math.pow(1 - p, 998));
  }

  @Test
  void riskKeepsItsDigitsFromOneDemandToInfinity() {
    PfdDistribution pfd = PfdDistribution.of(Map.of(0.0, 1.0, 1e-12, 3.0));
    Cases.assertClose(7.5e-13, pfd.risk(1));
    assertEquals(0.75, pfd.risk(Double.POSITIVE_INFINITY));
    Cases.assertClose(0.75 * (1 - Math.exp(-1)), pfd.risk(1e12));
    Cases.assertClose(1 - Math.exp(-0.75), pfd.pessimisticRisk(1e12));
  }

  @Test
  void theWorstPairMissesAPfdWhenBothVersionsDo() {
    PfdDistribution a = PfdDistribution.of(Map.of(0.0, 0.5, 0.1, 0.3, 0.3, 0.2));
    PfdDistribution b = PfdDistribution.of(Map.of(0.1, 0.6, 0.2, 0.4));
    for (double required : new double[] {0, 0.1, 0.15, 0.2, 0.3}) {
      Cases.assertClose(
          a.chanceAbove(required) * b.chanceAbove(required),
          a.worstPairWith(b).chanceAbove(required));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 20, 21, 200})
  void aSimulationOfPairsAgreesWithTheFormulas(int faults) {
    FaultModel process = random(faults, faults);
    SplittableRandom random = new SplittableRandom(7);
    int runs = 100_000;
    double[][] pfd = new double[2][runs];
    for (int run = 0; run < runs; run++) {
      for (FaultModel.Fault fault : process.faults()) {
        boolean first = random.nextDouble() < fault.probability();
        pfd[0][run] += first ? fault.pfd() : 0;
        pfd[1][run] += first && random.nextDouble() < fault.probability() ? fault.pfd() : 0;
      }
    }
    for (int versions = 0; versions < 2; versions++) {
      FaultModel model = versions == 0 ? process : process.pair();
      double[] seen = pfd[versions];
      double mean = DoubleStream.of(seen).sum() / runs;
      assertEquals(mean, model.mean(), 5 * model.standardDeviation() / Math.sqrt(runs));
      assertEquals(
          Math.sqrt(DoubleStream.of(seen).map(x -> (x - mean) * (x - mean)).sum() / runs),
          model.standardDeviation(),
          0.03 * model.standardDeviation());
      assertEquals(
          DoubleStream.of(seen).filter(x -> x > 0).count() / (double) runs, model.faulty(), 0.007);
      FaultModel.Quantile quantile = model.quantiles(List.of(0.99)).get(0);
      assertTrue(
          DoubleStream.of(seen).filter(x -> x <= quantile.value() * (1 + 1e-12)).count()
              >= 0.9885 * runs);
      assertTrue(
          DoubleStream.of(seen)
                  .filter(x -> x < (quantile.value() - quantile.error()) * (1 - 1e-12))
                  .count()
              <= 0.9915 * runs);
    }
  }

  @Test
  void aQuantileByConvolutionIsNeverBelowTheBinomialOne() {
    // Of 100 faults with p = 0.1, at most 17 have a chance of 0.98999 and at most 18 of 0.9954.
    FaultModel.Quantile quantile =
        new FaultModel(Collections.nCopies(100, new FaultModel.Fault(0.1, 1e-4)))
            .quantiles(List.of(0.99))
            .get(0);
    assertTrue(
        quantile.value() >= 18e-4
            && quantile.value() - quantile.error() <= 18e-4
            && quantile.error() < 1e-6,
        quantile.toString());
  }

  @Test
  void aConfidenceThatIsJustReachedIsReached() {
    assertEquals(
        0,
        new FaultModel(List.of(new FaultModel.Fault(0.1, 0.5)))
            .quantiles(List.of(0.9))
            .get(0)
            .value());
  }
}
