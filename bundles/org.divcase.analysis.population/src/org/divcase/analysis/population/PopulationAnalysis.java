package org.divcase.analysis.population;

import java.io.File;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.Progress;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.population.data.PopulationReader;
import org.divcase.analysis.population.data.Versions;
import org.divcase.analysis.population.pairs.CommonFailures;
import org.divcase.model.Labels;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.DataFiles;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.DataRole;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Population;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;

/** Analyses each of a study's populations, and gives each process that cites one its figures. */
public final class PopulationAnalysis implements Analysis {
  static final AssumptionDefinition REPRESENTS =
      new AssumptionDefinition(
          "population-represents",
          "The population is typical",
          "The measured versions are typical of what the process delivers, and their tests are typical of the plant's demands and find every fault that matters.");

  /** A file changed more recently than this could change again without its time showing it. */
  private static final long SETTLED_MILLIS = 2000;

  /** The last reading of each population, so that an edit elsewhere does not read it again. */
  private static final Map<String, SoftReference<Reading>> READINGS = new ConcurrentHashMap<>();

  private final Optional<Path> pairsFile;
  private final boolean inStudy;

  private record Reading(
      List<Object> stamp,
      GroupedVersions versions,
      Map<DataRole, String> digests,
      List<String> warnings) {}

  /** For a study: its files must lie at relative paths, and their digests go into the results. */
  public PopulationAnalysis() {
    inStudy = true;
    pairsFile = Optional.empty();
  }

  /** For files that the user has just named, and whose common failures may be wanted as CSV. */
  public PopulationAnalysis(Optional<Path> pairsFile) {
    inStudy = false;
    this.pairsFile = pairsFile;
  }

  @Override
  public List<AssumptionDefinition> assumptions() {
    return List.of(REPRESENTS);
  }

  @Override
  public String purpose() {
    return "These figures come from the test results of many versions of one program. They show how difficult the demands were, and how often versions failed together.";
  }

  @Override
  public void analyse(AnalysisRun run) {
    for (Population population : run.study().getPopulations()) {
      try {
        files(run, population)
            .ifPresent(
                files -> {
                  pairsFile.ifPresent(output -> DataFiles.requireNotRead(output, files.values()));
                  analyse(run, population, read(run, population, files));
                });
      } catch (BadInputException e) {
        run.report(
            ProblemCode.UNREADABLE_EVIDENCE.at(
                population, null, String.valueOf(e.getMessage()), ""));
      }
    }
  }

  private Optional<Map<DataRole, Path>> files(AnalysisRun run, Population population) {
    Map<DataRole, Path> files = new EnumMap<>(DataRole.class);
    for (DataFile file : population.getFiles()) {
      String path = Objects.requireNonNullElse(file.getPath(), "");
      if (inStudy && path.matches("(?s)|[/\\\\].*|\\w:.*|.*[\\x00<>|?*\"].*")) {
        throw new BadInputException(
            "'" + Labels.excerpt(path) + "'",
            "give each data file's path from the study's folder, with forward slashes");
      }
      Path resolved = run.folder().resolve(path);
      if (files.put(file.getRole(), resolved) != null) {
        throw new BadInputException(
            path, "there is already a file of " + file.getRole().getLiteral() + "; keep one");
      } else if (Files.exists(resolved)
          && !Files.isRegularFile(resolved)
          && !Files.isDirectory(resolved)) {
        throw new BadInputException(path, "it is not an ordinary file");
      }
    }
    if (!files.containsKey(DataRole.RESULTS)) {
      run.report(
          Severity.WARNING,
          population,
          null,
          "it has no file of results, so nothing is measured; add one");
      return Optional.empty();
    }
    return Optional.of(files);
  }

  private Reading read(AnalysisRun run, Population population, Map<DataRole, Path> files) {
    List<Object> stamp =
        new ArrayList<>(
            Arrays.asList(
                files,
                population.getGroupBy(),
                population.getDemandCount(),
                population.getOneMeans(),
                population.getSheet(),
                List.copyOf(population.getColumnNames())));
    stamp.add(DataFiles.stamp(List.copyOf(files.values())));
    files.values().stream()
        .map(Path::toFile)
        .filter(
            file ->
                !file.isFile()
                    || System.currentTimeMillis() - file.lastModified() <= SETTLED_MILLIS)
        .forEach(file -> stamp.add(new Object()));
    Optional<Reading> kept =
        Optional.ofNullable(READINGS.get(population.getId()))
            .map(SoftReference::get)
            .filter(r -> inStudy && r.stamp().equals(stamp));
    if (kept.isPresent()) {
      return kept.get();
    }
    Map<DataRole, String> digests = new EnumMap<>(DataRole.class);
    files.forEach((role, file) -> digests.put(role, inStudy ? PopulationReader.digest(file) : ""));
    List<String> warnings = new ArrayList<>();
    Consumer<String> warn =
        warning ->
            warnings.add(inStudy ? warning.replace(run.folder() + File.separator, "") : warning);
    Reading reading;
    try (CommonFailures sets = new CommonFailures(run.progress())) {
      Versions data = PopulationReader.read(population, files, run.progress(), warn, sets::add);
      reading =
          new Reading(stamp, new GroupedVersions(data, sets, run.progress()), digests, warnings);
    }
    if (inStudy) {
      READINGS.put(population.getId(), new SoftReference<>(reading));
    }
    return reading;
  }

