package org.divcase.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Target;
import org.divcase.math.CommonCause;
import org.divcase.model.Numbers;
import org.divcase.model.Severity;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.StudyPackage;

/**
 * Makes the claim for one system. It takes the least bound on offer whose assumptions stand, adds
 * the common-cause allowance, and gives the verdict. Nothing else decides any of these.
 */
final class ClaimStage {

  private final AnalysisRun run;
  private final ProtectionSystem system;
  private final Offers offers;
  private final double allowance;
  private final Optional<Plant> plant;

  ClaimStage(AnalysisRun run, ProtectionSystem system) {
    this.run = run;
    this.system = system;
    offers = run.earlier().offers(system);
    plant = Plant.of(run.earlier(), system);
    allowance = Objects.requireNonNullElse(system.getCommonCause(), 0.0);
  }

  /** Gives the outcome the claim, unless it is withheld or no bound stands. */
  void decide() {
    Outcome outcome = run.earlier();
    Optional<Result> least = offers.least();
    List<Doubt> doubts = new ArrayList<>();
    least.ifPresent(
        bound -> {
          doubts.addAll(outcome.caveats(bound).doubts());
          ClaimInProportion.doubt(outcome, system, bound).ifPresent(doubts::add);
        });
    List<String> assumed =
        least.<List<String>>map(bound -> bound.annotation().getAssumptions()).orElse(List.of());
    outcome.questions(system).claim(doubts, assumed);
    outcome
        .questions(system)
        .claim(UnreviewedChange.afterRejection(outcome, system).stream().toList(), assumed);
    if (least.isEmpty()) {
      return;
    }
    if (Agenda.points(outcome, system, assumed).stream().noneMatch(ReviewPoint::isOpen)) {
      double claim =
          plant
              .map(events -> events.mean(events::claim))
              .orElseGet(() -> Plant.claim(system, least.get().value()));
      outcome
          .questions(system)
          .claim(UnreviewedChange.find(run.judgements(), system, claim).stream().toList(), assumed);
    }
    if (isDoubted()) {
      return;
    }
    Result bound = least.get();
    Optional<PlantClaims> events = plant.map(resolved -> new PlantClaims(run, resolved));
    Result claim = events.map(claims -> claims.claim(bound)).orElseGet(() -> claim(bound));
    Result ifLimits = events.map(claims -> claims.ifLimits(claim)).orElseGet(() -> ifLimits(bound));
    List<OpenPoint> open = openPoints(claim, bound);
    Claim decided = new Claim(bound, claim, ifLimits, open, status(claim, open));
    outcome.add(system, decided);
    new ClaimInProportion(run, system, decided).report();
  }

  /** Takes in a doubt that was raised after the claim was made. */
  void reconsider(Claim made) {
    run.earlier().questions(system).claim(List.of(), made.claim().annotation().getAssumptions());
    List<OpenPoint> open = openPoints(made.claim(), made.bound());
    run.earlier()
        .add(
            system,
            new Claim(
                made.bound(), made.claim(), made.ifLimits(), open, status(made.claim(), open)));
    if (isDoubted()) {
      run.earlier().withdraw(system);
    }
  }

  /** Whether someone has found a doubt to be real, which withholds the claim. */
  private boolean isDoubted() {
    Optional<Doubt> real =
        run.earlier().questions(system).doubts().stream()
            .filter(doubt -> run.judgements().of(system, doubt).isRejected())
            .findFirst();
    real.ifPresent(
        doubt ->
            offers.withhold(
                "a doubt was found to be real, so the study must be corrected ("
                    + doubt.finding().describe()
                    + ")"));
    return real.isPresent();
  }

  private Verdict.Status status(Result claim, List<OpenPoint> open) {
    List<Target> targets = Target.all(run.earlier(), system, claim.value());
    if (!offers.problems(Severity.CONTRADICTION).isEmpty()) {
      return Verdict.Status.CONTRADICTED;
    } else if (targets.isEmpty()) {
      return Verdict.Status.NO_TARGET;
    } else if (!targets.stream().allMatch(Target::isMet)) {
      return Verdict.Status.MISSED;
    }
    return open.isEmpty() ? Verdict.Status.MET : Verdict.Status.PROVISIONAL;
  }

  private List<OpenPoint> openPoints(Result claim, Result bound) {
    List<OpenPoint> open =
        new ArrayList<>(
            Agenda.actions(
                system, Agenda.points(run.earlier(), system, claim.annotation().getAssumptions())));
    if (system.getCommonCause() == null) {
      open.add(
          new OpenPoint(
              system,
              Optional.of(StudyPackage.Literals.PROTECTION_SYSTEM__COMMON_CAUSE),
              "state the common-cause allowance"));
    }
    if (bound.value() == 0) {
      open.add(
          new OpenPoint(
              Wiring.software(system).stream().map(Element.class::cast).findFirst().orElse(system),
              Optional.of(StudyPackage.Literals.TRAIN__PFD1),
              "replace the figure that makes the bound 0"));
    }
    open.addAll(run.earlier().openPoints(claim));
    return List.copyOf(open);
  }

  private Result claim(Result bound) {
    return withAllowance(Quantities.CLAIM, "B", bound.value())
        .title("Claim")
        .method("the least bound whose assumptions stand, with the common-cause allowance", "")
        .remark(
            "A mean over the versions that the processes might deliver, not the pfd of the one system built.")
        .dependsOn(offers.all())
        .basedOn("B", bound)
        .add();
  }

  /** A bound that needs less cannot be a reason to claim more, so B′ is never below B. */
  private Result ifLimits(Result bound) {
    Optional<Result> cautious =
        offers.leastForLimits().map(least -> least.value() < bound.value() ? bound : least);
    ResultBuilder result =
        withAllowance(Quantities.CLAIM_IF_LIMITS, "B′", cautious.map(Result::value).orElse(1.0))
            .title("Claim if the figures are only upper limits")
            .method(
                "the least bound that takes no figure as exact and no θlo above 0, with the common-cause allowance",
                "")
            .remark(
                "A cautious figure can lower the claim, by narrowing the worst case. It cannot lower this one.");
    cautious.ifPresent(chosen -> result.basedOn("B′", chosen));
    return result.add();
  }

  private ResultBuilder withAllowance(String quantity, String symbol, double bound) {
    double claim = Plant.claim(system, bound);
    boolean limited = claim > CommonCause.claim(allowance, bound);
    ResultBuilder result =
        run.result(system, quantity, claim)
            .kind(ResultKind.UPPER_BOUND)
            .formula(formula(system, symbol, bound, limited))
            .input("c", system, allowance);
    return limited ? result.input("limit", system, claim) : result;
  }

  /** How a claim follows from the bound of this symbol, with or without the claim limit. */
  static String formula(ProtectionSystem system, String symbol, double bound, boolean limited) {
    String c = Numbers.near(Objects.requireNonNullElse(system.getCommonCause(), 0.0));
    String symbols = "c + (1 − c)·" + symbol;
    String numbers = c + " + (1 − " + c + ") × " + Numbers.up(bound);
    return limited
        ? "max(limit, "
            + symbols
            + ") = max("
            + Numbers.exact(system.getClaimLimit())
            + ", "
            + numbers
            + ")"
        : symbols + " = " + numbers;
  }
}
