package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Element;

/**
 * Says whether to force the best pair of processes, and how wrong α and k may be before that flips.
 *
 * <p>Forcing wins while free choice gives a q above √(qA·qB) (Popov et al. 2014, eq. 7). With A the
 * better process, k = qA/qB and s = √k, that is shareA·s² − s + shareB + rest/qB > 0, where rest is
 * Σ share·q over the other processes.
 */
final class ForcedAdvice {
  private static final Caption FORCING = new Caption("forcing", "Forced or unforced", "");

  private final AnalysisRun run;
  private final Result advantage;
  private final Option better;
  private final Option worse;
  private final double rest;

  private record Option(Element process, double q, double share) {}

  private ForcedAdvice(AnalysisRun run, Result advantage) {
    this.run = run;
    this.advantage = advantage;
    List<AnnotationInput> faulty = advantage.inputs(Symbol.P_FAULTY);
    List<AnnotationInput> shares = advantage.inputs(Symbol.SHARE);
    List<Option> pair = new ArrayList<>();
    double others = 0;
    for (int i = 0; i < faulty.size(); i++) {
      Element process = run.earlier().element(faulty.get(i).getElement()).orElseThrow();
      Option option = new Option(process, faulty.get(i).getValue(), shares.get(i).getValue());
      if (advantage.annotation().getSubjects().contains(process.getId())) {
        pair.add(option);
      } else {
        others += option.share() * option.q();
      }
    }
    pair.sort(Comparator.comparingDouble(Option::q));
    better = pair.get(0);
    worse = pair.get(1);
    rest = others;
  }

  static void report(AnalysisRun run) {
    run.earlier().results(run.study()).stream()
        .filter(result -> Quantities.ADVANTAGE.equals(result.quantity()))
        .findFirst()
        .ifPresent(best -> new ForcedAdvice(run, best).report());
  }

  private void report() {
    String caveat = Wording.whereItDoesNotApply(run.earlier(), advantage);
    if (advantage.annotation().isExcluded()) {
      run.exhibit(run.study(), new Note(FORCING, caveat));
      return;
    }
    String names = Labels.name(better.process()) + " and " + Labels.name(worse.process());
    String advice =
        advantage.value() > 1
            ? "Force diversity, with " + names
            : advantage.value() < 1
                ? "Do not force diversity: even "
                    + names
                    + ", the best pair, do worse than free choice"
                : "Forcing " + names + " makes no difference";
    run.exhibit(
        run.study(),
        new Note(
            FORCING,
            advice
                + " (advantage "
                + advantage.shown()
                + ")."
                + (caveat.isEmpty() ? "" : " " + caveat)));
    double total = better.share() + worse.share();
    if (better.q() > 0 && total > 0) {
      run.exhibit(
          run.study(),
          new Grid(
              new Caption(
                  "flips",
                  "How wrong α and k may be before that advice flips",
                  "α is the better process's share of the two, and k is its p_faulty over the other's."),
              List.of("Input", "Now", "Flips at", "Meaning"),
              List.of(alpha(total), ratio())));
    }
  }

  private List<String> alpha(double total) {
    double flip =
        (rest + total * worse.q() - Math.sqrt(better.q() * worse.q()))
            / (total * (worse.q() - better.q()));
    boolean flips = flip >= 0 && flip <= 1;
    if (flips) {
      add("forced.flip.alpha", "α above which free choice is better", flip);
    }
    return List.of(
        "α",
        Numbers.near(better.share() / total),
        flips ? Numbers.near(flip) : "never",
        "The share of "
            + Labels.name(better.process())
            + " among those who choose one of the two."
            + (flips ? " Above this, free choice is better." : ""));
  }

  private List<String> ratio() {
    double constant = worse.share() + rest / worse.q();
    double discriminant = 1 - 4 * better.share() * constant;
    String meaning =
        "p_faulty of "
            + Labels.name(better.process())
            + " over that of "
            + Labels.name(worse.process())
            + ".";
    String now = Numbers.near(better.q() / worse.q());
    double from = Math.pow(2 * constant / (1 + Math.sqrt(discriminant)), 2);
    double to = Math.pow((1 + Math.sqrt(discriminant)) / (2 * better.share()), 2);
    if (discriminant <= 1e-15 || from * worse.q() > 1) {
      return List.of("k", now, "never", meaning);
    }
    add("forced.flip.k_from", "k from which free choice is better", from);
    if (to * worse.q() > 1) {
      return List.of("k", now, Numbers.near(from), meaning + " Above this, free choice is better.");
    }
    add("forced.flip.k_to", "k up to which free choice is better", to);
    return List.of(
        "k",
        now,
        Numbers.near(from) + " and " + Numbers.near(to),
        meaning + " Between these, free choice is better.");
  }

  private void add(String quantity, String title, double value) {
    run.result(run.study(), quantity, value)
        .subjects(
            advantage.annotation().getSubjects().stream()
                .flatMap(id -> run.earlier().element(id).stream())
                .toList())
        .title(title)
        .method(
            "where the advantage of forcing is 1, with all else as it is",
            "after Popov, Povyakalo, Stankovic and Strigini 2014, eq. 7 and 8")
        .input("advantage", advantage)
        .add();
  }
}
