package org.divcase.analysis.population.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.divcase.analysis.Progress;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.StudyPackage;
import org.divcase.tables.Rows;
import org.divcase.tables.Sheet;

/** A streamed table with its header found, below any titles. */
final class DataTable {
  private static final Pattern ROW_NUMBER = Pattern.compile("|\\d+([.,]\\d+)?([eE]\\+?\\d+)?");

  private final Rows rows;
  private final Header header;
  private final Totals totals;
  private final Progress progress;
  private final Path file;
  private final int width;
  private final int nameColumn;
  private final int indexColumns;
  private List<String> cells = List.of();
  private int count;

  /** By column of names, the warning for its first date. */
  private final Map<Integer, String> dates = new TreeMap<>();

  /** The columns that hold a name that is no date. */
  private final BitSet undated = new BitSet();

  /** The rows stand at the header; {@code column} names each row. */
  DataTable(Rows rows, Header header, String column, Progress progress, Path file) {
    this.rows = rows;
    this.header = header;
    this.progress = progress;
    this.file = file;
    width = header.titles().size();
    nameColumn = column(column) >= 0 ? column(column) : column("class");
    indexColumns = header.indexColumns();
    totals = new Totals(header, nameColumn);
    header
        .read()
        .ifPresent(
            i -> {
              throw refusal(
                  i, "another column is also named as '" + header.key(i) + "'; name only one");
            });
  }

  Path file() {
    return file;
  }

  /** Whether each row is a class of versions. */
  boolean listsClasses() {
    return "class".equals(header.key(nameColumn));
  }

  /** The row's demand, from those columns. */
  String demand(int[] columns) {
    String name = name(columns[columns.length - 1]);
    for (int i = columns.length - 2; i >= 0; i--) {
      name = cells.get(columns[i]).isEmpty() ? name : name(columns[i]) + " / " + name;
    }
    return name;
  }

  String cell(int column) {
    return cells.get(column);
  }

  /** Looks for dates among the demands that the header names from this column on. */
  void noteDatesInHeader(int first) {
    List<String> found =
        IntStream.range(first, width)
            .mapToObj(rows::dateWarning)
            .flatMap(Optional::stream)
            .toList();
    if (!found.isEmpty() && found.size() < width - first) {
      dates.put(-1, found.get(0));
    }
  }

  /** Demands may be named by their dates, but then all of them are. */
  void warnOfDates(Consumer<String> warnings) {
    dates.forEach(
        (column, warning) -> {
          if (column < 0 || undated.get(column) || !"demand".equals(header.key(column))) {
            warnings.accept(warning);
          }
        });
  }

  Header header() {
    return header;
  }

  /** The column's index; negative where there is none. */
  int column(String name) {
    return header.column(name);
  }

  int require(String name) {
    if (column(name) < 0) {
      throw refusal(
          "there is no column "
              + Labels.quoted(name)
              + "; the columns are "
              + Labels.excerpt(String.join(", ", header.titles())));
    }
    return column(name);
  }

  /** Reports the columns that are neither these nor row numbers, and gives them. */
  int[] warnOfOthers(Consumer<String> warnings, int... used) {
    int[] others =
        IntStream.range(indexColumns, width)
            .filter(i -> IntStream.of(used).noneMatch(each -> each == i))
            .toArray();
    IntStream.of(others)
        .limit(10)
        .forEach(
            i ->
                warnings.accept(
                    rows.place()
                        + ": column '"
                        + header.title(i)
                        + "' is not a known column and was not read"));
    return others;
  }

  /** Moves to the next row without reading its cells. */
  boolean advance() throws IOException {
    if (count++ % (width > Header.SEARCHED ? 16 : 4096) == 0) {
      progress.checkCancelled();
      progress.report("Reading " + file.getFileName(), rows.done());
    }
    return rows.next();
  }

  /** Reads the next row, checking and passing over any Total rows. */
  boolean next() throws IOException {
    while (advance()) {
      read();
      if (!isTotal()) {
        totals.add(-1, 1);
        return true;
      }
      totals.check(this);
    }
    return false;
  }

