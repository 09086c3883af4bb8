package org.divcase.sirius;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.architecture.Bendpoints;
import org.divcase.diagram.architecture.Boxes;
import org.divcase.diagram.architecture.Sheet;
import org.divcase.editing.LiveStudy;
import org.divcase.model.Studies;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** Sizes and places the boxes of one of Sirius's diagrams, and routes its arrows. */
public final class Arrangement {
  /** From a container's corner to the origin of what it holds. */
  private static final Point INSET = new Point(6, 6);

  /** Room for its longest line, so that an edit does not widen the box into its arrows. */
  private static final int TRAIN_WIDTH = 224;

  private static final Adapter TO_ARRANGE = new AdapterImpl();

  /** Where we last put each node, which tells our own moves from the user's. */
  private static final Map<EObject, Rectangle> PLACED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final EObject notation;
  private final Boxes inside;
  private final Sheet sheet;
  private final Map<Element, EObject> nodes = new LinkedHashMap<>();
  private final Map<EObject, Sheet.Arrow> edges = new LinkedHashMap<>();

  private Arrangement(EObject diagram, EObject notation, boolean keepWidths) {
    this.notation = notation;
    EObject target = Slot.TARGET.one(diagram).orElseThrow();
    inside = new Boxes(new DiagramLabels(Optional.of(LiveStudy.of(target).outcome())));
    sheet = new Sheet(inside);
    Map<Element, EObject> found = new HashMap<>();
    Optional<Study> study = Studies.enclosing(target, Study.class);
    for (EObject node : Notation.boxes(notation)) {
      ("Bounds".equals(Notation.mapping(node)) ? study : Notation.element(node))
          .ifPresent(element -> found.put(element, node));
    }
    for (Element element : study.map(Studies::elements).orElse(List.of())) {
      EObject node = found.get(element);
      if (node != null) {
        nodes.put(element, node);
        Rectangle box = Notation.bounds(node);
        Dimension size = size(element, node);
        if (element instanceof Study && keepWidths && isAboveVerdict(box, found, target)) {
          // It changes with most edits, and must not push the verdict and its arrows about.
          box.y += box.height - size.height;
        }
        box.setSize(Math.max(size.width, keepWidths ? box.width : 0), size.height);
        sheet.put(element, box);
      }
    }
    Slot.EDGES.all(notation).forEach(this::readEdge);
  }

  private static boolean isAboveVerdict(
      Rectangle note, Map<Element, EObject> nodes, EObject shown) {
    return note.height > 0
        && shown instanceof ProtectionSystem system
        && nodes.containsKey(system)
        && note.y + note.height <= Notation.bounds(nodes.get(system)).y;
  }

  /**
   * Lays a whole diagram out, as <i>Layout All</i> does. It does nothing to a table.
   *
   * <p>Call it in a write transaction, at any time after Sirius has created the representation. It
   * needs no editor. The first editor then opens the diagram as it is.
   *
   * @param dDiagram Sirius's {@code DDiagram}, not its descriptor
   */
  public static void arrange(EObject dDiagram) {
    Notation.of(dDiagram)
        .ifPresent(
            notation -> {
              Arrangement all = new Arrangement(dDiagram, notation, false);
              all.sheet.layOut();
              all.write();
              dDiagram
                  .eAdapters()
                  .removeIf(mark -> Sirius.as(Sirius.Unopened.class, mark).isPresent());
            });
  }

  /**
   * Keeps the user's arrangement, but fits each box to its text, finds room for new boxes, parts
   * those that overlap, and routes arrows round boxes. Doing it twice changes nothing more.
   *
   * @param touched the objects that this transaction has changed
   */
  static void tidy(EObject diagram, Set<EObject> touched) {
    if (diagram.eAdapters().remove(TO_ARRANGE)) {
      arrange(diagram);
    } else {
      Notation.of(diagram)
          .ifPresent(notation -> new Arrangement(diagram, notation, true).tidy(touched));
    }
  }

  /**
   * Has the diagram arranged when it is next tidied, and so after Sirius has snapped its boxes to
   * the grid. Nudging a box makes sure that this transaction tidies it.
   */
  static void arrangeOnCommit(EObject diagram) {
    Notation.of(diagram).stream()
        .flatMap(notation -> Notation.boxes(notation).stream())
        .findFirst()
        .ifPresent(
            node -> {
              Rectangle box = Notation.bounds(node);
              box.translate(1, 0);
              Notation.setBounds(node, box);
              diagram.eAdapters().add(TO_ARRANGE);
            });
  }

