package org.divcase.analysis.plant;

import java.util.List;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.model.Numbers;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;

/**
 * One of a system's targets, beside its claim. Frequencies are per year.
 *
 * @param element the system or function
 * @param quantity the id of the claim's result on that element
 * @param shownClaim for people, in the unit of the target
 */
public record Target(
    Element element,
    String quantity,
    double claim,
    double target,
    String shownClaim,
    String shownTarget) {
  /** Those of any system that has this claim per demand. */
  public static List<Target> all(Outcome outcome, ProtectionSystem system, double claim) {
    Double target = system.getTarget();
    return Plant.of(outcome, system)
        .map(Plant::targets)
        .orElse(
            target == null
                ? List.of()
                : List.of(perDemand(system, Quantities.CLAIM, claim, target)));
  }

  static Target perDemand(Element element, String quantity, double claim, double target) {
    return new Target(element, quantity, claim, target, Numbers.up(claim), Numbers.exact(target));
  }

  public boolean isMet() {
    return claim <= target;
  }

  /** Target over claim. */
  public double margin() {
    return claim == 0 ? Double.POSITIVE_INFINITY : target / claim;
  }
}
