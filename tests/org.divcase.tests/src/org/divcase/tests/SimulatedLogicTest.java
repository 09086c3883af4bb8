package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.divcase.plc.Measurement;
import org.divcase.plc.PlcProjects;
import org.divcase.tests.RandomPrograms.Code;
import org.divcase.tests.RandomPrograms.Memory;
import org.divcase.tests.RandomPrograms.Notation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs random programs for several scans and flips their inputs: each that changes an output is in
 * its cone.
 */
class SimulatedLogicTest extends Plc {
  private static final int PROGRAMS = 40;
  private static final int SCANS = 6;
  private static final String WORDS =
      "<Tag Name='W0' DataType='DINT'/><Tag Name='W1' DataType='DINT'/><Tag Name='W2' DataType='DINT'/><Tag Name='A' DataType='DINT' Dimensions='4'/>";
  private static final String HELPERS =
      """
      FUNCTION_BLOCK Setter VAR_INPUT Cause : BOOL; END_VAR VAR_IN_OUT Target : BOOL; END_VAR
        IF Cause THEN Target := TRUE; END_IF
      END_FUNCTION_BLOCK
      FUNCTION Either : BOOL VAR_INPUT X, Y : BOOL; END_VAR
        Either := TRUE; IF X THEN RETURN; END_IF Either := Y;
      END_FUNCTION
      """;
  private static final String VARIABLES =
      "VAR M0, M1, M2, M3, M4 : BOOL; W0, W1, W2, K1, K2 : DINT; A : ARRAY[0..3] OF DINT; P : POINTER TO BOOL := ADR(M0); Latch : Setter; END_VAR\n";
  private static final Notation WRITTEN =
      new Notation(
          "STEP S%1$d: Do%1$d(N); END_STEP ACTION Do%1$d: %2$s END_ACTION\n",
          "TRANSITION FROM S%2$d TO S%3$d := %4$s; END_TRANSITION\n");
  private static final Notation PLCOPEN =
      new Notation(
          "<step localId='s%1$d' name='S%1$d'/><actionBlock localId='a%1$d'>"
              + wires("s%1$d")
              + "<action><inline><ST>%2$s</ST></inline></action></actionBlock>",
          "<transition localId='t%1$d'>"
              + wires("s%2$d")
              + "<condition><inline><ST>%4$s</ST></inline></condition></transition><jumpStep localId='j%1$d' targetName='S%3$d'>"
              + wires("t%1$d")
              + "</jumpStep>");
  private static final Notation LOGIX =
      new Notation(
          "<Step ID='s%1$d' Operand='S%1$d'><Action Operand='Do%1$d'><Body><STContent><Line>%2$s</Line></STContent></Body></Action></Step>",
          "<Transition ID='t%1$d' Operand='T%1$d'><Condition><STContent><Line>%4$s</Line></STContent></Condition></Transition><DirectedLink FromID='s%2$d' ToID='t%1$d'/><DirectedLink FromID='t%1$d' ToID='s%3$d'/>");

  private Code code;

  private String keep(Code made) {
    code = made;
    return made.text();
  }

  private Path logix(String type, String content) throws IOException {
    return l5x(
        "",
        WORDS,
        fill(
            "<Routine Name='Main' Type='%s'><%1$sContent>%s</%1$sContent></Routine>",
            type, content));
  }

  private Path write(String language, RandomPrograms random) throws IOException {
    return switch (language) {
      case "text" -> text(HELPERS, VARIABLES + keep(random.text(false, 14, 2, false)));
      case "text chart" -> text(HELPERS, VARIABLES + keep(random.chart(WRITTEN)));
      case "Logix text" ->
          logix("ST", "<Line><![CDATA[" + keep(random.text(true, 14, 2, false)) + "]]></Line>");
      case "Logix ladder" -> {
        Code called = random.rungs(3, new Code("", m -> 0));
        yield l5x(
            "",
            WORDS,
            routine("Main", keep(random.rungs(10, called))) + routine("Sub", called.text()));
      }
      case "Logix blocks" ->
          logix("FBD", "<Sheet>" + keep(random.diagram(true, false)) + "</Sheet>");
      case "Logix chart" -> logix("SFC", keep(random.chart(LOGIX)));
      case "PLCopen ladder" ->
          plcOpen("", "", "<LD>" + keep(random.diagram(false, true)) + "</LD>");
      case "PLCopen blocks" ->
          plcOpen("", "", "<FBD>" + keep(random.diagram(false, false)) + "</FBD>");
      default -> plcOpen("", "", "<SFC>" + keep(random.chart(PLCOPEN)) + "</SFC>");
    };
  }

  /** For each output, the scans after which it is on, as the bits of a number. */
  private int[] run(int[] inputs) {
    Memory memory = new Memory();
    int[] outputs = new int[5];
    for (int scan = 0; scan < SCANS; scan++) {
      for (int i = 0; i < inputs.length; i++) {
        memory.put("I" + i, inputs[i] >> scan & 1);
      }
      code.on(memory);
      for (int q = 0; q < outputs.length; q++) {
        outputs[q] |= memory.of("Q" + q) << scan;
      }
    }
    return outputs;
  }

  private Set<String> changes(SplittableRandom random) {
    Set<String> changes = new HashSet<>();
    for (int trial = 0; trial < 12; trial++) {
      int[] inputs = random.ints(10, 0, 1 << SCANS).toArray();
      int[] before = run(inputs);
      for (int i = 0; i < inputs.length; i++) {
        int[] flipped = inputs.clone();
        flipped[i] ^= random.nextInt(1, 1 << SCANS);
        int[] after = run(flipped);
        for (int q = 0; q < after.length; q++) {
          if (after[q] != before[q]) {
            changes.add("I" + i + " changes Q" + q);
          }
        }
      }
    }
    return changes;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text",
        "text chart",
        "Logix text",
        "Logix ladder",
        "Logix blocks",
        "Logix chart",
        "PLCopen ladder",
        "PLCopen blocks",
        "PLCopen chart"
      })
  void everyInputThatChangesAnOutputIsInItsCone(String language) throws IOException {
    int seen = 0;
    int claimed = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Path file = write(language, new RandomPrograms(seed));
      Set<String> changes = changes(new SplittableRandom(seed));
      if (changes.isEmpty()) {
        continue;
      }
      Measurement measured = PlcProjects.measure(file, List.of());
      Set<String> cones = new HashSet<>();
      for (Measurement.Output output : measured.outputs()) {
        assertTrue(output.size().isPresent(), measured.remarks() + " in " + code.text());
        measured
            .inputsOf(output)
            .forEach(input -> cones.add(input.name() + " changes " + output.name()));
      }
      seen += changes.size();
      claimed += cones.size();
      changes.removeAll(cones);
      assertEquals(Set.of(), changes, "seed " + seed + ": " + code.text());
    }
    // The check means something only if changes are seen, and cones leave out most of the 50 pairs.
    assertTrue(
        seen > 2 * PROGRAMS && claimed < 25 * PROGRAMS,
        seen + " changes were seen, and the cones hold " + claimed);
  }
}
