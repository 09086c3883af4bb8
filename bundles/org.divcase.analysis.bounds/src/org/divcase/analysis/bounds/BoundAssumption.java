package org.divcase.analysis.bounds;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Result;

/** What the bounds may assume. */
enum BoundAssumption {
  INDEPENDENT_DEVELOPMENT(AssumptionDefinition.INDEPENDENT_DEVELOPMENT),
  NO_SHARED_FAULT(AssumptionDefinition.NO_SHARED_FAULT),
  COPIES_FAIL_TOGETHER(
      "Copies fail together",
      "Trains that run the same software see the same demand, and fail it exactly when the others do."),
  STATED_PFD1(AssumptionDefinition.STATED_PFD1),
  SIZE_MODEL(
      "Difficulty follows size",
      "The chance of failing a demand is proportional to the size of the logic that the demand needs, and the sizes are right."),
  FAULT_DENSITY("Fault density", "Each process's fault density holds for this application."),
  LEAST_DIFFICULTY(
      "θlo is not too high",
      "No demand is easier than θlo. If one is, a bound that uses θlo is too low."),
  STATED_DIFFICULTY(AssumptionDefinition.STATED_DIFFICULTY),
  P_FAULTY(
      "Chance of any fault", "No train is more likely to hold a fault than its p_faulty says."),
  DEMAND_LIST(
      "Complete demand list",
      "Every demand is of a listed kind, and needs the subsystems listed for it. In a plant, what an event requires is enough, and it disables nothing that is credited."),
  DEMAND_PROFILE(
      "Demand profile",
      "Each demand's probability is as stated, or within its stated limits. In a plant, each event's frequency is as stated.");

  private final AssumptionDefinition definition;

  BoundAssumption(String title, String statement) {
    definition =
        new AssumptionDefinition(
            name().toLowerCase(Locale.ROOT).replace('_', '-'), title, statement);
  }

  BoundAssumption(AssumptionDefinition shared) {
    definition = shared;
  }

  String key() {
    return definition.key();
  }

  AssumptionDefinition definition() {
    return definition;
  }

  /** Whether the result rests on it. */
  boolean underlies(Result result) {
    return result.annotation().getAssumptions().contains(key());
  }

  static List<String> keys(BoundAssumption... assumptions) {
    return Stream.of(assumptions).map(BoundAssumption::key).toList();
  }
}
