package org.divcase.plc.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Frequency;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.plc.PlcProjects;
import org.divcase.plc.Prose;
import org.divcase.plc.matrix.Layouts.Layout;
import org.divcase.plc.study.Tags;
import org.divcase.tables.Setting;
import org.divcase.tables.Sheet;
import org.divcase.tables.TableFiles;

/** Reads the causes and the effects on a sheet. */
final class MatrixReader {
  private static final int NAME_CELLS = 2;
  private static final int HEADER_ROWS_BELOW_TAGS = 4;
  private static final Pattern REMARKS = Pattern.compile("notes?|remarks?|comments?|rev|revision");
  private final Path file;
  private final MatrixOptions options;
  private final EffectMatcher matcher;
  private final Layouts layouts;
  private final boolean hourlyTarget;
  private final List<String> notes = new ArrayList<>();
  private final List<Matrix.Aside> asides = new ArrayList<>();
  private final List<String> otherSheets = new ArrayList<>();
  private Optional<Frequencies> frequencies = Optional.empty();

  MatrixReader(Path file, ProtectionSystem system, MatrixOptions options) {
    this.file = file;
    this.options = options;
    hourlyTarget =
        system.getTargetFrequency() != null
            && system.getTargetFrequency().unit() == Frequency.Unit.HOUR;
    matcher = new EffectMatcher(file, system, options.effects());
    layouts = new Layouts(matcher, options.corner());
  }

  Matrix read() {
    String digest = PlcProjects.digest(file);
    Page page = page();
    Layout layout = layoutBesideFrequencies(page);
    setAside(layout);
    Map<Integer, Matrix.Effect> effects = effects(layout);
    List<Matrix.Cause> causes = causes(layout, effects);
    if (causes.isEmpty()) {
      throw new BadInputException(
          page.sheet().place(),
          "no cause has a mark below the effects in row "
              + (layout.tagRow() + 1)
              + "; causes must be rows, and marks must be text and not only colour");
    }
    if (options.corner().isEmpty()) {
      notes.add(
          0,
          "the marks are taken to start at cell "
              + Page.address(layout.firstRow(), layout.firstColumn())
              + "; if they do not, give the cell"
              + Setting.FIRST_MARK);
    }
    return new Matrix(
        file,
        page.sheet().place(),
        file.getFileName()
            + (page.sheet().name().isEmpty() ? "" : ", sheet '" + page.sheet().name() + "'"),
        digest,
        page.sheet().name(),
        otherSheets,
        frequencies.isPresent(),
        List.copyOf(effects.values()),
        causes,
        asides,
        notes);
  }

  private Page page() {
    List<String> keys = matcher.headerKeys();
    List<Page> all =
        TableFiles.read(
                file, options.encoding(), key -> keys.stream().anyMatch(key::contains), notes::add)
            .stream()
            .map(Page::of)
            .toList();
    List<Page> found =
        all.stream()
            .filter(
                page ->
                    options.sheet().isEmpty()
                        ? all.size() == 1 || layouts.tagRow(page, Layouts.HEADER_SEARCH).isPresent()
                        : page.sheet().name().equalsIgnoreCase(options.sheet()))
            .toList();
    if (found.size() != 1) {
      throw new BadInputException(
          file.toString(),
          (options.sheet().isEmpty()
                  ? (found.isEmpty() ? "none" : "more than one") + " of its sheets names an output"
                  : "it has no sheet " + Labels.quoted(options.sheet()))
              + "; choose the sheet"
              + Setting.MATRIX_SHEET
              + " from "
              + Prose.some(
                  (found.isEmpty() ? all : found)
                      .stream().map(page -> page.sheet().name()).toList()));
    } else if (all.size() > 1 && options.sheet().isEmpty()) {
      notes.add(
          "only the sheet '"
              + found.get(0).sheet().name()
              + "' is read, because no other names an output");
    }
    all.stream()
        .filter(
            page -> page != found.get(0) && layouts.tagRow(page, Layouts.HEADER_SEARCH).isPresent())
        .forEach(page -> otherSheets.add(page.sheet().name()));
    return found.get(0);
  }

