package org.divcase.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.tables.InputTable;
import org.divcase.tables.TableImport;
import org.divcase.tables.TableKind;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code divcase faults}: a study of the processes in one fault table. */
@NonNullByDefault({})
@Command(
    description = "Applies the fault-creation model to a table of potential faults.",
    footer = {
      "%nThe table has the columns fault, probability and pfd, and process where there are several.",
      "%nExample:",
      "  divcase faults examples/fault-table/faults.csv --confidence 0.999"
    })
final class FaultsCommand extends Subcommand {
  @Parameters(paramLabel = "TABLE", description = "A CSV, TSV or XLSX file.")
  Path table;

  @Option(
      names = "--confidence",
      paramLabel = "C",
      description = "The confidence of the quantiles; 0.99 by default.")
  String confidence;

  @Override
  public Integer call() {
    List<String> warnings = new ArrayList<>();
    List<InputTable> tables =
        InputTable.read(List.of(table), Optional.empty(), warnings::add).stream()
            .filter(each -> each.kind() == TableKind.FAULTS)
            .toList();
    if (tables.stream().allMatch(each -> each.rows().isEmpty())) {
      throw new BadInputException(
          table.toString(), "it lists no faults; it needs the columns fault, probability and pfd");
    }
    Study study = Studies.create("Faults");
    TableImport done = TableImport.apply(tables, study, Optional.empty());
    study
        .getProcesses()
        .forEach(
            process ->
                set(
                    process,
                    StudyPackage.Literals.DEVELOPMENT_PROCESS__CONFIDENCE,
                    "--confidence",
                    confidence));
    print(
        analyse(study, "faults", problem -> done.place(problem).orElse(table.toString())),
        false,
        warnings);
    return 0;
  }
}
