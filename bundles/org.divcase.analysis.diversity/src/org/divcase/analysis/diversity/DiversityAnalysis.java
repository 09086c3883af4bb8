package org.divcase.analysis.diversity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Note;
import org.divcase.math.ForcedDiversity;
import org.divcase.model.Numbers;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;

/** Compares each pair of a study's processes with free choice (Popov et al. 2014, section III). */
public final class DiversityAnalysis implements Analysis {
  private static final String PAPER = "Popov, Povyakalo, Stankovic and Strigini 2014, ";
  private static final AssumptionDefinition FREE_CHOICE =
      new AssumptionDefinition(
          "free-choice",
          "Free choice of process",
          "Left free, each train's developers would choose a process independently, with the stated shares, and each process's p_faulty is right.");
  private static final List<String> ASSUMED =
      List.of(AssumptionDefinition.INDEPENDENT_DEVELOPMENT.key(), FREE_CHOICE.key());

  @Override
  public List<AssumptionDefinition> assumptions() {
    return List.of(AssumptionDefinition.INDEPENDENT_DEVELOPMENT, FREE_CHOICE);
  }

  @Override
  public String purpose() {
    return "Diversity is forced when the trains must use different development processes, and unforced when each team chooses freely. These figures compare the chance that both trains of a pair are faulty. They guide the choice, and do not lower the claim.";
  }

  @Override
  public void analyse(AnalysisRun run) {
    List<Choice> choices = Choice.read(run);
    if (choices.isEmpty()) {
      return;
    }
    double free =
        ForcedDiversity.freeChoice(
            choices.stream().map(Choice::q).toList(), choices.stream().map(Choice::share).toList());
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < choices.size(); a++) {
      for (int b = a + 1; b < choices.size(); b++) {
        pairs.add(
            new Pair(
                choices.get(a),
                choices.get(b),
                new ForcedDiversity(choices.get(a).q(), choices.get(b).q(), free)));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> pair.figures().forced()));
    List<Result> advantages = new ArrayList<>();
    for (Pair pair : pairs) {
      advantages.add(report(run, choices, pair, advantages.size() + 1));
    }
    Result best = advantages.get(0);
    String caveat = Wording.whereItDoesNotApply(run.earlier(), best);
    run.exhibit(
        run.study(),
        new Note(
            "Forced or unforced",
            best.annotation().isExcluded()
                ? caveat
                : (DiversityExhibits.advice(pairs.get(0)) + " " + caveat).strip()));
    if (pairs.size() == 1 && !best.annotation().isExcluded()) {
      run.charts(run.study(), () -> List.of(DiversityExhibits.chart(pairs.get(0))));
    }
  }

  /**
   * Gives the advantage. It is excluded too where every system rejects something that it rests on.
   */
  private static Result report(AnalysisRun run, List<Choice> choices, Pair pair, int rank) {
    List<ProtectionSystem> systems = run.study().getSystems();
    boolean nowhere =
        !systems.isEmpty()
            && systems.stream()
                .allMatch(
                    system ->
                        ASSUMED.stream()
                            .anyMatch(key -> run.judgements().of(system, key).isRejected()));
    ForcedDiversity figures = pair.figures();
    BiFunction<String, Double, ResultBuilder> start =
        (quantity, value) -> {
          ResultBuilder result =
              run.result(run.study(), quantity, value)
                  .subjects(List.of(pair.a().process(), pair.b().process()))
                  .kind(ResultKind.EXACT)
                  .assumes(ASSUMED)
                  .excludedIf(nowhere)
                  .assumes(run.judgements().own(run.study()));
          choices.forEach(choice -> choice.addTo(result));
          return result;
        };
    String terms =
        choices.stream()
            .map(c -> Numbers.near(c.share()) + " × " + Numbers.near(c.q()))
            .collect(Collectors.joining(" + "));
    Result forced =
        start
            .apply("forced.q_forced", figures.forced())
            .title("Chance of a faulty pair, forced")
            .kind(ResultKind.UPPER_BOUND)
            .method("both versions faulty, one from each process", PAPER + "eq. 5")
            .formula("q₁·q₂ = " + Numbers.near(figures.qA()) + " × " + Numbers.near(figures.qB()))
            .add();
    Result unforced =
        start
            .apply("forced.q_unforced", figures.unforced())
            .title("Chance of a faulty pair, unforced")
            .kind(ResultKind.UPPER_BOUND)
            .method("both versions faulty, each from a freely chosen process", PAPER + "eq. 6")
            .formula("(Σ share·q)² = (" + terms + ")²")
            .add();
    Result advantage =
        start
            .apply(Quantities.ADVANTAGE, figures.advantage())
            .title("Advantage of forcing diversity")
            .higherIsBetter()
            .method("unforced over forced; above 1, forcing is better", PAPER + "eq. 5 and 6")
            .formula("unforced / forced = " + unforced.shown() + " / " + forced.shown())
            .remark(
                "It compares two worst cases. It is not a factor by which the claim may be lowered.")
            .add();
    if (choices.size() == 2) {
      start
          .apply("forced.break_even_share", figures.breakEvenShare())
          .title("Break-even share of the first process")
          .method("the share at which forcing gains nothing", PAPER + "eq. 8")
          .formula(
              "1/(1 + √(q₁/q₂)) = 1/(1 + √("
                  + Numbers.near(figures.qA())
                  + "/"
                  + Numbers.near(figures.qB())
                  + "))")
          .add();
    } else {
      start
          .apply("forced.rank", (double) rank)
          .title("Rank among the pairs")
          .method("1 is the best pair to force", "")
          .add();
    }
    return advantage;
  }
}
