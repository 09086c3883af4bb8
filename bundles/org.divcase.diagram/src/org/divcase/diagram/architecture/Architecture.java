package org.divcase.diagram.architecture;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.picture.Layers;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.model.Wiring;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.eclipse.emf.ecore.EObject;

/**
 * One system laid out as its signals flow, from left to right: demands, trains, voters, then the
 * verdict.
 */
public final class Architecture implements Picture {
  private final ProtectionSystem system;
  private final List<Card> boxes = new ArrayList<>();
  private final Map<EObject, Card> cards = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Dimension size;

  private final DiagramLabels labels;
  private final Layers layers;
  private final List<List<Card>> stacks = new ArrayList<>();
  private final Map<Element, Integer> numbers = new HashMap<>();
  private final Map<Integer, List<Element>> ends = new LinkedHashMap<>();

  /**
   * An arrow from a train or voter to what it feeds, from a process to a train, or from a demand.
   */
  record Link(Element source, Element target, List<Point2D> route) {}

  /** Lays the system out. {@code focus} is the index of a demand that must be shown. */
  public Architecture(ProtectionSystem system, Optional<Outcome> current, int focus) {
    this.system = system;
    labels = new DiagramLabels(current);
    layers = new Layers(system.getDemands().isEmpty() ? 44 : isNested() ? 56 : 84);
    addBoxes(focus);
    addLinks();
    size = layers.arrange();
    for (int i = 0; i < stacks.size(); i++) {
      for (Card card : stacks.get(i)) {
        Card placed = card.moved(layers.bounds(i).getX(), layers.bounds(i).getY());
        boxes.add(placed);
        cards.remove(placed.element());
        cards.put(placed.element(), placed);
        placed.parts().forEach(part -> cards.put(part.element(), part));
      }
    }
    ends.forEach((link, pair) -> links.add(link(pair.get(0), pair.get(1), layers.route(link))));
  }

  private boolean isNested() {
    return !system.getVoters().isEmpty();
  }

  /** Processes stand beside the verdict, but on the left where voters need that room. */
  private void addBoxes(int focus) {
    Cards maker = new Cards(labels);
    List<Card> processes = processesInOrder(system).stream().map(maker::process).toList();
    add(0, List.of(maker.demands(system, focus)));
    int above = isNested() ? processes.size() : (processes.size() + 1) / 2;
    for (Train train : Wiring.software(system)) {
      List<Card> stack = new ArrayList<>(List.of(maker.train(train)));
      for (Train copy : Wiring.copies(train)) {
        Rectangle2D last = stack.get(stack.size() - 1).bounds();
        stack.add(maker.copy(copy, last.getWidth()).moved(0, last.getMaxY() + 2));
      }
      add(1, stack);
    }
    processes.subList(0, above).forEach(process -> add(isNested() ? 0 : 3, List.of(process)));
    Wiring.inFlowOrder(system).forEach(voter -> add(2, List.of(maker.gate(voter))));
    add(3, List.of(maker.system(system)));
    processes.subList(above, processes.size()).forEach(process -> add(3, List.of(process)));
  }

  private void add(int layer, List<Card> stack) {
    Rectangle2D last = stack.get(stack.size() - 1).bounds();
    int number = layers.box(layer, last.getWidth(), last.getMaxY());
    stack.forEach(card -> numbers.put(card.element(), number));
    stacks.add(stack);
  }

  private void addLinks() {
    for (Train train : system.getTrains()) {
      Stream.<Element>concat(
              isNested() ? Wiring.fedBy(train).stream() : Stream.of(system),
              Stream.ofNullable(train.getProcess())
                  .filter(process -> Wiring.original(train) == train))
          .filter(numbers::containsKey)
          .sorted(Comparator.comparing(numbers::get))
          .forEach(other -> addLink(train, other));
    }
    for (Voter voter : Wiring.inFlowOrder(system)) {
      List<Voter> fed = Wiring.fedBy(voter);
      for (Element other : fed.isEmpty() ? List.of(system) : fed) {
        ends.put(layers.link(numbers.get(voter), numbers.get(other)), List.of(voter, other));
      }
    }
    if (isNested()) {
      layers.straighten();
    }
  }

  /** In a stack, each train's link leaves from its own card. */
  private void addLink(Train train, Element other) {
    boolean fromLeft = other instanceof DevelopmentProcess && isNested();
    int link =
        fromLeft
            ? layers.link(numbers.get(other), numbers.get(train))
            : layers.link(numbers.get(train), numbers.get(other));
    ends.put(link, fromLeft ? List.of(other, train) : List.of(train, other));
    List<Card> stack = stacks.get(numbers.get(train));
    if (stack.size() > 1) {
      Rectangle2D own =
          stack.stream().filter(card -> card.element() == train).findFirst().orElseThrow().bounds();
      double y = other instanceof DevelopmentProcess ? Cards.HEADER / 2 : own.getMaxY() - 12;
      if (fromLeft) {
        layers.arriveAt(link, 0, y);
      } else {
        layers.leaveAt(link, own.getWidth(), y);
      }
    }
  }

  private static Link link(Element first, Element second, List<Point2D> route) {
    if (second instanceof DevelopmentProcess) {
      Collections.reverse(route);
      return new Link(second, first, route);
    }
    return new Link(first, second, route);
  }

  /** Those of its trains, then those that no train uses yet. */
  private static List<DevelopmentProcess> processesInOrder(ProtectionSystem system) {
    return Stream.concat(
            system.getTrains().stream().map(Train::getProcess),
            system.getStudy().getProcesses().stream())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  @Override
  public int width() {
    return size.width;
  }

  @Override
  public int height() {
    return size.height;
  }

  @Override
  public void paint(Graphics2D graphics, Palette palette) {
    paint(graphics, palette, Optional.empty());
  }

  /** With an element marked, and what it needs or is needed by highlighted. */
  public void paint(Graphics2D graphics, Palette palette, Optional<EObject> selected) {
    new ArchitecturePainter(system, labels, graphics, palette, selected).paint(boxes, links);
  }

  /** The cards that can be selected, in reading order. */
  public List<Card> cards() {
    return List.copyOf(cards.values());
  }

  /** The element's card; for the system, that of its verdict. */
  public Optional<Card> card(EObject element) {
    return Optional.ofNullable(cards.get(element));
  }

  /** The innermost card at the point. */
  public Optional<Card> at(Point2D point) {
    return cards.values().stream()
        .filter(card -> card.bounds().contains(point))
        .reduce((outer, inner) -> inner);
  }
}
