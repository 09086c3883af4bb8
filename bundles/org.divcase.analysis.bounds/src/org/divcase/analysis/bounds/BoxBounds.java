package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.math.Bound;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.RangeBounds;
import org.divcase.model.study.ResultKind;

/** Reports the bounds that follow from boxes of θ. */
final class BoxBounds {
  static final String LO_IS_AN_ESTIMATE =
      "θlo comes from sizes and is an estimate. If it is too high, this bound is too low.";

  private final SystemRun context;
  private final List<TrainFacts> trains;
  private final List<Limits> means;

  BoxBounds(SystemRun context, List<TrainFacts> trains) {
    this.context = context;
    this.trains = trains;
    means = trains.stream().map(TrainFacts::mean).toList();
  }

  Optional<Result> worst(Box box) {
    Optional<String> obstacle = box.obstacle(trains);
    if (obstacle.isPresent()) {
      context.notApplicable(box.quantity(), obstacle.get());
      return Optional.empty();
    }
    List<DifficultyRange> ranges = box.ranges(trains);
    Bound bound = RangeBounds.worst(context.vote(), ranges, means);
    List<Double> worstMeans =
        IntStream.range(0, trains.size())
            .mapToObj(i -> Math.min(means.get(i).max(), ranges.get(i).hi()))
            .toList();
    ResultBuilder result =
        start(box, box.quantity(), bound)
            .title(box.title())
            .kind(ResultKind.UPPER_BOUND)
            .method(box.method(), box.source(context.isPair()))
            .formula(
                context.isPair()
                    ? Formulas.pair(box, ranges, worstMeans)
                    : Formulas.certificate(bound, worstMeans));
    if (box == Box.RANGE || box == Box.TRAINS) {
      remarkOnLo(result, trains);
    }
    if (means.stream().anyMatch(mean -> !mean.isExact())) {
      result.remark("A pfd1 that is not known exactly is taken at its worst.");
    }
    return Optional.of(result.add());
  }

  void best() {
    if (Box.TRAINS.obstacle(trains).isEmpty()) {
      start(
              Box.TRAINS,
              "pfd.best",
              RangeBounds.best(context.vote(), Box.TRAINS.ranges(trains), means))
          .title("Best case")
          .kind(ResultKind.LOWER_BOUND)
          .method(
              "the kindest profile within each train's own difficulty range",
              Box.TRAINS.source(context.isPair()))
          .remark("For comparison, never a claim.")
          .add();
    } else {
      context.notApplicable("pfd.best", Box.TRAINS.obstacle(trains).orElseThrow());
    }
  }

  static void remarkOnLo(ResultBuilder result, List<TrainFacts> trains) {
    boolean estimated =
        trains.stream()
            .flatMap(train -> train.lo().or(train::ratio).stream())
            .anyMatch(
                figure -> figure.annotation().getAssumptions().contains(Premises.SIZE_MODEL.key()));
    if (estimated) {
      result.remark(LO_IS_AN_ESTIMATE);
    }
  }

  private ResultBuilder start(Box box, String quantity, Bound bound) {
    List<Result> inputs = new ArrayList<>();
    for (TrainFacts train : trains) {
      train.pfd1().ifPresent(inputs::add);
      inputs.addAll(box.inputs(train));
    }
    ResultBuilder result =
        context
            .result(
                quantity,
                bound.value(),
                inputs,
                box == Box.NONE ? List.of() : SystemRun.independence())
            .dependsOn(trains.stream().map(TrainFacts::train).toList())
            .dependsOn(TrainFacts.meanLimits(trains));
    return SystemRun.proved(result, bound, List.of());
  }
}
