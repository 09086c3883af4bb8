package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Bars;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.RangeBounds;
import org.divcase.math.RatioBound;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;

/** The bounds side by side, and against pfd1 (after Bishop and Strigini 2014, Fig. 4). */
final class BoundCharts {
  private static final int STEPS = 40;
  private static final int MOST_LISTED = 60;

  /** How far below the greatest pfd1 the curves start. */
  private static final double SPAN = 1e-2;

  /**
   * Each point of a curve is a linear programme, whose size doubles with each piece of software.
   */
  private static final int MOST_PLOTTED = 8;

  private final SystemRun context;
  private final ProtectionSystem system;
  private final List<TrainFacts> trains;

  BoundCharts(SystemRun context, List<TrainFacts> trains) {
    this.context = context;
    this.trains = trains;
    system = context.system();
  }

  List<Exhibit> all() {
    Verdict verdict = Verdict.of(context.run().earlier(), system);
    List<Exhibit> charts = new ArrayList<>(List.of(sideBySide(verdict)));
    if (!system.getDemands().isEmpty()
        && trains.stream().allMatch(train -> train.difficulty().isComplete())) {
      charts.add(difficulties());
    }
    againstMean(verdict).ifPresent(charts::add);
    if (context.isPair()) {
      DifficultyRange range = TrainFacts.pooled(trains);
      double ratio = new RatioMethod(context, trains).ratio();
      double mean =
          trains.stream()
              .mapToDouble(t -> Math.min(t.mean().max(), t.range().hi()))
              .max()
              .orElseThrow();
      if (range.lo() < range.hi() && range.hi() < 1) {
        charts.add(PairCharts.forRanges(Labels.name(system), range));
      }
      if (Double.isFinite(ratio) && mean > 0) {
        charts.add(PairCharts.forRatios(Labels.name(system), ratio, mean));
      }
    }
    return charts;
  }

  /** The listed demands, the hardest first. */
  private Grid difficulties() {
    double[] failing =
        IntStream.range(0, system.getDemands().size())
            .mapToDouble(
                x ->
                    context
                        .structure()
                        .failureProbability(
                            trains.stream()
                                .map(train -> train.difficulty().known().get(x).theta().max())
                                .toList()))
            .toArray();
    List<String> columns = new ArrayList<>(List.of("Demand", "Share"));
    trains.forEach(train -> columns.add("θ for " + Labels.name(train.train())));
    columns.add("g");
    List<List<String>> rows =
        IntStream.range(0, failing.length)
            .boxed()
            .sorted(Comparator.comparingDouble(x -> -failing[x]))
            .limit(MOST_LISTED)
            .map(x -> row(x, failing[x]))
            .toList();
    return new Grid(
        new Caption(
            "difficulties",
            "The difficulty of "
                + (rows.size() < failing.length
                    ? "the " + rows.size() + " hardest demands"
                    : "each demand")
                + " on "
                + Labels.name(system),
            "Each listed demand has limits on its share, and a θ for each train: as stated, or the fault density times the size of the subsystems that it needs. g is the chance that the system fails it.",
            Caption.Role.WORKING),
        columns,
        rows);
  }

  private List<String> row(int index, double failing) {
    Demand demand = system.getDemands().get(index);
    Limits share =
        DemandProfile.limits(
                demand.getProbabilityMin(), demand.getProbability(), demand.getProbabilityMax())
            .orElse(Limits.UNKNOWN);
    List<String> row =
        new ArrayList<>(
            List.of(
                Labels.name(demand),
                Numbers.near(share.min())
                    + (share.isExact() ? "" : " to " + Numbers.near(share.max()))));
    for (TrainFacts train : trains) {
      Difficulty known = train.difficulty().known().get(index);
      row.add(
          (known.origin() == Difficulty.Origin.SIZE
                  ? Formulas.fill(
                      "# × # = ", train.difficulty().density().orElseThrow().max(), known.size())
                  : "")
              + Numbers.near(known.theta().max()));
    }
    row.add(Numbers.near(failing));
    return row;
  }

  private Bars sideBySide(Verdict verdict) {
    List<Bars.Bar> bars = new ArrayList<>();
    for (Result bound : verdict.bounds()) {
      // A bound of 1 says nothing, and would squeeze the others into a corner.
      if (bound.value() == 1 && verdict.bounds().stream().anyMatch(other -> other.value() < 1)) {
        continue;
      }
      boolean claimed =
          verdict.bound().filter(bound::equals).isPresent()
              && verdict.status().hasClaim()
              && !verdict.hasAllowance();
      bars.add(
          new Bars.Bar(
              bound.annotation().getTitle(),
              0,
              bound.value(),
              Wording.value(verdict, bound),
              claimed
                  ? Bars.Tone.STRONG
                  : bound.annotation().isExcluded() ? Bars.Tone.FAINT : Bars.Tone.NORMAL));
    }
    verdict
        .claim()
        .filter(claim -> verdict.status().hasClaim() && verdict.hasAllowance())
        .ifPresent(
            claim ->
                bars.add(
                    new Bars.Bar(
                        "With the allowance",
                        0,
                        claim.value(),
                        claim.shown() + " (claimed)",
                        Bars.Tone.STRONG)));
    context
        .find(Quantities.INDEPENDENT)
        .ifPresent(
            r ->
                bars.add(
                    new Bars.Bar(
                        "If independent",
                        0,
                        r.value(),
                        r.shown() + " (no claim)",
                        Bars.Tone.FAINT)));
    List<Bars.Reference> target =
        Stream.ofNullable(system.getTarget())
            .map(t -> new Bars.Reference("Target " + Numbers.exact(t), t))
            .toList();
    return new Bars(
        new Caption(
            "bounds",
            "The bounds of " + Labels.name(system) + " side by side",
            "Each bound uses different knowledge of the trains, and a shorter bar is a tighter bound. A bound of 1 says nothing, and is left out. A figure for independent failures is there only for comparison."),
        Axis.log("Mean system pfd"),
        bars,
        target);
  }

