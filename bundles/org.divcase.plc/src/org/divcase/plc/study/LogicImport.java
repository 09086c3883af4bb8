package org.divcase.plc.study;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.LogicFile;
import org.divcase.model.study.LogicOutput;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.plc.Measurement;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.divcase.tables.Destination;
import org.divcase.tables.Importer;
import org.divcase.tables.Setting;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Makes a train's subsystems those of a measured PLC project, and keeps its demands linked to them.
 */
public final class LogicImport {
  private static final int GUESSES_KEPT = 20;
  private static final int DIGEST_SHOWN = 12;

  private final Measurement measured;
  private final Destination destination;
  private final Train train;
  private final List<String> notes = new ArrayList<>();
  private final Set<String> cleared = new LinkedHashSet<>();

  /** With other outputs, a subsystem stands for other logic even in the same file. */
  private final boolean sameLogic;

  private LogicImport(Measurement measured, Destination destination, Train train) {
    this.measured = measured;
    this.destination = destination;
    this.train = train;
    List<String> names =
        measured.outputs().stream().map(Measurement.Output::name).sorted().toList();
    sameLogic =
        train.getLogicFiles().stream()
            .anyMatch(
                file ->
                    measured.sha256().equals(file.getSha256())
                        && names.equals(
                            file.getOutputs().stream().map(Tags::tag).sorted().toList()));
  }

  /** The outputs that were named when this train was last measured, which hold until others are. */
  public static List<String> chosenOutputs(Study study, String system, String train) {
    return trainsCalled(study, system, train).stream()
        .limit(1)
        .flatMap(each -> each.getLogicFiles().stream())
        .flatMap(file -> file.getChosenOutputs().stream())
        .toList();
  }

  /**
   * The train is made if it is new. Where something would be lost, the destination must allow it.
   *
   * @param sharedStage whether to model the logic that it has in common with another train
   */
  public static Importer of(
      Measurement measured, String system, String train, boolean sharedStage) {
    return (destination, notes) -> {
      boolean fresh = trainsCalled(destination.study(), system, train).isEmpty();
      Train target = train(destination, system, train.strip(), measured.file());
      LogicImport work = new LogicImport(measured, destination, target);
      if (fresh && target.getSystem().getTrains().size() > 1) {
        work.notes.add(
            Labels.describe(target)
                + " is new to "
                + Labels.describe(target.getSystem())
                + ", and counts as separately developed software");
      }
      // A gap is told as the doubt that it is.
      measured.briefRemarks().stream()
          .filter(remark -> remark.kind() != Remark.Kind.GAP)
          .forEach(remark -> notes.add(Labels.describe(target) + ": " + remark.message()));
      work.run();
      work.share(sharedStage);
      notes.addAll(work.notes);
      return problem -> Optional.of(measured.file().toString());
    };
  }

  private static List<Train> trainsCalled(Study study, String system, String name) {
    return study.getSystems().stream()
        .filter(each -> system.isEmpty() || Labels.name(each).equals(system))
        .flatMap(each -> each.getTrains().stream())
        .filter(each -> Labels.name(each).equals(name.strip()))
        .toList();
  }

  private static Train train(Destination destination, String systemName, String name, Path file) {
    Fields.fault(StudyPackage.Literals.ELEMENT__NAME, name)
        .ifPresent(
            fault -> {
              throw new BadInputException("the train's name", fault);
            });
    List<Train> found = trainsCalled(destination.study(), systemName, name);
    if (found.size() != 1) {
      ProtectionSystem system = destination.findSystem(systemName, file);
      Train made = StudyFactory.eINSTANCE.createTrain();
      made.setName(name);
      system.getTrains().add(made);
      return made;
    } else if (found.get(0).getSameSoftwareAs() != null) {
      throw new BadInputException(
          file.toString(),
          Labels.describe(found.get(0))
              + " is a copy, and has no logic of its own; import the project into "
              + Labels.describe(Wiring.original(found.get(0))));
    }
    return found.get(0);
  }

  /** Models what the train has in common with others, or offers to. */
  private void share(boolean wanted) {
    boolean found = false;
    for (SharedStage common :
        LogicAnalysis.pairs(LogicAnalysis.measure(train.getSystem(), destination.folder()))) {
      if ((common.first() == train || common.second() == train) && common.isPartial()) {
        found = true;
        notes.add(
            Labels.describe(common.first())
                + " and "
                + Labels.describe(common.second())
                + " have logic in common"
                + (wanted
                    ? ", which "
                        + Labels.describe(common.model())
                        + " now stands for, in series with both"
                    : "; you can model it as a shared stage" + Setting.SHARED_STAGE));
      }
    }
    if (wanted && !found) {
      notes.add("no shared stage is added, since no other train has only a part of this logic");
    }
  }