  /** Whether the row that was read is a total. */
  boolean isTotal() {
    boolean total = totals.isTotal(cells);
    for (int i = 0; !total && i < indexColumns; i++) {
      if (!ROW_NUMBER.matcher(cells.get(i)).matches()) {
        throw refusal(
            "column "
                + (i + 1)
                + " seems to number the rows, but it holds "
                + Labels.quoted(cells.get(i))
                + "; give it a header that says what it is, or remove it");
      }
    }
    return total;
  }

  /** Refuses unless the cell is one of these sums. */
  void requireTotal(int column, double... either) {
    double stated = parse(column);
    if (DoubleStream.of(either).noneMatch(sum -> Math.abs(sum - stated) <= 1e-8 * stated)) {
      throw refusal(
          column,
          "the total is "
              + Numbers.exact(stated)
              + " but the sum is "
              + Numbers.near(either[0])
              + "; a row is missing or a figure is wrong");
    }
  }

  /** The row's cells, as many as the header has. */
  List<String> read() {
    cells = rows.cells();
    if (cells.size() < width && rows.omitsEmptyEnds()) {
      cells = new ArrayList<>(cells);
      cells.addAll(Collections.nCopies(width - cells.size(), ""));
    }
    if (cells.size() < width
        || cells.subList(width, cells.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
      throw refusal(
          "the row has "
              + cells.size()
              + " cells but the header has "
              + width
              + "; check it for a missing or an extra cell");
    }
    return cells;
  }

  Optional<List<String>> digits(int leading, long[] bits) {
    Optional<List<String>> first = rows.digits(leading, width - leading, bits);
    first.ifPresent(read -> cells = read);
    return first;
  }

  /** A cell that must not be empty. */
  String name(int column) {
    String name = cells.get(column);
    Optional<String> fault = Fields.fault(StudyPackage.Literals.ELEMENT__NAME, name);
    if (fault.isPresent()) {
      throw refusal(column, fault.get());
    }
    Optional<String> date = rows.dateWarning(column);
    if (date.isPresent()) {
      dates.putIfAbsent(column, date.get());
    } else {
      undated.set(column);
    }
    return name;
  }

  /** A number of the row, which counts towards its column's total. */
  double number(int column) {
    double value = parse(column);
    totals.add(column, value);
    return value;
  }

  /** A number from 0 to 1. */
  double fraction(int column) {
    // No share is a thousand, so 1.000 is not ambiguous here.
    double value = cells.get(column).matches("1[.,]000") ? 1 : parse(column);
    if (!(value >= 0 && value <= 1)) {
      throw refusal(
          column,
          Labels.quoted(cells.get(column))
              + " is not a share; enter a number from 0 to 1, or a percentage with its sign");
    }
    return value;
  }

  private double parse(int column) {
    try {
      String plain = rows.numbers().plain(Sheet.Cell.of(cells.get(column)));
      if (plain.isEmpty()) {
        throw refusal(column, "the number is missing; enter it");
      }
      return Numbers.parse(plain);
    } catch (IllegalArgumentException e) {
      throw refusal(column, String.valueOf(e.getMessage()));
    }
  }

  long count(int column) {
    double value = number(column);
    if (value < 0 || value != Math.rint(value) || value > Tally.MOST_DEMANDS) {
      throw refusal(
          column,
          "'"
              + cells.get(column)
              + "' is not a valid count; enter a whole number from 0 to "
              + Tally.MOST_DEMANDS);
    }
    return (long) value;
  }

  /** For a fault of the table as a whole, which no one row has. */
  BadInputException refusalOfFile(String cause) {
    return new BadInputException(file.toString(), cause);
  }

  BadInputException refusal(String cause) {
    return new BadInputException(rows.place(), cause);
  }

  BadInputException refusal(int column, String cause) {
    return new BadInputException(rows.place() + ", column '" + header.title(column) + "'", cause);
  }
}
