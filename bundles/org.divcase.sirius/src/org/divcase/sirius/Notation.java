package org.divcase.sirius;

import static org.divcase.sirius.Reflection.all;
import static org.divcase.sirius.Reflection.get;
import static org.divcase.sirius.Reflection.set;

import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.divcase.diagram.architecture.Bendpoints;
import org.divcase.model.study.Element;
import org.eclipse.emf.ecore.EClass;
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
    return get(diagram, "target") instanceof Element
        ? all(diagram, "ownedAnnotationEntries").stream()
            .filter(entry -> "GMF_DIAGRAMS".equals(get(entry, "source")))
            .flatMap(entry -> all(entry, "data").stream())
            .findFirst()
        : Optional.empty();
  }

  /** Sirius's own object for the view, which has its label and mapping. A note has none. */
  private static Optional<EObject> part(EObject view) {
    return view.eIsSet(view.eClass().getEStructuralFeature("element"))
        ? all(view, "element").stream().findFirst()
        : Optional.empty();
  }

  /** What the view shows of the study. */
  static Optional<Element> element(EObject view) {
    return part(view)
        .map(part -> get(part, "target"))
        .filter(target -> target instanceof Element element && element.eResource() != null)
        .map(Element.class::cast);
  }

  static String label(EObject view) {
    return part(view).map(part -> get(part, "name")).map(String::valueOf).orElse("");
  }

  static String mapping(EObject view) {
    return part(view).stream()
        .flatMap(part -> all(part, "actualMapping").stream())
        .map(mapping -> String.valueOf(get(mapping, "name")))
        .findFirst()
        .orElse("");
  }

  static boolean isContainer(EObject view) {
    return part(view).filter(part -> "DNodeContainer".equals(part.eClass().getName())).isPresent();
  }

  /** The boxes of the diagram, or of a container's compartment. */
  static List<EObject> boxes(EObject parent) {
    return all(parent, "children").stream()
        .filter(node -> element(node).isPresent())
        .filter(
            node -> get(node, "layoutConstraint") instanceof EObject at && get(at, "width") != null)
        .toList();
  }

  static List<EObject> rows(EObject container) {
    return all(container, "children").stream()
        .flatMap(compartment -> boxes(compartment).stream())
        .toList();
  }

  static Rectangle bounds(EObject node) {
    EObject bounds = all(node, "layoutConstraint").get(0);
    return new Rectangle(
        number(bounds, "x"),
        number(bounds, "y"),
        number(bounds, "width"),
        number(bounds, "height"));
  }

  private static int number(EObject bounds, String name) {
    return get(bounds, name) instanceof Integer number ? number : 0;
  }

  static void setBounds(EObject node, Rectangle box) {
    EObject bounds = all(node, "layoutConstraint").get(0);
    set(bounds, "x", box.x);
    set(bounds, "y", box.y);
    set(bounds, "width", box.width);
    set(bounds, "height", box.height);
  }

  static Bendpoints bendpoints(EObject edge) {
    EObject bends = all(edge, "bendpoints").get(0);
    return new Bendpoints(
        anchor(edge, "sourceAnchor"),
        anchor(edge, "targetAnchor"),
        Objects.requireNonNullElse(
            EcoreUtil.convertToString(pointsType(bends), get(bends, "points")), ""));
  }

  static void setBendpoints(EObject edge, Bendpoints route) {
    EObject bends = all(edge, "bendpoints").get(0);
    setAnchor(edge, "sourceAnchor", route.sourceAnchor());
    setAnchor(edge, "targetAnchor", route.targetAnchor());
    set(bends, "points", EcoreUtil.createFromString(pointsType(bends), route.points()));
  }

  private static EDataType pointsType(EObject bends) {
    return (EDataType) bends.eClass().getEStructuralFeature("points").getEType();
  }

  private static String anchor(EObject edge, String end) {
    return get(edge, end) instanceof EObject anchor ? String.valueOf(get(anchor, "id")) : "";
  }

  private static void setAnchor(EObject edge, String end, String id) {
    if (get(edge, end) == null) {
      set(
          edge,
          end,
          EcoreUtil.create((EClass) edge.eClass().getEPackage().getEClassifier("IdentityAnchor")));
    }
    set(all(edge, end).get(0), "id", id);
  }
}
