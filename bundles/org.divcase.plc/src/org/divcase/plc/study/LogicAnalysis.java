package org.divcase.plc.study;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.model.Labels;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.LogicFile;
import org.divcase.model.study.LogicOutput;
import org.divcase.model.study.MatrixFile;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.plc.Measurement;
import org.divcase.plc.Prose;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Measures each train's project again, so that a study of any release is held against what is known
 * of its logic now. It also checks that no project or matrix has changed, and shows the sizes.
 */
public final class LogicAnalysis implements Analysis {
  private static final int OMISSIONS_LISTED = 20;

  /** A train's project, as it is measured now. */
  record Logic(Train train, Measurement measured) {}

  @Override
  public void analyse(AnalysisRun run) {
    for (ProtectionSystem system : run.study().getSystems()) {
      List<Logic> all = new ArrayList<>();
      for (Train train : system.getTrains()) {
        for (LogicFile file : train.getLogicFiles()) {
          run.progress().checkCancelled();
          show(run, train, file);
          checkNeeds(run, train);
          warnOfUnknown(run, train, file);
          if (isUnchanged(run, train, "logic", file.getPath(), file.getSha256())) {
            check(run, train, file).ifPresent(all::add);
          }
        }
      }
      pairs(all).forEach(common -> run.doubt(system, common.doubt()));
      system
          .getMatrixFiles()
          .forEach(file -> isUnchanged(run, system, "matrix", file.getPath(), file.getSha256()));
      checkOmissions(run, system);
    }
  }

