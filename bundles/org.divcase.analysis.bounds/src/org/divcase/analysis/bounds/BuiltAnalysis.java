package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.analysis.experience.Log;
import org.divcase.analysis.experience.Tally;
import org.divcase.math.BuiltSystem;
import org.divcase.math.Confidence;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;

/**
 * Bounds the one system that is built: its risk in a mission, and its mean after failure-free
 * tests.
 */
public final class BuiltAnalysis implements Analysis {

  private static final String SOURCE =
      "DivCase, extending Popov, Povyakalo, Stankovic and Strigini 2014";

  @Override
  public List<AssumptionDefinition> assumptions() {
    return List.of(Log.TESTS_REPRESENT, Log.SERVICE_REPRESENTS);
  }

  @Override
  public boolean offersBounds() {
    return true;
  }

  @Override
  public String purpose() {
    return "The claim is a mean over all the systems that might have been built, but only one is. These figures are worst cases for that one system.";
  }

  @Override
  public void analyse(AnalysisRun run) {
    for (ProtectionSystem system : run.study().getSystems()) {
      Optional<Result> faulty =
          run.earlier()
              .find(system, Quantities.BUILT_FAULTY)
              .filter(p -> !p.annotation().isExcluded());
      Optional<Result> mean = run.earlier().offers(system).leastUnobserved(false);
      Tally tests = new Log(run.judgements(), system).ofSystem();
      if (tests.failures() > 0) {
        classical(run, system, tests);
      }
      if (mean.isPresent() && faulty.isPresent()) {
        new Figures(run, system, mean.get(), faulty.get()).report(tests);
      }
    }
  }

  private static Result classical(AnalysisRun run, ProtectionSystem system, Tally tests) {
    ResultBuilder result =
        run.result(system, "pfd.classical", tests.upperBound(Log.CONFIDENCE))
            .title("pfd from testing alone, at 99%")
            .kind(ResultKind.UPPER_BOUND)
            .method(tests.isClean() ? "1 − 0.01^(1/n)" : "the one-sided Clopper-Pearson bound", "")
            .remark("For comparison, never a claim.")
            .input("n", system, tests.demands());
    return (tests.isClean() ? result : result.input("failures", system, tests.failures())).add();
  }

  /** The figures that follow from one B and P. */
  private record Figures(AnalysisRun run, ProtectionSystem system, Result mean, Result faulty) {
    void report(Tally tests) {
      Double mission = system.getMissionDemands();
      Double target = system.getTarget();

      if (mission == null) {
        run.notApplicable(system, Quantities.MISSION_RISK, "state the mission demands");
      } else {
        reportMission(mission);
      }
      if (target != null) {
        reportTarget(target);
      }
      if (tests.isClean()) {
        reportTests(tests);
      }
    }

    private BuiltSystem built() {
      return new BuiltSystem(mean.value(), faulty.value());
    }

    private double allowance() {
      return Objects.requireNonNullElse(system.getCommonCause(), 0.0);
    }

    private ResultBuilder start(String quantity, String title, double value) {
      return run.result(system, quantity, value)
          .title(title)
          .kind(ResultKind.UPPER_BOUND)
          .input("B", mean)
          .input("P", faulty);
    }

    private void reportMission(double mission) {
      double allowance = allowance();
      BuiltSystem built = built();
      BuiltSystem meanAlone = new BuiltSystem(mean.value(), 1);
      Result risk =
          start(
                  Quantities.MISSION_RISK,
                  "Risk of a failure in the mission",
                  built.missionRisk(mission, allowance))
              .method(
                  "the worst distribution of the built system's pfd, which puts the weight P on B/P",
                  SOURCE)
              .formula(
                  Formulas.fill(
                      "1 − (1 − c)^T·(1 − P·(1 − (1 − B/P)^T)) = 1 − (1 − #)^# × (1 − # × (1 − (1 − #/#)^#))",
                      allowance,
                      mission,
                      built.faulty(),
                      built.mean(),
                      built.faulty(),
                      mission))
              .input("c", system, allowance)
              .input("T", system, mission)
              .add();
      run.exhibit(
          system,
          new Note(
              new Caption("mission-risk", "The mission", ""),
              "The chance that "
                  + Labels.name(system)
                  + " fails any of the "
                  + Numbers.exact(mission)
                  + " demands of its mission is at most "
                  + risk.shown()
                  + (built.faulty() < 1
                      ? ". The mean alone would give "
                          + Numbers.up(meanAlone.missionRisk(mission, allowance))
                          + "; it is less because the software may have no common fault at all."
                      : ". This follows from the mean alone; a p_faulty for each train could lower it.")));
      if (risk.value() > 0) {
        run.charts(system, () -> List.of(chart(mission, risk.value(), allowance)));
      }
    }

