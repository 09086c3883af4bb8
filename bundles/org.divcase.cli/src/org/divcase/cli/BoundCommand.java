package org.divcase.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.divcase.analysis.Quantities;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code divcase bound}: a study of one system, made from options. */
@NonNullByDefault({})
@Command(
    description = {
      "Bounds a system's mean pfd from a few figures, without a study.",
      "One value stands for all trains; a list parted by commas gives one to each."
    },
    footer = {
      "%nExample:",
      "  divcase bound --pfd1 0.01 --theta-lo 0.0066,0.0045 --theta-hi 0.0378,0.018"
    })
final class BoundCommand extends Subcommand {
  @Option(
      names = "--pfd1",
      required = true,
      paramLabel = "P[,P...]",
      description = "Each train's mean pfd.")
  String pfd1;

  @Option(
      names = "--theta-lo",
      paramLabel = "L[,L...]",
      description = "The chance of failing the easiest demand.")
  String thetaLo;

  @Option(
      names = "--theta-hi",
      paramLabel = "H[,H...]",
      description = "The chance of failing the hardest demand.")
  String thetaHi;

  @Option(
      names = "--ratio",
      paramLabel = "K",
      description = "Hardest over easiest, where the two are not known.")
  String ratio;

  @Option(
      names = "--p-faulty",
      paramLabel = "F",
      description = "The chance that a train has any fault.")
  String faulty;

  @Option(
      names = "--vote",
      paramLabel = "MooN",
      description = "M of N trains must work; 1oo2 by default.")
  String vote = "1oo2";

  @Option(names = "--target", paramLabel = "T", description = "The pfd to compare the claim with.")
  String target;

  @Option(names = "--details", description = "Show each result's method, formula and worst case.")
  boolean details;

  private final Map<EStructuralFeature, String> options = new HashMap<>();

  @Override
  public Integer call() {
    Study study = Studies.create("Bound");
    ProtectionSystem system = StudyFactory.eINSTANCE.createProtectionSystem();
    system.setName("System");
    study.getSystems().add(system);
    set(system, StudyPackage.Literals.PROTECTION_SYSTEM__VOTE, "--vote", vote);
    set(system, StudyPackage.Literals.PROTECTION_SYSTEM__TARGET, "--target", target);
    for (int i = 0; i < Integer.parseInt(system.getVote().substring(3)); i++) {
      Train train = StudyFactory.eINSTANCE.createTrain();
      train.setName(Character.toString('A' + i));
      system.getTrains().add(train);
    }
    setEach(system, StudyPackage.Literals.TRAIN__PFD1, "--pfd1", pfd1);
    setEach(system, StudyPackage.Literals.TRAIN__THETA_LO, "--theta-lo", thetaLo);
    setEach(system, StudyPackage.Literals.TRAIN__THETA_HI, "--theta-hi", thetaHi);
    setEach(system, StudyPackage.Literals.TRAIN__RATIO, "--ratio", ratio);
    setEach(system, StudyPackage.Literals.TRAIN__PFAULTY, "--p-faulty", faulty);
    print(
        analyse(
            study,
            Quantities.BOUNDS,
            problem -> options.getOrDefault(problem.feature(), "the options")),
        details);
    return 0;
  }

  private void setEach(ProtectionSystem system, EAttribute attribute, String option, String list) {
    if (list == null) {
      return;
    }
    options.put(attribute, option);
    List<Train> trains = system.getTrains();
    String[] values = list.split(",", -1);
    if (list.matches("0,0\\d.*")) {
      throw new BadInputException(
          option,
          "'" + list + "' looks like a decimal comma; use a point, as commas part the trains");
    } else if (values.length != 1 && values.length != trains.size()) {
      throw new BadInputException(
          option,
          "it has "
              + values.length
              + " values, but "
              + system.getVote()
              + " has "
              + trains.size()
              + " trains; give one value, one for each train, or another --vote");
    }
    for (int i = 0; i < trains.size(); i++) {
      set(trains.get(i), attribute, option, values[i % values.length]);
    }
  }
}
