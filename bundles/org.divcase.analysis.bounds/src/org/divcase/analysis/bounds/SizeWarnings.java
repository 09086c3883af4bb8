package org.divcase.analysis.bounds;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Doubt;
import org.divcase.math.Limits;
import org.divcase.model.Labels;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.Train;

/** Says where a train's sizes and density were not taken at face value. */
final class SizeWarnings {
  private final AnalysisRun run;
  private final Train train;

  SizeWarnings(AnalysisRun run, Train train) {
    this.run = run;
    this.train = train;
  }

  /**
   * {@code empty} are the demands whose logic has a size of 0; {@code stated} is the density, even
   * of 0.
   */
  void report(
      List<Difficulty> known,
      Optional<Limits> density,
      List<SizeMeasure> measures,
      List<Element> empty,
      Optional<Limits> stated) {
    warn(
        ProblemCode.OTHER,
        where(known, d -> d.origin() == Difficulty.Origin.UNPROTECTED),
        "# needs none of its subsystems, so it counts as one that this train always fails (θ = 1)",
        "");
    warn(
        ProblemCode.OTHER,
        where(
            known,
            d ->
                d.origin() == Difficulty.Origin.SIZE
                    && d.size() * density.orElseThrow().max() > 1 + 1e-12),
        "fault density × size is above 1 for #, so θ is cut to 1",
        "");
    if (stated.filter(f -> f.max() == 0).isPresent()) {
      warn(
          ProblemCode.ZERO,
          List.of(train.getProcess()),
          "the fault density of # is 0, which is not evidence, so it counts as unknown",
          "give a density above 0");
    }
    if (!empty.isEmpty()) {
      warn(
          ProblemCode.ZERO,
          empty,
          "the logic that # needs has a size of 0, which is not evidence, so its θ counts as unknown",
          "give sizes above 0");
    } else if (density.isPresent() && train.getLogicFiles().isEmpty()) {
      // A size of 0 that was measured is no slip: shared logic often has no I/O of its own.
      train.getSubsystems().stream()
          .filter(each -> Double.valueOf(0).equals(Studies.size(each, measures.get(0))))
          .findFirst()
          .ifPresent(
              zero ->
                  run.doubt(
                      train.getSystem(),
                      Doubt.of(
                              "zero-size",
                              train,
                              Labels.describe(zero)
                                  + " has a size of 0, which adds nothing to θ and gives no bound of its own",
                              "leave a size empty if it is not known")
                          .coded(ProblemCode.ZERO)
                          .sealedLike(BoundAssumption.SIZE_MODEL.key())
                          .within(List.of(train))
                          .under(BoundAssumption.SIZE_MODEL.key())));
    }
  }

  private static List<Element> where(List<Difficulty> known, Predicate<Difficulty> odd) {
    return known.stream().filter(odd).map(Difficulty::where).toList();
  }

  /** Names the first of the elements in place of the {@code #}. */
  private void warn(
      ProblemCode code, List<? extends Element> elements, String cause, String remedy) {
    if (!elements.isEmpty()) {
      run.report(
          code.at(
              train, null, cause.replace("#", Labels.first(elements, Labels::describe)), remedy));
    }
  }
}
