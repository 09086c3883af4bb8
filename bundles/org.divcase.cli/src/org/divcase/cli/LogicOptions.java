package org.divcase.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.plc.Measurement;
import org.divcase.plc.PlcProjects;
import org.divcase.plc.matrix.Matrix;
import org.divcase.plc.matrix.MatrixImport;
import org.divcase.plc.matrix.MatrixOptions;
import org.divcase.plc.study.LogicImport;
import org.divcase.plc.study.Measurements;
import org.divcase.plc.study.OutputSizes;
import org.divcase.tables.Destination;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Option;

/** The options of {@code divcase import} for a PLC project or a cause-and-effect matrix. */
@NonNullByDefault({})
final class LogicOptions {
  @Option(
      names = "--train",
      paramLabel = "NAME",
      description = "Measure a PLC project, and make its logic this train's subsystems.")
  String train;

  @Option(
      names = "--outputs",
      paramLabel = "A,B",
      description =
          "The project's outputs, or 'likely'; by default those named last time, or else all with an address.")
  List<String> outputs;

  @Option(
      names = "--shared-stage",
      description =
          "Model the logic that this train has in common with another as a stage in series with both.")
  boolean sharedStage;

  @Option(
      names = "--matrix",
      description = "Read a cause-and-effect matrix, and list the marks that need confirming.")
  boolean matrix;

  @Option(
      names = "--marks",
      paramLabel = "X,T",
      description = "The matrix's marks that mean that the cause needs the effect.")
  List<String> marks = new ArrayList<>();

  @Option(names = "--not-marks", paramLabel = "A,B", description = "Its other marks.")
  List<String> notMarks = new ArrayList<>();

  @Option(
      names = "--effect",
      paramLabel = "HEADER=TAGS",
      description =
          "The outputs of an effect that does not match by its tag; with none, it is left out.")
  List<String> effects = new ArrayList<>();

  @Option(
      names = "--first-mark",
      paramLabel = "CELL",
      description = "The cell of the first cause and the first effect, such as D5.")
  String corner = "";

  @Option(
      names = "--matrix-sheet",
      paramLabel = "NAME",
      description = "The sheet that holds the matrix.")
  String sheet = "";

  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "The system of the train or the matrix, where the study has several.")
  String system = "";

  boolean isMatrix() {
    return matrix
        || !marks.isEmpty()
        || !notMarks.isEmpty()
        || !effects.isEmpty()
        || !corner.isEmpty()
        || !sheet.isEmpty();
  }

  /** Refuses files and options that do not go together. */
  void check(List<Path> files) {
    if (train != null && isMatrix()) {
      throw new BadInputException(
          "--train",
          "it is for a PLC project, and the other options are for a matrix; import one at a time");
    } else if ((train != null || isMatrix()) && files.size() > 1) {
      throw new BadInputException(
          files.get(1).toString(),
          "a PLC project or a matrix is imported on its own; name one file");
    } else if (train != null) {
      return;
    }
    files.stream()
        .filter(PlcProjects::isProject)
        .findFirst()
        .ifPresent(
            file -> {
              throw new BadInputException(
                  file.toString(),
                  "it is a PLC project; import it on its own, and say whose logic it is with --train NAME");
            });
    if (outputs != null || sharedStage) {
      throw new BadInputException(
          sharedStage ? "--shared-stage" : "--outputs",
          "it is for a PLC project; add --train NAME");
    } else if (!system.isEmpty() && !isMatrix()) {
      throw new BadInputException(
          "--system", "it is for a PLC project or a matrix; in tables, use a 'system' column");
    }
  }

  /** Measures the project; its table is of the outputs. */
  ImportCommand.Read project(Path file, Destination destination, List<String> warnings) {
    Measurement measured =
        Measurements.of(
            file,
            outputs == null
                ? LogicImport.chosenOutputs(destination.study(), system, train)
                : MatrixOptions.split(String.join(",", outputs)));

    if (outputs == null && !measured.chosen().isEmpty()) {
      warnings.add(
          "only the outputs that were named last time are measured; --outputs '' measures all that have an address");
    }
    return new ImportCommand.Read(
        LogicImport.of(measured, system, train, sharedStage), OutputSizes.table(measured));
  }

  /** Reads the matrix; its table is of the causes. */
  ImportCommand.Read matrix(Path file, Destination destination, Optional<Charset> encoding) {
    Matrix read =
        Matrix.read(
            file,
            destination.findSystem(system, file),
            new MatrixOptions(sheet, corner, MatrixOptions.parseEffects(effects), encoding));
    Map<String, Boolean> meanings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    named(marks, read).forEach(mark -> meanings.put(mark, true));
    for (String mark : named(notMarks, read)) {
      if (Boolean.TRUE.equals(meanings.put(mark, false))) {
        throw new BadInputException(
            "--not-marks", Labels.quoted(mark) + " is also in --marks; give it in one of them");
      }
    }
    return new ImportCommand.Read(
        MatrixImport.of(read, meanings, system),
        Stream.concat(
                Stream.of(MatrixImport.columns(read)), MatrixImport.rows(read, meanings).stream())
            .toList());
  }

  /** A mark that holds a comma is given by an option of its own. */
  private static List<String> named(List<String> lists, Matrix read) {
    Map<String, Integer> found = read.marks();
    return lists.stream()
        .flatMap(
            list -> found.containsKey(list) ? Stream.of(list) : MatrixOptions.split(list).stream())
        .toList();
  }
}
