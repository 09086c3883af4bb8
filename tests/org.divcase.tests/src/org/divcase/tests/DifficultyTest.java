package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.editing.Connections;
import org.divcase.editing.Edits;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.junit.jupiter.api.Test;

/** Where each of a train's figures comes from, and that a gap or clash never lowers a claim. */
class DifficultyTest extends Scratch {
  private static final String SIZES = "train,subsystem,io / A,A1,10 / A,A2,30 / B,B1,20 / B,B2,20";
  private static final String PROCESS = "process,fault_density,measure / P,1e-3,io";
  private static final String TRAINS = "train,process / A,P / B,P";

  private String text() {
    return Run.said("analyze", study());
  }

  @Test
  void aCompleteProfileGivesPfd1AndTheExactFigure() throws IOException {
    var values =
        analysed(
            SIZES,
            PROCESS,
            TRAINS,
            "demand,subsystems,probability / X,A1;B1,0.75 / Y,A1;A2;B1;B2,25%");
    Run.assertClose(0.75 * 0.01 + 0.25 * 0.04, values.get("A pfd1"));
    Run.assertClose(0.75 * 0.01 * 0.02 + 0.25 * 0.04 * 0.04, values.get("System pfd.exact"));
    Run.assertClose(5.5e-4, values.get("System pfd.claim"));
  }

  @Test
  void anUnknownPfd1IsTakenAtItsWorst() throws IOException {
    var values = analysed(SIZES, PROCESS, TRAINS);
    Run.assertClose(0.04 * 0.04, values.get("System pfd.claim"));
    assertFalse(values.containsKey("System pfd.independent"));
  }

  @Test
  void anUnknownSizeIsNotZero() throws IOException {
    var values = analysed(SIZES + " / B,B3,", PROCESS, "train,process,pfd1 / A,P,0.02 / B,P,0.03");
    assertFalse(values.containsKey("B theta.hi") || values.containsKey("B p_faulty"));
    Run.assertHolds(text(), "subsystem 'B3' of train 'B' its size in I/O");
  }

  @Test
  void aDemandThatNeedsNothingOfATrainAlwaysFailsIt() throws IOException {
    var values = analysed(SIZES, PROCESS, TRAINS, "demand,subsystems / X,A1;B1 / Y,A2");
    assertEquals(1, values.get("B theta.hi"));
    Run.assertClose(0.03, values.get("System pfd.claim"));
    assertFalse(values.containsKey("System pfd.bound.faulty"));
    Run.assertHolds(text(), "Warning: train 'B': demand 'Y' needs none");
    Run.ok("check", study());
  }

  @Test
  void aListOfDemandsThatIsOnlyBegunIsNotBlamedOnPfd1() {
    Study study =
        StudyFile.open(Scratch.ROOT.resolve("examples/shutdown-system/shutdown.divcase")).study();
    ProtectionSystem system = study.getSystems().get(0);
    Demand demand = (Demand) Edits.add(system, StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS);
    for (String expected :
        List.of(
            "demand 'Demand 1': no demand needs a subsystem of train 'A' or train 'B' yet",
            "demand 'Demand 1': no demand needs a subsystem of train 'B' yet")) {
      Outcome outcome = Analyses.installed().stored().run(Studies.copyInputs(study), Scratch.ROOT);
      assertEquals(1, outcome.problems(Severity.ERROR).size());
      Run.assertHolds(outcome.problems(Severity.ERROR).get(0).describe(), expected);
      assertEquals(List.of(), outcome.results(system.getTrains().get(1)));
      assertFalse(Verdict.of(outcome, system).status().hasClaim());
      Connections.connect(demand, system.getTrains().get(0));
    }
  }

