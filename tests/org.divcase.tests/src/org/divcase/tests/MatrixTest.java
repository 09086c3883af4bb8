package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cause-and-effect matrices as engineers lay them out. The outputs Q0, Q1 and Q2 have 2, 3 and 5
 * I/O of their own.
 */
class MatrixTest extends Plc {
  @BeforeEach
  void measure() throws IOException {
    measured("XIC(I0)OTE(Q0);XIC(I1)XIC(I2)OTE(Q1);XIC(I3)XIC(I4)XIC(I5)XIC(I6)OTE(Q2);");
  }

  private Run read(String rows, Object... options) throws IOException {
    return matrix(table("matrix.csv", rows), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cause,Q0,Q1,Q2 / Fire,X,,x / Flood,,X,",
        "Cause;Q-0;q 1;Local:2:O.Data.2 / Fire;X;;X / Flood;;X;",
        "Title,,, / ,Inlet,Outlet,Pump / Tag,Q0,Q1,Q2 / Action,CLOSE,CLOSE,STOP / Causes,,, / Fire,X,,X / Flood,,X, / X = trip,,,",
        "No,Cause,Q0,Q1,Q2,Notes / 1,Fire,X,,X,See note 3 / 2,Flood,,X,,"
      })
  void theLayoutChangesNothing(String rows) throws IOException {
    Run run = read(rows, "--marks", "X");
    assertEquals(0, run.status(), run.toString());
    assertEquals("Fire 7, Flood 3", needs());
  }

  @Test
  void noMarkIsTakenForGranted() throws IOException {
    String rows = "Cause,Q0,Q1,Q2 / Fire,●,N,- / Flood,-,Trip,-";
    String before = Files.readString(study());
    read(rows).assertRefused("'●' (1 cell)", "'N' (1 cell)", "'-' (3 cells)", "'Trip'");
    read(rows, "--marks", "●,trip", "--not-marks=-").assertRefused("'N'");
    read(rows, "--marks", "N", "--not-marks", "n").assertRefused("also in --marks");
    assertEquals(before, Files.readString(study()));
    assertEquals(0, read(rows, "--marks", "●,trip,N", "--not-marks=-").status());
    assertEquals("Fire 5, Flood 3", needs());
  }

  @Test
  void everyEffectThatMatchesNothingIsNamedWhereverItStands() throws IOException {
    String rows = "Cause,Pump,Q0,Q1,Horn / Fire,S,X,,X / Flood,,,X,";
    read(rows, "--marks", "X,S").assertRefused("'Pump' (column B)", "'Horn' (column E)");
    read(rows, "--marks", "X,S", "--effect", "Pump=Q7")
        .assertRefused("no train has an output 'Q7'");
    read(rows, "--marks", "X,S", "--effect", "Pomp=Q2").assertRefused("no effect 'Pomp'");
    Run.assertHolds(
        read(rows, "--marks", "X,S", "--effect", "Pump=Q2", "--effect", "column E=").err(),
        "left out the effect 'Horn' (column E)");
    assertEquals("Fire 7, Flood 3", needs());
  }

  @Test
  void anEffectThatOneTrainLacksNeedsTheUsersWord() throws IOException {
    edit("1oo1", "1oo2");
    edit("</trains>", "</trains><trains id='b' name='B'/>");
    Path other =
        plcOpen(
            "",
            "",
            "<LD><coil localId='1'><variable>Q0</variable></coil><coil localId='2'><variable>Q8</variable></coil></LD>");
    Run.ok("import", other, "--train", "B", "-o", study());
    read("Cause,Q0,Q1 / Fire,X,X", "--marks", "X")
        .assertRefused("'Q1' (column C) matches no output of train 'B'");
    assertEquals(
        0, read("Cause,Q0,Q1 / Fire,X,X", "--marks", "X", "--effect", "Q1=Q1,Q8").status());
    assertEquals("Fire 7", needs());
  }

