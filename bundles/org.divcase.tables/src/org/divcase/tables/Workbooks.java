package org.divcase.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.divcase.model.Numbers;
import org.divcase.model.io.BadInputException;

/** Reads XLSX. */
final class Workbooks {
  private static final int MAX_MEGABYTES = 16;
  private static final int MAX_COLUMNS = 200;

  private final FormulaEvaluator evaluator;
  private final Consumer<String> warnings;

  private Workbooks(XSSFWorkbook book, Consumer<String> warnings) {
    evaluator = book.getCreationHelper().createFormulaEvaluator();
    this.warnings = warnings;
  }

  static List<Sheet> read(Path file, Consumer<String> warnings) {
    byte[] checked = OfficeZip.pack(OfficeZip.unpack(file, MAX_MEGABYTES), Deflater.NO_COMPRESSION);
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(checked))) {
      Workbooks reader = new Workbooks(book, warnings);
      List<Sheet> sheets = new ArrayList<>();
      for (int i = 0; i < book.getNumberOfSheets(); i++) {
        sheets.add(
            reader.read(file + ", sheet '" + book.getSheetName(i) + "'", book.getSheetAt(i)));
      }
      return sheets;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new BadInputException(
          file.toString(), "it is damaged, or no XLSX workbook; save it again as XLSX or CSV");
    }
  }

  private Sheet read(String place, XSSFSheet sheet) {
    NavigableMap<Integer, List<Sheet.Cell>> cells = new TreeMap<>();
    for (Row row : sheet) {
      List<Sheet.Cell> read = new ArrayList<>();
      for (Cell cell : row) {
        Sheet.Cell value = value(place, cell);
        if (!value.text().isEmpty()) {
          set(place, read, cell.getColumnIndex(), value);
        }
      }
      if (!read.isEmpty()) {
        cells.put(row.getRowNum(), read);
      }
    }
    List<Sheet.Row> rows = new ArrayList<>();
    fillMerged(place, sheet, cells);
    cells.forEach((index, read) -> rows.add(new Sheet.Row(index + 1, read, false)));
    return new Sheet(place, rows, Sheet.Origin.WORKBOOK);
  }

  /** A cell merged downwards holds its value for each of its rows. */
  private static void fillMerged(
      String place, XSSFSheet sheet, NavigableMap<Integer, List<Sheet.Cell>> rows) {
    for (CellRangeAddress merged : sheet.getMergedRegions()) {
      List<Sheet.Cell> first = rows.getOrDefault(merged.getFirstRow(), List.of());
      int column = merged.getFirstColumn();
      if (column < first.size()) {
        rows.subMap(merged.getFirstRow(), false, merged.getLastRow(), true)
            .values()
            .forEach(row -> set(place, row, column, first.get(column)));
      }
    }
  }

  private static void set(String place, List<Sheet.Cell> row, int column, Sheet.Cell value) {
    if (column >= MAX_COLUMNS) {
      throw new BadInputException(
          place, "it has more than " + MAX_COLUMNS + " columns; remove those that are not needed");
    }
    while (row.size() <= column) {
      row.add(Sheet.Cell.EMPTY);
    }
    row.set(column, value);
  }

  private Sheet.Cell value(String place, Cell cell) {
    CellType type =
        cell.getCellType() == CellType.FORMULA ? recalculate(place, cell) : cell.getCellType();
    return switch (type) {
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell)
              ? Sheet.Cell.of(cell.getLocalDateTimeCellValue().toLocalDate().toString())
              : number(cell.getNumericCellValue());
      case STRING -> Sheet.Cell.of(cell.getStringCellValue());
      case BOOLEAN -> Sheet.Cell.of(Boolean.toString(cell.getBooleanCellValue()));
      case ERROR -> Sheet.Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> Sheet.Cell.EMPTY;
    };
  }

  /** Spreadsheets keep 15 digits; the rest is noise from their arithmetic. */
  private static Sheet.Cell number(double value) {
    return new Sheet.Cell(
        Numbers.exact(new BigDecimal(value, new MathContext(15)).doubleValue()), true);
  }

  /** Programs that write formulas often store 0 or nothing as their value, so it is not trusted. */
  private CellType recalculate(String place, Cell cell) {
    try {
      return evaluator.evaluateFormulaCell(cell);
    } catch (RuntimeException | StackOverflowError e) {
      String where = place + ", cell " + cell.getAddress();
      CellType saved = cell.getCachedFormulaResultType();
      if (saved == CellType.NUMERIC && cell.getNumericCellValue() == 0) {
        throw new BadInputException(
            where,
            "its formula cannot be calculated here and has no saved value; paste it as a value");
      }
      warnings.accept(
          where + ": its formula cannot be calculated here, so its saved value is used");
      return saved;
    }
  }
}