  /** The kind of a doubt whose element has one for each train. */
  static String kind(String kind, Train train) {
    return kind
        + "."
        + String.valueOf(train.getId()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** Those of the system's projects that can be measured. */
  static List<Logic> measure(ProtectionSystem system, Path folder) {
    List<Logic> all = new ArrayList<>();
    for (Train train : system.getTrains()) {
      for (LogicFile file : train.getLogicFiles()) {
        try {
          all.add(measure(train, file, folder));
        } catch (BadInputException | InvalidPathException e) {
          // The analysis that follows an import reports it.
        }
      }
    }
    return all;
  }

  private static Logic measure(Train train, LogicFile file, Path folder) {
    return new Logic(
        train,
        Measurements.of(folder.resolve(String.valueOf(file.getPath())), file.getChosenOutputs()));
  }

  /** Each two trains that have logic in common. */
  static List<SharedStage> pairs(List<Logic> all) {
    List<SharedStage> pairs = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      for (Logic first : all.subList(0, i)) {
        pairs.add(
            new SharedStage(
                first.train(), first.measured(), all.get(i).train(), all.get(i).measured()));
      }
    }
    return pairs.stream().filter(pair -> pair.first() != pair.second() && pair.exists()).toList();
  }

  private static boolean isUnchanged(
      AnalysisRun run, Element owner, String what, @Nullable String path, @Nullable String digest) {
    String cause = " has changed since it was imported";
    String remedy = "import that file again";
    try {
      if (Measurements.digest(run.folder().resolve(String.valueOf(path))).equals(digest)) {
        return true;
      }
    } catch (BadInputException | InvalidPathException e) {
      cause = " is gone or cannot be read";
      remedy =
          "put the file back, or import what takes its place and remove what that no longer lists";
    }
    run.report(
        ProblemCode.LOGIC_CHANGED.at(owner, null, "its " + what + " in " + path + cause, remedy));
    return false;
  }

  private static Optional<Logic> check(AnalysisRun run, Train train, LogicFile file) {
    Logic logic;
    try {
      logic = measure(train, file, run.folder());
    } catch (BadInputException e) {
      run.doubt(
          train.getSystem(),
          Doubt.of(
              "logic-refused",
              train,
              "its sizes cannot be checked, because its project is now refused ("
                  + String.valueOf(e.getMessage()).replace(run.folder() + File.separator, "")
                  + ")",
              "import the project into the train again"));
      return Optional.empty();
    }
    ProtectionDoubts protection = new ProtectionDoubts(train, logic.measured());
    Stream.concat(
            protection.doubts().stream(), SizeDoubts.of(train, file, logic.measured()).stream())
        .forEach(doubt -> run.doubt(train.getSystem(), doubt));
    protection.table().ifPresent(table -> run.exhibit(train, table));
    return Optional.of(logic);
  }

  /** An unknown size gives no figure, so it lowers no claim. */
  private static void warnOfUnknown(AnalysisRun run, Train train, LogicFile file) {
    List<String> unknown =
        file.getOutputs().stream()
            .filter(
                output ->
                    Studies.MEASURES.stream()
                        .allMatch(
                            measure -> Double.isNaN(Needs.size(output.getSubsystems(), measure))))
            .map(Tags::tag)
            .toList();
    if (!unknown.isEmpty()) {
      run.report(
          ProblemCode.LOGIC_UNREAD.at(
              train,
              null,
              "the size of the logic that feeds " + Prose.some(unknown) + " is unknown",
              "import the project again; if that cannot read it all, count the rest and fill in the sizes that are empty"));
    }
  }

  /** Outside a plant, a demand that needs nothing of a train counts as one that it always fails. */
  private static void checkNeeds(AnalysisRun run, Train train) {
    Tags tags = new Tags(List.of(train));
    for (Element holder : Needs.holders(train.getSystem())) {
      Set<Subsystem> needs = new HashSet<>(Needs.of(holder, train));
      if (holder instanceof Demand event && !event.getNotCredited().contains(train)) {
        event.getRequires().stream()
            .filter(SafetyFunction.class::isInstance)
            .forEach(function -> needs.addAll(Needs.of(function, train)));
      }
      Tags.feeding(tags.findAll(needs.isEmpty() ? List.of() : Needs.outputs(holder))).stream()
          .filter(each -> !needs.contains(each))
          .findFirst()
          .ifPresent(
              missing ->
                  run.report(
                      ProblemCode.NEEDS_TOO_LITTLE.at(
                          holder,
                          holder instanceof Demand
                              ? StudyPackage.Literals.DEMAND__NEEDS
                              : StudyPackage.Literals.SAFETY_FUNCTION__NEEDS,
                          "it does not need "
                              + Labels.describe(missing)
                              + ", which feeds an output that the matrix marks for it",
                          "add that need, or correct the matrix and import it again")));
    }
  }

  private static void checkOmissions(AnalysisRun run, ProtectionSystem system) {
    List<String> omissions = new ArrayList<>();
    for (MatrixFile file : system.getMatrixFiles()) {
      omissions.addAll(file.getOmissions());
      file.getOtherSheets().stream()
          .filter(
              sheet ->
                  system.getMatrixFiles().stream()
                      .noneMatch(
                          other ->
                              Objects.equals(file.getPath(), other.getPath())
                                  && sheet.equals(other.getSheet())))
          .forEach(sheet -> omissions.add("the sheet '" + sheet + "'"));
    }
    List<String> marked =
        system.getDemands().stream()
            .flatMap(demand -> demand.getOutputs().stream())
            .distinct()
            .toList();
    if (system.getMatrixFiles().isEmpty() && !marked.isEmpty()) {
      // An earlier release kept no record of a matrix, so an output that no cause needs may have
      // been left out.
      Set<LogicOutput> needed = new Tags(system.getTrains()).findAll(marked);
      system.getTrains().stream()
          .flatMap(train -> Tags.outputs(train).stream())
          .filter(output -> !needed.contains(output))
          .forEach(output -> omissions.add("any marks for " + Tags.tag(output)));
    }
    if (!omissions.isEmpty()) {
      List<String> all = omissions.stream().distinct().toList();
      run.doubt(
          system,
          Doubt.of(
                  "matrix-omission",
                  system,
                  "its demands may need more than is counted, because the import of its matrix left out "
                      + String.join("; ", Labels.some(all, OMISSIONS_LISTED)),
                  "import the matrix with these, or say why they protect against nothing")
              .sealedLike("demand-list"));
    }
  }

  private static void show(AnalysisRun run, Train train, LogicFile file) {
    run.exhibit(
        train,
        new Note(
            "Source",
            Labels.sentence(Labels.describe(train))
                + " was measured from "
                + file.getPath()
                + ", whose SHA-256 was "
                + file.getSha256()
                + "."
                + (file.getChosenOutputs().isEmpty()
                    ? ""
                    : " Only the outputs that were named count.")
                + (file.getGuesses().isEmpty()
                    ? ""
                    : " Its sizes give θlo = 0, because they rest on guesses: "
                        + String.join("; ", file.getGuesses())
                        + ".")));
    List<SizeMeasure> measures =
        Studies.MEASURES.stream()
            .filter(
                measure ->
                    measure != SizeMeasure.LINES
                        || train.getSubsystems().stream().anyMatch(each -> each.getLines() != null))
            .toList();
    run.exhibit(
        train,
        new Grid(
            "The logic that feeds each output of " + Labels.describe(train),
            Stream.concat(
                    Stream.of("Output"),
                    measures.stream().map(measure -> Labels.of(Studies.sizeAttribute(measure))))
                .toList(),
            file.getOutputs().stream()
                .map(
                    output ->
                        Stream.concat(
                                Stream.of(Tags.tag(output)),
                                Needs.cells(
                                    measures.stream()
                                        .map(measure -> Needs.size(output.getSubsystems(), measure))
                                        .toList())
                                    .stream())
                            .toList())
                .toList()));
  }
}
