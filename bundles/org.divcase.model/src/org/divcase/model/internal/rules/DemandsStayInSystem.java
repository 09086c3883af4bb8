package org.divcase.model.internal.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.study.Demand;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EObject;

/** A demand speaks only of its own system's trains, and of each at most once. */
public final class DemandsStayInSystem implements Rule {
  @Override
  public void check(EObject object, List<Problem> problems) {
    if (!(object instanceof Demand demand)) {
      return;
    }
    Set<EObject> seen = new HashSet<>();
    for (Subsystem needed : demand.getNeeds()) {
      boolean own =
          needed.getTrain() != null && needed.getTrain().getSystem() == demand.getSystem();
      if (!own || !seen.add(needed)) {
        problems.add(
            Rule.error(
                demand,
                StudyPackage.Literals.DEMAND__NEEDS,
                "it needs "
                    + Labels.describe(needed)
                    + (own ? " twice" : ", which is not in its system")
                    + "; remove that need"));
      }
    }
    for (StatedDifficulty stated : demand.getDifficulties()) {
      Train train = stated.getTrain();
      if (train == null || train.getSystem() != demand.getSystem() || !seen.add(train)) {
        problems.add(
            Rule.error(
                stated,
                StudyPackage.Literals.STATED_DIFFICULTY__TRAIN,
                "it must name a train of this system that has no other stated θ for this demand"));
      }
    }
  }
}
