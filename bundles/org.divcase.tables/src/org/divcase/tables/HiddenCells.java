package org.divcase.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.divcase.model.Labels;

/** Says what a sheet holds that its user does not see. All of it is read. */
final class HiddenCells {
  private static final int MOST_NAMED = 10;

  private HiddenCells() {}

  /** The warnings for a sheet whose rows that are not empty are these. */
  static List<String> warnings(String place, XSSFSheet sheet, List<Sheet.Row> rows) {
    List<String> warnings = new ArrayList<>();
    XSSFWorkbook book = sheet.getWorkbook();
    if (book.getSheetVisibility(book.getSheetIndex(sheet)) != SheetVisibility.VISIBLE) {
      warnings.add(
          place
              + ": this sheet is hidden, but it was read and counts; if it should not, delete it or choose the sheets"
              + Setting.SHEETS);
    }
    List<String> hiddenRows =
        rows.stream()
            .filter(
                row ->
                    sheet.getRow(row.number() - 1).getZeroHeight()
                        || sheet.getRow(row.number() - 1).getHeight() == 0
                            && sheet.getDefaultRowHeight() > 0)
            .map(row -> Integer.toString(row.number()))
            .toList();
    List<String> hiddenColumns =
        IntStream.range(0, rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
            .filter(sheet::isColumnHidden)
            .filter(column -> rows.stream().anyMatch(row -> !row.cell(column).text().isEmpty()))
            .mapToObj(CellReference::convertNumToColString)
            .toList();
    if (!hiddenRows.isEmpty()) {
      warnings.add(describe(place, "row", hiddenRows));
    }
    if (!hiddenColumns.isEmpty()) {
      warnings.add(describe(place, "column", hiddenColumns));
    }
    return warnings;
  }

  private static String describe(String place, String kind, List<String> hidden) {
    if (hidden.size() == 1) {
      return place
          + ": "
          + kind
          + " "
          + hidden.get(0)
          + " is hidden, but it was read and counts like any other; delete it if it should not count";
    }

    return place
        + ": "
        + hidden.size()
        + " hidden "
        + kind
        + "s ("
        + Labels.list(Labels.some(hidden, MOST_NAMED))
        + ") were read and count like any other; delete them if they should not count";
  }
}
