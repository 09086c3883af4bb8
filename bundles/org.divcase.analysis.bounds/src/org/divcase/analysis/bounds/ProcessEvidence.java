package org.divcase.analysis.bounds;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.plant.Figure;
import org.divcase.math.Bound;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.ProfileBounds;
import org.divcase.math.Vote;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What the population or fault table of a train's process says of it. The worse figure wins: one of
 * the user's that is better is a contradiction, and gives way, until it is justified for that
 * system.
 */
final class ProcessEvidence {
  private static final double ROUNDING = 1e-9;

  private final SystemRun context;
  private final Train train;

  ProcessEvidence(SystemRun context, Train train) {
    this.context = context;
    this.train = train;
  }

  /** What an earlier analysis found for the process. */
  Optional<Result> find(String quantity) {
    return Optional.ofNullable(train.getProcess())
        .flatMap(process -> context.run().earlier().find(process, quantity));
  }

  /** Whether this stated figure must give way. If so, the contradiction is reported. */
  boolean overrules(
      Symbol figure, double stated, EStructuralFeature input, BoundAssumption assumption) {
    return overrules(
        figure,
        stated,
        input,
        assumption,
        "its stated " + figure.text() + " of " + Numbers.exact(stated),
        List.of());
  }

  /**
   * Whether the θ of the listed demands, stated or from sizes, are too good. Then no bound may use
   * them.
   */
  boolean overrulesDemands(DifficultyFunction difficulty, DemandProfile profile) {
    if (profile.demands().isEmpty()
        || !difficulty.isComplete()
        || find(Quantities.PFD1).isEmpty()) {
      return false;
    }
    BoundAssumption assumption =
        difficulty.uses(Difficulty.Origin.STATED)
            ? BoundAssumption.STATED_DIFFICULTY
            : BoundAssumption.FAULT_DENSITY;
    List<String> disputed = BoundAssumption.keys(BoundAssumption.DEMAND_LIST);
    double hardest = difficulty.hardest().orElseThrow().theta().max();
    return overrules(
            Symbol.THETA_HI,
            hardest,
            null,
            assumption,
            "the θ of its hardest demand, " + Numbers.near(hardest) + ",",
            disputed)
        || ProfileBounds.worst(
                    new Vote(1, 1),
                    profile.classes(x -> List.of(difficulty.known().get(x).theta().max())),
                    List.of(Limits.UNKNOWN))
                instanceof Bound mean
            && overrules(
                Symbol.PFD1,
                mean.value(),
                null,
                assumption,
                "the greatest pfd1 that its demands allow, " + Numbers.near(mean.value()) + ",",
                disputed);
  }

  /**
   * The same for a plant, from the greatest ceiling and the weighted mean over the events that rely
   * on the train.
   */
  void checkEvents(Figure hardest, double mean, Figure greatestMean) {
    List<String> disputed = BoundAssumption.keys(BoundAssumption.DEMAND_LIST);
    if (!overrules(
        Symbol.THETA_HI,
        hardest.value(),
        null,
        behind(hardest),
        "the ceiling of its hardest event, " + Numbers.near(hardest.value()) + ",",
        disputed)) {
      overrules(
          Symbol.PFD1,
          mean,
          null,
          behind(greatestMean),
          "its mean over the events, " + Numbers.near(mean) + ",",
          disputed);
    }
  }

  private static BoundAssumption behind(Figure figure) {
    return Stream.of(
            BoundAssumption.STATED_PFD1, BoundAssumption.FAULT_DENSITY, BoundAssumption.P_FAULTY)
        .filter(each -> figure.assumptions().contains(each.key()))
        .findFirst()
        .orElse(BoundAssumption.STATED_DIFFICULTY);
  }

  private boolean overrules(
      Symbol figure,
      double own,
      @Nullable EStructuralFeature input,
      BoundAssumption assumption,
      String what,
      List<String> disputed) {
    Optional<Double> better =
        value(figure)
            .filter(
                shown ->
                    figure == Symbol.THETA_LO
                        ? own > shown * (1 + ROUNDING)
                        : own < shown * (1 - ROUNDING));
    if (better.isEmpty() || context.judgement(assumption).isJustifiedForSystem()) {
      return false;
    }
    DevelopmentProcess process = train.getProcess();
    context.dispute(
        assumption,
        ProblemCode.BETTER_THAN_EVIDENCE.at(
            train,
            input,
            what
                + " is more optimistic than the "
                + Numbers.near(better.get())
                + " from the "
                + (process.getPopulation() == null ? "fault table" : "population")
                + " of "
                + Labels.describe(process),
            "correct it, or justify the assumption '"
                + assumption.definition().title()
                + "' ("
                + assumption.key()
                + ") for this system"),
        disputed);
    return true;
  }

  private Optional<Double> value(Symbol figure) {
    return figure == Symbol.RATIO
        ? find(Quantities.THETA_LO)
            .flatMap(
                lo ->
                    find(Quantities.THETA_HI)
                        .map(hi -> new DifficultyRange(lo.value(), hi.value()).ratio()))
        : find(figure.id()).map(Result::value);
  }
}
