package org.divcase.analysis.plant;

import org.divcase.model.Numbers;
import org.divcase.model.study.Element;

/**
 * One of a plant's targets, beside its claim. Frequencies are per year.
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
