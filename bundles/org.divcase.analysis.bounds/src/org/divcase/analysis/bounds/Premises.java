package org.divcase.analysis.bounds;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.divcase.analysis.Premise;

/** What the bounds may assume. */
enum Premises {
  INDEPENDENT_DEVELOPMENT(
      "Independent development",
      "The trains' software is developed independently, so that on any one demand their failures are independent."),
  NO_SHARED_FAULT(
      "No shared fault",
      "No fault in a shared specification, platform or voter fails the trains together, beyond the common-cause allowance."),
  STATED_PFD1(
      "Stated pfd1", "Each stated pfd1 is the train's mean pfd under the plant's real demands."),
  SIZE_MODEL(
      "Difficulty follows size",
      "The chance of failing a demand is proportional to the size of the logic that the demand needs, and the sizes are right."),
  FAULT_DENSITY("Fault density", "Each process's fault density holds for this application."),
  LEAST_DIFFICULTY(
      "θlo is not too high",
      "No demand is easier than θlo. If one is, a bound that uses θlo is too low."),
  STATED_DIFFICULTY("Stated difficulty", "Each stated θ, θlo, θhi or ratio k is right."),
  P_FAULTY(
      "Chance of any fault", "No train is more likely to hold a fault than its p_faulty says."),
  DEMAND_LIST(
      "Complete demand list",
      "Every demand is of a listed kind, and needs the subsystems listed for it."),
  DEMAND_PROFILE(
      "Demand profile", "Each demand's probability is as stated, or within its stated limits.");

  private final String title;
  private final String statement;

  Premises(String title, String statement) {
    this.title = title;
    this.statement = statement;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Premise premise() {
    return new Premise(key(), title, statement);
  }

  static List<String> keys(Premises... premises) {
    return Stream.of(premises).map(Premises::key).toList();
  }
}
