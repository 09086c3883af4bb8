package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the readers of test results leave out or merge keeps a verdict from turning green. */
class PopulationDoubtsTest extends Reviewed {
  private void measure(String results) throws IOException {
    table("results.csv", results);
    load(
        "population,results,confidence,represents / Trial,results.csv,0.6,these versions",
        "process,population / P,Trial",
        "train,process / A,P / B,P",
        "system,vote,target,common_cause / Trip,1oo2,0.999,0");
    justifyEveryKey();
  }

  @Test
  void resultsThatWereReadWholeRaiseNoDoubt() throws IOException {
    measure("version,failures,demands / a,0,1000 / b,1,1000");
    assertEquals(List.of(), open());
    assertTrue(isGreen());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "version,failures,demands,crashes / a,0,1000,900 / b,1,1000,900",
        "version,failures,demands / a,0,1000 / b,1,1000 / b,1,1000",
        "version,demand,result / a,x,pass / a,y,pass / a,z,pass / b,y,pass / b,z,pass / b,x,fail / b,x,fail"
      })
  void whatWasLeftOutOrMergedMustBeJudgedForTheseVeryFiles(String results) throws IOException {
    measure(results);
    assertEquals(List.of("results-misread"), open());
    assertFalse(isGreen());
    settle();
    assertTrue(isGreen());
    table("results.csv", results.replace("/ a,", "/ c,"));
    assertTrue(open().contains("results-misread"));
  }
}
