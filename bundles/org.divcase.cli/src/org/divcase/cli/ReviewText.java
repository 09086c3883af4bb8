package org.divcase.cli;

import java.io.PrintWriter;
import java.util.List;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;

/** A system's review, for people. */
record ReviewText(PrintWriter out) {
  private static final int CHANGES_SHOWN = 20;

  /**
   * The verdict, and if {@code listing}, each point that is open or rejected, or else {@code all}.
   */
  void print(Verdict verdict, List<ReviewPoint> points, boolean listing, boolean all) {
    out.println(Columns.oneLine(verdict.headline()));
    long open = points.stream().filter(ReviewPoint::isOpen).count();
    Columns.wrap(out, "", verdict.basis());
    if (!listing) {
      return;
    }
    points.stream()
        .filter(point -> all || point.state() != ReviewPoint.State.JUSTIFIED)
        .forEach(this::print);
    out.println();
    out.println(
        open == 0
            ? "Nothing waits for a judgement."
            : "Judge each with --justify ID or --reject ID, and --reason TEXT."
                + (points.stream().anyMatch(ReviewPoint::canBeConfirmed)
                    ? " --confirm ID keeps an old reason."
                    : ""));
  }

  private void print(ReviewPoint point) {
    out.println();
    out.println(
        Columns.oneLine(point.state().words() + ": " + point.title() + " [" + point.id() + "]"));
    Columns.wrap(out, "  ", point.message() + " " + point.effect());
    Judgement judged = point.judgement();
    if (!judged.reason().isBlank()) {
      Columns.wrap(
          out,
          "  ",
          (point.isOpen() ? "Earlier reason: " : "Reason: ")
              + judged.reason()
              + (judged.signature().isEmpty() ? "" : " (" + judged.signature() + ")"));
    }
    point.changes().stream()
        .limit(CHANGES_SHOWN)
        .forEach(change -> Columns.wrap(out, "  ", "Changed: " + change.text()));
    if (point.changes().size() > CHANGES_SHOWN) {
      out.println(
          "  There are "
              + (point.changes().size() - CHANGES_SHOWN)
              + " more changes; --format json lists all.");
    }
  }
}