  private void tidy(Set<EObject> touched) {
    Set<Element> moved = new HashSet<>();
    Set<Object> waiting = takeOverNewViews();
    List<Element> homeless = new ArrayList<>();
    List<Element> yielding = new ArrayList<>();
    nodes.forEach(
        (element, node) -> {
          Rectangle saved = Notation.bounds(node);
          boolean unsized = saved.height < 0;
          if (touched.contains(Slot.BOUNDS.one(node).orElseThrow())
              && !saved.equals(PLACED.get(node))) {
            moved.add(element);
          }
          if (waiting.contains(node) || unsized && saved.x == 0 && saved.y == 0) {
            homeless.add(element);
          } else if (unsized || element instanceof Study) {
            yielding.add(element);
          }
        });
    if (homeless.stream().anyMatch(ProtectionSystem.class::isInstance)
        || 2 * homeless.size() > nodes.size()) {
      sheet.layOut();
    } else {
      sheet.place(homeless);
      sheet.separate(yielding);
      sheet.loosen(moved);
    }
    write();
  }

  /** The views that Sirius would place itself after this transaction, as a step of its own. */
  private Set<Object> takeOverNewViews() {
    Sirius.Layouts waiting = Sirius.api().layouts();
    Set<Object> views =
        new HashSet<>(waiting.getCreatedViewForLayoutAll().getOrDefault(notation, Set.of()));
    views.addAll(waiting.getCreatedViewForInitPositionLayout().getOrDefault(notation, Set.of()));
    waiting.removeLayoutViews(notation);
    return views;
  }

  private Dimension size(Element element, EObject node) {
    String label = Notation.label(node);
    if (!Notation.isContainer(node) && !(element instanceof Demand)) {
      return Boxes.sizeOf(label);
    }
    // A label may say more than the report does: that an edit was refused.
    Dimension size = inside.size(element);
    int wanted = element instanceof Demand ? Boxes.sizeOf(label).width : Boxes.titleWidth(label);
    wanted = Math.max(wanted, element instanceof Train ? TRAIN_WIDTH : 0);
    for (EObject row : Notation.rows(node)) {
      if ("Subsystem".equals(Notation.mapping(row))) {
        wanted = Math.max(wanted, Boxes.sizeOf(Notation.label(row)).width + 2 * INSET.x);
      }
    }
    return new Dimension(Math.max(size.width, wanted), size.height);
  }

  private void readEdge(EObject edge) {
    List<Element> ends = new ArrayList<>();
    for (Slot end : List.of(Slot.SOURCE, Slot.TARGET)) {
      end.one(edge).flatMap(Notation::element).filter(sheet::has).ifPresent(ends::add);
    }
    if (ends.size() == 2 && Notation.element(edge).isPresent()) {
      Sheet.Arrow arrow = new Sheet.Arrow(ends.get(0), ends.get(1));
      edges.put(edge, arrow);
      sheet.put(arrow, savedRoute(edge));
    }
  }

  private static List<Point> savedRoute(EObject edge) {
    return Notation.bendpoints(edge)
        .route(
            onDiagram(Slot.SOURCE.one(edge).orElseThrow()),
            onDiagram(Slot.TARGET.one(edge).orElseThrow()));
  }

  private static Rectangle onDiagram(EObject node) {
    Rectangle box = Notation.bounds(node);
    if (Notation.element(node).filter(Subsystem.class::isInstance).isPresent()) {
      Rectangle train = Notation.bounds(node.eContainer().eContainer());
      box.translate(train.x + INSET.x, train.y + INSET.y);
    }
    return box;
  }

  private void write() {
    List<Sheet.Arrow> blocked = sheet.mendRoutes();
    nodes.forEach(
        (element, node) -> {
          Rectangle box = sheet.bounds(element);
          Notation.setBounds(node, box);
          PLACED.put(node, box);
          for (EObject row : Notation.rows(node)) {
            Rectangle place = place(row, element, box);
            place.translate(-box.x - INSET.x, -box.y - INSET.y);
            Notation.setBounds(row, place);
          }
        });
    edges.forEach(
        (edge, arrow) -> {
          List<Point> route = sheet.route(arrow);
          if (!blocked.contains(arrow) && !route.equals(savedRoute(edge))) {
            Notation.setBendpoints(
                edge,
                Bendpoints.of(route, sheet.bounds(arrow.source()), sheet.bounds(arrow.target())));
          }
        });
  }

  private Rectangle place(EObject row, Element owner, Rectangle box) {
    return switch (Notation.mapping(row)) {
      case "Captions" -> inside.captions(owner, box);
      case "Values" -> inside.values(owner, box);
      default ->
          inside.row(
              owner,
              box,
              Notation.element(row).orElseThrow() instanceof Subsystem part
                  ? part.getTrain().getSubsystems().indexOf(part)
                  : 0);
    };
  }
}
