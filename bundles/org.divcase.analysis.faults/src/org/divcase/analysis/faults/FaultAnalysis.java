package org.divcase.analysis.faults;

import java.util.List;
import java.util.function.BiFunction;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.ResultBuilder;
import org.divcase.math.DifficultyRange;
import org.divcase.math.FaultModel;
import org.divcase.model.Numbers;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.ResultKind;

/** The fault-creation model, for each process that has a fault table and for each two of them. */
public final class FaultAnalysis implements Analysis {
  private static final String SOURCE = "Derived from the model of Popov and Strigini 2001";
  private static final AssumptionDefinition TABLE =
      new AssumptionDefinition(
          "fault-table",
          "Complete fault table",
          "The table lists every fault that the process can create. Each arises independently with its stated probability, and their failure regions do not overlap.");

  @Override
  public List<AssumptionDefinition> assumptions() {
    return List.of(TABLE);
  }

  @Override
  public String purpose() {
    return "These figures come from the study's list of the faults that each process might create, with the chance of each and the share of demands that it would fail.";
  }

  @Override
  public void analyse(AnalysisRun run) {
    List<FaultTable> tables =
        run.study().getProcesses().stream()
            .flatMap(process -> FaultTable.read(run, process).stream())
            .toList();
    for (FaultTable table : tables) {
      run.progress().checkCancelled();
      within(run, table);
      FaultExhibits.offer(run, table);
    }
    for (int a = 0; a < tables.size(); a++) {
      for (FaultTable other : tables.subList(a + 1, tables.size())) {
        List<FaultTable> pair = List.of(tables.get(a), other);
        run.progress().checkCancelled();
        pair.get(0)
            .sharedWith(run, other)
            .ifPresent(
                shared ->
                    figures(
                        starter(run, pair),
                        "pair",
                        "a forced pair",
                        shared,
                        Math.max(pair.get(0).confidence(), other.confidence())));
      }
    }
  }

  /** Starts results that are tied to these tables: on the process, or for two on the study. */
  private static BiFunction<String, Double, ResultBuilder> starter(
      AnalysisRun run, List<FaultTable> tables) {
    Fingerprint inputs = new Fingerprint();
    tables.forEach(
        table ->
            table
                .model()
                .faults()
                .forEach(fault -> inputs.add(fault.probability()).add(fault.pfd())));
    String fingerprint = inputs.finish();
    List<DevelopmentProcess> processes = tables.stream().map(FaultTable::process).toList();
    return (quantity, value) -> {
      ResultBuilder result =
          tables.size() == 1
              ? run.result(processes.get(0), quantity, value)
              : run.result(run.study(), quantity, value).subjects(processes).dependsOn(value);
      return result.kind(ResultKind.EXACT).dependsOn(fingerprint).assumes(List.of(TABLE.key()));
    };
  }

  private static void within(AnalysisRun run, FaultTable table) {
    BiFunction<String, Double, ResultBuilder> start = starter(run, List.of(table));
    FaultModel single = table.model();
    FaultModel pair = single.pair();
    figures(start, "single", "a version", single, table.confidence());
    figures(start, "pair", "a pair", pair, table.confidence());
    start
        .apply("pair.mean.bound", single.likeliest() * single.mean())
        .title("Bound on a pair's mean from p_max")
        .kind(ResultKind.UPPER_BOUND)
        .method("no fault is likelier than p_max", SOURCE)
        .formula(
            "p_max × single mean = "
                + Numbers.near(single.likeliest())
                + " × "
                + Numbers.near(single.mean()))
        .add();
    start
        .apply("gain", FaultExhibits.gain(single.mean(), pair.mean()))
        .title("Gain from diversity")
        .higherIsBetter()
        .method("a version's mean pfd over a pair's", SOURCE)
        .add();
    DifficultyRange range = table.range();
    start
        .apply(Quantities.THETA_LO, range.lo())
        .title("Least difficulty θlo")
        .higherIsBetter()
        .method("the least θ over all demands", SOURCE)
        .add();
    start
        .apply(Quantities.THETA_HI, range.hi())
        .title("Greatest difficulty θhi")
        .method("p_max", SOURCE)
        .add();
    start
        .apply(Quantities.P_FAULTY, Math.max(range.hi(), single.faulty()))
        .title("p_faulty for its trains")
        .method("1 − Π(1 − p)", SOURCE)
        .add();
    start
        .apply(Quantities.PFD1, Math.max(range.lo(), Math.min(range.hi(), single.mean())))
        .title("pfd1 for its trains")
        .method("Σ p·q", SOURCE)
        .add();
  }

  private static void figures(
      BiFunction<String, Double, ResultBuilder> start,
      String prefix,
      String of,
      FaultModel model,
      double confidence) {
    boolean pair = "pair".equals(prefix);
    BiFunction<String, Double, ResultBuilder> own =
        (name, value) ->
            start
                .apply(prefix + "." + name, value)
                .assumes(
                    pair ? List.of(AssumptionDefinition.INDEPENDENT_DEVELOPMENT.key()) : List.of());
    String p = pair ? ", with p the chance that both versions have the fault" : "";
    FaultModel.Quantile quantile = model.quantiles(List.of(confidence)).get(0);
    String level = Numbers.percent(confidence) + " quantile";
    own.apply("mean", model.mean()).title("Mean pfd of " + of).method("Σ p·q" + p, SOURCE).add();
    own.apply("sd", model.standardDeviation())
        .title("Standard deviation for " + of)
        .method("√Σ p(1 − p)q²" + p, SOURCE)
        .add();
    own.apply("faulty", model.faulty())
        .title(pair ? "Chance of a common fault in " + of : "Chance of any fault")
        .method("1 − Π(1 − p)" + p, SOURCE)
        .add();
    own.apply("quantile", quantile.value())
        .title(level + " for " + of)
        .dependsOn(confidence)
        .kind(quantile.error() == 0 ? ResultKind.EXACT : ResultKind.UPPER_BOUND)
        .method(
            "from the distribution itself: exact for up to 20 faults, then by convolution rounded upwards",
            SOURCE)
        .add();
    own.apply("quantile.error", quantile.error())
        .title("Greatest error of that quantile")
        .dependsOn(confidence)
        .kind(ResultKind.UPPER_BOUND)
        .method("rounded upwards less rounded downwards", "")
        .add();
    own.apply("quantile.normal", model.normalQuantile(confidence))
        .title("Normal approximation of that quantile")
        .dependsOn(confidence)
        .kind(ResultKind.ESTIMATE)
        .method("mean + z·sd", "")
        .remark("For comparison only: it can be far too low.")
        .add();
  }
}
