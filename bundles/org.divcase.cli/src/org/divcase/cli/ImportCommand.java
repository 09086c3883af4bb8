package org.divcase.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.DataFiles;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.plc.PlcProjects;
import org.divcase.tables.Destination;
import org.divcase.tables.Importer;
import org.divcase.tables.InputTable;
import org.divcase.tables.TableImport;
import org.divcase.tables.TableKind;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code divcase import}. */
@NonNullByDefault({})
@Command(
    description = {
      "Makes a study from CSV, TSV or XLSX tables, or updates one by name.",
      "Tables are told apart by their headers. Only the name columns are required.",
      "It also takes a train's sizes from a PLC project, or demands from a cause-and-effect matrix."
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description =
          "Files of tables, in any order; or one PLC project or its folder, or one matrix.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "STUDY",
      description = "The study to make or update. An update keeps notes and assumptions.")
  Path output;

  @Option(
      names = "--prune",
      description =
          "On an update, remove what the files no longer list. For tables, it is refused if that would also lose something that they do not mention.")
  boolean prune;

  @Option(
      names = "--title-block",
      paramLabel = "FIELD=TEXT",
      description =
          "Set a field of the report's title block, like revision=B: name, project, document_number, revision, date, prepared_by, checked_by or approved_by. May be repeated.")
  Map<String, String> titleBlock = new LinkedHashMap<>();

  @Mixin ReadingOptions reading;

  @Mixin LogicOptions logic;

  /** What was read from the files, with a table of it for the user. */
  record Read(Importer importer, List<List<String>> summary) {}

  /** The help's list of columns comes from the metamodel. */
  @Spec
  void listTables(CommandSpec own) {
    List<String> footer = new ArrayList<>(List.of("%nTables and their columns:"));
    for (TableKind kind : TableKind.values()) {
      String start = "  " + kind + " ".repeat(14 - kind.toString().length());
      for (String line : String.join(", ", kind.columns()).split("(?<=\\G.{55,80},) ")) {
        footer.add(start + line);
        start = " ".repeat(start.length());
      }
    }
    footer.add("%nSeparate the names in a list, such as subsystems or inputs, with ';'.");
    footer.add("%nExample:%n  divcase import examples/shutdown-system/*.csv -o plant.divcase");
    footer.add("  divcase import examples/separator/train-a.L5X --train A -o separator.divcase");
    footer.add("  divcase import examples/separator/matrix.csv --matrix -o separator.divcase");
    own.usageMessage().footer(footer.toArray(String[]::new));
  }

  @Override
  public Integer call() {
    if (files.isEmpty() && (titleBlock.isEmpty() || logic.train != null || logic.isMatrix())) {
      throw new BadInputException("import", "name the FILE to import");
    }
    DataFiles.requireNotRead(output, logic.train == null ? files : PlcProjects.files(files.get(0)));
    List<String> warnings = new ArrayList<>();
    logic.check(files);
    Optional<StudyFile> existing =
        Optional.of(output).filter(path -> path.toFile().length() > 0).map(this::open);
    Study study =
        existing.map(StudyFile::study).orElseGet(() -> Studies.create(Studies.nameOf(output)));
    titleBlock.forEach((field, text) -> setTitle(study, field, text));
    doing("Importing into", output);
    Destination destination = new Destination(study, StudyFile.folderOf(output), prune);
    Read read = read(destination, warnings);
    String first = files.stream().findFirst().orElse(output).toString();
    Importer.Done done =
        read.importer()
            .run(
                destination,
                warnings,
                problem -> Optional.of(existing.map(file -> file.place(problem)).orElse(first)),
                progress());
    doing("Writing", output);
    existing.ifPresentOrElse(StudyFile::save, () -> StudyFile.write(study, output));

    report(
        done.outcome(),
        warnings,
        (existing.isPresent() ? "Updated " : "Wrote ")
            + output
            + (files.isEmpty()
                ? "."
                : logic.train != null || logic.isMatrix()
                    ? " from " + files.get(0) + ":"
                    : " from:"),
        done.claims());
    if (!json() && !files.isEmpty()) {
      Columns.print(out(), read.summary());
      out().println("Run 'divcase analyze --write' on it to see and store its results.");
    }
    return 0;
  }

  /** An empty text clears the field, as an approval must be for a new revision. */
  private static void setTitle(Study study, String field, String text) {
    List<Input> fields = Input.of(StudyPackage.Literals.STUDY);
    Input chosen =
        fields.stream()
            .filter(input -> input.id().equals(field))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--title-block",
                        "there is no field "
                            + Labels.quoted(field)
                            + "; choose among "
                            + Labels.list(fields.stream().map(Input::id).toList())));
    if (text.isBlank()) {
      study.eUnset(chosen.feature());
    } else {
      set(study, (EAttribute) chosen.feature(), "--title-block", text);
    }
  }

  private Read read(Destination destination, List<String> warnings) {
    if (logic.train != null) {
      return logic.project(files.get(0), destination, warnings);
    } else if (logic.isMatrix()) {
      return logic.matrix(files.get(0), destination, Optional.ofNullable(reading.encoding));
    }
    List<InputTable> tables = reading.read(files, warnings::add);
    return new Read(
        TableImport.of(tables),
        tables.stream()
            .map(t -> List.of(t.kind().toString(), Labels.count(t.rows().size(), "row"), t.place()))
            .toList());
  }
}
