package org.divcase.analysis;

import java.util.List;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;

/**
 * An assumption or a doubt, as the review of one system lists it. {@link Judging} settles it.
 *
 * @param system in the study that was analysed
 * @param judgement what is to be judged, and the entry that has the last word on it
 * @param element what it is about: the system, unless something narrower is known
 * @param message what must be true, or what is doubtful, in whole sentences
 * @param changes for a reopened point, what has changed since; empty where that is not known
 * @param effect what it would do to the claim, as a sentence; empty until {@link Review#ranked}
 */
public record ReviewPoint(
    ProtectionSystem system,
    Judgement judgement,
    State state,
    Element element,
    String message,
    List<Change> changes,
    String effect) {

  /** How a point stands. */
  public enum State {
    /** What its justification spoke of has changed. */
    REOPENED("Reopened"),
    /** It is marked justified, but does not say why. */
    NO_REASON("Reason missing"),
    OPEN("Open"),
    REJECTED("Rejected"),
    JUSTIFIED("Justified");

    private final String words;

    State(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /**
   * One input that has changed.
   *
   * @param what such as "Fault density of process 'Ladder'"
   * @param before empty where it was not given
   * @param after empty where it is no longer given
   */
  public record Change(String what, String before, String after) {
    /** All three in one line. */
    public String text() {
      return what
          + ": "
          + (before.isEmpty()
              ? after + " (new)"
              : after.isEmpty() ? "removed (was " + before + ")" : before + " → " + after);
    }
  }

  /** What {@code divcase judge} calls it. */
  public String id() {
    return judgement.key();
  }

  public String title() {
    return judgement.title();
  }

  public boolean isDoubt() {
    return id().startsWith(Doubt.PREFIX);
  }

  /** Whether it still waits for a judgement. */
  public boolean isOpen() {
    return state != State.REJECTED && state != State.JUSTIFIED;
  }

  /** Whether it has an earlier reason, which {@link Judging#confirm} would give again. */
  public boolean canBeConfirmed() {
    return isOpen()
        && !judgement.reason().isBlank()
        && judgement.entry().orElseThrow().getStatus() == AssumptionStatus.JUSTIFIED;
  }

  /** The same point with another effect. */
  public ReviewPoint withEffect(String other) {
    return new ReviewPoint(system, judgement, state, element, message, changes, other);
  }

  ReviewPoint withChanges(List<Change> found) {
    return new ReviewPoint(system, judgement, state, element, message, found, effect);
  }
}
