package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.model.io.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The advice on plants, tests and designs, held against hand calculation and against the study with
 * the advice followed.
 */
class PlantAdviceTest extends Reviewed {
  private static final Path CASES = ROOT.resolve("tests/cases");
  private static final String PAIR = "train,theta_hi,pfd_each_event / A,0.02,0.001 / B,0.03,0.002";

  private String advice() {
    return Run.said("advise", study());
  }

  @Test
  void itSaysWhatToWorkOnAndWhatExtendingTheBackUpWouldBuy() throws IOException {
    importFolder(CASES.resolve("plants/reactor"));
    Outcome outcome = Analyses.installed().run(StudyFile.open(study()).study(), folder);
    Run.assertHolds(
        outcome.analyses().stream()
            .flatMap(analysis -> outcome.exhibits(analysis).stream())
            .toList()
            .toString(),
        "the event to work on is 'Turbine trip'",
        "The function is 'Reactor trip'",
        "Back-up 1, Steam isolation, 20 I/O");
    Result extended =
        outcome.results().stream()
            .filter(
                result ->
                    "if_extended".equals(result.quantity())
                        && "Back-up 1 x Steam isolation".equals(outcome.subject(result)))
            .findFirst()
            .orElseThrow();
    Run.assertClose(
        analysed(
                "train,subsystem,io / Back-up 1,Diverse isolation,20",
                "function,subsystems / Steam isolation,Isolation logic;Priority logic;Diverse isolation")
            .get("Plant protection frequency.claim"),
        extended.value());
  }

  @Test
  void itSaysWhatWouldMeetATargetFrequency() throws IOException {
    load(
        "system,vote,target_frequency / P,1oo2,3e-5/yr",
        PAIR,
        "demand,frequency / Fire,2 / Flood,0.5");
    // Each event's bound is 0.03 × 0.001, so the frequency is 7.5e-5 a year.
    Map<String, Double> advised = Run.values("advise", study());
    assertEquals(2.5, advised.get("A break_even.factor"), 1e-7);
    Run.assertClose(4e-4, advised.get("A break_even.pfd_each_event.max"));
    Run.assertClose(0.5, advised.get("Fire break_even.frequency.max"));
    Run.assertClose(1.35e-4, advised.get("Fire sensitivity.frequency.up"));
    Run.assertClose(2.5e-3, advised.get("P if_rejected.independent-development"));
    Run.assertClose(
        2e-3,
        Run.values("advise", study(), "--target", "1e-4/yr").get("A sensitivity.pfd_each_event.up")
            / 0.05);

    // Tests of B on Fire alone must bring 2 × 0.02·u down to 1.5e-5.
    double tests = Math.ceil(Math.log(0.01) / Math.log1p(-3.75e-4));
    assertEquals(tests, advised.get("B tests.more"));
    Run.assertHolds(advice(), "after 12279 failure-free tests of train B: 12279 on 'Fire'");
    load("record,train,demand,demands,failures / R,B,Fire," + (tests - 1) + ",0");
    assertEquals(Verdict.Status.MISSED, verdict().status());
    assertEquals(1, Run.values("advise", study()).get("B tests.more"));
  }

  @Test
  void itNeverRecommendsThatAnEventBecomeMoreFrequent() throws IOException {
    load(
        "system,vote,target / P,1oo2,4e-4",
        PAIR,
        "demand,frequency,not_credited / Fire,1, / Flood,1,B");
    Run.assertHolds(
        advice(),
        "The smallest change that meets it is to lower",
        "Met when raised to this. No improvement");
  }

  @Test
  void theTestPlanSaysWhichTrainNeedsFewest() throws IOException {
    load("system,vote,target / S,1oo2,1e-5", "train,pfd1,theta_hi / A,0.01,0.04 / B,0.01,0.02");
    Map<String, Double> advised = Run.values("advise", study());
    assertEquals(Math.ceil(Math.log(0.01) / Math.log1p(-1e-5 / 0.02)), advised.get("A tests.more"));
    assertEquals(Math.ceil(Math.log(0.01) / Math.log1p(-1e-5 / 0.04)), advised.get("B tests.more"));
    assertEquals(Double.POSITIVE_INFINITY, advised.get("S tests.more"));
    Run.assertHolds(advice(), "after 9209 failure-free tests of train A");
    load("train,p_faulty / A,0.04 / B,0.02");
    Run.assertHolds(
        advice(),
        "failure-free tests of the whole system from the real demand profile. That is the fewest");
  }

  @Test
  void theCheapestDesignIsOneThatMeetsItsTarget() throws IOException {
    load(
        "system,vote,target,cost / One,1oo1,1e-3,10 / Two,1oo2,1e-3,25 / Three,1oo3,1e-3,40",
        "train,system,pfd1,theta_hi / A,One,0.01,0.02 / A,Two,0.01,0.02 / B,Two,0.01,0.03 / A,Three,0.01,0.02 / B,Three,0.01,0.03 / C,Three,0.01,0.04");
    Run.assertHolds(
        advice(),
        "The cheapest design that meets its target is Two, at a cost of 25; it does so provisionally.",
        "Single points Open points Cost",
        "Two 1oo2 2e-4 2e-4 5 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"demands.csv", "nine-digits.csv"})
  void probabilitiesThatSumToOneButForRoundingAreVariedAsThirdsAre(String demands) {
    Path tables = CASES.resolve("exports/shares-over-one");
    Run.ok(
        "import",
        "-o",
        study(),
        tables.resolve("systems.csv"),
        tables.resolve("trains.csv"),
        tables.resolve(demands),
        tables.resolve("difficulties.csv"));
    Map<String, Double> advised = Run.values("advise", study());
    assertEquals(3.0 / 7, advised.get("Fire break_even.probability.max"), 1e-8);
    assertEquals(
        2.0 / 3 * 4e-4 + 1.0 / 3 * 5e-5, advised.get("Fire sensitivity.probability.up"), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anInputThatCouldNotMoveIsListedOnlyAsNotVaried(boolean target) throws IOException {
    importFolder(CASES.resolve("exports/insensitive"));
    if (!target) {
      edit("target=", "cost=");
    }
    String advice = advice();
    for (String input : List.of("pfd1 of A", "θ of Fire in A", "probability of Level")) {
      assertEquals(advice.indexOf(input), advice.lastIndexOf(input), advice);
      assertTrue(advice.matches(".*Nothing is known[^.]*" + input + ".*"), advice);
    }
  }
}
