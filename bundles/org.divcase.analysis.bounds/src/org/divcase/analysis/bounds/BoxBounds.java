package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** Several boxes are often the same, and a programme over 12 pieces of software takes a while. */
  private final Map<List<DifficultyRange>, Bound> solved = new HashMap<>();

  BoxBounds(SystemRun context, List<TrainFacts> trains) {
    this.context = context;
    this.trains = trains;
    means = trains.stream().map(TrainFacts::mean).toList();
  }

  void worst(Box box) {
    Optional<String> obstacle = box.obstacle(trains);
    if (obstacle.isPresent()) {
      context.notApplicable(box.quantity(), obstacle.get());
      return;
    }
    List<DifficultyRange> ranges = box.ranges(trains);
    ResultBuilder result =
        upper(box, box.quantity(), ranges, box)
            .title(box.title())
            .method(box.method(), box.source(context.isPair()));
    if (means.stream().anyMatch(mean -> !mean.isExact())) {
      result.remark("A pfd1 that is not known exactly is taken at its worst.");
    }
    if (ranges.stream().allMatch(range -> range.lo() == 0)) {
      result.holdsForUpperLimits().add();
      return;
    }
    remarkOnLo(result, trains);
    result.add();
    if (box == Box.TRAINS) {
      upper(
              box,
              "pfd.limits.trains",
              ranges.stream().map(range -> new DifficultyRange(0, range.hi())).toList(),
              Box.HI)
          .title("From each train's θhi alone")
          .method(
              "each train's own difficulty range, with every θlo at 0",
              box.source(context.isPair()))
          .holdsForUpperLimits()
          .add();
    }
  }

  /** The bound over these ranges, which come from the figures that {@code source} takes. */
  private ResultBuilder upper(Box box, String quantity, List<DifficultyRange> ranges, Box source) {
    context.run().progress().checkCancelled();
    Bound bound =
        solved.computeIfAbsent(
            ranges, key -> RangeBounds.worst(context.structure(), ranges, means));
    return proved(
        context.bound(
            quantity,
            bound.value(),
            formula(context, box, bound, ranges, means),
            inputs(source),
            box == Box.NONE ? List.of() : context.independence()),
        bound);
  }

  static String formula(
      SystemRun context, Box box, Bound bound, List<DifficultyRange> ranges, List<Limits> means) {
    List<Double> worst =
        IntStream.range(0, means.size())
            .mapToObj(i -> Math.min(means.get(i).max(), ranges.get(i).hi()))
            .toList();
    return context.isPair()
        ? Formulas.pair(box, ranges, worst)
        : Formulas.certificate(bound, worst);
  }

  void best() {
    Optional<String> obstacle = Box.TRAINS.obstacle(trains);
    if (obstacle.isPresent()) {
      context.notApplicable("pfd.best", obstacle.get());
      return;
    }
    Bound bound = RangeBounds.best(context.structure(), Box.TRAINS.ranges(trains), means);
    proved(
            context.result("pfd.best", bound.value(), inputs(Box.TRAINS), context.independence()),
            bound)
        .title("Best case")
        .kind(ResultKind.LOWER_BOUND)
        .method(
            "the best-case profile within each train's own difficulty range",
            Box.TRAINS.source(context.isPair()))
        .remark("For comparison, never a claim.")
        .add();
  }

  static void remarkOnLo(ResultBuilder result, List<TrainFacts> trains) {
    boolean estimated =
        trains.stream()
            .flatMap(train -> train.lo().or(train::ratio).stream())
            .anyMatch(BoundAssumption.SIZE_MODEL::underlies);
    if (estimated) {
      result.remark(LO_IS_AN_ESTIMATE);
    }
  }

  private List<Result> inputs(Box box) {
    List<Result> inputs = new ArrayList<>();
    for (TrainFacts train : trains) {
      train.pfd1().ifPresent(inputs::add);
      inputs.addAll(box.inputs(train));
    }
    return inputs;
  }

  private ResultBuilder proved(ResultBuilder result, Bound bound) {
    result
        .dependsOn(trains.stream().map(TrainFacts::train).toList())
        .dependsOn(TrainFacts.meanLimits(trains));
    return SystemRun.proved(result, bound, List.of());
  }
}
