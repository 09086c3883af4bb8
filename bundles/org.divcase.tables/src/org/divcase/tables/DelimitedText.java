package org.divcase.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divcase.model.io.BadInputException;

/** Reads CSV and TSV, finding the delimiter from the headers. */
public final class DelimitedText {
  private static final Pattern HINT =
      Pattern.compile(
          "\"?sep=([\\t\\p{Print}&&[^\"\\p{Alnum}]])\"?[,;\\t ]*(?=\\R)", Pattern.CASE_INSENSITIVE);
  private static final int MAX_CELLS = 2_000_000;

  private DelimitedText() {}

  /** The text's cells; {@code known} tells a header's key from other text. */
  public static Sheet read(String place, String text, Predicate<String> known) {
    if (text.chars().filter(c -> ",;\t|\n\r".indexOf(c) >= 0).count() > 2L * MAX_CELLS) {
      throw tooLarge(place);
    }
    char delimiter = delimiter(text, known);
    List<Sheet.Row> rows = new ArrayList<>();
    parse(place, text, delimiter, Integer.MAX_VALUE, rows);
    if (rows.stream().mapToInt(row -> row.cells().size()).sum() > MAX_CELLS) {
      throw tooLarge(place);
    }
    if (!rows.isEmpty() && !text.endsWith("\n") && !text.endsWith("\r")) {
      Sheet.Row last = rows.remove(rows.size() - 1);
      rows.add(new Sheet.Row(last.number(), last.cells(), true));
    }
    return new Sheet(
        place, rows, delimiter == ';' ? Sheet.Origin.SEMICOLON_TEXT : Sheet.Origin.TEXT);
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
  static char delimiter(String start, Predicate<String> known) {
    Matcher hint = HINT.matcher(start);
    if (hint.lookingAt()) {
      return hint.group(1).charAt(0);
    }
    char best = ',';
    long most = 0;
    for (char candidate : ",;\t|".toCharArray()) {
      List<Sheet.Row> rows = new ArrayList<>();
      try {
        parse("", start, candidate, Sheet.HEADER_SEARCH, rows);
      } catch (BadInputException e) {
        // The rows above the one that does not suit this delimiter still count.
      }
      long count = rows.stream().mapToLong(row -> Sheet.knownHeaders(row, known)).max().orElse(0);
      if (count > most) {
        most = count;
        best = candidate;
      }
    }
    return best;
  }

  private static BadInputException tooLarge(String place) {
    return new BadInputException(place, "it has more than " + MAX_CELLS + " cells; split it");
  }

  /** Adds up to {@code limit} rows. */
  private static void parse(
      String place, String text, char delimiter, int limit, List<Sheet.Row> rows) {
    Matcher hint = HINT.matcher(text);
    byte[] bytes =
        text.substring(hint.lookingAt() ? hint.end() : 0).getBytes(StandardCharsets.UTF_8);
    try (TextRows read =
        new TextRows(
            place, new ByteArrayInputStream(bytes), bytes.length, delimiter, warning -> {})) {
      while (rows.size() < limit && read.next()) {
        Optional.of(read.row()).filter(row -> !row.isEmpty()).ifPresent(rows::add);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
