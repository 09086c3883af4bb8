package org.divcase.diagram.architecture;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Study;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;

/**
 * Where the boxes and arrows of an arranged diagram lie. A subsystem has no place of its own: it is
 * a row of its train. The study stands for a note beside the diagram.
 */
public final class Sheet {
  static final int SPACING = 16;
  private static final int COLUMN_SPACING = 60;

  private final Boxes inside;
  private final Map<Element, Rectangle> boxes = new LinkedHashMap<>();
  private final Map<Arrow, List<Point>> routes = new LinkedHashMap<>();

  /** An arrow, by its ends. */
  public record Arrow(Element source, Element target) {}

  public Sheet(Boxes inside) {
    this.inside = inside;
  }

  /** What has a box in the system's diagram, apart from its demands. */
  static List<Element> boxesOf(ProtectionSystem system) {
    List<Element> elements = new ArrayList<>(system.getTrains());
    elements.addAll(system.getVoters());
    elements.addAll(system.getFunctions());
    elements.addAll(system.getStudy().getProcesses());
    elements.add(system);
    return elements;
  }

  /** The arrows between those boxes. */
  static List<Arrow> arrowsOf(ProtectionSystem system) {
    List<Arrow> arrows = new ArrayList<>();
    List<VoterInput> inputs = new ArrayList<>(system.getTrains());
    inputs.addAll(system.getVoters());
    List<? extends VoterInput> last = feeding(system);
    for (VoterInput input : inputs) {
      Wiring.fedBy(input).forEach(voter -> arrows.add(new Arrow(input, voter)));
      if (last.contains(input)) {
        arrows.add(new Arrow(input, system));
      }
    }
    for (SafetyFunction function : system.getFunctions()) {
      function.getPerformedBy().forEach(input -> arrows.add(new Arrow(input, function)));
    }
    for (Train train : Wiring.software(system)) {
      Stream.ofNullable(train.getProcess())
          .forEach(process -> arrows.add(new Arrow(process, train)));
    }
    return arrows;
  }

  /**
   * What has an arrow to the system's box. In a plant, only an event that names nothing needs one.
   */
  public static List<? extends VoterInput> feeding(ProtectionSystem system) {
    if (!system.getFunctions().isEmpty()
        && system.getDemands().stream()
            .noneMatch(event -> event.getRequires().isEmpty() && event.getFrequency() != null)) {
      return List.of();
    }
    return system.getVoters().isEmpty() ? system.getTrains() : Wiring.topVoters(system);
  }

  public void put(Element element, Rectangle box) {
    boxes.put(element, new Rectangle(box));
  }

  /** Adds an arrow between two boxes, with any route or none. */
  public void put(Arrow arrow, List<Point> route) {
    routes.put(arrow, List.copyOf(route));
  }

  /** Whether the element has a box, or is a row of one. */
  public boolean has(Element element) {
    return boxes.containsKey(owner(element));
  }

  public Rectangle bounds(Element element) {
    if (element instanceof Subsystem row) {
      Train train = row.getTrain();
      return inside.row(train, boxes.get(train), train.getSubsystems().indexOf(row));
    }
    return new Rectangle(boxes.get(element));
  }

  public List<Point> route(Arrow arrow) {
    return routes.get(arrow);
  }

  List<Element> elements() {
    return List.copyOf(boxes.keySet());
  }

  List<Arrow> arrows() {
    return List.copyOf(routes.keySet());
  }

  /** The element whose box holds this one. */
  static Element owner(Element element) {
    return element instanceof Subsystem row ? row.getTrain() : element;
  }

  /** Places every box and routes every arrow afresh. */
  public void layOut() {
    new SheetLayout(this, SPACING, 48).run();
  }

  /** Puts boxes that have no place yet beside those that they belong with. */
  public void place(Collection<Element> homeless) {
    List<Element> placed = new ArrayList<>(boxes.keySet());
    placed.removeAll(homeless);
    for (Element element : homeless) {
      boxes.get(element).setLocation(home(element, placed));
      if (element instanceof Voter voter && !voter.getInputs().isEmpty()) {
        makeRoom(boxes.get(voter), placed);
      }
      placed.add(element);
    }
  }

