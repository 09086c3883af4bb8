package org.divcase.plc.study;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.divcase.analysis.Densities;
import org.divcase.analysis.Doubt;
import org.divcase.math.Limits;
import org.divcase.model.Labels;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.Votes;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;
import org.divcase.plc.Likeness;
import org.divcase.plc.Measurement;
import org.divcase.plc.Prose;

/**
 * Logic that two trains have in common: a doubt about their diversity, and the stage that models
 * it.
 */
record SharedStage(Train first, Measurement firstLogic, Train second, Measurement secondLogic) {

  /** One project may also hold both trains' logic, behind different outputs. */
  boolean exists() {
    return isOneProject() || likeness().alike();
  }

  private boolean isOneProject() {
    return firstLogic.sha256().equals(secondLogic.sha256());
  }

  private Likeness likeness() {
    return Measurements.likeness(secondLogic, firstLogic);
  }

  /** Whether there is a part in common, and not the whole or only the file. */
  boolean isPartial() {
    return likeness().alike() && !likeness().same();
  }

  Doubt doubt() {
    String other = Labels.describe(first);
    String found =
        isOneProject()
            ? "it was measured from the same project as " + other
            : likeness().same()
                ? "its logic has the same structure as that of " + other
                : Math.round(100 * likeness().share())
                    + "% of its logic has the same structure as some of "
                    + other
                    + (likeness().outputs().isEmpty()
                        ? ""
                        : ", above all that of " + Prose.some(likeness().outputs()));
    return Doubt.of(
            LogicAnalysis.kind("same-logic", first),
            second,
            found + ", but it is taken as a separate development",
            isPartial()
                ? "model the common logic as a shared stage when you import the project, and then say so; or say why it is no common cause"
                : "if both run one program, mark one as a copy (same_software_as)")
        .sealedLike("independent-development")
        .under("independent-development")
        .coded(ProblemCode.POSSIBLE_COPIES)
        .ifReal(
            copy -> {
              List<Train> trains = ((Train) copy).getSystem().getTrains();
              new SharedStage(
                      trains.get(first.getSystem().getTrains().indexOf(first)),
                      firstLogic,
                      (Train) copy,
                      secondLogic)
                  .model();
              Studies.assignIds(((Train) copy).getSystem().getStudy());
            });
  }

  /**
   * Puts the common logic in series with the system, or sizes it again. Both trains keep it too,
   * and every demand needs all of it, so the claim can only rise.
   */
  Train model() {
    ProtectionSystem system = first.getSystem();
    String name = "Common to " + Labels.name(first) + " and " + Labels.name(second);
    Optional<Train> earlier =
        system.getTrains().stream()
            .filter(train -> name.equals(train.getName()) && train.getLogicFiles().isEmpty())
            .findFirst();
    Train stage = earlier.orElseGet(StudyFactory.eINSTANCE::createTrain);
    if (earlier.isEmpty()) {
      stage.setName(name);
      stage.setDescription(
          "The logic that has the same structure in both trains. Its failure is taken to fail the system.");
      inSeries(stage, system);
    }
    if (stage.getSubsystems().isEmpty()) {
      stage.getSubsystems().add(StudyFactory.eINSTANCE.createSubsystem());
      stage.getSubsystems().get(0).setName(name);
    }
    Subsystem common = stage.getSubsystems().get(0);
    for (SizeMeasure measure : Studies.MEASURES) {
      double size =
          Math.max(
              size(likeness(), measure),
              size(Measurements.likeness(firstLogic, secondLogic), measure));
      common.eSet(Studies.sizeAttribute(measure), size > 0 ? size : null);
    }
    Stream.of(first, second)
        .map(Train::getProcess)
        .filter(Objects::nonNull)
        .max(Comparator.comparingDouble(process -> difficulty(common, process)))
        .ifPresent(stage::setProcess);
    Needs.holders(system).forEach(holder -> Needs.set(holder, stage, stage.getSubsystems()));
    return stage;
  }

  private static double size(Likeness likeness, SizeMeasure measure) {
    return likeness.parts().stream()
        .mapToDouble(part -> part.size().map(size -> Needs.size(size, measure)).orElse(Double.NaN))
        .sum();
  }

  /** An unknown one counts as the greatest. */
  private static double difficulty(Subsystem common, DevelopmentProcess process) {
    return process.getMeasure() == SizeMeasure.UNSTATED
        ? Double.NaN
        : Densities.of(process).map(Limits::max).orElse(Double.NaN)
            * Needs.size(List.of(common), process.getMeasure());
  }

  /**
   * With one last voter, a new one follows it, so that what is added later relies on the stage too.
   */
  private static void inSeries(Train stage, ProtectionSystem system) {
    Optional<VoterInput> output = Needs.output(system);
    Voter both = StudyFactory.eINSTANCE.createVoter();
    output.ifPresent(
        last -> {
          both.setName("In series with " + Labels.name(stage));
          both.setVote(Votes.of(2, 2));
          both.getInputs().addAll(List.of(last, stage));
          system.getVoters().add(both);
          system.setVote(null);
        });
    system.getTrains().add(stage);
    Consumer<List<? super VoterInput>> extend =
        relied -> relied.add(output.filter(relied::remove).isPresent() ? both : stage);
    system.getFunctions().forEach(function -> extend.accept(function.getPerformedBy()));
    system.getDemands().stream()
        .filter(event -> !event.getRequires().isEmpty())
        .forEach(event -> extend.accept(event.getRequires()));
  }
}
