package org.divcase.math.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.divcase.math.DemandClass;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.Vote;

/** A seeded system with a known profile: any vote, and difficulties from 1 down to 1e-9. */
record RandomSystem(Vote vote, List<List<Double>> theta, List<Double> profile) {
  static RandomSystem of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int trains = 1 + seed % Vote.MAX_TRAINS;
    double scale = Math.pow(10, -random.nextInt(10));
    List<List<Double>> theta = new ArrayList<>();
    double[] weights =
        random.doubles(trains + 1L + random.nextInt(20)).map(w -> w * w * w).toArray();
    for (int x = 0; x < weights.length; x++) {
      theta.add(
          random
              .doubles(trains)
              .map(t -> scale * (seed % 3 == 0 ? Math.rint(3 * t) / 3 : t))
              .boxed()
              .toList());
    }
    double total = DoubleStream.of(weights).sum();
    return new RandomSystem(
        new Vote(1 + random.nextInt(trains), trains),
        theta,
        DoubleStream.of(weights).map(w -> w / total).boxed().toList());
  }

  double pfd() {
    return IntStream.range(0, theta.size())
        .mapToDouble(x -> profile.get(x) * Cases.failure(vote, theta.get(x)))
        .sum();
  }

  List<DifficultyRange> ranges() {
    return IntStream.range(0, vote.trains())
        .mapToObj(i -> theta.stream().mapToDouble(t -> t.get(i)).summaryStatistics())
        .map(all -> new DifficultyRange(all.getMin(), all.getMax()))
        .toList();
  }

  List<Limits> means() {
    List<DifficultyRange> ranges = ranges();
    List<Limits> means = new ArrayList<>();
    for (int i = 0; i < vote.trains(); i++) {
      int train = i;
      double mean =
          IntStream.range(0, theta.size())
              .mapToDouble(x -> profile.get(x) * theta.get(x).get(train))
              .sum();
      means.add(Limits.exactly(Math.max(ranges.get(i).lo(), Math.min(ranges.get(i).hi(), mean))));
    }
    return means;
  }

  /** The demands, each probability known to within this factor. */
  List<DemandClass> demands(double factor) {
    return IntStream.range(0, theta.size())
        .mapToObj(
            x ->
                new DemandClass(
                    theta.get(x),
                    new Limits(profile.get(x) / factor, Math.min(1, profile.get(x) * factor))))
        .toList();
  }
}
