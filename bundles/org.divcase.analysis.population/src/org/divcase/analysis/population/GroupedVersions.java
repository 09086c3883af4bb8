package org.divcase.analysis.population;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Progress;
import org.divcase.analysis.population.data.Versions;
import org.divcase.analysis.population.pairs.CommonFailures;
import org.divcase.math.DifficultyRange;
import org.divcase.math.PfdDistribution;
import org.divcase.model.io.BadInputException;

/** A population sorted into classes and groups, with its pairs counted. It does not change. */
final class GroupedVersions {
  private static final int MOST_GROUPS = 30;

  private final Versions data;
  private final List<String> groups;
  private final List<FailureClass> classes;
  private final PairTally[] pairs;
  private final Map<Integer, int[]> failing = new ConcurrentHashMap<>();

  /** The counting of {@code sets} may have begun. */
  GroupedVersions(Versions data, CommonFailures sets, Progress progress) {
    this.data = data;
    groups =
        data.versions().stream()
            .map(Versions.Version::group)
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
            .toList();
    if (groups.size() > MOST_GROUPS) {
      throw new BadInputException(
          "the grouping",
          "it gives "
              + groups.size()
              + " groups, and the limit is "
              + MOST_GROUPS
              + "; group by another column");
    }
    classes = FailureClass.of(data, groups);
    pairs =
        hasPairs()
            ? new PairCounter(data, classes, groups.size()).count(sets, progress)
            : new PairTally[0];
  }

  Versions data() {
    return data;
  }

  List<FailureClass> classes() {
    return classes;
  }

  boolean has(Versions.Detail detail) {
    return data.detail().compareTo(detail) >= 0;
  }

  boolean hasPairs() {
    return has(Versions.Detail.COUNTS_WITH_PAIRS);
  }

  /** The indexes of the named groups, in alphabetical order; none where there is no grouping. */
  List<Integer> groups() {
    return IntStream.range(0, groups.size()).filter(i -> !groups.get(i).isEmpty()).boxed().toList();
  }

  String name(int group) {
    return group == FailureClass.ALL ? "all" : groups.get(group);
  }

  int size(int group) {
    return classes.stream().mapToInt(each -> each.size(group)).sum();
  }

  /** The number of the group's versions that never failed. */
  int faultFree(int group) {
    return classes.stream()
        .filter(each -> each.failures() == 0)
        .mapToInt(each -> each.size(group))
        .sum();
  }

  /** The pfd of a version drawn from these groups pooled. */
  PfdDistribution single(int... pooled) {
    return PfdDistribution.of(singleWeights(pooled));
  }

  private Map<Double, Double> singleWeights(int... pooled) {
    Map<Double, Double> weights = new HashMap<>();
    classes.forEach(
        each ->
            weights.merge(
                each.pfd(), (double) IntStream.of(pooled).map(each::size).sum(), Double::sum));
    return weights;
  }

  /** Pairs of two different versions, one from each group. */
  PairTally distinctPairs(int a, int b) {
    if (a != FailureClass.ALL) {
      return pairs[a * groups.size() + b];
    }
    PairTally all = new PairTally();
    Stream.of(pairs).forEach(all::addAll);
    return all;
  }

  /** The pfd of two versions drawn independently, so that within a group they may be the same. */
  PfdDistribution pair(int a, int b) {
    Map<Double, Double> weights = distinctPairs(a, b).weights();
    if (a == b) {
      weights.replaceAll((pfd, count) -> 2 * count);
      singleWeights(a).forEach((pfd, count) -> weights.merge(pfd, count, Double::sum));
    }
    return PfdDistribution.of(weights);
  }

  /** For each named demand, how many of the group's versions fail it. */
  int[] failing(int group) {
    return failing.computeIfAbsent(group, this::countFailing);
  }

  private int[] countFailing(int group) {
    int[] counts = new int[data.demandNames().size()];
    for (FailureClass each : classes) {
      int size = each.size(group);
      long[] words = size == 0 ? new long[0] : each.example().failed().toLongArray();
      for (int word = 0; word < words.length; word++) {
        for (long left = words[word]; left != 0; left &= left - 1) {
          counts[64 * word + Long.numberOfTrailingZeros(left)] += size;
        }
      }
    }
    return counts;
  }

  /** The fewest and the most of the group's versions that fail any one demand. */
  IntSummaryStatistics extremes(int group) {
    IntSummaryStatistics all = IntStream.of(failing(group)).summaryStatistics();
    if (data.demandNames().size() < data.demands()) {
      all.accept(0);
    }
    return all;
  }

  DifficultyRange range(int group) {
    IntSummaryStatistics all = extremes(group);
    return new DifficultyRange(
        (double) all.getMin() / size(group), (double) all.getMax() / size(group));
  }
}
