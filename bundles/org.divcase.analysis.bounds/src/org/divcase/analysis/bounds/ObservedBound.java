package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.math.Bound;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.RangeBounds;

/**
 * The bound from one train's clean records: that train's θ is unknown and its mean is u, and the
 * others keep their ranges. For 1oo2 it is pfd_A × p_B of Littlewood and Rushby, with θhi for p_B.
 */
final class ObservedBound {
  private static final String SOURCE = "DivCase, after Littlewood and Rushby 2012";

  private final SystemRun context;
  private final List<TrainFacts> trains;
  private final Map<Integer, Result> clean = new TreeMap<>();

  /** The programme with this piece observed. */
  private record Option(
      List<DifficultyRange> ranges, List<Limits> means, List<Result> inputs, Bound bound) {}

  ObservedBound(SystemRun context, List<TrainFacts> trains) {
    this.context = context;
    this.trains = trains;
    for (int i = 0; i < trains.size(); i++) {
      int piece = i;
      TrainRecords records = new TrainRecords(context, trains.get(i).train());
      if (!records.hasFailed()) {
        records.bound().ifPresent(bound -> clean.put(piece, bound));
      }
    }
  }

  void add() {
    least(Box.TRAINS)
        .ifPresent(
            least -> start(Quantities.OBSERVED, least).title("From a train's clean records").add());
    least(Box.HI)
        .ifPresent(
            least ->
                start(Quantities.OBSERVED_IF_LIMITS, least)
                    .title("From a train's clean records, with every θlo at 0")
                    .holdsForUpperLimits()
                    .add());
  }

  private Optional<Option> least(Box figures) {
    return clean.keySet().stream()
        .map(piece -> solve(piece, figures))
        .min(
            Comparator.comparing(
                    (Option option) -> !option.inputs().stream().allMatch(context::stands))
                .thenComparingDouble(option -> option.bound().value()));
  }

  private Option solve(int piece, Box figures) {
    context.run().progress().checkCancelled();
    List<DifficultyRange> ranges = new ArrayList<>();
    List<Limits> means = new ArrayList<>();
    List<Result> inputs = new ArrayList<>();
    for (TrainFacts train : trains) {
      if (ranges.size() == piece) {
        ranges.add(DifficultyRange.UNKNOWN);
        means.add(Limits.exactly(clean.get(piece).value()));
        inputs.add(clean.get(piece));
      } else {
        ranges.add(figures == Box.HI ? new DifficultyRange(0, train.range().hi()) : train.range());
        means.add(train.mean());
        train.pfd1().ifPresent(inputs::add);
        inputs.addAll(figures.inputs(train));
      }
    }
    return new Option(ranges, means, inputs, RangeBounds.worst(context.structure(), ranges, means));
  }

  private ResultBuilder start(String quantity, Option option) {
    ResultBuilder result =
        context
            .bound(
                quantity,
                option.bound().value(),
                BoxBounds.formula(
                    context, Box.TRAINS, option.bound(), option.ranges(), option.means()),
                option.inputs(),
                context.independence())
            .method("one train's clean records, and the difficulty ranges of the others", SOURCE)
            .remark(
                "It is a mean over the other trains' versions, for the observed train as it is.")
            .dependsOn(trains.stream().map(TrainFacts::train).toList())
            .dependsOn(TrainFacts.meanLimits(trains));
    return SystemRun.proved(result, option.bound(), List.of());
  }
}
