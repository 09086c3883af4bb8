package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.divcase.plc.Likeness;
import org.divcase.plc.Measurement;
import org.divcase.plc.PlcProjects;
import org.divcase.plc.Remark;
import org.junit.jupiter.api.Test;

/** What a measurement shows besides sizes. */
class LogicShownTest extends Plc {
  private static Measurement measure(Path file) {
    return PlcProjects.measure(file, List.of());
  }

  private Path trainA(String from, String to) throws IOException {
    String text = Files.readString(SEPARATOR.resolve("train-a.L5X"));
    assertTrue(text.contains(from), from);
    return Files.writeString(folder.resolve("changed.L5X"), text.replace(from, to));
  }

  @Test
  void anInputBehindLogicThatIsSwitchedOffCannotChangeTheOutput() throws IOException {
    Measurement measured = measure(ladder("[XIC(I0)AFI(),AFI()XIC(I1),XIC(I2)]OTE(Q0);"));
    assertEquals(
        List.of("I2 [Local:1:I.Data.2]"),
        measured.inputsOf(measured.outputs().get(0)).stream()
            .map(input -> input.name() + " " + input.aliases())
            .toList());
  }

  @Test
  void thePathFromAnInputNamesEachRungAndSaysIfItIsSwitchedOff() throws IOException {
    Path file =
        l5x(
            "",
            "",
            routine("Main", "XIC(I0)JSR(Trips,0);XIC(M)OTE(Q0);AFI()XIC(I0)OTE(Q1);XIC(I1)OTE(Q2);")
                + routine("Trips", "OTE(M);"));
    assertEquals(
        List.of(
            "I0 reaches Q0: program P, routine Main, rung 0; then program P, routine Trips, rung 0; then program P, routine Main, rung 1",
            "I0 reaches Q1 only through logic that is switched off: program P, routine Main, rung 2",
            "I0 has no path to Q2"),
        PlcProjects.survey(file, List.of()).why("local:1:i.data.0").stream()
            .map(org.divcase.plc.Trace::sentence)
            .toList());
    Run.assertHolds(
        Run.ok("measure", file, "--inputs", "--compare", file).out(),
        "Q1 can be changed by no input",
        "has the same logic");
    Run.of("measure", file, "--why", "Fire").assertRefused("no input 'Fire'");
  }

  @Test
  void logicThatNeverRunsButWouldFeedAnOutputIsAGap() throws IOException {
    assertTrue(remarks(trainA("JSR(Trips,0)", "AFI()JSR(Trips,0)")).contains(Remark.Kind.GAP));
    assertEquals(
        List.of(Remark.Kind.NOTE),
        remarks(l5x("", "", routine("Main", "XIC(I0)OTE(Q0);") + routine("Old", "OTE(Lamp);"))));
  }

  @Test
  void aRenamedOrEditedCopyIsAlikeButAnotherTeamsLogicIsNot() throws IOException {
    Measurement original = measure(SEPARATOR.resolve("train-a.L5X"));
    assertTrue(Likeness.of(original, measure(trainA("XV10", "Aa"))).same());
    Likeness edited = Likeness.of(original, measure(trainA("OTE(XV101)", "XIC(Extra)OTE(XV101)")));
    assertFalse(edited.same());
    assertTrue(edited.alike());
    assertFalse(Likeness.of(original, measure(SEPARATOR.resolve("train-b.xml"))).alike());
  }
}