  private void analyse(AnalysisRun run, Population population, Reading reading) {
    GroupedVersions versions = reading.versions();
    requireFitting(population, versions);
    question(run, population, reading);
    population.getFiles().forEach(file -> run.read(file, reading.digests().get(file.getRole())));
    Fingerprint inputs = new Fingerprint().add(List.copyOf(reading.digests().values()));
    Labels.inputs(population.eClass()).stream()
        .filter(input -> input.getEContainingClass() == population.eClass())
        .forEach(input -> inputs.add(population.eGet(input)));
    Reporter out = new Reporter(run, population, inputs.finish(), versions.name(FailureClass.ALL));
    RiskFigures risk = new RiskFigures(versions, population);
    Optional<GroupedVersions> rest = adjusted(population, versions, run.progress());
    List<String> notes = new ArrayList<>();
    for (int group :
        Stream.concat(Stream.of(FailureClass.ALL), versions.groups().stream()).toList()) {
      Reporter own = out.about(versions.name(group));
      DifficultyFigures.within(own, versions, group, notes::add);
      risk.report(own, group, group);
      rest.ifPresent(
          left ->
              find(left, versions.name(group))
                  .ifPresent(same -> DifficultyFigures.adjusted(own, left, same)));
    }
    for (int a : versions.groups()) {
      for (int b : versions.groups().subList(a + 1, versions.groups().size())) {
        Reporter pair = out.about(versions.name(a) + " x " + versions.name(b));
        DifficultyFigures.between(pair, versions, a, b);
        risk.report(pair, a, b);
      }
    }
    RiskFigures.needed(out);
    explainGaps(run, population, versions);
    run.study().getProcesses().stream()
        .filter(process -> process.getPopulation() == population)
        .forEach(process -> feed(out, versions, process));
    PopulationExhibits.offer(run, population, versions, risk);
    if (!notes.isEmpty()) {
      run.exhibit(
          population,
          new Note(
              new Caption("independence", "The test of independence", ""),
              String.join(" ", notes)));
    }
    pairsFile.ifPresent(file -> PopulationExhibits.writePairs(versions, file));
  }

  /**
   * Whatever a reader left out, merged or guessed can lower a measured figure. So it is a doubt for
   * each system that uses the population, and a warning only where there is no claim to doubt.
   */
  private static void question(AnalysisRun run, Population population, Reading reading) {
    List<ProtectionSystem> users =
        run.study().getSystems().stream()
            .filter(
                system ->
                    Studies.processes(system).stream()
                        .anyMatch(process -> process.getPopulation() == population))
            .toList();
    if (users.isEmpty()) {
      reading.warnings().forEach(text -> run.report(Severity.WARNING, population, null, text));
    } else if (!reading.warnings().isEmpty()) {
      Doubt doubt =
          Doubt.of(
                  "results-misread",
                  population,
                  "its files may not have been read as they were meant. "
                      + String.join(". ", reading.warnings()),
                  "")
              .sealedLike(REPRESENTS.key())
              .within(List.of(population));
      users.forEach(system -> run.doubt(system, doubt));
    }
  }

  private static void requireFitting(Population population, GroupedVersions versions) {
    if (!versions.has(Versions.Detail.COUNTS)
        && (population.getConfidence() != null || population.getRequiredPfd() != null)) {
      throw new BadInputException(
          "the settings",
          "a confidence or a required pfd needs counts of failures, and the data say only which versions are faulty");
    } else if (population.getConfidence() != null && !versions.data().weights().isEmpty()) {
      throw new BadInputException(
          "the settings",
          "confidence bounds hold for the demands as they were run, not for weights; give one or the other");
    }
  }

  private static Optional<Integer> find(GroupedVersions versions, String group) {
    return Stream.concat(Stream.of(FailureClass.ALL), versions.groups().stream())
        .filter(index -> versions.name(index).equals(group))
        .findFirst();
  }

  private static Optional<GroupedVersions> adjusted(
      Population population, GroupedVersions versions, Progress progress) {
    Versions data = versions.data();
    Set<Object> leftOut = new HashSet<>();
    for (String name : population.getLeftOut()) {
      leftOut.add(
          data.versions().stream()
              .filter(version -> version.name().equals(name))
              .findFirst()
              .map(version -> FailureClass.key(data, version))
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "'" + Labels.excerpt(name) + "'",
                          "there is no such version to leave out; name a class by one of its versions")));
    }
    return leftOut.isEmpty()
        ? Optional.empty()
        : Optional.of(data.without(version -> leftOut.contains(FailureClass.key(data, version))))
            .filter(rest -> !rest.versions().isEmpty())
            .map(
                rest -> {
                  try (CommonFailures sets = new CommonFailures(progress)) {
                    return new GroupedVersions(rest, sets, progress);
                  }
                });
  }

  private static void explainGaps(
      AnalysisRun run, Population population, GroupedVersions versions) {
    if (!versions.has(Versions.Detail.COUNTS)) {
      run.notApplicable(population, Quantities.PFD1, "give each version's failures and demands");
      return;
    } else if (!versions.hasPairs()) {
      run.notApplicable(
          population, "pfd2", "give the pairs' common failures, or the result of each demand");
    }
    if (!versions.has(Versions.Detail.FAILURE_SETS)) {
      run.notApplicable(
          population,
          Quantities.THETA_HI,
          "give the result of each demand; classes and the test of independence need it too");
    }
    if (population.getMissionDemands() == null) {
      run.notApplicable(population, "risk", "state the number of demands in a mission");
    }
  }

  private static void feed(Reporter out, GroupedVersions versions, DevelopmentProcess process) {
    Optional<Integer> found = find(versions, Objects.requireNonNullElse(process.getGroup(), "all"));
    if (found.isEmpty()) {
      out.run()
          .report(
              Severity.ERROR,
              process,
              StudyPackage.Literals.DEVELOPMENT_PROCESS__GROUP,
              "its population has no group '"
                  + Labels.excerpt(process.getGroup())
                  + "'; correct the name, or leave it empty");
      return;
    }
    new ProcessFigures(out, versions, process).report(found.get());
  }
}
