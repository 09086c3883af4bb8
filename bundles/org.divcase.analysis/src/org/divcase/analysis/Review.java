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
import org.divcase.model.study.Study;

/** Lists what a person must look at before a system's verdict can be green. */
public final class Review {
  private Review() {}

  /** A point with the claim that there would be if it were not so; infinite where there is none. */
  private record Stake(ReviewPoint point, double claim) {}

  /**
   * The points of {@link Verdict#review}, each with what it would do to the claim. Those that are
   * open come first, and of those the ones that matter most. This analyses the study again for each
   * assumption, once for each outcome, so keep it off the user interface's thread.
   */
  public static List<ReviewPoint> ranked(Verdict verdict, Progress progress) {
    List<Stake> stakes = new ArrayList<>();
    List<ReviewPoint> points = verdict.review();
    for (ReviewPoint point : points) {
      progress.report("Weighing the review", stakes.size() / (double) points.size());
      stakes.add(weigh(verdict, point, progress));
    }
    return stakes.stream()
        .sorted(
            Comparator.comparing((Stake stake) -> !stake.point().isOpen())
                .thenComparing(stake -> stake.point().state() == ReviewPoint.State.JUSTIFIED)
                .thenComparing(stake -> !stake.point().isDoubt())
                .thenComparingDouble(stake -> -stake.claim()))
        .map(Stake::point)
        .toList();
  }

  /**
   * The verdict with this assumption alone judged the other way: rejected, or if it is rejected,
   * justified. It is worked out once for each outcome.
   */
  public static Verdict otherwise(Verdict verdict, Judgement judged, Progress progress) {
    return verdict.supposing(
        judged.key(),
        copy -> {
          Study study = copy.getStudy();
          if (judged.isRejected()) {
            study.getAssumptions().stream()
                .filter(
                    entry ->
                        judged.key().equals(entry.getKey()) || judged.key().equals(entry.getId()))
                .forEach(entry -> entry.setStatus(AssumptionStatus.OPEN));
          } else {
            Judging.entry(copy, judged).setStatus(AssumptionStatus.REJECTED);
          }
        },
        progress);
  }

  /** The assumptions under the claim or in dispute, the doubts, and all rejections. */
  static List<ReviewPoint> points(Outcome outcome, ProtectionSystem system, List<String> assumed) {
    Judgements judgements = outcome.judgements();
    Map<String, ReviewPoint> points = new LinkedHashMap<>();
    for (Doubt doubt : outcome.questions(system).doubts()) {
      points.put(doubt.id(), point(outcome, system, judgements.of(system, doubt), doubt));
    }
    outcome
        .questions(system)
        .disputes()
        .forEach((key, problem) -> points.put(key, disputed(outcome, system, key, problem)));
    Stream.of(
            assumed.stream(),
            judgements.own(system).stream(),
            judgements.rejections(system).stream().map(Judgement::key))
        .flatMap(keys -> keys)
        .map(key -> judgements.of(system, key))
        .forEach(
            judged ->
                points.putIfAbsent(
                    judged.key(),
                    point(
                        outcome,
                        system,
                        judged,
                        state(system, judged),
                        subject(system, judged),
                        judgements.topic(judged.key()),
                        statement(judged))));
    return points.values().stream().sorted(Comparator.comparing(point -> !point.isOpen())).toList();
  }

  /** What to do about those that are open, a kind at a time. */
  static List<OpenPoint> actions(ProtectionSystem system, List<ReviewPoint> points) {
    List<String> actions = new ArrayList<>();
    count(points, point -> point.state() == ReviewPoint.State.OPEN && !point.isDoubt())
        .ifPresent(n -> actions.add("judge " + n + " open assumption" + (n == 1 ? "" : "s")));
    count(points, point -> point.state() == ReviewPoint.State.OPEN && point.isDoubt())
        .ifPresent(n -> actions.add("judge " + n + " doubt" + (n == 1 ? "" : "s")));
    count(points, point -> point.state() == ReviewPoint.State.REOPENED)
        .ifPresent(n -> actions.add("review " + n + " reopened judgement" + (n == 1 ? "" : "s")));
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

  private static ReviewPoint point(
      Outcome outcome, ProtectionSystem system, Judgement judged, Doubt doubt) {
    return point(
        outcome,
        system,
        judged,
        state(system, judged),
        doubt.element(),
        doubt.topic(),
        judged.definition().statement());
  }

  /** A justification for all systems does not settle a dispute, so the point is then still open. */
  private static ReviewPoint disputed(
      Outcome outcome, ProtectionSystem system, String key, Problem problem) {
    Judgement judged = outcome.judgements().of(system, key);
    ReviewPoint.State state = state(system, judged);
    return point(
        outcome,
        system,
        judged,
        state == ReviewPoint.State.JUSTIFIED ? ReviewPoint.State.OPEN : state,
        Studies.enclosing(problem.object(), Element.class).orElse(system),
        outcome.judgements().topic(key),
        statement(judged)
            + " The study's own evidence speaks against it. "
            + Labels.sentence(Labels.describe(problem.object()))
            + ": "
            + problem.cause()
            + ".");
  }

  private static ReviewPoint point(
      Outcome outcome,
      ProtectionSystem system,
      Judgement judged,
      ReviewPoint.State state,
      Element element,
      Topic topic,
      String message) {
    List<ReviewPoint.Change> changes =
        state == ReviewPoint.State.REOPENED
            ? outcome.judgements().changes(judged.entry().orElseThrow(), system, topic)
            : List.of();
    return new ReviewPoint(system, judged, state, element, message, changes, "");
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

  private static Stake weigh(Verdict verdict, ReviewPoint point, Progress progress) {
    Optional<Doubt> doubt =
        verdict.doubts().stream().filter(each -> each.id().equals(point.id())).findFirst();
    if (doubt.isPresent() && doubt.get().worse().isEmpty()) {
      return new Stake(
          point.with(
              "If the doubt is real, the claim may be too low by an amount that is not known."),
          Double.POSITIVE_INFINITY);
    } else if (!verdict.status().hasClaim() && point.isOpen() && doubt.isEmpty()) {
      return new Stake(
          point.with("There is no claim as the study stands."), Double.POSITIVE_INFINITY);
    }
    Verdict other =
        doubt
            .map(
                real ->
                    verdict.supposing(
                        real.id(),
                        copy ->
                            real.worse().orElseThrow().accept(counterpart(real.element(), copy)),
                        progress))
            .orElseGet(() -> otherwise(verdict, point.judgement(), progress));
    String start =
        doubt.isPresent()
            ? "If the doubt is real, "
            : point.state() == ReviewPoint.State.REJECTED
                ? "If it could be justified, "
                : "Without it, ";
    if (!other.status().hasClaim()) {
      return new Stake(point.with(start + "there is no claim."), Double.POSITIVE_INFINITY);
    }
    String target =
        switch (other.status()) {
          case MISSED -> ", which misses the target.";
          case NO_TARGET -> ".";
          default -> ", which meets the target.";
        };
    return new Stake(
        point.with(start + "the claim is " + other.figure() + target),
        other.claim().orElseThrow().value());
  }

  private static Element counterpart(Element element, ProtectionSystem copy) {
    return Studies.elements(copy.getStudy()).stream()
        .filter(each -> each.getId().equals(element.getId()))
        .findFirst()
        .orElseThrow();
  }
}
