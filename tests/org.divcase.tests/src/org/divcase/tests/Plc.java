package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Subsystem;
import org.divcase.plc.PlcProjects;
import org.divcase.plc.Remark;

/** Writes small PLC projects in both formats, and measures them. */
abstract class Plc extends Scratch {
  static final Path SEPARATOR = ROOT.resolve("examples/separator");

  /** A ladder routine whose rungs are parted by semicolons. */
  static String routine(String name, String rungs) {
    String[] each = rungs.split("(?<=;)");
    return "<Routine Name='"
        + name
        + "' Type='RLL'><RLLContent>"
        + IntStream.range(0, each.length)
            .mapToObj(
                i ->
                    "<Rung Number='"
                        + i
                        + "' Type='N'><Text><![CDATA["
                        + each[i]
                        + "]]></Text></Rung>\n")
            .collect(Collectors.joining())
        + "</RLLContent></Routine>";
  }

  /**
   * A controller with the inputs I0 to I9, the outputs Q0 to Q9, and one program that starts at
   * Main.
   */
  Path l5x(String definitions, String tags, String routines) throws IOException {
    String points =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    "<Tag Name='I"
                        + i
                        + "' AliasFor='Local:1:I.Data."
                        + i
                        + "'/><Tag Name='Q"
                        + i
                        + "' AliasFor='Local:2:O.Data."
                        + i
                        + "'/>")
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve("logic.L5X"),
        "<RSLogix5000Content TargetType='Controller'><Controller><AddOnInstructionDefinitions>"
            + definitions
            + "</AddOnInstructionDefinitions><Tags>"
            + points
            + "</Tags><Programs><Program Name='P' MainRoutineName='Main'><Tags>"
            + tags
            + "</Tags><Routines>"
            + routines
            + "</Routines></Program></Programs><Tasks><Task Name='T'><ScheduledPrograms><ScheduledProgram Name='P'/></ScheduledPrograms></Task></Tasks></Controller></RSLogix5000Content>");
  }

  Path ladder(String rungs) throws IOException {
    return l5x("", "", routine("Main", rungs));
  }

  /**
   * A project with the same inputs and outputs, and one program with these variables and this body.
   */
  Path plcOpen(String otherPous, String variables, String body) throws IOException {
    String points =
        IntStream.range(0, 10)
            .mapToObj(
                i ->
                    "<variable name='I"
                        + i
                        + "' address='%IX0."
                        + i
                        + "'/><variable name='Q"
                        + i
                        + "' address='%QX0."
                        + i
                        + "'/>")
            .collect(Collectors.joining());
    return Files.writeString(
        folder.resolve("logic.xml"),
        "<project xmlns='http://www.plcopen.org/xml/tc6_0201'><types><pous>"
            + otherPous
            + "<pou name='P' pouType='program'><interface><localVars>"
            + variables
            + "</localVars></interface><body>"
            + body
            + "</body></pou></pous></types><instances><configurations><configuration><resource><task><pouInstance name='Main' typeName='P'/></task><globalVars>"
            + points
            + "</globalVars></resource></configuration></configurations></instances></project>");
  }

  /** Structured text with the same inputs and outputs, these units, and one program that runs. */
  Path text(String units, String program) throws IOException {
    String points =
        IntStream.range(0, 10)
            .mapToObj(i -> "I# AT %IX0.#:BOOL; Q# AT %QX0.#:BOOL;".replace("#", "" + i))
            .collect(Collectors.joining("\n"));
    return Files.writeString(
        folder.resolve("logic.st"),
        units
            + "PROGRAM Main\n"
            + program
            + "\nEND_PROGRAM\nCONFIGURATION C VAR_GLOBAL "
            + points
            + " END_VAR RESOURCE Cpu ON PLC TASK Cycle(INTERVAL := T#20ms, PRIORITY := 0); PROGRAM Main WITH Cycle : Main; END_RESOURCE END_CONFIGURATION");
  }

  static String fill(String template, Object... values) {
    return String.format(Locale.ROOT, template, values);
  }

  /** Wires from these ids, each perhaps with its pin, as in "3.Q". */
  static String wires(Object... sources) {
    return Stream.of(sources)
        .map(each -> (each + ".").split("\\.", -1))
        .map(each -> "<connection refLocalId='" + each[0] + "' formalParameter='" + each[1] + "'/>")
        .collect(Collectors.joining("", "<connectionPointIn>", "</connectionPointIn>"));
  }

  /** Each output's I/O, gates and coils, as in "Q0 2 0 1, Q1 unknown". */
  static String sizes(Path file, String... outputs) {
    return PlcProjects.measure(file, List.of(outputs)).outputs().stream()
        .map(
            each ->
                each.name()
                    + " "
                    + each.size()
                        .map(size -> size.io() + " " + size.gates() + " " + size.coils())
                        .orElse("unknown"))
        .collect(Collectors.joining(", "));
  }

  static void assertMeasuredOrRefused(Path file, int seed) {
    try {
      assertFalse(PlcProjects.measure(file, List.of()).outputs().isEmpty());
    } catch (BadInputException refusal) {
      assertTrue(refusal.getMessage().startsWith(file.toString()), refusal.getMessage());
    } catch (RuntimeException | StackOverflowError crash) {
      throw new AssertionError(
          "seed " + seed + ": " + crash + " at " + crash.getStackTrace()[0], crash);
    }
  }

  static List<Remark.Kind> remarks(Path file, String... outputs) {
    return PlcProjects.measure(file, List.of(outputs)).remarks().stream()
        .map(Remark::kind)
        .distinct()
        .toList();
  }

  /**
   * Makes the study one of a train A, whose θ is a thousandth of its I/O, measured from these
   * rungs.
   */
  void measured(String rungs) throws IOException {
    assertEquals(
        0,
        importing(
                "process,fault_density,measure / P,1e-3,io",
                "system,vote,target / S,1oo1,0.5",
                "train,process / A,P")
            .status());
    Run.ok("import", ladder(rungs), "--train", "A", "-o", study());
  }

  Run matrix(Path file, Object... options) {
    return Run.of(
        Stream.concat(Stream.of("import", file, "--matrix", "-o", study()), Stream.of(options))
            .toArray());
  }

  /** The I/O that each demand needs, as in "Fire 5, Flood 2". */
  String needs() {
    return StudyFile.open(study()).study().getSystems().get(0).getDemands().stream()
        .map(
            each ->
                each.getName()
                    + " "
                    + (int) each.getNeeds().stream().mapToDouble(Subsystem::getIo).sum())
        .collect(Collectors.joining(", "));
  }
}
