package org.divcase.analysis.population;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.HeatMap;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.analysis.population.data.Versions;

/** A value for each demand: as a heat map where demands have two coordinates, else sorted. */
final class DemandPictures {

  private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d{1,9})?)";

  /** Such as "v=3 t=5", "v3_t5" or "(3;5)". */
  private static final Pattern TWO =
      Pattern.compile(
          "\\(?(\\p{L}*)[ =:]*" + NUMBER + "[ ,;_/|x]+(\\p{L}*)[ =:]*" + NUMBER + "\\)?");

  private static final int MOST_CELLS_A_SIDE = 70;
  private static final int MOST_POINTS = 300;

  private DemandPictures() {}

  static Exhibit of(Versions data, Caption caption, String label, IntToDoubleFunction value) {
    List<String> names = data.demandNames();
    List<Matcher> parts = names.stream().map(TWO::matcher).takeWhile(Matcher::matches).toList();
    if (parts.size() < data.demands() || parts.size() < 4) {
      return sorted(data, caption, label, value);
    }
    DoubleUnaryOperator x = coarse(parts, 2);
    DoubleUnaryOperator y = coarse(parts, 4);
    Map<List<Double>, Double> cells = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      cells.merge(
          List.of(
              x.applyAsDouble(Double.parseDouble(parts.get(i).group(2))),
              y.applyAsDouble(Double.parseDouble(parts.get(i).group(4)))),
          value.applyAsDouble(i),
          Math::max);
    }
    IntFunction<String> axis =
        group ->
            parts.get(0).group(group).isEmpty()
                ? (group == 1 ? "First" : "Second") + " coordinate"
                : parts.get(0).group(group);
    return new HeatMap(
        new Caption(
            caption.id(),
            caption.title()
                + (cells.size() < names.size()
                    ? " (each cell shows the greatest of its demands)"
                    : ""),
            caption.explanation()),
        axis.apply(1),
        axis.apply(3),
        label,
        cells.entrySet().stream()
            .map(
                cell ->
                    new HeatMap.Cell(cell.getKey().get(0), cell.getKey().get(1), cell.getValue()))
            .toList());
  }

  /** Moves a coordinate onto a grid that is coarse enough to draw. */
  private static DoubleUnaryOperator coarse(List<Matcher> parts, int group) {
    DoubleSummaryStatistics all =
        parts.stream()
            .mapToDouble(each -> Double.parseDouble(each.group(group)))
            .distinct()
            .summaryStatistics();
    double step = (all.getMax() - all.getMin()) / MOST_CELLS_A_SIDE;
    return all.getCount() <= MOST_CELLS_A_SIDE
        ? value -> value
        : value -> all.getMin() + Math.rint((value - all.getMin()) / step) * step;
  }

  private static Exhibit sorted(
      Versions data, Caption caption, String label, IntToDoubleFunction value) {
    double[] ascending =
        IntStream.range(0, data.demandNames().size()).mapToDouble(value).sorted().toArray();
    List<Double> ranks =
        Plot.spaced(1, data.demands(), MOST_POINTS, true).stream()
            .map(Math::rint)
            .distinct()
            .toList();
    Plot.Series series =
        Plot.Series.of(
            label,
            Plot.Style.STEPS,
            ranks,
            rank -> rank > ascending.length ? 0 : ascending[ascending.length - (int) rank]);
    return new Plot(
        caption, Axis.log("Demands, the hardest first"), Axis.linear(label), List.of(series));
  }
}
