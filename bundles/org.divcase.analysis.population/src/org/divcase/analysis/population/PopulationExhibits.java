package org.divcase.analysis.population;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.analysis.population.data.Versions;
import org.divcase.math.PfdDistribution;
import org.divcase.model.Numbers;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.SafeFiles;
import org.divcase.model.study.Population;
import org.divcase.tables.DelimitedText;

/** A population's summary, its table of classes, its charts, and its pairs as a file. */
final class PopulationExhibits {
  private static final int CLASSES_LISTED = 15;
  private static final int CURVES = 5;
  private static final int STEPS = 50;
  private static final int ALL = FailureClass.ALL;

  private final GroupedVersions versions;
  private final RiskFigures risk;

  private PopulationExhibits(GroupedVersions versions, RiskFigures risk) {
    this.versions = versions;
    this.risk = risk;
  }

  static void offer(
      AnalysisRun run, Population population, GroupedVersions versions, RiskFigures risk) {
    PopulationExhibits exhibits = new PopulationExhibits(versions, risk);
    run.exhibit(population, new Note("Summary", exhibits.summary()));
    if (versions.has(Versions.Detail.FAILURE_SETS)) {
      run.exhibit(population, exhibits.classes());
    }
    if (versions.has(Versions.Detail.COUNTS)) {
      run.charts(population, exhibits::charts);
    }
  }

  private String summary() {
    String text = versions.faultFree(ALL) + " of " + versions.size(ALL) + " versions never failed.";
    if (!versions.has(Versions.Detail.COUNTS)) {
      return text;
    }
    double mean = versions.single(ALL).mean();
    text +=
        " Over "
            + versions.data().demands()
            + " demands, their mean pfd is "
            + Numbers.up(mean)
            + ".";
    if (!versions.hasPairs() || mean == 0) {
      return text;
    }
    double pair = versions.pair(ALL, ALL).mean();
    return text
        + " A pair's is "
        + Numbers.up(pair)
        + ", which is "
        + Numbers.up(pair / mean / mean)
        + " times what independence would give.";
  }

  private Grid classes() {
    List<FailureClass> all = versions.classes();
    return new Grid(
        new Caption(
            "classes",
            all.size() > CLASSES_LISTED
                ? "The " + CLASSES_LISTED + " largest of " + all.size() + " classes"
                : "Classes of versions with equal failures",
            "The versions of one class fail exactly the same demands."),
        List.of("Class of version", "Versions", "Demands failed", "pfd"),
        all.stream()
            .limit(CLASSES_LISTED)
            .map(
                each ->
                    List.of(
                        each.example().name(),
                        Integer.toString(each.size(ALL)),
                        Long.toString(each.failures()),
                        Numbers.up(each.pfd())))
            .toList());
  }

  private List<Exhibit> demandCharts() {
    List<Exhibit> charts = new ArrayList<>();
    if (versions.has(Versions.Detail.FAILURE_SETS)) {
      int[] failing = versions.failing(ALL);
      double size = versions.size(ALL);
      charts.add(
          DemandPictures.of(
              versions.data(),
              new Caption(
                  "difficulty",
                  "The difficulty function",
                  "A demand's difficulty θ is the share of the versions that fail it."),
              "θ",
              x -> failing[x] / size));
      versions.classes().stream()
          .filter(each -> each.failures() > 0)
          .findFirst()
          .ifPresent(
              largest ->
                  charts.add(
                      DemandPictures.of(
                          versions.data(),
                          Caption.of(
                              "The failure region of the largest faulty class, "
                                  + largest.example().name()),
                          "Fails",
                          x -> largest.example().failed().get(x) ? 1 : 0)));
    }
    return charts;
  }

