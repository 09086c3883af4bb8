package org.divcase.model.internal.rules;

import java.util.List;
import org.divcase.model.Fields;
import org.divcase.model.Problem;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** The N of MooN is the number of trains. */
public final class VoteFitsTrains implements Rule {
  @Override
  public void check(EObject object, List<Problem> problems) {
    if (!(object instanceof ProtectionSystem system)) {
      return;
    }
    EAttribute feature = StudyPackage.Literals.PROTECTION_SYSTEM__VOTE;
    int trains = system.getTrains().size();
    String vote = system.getVote();
    if (trains > 8) {
      problems.add(Rule.error(system, null, "it has " + trains + " trains; the limit is 8"));
    } else if (vote != null
        && Fields.fault(feature, vote).isEmpty()
        && !vote.endsWith("oo" + trains)) {
      problems.add(
          Rule.error(
              system,
              feature,
              "the vote is "
                  + vote
                  + " but the number of trains is "
                  + trains
                  + "; change the vote or the trains"));
    }
  }
}
