package org.divcase.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divcase.model.Frequency;
import org.divcase.model.Numbers;

/** Reads numbers in any convention of decimal and grouping signs, and refuses to guess. */
public final class CellNumbers {
  private static final Pattern NOTHING = Pattern.compile("(?i)|[-–—]|n/?a");
  private static final Pattern EITHER_WAY = Pattern.compile("[+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([+]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\2\\d{3}){0,9})((?!\\2)[.,]\\d+)?");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?\\d*([.,])\\d+([eE][+-]?\\d+)?\\h*%?");

  /** A number within a frequency, unless it is the usual "10,000" of "1 in 10,000 years". */
  private static final Pattern IN_FREQUENCY =
      Pattern.compile(
          "((?i:in)\\h+[1-9]\\d{0,2},\\d{3}(?![\\d.,]))|\\d[\\d.,'’]*+(?:[eE][+-]?\\d+)?");

  /** For a file that is streamed, so that its other numbers have not been seen. */
  static final CellNumbers UNKNOWN_LOCALE =
      new CellNumbers(new Sheet("", List.of(), Sheet.Origin.SEMICOLON_TEXT));

  /** For a streamed file in which a point can only be the decimal sign. */
  static final CellNumbers DECIMAL_POINT =
      new CellNumbers(new Sheet("", List.of(), Sheet.Origin.WORKBOOK));

  private final boolean pointMayGroup;

  /** Learns from the sheet's other numbers whether a point could be a grouping sign. */
  public CellNumbers(Sheet sheet) {
    Set<String> signs = new HashSet<>();
    for (Sheet.Row row : sheet.rows()) {
      for (Sheet.Cell cell : row.cells()) {
        int unit = cell.text().indexOf('/');
        String number = unit < 0 ? cell.text() : cell.text().substring(0, unit).strip();
        Matcher decimal = DECIMAL.matcher(number);
        if (!cell.typed() && decimal.matches() && !EITHER_WAY.matcher(number).matches()) {
          signs.add(decimal.group(1));
        }
      }
    }
    pointMayGroup =
        signs.contains(",")
            || (sheet.origin() == Sheet.Origin.SEMICOLON_TEXT && !signs.contains("."));
  }

  /**
   * The cell as {@link Frequency#parse} reads it; empty where it says that there is no frequency.
   *
   * @throws IllegalArgumentException where a number in it could be two
   */
  public String frequency(Sheet.Cell cell) {
    return cell.typed() || NOTHING.matcher(cell.text()).matches()
        ? plain(cell)
        : IN_FREQUENCY
            .matcher(cell.text())
            .replaceAll(
                number ->
                    number.group(1) == null
                        ? plain(Sheet.Cell.of(number.group()))
                        : number.group());
  }

  /**
   * The cell as {@link Numbers#parse} reads it; empty where it says that there is no number.
   *
   * @throws IllegalArgumentException where it could be two numbers
   */
  public String plain(Sheet.Cell cell) {
    String text = cell.text();
    if (cell.typed()) {
      return text;
    } else if (NOTHING.matcher(text).matches()) {
      return "";
    } else if (EITHER_WAY.matcher(text).matches()) {
      if (text.contains(",") || pointMayGroup) {
        String decimal = text.replace(',', '.');
        throw new IllegalArgumentException(
            "'"
                + text
                + "' is ambiguous: its sign may separate thousands or mark decimals; write "
                + text.replaceAll("[.,]", "")
                + " or "
                + decimal
                + "0");
      }
      return text;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return grouped.group(1).replace(grouped.group(2), "")
          + Objects.requireNonNullElse(grouped.group(3), "").replace(',', '.');
    }
    return DECIMAL.matcher(text).matches() ? text.replace(',', '.') : text;
  }
}
