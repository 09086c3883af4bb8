package org.divcase.analysis.faults;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.math.FaultModel;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;

/** What improving a process does to the gain from diversity, and the distributions of pfd. */
final class FaultExhibits {
  private static final int FAULTS_TRIED = 8;
  private static final double IMPROVED = 0.1;

  private FaultExhibits() {}

  static void offer(AnalysisRun run, FaultTable table) {
    FaultModel single = table.model();
    FaultModel pair = single.pair();
    run.exhibit(
        table.process(),
        new Note(
            "Summary",
            "A version from "
                + Labels.name(table.process())
                + " has a mean pfd of "
                + Numbers.up(single.mean())
                + " and a pair "
                + Numbers.up(pair.mean())
                + ". The chance that a pair has no common fault is "
                + Numbers.down(1 - pair.faulty())
                + "."));
    run.exhibit(table.process(), improvements(table));
    if (single.mean() > 0) {
      run.charts(table.process(), () -> List.of(distributions(table), improving(table)));
    }
  }

  /** 1 where there is nothing to gain. */
  static double gain(double single, double pair) {
    return single == 0 ? 1 : single / pair;
  }

  /** The names of the faults that add most to the mean. */
  private static List<String> weightiest(FaultTable table, int count) {
    return table.faults().keySet().stream()
        .sorted(
            Comparator.comparingDouble(
                name -> -table.faults().get(name).probability() * table.faults().get(name).pfd()))
        .limit(count)
        .toList();
  }

  /** A version's and a pair's mean, with the probabilities of the chosen faults scaled. */
  private static double[] scaled(FaultTable table, Predicate<String> chosen, double factor) {
    double[] means = new double[2];
    table
        .faults()
        .forEach(
            (name, fault) -> {
              double p = fault.probability() * (chosen.test(name) ? factor : 1);
              means[0] += p * fault.pfd();
              means[1] += p * p * fault.pfd();
            });
    return means;
  }

  private static Grid improvements(FaultTable table) {
    Map<String, double[]> changes = new LinkedHashMap<>();
    double[] now = scaled(table, name -> false, 1);
    changes.put("As it is", now);
    changes.put("All faults half as likely", scaled(table, name -> true, 0.5));
    changes.put("All faults a tenth as likely", scaled(table, name -> true, IMPROVED));
    weightiest(table, FAULTS_TRIED)
        .forEach(
            name ->
                changes.put(
                    "'" + name + "' a tenth as likely", scaled(table, name::equals, IMPROVED)));
    List<List<String>> rows = new ArrayList<>();
    changes.forEach(
        (change, means) -> {
          double gain = gain(means[0], means[1]);
          rows.add(
              List.of(
                  change,
                  Numbers.up(means[0]),
                  Numbers.up(means[1]),
                  Numbers.down(gain)
                      + (gain < gain(now[0], now[1]) * (1 - 1e-9) ? " (falls)" : "")));
        });
    return new Grid(
        new Caption(
            "improvements",
            "Improving " + Labels.name(table.process()),
            "Each row is one way to improve the process, with what it does to one version and to a pair."),
        List.of("Change", "Mean pfd of a version", "Of a pair", "Gain from diversity"),
        rows);
  }

  private static Plot improving(FaultTable table) {
    List<Double> factors = Plot.spaced(0.01, 1, 40, true);
    Map<String, Predicate<String>> choices =
        new LinkedHashMap<>(Map.of("All faults", name -> true));
    weightiest(table, 3).forEach(name -> choices.put("Only '" + name + "'", name::equals));
    List<Plot.Series> series = new ArrayList<>();
    choices.forEach(
        (label, chosen) ->
            series.add(
                Plot.Series.of(
                    label,
                    Plot.Style.LINE,
                    factors,
                    factor -> {
                      double[] means = scaled(table, chosen, factor);
                      return gain(means[0], means[1]);
                    })));
    return new Plot(
        new Caption(
            "gain",
            "The gain from diversity as " + Labels.name(table.process()) + " improves",
            "A better process need not gain more from diversity: each curve shows what an improvement does to that gain."),
        Axis.log("Factor on the faults' probability"),
        Axis.log("Mean pfd of a version over that of a pair"),
        series);
  }

  private static Plot distributions(FaultTable table) {
    List<Double> tails = Plot.spaced(1e-4, 0.95, 120, true);
    List<Double> confidences = tails.stream().map(tail -> 1 - tail).toList();
    BiFunction<String, FaultModel, Plot.Series> curve =
        (name, model) ->
            new Plot.Series(
                name,
                Plot.Style.LINE,
                model.quantiles(confidences).stream().map(FaultModel.Quantile::value).toList(),
                tails);
    return new Plot(
        new Caption(
            "distribution",
            "The distribution of pfd for " + Labels.name(table.process()),
            "Each curve gives the chance that the pfd is higher than a given value."),
        Axis.linear("pfd"),
        Axis.log("Chance of a higher pfd"),
        List.of(
            curve.apply("One version", table.model()),
            curve.apply("A pair", table.model().pair())));
  }
}
