package org.divcase.cli;

import java.util.List;
import java.util.Locale;
import org.divcase.analysis.Finding;
import org.divcase.analysis.Outcome;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;

/**
 * One entry of a command's diagnostics.
 *
 * @param severity error, contradiction, warning or info; from check also missed or stale
 * @param element the name of what it is about; empty where that is a file
 * @param message whole, with the element's kind and name
 */
record Diagnostic(String severity, String element, String message) {
  static Diagnostic of(Problem problem) {
    return new Diagnostic(
        problem.severity().name().toLowerCase(Locale.ROOT),
        Studies.enclosing(problem.object(), Element.class).map(Labels::name).orElse(""),
        problem.describe());
  }

  static Diagnostic warning(String message) {
    return new Diagnostic("warning", "", message);
  }

  static List<Diagnostic> of(Outcome outcome) {
    return outcome.findings().stream().map(Finding::problem).map(Diagnostic::of).toList();
  }

  String line() {
    return Labels.sentence(severity) + ": " + Columns.oneLine(message);
  }
}
