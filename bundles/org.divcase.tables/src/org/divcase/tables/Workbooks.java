package org.divcase.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.divcase.model.Numbers;
import org.divcase.model.io.BadInputException;

/** Reads XLSX. */
final class Workbooks {
  private static final int MAX_MEGABYTES = 16;

  private static final Pattern SHEET = Pattern.compile("<(\\w{1,20}:)?sheet\\s");
  private static final int MAX_CELLS = 4_000_000;

  private final FormulaEvaluator evaluator;
  private final boolean recalculated;

  /** Programs that write formulas often save 0 as the value of each. */
  private boolean savedValuesAreReal;

  private long cellCount;

  private Workbooks(XSSFWorkbook book, String file, Consumer<String> warnings) {
    FormulaGuard guard = new FormulaGuard(book);
    Optional<String> refused = Optional.empty();
    for (int i = 0; i < book.getNumberOfSheets(); i++) {
      for (Row row : book.getSheetAt(i)) {
        for (Cell cell : row) {
          if (cell.getCellType() == CellType.FORMULA) {
            savedValuesAreReal |=
                cell.getCachedFormulaResultType() != CellType.NUMERIC
                    || cell.getNumericCellValue() != 0;
            if (refused.isEmpty() && !guard.allows(cell, i)) {
              refused =
                  Optional.of(
                      file + ", sheet '" + book.getSheetName(i) + "', cell " + cell.getAddress());
            }
          }
        }
      }
    }
    refused.ifPresent(
        place ->
            warnings.accept(
                place
                    + ": this formula is not calculated here, so all formulas are read by their saved values"));
    recalculated = refused.isEmpty();
    evaluator = book.getCreationHelper().createFormulaEvaluator();
  }

