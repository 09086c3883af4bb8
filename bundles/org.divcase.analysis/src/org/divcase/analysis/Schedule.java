package org.divcase.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.divcase.model.ProblemCode;
import org.divcase.model.study.ProtectionSystem;
import org.eclipse.core.runtime.Platform;

/** Runs analyses on a valid study: the evidence and the bounds, then the claim, then the rest. */
final class Schedule {
  private final Outcome outcome;
  private final Progress progress;
  private final TamperWatch watch = new TamperWatch();

  Schedule(Outcome outcome, Progress progress) {
    this.outcome = outcome;
    this.progress = progress;
  }

  void run(List<Contribution> chosen) {
    // Documents know a result by its analysis, so the claim is always listed under the same one.
    Optional<Contribution> bounds =
        chosen.stream()
            .filter(Contribution::offersBounds)
            .min(Comparator.comparing(each -> !Quantities.BOUNDS.equals(each.id())));
    int last = bounds.map(chosen::indexOf).orElse(-1);
    Map<Boolean, List<Contribution>> beforeClaim =
        chosen.stream()
            .collect(
                Collectors.partitioningBy(
                    each -> each.offersBounds() || chosen.indexOf(each) <= last));
    try {
      beforeClaim.get(true).forEach(each -> attempt(each, false, each.analysis()::analyse));
      if (!outcome.judgements().sealing().isSupposed()) {
        HiddenClashes.report(outcome, beforeClaim.get(true), progress);
      }
      bounds.ifPresent(owner -> attempt(owner, true, Schedule::claim));
      for (Contribution each : beforeClaim.get(false)) {
        attempt(each, false, each.analysis()::analyse);
        bounds.filter(owner -> watch.isBroken()).ifPresent(owner -> outcome.withdraw(owner.id()));
      }
    } finally {
      watch.remove();
    }
  }

  private static void claim(AnalysisRun run) {
    for (ProtectionSystem system : run.study().getSystems()) {
      new ClaimStage(run, system).decide();
    }
  }

  /**
   * Work that is cancelled may end quietly or with any exception, so the progress has the last
   * word.
   */
  private void attempt(Contribution source, boolean claiming, Consumer<AnalysisRun> work) {
    progress.checkCancelled();
    AnalysisRun run = new AnalysisRun(source, outcome, progress, claiming);
    watch.cover(outcome);
    try {
      work.accept(run);
      if (watch.isBroken()) {
        throw new IllegalStateException("it changed a system or the results of another analysis");
      }
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      progress.checkCancelled();
      Platform.getLog(Schedule.class).error("The analysis '" + source.name() + "' failed.", e);
      outcome.withdraw(source.id());
      run.report(
          ProblemCode.ANALYSIS_FAILED.at(
              outcome.study(),
              null,
              "the analysis '" + source.name() + "' failed (" + e + ")",
              "report this to its authors"));
    }
    progress.checkCancelled();
  }
}
