package org.divcase.analysis.population;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Progress;
import org.divcase.analysis.population.data.Versions;
import org.divcase.analysis.population.pairs.CommonFailures;

/** Tallies how every two classes fail together, on all cores. */
final class PairCounter {
  private final Versions data;
  private final List<FailureClass> classes;
  private final int groups;

  /** Each class's failures, where the demands have weights. */
  private final long[][] bits;

  private final long[] failures;

  /** For each class, its groups and its number of versions in each, in turn. */
  private final int[][] members;

  PairCounter(Versions data, List<FailureClass> classes, int groups) {
    this.data = data;
    this.classes = classes;
    this.groups = groups;
    int length = (data.demandNames().size() + 63) / 64;
    bits =
        classes.stream()
            .filter(each -> !data.weights().isEmpty())
            .map(each -> Arrays.copyOf(each.example().failed().toLongArray(), length))
            .toArray(long[][]::new);
    failures = classes.stream().mapToLong(FailureClass::failures).toArray();
    members =
        classes.stream()
            .map(
                each ->
                    each.members().entrySet().stream()
                        .flatMapToInt(e -> IntStream.of(e.getKey(), e.getValue()))
                        .toArray())
            .toArray(int[][]::new);
  }

  /**
   * The tally for groups a ≤ b is at a × groups + b.
   *
   * @param sets may already hold any sets of failures, whether or not a class has them
   */
  PairTally[] count(CommonFailures sets, Progress progress) {
    if (data.detail() != Versions.Detail.FAILURE_SETS) {
      return inParallel(classes.size(), progress, this::recordListed);
    }
    int[] setOf = classes.stream().mapToInt(each -> sets.add(each.example().failed())).toArray();
    int[] classOf = new int[sets.size()];
    Arrays.fill(classOf, -1);
    IntStream.range(0, setOf.length).forEach(i -> classOf[setOf[i]] = i);
    List<CommonFailures.Tile> tiles = sets.tiles();
    return inParallel(
        tiles.size(),
        progress,
        (tallies, tile) ->
            tiles
                .get(tile)
                .forEach((set, first, common) -> recordRow(classOf, set, first, common, tallies)));
  }

  /** Each worker has tallies of its own, and takes the next job until none is left. */
  private PairTally[] inParallel(int jobs, Progress progress, ObjIntConsumer<PairTally[]> work) {
    AtomicInteger next = new AtomicInteger();
    List<PairTally[]> parts =
        IntStream.range(0, Math.min(jobs, Runtime.getRuntime().availableProcessors()))
            .parallel()
            .mapToObj(
                worker -> {
                  PairTally[] own =
                      Stream.generate(PairTally::new)
                          .limit((long) groups * groups)
                          .toArray(PairTally[]::new);
                  for (int job = next.getAndIncrement();
                      job < jobs && !progress.isCancelled();
                      job = next.getAndIncrement()) {
                    progress.report("Counting pairs", (double) job / jobs);
                    work.accept(own, job);
                  }
                  return own;
                })
            .toList();
    progress.checkCancelled();
    parts.stream()
        .skip(1)
        .forEach(
            part -> IntStream.range(0, part.length).forEach(i -> parts.get(0)[i].addAll(part[i])));
    return parts.get(0);
  }

  private void recordListed(PairTally[] tallies, int i) {
    for (int j = i; j < classes.size(); j++) {
      record(i, j, common(data, classes.get(i).example(), classes.get(j).example()), tallies);
    }
  }

  private void recordRow(int[] classOf, int set, int first, int[] common, PairTally[] tallies) {
    for (int k = Math.max(0, set - first); k < common.length && classOf[set] >= 0; k++) {
      if (classOf[first + k] >= 0) {
        record(classOf[set], classOf[first + k], common[k], tallies);
      }
    }
  }

  private void record(int i, int j, long common, PairTally[] tallies) {
    int sign = Long.signum(common * data.demands() - failures[i] * failures[j]);
    double pfd =
        data.weights().isEmpty() || common == 0
            ? (double) common / data.demands()
            : weight(bits[i], bits[j]);
    for (int m = 0; m < members[i].length; m += 2) {
      for (int n = i == j ? m : 0; n < members[j].length; n += 2) {
        long first = members[i][m + 1];
        long pairs = i == j && m == n ? first * (first - 1) / 2 : first * members[j][n + 1];
        tallies[
            Math.min(members[i][m], members[j][n]) * groups
                + Math.max(members[i][m], members[j][n])]
            .add(pfd, sign, pairs);
      }
    }
  }

  /** The common failures of two versions, one pair at a time. */
  static long common(Versions data, Versions.Version a, Versions.Version b) {
    if (data.detail() != Versions.Detail.FAILURE_SETS) {
      return a.listedAs().equals(b.listedAs())
          ? a.failures()
          : data.common().getOrDefault(Versions.pair(a.listedAs(), b.listedAs()), 0L);
    }
    BitSet both = (BitSet) a.failed().clone();
    both.and(b.failed());
    return both.cardinality();
  }

  private double weight(long[] a, long[] b) {
    double sum = 0;
    for (int word = 0; word < a.length; word++) {
      for (long both = a[word] & b[word]; both != 0; both &= both - 1) {
        sum += data.weights().get(64 * word + Long.numberOfTrailingZeros(both));
      }
    }
    return Math.min(1, sum);
  }
}
