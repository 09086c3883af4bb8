package org.divcase.analysis.bounds;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Origin;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Symbol;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.ProfileBounds;
import org.divcase.math.Vote;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EAttribute;

/** Reports each of a train's figures from its first source: stated, evidence, then sizes. */
final class TrainFigures {
  private static final Map<String, String> TITLES =
      Map.of(
          Quantities.THETA_LO, "Least difficulty θlo",
          Quantities.THETA_HI, "Greatest difficulty θhi",
          Quantities.RATIO, "Difficulty ratio k",
          Quantities.P_FAULTY, "Chance of any fault",
          Quantities.PFD1, "Mean pfd of the train");

  private final AnalysisRun run;
  private final Train train;
  private final DifficultyFunction difficulty;
  private final ProcessEvidence evidence;
  private final FigureDoubts doubts;
  private final boolean failed;

  /** What is known of pfd1, with the result to add if it is consistent. */
  record Mean(Limits limits, boolean stated, ResultBuilder result) {}

  /**
   * The figures of a train that has {@code failed} are reported as those that it would otherwise
   * have.
   */
  TrainFigures(SystemRun context, Train train, DifficultyFunction difficulty, boolean failed) {
    this.failed = failed;
    doubts = new FigureDoubts(train, difficulty);
    run = context.run();
    this.train = train;
    this.difficulty = difficulty;
    evidence = new ProcessEvidence(context, train);
  }

  Optional<Result> lo() {
    Optional<ResultBuilder> given =
        stated(
                Symbol.THETA_LO,
                train,
                StudyPackage.Literals.TRAIN__THETA_LO,
                BoundAssumption.STATED_DIFFICULTY)
            .or(() -> evidence.find(Quantities.THETA_LO).map(this::fromEvidence));
    if (given.isEmpty() && difficulty.isGuessed()) {
      return difficulty
          .density()
          .map(
              f ->
                  start(Quantities.THETA_LO, 0)
                      .method("0, because the sizes rest on a guess about the logic", "")
                      .higherIsBetter()
                      .add());
    } else if (given.isEmpty() && difficulty.hasOneSize()) {
      return ofOneSize().map(result -> result.higherIsBetter().add());
    }
    return given
        .or(
            () ->
                difficulty
                    .easiest()
                    .filter(d -> difficulty.isComplete())
                    .map(d -> extreme(d, false)))
        .map(
            result ->
                result
                    .higherIsBetter()
                    .assumes(BoundAssumption.keys(BoundAssumption.LEAST_DIFFICULTY))
                    .add());
  }

  private Optional<ResultBuilder> ofOneSize() {
    run.report(
        ProblemCode.ONE_SIZE.at(
            train,
            null,
            "one size shows no variation in θ, so θlo is taken as 0 and the sizes give no ratio k",
            "split its logic into the subsystems that different demands need"));
    return difficulty
        .density()
        .map(
            f ->
                start(Quantities.THETA_LO, 0).method("0, because one size shows no variation", ""));
  }

  Optional<Result> hi() {
    return stated(
            Symbol.THETA_HI,
            train,
            StudyPackage.Literals.TRAIN__THETA_HI,
            BoundAssumption.STATED_DIFFICULTY)
        .or(() -> ceiling(Quantities.THETA_HI))
        .or(
            () ->
                difficulty
                    .hardest()
                    .filter(d -> difficulty.isComplete() || d.theta().max() == 1)
                    .map(d -> extreme(d, true)))
        .map(ResultBuilder::add);
  }

  /** p_faulty as θhi; {@code reached} may be above it by rounding. */
  Result hiFromFaulty(Result faulty, double reached) {
    ResultBuilder result =
        start(Quantities.THETA_HI, Math.max(faulty.value(), reached))
            .kind(ResultKind.UPPER_BOUND)
            .origin(new Origin(Origin.Rule.P_FAULTY))
            .method("p_faulty, as nothing else gives θhi", BoundsAnalysis.PAPER + "eq. 16")
            .input(faulty);
    return (faulty.inputs(Symbol.UNTESTED).isEmpty() ? result : withUntested(result)).add();
  }

