package org.divcase.ui.pages;

import java.util.List;
import java.util.Set;
import org.divcase.model.Wiring;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Which inputs the pages ask for. One that is stated is always shown, whether it applies or not.
 */
final class Relevance {
  private static final Set<EStructuralFeature> FOR_PLANTS =
      Set.of(
          StudyPackage.Literals.TRAIN__KIND,
          StudyPackage.Literals.TRAIN__PFD_EACH_EVENT,
          StudyPackage.Literals.DEMAND__REQUIRES,
          StudyPackage.Literals.DEMAND__NOT_CREDITED,
          StudyPackage.Literals.STATED_DIFFICULTY__PFD,
          StudyPackage.Literals.EXPERIENCE_RECORD__DEMAND);
  private static final Set<EStructuralFeature> NOT_FOR_PLANTS =
      Set.of(
          StudyPackage.Literals.TRAIN__THETA_LO,
          StudyPackage.Literals.TRAIN__RATIO,
          StudyPackage.Literals.DEMAND__PROBABILITY,
          StudyPackage.Literals.DEMAND__PROBABILITY_MIN,
          StudyPackage.Literals.DEMAND__PROBABILITY_MAX,
          StudyPackage.Literals.PROTECTION_SYSTEM__MISSION_DEMANDS,
          StudyPackage.Literals.PROTECTION_SYSTEM__TESTS_PASSED,
          StudyPackage.Literals.PROTECTION_SYSTEM__TESTS_FAILED);

  /** DivCase fills these in. */
  private static final Set<EStructuralFeature> DESIGNS =
      Set.of(
          StudyPackage.Literals.PROTECTION_SYSTEM__TESTS_DESIGN,
          StudyPackage.Literals.EXPERIENCE_RECORD__DESIGN);

  private Relevance() {}

  static boolean isPlant(Session session) {
    return session.system().filter(Wiring::isPlant).isPresent();
  }

  /** Whether to show this input of these objects. */
  static boolean isShown(
      Session session, EStructuralFeature input, List<? extends EObject> owners) {
    if (DESIGNS.contains(input)) {
      return false;
    }
    return applies(session, input) || owners.stream().anyMatch(owner -> owner.eIsSet(input));
  }

  private static boolean applies(Session session, EStructuralFeature input) {
    if (input == StudyPackage.Literals.PROTECTION_SYSTEM__VOTE) {
      return session.system().filter(system -> !system.getVoters().isEmpty()).isEmpty();
    } else if (input == StudyPackage.Literals.DEVELOPMENT_PROCESS__POPULATION
        || input == StudyPackage.Literals.DEVELOPMENT_PROCESS__GROUP) {
      return !session.study().getPopulations().isEmpty();
    }
    return !(isPlant(session) ? NOT_FOR_PLANTS : FOR_PLANTS).contains(input);
  }
}
