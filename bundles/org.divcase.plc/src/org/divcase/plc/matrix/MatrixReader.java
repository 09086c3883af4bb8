package org.divcase.plc.matrix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.plc.Prose;
import org.divcase.tables.Setting;
import org.divcase.tables.Sheet;
import org.divcase.tables.TableFiles;

/**
 * Finds the causes and the effects on a sheet. The row that names the most outputs is the row of
 * tags.
 */
final class MatrixReader {
  private static final int HEADER_SEARCH = 60;
  private static final int NAME_CELLS = 2;
  private static final Pattern HEADER_WORDS =
      Pattern.compile(
          "(causes?|effects?|tags?|tagname|description|service|actions?|initiators?|inputs?|outputs?|instrument|device|name|no|number|nr|item|id|ref|reference|type|sil|sif|setpoint|trip|units?|area|zone|location|alarm|function|condition|range|voting|pid|drawing|rev|revision|notes?|remarks?|comments?)*");
  private static final Pattern REMARKS = Pattern.compile("notes?|remarks?|comments?|rev|revision");
  private static final Pattern LIKE_A_MARK = Pattern.compile("\\D{1,2}");

  private final Path file;
  private final MatrixOptions options;
  private final EffectMatcher matcher;
  private final List<String> notes = new ArrayList<>();

  /** Where the marks start, and the row of tags above them, each counted from 0. */
  private record Layout(Page page, int tagRow, int firstRow, int firstColumn) {}

  MatrixReader(Path file, ProtectionSystem system, MatrixOptions options) {
    this.file = file;
    this.options = options;
    matcher = new EffectMatcher(file, system, options.effects());
  }

