package org.divcase.diagram.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places boxes in layers with ELK, keeping their order, and routes the links between them. */
public final class Layers {
  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  /** Beyond this, ELK's straightening takes minutes, or overflows the stack. */
  private static final int MOST_CROSSINGS = 1000;

  /** ELK tells the columns by where the boxes stand at first, so this is wider than any. */
  private static final double APART = 1e6;

  private final ElkNode graph = ElkGraphUtil.createGraph();
  private final List<ElkNode> boxes = new ArrayList<>();
  private final Map<Integer, List<ElkNode>> layers = new TreeMap<>();
  private final List<ElkEdge> links = new ArrayList<>();
  private boolean sharesPorts;

  /** Layers run from left to right, this far apart. */
  public Layers(double spacing) {
    graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(CoreOptions.PADDING, new ElkPadding(12));
    graph.setProperty(CoreOptions.SPACING_NODE_NODE, Math.min(14, spacing / 2 - 1));
    graph.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, spacing);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
    graph.setProperty(
        LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, true);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
  }

  /** Adds a box and gives its number. */
  public int box(int layer, double width, double height) {
    ElkNode node = ElkGraphUtil.createNode(graph);
    node.setDimensions(width, height);
    layers.computeIfAbsent(layer, first -> new ArrayList<>()).add(node);
    node.setProperty(CoreOptions.ALIGNMENT, Alignment.LEFT);
    boxes.add(node);
    return boxes.size() - 1;
  }

  /** Links a box to one in a later layer, and gives the link's number. */
  public int link(int from, int to) {
    links.add(ElkGraphUtil.createSimpleEdge(boxes.get(from), boxes.get(to)));
    return links.size() - 1;
  }

  /** Has the link leave its box at this point of the box. All links of that box need one. */
  public void leaveAt(int link, double x, double y) {
    links.get(link).getSources().set(0, port(links.get(link).getSources().get(0), x, y));
  }

  /** The same for where it arrives. */
  public void arriveAt(int link, double x, double y) {
    links.get(link).getTargets().set(0, port(links.get(link).getTargets().get(0), x, y));
  }

  /**
   * Lines boxes up so that as many links as possible are straight, in place of centring each layer.
   */
  public void straighten() {
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
  }

  /** Has links that leave a box at one point run together for as long as they can. */
  public void sharePorts() {
    sharesPorts = true;
  }

  /** Keeps each port of the box on its side, but lets ELK choose where on it. */
  public void freePorts(int box) {
    boxes.get(box).setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_SIDE);
  }

  /** Keeps the boxes of a layer in the order in which they were added, even if links then cross. */
  public void insistOnOrder() {
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_FORCE_NODE_MODEL_ORDER, false);
    graph.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, true);
    graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NONE);
    for (int i = 0; i < boxes.size(); i++) {
      boxes.get(i).setProperty(LayeredOptions.POSITION, new KVector(0, i));
    }
  }

  private ElkPort port(ElkConnectableShape box, double x, double y) {
    for (ElkPort port : ((ElkNode) box).getPorts()) {
      if (sharesPorts && x > 0 && Point2D.distance(port.getX(), port.getY(), x, y) < 0.5) {
        return port;
      }
    }
    ElkPort port = ElkGraphUtil.createPort((ElkNode) box);
    port.setLocation(x, y);
    port.setProperty(CoreOptions.PORT_SIDE, x == 0 ? PortSide.WEST : PortSide.EAST);
    box.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
    return port;
  }

  /** Lays everything out, and gives the size of the whole. */
  public Dimension arrange() {
    if (assignColumns() > MOST_CROSSINGS) {
      graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    return new Dimension((int) Math.ceil(graph.getWidth()), (int) Math.ceil(graph.getHeight()));
  }

  /**
   * Gives each layer one column, or more where its boxes are linked, having been added as they
   * flow. ELK's own partitions would do that, but give another picture on each run.
   *
   * @return how many columns all links cross together
   */
  private int assignColumns() {
    Map<ElkNode, Integer> columns = new HashMap<>();
    int crossings = 0;
    int next = 0;
    for (List<ElkNode> layer : layers.values()) {
      int first = next;
      for (ElkNode box : layer) {
        List<Integer> before = new ArrayList<>();
        ElkGraphUtil.allIncomingEdges(box)
            .forEach(
                link -> before.add(columns.getOrDefault(ElkGraphUtil.getSourceNode(link), -1)));
        int own = 1 + before.stream().reduce(first - 1, Math::max);
        columns.put(box, own);
        box.setX(own * APART);
        next = Math.max(next, own + 1);
        crossings += before.stream().mapToInt(other -> own - other).sum();
      }
    }
    return crossings;
  }

  public Rectangle2D bounds(int box) {
    ElkNode node = boxes.get(box);
    return new Rectangle2D.Double(
        Math.rint(node.getX()), Math.rint(node.getY()), node.getWidth(), node.getHeight());
  }

  public List<Point2D> exactRoute(int link) {
    ElkEdgeSection section = links.get(link).getSections().get(0);
    List<Point2D> points =
        new ArrayList<>(List.of(new Point2D.Double(section.getStartX(), section.getStartY())));
    section
        .getBendPoints()
        .forEach(bend -> points.add(new Point2D.Double(bend.getX(), bend.getY())));
    points.add(new Point2D.Double(section.getEndX(), section.getEndY()));
    return points;
  }

  public List<Point2D> route(int link) {
    List<Point2D> points = exactRoute(link);
    Point2D start = points.get(0);
    Point2D end = points.get(points.size() - 1);
    // A step of a few pixels looks like a mistake.
    return new ArrayList<>(
        points.size() <= 4
                && Math.abs(start.getY() - end.getY()) < 12
                && end.getX() - start.getX() < 120
            ? List.of(start, new Point2D.Double(end.getX(), start.getY()))
            : points);
  }

  public static Path2D path(List<Point2D> route) {
    Path2D path = new Path2D.Double();
    path.moveTo(route.get(0).getX(), route.get(0).getY());
    route.forEach(point -> path.lineTo(point.getX(), point.getY()));
    return path;
  }

  /** Draws a route with the present colour and stroke, and an arrowhead at its end. */
  public static void draw(
      Graphics2D graphics, List<Point2D> route, boolean hollow, Color background) {
    graphics.draw(path(route));
    Point2D tip = route.get(route.size() - 1);
    Point2D before = route.get(route.size() - 2);
    AffineTransform turn = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
    turn.rotate(tip.getX() - before.getX(), tip.getY() - before.getY());
    Shape head =
        turn.createTransformedShape(new Polygon(new int[] {-1, -9, -9}, new int[] {0, 4, -4}, 3));
    Color line = graphics.getColor();
    graphics.setColor(hollow ? background : line);
    graphics.fill(head);
    graphics.setColor(line);
    graphics.setStroke(new BasicStroke(1));
    graphics.draw(head);
  }
}
