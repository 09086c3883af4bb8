package org.divcase.analysis.advice;

import java.util.Optional;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;

/**
 * What one altered copy of a system gave.
 *
 * @param claim not a number where the altered inputs contradict each other
 * @param basis the title of the bound that the claim rests on, or else the contradiction
 */
record Trial(double claim, String basis) {
  static Trial of(Verdict verdict) {
    Optional<Result> claim = verdict.claim();
    return claim.isEmpty() || verdict.status() == Verdict.Status.CONTRADICTED
        ? new Trial(Double.NaN, verdict.basis().replaceFirst("; (correct|state|give) [^;]*$", "."))
        : new Trial(
            claim.get().value(),
            verdict.bound().map(bound -> bound.annotation().getTitle()).orElse("No bound is left"));
  }

  /** Whether the inputs agree with each other. */
  boolean stands() {
    return !Double.isNaN(claim);
  }

  /** Whether the claim is this one, but for rounding. */
  boolean gives(double other) {
    return Math.abs(claim - other) <= 1e-9 * other;
  }
}
