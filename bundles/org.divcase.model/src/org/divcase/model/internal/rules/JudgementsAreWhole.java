package org.divcase.model.internal.rules;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;

/** An assumption is judged once in each scope, and a justified one says why. */
public final class JudgementsAreWhole implements Rule {
  @Override
  public void check(EObject object, List<Problem> problems) {
    if (!(object instanceof Study study)) {
      return;
    }
    Set<List<Object>> judged = new HashSet<>();
    for (Assumption assumption : study.getAssumptions()) {
      String key = assumption.getKey();
      if (key != null && !judged.add(Arrays.asList(key, assumption.getSystem()))) {
        problems.add(
            Rule.error(
                assumption,
                StudyPackage.Literals.ASSUMPTION__KEY,
                Labels.quoted(key) + " is judged twice for the same system; delete one"));
      }
      if (assumption.getStatus() == AssumptionStatus.JUSTIFIED
          && Fields.format(assumption, StudyPackage.Literals.ASSUMPTION__REASON).isBlank()) {
        problems.add(
            new Problem(
                Severity.WARNING,
                assumption,
                StudyPackage.Literals.ASSUMPTION__REASON,
                "it is marked justified without a reason, so it counts as open; give the reason"));
      }
    }
  }
}
