package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.divcase.plc.PlcProjects;
import org.divcase.plc.Remark;
import org.divcase.plc.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the readers of structured text must get right, each traced from the text that is shown. */
class StructuredTextTest extends Plc {
  private static final int FUZZ = Integer.getInteger("divcase.fuzz", 400);
  private static final String UNITS =
      """
      TYPE Pair : STRUCT A, B : BOOL; END_STRUCT END_TYPE
      TYPE Both : UNION Whole : WORD; Bytes : ARRAY[0..1] OF BYTE; END_UNION END_TYPE
      TYPE Mode : (Off, Auto := 2); END_TYPE
      INTERFACE Sensor METHOD Healthy : BOOL END_METHOD END_INTERFACE
      FUNCTION_BLOCK Base IMPLEMENTS Sensor
        VAR_INPUT A : BOOL; END_VAR VAR_OUTPUT X : BOOL; END_VAR VAR_STAT Any : BOOL; END_VAR
        METHOD Healthy : BOOL Healthy := X; END_METHOD
        METHOD Mark Any := A; END_METHOD
        X := A;
      END_FUNCTION_BLOCK
      FUNCTION_BLOCK Derived EXTENDS Base
        VAR_INPUT B : BOOL; END_VAR
        METHOD Healthy : BOOL Healthy := SUPER^.Healthy() AND THIS^.B; END_METHOD
        SUPER^();
      END_FUNCTION_BLOCK
      FUNCTION_BLOCK Switch VAR In AT %I* : BOOL; END_VAR VAR_OUTPUT X : BOOL; END_VAR X := In; END_FUNCTION_BLOCK
      """;
  private static final String VARIABLES =
      """
      VAR M, s : BOOL; N : INT; P, R : Pair; U : Both; T : TON; One, Two : Base; D : Derived; Any : Sensor;
        Ref : REFERENCE TO BOOL; Ptr : POINTER TO BOOL; Row : ARRAY[1..Count] OF Switch; Bits : ARRAY[0..3] OF BOOL;
      END_VAR VAR CONSTANT Count : INT := 3; END_VAR
      """;

