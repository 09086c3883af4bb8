package org.divcase.model.internal.rules;

import java.util.List;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Studies;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** A record is of its own system, and an empty count of failures is not taken for none. */
public final class ExperienceIsWhole implements Rule {
  /** Counts beyond this are not exact in the arithmetic. */
  private static final double MOST_DEMANDS = 1e15;

  @Override
  public void check(EObject object, List<Problem> problems) {
    if (!(object instanceof ExperienceRecord record)) {
      return;
    }
    Double demands = record.getDemands();
    if (demands != null && record.getFailures() == null) {
      problems.add(
          Rule.error(
              record,
              StudyPackage.Literals.EXPERIENCE_RECORD__FAILURES,
              "its number of failures is missing; enter 0 if there was none"));
    } else if (demands != null && demands > MOST_DEMANDS) {
      problems.add(
          Rule.error(
              record,
              StudyPackage.Literals.EXPERIENCE_RECORD__DEMANDS,
              "it has implausibly many demands; check the figure"));
    }
    for (EReference link : Studies.links(record)) {
      if (((EObject) record.eGet(link)).eContainer() != record.getSystem()) {
        problems.add(
            Rule.error(
                record,
                link,
                "it names a "
                    + Labels.kind(link.getEReferenceType())
                    + " that is not in its system; correct it"));
      }
    }
  }
}
