package org.divcase.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.advice.AdviceAnalysis;
import org.divcase.analysis.advice.Designs;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code divcase advise}. */
@NonNullByDefault({})
@Command(
    description = {
      "Says what would meet each target, and how far the inputs can be wrong before it is missed.",
      "It gives break-even values, sensitivity, the worth of each assumption and the designs side by side."
    },
    footer = {
      "%nExample:",
      "  divcase advise examples/shutdown-system/shutdown.divcase --factor 1.5"
    })
final class AdviseCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "A .divcase file. It is not changed.")
  Path study;

  @Option(
      names = "--factor",
      paramLabel = "F",
      description =
          "Divide and multiply each input by this; by default the system's sensitivity factor, or 2.")
  String factor;

  @Option(
      names = "--target",
      paramLabel = "PFD",
      description =
          "Advise for this target, in place of each system's own. With a unit, such as 1e-5/yr, it is a plant's target frequency.")
  String target;

  @Option(
      names = "--thorough",
      description = "Vary every input, even in a large system. This can take hours.")
  boolean thorough;

  @Override
  public Integer call() {
    StudyFile file = open(study);
    for (ProtectionSystem system : file.study().getSystems()) {
      set(system, StudyPackage.Literals.PROTECTION_SYSTEM__SENSITIVITY_FACTOR, "--factor", factor);
      set(
          system,
          target != null && target.matches("(?s).*(/|per| in ).*")
              ? StudyPackage.Literals.PROTECTION_SYSTEM__TARGET_FREQUENCY
              : StudyPackage.Literals.PROTECTION_SYSTEM__TARGET,
          "--target",
          target);
    }
    List<Contribution> chosen = new ArrayList<>(Analyses.installed().stored().contributions());
    Contribution advice =
        new Contribution(AdviceAnalysis.ID, "Advice", "1", false, new AdviceAnalysis(thorough));
    Contribution designs = new Contribution(Designs.ID, "Designs", "1", false, new Designs());
    chosen.addAll(List.of(advice, designs));
    Outcome outcome = analyse(file, Analyses.of(chosen));
    if (json()) {
      print(outcome, false);
    } else {
      new TextOutput(out(), outcome).print(List.of(advice, designs));
    }
    return 0;
  }
}
