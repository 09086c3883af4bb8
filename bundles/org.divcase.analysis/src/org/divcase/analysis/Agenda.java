package org.divcase.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Studies;
import org.divcase.model.seal.Seals;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;

/** Lists what a person must look at before a system's verdict can be green. */
final class Agenda {
  private Agenda() {}

  /**
   * The doubts, the assumptions in dispute or under the claim, and all rejections; the open first.
   */
  static List<ReviewPoint> points(Outcome outcome, ProtectionSystem system, List<String> assumed) {
    Judgements judgements = outcome.judgements();
    Map<String, ReviewPoint> points = new LinkedHashMap<>();
    for (Doubt doubt : outcome.questions(system).doubts()) {
      Judgement judged = judgements.of(system, doubt);
      points.put(doubt.id(), point(system, judged, doubt.element()));
    }
    outcome
        .questions(system)
        .disputes()
        .forEach(
            (key, problem) ->
                points.put(key, disputed(system, judgements.of(system, key), problem)));
    Stream.of(
            assumed.stream(),
            judgements.own(system).stream(),
            judgements.rejections(system).stream().map(Judgement::key))
        .flatMap(keys -> keys)
        .map(key -> judgements.of(system, key))
        .forEach(
            judged ->
                points.putIfAbsent(judged.key(), point(system, judged, subject(system, judged))));
    return points.values().stream().sorted(Comparator.comparing(point -> !point.isOpen())).toList();
  }

  /** The point with what has changed, if it is reopened. The verdict needs none of that. */
  static ReviewPoint withChanges(Outcome outcome, ReviewPoint point) {
    if (point.state() != ReviewPoint.State.REOPENED) {
      return point;
    }
    Topic topic =
        outcome
            .questions(point.system())
            .doubt(point.id())
            .map(Doubt::topic)
            .orElseGet(() -> outcome.judgements().topic(point.id()));
    Assumption entry = point.judgement().entry().orElseThrow();
    return point.withChanges(outcome.judgements().sealing().changes(entry, point.system(), topic));
  }

  /** A justification for all systems does not settle a dispute, so the point is then still open. */
  private static ReviewPoint disputed(ProtectionSystem system, Judgement judged, Problem problem) {
    ReviewPoint.State state = state(system, judged);
    return new ReviewPoint(
        system,
        judged,
        state == ReviewPoint.State.JUSTIFIED ? ReviewPoint.State.OPEN : state,
        Studies.enclosing(problem.object(), Element.class).orElse(system),
        statement(judged)
            + " The study's own evidence speaks against it. "
            + problem.withoutRemedy(),
        List.of(),
        "");
  }

  private static ReviewPoint point(ProtectionSystem system, Judgement judged, Element element) {
    return new ReviewPoint(
        system, judged, state(system, judged), element, statement(judged), List.of(), "");
  }

  /** What to do about those that are open, a kind at a time. */
  static List<OpenPoint> actions(ProtectionSystem system, List<ReviewPoint> points) {
    List<String> actions = new ArrayList<>();
    count(points, point -> point.state() == ReviewPoint.State.OPEN && !point.isDoubt())
        .ifPresent(n -> actions.add("judge " + Labels.count(n, "open assumption")));
    count(points, point -> point.state() == ReviewPoint.State.OPEN && point.isDoubt())
        .ifPresent(n -> actions.add("judge " + Labels.count(n, "doubt")));
    count(points, point -> point.state() == ReviewPoint.State.REOPENED)
        .ifPresent(n -> actions.add("review " + Labels.count(n, "reopened judgement")));
    count(points, point -> point.state() == ReviewPoint.State.NO_REASON)
        .ifPresent(
            n ->
                actions.add(
                    "give the missing reason"
                        + (n == 1 ? " for 1 justification" : "s for " + n + " justifications")));
    return actions.stream().map(action -> new OpenPoint(system, Optional.empty(), action)).toList();
  }

  private static Optional<Long> count(List<ReviewPoint> points, Predicate<ReviewPoint> wanted) {
    return Optional.of(points.stream().filter(wanted).count()).filter(n -> n > 0);
  }

  private static String statement(Judgement judged) {
    String statement = judged.definition().statement();
    return statement.isBlank()
        ? "This is your own assumption, and every bound rests on it."
        : statement;
  }

  /** The one process that an assumption about densities speaks of, where there is just one. */
  private static Element subject(ProtectionSystem system, Judgement judged) {
    List<DevelopmentProcess> processes = Studies.processes(system);
    return "fault-density".equals(judged.key()) && processes.size() == 1
        ? processes.get(0)
        : system;
  }

  private static ReviewPoint.State state(ProtectionSystem system, Judgement judged) {
    Optional<Assumption> marked =
        judged.entry().filter(entry -> entry.getStatus() == AssumptionStatus.JUSTIFIED);
    if (judged.isRejected()) {
      return ReviewPoint.State.REJECTED;
    } else if (marked.isPresent() && judged.reason().isBlank()) {
      return ReviewPoint.State.NO_REASON;
    } else if (marked.isPresent() && judged.sealed()) {
      return ReviewPoint.State.JUSTIFIED;
    }
    return marked.flatMap(entry -> Seals.of(entry, system)).isPresent()
        ? ReviewPoint.State.REOPENED
        : ReviewPoint.State.OPEN;
  }
}
