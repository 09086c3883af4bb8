package org.divcase.analysis.population;

import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.ResultBuilder;
import org.divcase.model.study.Population;
import org.divcase.model.study.ResultKind;

/** Starts the results for one part of a population, all tied to its data and settings. */
final class Reporter {
  static final String BENTLEY = "Bentley, Bishop and van der Meulen 2004";
  static final String POPOV = "Popov, Povyakalo, Stankovic and Strigini 2014, ";

  private final AnalysisRun run;
  private final Population population;
  private final String fingerprint;
  private final String part;

  Reporter(AnalysisRun run, Population population, String fingerprint, String part) {
    this.run = run;
    this.population = population;
    this.fingerprint = fingerprint;
    this.part = part;
  }

  Reporter about(String otherPart) {
    return new Reporter(run, population, fingerprint, otherPart);
  }

  AnalysisRun run() {
    return run;
  }

  Population population() {
    return population;
  }

  String fingerprint() {
    return fingerprint;
  }

  ResultBuilder start(String quantity, String title, double value, String method, String source) {
    return run.result(population, quantity, value)
        .part(part)
        .title(title)
        .method(method, source)
        .dependsOn(fingerprint);
  }

  /** A figure that is just counted from the data. */
  void count(String quantity, String title, double value) {
    start(quantity, title, value, "counted", "").kind(ResultKind.EXACT).add();
  }
}