  private Path program(String body) throws IOException {
    return text(UNITS, VARIABLES + body);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Q0 := I0 AND I1 & NOT I2; | 4 1 1 1",
        "Q0 := I0 AND I1 OR I2 AND I3; | 5 3 1 1",
        "N := 1 + 2 - N - 4 * 5; Q0 := N > .5; | 1 4 2 2",
        "IF I0 THEN M := TRUE; ELSIF I1 THEN Q0 := TRUE; ELSIF I2 THEN M := FALSE; END_IF | 3 2 1 2",
        "IF I0 THEN RETURN; END_IF Q0 := I1; IF I2 THEN RETURN; END_IF | 3 1 1 3",
        "WHILE I0 DO Q0 := I1; IF I2 THEN EXIT; END_IF IF I3 THEN CONTINUE; END_IF END_WHILE | 4 2 1 4",
        "REPEAT IF I0 THEN EXIT; END_IF UNTIL I1 END_REPEAT Q0 := I2; | 2 0 1 1",
        "N := BOOL_TO_INT(I0); CASE N OF Mode.Off, 4..5: M := I1; Auto: Q0 := I2; END_CASE | 3 2 2 3",
        "(* Q0 := I0; (* nested *) Q0 := I1; *) {attribute 'x' := 'y'} Q0 S= I2; // Q0 := I3; | 2 0 1 1",
        "IF s=I0 THEN Q0 := M := I1; END_IF | 3 2 2 2",
        "T.IN := I0; T(PT := T#1s500ms, Q => Q0); | 2 1 1 2",
        "P.A := I0; P.B := I1; R := P; Q0 := R.A; | 2 0 3 3",
        "U.Bytes[0].1 := I0; U.Bytes[1].1 := I1; Q0 := U.Whole.1; | 2 0 2 2",
        "%MX0.1 := I0; %MX9.0 := I1; Q0 := %MB0 <> 0; | 2 1 2 2",
        "One(A := I0); Two(A := I1); Q0 := Two.X; | 2 1 2 3",
        "One.A := I0; One.Mark(); Q0 := Two.Any; | 2 1 3 4",
        "D(A := I0, B := I1); Any := D; Q0 := Any.Healthy(); | 3 5 5 7",
        "Ref REF= M; Ref := I0; Q0 := M; | 2 0 3 3",
        "Ptr := ADR(Bits[0]) + 1; Ptr^ := I0; Q0 := Bits[1]; | 2 2 3 3",
        "Bits[1] := I0; MEMCPY(ADR(P), ADR(Bits), 2); Q0 := P.B; | 2 3 2 3",
        "FOR N := 1 TO Count DO Row[N](); Q0 := Q0 OR Row[N].X; END_FOR | 4 3 4 6",
        "Q0 := SF_Equivalent(I0, I1) AND GT_REAL(1.0E-3, 16#FF); | 3 3 1 1",
        "N.5 := I0; N.0 := I1; Q0 := (N AND NOT 0) <> 0; | 3 2 3 3",
        "Lost(IN := I0); Q0 := Lost.Q; | unknown",
        "Q0 := Elsewhere(I0); | unknown",
        "Elsewhere(M); Q0 := M; | unknown",
        "Ptr := Elsewhere(); Ptr^ := I0; Q0 := I1; | unknown",
        "{{ SetVar(Q0, 1); }} | unknown"
      })
  void aConeHoldsItsInputsGatesCoilsAndLines(String body, String expected) throws IOException {
    assertEquals(
        expected,
        PlcProjects.measure(program(body), List.of("Q0"))
            .outputs()
            .get(0)
            .size()
            .map(size -> size.io() + " " + size.gates() + " " + size.coils() + " " + size.lines())
            .orElse("unknown"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Q0 := I0; IF FALSE AND I1 THEN Q0 := I2; END_IF",
        "Q0 := I0; RETURN; Q0 := I1;",
        "One(EN := FALSE, A := I0, X => Q0);",
        "Q0 := I0 AND OtherList.Permit;",
        "(* One(A := I1); *) Q0 := I0 AND One.X;"
      })
  void logicThatIsSwitchedOffOrMissingIsAGap(String body) throws IOException {
    assertTrue(remarks(program(body)).contains(Remark.Kind.GAP));
  }

  @Test
  void aSyntaxErrorNamesItsPlaceAndSpoilsOnlyWhatItsUnitMayWrite() throws IOException {
    Path project = Files.createDirectory(folder.resolve("project"));
    Files.move(text("", "Q0 := I0; Lamps(); Q2 := Shared;"), project.resolve("main.st"));
    Files.writeString(project.resolve("globals.st"), "VAR_GLOBAL Shared : BOOL; END_VAR");
    Files.writeString(
        project.resolve("lamps.st"), "PROGRAM Lamps\nQ1 := Q0;\nShared = Q1;\nEND_PROGRAM");
    assertEquals("Q0 2 0 1, Q1 unknown, Q2 unknown", sizes(project));
    Run.assertHolds(
        Run.ok("measure", project).err(), "lamps.st, program Lamps, line 3 has a syntax error");
    String digest = PlcProjects.digest(project);
    Files.writeString(project.resolve("globals.st"), "VAR_GLOBAL Shared AT : BOOL; END_VAR");
    assertNotEquals(digest, PlcProjects.digest(project));
    assertEquals("Q0 unknown", sizes(project, "Q0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q0 := (", "IF I0 THEN ", "NOT ", "Bits[", "Either("})
  void nestingPastTheLimitIsRefused(String opening) throws IOException {
    Run.of("measure", program((opening.startsWith("IF") ? "" : "Q0 := ") + opening.repeat(50_000)))
        .assertRefused("nested more than 100 deep");
  }

  @Test
  void longChainsNeedNoDeepStack() throws IOException {
    assertEquals("Q0 2 20001 1", sizes(program("Q0 := I0" + " + 1 - 1".repeat(10_000) + " > 0;")));
    assertEquals(
        "Q0 2 5001 1",
        sizes(program("IF I0 THEN ;" + " ELSIF I0 THEN ;".repeat(5000) + " ELSE Q0 := 1; END_IF")));
    assertEquals(
        "Q0 2 90 1", sizes(program("IF I0 THEN ".repeat(90) + "Q0 := 1;" + " END_IF".repeat(90))));
  }

  @Test
  void damagedTextIsMeasuredOrRefusedButNeverCrashes() throws IOException {
    String more =
        "D(A := I0); Any := D; Ref REF= M; Ptr := ADR(Bits[N]); R := P; Q0 := Any.Healthy() OR Ptr^ OR Row[N].X OR U.Whole.3;"
            + "STEP S: Q1(N); END_STEP TRANSITION FROM S TO S := T.Q; END_TRANSITION";
    for (int seed = 0; seed < FUZZ; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Path file = program(new RandomPrograms(seed).text(false, 3, 2, false).text() + more);
      List<String> words = new ArrayList<>(List.of(Files.readString(file).split("\\b")));
      List<String> odd =
          List.of(
              "(*",
              "'",
              "{",
              "^",
              ".",
              "[",
              "(",
              ")",
              "()",
              "%",
              "#",
              "\\",
              "\0",
              "99999999999999999999",
              "-1");
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(words.size());
        List<String> alike =
            words.stream()
                .filter(word -> word.matches("\\w+") == words.get(at).matches("\\w+"))
                .toList();
        words.set(
            at,
            random.nextInt(5) == 0
                ? odd.get(random.nextInt(odd.size()))
                : alike.get(random.nextInt(alike.size())));
      }
      assertMeasuredOrRefused(Files.writeString(file, String.join("", words)), seed);
    }
  }

  private void object(String file, String kind, String name, String declaration, String more)
      throws IOException {
    Files.writeString(
        folder.resolve(file),
        fill(
            "<TcPlcObject>\n<%s Name='%s'>\n<Declaration><![CDATA[%s]]></Declaration>\n%s</%1$s></TcPlcObject>",
            kind, name, declaration, more));
  }

  private static String body(String text) {
    return "<Implementation><ST><![CDATA[" + text + "]]></ST></Implementation>";
  }

  @Test
  void aTwinCatProjectIsItsListedFilesWithTheirMethodsAndProperties() throws IOException {
    object(
        "IO.TcGVL",
        "GVL",
        "IO",
        "VAR_GLOBAL Key, Spare AT %I* : BOOL; Valve AT %Q* : BOOL; END_VAR",
        "");
    object(
        "Drum.TcPOU",
        "POU",
        "Drum",
        "FUNCTION_BLOCK Drum VAR High AT %I* : BOOL; Tripped : BOOL; END_VAR",
        body("Tripped S= High;")
            + "<Method Name='Reset'><Declaration>METHOD PUBLIC Reset</Declaration>"
            + body("Tripped := FALSE;")
            + "</Method><Property Name='Ok'><Declaration>PROPERTY Ok : BOOL</Declaration><Get Name='Get'><Declaration/>"
            + body("Ok := NOT Tripped;")
            + "</Get></Property>");
    object(
        "MAIN.TcPOU",
        "POU",
        "MAIN",
        "PROGRAM MAIN VAR A, B : Drum; END_VAR",
        body("A(); B();\nIF IO.Key THEN A.Reset(); END_IF\nIO.Valve := A.Ok AND B.Ok;"));
    object("Old.TcPOU", "POU", "MAIN", "PROGRAM MAIN", body("IO.Valve := IO.Spare;"));
    object("Task.TcTTO", "Task", "Task", "", "<PouCall><Name>MAIN</Name></PouCall>");
    Path list =
        Files.writeString(
            folder.resolve("Trip.plcproj"),
            "<Project><Compile Include='.\\io.TcGVL'/><Compile Include='Drum.TcPOU'/><Compile Include='MAIN.TcPOU'/><Compile Include='Task.TcTTO'/></Project>");
    Path solution =
        Files.writeString(
            folder.resolve("Trip.tsproj"),
            "<TcSmProject><Project><Plc><Project PrjFilePath='Trip.plcproj'/></Plc></Project></TcSmProject>");
    for (Path project : List.of(list, solution, folder)) {
      assertEquals("Valve 4 5 6", sizes(project));
      assertEquals(List.of(), remarks(project));
    }
    assertEquals(
        List.of(
            "MAIN.TcPOU, line 5",
            "Drum.TcPOU, Reset, line 4",
            "Drum.TcPOU, Ok, line 4",
            "MAIN.TcPOU, line 6"),
        PlcProjects.survey(list, List.of()).why("IO.Key").get(0).steps().stream()
            .map(Trace.Step::place)
            .toList());
    Files.delete(folder.resolve("Drum.TcPOU"));
    Run.of("measure", list).assertRefused("Drum.TcPOU", "not there");
  }

  @Test
  void withoutAddressesTheLikelyOutputsAreListedAndCanBeTaken() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("plain.st"),
            "PROGRAM P VAR_OUTPUT Trip : BOOL; END_VAR VAR High, Held, Horn : BOOL; END_VAR Held := High; Trip := Held; Horn := Trip; END_PROGRAM");
    Run.of("measure", file).assertRefused("Likely ones are Trip and Horn");
    Run.assertHolds(
        Run.ok("measure", file, "--likely").out(),
        "declared as an output",
        "written, but never read");
    assertEquals("Horn 2 0 3, Trip 2 0 2", sizes(file, PlcProjects.LIKELY));
  }
}
