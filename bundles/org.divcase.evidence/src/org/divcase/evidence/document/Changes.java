package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.ClaimChange;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.advice.StudyDiff;
import org.divcase.model.study.Seal;

/** What changed between two versions of a study, what that did, and what was judged again. */
public final class Changes {
  private static final int MOST_ROWS = 300;

  private Changes() {}

  /** Takes outcomes with no errors. It analyses the study again for each of the first changes. */
  public static List<Block> of(Outcome older, Outcome now) {
    Draft draft = new Draft(Chapter.TITLE);
    write(older, now, draft);
    return draft.blocks();
  }

  static void write(Outcome older, Outcome now, Draft draft) {
    draft.label(
        "The earlier version",
        Report.footer(older.study())
            + ", with the fingerprint "
            + Sections.fingerprint(older.study())
            + ".");
    StudyDiff diff = new StudyDiff(older, now);
    for (String path : diff.replacedFiles()) {
      draft.label(
          "Warning",
          "The earlier version was last analysed with another “"
              + path
              + "”, so its claims here are not those that it had.");
    }
    List<ClaimChange> claims = ClaimChange.between(older, now);
    table(
        draft,
        "What the changes did to each claim",
        "Neither version has a system.",
        List.of("System", "Claim then", "Verdict then", "Claim now", "Verdict now"),
        claims.stream()
            .map(
                change ->
                    List.of(
                        change.name(),
                        change.before().map(Verdict::figure).orElse("–"),
                        status(change.before()),
                        change.after().map(Verdict::figure).orElse("–"),
                        status(change.after())))
            .toList());

    table(
        draft,
        "The events and functions whose claims changed",
        "",
        List.of("Event or function", "Claim then", "Claim now"),
        diff.parts().stream().map(StudyDiff.PartChange::row).toList());
    table(
        draft,
        "The inputs that changed",
        "No input has changed.",
        List.of("Element", "Input", "Then", "Now", "Claim with this change alone"),
        diff.changes().stream().map(StudyDiff.Change::row).toList());
    table(
        draft,
        "The judgements that were made, made again or reopened",
        "No judgement was made, made again or reopened.",
        List.of("System", "Assumption or doubt", "Then", "Now", "Reason"),
        claims.stream().flatMap(change -> judgements(change).stream()).toList());
  }

  private static void table(
      Draft draft, String caption, String ifEmpty, List<String> columns, List<List<String>> rows) {
    if (rows.isEmpty()) {
      Report.given(ifEmpty).ifPresent(draft::say);
    } else {
      draft.place(
          new Block.Table(
              caption
                  + (rows.size() > MOST_ROWS
                      ? " (the first " + MOST_ROWS + " of " + rows.size() + ")"
                      : ""),
              columns,
              rows.subList(0, Math.min(MOST_ROWS, rows.size()))));
    }
  }

  private static String status(Optional<Verdict> verdict) {
    return verdict.map(each -> each.status().words()).orElse("Not in the study");
  }

  private static List<List<String>> judgements(ClaimChange change) {
    Map<String, ReviewPoint> before = new LinkedHashMap<>();
    change
        .before()
        .ifPresent(verdict -> verdict.review().forEach(point -> before.put(point.id(), point)));
    List<List<String>> rows = new ArrayList<>();
    for (ReviewPoint point : change.after().map(Verdict::review).orElse(List.of())) {
      Optional<ReviewPoint> old = Optional.ofNullable(before.remove(point.id()));
      boolean sameState = old.filter(was -> was.state() == point.state()).isPresent();
      boolean again = sameState && !point.isOpen() && !mark(old.orElseThrow()).equals(mark(point));
      if (!sameState || again) {
        rows.add(
            List.of(
                change.name(),
                point.judgement().label(),
                old.map(was -> was.state().words()).orElse("Not asked"),
                point.state().words() + (again ? " again" : ""),
                ReviewList.reason(point.judgement())));
      }
    }
    before.values().stream()
        .filter(old -> change.after().isPresent())
        .forEach(
            old ->
                rows.add(
                    List.of(
                        change.name(),
                        old.judgement().label(),
                        old.state().words(),
                        "Not asked",
                        "")));
    return rows;
  }

  /** What tells one act of judging from another. */
  private static List<String> mark(ReviewPoint point) {
    return Stream.concat(
            Stream.of(ReviewList.reason(point.judgement())),
            point.judgement().entry().stream()
                .flatMap(entry -> entry.getSeals().stream())
                .filter(seal -> point.system().getId().equals(seal.getSystem()))
                .map(Seal::getDigest))
        .toList();
  }
}
