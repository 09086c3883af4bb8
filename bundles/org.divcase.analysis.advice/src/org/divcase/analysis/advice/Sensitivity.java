package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Bars;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;

/** Reports the claim as each input is divided and multiplied by a factor, and the tornado chart. */
final class Sensitivity {
  private static final int MOST_BARS = 16;

  private Sensitivity() {}

  /**
   * One input moved one way.
   *
   * @param reached short of {@code wanted} where that contradicts the other inputs
   * @param clash the contradiction; empty where there is none
   * @param failed whether an analysis failed, so that nothing is known of the move
   */
  record Move(double wanted, double reached, Trial trial, String clash, boolean failed) {
    static Move of(Response response, double to) {
      VariedInput input = response.input();
      double wanted = Math.max(input.least(), Math.min(input.greatest(), to));
      double reached = response.towards(wanted);
      Trial trial = response.at(wanted);
      return new Move(
          wanted,
          reached,
          response.at(reached),
          trial.stands() ? "" : trial.basis(),
          trial.failed());
    }

    double claim() {
      return trial.claim();
    }

    String shown(Adviser out) {
      return out.shown(claim()) + (clash.isEmpty() ? "" : "*");
    }
  }

  /** One input moved both ways. */
  record Swing(Response response, Move down, Move up) {
    VariedInput input() {
      return response.input();
    }

    static Swing of(Response response, double factor) {
      double now = response.input().now();
      return new Swing(response, Move.of(response, now / factor), Move.of(response, now * factor));
    }

    DoubleSummaryStatistics span(double claim) {
      return DoubleStream.of(claim, down.claim(), up.claim()).summaryStatistics();
    }

    List<Move> clashes() {
      return Stream.of(down, up).filter(move -> !move.clash().isEmpty()).toList();
    }

    double width(double claim) {
      return span(claim).getMax() - span(claim).getMin();
    }
  }

  static void report(Adviser out, List<Swing> all, double factor) {
    double claim = out.now().claim();
    String by = Numbers.exact(factor);
    List<Swing> swings =
        all.stream()
            .filter(
                swing -> swing.input().now() > 0 && !swing.down().failed() && !swing.up().failed())
            .sorted(Comparator.comparingDouble(swing -> -swing.width(claim)))
            .toList();
    swings.forEach(
        swing -> List.of(swing.down(), swing.up()).forEach(move -> add(out, swing, move, by)));
    Map<Boolean, List<Swing>> telling =
        swings.stream()
            .filter(swing -> swing.response().canMove())
            .collect(
                Collectors.partitioningBy(swing -> swing.width(claim) > Trial.ROUNDING * claim));
    List<List<String>> rows = new ArrayList<>();
    List<List<String>> clashes = new ArrayList<>();
    for (Swing swing : telling.get(true)) {
      VariedInput input = swing.input();
      rows.add(
          List.of(input.title(), input.shown(), swing.down().shown(out), swing.up().shown(out)));
      swing
          .clashes()
          .forEach(
              move ->
                  clashes.add(List.of(input.title(), Numbers.near(move.reached()), move.clash())));
    }
    if (!rows.isEmpty()) {
      out.rank(
          "sensitivity",
          "The claim for " + out.name() + " as each input is varied by a factor of " + by,
          "The inputs that move the claim most come first.",
          List.of("Input", "Now", "Claim at ÷ " + by, "Claim at × " + by),
          rows);
      Bars chart = tornado(out, telling.get(true).stream().limit(MOST_BARS).toList(), by);
      out.run().charts(out.system(), () -> List.of(chart));
    }
    if (!clashes.isEmpty()) {
      out.show(
          new Grid(
              new Caption(
                  "stopped",
                  "* Changes that stop early, because the inputs would contradict each other",
                  "A star marks a change that stops early, because the inputs would contradict each other.",
                  Caption.Role.DETAIL),
              List.of("Input", "Stops at", "Why it cannot go further"),
              clashes));
    }
    List<String> idle =
        telling.get(false).stream()
            .map(swing -> swing.input().label() + (swing.clashes().isEmpty() ? "" : "*"))
            .toList();
    if (!idle.isEmpty()) {
      out.note(
          "insensitive",
          "Insensitive",
          "A factor of "
              + by
              + " in these leaves the claim as it is (* as far as the other inputs allow the change): "
              + Labels.list(idle)
              + ".");
    }
  }

  private static void add(Adviser out, Swing swing, Move move, String by) {
    VariedInput input = swing.input();
    String quantity = "sensitivity." + input.id() + (move == swing.up() ? ".up" : ".down");
    String moved = Labels.of(input.attribute()) + (move == swing.up() ? " × " : " ÷ ") + by;
    ResultBuilder result =
        move.clash().isEmpty()
            ? out.result(input.subjects(), quantity, move.claim()).title("Claim with " + moved)
            : out.result(input.subjects(), quantity + ".stops_at", move.reached())
                .title("Where " + moved + " meets a contradiction");
    result
        .method("the claim analysed again with this input alone changed", "")
        .input(Labels.of(input.attribute()), input.owner(), move.wanted())
        .add();
  }

  private static Bars tornado(Adviser out, List<Swing> swings, String by) {
    double claim = out.now().claim();
    double scale = out.plant().map(plant -> plant.unit().fromPerYear(1)).orElse(1.0);
    List<Bars.Bar> bars = new ArrayList<>();
    for (Swing swing : swings) {
      DoubleSummaryStatistics span = swing.span(claim);
      bars.add(
          new Bars.Bar(
              swing.input().title(),
              span.getMin() * scale,
              span.getMax() * scale,
              swing.down().shown(out) + " → " + swing.up().shown(out),
              Stream.of(swing.down(), swing.up())
                      .anyMatch(move -> move.trial().meets() != out.now().meets())
                  ? Bars.Tone.STRONG
                  : Bars.Tone.NORMAL));
    }
    List<Bars.Reference> lines =
        new ArrayList<>(List.of(new Bars.Reference("Claim", claim * scale)));
    out.line().ifPresent(target -> lines.add(new Bars.Reference("Target", target * scale)));
    return new Bars(
        new Caption(
            "tornado",
            "The claim for "
                + out.name()
                + " as each input goes from ÷ "
                + by
                + " to × "
                + by
                + "; * stops before a contradiction",
            "The longer an input's bar, the more the claim depends on it."),
        Axis.linear(
            out.plant()
                .map(plant -> "Unprotected events" + plant.unit().suffix())
                .orElse("Claim (mean pfd)")),
        bars,
        lines);
  }
}
