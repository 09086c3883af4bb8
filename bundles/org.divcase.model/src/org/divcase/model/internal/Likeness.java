package org.divcase.model.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Compares a study with what was read back. EMF's own comparison recurses along references, and
 * loads whatever a stub points at.
 */
@NonNullByDefault({})
final class Likeness {
  private final Map<Object, EObject> twins = new IdentityHashMap<>();

  private Likeness() {}

  /** Whether both hold the same objects in the same places, with the same values and links. */
  static boolean holds(Resource written, Resource read) {
    List<EObject> ours = objects(written);
    List<EObject> theirs = objects(read);
    if (ours.size() != theirs.size()) {
      return false;
    }
    Likeness likeness = new Likeness();
    for (int i = 0; i < ours.size(); i++) {
      likeness.twins.put(ours.get(i), theirs.get(i));
    }
    return ours.stream().allMatch(likeness::isLikeTwin);
  }

  private static List<EObject> objects(Resource resource) {
    List<EObject> all = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(resource, false).forEachRemaining(all::add);
    return all;
  }

  private boolean isLikeTwin(EObject object) {
    EObject twin = twins.get(object);
    if (object.eIsProxy() || object.eClass() != twin.eClass()) {
      return false;
    }
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (!feature.isTransient()
          && (object.eIsSet(feature) || twin.eIsSet(feature))
          && !Objects.equals(forTwin(object, feature), twin.eGet(feature))) {
        return false;
      }
    }
    return true;
  }

  /** The value that the twin should have. */
  private Object forTwin(EObject object, EStructuralFeature feature) {
    Object value = object.eGet(feature, false);
    if (!(feature instanceof EReference)) {
      return value;
    }
    return value instanceof InternalEList<?> list
        ? list.basicList().stream().map(twins::get).toList()
        : twins.getOrDefault(value, (EObject) value);
  }
}
