package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;

/** Says what it would buy to give a back-up the logic for one more function. */
final class Extensions {
  /** Each costs one analysis of the plant. */
  private static final int MOST_TRIED = 8;

  private final Adviser out;
  private final Plant plant;

  /** A piece that the function's voters lead to, but that has no logic for it. */
  private record Gap(SafetyFunction function, Train piece) {}

  private record Bought(Gap gap, Trial trial, double functionClaim) {}

  Extensions(Adviser out, Plant plant) {
    this.out = out;
    this.plant = plant;
  }

  /** The functions come with those that fail most often first. */
  void report(WhatIf base, List<SafetyFunction> functions, boolean thorough) {
    Set<Gap> found = new LinkedHashSet<>();
    for (Event event : plant.events()) {
      event.protection().reliance().failed().stream()
          .filter(failed -> failed.reason() == Reliance.Reason.NOT_NEEDED)
          .forEach(
              failed ->
                  failed
                      .within()
                      .ifPresent(function -> found.add(new Gap(function, failed.train()))));
    }
    List<Gap> gaps =
        found.stream()
            .sorted(Comparator.comparingInt(gap -> functions.indexOf(gap.function())))
            .limit(thorough ? found.size() : MOST_TRIED)
            .toList();
    Map<Gap, Map<SizeMeasure, Double>> sizes = new HashMap<>();
    gaps.forEach(gap -> sizes.put(gap, sizes(gap)));
    List<List<String>> rows =
        base
            .tryEach(
                gaps,
                "Extending the back-ups of " + out.name(),
                (gap, copy) -> extend(gap, sizes.getOrDefault(gap, Map.of()), copy))
            .stream()
            .filter(bought -> bought.trial().stands())
            .sorted(Comparator.comparingDouble(bought -> bought.trial().claim()))
            .map(bought -> row(bought, sizes.getOrDefault(bought.gap(), Map.of())))
            .toList();
    out.rank(
        "extensions",
        "The claim for " + out.name() + " with a back-up extended to one more function",
        "The new logic is taken to be as large as the largest that any piece has for that function, or that the back-up has for another. It is one more part of the same software, which fails all its functions together."
            + (gaps.size() < found.size()
                ? " Only the "
                    + gaps.size()
                    + " of "
                    + found.size()
                    + " whose functions fail most often were tried; 'divcase advise --thorough' tries all."
                : ""),
        List.of(
            "Back-up",
            "Function",
            "New logic",
            "Claim",
            "That would save",
            "The function's claim",
            "Targets"),
        rows);
  }

  private Map<SizeMeasure, Double> sizes(Gap gap) {
    List<List<Subsystem>> parts =
        new ArrayList<>(
            gap.function().getNeeds().stream()
                .collect(Collectors.groupingBy(Subsystem::getTrain))
                .values());
    plant
        .system()
        .getFunctions()
        .forEach(
            other ->
                parts.add(
                    other.getNeeds().stream()
                        .filter(needed -> needed.getTrain() == gap.piece())
                        .toList()));
    gap.piece().getSubsystems().forEach(own -> parts.add(List.of(own)));
    Map<SizeMeasure, Double> sizes = new EnumMap<>(SizeMeasure.class);
    for (SizeMeasure measure : Studies.MEASURES) {
      if (gap.piece().getSubsystems().stream()
          .allMatch(own -> Studies.size(own, measure) != null)) {
        parts.forEach(
            part ->
                sizes.merge(
                    measure,
                    part.stream()
                        .mapToDouble(
                            each -> Objects.requireNonNullElse(Studies.size(each, measure), 0.0))
                        .sum(),
                    Math::max));
      }
    }
    return sizes;
  }

  private static Bought extend(Gap gap, Map<SizeMeasure, Double> sizes, WhatIf copy) {
    Subsystem logic = StudyFactory.eINSTANCE.createSubsystem();
    logic.setName(Studies.randomId());
    logic.setId(logic.getName());
    sizes.forEach((measure, size) -> logic.eSet(Studies.sizeAttribute(measure), size));
    SafetyFunction function = (SafetyFunction) copy.twin(gap.function());
    ((Train) copy.twin(gap.piece())).getSubsystems().add(logic);
    function.getNeeds().add(logic);
    Outcome outcome = copy.outcome();
    return new Bought(
        gap,
        Trial.of(outcome, copy.system()),
        outcome.find(function, Plant.FUNCTION_CLAIM).map(Result::value).orElse(1.0));
  }

  private List<String> row(Bought bought, Map<SizeMeasure, Double> sizes) {
    Gap gap = bought.gap();
    Trial trial = bought.trial();
    out.result(List.of(gap.piece(), gap.function()), "if_extended", trial.claim())
        .title("Frequency per year with the back-up extended to the function")
        .method("the plant analysed again with new logic for the function in the back-up", "")
        .add();
    return List.of(
        Labels.name(gap.piece()),
        Labels.name(gap.function()),
        sizes.isEmpty()
            ? "Size unknown"
            : sizes.entrySet().stream()
                .map(size -> Numbers.near(size.getValue()) + " " + Labels.unit(size.getKey()))
                .collect(Collectors.joining(", ")),
        out.shown(trial.claim()),
        trial.claim() < plant.frequency() && !trial.gives(plant.frequency())
            ? Numbers.percent(1 - trial.claim() / plant.frequency())
            : "Nothing",
        Numbers.up(plant.claim(plant.protection(gap.function()).orElseThrow().bound()))
            + " → "
            + Numbers.up(bought.functionClaim()),
        !out.hasTarget() ? "–" : trial.meets() ? "Met" : "Missed");
  }
}
