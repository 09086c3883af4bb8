package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Result;
import org.divcase.analysis.Symbol;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.WitnessPoint;

/** Checks each bound's witness and certificate with formulas. */
final class ProofCells {
  private final Page page;
  private final ProtectionSystem system;
  private final FailureFormula failure;
  private final SystemCells inputs;

  /** A corner or a demand: its θ, the limits of its probability, and the witness's probability. */
  private record Point(String name, List<String> theta, String min, String max, double weight) {}

  ProofCells(Page page, ProtectionSystem system, FailureFormula failure, SystemCells inputs) {
    this.page = page;
    this.system = system;
    this.failure = failure;
    this.inputs = inputs;
  }

  /** Gives the address of the bound that the certificate proves over these boxes. */
  String overCorners(Result bound, List<String> lows, List<String> highs) {
    int trains = lows.size();
    Map<Integer, Double> weights = new HashMap<>();
    for (WitnessPoint point : bound.annotation().getWitness()) {
      weights.merge(corner(point, lows, highs), point.getProbability(), Double::sum);
    }
    List<Point> points = new ArrayList<>();
    for (int index = 0; index < 1 << trains; index++) {
      int corner = index;
      List<String> theta =
          IntStream.range(0, trains)
              .mapToObj(i -> ((corner >> i & 1) == 1 ? highs : lows).get(i))
              .toList();
      String name =
          IntStream.range(0, trains)
              .mapToObj(i -> (corner >> i & 1) == 1 ? "hi" : "lo")
              .collect(Collectors.joining(" "));
      points.add(new Point(name, theta, "", "", weights.getOrDefault(corner, 0.0)));
    }
    return prove(bound, points, TrainCells::leastMean, TrainCells::greatestMean);
  }

  /** A witness gives each θ, and not which end of its box that is. */
  private int corner(WitnessPoint point, List<String> lows, List<String> highs) {
    int corner = 0;
    for (int i = 0; i < lows.size(); i++) {
      double middle = (Double) page.valueOf(Formula.of("({0}+{1})/2", lows.get(i), highs.get(i)));
      corner |= point.getTheta().get(i) > middle ? 1 << i : 0;
    }
    return corner;
  }

  /** The same over the listed demands, where only a stated pfd1 constrains the profile. */
  String overDemands(Result bound) {
    Map<String, Double> weights =
        bound.annotation().getWitness().stream()
            .collect(Collectors.toMap(WitnessPoint::getDemand, WitnessPoint::getProbability));
    Set<TrainCells> stated = new HashSet<>();
    for (int i = 0; i < inputs.trains().size(); i++) {
      String id = Wiring.software(system).get(i).getId();
      if (bound.inputs(Symbol.PFD1).stream().anyMatch(input -> id.equals(input.getElement()))) {
        stated.add(inputs.trains().get(i));
      }
    }
    List<Point> points = new ArrayList<>();
    for (Demand demand : system.getDemands()) {
      int x = points.size();
      points.add(
          new Point(
              Labels.name(demand),
              inputs.trains().stream().map(t -> t.theta().get(x)).toList(),
              inputs.leastShare().get(x),
              inputs.greatestShare().get(x),
              weights.getOrDefault(demand.getId(), 0.0)));
    }
    return prove(
        bound,
        points,
        t -> stated.contains(t) ? t.leastMean() : "0",
        t ->
            stated.contains(t) ? Formula.of("MIN(1,{0}*{1})", t.greatestMean(), t.stretch()) : "1");
  }

  private String prove(
      Result bound,
      List<Point> points,
      Function<TrainCells, String> leastMean,
      Function<TrainCells, String> greatestMean) {
    List<String> names = Wiring.software(system).stream().map(Labels::name).toList();
    boolean corners = points.get(0).min().isEmpty();
    page.title(bound.annotation().getTitle() + " (" + bound.quantity() + ")");
    page.header(
        Stream.concat(
                Stream.of("Certificate", "Intercept"),
                names.stream().map(name -> "Slope for " + name))
            .toList());
    page.row("A linear function of θ");
    List<String> plane = bound.annotation().getCertificate().stream().map(page::figure).toList();
    page.header(
        Stream.of(
                Stream.of(corners ? "Corner" : "Demand", "Witness"),
                names.stream().map(name -> "θ for " + name),
                Stream.of("g", "g above the function"),
                corners ? Stream.<String>of() : Stream.of("At its worst share", "Within limits"))
            .flatMap(part -> part)
            .toList());
    List<List<String>> table = points.stream().map(point -> row(point, plane)).toList();
    IntFunction<String> column =
        index -> Formula.range(table.stream().map(row -> row.get(index)).toList());
    int trains = names.size();
    page.header(List.of("Check", "Value", "DivCase", "Holds"));
    page.compare(page.row("The witness sums to 1").formula("SUM(" + column.apply(0) + ")"), 1);
    List<String> terms =
        new ArrayList<>(
            List.of(
                plane.get(0),
                (corners ? "MAX(" + column.apply(trains + 2) : "SUM(" + column.apply(trains + 3))
                    + ")"));
    for (int i = 0; i < trains; i++) {
      TrainCells train = inputs.trains().get(i);
      String mean =
          page.row("It gives the pfd1 of " + names.get(i))
              .formula("SUMPRODUCT(" + column.apply(0) + "," + column.apply(i + 1) + ")");
      page.text("");
      page.check(
          Formula.of(
              "AND({0}>={1}*(1-2E-8),{0}<={2}*(1+2E-8))",
              mean, leastMean.apply(train), greatestMean.apply(train)));
      terms.add(
          Formula.of(
              "MAX({0}*{1},{0}*{2})",
              plane.get(i + 1), leastMean.apply(train), greatestMean.apply(train)));
    }
    page.compare(
        page.row("It reaches the bound")
            .formula("SUMPRODUCT(" + column.apply(0) + "," + column.apply(trains + 1) + ")"),
        bound.value());
    String proved = page.row("The certificate allows no more").formula(String.join("+", terms));
    page.compare(proved, bound.value());
    return proved;
  }

  /**
   * Gives the addresses of the weight, each θ, g, the excess and, for a demand, its worst share.
   */
  private List<String> row(Point point, List<String> plane) {
    List<String> cells = new ArrayList<>(List.of(page.row(point.name()).figure(point.weight())));
    List<String> theta = point.theta().stream().map(page::formula).toList();
    cells.addAll(theta);
    String g = page.formula(failure.of(theta));
    String height =
        plane.get(0)
            + IntStream.range(0, theta.size())
                .mapToObj(i -> "+" + plane.get(i + 1) + "*" + theta.get(i))
                .collect(Collectors.joining());
    // A difference in the last digits is the spreadsheet's rounding, which would swamp a tiny
    // bound.
    String excess =
        page.formula(
            Formula.of(
                "IF(ABS({0}-({1}))<=1E-13*({0}+ABS({2})),0,{0}-({1}))", g, height, plane.get(0)));
    cells.addAll(List.of(g, excess));
    if (!point.min().isEmpty()) {
      cells.add(page.formula(Formula.of("MAX({0}*{1},{0}*{2})", excess, point.min(), point.max())));
      page.check(
          Formula.of(
              "AND({0}>={1}*(1-2E-8),{0}<={2}*(1+2E-8))", cells.get(0), point.min(), point.max()));
    }
    return cells;
  }
}
