package org.divcase.diagram.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Palette;
import org.divcase.model.Numbers;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart axes in our font and number format. */
@NonNullByDefault({})
final class ChartAxes {
  private ChartAxes() {}

  /** An axis that holds all the values. */
  static ValueAxis of(Axis axis, DoubleStream values, Palette palette) {
    return of(axis, values, Double.MAX_VALUE, palette);
  }

  /** The same, with no tick on a logarithmic axis beyond this value. */
  static ValueAxis of(Axis axis, DoubleStream values, double lastTick, Palette palette) {
    DoubleSummaryStatistics all =
        values.filter(value -> isDrawable(axis, value)).summaryStatistics();
    double min = all.getCount() == 0 ? 0.1 : all.getMin();
    double max = all.getCount() == 0 ? 1 : all.getMax();
    ValueAxis made;
    if (axis.logarithmic()) {
      made = new Decades(lastTick);
      double margin = Math.max(1.05, Math.pow(max / min, 0.03));
      made.setRange(min / margin, max * margin);
    } else {
      made = new Steps();
      double span = max > min ? max - min : max == 0 ? 1 : Math.abs(max);
      made.setRange(min >= 0 && min < span ? 0 : min - 0.03 * span, max + 0.03 * span);
    }
    return styled(made, axis.label(), palette);
  }

  static boolean isDrawable(Axis axis, double value) {
    return Double.isFinite(value) && (value > 0 || !axis.logarithmic());
  }

  static <T extends ValueAxis> T styled(T axis, String label, Palette palette) {
    axis.setLabel(label);
    axis.setLabelFont(Fonts.able(Fonts.PLAIN, String.valueOf(label)));
    axis.setTickLabelFont(Fonts.PLAIN.deriveFont(11f));
    axis.setLabelPaint(palette.text());
    axis.setTickLabelPaint(palette.text());
    axis.setAxisLinePaint(palette.muted());
    axis.setTickMarkPaint(palette.muted());
    return axis;
  }

  private static List<NumberTick> ticks(ValueAxis axis, DoubleStream values, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    return values
        .filter(axis.getRange()::contains)
        .mapToObj(value -> new NumberTick(value, Numbers.near(value), anchor, anchor, 0))
        .toList();
  }

  /** About six round values. JFreeChart's own stop at 1e-7, which is large here. */
  private static DoubleStream roundSteps(ValueAxis axis) {
    double rough = axis.getRange().getLength() / 7;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(m -> m * power)
            .filter(s -> s >= rough)
            .findFirst()
            .orElse(rough);
    double first = Math.floor(axis.getLowerBound() / step);
    return IntStream.rangeClosed(0, 9).mapToDouble(i -> (first + i) * step);
  }

  /** An axis of rows, each named by these lines of text. A line takes this share of a row. */
  static ValueAxis rows(List<List<String>> names, double lineHeight, Palette palette) {
    ValueAxis axis =
        new NumberAxis() {
          @Override
          public List<NumberTick> refreshTicks(
              Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor =
                edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
            List<NumberTick> ticks = new ArrayList<>();
            for (int row = 0; row < names.size(); row++) {
              List<String> lines = names.get(row);
              for (int i = 0; i < lines.size(); i++) {
                ticks.add(
                    new NumberTick(
                        row + (i - (lines.size() - 1) / 2.0) * lineHeight,
                        lines.get(i),
                        anchor,
                        anchor,
                        0));
              }
            }
            return ticks;
          }
        };
    styled(axis, null, palette);
    axis.setTickLabelFont(Fonts.able(Fonts.PLAIN, names.toString()));
    axis.setTickMarksVisible(false);
    axis.setInverted(true);
    return axis;
  }

  /** Makes the axis's label small enough for this length. */
  static void fitLabel(ValueAxis axis, double room) {
    double width = Fonts.width(Fonts.PLAIN, String.valueOf(axis.getLabel()));
    if (width > room) {
      axis.setLabelFont(
          axis.getLabelFont().deriveFont((float) (Fonts.PLAIN.getSize2D() * room / width)));
    }
  }

  private static final class Steps extends NumberAxis {
    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return ticks(this, roundSteps(this), edge);
    }
  }

  /** Ticks at powers of ten, and at 2 and 5 where there are few of those. */
  private static final class Decades extends LogAxis {
    private final double lastTick;

    Decades(double lastTick) {
      this.lastTick = lastTick;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Decades axis
          && Double.compare(axis.lastTick, lastTick) == 0
          && super.equals(other);
    }

    @Override
    public int hashCode() {
      return 31 * super.hashCode() + Double.hashCode(lastTick);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      int from = (int) Math.floor(Math.log10(getLowerBound()));
      int to = (int) Math.ceil(Math.log10(getUpperBound()));
      double decades = Math.log10(getUpperBound() / getLowerBound());
      int stride = (int) Math.ceil(decades / 8);
      DoubleStream powers =
          IntStream.rangeClosed(from, to)
              .filter(e -> e % stride == 0)
              .mapToDouble(e -> Math.pow(10, e));
      DoubleStream values =
          decades < 3 ? powers.flatMap(p -> DoubleStream.of(p, 2 * p, 5 * p)) : powers;
      return ticks(
          this,
          (decades < 0.8 ? roundSteps(this) : values).filter(value -> value <= lastTick),
          edge);
    }
  }
}
