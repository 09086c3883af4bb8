package org.divcase.ui.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.divcase.analysis.ClaimInput;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

/**
 * What to do next for a system, going by its verdict as it is now.
 *
 * @param words a sentence without its capital
 * @param go turns to where it is done
 */
public record NextStep(String words, Consumer<Stages> go) {
  public static NextStep of(Outcome outcome, Verdict verdict) {
    return switch (verdict.status()) {
      case NO_CLAIM, CONTRADICTED ->
          building(verdict.system())
              .or(() -> verdict.obstacle().map(NextStep::mend))
              .orElse(on("Trains", "give each train its pfd1, or what is known of its θ."));
      case NO_TARGET -> building(verdict.system()).orElseGet(() -> target(verdict.system()));
      case MISSED ->
          building(verdict.system())
              .filter(step -> verdict.claim().orElseThrow().value() >= 1)
              .orElse(
                  new NextStep(
                      "read the advice on what would meet the target.",
                      stages ->
                          stages.show(
                              page ->
                                  page instanceof ResultsPage results
                                      && "advice".equals(results.analysis().id()))));
      case PROVISIONAL ->
          verdict.openPoints().stream()
              // An input that is filled in later would reopen what has been judged.
              .min(Comparator.comparing(point -> point.feature().isEmpty()))
              .map(point -> new NextStep(point.action() + ".", stages -> stages.settle(point)))
              .orElse(on("Review", "judge what is open."));
      case MET ->
          withoutSource(outcome, verdict) > 0
              ? on("Sources", "say where the inputs come from, then export the evidence.")
              : on("Export", "export the evidence.");
    };
  }

  static long withoutSource(Outcome outcome, Verdict verdict) {
    return ClaimInput.of(outcome, verdict.system()).stream()
        .filter(input -> input.source().isEmpty())
        .count();
  }

  static NextStep on(String page, String words) {
    return new NextStep(words, stages -> stages.show(page));
  }

  private static NextStep target(ProtectionSystem system) {
    OpenPoint point =
        new OpenPoint(
            system,
            Optional.of(
                Wiring.isPlant(system)
                    ? StudyPackage.Literals.PROTECTION_SYSTEM__TARGET_FREQUENCY
                    : StudyPackage.Literals.PROTECTION_SYSTEM__TARGET),
            "state the target.");
    return new NextStep(point.action(), stages -> stages.settle(point));
  }

  private static NextStep mend(Problem problem) {
    Element at = Studies.enclosing(problem.object(), Element.class).orElseThrow();
    return new NextStep(
        "mend " + Labels.describe(at) + ", as the banner says.",
        stages -> stages.reveal(at.getId()));
  }

  /** What a system that is still being drawn lacks. */
  private static Optional<NextStep> building(ProtectionSystem system) {
    List<Train> unknown =
        Wiring.software(system).stream()
            .filter(
                train ->
                    train.getKind() == TrainKind.SOFTWARE
                        && !Studies.hasEvidence(train.getProcess()))
            .filter(
                train ->
                    Stream.of(train.getThetaHi(), train.getPFaulty(), train.getPfdEachEvent())
                        .allMatch(Objects::isNull))
            .toList();
    String words = "";
    if (system.getTrains().isEmpty()) {
      words = "add the trains. Type a name, then Tab for its figure, then Enter.";
    } else if (system.getFunctions().stream()
        .anyMatch(function -> function.getPerformedBy().isEmpty())) {
      words = "drag onto each function the voters or trains that perform it.";
    } else if (Wiring.isPlant(system) && system.getDemands().isEmpty()) {
      words = "add the events. Type a name, then Tab for its frequency, then Enter.";
    } else if (!unknown.isEmpty()
        && Wiring.software(system).stream().allMatch(train -> train.getSubsystems().isEmpty())) {
      words =
          "select a train and add its subsystems. Type a name, then Tab for its size, then Enter.";
    } else if (unknown.stream()
        .anyMatch(train -> train.getProcess() == null && !train.getSubsystems().isEmpty())) {
      words = "add a process with a fault density, and drag it onto the trains that it develops.";
    }
    return Optional.of(on("Diagram", words)).filter(step -> !step.words().isEmpty());
  }
}