  @Test
  void aRevisedMatrixSaysWhatItTakesAwayAndKeepsProbabilities() throws IOException {
    read("Cause,Q0,Q1 / Fire,X,X / Flood,,X", "--marks", "X");
    assertEquals(0, importing("demand,probability_max / Fire,0.2").status());
    Run.assertHolds(
        read("Cause,Q0,Q1 / Fire,X,", "--marks", "X").err(),
        "no longer needs Q1",
        "'Flood' is not in the matrix and is kept");
    read("Cause,Q0,Q1 / Fire,X,", "--marks", "X", "--prune");
    assertEquals("Fire 2", needs());
    Run.assertHolds(
        Files.readString(study()),
        "probabilityMax=\"0.2\"",
        "input=\"needs\"",
        "matrix.csv, row 2");
  }

  @Test
  void aRowThatCannotBeToldApartIsRefused() throws IOException {
    read("Cause,Q0,Q1 / Fire,X, / ,,X", "--marks", "X").assertRefused("row 3", "no cause");
    read("Cause,Q0,Q1 / Fire,X, / Fire,,X", "--marks", "X").assertRefused("row 3", "row 2");
    read("Effect,Fire / Q0,X / Q1,X", "--marks", "X").assertRefused("effects must be columns");
  }

  @Test
  void aWorkbookIsReadWithItsMergedRotatedAndStruckCells() throws IOException {
    Path file = folder.resolve("matrix.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      book.createSheet("Cover").createRow(0).createCell(0).setCellValue("Revision 3");
      XSSFSheet sheet = book.createSheet("ESD");
      String[] rows = {
        "Area,Cause,Effects,,",
        ",,Q\n0,Q1,Q2",
        ",,Close,Close,Stop",
        "Process trips,,,,",
        "North,Fire,X,,",
        ",Flood,,,X",
        "South,Gas,X,X,X",
        "South,Leak,X,,X",
        "South,Smoke,X,,",
        "South,Old new,,X,"
      };
      for (int r = 0; r < rows.length; r++) {
        Row row = sheet.createRow(r);
        String[] cells = rows[r].split(",", -1);
        IntStream.range(0, cells.length).forEach(c -> row.createCell(c).setCellValue(cells[c]));
      }
      Stream.of("A1:A3", "B1:B3", "C1:E1", "A4:E4", "A5:A6", "C5:D5")
          .forEach(range -> sheet.addMergedRegion(CellRangeAddress.valueOf(range)));
      XSSFCellStyle rotated = book.createCellStyle();
      rotated.setRotation((short) 90);
      sheet.getRow(1).forEach(cell -> cell.setCellStyle(rotated));
      XSSFFont line = book.createFont();
      line.setStrikeout(true);
      XSSFCellStyle struck = book.createCellStyle();
      struck.setFont(line);
      sheet.getRow(6).forEach(cell -> cell.setCellStyle(struck));
      sheet.getRow(7).getCell(4).setCellStyle(struck);
      sheet.getRow(8).getCell(1).setCellStyle(struck);
      XSSFRichTextString revised = new XSSFRichTextString("Old new");
      revised.applyFont(0, 3, line);
      sheet.getRow(9).getCell(1).setCellValue(revised);
      book.write(out);
    }
    matrix(file, "--marks", "X").assertRefused("sheet 'ESD'", "'X (struck through)' (1 cell)");
    Run run = matrix(file, "--marks", "X", "--not-marks", "X (struck through)");
    Run.assertHolds(
        run.err(),
        "row 7 ('South Gas'), which is struck through",
        "row 9 ('South Smoke') is struck through only in part",
        "cell C4");
    assertEquals(
        "North Fire 5, North Flood 5, South Leak 2, South Smoke 2, South Old new 3", needs());
  }

  @Test
  void anEffectWithAWordOfItsOwnIsNotTakenForPartOfTheCause() throws IOException {
    read("Cause,Pump,Q0 / Fire,Stop,Close / Flood,,Close", "--marks", "Stop,Close")
        .assertRefused("'Pump' (column B)");
    read("Cause,P-9,Q0 / Fire,Stop,Close", "--marks", "Stop,Close")
        .assertRefused("'P-9' (column B)");
    assertEquals(
        0,
        read("Cause,Deck,Q0 / Fire,Upper,X / Flood,Upper,X", "--marks", "X", "--first-mark", "c2")
            .status());
    assertEquals("Fire Upper 2, Flood Upper 2", needs());
  }
}
