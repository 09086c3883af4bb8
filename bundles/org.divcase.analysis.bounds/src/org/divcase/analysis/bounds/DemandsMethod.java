package org.divcase.analysis.bounds;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.math.Bound;
import org.divcase.math.DemandClass;
import org.divcase.math.Limits;
import org.divcase.math.ProfileBounds;
import org.divcase.math.ProfileOutcome;
import org.divcase.math.Witness;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.StudyPackage;

/** Reports the bound over the listed demands, and the exact figure for a complete profile. */
final class DemandsMethod {
  private static final String QUANTITY = Quantities.BOUND_PREFIX + "demands";
  private static final String EXACT = "pfd.exact";

  private final SystemRun context;
  private final DemandProfile profile;
  private final List<TrainFacts> trains;

  DemandsMethod(SystemRun context, DemandProfile profile, List<TrainFacts> trains) {
    this.context = context;
    this.profile = profile;
    this.trains = trains;
  }

  Optional<Result> add() {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      return withhold(obstacle.get());
    }
    List<DemandClass> demands =
        profile.classes(
            x -> trains.stream().map(t -> t.difficulty().known().get(x).theta().max()).toList());
    ProfileOutcome outcome =
        ProfileBounds.worst(
            context.vote(), demands, trains.stream().map(DemandsMethod::mean).toList());
    if (!(outcome instanceof Bound bound)) {
      return withhold(contradiction(outcome));
    }
    ResultBuilder result =
        SystemRun.proved(start(QUANTITY, bound.value()), bound, profile.demands())
            .title("From the listed demands")
            .kind(ResultKind.UPPER_BOUND)
            .method(
                "the worst profile over the listed demands",
                "DivCase, after Littlewood and Miller 1989")
            .formula(formula(bound));
    if (trains.stream().anyMatch(t -> isStated(t) && t.difficulty().uses(Difficulty.Origin.SIZE))) {
      result
          .assumes(Premises.keys(Premises.LEAST_DIFFICULTY))
          .remark(
              "Each θ from sizes is an estimate. If the easy demands' θ are too high, this bound is too low.");
    }
    Result added = result.add();
    addExact(demands);
    return Optional.of(added);
  }

  private Optional<String> obstacle() {
    if (profile.demands().isEmpty()) {
      return Optional.of("list the system's demands, with the subsystems that each needs");
    }
    return ProfileBounds.totalClash(profile.limits())
        .map(this::contradiction)
        .or(
            () ->
                trains.stream()
                    .map(TrainFacts::difficulty)
                    .filter(d -> !d.isComplete())
                    .findFirst()
                    .map(d -> "state each demand's θ for each train, or " + d.missingInput()));
  }

  private Optional<Result> withhold(String reason) {
    context.notApplicable(QUANTITY, reason);
    context.notApplicable(EXACT, reason);
    return Optional.empty();
  }

  private static boolean isStated(TrainFacts train) {
    return train
        .pfd1()
        .filter(m -> m.annotation().getAssumptions().contains(Premises.STATED_PFD1.key()))
        .isPresent();
  }

  /**
   * The limits on Σ θ·p. With an uncertain density, θ is taken at the greatest, so the sum may
   * exceed pfd1 by the ratio of the greatest density to the least.
   */
  private static Limits mean(TrainFacts train) {
    if (!isStated(train)) {
      return Limits.UNKNOWN;
    }
    Limits density = train.difficulty().density().orElse(Limits.exactly(1));
    double stretched =
        density.min() == 0
            ? 1
            : Math.nextUp(train.mean().max() * Math.nextUp(density.max() / density.min()));
    return density.isExact()
        ? train.mean()
        : new Limits(train.mean().min(), Math.min(1, stretched));
  }

  private ResultBuilder start(String quantity, double value) {
    List<String> assumptions = new ArrayList<>(SystemRun.independence());
    trains.forEach(train -> assumptions.addAll(train.difficulty().assumptions()));
    if (profile.isLimited()) {
      assumptions.add(Premises.DEMAND_PROFILE.key());
    }
    List<Result> means =
        TrainFacts.each(trains, train -> train.pfd1().filter(m -> isStated(train)));
    return context
        .result(quantity, value, means, assumptions)
        .dependsOn(profile.fingerprint())
        .dependsOn(trains.stream().map(train -> train.difficulty().fingerprint()).toList());
  }

  private void addExact(List<DemandClass> demands) {
    if (!profile.isComplete()) {
      context.notApplicable(EXACT, "give every demand one probability, together 1");
    } else if (trains.stream()
        .anyMatch(t -> t.difficulty().density().filter(f -> !f.isExact()).isPresent())) {
      context.notApplicable(EXACT, "give each fault density as one value, without limits");
    } else {
      start(EXACT, ProfileBounds.exact(context.vote(), demands))
          .title("For the stated profile")
          .kind(ResultKind.EXACT)
          .method(
              "Σ g(θ(x))·p(x) over the complete profile",
              "Eckhardt and Lee 1985; Littlewood and Miller 1989")
          .add();
    }
  }

  private String formula(Bound bound) {
    List<Witness.Point> points = bound.witness().points();
    String terms =
        points.stream()
            .limit(6)
            .map(
                p ->
                    Formulas.fill(
                        "# × #", context.vote().failureProbability(p.theta()), p.probability()))
            .collect(Collectors.joining(" + "));
    return "max Σ g(θ(x))·p(x) = " + terms + (points.size() > 6 ? " + …" : "");
  }

  /** Reports the clash, and gives the reason for withholding the bound. */
  private String contradiction(ProfileOutcome clash) {
    List<String> disputed = Premises.keys(Premises.DEMAND_PROFILE);
    if (clash instanceof ProfileOutcome.TotalClash total) {
      String sum =
          total.least() > 1
              ? "at least " + Numbers.exact(round(total.least()))
              : "at most " + Numbers.exact(round(total.greatest()));
      context.contradiction(
          context.system(),
          null,
          "the demands' probabilities sum to "
              + sum
              + ", not 1; correct them, or list the missing demands",
          disputed);
    } else if (clash instanceof ProfileOutcome.MeanClash mean) {
      Limits reachable = mean.reachable();
      context.contradiction(
          trains.get(mean.train()).train(),
          StudyPackage.Literals.TRAIN__PFD1,
          "pfd1 is "
              + statedMean(mean.train())
              + ", but the demands' θ and probabilities allow only "
              + Numbers.exact(round(reachable.min()))
              + (round(reachable.max()) > round(reachable.min())
                  ? " to " + Numbers.exact(round(reachable.max()))
                  : "")
              + "; correct pfd1, leave it unstated, or correct the demands",
          disputed);
    } else if (clash instanceof ProfileOutcome.JointClash joint) {
      List<String> figures =
          joint.trains().stream()
              .map(i -> statedMean(i) + " for " + Labels.name(trains.get(i).train()))
              .toList();
      context.contradiction(
          context.system(),
          null,
          "no one profile of the demands gives pfd1 = "
              + Labels.list(figures)
              + " together; correct a pfd1 or the demands",
          disputed);
    }
    return "the inputs contradict each other";
  }

  private String statedMean(int train) {
    Limits mean = trains.get(train).mean();
    return Numbers.exact(mean.min()) + (mean.isExact() ? "" : " to " + Numbers.exact(mean.max()));
  }

  /** Enough digits that a figure typed back in is accepted, and no binary noise. */
  private static double round(double value) {
    return Numbers.decimal(value).round(new MathContext(10)).doubleValue();
  }
}
