package org.divcase.model.internal.rules;

import java.util.List;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Each attribute holds a value that a user could have typed into its field. */
public final class ValuesInRange implements Rule {
  @Override
  public void check(EObject object, List<Problem> problems) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (object.eIsSet(attribute) || attribute == StudyPackage.Literals.ELEMENT__NAME) {
        Fields.fault(attribute, object.eGet(attribute))
            .ifPresent(
                fault ->
                    problems.add(
                        Rule.error(object, attribute, Labels.of(attribute) + ": " + fault)));
      }
    }
  }
}
