package org.divcase.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
import org.divcase.analysis.plant.PlantTables;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.Element;
import org.divcase.model.study.Train;

/** Results for people: the verdicts first, then the figures, then what does not apply. */
final class TextOutput {
  /**
   * The tables whose cells are too long for one line, and which are not clear without their
   * explanation.
   */
  private static final Set<String> FOLDED = Set.of(PlantTables.DEPTH, PlantTables.CUT_SETS);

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

  /** The verdicts, then only what these analyses say. */
  void print(List<Contribution> analyses) {
    verdicts();
    analyses.forEach(analysis -> section(analysis, false));
    notComputed(
        problem ->
            analyses.stream().anyMatch(analysis -> analysis.id().equals(problem.analysis())));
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
      // A plant's own tables hold the figures of its events and functions.
      Set<Element> tabled =
          outcome.study().getSystems().stream()
              .filter(
                  system ->
                      outcome.exhibits(analysis, system).stream()
                          .anyMatch(exhibit -> PlantTables.EVENTS.equals(exhibit.caption().id())))
              .collect(Collectors.toSet());
      table(
          results.stream()
              .filter(
                  result ->
                      result.element() instanceof Train
                          || !tabled.contains(result.element().eContainer()))
              .toList());
    }
    for (Exhibit exhibit : exhibits.subList(leading.size(), exhibits.size())) {
      if (exhibit instanceof Grid grid) {
        heading("  " + grid.title());
        List<List<String>> rows =
            Stream.concat(Stream.of(grid.columns()), grid.rows().stream()).toList();
        if (FOLDED.contains(grid.caption().id())) {
          Columns.fold(out, rows);
          Columns.wrap(out, "  ", grid.caption().explanation());
        } else {
          Columns.print(out, rows);
        }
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
