package org.divcase.plc.matrix;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.plc.study.Tags;
import org.divcase.tables.Setting;
import org.divcase.tables.Sheet;

/** Finds where a matrix's marks start. The row that names the most outputs is the row of tags. */
final class Layouts {
  static final int HEADER_SEARCH = 60;
  private static final Pattern HEADER_WORDS =
      Pattern.compile(
          "(causes?|effects?|tags?|tagname|description|service|actions?|initiators?|inputs?|outputs?|instrument|device|name|no|number|nr|item|id|ref|reference|type|sil|sif|setpoint|trip|units?|area|zone|location|alarm|function|condition|range|voting|pid|drawing|rev|revision|notes?|remarks?|comments?)*");
  private static final Pattern LIKE_A_MARK = Pattern.compile("\\D{1,2}");

  private final EffectMatcher matcher;
  private final String corner;

  /** Where the marks start, and the row of tags above them, each counted from 0. */
  record Layout(Page page, int tagRow, int firstRow, int firstColumn) {}

  /** {@code corner} is the cell of the first mark, if the user has given it. */
  Layouts(EffectMatcher matcher, String corner) {
    this.matcher = matcher;
    this.corner = corner;
  }

  Optional<Integer> tagRow(Page page, int rows) {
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
  List<Integer> tagColumns(Page page, int row) {
    return page.row(row).entrySet().stream()
        .filter(cell -> cell.getValue().column() > 0 && matcher.names(cell.getValue().text()))
        .map(Map.Entry::getKey)
        .toList();
  }

  Layout find(Page page) {
    if (!corner.isEmpty()) {
      Matcher cell =
          Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,5})")
              .matcher(corner.strip().toUpperCase(Locale.ROOT));
      if (!cell.matches() || "A".equals(cell.group(1)) || "1".equals(cell.group(2))) {
        throw new BadInputException(
            "the first mark " + Labels.quoted(corner),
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
          header != null && !isHeading(header.text()) && (sparse || Tags.isLikeATag(header.text()));
      if (2 * markLike < texts.size() && !headed) {
        break;
      } else if (!texts.isEmpty()) {
        first = column;
      }
    }
    return first;
  }

  /**
   * Whether the row only repeats the row of tags, as on a new page. A second block under other tags
   * is refused, since its marks would be read under the wrong effects.
   */
  boolean repeatsTags(Layout layout, int row, Set<Integer> effects) {
    Page page = layout.page();
    List<Integer> tagged =
        tagColumns(page, row).stream()
            .filter(
                column ->
                    effects.contains(column)
                        && page.row(row).get(column).column() >= layout.firstColumn())
            .toList();
    if (tagged.isEmpty() || row >= layout.tagRow() && row < layout.firstRow()) {
      return false;
    }
    int upper = Math.min(row, layout.tagRow());
    boolean causesBetween =
        row < layout.tagRow()
            ? IntStream.range(upper + 1, layout.tagRow()).anyMatch(each -> hasMarks(layout, each))
            : IntStream.rangeClosed(row + 1, page.rows().lastKey())
                .anyMatch(
                    each ->
                        !isHeader(page, each, layout.tagRow(), layout.firstColumn())
                            && !page.row(each).tailMap(layout.firstColumn()).isEmpty());
    if (!causesBetween) {
      return false;
    } else if (row > layout.tagRow()
        && effects.stream()
            .allMatch(
                column ->
                    Objects.equals(
                        page.row(row).get(column), page.row(layout.tagRow()).get(column)))) {
      return true;
    }
    throw new BadInputException(
        page.sheet().place(),
        "rows "
            + (upper + 1)
            + " and "
            + (Math.max(row, layout.tagRow()) + 1)
            + " each name outputs, so the marks of one block would be read under the other's effects; put all causes under one row of tags, or each block on a sheet of its own");
  }

  private static boolean hasMarks(Layout layout, int row) {
    return !isHeader(layout.page(), row, layout.tagRow(), layout.firstColumn())
        && layout.page().row(row).tailMap(layout.firstColumn()).values().stream()
            .anyMatch(cell -> LIKE_A_MARK.matcher(cell.text()).matches());
  }
}
