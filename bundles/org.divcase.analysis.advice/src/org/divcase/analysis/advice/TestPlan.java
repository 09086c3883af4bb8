package org.divcase.analysis.advice;

import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.exhibit.Note;
import org.divcase.model.Numbers;

/** Says how many failure-free tests would meet the target, beside the classical count. */
final class TestPlan {
  private TestPlan() {}

  static void report(Adviser out) {
    Outcome outcome = out.run().earlier();
    Optional<Result> needed = outcome.find(out.system(), Quantities.TESTS_NEEDED);
    Optional<Result> classical = outcome.find(out.system(), Quantities.TESTS_NEEDED_CLASSICAL);
    if (needed.isPresent() && classical.isPresent()) {
      out.show(
          new Note(
              "Test plan",
              plan(out, needed.get())
                  + " From the tests alone, showing the target at 99% confidence "
                  + (Double.isFinite(classical.get().value())
                      ? "takes " + classical.get().shown() + " failure-free tests."
                      : "is not possible.")));
    }
  }

  private static String plan(Adviser out, Result needed) {
    double passed = Objects.requireNonNullElse(out.system().getTestsPassed(), 0.0);
    if (needed.value() == 0) {
      return "The claim for " + out.name() + " needs no tests to meet the target.";
    } else if (Double.isFinite(needed.value())) {
      return "The claim for "
          + out.name()
          + " meets the target after "
          + needed.shown()
          + " failure-free tests from the real demand profile"
          + (passed > 0 ? ", and " + Numbers.exact(passed) + " have been passed" : "")
          + ". That count leans heavily on each p_faulty.";
    }
    return "No number of tests brings the claim for "
        + out.name()
        + " to the target: "
        + (Objects.requireNonNullElse(out.system().getCommonCause(), 0.0)
                <= out.line().orElseThrow()
            ? "tests lower it only where the software may be free of faults, which needs a p_faulty below 1."
            : "the common-cause allowance alone is above it.");
  }
}
