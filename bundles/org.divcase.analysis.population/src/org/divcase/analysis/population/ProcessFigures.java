package org.divcase.analysis.population;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.population.data.Versions;
import org.divcase.math.Confidence;
import org.divcase.model.Labels;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Population;
import org.divcase.model.study.Represents;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.StudyPackage;

/**
 * Gives a process that cites a population its figures. The whole group is evidence, with no class
 * left out: leaving one out could only flatter it.
 *
 * <p>With a confidence, the chance δ of being wrong is shared equally among the steps below, and
 * among the processes whose figures meet in one system. Versions are a sample unless the population
 * represents "these versions"; demands always are.
 */
final class ProcessFigures {
  /** Over versions: the mean, θhi and p_faulty. Over demands: the mean and the untested share. */
  private static final int STEPS_FOR_VERSIONS = 3;

  private static final int STEPS_FOR_DEMANDS = 2;

  private final Reporter out;
  private final GroupedVersions versions;
  private final Population population;
  private final DevelopmentProcess process;

  ProcessFigures(Reporter out, GroupedVersions versions, DevelopmentProcess process) {
    this.out = out;
    this.versions = versions;
    this.process = process;
    population = out.population();
  }

  void report(int group) {
    Double confidence = population.getConfidence();
    int size = versions.size(group);
    start("versions", size, size)
        .title("Versions measured")
        .kind(ResultKind.EXACT)
        .method("counted", "")
        .add();
    if (confidence != null) {
      bounded(group, confidence)
          .forEach(
              (figure, value) ->
                  measured(figure, value, size)
                      .kind(
                          figure == Symbol.THETA_LO
                              ? ResultKind.LOWER_BOUND
                              : ResultKind.UPPER_BOUND)
                      .method(
                          "a confidence bound from its population, for a sample of "
                              + (samplesVersions() ? "versions and of demands" : "demands"),
                          "Hoeffding 1963; Clopper and Pearson 1934")
                      .input("confidence", population, confidence)
                      .dependsOn(value)
                      .add());
    } else if (versions.faultFree(group) == size) {
      warn("none of its versions failed, which does not show that none can, so they are not used");
    } else {
      if (isUsed()) {
        warn(
            "its figures are only estimates from a sample, so no verdict that rests on them can be settled");
      }
      OpenPoint open =
          new OpenPoint(
              population,
              Optional.of(StudyPackage.Literals.POPULATION__CONFIDENCE),
              "give " + Labels.describe(population) + " a confidence");
      observed(group)
          .forEach(
              (figure, value) ->
                  measured(figure, value, size)
                      .method("as observed in its population", Reporter.BENTLEY)
                      .provisionalUntil(open)
                      .add());
    }
  }

  private Map<Symbol, Double> observed(int group) {
    Map<Symbol, Double> figures = new LinkedHashMap<>();
    int size = versions.size(group);
    figures.put(Symbol.P_FAULTY, (double) (size - versions.faultFree(group)) / size);
    if (versions.has(Versions.Detail.FAILURE_SETS)) {
      figures.put(Symbol.THETA_LO, versions.range(group).lo());
      figures.put(Symbol.THETA_HI, versions.range(group).hi());
    }
    if (versions.has(Versions.Detail.COUNTS)) {
      // The mean lies within the range but for binary rounding, or weights of 0.
      figures.put(
          Symbol.PFD1,
          Math.max(
              figures.getOrDefault(Symbol.THETA_LO, 0.0),
              Math.min(figures.getOrDefault(Symbol.THETA_HI, 1.0), versions.single(group).mean())));
    }
    return figures;
  }

  private Map<Symbol, Double> bounded(int group, double confidence) {
    int size = versions.size(group);
    long demands = versions.data().demands();
    double delta =
        (1 - confidence)
            / processesTogether()
            / (STEPS_FOR_DEMANDS + (samplesVersions() ? STEPS_FOR_VERSIONS : 0));
    Map<Symbol, Double> seen = observed(group);
    double mean = seen.get(Symbol.PFD1);
    double faulty = seen.get(Symbol.P_FAULTY);
    double hardest = seen.getOrDefault(Symbol.THETA_HI, faulty);
    if (samplesVersions()) {
      mean = Confidence.meanUpperBound(mean, size, delta);
      faulty = Confidence.upperBound(size - versions.faultFree(group), size, 1 - delta);
      // The bound must hold for every tested demand at once.
      hardest = Math.min(faulty, Confidence.meanUpperBound(hardest, size, delta / demands));
    }
    mean = Confidence.meanUpperBound(mean, demands, delta);
    Map<Symbol, Double> figures = new LinkedHashMap<>();
    figures.put(Symbol.P_FAULTY, Math.max(faulty, mean));
    if (seen.containsKey(Symbol.THETA_HI)) {
      // No sample shows that every demand is hard.
      figures.put(Symbol.THETA_LO, 0.0);
      figures.put(Symbol.THETA_HI, Math.max(hardest, mean));
    }
    figures.put(Symbol.PFD1, mean);
    figures.put(Symbol.UNTESTED, -Math.expm1(Math.log(delta) / demands));
    return figures;
  }

  private boolean samplesVersions() {
    return population.getRepresents() == Represents.PROCESS;
  }

  private Stream<List<DevelopmentProcess>> systemsThatUseIt() {
    return out.run().study().getSystems().stream()
        .map(Studies::processes)
        .filter(used -> used.contains(process));
  }

  private boolean isUsed() {
    return systemsThatUseIt().findAny().isPresent();
  }

  private long processesTogether() {
    return systemsThatUseIt()
        .mapToLong(used -> used.stream().filter(each -> each.getPopulation() != null).count())
        .max()
        .orElse(1);
  }

  private ResultBuilder measured(Symbol figure, double value, int size) {
    ResultBuilder result =
        start(figure.id(), value, size)
            .title(
                figure == Symbol.UNTESTED
                    ? "Share of demands that may be harder than any tested"
                    : "Measured " + figure.text())
            .assumes(List.of(PopulationAnalysis.REPRESENTS.key()));
    return figure == Symbol.THETA_LO ? result.higherIsBetter() : result;
  }

  private ResultBuilder start(String quantity, double value, int size) {
    return out.run()
        .result(process, quantity, value)
        .input("versions", population, size)
        .dependsOn(Arrays.asList(out.fingerprint(), process.getGroup()));
  }

  private void warn(String cause) {
    out.run()
        .report(
            ProblemCode.NO_CONFIDENCE.at(
                process, null, cause, "set the confidence of " + Labels.describe(population)));
  }
}
