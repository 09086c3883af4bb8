package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.divcase.model.io.StudyFile;
import org.junit.jupiter.api.Test;

/** Choosing sheets and naming columns, and what a workbook hides or turns into dates. */
class SheetsAndColumnsTest extends Scratch {

  @Test
  void aPopulationIsReadFromTheChosenSheet() throws IOException {
    Path file =
        workbook(
            book -> {
              sheet(book, "Old", "version,d1,d2 / a,fail,fail");
              sheet(book, "New, final", "version,d1,d2 / a,fail,pass");
            });
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    Run.of("population", file).assertRefused("'Old', 'New, final'", "--sheet");
    Run.of("population", file, "--sheet", "Newer").assertRefused("no sheet 'Newer'");
    assertEquals(0.5, Run.values("population", file, "--sheet", "New, final").get("all pfd1"));
    assertEquals(1.0, analysed("population,results,sheet / P,t.xlsx,Old").get("all pfd1"));
    assertEquals(0.5, analysed("population,sheet / P,\"New, final\"").get("all pfd1"));
  }

  @Test
  void whatIsHiddenCountsWithAWarning() throws IOException {
    Path file =
        workbook(
            book -> {
              Sheet sheet = sheet(book, "Results", "version,d1,d2 / a,pass,pass / b,pass,fail");
              sheet.getRow(2).setZeroHeight(true);
              sheet.setColumnHidden(2, true);
              book.createSheet("Cover");
              book.setSheetHidden(0, true);
            });
    assertEquals(0.25, Run.values("population", file).get("all pfd1"));
    Run.assertHolds(
        Run.said("population", file),
        "row 3 is hidden",
        "column C is hidden",
        "this sheet is hidden");
  }

  @Test
  void timesAMillisecondApartAreDifferentDemands() throws IOException {
    Path file =
        workbook(
            book ->
                sheet(
                    book,
                    "R",
                    "version,@45355.5,@"
                        + (45355.5 + 1 / 864e5)
                        + ",@0.25,@0.5 / a,fail,pass,pass,pass"));
    Path weights =
        table(
            "w.csv",
            "demand,weight / 2024-03-04 12:00:00,5 / 2024-03-04 12:00:00.001,1 / 06:00:00,1 / 12:00:00,1");
    assertEquals(5.0 / 8, Run.values("population", file, "--weights", weights).get("all pfd1"));
    assertFalse(Run.said("population", file).contains("a date"));
  }

  @Test
  void aDateAmongNamesIsPointedOut() throws IOException {
    Path list =
        workbook(
            book -> sheet(book, "R", "version,test,result / @45352,t,fail / @45352,@45353,pass"));
    Run.assertHolds(
        Run.said("population", list), "cell A2: it holds a date", "cell B3: it holds a date");
    Path matrix = workbook(book -> sheet(book, "R", "version,t,@45352 / a,fail,pass"));
    Run.assertHolds(Run.said("population", matrix), "cell C1: it holds a date");
    Run.assertHolds(
        importing("train,subsystem,io / A,01-Mar,4 / B,Marsh,4").err(),
        "row 2, column 2: it holds a date");
  }

  @Test
  void datesWrittenAsInAStrictWorkbookKeepTheirTime() throws IOException {
    Path file = workbook(book -> sheet(book, "R", "version,test,result / a,@1,fail / a,@2,pass"));
    new WordFile(file)
        .change(
            "xl/worksheets/sheet1.xml",
            xml ->
                xml.replace("t=\"n\"", "t=\"d\"")
                    .replace("<v>1.0</v>", "<v>2024-03-04T08:00:00</v>")
                    .replace("<v>2.0</v>", "<v>2024-03-04</v>"));
    Path weights = table("w.csv", "demand,weight / 2024-03-04 08:00:00,3 / 2024-03-04,1");
    assertEquals(0.75, Run.values("population", file, "--weights", weights).get("all pfd1"));
  }

  @Test
  void anImportReadsHeadersUnderTheNamesItIsGiven() throws IOException {
    Path file = table("t.csv", ";Kanal;Teil;io;Signale / 0;A;Logic;1;40 / 1;B;Logic;1;30");
    Run.of("import", file, "-o", study(), "--column", "train=Kanal", "--column", "io=Signal")
        .assertRefused("'io=Signal'");
    Run run =
        Run.ok(
            "import",
            file,
            "-o",
            study(),
            "--column",
            "train=Kanal",
            "--column",
            "subsystem=Teil",
            "--column",
            "io=Signale");
    Run.assertHolds(run.err(), "column 'io' was not read");
    assertFalse(run.err().contains("no header"), run.err());
    assertEquals(
        List.of(40.0, 30.0),
        StudyFile.open(study()).study().getSystems().get(0).getTrains().stream()
            .map(train -> train.getSubsystems().get(0).getIo())
            .toList());
  }

  @Test
  void anEmptyLastCellIsANoteThatIsAbsentOrAResultThatIsMissing() throws IOException {
    Path noted =
        workbook(book -> sheet(book, "R", "version,test,result,note / a,t,fail / a,u,pass,slow"));
    assertEquals(0.5, Run.values("population", noted).get("all pfd1"));
    Run.of("population", workbook(book -> sheet(book, "R", "version,test,result / a,t")))
        .assertRefused("row 2", "the result is missing");
  }
}
