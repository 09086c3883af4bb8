package org.divcase.analysis;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * An assumption as an analysis defines it. A study's {@code Assumption} of the same key justifies
 * or rejects it, and a {@link Judgement} is the two together.
 *
 * @param key what results and the study's assumptions call it
 * @param title a few words
 * @param statement what must be true, in a sentence or two
 * @param sealedTo the inputs whose change reopens its justification. With none, they are those that
 *     the metamodel lists under its key, and for any other key every input of the system
 */
public record AssumptionDefinition(
    String key, String title, String statement, List<EStructuralFeature> sealedTo) {
  public AssumptionDefinition {
    sealedTo = List.copyOf(sealedTo);
  }

  /** One that does not say what it is sealed to. */
  public AssumptionDefinition(String key, String title, String statement) {
    this(key, title, statement, List.of());
  }

  /** Every bound rests on this. */
  public static final AssumptionDefinition NO_SHARED_FAULT =
      new AssumptionDefinition(
          "no-shared-fault",
          "No shared fault",
          "No fault in a shared specification, platform or voter fails the trains together, beyond the common-cause allowance.");

  public static final AssumptionDefinition INDEPENDENT_DEVELOPMENT =
      new AssumptionDefinition(
          "independent-development",
          "Independent development",
          "The trains' software is developed independently, so that on any one demand their failures are independent.");

  public static final AssumptionDefinition STATED_PFD1 =
      new AssumptionDefinition(
          "stated-pfd1",
          "Stated pfd1",
          "Each stated pfd1 is the train's mean pfd under the plant's real demands.");

  public static final AssumptionDefinition STATED_DIFFICULTY =
      new AssumptionDefinition(
          "stated-difficulty", "Stated difficulty", "Each stated θ, θlo, θhi or ratio k is right.");

  /** What an offered bound rests on if it names none of its analysis's own assumptions. */
  static AssumptionDefinition methodOf(Contribution analysis) {
    return new AssumptionDefinition(
        "method-" + analysis.id(),
        "The method of " + analysis.name(),
        "The bounds that the analysis '" + analysis.name() + "' offers hold for this system.");
  }
}
