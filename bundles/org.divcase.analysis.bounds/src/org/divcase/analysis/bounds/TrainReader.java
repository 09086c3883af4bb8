package org.divcase.analysis.bounds;

import static org.divcase.analysis.bounds.SystemRun.ROUNDING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.analysis.Result;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EAttribute;

/** Works out a train's θ range, ratio, p_faulty and pfd1, and reports where they clash. */
final class TrainReader {
  private static final String CORRECT = "correct one of them";

  private final SystemRun context;
  private final DemandProfile profile;
  private final Train train;
  private final DifficultyFunction difficulty;
  private final TrainFigures figures;
  private final TrainRecords records;
  private String whyNotFaulty = "";

  TrainReader(SystemRun context, DemandProfile profile, Train train) {
    this.context = context;
    this.profile = profile;
    this.train = train;
    difficulty = new DifficultyFunction(context.run(), train, profile.demands());
    records = new TrainRecords(context, train);
    figures = new TrainFigures(context, train, difficulty, records.hasFailed());
  }

  TrainFacts read() {
    return records.hasFailed() ? records.afterFailure(withoutRecords()) : withoutRecords();
  }

  private TrainFacts withoutRecords() {
    Optional<Result> lo = figures.lo();
    Optional<Result> givenHi = figures.hi();
    Optional<Result> faulty = figures.faulty();
    double surelyReached = surelyReached(lo, givenHi);
    Optional<Result> usableFaulty = usable(faulty, surelyReached);
    Optional<Result> hi =
        givenHi.or(() -> usableFaulty.map(p -> figures.hiFromFaulty(p, surelyReached)));
    double least = lo.map(Result::value).orElse(0.0);
    double greatest = hi.map(Result::value).orElse(1.0);
    if (least > greatest) {
      context.error(
          train,
          train.getThetaLo() != null
              ? StudyPackage.Literals.TRAIN__THETA_LO
              : StudyPackage.Literals.TRAIN__THETA_HI,
          "θlo " + Numbers.exact(least) + " is above θhi " + Numbers.exact(greatest),
          CORRECT);
      return new TrainFacts(
          train,
          difficulty,
          Optional.empty(),
          hi,
          Optional.empty(),
          faulty,
          OptionalDouble.empty(),
          "",
          Optional.empty(),
          Limits.UNKNOWN);
    }
    DifficultyRange range = new DifficultyRange(least, greatest);
    checkDemandsWithin(lo, hi);
    Optional<Result> ratio = figures.ratio(lo, hi);
    Optional<TrainFigures.Mean> mean =
        figures.mean(profile).filter(m -> isWithin(m, range, lo, hi));
    Limits limits = mean.map(TrainFigures.Mean::limits).orElse(Limits.UNKNOWN);
    mean.filter(m -> m.stated() && train.getPfd1Max() != null && limits.max() > greatest * ROUNDING)
        .ifPresent(
            m ->
                m.result()
                    .doubt(new FigureDoubts(train, difficulty).meanCut(limits.max(), greatest)));
    OptionalDouble ceiling =
        usableFaulty.flatMap(p -> usable(faulty, Math.max(surelyReached, limits.min()))).stream()
            .mapToDouble(p -> Math.max(p.value(), Math.max(surelyReached, limits.min())))
            .findFirst();
    if (mean.isEmpty() && !context.hasError()) {
      context
          .run()
          .report(
              Severity.INFO,
              train,
              StudyPackage.Literals.TRAIN__PFD1,
              "pfd1 is not known, so each bound takes its worst-case value; state it, or give every demand a probability");
    }
    return new TrainFacts(
        train,
        difficulty,
        lo,
        hi,
        ratio,
        faulty,
        ceiling,
        whyNotFaulty,
        mean.map(m -> m.result().add()),
        limits);
  }

  /** A θ that some demand has by the inputs, whatever an uncertain density turns out to be. */
  private double surelyReached(Optional<Result> lo, Optional<Result> hi) {
    boolean fromDensity = hi.filter(BoundAssumption.FAULT_DENSITY::underlies).isPresent();
    boolean overridden = hi.isPresent() && !fromDensity && profile.demands().isEmpty();
    double reached =
        Math.max(
            lo.map(Result::value).orElse(0.0), fromDensity ? 0 : hi.map(Result::value).orElse(0.0));
    return overridden
        ? reached
        : difficulty.known().stream().mapToDouble(d -> d.theta().min()).reduce(reached, Math::max);
  }