  @Test
  void aDemandThatIsNotConnectedYetIsNotBlamedOnTheStatedRangeAlone() {
    Study study =
        StudyFile.open(Scratch.ROOT.resolve("examples/shutdown-system/shutdown.divcase")).study();
    ProtectionSystem system = study.getSystems().get(0);
    system.getTrains().forEach(train -> train.setThetaLo(0.001));
    system.getTrains().forEach(train -> train.setThetaHi(0.015));
    Edits.add(system, StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS);
    Outcome outcome = Analyses.installed().stored().run(study, Scratch.ROOT);
    String message = Verdict.of(outcome, system).obstacle().orElseThrow().describe();
    Run.assertHolds(
        message, "demand 'Demand 1' needs no subsystem of this train, and so has θ = 1");
    Run.assertHolds(message, "connect the demand to the subsystems that it needs");
    assertFalse(Verdict.of(outcome, system).status().hasClaim());
  }

  @Test
  void aStatedRangeThatADemandBreaksIsNotClaimed() throws IOException {
    var values =
        analysed(
            SIZES,
            PROCESS,
            "train,process,pfd1,theta_hi / A,P,0.02,0.04 / B,P,0.03,0.04",
            "demand,subsystems / X,A1;B1 / Y,A2");
    Run.assertClose(0.02, values.get("System pfd.claim"));
    assertEquals(1, Run.of("check", study()).status());
  }

  @Test
  void aStatedThetaReplacesThatFromSizes() throws IOException {
    var values =
        analysed(
            SIZES,
            PROCESS,
            TRAINS,
            "demand,subsystems / X,A1;B1 / Y,A2",
            "demand,train,theta / Y,B,0.035");
    Run.assertClose(0.03 * 0.035, values.get("System pfd.claim"));
  }

  @Test
  void thetaAboveOneIsCutWithAWarning() throws IOException {
    assertEquals(
        1, analysed(SIZES, "process,fault_density,measure / P,0.03,io", TRAINS).get("A theta.hi"));
    Run.assertHolds(text(), "cut to 1");
  }

  @Test
  void withNoDensityTheRatioIsThatOfTheRoughestMeasure() throws IOException {
    var values =
        analysed(
            "train,subsystem,io,gates / A,A1,10,1 / A,A2,30,8 / B,B1,20,2 / B,B2,20,2",
            "train,pfd1 / A,0.01 / B,0.01");
    Run.assertClose(9, values.get("A ratio"));
    Run.assertClose(100.0 / 36 * 1e-4, values.get("System pfd.claim"));
  }

  @Test
  void thetaAbovePFaultyIsAContradiction() throws IOException {
    var values =
        analysed(SIZES, PROCESS, "train,process,pfd1,p_faulty / A,P,0.02,0.025 / B,P,0.021,0.025");
    assertFalse(values.containsKey("System pfd.bound.faulty"));
    Run check = Run.of("check", study());
    assertEquals(1, check.status());
    Run.assertHolds(check.out(), "0.04", "0.025");
  }

  @Test
  void aPfd1ThatNoProfileGivesWithholdsTheDemandsBound() throws IOException {
    var values =
        analysed(
            SIZES,
            PROCESS,
            "train,process,pfd1 / A,P,0.035 / B,P,",
            "demand,subsystems,probability_max / X,A1;B1, / Y,A1;A2;B1;B2,0.5");
    assertFalse(values.containsKey("System pfd.bound.demands"));
    Run check = Run.of("check", study());
    assertEquals(1, check.status());
    Run.assertHolds(check.out(), "pfd1 is 0.035", "0.01 to 0.025");
  }

  @Test
  void threeTrainsWithNoVoteGetNoClaim() throws IOException {
    assertFalse(analysed("train,pfd1 / A,0.1 / B,0.1 / C,0.1").containsKey("System pfd.claim"));
    assertEquals(1, Run.of("check", study()).status());
  }

  @Test
  void unstatedSharesSplitTheRestAndEveryPairIsRanked() throws IOException {
    var values = analysed("process,p_faulty,share / P,0.1,0.5 / Q,0.4, / R,0.2,");
    Run.assertClose(0.2 * 0.2 / 0.02, values.get("P x R forced.advantage"));
    assertEquals(
        List.of(1.0, 2.0, 3.0),
        Stream.of("P x R", "P x Q", "Q x R").map(p -> values.get(p + " forced.rank")).toList());
    assertEquals(Map.of(), analysed("process,share / Q,0.5 / R,0.5"));
    assertEquals(1, Run.of("check", study()).status());
  }
}
