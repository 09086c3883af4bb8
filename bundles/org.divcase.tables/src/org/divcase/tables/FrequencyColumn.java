package org.divcase.tables;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divcase.model.Frequency;

/**
 * A column of frequencies, whose unit may stand in the cell, in a column of its own or in the
 * header.
 */
public final class FrequencyColumn {
  private static final String TIME =
      "(?:h|hrs?|hours?|y|a|yrs?|years?|annum|d|days?|weeks?|months?)";
  private static final Pattern HEADER =
      Pattern.compile("(?is)(.*?)((?:[(\\[]|1?/|(?<![a-z])per(?![a-z])).*)?");
  private static final Pattern PER = Pattern.compile("(?i)^(?:1|[a-z ]*?) ?(?:/|\\bper\\b)");
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:1|events?|demands?|times)? ?(?:/|per) ?"
              + TIME
              + "|(?:hour|dai|week|month|year)ly|"
              + TIME
              + "\\^?(?:-1|⁻¹)");
  private static final Pattern BARE = Pattern.compile("[-+\\d.eE]+");

  private final CellNumbers numbers;
  private final Sheet.Row header;
  private final int column;
  private final OptionalInt units;

  /** A column of units is known by its cells, and is looked for among the {@code spare} ones. */
  public FrequencyColumn(Sheet sheet, Sheet.Row header, int column, IntPredicate spare) {
    this.header = header;
    this.column = column;
    numbers = new CellNumbers(sheet);
    List<Sheet.Row> body =
        sheet.rows().stream().filter(row -> row.number() > header.number()).toList();
    units =
        IntStream.range(0, body.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
            .filter(i -> i != column && spare.test(i))
            .filter(
                i -> {
                  boolean headed = Sheet.headerKey(header.cell(i).text()).matches(".*units?|per");
                  return body.stream()
                      .map(row -> row.cell(i).text())
                      .anyMatch(
                          text ->
                              RATE.matcher(text).matches()
                                  || headed
                                      && (text.length() > 1 || i == column + 1)
                                      && text.matches("(?i)" + TIME));
                })
            .findFirst();
  }

  /** The header without its unit: "Frequency" for "Frequency (1/h)". */
  public static String name(String header) {
    return part(header, 1);
  }

  private static String part(String header, int group) {
    Matcher parts = HEADER.matcher(header);
    return parts.matches() && parts.group(group) != null ? parts.group(group) : "";
  }

  /** The column of units, if there is one. */
  public OptionalInt units() {
    return units;
  }

  /**
   * The row's frequency as {@link Frequency#parse} reads it, which refuses an unknown unit; empty
   * for none.
   *
   * @throws IllegalArgumentException where a number could be two
   */
  public String text(Sheet.Row row) {
    String text = numbers.frequency(row.cell(column));
    return BARE.matcher(text).matches() ? (text + " " + unit(row)).strip() : text;
  }

  /** Whether nothing gives the row's number a unit, so that it is per year. */
  public boolean isBare(Sheet.Row row) {
    return row.cell(column).text().matches("\\d[-+\\d.,eE]*") && unit(row).isEmpty();
  }

  public boolean isHourly(Sheet.Row row) {
    return (row.cell(column).text() + " " + unit(row)).matches("(?i).*\\b(h|hrs?|hours?)\\b.*");
  }

  /** What to say of a bare number among frequencies per hour. */
  public String warning(String place, Sheet.Row row) {
    String number = row.cell(column).text();
    return place
        + ": the frequency "
        + number
        + " has no unit, so it is read as per year, like any other without one; for an hour write "
        + number
        + "/h";
  }

  private String unit(Sheet.Row row) {
    String own = row.cell(units.orElse(-1)).text();
    boolean per = "per".equals(Sheet.headerKey(header.cell(units.orElse(-1)).text()));
    String unit =
        own.isEmpty()
            ? part(header.cell(column).text(), 2)
            : per && !RATE.matcher(own).matches() ? "/" + own : own;
    return PER.matcher(unit.replaceAll("[()\\[\\]_\\s]+", " ").strip()).replaceFirst("/");
  }
}
