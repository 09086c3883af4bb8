package org.divcase.analysis.population.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.divcase.model.Labels;
import org.divcase.tables.ColumnNames;
import org.divcase.tables.Sheet;

/** The header of one of a population's tables: which column each title stands for. */
final class Header {
  /** A matrix has a column for each demand, which need not be looked at as headers. */
  static final int SEARCHED = 40;

  /** A header that the user has named is looked for among this many. */
  private static final int SEARCHED_FOR_NAMED = 200;

  /** The key of each column, then those of its other names. */
  private static final List<String> SPELLINGS =
      List.of(
          "version versionid",
          "demand test testid demandid",
          "suite testsuite suitename classname testclass",
          "attempt rerun retry",
          "result outcome status verdict passfail testresult "
              + String.join(" ", Outcomes.PASSED)
              + " "
              + String.join(" ", Outcomes.FAILED),
          "group",
          "failures",
          "demands",
          "faulty",
          "versiona",
          "versionb",
          "commonfailures",
          "weight probability",
          "class equivalenceclass equivalenceclassπ failureclass",
          "count versions numberofversions instances",
          "size sizeoffailureregion failureregion failureregionsize regionsize pfd",
          "share pπ ppi");

  private static final Map<String, String> COLUMNS = new HashMap<>();

  static {
    for (String line : SPELLINGS) {
      String[] keys = line.split(" ");
      for (String key : keys) {
        COLUMNS.put(key, keys[0]);
      }
    }
  }

  private final ColumnNames names;
  private final List<String> titles;
  private final List<String> keys = new ArrayList<>();

  /** A column that the user has named displaces any other of its key, except a suite. */
  Header(List<String> cells, ColumnNames names) {
    this.names = names;
    int width = cells.size();
    while (width > 1 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    titles = cells.subList(0, width);
    List<Optional<String>> named =
        titles.stream()
            .limit(names.isEmpty() ? SEARCHED : SEARCHED_FOR_NAMED)
            .map(text -> names.column(text).map(Header::key))
            .toList();
    for (int i = 0; i < named.size(); i++) {
      String own = i < SEARCHED ? key(titles.get(i)) : "";
      keys.add(
          named.get(i).orElse(named.contains(Optional.of(own)) && !"suite".equals(own) ? "" : own));
    }
  }

  /** Reads the user's names for columns. */
  static ColumnNames names(List<String> entries) {
    return new ColumnNames(
        entries,
        COLUMNS::containsKey,
        "version, group, suite, demand, attempt, result, failures, demands, faulty, class, count, share, size, weight, version_a, version_b or common_failures");
  }

  static boolean isKnown(String key, ColumnNames names) {
    return COLUMNS.containsKey(key) || names.column(key).isPresent();
  }

  private static String key(String title) {
    String key = Sheet.headerKey(title);
    return COLUMNS.getOrDefault(key, key);
  }

  /** What the column stands for; nothing for those beyond the first few. */
  String key(int column) {
    return column < keys.size() ? keys.get(column) : "";
  }

  List<String> titles() {
    return titles;
  }

  /** The column's title, for a message. */
  String title(int column) {
    return Labels.excerpt(titles.get(column));
  }

  /** The key of the column's title, or of the name that the user has given it. */
  String spelling(int column) {
    return names
        .column(titles.get(column))
        .map(Sheet::headerKey)
        .filter(key -> !COLUMNS.containsValue(key))
        .orElse(Sheet.headerKey(titles.get(column)));
  }

  /** The column's index; negative where there is none. */
  int column(String name) {
    return keys.indexOf(Sheet.headerKey(name));
  }

  /** Every column that stands for this one. */
  IntStream columns(String key) {
    return IntStream.range(0, keys.size()).filter(i -> keys.get(i).equals(key));
  }

  /** A column that the user has chosen by its own title or by what it stands for. */
  int chosenColumn(String name) {
    return IntStream.range(0, keys.size())
        .filter(i -> Sheet.headerKey(titles.get(i)).equals(Sheet.headerKey(name)))
        .findFirst()
        .orElseGet(() -> column(name));
  }

  /** The columns that name a demand: its suites, other than the versions' group, then its own. */
  int[] demandColumns(int group) {
    return IntStream.concat(
            columns("suite").filter(i -> i != group),
            columns("demand").filter(i -> i == column("demand") || isNamed(i)))
        .toArray();
  }

  /** How many of the first columns only number the rows, as pandas and R write them. */
  int indexColumns() {
    return (int)
        IntStream.range(0, titles.size())
            .takeWhile(i -> Sheet.isIndexHeader(titles.get(i)) && !isNamed(i))
            .count();
  }

  /** Notes that its table is read. Gives a column that the user has named as another already is. */
  OptionalInt read() {
    names.noteRead(titles.subList(0, keys.size()));
    return IntStream.range(0, keys.size())
        .filter(i -> isNamed(i) && column(key(i)) != i && !key(i).matches("suite|demand"))
        .findFirst();
  }

  private boolean isNamed(int column) {
    return names.column(titles.get(column)).isPresent();
  }
}