  /** All trains' pfd1 move in proportion; the axis shows that of the first. */
  private Optional<Exhibit> againstMean(Verdict verdict) {
    List<Double> means =
        trains.stream().map(t -> Math.min(t.mean().max(), t.range().hi())).toList();
    if (means.size() > MOST_PLOTTED || means.stream().anyMatch(mean -> mean == 0)) {
      return Optional.empty();
    }
    double own = means.get(0);
    DoubleFunction<List<Double>> scaled =
        x -> means.stream().map(m -> Math.min(1, m * (x / own))).toList();
    double hi = TrainFacts.pooled(trains).hi();
    double end =
        Math.min((hi < 1 ? 10 : 4) * Collections.max(means), hi) * own / Collections.max(means);
    List<Double> all = Plot.spaced(SPAN * end, end, STEPS, true);
    List<Plot.Series> series = new ArrayList<>();
    for (Box box : hi < 1 ? List.of(Box.HI, Box.RANGE, Box.TRAINS) : List.of(Box.NONE)) {
      if (box.obstacle(trains).isEmpty()) {
        series.add(curve(box, means, end));
      }
    }
    double k = new RatioMethod(context, trains).ratio();
    if (context.isPair() && Double.isFinite(k)) {
      double top = context.structure().failureProbability(Collections.nCopies(2, hi));
      DoubleUnaryOperator bound =
          x -> RatioBound.of(k, scaled.apply(x).get(0), scaled.apply(x).get(1));
      series.add(
          Plot.Series.of(
              legend(RatioMethod.TITLE, RatioMethod.QUANTITY),
              Plot.Style.LINE,
              all.stream().filter(x -> bound.applyAsDouble(x) <= top).toList(),
              bound));
    }
    series.add(
        Plot.Series.of(
            "If independent",
            Plot.Style.REFERENCE,
            all,
            x -> context.structure().failureProbability(scaled.apply(x))));
    Double target = system.getTarget();
    if (target != null) {
      series.add(
          Plot.Series.of("Target", Plot.Style.REFERENCE, List.of(SPAN * end, end), x -> target));
    }
    verdict
        .claim()
        .filter(claim -> verdict.status().hasClaim())
        .ifPresent(
            claim -> series.add(Plot.Series.marker("This system's claim", own, claim.value())));
    String axis =
        means.stream().distinct().count() == 1
            ? "pfd1 of each train"
            : "pfd1 of " + Labels.name(trains.get(0).train()) + ", the others in proportion";
    return Optional.of(
        new Plot(
            new Caption(
                "against-pfd1",
                "The bounds of " + Labels.name(system) + " against pfd1",
                "Each curve tells how a bound would move if the trains were better or worse on their own. The claim need not lie on a curve: it includes the common-cause allowance, and may rest on a bound that is not drawn.",
                Caption.Role.DETAIL),
            Axis.log(axis),
            Axis.log("Mean system pfd"),
            series));
  }

  private String legend(String title, String quantity) {
    boolean excluded =
        context.find(quantity).filter(bound -> bound.annotation().isExcluded()).isPresent();
    return excluded ? title + " (excluded)" : title;
  }

  /** The bound wherever every train's scaled pfd1 lies within its box. */
  private Plot.Series curve(Box box, List<Double> means, double end) {
    List<DifficultyRange> ranges = box.ranges(trains);
    double own = means.get(0);
    double from = SPAN * end;
    double to = end;
    for (int i = 0; i < means.size(); i++) {
      from = Math.max(from, ranges.get(i).lo() * own / means.get(i));
      to = Math.min(to, ranges.get(i).hi() * own / means.get(i));
    }
    return Plot.Series.of(
        legend(box.title(), box.quantity()),
        Plot.Style.LINE,
        Plot.spaced(Math.min(from, to), to, STEPS, true),
        x -> {
          List<Limits> at = new ArrayList<>();
          for (int i = 0; i < means.size(); i++) {
            DifficultyRange range = ranges.get(i);
            at.add(
                Limits.exactly(
                    Math.max(range.lo(), Math.min(range.hi(), means.get(i) * (x / own)))));
          }
          return RangeBounds.worst(context.structure(), ranges, at).value();
        });
  }
}
