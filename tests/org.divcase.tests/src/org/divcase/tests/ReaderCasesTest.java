package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.divcase.model.io.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of tests/cases/files, each of which a careless reader would get wrong. */
class ReaderCasesTest extends Scratch {
  private static final Path CASES = ROOT.resolve("tests/cases/files");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "timestamps/results.xlsx||6|",
        "junit-suites/reports||6|",
        "junit-reruns/unmarked||4|'test_trip.test_high' of version 'v1' and 'test_trip.test_low' of version 'v1'",
        "junit-reruns/retried||4|'plant.TripTest.high()' of version 'v1' and 'plant.TripTest.low()'",
        "result-column/true-false.csv||4|",
        "result-column/true-false.csv|--demands 4|4|",
        "result-column/one-zero.csv|--demands 4 --one-means pass|4|",
        "suite-column/results.csv||6|",
        "suite-column/mixed.csv||4|",
        "pandas-index/matrix.csv||4|",
        "pandas-index/long.csv||4|",
        "json-lines/results.jsonl||4|"
      })
  void aQuarterOfTheResultsAreFailures(String file, String options, int demands, String note) {
    List<Object> command = new ArrayList<>(List.of("population", CASES.resolve(file)));
    command.addAll(options == null ? List.of() : List.of(options.split(" ")));
    assertEquals(0.25, Run.values(command).get("all pfd1"));
    String said = Run.said(command);
    Run.assertHolds(said, "Over " + demands + " demands");
    if (note == null) {
      assertFalse(said.contains("arning"), said);
    } else {
      Run.assertHolds(said, note);
    }
  }

  private Run importCase(String name, String... options) {
    return Run.of("import", CASES.resolve(name).resolve("plant.xlsx"), "-o", study(), options);
  }

  private void assertClaim(double claim) {
    Run.assertClose(claim, Run.values("analyze", study(), "--write").get("Trip pfd.claim"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sheet Systems --sheet processes --sheet Trains --sheet Subsystems",
        "--sheet Systems,Processes,Trains,Subsystems"
      })
  void onlyTheChosenSheetsAreRead(String options) {
    assertFalse(importCase("unrelated-sheet", options.split(" ")).err().contains("Maintenance"));
    assertEquals(1, StudyFile.open(study()).study().getSystems().size());
    assertClaim(1.32e-4);
    Run.ok("check", study());
  }

  @Test
  void aSheetThatMayBeAboutSomethingElseIsPointedOut() {
    Run.assertHolds(
        importCase("unrelated-sheet").err(),
        "'Maintenance': it was read as a table of systems",
        "--sheet");
  }

  @Test
  void aMisspeltSheetIsRefusedEvenAmongRightOnes() {
    importCase("unrelated-sheet", "--sheet", "Systems", "--sheet", "Subsystem")
        .assertRefused("sheet 'Subsystem'", "no such sheet", "'Subsystems'");
    assertFalse(Files.exists(study()));
  }

  @Test
  void hiddenRowsCountAndADateForANameIsPointedOut() {
    Run.assertHolds(
        importCase("hidden-rows").err(),
        "2 hidden rows (4 and 7) were read and count",
        "cell C6: it holds a date where a name belongs");
    assertClaim(1.38e-4);
  }

  @Test
  void aStrictWorkbookIsRead() {
    assertEquals(0, importCase("strict-xlsx").status());
    assertClaim(1.32e-4);
  }
}
