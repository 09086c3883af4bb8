package org.divcase.diagram.architecture;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.divcase.diagram.picture.Layers;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Study;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;

/** Lays a sheet out as its signals flow: demands, trains, voters, then the verdict. */
final class SheetLayout {
  private static final int MARGIN = 8;

  /** Left of a system that stands alone, for the trains and voters to come. */
  private static final int ROOM = 440;

  private final Sheet sheet;
  private final int gap;
  private final Layers layers;
  private final Map<Element, Integer> numbers = new LinkedHashMap<>();
  private final Map<Element, Integer> layerOf = new HashMap<>();

  /**
   * {@code gap} parts a train from its copies, which stand below it, and {@code spacing} the
   * layers.
   */
  SheetLayout(Sheet sheet, int gap, int spacing) {
    layers = new Layers(spacing);
    this.sheet = sheet;
    this.gap = gap;
  }

  void run() {
    layers.sharePorts();
    layers.straighten();
    addBoxes();
    List<Sheet.Arrow> arrows = new ArrayList<>(sheet.arrows());
    arrows.sort(
        Comparator.comparing((Sheet.Arrow arrow) -> numbers.get(arrow.source()))
            .thenComparing(arrow -> numbers.get(Sheet.owner(arrow.target()))));
    List<Integer> links = arrows.stream().map(arrow -> link(arrow, arrows)).toList();
    numbers.forEach(
        (element, number) -> {
          if (element instanceof Voter
              || element instanceof SafetyFunction
              || element instanceof ProtectionSystem) {
            layers.freePorts(number);
          }
        });
    layers.insistOnOrder();
    layers.arrange();
    numbers.forEach(
        (element, number) -> {
          Rectangle2D placed = layers.bounds(number);
          Rectangle box = sheet.bounds(element);
          box.translate((int) placed.getX(), (int) placed.getY());
          box.translate(
              element instanceof ProtectionSystem && numbers.size() == 1 ? ROOM : MARGIN, MARGIN);
          sheet.put(element, box);
        });
    all(Study.class).forEach(this::placeNote);
    for (int i = 0; i < arrows.size(); i++) {
      Sheet.Arrow arrow = arrows.get(i);
      List<Point2D> route =
          arrow.source() instanceof Demand
                  || isBackwards(arrow)
                  || arrow.target() instanceof Voter voter && voter.getInputs().size() > 2
              ? layers.exactRoute(links.get(i))
              : layers.route(links.get(i));
      if (isBackwards(arrow)) {
        Collections.reverse(route);
      }
      sheet.put(
          arrow,
          route.stream()
              .map(
                  at ->
                      new Point(
                          (int) Math.rint(at.getX()) + MARGIN, (int) Math.rint(at.getY()) + MARGIN))
              .toList());
    }
  }

  /** Processes stand on the left, but beside the verdict where only demands need that room. */
  private void addBoxes() {
    List<Train> trains = all(Train.class);
    List<DevelopmentProcess> processes = new ArrayList<>(all(DevelopmentProcess.class));
    processes.sort(
        Comparator.comparingLong(
            process -> trains.stream().takeWhile(train -> train.getProcess() != process).count()));
    int side =
        all(Voter.class).isEmpty()
                && all(SafetyFunction.class).isEmpty()
                && !all(Demand.class).isEmpty()
            ? 3
            : 0;
    int above = (processes.size() + 1) / 2;
    add(side, processes.subList(0, above));
    // Where arrows show what events require, those stand beside their functions.
    boolean required =
        sheet.arrows().stream()
            .anyMatch(
                arrow ->
                    arrow.source() instanceof Demand && arrow.target() instanceof SafetyFunction);
    add(required ? 4 : 0, all(Demand.class));
    for (Train original : trains.stream().map(Wiring::original).distinct().toList()) {
      stack(1, trains.stream().filter(train -> Wiring.original(train) == original).toList());
    }
    all(ProtectionSystem.class).forEach(system -> add(2, Wiring.inFlowOrder(system)));
    add(2, all(Voter.class));
    add(3, all(SafetyFunction.class));
    add(3, all(ProtectionSystem.class));
    add(side, processes.subList(above, processes.size()));
  }

  /** Above or below the verdict if that has its column to itself, and else right of everything. */
  private void placeNote(Study note) {
    Rectangle box = sheet.bounds(note);
    Rectangle rest =
        numbers.keySet().stream()
            .map(sheet::bounds)
            .reduce(Rectangle::union)
            .orElse(new Rectangle(0, Sheet.SPACING, 0, 0));
    box.setLocation(rest.x + rest.width + 2 * Sheet.SPACING, rest.y);
    for (ProtectionSystem system : all(ProtectionSystem.class)) {
      Rectangle verdict = sheet.bounds(system);
      int above = verdict.y - Sheet.SPACING - box.height;
      if (Collections.frequency(layerOf.values(), 3) == 1) {
        box.setLocation(
            verdict.x, above >= rest.y ? above : verdict.y + verdict.height + Sheet.SPACING);
      } else {
        box.y = verdict.y;
      }
    }
    sheet.put(note, box);
  }

  private <T extends Element> List<T> all(Class<T> type) {
    return sheet.elements().stream().filter(type::isInstance).map(type::cast).toList();
  }

  private void add(int layer, List<? extends Element> elements) {
    elements.stream()
        .filter(element -> sheet.has(element) && !numbers.containsKey(element))
        .forEach(element -> stack(layer, List.of(element)));
  }

  /** Boxes that stay together. Those of one kind in a column are equally wide. */
  private void stack(int layer, List<? extends Element> elements) {
    Element first = elements.get(0);
    int width =
        sheet.elements().stream()
            .filter(other -> layer == 2 ? other == first : other.eClass() == first.eClass())
            .mapToInt(other -> sheet.bounds(other).width)
            .max()
            .orElseThrow();
    int y = 0;
    for (Element element : elements) {
      sheet.put(element, new Rectangle(0, y, width, sheet.bounds(element).height));
      y += sheet.bounds(element).height + gap;
      layerOf.put(element, layer);
    }
    int number = layers.box(layer, width, y - gap);
    elements.forEach(element -> numbers.put(element, number));
  }

  private boolean isBackwards(Sheet.Arrow arrow) {
    return layerOf.get(arrow.source()) > layerOf.get(Sheet.owner(arrow.target()));
  }

  /** The arrows of a box leave it together, and each arrives at a point of its own. */
  private int link(Sheet.Arrow arrow, List<Sheet.Arrow> arrows) {
    Rectangle from = sheet.bounds(arrow.source());
    Rectangle to = sheet.bounds(arrow.target());
    List<Sheet.Arrow> arriving =
        arrows.stream().filter(other -> other.target() == arrow.target()).toList();
    int out = from.y + from.height / 2;
    int in = to.y + to.height * (arriving.indexOf(arrow) + 1) / (arriving.size() + 1);
    if (arrow.target() instanceof Train) {
      in = to.y + (int) Math.min(Cards.HEADER, to.height) / 2;
    }
    int source = numbers.get(arrow.source());
    int target = numbers.get(Sheet.owner(arrow.target()));
    boolean backwards = isBackwards(arrow);
    int link = backwards ? layers.link(target, source) : layers.link(source, target);
    layers.leaveAt(link, backwards ? to.width : from.width, backwards ? in : out);
    layers.arriveAt(link, 0, backwards ? out : in);
    return link;
  }
}
