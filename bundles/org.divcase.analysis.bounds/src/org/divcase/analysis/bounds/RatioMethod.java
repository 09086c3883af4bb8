package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.List;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Symbol;
import org.divcase.math.RatioBound;
import org.divcase.model.Labels;

/** Reports the bound from the ratio of greatest to least difficulty. */
final class RatioMethod {
  static final String QUANTITY = Quantities.BOUND_PREFIX + "ratio";
  static final String TITLE = "From the ratio k";

  private final SystemRun context;
  private final List<TrainFacts> trains;

  /** It applies where g = θA·θB, and then takes only those two trains. */
  RatioMethod(SystemRun context, List<TrainFacts> all) {
    this.context = context;
    List<List<Integer>> sets = context.cutSets();
    trains =
        sets.size() == 1 && sets.get(0).size() == 2
            ? sets.get(0).stream().map(all::get).toList()
            : List.of();
  }

  private boolean pooled() {
    return trains.stream().allMatch(TrainFacts::hasRange);
  }

  /** k of the range that spans the trains; without ranges, the greatest of the trains' own. */
  double ratio() {
    return trains.isEmpty()
        ? Double.POSITIVE_INFINITY
        : pooled()
            ? TrainFacts.pooled(trains).ratio()
            : trains.stream()
                .mapToDouble(t -> t.ratio().map(Result::value).orElse(Double.POSITIVE_INFINITY))
                .max()
                .orElseThrow();
  }

  void add() {
    double k = ratio();
    if (Double.isInfinite(k)) {
      context.notApplicable(
          QUANTITY,
          trains.isEmpty()
              ? "it is for a 1oo2 vote between two pieces of software only"
              : obstacle());
      return;
    }
    List<Result> inputs = new ArrayList<>();
    List<Double> means = new ArrayList<>();
    for (TrainFacts train : trains) {
      train.pfd1().ifPresent(inputs::add);
      inputs.addAll(pooled() ? Box.RANGE.inputs(train) : train.ratio().stream().toList());
      means.add(Math.min(train.mean().max(), pooled() ? train.range().hi() : 1));
    }
    ResultBuilder result =
        context
            .bound(
                QUANTITY,
                RatioBound.of(k, means.get(0), means.get(1)),
                Formulas.ratio(k, means.get(0), means.get(1)),
                inputs,
                context.independence())
            .input(Symbol.RATIO, context.system(), k)
            .dependsOn(means)
            .title(TITLE)
            .method(
                "the ratio of greatest to least difficulty",
                BoundsAnalysis.PAPER + "eq. 11 to 13 and Table 4d");
    BoxBounds.remarkOnLo(result, trains);
    result.add();
  }

  private String obstacle() {
    TrainFacts train =
        trains.stream()
            .filter(t -> t.ratio().isEmpty() || t.lo().filter(lo -> lo.value() == 0).isPresent())
            .findFirst()
            .orElse(trains.get(0));
    String name = Labels.describe(train.train());
    return train.hasRange()
        ? "θlo of " + name + " is 0, so the ratio k is unbounded"
        : "state the ratio k for " + name + ", or give it several subsystems with sizes above 0";
  }
}
