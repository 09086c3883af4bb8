package org.divcase.plc.matrix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.divcase.model.Frequency;
import org.divcase.model.io.BadInputException;
import org.divcase.tables.FrequencyColumn;
import org.divcase.tables.Sheet;

/**
 * A matrix's column of frequencies.
 *
 * @param rows the sheet's, counted from 0
 * @param row of its header
 */
record Frequencies(
    Page page, Map<Integer, Sheet.Row> rows, int row, int column, FrequencyColumn cells) {
  private static final String EVENTS = "(?:initiating|events?|demands?|cause|trips?|occurrences?)";
  private static final Pattern HEADER =
      Pattern.compile(EVENTS + "*freq(?:uency)?(?:of.*)?|" + EVENTS + "+rate|ief");

  /** Headers that are of frequencies if a unit follows, as in "Events per year". */
  private static final Pattern COUNT =
      Pattern.compile("(?:(?:no|number)(?:of)?)?" + EVENTS + "*|rate|times|likelihood");

  /** The column whose header stands above this row, if there is one. */
  static Optional<Frequencies> above(Page page, int end) {
    Map<Integer, Sheet.Row> rows =
        page.sheet().rows().stream()
            .collect(Collectors.toMap(row -> row.number() - 1, Function.identity()));
    for (int row : page.rows().headMap(end).keySet()) {
      for (Map.Entry<Integer, Page.Entry> cell : page.row(row).entrySet()) {
        String text = cell.getValue().text();
        String name = Sheet.headerKey(FrequencyColumn.name(text));
        if (HEADER.matcher(name).matches()
            || COUNT.matcher(name).matches()
                && text.matches(
                    "(?i).*(/|per)[ _]?(y|yr|year|a|annum|h|hr|hour|day|week|month)\\W*")) {
          return Optional.of(
              new Frequencies(
                  page,
                  rows,
                  row,
                  cell.getKey(),
                  new FrequencyColumn(page.sheet(), rows.get(row), cell.getKey(), other -> true)));
        }
      }
    }
    return Optional.empty();
  }

  /** The page without the frequencies and their units. */
  Page rest() {
    return page.without(List.of(column, cells.units().orElse(column)));
  }

  boolean has(int cause) {
    return !rows.get(cause).cell(column).text().isEmpty();
  }

  /** That of the cause in this row. */
  Optional<Frequency> of(int cause) {
    try {
      return Optional.ofNullable(Frequency.parseOptional(cells.text(rows.get(cause))));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(place(cause), String.valueOf(e.getMessage()));
    }
  }

  /** Names the first number without a unit, where the target or another frequency is per hour. */
  void warnOfBare(boolean hourlyTarget, Consumer<String> notes) {
    List<Sheet.Row> body =
        page.sheet().rows().stream().filter(each -> each.number() > row + 1).toList();
    if (hourlyTarget || body.stream().anyMatch(cells::isHourly)) {
      body.stream()
          .filter(cells::isBare)
          .findFirst()
          .ifPresent(bare -> notes.accept(cells.warning(place(bare.number() - 1), bare)));
    }
  }

  private String place(int cause) {
    return page.sheet().place() + ", cell " + Page.address(cause, column);
  }
}
