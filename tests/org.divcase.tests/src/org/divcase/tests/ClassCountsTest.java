package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A population given as classes with their numbers of versions. */
class ClassCountsTest extends Scratch {
  @Test
  void aTableOfOnlyTheFrequentClassesGivesNoLessThanTheWholePopulation() throws IOException {
    // The figures of Table 1 in Bentley et al. 2004. All 2529 versions have a mean pfd of 0.186.
    Path file =
        table(
            "classes.csv",
            "Equivalence Class (π),Number of versions,P(π),Size of Failure Region / EC1,1928,0.762,0.000 / EC2,201,0.079,1.000 / EC3,189,0.075,0.495 / EC4,90,0.036,0.999 / EC5,27,0.011,0.990");
    var values = Run.values("population", file, "--demands", 40401, "--leave-out", "EC3");
    // 1928 is 0.762 of at most 1928 / 0.7615 = 2531.8 versions, of which 2435 are listed.
    assertEquals(2531, values.get("all versions"));
    assertEquals(
        (201 + 189 * 0.495 + 90 * 0.999 + 27 * 0.99 + 96) / 2531, values.get("all pfd1"), 1e-5);
    assertTrue(values.get("all pfd1") >= 0.186);
    assertEquals(2531 - 189, values.get("all versions.adjusted"));
    assertNull(values.get("all pfd2"));
    Run.assertHolds(Run.said("population", file, "--demands", 40401), "up to 96 versions");
  }

  @Test
  void classesGiveWhatTheirVersionsGiveOneByOne() throws IOException {
    var each =
        Run.values(
            "population",
            table(
                "each.csv",
                "version,group,d1,d2,d3 / a,x,0,0,0 / b,x,0,0,0 / c,x,1,1,0 / d,y,1,1,0 / e,y,1,1,0 / f,y,0,1,1"),
            "--one-means",
            "fail",
            "--mission",
            3);
    var classes =
        Run.values(
            "population",
            table(
                "classes.csv",
                "class,group,count,share,d1,d2,d3 / A,x,2,0.67,0,0,0 / B,x,1,0.33,1,1,0 / B,y,2,0.67,1,1,0 / C,y,1,0.33,0,1,1 / Total,,6,,3,4,1"),
            "--one-means",
            "fail",
            "--mission",
            3);
    assertEquals(each, classes);
    Run.assertClose((9 + 16 + 1) / 36.0 / 3, classes.get("all pfd2"));
  }

  @Test
  void versionsOfOneClassFailTogetherAndPairsNameClasses() throws IOException {
    var values =
        Run.values(
            "population",
            table("classes.csv", "class,count,failures,demands / A,2,4,10 / B,1,2,10 / C,1,0,10"),
            "--pairs",
            table("pairs.csv", "version_a,version_b,common_failures / A,B,1"));
    Run.assertClose((4 * 4 + 2 + 4 * 1) / 160.0, values.get("all pfd2"));
  }

  @Test
  void aSizeIsRoundedUpToWholeDemands() throws IOException {
    var values =
        Run.values(
            "population",
            table("classes.csv", "class;group;count;size / A;x;1;7% / B;y;1;0,071 / C;z;1;1,000"),
            "--demands",
            100);
    Run.assertClose(0.07, values.get("x pfd1"));
    Run.assertClose(0.08, values.get("y pfd1"));
    Run.assertClose(1, values.get("z pfd1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "class,count,size / A,1,0.5|--demands",
        "class,count,size,demands / A,1,49.5,100|'49.5' is not a share",
        "class,count,size,demands / A,1.5,0.5,100|not a valid count",
        "class,count,size,demands / A,1,0.5,100 / A,2,0.5,100|already lists class 'A'",
        "class,count,size,demands / A,9,0.000,100 / B,2,0.000,100|only one class can be free of faults",
        "class,count,share,size,demands / A,5,0.9,0,100 / B,5,0.1,1,100|do not fit the numbers of versions",
        "class,count,size,demands / A,5,0,100 / B,5,1,100 / Total,12,,|the total is 12 but the sum is 10",
        "class,count,size,demands / A,3000000000,0,100|more than 50000 versions",
        "class,count,size,demands / A,0,0,100|there are no results"
      })
  void classesThatCannotBeTrueAreRefused(String rows, String cause) throws IOException {
    Run.of("population", table("classes.csv", rows)).assertRefused("classes.csv", cause);
  }
}