  Optional<Result> faulty() {
    DevelopmentProcess process = train.getProcess();
    return (train.getPFaulty() != null || process == null
            ? stated(
                Symbol.P_FAULTY,
                train,
                StudyPackage.Literals.TRAIN__PFAULTY,
                BoundAssumption.P_FAULTY)
            : stated(
                Symbol.P_FAULTY,
                process,
                StudyPackage.Literals.DEVELOPMENT_PROCESS__PFAULTY,
                BoundAssumption.P_FAULTY))
        .or(() -> ceiling(Quantities.P_FAULTY))
        .or(
            () ->
                difficulty
                    .ofWholeTrain()
                    .map(
                        whole ->
                            fromSize(start(Quantities.P_FAULTY, whole.theta().max()), whole, true)
                                .origin(new Origin(Origin.Rule.WHOLE_SIZE))
                                .method(
                                    "fault density × the train's whole size",
                                    BoundsAnalysis.PAPER + "section 6")
                                .assumes(
                                    BoundAssumption.keys(
                                        BoundAssumption.SIZE_MODEL,
                                        BoundAssumption.FAULT_DENSITY))))
        .map(result -> result.assumes(BoundAssumption.keys(BoundAssumption.P_FAULTY)).add());
  }

  Optional<Result> ratio(Optional<Result> lo, Optional<Result> hi) {
    Optional<ResultBuilder> ofRange =
        lo.filter(least -> least.value() > 0)
            .flatMap(least -> hi.map(most -> ratioOfRange(least, most)));
    Optional<ResultBuilder> asStated =
        stated(
            Symbol.RATIO,
            train,
            StudyPackage.Literals.TRAIN__RATIO,
            BoundAssumption.STATED_DIFFICULTY);
    Optional<Result> ratio =
        ofRange
            .or(() -> asStated)
            .or(() -> difficulty.roughest().filter(ends -> lo.isEmpty()).map(this::ratioOfSizes))
            .map(ResultBuilder::add);
    Double stated = train.getRatio();
    if (stated != null
        && ofRange.isPresent()
        && ratio.orElseThrow().value() > stated * SystemRun.ROUNDING) {
      run.report(
          Severity.WARNING,
          train,
          StudyPackage.Literals.TRAIN__RATIO,
          "the stated ratio k of "
              + Numbers.exact(stated)
              + " is below the "
              + ratio.get().shown()
              + " of θhi / θlo, which is used");
    }
    return ratio;
  }

  /** With limits, the result shows the greatest value that the range allows. */
  Optional<Mean> mean(DemandProfile profile) {
    boolean demandsStand = !evidence.overrulesDemands(difficulty, profile);
    Optional<Limits> stated =
        DemandProfile.limits(train.getPfd1Min(), train.getPfd1(), train.getPfd1Max())
            .filter(
                own ->
                    !evidence.overrules(
                        Symbol.PFD1,
                        own.max(),
                        StudyPackage.Literals.TRAIN__PFD1,
                        BoundAssumption.STATED_PFD1));
    if (stated.isPresent()) {
      Limits limits = stated.get();
      ResultBuilder result =
          start(Quantities.PFD1, limits.max())
              .origin(new Origin(Origin.Rule.STATED))
              .input(Symbol.PFD1, train, limits.max())
              .assumes(BoundAssumption.keys(BoundAssumption.STATED_PFD1));
      return Optional.of(
          new Mean(
              limits,
              true,
              limits.isExact()
                  ? result.method("as stated", "")
                  : result
                      .kind(ResultKind.UPPER_BOUND)
                      .method("the greater of its stated limits", "")
                      .input("least pfd1", train, limits.min())));
    } else if (profile.isComplete() && difficulty.isComplete() && demandsStand) {
      Limits limits = new Limits(meanOver(profile, Limits::min), meanOver(profile, Limits::max));
      return Optional.of(
          new Mean(
              limits,
              false,
              difficulty
                  .qualify(start(Quantities.PFD1, limits.max()))
                  .origin(new Origin(Origin.Rule.PROFILE))
                  .method(
                      "Σ θ(x)·p(x) over the complete demand profile",
                      BoundsAnalysis.PAPER + "eq. 1")
                  .dependsOn(List.of(profile.fingerprint(), difficulty.fingerprint()))
                  .assumes(BoundAssumption.keys(BoundAssumption.DEMAND_PROFILE))));
    }
    return evidence
        .find(Quantities.PFD1)
        .map(found -> new Mean(Limits.exactly(found.value()), false, fromEvidence(found)));
  }

  private double meanOver(DemandProfile profile, ToDoubleFunction<Limits> end) {
    return ProfileBounds.exact(
        new Vote(1, 1),
        profile.classes(x -> List.of(end.applyAsDouble(difficulty.known().get(x).theta()))));
  }

  private ResultBuilder start(String quantity, double value) {
    ResultBuilder result =
        run.result(train, (failed ? Quantities.WITHOUT_RECORDS_PREFIX : "") + quantity, value)
            .title(title(quantity) + (failed ? ", without its records" : ""));
    doubts.zero(Symbol.of(quantity).orElseThrow(), value).ifPresent(result::doubt);
    return result;
  }

  static String title(String quantity) {
    return TITLES.get(quantity);
  }

