package org.divcase.diagram.architecture;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Routes for arrows among boxes that stay where they are, which ELK's layered layout cannot give. A
 * sound route has only right angles, runs from one box's border to another's, and crosses no box.
 */
final class Routes {
  /** Sirius rounds, and counts a box's shadow as part of it. */
  private static final int TOLERANCE = 3;

  private static final int CLEARANCE = 16;
  private static final int ARROW = 12;
  private static final int LANE = 8;
  private static final int BEND_COST = 30;
  private static final int CROSSING_COST = 120;
  private static final int SHARING_COST = 600;

  private final Collection<Rectangle> boxes;
  private final Collection<List<Point>> others;
  private List<Point> best = List.of();
  private long bestCost = Long.MAX_VALUE;

  private Routes(Collection<Rectangle> boxes, Collection<List<Point>> others) {
    this.boxes = boxes;
    this.others = others;
  }

  /** The route with its ends put on the two borders, if it is then sound. */
  static Optional<List<Point>> fitted(
      List<Point> route, Rectangle from, Rectangle to, Collection<Rectangle> boxes) {
    List<Point> points = new ArrayList<>();
    for (Point given : route) {
      Point next = new Point(given);
      if (!points.isEmpty()) {
        Point last = points.get(points.size() - 1);
        int across = Math.abs(next.x - last.x);
        int down = Math.abs(next.y - last.y);
        if (Math.min(across, down) > TOLERANCE) {
          return Optional.empty();
        }
        next.setLocation(across < down ? last.x : next.x, across < down ? next.y : last.y);
      }
      extend(points, next);
    }
    int last = points.size() - 1;
    boolean sound =
        last > 0
            && attach(points.get(0), points.get(1), from)
            && attach(points.get(last), points.get(last - 1), to)
            && isClear(points, boxes);
    return sound ? Optional.of(points) : Optional.empty();
  }

  /** Adds the point, leaving out those that are no corner. */
  private static void extend(List<Point> points, Point next) {
    int size = points.size();
    if (size > 1) {
      Point before = points.get(size - 2);
      if (before.x == next.x || before.y == next.y) {
        points.remove(size - 1);
      }
    }
    if (points.isEmpty() || !points.get(points.size() - 1).equals(next)) {
      points.add(next);
    }
  }

  /** Slides the end along its segment to the box's border, if the segment points at the box. */
  private static boolean attach(Point end, Point next, Rectangle box) {
    int right = box.x + box.width;
    int bottom = box.y + box.height;
    if (end.y == next.y) {
      end.x = next.x > right ? right : box.x;
      return end.y > box.y && end.y < bottom && (next.x > right || next.x < box.x);
    }
    end.y = next.y > bottom ? bottom : box.y;
    return end.x > box.x && end.x < right && (next.y > bottom || next.y < box.y);
  }

