package org.divcase.sirius;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The features of Sirius's and GMF's models that DivCase reads or sets, with a class that has each.
 */
public enum Slot {
  TARGET(".viewpoint.DSemanticDecorator", "target"),
  NAME(".viewpoint.DRepresentationElement", "name"),
  ENTRIES(".viewpoint.DRepresentation", "ownedAnnotationEntries"),
  UI_STATE(".viewpoint.DRepresentation", "uiState"),
  TO_SELECT(".viewpoint.UIState", "elementsToSelect"),
  DESCRIPTION(".viewpoint.DRepresentationDescriptor", "description"),
  REPRESENTATION(".viewpoint.DRepresentationDescriptor", "representation"),
  SOURCE(".viewpoint.description.AnnotationEntry", "source"),
  DATA(".viewpoint.description.AnnotationEntry", "data"),
  MAPPING(".diagram.DNode", "actualMapping"),
  TARGET_NODE(".diagram.DEdge", "targetNode"),
  ELEMENT("View", "element"),
  CHILDREN("View", "children"),
  DIAGRAM("View", "diagram"),
  EDGES("Diagram", "edges"),
  BOUNDS("Node", "layoutConstraint"),
  X("Bounds", "x"),
  Y("Bounds", "y"),
  WIDTH("Bounds", "width"),
  HEIGHT("Bounds", "height"),
  BENDS("Edge", "bendpoints"),
  SOURCE_ANCHOR("Edge", "sourceAnchor"),
  TARGET_ANCHOR("Edge", "targetAnchor"),
  POINTS("RelativeBendpoints", "points"),
  ID("IdentityAnchor", "id");

  private final String owner;
  private final String feature;

  /** An owner with no leading dot is of GMF's notation. */
  Slot(String owner, String feature) {
    this.owner =
        owner.startsWith(".")
            ? "org.eclipse.sirius" + owner
            : "org.eclipse.gmf.runtime.notation." + owner;
    this.feature = feature;
  }

  static List<String> missing() {
    return Stream.of(values())
        .filter(
            slot ->
                !Sirius.SEAM.has(
                    slot.owner,
                    "get"
                        + Character.toUpperCase(slot.feature.charAt(0))
                        + slot.feature.substring(1)))
        .map(slot -> slot.owner + "." + slot.feature)
        .toList();
  }

  /** Empty where the object's class has no such feature. */
  Optional<EStructuralFeature> in(EObject object) {
    return Optional.ofNullable(object.eClass().getEStructuralFeature(feature));
  }

  /** Empty also where the object has no such feature. */
  public Optional<Object> get(EObject object) {
    return in(object).map(object::eGet);
  }

  public Optional<EObject> one(EObject object) {
    return get(object).filter(EObject.class::isInstance).map(EObject.class::cast);
  }

  List<EObject> all(EObject object) {
    return get(object).stream()
        .flatMap(list -> ((List<?>) list).stream())
        .map(EObject.class::cast)
        .toList();
  }

  /** Makes no change if the feature has that value. */
  void set(EObject object, Object value) {
    if (!get(object).equals(Optional.of(value))) {
      object.eSet(in(object).orElseThrow(), value);
    }
  }
}
