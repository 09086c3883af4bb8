package org.divcase.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.ClaimChange;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Progress;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Study;
import org.divcase.tables.InputTable;
import org.divcase.tables.TableImport;
import org.divcase.tables.TableKind;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that print results share. Fields are filled by picocli. */
@NonNullByDefault({})
abstract class Subcommand implements Callable<Integer> {
  /** The forms of output. */
  enum Output {
    TEXT,
    JSON
  }

  @Spec CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      order = 90,
      description = "How to print; text by default.")
  Output format = Output.TEXT;

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  boolean json() {
    return format == Output.JSON;
  }

  Progress progress() {
    return json() ? Progress.NONE : ((DivCaseCommand) spec.root().userObject()).progress();
  }

  /** Starts a step whose length is not known, such as "Reading" of this file. */
  void doing(String step, Path file) {
    progress()
        .report(step + " " + Objects.requireNonNullElse(file.getFileName(), file), Double.NaN);
  }

  StudyFile open(Path study) {
    doing("Reading", study);
    return StudyFile.open(study);
  }

  /** Analyses the file's study, and refuses it at its first error. */
  Outcome analyse(StudyFile file, Analyses analyses) {
    doing("Analysing", file.path());
    return valid(analyses.run(file.study(), file.folder(), progress()), file::place);
  }

  /** Runs one analysis on a study that was made from options, whose place the function tells. */
  Outcome analyse(Study study, String analysis, Function<Problem, String> place) {
    Analyses chosen = Analyses.installed().only(each -> each.id().equals(analysis));
    return valid(chosen.run(study, Path.of(""), progress()), place);
  }

  /**
   * Makes a study from the file's tables of one kind, runs one analysis on it and prints that.
   *
   * @param ifEmpty what is wrong with a file that has no such rows
   * @param settings applies the command's options to each process
   */
  void analyseTable(
      Path table,
      TableKind kind,
      String ifEmpty,
      Study study,
      Consumer<DevelopmentProcess> settings,
      String analysis) {
    doing("Reading", table);
    List<String> warnings = new ArrayList<>();
    List<InputTable> tables =
        InputTable.read(List.of(table), Optional.empty(), warnings::add).stream()
            .filter(each -> each.kind() == kind)
            .toList();
    if (tables.stream().allMatch(each -> each.rows().isEmpty())) {
      throw new BadInputException(table.toString(), ifEmpty);
    }
    TableImport done = TableImport.apply(tables, study, Optional.empty());
    study.getProcesses().forEach(settings);
    doing("Analysing", table);
    print(
        analyse(study, analysis, problem -> done.place(problem).orElse(table.toString())),
        false,
        warnings);
  }

  static Outcome valid(Outcome outcome, Function<Problem, String> place) {
    List<Problem> errors = outcome.problems(Severity.ERROR);
    if (!errors.isEmpty()) {
      throw new BadInputException(
          place.apply(errors.get(0)), Labels.first(errors, Problem::describe));
    }
    return outcome;
  }

  void print(Outcome outcome, boolean details) {
    print(outcome, details, List.of());
  }

  /** The same, with warnings about the files that were read. */
  void print(Outcome outcome, boolean details, List<String> warnings) {
    List<PrintedProblem> own = warnings.stream().map(PrintedProblem::warning).toList();
    if (json()) {
      JsonOutput.write(
          out(),
          outcome,
          outcome.results(),
          Stream.concat(own.stream(), PrintedProblem.of(outcome).stream()).toList());
    } else {
      own.forEach(problem -> err().println(problem.line()));
      new TextOutput(out(), outcome).print(details);
    }
  }

  /** Tells what a command that wrote a file has done, with its own and the study's warnings. */
  void report(Outcome outcome, List<String> warnings, String done, List<ClaimChange> claims) {
    report(outcome, warnings, done, List.of(), claims);
  }

  /** The same, with lines of detail. */
  void report(
      Outcome outcome,
      List<String> warnings,
      String done,
      List<String> details,
      List<ClaimChange> claims) {
    List<PrintedProblem> problems = new ArrayList<>();
    warnings.forEach(warning -> problems.add(PrintedProblem.warning(warning)));
    problems.addAll(PrintedProblem.cautions(outcome));
    if (json()) {
      details.forEach(line -> problems.add(new PrintedProblem("info", "", line.strip())));
      JsonOutput.write(out(), outcome, List.of(), problems, claims, null);
    } else {
      problems.forEach(problem -> err().println(problem.line()));
      claims.forEach(change -> out().println(Columns.oneLine(change.sentence())));
      out().println(done);
      details.forEach(line -> out().println(Columns.oneLine(line)));
    }
  }

  /** Sets the attribute from an option's text, if the option was given. */
  static void set(EObject object, EAttribute attribute, String option, String text) {
    try {
      if (text != null && text.isBlank()) {
        throw new IllegalArgumentException("a value is missing");
      } else if (text != null) {
        object.eSet(attribute, Fields.parse(attribute, text));
      }
    } catch (IllegalArgumentException e) {
      throw new BadInputException(option, e.getMessage());
    }
  }
}