  private List<Exhibit> charts() {
    List<Exhibit> charts = demandCharts();
    PfdDistribution single = risk.judged(versions.single(ALL));
    Optional<Double> least = single.values().stream().filter(pfd -> pfd > 0).findFirst();
    if (least.isEmpty()) {
      return charts;
    }
    Map<String, PfdDistribution> curves = new LinkedHashMap<>();
    curves.put("One version", single);
    risk.pair(ALL, ALL).ifPresent(pair -> curves.put("A pair, as observed", pair));
    curves.put("A pair, at worst", risk.worstPair(ALL, ALL));
    List<Double> missions = Plot.spaced(1, 100 / least.get(), STEPS, true);
    List<Plot.Series> reliability =
        series(
            curves,
            Plot.Style.LINE,
            missions,
            (distribution, demands) -> 1 - distribution.risk(demands));
    reliability.add(
        Plot.Series.of(
            "One version, from the mean alone",
            Plot.Style.REFERENCE,
            missions,
            demands -> 1 - single.pessimisticRisk(demands)));
    risk.pair(ALL, ALL)
        .ifPresent(
            pair ->
                reliability.add(
                    Plot.Series.of(
                        "A pair, from the mean alone",
                        Plot.Style.REFERENCE,
                        missions,
                        demands -> 1 - pair.pessimisticRisk(demands))));
    charts.add(
        new Plot(
            new Caption(
                "mission",
                "Reliability over a mission",
                "The higher a curve, the more likely a mission of that length passes without a failure."),
            Axis.log("Demands in the mission"),
            Axis.linear("Chance of no failure"),
            reliability));
    List<Double> required =
        Plot.spaced(
            least.get() / 3,
            Math.min(1, 1.5 * single.values().get(single.values().size() - 1)),
            4 * STEPS,
            true);
    charts.add(
        new Plot(
            new Caption(
                "distribution",
                "The distribution of pfd",
                "Each curve gives the chance of meeting a required pfd."),
            Axis.log("Required pfd"),
            Axis.linear("Chance of meeting it"),
            series(curves, Plot.Style.STEPS, required, (d, pfd) -> 1 - d.chanceAbove(pfd))));
    curves.remove("One version");
    charts.add(
        new Plot(
            new Caption(
                "mission-gain",
                "Risk reduction by diversity",
                "The higher a curve, the more a pair gains over one version on a mission of that length."),
            Axis.log("Demands in the mission"),
            Axis.log("Risk of one version over that of a pair"),
            series(
                curves,
                Plot.Style.LINE,
                missions,
                (pair, demands) -> RiskFigures.reduction(single, pair, demands))));
    charts.add(requirementRisk(single, curves, required));
    forced(required).ifPresent(charts::add);
    return charts;
  }

  /** After Popov et al. 2014, Fig. 4. A curve ends where no pair misses the requirement. */
  private static Plot requirementRisk(
      PfdDistribution single, Map<String, PfdDistribution> pairs, List<Double> required) {
    List<Plot.Series> series = new ArrayList<>();
    pairs.forEach(
        (name, pair) ->
            series.add(
                Plot.Series.of(
                    name,
                    Plot.Style.STEPS,
                    required.stream().filter(pfd -> pair.chanceAbove(pfd) > 0).toList(),
                    pfd -> single.chanceAbove(pfd) / pair.chanceAbove(pfd))));
    return new Plot(
        new Caption(
            "requirement-gain",
            "Reduction in the risk of missing a required pfd",
            "Each curve says how many times less likely a pair is than one version to miss a required pfd. It ends where no pair misses it."),
        Axis.log("Required pfd"),
        Axis.log("Risk of one version over that of a pair"),
        series);
  }

  private Optional<Exhibit> forced(List<Double> required) {
    List<Plot.Series> series = new ArrayList<>();
    for (int a : versions.groups()) {
      for (int b : versions.groups().subList(a + 1, versions.groups().size())) {
        if (series.size() < CURVES) {
          series.add(
              Plot.Series.of(
                  versions.name(a) + " x " + versions.name(b),
                  Plot.Style.STEPS,
                  required,
                  pfd -> risk.diversity(a, b, pfd).advantage()));
        }
      }
    }
    series.add(Plot.Series.of("Break-even", Plot.Style.REFERENCE, required, pfd -> 1));
    return Optional.<Exhibit>of(
            new Plot(
                new Caption(
                    "forced",
                    "Forced against unforced diversity",
                    "Above an advantage of 1, forcing diversity is better than free choice; below 1, it is worse."),
                Axis.log("Required pfd"),
                Axis.linear("Advantage (unforced / forced)"),
                series))
        .filter(plot -> series.size() > 1);
  }

  private static List<Plot.Series> series(
      Map<String, PfdDistribution> curves,
      Plot.Style style,
      List<Double> at,
      ToDoubleBiFunction<PfdDistribution, Double> value) {
    List<Plot.Series> series = new ArrayList<>();
    curves.forEach(
        (name, distribution) ->
            series.add(Plot.Series.of(name, style, at, x -> value.applyAsDouble(distribution, x))));
    return series;
  }

  /** In the form that is read back as pairs. */
  static void writePairs(GroupedVersions versions, Path file) {
    if (!versions.hasPairs()) {
      throw new BadInputException(
          file.toString(), "the data do not give the pairs' common failures");
    }
    List<Versions.Version> all = versions.data().versions();
    StringBuilder text = new StringBuilder("version_a,version_b,common_failures\n");
    List<String> names = all.stream().map(version -> DelimitedText.quoted(version.name())).toList();
    for (int i = 0; i < all.size(); i++) {
      for (int j = i + 1; j < all.size(); j++) {
        text.append(names.get(i))
            .append(',')
            .append(names.get(j))
            .append(',')
            .append(PairCounter.common(versions.data(), all.get(i), all.get(j)))
            .append('\n');
      }
    }
    SafeFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
