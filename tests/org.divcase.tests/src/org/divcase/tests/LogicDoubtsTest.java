package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.analysis.Verdict;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.LogicOutput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the separator's projects and matrix give reason to doubt, once each is changed a little. */
class LogicDoubtsTest extends Reviewed {
  private static final String MARKS = "--marks C,O,S";

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.list(Plc.SEPARATOR)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(String.valueOf(file.getFileName())));
      }
    }
    Run.ok(
        "import",
        folder.resolve("systems.csv"),
        folder.resolve("processes.csv"),
        folder.resolve("trains.csv"),
        "-o",
        study());
    take("train-a.L5X", "--train A");
    take("train-b.xml", "--train B");
  }

  private Run attempt(String file, String options) {
    return Run.of("import", folder.resolve(file), "-o", study(), options.split(" "));
  }

  private Run take(String file, String options) {
    Run run = attempt(file, options);
    assertEquals(0, run.status(), run.toString());
    return run;
  }

  private List<String> doubts() {
    return verdict().review().stream()
        .filter(point -> point.isDoubt() && point.isOpen())
        .map(point -> point.id().split("[:.]")[1])
        .sorted()
        .toList();
  }

  private double claim() {
    return Run.values("analyze", study()).get("Separator trip pfd.claim");
  }

  @Test
  void theExampleRaisesNoneAndAChangedOrMissingMatrixLeavesNoClaim() throws IOException {
    take("matrix.csv", MARKS);
    assertEquals(List.of(), doubts());
    edit(folder.resolve("matrix.csv"), "High level,C,,", "High level,C,C,");
    assertEquals(Verdict.Status.CONTRADICTED, verdict().status());
    Files.move(folder.resolve("matrix.csv"), folder.resolve("moved.csv"));
    Run.assertHolds(Run.of("check", study()).out(), "matrix.csv is gone");
    Run.assertHolds(
        take("moved.csv", MARKS).err(),
        "'LSHH-102 High level'",
        "marks XV102",
        "in train 'A' its input cannot");
    assertTrue(verdict().status().hasClaim());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--marks C,O,S --effect XV-102=|the effect 'XV-102'",
        "--marks C,O --not-marks S|the marks 'S'",
        "--marks C,O,S --first-mark C7|row 5, above",
        "--marks C,O,S --first-mark D5|column C, before"
      })
  void whatAnImportLeavesOutIsADoubtUntilItIsImported(String options, String named) {
    Run.assertHolds(take("matrix.csv", options).err(), named);
    assertEquals(List.of("matrix-omission"), doubts());
    take("matrix.csv", MARKS + " --prune");
    assertEquals(List.of(), doubts());
  }

  @Test
  void aCauseWithoutMarksIsADoubt() throws IOException {
    edit(folder.resolve("matrix.csv"), "Pump vibration,,,,S", "Pump vibration,,,,");
    Run.assertHolds(
        take("matrix.csv", MARKS).err(), "row 8 ('VSHH-104 Pump vibration'), which seems");
    assertEquals(List.of("matrix-omission"), doubts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Fire,,BDV-103,P-104 / FG-105,Fire,X,X / Trips,,XV-101,XV-102 / PSHH-101,High,X,|rows 1 and 3",
        "Fire,,BDV-103, / FG-105,Fire,X, / Trips,,XV-101,XV-102 / PSHH-101,High,X,|rows 1 and 3",
        "Fire,,XV-101,P-104 / FG-105,Fire,X,X / ,,P-104,XV-101 / PSHH-101,High,,X|rows 1 and 3"
      })
  void aSecondBlockUnderOtherTagsIsRefused(String rows, String named) throws IOException {
    table("two.csv", rows);
    attempt("two.csv", "--marks X").assertRefused(named, "each name outputs");
  }

  @Test
  void aRepeatedRowOfTagsIsPassedOver() throws IOException {
    table("two.csv", "Cause,XV-101,P-104 / FG-105,X,X / Cause,XV-101,P-104 / PSHH-101,X,");
    take("two.csv", "--marks X");
    assertEquals(2, verdict().system().getDemands().size());
  }

  @Test
  void eachSheetOfAMatrixMustBeImportedAndTheirMarksAddUp() throws IOException {
    workbook(
        book -> {
          sheet(book, "One", "Cause,XV-101 / FG-105,X");
          sheet(book, "Two", "Cause,P-104 / FG-105,X");
        });
    take("t.xlsx", "--marks X --matrix-sheet One");
    assertEquals(List.of("matrix-omission"), doubts());
    take("t.xlsx", "--marks X --matrix-sheet Two");
    assertEquals(List.of(), doubts());
    assertEquals(List.of("XV101", "P104"), verdict().system().getDemands().get(0).getOutputs());
  }

  @Test
  void aCauseThatTheLogicHasDroppedIsADoubtThatOutlivesItsName() throws IOException {
    take("matrix.csv", MARKS);
    edit(folder.resolve("train-a.L5X"), "(VSHH104)", "(Reset)");
    Run.assertHolds(
        take("train-a.L5X", "--train A").err(), "'VSHH-104 Pump vibration'", "marks P104");
    edit("name=\"VSHH-104 Pump vibration\"", "name=\"Shaking\"");
    assertEquals(List.of("cause-unreached"), doubts());
  }

  @Test
  void aTransmitterStandsForTheSwitchesOfItsLoop() throws IOException {
    edit(folder.resolve("matrix.csv"), "High pressure,C,,,", "High pressure,C,,,S");
    Run.assertHolds(take("matrix.csv", MARKS).err(), "in train 'B' its input cannot");
    assertEquals(List.of("cause-unreached", "cause-unreached"), doubts());
  }

  @Test
  void protectionThatIsSwitchedOffIsADoubtWhateverTheClaimRestsOn() throws IOException {
    load("train,pfd1,theta_hi / A,0.003,0.01 / B,0.003,0.01");
    edit(folder.resolve("train-a.L5X"), "JSR(Trips,0)", "AFI()JSR(Trips,0)");
    take("train-a.L5X", "--train A");
    assertTrue(doubts().containsAll(List.of("logic-gap", "output-fixed")), doubts().toString());
  }

  @Test
  void aGapIsReopenedByAChangedProject() throws IOException {
    edit(folder.resolve("train-a.L5X"), "TargetType=\"Controller\"", "TargetType=\"Program\"");
    take("train-a.L5X", "--train A");
    settle();
    assertEquals(List.of(), doubts());
    edit(folder.resolve("train-a.L5X"), "</Controller>", "</Controller>\n");
    take("train-a.L5X", "--train A");
    assertEquals(List.of("logic-gap"), doubts());
  }

  @Test
  void aSizeBelowTheMeasuredOneIsADoubtEvenIfTheStudyRecordsItAsMeasured() throws IOException {
    load("subsystem,train,io / XV101,A,1");
    StudyFile file = StudyFile.open(study());
    for (LogicOutput output :
        file.study().getSystems().get(0).getTrains().get(0).getLogicFiles().get(0).getOutputs()) {
      output.setIo(1.0);
    }
    file.save();
    assertEquals(List.of("below-measured"), doubts());
    Run.assertHolds(Run.ok("judge", study()).out(), "XV101 has 1 for 5 I/O");
  }

  @Test
  void aSizeThatIsTypedForUnreadLogicIsADoubt() throws IOException {
    edit(folder.resolve("train-a.L5X"), "OTE(XV101)", "OTE(XV101)Vendor_Block(V,XV101)");
    take("train-a.L5X", "--train A");
    load("subsystem,train,io / XV101,A,9");
    assertTrue(doubts().contains("size-typed"), doubts().toString());
  }

  @Test
  void anEarlierReleasesMatrixIsDoubtedWhereAnOutputHasNoCause() {
    take("matrix.csv", MARKS + " --effect BDV-103=");
    StudyFile file = StudyFile.open(study());
    file.study().getSystems().get(0).getMatrixFiles().clear();
    file.save();
    assertEquals(List.of("matrix-omission"), doubts());
  }

  @Test
  void logicInCommonIsADoubtWhateverItsNamesAndCanBeModelledAsAStage() throws IOException {
    load("train,process / B,Ladder logic");
    Files.copy(folder.resolve("train-a.L5X"), folder.resolve("b.L5X"));
    edit(folder.resolve("b.L5X"), "InletTrip", "Other");
    take("b.L5X", "--train B");
    take("matrix.csv", MARKS);
    assertTrue(doubts().contains("same-logic"));

    edit(folder.resolve("b.L5X"), "OTE(P104)", "XIC(Local:1:I.Data.15)OTE(P104)");
    Run.assertHolds(take("b.L5X", "--train B").err(), "--shared-stage");
    double apart = claim();
    for (int twice = 0; twice < 2; twice++) {
      take("b.L5X", "--train B --shared-stage");
    }
    assertEquals(3, verdict().system().getTrains().size());
    // All of A's 14 I/O are also in B, but for those of the pump's own rung.
    assertTrue(apart < 1e-4 && claim() > 10 * 4e-4 && claim() < 16 * 4e-4, apart + " " + claim());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-5,1e-2,io", "1e-5,,"})
  void aSharedStageTakesTheProcessThatMayBeWorse(String figures) throws IOException {
    Files.copy(folder.resolve("train-a.L5X"), folder.resolve("b.L5X"));
    edit(folder.resolve("b.L5X"), "OTE(P104)", "XIC(Local:1:I.Data.15)OTE(P104)");
    load(
        "process,fault_density,fault_density_max,measure / Vague," + figures,
        "train,process / B,Vague");
    take("b.L5X", "--train B --shared-stage");
    assertEquals("Vague", verdict().system().getTrains().get(2).getProcess().getName());
  }

  @Test
  void aSharedStageBearsOnEachEventOfAPlant() throws IOException {
    Files.copy(folder.resolve("train-a.L5X"), folder.resolve("b.L5X"));
    edit(folder.resolve("b.L5X"), "OTE(P104)", "XIC(Local:1:I.Data.15)OTE(P104)");
    load("train,process / B,Ladder logic");
    take("b.L5X", "--train B");
    table("plant.csv", "Cause,XV-101,Frequency of demand (per year) / PSHH-101,X,0.5");
    take("plant.csv", "--marks X");
    take("b.L5X", "--train B --shared-stage");
    assertTrue(Run.values("analyze", study()).get("PSHH-101 event.frequency") > 0.5 * 10 * 4e-4);
    assertEquals(1, Run.values("analyze", study()).get("PSHH-101 event.order"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cause,Frequency,Unit,XV-101 / PSHH-101,2,per hour,X",
        "Cause,XV-101,Events per hour / PSHH-101,X,2"
      })
  void aMatrixGivesItsUnitInAColumnOrAHeader(String rows) throws IOException {
    table("plant.csv", rows);
    take("plant.csv", "--marks X");
    assertEquals("PSHH-101", verdict().system().getDemands().get(0).getName());
    assertEquals(2 * 8760, verdict().system().getDemands().get(0).getFrequency().perYear());
  }

  @Test
  void aMatrixWithFrequenciesIsAPlantThatFollowsItsLogic() throws IOException {
    table(
        "plant.csv",
        "Cause;Frequency (1/h);XV-101;P-104 / PSHH-101;2,5e-5;X; / FG-105;1 in 100 years;X;X");
    take("plant.csv", "--marks X");
    assertEquals(List.of(), doubts());
    assertEquals(2, verdict().system().getFunctions().size());
    // The inlet valve has 9 I/O in A and 8 gates in B.
    double inlet = 1e-5 + (1 - 1e-5) * 9 * 4e-4 * 8 * 3e-4;
    Map<String, Double> values = Run.values("analyze", study());
    Run.assertClose(inlet * 2.5e-5 * 8760, values.get("PSHH-101 event.frequency"));
    Run.assertClose(0.01 * values.get("FG-105 event.claim"), values.get("FG-105 event.frequency"));
    String before = Files.readString(study());
    take("plant.csv", "--marks X");
    assertEquals(before, Files.readString(study()));

    edit(folder.resolve("train-a.L5X"), "XIO(InletTrip)OTE", "XIO(InletTrip)XIC(LSLL103)OTE");
    assertFalse(take("train-a.L5X", "--train A").err().contains("always failing"));
    Run.assertClose(
        1e-5 + (1 - 1e-5) * 10 * 4e-4 * 8 * 3e-4,
        Run.values("analyze", study()).get("PSHH-101 event.claim"));

    edit(folder.resolve("plant.csv"), "1 in 100 years", "");
    attempt("plant.csv", "--marks X").assertRefused("row 3", "no frequency");
    edit(folder.resolve("plant.csv"), "(1/h)", "(per week)");
    attempt("plant.csv", "--marks X").assertRefused("cell B2", "'week'");
  }
}
