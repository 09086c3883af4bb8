package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.Progress;
import org.divcase.analysis.Review;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;

/** A system's review as the workbench lists it: what is open first, and what matters most. */
final class ReviewList {
  private static final int MOST_CHANGES = 20;

  private ReviewList() {}

  /** The points, then what has changed under those that are reopened; none that would be empty. */
  static List<Block.Table> of(Verdict verdict) {
    List<ReviewPoint> points = Review.ranked(verdict, Progress.NONE);
    String name = Labels.name(verdict.system());
    List<List<String>> rows = new ArrayList<>();
    List<List<String>> changes = new ArrayList<>();
    for (ReviewPoint point : points) {
      String label = point.judgement().label();
      rows.add(
          List.of(
              label + ". " + message(verdict, point),
              point.state().words(),
              point.effect(),
              reason(point)));
      point.changes().stream()
          .limit(MOST_CHANGES)
          .forEach(
              change ->
                  changes.add(
                      List.of(
                          label, change.what(), orDash(change.before()), orDash(change.after()))));
      if (point.changes().size() > MOST_CHANGES) {
        changes.add(
            List.of(label, "And " + (point.changes().size() - MOST_CHANGES) + " more", "", ""));
      }
    }
    return Stream.of(
            new Block.Table(
                "The review of " + name,
                List.of("Assumption or doubt", "State", "What depends on it", "Reason"),
                rows),
            new Block.Table(
                "What has changed since the reopened points of " + name + " were justified",
                List.of("Point", "Input", "Then", "Now"),
                changes))
        .filter(table -> !table.rows().isEmpty())
        .toList();
  }

  /** A doubt without its remedy, which is for whoever edits the study. */
  private static String message(Verdict verdict, ReviewPoint point) {
    return verdict.doubts().stream()
        .filter(doubt -> doubt.id().equals(point.id()))
        .findFirst()
        .map(doubt -> Labels.ended(Labels.sentence(doubt.finding().cause())))
        .orElse(point.message());
  }

  private static String reason(ReviewPoint point) {
    boolean outdated = point.isOpen() && !point.judgement().reason().isBlank();
    return (outdated ? "Earlier reason: " : "") + reason(point.judgement());
  }

  /** With its reference, and who made it when. */
  static String reason(Judgement judged) {
    return (judged.reason().isBlank() ? "None given" : judged.reason())
        + (judged.reference().isEmpty() ? "" : " [" + judged.reference() + "]")
        + (judged.signature().isEmpty() ? "" : " (" + judged.signature() + ")");
  }

  private static String orDash(String text) {
    return text.isEmpty() ? "–" : text;
  }
}
