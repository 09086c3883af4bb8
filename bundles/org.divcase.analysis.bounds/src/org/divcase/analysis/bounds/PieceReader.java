package org.divcase.analysis.bounds;

import static org.divcase.analysis.bounds.SystemRun.ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.plant.Figure;
import org.divcase.analysis.plant.Figure.Origin;
import org.divcase.analysis.plant.Piece;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

/**
 * Works out one piece's ceiling and mean on each event of a plant, from the same sources as any
 * train's figures.
 */
final class PieceReader {
  private static final Figure UNKNOWN = Figure.of(1, Origin.UNKNOWN);

  private final SystemRun context;
  private final Train train;
  private final DifficultyFunction difficulty;
  private final List<Figure> ceilings = new ArrayList<>();
  private final Map<List<Subsystem>, Optional<Figure>> sized = new HashMap<>();
  private final Optional<Result> pfd1;
  private final double leastMean;

  PieceReader(SystemRun context, Train train) {
    this.context = context;
    this.train = train;
    difficulty = new DifficultyFunction(context.run(), train, List.of());
    TrainFigures figures = new TrainFigures(context, train, difficulty, false);
    if (train.getKind() == TrainKind.SOFTWARE) {
      Optional<Result> hi = figures.hi();
      Optional<Result> faulty = figures.faulty();
      hi.ifPresent(found -> ceilings.add(figure(found, Origin.THETA_HI)));
      faulty.ifPresent(found -> ceilings.add(figure(found, Origin.P_FAULTY)));
      hi.filter(found -> !BoundAssumption.SIZE_MODEL.underlies(found))
          .filter(found -> faulty.isPresent() && found.value() > faulty.get().value() * ROUNDING)
          .ifPresent(found -> context.aboveFaulty(train, found.value(), faulty.orElseThrow()));
    }
    Optional<TrainFigures.Mean> mean = figures.mean(new DemandProfile(List.of()));
    pfd1 = mean.map(found -> found.result().add());
    leastMean =
        mean.filter(TrainFigures.Mean::stated).map(found -> found.limits().min()).orElse(0.0);
    Double hi = train.getThetaHi();
    if (hi != null && leastMean > hi) {
      context.error(
          train,
          StudyPackage.Literals.TRAIN__PFD1,
          "pfd1 "
              + Numbers.exact(leastMean)
              + " is outside θlo 0 to θhi "
              + Numbers.exact(hi)
              + ", but it is the mean of θ",
          "correct one of them");
    }
  }

  /** The least that the train's own stated figures let its mean over all events be. */
  double leastMean() {
    return Math.max(leastMean, Objects.requireNonNullElse(train.getThetaLo(), 0.0));
  }

  /** What could tell it from another piece, besides its sizes. */
  List<Object> figures() {
    return List.of(
        ceilings.stream().map(Figure::value).toList(),
        pfd1.map(Result::value),
        Optional.ofNullable(train.getPfdEachEvent()),
        context.system().getDemands().stream()
            .map(
                event ->
                    Reliance.stated(event, train)
                        .map(stated -> Arrays.asList(stated.getTheta(), stated.getPfd())))
            .toList());
  }

  String missingInput() {
    return difficulty.missingInput();
  }

  /** Notes the confidence of its density on a result that uses its sizes. */
  void qualify(ResultBuilder result) {
    difficulty.withConfidence(result);
  }

  /** What sizes and density give for the logic that is needed. */
  Optional<Figure> sized(Reliance reliance) {
    return train.getSubsystems().isEmpty()
        ? Optional.empty()
        : sized.computeIfAbsent(reliance.needs(train), this::sized);
  }

  private Optional<Figure> sized(List<Subsystem> needs) {
    return difficulty
        .ofLogic(train, needs)
        .map(
            found ->
                new Figure(
                    found.theta().max(),
                    Origin.SIZE,
                    List.of(difficulty.density().orElseThrow().max(), found.size()),
                    Optional.empty(),
                    BoundAssumption.keys(
                        BoundAssumption.SIZE_MODEL, BoundAssumption.FAULT_DENSITY)));
  }

