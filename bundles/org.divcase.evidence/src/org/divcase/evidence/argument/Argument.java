package org.divcase.evidence.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.Wording;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.evidence.document.Evidence;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;

/**
 * A node of the safety argument for one system, with those that support it or give it context.
 *
 * @param id such as G1, as GSN numbers them
 * @param undeveloped whether it is a goal that has not been shown
 */
public record Argument(
    String id, Kind kind, String text, boolean undeveloped, List<Argument> children) {
  private static final int MOST_EVENTS = 8;

  /** The GSN element. */
  public enum Kind {
    GOAL,
    STRATEGY,
    SOLUTION,
    CONTEXT
  }

  /** The top goal. Its children are the context and the strategy, which has two goals. */
  public static Argument of(Outcome outcome, Verdict verdict) {
    Optional<Plant> plant = Plant.claimed(outcome, verdict);
    List<Argument> solutions = new ArrayList<>();
    for (String text :
        plant
            .map(Argument::events)
            .orElseGet(
                () ->
                    verdict.bounds().stream()
                        .map(bound -> bound.annotation().getTitle() + ": " + Wording.value(bound))
                        .toList())) {
      solutions.add(leaf("Sn" + (solutions.size() + 1), Kind.SOLUTION, text));
    }
    return top(verdict, plant, solutions, assumed(verdict, solutions.size()));
  }

  /** What each of the leading events adds, and then the rest together. */
  private static List<String> events(Plant plant) {
    List<Event> ranked = plant.ranked();
    int named = ranked.size() > MOST_EVENTS ? MOST_EVENTS - 1 : ranked.size();
    List<String> texts = new ArrayList<>();
    ranked
        .subList(0, named)
        .forEach(
            event ->
                texts.add(
                    plant.shown(plant.frequency(event)) + " from " + Labels.name(event.demand())));
    if (named < ranked.size()) {
      texts.add(
          plant.shown(ranked.stream().skip(named).mapToDouble(plant::frequency).sum())
              + " from the other "
              + (ranked.size() - named)
              + " events");
    }
    return texts;
  }

  /** What the top goal says of the system's targets. */
  private static String goal(ProtectionSystem system) {
    String name = Labels.name(system);
    List<String> parts = new ArrayList<>();
    Optional.ofNullable(system.getTargetFrequency())
        .ifPresent(target -> parts.add(name + " leaves events unprotected at most " + target));
    Optional.ofNullable(system.getTarget())
        .ifPresent(
            target ->
                parts.add(
                    (parts.isEmpty() ? "The mean pfd of " + name : "its mean pfd")
                        + " is at most "
                        + Numbers.exact(target)));
    if (system.getFunctions().stream().anyMatch(function -> function.getTarget() != null)) {
      parts.add(
          (parts.isEmpty() ? "Each function of " + name : "each function")
              + " meets its own target");
    }
    return parts.isEmpty() ? "The mean pfd of " + name + " is acceptable" : Labels.list(parts);
  }

  /** A goal for each assumption, doubt and open point, and a context for each rejection. */
  private static List<Argument> assumed(Verdict verdict, int solutions) {
    List<Argument> assumed = new ArrayList<>();
    int evidence = solutions;
    for (ReviewPoint point : verdict.review()) {
      if (point.state() == ReviewPoint.State.REJECTED) {
        continue;
      }
      Judgement judged = point.judgement();
      boolean justified = point.state() == ReviewPoint.State.JUSTIFIED;
      String statement =
          point.isDoubt()
              ? verdict.doubts().stream()
                  .filter(doubt -> doubt.id().equals(point.id()))
                  .map(
                      doubt ->
                          "This doubt about "
                              + Labels.describe(doubt.element())
                              + " does not make the claim too low: "
                              + doubt.finding().cause())
                  .findFirst()
                  .orElse(point.message())
              : judged.definition().statement().isEmpty() ? point.title() : point.message();
      List<Argument> support =
          justified
              ? List.of(
                  leaf(
                      "Sn" + ++evidence,
                      Kind.SOLUTION,
                      judged.reference().isEmpty() ? judged.reason() : judged.reference()))
              : List.of();
      assumed.add(
          new Argument(
              "G" + (assumed.size() + 4),
              Kind.GOAL,
              (point.state() == ReviewPoint.State.REOPENED ? "Reopened: " : "") + statement,
              !justified,
              support));
    }
    for (OpenPoint point : verdict.openPoints()) {
      if (point.feature().isPresent()) {
        assumed.add(
            new Argument(
                "G" + (assumed.size() + 4),
                Kind.GOAL,
                "Still to do: " + point.action() + ".",
                true,
                List.of()));
      }
    }
    int contexts = 1;
    for (Judgement rejected :
        verdict.review().stream()
            .filter(point -> point.state() == ReviewPoint.State.REJECTED)
            .map(ReviewPoint::judgement)
            .toList()) {
      assumed.add(
          leaf(
              "C" + ++contexts,
              Kind.CONTEXT,
              "Rejected: "
                  + rejected.label()
                  + (rejected.reason().isBlank() ? "." : ". " + rejected.reason())));
    }
    return assumed;
  }

  private static Argument top(
      Verdict verdict, Optional<Plant> plant, List<Argument> solutions, List<Argument> assumed) {
    ProtectionSystem system = verdict.system();
    boolean claimed = verdict.status().hasClaim();
    String claim =
        plant.isPresent()
            ? "The worst case of each event, with the common-cause allowance, gives unprotected events at most "
                + verdict.figure()
                + ", and a mean pfd of at most "
                + verdict.claim().orElseThrow().shown()
            : claimed
                ? "The least bound that stands, with the common-cause allowance, gives a mean pfd of at most "
                    + verdict.claim().orElseThrow().shown()
                    + ", or "
                    + verdict.ifLimits().orElseThrow().shown()
                    + " if the figures are only upper limits"
                : "A worst-case bound on the mean pfd can be claimed";
    List<Argument> goals =
        new ArrayList<>(List.of(new Argument("G2", Kind.GOAL, claim, !claimed, solutions)));
    if (!assumed.isEmpty()) {
      goals.add(
          new Argument(
              "G3",
              Kind.GOAL,
              "The assumptions of the claimed bound hold"
                  + (verdict.doubts().isEmpty() ? "" : ", and each doubt is answered"),
              !claimed || assumed.stream().anyMatch(Argument::undeveloped),
              assumed));
    }
    Argument strategy =
        new Argument(
            "S1",
            Kind.STRATEGY,
            "Argue by the worst case over all demand profiles, not by independence",
            false,
            goals);

    Argument context =
        leaf(
            "C1",
            Kind.CONTEXT,
            structure(verdict) + "The mean is over the versions that the processes might deliver");

    boolean met = verdict.status() == Verdict.Status.MET;
    String top =
        goal(system) + (met ? "" : " (" + verdict.status().words().toLowerCase(Locale.ROOT) + ")");
    return new Argument("G1", Kind.GOAL, top, !met, List.of(context, strategy));
  }

  /**
   * The whole study under one top goal, for notations that cannot mark a goal as undeveloped once
   * it has support. There, each such goal gains an undeveloped leaf.
   */
  static Argument ofStudy(Evidence evidence) {
    List<Verdict> verdicts = evidence.requireSystems();
    if (verdicts.size() == 1) {
      return of(evidence.outcome(), verdicts.get(0)).withOpenLeaves("");
    }
    return new Argument(
        "G0",
        Kind.GOAL,
        "Each system of " + Labels.name(evidence.outcome().study()) + " meets its target",
        false,
        IntStream.range(0, verdicts.size())
            .mapToObj(i -> of(evidence.outcome(), verdicts.get(i)).withOpenLeaves("_" + (i + 1)))
            .toList());
  }

  /** Its children but those that only give context. */
  List<Argument> support() {
    return children.stream().filter(child -> child.kind != Kind.CONTEXT).toList();
  }

  List<Argument> context() {
    return children.stream().filter(child -> child.kind == Kind.CONTEXT).toList();
  }

  private Argument withOpenLeaves(String suffix) {
    List<Argument> below =
        new ArrayList<>(children.stream().map(child -> child.withOpenLeaves(suffix)).toList());
    boolean leaf = support().isEmpty();
    if (undeveloped && !leaf) {
      below.add(
          new Argument(
              id + "open" + suffix,
              Kind.GOAL,
              "What supports the goal above does not yet show it",
              true,
              List.of()));
    }
    return new Argument(id + suffix, kind, text, leaf && kind == Kind.GOAL, below);
  }

  private static String structure(Verdict verdict) {
    ProtectionSystem system = verdict.system();
    List<String> points = verdict.singlePoints().stream().map(Labels::name).toList();
    if (Wiring.isPlant(system)) {
      return system.getDemands().size()
          + " initiating events. "
          + (points.isEmpty()
              ? ""
              : "Single point of failure for some: " + Labels.list(points) + ". ");
    } else if (verdict.cutSets().isEmpty()) {
      return "";
    }
    int software = Wiring.software(system).size();
    return (system.getVoters().size() > 1 ? "Nested votes" : "Vote " + Wiring.topVote(system))
        + (software < system.getTrains().size()
            ? " over "
                + system.getTrains().size()
                + " trains that run "
                + Labels.count(software, "program")
                + ". "
            : ". ")
        + (points.isEmpty() ? "" : "Single point of failure: " + Labels.list(points) + ". ");
  }

  private static Argument leaf(String id, Kind kind, String text) {
    return new Argument(id, kind, text, false, List.of());
  }
}
