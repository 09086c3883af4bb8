package org.divcase.evidence.workbook;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.eclipse.jdt.annotation.Nullable;

/** A worksheet that is written row by row. Each cell that is added gives its address. */
final class Page {
  private final XSSFSheet sheet;
  private final Map<Look, CellStyle> looks;
  private int rows;
  private int column;

  /** How a cell is set. */
  enum Look {
    TEXT,
    HEADER,
    TITLE,
    INPUT,
    FIGURE
  }

  Page(XSSFWorkbook book, Map<Look, CellStyle> looks, String name) {
    this.looks = looks;
    sheet = book.createSheet(name);
    sheet.setDefaultColumnWidth(22);
    sheet.setColumnWidth(0, 34 * 256);
    sheet.getPrintSetup().setLandscape(true);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
  }

  static Map<Look, CellStyle> looks(XSSFWorkbook book) {
    Map<Look, CellStyle> looks = new EnumMap<>(Look.class);
    XSSFFont bold = book.createFont();
    bold.setBold(true);
    for (Look look : Look.values()) {
      CellStyle style = book.createCellStyle();
      if (look == Look.HEADER || look == Look.TITLE) {
        style.setFont(bold);
      }
      if (look == Look.HEADER || look == Look.INPUT) {
        style.setFillForegroundColor(
            (look == Look.INPUT ? IndexedColors.LEMON_CHIFFON : IndexedColors.PALE_BLUE)
                .getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      }
      style.setAlignment(HorizontalAlignment.LEFT);
      // The prefix keeps a name such as =1+1 text even after someone edits its cell.
      style.setQuotePrefixed(look != Look.INPUT && look != Look.FIGURE);
      looks.put(look, style);
    }
    return looks;
  }

  /** Starts a row with this text. */
  Page row(String label) {
    newRow();
    text(label, Look.TEXT);
    return this;
  }

  /** A heading, after a blank row. */
  void title(String text) {
    rows += rows == 0 ? 0 : 1;
    newRow();
    text(text, Look.TITLE);
  }

  void header(List<String> titles) {
    newRow();
    titles.forEach(title -> text(title, Look.HEADER));
  }

  /** Also gives the address of a cell that is left empty. */
  String text(String text) {
    return text(text, Look.TEXT);
  }

  /** A figure that the reader may change; null leaves the cell empty. */
  String input(@Nullable Double value) {
    Cell cell = next(Look.INPUT);
    if (value != null) {
      cell.setCellValue(value);
    }
    return address(cell);
  }

  /** A figure from DivCase, which the formulas are compared with. */
  String figure(double value) {
    if (!Double.isFinite(value)) {
      return text("unbounded");
    }
    Cell cell = next(Look.FIGURE);
    cell.setCellValue(value);
    return address(cell);
  }

  String formula(String formula) {
    Cell cell = next(Look.FIGURE);
    cell.setCellFormula(formula.replace(prefix(), ""));
    return address(cell);
  }

  /** Adds DivCase's value, and whether the formula in this cell agrees with it. */
  String compare(String computed, double expected) {
    String figure = figure(expected);
    return Double.isFinite(expected)
        ? check(Formula.close(computed, figure))
        : check("NOT(ISNUMBER(" + computed + "))");
  }

  String check(String condition) {
    return formula("IF(IFERROR(" + condition + ",FALSE),\"yes\",\"NO\")");
  }

  /** A formula that counts the checks on this sheet that fail. */
  String failures() {
    return "COUNTIF(" + prefix() + "B1:Z" + Math.max(1, rows) + ",\"NO\")";
  }

  private String prefix() {
    return "'" + sheet.getSheetName() + "'!";
  }

  private void newRow() {
    sheet.createRow(rows++);
    column = 0;
  }

  private String text(String text, Look look) {
    Cell cell = next(look);
    // Excel reads _x0041_ in a cell as a character's code.
    cell.setCellValue(text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
    return address(cell);
  }

  private Cell next(Look look) {
    Row row = sheet.getRow(rows - 1);
    Cell cell = row.createCell(column++);
    cell.setCellStyle(looks.get(look));
    return cell;
  }

  private String address(Cell cell) {
    return prefix() + cell.getAddress().formatAsString();
  }
}
