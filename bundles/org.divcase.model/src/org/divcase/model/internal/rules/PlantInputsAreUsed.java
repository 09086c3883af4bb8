package org.divcase.model.internal.rules;

import java.util.List;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/**
 * Says which inputs have no effect because a system is a plant, or because it is not. Leaving them
 * out lowers no claim.
 */
public final class PlantInputsAreUsed implements Rule {
  @Override
  public void check(EObject object, List<Problem> problems) {
    if (!(object instanceof ProtectionSystem system)) {
      return;
    }
    List<Train> pieces = Wiring.software(system);
    if (!Wiring.isPlant(system)) {
      String remedy = "give every demand a frequency, to analyse the system as a plant";
      unused(
          pieces,
          "without frequencies",
          remedy,
          problems,
          StudyPackage.Literals.TRAIN__PFD_EACH_EVENT);
      pieces.stream()
          .filter(train -> train.getKind() == TrainKind.HARDWARE)
          .findFirst()
          .ifPresent(
              train ->
                  problems.add(
                      ProblemCode.UNUSED_INPUT.at(
                          train,
                          StudyPackage.Literals.TRAIN__KIND,
                          "without frequencies, hardware is bounded as software is, and not with one flat figure",
                          remedy)));
      return;
    }
    String plant = "in a plant";
    unused(
        system.getDemands(),
        plant,
        "the frequencies give each event's share",
        problems,
        StudyPackage.Literals.DEMAND__PROBABILITY,
        StudyPackage.Literals.DEMAND__PROBABILITY_MIN,
        StudyPackage.Literals.DEMAND__PROBABILITY_MAX);
    unused(
        pieces,
        plant,
        "θ may be as low as 0 within any event",
        problems,
        StudyPackage.Literals.TRAIN__THETA_LO,
        StudyPackage.Literals.TRAIN__RATIO);
    unused(
        List.of(system),
        plant,
        "the claim is a frequency",
        problems,
        StudyPackage.Literals.PROTECTION_SYSTEM__MISSION_DEMANDS);
    unused(
        List.of(system),
        plant,
        "enter the tests as records, each with its event",
        problems,
        StudyPackage.Literals.PROTECTION_SYSTEM__TESTS_PASSED);
    List<Train> flat =
        pieces.stream().filter(train -> train.getKind() != TrainKind.SOFTWARE).toList();
    unused(
        flat,
        "for hardware or an operator",
        "state pfd1 for hardware, or a figure for each event",
        problems,
        StudyPackage.Literals.TRAIN__THETA_HI,
        StudyPackage.Literals.TRAIN__PFAULTY,
        StudyPackage.Literals.TRAIN__PFD_EACH_EVENT);
    unused(
        flat.stream().filter(train -> train.getKind() == TrainKind.OPERATOR).toList(),
        "for an operator",
        "state a figure for each event that leaves time to act",
        problems,
        StudyPackage.Literals.TRAIN__PFD1);
  }

  /** Names the first element that states each input. */
  private static void unused(
      List<? extends Element> elements,
      String where,
      String remedy,
      List<Problem> problems,
      EAttribute... inputs) {
    for (EAttribute input : inputs) {
      String cause = "its '" + Labels.of(input) + "' is not used " + where;
      elements.stream()
          .filter(element -> element.eIsSet(input))
          .limit(1)
          .forEach(
              element -> problems.add(ProblemCode.UNUSED_INPUT.at(element, input, cause, remedy)));
    }
  }
}
