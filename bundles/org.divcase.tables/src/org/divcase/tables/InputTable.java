package org.divcase.tables;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;

/** A sheet whose header has been found and understood. */
public final class InputTable {
  /** The name that the user gives a column that is not to be read. */
  private static final String IGNORE = "ignore";

  private final Sheet sheet;
  private final TableKind kind;
  private final Sheet.Row header;
  private final CellNumbers numbers;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<Sheet.Row> rows = new ArrayList<>();
  private final Optional<FrequencyColumn> frequencies;

  private InputTable(
      Sheet sheet, TableKind kind, int headerIndex, ColumnNames names, Consumer<String> warnings) {
    this.sheet = sheet;
    this.kind = kind;
    header = sheet.rows().get(headerIndex);
    numbers = new CellNumbers(sheet);
    List<Sheet.Row> body = sheet.rows().subList(headerIndex + 1, sheet.rows().size());
    sheet.warnings().forEach(warnings);
    names.noteRead(header.texts());
    List<Optional<String>> known =
        header.texts().stream()
            .map(
                text ->
                    names
                        .column(text)
                        .or(() -> Optional.of(withoutUnit(text)))
                        .flatMap(kind::column))
            .toList();
    frequencies =
        IntStream.range(0, known.size())
            .filter(i -> known.get(i).filter(this::isFrequency).isPresent())
            .boxed()
            .max(Comparator.comparing(i -> names.column(header.cell(i).text()).isPresent()))
            .map(
                i ->
                    new FrequencyColumn(
                        sheet,
                        header,
                        i,
                        other ->
                            other >= known.size()
                                || known.get(other).isEmpty()
                                    && names.column(header.cell(other).text()).isEmpty()));
    readHeader(body, names, warnings);
    TotalRows totals = new TotalRows(this);
    for (Sheet.Row row : body) {
      boolean comment =
          row.cell(0).text().startsWith("# ")
              && row.texts().stream().skip(1).allMatch(String::isEmpty);
      if (!comment && !row.texts().equals(header.texts())) {
        checkWidth(row, warnings);
        if (!totals.check(row, rows)) {
          warnOfDates(row, warnings);
          rows.add(withOwners(row));
        }
      }
    }
    if (rows.isEmpty()) {
      warnings.accept(sheet.place() + ": it has a header but no rows");
    }
  }

  /** The table in the sheet, if it has the header of one. */
  private static Optional<InputTable> in(
      Sheet sheet, ColumnNames names, Consumer<String> warnings) {
    OptionalInt index = sheet.header(known(names));
    return index.isEmpty()
        ? Optional.empty()
        : TableKind.of(
                sheet.rows().get(index.getAsInt()).texts().stream()
                    .map(text -> names.column(text).orElse(text))
                    .toList())
            .map(kind -> new InputTable(sheet, kind, index.getAsInt(), names, warnings));
  }

  private static ColumnNames columnNames(List<String> entries) {
    return new ColumnNames(
        entries,
        key -> TableKind.isHeader(key) || IGNORE.equals(key),
        "a column of one of the tables, like io or fault_density, or ignore");
  }

  private static Predicate<String> known(ColumnNames names) {
    return key -> TableKind.isHeader(key) || names.column(key).isPresent();
  }

  /** The tables in these files. A file without any is refused; a worksheet is passed over. */
  public static List<InputTable> read(
      List<Path> files, Optional<Charset> encoding, Consumer<String> warnings) {
    return read(files, encoding, List.of(), List.of(), warnings);
  }

  /**
   * The same, as the user directs.
   *
   * @param sheets the only sheets of workbooks to read; none for all
   * @param columnNames headers that go by other names, each like {@code io=Signals}
   */
  public static List<InputTable> read(
      List<Path> files,
      Optional<Charset> encoding,
      List<String> sheets,
      List<String> columnNames,
      Consumer<String> warnings) {
    SheetChoice choice = new SheetChoice(sheets);
    ColumnNames names = columnNames(columnNames);
    List<InputTable> tables = new ArrayList<>();
    for (Path file : files) {
      int before = tables.size();
      List<Sheet> read = TableFiles.read(file, encoding, choice, known(names), warnings);
      for (Sheet sheet : read) {
        Optional<InputTable> table = in(sheet, names, warnings);
        if (sheets.isEmpty() && read.size() > 1) {
          table.ifPresent(found -> found.warnIfUnrelated(warnings));
        }
        table.ifPresent(tables::add);
        if (table.isEmpty() && !sheet.rows().isEmpty()) {
          if (read.size() > 1) {
            requireUnrelated(sheet);
          }
          warnings.accept(
              sheet.place() + ": it has no header of a known table, so it was not read");
        }
      }
      if (tables.size() == before) {
        throw new BadInputException(
            file.toString(),
            "it has no header of a known table; one column must be named subsystem, train, voter, process, system, function, demand, record, fault or assumption");
      }
    }
    warnOfBareFrequencies(tables, warnings);
    choice.requireFound();
    names.requireFound();
    return tables;
  }

