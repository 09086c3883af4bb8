package org.divcase.extension.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.StoredResults;
import org.divcase.cli.DivCaseCommand;
import org.divcase.model.Severity;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An analysis from another bundle is printed, stored and checked like ours. */
class ExtensionTest {
  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void copyExample() throws IOException {
    Path example =
        Path.of(System.getProperty("divcase.root"), "examples/shutdown-system/shutdown.divcase");
    study = Files.copy(example, folder.resolve("study.divcase"));
  }

  private static String run(int status, String... arguments) {
    StringWriter out = new StringWriter();
    assertEquals(
        status,
        DivCaseCommand.run(arguments, new PrintWriter(out), new PrintWriter(out)),
        out::toString);
    return out.toString();
  }

  @Test
  void itsResultAppearsInAnalyzeAndGoesStale() throws IOException {
    String text = run(0, "analyze", study.toString(), "--write");
    assertTrue(
        text.matches("(?s).*Expected failures.*Shutdown +failures.expected +0.01272 .*"), text);
    run(0, "check", study.toString());
    Files.writeString(
        study, Files.readString(study).replace("missionDemands=\"100\"", "missionDemands=\"200\""));
    assertTrue(run(1, "check", study.toString()).contains("failures.expected of Shutdown"));
  }

  @Test
  void itsAnnotationsAreKeptButNotTrustedWhereItIsNotInstalled() {
    run(0, "analyze", study.toString(), "--write");
    Study opened = StudyFile.open(study).study();
    Outcome without =
        Analyses.installed().only(each -> "bounds".equals(each.id())).run(opened, folder);
    StoredResults.store(without, opened, false);
    assertTrue(
        StoredResults.stale(without, opened).stream()
            .anyMatch(
                s ->
                    s.cause() == StoredResults.Cause.ANALYSIS_MISSING
                        && "failures.expected".equals(s.result().quantity())));
  }

  @Test
  void oneThatFailsLeavesAnErrorAndNoResults() {
    Analysis broken =
        run -> {
          run.result(run.study(), "half", 0.5).add();
          throw new IllegalStateException("broken");
        };
    Outcome outcome =
        Analyses.of(List.of(new Contribution("x", "X", "1", true, broken)))
            .run(StudyFile.open(study).study(), folder);
    assertEquals(List.of(), outcome.results());
    assertEquals(1, outcome.problems(Severity.ERROR).size());
  }
}
