package org.divcase.model;

import java.util.ArrayList;
import java.util.List;
import org.divcase.model.internal.rules.CopiesHaveNoFigures;
import org.divcase.model.internal.rules.DemandsStayInSystem;
import org.divcase.model.internal.rules.EvidenceSettingsAreUsed;
import org.divcase.model.internal.rules.ExperienceIsWhole;
import org.divcase.model.internal.rules.JudgementsAreWhole;
import org.divcase.model.internal.rules.LimitsInOrder;
import org.divcase.model.internal.rules.NamesAreUnique;
import org.divcase.model.internal.rules.PlantInputsAreUsed;
import org.divcase.model.internal.rules.RecordsAreWhole;
import org.divcase.model.internal.rules.Rule;
import org.divcase.model.internal.rules.ValuesInRange;
import org.divcase.model.internal.rules.VotersMakeOneSystem;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EObject;

/** Finds the errors that make a study unfit to analyse. */
public final class Validation {
  private static final List<Rule> RULES =
      List.of(
          new ValuesInRange(),
          new NamesAreUnique(),
          new CopiesHaveNoFigures(),
          new VotersMakeOneSystem(),
          new PlantInputsAreUsed(),
          new LimitsInOrder(),
          new DemandsStayInSystem(),
          new EvidenceSettingsAreUsed(),
          new RecordsAreWhole(),
          new ExperienceIsWhole(),
          new JudgementsAreWhole());

  private Validation() {}

  /** The errors and warnings, in the order of the file. */
  public static List<Problem> check(Study study) {
    List<Problem> problems = new ArrayList<>();
    for (EObject object : Studies.inputs(study)) {
      RULES.forEach(rule -> rule.check(object, problems));
    }
    return problems;
  }
}
