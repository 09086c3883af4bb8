package org.divcase.model.internal.rules;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Studies;
import org.divcase.model.study.Assumption;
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
      Set<List<Object>> names = new HashSet<>();
      for (EObject child : Studies.list(object, part)) {
        if (child instanceof Element element && !names.add(identity(element))) {
          problems.add(
              Rule.error(
                  child,
                  StudyPackage.Literals.ELEMENT__NAME,
                  "another " + Labels.kind(child.eClass()) + " has this name; rename one"));
        }
      }
    }
  }

  /** Each system's judgements have names of their own. */
  private static List<Object> identity(Element element) {
    return element instanceof Assumption entry
        ? Arrays.asList(Labels.name(entry), entry.getSystem(), entry.getKey())
        : List.of(Labels.name(element));
  }
}