  /** A column of frequencies is neither a part of the causes' names nor an effect. */
  private Layout layoutBesideFrequencies(Page page) {
    Layout whole = layouts.find(page);
    Optional<Frequencies> found =
        Frequencies.above(page, Math.max(whole.firstRow(), whole.tagRow() + HEADER_ROWS_BELOW_TAGS))
            .filter(column -> !layouts.tagColumns(page, whole.tagRow()).contains(column.column()));
    if (found.isPresent()) {
      Layout rest = layouts.find(found.get().rest());
      if (found.get().row() < rest.firstRow()) {
        frequencies = found;
        found.get().warnOfBare(hourlyTarget, notes::add);
        return rest;
      }
    }
    return whole;
  }

  /**
   * Notes the rows above the first mark and the columns before it, in case the marks start sooner.
   */
  private void setAside(Layout layout) {
    Page page = layout.page();
    page.rows()
        .headMap(layout.firstRow())
        .forEach(
            (row, cells) ->
                asides.add(
                    new Matrix.Aside(
                        "row " + (row + 1) + ", above the first mark",
                        texts(cells.tailMap(layout.firstColumn()).values().stream()),
                        false)));
    for (int column = 1; column < layout.firstColumn(); column++) {
      asides.add(
          new Matrix.Aside(
              "column " + Page.letter(column) + ", before the first mark",
              texts(layout, column),
              false));
    }
    asides.removeIf(aside -> aside.texts().isEmpty());
  }

  private static List<String> texts(Layout layout, int column) {
    return texts(
        layout.page().rows().tailMap(layout.firstRow()).values().stream()
            .flatMap(row -> row.subMap(column, column + 1).values().stream())
            .filter(cell -> cell.column() == column));
  }

  private static List<String> texts(Stream<Page.Entry> cells) {
    return cells.map(Page.Entry::text).distinct().toList();
  }

  /** The columns that hold any mark, by their numbers. */
  private Map<Integer, Matrix.Effect> effects(Layout layout) {
    Page page = layout.page();
    Set<Integer> columns =
        new TreeSet<>(page.row(layout.tagRow()).tailMap(layout.firstColumn()).keySet());
    page.rows()
        .tailMap(layout.firstRow())
        .values()
        .forEach(
            row ->
                row.forEach(
                    (column, cell) -> {
                      if (cell.column() >= layout.firstColumn()) {
                        columns.add(column);
                      }
                    }));
    Map<Integer, Matrix.Effect> effects = new LinkedHashMap<>();
    for (int column : columns) {
      List<String> headers =
          Stream.concat(
                  Stream.of(layout.tagRow()),
                  page.rows().headMap(layout.firstRow(), false).descendingKeySet().stream())
              .filter(row -> row == layout.tagRow() || !spans(page.row(row), column))
              .map(row -> page.row(row).get(column))
              .filter(cell -> cell != null && cell.column() >= layout.firstColumn())
              .map(Page.Entry::text)
              .distinct()
              .toList();
      String letter = Page.letter(column);
      Optional<Matrix.Effect> effect = matcher.match(letter, headers);
      boolean remarks =
          effect
              .filter(
                  found ->
                      found.tags().isEmpty()
                          && REMARKS.matcher(Sheet.headerKey(found.name())).matches())
              .isPresent();
      if (remarks) {
        notes.add("column " + letter + " is taken to hold remarks, and not marks");
      }
      if (effect.isPresent() && !remarks) {
        effects.put(column, effect.get());
      } else if (!texts(layout, column).isEmpty()) {
        asides.add(
            new Matrix.Aside(
                "the effect "
                    + (headers.isEmpty() ? "" : Labels.quoted(headers.get(0)) + " ")
                    + "(column "
                    + letter
                    + ")",
                texts(layout, column),
                !remarks));
      }
    }
    matcher.requireAllUsed();
    return effects;
  }

