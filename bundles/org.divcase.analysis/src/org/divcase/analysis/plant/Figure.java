package org.divcase.analysis.plant;

import java.util.List;
import java.util.Optional;
import org.divcase.analysis.Result;
import org.divcase.model.Numbers;

/**
 * A piece's ceiling or mean on one event, with where it came from.
 *
 * @param operands what the value is computed from, as each origin says
 * @param from the train's result that it is taken from, where there is one
 * @param assumptions the keys of what it rests on
 */
public record Figure(
    double value,
    Origin origin,
    List<Double> operands,
    Optional<Result> from,
    List<String> assumptions) {
  /** Where a figure comes from. */
  public enum Origin {
    STATED_THETA("the θ stated for the event"),
    /** The operands are the density, and the size of the subsystems that the event needs. */
    SIZE("fault density × the size needed"),
    THETA_HI("its θhi"),
    P_FAULTY("its p_faulty"),
    /** The value is 1. */
    UNKNOWN("nothing is known, so 1"),
    /** A mean that nothing puts below its ceiling. */
    CEILING("its ceiling"),
    STATED_PFD("the pfd stated for the event"),
    EACH_EVENT("its pfd on each event"),
    /** The operands are pfd1 and the event's share of all the frequency. */
    PFD1_OVER_SHARE("its pfd1 ÷ the event's share"),
    /** The flat figure of hardware. */
    PFD1("its pfd1"),
    /** What takes the place of a figure is never below it. */
    REJECTED("no less than a figure whose assumption is rejected"),
    /** A ceiling of 1. */
    NOT_INDEPENDENT("1, without independent development"),
    /** A ceiling of 1, because the piece has failed or its record is what the bound uses. */
    BUILT("1, for the one version that was built"),
    /** The operands are the failures, the demands and the confidence. */
    RECORD("its record on this event");

    private final String words;

    Origin(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  public static Figure of(double value, Origin origin, String... assumptions) {
    return new Figure(value, origin, List.of(), Optional.empty(), List.of(assumptions));
  }

  Figure times(double scale) {
    return new Figure(value * scale, origin, operands, from, assumptions);
  }

  /** Its origin in words, with the numbers where it is computed. */
  public String words() {
    return origin.words()
        + switch (origin) {
          case SIZE -> ", " + Numbers.near(operands.get(0)) + " × " + Numbers.near(operands.get(1));
          case PFD1_OVER_SHARE ->
              ", " + Numbers.near(operands.get(0)) + " ÷ " + Numbers.near(operands.get(1));
          case RECORD ->
              ", "
                  + Numbers.exact(operands.get(0))
                  + " failed of "
                  + Numbers.exact(operands.get(1))
                  + " at "
                  + Numbers.percent(operands.get(2))
                  + " confidence";
          default -> "";
        };
  }
}
