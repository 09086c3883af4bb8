package org.divcase.analysis;

import java.util.Comparator;
import java.util.Optional;
import org.divcase.analysis.plant.Target;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;

/** Sets a claim beside its target and beside independence, and warns where it looks too good. */
final class ClaimInProportion {
  private final AnalysisRun run;
  private final ProtectionSystem system;
  private final Claim decided;
  private final Result claim;

  ClaimInProportion(AnalysisRun run, ProtectionSystem system, Claim decided) {
    this.run = run;
    this.system = system;
    this.decided = decided;
    claim = decided.claim();
  }

  void report() {
    boolean plant = Wiring.isPlant(system);
    Target.all(run.earlier(), system, claim.value()).stream()
        .min(Comparator.comparingDouble(Target::margin))
        .ifPresent(least -> addMargin(least, plant));
    if (plant) {
      return;
    }
    Double target = system.getTarget();
    if (target != null && claim.value() <= target && decided.ifLimits().value() > target) {
      run.report(
          ProblemCode.MISSED_IF_LIMITS.at(
              system,
              null,
              "if its figures are only upper limits, the claim is "
                  + decided.ifLimits().shown()
                  + ", which misses the target",
              "so the verdict turns on the assumptions that each pfd1 and θlo is right, and not just cautious"));
    }
    if (decided.bound().value() == 0) {
      run.report(
          ProblemCode.ZERO.at(
              system,
              null,
              "the bound is 0, which says that the software cannot fail, and no evidence can show that",
              "replace each figure of 0 by an upper limit"));
    }
    run.earlier().find(system, Quantities.INDEPENDENT).ifPresent(this::compare);
  }

  /** Takes the target that is nearest to being missed. */
  private void addMargin(Target least, boolean plant) {
    ResultBuilder margin =
        run.result(system, Quantities.MARGIN, least.margin())
            .title("Margin")
            .higherIsBetter()
            .kind(ResultKind.LOWER_BOUND)
            .formula("target / claim = " + least.shownTarget() + " / " + least.shownClaim())
            .input("target", least.element(), least.target());
    if (plant) {
      margin
          .method("the least of target over claim; 1 or more meets every target", "")
          .input("claim", least.element(), least.claim())
          .dependsOn(claim)
          .assumes(claim.annotation().getAssumptions());
    } else {
      margin.method("target over claim; 1 or more meets the target", "").input("claim", claim);
    }
    margin.add();
  }

  private void compare(Result independent) {
    Wiring.software(system).stream()
        .flatMap(train -> run.earlier().find(train, Quantities.PFD1).stream())
        .min(Comparator.comparingDouble(Result::value))
        .ifPresent(least -> addQuotient(Quantities.BETA, "Beta factor", "least pfd1", least));
    addQuotient("dependency", "Dependency", "independent", independent);
    if (isIndependent(run.earlier(), system, decided.bound())) {
      run.report(
          ProblemCode.NO_WORSE_THAN_INDEPENDENT.at(
              system,
              null,
              "the bound under the claim is at or below the "
                  + independent.shown()
                  + " of independent failures",
              isFromExperience(decided.bound()) ? "only the tests and records support that" : ""));
    }
  }

  /**
   * Without tests or records behind it, a bound as low as independence assumes that θ hardly
   * varies.
   */
  static Optional<Doubt> doubt(Outcome outcome, ProtectionSystem system, Result bound) {
    return Optional.of(bound)
        .filter(each -> isIndependent(outcome, system, bound) && !isFromExperience(bound))
        .map(
            each ->
                Doubt.of(
                        "as-if-independent",
                        system,
                        "its bound is no worse than if the trains failed independently, which holds only if no demand is harder than others for several trains at once",
                        "check how θ varies")
                    .sealedLike(
                        "stated-pfd1",
                        "stated-difficulty",
                        "size-model",
                        "fault-density",
                        "demand-list",
                        "demand-profile"));
  }

  private static boolean isIndependent(Outcome outcome, ProtectionSystem system, Result bound) {
    return bound.value() > 0
        && outcome.results(system).stream()
            .anyMatch(result -> Quantities.CUT_SET.equals(result.quantity()) && result.value() > 1)
        && outcome
            .find(system, Quantities.INDEPENDENT)
            .filter(independent -> bound.value() <= independent.value() * (1 + 1e-9))
            .isPresent();
  }

  private static boolean isFromExperience(Result bound) {
    return Quantities.TESTED.equals(bound.quantity())
        || Quantities.OBSERVED.equals(bound.quantity());
  }

  private void addQuotient(String quantity, String title, String symbol, Result divisor) {
    if (divisor.value() == 0) {
      run.notApplicable(system, quantity, "it would divide by 0 (" + symbol + ")");
      return;
    }
    run.result(system, quantity, claim.value() / divisor.value())
        .title(title)
        .kind(ResultKind.UPPER_BOUND)
        .method("claim over " + symbol, "")
        .formula(
            "claim / " + symbol + " = " + claim.shown() + " / " + Numbers.near(divisor.value()))
        .input("claim", claim)
        .input(symbol, divisor)
        .add();
  }
}
