package org.divcase.ui.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** Which part of a picture a canvas shows, and how large. */
final class Viewport {
  private static final double LEAST = 0.05;
  private static final double MOST = 4;

  /** A diagram that would be smaller than this scrolls, unless the user asks to see it whole. */
  private static final double READABLE = 0.75;

  private final Canvas canvas;
  private double zoom = 1;
  private double left;
  private double top;
  private Point size = new Point(0, 0);

  /** The least zoom at which a diagram is fitted; empty once the user has zoomed. */
  private OptionalDouble fitsFrom = OptionalDouble.of(READABLE);

  /** The width of the canvas when the diagram was last fitted; 0 if it is yet to be. */
  private int fittedTo;

  Viewport(Canvas canvas) {
    this.canvas = canvas;
  }

  /** Fits the next picture as far as it stays readable. */
  void start() {
    fitsFrom = OptionalDouble.of(READABLE);
    fittedTo = 0;
  }

  /** Fits the whole of the next picture. */
  void fit() {
    fitsFrom = OptionalDouble.of(LEAST);
    fittedTo = 0;
  }

  /** Leaves the picture where it is, unless it has outgrown the canvas and can be shrunk. */
  void adjustTo(Picture picture) {
    Rectangle area = canvas.getClientArea();
    boolean grown = picture.width() > size.x || picture.height() > size.y;
    size = new Point(picture.width(), picture.height());
    if (fitsFrom.isPresent() && !area.isEmpty()) {
      double best =
          Math.max(
              fitsFrom.getAsDouble(),
              Math.min(1, Math.min((double) area.width / size.x, (double) area.height / size.y)));
      boolean sticksOut =
          left + size.x * zoom > area.width + 1 || top + size.y * zoom > area.height + 1;
      if (fittedTo != area.width || grown && sticksOut && zoom > fitsFrom.getAsDouble()) {
        fittedTo = area.width;
        zoom = best;
        left = Math.max(0, Math.rint((area.width - size.x * zoom) / 2));
        top = Math.max(0, Math.rint((area.height - size.y * zoom) / 2));
      }
    }
    setBar(canvas.getHorizontalBar(), left, size.x, area.width);
    setBar(canvas.getVerticalBar(), top, size.y, area.height);
  }

  /** A bar spans the picture and what the canvas shows beside it. */
  private void setBar(ScrollBar bar, double start, int length, int room) {
    int before = (int) Math.max(0, -start);
    bar.setValues(
        before,
        0,
        before + (int) Math.max(room, start + length * zoom),
        Math.max(1, room),
        40,
        Math.max(1, room));
    bar.setData(before);
  }

  /** How far the user has moved the bar since it was set. */
  static int moved(ScrollBar bar) {
    return bar.getData() instanceof Integer before ? bar.getSelection() - before : 0;
  }

  /** Zooms so that this point of the canvas stays where it is. */
  void zoom(double factor, int x, int y) {
    double next = Math.max(LEAST, Math.min(MOST, zoom * factor));
    left = x - (x - left) * next / zoom;
    top = y - (y - top) * next / zoom;
    zoom = next;
    fitsFrom = OptionalDouble.empty();
  }

  void pan(double x, double y) {
    left += x;
    top += y;
  }

  /** Pans as little as brings the bounds into view. */
  void reveal(Rectangle2D bounds) {
    Rectangle shown = toCanvas(bounds);
    Rectangle area = canvas.getClientArea();
    if (!area.isEmpty()) {
      pan(shift(shown.x, shown.width, area.width), shift(shown.y, shown.height, area.height));
    }
  }

  private static int shift(int start, int length, int room) {
    return start < 0 || length > room ? 8 - start : Math.min(0, room - start - length);
  }

  Point2D toPicture(int x, int y) {
    return new Point2D.Double((x - left) / zoom, (y - top) / zoom);
  }

  Rectangle toCanvas(Rectangle2D bounds) {
    return new Rectangle(
        (int) (left + bounds.getX() * zoom),
        (int) (top + bounds.getY() * zoom),
        (int) (bounds.getWidth() * zoom),
        (int) (bounds.getHeight() * zoom));
  }

  /** What the painter draws, as the canvas should show it. */
  Picture view(BiConsumer<Graphics2D, Palette> painter) {
    Rectangle area = canvas.getClientArea();
    return Picture.of(
        Math.max(1, area.width),
        Math.max(1, area.height),
        (graphics, palette) -> {
          graphics.clipRect(0, 0, area.width, area.height);
          graphics.translate(left, top);
          graphics.scale(zoom, zoom);
          painter.accept(graphics, palette);
        });
  }
}
