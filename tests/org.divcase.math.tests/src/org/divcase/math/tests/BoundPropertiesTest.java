package org.divcase.math.tests;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.math.Bound;
import org.divcase.math.Certificate;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.ProfileBounds;
import org.divcase.math.RangeBounds;
import org.divcase.math.RatioBound;
import org.divcase.math.Vote;
import org.divcase.math.Witness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of the bounds for any system, checked on seeded ones by brute force. */
class BoundPropertiesTest {
  private static final double NOISE = 1 + 1e-9;

  static Stream<RandomSystem> systems() {
    return IntStream.range(0, 160).mapToObj(RandomSystem::of);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("systems")
  void noProfileBeatsABoundAndMoreKnowledgeNeverRaisesOne(RandomSystem system) {
    Vote vote = system.vote();
    DifficultyRange all = DifficultyRange.spanning(system.ranges());
    List<Double> descending = new ArrayList<>();
    descending.add(
        RangeBounds.worst(
                vote, Collections.nCopies(vote.trains(), DifficultyRange.UNKNOWN), system.means())
            .value());
    descending.add(
        RangeBounds.worst(
                vote,
                Collections.nCopies(vote.trains(), new DifficultyRange(0, all.hi())),
                system.means())
            .value());
    descending.add(
        RangeBounds.worst(vote, Collections.nCopies(vote.trains(), all), system.means()).value());
    descending.add(RangeBounds.worst(vote, system.ranges(), system.means()).value());
    for (double factor : new double[] {1e30, 3, 1.1, 1}) {
      descending.add(
          assertInstanceOf(
                  Bound.class, ProfileBounds.worst(vote, system.demands(factor), system.means()))
              .value());
    }
    descending.add(system.pfd());
    descending.add(RangeBounds.best(vote, system.ranges(), system.means()).value());
    for (int i = 1; i < descending.size(); i++) {
      assertTrue(
          descending.get(i) <= descending.get(i - 1) * NOISE, "step " + i + " of " + descending);
    }
    Cases.assertClose(system.pfd(), descending.get(7));
    Cases.assertClose(system.pfd(), ProfileBounds.exact(vote, system.demands(1)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("systems")
  void eachWitnessHasTheMeansAndReachesItsBound(RandomSystem system) {
    Vote vote = system.vote();
    for (Bound bound :
        List.of(
            RangeBounds.worst(vote, system.ranges(), system.means()),
            RangeBounds.best(vote, system.ranges(), system.means()),
            (Bound) ProfileBounds.worst(vote, system.demands(2), system.means()))) {
      List<Witness.Point> points = bound.witness().points();
      Cases.assertClose(1, points.stream().mapToDouble(Witness.Point::probability).sum());
      Cases.assertClose(
          bound.value(),
          points.stream().mapToDouble(p -> p.probability() * Cases.failure(vote, p.theta())).sum());
      for (int i = 0; i < vote.trains(); i++) {
        int train = i;
        Cases.assertClose(
            system.means().get(i).min(),
            points.stream().mapToDouble(p -> p.probability() * p.theta().get(train)).sum());
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("systems")
  void theCertificateLiesAboveEveryDemandAndAnUnknownMeanIsTheWorst(RandomSystem system) {
    Vote vote = system.vote();
    Certificate plane = RangeBounds.worst(vote, system.ranges(), system.means()).certificate();
    for (List<Double> theta : system.theta()) {
      double height =
          plane.intercept()
              + IntStream.range(0, theta.size())
                  .mapToDouble(i -> plane.slopes().get(i) * theta.get(i))
                  .sum();
      assertTrue(
          Cases.failure(vote, theta) <= height * NOISE + 1e-12 * Math.abs(plane.intercept()));
    }
    Cases.assertClose(
        Cases.failure(vote, system.ranges().stream().map(DifficultyRange::hi).toList()),
        RangeBounds.worst(vote, system.ranges(), Collections.nCopies(vote.trains(), Limits.UNKNOWN))
            .value());
  }

  @Test
  void noPairBeatsTheRatioBound() {
    for (int seed = 1; seed < 2000; seed += Vote.MAX_TRAINS) {
      RandomSystem any = RandomSystem.of(seed);
      RandomSystem pair = new RandomSystem(Vote.ONE_OUT_OF_TWO, any.theta(), any.profile());
      double k = Math.max(pair.ranges().get(0).ratio(), pair.ranges().get(1).ratio());
      if (Double.isFinite(k)) {
        assertTrue(
            pair.pfd()
                <= RatioBound.of(k, pair.means().get(0).min(), pair.means().get(1).min()) * NOISE);
      }
    }
  }
}
