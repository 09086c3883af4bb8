package org.divcase.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.divcase.model.io.BadInputException;

/** Reads CSV and TSV, finding the delimiter from the headers. */
public final class DelimitedText {
  private static final Pattern HINT =
      Pattern.compile("\"?sep=(.)\"?[,;\\t ]*(?=\\R)", Pattern.CASE_INSENSITIVE);
  private static final String QUOTES =
      "a quoted cell is not closed properly, or the file is cut short; check the quotation marks";
  private static final int MAX_CELLS = 2_000_000;

  private DelimitedText() {}

  /** The text's cells; {@code known} tells a header's key from other text. */
  public static Sheet read(String place, String text, Predicate<String> known) {
    long separators = text.chars().filter(c -> ",;\t|\n\r".indexOf(c) >= 0).count();
    if (separators > 2L * MAX_CELLS) {
      throw tooLarge(place);
    }
    char delimiter = delimiter(text, known);
    List<Sheet.Row> rows = new ArrayList<>();
    Optional<String> fault = parse(place, text, delimiter, Integer.MAX_VALUE, rows);
    if (fault.isPresent()) {
      throw new BadInputException(place + ", row " + fault.get(), QUOTES);
    }
    if (!rows.isEmpty() && !text.endsWith("\n") && !text.endsWith("\r")) {
      Sheet.Row last = rows.remove(rows.size() - 1);
      rows.add(new Sheet.Row(last.number(), last.cells(), true));
    }
    return new Sheet(
        place, rows, delimiter == ';' ? Sheet.Origin.SEMICOLON_TEXT : Sheet.Origin.TEXT);
  }

  /** The cells of one row. */
  static List<String> cells(String place, String row, char delimiter) {
    List<Sheet.Row> rows = new ArrayList<>();
    if (parse(place, row, delimiter, Integer.MAX_VALUE, rows).isPresent()) {
      throw new BadInputException(place, QUOTES);
    }
    return rows.isEmpty() ? List.of("") : rows.get(0).texts();
  }

  /**
   * A cell for a spreadsheet. A space before a formula's sign keeps it text, and our readers trim
   * it.
   */
  public static String quoted(String text) {
    return text.matches("\\w[\\w.-]*")
        ? text
        : '"' + (text.matches("(?s)[=+@-].*") ? " " : "") + text.replace("\"", "\"\"") + '"';
  }

  /** That of a {@code sep=} line, or else the one that yields the most known headers. */
  public static char delimiter(String start, Predicate<String> known) {
    Matcher hint = HINT.matcher(start);
    if (hint.lookingAt() && hint.group(1).matches("[^\"\\p{Alnum}]")) {
      return hint.group(1).charAt(0);
    }
    char best = ',';
    long most = 0;
    for (char candidate : ",;\t|".toCharArray()) {
      List<Sheet.Row> rows = new ArrayList<>();
      parse("", start, candidate, Sheet.HEADER_SEARCH, rows);
      long count = rows.stream().mapToLong(row -> Sheet.knownHeaders(row, known)).max().orElse(0);
      if (count > most) {
        most = count;
        best = candidate;
      }
    }
    return best;
  }

  /** Adds up to {@code limit} rows; gives the number of a row that is not well formed. */
  private static Optional<String> parse(
      String place, String text, char delimiter, int limit, List<Sheet.Row> rows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int number = 0;
    long cells = 0;
    Matcher hint = HINT.matcher(text);
    try (CSVParser parser =
        CSVParser.parse(hint.lookingAt() ? text.substring(hint.end()) : text, format)) {
      for (CSVRecord record : parser) {
        cells += record.size();
        if (cells > MAX_CELLS) {
          if (limit == Integer.MAX_VALUE) {
            throw tooLarge(place);
          }
          break;
        }
        Sheet.Row row =
            new Sheet.Row(++number, record.stream().map(Sheet.Cell::of).toList(), false);
        if (!row.isEmpty() && rows.add(row) && rows.size() == limit) {
          break;
        }
      }
      return Optional.empty();
    } catch (IOException | UncheckedIOException e) {
      return Optional.of(Integer.toString(number + 1));
    }
  }

  private static BadInputException tooLarge(String place) {
    return new BadInputException(place, "it has more than " + MAX_CELLS + " cells; split it");
  }
}
