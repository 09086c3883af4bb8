package org.divcase.ui.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BiConsumer;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;

/** Which part of a picture a canvas shows, and how large. */
final class Viewport {
  private static final double LEAST = 0.05;
  private static final double MOST = 4;

  /** Fitting never blows a small diagram up beyond this. */
  private static final double MOST_FITTED = 1.2;

  private final Canvas canvas;
  private double zoom = 1;
  private double left;
  private double top;
  private boolean fitting = true;

  Viewport(Canvas canvas) {
    this.canvas = canvas;
  }

  double zoom() {
    return zoom;
  }

  /** From now on, until the user zooms or pans, keeps the whole picture in view. */
  void fit() {
    fitting = true;
  }

  void adjustTo(Picture picture) {
    Rectangle area = canvas.getClientArea();
    if (fitting && !area.isEmpty()) {
      zoom =
          Math.max(
              LEAST,
              Math.min(
                  MOST_FITTED,
                  Math.min(
                      (double) area.width / picture.width(),
                      (double) area.height / picture.height())));
      left = Math.rint((area.width - picture.width() * zoom) / 2);
      top = Math.rint((area.height - picture.height() * zoom) / 2);
    }
  }

  /** Zooms so that this point of the canvas stays where it is. */
  void zoom(double factor, int x, int y) {
    double next = Math.max(LEAST, Math.min(MOST, zoom * factor));
    left = x - (x - left) * next / zoom;
    top = y - (y - top) * next / zoom;
    zoom = next;
    fitting = false;
  }

  void pan(double x, double y) {
    left += x;
    top += y;
    fitting = false;
  }

  /** Pans as little as brings the bounds into view. */
  void reveal(Rectangle2D bounds) {
    Rectangle shown = toCanvas(bounds);
    Rectangle area = canvas.getClientArea();
    if (!fitting) {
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