  private void run() {

    Relinking links = new Relinking(train, measured);
    Set<Subsystem> earlier = Tags.feeding(Tags.outputs(train));
    List<Subsystem> typed =
        train.getSubsystems().stream().filter(each -> !earlier.contains(each)).toList();
    boolean replacing = train.getLogicFiles().isEmpty() && !typed.isEmpty();
    String typedNames = Prose.some(typed.stream().map(Labels::name).toList());
    if (replacing && !destination.prune()) {
      throw refusal(
          Labels.describe(train)
              + " has subsystems that were not measured ("
              + typedNames
              + "), whose logic would count twice; let the import remove them"
              + Setting.PRUNE);
    } else if (!typed.isEmpty()) {
      notes.add(
          Labels.describe(train)
              + ": the subsystems that were not measured ("
              + typedNames
              + ") are "
              + (replacing ? "removed" : "kept, and still count"));
    }
    Optional<String> loss = links.loss();
    if (loss.isPresent() && !destination.prune()) {
      throw refusal(
          loss.get()
              + "; check the project and the outputs that are named, or accept it"
              + Setting.PRUNE
              + " and import the matrix again");
    }
    Set<String> oldNotes =
        train.getLogicFiles().stream().map(LogicImport::sourceNote).collect(Collectors.toSet());
    LogicFile file = file();
    List<Subsystem> parts =
        measured.parts().stream()
            .map(
                part ->
                    links
                        .feedingExactly(part.outputs())
                        .orElseGet(StudyFactory.eINSTANCE::createSubsystem))
            .toList();
    Set<Subsystem> kept = new HashSet<>(parts);
    List<Subsystem> gone =
        train.getSubsystems().stream()
            .filter(each -> !kept.contains(each) && (replacing || earlier.contains(each)))
            .toList();
    if (!replacing && !gone.isEmpty()) {
      notes.add(
          Labels.describe(train)
              + ": the logic no longer has "
              + Labels.count(gone.size(), "subsystem")
              + " ("
              + Prose.some(gone.stream().map(Labels::name).toList())
              + ")");
    }
    train.getLogicFiles().clear();
    Studies.remove(destination.study(), gone);
    Set<String> names =
        train.getSubsystems().stream()
            .map(Labels::name)
            .collect(Collectors.toCollection(HashSet::new));
    for (int i = 0; i < parts.size(); i++) {
      fill(parts.get(i), measured.parts().get(i), file, names, oldNotes);
    }
    train.getLogicFiles().add(file);
    notes.addAll(links.restore(parts));
    if (!cleared.isEmpty()) {
      notes.add(
          Labels.describe(train)
              + ": sizes that cannot be measured are cleared for "
              + Prose.some(cleared)
              + ", since the project or its outputs have changed; count them again");
    }
  }

  private LogicFile file() {
    LogicFile file = StudyFactory.eINSTANCE.createLogicFile();
    file.setPath(destination.pathOf(measured.file()));
    file.setSha256(measured.sha256());
    file.getChosenOutputs().addAll(measured.chosen());
    if (Files.isRegularFile(measured.file())) {
      Path home = StudyFile.folderOf(measured.file());
      measured.files().stream()
          .filter(each -> !each.equals(measured.file()))
          .forEach(
              each ->
                  file.getMembers()
                      .add(
                          home.relativize(each.toAbsolutePath().normalize())
                              .toString()
                              .replace(File.separatorChar, '/')));
    }
    measured.remarks().stream()
        .filter(remark -> remark.kind() != Remark.Kind.NOTE)
        .limit(GUESSES_KEPT)
        .forEach(remark -> file.getGuesses().add(remark.text()));
    for (Measurement.Output output : measured.outputs()) {
      LogicOutput made = StudyFactory.eINSTANCE.createLogicOutput();
      made.setTag(output.name());
      made.getAliases().addAll(output.aliases());
      output
          .size()
          .ifPresent(
              size -> {
                made.setIo((double) size.io());
                made.setGates((double) size.gates());
                made.setCoils((double) size.coils());
              });
      file.getOutputs().add(made);
    }
    return file;
  }

  private void fill(
      Subsystem subsystem,
      Measurement.Part part,
      LogicFile file,
      Set<String> names,
      Set<String> oldNotes) {
    if (subsystem.getTrain() == null) {
      List<String> fed =
          part.outputs().stream().mapToObj(i -> measured.outputs().get(i).name()).toList();
      String name = name(fed);
      String unique = name;
      for (int n = 2; !names.add(unique); n++) {
        unique = name + " (" + n + ")";
      }
      subsystem.setName(unique);
      subsystem.setDescription(
          "The logic that feeds " + Prose.some(fed) + ", and no other output.");
      ((InternalEList<Subsystem>) train.getSubsystems()).addUnique(subsystem);
    }
    // A size that the user gave for logic that cannot be read holds while that logic is the same.
    for (SizeMeasure measure : Studies.MEASURES) {
      Optional<Double> size =
          part.size()
              .filter(known -> measure != SizeMeasure.LINES || measured.hasText())
              .map(known -> Needs.size(known, measure));
      if (size.isEmpty() && !sameLogic && Studies.size(subsystem, measure) != null) {
        cleared.add(Labels.name(subsystem));
      }
      if (size.isPresent() || !sameLogic) {
        subsystem.eSet(Studies.sizeAttribute(measure), size.orElse(null));
      }
    }
    subsystem.getSources().removeIf(note -> oldNotes.contains(note.getText()));
    SourceNote note = StudyFactory.eINSTANCE.createSourceNote();
    note.setText(sourceNote(file));
    subsystem.getSources().add(0, note);
    part.outputs().stream()
        .forEach(
            i ->
                ((InternalEList<Subsystem>) file.getOutputs().get(i).getSubsystems())
                    .addUnique(subsystem));
  }

  private String name(List<String> fed) {
    if (fed.size() == 1) {
      return fed.get(0);
    } else if (fed.size() > 3 && fed.size() == measured.outputs().size()) {
      return "Shared by all " + fed.size() + " outputs";
    }
    return "Shared by "
        + Labels.list(
            fed.size() <= 3 ? fed : List.of(fed.get(0), fed.get(1), fed.size() - 2 + " more"));
  }

  private static String sourceNote(LogicFile file) {
    String digest = String.valueOf(file.getSha256());
    return "Measured from "
        + String.valueOf(file.getPath()).replaceFirst(".*/", "")
        + ", SHA-256 "
        + digest.substring(0, Math.min(DIGEST_SHOWN, digest.length()));
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(measured.file().toString(), cause);
  }
}
