package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.divcase.analysis.Verdict;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Subsystem;
import org.junit.jupiter.api.Test;

/**
 * A measured train in a study: its digest, its guesses, and what its demands need after a change.
 */
class LogicImportTest extends Plc {
  private static final String RUNGS =
      "XIC(I0)XIC(I1)OTE(M);XIC(M)XIC(I2)OTE(Q0);XIC(M)OTE(Q1);XIC(I3)OTE(Q2);";

  private void withDemands(String rungs) throws IOException {
    measured(rungs);
    assertEquals(
        0,
        matrix(table("matrix.csv", "Cause,Q0,Q1,Q2 / Fire,X,X, / Flood,,,X"), "--marks", "X")
            .status());
  }

  private Run again(String rungs, Object... options) throws IOException {
    return Run.of("import", ladder(rungs), "--train", "A", "-o", study(), options);
  }

  @Test
  void theExampleIsWhatItsFilesGive() throws IOException {
    for (String name : List.of("train-a.L5X", "train-b.xml", "matrix.csv")) {
      Files.copy(SEPARATOR.resolve(name), folder.resolve(name));
    }
    Path study = folder.resolve("separator.divcase");
    Run.ok(
        "import",
        SEPARATOR.resolve("systems.csv"),
        SEPARATOR.resolve("processes.csv"),
        SEPARATOR.resolve("trains.csv"),
        "-o",
        study);
    Set<String> versions = new HashSet<>();
    for (int twice = 0; twice < 2; twice++) {
      Run.ok("import", folder.resolve("train-a.L5X"), "--train", "A", "-o", study);
      Run.ok("import", folder.resolve("train-b.xml"), "--train", "B", "-o", study);
      Run.ok("import", folder.resolve("matrix.csv"), "--marks", "C,O,S", "-o", study);
      Run.ok("import", SEPARATOR.resolve("demands.csv"), "-o", study);
      Run.ok("analyze", study, "--write");
      versions.add(Files.readString(study));
    }
    assertEquals(1, versions.size(), "importing the same files again changes no byte");
    assertEquals(
        Run.values("analyze", SEPARATOR.resolve("separator.divcase")),
        Run.values("analyze", study));
    // A fire needs all 10 inputs and 4 outputs of A, and the pump alone needs 6 inputs and itself.
    Map<String, Double> values = Run.values("analyze", study);
    Run.assertClose(14 * 4e-4, values.get("A theta.hi"));
    Run.assertClose(7 * 4e-4, values.get("A theta.lo"));
    // At worst, 5% of demands are fires, 20% are emergency stops, and the rest close the inlet.
    Run.assertClose(
        4e-4 * 3e-4 * (0.05 * 14 * 14 + 0.2 * 13 * 13 + 0.75 * 9 * 8),
        values.get("Separator trip pfd.bound.demands"));
  }

  @Test
  void logicThatHasChangedOrGoneFailsTheCheckUntilItIsMeasuredAgain() throws IOException {
    withDemands(RUNGS);
    Run.ok("check", study());
    Path file = ladder(RUNGS + "XIC(I9)OTE(Q2);");
    Run.of("analyze", study(), "--write");
    assertEquals(1, Run.of("check", study()).status());
    Run.assertHolds(Run.of("check", study()).out(), "logic.L5X has changed");
    assertEquals(Verdict.Status.CONTRADICTED, Verdict.all(outcome()).get(0).status());
    assertEquals(
        1, Run.values("analyze", study()).get("S pfd.claim"), "no bound may rest on the old sizes");
    Run.ok("import", file, "--train", "A", "-o", study());
    Run.ok("analyze", study(), "--write");
    Run.ok("check", study());
    Run.of("export", study(), "-o", file, "--as", "html").assertRefused("is an input");
    Files.delete(file);
    assertEquals(1, Run.of("check", study()).status());
    Run.assertHolds(Run.of("check", study()).out(), "is gone");
  }

