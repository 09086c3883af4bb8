package org.divcase.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.divcase.model.Fields;

/**
 * The cells of one CSV file or worksheet.
 *
 * @param place the file, and the sheet where there are several
 * @param rows those that are not empty
 * @param origin how its numbers and rows are to be read
 * @param name of a worksheet; empty for text
 * @param warnings what the user must be told if its rows are used, such as that some are hidden
 */
public record Sheet(
    String place, List<Row> rows, Origin origin, String name, List<String> warnings) {
  /** A header may stand below this many rows of titles. */
  static final int HEADER_SEARCH = 30;

  /** Cells that need no name and no warning. */
  public Sheet(String place, List<Row> rows, Origin origin) {
    this(place, rows, origin, "", List.of());
  }

  /** Where the cells came from. */
  public enum Origin {
    TEXT,
    /**
     * Text separated by semicolons, as spreadsheets write it where the comma is the decimal sign.
     */
    SEMICOLON_TEXT,
    WORKBOOK
  }

  /**
   * One cell.
   *
   * @param text trimmed
   * @param typed whether the file says that it is a number, so that no locale is involved
   * @param date whether the file says that it is a date or a time
   * @param struck whether all its text is struck through
   * @param width the columns that it is merged over, of which only the first holds it
   */
  public record Cell(String text, boolean typed, boolean date, boolean struck, int width) {
    static final Cell EMPTY = new Cell("", false);
    private static final Pattern PADDING =
        Pattern.compile(
            "^[\\h\\s\\u200B\\uFEFF]++|(?<![\\h\\s\\u200B\\uFEFF])[\\h\\s\\u200B\\uFEFF]++$");

    /** What a spreadsheet makes of a name like 1-3 or MAR1 when it saves text. */
    private static final Pattern SHORT_DATE =
        Pattern.compile(
            "(?:\\d\\d?-)?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:-\\d\\d)?");

    /** A plain cell. */
    public Cell(String text, boolean typed) {
      this(text, typed, false, false, 1);
    }

    Cell styled(boolean struckThrough, int columns) {
      return new Cell(text, typed, date, struckThrough, columns);
    }

    /** Whether it is a date, or text like 01-Mar. */
    public boolean looksLikeDate() {
      return date
          || text.length() <= "01-Mar-24".length()
              && text.indexOf('-') > 0
              && SHORT_DATE.matcher(text).matches();
    }

    /** The warning for a cell at this place that should hold a name but looks like a date. */
    public String dateWarning(String place) {
      return place
          + ": it holds a date where a name belongs, and was read as '"
          + text
          + "'; if a spreadsheet turned a name like 1-3 into a date, format the cell as text and type the name again";
    }

    /** Text without the padding and look-alike forms that would make equal names differ. */
    public static Cell of(String text) {
      if (Fields.isPlain(text)) {
        return new Cell(text.strip(), false);
      }
      String trimmed =
          PADDING.matcher(text).replaceAll("").replace('\u00A0', ' ').replace("\r\n", "\n");
      return new Cell(Normalizer.normalize(trimmed, Normalizer.Form.NFC), false);
    }
  }

  /**
   * One row.
   *
   * @param number as a spreadsheet would count it
   * @param cells from the first column
   * @param unfinished whether the file ends in this row without a line break
   */
  public record Row(int number, List<Cell> cells, boolean unfinished) {
    public Cell cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    public List<String> texts() {
      return cells.stream().map(Cell::text).toList();
    }

    boolean isEmpty() {
      return cells.stream().allMatch(cell -> cell.text().isEmpty());
    }
  }

  public String place(Row row) {
    return place + ", row " + row.number();
  }

  /** A worksheet's cell as its user knows it, such as C6; in text, the row and the column. */
  String place(Row row, int column) {
    return origin == Origin.WORKBOOK
        ? place + ", cell " + CellReference.convertNumToColString(column) + row.number()
        : place(row) + ", column " + (column + 1);
  }

  /** Whether the header is one that pandas or R gives its column of row numbers. */
  public static boolean isIndexHeader(String header) {
    return header.matches("|Unnamed: \\d+(\\.\\d+)?|\\.\\.\\.1|index|level_0");
  }

  /** A header without its case, spaces and punctuation: "Theta hi" and "θ_hi" are "thetahi". */
  public static String headerKey(String header) {
    return Normalizer.normalize(header, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace("θ", "theta")
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The index of the first of the leading rows with the most known headers, if any has one. */
  public OptionalInt header(Predicate<String> known) {
    int best = -1;
    long most = 0;
    for (int i = 0; i < Math.min(HEADER_SEARCH, rows.size()); i++) {
      long count = knownHeaders(rows.get(i), known);
      if (count > most) {
        most = count;
        best = i;
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  static long knownHeaders(Row row, Predicate<String> known) {
    return row.cells().stream()
        .map(cell -> headerKey(cell.text()))
        .distinct()
        .filter(known)
        .count();
  }
}
