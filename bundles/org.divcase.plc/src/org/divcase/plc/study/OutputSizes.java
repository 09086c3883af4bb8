package org.divcase.plc.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.model.Studies;
import org.divcase.model.study.ResultKind;
import org.divcase.plc.Measurement;
import org.divcase.plc.Remark;
import org.divcase.plc.Size;

/** Gives a measurement as results, each on an output by its name. */
public final class OutputSizes {
  private static final String METHOD = "a count of all that can affect the output";

  private OutputSizes() {}

  /** An output whose size is unknown has no result, and a problem that says so. */
  public static Outcome of(Measurement measured) {
    Analysis report =
        run -> {
          measured
              .briefRemarks()
              .forEach(
                  remark ->
                      run.report(remark.kind().code().at(run.study(), null, remark.message(), "")));
          for (Measurement.Output output : measured.outputs()) {
            output
                .size()
                .ifPresentOrElse(
                    size -> {
                      add(run, measured, output, "size.io", "Inputs and the output", size.io());
                      add(run, measured, output, "size.gates", "Gates", size.gates());
                      add(run, measured, output, "size.coils", "Coils", size.coils());
                      if (measured.hasText()) {
                        add(run, measured, output, "size.lines", "Statements", size.lines());
                      }
                    },
                    () ->
                        run.notApplicable(
                            run.study(),
                            "size.io",
                            "the size of "
                                + output.name()
                                + " is unknown, because logic that is not read may feed it"));
          }
        };
    return Analyses.of(List.of(new Contribution("logic", "PLC logic", "1", false, report)))
        .run(Studies.create(Studies.nameOf(measured.file())), Path.of(""));
  }

  private static void add(
      AnalysisRun run,
      Measurement measured,
      Measurement.Output output,
      String quantity,
      String title,
      int value) {
    boolean exact =
        measured.remarks().stream().allMatch(remark -> remark.kind() == Remark.Kind.NOTE);
    run.result(run.study(), quantity, value)
        .part(output.name())
        .title(title)
        .kind(exact ? ResultKind.EXACT : ResultKind.ESTIMATE)
        .method(METHOD, "")
        .dependsOn(measured.sha256())
        .add();
  }

  /** A header, and a row for each output. Logic in text has its lines too. */
  public static List<List<String>> table(Measurement measured) {
    List<List<String>> table = new ArrayList<>();
    table.add(row(measured, "Output", List.of("I/O", "Gates", "Coils"), "Lines", "Also known as"));
    for (Measurement.Output output : measured.outputs()) {
      table.add(
          row(
              measured,
              output.name(),
              Size.cells(output.size()),
              output.size().map(size -> Integer.toString(size.lines())).orElse("unknown"),
              String.join(", ", output.aliases())));
    }
    return table;
  }

  private static List<String> row(
      Measurement measured, String name, List<String> sizes, String lines, String aliases) {
    return Stream.of(
            List.of(name), sizes, measured.hasText() ? List.of(lines, aliases) : List.of(aliases))
        .flatMap(List::stream)
        .toList();
  }
}
