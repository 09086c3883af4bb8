package org.divcase.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.study.Annotation;

/** Results for people: the verdicts first, then the figures, then what does not apply. */
final class TextOutput {
  private final PrintWriter out;
  private final Outcome outcome;
  private boolean started;

  TextOutput(PrintWriter out, Outcome outcome) {
    this.out = out;
    this.outcome = outcome;
  }

  void print(boolean details) {
    verdicts();
    for (Contribution analysis : Analyses.of(outcome.analyses()).inReadingOrder()) {
      section(analysis, details);
    }
    assumptions();
    notComputed(problem -> true);
  }

  /** The verdicts, then only what this analysis says. */
  void print(Contribution analysis) {
    verdicts();
    section(analysis, false);
    notComputed(problem -> problem.analysis().equals(analysis.id()));
  }

  private void verdicts() {
    boolean claims = outcome.analyses().stream().anyMatch(Contribution::offersBounds);
    for (Verdict verdict : claims ? Verdict.all(outcome) : List.<Verdict>of()) {
      heading(verdict.headline());
      Columns.wrap(out, "", verdict.basis());
    }
    List<PrintedProblem> cautions = PrintedProblem.cautions(outcome);
    if (!cautions.isEmpty()) {
      gap();
      cautions.forEach(problem -> out.println(problem.line()));
    }
  }

  private void notComputed(Predicate<Problem> wanted) {
    List<Problem> gaps = outcome.problems(Severity.INFO).stream().filter(wanted).toList();
    if (!gaps.isEmpty()) {
      heading("Not computed");
      gaps.forEach(gap -> Columns.wrap(out, "  ", Labels.ended(Labels.sentence(gap.describe()))));
    }
  }

  private void section(Contribution analysis, boolean details) {
    List<Result> results = outcome.results(analysis);
    List<Exhibit> exhibits = outcome.exhibits(analysis);
    if (results.isEmpty() && exhibits.isEmpty()) {
      return;
    }
    heading(analysis.name());
    List<Exhibit> leading = exhibits.stream().takeWhile(Note.class::isInstance).toList();
    leading.forEach(note -> Columns.wrap(out, "  ", ((Note) note).text()));
    if (details) {
      results.forEach(this::detail);
    } else if (analysis.stored() && !results.isEmpty()
        || exhibits.stream().noneMatch(Grid.class::isInstance)) {
      table(results);
    }
    for (Exhibit exhibit : exhibits.subList(leading.size(), exhibits.size())) {
      if (exhibit instanceof Grid grid) {
        heading("  " + grid.title());
        Columns.print(out, Stream.concat(Stream.of(grid.columns()), grid.rows().stream()).toList());
      } else if (exhibit instanceof Note note) {
        gap();
        Columns.wrap(out, "  ", note.text());
      }
    }
  }

  private void table(List<Result> results) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Element", "Quantity", "Value", "Meaning")));
    for (Result result : results) {
      rows.add(
          List.of(
              subject(result),
              result.quantity(),
              result.shown(),
              result.annotation().getTitle() + excluded(result)));
    }
    Columns.print(out, rows);
  }

  private void detail(Result result) {
    Annotation annotation = result.annotation();
    heading(
        "  "
            + subject(result)
            + ": "
            + result.quantity()
            + " = "
            + result.shown()
            + " ("
            + Wording.kind(result)
            + ")"
            + excluded(result));
    Wording.details(outcome, result)
        .forEach((label, text) -> Columns.wrap(out, "    ", label + ": " + text));
    annotation.getRemarks().forEach(remark -> Columns.wrap(out, "    ", remark));
  }

  private String subject(Result result) {
    return Wording.qualifiedSubject(outcome, result);
  }

  private static String excluded(Result result) {
    return result.annotation().isExcluded()
        ? " [excluded: rests on a rejected or contradicted assumption]"
        : "";
  }

  private void assumptions() {
    for (Verdict verdict : Verdict.all(outcome)) {
      if (!verdict.assumptions().isEmpty()) {
        heading("The claim for " + Labels.name(verdict.system()) + " assumes");
        for (Judgement judged : verdict.assumptions()) {
          String name = outcome.element(judged.key()).isPresent() ? judged.title() : judged.key();
          Columns.wrap(
              out,
              "  ",
              name + " (" + judged.status().getLiteral() + "): " + judged.definition().statement());
        }
      }
    }
  }

  private void heading(String text) {
    gap();
    out.println(Columns.oneLine(text));
  }

  private void gap() {
    if (started) {
      out.println();
    }
    started = true;
  }
}