  static List<Sheet> read(Path file, SheetChoice choice, Consumer<String> warnings) {
    Map<String, byte[]> parts = OfficeZip.unpack(file, MAX_MEGABYTES);
    try (XSSFWorkbook book = open(parts)) {
      // POI passes over a sheet that it cannot find.
      String index =
          new String(
              parts.get(book.getPackagePart().getPartName().getName().substring(1)),
              StandardCharsets.UTF_8);
      if (SHEET.matcher(index).results().count() > book.getNumberOfSheets()) {
        throw new IOException("a sheet is missing");
      }
      Workbooks reader = new Workbooks(book, file.toString(), warnings);
      List<String> names =
          IntStream.range(0, book.getNumberOfSheets()).mapToObj(book::getSheetName).toList();
      List<String> chosen = choice.among(file.toString(), names);
      List<Sheet> sheets = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        if (chosen.contains(names.get(i))) {
          sheets.add(reader.read(file + ", sheet '" + names.get(i) + "'", book.getSheetAt(i)));
        }
      }
      return sheets;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new BadInputException(
          file.toString(), "it is damaged, or not an XLSX workbook; save it again as XLSX or CSV");
    }
  }

  private static XSSFWorkbook open(Map<String, byte[]> parts) throws IOException {
    // POI makes its own XML parsers, which only these properties reach. Java 25 would refuse a part
    // with 100,000 signs such as "&amp;". A DOCTYPE is refused in any case, so nothing can expand.
    for (String limit : List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
      System.getProperties().putIfAbsent("jdk.xml." + limit, Integer.toString(MAX_MEGABYTES << 20));
    }
    StrictWorkbooks.makeTransitional(parts);
    return new XSSFWorkbook(
        new ByteArrayInputStream(OfficeZip.pack(parts, Deflater.NO_COMPRESSION)));
  }

  private Sheet read(String place, XSSFSheet sheet) {
    NavigableMap<Integer, List<Sheet.Cell>> cells = new TreeMap<>();
    for (Row row : sheet) {
      List<Sheet.Cell> read = new ArrayList<>();
      for (Cell cell : row) {
        Sheet.Cell value = value(place, cell);
        if (!value.text().isEmpty()) {
          set(place, read, cell.getColumnIndex(), value.styled(isStruck((XSSFCell) cell), 1));
        }
      }
      if (!read.isEmpty()) {
        cells.put(row.getRowNum(), read);
      }
    }
    List<Sheet.Row> rows = new ArrayList<>();
    fillMerged(place, sheet, cells);
    cells.forEach((index, read) -> rows.add(new Sheet.Row(index + 1, read, false)));
    return new Sheet(
        place,
        rows,
        Sheet.Origin.WORKBOOK,
        sheet.getSheetName(),
        HiddenCells.warnings(place, sheet, rows));
  }

  /** A cell merged downwards holds its value for each of its rows. */
  private void fillMerged(
      String place, XSSFSheet sheet, NavigableMap<Integer, List<Sheet.Cell>> rows) {
    int widest = rows.values().stream().mapToInt(List::size).max().orElse(0);
    for (CellRangeAddress merged : sheet.getMergedRegions()) {
      List<Sheet.Cell> first = rows.getOrDefault(merged.getFirstRow(), List.of());
      int column = merged.getFirstColumn();
      if (column < first.size()) {
        Sheet.Cell cell = first.get(column);
        Sheet.Cell wide =
            cell.styled(cell.struck(), Math.min(widest, merged.getLastColumn() + 1) - column);
        rows.subMap(merged.getFirstRow(), true, merged.getLastRow(), true)
            .values()
            .forEach(row -> set(place, row, column, wide));
      }
    }
  }

  private void set(String place, List<Sheet.Cell> row, int column, Sheet.Cell value) {
    cellCount += value.width() + Math.max(0, column - row.size());
    if (cellCount > MAX_CELLS) {
      throw new BadInputException(
          place,
          "its rows and columns span more than "
              + MAX_CELLS
              + " cells; remove some, or save it as CSV");
    }
    while (row.size() <= column) {
      row.add(Sheet.Cell.EMPTY);
    }
    row.set(column, value);
  }

  private Sheet.Cell value(String place, Cell cell) {
    boolean formula = cell.getCellType() == CellType.FORMULA;
    if (formula
        && !recalculated
        && (!savedValuesAreReal || ((XSSFCell) cell).getRawValue() == null)) {
      return Sheet.Cell.of("a formula with no saved value");
    }
    CellType type =
        !formula
            ? cell.getCellType()
            : recalculated ? recalculate(place, cell) : cell.getCachedFormulaResultType();
    return switch (type) {
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell) ? date(cell) : number(cell.getNumericCellValue());
      case STRING -> Sheet.Cell.of(text((XSSFCell) cell));
      case BOOLEAN -> Sheet.Cell.of(Boolean.toString(cell.getBooleanCellValue()));
      case ERROR ->
          Sheet.Cell.of(
              FormulaError.forInt(cell.getErrorCellValue()).getString()
                  + (formula ? " from a formula" : ""));
      default -> Sheet.Cell.EMPTY;
    };
  }

  /** Text of which only a part is struck through has been revised, and still holds. */
  private static boolean isStruck(XSSFCell cell) {
    boolean style = cell.getCellStyle().getFont().getStrikeout();
    if (cell.getCellType() != CellType.STRING) {
      return style;
    }
    XSSFRichTextString text = cell.getRichStringCellValue();
    for (int run = 0; run < text.numFormattingRuns(); run++) {
      XSSFFont font = text.getFontOfFormattingRun(run);
      if (text.getLengthOfFormattingRun(run) > 0 && !(font == null ? style : font.getStrikeout())) {
        return false;
      }
    }
    return style || text.numFormattingRuns() > 0;
  }

  /** The time of day is kept to the millisecond, whatever the cell's format shows of it. */
  private static Sheet.Cell date(Cell cell) {
    LocalDateTime moment = cell.getLocalDateTimeCellValue();
    String time = DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
    String day =
        moment.toLocalDate() + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + time);
    return new Sheet.Cell(cell.getNumericCellValue() < 1 ? time : day, false, true, false, 1);
  }

  /** POI gives no text for a shared string that is missing; asking for it again throws. */
  private static String text(XSSFCell cell) {
    String text = cell.getStringCellValue();
    String index = cell.getRawValue();
    return text.isEmpty()
            && cell.getCellType() == CellType.STRING
            && index != null
            && !index.isEmpty()
        ? cell.getSheet()
            .getWorkbook()
            .getSharedStringSource()
            .getItemAt(Integer.parseInt(index))
            .getString()
        : text;
  }

  /** Spreadsheets keep 15 digits; the rest is noise from their arithmetic. */
  private static Sheet.Cell number(double value) {
    return new Sheet.Cell(
        Numbers.exact(new BigDecimal(value, new MathContext(15)).doubleValue()), true);
  }

  /** A saved value may be older than what it was calculated from, so it is not trusted. */
  private CellType recalculate(String place, Cell cell) {
    try {
      return evaluator.evaluateFormulaCell(cell);
    } catch (RuntimeException | StackOverflowError e) {
      throw new BadInputException(
          place + ", cell " + cell.getAddress(),
          "its formula cannot be calculated here; paste it as a value");
    }
  }
}
