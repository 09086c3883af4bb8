package org.divcase.analysis.plant;

import java.util.List;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Train;

/**
 * One cell of the defence-in-depth table: an event, with one piece of software postulated to fail
 * on every demand.
 *
 * @param by the pieces that stand in for it; empty unless the event is still protected
 * @param claim the event's claim with that piece not credited
 */
public record Depth(State state, List<Train> by, double claim) {
  /** What the failure does to the event. */
  public enum State {
    /** The piece is in none of the event's cut sets, and its claim is unchanged. */
    NOT_RELIED_ON,
    PROTECTED,
    /** The piece is a single point of failure, or nothing protected to begin with. */
    UNPROTECTED
  }

  /** Such as "2.1e-3 by Back-up 1". */
  public String words() {
    return switch (state) {
      case NOT_RELIED_ON -> "–";
      case UNPROTECTED -> "Unprotected";
      case PROTECTED -> Numbers.up(claim) + " by " + Labels.names(by);
    };
  }
}
