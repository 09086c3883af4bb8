package org.divcase.model.internal.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Tables and documents find elements by name, so no two in one list share one. */
public final class NamesAreUnique implements Rule {
  @Override
  public void check(EObject object, List<Problem> problems) {
    for (EReference part : object.eClass().getEAllContainments()) {
      if (!object.eIsSet(part)) {
        continue;
      }
      Set<String> names = new HashSet<>();
      for (EObject child : Studies.list(object, part)) {
        if (child instanceof Element element && !names.add(Labels.name(element))) {
          problems.add(
              Rule.error(
                  child,
                  StudyPackage.Literals.ELEMENT__NAME,
                  "another " + Labels.kind(child.eClass()) + " has this name; rename one"));
        }
      }
    }
  }
}
