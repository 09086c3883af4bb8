package org.divcase.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;

/**
 * A problem as a command prints it, which may also be about a file. The JSON lists these as
 * "diagnostics".
 *
 * @param severity error, contradiction, doubt, warning or info; from check also missed, stale or
 *     unsettled
 * @param element the name of what it is about; empty where that is a file
 * @param message whole, with the element's kind and name
 */
record PrintedProblem(String severity, ProblemCode code, String element, String message) {
  PrintedProblem(String severity, String element, String message) {
    this(severity, ProblemCode.OTHER, element, message);
  }

  static PrintedProblem of(Problem problem) {
    return new PrintedProblem(
        problem.severity().name().toLowerCase(Locale.ROOT),
        problem.code(),
        Studies.enclosing(problem.object(), Element.class).map(Labels::name).orElse(""),
        problem.describe());
  }

  static PrintedProblem warning(String message) {
    return new PrintedProblem("warning", "", message);
  }

  static List<PrintedProblem> of(Outcome outcome) {
    return Stream.concat(outcome.problems().stream().map(PrintedProblem::of), doubts(outcome))
        .toList();
  }

  /** The contradictions, the doubts that are open, and the warnings. */
  static List<PrintedProblem> cautions(Outcome outcome) {
    return Stream.of(
            outcome.problems(Severity.CONTRADICTION).stream().map(PrintedProblem::of),
            doubts(outcome),
            outcome.problems(Severity.WARNING).stream().map(PrintedProblem::of))
        .flatMap(part -> part)
        .toList();
  }

  private static Stream<PrintedProblem> doubts(Outcome outcome) {
    return Verdict.all(outcome).stream()
        .flatMap(verdict -> verdict.openDoubts().stream())
        .map(doubt -> of(doubt.finding()))
        .map(each -> new PrintedProblem("doubt", each.code, each.element, each.message))
        .distinct();
  }

  String line() {
    return Labels.sentence(severity) + ": " + Columns.oneLine(message);
  }
}
