package org.divcase.diagram.architecture;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A route as GMF's notation writes it. An anchor is a point of a box, in shares of its width and
 * height. Each point of the route is given from the source's anchor, and again from the target's.
 */
public record Bendpoints(String sourceAnchor, String targetAnchor, String points) {
  private static final int MOST_POINTS = 100;
  private static final String SHARE = "(\\d(?:\\.\\d{1,20})?(?:E-\\d{1,2})?)";
  private static final Pattern ANCHOR = Pattern.compile("\\(" + SHARE + "," + SHARE + "\\)");
  private static final Pattern POINT =
      Pattern.compile("\\[(-?\\d{1,6}), ?(-?\\d{1,6}), ?(-?\\d{1,6}), ?(-?\\d{1,6})]");

  /** For a route between these boxes, anchored at its ends. */
  public static Bendpoints of(List<Point> route, Rectangle source, Rectangle target) {
    Point start = route.get(0);
    Point end = route.get(route.size() - 1);
    return new Bendpoints(
        anchor(start, source),
        anchor(end, target),
        route.stream()
            .map(at -> List.of(at.x - start.x, at.y - start.y, at.x - end.x, at.y - end.y))
            .map(List::toString)
            .collect(Collectors.joining("$")));
  }

  /** The route between these boxes; empty if the text is not understood. */
  public List<Point> route(Rectangle source, Rectangle target) {
    Point2D from = anchored(sourceAnchor, source);
    Point2D to = anchored(targetAnchor, target);
    String[] parts = points.split("\\$", MOST_POINTS);
    List<Point> route = new ArrayList<>();
    for (String part : parts) {
      Matcher offsets = POINT.matcher(part.strip());
      if (!offsets.matches()) {
        return List.of();
      }
      double weight = route.size() / Math.max(1.0, parts.length - 1);
      Point point = new Point();
      point.setLocation(
          (1 - weight) * (from.getX() + Integer.parseInt(offsets.group(1)))
              + weight * (to.getX() + Integer.parseInt(offsets.group(3))),
          (1 - weight) * (from.getY() + Integer.parseInt(offsets.group(2)))
              + weight * (to.getY() + Integer.parseInt(offsets.group(4))));
      route.add(point);
    }
    return route;
  }

  private static String anchor(Point point, Rectangle box) {
    return "("
        + (point.x - box.x) / box.getWidth()
        + ","
        + (point.y - box.y) / box.getHeight()
        + ")";
  }

  /** No anchor stands for the middle. */
  private static Point2D anchored(String anchor, Rectangle box) {
    Matcher shares = ANCHOR.matcher(anchor);
    return shares.lookingAt()
        ? new Point2D.Double(
            box.x + box.width * Double.parseDouble(shares.group(1)),
            box.y + box.height * Double.parseDouble(shares.group(2)))
        : new Point2D.Double(box.getCenterX(), box.getCenterY());
  }
}
