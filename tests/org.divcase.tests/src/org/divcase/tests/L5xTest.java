package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divcase.plc.Remark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reader of Logix exports must get right, each traced from the rungs that are shown. */
class L5xTest extends Plc {
  private static final String VALVE_PINS =
      "<Parameters><Parameter Name='Ask' Usage='Input' Required='true'/><Parameter Name='Permit' Usage='Input'/><Parameter Name='Drive' Usage='Output' Required='true'/><Parameter Name='Shared' Usage='InOut' Required='true'/></Parameters>";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "XIC(I0)OTE(Q0)XIC(I1)OTE(Q1); | Q0 2 0 1, Q1 3 0 1",
        "XIC(I0)[XIC(I1) OTE(Q0) ,[XIC(I2) ,XIC(I3) ] OTE(Q1) ]; | Q0 3 0 1, Q1 4 0 1",
        "XIC(I0)XIC(local:1:i.data.0)OTE(Q0); | Q0 2 0 1",
        "XIC(I0)OTL(Q0);XIC(I1)OTU(q0);XIC(Q0)OTE(Q1); | Q0 3 0 2, Q1 3 0 3",
        "XIC(I0)OTE(A[1,3].3);XIC(I1)OTE(A[1,3].4);XIC(A[1, 3].3)OTE(Q0);NEQ(A[1,3],0)OTE(Q1); | Q0 2 0 2, Q1 3 1 3",
        "XIC(I0)TON(T,?,?)OTE(Q1);XIC(I1)MOVE(5,T.PRE);XIC(T.DN)OTE(Q0); | Q0 3 2 1, Q1 2 0 1",
        "XIC(I0)CPT(N,ABS(I1) * 1.0e-3 + 16#FF);CMP(N MOD 2 > I2)OTE(Q0); | Q0 4 2 1",
        "MOV(Local:1:I.Data,W);XIC(W.0)XIC(W.1)XIC(W.2)OTE(Q0); | Q0 4 1 1",
        "MEQ(Local:7:I.Data,16#0103,0)OTE(Q0); | Q0 4 1 1",
        "XIC(I0)ADD(I1,1,N);SUB(I2,1,K);XIC(I3)MOV(I4,L);XIC(S:Z)OTE(Q0); | Q0 4 2 1",
        "[XIC(I0)TND(),XIC(I1)OTE(Q0)]; | Q0 3 1 1",
        "'CMP(I0 > 1 || !I1 && I2)OTE(Q0);' | Q0 4 1 1",
        "XIC(I0)NOT(I1,N);XIC(N.0)OTE(Q0); | Q0 3 0 1",
        "XIC(I0)JMP(Skip);XIC(I1)OTE(Q0);LBL(Skip)XIC(I2)OTE(Q1); | Q0 3 1 1, Q1 2 0 1",
        "XIC(I0)MCR();XIC(I1)OTE(Q0);MCR();XIC(I2)OTE(Q1); | Q0 3 1 1, Q1 2 0 1",
        "XIC(I0)OTE(Q0);XIC(I1)TND();XIC(I2)OTE(Q1); | Q0 2 0 1, Q1 3 1 1"
      })
  void aConeHoldsAllThatCanAffectItsOutput(String rungs, String expected) throws IOException {
    assertEquals(expected, sizes(ladder(rungs)));
    assertEquals(List.of(), remarks(ladder(rungs)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "XIC(I0)OTE(A[0]);XIC(I1)OTE(A[1]);MOV(I2,N);XIC(A[N])OTE(Q0); | Q0 4 1 3",
        "XIC(I0)COP(B[0],A[0],8);XIC(I1)OTE(B[5].0);XIC(A[5].0)OTE(Q0); | Q0 3 1 2",
        "XIC(I0)BSL(A[0],C,I1,64);XIC(A[1].3)OTE(Q0); | Q0 3 1 1",
        "NEQ(Local:1:I.Data,0)OTE(Q0); | Q0 12 1 1",
        "XIC(I0)ADD(I1,1,N);XIC(I2)SUB(I3,1,K);XIC(S:Z)OTE(Q0); | Q0 5 2 1"
      })
  void aGuessMakesTheConeLargerAndIsReported(String rungs, String expected) throws IOException {
    assertEquals(expected, sizes(ladder(rungs)));
    assertEquals(List.of(Remark.Kind.GUESS), remarks(ladder(rungs)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "XIC(I0)OTE(A[0].1);XIC(I1)OTE(A[3].1);COP(A[0],B[0],4);XIC(B[3].1)OTE(Q0); | 2",
        "XIC(I0)OTE(A[0].1);XIC(I1)OTE(A[3].1);COP(A[N],B[0],4);XIC(B[0].1)OTE(Q0); | 3",
        "XIC(I0)OTE(Bytes[5].1);XIC(I1)OTE(Bytes[0].1);COP(Bytes[4],N,1);XIC(N.9)OTE(Q0); | 2",
        "XIC(I0)FLL(0,A[1],2);XIC(I1)FLL(0,A[0],1);XIC(A[2].0)OTE(Q0); | 2",
        "XIC(I0)OTE(N.4);MEQ(1,N,17)OTE(Q0); | 2",
        "CPS(Local:1:I,Buffer,1);XIC(Buffer.Data.1)XIC(I1)OTE(Q0); | 2",
        "XIC(I0)FFL(I1,A[0],C,4,0);XIC(I2)FFU(A[0],N,C,4,0);XIC(N.0)OTE(Q0); | 4",
        "XIC(I0)SSV(Task,THIS,InhibitTask,I1);XIC(I2)OTE(Q0); | 4",
        "XIC(I0)SSV(Module,Card,Mode,N);XIC(I2)OTE(Q0); | 3",
        "ESTOP(E,MANUAL,I0,I1,I2,I3);ESTOP(F,MANUAL,I4,I5,I2,I3);XIC(E.O1)OTE(Q0); | 5"
      })
  void memoryIsFollowedAsTheControllerLaysItOut(String rungs, int io) throws IOException {
    String tags =
        "<Tag Name='A' DataType='DINT' Dimensions='4'/><Tag Name='B' DataType='DINT' Dimensions='4'/><Tag Name='N' DataType='DINT'/><Tag Name='Bytes' DataType='SINT' Dimensions='8'/><Tag Name='Buffer' DataType='AB:1756_DI:I:0'/>";
    assertEquals(
        io, Integer.parseInt(sizes(l5x("", tags, routine("Main", rungs)), "Q0").split(" ")[1]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "XIC(Never)JSR(Trips,0);",
        "JMP(On);JSR(Trips,0);LBL(On)NOP();",
        "TND();JSR(Trips,0);",
        "NOP();",
        "XYZ(I1);JSR(Trips,0);"
      })
  void tripsThatAreSwitchedOffOrAnUnlistedInstructionAreAGap(String rungs) throws IOException {
    String never =
        "<Tag Name='Never' DataType='BOOL' Constant='true'><Data Format='Decorated'><DataValue Value='0'/></Data></Tag>";
    assertTrue(
        remarks(
                l5x(
                    "",
                    never,
                    routine("Main", "XIC(I0)OTL(Q0);" + rungs)
                        + routine("Trips", "XIC(I1)OTU(Q0);")))
            .contains(Remark.Kind.GAP));
  }

  @Test
  void aProgramsAliasHidesTheControllersTagAndKeepsItsSuffix() throws IOException {
    String tags = "<Tag Name='I1' AliasFor='Card.Data.0'/><Tag Name='Card' AliasFor='Local:1:I'/>";
    assertEquals(
        "Q0 2 0 1",
        sizes(l5x("", tags, routine("Main", "XIC(I0)XIC(I1)XIC(Card.Data.0)OTE(Q0);"))));
    Run.of("measure", l5x("", "<Tag Name='A' AliasFor='B'/><Tag Name='B' AliasFor='A'/>", ""))
        .assertRefused("circle");
  }

  @Test
  void aRoutineCountsOnceAndOnlyIfItIsCalled() throws IOException {
    Path file =
        l5x(
            "",
            "",
            routine(
                    "Main",
                    "XIC(I0)JSR(Twice,0);XIC(I1)JSR(Twice,0);AFI()JSR(Off,0);JSR(Pass,1,I3,R);XIC(R)OTE(Q1);")
                + routine("Twice", "XIC(I2)OTE(Q0);")
                + routine("Off", "XIC(I8)OTE(Q0);")
                + routine("Idle", "XIC(I9)OTE(Q2);")
                + routine("Pass", "SBR(X);XIC(X)OTE(Y);RET(Y);"));
    assertEquals("Q0 4 2 1, Q1 2 3 2", sizes(file));
    Run.assertHolds(Run.ok("measure", file).err(), "Off and Idle never run");
  }

  @Test
  void eachInstanceOfAnAddOnInstructionHasItsOwnLogic() throws IOException {
    String valve =
        "<AddOnInstructionDefinition Name='Valve'>"
            + VALVE_PINS
            + "<Routines>"
            + routine("Logic", "XIC(Ask)XIC(Permit)OTE(Drive);XIC(Ask)OTE(Shared.A);")
            + "</Routines></AddOnInstructionDefinition>";
    assertEquals(
        "Q0 3 1 2, Q1 2 1 1, Q2 2 1 2",
        sizes(
            l5x(
                valve,
                "",
                routine(
                    "Main",
                    "XIC(I2)OTE(V1.Permit);Valve(V1,I0,Q0,S1);Valve(V2,I1,Q1,S2);XIC(S2.A)OTE(Q2);"))));
  }

  @Test
  void anAddOnInstructionIsFollowedInADiagramAndMeasuredAlone() throws IOException {
    String valve =
        "<AddOnInstructionDefinition Use='Target' Name='Valve'>"
            + VALVE_PINS
            + "<Routines>"
            + routine("Logic", "XIC(Ask)XIC(Permit)OTE(Drive);XIC(Ask)OTE(Shared.A);")
            + "</Routines></AddOnInstructionDefinition>";
    String sheet =
        "<IRef ID='0' Operand='I0'/><IRef ID='1' Operand='I1'/><IRef ID='2' Operand='S.A'/><ORef ID='3' Operand='Q0'/><ORef ID='4' Operand='Q1'/>"
            + "<AddOnInstruction ID='5' Name='Valve' Operand='V'><InOutParameter Name='Shared' Argument='S'/></AddOnInstruction>"
            + "<Wire FromID='0' ToID='5' ToParam='Ask'/><Wire FromID='1' ToID='5' ToParam='Permit'/><Wire FromID='5' FromParam='Drive' ToID='3'/><Wire FromID='2' ToID='4'/>";
    Path file =
        l5x(
            valve,
            "",
            "<Routine Name='Main' Type='FBD'><FBDContent><Sheet>"
                + sheet
                + "</Sheet></FBDContent></Routine>");
    assertEquals("Q0 3 1 1, Q1 2 1 1", sizes(file));
    Files.writeString(
        file,
        Files.readString(file)
            .replaceAll("<Programs>(?s).*</Tasks>", "")
            .replace("'Controller'", "'AddOnInstructionDefinition'"));
    assertEquals("Drive 3 0 1", sizes(file, "Drive"));
    assertEquals(List.of(Remark.Kind.GAP), remarks(file, "Drive"));
  }

  @Test
  void logicThatCannotBeReadLeavesWhatItMayFeedUnknown() throws IOException {
    String main = routine("Main", "JSR(Other,0);XIC(I0)OTE(M);XIC(M)OTE(Q0);XIC(N)OTE(Q1);");
    Path text =
        l5x(
            "",
            "",
            main
                + "<Routine Name='Other' Type='ST'><STContent><Line>IF M THEN N := I0; // Q0 := 1;</Line><Line>Q2 [:=] 1; END_FI;</Line></STContent></Routine>");
    assertEquals("Q0 2 0 2, Q1 unknown, Q2 unknown", sizes(text));
    assertEquals(
        Map.of("Q0 size.io", 2.0, "Q0 size.gates", 0.0, "Q0 size.coils", 2.0),
        Run.values("measure", text));
    assertEquals(
        "Q0 2 0 2, Q1 unknown",
        sizes(
            l5x(
                "",
                "",
                main
                    + "<Routine Name='Other' Type='FBD'><FBDContent><Sheet><Block ID='0' Type='New'/><ORef ID='1' Operand='N'/><Wire FromID='0' ToID='1'/></Sheet></FBDContent></Routine>")));
    assertEquals(
        "Q0 unknown, Q1 unknown",
        sizes(
            l5x(
                "",
                "",
                main
                    + "<EncodedData EncodedType='Routine' Name='Other' Type='RLL'>AAAA</EncodedData>"),
            "Q0",
            "Q1"));
    assertEquals("Q0 unknown", sizes(l5x("", "", main), "Q0"));
    String calls = routine("Main", "XIC(I0)OTE(M);Valve(V,M,Q0,S);XIC(M)OTE(Q1);");
    assertEquals(
        "Q0 unknown, Q1 2 0 2",
        sizes(l5x("<EncodedData Name='Valve'>" + VALVE_PINS + "</EncodedData>", "", calls)));
    assertEquals("Q0 unknown, Q1 unknown", sizes(l5x("", "", calls)));
  }

  @Test
  void aChainOfManyRungsNeedsNoDeepStack() throws IOException {
    assertEquals(
        "Q0 2 0 10002",
        sizes(
            ladder(
                "XIC(I0)OTE(M0);XIC(M10000)OTE(Q0);"
                    + IntStream.range(0, 10_000)
                        .mapToObj(i -> "XIC(M" + i + ")OTE(M" + (i + 1) + ");")
                        .collect(Collectors.joining()))));
  }

  @Test
  void badInputGetsOneMessageWithItsPlace() throws IOException {
    Run.of("measure", ladder("NOP();[XIC(I0) OTE(Q0);"))
        .assertRefused("routine Main, rung 1", "']' is expected");
    Run.of("measure", ladder("[".repeat(5000))).assertRefused("nested");
    Run.of("measure", ladder("XIC(I0)OTE(Trip);")).assertRefused("name the outputs");
    Run.of("measure", ladder("XIC(I0)OTE(Trip);"), "--outputs", "Trap")
        .assertRefused("did you mean 'Trip'");
    Run.of("measure", ladder("XIC(I0)OTE(Trip);"), "--outputs", "I0").assertRefused("writes 'I0'");
    Run.of("measure", table("a.L5X", "<RSLogix5000Content> / <Controller>"))
        .assertRefused("line", "cut short");
    Run.of("measure", table("a.L5X", "<!DOCTYPE a [<!ENTITY b 'c'>]><RSLogix5000Content/>"))
        .assertRefused("DOCTYPE");
    Run.of("measure", table("a.L5X", "<RSLogix5000Content>" + "<a>".repeat(300)))
        .assertRefused("200 levels");
    Run.of("measure", table("a.csv", "train / A")).assertRefused("PLCopen TC6 XML or Rockwell L5X");
    Run.of("measure", folder.resolve("none.L5X")).assertRefused("no such file");
  }

  @Test
  void aByteOrderMarkOrUtf16ChangesNothing() throws IOException {
    Path file = ladder("XIC(I0)OTE(Q0);");
    String text = "\uFEFF" + Files.readString(file);
    for (Charset encoding :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertEquals("Q0 2 0 1", sizes(Files.writeString(file, text, encoding)));
    }
  }

  @Test
  void aDamagedProjectIsMeasuredOrRefusedButNeverCrashes() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (String name : List.of("train-a.L5X", "train-b.xml")) {
      String whole = Files.readString(SEPARATOR.resolve(name));
      for (int i = 0; i < 200; i++) {
        int at = random.nextInt(whole.length() - 4);
        String damaged =
            whole.substring(0, at)
                + List.of("", "[", "]", ".", ",", "(", "\\").get(random.nextInt(7))
                + whole.substring(at + random.nextInt(4));
        Run run = Run.of("measure", Files.writeString(folder.resolve(name), damaged));
        if (run.status() != 0) {
          run.assertRefused(name);
        }
      }
    }
  }

  @Test
  void safetyTagMapsAndProgramParametersCarryTheirWriters() throws IOException {
    Path file =
        l5x(
            "",
            "<Tag Name='In' Usage='Input'/><Tag Name='Both' Usage='InOut'/>",
            routine("Main", "XIC(I0)OTE(Plain);XIC(Safe)OTE(Q0);XIC(In)OTE(Both);"));
    String links =
        "<SafetyInfo><SafetyTagMap> Plain=Safe</SafetyTagMap></SafetyInfo><ParameterConnections><ParameterConnection EndPoint1='\\P.In' EndPoint2='I1'/><ParameterConnection EndPoint1='Q1' EndPoint2='\\P.Both'/></ParameterConnections>";
    assertEquals(
        "Q0 2 0 2, Q1 2 0 1",
        sizes(
            Files.writeString(
                file, Files.readString(file).replace("<Controller>", "<Controller>" + links))));
  }

  @Test
  void anOutputThatNoInputFeedsIsNamed() throws IOException {
    Run.assertHolds(
        Run.ok("measure", ladder("XIC(I0)OTE(Q0);XIC(FromNetwork)OTE(Q1);")).err(),
        "no physical input feeds Q1;");
  }
}
