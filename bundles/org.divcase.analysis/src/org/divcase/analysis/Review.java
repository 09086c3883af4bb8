package org.divcase.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Studies;
import org.divcase.model.seal.Seals;
import org.divcase.model.study.AssumptionStatus;

/** Weighs the points of a system's review, by what each would do to the claim. */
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
          if (judged.isRejected()) {
            copy.getStudy().getAssumptions().stream()
                .filter(entry -> Seals.isFor(entry, judged.key()))
                .forEach(entry -> entry.setStatus(AssumptionStatus.OPEN));
          } else {
            Judging.entry(copy, judged).setStatus(AssumptionStatus.REJECTED);
          }
        },
        progress);
  }

  private static Stake weigh(Verdict verdict, ReviewPoint point, Progress progress) {
    Optional<Doubt> doubt = verdict.outcome().questions(point.system()).doubt(point.id());
    if (doubt.isPresent() && doubt.get().worse().isEmpty()) {
      return new Stake(
          point.withEffect(
              "If the doubt is real, the claim may be too low by an amount that is not known."),
          Double.POSITIVE_INFINITY);
    } else if (!verdict.status().hasClaim() && point.isOpen() && doubt.isEmpty()) {
      return new Stake(
          point.withEffect("There is no claim as the study stands."), Double.POSITIVE_INFINITY);
    }
    Verdict other =
        doubt
            .map(
                real ->
                    verdict.supposing(
                        real.id(),
                        copy ->
                            real.worse()
                                .orElseThrow()
                                .accept(
                                    Studies.find(copy.getStudy(), real.element().getId())
                                        .orElseThrow()),
                        progress))
            .orElseGet(() -> otherwise(verdict, point.judgement(), progress));
    String start =
        doubt.isPresent()
            ? "If the doubt is real, "
            : point.state() == ReviewPoint.State.REJECTED
                ? "If it could be justified, "
                : "Without it, ";
    if (!other.status().hasClaim()) {
      return new Stake(point.withEffect(start + "there is no claim."), Double.POSITIVE_INFINITY);
    }
    String target =
        switch (other.status()) {
          case MISSED -> ", which misses the target.";
          case NO_TARGET -> ".";
          default -> ", which meets the target.";
        };
    return new Stake(
        point.withEffect(start + "the claim is " + other.figure() + target),
        other.claim().orElseThrow().value());
  }
}
