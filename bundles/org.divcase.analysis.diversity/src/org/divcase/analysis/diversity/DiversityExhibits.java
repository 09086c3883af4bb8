package org.divcase.analysis.diversity;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.math.ForcedDiversity;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;

/** The advice in words, and the advantage against k (after Popov et al. 2014, Fig. 5). */
final class DiversityExhibits {
  private DiversityExhibits() {}

  static String advice(Pair pair) {
    double advantage = pair.figures().advantage();
    String effect;
    if (Double.isInfinite(advantage)) {
      effect = "removes the chance of a faulty pair";
    } else if (advantage > 1) {
      effect =
          "lowers the worst-case chance of a faulty pair by a factor of " + Numbers.down(advantage);
    } else if (advantage < 1) {
      effect =
          "raises the worst-case chance of a faulty pair by a factor of "
              + Numbers.up(1 / advantage);
    } else {
      effect = "leaves the worst-case chance of a faulty pair as it is";
    }
    return "Forcing the trains to use "
        + pair.names()
        + " "
        + effect
        + ", compared with free choice.";
  }

  static Plot chart(Pair pair) {
    Choice better = pair.a().q() <= pair.b().q() ? pair.a() : pair.b();
    double k = better.q() / Math.max(pair.a().q(), pair.b().q());
    List<Double> ratios = Plot.spaced(k > 0 ? Math.min(0.02, k / 2) : 0.02, 1, 60, true);
    List<Plot.Series> series = new ArrayList<>();
    for (double alpha : new TreeSet<>(List.of(0.1, 0.5, 0.7, 0.9, better.share()))) {
      series.add(
          Plot.Series.of(
              "α = " + Numbers.near(alpha),
              Plot.Style.LINE,
              ratios,
              x -> ForcedDiversity.ofTwo(x, 1, alpha).advantage()));
    }
    series.add(Plot.Series.of("Break-even", Plot.Style.REFERENCE, ratios, x -> 1));
    if (k > 0) {
      series.add(Plot.Series.marker("This study", k, pair.figures().advantage()));
    }
    return new Plot(
        new Caption(
            "advantage",
            "The advantage of forcing diversity; α is the share of the better process, "
                + Labels.name(better.process()),
            "Above an advantage of 1, forcing diversity is better than free choice; below 1, it is worse."),
        Axis.log("k: p_faulty of the better process over that of the worse"),
        Axis.log("Advantage (unforced / forced)"),
        series);
  }
}