  @Test
  void aDemandFollowsItsOutputsWhenTheLogicIsRegrouped() throws IOException {
    withDemands(RUNGS);
    assertEquals("Fire 5, Flood 2", needs());
    edit("name=\"Q2\"", "name=\"Drain\"");
    assertEquals(0, again(RUNGS + "XIC(M)XIC(I4)OTL(Q2);").status());
    assertEquals("Fire 5, Flood 5", needs());
    Run.assertHolds(Files.readString(study()), "name=\"Drain\"");
    Run.assertHolds(
        again(RUNGS).err(), "'Flood' needs less", "were 5, 0 and 3, and are now 2, 0 and 1");
  }

  @Test
  void aDemandThatWasLinkedByHandFollowsItsOutputsToo() throws IOException {
    measured(RUNGS);
    assertEquals(0, importing("demand,subsystems / Whole,Q2 / Part,Shared by Q0 and Q1").status());
    assertEquals(0, again(RUNGS + "XIC(M)XIC(I4)OTL(Q2);").status());
    // Without its old subsystem, Part needs all that feeds Q0 and Q1.
    assertEquals("Whole 5, Part 5", needs());
  }

  @Test
  void losingAnOutputThatADemandNeedsIsRefusedOrLeavesItUnprotected() throws IOException {
    withDemands(RUNGS);
    String before = Files.readString(study());
    String without = RUNGS.replace("OTE(Q1)", "OTE(Q7)");
    again(without).assertRefused("demand 'Fire' needs Q1", "--prune");
    assertEquals(before, Files.readString(study()));
    Run.assertHolds(again(without, "--prune").err(), "always failing 'Fire'");
    assertEquals(1, Run.values("analyze", study()).get("A theta.hi"));
    assertEquals(0, again(without).status());
    assertEquals("Fire 0, Flood 2", needs());
  }

  @Test
  void aDemandThatIsCutDownByHandContradictsItsMatrix() throws IOException {
    withDemands(RUNGS);
    assertEquals(0, importing("demand,subsystems / Fire,Q0").status());
    assertEquals(
        List.of(ProblemCode.NEEDS_TOO_LITTLE),
        outcome().problems(Severity.CONTRADICTION).stream().map(Problem::code).toList());
  }

  @Test
  void aGuessLeavesNoLeastDifficultyAndNoRatio() throws IOException {
    withDemands(RUNGS);
    Run.assertClose(2e-3, Run.values("analyze", study()).get("A theta.lo"));
    assertEquals(0, again(RUNGS.replace("XIC(I3)", "XIC(I3)XIC(Table[N])")).status());
    Map<String, Double> values = Run.values("analyze", study());
    assertEquals(0, values.get("A theta.lo"));
    Run.assertClose(5e-3, values.get("A theta.hi"));
    assertNull(values.get("A ratio"));
    edit("faultDensity=\"1e-3\"", "");
    assertNull(Run.values("analyze", study()).get("A ratio"));
  }

  @Test
  void withAGuessTheBoundIsThatOfTheGreatestDifficultyAlone() throws IOException {
    assertEquals(
        0,
        importing(
                "process,fault_density,measure / P,1e-3,io",
                "system,vote / S,1oo2",
                "train,process,pfd1 / A,P,0.003 / B,P,0.003")
            .status());
    Path file = ladder(RUNGS.replace("XIC(I3)", "XIC(I3)XIC(Table[N])"));
    Run.ok("import", file, "--train", "A", "-o", study());
    Run.assertHolds(
        Run.ok("import", file, "--train", "B", "-o", study()).err(),
        "measured from the same project");
    assertEquals(
        0,
        matrix(table("matrix.csv", "Cause,Q0,Q1,Q2 / Fire,X,X, / Flood,,,X"), "--marks", "X")
            .status());
    Run.assertClose(0.003 * 5e-3, Run.values("analyze", study()).get("S pfd.claim"));
  }

