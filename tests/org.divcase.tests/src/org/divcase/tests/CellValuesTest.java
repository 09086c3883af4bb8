package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Subsystem;
import org.divcase.tables.InputTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cell is read as the value that its author sees in it, or is refused. */
class CellValuesTest extends Scratch {
  private static final List<String> COLUMNS = List.of("subsystem", "io", "gates");

  private Subsystem imported() {
    return StudyFile.open(study())
        .study()
        .getSystems()
        .get(0)
        .getTrains()
        .get(0)
        .getSubsystems()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1'234'567|2|1234567",
        "1’234,5|2|1234.5",
        "1.234.567|2|1234567",
        "1,234,567.25|2|1234567.25",
        "0,125|2|0.125",
        "2,5e2|2|250",
        "12,5 %|2|0.125",
        "1.234|0.5|1.234",
        "n/a|2|",
        "–|2|"
      })
  void aNumberIsReadInAnyConvention(String cell, String neighbour, Double expected)
      throws IOException {
    assertEquals(0, importing("train;subsystem;io;gates / A;S;" + cell + ";" + neighbour).status());
    assertEquals(expected, imported().getIo());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.234|0,5|ambiguous",
        "1,23,456|2|not a number",
        "1.234.5|2|not a number",
        "12 34|2|not a number"
      })
  void aNumberThatCouldBeMisreadIsRefused(String cell, String neighbour, String cause)
      throws IOException {
    importing("train\tsubsystem\tio\tgates / A\tS\t" + cell + "\t" + neighbour)
        .assertRefused("row 2, column 'io'", cause);
  }

  private Run withSize(Consumer<XSSFCell> size) throws IOException {
    Path file =
        workbook(
            book ->
                size.accept(
                    (XSSFCell)
                        sheet(book, "Sizes", "train,subsystem,io,gates / A,S,,=6")
                            .getRow(1)
                            .getCell(2)));
    return Run.of("import", file, "-o", study());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"D2*7|42", "0.1+0.2|0.3", "IF(D2>5,MAX(D2:D3)^2,1)|36", "1234/1000|1.234"})
  void aFormulaIsRecalculatedWhateverValueWasSaved(String formula, double expected)
      throws IOException {
    Run run =
        withSize(
            cell -> {
              cell.setCellFormula(formula);
              cell.setCellValue(999);
            });
    assertEquals(0, run.status(), run.toString());
    assertEquals(expected, imported().getIo());
  }

  @Test
  void anErrorATruthValueOrADateIsNeverTakenForANumber() throws IOException {
    withSize(cell -> cell.setCellFormula("1/0")).assertRefused("column 'io'", "#DIV/0!");
    withSize(cell -> cell.setCellValue(true)).assertRefused("column 'io'", "'true'");
    withSize(
            cell -> {
              cell.setCellValue(36526);
              cell.setCellStyle(cell.getSheet().getWorkbook().createCellStyle());
              // The built-in format for a short date. Day 36526 is the first of the year 2000.
              cell.getCellStyle().setDataFormat(14);
            })
        .assertRefused("column 'io'", "2000-01-01");
  }

  @Test
  void aCircularFormulaIsRefused() throws IOException {
    withSize(cell -> cell.setCellFormula("C2+1")).assertRefused("t.xlsx", "formula");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "S1\t10\t20\nS2\t\t40",
        "Gates\tSubsystem\tI/O\tTrain\n20\tS1\t10\tA\n40\tS2\t\tA"
      })
  void pastedRowsGoByTheirOwnHeaderOrElseByTheGivenColumns(String text) {
    InputTable table = InputTable.pasted(text, COLUMNS, warning -> fail(warning));
    assertEquals(
        List.of(List.of("S1", "10", "20"), List.of("S2", "", "40")),
        table.rows().stream()
            .map(row -> COLUMNS.stream().map(column -> table.text(row, column)).toList())
            .toList());
  }

  @Test
  void aLastRowThatIsCutShortIsRefusedButAShortOneIsOnlyReported() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "train,subsystem,io,gates\nA,S,12");
    Run.of("import", file, "-o", study()).assertRefused("row 2", "3 cells");
    Run.assertHolds(importing("train,subsystem,io,gates / A,S,12").err(), "row 2", "3 cells");
    assertEquals(12, imported().getIo());
    assertNull(imported().getGates());
  }
}
