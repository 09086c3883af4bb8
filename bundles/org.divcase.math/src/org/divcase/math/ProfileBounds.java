package org.divcase.math;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** The mean system pfd over listed demands whose probabilities are known, or known in part. */
public final class ProfileBounds {
  /**
   * Figures such as a third cannot be typed exactly. Where no profile fits them as they stand, each
   * may move by the least of these relative amounts that lets one fit, which can only raise a
   * bound.
   */
  private static final List<BigDecimal> ROUNDING =
      List.of(BigDecimal.ZERO, new BigDecimal("1e-13"), new BigDecimal("1e-8"));

  private static final double MOST_ROUNDING = ROUNDING.get(ROUNDING.size() - 1).doubleValue();

  private ProfileBounds() {}

  /**
   * The greatest Σ g(θ(x))·p(x) over all profiles that keep each p(x) within its limits, sum to 1
   * and keep each train's pfd1 within {@code means}.
   */
  public static ProfileOutcome worst(
      Structure structure, List<DemandClass> demands, List<Limits> means) {
    return worst(structure, demands, means, () -> {});
  }

  /**
   * The same, running the checkpoint between its steps, so that it can throw to stop the search.
   */
  public static ProfileOutcome worst(
      Structure structure, List<DemandClass> demands, List<Limits> means, Runnable checkpoint) {
    return new Series().worst(structure, demands, means, checkpoint);
  }

  /**
   * Searches that each start where the last one ended, which is quicker when only a little has
   * changed. The answers are those of {@link ProfileBounds#worst}. Any thread may use it.
   */
  public static final class Series {
    private final AtomicReference<List<Integer>> basis = new AtomicReference<>(List.of());

    public ProfileOutcome worst(
        Structure structure, List<DemandClass> demands, List<Limits> means, Runnable checkpoint) {
      ProfileSearch search = new ProfileSearch(structure, demands, means, checkpoint);
      for (BigDecimal slack : ROUNDING) {
        Optional<Bound> bound = search.extreme(true, slack, basis);
        if (bound.isPresent()) {
          return bound.get();
        }
      }
      return clash(structure, demands, means, checkpoint);
    }
  }

  /** The same for one vote over different trains. */
  public static ProfileOutcome worst(Vote vote, List<DemandClass> demands, List<Limits> means) {
    return worst(Structure.of(vote), demands, means);
  }

  /** Whether every probability is known, and together they are 1. */
  public static boolean isComplete(List<Limits> probabilities) {
    return probabilities.stream().allMatch(Limits::isExact) && totalClash(probabilities).isEmpty();
  }

  /** Why these probabilities cannot sum to 1, if they cannot. */
  public static Optional<ProfileOutcome.TotalClash> totalClash(List<Limits> probabilities) {
    double least = probabilities.stream().mapToDouble(Limits::min).sum();
    double greatest = probabilities.stream().mapToDouble(Limits::max).sum();
    return least * (1 - MOST_ROUNDING) > 1 || greatest * (1 + MOST_ROUNDING) < 1
        ? Optional.of(new ProfileOutcome.TotalClash(least, greatest))
        : Optional.empty();
  }

  /** Σ g(θ(x))·p(x) for a complete profile (Eckhardt and Lee; Littlewood and Miller). */
  public static double exact(Structure structure, List<DemandClass> demands) {
    if (!isComplete(demands.stream().map(DemandClass::probability).toList())) {
      throw new IllegalArgumentException("the profile is not complete");
    }
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal total = BigDecimal.ZERO;
    for (DemandClass demand : demands) {
      BigDecimal p = Probabilities.decimal(demand.probability().min());
      sum =
          sum.add(
              p.multiply(
                  structure.exactFailureProbability(Probabilities.decimals(demand.theta()))));
      total = total.add(p);
    }
    return Probabilities.quotient(sum, total);
  }

  /** The same for one vote over different trains. */
  public static double exact(Vote vote, List<DemandClass> demands) {
    return exact(Structure.of(vote), demands);
  }

  private static ProfileOutcome clash(
      Structure structure, List<DemandClass> demands, List<Limits> means, Runnable checkpoint) {
    var total = totalClash(demands.stream().map(DemandClass::probability).toList());
    if (total.isPresent()) {
      return total.get();
    }
    List<Limits> kept = new ArrayList<>(means);
    List<Integer> needed = new ArrayList<>();
    for (int train = 0; train < means.size(); train++) {
      kept.set(train, Limits.UNKNOWN);
      ProfileSearch without = new ProfileSearch(structure, demands, kept, checkpoint);
      if (without.extreme(true, ROUNDING.get(ROUNDING.size() - 1)).isPresent()) {
        kept.set(train, means.get(train));
        needed.add(train);
      }
    }
    if (needed.size() != 1) {
      return new ProfileOutcome.JointClash(needed);
    }
    int train = needed.get(0);
    Comparator<DemandClass> easiest = Comparator.comparing(demand -> demand.theta().get(train));
    double least = greedyMean(demands, train, easiest);
    double greatest = greedyMean(demands, train, easiest.reversed());
    return new ProfileOutcome.MeanClash(train, new Limits(Math.min(least, greatest), greatest));
  }

  /** The train's pfd1 when all free probability goes to the demands that come first. */
  private static double greedyMean(
      List<DemandClass> demands, int train, Comparator<DemandClass> order) {
    double free = Math.max(0, 1 - demands.stream().mapToDouble(d -> d.probability().min()).sum());
    double mean = 0;
    for (DemandClass demand : demands.stream().sorted(order).toList()) {
      double extra = Math.min(free, demand.probability().max() - demand.probability().min());
      free -= extra;
      mean += (demand.probability().min() + extra) * demand.theta().get(train);
    }
    return Math.min(1, mean);
  }
}
