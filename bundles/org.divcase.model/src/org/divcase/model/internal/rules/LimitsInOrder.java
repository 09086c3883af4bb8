package org.divcase.model.internal.rules;

import java.util.List;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** A lower limit is not above its value, nor either above the upper limit. */
public final class LimitsInOrder implements Rule {
  private static final List<List<EAttribute>> ASCENDING =
      List.of(
          List.of(StudyPackage.Literals.TRAIN__THETA_LO, StudyPackage.Literals.TRAIN__THETA_HI),
          List.of(
              StudyPackage.Literals.TRAIN__PFD1_MIN,
              StudyPackage.Literals.TRAIN__PFD1,
              StudyPackage.Literals.TRAIN__PFD1_MAX),
          List.of(
              StudyPackage.Literals.DEMAND__PROBABILITY_MIN,
              StudyPackage.Literals.DEMAND__PROBABILITY,
              StudyPackage.Literals.DEMAND__PROBABILITY_MAX),
          List.of(
              StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULT_DENSITY_MIN,
              StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULT_DENSITY,
              StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULT_DENSITY_MAX));

  @Override
  public void check(EObject object, List<Problem> problems) {
    for (List<EAttribute> chain : ASCENDING) {
      if (chain.get(0).getEContainingClass() != object.eClass()) {
        continue;
      }
      List<EAttribute> stated = chain.stream().filter(object::eIsSet).toList();
      for (int i = 1; i < stated.size(); i++) {
        EAttribute low = stated.get(i - 1);
        EAttribute high = stated.get(i);
        if ((Double) object.eGet(low) > (Double) object.eGet(high)) {
          problems.add(
              Rule.error(
                  object,
                  low,
                  figure(object, low)
                      + " is above "
                      + figure(object, high)
                      + "; correct one of them"));
        }
      }
    }
  }

  private static String figure(EObject object, EAttribute attribute) {
    return Labels.of(attribute) + " " + Fields.format(object, attribute);
  }
}
