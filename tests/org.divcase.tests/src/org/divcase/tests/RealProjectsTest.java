package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.divcase.plc.Remark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's PLC projects, against cones that were traced by reading the files. */
class RealProjectsTest extends Plc {
  private static Path file(String name) {
    return Tools.shared("data").resolve(name);
  }

  /**
   * StsRunning needs the whole sequence. Its gates are 74 in R04, 15 in R06, 8 in R03, 3 in R00 and
   * 6 JSRs. Its coils are 33 in R04, 10 in R03, 5 in R02, and 3 each in R01 and R00. Its inputs are
   * 8, 7, 6 and 2 in slots 1, 2, 4 and 6. The blowdown valve adds its 4 coils, and the EQUs of the
   * 2 rungs that feed nothing else of these.
   */
  @Test
  void theCompressorsOutputsShareItsSequence() {
    assertEquals(
        "BDV101_CmdOpen 24 108 58, StsRunning 24 106 54",
        sizes(file("l5x/BoosterCompressor_20260128.L5X"), "BDV101_CmdOpen", "StsRunning"));
  }

  /**
   * It has Main, R1_front and both light barriers; the timer; and the coils 2, 3, 8, 39, 46, 53 and
   * 54.
   */
  @Test
  void theConveyorsForwardMotorReachesItsSealIns() {
    assertEquals("R1_fwd_motor 5 1 7", sizes(file("plcopen/FT_con01.xml"), "R1_fwd_motor"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plcopen/FT_con01.xml",
        "plcopen/FT_con02.xml",
        "plcopen/coffee-roaster.xml",
        "l5x/BoosterCompressor_20260128.L5X",
        "l5x/SafetyProgram_Program.L5X",
        "l5x/MashCooler_DeviceLogic_Program.L5X"
      })
  void aProjectWithAddressesIsImportedWithEverySizeKnown(String name) {
    assertFalse(sizes(file(name)).contains("unknown"));
    Run.ok("import", file(name), "--train", "A", "-o", study());
    assertEquals(name.contains("_Program"), remarks(file(name)).contains(Remark.Kind.GAP));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plcopen/codesys_code_execution_speedTests.xml",
        "l5x/Test.L5X",
        "l5x/ExampleForCICD_L85E.L5X"
      })
  void aProjectWithoutOutputAddressesAsksForItsOutputs(String name) {
    Run.of("measure", file(name)).assertRefused("name the outputs");
  }

  @Test
  void namedOutputsAreMeasured() {
    assertEquals(
        "O_AND 3 1 1, O_OR 3 1 1", sizes(file("l5x/ExampleForCICD_L85E.L5X"), "O_AND", "O_OR"));
    assertEquals("BufferTag 2 0 1", sizes(file("l5x/Test.L5X"), "BufferTag"));
  }
}
