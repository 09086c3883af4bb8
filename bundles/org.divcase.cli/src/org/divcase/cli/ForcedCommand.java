package org.divcase.cli;

import org.divcase.model.Studies;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code divcase forced}: a study of two processes, made from options. */
@NonNullByDefault({})
@Command(
    description = "Says whether to force two trains to use different development processes.",
    footer = {"%nExample:", "  divcase forced --qa 0.0378 --qb 0.018 --alpha 0.5"})
final class ForcedCommand extends Subcommand {
  @Option(
      names = "--qa",
      required = true,
      paramLabel = "Q",
      description = "The chance that process A delivers a faulty version.")
  String qa;

  @Option(
      names = "--qb",
      required = true,
      paramLabel = "Q",
      description = "The same for process B.")
  String qb;

  @Option(
      names = "--alpha",
      required = true,
      paramLabel = "A",
      description = "How often free developers choose process A.")
  String alpha;

  @Override
  public Integer call() {
    Study study = Studies.create("Forced");
    set(
        process(study, "A", "--qa", qa),
        StudyPackage.Literals.DEVELOPMENT_PROCESS__SHARE,
        "--alpha",
        alpha);
    process(study, "B", "--qb", qb);
    print(analyse(study, "diversity", problem -> "the options"), false);
    return 0;
  }

  private static DevelopmentProcess process(
      Study study, String name, String option, String faulty) {
    DevelopmentProcess process = StudyFactory.eINSTANCE.createDevelopmentProcess();
    process.setName(name);
    set(process, StudyPackage.Literals.DEVELOPMENT_PROCESS__PFAULTY, option, faulty);
    study.getProcesses().add(process);
    return process;
  }
}
