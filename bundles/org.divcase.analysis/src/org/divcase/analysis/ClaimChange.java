package org.divcase.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;

/**
 * One system's verdict before and after a change to its study.
 *
 * @param before empty where the system was added
 * @param after empty where it was removed
 */
public record ClaimChange(Optional<Verdict> before, Optional<Verdict> after) {
  /** For each system of either outcome. Systems are matched by id, and failing that by name. */
  public static List<ClaimChange> between(Outcome before, Outcome after) {
    List<Verdict> unmatched = new ArrayList<>(Verdict.all(after));
    List<ClaimChange> changes = new ArrayList<>();
    for (Verdict old : Verdict.all(before)) {
      boolean keepsId = after.element(old.system().getId()).isPresent();
      Optional<Verdict> now =
          unmatched.stream()
              .filter(
                  each ->
                      keepsId
                          ? each.system().getId().equals(old.system().getId())
                          : before.element(each.system().getId()).isEmpty()
                              && Labels.name(each.system()).equals(Labels.name(old.system())))
              .findFirst();
      now.ifPresent(unmatched::remove);
      changes.add(new ClaimChange(Optional.of(old), now));
    }
    unmatched.forEach(now -> changes.add(new ClaimChange(Optional.empty(), Optional.of(now))));
    return changes;
  }

  /** The system's latest name. */
  public String name() {
    return Labels.name(latest().system());
  }

  /** Such as "Trip: from a claim of 2e-4 (target missed) to a claim of …". */
  public String sentence() {
    if (before.isEmpty() || after.isEmpty()) {
      return name()
          + (before.isEmpty() ? ": added, with " : ": removed; it had ")
          + state(latest())
          + "."
          + ifLimits();
    }
    String old = state(before.get());
    Optional<String> was = before.get().bound().map(Result::quantity);
    Optional<String> is = after.get().bound().map(Result::quantity);
    return name()
        + ": "
        + (old.equals(state(latest())) ? "still " : "from " + old + " to ")
        + state(latest())
        + "."
        + (was.isEmpty() || is.isEmpty() || was.equals(is)
            ? ""
            : " It now rests on " + is.get() + ", not " + was.get() + ".")
        + ifLimits();
  }

  private Verdict latest() {
    return after.or(() -> before).orElseThrow();
  }

  private String ifLimits() {
    return after
        .filter(now -> now.status().hasClaim() && !Wiring.isPlant(now.system()))
        .flatMap(Verdict::ifLimits)
        .map(figure -> " If the figures are only upper limits: " + figure.shown() + ".")
        .orElse("");
  }

  private static String state(Verdict verdict) {
    String status = verdict.status().words().toLowerCase(Locale.ROOT);
    return verdict.status().hasClaim()
        ? "a claim of " + verdict.figure() + " (" + status + ")"
        : status;
  }
}
