package org.divcase.sirius;

import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.divcase.diagram.architecture.Bendpoints;
import org.divcase.model.study.Element;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * GMF's notation, in which Sirius keeps a diagram's geometry. A view is a node or an edge of it.
 */
final class Notation {
  private Notation() {}

  /** The notation of one of Sirius's diagrams, if that shows a study. */
  static Optional<EObject> of(EObject diagram) {
    return Slot.ENTRIES.all(diagram).stream()
        .filter(entry -> Slot.TARGET.one(diagram).filter(Element.class::isInstance).isPresent())
        .filter(entry -> Slot.SOURCE.get(entry).equals(Optional.of("GMF_DIAGRAMS")))
        .flatMap(entry -> Slot.DATA.one(entry).stream())
        .findFirst();
  }

  /** Sirius's own object for the view, which has its label and mapping. A note has none. */
  private static Optional<EObject> part(EObject view) {
    return Slot.ELEMENT.in(view).filter(view::eIsSet).flatMap(set -> Slot.ELEMENT.one(view));
  }

  /** What the view shows of the study. */
  static Optional<Element> element(EObject view) {
    return part(view)
        .flatMap(Slot.TARGET::one)
        .filter(target -> target instanceof Element element && element.eResource() != null)
        .map(Element.class::cast);
  }

  static String label(EObject view) {
    return part(view).flatMap(Slot.NAME::get).map(String::valueOf).orElse("");
  }

  static String mapping(EObject view) {
    return part(view)
        .flatMap(Slot.MAPPING::one)
        .flatMap(Slot.NAME::get)
        .map(String::valueOf)
        .orElse("");
  }

  static boolean isContainer(EObject view) {
    return part(view).flatMap(part -> Sirius.as(Sirius.Container.class, part)).isPresent();
  }

  /** The boxes of the diagram, or of a container's compartment. */
  static List<EObject> boxes(EObject parent) {
    return Slot.CHILDREN.all(parent).stream()
        .filter(node -> element(node).isPresent())
        .filter(node -> Slot.BOUNDS.one(node).flatMap(Slot.WIDTH::get).isPresent())
        .toList();
  }

  static List<EObject> rows(EObject container) {
    return Slot.CHILDREN.all(container).stream()
        .flatMap(compartment -> boxes(compartment).stream())
        .toList();
  }

  static Rectangle bounds(EObject node) {
    EObject bounds = Slot.BOUNDS.one(node).orElseThrow();
    return new Rectangle(
        number(bounds, Slot.X),
        number(bounds, Slot.Y),
        number(bounds, Slot.WIDTH),
        number(bounds, Slot.HEIGHT));
  }

  private static int number(EObject bounds, Slot slot) {
    return (Integer) slot.get(bounds).orElse(0);
  }

  static void setBounds(EObject node, Rectangle box) {
    EObject bounds = Slot.BOUNDS.one(node).orElseThrow();
    Slot.X.set(bounds, box.x);
    Slot.Y.set(bounds, box.y);
    Slot.WIDTH.set(bounds, box.width);
    Slot.HEIGHT.set(bounds, box.height);
  }

  static Bendpoints bendpoints(EObject edge) {
    EObject bends = Slot.BENDS.one(edge).orElseThrow();
    return new Bendpoints(
        anchor(edge, Slot.SOURCE_ANCHOR),
        anchor(edge, Slot.TARGET_ANCHOR),
        Objects.requireNonNullElse(
            EcoreUtil.convertToString(pointsType(bends), Slot.POINTS.get(bends).orElse(null)), ""));
  }

  static void setBendpoints(EObject edge, Bendpoints route) {
    EObject bends = Slot.BENDS.one(edge).orElseThrow();
    setAnchor(edge, Slot.SOURCE_ANCHOR, route.sourceAnchor());
    setAnchor(edge, Slot.TARGET_ANCHOR, route.targetAnchor());
    Slot.POINTS.set(bends, EcoreUtil.createFromString(pointsType(bends), route.points()));
  }

  private static EDataType pointsType(EObject bends) {
    return (EDataType) Slot.POINTS.in(bends).orElseThrow().getEType();
  }

  private static String anchor(EObject edge, Slot end) {
    return end.one(edge).flatMap(Slot.ID::get).map(String::valueOf).orElse("");
  }

  private static void setAnchor(EObject edge, Slot end, String id) {
    end.set(edge, end.one(edge).orElseGet(() -> Sirius.api().notation().createIdentityAnchor()));
    Slot.ID.set(end.one(edge).orElseThrow(), id);
  }
}
