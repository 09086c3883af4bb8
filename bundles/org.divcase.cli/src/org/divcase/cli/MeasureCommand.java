package org.divcase.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.divcase.model.Labels;
import org.divcase.plc.Likeness;
import org.divcase.plc.Measurement;
import org.divcase.plc.PlcProjects;
import org.divcase.plc.Prose;
import org.divcase.plc.Survey;
import org.divcase.plc.Trace;
import org.divcase.plc.matrix.MatrixOptions;
import org.divcase.plc.study.OutputSizes;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code divcase measure}. */
@NonNullByDefault({})
@Command(
    description = {
      "Counts the I/O, gates and coils that can affect each output of a PLC project.",
      "It reads PLCopen TC6 XML, Rockwell L5X, TwinCAT projects, and structured text in .st files."
    },
    footer = {
      "%nExamples:",
      "  divcase measure examples/separator/train-a.L5X",
      "  divcase measure examples/separator/train-a.L5X --why LSHH102"
    })
final class MeasureCommand extends Subcommand {
  @Parameters(paramLabel = "PLC_FILE", description = "The exported project, or its folder.")
  Path file;

  @Option(
      names = "--outputs",
      paramLabel = "A,B",
      description =
          "The variables to measure, or 'likely'; by default, all outputs that have an address.")
  List<String> outputs = new ArrayList<>();

  @Option(
      names = "--likely",
      description = "Only list the likely outputs, where none has an address.")
  boolean likely;

  @Option(names = "--inputs", description = "List the inputs that can change each output.")
  boolean inputs;

  @Option(
      names = "--why",
      paramLabel = "INPUT",
      description = "Show the path from this input to each output.")
  String why;

  @Option(
      names = "--compare",
      paramLabel = "PLC_FILE",
      description = "Say what logic another project has too.")
  Path other;

  @Override
  public Integer call() {
    doing("Measuring", file);
    if (likely && !json()) {
      printLikely();
      return 0;
    }
    List<String> named =
        likely ? List.of(PlcProjects.LIKELY) : MatrixOptions.split(String.join(",", outputs));
    Survey survey = PlcProjects.survey(file, named);
    Measurement measured = survey.measurement();
    List<Trace> traces = why == null ? List.of() : survey.why(why.strip());
    List<String> facts = new ArrayList<>();
    if (inputs) {
      measured.outputs().forEach(output -> facts.add(inputs(measured, output)));
    }
    if (other != null) {
      facts.add(Likeness.of(measured, PlcProjects.measure(other, named)).sentence(other));
    }
    if (json()) {
      traces.forEach(trace -> facts.add(trace.sentence()));
      print(OutputSizes.of(measured.noting(facts)), false);
      return 0;
    }
    measured.warnings().forEach(warning -> err().println(PrintedProblem.warning(warning).line()));
    out()
        .println(
            Columns.oneLine(
                file
                    + ": "
                    + Labels.count(measured.outputs().size(), "output")
                    + ", whose logic makes "
                    + Labels.count(measured.parts().size(), "subsystem")
                    + "."));
    Columns.print(out(), OutputSizes.table(measured));
    facts.forEach(fact -> Columns.wrap(out(), "", fact + "."));
    printTraces(traces);
    return 0;
  }

  private void printLikely() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Likely output", "Why")));
    PlcProjects.likelyOutputs(file).forEach(each -> rows.add(List.of(each.name(), each.reason())));
    if (rows.size() == 1) {
      out()
          .println(
              Columns.oneLine(file + ": its outputs have addresses, or it writes no variable."));
    } else {
      Columns.print(out(), rows);
    }
  }

  private static String inputs(Measurement measured, Measurement.Output output) {
    List<String> names = measured.inputsOf(output).stream().map(Measurement.Input::name).toList();
    return output.name()
        + " can be changed by "
        + (names.isEmpty() ? "no input" : Labels.list(names))
        + (output.size().isEmpty() ? ", and by whatever the logic that is not read uses" : "");
  }

  private void printTraces(List<Trace> traces) {
    List<String> unreached = new ArrayList<>();
    for (Trace trace : traces) {
      if (trace.steps().isEmpty()) {
        unreached.add(trace.output());
        continue;
      }
      out().println();
      out().println(Columns.oneLine(trace.heading() + ":"));
      Columns.print(
          out(),
          List.of("Place", "Reads", "Writes"),
          trace.steps().stream()
              .map(
                  step ->
                      List.of(
                          step.place(),
                          step.reads(),
                          step.writes().isEmpty() ? "(governs the next)" : step.writes())));
    }
    if (!unreached.isEmpty()) {
      out().println();
      out()
          .println(
              Columns.oneLine(
                  traces.get(0).input() + " has no path to " + Prose.some(unreached) + "."));
    }
  }
}