  /** p_faulty, where it can be the ceiling of θ. */
  private Optional<Result> usable(Optional<Result> faulty, double reached) {
    String name = Labels.describe(train);
    if (faulty.isEmpty()) {
      whyNotFaulty =
          "state p_faulty for " + name + " or its process, or " + difficulty.missingInput();
    } else if (difficulty.uses(Difficulty.Origin.UNPROTECTED)) {
      whyNotFaulty =
          name + " fails some demand even when it has no fault; list the subsystems that it needs";
    } else if (reached > faulty.get().value() * ROUNDING) {
      whyNotFaulty = "the p_faulty of " + name + " is contradicted";
      context.aboveFaulty(train, reached, faulty.get());
    } else {
      return faulty;
    }
    return Optional.empty();
  }

  /** A limit that is stated or measured must hold the θ of each listed demand. */
  private void checkDemandsWithin(Optional<Result> lo, Optional<Result> hi) {
    if (profile.demands().isEmpty()) {
      return;
    }
    lo.ifPresent(
        limit ->
            outlier(
                d -> d.theta().max() * ROUNDING < limit.value(),
                limit,
                "below",
                StudyPackage.Literals.TRAIN__THETA_LO));
    hi.ifPresent(
        limit ->
            outlier(
                d -> d.theta().min() > limit.value() * ROUNDING,
                limit,
                "above",
                StudyPackage.Literals.TRAIN__THETA_HI));
  }

  private void outlier(
      Predicate<Difficulty> outside, Result limit, String side, EAttribute feature) {
    difficulty.known().stream()
        .filter(outside)
        .findFirst()
        .ifPresent(
            demand -> {
              List<String> disputed = new ArrayList<>(limit.annotation().getAssumptions());
              disputed.add(BoundAssumption.DEMAND_LIST.key());
              boolean unprotected = demand.origin() == Difficulty.Origin.UNPROTECTED;
              context.contradiction(
                  ProblemCode.INPUTS_CLASH.at(
                      train,
                      feature,
                      Labels.describe(demand.where())
                          + (unprotected ? " needs no subsystem of this train, and so" : "")
                          + " has θ = "
                          + Numbers.near(demand.theta().max())
                          + ", "
                          + side
                          + " this train's "
                          + Labels.of(feature)
                          + " of "
                          + Numbers.near(limit.value()),
                      unprotected
                          ? "connect the demand to the subsystems that it needs, or correct that limit"
                          : CORRECT),
                  disputed);
            });
  }

  private boolean isWithin(
      TrainFigures.Mean mean, DifficultyRange range, Optional<Result> lo, Optional<Result> hi) {
    Limits limits = mean.limits();
    if (limits.min() <= range.hi() && limits.max() >= range.lo()) {
      return true;
    }
    String message =
        "pfd1 "
            + Numbers.exact(limits.min())
            + (limits.isExact() ? "" : " to " + Numbers.exact(limits.max()))
            + " is outside θlo "
            + Numbers.exact(range.lo())
            + " to θhi "
            + Numbers.exact(range.hi())
            + ", but it is the mean of θ";
    boolean listed =
        Stream.concat(lo.stream(), hi.stream()).anyMatch(BoundAssumption.DEMAND_LIST::underlies);
    String remedy =
        listed
            ? "the limits come from the listed demands, so list every demand with all that it needs, or correct pfd1"
            : "correct pfd1, or what the limits come from";
    if (mean.stated()) {
      context.error(train, StudyPackage.Literals.TRAIN__PFD1, message, remedy);
    } else {
      List<String> disputed =
          Stream.concat(lo.stream(), hi.stream())
              .flatMap(r -> r.annotation().getAssumptions().stream())
              .toList();
      context.contradiction(
          ProblemCode.INPUTS_CLASH.at(train, StudyPackage.Literals.TRAIN__PFD1, message, remedy),
          disputed);
    }
    return false;
  }
}
