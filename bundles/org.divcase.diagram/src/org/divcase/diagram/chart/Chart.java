package org.divcase.diagram.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Bars;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.HeatMap;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** An analysis's chart, drawn by JFreeChart. Series differ by dash as well as colour. */
public final class Chart implements Picture {
  private static final int WIDTH = 680;
  private static final int BAR_LABEL = 210;
  private static final int LEGEND_LABEL = 560;
  private static final int LINE = 15;

  /** A longer text is no name, and would leave no room for the chart. */
  private static final int LONGEST_NAME = 4000;

  private static final float[][] DASHES = {{1000, 0}, {9, 4}, {3, 3}, {10, 3, 2, 3}, {14, 6}};

  private final int height;
  private final Function<Palette, JFreeChart> maker;

  private Chart(int height, Function<Palette, JFreeChart> maker) {
    this.height = height;
    this.maker = maker;
  }

  /** Empty for an exhibit that is text. */
  public static Optional<Picture> of(Exhibit exhibit) {
    if (exhibit instanceof Plot plot) {
      double legend =
          plot.series().stream()
              .mapToDouble(
                  series ->
                      50
                          + Fonts.width(
                              Fonts.PLAIN, Fonts.fit(Fonts.PLAIN, series.name(), LONGEST_NAME)))
              .sum();
      // A legend of more than two lines makes the picture taller, not the plot smaller.
      int more = Math.max(0, (int) Math.ceil(legend / LEGEND_LABEL) - 2);
      return Optional.of(new Chart(380 + 20 * more, palette -> plot(plot, palette)));
    } else if (exhibit instanceof Bars given) {
      Bars bars = unflattened(given);
      return Optional.of(
          new Chart(90 + rowHeight(bars) * bars.bars().size(), palette -> bars(bars, palette)));
    } else if (exhibit instanceof HeatMap map) {
      return Optional.of(new Chart(400, palette -> heatMap(map, palette)));
    }
    return Optional.empty();
  }

