package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.editing.Edits;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The advice, held against hand calculation and against the study with the advice followed. */
class AdviceTest extends Scratch {
  private static final Path TRIP = ROOT.resolve("examples/reactor-trip/reactor-trip.divcase");

  private static double claim(Study study) {
    Verdict verdict = Verdict.all(Analyses.installed().stored().run(study, ROOT)).get(0);
    return verdict.status() == Verdict.Status.CONTRADICTED
        ? Double.NaN
        : verdict.claim().map(Result::value).orElse(Double.NaN);
  }

  private static void justifyStatedFigures(Study study) {
    for (AssumptionDefinition stated :
        List.of(AssumptionDefinition.STATED_PFD1, AssumptionDefinition.STATED_DIFFICULTY)) {
      Assumption entry = (Assumption) Edits.add(study, StudyPackage.Literals.STUDY__ASSUMPTIONS);
      entry.setKey(stated.key());
      entry.setSystem(study.getSystems().get(0));
      entry.setStatus(AssumptionStatus.JUSTIFIED);
      entry.setReason("Better evidence");
    }
  }

  /** Types each break-even value into the study, and gives how many there were. */
  private int assertBreakEvensGive(double target, Path file) {
    int count = 0;
    for (var found : Run.values("advise", file, "--target", target).entrySet()) {
      Matcher parts =
          Pattern.compile("(.*?)(?: x (.*))? break_even\\.(\\w+)\\.m..").matcher(found.getKey());
      if (parts.matches()) {
        Study study = StudyFile.open(file).study();
        Element owner = named(study, parts.group(1));
        EObject holder =
            parts.group(2) == null
                ? owner
                : ((Demand) owner)
                    .getDifficulties().stream()
                        .filter(stated -> stated.getTrain().getName().equals(parts.group(2)))
                        .findFirst()
                        .orElseThrow();
        holder.eSet(
            Labels.inputs(holder.eClass()).stream()
                .filter(f -> f.getName().equalsIgnoreCase(parts.group(3).replace("_", "")))
                .findFirst()
                .orElseThrow(),
            found.getValue());
        if (Studies.processes(study.getSystems().get(0)).stream().anyMatch(Studies::hasEvidence)) {
          justifyStatedFigures(study);
        }
        assertEquals(target, claim(study), 1e-6 * target, found.toString());
        assertTrue(claim(study) <= target, found.toString());
        count++;
      }
    }
    return count;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.05e-4, 1.25e-4, 1.39e-4, 1.5e-4})
  @Slow
  void eachBreakEvenValuePutBackGivesTheTarget(double target) throws IOException {
    assertTrue(assertBreakEvensGive(target, shutdown()) >= 3);
    assertTrue(assertBreakEvensGive(target, TRIP) >= 2);
  }

  /** The claim is θlo_A·m_B + θhi_B·m_A − θlo_A·θhi_B, with 6.6e-3, 0.018 and both m 0.01. */
  @Test
  void theShutdownSystemsBreakEvensAreThoseOfItsFormula() throws IOException {
    var values = Run.values("advise", shutdown(), "--target", 1.1e-4);
    Run.assertClose((1.1e-4 - 6.6e-5 + 1.188e-4) / 0.018, values.get("A break_even.pfd1.max"));
    Run.assertClose((1.1e-4 - 6.6e-5) / (0.01 - 6.6e-3), values.get("B break_even.theta_hi.max"));
    Run.assertClose((1.8e-4 - 1.1e-4) / (0.018 - 0.01), values.get("A break_even.theta_lo.min"));
    assertFalse(values.containsKey("Shutdown break_even.common_cause.max"));
    Run.assertHolds(
        Run.said("advise", study(), "--target", 1.1e-4),
        "to lower pfd1 of A from 0.01 to 9.0444e-3",
        "No improvement");
  }

  /** With θ_A from 0.01 to 0.04, the claim rises to 0.02 × 0.05 at pfd1 = 0.02 and then falls. */
  @Test
  void aNarrowPeakBetweenTheValuesTriedIsFound() throws IOException {
    analysed(
        "system,target / System,9.9e-4",
        "train,pfd1 / A,0.012 / B,",
        "demand / X / Y / Z",
        "demand,train,theta / X,A,0.01 / X,B,0.01 / Y,A,0.02 / Y,B,0.05 / Z,A,0.04 / Z,B,0.001");
    Run.assertClose(
        0.01 + 0.01 * (9.9e-4 - 1e-4) / 9e-4,
        Run.values("advise", study()).get("A break_even.pfd1.max"));
    assertTrue(assertBreakEvensGive(9.9e-4, study()) >= 1);
  }

  @Test
  void theTornadoUsesTheChosenFactorAndSaysWhereInputsClash() throws IOException {
    var values = Run.values("advise", shutdown(), "--factor", 1.25);
    Run.assertClose(6.6e-5 + 0.018 * 0.0125 - 1.188e-4, values.get("A sensitivity.pfd1.up"));
    Run.assertClose(6.6e-5 + 0.018 * 0.008 - 1.188e-4, values.get("A sensitivity.pfd1.down"));
    edit("vote=\"1oo2\"", "vote=\"1oo2\" sensitivityFactor=\"3\"");
    values = Run.values("advise", study());
    assertFalse(values.containsKey("A sensitivity.pfd1.down"));
    assertEquals(6.6e-3, values.get("A sensitivity.pfd1.down.stops_at"));
    Run.assertHolds(Run.ok("advise", study()).out(), "factor of 3", "is outside θlo 6.6e-3");
    Run.of("advise", study(), "--factor", 1).assertRefused("--factor", "above 1");
  }

  @Test
  void anAssumptionIsWorthTheBoundThatIsLeftWithoutIt() throws IOException {
    shutdown();
    analysed("assumption,status / Reviewed,open");
    var values = Run.values("advise", study());
    Run.assertClose(0.01, values.get("Shutdown if_rejected.independent-development"));
    Run.assertClose(3.78e-4, values.get("Shutdown if_rejected.least-difficulty"));
    assertEquals(1, values.get("Reviewed if_rejected"));
    analysed("assumption,key,status / Sizes,size-model,rejected");
    Run.assertClose(
        1.272e-4, Run.values("advise", study()).get("Shutdown if_justified.size-model"));
  }

  @Test
  void aProcessesEvidenceStillCountsWhenAnInputMoves() {
    Path file = ROOT.resolve("examples/fault-table/fault-table.divcase");
    assertTrue(assertBreakEvensGive(1.1 * claim(StudyFile.open(file).study()), file) >= 2);
  }

  @ParameterizedTest
  @CsvSource({"9.9e-5,4", "1e-4,3", "9.99999999999999e-5,3", "0.01,1", "0.1,0"})
  void theBandIsThatOfTheFigureAsShown(double pfd, double band) throws IOException {
    analysed("train,pfd1 / A," + pfd);
    assertEquals(band, Run.values("advise", study()).get("System sil.band"));
  }

  @Test
  void designsStandSideBySideAndOneThatClashesGetsNoFigure() throws IOException {
    analysed(
        "system,vote,target / Two,1oo2,1e-3 / Both,2oo2,1e-3 / Clash,1oo2,1e-3",
        "train,system,pfd1,theta_hi,p_faulty / A,Two,0.01,0.02, / B,Two,0.01,0.02, / A,Both,0.01,, / B,Both,0.01,, / A,Clash,0.01,0.02,0.015 / B,Clash,0.01,0.02,");
    Run.assertHolds(
        Run.ok("advise", study()).out().replaceAll(" +", " "),
        "Two 1oo2 2e-4 2e-4 5 0.02 SIL 3 Target met provisionally",
        "Both 2oo2 0.02 0.02 0.05 2 SIL 1 Target missed",
        "Clash 1oo2 – – – – – No claim, inputs contradict",
        "not a SIL claim");
  }

  @Test
  void atEachFlipPointForcingGainsNothing() throws IOException {
    analysed("process,p_faulty,share / P,0.02,0.8 / Q,0.1,0.19 / R,0.2,0.01");
    var values = Run.values("advise", study());
    double alpha = values.get("P x Q forced.flip.alpha");
    Run.assertClose(
        0.02 * 0.1, Math.pow(0.99 * (alpha * 0.02 + (1 - alpha) * 0.1) + 0.01 * 0.2, 2));
    for (String end : List.of("from", "to")) {
      double q = 0.1 * values.get("P x Q forced.flip.k_" + end);
      Run.assertClose(q * 0.1, Math.pow(0.8 * q + 0.19 * 0.1 + 0.01 * 0.2, 2));
    }
    Run.assertHolds(Run.ok("advise", study()).out(), "Do not force diversity");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  @Slow
  void noPointOfADenseGridBeatsAClaimOverUncertainInputs(int seed) throws IOException {
    double[] random = new Random(seed).doubles(3).toArray();
    double least = 5e-4 * (1 + random[0]);
    double greatest = least * (1.1 + random[1]);
    double mean = least * (18 + 12 * random[2]);
    analysed(
        "system,vote / System," + (seed % 3 == 0 ? "2oo3" : "1oo3"),
        "process,measure,fault_density_min,fault_density_max / P,io," + least + "," + greatest,
        "train,process,pfd1_min,pfd1_max / A,P," + mean + "," + 1.3 * mean + " / B,P,, / C,P,,",
        "train,subsystem,io / A,A1,10 / A,A2,30 / B,B1,25 / B,B2,5 / C,C1,12 / C,C2,9");
    if (seed % 2 == 0) {
      analysed(
          "demand,subsystems,probability_max / X,A1;B1;B2;C1,0.7 / Y,A1;A2;B2;C2, / Z,A2;B1;C1;C2,0.4");
    }
    Study study = StudyFile.open(study()).study();
    double claim = claim(study);
    double worst = 0;
    for (double density : Plot.spaced(least, greatest, 20, false)) {
      for (double pfd1 : Plot.spaced(mean, 1.3 * mean, 20, false)) {
        study.getProcesses().get(0).setFaultDensityMin(density);
        study.getProcesses().get(0).setFaultDensityMax(density);
        study.getSystems().get(0).getTrains().get(0).setPfd1Min(pfd1);
        study.getSystems().get(0).getTrains().get(0).setPfd1Max(pfd1);
        double here = claim(study);
        worst = here > worst ? here : worst;
      }
    }
    assertTrue(worst > 0 && worst <= claim * (1 + 1e-12), worst + " against " + claim);
    double reached = Run.values("advise", study()).get("System uncertain.reached");
    assertTrue(
        reached > 0.8 * worst && reached <= claim * (1 + 1e-12), reached + " against " + worst);
  }

  @Test
  void theReportHasTheAdviceButTheStudyDoesNotStoreIt() throws IOException {
    Path report = folder.resolve("report.html");
    Run.ok("export", shutdown(), "-o", report);
    Run.assertHolds(
        Files.readString(report),
        "Break-even values for Shutdown",
        "0.014044",
        "Designs side by side");
    Run.ok("analyze", study(), "--all", "--write");
    assertFalse(Files.readString(study()).contains("break_even."));
  }

  /** The claim is 0.9 × 0.01² + 0.1 × 0.1², and is linear in each probability and each θ. */
  @Test
  void aCompleteProfileAndEachStatedDifficultyAreVaried() throws IOException {
    analysed(
        "system,vote,target / S,1oo2,2e-3",
        "train / A / B",
        "demand,probability / Easy,0.9 / Hard,0.1",
        "demand,train,theta / Easy,A,0.01 / Easy,B,0.01 / Hard,A,0.1 / Hard,B,0.1");
    var values = Run.values("advise", study());
    Run.assertClose((2e-3 - 1e-4) / (1e-2 - 1e-4), values.get("Hard break_even.probability.max"));
    Run.assertClose((2e-3 - 9e-5) / 0.01, values.get("Hard x A break_even.theta.max"));
  }

  /** B's θhi is 3e-4 × (32 + n), where n is the size of B2. */
  @Test
  void aSizeIsVaried() throws IOException {
    shutdown();
    analysed("process,p_faulty / Process A, / Process B,");
    Run.assertClose(
        (1.5e-4 - 6.6e-5) / (0.01 - 6.6e-3) / 3e-4 - 32,
        Run.values("advise", study(), "--target", 1.5e-4).get("B2 break_even.io.max"));
  }

  @Test
  void inputsThatPinEachOtherAreNotCalledRobust() throws IOException {
    analysed(
        "system,vote,target / S,1oo2,0.5",
        "train,pfd1 / A,0.019 / B,0.019",
        "demand,probability / Easy,0.9 / Hard,0.1",
        "demand,train,theta / Easy,A,0.01 / Easy,B,0.01 / Hard,A,0.1 / Hard,B,0.1");
    String text = Run.said("advise", study());
    Run.assertHolds(text, "could not be varied", "leave them no room", "probability of Hard");
  }

  @Test
  void anAnalysisThatFailsDuringASearchIsReported() throws IOException {
    Analysis fragile =
        new Analysis() {
          @Override
          public boolean offersBounds() {
            return true;
          }

          @Override
          public void analyse(AnalysisRun run) {
            if (run.study().getSystems().get(0).getTrains().get(0).getPfd1() > 0.015) {
              throw new ArithmeticException("no convergence");
            }
          }
        };
    List<Contribution> all = new ArrayList<>(Analyses.installed().contributions());
    all.add(new Contribution("fragile", "Fragile", "1", true, fragile));
    List<Problem> warnings =
        Analyses.of(all).run(StudyFile.open(shutdown()).study(), folder).problems(Severity.WARNING);
    assertEquals(List.of(ProblemCode.SEARCH_FAILED), warnings.stream().map(Problem::code).toList());
    Run.assertHolds(warnings.get(0).message(), "pfd1 of A", "no convergence");
  }

  /** Varying a measured figure states it, which must not count as contradicting the measurement. */
  @Test
  void aMeasuredFigureIsVariedDownwardsToo() {
    String advice =
        Run.ok("advise", ROOT.resolve("examples/fault-table/fault-table.divcase"), "--target", 1e-9)
            .out();
    assertFalse(advice.contains("is more optimistic than"), advice);
  }
}