  /** Moves the verdict, and all that stands with or beyond it, right of a voter that feeds it. */
  private void makeRoom(Rectangle voter, List<Element> placed) {
    for (Rectangle verdict :
        around(placed.stream().filter(ProtectionSystem.class::isInstance)).stream().toList()) {
      int shift = voter.x + voter.width + COLUMN_SPACING - verdict.x;
      List<Element> later =
          placed.stream()
              .filter(
                  other ->
                      !(other instanceof VoterInput) && boxes.get(other).x >= verdict.x - SPACING)
              .toList();
      if (shift > 0 && verdict.x + verdict.width > voter.x) {
        later.forEach(other -> boxes.get(other).x += shift);
      }
    }
  }

  private Point home(Element element, List<Element> placed) {
    if (element instanceof Voter voter) {
      Optional<Rectangle> inputs = around(voter.getInputs().stream().filter(placed::contains));
      if (inputs.isPresent()) {
        Rectangle all = inputs.get();
        return new Point(
            all.x + all.width + COLUMN_SPACING, all.y + (all.height - boxes.get(voter).height) / 2);
      }
    }
    if (element instanceof Study) {
      Optional<Rectangle> verdict =
          around(placed.stream().filter(ProtectionSystem.class::isInstance));
      if (verdict.isPresent()) {
        return below(verdict.get());
      }
    }
    Stream<Element> software =
        placed.stream()
            .filter(
                other ->
                    element instanceof Train copy
                        && other instanceof Train train
                        && Wiring.original(train) == Wiring.original(copy));
    return around(software)
        .or(() -> around(placed.stream().filter(other -> other.eClass() == element.eClass())))
        .or(() -> around(placed.stream()))
        .map(Sheet::below)
        .orElse(new Point(SPACING, SPACING));
  }

  private static Point below(Rectangle above) {
    return new Point(above.x, above.y + above.height + SPACING);
  }

  private Optional<Rectangle> around(Stream<? extends Element> elements) {
    return elements.map(this::bounds).reduce(Rectangle::union);
  }

  /** Moves boxes down until none covers another. The given ones give way to the others. */
  public void separate(Collection<Element> yielding) {
    List<Rectangle> settled = new ArrayList<>();
    List<Element> order = new ArrayList<>(boxes.keySet());
    order.sort(
        Comparator.<Element, Boolean>comparing(yielding::contains)
            .thenComparingInt(element -> boxes.get(element).y));
    for (Element element : order) {
      Rectangle box = boxes.get(element);
      settled.sort(Comparator.comparingInt(other -> other.y));
      for (Rectangle other : settled) {
        if (other.intersects(box)) {
          box.y = other.y + other.height + SPACING;
        }
      }
      settled.add(box);
    }
  }

  /** Drops the route of each arrow with one end on these boxes, which have moved together. */
  public void loosen(Collection<Element> moved) {
    routes.replaceAll(
        (arrow, route) ->
            moved.contains(arrow.source()) == moved.contains(owner(arrow.target()))
                ? route
                : List.of());
  }

  /**
   * Keeps each route that has only right angles and crosses no box, and replaces the others.
   *
   * @return the arrows for which no such route was found
   */
  public List<Arrow> mendRoutes() {
    Map<Arrow, List<Point>> sound = new LinkedHashMap<>();
    routes.forEach(
        (arrow, route) ->
            Routes.fitted(route, reach(arrow.source()), reach(arrow.target()), boxes.values())
                .ifPresent(fitted -> sound.put(arrow, fitted)));
    List<Arrow> blocked = new ArrayList<>();
    for (Arrow arrow : routes.keySet()) {
      if (!sound.containsKey(arrow)) {
        List<List<Point>> others =
            sound.entrySet().stream()
                .filter(other -> other.getKey().source() != arrow.source())
                .map(Map.Entry::getValue)
                .toList();
        Routes.find(reach(arrow.source()), reach(arrow.target()), boxes.values(), others)
            .ifPresentOrElse(found -> sound.put(arrow, found), () -> blocked.add(arrow));
      }
    }
    sound.forEach((arrow, route) -> put(arrow, toRow(arrow.target(), route)));
    return blocked;
  }

  /** An arrow reaches a subsystem at its train's border. */
  private Rectangle reach(Element element) {
    Rectangle own = bounds(element);
    Rectangle outer = boxes.get(owner(element));
    return new Rectangle(outer.x, own.y, outer.width, own.height);
  }

  private List<Point> toRow(Element target, List<Point> route) {
    Rectangle row = bounds(target);
    List<Point> longer = new ArrayList<>(route);
    Point end = longer.remove(longer.size() - 1);
    longer.add(new Point(Math.max(row.x, Math.min(row.x + row.width, end.x)), end.y));
    return longer;
  }
}
