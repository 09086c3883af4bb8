package org.divcase.evidence.argument;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Layers;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;

/**
 * An argument in Goal Structuring Notation, to fit an upright page: its leaves hang beside a spine,
 * because side by side they would be several pages wide.
 */
public final class GsnFigure implements Picture {
  private static final int WIDTH = 760;
  private static final double TALLEST = 800;
  private static final double LINE = 14;
  private static final double GAP = 26;
  private static final double DIAMOND = 14;
  private static final double CIRCLE = 116;
  private static final Font TEXT = Fonts.PLAIN.deriveFont(11f);

  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** The assumptions that did not fit. */
  private final List<Argument> left = new ArrayList<>();

  private record Node(Argument argument, Rectangle2D bounds, List<String> lines) {}

  private record Link(List<Point2D> route, boolean context) {}

  /** All of the argument in one figure, however tall. */
  public GsnFigure(Argument top) {
    this(top, Double.POSITIVE_INFINITY);
  }

  /** The argument in figures that each fit a page; the later ones continue its assumptions. */
  public static List<GsnFigure> pages(Argument top) {
    List<GsnFigure> pages = new ArrayList<>(List.of(new GsnFigure(top, TALLEST)));
    while (!pages.get(pages.size() - 1).left.isEmpty()) {
      List<Argument> goals = top.children().get(1).children();
      pages.add(new GsnFigure(goals.get(goals.size() - 1), pages.get(pages.size() - 1).left));
    }
    return pages;
  }

  private GsnFigure(Argument goal, List<Argument> assumed) {
    placeAssumptions(assumed, place(goal, 10, 10, 300), 550, TALLEST);
  }

  private GsnFigure(Argument top, double tallest) {
    Rectangle2D goal = place(top, 200, 10, 300);
    Rectangle2D context = place(top.children().get(0), 540, 10, 210);
    double middle = Math.min(goal.getCenterY(), context.getCenterY());
    link(true, goal.getMaxX(), middle, context.getX(), middle);
    Argument strategy = top.children().get(1);
    Rectangle2D how =
        place(
            strategy,
            200,
            Math.max(
                goal.getMaxY() + GAP + (top.undeveloped() ? DIAMOND : 0),
                context.getMaxY() - 2 * GAP),
            300);
    link(
        false,
        goal.getCenterX(),
        goal.getMaxY() + (top.undeveloped() ? DIAMOND : 0),
        how.getCenterX(),
        how.getY());
    double y = how.getMaxY() + 1.5 * GAP;
    for (Argument sub : strategy.children()) {
      boolean first = sub == strategy.children().get(0);
      Rectangle2D bounds = place(sub, first ? 10 : 320, y, first ? 280 : 300);
      link(
          false,
          how.getCenterX(),
          how.getMaxY(),
          how.getCenterX(),
          y - 0.9 * GAP,
          bounds.getCenterX(),
          y - 0.9 * GAP,
          bounds.getCenterX(),
          y);
      if (first) {
        placeBounds(sub, bounds);
      } else {
        placeAssumptions(sub.children(), bounds, 254, tallest);
      }
    }
  }

  private void placeBounds(Argument goal, Rectangle2D above) {
    double spine = above.getCenterX();
    for (int i = 0; i < goal.children().size(); i++) {
      boolean first = i % 2 == 0;
      int row = i / 2;
      Rectangle2D circle =
          place(
              goal.children().get(i),
              first ? spine - 24 - CIRCLE : spine + 24,
              above.getMaxY() + GAP + row * (CIRCLE + 10),
              CIRCLE);
      link(
          false,
          spine,
          above.getMaxY() + (goal.undeveloped() ? DIAMOND : 0),
          spine,
          circle.getCenterY(),
          first ? circle.getMaxX() : circle.getX(),
          circle.getCenterY());
    }
  }

  private void placeAssumptions(
      List<Argument> all, Rectangle2D above, double width, double tallest) {
    double spine = above.getX() + 14;
    double y = above.getMaxY() + 18;
    double belowCircles = above.getMaxY();
    for (Argument assumed : all) {
      if (y > tallest) {
        left.add(assumed);
        continue;
      }
      double height = (lines(assumed, width).size() + 1) * LINE + 10;
      Rectangle2D bounds =
          place(
              assumed,
              spine + 22,
              assumed.children().isEmpty()
                  ? y
                  : Math.max(y, belowCircles + 6 + (CIRCLE - height) / 2),
              width);
      link(
          assumed.kind() == Argument.Kind.CONTEXT,
          spine,
          above.getMaxY(),
          spine,
          bounds.getCenterY(),
          bounds.getX(),
          bounds.getCenterY());
      y = bounds.getMaxY() + DIAMOND + 8;
      for (Argument evidence : assumed.children()) {
        Rectangle2D circle =
            place(evidence, bounds.getMaxX() + 24, bounds.getCenterY() - CIRCLE / 2, CIRCLE);
        link(false, bounds.getMaxX(), bounds.getCenterY(), circle.getX(), bounds.getCenterY());
        belowCircles = circle.getMaxY();
      }
    }
  }

