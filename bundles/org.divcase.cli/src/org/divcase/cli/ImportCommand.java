package org.divcase.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.tables.InputTable;
import org.divcase.tables.TableImport;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code divcase import}. */
@NonNullByDefault({})
@Command(
    description = {
      "Makes a study from CSV, TSV or XLSX tables, or updates one by name.",
      "Tables are told apart by their headers. Only the name columns are required."
    },
    footer = {
      "%nTables and their main columns:",
      "  subsystems    train, subsystem, io, gates, coils, lines",
      "  trains        train, system, process, pfd1, theta_lo, theta_hi, ratio, p_faulty",
      "  processes     process, fault_density, measure, p_faulty, share",
      "  systems       system, vote, target, mission_demands, common_cause",
      "  demands       demand, system, subsystems (parted by ;), probability, probability_min,",
      "                probability_max",
      "  difficulties  demand, train, theta",
      "  faults        fault, process, probability, pfd",
      "  assumptions   assumption, key, system, status, reason, reference",
      "  populations   population, results, roster, pairs, group_by, demand_count, one_means",
      "%nExample:",
      "  divcase import examples/shutdown-system/*.csv -o plant.divcase"
    })
final class ImportCommand extends Subcommand {
  @Parameters(paramLabel = "TABLE", arity = "1..*", description = "Files of tables, in any order.")
  List<Path> files;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "STUDY",
      description = "The study to make or update. An update keeps notes and assumptions.")
  Path output;

  @Option(names = "--prune", description = "On an update, remove what the tables no longer list.")
  boolean prune;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of text that is not Unicode, such as windows-1251.")
  Charset encoding;

  @Override
  public Integer call() {
    List<String> warnings = new ArrayList<>();
    List<InputTable> tables = InputTable.read(files, Optional.ofNullable(encoding), warnings::add);
    Optional<StudyFile> existing =
        Optional.of(output).filter(path -> path.toFile().length() > 0).map(StudyFile::open);
    Study study =
        existing.map(StudyFile::study).orElseGet(() -> Studies.create(Studies.nameOf(output)));
    TableImport done = TableImport.apply(tables, study, Optional.empty());
    done.settleUnlisted(prune)
        .forEach(note -> warnings.add(prune ? note : note + "; --prune removes it"));
    Outcome outcome =
        valid(
            Analyses.installed().stored().run(study, StudyFile.folderOf(output)),
            problem ->
                done.place(problem)
                    .orElseGet(
                        () ->
                            existing
                                .map(file -> file.place(problem))
                                .orElse(tables.get(0).place())));
    existing.ifPresentOrElse(StudyFile::save, () -> StudyFile.write(study, output));

    report(outcome, warnings, (existing.isPresent() ? "Updated " : "Wrote ") + output + " from:");
    if (!json()) {
      Columns.print(
          out(),
          tables.stream()
              .map(
                  t ->
                      List.of(
                          t.kind().toString(),
                          t.rows().size() + (t.rows().size() == 1 ? " row" : " rows"),
                          t.place()))
              .toList());
      out().println("Run 'divcase analyze --write' on it to see and store its results.");
    }
    return 0;
  }
}
