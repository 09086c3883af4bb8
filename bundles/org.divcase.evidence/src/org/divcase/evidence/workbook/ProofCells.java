package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.math.Bound;
import org.divcase.math.Witness;

/** Checks the witness and certificate of one programme with formulas. */
final class ProofCells {
  private final Page page;
  private final FailureFormula failure;
  private final List<Box> boxes;

  /** One piece: the ends of its θ, which are one cell if it is flat, and the limits of its mean. */
  record Box(String name, String lo, String hi, String leastMean, String greatestMean) {}

  /** A corner or a demand: its θ, the limits of its probability, and the witness's probability. */
  record Point(String name, List<String> theta, String min, String max, double weight) {}

  ProofCells(Page page, FailureFormula failure, List<Box> boxes) {
    this.page = page;
    this.failure = failure;
    this.boxes = boxes;
  }

  /** Gives the address of the bound that the certificate proves over the boxes. */
  String overCorners(String title, Bound bound) {
    List<Integer> varying =
        IntStream.range(0, boxes.size())
            .filter(i -> !boxes.get(i).lo().equals(boxes.get(i).hi()))
            .boxed()
            .toList();
    double[] weights = new double[1 << varying.size()];
    for (Witness.Point point : bound.witness().points()) {
      int corner = 0;
      for (int bit = 0; bit < varying.size(); bit++) {
        Box box = boxes.get(varying.get(bit));
        double middle = (Double) page.valueOf(Formula.of("({0}+{1})/2", box.lo(), box.hi()));
        corner |= point.theta().get(varying.get(bit)) > middle ? 1 << bit : 0;
      }
      weights[corner] += point.probability();
    }
    List<Point> points = new ArrayList<>();
    for (int corner = 0; corner < weights.length; corner++) {
      List<String> theta = new ArrayList<>(boxes.stream().map(Box::lo).toList());
      List<String> ends = new ArrayList<>();
      for (int bit = 0; bit < varying.size(); bit++) {
        boolean high = (corner >> bit & 1) == 1;
        ends.add(high ? "hi" : "lo");
        if (high) {
          theta.set(varying.get(bit), boxes.get(varying.get(bit)).hi());
        }
      }
      points.add(new Point(String.join(" ", ends), theta, "", "", weights[corner]));
    }
    return prove(title, bound, points);
  }

  /** The same over these points. */
  String prove(String title, Bound bound, List<Point> points) {
    List<String> names = boxes.stream().map(Box::name).toList();
    boolean corners = points.get(0).min().isEmpty();
    page.title(title);
    page.header(
        Stream.concat(
                Stream.of("Certificate", "Intercept"),
                names.stream().map(name -> "Slope for " + name))
            .toList());
    page.row("A linear function of θ");
    List<String> plane =
        Stream.concat(
                Stream.of(bound.certificate().intercept()), bound.certificate().slopes().stream())
            .map(page::figure)
            .toList();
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
      Box box = boxes.get(i);
      String mean =
          page.row("It gives the mean of " + names.get(i))
              .formula("SUMPRODUCT(" + column.apply(0) + "," + column.apply(i + 1) + ")");
      page.text("");
      page.check(
          Formula.of(
              "AND({0}>={1}*(1-2E-8),{0}<={2}*(1+2E-8))",
              mean, box.leastMean(), box.greatestMean()));
      terms.add(
          Formula.of(
              "MAX({0}*{1},{0}*{2})", plane.get(i + 1), box.leastMean(), box.greatestMean()));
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
