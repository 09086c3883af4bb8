package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Subsystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them give the clean table's result, or a refusal that names the cause. */
class RealTablesTest extends Scratch {
  private static final String CLEAN = "train,subsystem,io\nGrün,A1,10\nGrün,A2,30.5\nB,B1,1200\n";

  private List<String> sizes(Path table, String... options) {
    Run.ok("import", table, "-o", study(), options);
    return Studies.elements(StudyFile.open(study()).study()).stream()
        .filter(Subsystem.class::isInstance)
        .map(each -> Labels.path(each) + "=" + ((Subsystem) each).getIo())
        .toList();
  }

  private void assertClean(Path table) {
    assertEquals(
        List.of("System/Grün/A1=10.0", "System/Grün/A2=30.5", "System/B/B1=1200.0"), sizes(table));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void anyEncodingWithItsMark(String name) throws IOException {
    assertClean(
        Files.writeString(
            folder.resolve("t.csv"),
            (name.startsWith("UTF") ? "\uFEFF" : "") + CLEAN,
            Charset.forName(name)));
  }

  @Test
  void anotherCodePageWhenItIsNamed() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "train,subsystem,io\nСистема,A1,1\n",
            Charset.forName("windows-1251"));
    assertEquals(List.of("System/Система/A1=1.0"), sizes(table, "--encoding", "windows-1251"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "train;subsystem;io\r\nGrün;A1;10\r\nGrün;A2;30,5\r\nB;B1;1.200,0\r\n",
        "sep=;\ntrain;subsystem;io\nGrün;A1;10\nGrün;A2;30,50\nB;B1;1 200",
        "train\tsubsystem\tio\rGrün\tA1\t1e1\rGrün\tA2\t30.5\rB\tB1\t1,200.00\r",
        "Trains, as built\n\n,,\n TRAIN , Sub-System ,I/O,\n Grün\u00A0, A1 ,10,\n\nGru\u0308n,\"A2\", 30.5,\nB,B1,1200,\n,,,\n",
        "train,subsystem,io\nGrün,A1,10\n,A2,30.5\n,Total,40.5\nB,B1,1200\nTotal B,,1200\nGrand total,,1240.5\n",
        "io,Subsystems,Train\n1000%,A1,Grün\n30.5,A2,Grün\nio,Subsystems,Train\n1200,B1,B\n"
      })
  void anyLayout(String text) throws IOException {
    assertClean(Files.writeString(folder.resolve("t.csv"), text));
  }

  @Test
  void whatIsAmbiguousOrDoesNotAddUpIsRefused() throws IOException {
    importing("train,subsystem,io / A,A1,\"1,234\"")
        .assertRefused("row 2", "'1,234' is ambiguous", "1234 or 1.2340");
    importing("train;subsystem;io / A;A1;1.234").assertRefused("'1.234' is ambiguous");
    importing("train,subsystem,io / A,A1,10 / A,Total,12")
        .assertRefused("row 3", "total is 12", "sum to 10");
  }

  @Test
  void aSubsystemWhoseNameHoldsTotalIsNoTotal() throws IOException {
    assertEquals(2, sizes(table("t.csv", "train,subsystem,io / A,A1,10 / A,Total flow,10")).size());
  }

  @Test
  void aWorkbookWithSheetsMergedCellsAndUncalculatedFormulas() throws IOException {
    Path file =
        workbook(
            book -> {
              sheet(book, "Notes", "Revision C");
              sheet(
                      book,
                      "Sizes",
                      "Sizes / Train,Subsystem,I/O / Grün,A1,=2*5 / ,A2,=C3*3.05 / B,B1,=1200 / Total,,=SUM(C3:C5)")
                  .addMergedRegion(new CellRangeAddress(2, 3, 0, 0));
              sheet(book, "Trains", "train,pfd1 / Grün,=1/100 / B,2%");
            });
    assertClean(file);
    Run.assertClose(2e-4, Run.values("analyze", study()).get("System pfd.independent"));
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    Run.of("import", file, "-o", study()).assertRefused("t.xlsx", "cut short");
  }

  @Test
  void aFormulaThatIsNotCalculatedHereIsReadByItsSavedValueIfItHasOne() throws IOException {
    Path file = folder.resolve("t.xlsx");
    for (double saved : List.of(0.0, 7.0)) {
      workbook(
          book ->
              sheet(book, "Sizes", "train,subsystem,io / A,A1,=LEN(\"sixteen\")")
                  .getRow(1)
                  .getCell(2)
                  .setCellValue(saved));
      Run run = Run.of("import", file, "-o", study());
      assertEquals(saved == 0 ? 2 : 0, run.status());
      Run.assertHolds(run.err(), saved == 0 ? "no saved value" : "cell C2");
    }
    assertEquals(List.of("System/A/A1=7.0"), sizes(file));
  }
}