  /** Rows from a spreadsheet's clipboard. With no header of their own, they have these columns. */
  public static InputTable pasted(String text, List<String> columns, Consumer<String> warnings) {
    String place = "the pasted rows";
    Sheet sheet = DelimitedText.read(place, "sep=\t\n" + text + "\n", TableKind::isHeader);
    if (sheet.rows().isEmpty()) {
      throw new BadInputException(place, "there are none; copy rows in a spreadsheet first");
    }
    List<Sheet.Row> rows = new ArrayList<>();
    if (Sheet.knownHeaders(sheet.rows().get(0), TableKind::isHeader) < 2) {
      int width = sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
      rows.add(
          new Sheet.Row(
              0, columns.stream().limit(Math.max(2, width)).map(Sheet.Cell::of).toList(), false));
    }
    sheet.rows().forEach(row -> rows.add(new Sheet.Row(row.number() - 1, row.cells(), false)));
    TableKind kind =
        TableKind.of(rows.get(0).number() == 0 ? columns : rows.get(0).texts())
            .orElseThrow(() -> new BadInputException(place, "their header names no known table"));
    return new InputTable(
        new Sheet(place, rows, sheet.origin()), kind, 0, columnNames(List.of()), warnings);
  }

  public TableKind kind() {
    return kind;
  }

  public String place() {
    return sheet.place();
  }

  /** The known columns that it has, in its order. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  /** Without titles and totals. */
  public List<Sheet.Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Empty where the table lacks the column. */
  public String text(Sheet.Row row, String column) {
    return cell(row, column).text();
  }

  boolean has(String column) {
    return columns.containsKey(column);
  }

  /** The cell as a value of the attribute. */
  @Nullable
  Object value(Sheet.Row row, String column, EAttribute attribute) {
    try {
      return Fields.parse(
          attribute,
          Fields.isNumber(attribute)
              ? numbers.plain(cell(row, column))
              : attribute.getEType() == StudyPackage.Literals.FREQUENCY
                  ? frequencies.map(cells -> cells.text(row)).orElse("")
                  : text(row, column));
    } catch (IllegalArgumentException e) {
      throw refusal(row, column, String.valueOf(e.getMessage()));
    }
  }

  /** The cell as any number; null where it is empty. */
  @Nullable
  Double number(Sheet.Row row, String column) {
    try {
      return Numbers.parseOptional(numbers.plain(cell(row, column)));
    } catch (IllegalArgumentException e) {
      throw refusal(row, column, String.valueOf(e.getMessage()));
    }
  }

  String place(Sheet.Row row, String column) {
    return sheet.place(row)
        + (has(column) ? ", column " + Labels.quoted(text(header, column)) : "");
  }

  BadInputException refusal(Sheet.Row row, String column, String cause) {
    return new BadInputException(place(row, column), cause);
  }

  private Sheet.Cell cell(Sheet.Row row, String column) {
    return row.cell(columns.getOrDefault(column, -1));
  }

  /** A sheet about something else may happen to have a column such as "System". */
  private void warnIfUnrelated(Consumer<String> warnings) {
    if (kind.valueColumns().stream().noneMatch(this::has)
        && header.texts().stream().filter(text -> !text.isEmpty()).count() > columns.size()) {
      warnings.accept(
          sheet.place()
              + ": it was read as a table of "
              + kind
              + ", though it gives only their names; if it is about something else, choose the sheets to read"
              + Setting.SHEETS);
    }
  }

  private void warnOfDates(Sheet.Row row, Consumer<String> warnings) {
    columns.forEach(
        (column, index) -> {
          if (kind.holdsNames(column) && row.cell(index).looksLikeDate()) {
            warnings.accept(row.cell(index).dateWarning(sheet.place(row, index)));
          }
        });
  }

  private boolean isFrequency(String column) {
    return kind.valueColumns().contains(column)
        && kind.feature(column).getEType() == StudyPackage.Literals.FREQUENCY;
  }

  /** Only the header of a frequency may give a unit. */
  private String withoutUnit(String title) {
    return kind.column(FrequencyColumn.name(title)).filter(this::isFrequency).orElse(title);
  }

  /** Names the first frequency without a unit in each table, where another is per hour. */
  private static void warnOfBareFrequencies(List<InputTable> tables, Consumer<String> warnings) {
    if (tables.stream()
        .anyMatch(
            table ->
                table
                    .frequencies
                    .filter(cells -> table.rows.stream().anyMatch(cells::isHourly))
                    .isPresent())) {
      tables.forEach(
          table ->
              table.frequencies.ifPresent(
                  cells ->
                      table.rows.stream()
                          .filter(cells::isBare)
                          .findFirst()
                          .ifPresent(
                              row -> warnings.accept(cells.warning(table.sheet.place(row), row)))));
    }
  }