  private Optional<ResultBuilder> stated(
      Symbol figure, Element on, EAttribute input, BoundAssumption assumption) {
    return Optional.ofNullable((Double) on.eGet(input))
        .filter(
            value ->
                !evidence.overrules(
                    figure,
                    value,
                    on == train ? input : StudyPackage.Literals.TRAIN__PROCESS,
                    assumption))
        .map(
            value ->
                doubted(start(figure.id(), value), doubts.beatsSizes(figure, on, input, value))
                    .method(on == train ? "as stated" : "as stated for its process", "")
                    .origin(
                        new Origin(
                            on == train ? Origin.Rule.STATED : Origin.Rule.STATED_FOR_PROCESS))
                    .input(figure, on, value)
                    .assumes(BoundAssumption.keys(assumption)));
  }

  private Optional<ResultBuilder> ceiling(String quantity) {
    return evidence.find(quantity).map(this::fromEvidence).map(this::withUntested);
  }

  /** Notes the share of demands for which a measured ceiling on θ may not hold. */
  private ResultBuilder withUntested(ResultBuilder ceiling) {
    evidence.find(Quantities.UNTESTED).ifPresent(ceiling::input);
    return ceiling;
  }

  private ResultBuilder fromEvidence(Result found) {
    ResultBuilder result = start(found.quantity(), found.value());
    Optional.ofNullable(train.getProcess().getPopulation())
        .filter(population -> population.getConfidence() != null)
        .ifPresent(
            population ->
                result.atConfidence(population.getConfidence(), Labels.describe(population)));
    return result
        .origin(new Origin(Origin.Rule.EVIDENCE))
        .method("from the evidence on its process", "")
        .input(found);
  }

  private ResultBuilder extreme(Difficulty at, boolean greatest) {
    double value = greatest ? at.theta().max() : at.theta().min();
    ResultBuilder result =
        difficulty
            .qualify(start(greatest ? Quantities.THETA_HI : Quantities.THETA_LO, value))
            .origin(new Origin(Origin.Rule.EXTREME_DEMAND));
    String what =
        at.where() instanceof Demand
            ? (greatest ? "the hardest" : "the easiest") + " listed demand"
            : "a demand that needs "
                + (greatest ? "all subsystems" : "the smallest subsystem alone");
    return at.origin() == Difficulty.Origin.SIZE
        ? fromSize(result, at, greatest).method(what, BoundsAnalysis.PAPER + "eq. 17")
        : result.method(what, "").input("θ", at.where(), value).dependsOn(difficulty.fingerprint());
  }

  private ResultBuilder fromSize(ResultBuilder result, Difficulty at, boolean greatest) {
    Limits density = difficulty.density().orElseThrow();
    double f = greatest ? density.max() : density.min();
    String product = Numbers.near(f) + " × " + Numbers.near(at.size());
    return difficulty
        .withConfidence(result)
        .formula(f * at.size() > 1 ? "min(1, f·n) = min(1, " + product + ")" : "f·n = " + product)
        .input(Symbol.DENSITY, train.getProcess(), f)
        .input(Symbol.SIZE, at.where(), at.size())
        .dependsOn(difficulty.fingerprint());
  }

  private ResultBuilder ratioOfRange(Result lo, Result hi) {
    return start(Quantities.RATIO, new DifficultyRange(lo.value(), hi.value()).ratio())
        .origin(new Origin(Origin.Rule.RANGE))
        .method("θhi / θlo", BoundsAnalysis.PAPER + "eq. 10")
        .formula("θhi / θlo = " + Numbers.near(hi.value()) + " / " + Numbers.near(lo.value()))
        .input(hi)
        .input(lo);
  }

  private ResultBuilder ratioOfSizes(List<Logic> ends) {
    double least = ends.get(0).size().doubleValue();
    double greatest = ends.get(1).size().doubleValue();
    return difficulty
        .qualify(start(Quantities.RATIO, DifficultyFunction.ratio(ends)))
        .origin(new Origin(Origin.Rule.SIZE_RATIO, ends.get(0).measure()))
        .method("greatest size over least size", BoundsAnalysis.PAPER + "eq. 15")
        .formula("max n / min n = " + Numbers.near(greatest) + " / " + Numbers.near(least))
        .input(Symbol.GREATEST_SIZE, ends.get(1).element(), greatest)
        .input(Symbol.LEAST_SIZE, ends.get(0).element(), least)
        .dependsOn(difficulty.fingerprint())
        .assumes(
            BoundAssumption.keys(BoundAssumption.SIZE_MODEL, BoundAssumption.LEAST_DIFFICULTY));
  }

  private static ResultBuilder doubted(ResultBuilder result, Optional<Doubt> doubt) {
    doubt.ifPresent(result::doubt);
    return result;
  }
}
