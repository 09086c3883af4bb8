package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Demand;

/** Reports, for each input on its own, the value at which the claim just meets the target. */
final class BreakEvens {
  private final Adviser out;

  private final boolean met;

  /** A move of one input that turns the verdict. */
  private record Move(Response response, double to) {
    VariedInput input() {
      return response.input();
    }

    boolean rises() {
      return to > input().now();
    }

    /** How many times larger or smaller. */
    double factor() {
      return to == input().now() ? 1 : Math.max(to / input().now(), input().now() / to);
    }
  }

  BreakEvens(Adviser out) {
    this.out = out;

    met = out.now().meets();
  }

  /** Takes the break-even values of each response, in order. */
  void report(Map<Response, List<Double>> found, boolean allVaried) {
    List<Move> moves = new ArrayList<>();
    found.forEach((response, values) -> values.forEach(to -> moves.add(new Move(response, to))));
    moves.sort(Comparator.comparing(this::flatters).thenComparingDouble(Move::factor));
    List<List<String>> rows = new ArrayList<>();
    moves.forEach(move -> rows.add(report(move)));
    List<String> idle = new ArrayList<>();

    found.forEach(
        (response, values) -> {
          if (!values.isEmpty() || !response.wasVaried()) {
            return;
          } else if (response.matters()) {
            rows.add(none(response));
          } else {
            idle.add(response.input().label());
          }
        });
    out.note(
        "lead",
        met ? "How far the inputs can be wrong" : "What would meet the target",
        lead(moves, allVaried));
    out.rank(
        "break-even",
        "Break-even values for " + out.name() + ", each input on its own",
        "At an input's break-even value the claim just reaches the target. Where there is none, the claim did not cross the target over the range that the row gives.",
        List.of("Input", "Now", "Break-even", "Meaning"),
        rows);

    if (!idle.isEmpty()) {
      out.note(
          "no-effect",
          "No effect",
          "These left the claim as it is, at every value tried: " + Labels.list(idle) + ".");
    }
  }

  /**
   * A worse figure that lowers the bound: it says only that the easy demands are harder, or the
   * easy events more frequent.
   */
  private boolean flatters(Move move) {
    return !met
        && move.rises()
        && !(move.input().owner() instanceof Demand
            && move.input().train().isEmpty()
            && out.plant().isEmpty());
  }

  /** Whether the target is met just below the break-even value. */
  private boolean meetsBelow(Move move) {
    return move.rises() == met;
  }

  private String shown(Move move) {
    return (meetsBelow(move) ? Numbers.down(move.to()) : Numbers.up(move.to()))
        + move.input().unit();
  }

  private List<String> report(Move move) {
    VariedInput input = move.input();
    boolean continuous = move.response().at(move.to()).isAtTarget();
    ResultBuilder result =
        out.result(
                input.subjects(),
                "break_even." + input.id() + (meetsBelow(move) ? ".max" : ".min"),
                move.to())
            .title(
                (meetsBelow(move) ? "Greatest " : "Least ")
                    + Labels.of(input.attribute())
                    + " that meets the target")
            .method("the claim analysed again with this input alone changed", "")
            .input("now", input.owner(), input.now());
    out.line().ifPresent(target -> result.input("target", out.system(), target));
    (meetsBelow(move) ? result.higherIsBetter() : result).add();
    String meaning =
        met
            ? "Missed " + (move.rises() ? "above" : "below") + " this."
            : "Met when " + (move.rises() ? "raised" : "lowered") + " to this.";
    return List.of(
        input.title(),
        input.shown(),
        shown(move),
        meaning
            + (continuous ? "" : " The claim jumps here.")
            + (flatters(move)
                ? " No improvement: it only "
                    + (out.plant().isPresent()
                        ? "gives this event more weight in the mean."
                        : "narrows the worst case.")
                : ""));
  }

  private List<String> none(Response response) {
    Trial nearest = response.at(response.nearest());
    return List.of(
        response.input().title(),
        response.input().shown(),
        "none",
        "From "
            + Numbers.up(response.end(false))
            + " to "
            + Numbers.down(response.end(true))
            + response.input().unit()
            + (out.plant().isPresent()
                ? ", the least margin gets no "
                    + (met ? "smaller" : "larger")
                    + " than "
                    + Numbers.down(1 / nearest.load())
                : ", the claim gets no "
                    + (met ? "higher" : "lower")
                    + " than "
                    + Numbers.up(nearest.claim()))
            + ".");
  }

  private String lead(List<Move> moves, boolean allVaried) {
    String start =
        out.name()
            + (met ? " meets" : " misses")
            + " "
            + out.target()
            + (out.verdict().status() == Verdict.Status.PROVISIONAL ? ", provisionally. " : ". ");
    String caution =
        met
            ? " Each input is varied only as far as the others allow, so this does not cover several that are wrong together."
            : " Change an input only when the design or the evidence for it changes.";
    if (moves.isEmpty() || flatters(moves.get(0))) {
      return start
          + (met
              ? (allVaried
                      ? "No one input makes it miss."
                      : "Some inputs could not be varied, so its robustness is not shown; none of the others makes it miss.")
                  + caution
              : "No improvement of one input is enough. Improve several, or duplicate the system and try another vote.");
    }
    Move move = moves.get(0);
    String change =
        move.input().label() + " from " + move.input().shown() + " to " + shown(move) + ".";
    return start
        + (met
            ? "The smallest error that uses up the margin is a "
                + (move.rises() ? "rise" : "fall")
                + " in "
                + change
                + (allVaried ? "" : " Some inputs could not be varied, and may matter more.")
                + caution
            : "The smallest change that meets it is to "
                + (move.rises() ? "raise " : "lower ")
                + change
                + caution);
  }
}