  private void readHeader(List<Sheet.Row> body, ColumnNames names, Consumer<String> warnings) {
    List<String> chosen =
        header.texts().stream()
            .flatMap(text -> names.column(text).flatMap(kind::column).stream())
            .toList();
    int width =
        body.stream().mapToInt(row -> row.cells().size()).reduce(header.cells().size(), Math::max);
    List<String> present =
        header.texts().stream()
            .flatMap(text -> kind.column(names.column(text).orElse(text)).stream())
            .toList();
    for (int i = 0; i < width; i++) {
      int index = i;
      String text = header.cell(i).text();
      boolean filled = body.stream().anyMatch(row -> !row.cell(index).text().isEmpty());
      if (names.column(text).equals(Optional.of(IGNORE))
          || frequencies.filter(cells -> cells.units().orElse(-1) == index).isPresent()
          || columns.isEmpty()
              && names.column(text).isEmpty()
              && Sheet.isIndexHeader(text)
              && body.stream().allMatch(row -> row.cell(index).text().matches("\\d*"))) {
        continue;
      }
      Optional<String> column =
          names
              .column(text)
              .flatMap(kind::column)
              .or(() -> kind.column(withoutUnit(text)).filter(own -> !chosen.contains(own)));
      if (column.isEmpty() && kind.column(text).isPresent()) {
        warnings.accept(
            sheet.place()
                + ": column "
                + Labels.quoted(text)
                + " was not read, because another was named in its place");
        continue;
      }
      if (column.isPresent() && columns.putIfAbsent(column.get(), i) != null) {
        throw new BadInputException(
            sheet.place(header), "two columns are both '" + column.get() + "'; remove one");
      } else if (column.isEmpty() && !text.isEmpty()) {
        Misspellings.meant(text, kind, present)
            .filter(meant -> filled)
            .ifPresent(
                meant -> {
                  throw misspelt(text, meant);
                });
        warnings.accept(
            sheet.place()
                + ": column "
                + Labels.quoted(text)
                + " is not known and was not read; a "
                + kind
                + " table has "
                + String.join(", ", kind.columns()));
      } else if (column.isEmpty() && filled) {
        warnings.accept(sheet.place() + ": column " + (i + 1) + " has no header and was not read");
      }
    }
  }

  private BadInputException misspelt(String text, String meant) {
    String home =
        Stream.concat(Stream.of(kind), Stream.of(TableKind.values()))
            .filter(each -> each.columns().contains(meant))
            .findFirst()
            .filter(each -> each != kind)
            .map(each -> " of the " + each + " table")
            .orElse("");
    return new BadInputException(
        sheet.place(header),
        "column "
            + Labels.quoted(text)
            + " is not known in a table of "
            + kind
            + ", but it looks like '"
            + meant
            + "'"
            + home
            + ", without which the claim could be too low; correct it, or have it ignored"
            + Setting.COLUMN.like("'" + IGNORE + "=" + Labels.excerpt(text) + "'"));
  }

  /** A sheet that has a table's name or several of its columns is no cover sheet. */
  private static void requireUnrelated(Sheet sheet) {
    boolean named =
        Stream.of(TableKind.values())
            .anyMatch(kind -> kind.toString().equals(Sheet.headerKey(sheet.name())));
    boolean headed =
        sheet.header(TableKind::isHeader).stream()
            .anyMatch(
                index ->
                    sheet.rows().get(index).texts().stream()
                            .map(Sheet::headerKey)
                            .filter(
                                key ->
                                    TableKind.isHeader(key)
                                        && !key.matches(
                                            "description|source|date|by|status|reference"))
                            .count()
                        > 1);
    if (named || headed) {
      throw new BadInputException(
          sheet.place(),
          "it seems to hold a table, but no column names its rows, and the claim could be too low without it; correct its header, or choose the sheets to read"
              + Setting.SHEETS);
    }
  }

  private void checkWidth(Sheet.Row row, Consumer<String> warnings) {
    if (sheet.origin() == Sheet.Origin.WORKBOOK) {
      return;
    }
    String counts =
        "it has " + row.cells().size() + " cells but the header has " + header.cells().size();
    if (row.texts().stream().skip(header.cells().size()).anyMatch(text -> !text.isEmpty())) {
      throw new BadInputException(
          sheet.place(row),
          counts + "; put quotation marks around a cell that holds the delimiter");
    } else if (row.cells().size() <= Collections.max(columns.values())) {
      if (row.unfinished()) {
        throw new BadInputException(
            sheet.place(row),
            counts + ", and the file ends there, so it may be cut short; complete the row");
      }
      warnings.accept(sheet.place(row) + ": " + counts + ", so its last cells are taken as empty");
    }
  }

  /** An owner that is named only on its first row, as merged cells are saved, owns those below. */
  private Sheet.Row withOwners(Sheet.Row row) {
    if (rows.isEmpty() || kind == TableKind.ASSUMPTIONS) {
      return row;
    }
    List<Sheet.Cell> cells = new ArrayList<>(row.cells());
    for (String owner : kind.ownerColumns()) {
      if (has(owner) && text(row, owner).isEmpty()) {
        cells.addAll(
            Collections.nCopies(
                Math.max(0, columns.get(owner) + 1 - cells.size()), Sheet.Cell.EMPTY));
        cells.set(columns.get(owner), cell(rows.get(rows.size() - 1), owner));
      }
    }
    return new Sheet.Row(row.number(), cells, row.unfinished());
  }
}