    private Plot chart(double mission, double risk, double allowance) {
      List<Double> lengths = Plot.spaced(1, Math.max(1000, 100 * mission), 60, true);
      List<Plot.Series> series = new ArrayList<>();
      series.add(
          Plot.Series.of(
              "Worst case", Plot.Style.LINE, lengths, t -> built().missionRisk(t, allowance)));
      if (faulty.value() < 1) {
        series.add(
            Plot.Series.of(
                "From the mean alone",
                Plot.Style.REFERENCE,
                lengths,
                t -> new BuiltSystem(mean.value(), 1).missionRisk(t, allowance)));
      }
      series.add(Plot.Series.marker("This mission", mission, risk));
      return new Plot(
          new Caption(
              "mission",
              "The risk for " + Labels.name(system) + " against the length of its mission",
              "Software with no common fault never fails in this way, however long the mission. That is why the worst case can lie below the line from the mean alone."),
          Axis.log("Demands in the mission"),
          Axis.log("Chance of any failure"),
          series);
    }

    private void reportTarget(double target) {
      double allowance = allowance();
      start(
              "built.p_missing",
              "Chance that the built system misses the target",
              built().chanceOfMissing(target, allowance))
          .method(
              "P, or Markov's inequality where that is less; 1 where the allowance uses up the target",
              SOURCE)
          .input("c", system, allowance)
          .input("target", system, target)
          .add();
      start(
              Quantities.TESTS_NEEDED,
              "Failure-free tests that meet the target",
              Objects.requireNonNullElse(system.getClaimLimit(), 0.0) > target
                  ? Double.POSITIVE_INFINITY
                  : built().testsNeeded(target, allowance))
          .method(
              "the number of tests at which the bound after testing, with the allowance, first meets the target",
              SOURCE)
          .input("c", system, allowance)
          .input("target", system, target)
          .add();
      run.result(
              system,
              Quantities.TESTS_NEEDED_CLASSICAL,
              Confidence.testsNeeded(target, Log.CONFIDENCE))
          .title("Tests needed from testing alone, at 99%")
          .kind(ResultKind.EXACT)
          .method("ln(0.01) / ln(1 − target), rounded up", "")
          .input("target", system, target)
          .add();
    }

    private void reportTests(Tally tests) {
      Optional<Result> forLimits = run.earlier().offers(system).leastUnobserved(true);
      Result tested = afterTests(Quantities.TESTED, "After failure-free tests", tests).add();
      forLimits.ifPresent(
          bound ->
              new Figures(run, system, bound, faulty)
                  .afterTests(
                      "pfd.limits.tested",
                      "After the tests, if the figures are only upper limits",
                      tests)
                  .holdsForUpperLimits()
                  .add());
      Result classical = classical(run, system, tests);
      run.exhibit(
          system,
          new Note(
              new Caption("tests", "The tests", ""),
              "After "
                  + Numbers.exact(tests.demands())
                  + " failure-free tests, the mean pfd of "
                  + Labels.name(system)
                  + " is at most "
                  + Wording.value(tested)
                  + ", apart from common causes. That leans heavily on each p_faulty: the tests alone show "
                  + classical.shown()
                  + " at 99% confidence."));
    }

    private ResultBuilder afterTests(String quantity, String title, Tally tests) {
      ResultBuilder result =
          tests.credit(start(quantity, title, built().afterTests(tests.demands())));
      if (BoundAssumption.SIZE_MODEL.underlies(faulty)) {
        result.doubt(
            Doubt.of(
                    "derived-p-faulty",
                    system,
                    "the credit for its tests leans on a p_faulty that nobody stated or measured, but that comes from sizes and a fault density; the tests alone show only "
                        + Numbers.up(tests.upperBound(Log.CONFIDENCE)),
                    "state each p_faulty")
                .sealedLike("p-faulty", "size-model", "fault-density")
                .ifReal(
                    copy -> {
                      ProtectionSystem own = (ProtectionSystem) copy;
                      own.setTestsPassed(null);
                      own.getRecords().removeIf(record -> record.getTrain() == null);
                    }));
      }
      return result
          .method("a conservative Bayesian bound after the failure-free tests", SOURCE)
          .formula("With q = min(B/P, 1/(n + 1)): min(B, P·q·(1 − q)^n/(1 − P + P·(1 − B/P)^n))")
          .input("n", system, tests.demands());
    }
  }
}
