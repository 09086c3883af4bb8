package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.math.DifficultyRange;
import org.divcase.math.RatioBound;
import org.divcase.model.Numbers;

/**
 * How the bound on a 1oo2 pair with equal means depends on what is known of θ, around the system's
 * own figures (after Bishop and Strigini 2014, Figs 1 and 2).
 */
final class PairCharts {
  private static final int STEPS = 40;
  private static final Axis MEAN = Axis.linear("pfd1 of each train");
  private static final Axis PAIR = Axis.linear("Mean pfd of the pair");

  private PairCharts() {}

  /** The worst case is the chord of the parabola between θlo and θhi. */
  static Plot forRanges(String system, DifficultyRange range) {
    double hi = range.hi();
    List<Plot.Series> series = new ArrayList<>();
    DoubleStream.of(0, range.lo(), (range.lo() + hi) / 3, (range.lo() + hi) / 2)
        .filter(lo -> lo == 0 || lo >= range.lo())
        .distinct()
        .forEach(
            lo ->
                series.add(
                    Plot.Series.of(
                        "θlo = " + Numbers.near(lo) + (lo == range.lo() ? " (this system)" : ""),
                        Plot.Style.LINE,
                        List.of(lo, hi),
                        theta -> theta * theta)));
    series.add(independent(hi));
    return new Plot(
        new Caption(
            "least-difficulty",
            "The worst case of " + system + " for θhi = " + Numbers.near(hi) + " and several θlo",
            "Each straight line is the bound for one least difficulty. A higher θlo lowers the bound, which is why a θlo that is too high is unsafe.",
            Caption.Role.DETAIL),
        MEAN,
        PAIR,
        series);
  }

  static Plot forRatios(String system, double ratio, double mean) {
    double end = Math.min(1, 2 * mean);
    List<Plot.Series> series = new ArrayList<>();
    DoubleStream.of(2 * ratio, ratio, (1 + ratio) / 2)
        .distinct()
        .forEach(
            k ->
                series.add(
                    Plot.Series.of(
                        "k = " + Numbers.near(k) + (k == ratio ? " (this system)" : ""),
                        Plot.Style.LINE,
                        Plot.spaced(0, end, STEPS, false),
                        pfd1 -> RatioBound.ofEqualMeans(k, pfd1))));
    series.add(independent(end));
    return new Plot(
        new Caption(
            "ratio",
            "The worst case of " + system + " for several ratios k",
            "The more the hardest demand differs from the easiest, the further the bound lies above independence.",
            Caption.Role.DETAIL),
        MEAN,
        PAIR,
        series);
  }

  private static Plot.Series independent(double end) {
    return Plot.Series.of(
        "If independent",
        Plot.Style.REFERENCE,
        Plot.spaced(0, end, STEPS, false),
        pfd1 -> pfd1 * pfd1);
  }
}
