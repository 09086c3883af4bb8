package org.divcase.diagram.picture;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.BiConsumer;

/** Something that can be drawn at any scale. Sizes are in pixels at 96 to the inch. */
public interface Picture {
  int width();

  int height();

  void paint(Graphics2D graphics, Palette palette);

  /** A picture of this size that the painter draws. */
  static Picture of(int width, int height, BiConsumer<Graphics2D, Palette> painter) {
    return new Picture() {
      @Override
      public int width() {
        return width;
      }

      @Override
      public int height() {
        return height;
      }

      @Override
      public void paint(Graphics2D graphics, Palette palette) {
        painter.accept(graphics, palette);
      }
    };
  }

  /** Drawn on the palette's background, with this many pixels to each of its own. */
  default BufferedImage image(double scale, Palette palette) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(width() * scale),
            (int) Math.ceil(height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(palette.background());
      graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      graphics.scale(scale, scale);
      paint(graphics, palette);
    } finally {
      graphics.dispose();
    }
    return image;
  }
}
