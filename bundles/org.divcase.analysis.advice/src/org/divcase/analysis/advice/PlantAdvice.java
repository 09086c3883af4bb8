package org.divcase.analysis.advice;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Target;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Train;

/**
 * Says which event, function and piece of a plant to work on, and how much better a piece must be
 * to meet the targets.
 */
final class PlantAdvice {
  /** Each search solves every event of the piece some ten times. */
  private static final int MOST_SEARCHED = 5;

  private static final int MOST_TRIALS = 200;
  private static final double LEAST_SCALE = 1e-12;

  private final Adviser out;
  private final Plant plant;

  /** A piece, and what would be if it never failed. */
  private record Worth(Train piece, Trial perfect) {}

  PlantAdvice(Adviser out, Plant plant) {
    this.out = out;
    this.plant = plant;
  }

  void report(WhatIf base, boolean thorough) {
    List<Worth> worths =
        plant.pieces().stream()
            .map(piece -> new Worth(piece, scaled(piece, 0)))
            .sorted(
                Comparator.comparing((Worth worth) -> !worth.perfect().meets())
                    .thenComparingDouble(worth -> worth.perfect().claim()))
            .toList();
    Map<Train, Double> factors = new LinkedHashMap<>();
    if (out.hasTarget() && !out.now().meets()) {
      worths.stream()
          .filter(worth -> worth.perfect().meets())
          .limit(thorough ? worths.size() : MOST_SEARCHED)
          .map(Worth::piece)
          .filter(piece -> scaled(piece, LEAST_SCALE).meets())
          .forEach(piece -> factors.put(piece, factor(piece)));
    }
    Map<SafetyFunction, Double> failing = new HashMap<>();
    for (Event event : plant.events()) {
      event
          .functions()
          .forEach(
              (function, protection) ->
                  failing.merge(
                      function, plant.claim(protection.bound()) * event.perYear(), Double::sum));
    }
    List<SafetyFunction> functions =
        plant.system().getFunctions().stream()
            .filter(failing::containsKey)
            .sorted(Comparator.comparingDouble(function -> -failing.getOrDefault(function, 0.0)))
            .toList();
    functions.forEach(
        function ->
            out.result(function, "function.frequency", failing.getOrDefault(function, 0.0))
                .title("How often a year the function fails when it is needed")
                .method("the sum over its events of its claim × the frequency", "")
                .add());

    out.note(
        "work-on",
        "What to work on",
        event() + function(functions, failing) + piece(worths, factors) + floor());
    out.rank(
        "pieces",
        "What each piece of " + out.name() + " is worth",
        "The claim if the piece never failed is the most that any work on it can buy. The factor is how many times lower its ceiling and mean must be, on every event, to meet all targets.",
        List.of("Piece", "Claim if it never failed", "That would save", "Targets"),
        worths.stream()
            .map(worth -> row(worth, Optional.ofNullable(factors.get(worth.piece()))))
            .toList());
    new Extensions(out, plant).report(base, functions, thorough);
  }

  private String event() {
    Event first = plant.ranked().get(0);
    String name = "'" + Labels.name(first.demand()) + "'";
    return first.protection().exists()
        ? "In "
            + out.name()
            + ", the event to work on is "
            + name
            + ", which makes "
            + Numbers.percent(plant.contribution(first))
            + " of the claim of "
            + plant.shown(plant.frequency())
            + "."
        : "In " + out.name() + ", start with " + name + ": nothing protects against it.";
  }

  /** One that misses its own target comes before the one that fails most often. */
  private String function(List<SafetyFunction> functions, Map<SafetyFunction, Double> failing) {
    return plant.missedByFunctions().stream()
        .min(Comparator.comparingDouble(Target::margin))
        .map(
            target ->
                " The function is '"
                    + Labels.name(target.element())
                    + "', whose claim of "
                    + target.shownClaim()
                    + " misses its target of "
                    + target.shownTarget()
                    + " on '"
                    + Labels.name(
                        plant.worstEvent((SafetyFunction) target.element()).orElseThrow().demand())
                    + "'.")
        .or(
            () ->
                functions.stream()
                    .findFirst()
                    .map(
                        function ->
                            " The function is '"
                                + Labels.name(function)
                                + "', which fails when needed at up to "
                                + plant.shown(failing.getOrDefault(function, 0.0))
                                + "."))
        .orElse("");
  }

  private String piece(List<Worth> worths, Map<Train, Double> factors) {
    Optional<Map.Entry<Train, Double>> least =
        factors.entrySet().stream().min(Map.Entry.comparingByValue());
    if (least.isPresent()) {
      return " The piece is '"
          + Labels.name(least.get().getKey())
          + "': every target is met if it fails "
          + Numbers.up(least.get().getValue())
          + " times less often.";
    }
    return worths.stream()
            .min(Comparator.comparingDouble(worth -> worth.perfect().claim()))
            .filter(worth -> !worth.perfect().gives(plant.frequency()))
            .map(
                worth ->
                    " The piece is '"
                        + Labels.name(worth.piece())
                        + "': if it never failed, the claim would be "
                        + out.shown(worth.perfect().claim())
                        + ".")
            .orElse(" No one piece can lower the claim.")
        + (out.hasTarget() && !out.now().meets()
            ? " No improvement of one piece meets every target."
            : "");
  }

  private String floor() {
    return out.floor() == 0
        ? ""
        : " The "
            + out.floorsCause()
            + " alone makes "
            + out.shown(out.floor())
            + ", which no better piece removes.";
  }

  private List<String> row(Worth worth, Optional<Double> factor) {
    out.result(worth.piece(), "if_perfect", worth.perfect().claim())
        .title("Frequency per year if the piece never failed")
        .method("every event solved again with the piece's ceiling and mean at 0", "")
        .add();
    factor.ifPresent(
        value ->
            out.result(worth.piece(), "break_even.factor", value)
                .title("How many times less often it must fail to meet every target")
                .method(
                    "every event solved again with the piece's ceiling and mean divided by it", "")
                .add());
    return List.of(
        Labels.name(worth.piece()),
        out.shown(worth.perfect().claim()),
        Numbers.percent(
            plant.frequency() == 0
                ? 0
                : Math.max(0, 1 - worth.perfect().claim() / plant.frequency())),
        !out.hasTarget()
            ? "–"
            : out.now().meets()
                ? "Already met"
                : factor
                    .map(value -> "Met with a factor of " + Numbers.up(value))
                    .orElse(worth.perfect().meets() ? "Within reach" : "Still missed"));
  }

  private double factor(Train piece) {
    return 1
        / new BracketingNthOrderBrentSolver(1e-9, Double.MIN_NORMAL, 1e-12, 2)
            .solve(
                MOST_TRIALS,
                scale -> scaled(piece, scale).load() - 1,
                LEAST_SCALE,
                1,
                AllowedSolution.BELOW_SIDE);
  }

  private Trial scaled(Train train, double scale) {
    out.run().progress().checkCancelled();
    return Trial.of(plant.with(piece -> piece.train() == train ? piece.times(scale) : piece));
  }
}
