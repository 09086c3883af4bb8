package org.divcase.analysis.advice;

import java.util.List;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Target;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.study.ProtectionSystem;

/**
 * What one altered copy of a system gave.
 *
 * @param claim the mean pfd, or for a plant the frequency per year; not a number where there is no
 *     claim
 * @param load the greatest of claim over target, so that 1 or less meets every target; not a number
 *     where there is no target or no claim
 * @param basis the title of the bound that the claim rests on, or else why there is none
 * @param failed whether that is because an analysis failed, which says nothing about the inputs
 */
record Trial(double claim, double load, String basis, boolean failed) {
  /** Probabilities that do not sum to exactly 1 may move a claim by a few parts in 10⁸. */
  static final double ROUNDING = 1e-7;

  static Trial of(Outcome outcome, ProtectionSystem system) {
    Verdict verdict = Verdict.of(outcome, system);
    if (verdict.status().hasClaim()) {
      double claim = verdict.claim().orElseThrow().value();
      return new Trial(
          Plant.of(outcome, system).map(Plant::frequency).orElse(claim),
          load(Target.all(outcome, verdict.system(), claim)),
          basis(verdict),
          false);
    }
    return new Trial(
        Double.NaN,
        Double.NaN,
        basis(verdict),
        verdict
            .obstacle()
            .filter(problem -> problem.code() == ProblemCode.ANALYSIS_FAILED)
            .isPresent());
  }

  static Trial of(Plant plant) {
    return new Trial(plant.frequency(), load(plant.targets()), "", false);
  }

  static String basis(Verdict verdict) {
    return verdict.status().hasClaim()
        ? verdict.bound().orElseThrow().annotation().getTitle()
        : verdict.obstacle().map(Problem::withoutRemedy).orElse("No bound is left");
  }

  private static double load(List<Target> targets) {
    return targets.stream()
        .mapToDouble(each -> each.claim() == 0 ? 0 : each.claim() / each.target())
        .max()
        .orElse(Double.NaN);
  }

  /** Whether there is a claim. */
  boolean stands() {
    return !Double.isNaN(claim);
  }

  /** Whether there are a claim and a target, and every target is met. */
  boolean meets() {
    return load <= 1;
  }

  /** Whether the claim is this one, but for rounding. */
  boolean gives(double other) {
    return Math.abs(claim - other) <= ROUNDING * other;
  }

  /** Whether a target is just reached. */
  boolean isAtTarget() {
    return Math.abs(load - 1) <= ROUNDING;
  }
}