  /** Ranges that lie decades apart would be slivers on a linear axis. */
  private static Bars unflattened(Bars bars) {
    DoubleSummaryStatistics ends =
        bars.bars().stream()
            .flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to()))
            .summaryStatistics();
    return ends.getMin() > 0 && ends.getMax() > 100 * ends.getMin()
        ? new Bars(bars.caption(), Axis.log(bars.axis().label()), bars.bars(), bars.references())
        : bars;
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void paint(Graphics2D graphics, Palette palette) {
    maker.apply(palette).draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
  }

  private static JFreeChart plot(Plot plot, Palette palette) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-13, 0, 13, 0));
    renderer.setLegendItemLabelGenerator(
        (set, i) -> String.join("\n", lines(plot.series().get(i).name(), LEGEND_LABEL)));
    int curves = 0;
    int references = 0;
    for (Plot.Series series : plot.series()) {
      int index = data.getSeriesCount();
      data.addSeries(points(plot, series, index));
      if (series.style() == Plot.Style.MARKER) {
        renderer.setSeriesLinesVisible(index, false);
        renderer.setSeriesShapesVisible(index, true);
        renderer.setSeriesShape(index, new Ellipse2D.Double(-5, -5, 10, 10));
        renderer.setSeriesPaint(index, palette.text());
      } else if (series.style() == Plot.Style.REFERENCE) {
        renderer.setSeriesPaint(index, palette.muted());
        renderer.setSeriesStroke(index, stroke(1, references++));
      } else {
        renderer.setSeriesPaint(index, palette.series(curves));
        renderer.setSeriesStroke(index, stroke(2, curves + curves++ / DASHES.length));
      }
    }
    ValueAxis x =
        ChartAxes.of(
            plot.x(),
            plot.series().stream().flatMap(s -> s.x().stream()).mapToDouble(v -> v),
            palette);
    ValueAxis y =
        ChartAxes.of(
            plot.y(),
            plot.series().stream().flatMap(s -> s.y().stream()).mapToDouble(v -> v),
            palette);
    ChartAxes.fitLabel(x, WIDTH - 110);
    ChartAxes.fitLabel(y, 290);
    XYPlot made = new XYPlot(data, x, y, renderer);
    made.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    JFreeChart chart = chart(made, palette, plot.series().size() > 1);
    if (chart.getLegend() != null) {
      String names = plot.series().stream().map(Plot.Series::name).collect(Collectors.joining());
      chart.getLegend().setItemFont(Fonts.able(Fonts.PLAIN, names));
      chart.getLegend().setItemPaint(palette.text());
      chart.getLegend().setBackgroundPaint(palette.background());
      chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    }
    return chart;
  }

  private static XYSeries points(Plot plot, Plot.Series series, int index) {
    XYSeries points = new XYSeries(index, false);
    for (int i = 0; i < series.x().size(); i++) {
      double x = series.x().get(i);
      double y = series.y().get(i);
      if (ChartAxes.isDrawable(plot.x(), x) && ChartAxes.isDrawable(plot.y(), y)) {
        if (series.style() == Plot.Style.STEPS && !points.isEmpty()) {
          points.add(x, points.getY(points.getItemCount() - 1));
        }
        points.add(x, y);
      }
    }
    return points;
  }

  private static JFreeChart bars(Bars bars, Palette palette) {
    Axis axis = bars.axis();
    DoubleSummaryStatistics ends =
        DoubleStream.concat(
                bars.bars().stream().flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to())),
                bars.references().stream().mapToDouble(Bars.Reference::value))
            .filter(value -> ChartAxes.isDrawable(axis, value))
            .summaryStatistics();
    DoubleStream range =
        DoubleStream.of(ends.getMin() / (axis.logarithmic() ? 1.6 : 1), ends.getMax());
    ValueAxis values = ChartAxes.of(axis, range, Math.max(1, ends.getMax()), palette);
    ChartAxes.fitLabel(values, 2 * BAR_LABEL);
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    XYPlot plot = new XYPlot(data, rows(bars, Bars.Bar::label, palette), values, renderer);
    plot.setDomainAxis(1, rows(bars, Bars.Bar::text, palette));
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setDomainGridlinesVisible(false);
    addReferences(plot, bars, palette);
    for (int i = 0; i < bars.bars().size(); i++) {
      Bars.Bar bar = bars.bars().get(i);
      double from = values.getRange().constrain(Math.min(bar.from(), bar.to()));
      double to = values.getRange().constrain(Math.max(bar.from(), bar.to()));
      XYIntervalSeries series = new XYIntervalSeries(i);
      series.add(i, i - 0.33, i + 0.33, to, from, to);
      data.addSeries(series);
      renderer.setSeriesPaint(
          i,
          switch (bar.tone()) {
            case STRONG -> palette.blue();
            case NORMAL -> palette.tint(palette.blue(), 0.45);
            case FAINT -> palette.tint(palette.muted(), 0.3);
          });
    }
    return chart(plot, palette, false);
  }

  /** A text for each bar, with a free row at the top for the references' names. */
  private static ValueAxis rows(Bars bars, Function<Bars.Bar, String> text, Palette palette) {
    List<List<String>> names =
        bars.bars().stream().map(bar -> lines(text.apply(bar), BAR_LABEL)).toList();
    ValueAxis rows = ChartAxes.rows(names, (double) LINE / rowHeight(bars), palette);
    rows.setRange(bars.references().isEmpty() ? -0.6 : -1.2, names.size() - 0.4);
    return rows;
  }

  private static int rowHeight(Bars bars) {
    int lines =
        bars.bars().stream()
            .flatMap(bar -> Stream.of(bar.label(), bar.text()))
            .mapToInt(text -> lines(text, BAR_LABEL).size())
            .max()
            .orElse(1);
    return Math.max(26, LINE * lines + 6);
  }

  private static List<String> lines(String name, int room) {
    return Fonts.wrap(
        Fonts.fit(Fonts.PLAIN, name, LONGEST_NAME), room, line -> Fonts.width(Fonts.PLAIN, line));
  }

  private static void addReferences(XYPlot plot, Bars bars, Palette palette) {
    for (Bars.Reference reference : bars.references()) {
      if (ChartAxes.isDrawable(bars.axis(), reference.value())) {
        Stroke dashes = stroke(1.2f, bars.references().indexOf(reference) + 1);
        plot.addAnnotation(
            new XYLineAnnotation(
                -1.2,
                reference.value(),
                bars.bars().size() - 0.4,
                reference.value(),
                dashes,
                palette.text()));
        Range range = plot.getRangeAxis().getRange();
        double place =
            bars.axis().logarithmic()
                ? Math.log(reference.value() / range.getLowerBound())
                    / Math.log(range.getUpperBound() / range.getLowerBound())
                : (reference.value() - range.getLowerBound()) / range.getLength();
        boolean first =
            bars.references().stream().anyMatch(other -> other.value() > reference.value());
        boolean toTheLeft = place > 0.8 || first && place > 0.15;
        // Two names may go the same way, so one stands above the other.
        double row = bars.references().size() == 1 ? -0.8 : first ? -0.58 : -0.98;
        XYTextAnnotation name =
            new XYTextAnnotation(" " + reference.label() + " ", row, reference.value());
        name.setFont(Fonts.PLAIN.deriveFont(11f));
        name.setPaint(palette.text());
        name.setTextAnchor(toTheLeft ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT);

        plot.addAnnotation(name);
      }
    }
  }

  private static JFreeChart heatMap(HeatMap map, Palette palette) {
    double[] x = map.cells().stream().mapToDouble(HeatMap.Cell::x).toArray();
    double[] y = map.cells().stream().mapToDouble(HeatMap.Cell::y).toArray();
    double[] z = map.cells().stream().mapToDouble(HeatMap.Cell::value).toArray();
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(0, new double[][] {x, y, z});
    ValueAxis legend = ChartAxes.of(Axis.linear(map.value()), DoubleStream.of(z), palette);
    LookupPaintScale scale =
        new LookupPaintScale(legend.getLowerBound(), legend.getUpperBound(), palette.background());
    for (int i = 0; i < 64; i++) {
      scale.add(
          legend.getLowerBound() + legend.getRange().getLength() * i / 64,
          palette.tint(palette.blue(), 0.04 + 0.96 * i / 63));
    }
    XYBlockRenderer renderer = new XYBlockRenderer();
    renderer.setPaintScale(scale);
    renderer.setBlockWidth(spacing(x));
    renderer.setBlockHeight(spacing(y));
    XYPlot plot =
        new XYPlot(data, blockAxis(map.x(), x, palette), blockAxis(map.y(), y, palette), renderer);
    JFreeChart chart = chart(plot, palette, false);
    PaintScaleLegend key = new PaintScaleLegend(scale, legend);
    key.setPosition(RectangleEdge.RIGHT);
    key.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    key.setMargin(12, 4, 48, 4);
    key.setBackgroundPaint(palette.background());
    chart.addSubtitle(key);
    return chart;
  }

  private static ValueAxis blockAxis(String label, double[] values, Palette palette) {
    ValueAxis axis = ChartAxes.of(Axis.linear(label), DoubleStream.of(values), palette);
    DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
    axis.setRange(all.getMin() - spacing(values) / 2, all.getMax() + spacing(values) / 2);
    return axis;
  }

  private static double spacing(double[] values) {
    double[] sorted = DoubleStream.of(values).distinct().sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .min()
        .orElse(1);
  }

  private static JFreeChart chart(XYPlot plot, Palette palette, boolean legend) {
    Color grid = palette.tint(palette.muted(), 0.2);
    plot.setBackgroundPaint(palette.background());
    plot.setOutlineVisible(false);
    plot.setDomainGridlinePaint(grid);
    plot.setRangeGridlinePaint(grid);
    plot.setDomainGridlineStroke(new BasicStroke(0.8f));
    plot.setRangeGridlineStroke(new BasicStroke(0.8f));
    JFreeChart chart = new JFreeChart(null, Fonts.BOLD, plot, legend);
    chart.setBackgroundPaint(palette.background());
    chart.setPadding(new RectangleInsets(6, 0, 2, 14));
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    return chart;
  }

  private static Stroke stroke(float width, int dash) {
    int index = dash % DASHES.length;
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        index == 0 ? null : DASHES[index],
        0);
  }
}