  /** {@code whole} is whether the reliance is all of the event's, of which a stated pfd speaks. */
  Piece on(Reliance reliance, double share, boolean whole) {
    Optional<StatedDifficulty> stated = Reliance.stated(reliance.event(), train);
    Optional<Figure> theta =
        stated
            .map(StatedDifficulty::getTheta)
            .map(
                value ->
                    Figure.of(value, Origin.STATED_THETA, BoundAssumption.STATED_DIFFICULTY.key()));
    Optional<Figure> pfd =
        stated
            .map(StatedDifficulty::getPfd)
            .map(value -> Figure.of(value, Origin.STATED_PFD, BoundAssumption.STATED_PFD1.key()));
    boolean independent = context.stands(BoundAssumption.INDEPENDENT_DEVELOPMENT.key());
    Figure open = Figure.of(1, Origin.NOT_INDEPENDENT);
    if (train.getKind() != TrainKind.SOFTWARE) {
      Figure flat = flat(theta, pfd);
      return new Piece(train, independent ? flat : open, flat, independent, Optional.empty());
    }
    List<Figure> candidates = new ArrayList<>();
    theta.ifPresent(candidates::add);
    sized(reliance).ifPresent(candidates::add);
    candidates.addAll(ceilings);
    Figure ceiling = independent ? first(candidates) : open;

    List<Figure> means = new ArrayList<>(List.of(Figure.of(ceiling.value(), Origin.CEILING)));
    Optional.ofNullable(train.getPfdEachEvent())
        .ifPresent(
            value ->
                means.add(Figure.of(value, Origin.EACH_EVENT, BoundAssumption.STATED_PFD1.key())));
    pfd1.filter(found -> share > 0)
        .ifPresent(
            found ->
                means.add(
                    new Figure(
                        found.value() / share,
                        Origin.PFD1_OVER_SHARE,
                        List.of(found.value(), share),
                        pfd1,
                        Stream.concat(
                                found.annotation().getAssumptions().stream(),
                                Stream.of(BoundAssumption.DEMAND_PROFILE.key()))
                            .toList())));
    Figure mean =
        means.stream()
            .filter(this::stands)
            .min(Comparator.comparingDouble(Figure::value))
            .orElseThrow();
    Optional<Figure> own = pfd.filter(this::stands);
    if (whole && own.isPresent() && own.get().value() > mean.value() * ROUNDING) {
      context.contradiction(
          ProblemCode.INPUTS_CLASH.at(
              stated.orElseThrow(),
              StudyPackage.Literals.STATED_DIFFICULTY__PFD,
              "the pfd of "
                  + Numbers.exact(own.get().value())
                  + " for "
                  + Labels.describe(train)
                  + " is above the "
                  + Numbers.near(mean.value())
                  + " that it can be at most, from "
                  + (mean.origin() == Origin.CEILING ? ceiling : mean).words(),
              "correct one of them"),
          BoundAssumption.keys(BoundAssumption.DEMAND_LIST));
    }
    return new Piece(
        train,
        ceiling,
        own.filter(figure -> figure.value() < mean.value()).orElse(mean),
        false,
        Optional.empty());
  }

  private Figure flat(Optional<Figure> theta, Optional<Figure> pfd) {
    List<Figure> candidates =
        new ArrayList<>(
            Stream.concat(theta.stream(), pfd.stream())
                .sorted(Comparator.comparingDouble(Figure::value).reversed())
                .toList());
    if (train.getKind() == TrainKind.HARDWARE) {
      pfd1.ifPresent(found -> candidates.add(figure(found, Origin.PFD1)));
    }
    return first(candidates);
  }

  /** The first that stands, or else 1, but never below one that was passed over. */
  private Figure first(List<Figure> candidates) {
    double floor = 0;
    for (Figure candidate : candidates) {
      if (stands(candidate)) {
        return candidate.value() >= floor
            ? candidate
            : new Figure(
                floor, Origin.REJECTED, List.of(), candidate.from(), candidate.assumptions());
      }
      floor = Math.max(floor, candidate.value());
    }
    return UNKNOWN;
  }

  private boolean stands(Figure figure) {
    return figure.assumptions().stream().allMatch(context::stands)
        && figure.from().map(context::stands).orElse(true);
  }

  private static Figure figure(Result result, Origin origin) {
    return new Figure(
        result.value(),
        origin,
        List.of(),
        Optional.of(result),
        List.copyOf(result.annotation().getAssumptions()));
  }
}