  /** A heading over several columns, such as a title, names the output of none of them. */
  private static boolean spans(Map<Integer, Page.Entry> row, int column) {
    Page.Entry cell = row.get(column);
    return cell != null && (cell.column() < column || cell.equals(row.get(column + 1)));
  }

  private List<Matrix.Cause> causes(Layout layout, Map<Integer, Matrix.Effect> effects) {
    List<Matrix.Cause> causes = new ArrayList<>();
    List<String> unmarked = new ArrayList<>();
    for (int row : layout.page().rows().keySet()) {
      if (layouts.repeatsTags(layout, row, effects.keySet()) || row < layout.firstRow()) {
        continue;
      }
      NavigableMap<Integer, Page.Entry> cells = layout.page().row(row);
      List<Page.Entry> left =
          cells.headMap(layout.firstColumn()).values().stream().distinct().toList();
      List<Page.Entry> words =
          left.stream().filter(cell -> !cell.text().matches("[\\d.,\\s]+")).toList();
      List<Page.Entry> naming = words.isEmpty() ? left : words;
      Map<Matrix.Effect, String> marks = marks(layout, cells, effects);
      String name =
          naming.stream().limit(NAME_CELLS).map(Page.Entry::text).collect(Collectors.joining(" "));
      String quoted = "row " + (row + 1) + (name.isEmpty() ? "" : " (" + Labels.quoted(name) + ")");
      if (!naming.isEmpty() && naming.stream().allMatch(Page.Entry::struck)) {
        if (!marks.isEmpty()) {
          asides.add(new Matrix.Aside(quoted + ", which is struck through", List.of(), true));
        }
      } else if (!marks.isEmpty()) {
        if (naming.stream().anyMatch(Page.Entry::struck)) {
          notes.add(quoted + " is struck through only in part, and is kept");
        }
        causes.add(
            new Matrix.Cause(
                row + 1,
                name,
                left.stream().map(Page.Entry::text).toList(),
                frequencies.flatMap(column -> column.of(row)),
                marks));
      } else if (naming.stream()
              .anyMatch(cell -> Tags.words(cell.text()).equals(List.of(cell.text())))
          || frequencies.filter(column -> column.has(row)).isPresent()) {
        asides.add(
            new Matrix.Aside(
                quoted + ", which seems to be a cause but has no marks", List.of(), true));
      } else {
        unmarked.add(quoted);
      }
    }
    if (!unmarked.isEmpty()) {
      notes.add("these have no marks, and are left out: " + Prose.some(unmarked));
    }
    Map<String, Long> uses =
        causes.stream().collect(Collectors.groupingBy(Matrix.Cause::name, Collectors.counting()));
    return causes.stream()
        .map(
            cause ->
                uses.get(cause.name()) == 1
                    ? cause
                    : new Matrix.Cause(
                        cause.row(),
                        cause.description(),
                        cause.cells(),
                        cause.frequency(),
                        cause.marks()))
        .toList();
  }

  /**
   * A mark that is struck through, or whose effect is, is a mark of its own for the user to judge.
   */
  private static Map<Matrix.Effect, String> marks(
      Layout layout, Map<Integer, Page.Entry> cells, Map<Integer, Matrix.Effect> effects) {
    Map<Matrix.Effect, String> marks = new LinkedHashMap<>();
    cells.forEach(
        (column, cell) -> {
          Page.Entry header = layout.page().row(layout.tagRow()).get(column);
          if (effects.containsKey(column) && cell.column() >= layout.firstColumn()) {
            marks.put(
                effects.get(column),
                cell.text()
                    + (cell.struck() || header != null && header.struck() ? Omissions.STRUCK : ""));
          }
        });
    return marks;
  }
}
