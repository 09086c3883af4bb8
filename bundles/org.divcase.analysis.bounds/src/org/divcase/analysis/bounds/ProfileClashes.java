package org.divcase.analysis.bounds;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divcase.analysis.Doubt;
import org.divcase.math.Limits;
import org.divcase.math.ProfileBounds;
import org.divcase.math.ProfileOutcome;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.study.Demand;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reports where a system's demand probabilities and pfd1 cannot all hold, or cannot all have
 * effect.
 */
final class ProfileClashes {
  /** Why a bound over the demands is withheld after a contradiction. */
  static final String REASON = "the inputs contradict each other";

  private static final List<String> DISPUTED = BoundAssumption.keys(BoundAssumption.DEMAND_PROFILE);

  private final SystemRun context;
  private final DemandProfile profile;
  private final List<TrainFacts> trains;

  ProfileClashes(SystemRun context, DemandProfile profile, List<TrainFacts> trains) {
    this.context = context;
    this.profile = profile;
    this.trains = trains;
  }

  /** Checks the probabilities on their own, and says whether they contradict each other. */
  boolean inProbabilities() {
    Optional<ProfileOutcome.TotalClash> total = ProfileBounds.totalClash(profile.limits());
    total.ifPresent(this::report);
    return total.isPresent() || profile.demands().size() > 1 && limitsHaveNoRoom();
  }

  private boolean limitsHaveNoRoom() {
    List<double[]> room = profile.room();
    List<Doubt> unreached = new ArrayList<>();
    for (int x = 0; x < room.size(); x++) {
      Demand demand = profile.demands().get(x);
      Limits stated = profile.limits().get(x);
      double most = Math.max(0, room.get(x)[1]);
      if (stated.isExact()
          || demand.getProbabilityMin() == null && demand.getProbabilityMax() == null) {
        continue;
      } else if (most - room.get(x)[0] <= 1e-8 * (stated.max() - stated.min()) + 1e-15) {
        context.contradiction(
            ProblemCode.LIMITS_HAVE_NO_ROOM.at(
                demand,
                StudyPackage.Literals.DEMAND__PROBABILITY_MAX,
                "its probability may be from "
                    + Numbers.exact(stated.min())
                    + " to "
                    + Numbers.exact(stated.max())
                    + ", but the other demands' probabilities leave it only "
                    + Numbers.near(most),
                "give the others limits that leave it room, or give it one probability"),
            DISPUTED);
        return true;
      } else if (demand.getProbabilityMax() != null
          && stated.max() < 1
          && most < stated.max() * (1 - 1e-8)) {
        unreached.add(
            Doubt.of(
                    "limit-out-of-reach",
                    demand,
                    "its probability may be up to "
                        + Numbers.exact(stated.max())
                        + ", but the other demands leave it at most "
                        + Numbers.near(most)
                        + ", which is what the bound uses",
                    "if it can be more, lower the others' least probabilities")
                .coded(ProblemCode.LIMIT_OUT_OF_REACH)
                .sealedLike(BoundAssumption.DEMAND_PROFILE.key())
                .under(BoundAssumption.DEMAND_PROFILE.key()));
      }
    }
    unreached.stream().limit(10).forEach(doubt -> context.doubt(doubt));
    return false;
  }

  void report(ProfileOutcome clash) {
    if (clash instanceof ProfileOutcome.TotalClash total) {
      String sum =
          total.least() > 1
              ? "at least " + figure(total.least())
              : "at most " + figure(total.greatest());
      contradiction(
          context.system(),
          null,
          "the demands' probabilities sum to " + sum + ", not 1",
          "correct them, or list the missing demands");
    } else if (clash instanceof ProfileOutcome.MeanClash mean) {
      String least = figure(mean.reachable().min());
      String most = figure(mean.reachable().max());
      contradiction(
          trains.get(mean.train()).train(),
          StudyPackage.Literals.TRAIN__PFD1,
          "pfd1 is "
              + statedMean(mean.train())
              + ", but the demands' θ and probabilities allow only "
              + least
              + (most.equals(least) ? "" : " to " + most),
          "correct pfd1, leave it unstated, or correct the demands");
    } else if (clash instanceof ProfileOutcome.JointClash joint) {
      List<String> figures =
          joint.trains().stream()
              .map(i -> statedMean(i) + " for " + Labels.name(trains.get(i).train()))
              .toList();
      contradiction(
          context.system(),
          null,
          "no one profile of the demands gives pfd1 = " + Labels.list(figures) + " together",
          "correct a pfd1 or the demands");
    }
  }

  private void contradiction(
      EObject object, @Nullable EStructuralFeature feature, String cause, String remedy) {
    context.contradiction(ProblemCode.INPUTS_CLASH.at(object, feature, cause, remedy), DISPUTED);
  }

  private String statedMean(int train) {
    Limits mean = trains.get(train).mean();
    return Numbers.exact(mean.min()) + (mean.isExact() ? "" : " to " + Numbers.exact(mean.max()));
  }

  /** Enough digits that a figure typed back in is accepted, and no binary noise. */
  private static String figure(double value) {
    return Numbers.exact(Numbers.decimal(value).round(new MathContext(10)).doubleValue());
  }
}
