package org.divcase.analysis.bounds;

import java.util.List;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;

/**
 * Finds a list of demands that is only begun. A train that none of them needs would fail them all,
 * against its stated pfd1; and it is the list, not the pfd1, that wants mending.
 */
final class UnneededTrains {
  private UnneededTrains() {}

  /** Whether there is such a train, and so an error. */
  static boolean report(SystemRun context, List<Demand> demands) {
    List<String> trains =
        Wiring.software(context.system()).stream()
            .filter(
                train ->
                    !demands.isEmpty()
                        && statesItCanWork(train)
                        && !DifficultyFunction.standsAlone(train, demands))
            .filter(train -> demands.stream().noneMatch(demand -> involves(demand, train)))
            .map(Labels::describe)
            .toList();
    if (!trains.isEmpty()) {
      context.error(
          demands.get(0),
          StudyPackage.Literals.DEMAND__NEEDS,
          "no demand needs a subsystem of " + String.join(" or ", trains) + " yet",
          "connect each demand to the subsystems that it needs");
    }
    return !trains.isEmpty();
  }

  /** A θlo that is stated or measured makes the clash a contradiction, which names the demand. */
  private static boolean statesItCanWork(Train train) {
    return train.getThetaLo() == null
        && !Studies.hasEvidence(train.getProcess())
        && DemandProfile.limits(train.getPfd1Min(), train.getPfd1(), train.getPfd1Max())
            .filter(pfd1 -> pfd1.max() < 1)
            .isPresent();
  }

  private static boolean involves(Demand demand, Train train) {
    return demand.getNeeds().stream().anyMatch(needed -> needed.eContainer() == train)
        || demand.getDifficulties().stream().anyMatch(stated -> stated.getTrain() == train);
  }
}