  private static boolean isClear(List<Point> route, Collection<Rectangle> boxes) {
    for (int i = 1; i < route.size(); i++) {
      Point a = route.get(i - 1);
      Point b = route.get(i);
      // A line along a border would seem to end there.
      int across = a.x == b.x ? TOLERANCE : 0;
      int down = TOLERANCE - across;
      for (Rectangle box : boxes) {
        if (Math.max(a.x, b.x) > box.x - across
            && Math.min(a.x, b.x) < box.x + box.width + across
            && Math.max(a.y, b.y) > box.y - down
            && Math.min(a.y, b.y) < box.y + box.height + down) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A short sound route with up to four bends, between the left or right sides of the two. It keeps
   * off the other routes where it can.
   */
  static Optional<List<Point>> find(
      Rectangle from, Rectangle to, Collection<Rectangle> boxes, Collection<List<Point>> others) {
    Routes search = new Routes(boxes, others);
    TreeSet<Integer> columns = new TreeSet<>();
    TreeSet<Integer> rows = new TreeSet<>();
    for (Rectangle box : boxes) {
      for (int gap = CLEARANCE; gap <= CLEARANCE + 4 * LANE; gap += LANE) {
        columns.addAll(List.of(box.x - gap, box.x + box.width + gap));
      }
      rows.addAll(List.of(box.y - LANE + 1, box.y - CLEARANCE, box.y + box.height + CLEARANCE));
    }
    for (Point start : ports(from, to, 1)) {
      for (Point end : ports(to, from, 4)) {
        if (start.y == end.y) {
          search.consider(from, to, List.of(start, end));
        }
        columns.add((start.x + end.x) / 2);
        for (int x : columns) {
          search.consider(
              from, to, List.of(start, new Point(x, start.y), new Point(x, end.y), end));
        }
        for (int gap = CLEARANCE; gap <= CLEARANCE + 2 * LANE; gap += LANE) {
          int out = start.x + (start.x == from.x ? -gap : gap);
          int in = end.x + (end.x == to.x ? -gap : gap);
          for (int y : rows) {
            search.consider(
                from,
                to,
                List.of(
                    start,
                    new Point(out, start.y),
                    new Point(out, y),
                    new Point(in, y),
                    new Point(in, end.y),
                    end));
          }
        }
      }
    }
    return Optional.of(search.best).filter(route -> !route.isEmpty());
  }

  /** Points on both sides: in the middle, some steps from it, and level with the other's middle. */
  private static List<Point> ports(Rectangle box, Rectangle other, int steps) {
    int middle = box.y + box.height / 2;
    int step = Math.min(12, box.height / 6);
    List<Integer> levels = new ArrayList<>(List.of(middle, other.y + other.height / 2));
    for (int i = 1; i <= steps; i++) {
      levels.addAll(List.of(middle - i * step, middle + i * step));
    }
    List<Point> ports = new ArrayList<>();
    for (int y : levels) {
      if (y >= box.y + step && y <= box.y + box.height - step) {
        ports.addAll(List.of(new Point(box.x + box.width, y), new Point(box.x, y)));
      }
    }
    return ports;
  }

  private void consider(Rectangle from, Rectangle to, List<Point> route) {
    Point start = route.get(0);
    Point end = route.get(route.size() - 1);
    long cost =
        (long) BEND_COST * route.size()
            + 2L * Math.abs(start.y - from.y - from.height / 2)
            + 3L * Math.abs(end.y - to.y - to.height / 2) / 2;
    // An arrow that leaves on the far side looks like one of the box's inputs.
    cost += (start.x == from.x) == (to.x > from.x) ? SHARING_COST : 0;
    for (int i = 1; i < route.size(); i++) {
      long length = Math.round(route.get(i).distance(route.get(i - 1)));
      boolean outer = i == 1 || i == route.size() - 1;
      cost += length + (length < (outer ? ARROW : LANE) ? 4 * BEND_COST : 0);
    }
    if (cost >= bestCost || !isClear(route, boxes)) {
      return;
    }
    for (List<Point> other : others) {
      cost += costOfMeeting(route, other);
    }
    if (cost < bestCost && fitted(route, from, to, boxes).filter(route::equals).isPresent()) {
      best = route;
      bestCost = cost;
    }
  }

  private static int costOfMeeting(List<Point> route, List<Point> other) {
    int cost = 0;
    for (int i = 1; i < route.size(); i++) {
      for (int j = 1; j < other.size(); j++) {
        Rectangle shared = strip(route, i).intersection(strip(other, j));
        if (!shared.isEmpty()) {
          boolean along = Math.max(shared.width, shared.height) > 2 * TOLERANCE;
          cost = Math.max(cost, along ? SHARING_COST : CROSSING_COST);
        }
      }
    }
    return cost;
  }

  private static Rectangle strip(List<Point> route, int segment) {
    Rectangle strip = new Rectangle(route.get(segment - 1));
    strip.add(route.get(segment));
    strip.grow(2, 2);
    return strip;
  }
}