  @Test
  void anUnknownSizeGivesNoDifficultyAndOneThatIsFilledInLastsWhileTheLogicDoes()
      throws IOException {
    withDemands(RUNGS);
    String unread = RUNGS + "Vendor_Block(V,Q2);";
    assertEquals(0, again(unread).status());
    assertEquals(1, Run.values("analyze", study()).get("S pfd.claim"));
    assertEquals(0, importing("train,subsystem,io / A,Q2,40").status());
    assertEquals(0, again(unread).status());
    Run.assertClose(0.04, Run.values("analyze", study()).get("S pfd.claim"));
    assertEquals(0, again(unread + "NOP();").status());
    assertEquals(1, Run.values("analyze", study()).get("S pfd.claim"));
  }

  @Test
  void aSizeThatIsFilledInIsClearedOnceItStandsForOtherOutputs() throws IOException {
    String unread = RUNGS + "Vendor_Block(V,Q0);";
    measured(unread);
    assertEquals(0, importing("train,subsystem,io,lines / A,Q0,2,7").status());
    Run.assertHolds(again(unread, "--outputs", "Q0,Q2").err(), "are cleared for Q0");
    assertNull(Run.values("analyze", study()).get("A theta.hi"));
    assertFalse(Files.readString(study()).contains("lines="));
  }

  @Test
  void aFolderOfTextIsMeasuredInLinesAndKeptByAllItsFiles() throws IOException {
    measured(RUNGS);
    assertEquals(0, importing("process,measure / P,lines").status());
    Path text = Files.createDirectory(folder.resolve("text"));
    Files.writeString(
        text.resolve("main.st"),
        "PROGRAM Main VAR a AT %IX0.0 : BOOL; b AT %IX0.1 : BOOL; m : BOOL; q AT %QX0.0 : BOOL; END_VAR m := a OR b; q := NOT m; END_PROGRAM");

    Run.assertHolds(Run.ok("import", text, "--train", "A", "-o", study()).out(), "Lines");
    Run.assertClose(2e-3, Run.values("analyze", study()).get("S pfd.claim"));
    assertEquals(2, Run.values("measure", text).get("q size.lines"));
    Files.writeString(text.resolve("more.st"), "FUNCTION F : BOOL F := TRUE; END_FUNCTION");
    assertEquals(Verdict.Status.CONTRADICTED, Verdict.all(outcome()).get(0).status());
  }

  @Test
  void likelyOutputsAreKeptByTheirNames() throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("trip.st"),
            "PROGRAM Main VAR_INPUT High : BOOL; END_VAR VAR_OUTPUT Trip : BOOL; END_VAR Trip := High; END_PROGRAM");
    Run.of("import", text, "--train", "A", "-o", study()).assertRefused("Trip", "--outputs");
    Run.ok("import", text, "--train", "A", "--outputs", "likely", "-o", study());
    Run.assertHolds(Files.readString(study()), "Trip</chosenOutputs>");
  }

  @Test
  void typedSubsystemsAreNotReplacedUnasked() throws IOException {
    assertEquals(0, importing("train,subsystem,io / A,Old,9").status());
    again(RUNGS).assertRefused("Old", "count twice");
    assertEquals(0, again(RUNGS, "--prune").status());
    assertEquals(
        List.of("Q0", "Q1", "Q2", "Shared by Q0 and Q1"),
        StudyFile.open(study())
            .study()
            .getSystems()
            .get(0)
            .getTrains()
            .get(0)
            .getSubsystems()
            .stream()
            .map(Subsystem::getName)
            .toList());
  }

  @Test
  void namedOutputsAreRememberedAndAProjectNeedsItsTrain() throws IOException {
    Run.of("import", ladder(RUNGS), "-o", study()).assertRefused("--train");
    assertEquals(0, again(RUNGS, "--outputs", "Q0,M").status());
    assertFalse(again(RUNGS).out().contains("Q2"));
    Run.assertHolds(again(RUNGS, "--outputs", "").out(), "Q2");
  }

  @Test
  void aMistypedTrainIsNotAddedInSilence() throws IOException {
    assertEquals(0, again(RUNGS).status());
    Run.assertHolds(
        Run.ok("import", ladder(RUNGS), "--train", "a", "-o", study()).err(), "train 'a' is new");
  }
}