  Matrix read() {
    Page page = page();
    Layout layout = layout(page);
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
        List.copyOf(effects.values()),
        causes,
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
                        ? all.size() == 1 || tagRow(page, HEADER_SEARCH).isPresent()
                        : page.sheet().name().equalsIgnoreCase(options.sheet()))
            .toList();
    if (found.size() != 1) {
      throw new BadInputException(
          file.toString(),
          (options.sheet().isEmpty()
                  ? (found.isEmpty() ? "none" : "more than one") + " of its sheets names an output"
                  : "it has no sheet '" + Labels.excerpt(options.sheet()) + "'")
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
    return found.get(0);
  }

  private Optional<Integer> tagRow(Page page, int rows) {
    Optional<Integer> best = Optional.empty();
    long most = 0;
    for (int row : page.rows().headMap(rows).keySet()) {
      long count = tagColumns(page, row).stream().map(page.row(row)::get).distinct().count();
      if (count > most) {
        most = count;
        best = Optional.of(row);
      }
    }
    return best;
  }

  /** The first column that is not empty holds causes, whatever it says. */
  private List<Integer> tagColumns(Page page, int row) {
    return page.row(row).entrySet().stream()
        .filter(cell -> cell.getValue().column() > 0 && matcher.names(cell.getValue().text()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private Layout layout(Page page) {
    if (!options.corner().isEmpty()) {
      Matcher cell =
          Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,5})")
              .matcher(options.corner().strip().toUpperCase(Locale.ROOT));
      if (!cell.matches() || "A".equals(cell.group(1)) || "1".equals(cell.group(2))) {
        throw new BadInputException(
            "the first mark '" + Labels.excerpt(options.corner()) + "'",
            "give a cell below the effects and to the right of the causes, like D5");
      }
      int row = Integer.parseInt(cell.group(2)) - 1;
      return new Layout(
          page,
          tagRow(page, row).orElse(row - 1),
          row,
          CellReference.convertColStringToIndex(cell.group(1)));
    }
    int tagRow =
        tagRow(page, HEADER_SEARCH)
            .orElseThrow(
                () ->
                    new BadInputException(
                        page.sheet().place(),
                        "no header names an output of a train; the effects must be columns, so give each its tag, or match them"
                            + Setting.EFFECT.like("'Close inlet=XV101'")));
    List<Integer> tagged = tagColumns(page, tagRow);
    int firstRow = tagRow + 1;
    while (firstRow <= page.rows().lastKey() && isHeader(page, firstRow, tagRow, tagged.get(0))) {
      firstRow++;
    }
    return new Layout(page, tagRow, firstRow, firstEffect(page, tagRow, firstRow, tagged));
  }

  /**
   * A row below the tags is still header if it has only headings, or nothing, where its cause would
   * be.
   */
  private static boolean isHeader(Page page, int row, int tagRow, int firstTagged) {
    boolean marked =
        page.row(row).tailMap(firstTagged).values().stream()
            .anyMatch(cell -> LIKE_A_MARK.matcher(cell.text()).matches());
    Map<Integer, Page.Entry> left = page.row(row).headMap(firstTagged);
    long headings =
        left.entrySet().stream()
            .filter(
                cell ->
                    cell.getValue().equals(page.row(tagRow).get(cell.getKey()))
                        || isHeading(cell.getValue().text()))
            .count();
    return left.isEmpty() ? !marked : headings == left.size() && (!marked || left.size() > 1);
  }

  private static boolean isHeading(String text) {
    String key = Sheet.headerKey(text);
    return key.length() < HEADER_SEARCH && HEADER_WORDS.matcher(key).matches();
  }

  /**
   * An effect that matches no output may stand to the left of all that do, and shows by its marks
   * or its header.
   */
  private static int firstEffect(Page page, int tagRow, int firstRow, List<Integer> tagged) {
    Collection<NavigableMap<Integer, Page.Entry>> body = page.rows().tailMap(firstRow).values();
    Set<String> marks = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    body.forEach(
        row ->
            tagged.stream()
                .map(row::get)
                .filter(cell -> cell != null && cell.column() >= tagged.get(0))
                .forEach(cell -> marks.add(cell.text())));
    int leftmost = body.stream().mapToInt(NavigableMap::firstKey).min().orElse(0);
    long markedRows =
        body.stream()
            .filter(
                row ->
                    row.tailMap(tagged.get(0)).values().stream()
                        .anyMatch(cell -> cell.column() >= tagged.get(0)))
            .count();
    int first = tagged.get(0);
    for (int column = first - 1; column > leftmost; column--) {
      int at = column;
      List<String> texts =
          body.stream()
              .map(row -> row.get(at))
              .filter(cell -> cell != null && cell.column() == at)
              .map(Page.Entry::text)
              .toList();
      long markLike =
          texts.stream()
              .filter(text -> marks.contains(text) || LIKE_A_MARK.matcher(text).matches())
              .count();
      Page.Entry header = page.row(tagRow).get(column);
      boolean sparse =
          texts.stream().distinct().count() < markedRows
              && texts.stream().allMatch(text -> text.matches("\\p{L}+"));
      boolean headed =
          header != null
              && !isHeading(header.text())
              && (sparse || EffectMatcher.isLikeATag(header.text()));
      if (2 * markLike < texts.size() && !headed) {
        break;
      } else if (!texts.isEmpty()) {
        first = column;
      }
    }
    return first;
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
      matcher
          .match(Page.letter(column), headers, notes)
          .ifPresent(
              effect -> {
                if (effect.tags().isEmpty()
                    && REMARKS.matcher(Sheet.headerKey(effect.name())).matches()) {
                  notes.add(
                      "column " + effect.letter() + " is taken to hold remarks, and not marks");
                } else {
                  effects.put(column, effect);
                }
              });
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
    layout
        .page()
        .rows()
        .tailMap(layout.firstRow())
        .forEach(
            (row, cells) -> {
              List<Page.Entry> left =
                  cells.headMap(layout.firstColumn()).values().stream().distinct().toList();
              List<Page.Entry> words =
                  left.stream().filter(cell -> !cell.text().matches("[\\d.,\\s]+")).toList();
              List<Page.Entry> naming = words.isEmpty() ? left : words;
              Map<Matrix.Effect, String> marks = marks(layout, cells, effects);
              String name = join(naming.stream().limit(NAME_CELLS), " ");
              String quoted =
                  "row " + (row + 1) + (name.isEmpty() ? "" : " ('" + Labels.excerpt(name) + "')");
              if (!naming.isEmpty() && naming.stream().allMatch(Page.Entry::struck)) {
                notes.add(quoted + " is struck through, and is left out");
              } else if (marks.isEmpty()) {
                unmarked.add(quoted);
              } else {
                if (naming.stream().anyMatch(Page.Entry::struck)) {
                  notes.add(quoted + " is struck through only in part, and is kept");
                }
                causes.add(new Matrix.Cause(row + 1, name, join(left.stream(), ", "), marks));
              }
            });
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
                        cause.row(), cause.description(), cause.description(), cause.marks()))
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
                    + (cell.struck() || header != null && header.struck()
                        ? " (struck through)"
                        : ""));
          }
        });
    return marks;
  }

  private static String join(Stream<Page.Entry> cells, String gap) {
    return cells.map(Page.Entry::text).collect(Collectors.joining(gap));
  }
}
