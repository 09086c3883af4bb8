package org.divcase.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.ClaimChange;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.advice.StudyDiff;
import org.divcase.analysis.plant.Plant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code divcase diff}. */
@NonNullByDefault({})
@Command(
    description =
        "Lists the inputs that differ between two versions of a study, and what that did to each claim.",
    footer = {
      "%nExample:",
      "  git show main:plant.divcase > old.divcase",
      "  divcase diff old.divcase plant.divcase"
    })
final class DiffCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier .divcase file.")
  Path older;

  @Parameters(index = "1", paramLabel = "NEW", description = "The later one.")
  Path newer;

  @Override
  public Integer call() {
    Analyses analyses = Analyses.installed().stored();
    Outcome before = analyse(open(older), analyses);
    Outcome after = analyse(open(newer), analyses);
    doing("Trying each change in", newer);
    StudyDiff diff = new StudyDiff(before, after);
    List<ClaimChange> claims = ClaimChange.between(before, after);
    List<PrintedProblem> problems = new ArrayList<>();
    for (String path : diff.replacedFiles()) {
      problems.add(
          PrintedProblem.warning(
              older
                  + " was last analysed with another '"
                  + path
                  + "', so its claims here are not those it had; put it beside the data of its time"));
    }
    if (json()) {
      problems.addAll(PrintedProblem.of(after));
      JsonOutput.write(
          out(),
          after,
          Verdict.all(after).stream()
              .flatMap(
                  v ->
                      Stream.of(
                              v.claim(),
                              v.ifLimits(),
                              after.find(v.system(), Plant.FREQUENCY_CLAIM))
                          .flatMap(Optional::stream))
              .toList(),
          problems,
          claims,
          diff);
    } else {
      problems.forEach(problem -> err().println(problem.line()));
      claims.forEach(change -> Columns.wrap(out(), "", change.sentence()));
      print(diff);
    }
    return 0;
  }

  private void print(StudyDiff diff) {
    out().println();
    if (diff.changes().isEmpty()) {
      out().println("No input differs.");
    } else {
      Columns.print(
          out(),
          List.of("Element", "Input", "Old", "New", "Claim with this change alone"),
          diff.changes().stream().map(StudyDiff.Change::row));
    }
    if (!diff.parts().isEmpty()) {
      out().println();
      Columns.print(
          out(),
          List.of("Event or function", "Old claim", "New claim"),
          diff.parts().stream().map(StudyDiff.PartChange::row));
    }
  }
}
