package org.divcase.analysis.bounds;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.math.CommonCause;
import org.divcase.math.DifficultyRange;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;

/** Reports the claim, and the figures that put it in proportion. */
final class Claim {
  private final SystemRun context;
  private final ProtectionSystem system;
  private final List<TrainFacts> trains;

  Claim(SystemRun context, List<TrainFacts> trains) {
    this.context = context;
    this.trains = trains;
    system = context.system();
  }

  /** Of bounds that are equal but for rounding, the first is taken: it assumes the least. */
  void add(List<Result> bounds) {
    Optional<Result> least =
        bounds.stream()
            .filter(bound -> !bound.annotation().isExcluded())
            .reduce((best, next) -> next.value() < best.value() * (1 - 1e-14) ? next : best);
    double allowance = Objects.requireNonNullElse(system.getCommonCause(), 0.0);
    double bound = least.map(Result::value).orElse(1.0);
    ResultBuilder builder =
        context
            .run()
            .result(system, Quantities.CLAIM, CommonCause.claim(allowance, bound))
            .title("Claim")
            .kind(ResultKind.UPPER_BOUND)
            .method("the least bound whose assumptions stand, with the common-cause allowance", "")
            .formula(
                Formulas.fill("c + (1 − c)·B = # + (1 − #) × ", allowance, allowance)
                    + Numbers.up(bound))
            .remark(
                "A mean over the versions that the processes might deliver, not the pfd of the one system built.")
            .input("c", system, allowance)
            .dependsOn(bounds);
    least.ifPresent(chosen -> builder.basedOn("B", chosen));
    Result claim = builder.add();
    addMargin(claim);
    addComparisons(claim);
    addGreatestDependency();
  }

  private void addMargin(Result claim) {
    Double target = system.getTarget();
    if (target != null) {
      double margin = claim.value() == 0 ? Double.POSITIVE_INFINITY : target / claim.value();
      context
          .run()
          .result(system, Quantities.MARGIN, margin)
          .title("Margin")
          .higherIsBetter()
          .kind(ResultKind.LOWER_BOUND)
          .method("target over claim; 1 or more meets the target", "")
          .formula("target / claim = " + Numbers.exact(target) + " / " + claim.shown())
          .input("target", system, target)
          .input("claim", claim)
          .add();
    }
  }

  private void addComparisons(Result claim) {
    Optional<TrainFacts> unknown =
        trains.stream().filter(train -> !train.mean().isExact()).findFirst();
    if (unknown.isPresent()) {
      context.notApplicable(
          Quantities.INDEPENDENT,
          "state one pfd1 for "
              + Labels.describe(unknown.get().train())
              + "; beta and dependency need it too");
      return;
    }
    List<Result> means = TrainFacts.each(trains, TrainFacts::pfd1);
    ResultBuilder builder =
        context
            .run()
            .result(
                system,
                Quantities.INDEPENDENT,
                context.vote().failureProbability(means.stream().map(Result::value).toList()))
            .title("If failures were independent")
            .method("the vote applied to the trains' pfd1", "")
            .remark("For comparison, never a claim.")
            .dependsOn(context.vote().toString());
    means.forEach(mean -> builder.input("pfd1", mean));
    Result independent = builder.add();
    addQuotient(
        Quantities.BETA,
        "Beta factor",
        claim,
        "least pfd1",
        Collections.min(means, Comparator.comparingDouble(Result::value)));
    addQuotient("dependency", "Dependency", claim, "independent", independent);
  }

  private void addQuotient(
      String quantity, String title, Result claim, String symbol, Result divisor) {
    if (divisor.value() == 0) {
      context.notApplicable(quantity, "it would divide by 0 (" + symbol + ")");
      return;
    }
    context
        .run()
        .result(system, quantity, claim.value() / divisor.value())
        .title(title)
        .kind(ResultKind.UPPER_BOUND)
        .method("claim over " + symbol, "")
        .formula(
            "claim / " + symbol + " = " + claim.shown() + " / " + Numbers.near(divisor.value()))
        .input("claim", claim)
        .input(symbol, divisor)
        .add();
  }

  private void addGreatestDependency() {
    DifficultyRange range = TrainFacts.pooled(trains);
    if (context.isPair() && range.lo() > 0 && trains.stream().allMatch(TrainFacts::hasRange)) {
      List<Result> limits =
          trains.stream().flatMap(train -> Box.RANGE.inputs(train).stream()).toList();
      context
          .result("pfd1.max_dependency", range.meanOfGreatestDependency(), limits, List.of())
          .title("pfd1 of greatest dependency")
          .kind(ResultKind.EXACT)
          .method(
              "where the range bound is furthest above independence",
              BoundsAnalysis.PAPER + "eq. 24 and 25")
          .formula(
              Formulas.fill(
                  "2·θhi·θlo/(θhi + θlo) = 2 × # × #/(# + #)",
                  range.hi(),
                  range.lo(),
                  range.hi(),
                  range.lo()))
          .add();
    }
  }
}