  private static List<String> lines(Argument argument, double width) {
    boolean circle = argument.kind() == Argument.Kind.SOLUTION;
    double room = width - (circle ? 22 : argument.kind() == Argument.Kind.GOAL ? 16 : 40);
    List<String> lines =
        new ArrayList<>(Fonts.wrap(argument.text(), room, line -> Fonts.width(TEXT, line)));
    int most = circle ? 4 : 8;
    if (lines.size() > most) {
      lines = new ArrayList<>(lines.subList(0, most));
      lines.set(most - 1, Fonts.fit(TEXT, lines.get(most - 1) + "…", room - 10));
    }
    return lines;
  }

  private Rectangle2D place(Argument argument, double x, double y, double width) {
    boolean circle = argument.kind() == Argument.Kind.SOLUTION;
    List<String> lines = lines(argument, width);
    Rectangle2D bounds =
        new Rectangle2D.Double(x, y, width, circle ? width : (lines.size() + 1) * LINE + 10);
    nodes.add(new Node(argument, bounds, lines));
    return bounds;
  }

  private void link(boolean context, double... coordinates) {
    links.add(
        new Link(
            IntStream.range(0, coordinates.length / 2)
                .<Point2D>mapToObj(
                    i -> new Point2D.Double(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList(),
            context));
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int height() {
    return (int)
        (nodes.stream().mapToDouble(node -> node.bounds().getMaxY()).max().orElse(0)
            + DIAMOND
            + 10);
  }

  @Override
  public void paint(Graphics2D graphics, Palette palette) {
    for (Link link : links) {
      graphics.setColor(palette.text());
      graphics.setStroke(new BasicStroke(1.2f));
      Layers.draw(graphics, link.route(), link.context(), palette.background());
    }
    nodes.forEach(node -> paint(node, graphics, palette));
  }

  private static void paint(Node node, Graphics2D graphics, Palette palette) {
    Argument argument = node.argument();
    Rectangle2D r = node.bounds();
    Shape shape =
        switch (argument.kind()) {
          case GOAL -> r;
          case SOLUTION -> new Ellipse2D.Double(r.getX(), r.getY(), r.getWidth(), r.getHeight());
          case CONTEXT ->
              new RoundRectangle2D.Double(
                  r.getX(), r.getY(), r.getWidth(), r.getHeight(), 40, r.getHeight());
          case STRATEGY ->
              polygon(
                  r.getX() + 14,
                  r.getY(),
                  r.getMaxX(),
                  r.getY(),
                  r.getMaxX() - 14,
                  r.getMaxY(),
                  r.getX(),
                  r.getMaxY());
        };
    Color colour = argument.undeveloped() ? palette.amber() : palette.blue();
    graphics.setColor(palette.tint(colour, 0.08));
    graphics.fill(shape);
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(1.3f));
    graphics.draw(shape);
    if (argument.undeveloped()) {
      double x = r.getCenterX();
      double y = r.getMaxY();
      graphics.draw(polygon(x, y, x + 9, y + DIAMOND / 2, x, y + DIAMOND, x - 9, y + DIAMOND / 2));
    }
    graphics.setColor(palette.text());
    double y = r.getCenterY() - node.lines().size() * LINE / 2 + 3;
    Font bold = Fonts.BOLD.deriveFont(11f);
    Fonts.draw(
        graphics, bold, argument.id(), r.getCenterX() - Fonts.width(bold, argument.id()) / 2, y);
    for (String line : node.lines()) {
      y += LINE;
      Fonts.draw(graphics, TEXT, line, r.getCenterX() - Fonts.width(TEXT, line) / 2, y);
    }
  }

  private static Shape polygon(double... coordinates) {
    Path2D path = new Path2D.Double();
    path.moveTo(coordinates[0], coordinates[1]);
    for (int i = 2; i < coordinates.length; i += 2) {
      path.lineTo(coordinates[i], coordinates[i + 1]);
    }
    path.closePath();
    return path;
  }
}
