package org.divcase.diagram.picture;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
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
import org.divcase.analysis.Verdict;
import org.divcase.diagram.DiagramLabels;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EObject;

/** One system laid out from left to right: demands, trains, then the voter and the processes. */
public final class Architecture implements Picture {
  private final ProtectionSystem system;
  private final Optional<Verdict.Status> status;
  private final List<Card> boxes = new ArrayList<>();
  private final Map<EObject, Card> cards = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Dimension size;

  /** An arrow from a train to the voter, or from a process to a train. */
  record Link(Element source, Element target, List<Point2D> route) {}

  /** Lays the system out. {@code focus} is the index of a demand that must be shown. */
  public Architecture(ProtectionSystem system, Optional<Outcome> current, int focus) {
    this.system = system;
    DiagramLabels labels = new DiagramLabels(current);
    status = labels.status(system);
    Cards maker = new Cards(labels);
    List<Card> loose = new ArrayList<>(List.of(maker.demands(system, focus)));
    system.getTrains().forEach(train -> loose.add(maker.train(train)));
    List<DevelopmentProcess> processes = processesInOrder(system);
    processes.forEach(process -> loose.add(maker.process(process)));
    int voter = 1 + system.getTrains().size() + (processes.size() + 1) / 2;
    loose.add(voter, maker.voter(system));

    Layers layers = new Layers(system.getDemands().isEmpty() ? 44 : 84);
    Map<Element, Integer> numbers = new HashMap<>();
    for (Card card : loose) {
      int layer = card.kind() == Card.Kind.DEMANDS ? 0 : card.kind() == Card.Kind.TRAIN ? 1 : 2;
      numbers.put(
          card.element(), layers.box(layer, card.bounds().getWidth(), card.bounds().getHeight()));
    }
    Map<Integer, List<Element>> ends = new LinkedHashMap<>();
    for (Train train : system.getTrains()) {
      Stream.of(system, train.getProcess())
          .filter(numbers::containsKey)
          .sorted(Comparator.comparing(numbers::get))
          .forEach(
              other ->
                  ends.put(
                      layers.link(numbers.get(train), numbers.get(other)), List.of(train, other)));
    }
    size = layers.arrange();
    for (int i = 0; i < loose.size(); i++) {
      Card placed = loose.get(i).moved(layers.bounds(i).getX(), layers.bounds(i).getY());
      boxes.add(placed);
      cards.remove(placed.element());
      cards.put(placed.element(), placed);
      placed.parts().forEach(part -> cards.put(part.element(), part));
    }
    ends.forEach((link, pair) -> links.add(link(pair.get(0), pair.get(1), layers.route(link))));
  }

  private static Link link(Element train, Element other, List<Point2D> route) {
    if (other instanceof DevelopmentProcess) {
      Collections.reverse(route);
      return new Link(other, train, route);
    }
    return new Link(train, other, route);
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
    new ArchitecturePainter(this, graphics, palette, selected).paint();
  }

  /** The cards that can be selected, in reading order. */
  public List<Card> cards() {
    return List.copyOf(cards.values());
  }

  /** The element's card; for the system, the voter. */
  public Optional<Card> card(EObject element) {
    return Optional.ofNullable(cards.get(element));
  }

  /** The innermost card at the point. */
  public Optional<Card> at(Point2D point) {
    return cards.values().stream()
        .filter(card -> card.bounds().contains(point))
        .reduce((outer, inner) -> inner);
  }

  ProtectionSystem system() {
    return system;
  }

  Optional<Verdict.Status> status() {
    return status;
  }

  List<Card> boxes() {
    return boxes;
  }

  List<Link> links() {
    return links;
  }
}
