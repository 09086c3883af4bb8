package org.divcase.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.StoredResults;
import org.divcase.analysis.Verdict;
import org.divcase.evidence.UserDocuments;
import org.divcase.evidence.document.Evidence;
import org.divcase.model.Labels;
import org.divcase.model.Severity;
import org.divcase.model.io.StudyFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code divcase check}. */
@NonNullByDefault({})
@Command(
    description = {
      "A gate for CI: exits 1 unless every target is met, no stored result is stale, and no inputs contradict each other.",
      "It also checks that the evidence in each DOCUMENT still matches the study. It changes nothing."
    })
final class CheckCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "STUDY", description = "A .divcase file.")
  Path study;

  @Parameters(
      index = "1..*",
      paramLabel = "DOCUMENT",
      description = "DOCX files, or fault trees (.xml), that hold evidence from the study.")
  List<Path> documents = new ArrayList<>();

  @Option(
      names = "--strict",
      description = "Also fail if a target is met only provisionally, or a system has no target.")
  boolean strict;

  @Override
  public Integer call() {
    StudyFile file = open(study);
    Outcome outcome =
        analyse(file, documents.isEmpty() ? Analyses.installed().stored() : Analyses.installed());
    List<PrintedProblem> failures = new ArrayList<>();
    for (Verdict verdict : Verdict.all(outcome)) {
      // A contradiction is listed on its own.
      if (!passes(verdict) && verdict.status() != Verdict.Status.CONTRADICTED) {
        failures.add(
            new PrintedProblem(
                verdict.status() == Verdict.Status.PROVISIONAL
                        || verdict.status() == Verdict.Status.NO_TARGET
                    ? "unsettled"
                    : "missed",
                Labels.name(verdict.system()),
                verdict.headline() + " " + verdict.basis()));
      }
    }
    outcome
        .problems(Severity.CONTRADICTION)
        .forEach(problem -> failures.add(PrintedProblem.of(problem)));
    boolean stored = !StoredResults.in(file.study()).isEmpty();
    List<StoredResults.Stale> stale =
        stored ? StoredResults.stale(outcome, file.study()) : List.of();
    stale.forEach(each -> failures.add(describe(outcome, each)));
    if (file.hadConflictingAnnotations()) {
      failures.add(
          new PrintedProblem(
              "stale",
              "",
              "the annotations hold git merge conflicts; 'divcase analyze --write' resolves them"));
    }
    if (!documents.isEmpty()) {
      Evidence evidence = new Evidence(outcome);
      documents.forEach(
          document -> {
            doing("Checking", document);
            UserDocuments.check(evidence, document)
                .forEach(finding -> failures.add(new PrintedProblem("stale", "", finding)));
          });
    }
    if (json()) {
      List<PrintedProblem> all = new ArrayList<>(failures);
      PrintedProblem.of(outcome).stream()
          .filter(each -> !failures.contains(each))
          .forEach(all::add);
      JsonOutput.write(out(), outcome, outcome.results(), all);
    } else {
      print(outcome, failures, !stored || !stale.isEmpty());
    }
    return failures.isEmpty() ? 0 : DivCaseCommand.FOUND_SOMETHING;
  }

  private boolean passes(Verdict verdict) {
    return switch (verdict.status()) {
      case MET -> true;
      case PROVISIONAL, NO_TARGET -> !strict;
      case MISSED, NO_CLAIM, CONTRADICTED -> false;
    };
  }

  private void print(Outcome outcome, List<PrintedProblem> failures, boolean needsWriting) {
    out().println(study + (failures.isEmpty() ? " passes." : " fails the check."));
    for (Verdict verdict : Verdict.all(outcome)) {
      if (passes(verdict)) {
        out().println(Columns.oneLine(verdict.headline()));
        Columns.wrap(out(), "", verdict.basis());
      } else if (verdict.status() == Verdict.Status.CONTRADICTED) {
        out().println(Columns.oneLine(verdict.headline()));
      }
    }
    failures.forEach(failure -> out().println(failure.line()));
    PrintedProblem.cautions(outcome).stream()
        .filter(each -> !failures.contains(each))
        .forEach(problem -> out().println(problem.line()));
    if (needsWriting) {
      out()
          .println(
              "The study does not hold its current results; 'divcase analyze --write' stores them.");
    }
  }

  private static PrintedProblem describe(Outcome outcome, StoredResults.Stale stale) {
    String was = stale.stored().map(Result::shown).orElse("");
    String now = stale.current().map(Result::shown).orElse("");
    String cause =
        switch (stale.cause()) {
          case INPUTS_CHANGED ->
              "its inputs or method changed ("
                  + (was.equals(now) ? "still " : was + ", now ")
                  + now
                  + ")";
          case VALUE_ALTERED -> "the stored " + was + " is not what its inputs give (" + now + ")";
          case NO_LONGER_GIVEN -> "the stored " + was + " no longer applies";
          case NOT_STORED -> "it is not stored (" + now + ")";
          case ANALYSIS_MISSING ->
              "its analysis '"
                  + stale.result().annotation().getAnalysis()
                  + "' is not installed; install it, or add --prune to --write";
        };
    String subject = outcome.subject(stale.result());
    return new PrintedProblem(
        "stale", subject, stale.result().quantity() + " of " + subject + ": " + cause);
  }
}
