package org.divcase.analysis.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Densities;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.math.FaultRecords;
import org.divcase.math.Limits;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.StudyPackage;

/** The fault density of each process that has past programs, and whether one density fits them. */
public final class DensityAnalysis implements Analysis {
  private static final String SOURCE = "Bishop and Strigini 2014, section 5.3";
  private static final double SIGNIFICANCE = 0.05;

  @Override
  public String purpose() {
    return "These figures come from the sizes of earlier programs and the faults that were found in them. The bounds hold for every fault density within the limits.";
  }

  @Override
  public void analyse(AnalysisRun run) {
    for (DevelopmentProcess process : run.study().getProcesses()) {
      Densities.records(process).ifPresent(records -> report(run, process, records));
    }
  }

  private static void report(AnalysisRun run, DevelopmentProcess process, FaultRecords records) {
    Fingerprint inputs = new Fingerprint().add(process.getMeasure().getLiteral());
    records.programs().forEach(program -> inputs.add(program.size()).add(program.faults()));
    String fingerprint = inputs.finish();
    BiFunction<String, Double, ResultBuilder> start =
        (name, value) ->
            run.result(process, Quantities.RECORDS_PREFIX + name, value).dependsOn(fingerprint);
    Limits limits = Densities.recorded(process).orElseThrow();

    String exact =
        "the exact two-sided " + Numbers.percent(Densities.CONFIDENCE) + " Poisson limit";
    start
        .apply("programs", (double) records.programs().size())
        .title("Different past programs")
        .kind(ResultKind.EXACT)
        .method("programs with equal sizes and faults count once", SOURCE)
        .add();
    start
        .apply("fault_density", records.density())
        .title("Fault density, as observed")
        .kind(ResultKind.ESTIMATE)
        .method("all faults over all size", SOURCE)
        .formula(Numbers.exact(records.faults()) + " / " + Numbers.exact(records.size()))
        .remark("Faults that have not been found yet are not counted.")
        .add();
    start
        .apply("fault_density_min", limits.min())
        .title("Least fault density")
        .kind(ResultKind.LOWER_BOUND)
        .method(exact, "Garwood 1936")
        .add();
    start
        .apply("fault_density_max", limits.max())
        .title("Greatest fault density")
        .kind(ResultKind.UPPER_BOUND)
        .method(exact, "Garwood 1936")
        .add();
    records
        .linearity()
        .ifPresent(
            p ->
                start
                    .apply("linearity", p)
                    .title("p-value of the test of linearity")
                    .kind(ResultKind.ESTIMATE)
                    .higherIsBetter()
                    .method("a chi-squared test over groups of programs in order of size", SOURCE)
                    .add());
    warn(run, process, records, limits);
    run.exhibit(process, new Note("Summary", summary(process, records, limits)));
    run.charts(process, () -> List.of(cumulative(process, records)));
  }

  private static void warn(
      AnalysisRun run, DevelopmentProcess process, FaultRecords records, Limits limits) {
    if (records.linearity().orElse(1) < SIGNIFICANCE) {
      Doubt doubt =
          Doubt.of(
                  "not-in-proportion",
                  process,
                  "the faults of its past programs are not in proportion to their size, so one fault density may not fit",
                  "see the plot of faults against size")
              .sealedLike("fault-density")
              .within(List.of(process))
              .under("fault-density");
      List<ProtectionSystem> users =
          run.study().getSystems().stream()
              .filter(system -> Studies.processes(system).contains(process))
              .toList();
      users.forEach(system -> run.doubt(system, doubt));
      if (users.isEmpty()) {
        run.report(doubt.finding());
      }
    }
    Double stated = process.getFaultDensity();
    if (stated != null && (stated < limits.min() || stated > limits.max())) {
      run.report(
          Severity.WARNING,
          process,
          StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULT_DENSITY,
          "its stated fault density of "
              + Numbers.exact(stated)
              + " is outside the limits from its past programs, so the bounds cover both; remove it to use the records alone");
    }
  }

  private static String summary(DevelopmentProcess process, FaultRecords records, Limits limits) {
    int duplicates = process.getPrograms().size() - records.programs().size();
    OptionalDouble p = records.linearity();
    return "The past programs of "
        + Labels.name(process)
        + " give a fault density of "
        + Numbers.up(records.density())
        + " over "
        + Numbers.exact(records.size())
        + " "
        + Labels.unit(process.getMeasure())
        + ". With "
        + Numbers.percent(Densities.CONFIDENCE)
        + " confidence it is between "
        + Numbers.down(limits.min())
        + " and "
        + Numbers.up(limits.max())
        + ", and the bounds hold for that whole range. "
        + (duplicates == 0
            ? ""
            : "Left out as duplicates of another: "
                + duplicates
                + "; the limits also hold if they are separate programs. ")
        + (p.isEmpty()
            ? "The records are too few to test whether faults are in proportion to size."
            : "A chi-squared test "
                + (p.getAsDouble() < SIGNIFICANCE ? "rejects" : "does not reject")
                + " faults in proportion to size (p = "
                + Numbers.near(p.getAsDouble())
                + ").");
  }

  /** After Fig. 5: a bend shows that small and large programs differ in density. */
  private static Plot cumulative(DevelopmentProcess process, FaultRecords records) {
    List<Double> sizes = new ArrayList<>(List.of(0.0));
    List<Double> faults = new ArrayList<>(List.of(0.0));
    for (FaultRecords.Program program : records.programs()) {
      sizes.add(sizes.get(sizes.size() - 1) + program.size());
      faults.add(faults.get(faults.size() - 1) + program.faults());
    }
    return new Plot(
        new Caption(
            "faults-against-size",
            "Faults against size for "
                + Labels.name(process)
                + ", summed from the smallest program",
            "If one density fits small and large programs alike, the curve of faults against size follows the straight line."),
        Axis.linear("Total size, in " + Labels.unit(process.getMeasure())),
        Axis.linear("Total faults"),
        List.of(
            new Plot.Series("As recorded", Plot.Style.LINE, sizes, faults),
            new Plot.Series(
                "In proportion to size",
                Plot.Style.REFERENCE,
                List.of(0.0, records.size()),
                List.of(0.0, records.faults()))));
  }
}
