package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Piece;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Protection;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.ProtectionSystem;

/** Works a claim through from the inputs, in steps that a reader can repeat on paper. */
final class WorkedClaim {
  private final Outcome outcome;
  private final Verdict verdict;
  private final ProtectionSystem system;
  private final Draft draft;

  WorkedClaim(Outcome outcome, Verdict verdict, Draft draft) {
    this.outcome = outcome;
    this.verdict = verdict;
    this.draft = draft;
    system = verdict.system();
  }

  /**
   * The system's results that the claimed bound comes from, each after its own, then that bound.
   */
  static List<Result> steps(Outcome outcome, Verdict verdict) {
    Set<Result> steps = new LinkedHashSet<>();
    verdict
        .bound()
        .filter(bound -> verdict.status().hasClaim())
        .ifPresent(bound -> collect(outcome, bound, steps));
    return List.copyOf(steps);
  }

  private static void collect(Outcome outcome, Result result, Set<Result> steps) {
    for (AnnotationInput input : result.annotation().getInputs()) {
      outcome.element(input.getElement()).stream()
          .flatMap(element -> outcome.results(element).stream())
          .filter(
              earlier ->
                  !earlier.equals(result)
                      && !steps.contains(earlier)
                      && earlier.quantity().equals(input.getQuantity())
                      && Double.compare(earlier.value(), input.getValue()) == 0)
          .findFirst()
          .ifPresent(earlier -> collect(outcome, earlier, steps));
    }
    steps.add(result);
  }

  /** For a system without frequencies that has a claim. */
  void ofSystem() {
    List<Result> steps = steps(outcome, verdict);
    List<List<String>> figures =
        steps.stream()
            .filter(step -> step.element() != system)
            .map(
                step ->
                    List.of(
                        Labels.name(step.element()),
                        step.annotation().getTitle(),
                        Wording.value(step),
                        derivation(step) + operands(step)))
            .toList();
    if (!figures.isEmpty()) {
      draft.label(
          "The figures",
          "The bound starts from those in ",
          draft.cite(
              new Block.Table(
                  "The figures under the claim for " + Labels.name(system),
                  List.of("Of", "Figure", "Value", "From"),
                  figures)),
          ".");
    }
    for (Contribution analysis : outcome.analyses()) {
      Stream.concat(
              outcome.exhibits(analysis, system).stream(),
              outcome.charts(analysis, system).stream())
          .filter(exhibit -> exhibit.caption().role() == Caption.Role.WORKING)
          .forEach(draft::show);
    }
    steps.stream().filter(step -> step.element() == system).forEach(this::step);
    allowance(verdict.claim().orElseThrow());
  }

  /** For one event of a plant that has a claim. */
  void ofEvent(Plant plant, Event event) {
    Protection protection = event.protection();
    String name = Labels.name(event.demand());
    Result bound = outcome.find(event.demand(), Plant.EVENT_BOUND).orElseThrow();
    if (protection.exists() && protection.cap().isEmpty()) {
      WorkedBound worked =
          new WorkedBound(
              outcome, bound, protection.structure().orElseThrow(), protection.reliance().pieces());
      List<List<String>> rows = new ArrayList<>();
      for (Piece piece : protection.pieces()) {
        rows.add(
            List.of(
                worked.numbered(rows.size()),
                Numbers.near(piece.ceiling().value()),
                Labels.sentence(piece.ceiling().words()),
                Numbers.near(piece.mean().value()),
                piece.flat()
                    ? "The same in every situation"
                    : Labels.sentence(piece.mean().words())));
      }
      draft.label(
          "The figures",
          "Within this event, each piece's θ is at most its ceiling, and has the mean in ",
          draft.cite(
              new Block.Table(
                  "The pieces that protect against " + name,
                  List.of("Piece", "Ceiling", "From", "Mean", "From"),
                  rows)),
          ".");
      sum(worked, name, worked.failure(), protection.untested());
    } else {
      draft.label("The bound", "B = " + bound.shown() + ". " + derivation(bound) + ".");
    }
    allowance(outcome.find(event.demand(), Plant.EVENT_CLAIM).orElseThrow());
    draft.label(
        "The frequency",
        "That times the event's "
            + event.demand().getFrequency()
            + " is "
            + plant.shown(plant.frequency(event))
            + ".");
  }

  private void step(Result step) {
    String title = step.annotation().getTitle();
    Optional<WorkedBound> worked = WorkedBound.of(outcome, step);
    if (worked.isPresent()) {
      sum(
          worked.get(),
          Labels.name(system),
          worked.get().failure() + " Here " + worked.get().key() + ".",
          step.inputs(Symbol.UNTESTED).stream().mapToDouble(AnnotationInput::getValue).sum());
    } else {
      draft.label(
          title,
          derivation(step)
              + ". With "
              + Labels.list(Wording.inputs(outcome, step))
              + ", that is "
              + step.shown()
              + ".");
    }
    step.annotation().getRemarks().forEach(remark -> draft.label("Note", remark));
  }

  private void sum(WorkedBound worked, String name, String votes, double untested) {
    draft.label("The votes", votes);
    draft.label(
        "The worst case",
        draft.cite(worked.terms("The worst mix of demands for " + name)),
        " gives the mix of demands that makes the mean of g greatest. Its last row has each mean θ, and the sum of p·g."
            + (untested > 0
                ? " The share ε = "
                    + Numbers.up(untested)
                    + " of demands that may be harder than any tested is added."
                : "")
            + " Rounded up, the bound is "
            + worked.bound().shown()
            + ".");
    Report.given(worked.proof()).ifPresent(proof -> draft.label("The proof", proof));
  }

  private void allowance(Result claim) {
    draft.label("The claim", claim.annotation().getFormula() + " = " + claim.shown() + ".");
  }

  /** The numbers of a figure that has no formula to show them, unless it is just one of them. */
  private String operands(Result result) {
    return result.annotation().getFormula() == null && result.annotation().getInputs().size() > 1
        ? ": " + String.join(", ", Wording.inputs(outcome, result))
        : "";
  }

  /** Its method, then its formula with the numbers, and for which logic. */
  private String derivation(Result result) {
    Annotation annotation = result.annotation();
    String where =
        result.inputs(Symbol.SIZE).stream()
            .flatMap(size -> outcome.element(size.getElement()).stream())
            .filter(logic -> logic != result.element())
            .map(logic -> " (" + Labels.name(logic) + ")")
            .findFirst()
            .orElse("");
    return Labels.sentence(
            Objects.requireNonNullElse(annotation.getMethod(), annotation.getTitle()))
        + where
        + Report.given(annotation.getFormula()).map(formula -> ": " + formula).orElse("");
  }
}
