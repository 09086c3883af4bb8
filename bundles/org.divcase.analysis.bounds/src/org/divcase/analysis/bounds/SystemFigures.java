package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.math.DifficultyRange;
import org.divcase.math.Limits;
import org.divcase.math.RangeBounds;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.Train;

/**
 * Reports what is known of a system besides its bounds: its cut sets, P, and figures for
 * comparison.
 */
final class SystemFigures {
  private static final int CUT_SETS_STORED = 30;

  private final SystemRun context;
  private final ProtectionSystem system;
  private final List<TrainFacts> trains;

  SystemFigures(SystemRun context, List<TrainFacts> trains) {
    this.context = context;
    this.trains = trains;
    system = context.system();
  }

  void add() {
    addIndependent();
    addGreatestDependency();
    addFaulty();
    addCutSets();
  }

  private void addIndependent() {
    Optional<TrainFacts> unknown =
        trains.stream().filter(train -> !train.mean().isExact()).findFirst();
    if (unknown.isPresent()) {
      context.notApplicable(
          Quantities.INDEPENDENT,
          "state one pfd1 for "
              + Labels.describe(unknown.get().train())
              + "; beta and dependency need it too");
      return;
    }
    List<Result> means = TrainFacts.each(trains, TrainFacts::pfd1);
    ResultBuilder result =
        context
            .run()
            .result(
                system,
                Quantities.INDEPENDENT,
                context.structure().failureProbability(means.stream().map(Result::value).toList()))
            .title("If failures were independent")
            .method("the vote applied to the trains' pfd1", "")
            .remark("For comparison, never a claim.")
            .dependsOn(context.structure().gates());
    means.forEach(result::input);
    result.add();
  }

  private void addGreatestDependency() {
    DifficultyRange range = TrainFacts.pooled(trains);
    if (context.isPair() && range.lo() > 0 && trains.stream().allMatch(TrainFacts::hasRange)) {
      List<Result> limits =
          trains.stream().flatMap(train -> Box.RANGE.inputs(train).stream()).toList();
      context
          .result("pfd1.max_dependency", range.meanOfGreatestDependency(), limits, List.of())
          .title("pfd1 of greatest dependency")
          .kind(ResultKind.EXACT)
          .method(
              "where the range bound is furthest above independence",
              BoundsAnalysis.PAPER + "eq. 24 and 25")
          .formula(
              Formulas.fill(
                  "2·θhi·θlo/(θhi + θlo) = 2 × # × #/(# + #)",
                  range.hi(),
                  range.lo(),
                  range.hi(),
                  range.lo()))
          .add();
    }
  }

  /** A p_faulty that is unknown, in doubt, or only from a sample of demands counts as 1. */
  private void addFaulty() {
    List<Result> inputs = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    for (TrainFacts train : trains) {
      Optional<Result> faulty =
          train
              .faulty()
              .filter(
                  p ->
                      train.faultyCeiling().isPresent()
                          && context.stands(p)
                          && p.inputs(Symbol.UNTESTED).isEmpty());
      faulty.ifPresent(inputs::add);
      chances.add(faulty.isPresent() ? train.faultyCeiling().orElseThrow() : 1);
    }
    boolean independent =
        !inputs.isEmpty()
            && !context.judgement(BoundAssumption.INDEPENDENT_DEVELOPMENT).isRejected();
    double value =
        independent || inputs.isEmpty()
            ? context.structure().failureProbability(chances)
            : RangeBounds.worst(
                    context.structure(),
                    Collections.nCopies(trains.size(), DifficultyRange.UNKNOWN),
                    chances.stream().map(Limits::exactly).toList())
                .value();
    context
        .result(
            Quantities.BUILT_FAULTY,
            value,
            inputs,
            independent ? context.independence() : List.of())
        .title("Chance of any system-level fault")
        .kind(ResultKind.UPPER_BOUND)
        .method(
            (independent ? "the vote" : "the worst case of the vote")
                + " applied to each p_faulty, which is 1 where it is not known",
            "")
        .dependsOn(chances)
        .add();
  }

  private void addCutSets() {
    List<List<String>> rows = new ArrayList<>();
    for (List<Integer> set : context.cutSets()) {
      List<Train> software = set.stream().map(i -> trains.get(i).train()).toList();
      boolean single = set.size() == 1 && system.getTrains().size() > 1;
      rows.add(
          List.of(
              Integer.toString(set.size()),
              Labels.list(software.stream().map(SystemFigures::withCopies).toList()),
              single ? "Single point of failure" : ""));
      if (rows.size() <= CUT_SETS_STORED) {
        context
            .run()
            .result(system, Quantities.CUT_SET, set.size())
            .subjects(software)
            .title(
                single ? "Cut set of order 1: a single point of failure" : "Order of this cut set")
            .kind(ResultKind.EXACT)
            .method("a least set of software whose failure fails the system", "")
            .add();
      }
    }
    boolean noted = rows.stream().anyMatch(row -> !row.get(2).isEmpty());
    int columns = noted ? 3 : 2;
    context
        .run()
        .exhibit(
            system,
            new Grid(
                new Caption(
                    "cut-sets",
                    "Cut sets of software in " + Labels.name(system),
                    "A cut set is a set of software whose failure on one demand fails the system. Its order is its size, and the smallest come first.",
                    Caption.Role.STRUCTURE),
                List.of("Order", "The system fails if this software fails", "Note")
                    .subList(0, columns),
                rows.stream().map(row -> row.subList(0, columns)).toList()));
  }

  private static String withCopies(Train train) {
    int copies = Wiring.copies(train).size();
    return Labels.name(train)
        + (copies == 0 ? "" : " (with its " + (copies == 1 ? "copy" : copies + " copies") + ")");
  }
}
