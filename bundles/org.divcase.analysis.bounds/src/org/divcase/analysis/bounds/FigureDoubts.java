package org.divcase.analysis.bounds;

import static org.divcase.analysis.bounds.SystemRun.ROUNDING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Symbol;
import org.divcase.math.Limits;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EAttribute;

/** The doubts about one train's figures. */
final class FigureDoubts {

  private final Train train;
  private final DifficultyFunction difficulty;

  FigureDoubts(Train train, DifficultyFunction difficulty) {
    this.train = train;
    this.difficulty = difficulty;
  }

  /** No evidence can show that software never fails. A θlo of 0 is only cautious. */
  Optional<Doubt> zero(Symbol figure, double value) {
    return Optional.of(figure)
        .filter(each -> value == 0 && each != Symbol.THETA_LO)
        .map(
            each ->
                about(
                        "zero-" + figure.id(),
                        "its " + figure.text() + " is 0, which no evidence can show",
                        "give an upper limit above 0; seeing no failure does not make it 0")
                    .coded(ProblemCode.ZERO));
  }

  /** A figure that is typed over a less hopeful one from the train's own sizes and density. */
  Optional<Doubt> beatsSizes(Symbol figure, Element on, EAttribute input, double stated) {
    Optional<Double> fromSizes =
        switch (figure) {
          case THETA_HI ->
              difficulty.bySize().max(Comparator.comparingDouble(Limits::max)).map(Limits::max);
          case THETA_LO ->
              difficulty.bySize().min(Comparator.comparingDouble(Limits::min)).map(Limits::min);
          case P_FAULTY -> difficulty.ofWholeTrain().map(whole -> whole.theta().max());
          default -> difficulty.roughest().map(DifficultyFunction::ratio);
        };
    String id = on.getId();
    return fromSizes
        .filter(
            worse ->
                figure == Symbol.THETA_LO ? stated > worse * ROUNDING : stated * ROUNDING < worse)
        .map(
            worse ->
                about(
                        "typed-" + figure.id(),
                        "its stated "
                            + figure.text()
                            + " of "
                            + Numbers.exact(stated)
                            + " is more hopeful than the "
                            + Numbers.near(worse)
                            + " that its sizes"
                            + (figure == Symbol.RATIO ? "" : " and fault density")
                            + " give",
                        "remove it to use that figure, or say why it is better founded")
                    .ifReal(
                        copy ->
                            (id.equals(copy.getId()) ? copy : ((Train) copy).getProcess())
                                .eUnset(input)));
  }

  /** The doubts about every figure that follows from the θ of the listed demands or of sizes. */
  List<Doubt> ofDifficulties() {
    List<Doubt> doubts = new ArrayList<>();
    List<Demand> even = stated(each -> true);
    if (!even.isEmpty()) {
      doubts.add(
          about(
              "even-theta",
              "a θ is stated for "
                  + Labels.first(even, Labels::describe)
                  + ", which says that no situation within that demand is harder than another",
              "a measured failure rate does not show that, and belongs in pfd1"));
    }
    List<Demand> zero = stated(each -> each.theta().max() == 0);
    if (!zero.isEmpty()) {
      doubts.add(
          about(
                  "zero-theta",
                  "its θ is 0 for "
                      + Labels.first(zero, Labels::describe)
                      + ", which no evidence can show",
                  "give an upper limit above 0")
              .coded(ProblemCode.ZERO));
    }
    List<Demand> hopeful =
        stated(
            each ->
                difficulty
                    .bySize((Demand) each.where())
                    .filter(sized -> each.theta().max() * ROUNDING < sized.max())
                    .isPresent());
    if (!hopeful.isEmpty()) {
      doubts.add(
          about(
                  "typed-theta",
                  "the θ stated for "
                      + Labels.first(hopeful, Labels::describe)
                      + " is below what its sizes and fault density give",
                  "remove it to use that figure, or say why it is better founded")
              .ifReal(unsetting(hopeful, StudyPackage.Literals.STATED_DIFFICULTY__THETA)));
    }
    return doubts;
  }

  /** Takes a figure out of a train's copy: its own, or that which these demands state for it. */
  static Consumer<Element> unsetting(List<Demand> demands, EAttribute input) {
    if (input.getEContainingClass() == StudyPackage.Literals.TRAIN) {
      return copy -> copy.eUnset(input);
    }
    Set<String> ids = demands.stream().map(Demand::getId).collect(Collectors.toSet());
    return copy ->
        ((Train) copy)
            .getSystem().getDemands().stream()
                .filter(demand -> ids.contains(demand.getId()))
                .flatMap(demand -> demand.getDifficulties().stream())
                .filter(stated -> stated.getTrain() == copy)
                .forEach(stated -> stated.eUnset(input));
  }

  /** The greater limit of a stated pfd1 is above θhi, which then takes its place. */
  Doubt meanCut(double stated, double hi) {
    return about(
        "pfd1-above-theta",
        "its pfd1 may be up to "
            + Numbers.exact(stated)
            + ", but the bounds take it as at most its θhi of "
            + Numbers.near(hi),
        "lower that limit, or correct what θhi comes from");
  }

  /** Sealed to the figures of the train and its process. */
  private Doubt about(String kind, String cause, String remedy) {
    return about(train, kind, cause, remedy);
  }

  static Doubt about(Train train, String kind, String cause, String remedy) {
    DevelopmentProcess process = train.getProcess();
    return Doubt.of(kind, train, cause, remedy)
        .within(
            Stream.<Element>of(train, process, process == null ? null : process.getPopulation())
                .filter(Objects::nonNull)
                .toList());
  }

  /** The demands whose θ is stated, and is such. */
  private List<Demand> stated(Predicate<Difficulty> such) {
    return difficulty.known().stream()
        .filter(each -> each.origin() == Difficulty.Origin.STATED && such.test(each))
        .map(each -> (Demand) each.where())
        .toList();
  }
}
