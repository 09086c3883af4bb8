package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.divcase.model.study.ResultKind;

/** Reports the bound over the listed demands, and the exact figure for a complete profile. */
final class DemandsMethod {
  private static final String QUANTITY = Quantities.BOUND_PREFIX + "demands";
  private static final String SOURCE = "DivCase, after Littlewood and Miller 1989";
  private static final String EXACT = "pfd.exact";

  private final SystemRun context;
  private final DemandProfile profile;
  private final List<TrainFacts> trains;
  private final ProfileClashes clashes;

  DemandsMethod(SystemRun context, DemandProfile profile, List<TrainFacts> trains) {
    this.context = context;
    this.profile = profile;
    this.trains = trains;
    clashes = new ProfileClashes(context, profile, trains);
  }

  void add(WorstProfiles search) {
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      withhold(obstacle.get());
      return;
    }
    List<DemandClass> demands = profile.classes(this::greatestTheta);
    WorstProfiles.Answer worst =
        search.find(
            context.structure(),
            demands,
            trains.stream().map(DemandsMethod::mean).toList(),
            context.run().progress());
    ProfileOutcome outcome = worst.withMeans();
    if (!(outcome instanceof Bound bound)) {
      clashes.report(outcome);
      withhold(ProfileClashes.REASON);
      return;
    }
    ResultBuilder result =
        upper(QUANTITY, bound, statedMeans())
            .title("From the listed demands")
            .method("the worst profile over the listed demands", SOURCE);
    if (trains.stream().anyMatch(t -> isStated(t) && t.difficulty().uses(Difficulty.Origin.SIZE))) {
      result
          .assumes(BoundAssumption.keys(BoundAssumption.LEAST_DIFFICULTY))
          .remark(
              "Each θ from sizes is an estimate. If the easy demands' θ are too high, this bound is too low.");
    }
    if (statedMeans().isEmpty()) {
      result.holdsForUpperLimits().add();
    } else {
      result.add();
      addForLimits(worst.withoutMeans());
    }
    addExact(demands);
  }

  private List<Double> greatestTheta(int demand) {
    Double[] theta = new Double[trains.size()];
    Arrays.setAll(theta, i -> trains.get(i).difficulty().known().get(demand).theta().max());
    return List.of(theta);
  }

  /** A pfd1 that is too high pins the profile to the wrong demands, so here none is used. */
  private void addForLimits(ProfileOutcome outcome) {
    if (outcome instanceof Bound bound) {
      upper("pfd.limits.demands", bound, List.of())
          .title("From the listed demands, with no pfd1")
          .method("the worst profile over the listed demands, whatever pfd1 it gives", SOURCE)
          .holdsForUpperLimits()
          .add();
    }
  }

  private ResultBuilder upper(String quantity, Bound bound, List<Result> means) {
    return SystemRun.proved(start(quantity, bound.value(), means), bound, profile.demands())
        .kind(ResultKind.UPPER_BOUND)
        .formula(formula(bound));
  }

  private Optional<String> obstacle() {
    if (profile.demands().isEmpty()) {
      return Optional.of("list the system's demands, with the subsystems that each needs");
    } else if (clashes.inProbabilities()) {
      return Optional.of(ProfileClashes.REASON);
    } else if (trains.stream().anyMatch(train -> context.log().of(train.train()).failures() > 0)) {
      return Optional.of("a train has failed, so the θ of its demands no longer hold");
    }
    return trains.stream()
        .map(TrainFacts::difficulty)
        .filter(d -> !d.isComplete())
        .findFirst()
        .map(d -> "state each demand's θ for each train, or " + d.missingInput());
  }

  private void withhold(String reason) {
    context.notApplicable(QUANTITY, reason);
    context.notApplicable(EXACT, reason);
  }

  /** Whether its pfd1 limits the profile. It cannot where each θ is only a ceiling. */
  private static boolean isStated(TrainFacts train) {
    return train.pfd1().filter(BoundAssumption.STATED_PFD1::underlies).isPresent()
        && !train.difficulty().givesCeilingsOnly();
  }

  private List<Result> statedMeans() {
    return TrainFacts.each(trains, train -> train.pfd1().filter(m -> isStated(train)));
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

  private ResultBuilder start(String quantity, double value, List<Result> means) {
    List<String> assumptions = new ArrayList<>(context.independence());
    trains.forEach(train -> assumptions.addAll(train.difficulty().assumptions()));
    if (profile.isLimited()) {
      assumptions.add(BoundAssumption.DEMAND_PROFILE.key());
    }

    ResultBuilder result = context.result(quantity, value, means, assumptions);
    trains.forEach(train -> train.difficulty().qualify(result));
    return result
        .dependsOn(profile.fingerprint())
        .dependsOn(trains.stream().map(train -> train.difficulty().fingerprint()).toList());
  }

  private void addExact(List<DemandClass> demands) {
    if (!profile.isComplete()) {
      context.notApplicable(EXACT, "give every demand one probability, together 1");
    } else if (trains.stream()
        .anyMatch(t -> t.difficulty().density().filter(f -> !f.isExact()).isPresent())) {
      context.notApplicable(EXACT, "give each fault density as one value, without limits");
    } else if (trains.stream().anyMatch(t -> t.difficulty().isGuessed())) {
      context.notApplicable(
          EXACT, "sizes that rest on a guess about the logic are only upper limits");
    } else {
      start(EXACT, ProfileBounds.exact(context.structure(), demands), statedMeans())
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
                        "# × #",
                        context.structure().failureProbability(p.theta()),
                        p.probability()))
            .collect(Collectors.joining(" + "));
    return "max Σ g(θ(x))·p(x) = " + terms + (points.size() > 6 ? " + …" : "");
  }
}
