package org.divcase.math;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Bounds on the mean system pfd from each train's difficulty range and mean.
 *
 * <p>For 1oo2 with one range these are eq. 7 to 9 of Bishop and Strigini 2014. Because g is linear
 * in each θ, its mean over a box of ranges is extreme on the corners, so any vote and any ranges
 * give a linear programme over 2^N corners. A mean that is not known takes its worst value.
 */
public final class RangeBounds {
  private RangeBounds() {}

  /** The greatest mean system pfd. Each mean must be possible within its range. */
  public static Bound worst(Structure structure, List<DifficultyRange> ranges, List<Limits> means) {
    return extreme(structure, ranges, means, true);
  }

  /** The same for one vote over different trains. */
  public static Bound worst(Vote vote, List<DifficultyRange> ranges, List<Limits> means) {
    return worst(Structure.of(vote), ranges, means);
  }

  /** The least mean system pfd. Each mean must be possible within its range. */
  public static Bound best(Structure structure, List<DifficultyRange> ranges, List<Limits> means) {
    return extreme(structure, ranges, means, false);
  }

  /** The same for one vote over different trains. */
  public static Bound best(Vote vote, List<DifficultyRange> ranges, List<Limits> means) {
    return best(Structure.of(vote), ranges, means);
  }

  private static Bound extreme(
      Structure structure, List<DifficultyRange> ranges, List<Limits> means, boolean greatest) {
    structure.requireOnePerPiece(ranges);
    List<DemandClass> corners = new ArrayList<>();
    List<Integer> indexes = new ArrayList<>();
    int flat = 0;
    for (int train = 0; train < ranges.size(); train++) {
      flat |= ranges.get(train).lo() == ranges.get(train).hi() ? 1 << train : 0;
    }
    for (int corner = 0; corner < 1 << ranges.size(); corner++) {
      if ((corner & flat) != 0) {
        continue;
      }
      indexes.add(corner);
      List<Double> theta = new ArrayList<>();
      for (int train = 0; train < ranges.size(); train++) {
        DifficultyRange range = ranges.get(train);
        theta.add((corner >> train & 1) == 1 ? range.hi() : range.lo());
      }
      corners.add(new DemandClass(theta, Limits.UNKNOWN));
    }
    return new ProfileSearch(structure, corners, means, () -> {})
        .extreme(greatest, BigDecimal.ZERO)
        .map(
            bound ->
                new Bound(
                    bound.value(),
                    new Witness(
                        bound.witness().points().stream()
                            .map(
                                point ->
                                    new Witness.Point(
                                        indexes.get(point.index()),
                                        point.probability(),
                                        point.theta()))
                            .toList()),
                    bound.certificate()))
        .orElseThrow(
            () -> new IllegalArgumentException("the means " + means + " lie outside " + ranges));
  }
}
