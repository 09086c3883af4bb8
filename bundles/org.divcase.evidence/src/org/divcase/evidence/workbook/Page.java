package org.divcase.evidence.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.util.CellRangeAddress;
import org.divcase.analysis.Result;
import org.divcase.diagram.picture.Fonts;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.io.BadInputException;
import org.eclipse.jdt.annotation.Nullable;

/** A worksheet that is written row by row. Each cell that is added gives its address. */
final class Page {
  private static final int LONGEST_FORMULA = 8192;
  private static final int LONGEST_TEXT = 32767;

  private static final int MOST_ROWS = 1 << 20;
  private static final int PIECE = 1 << 16;

  private final List<CellRangeAddress> checks = new ArrayList<>();
  private final Book book;
  private final String prefix;

  /** What each row's cells hold, for later formulas. */
  private final List<List<Object>> values = new ArrayList<>();

  /** The XML of the rows so far, in pieces. */
  private final List<byte[]> written = new ArrayList<>();

  private final StringBuilder xml = new StringBuilder();
  private int width = 1;
  private int rows;
  private int column;

  /** How a cell is set. */
  enum Style {
    TEXT,
    HEADER,
    TITLE,
    INPUT,
    FIGURE
  }

  Page(Book book, String name) {
    this.book = book;
    prefix = "'" + name + "'!";
  }

  Book book() {
    return book;
  }

  /** Starts a row with this text. */
  Page row(String label) {
    newRow();
    text(label, Style.TEXT);
    return this;
  }

  /** Text on as many rows as it needs to stay within a printed page. */
  void paragraph(String text) {
    Fonts.wrap(text, 130, String::length).forEach(this::row);
  }

  /** A heading, after a blank row. */
  void title(String text) {
    rows += rows == 0 ? 0 : 1;
    newRow();
    text(text, Style.TITLE);
  }

  void header(List<String> titles) {
    newRow();
    titles.forEach(title -> text(title, Style.HEADER));
  }

  /** Also gives the address of a cell that is left empty. */
  String text(String text) {
    return text(text, Style.TEXT);
  }

  /** A figure that the reader may change; null leaves the cell empty. */
  String input(@Nullable Double value) {
    return value == null
        ? cell(Style.INPUT, "n", "", Values.Blank.CELL, "")
        : cell(Style.INPUT, "n", "", value, value.toString());
  }

  /** A figure from DivCase, which the formulas are compared with. */
  String figure(double value) {
    if (!Double.isFinite(value)) {
      return text("unbounded");
    }
    return cell(Style.FIGURE, "n", "", value, Double.toString(value));
  }

  String formula(String formula) {
    String local = formula.replace(prefix, "");
    if (local.length() > LONGEST_FORMULA) {
      throw new BadInputException(
          "The workbook",
          "the study needs a formula of more than the 8,192 characters that Excel allows; export a report instead");
    }
    Object value = valueOf(local);
    if (value instanceof Values.Fault fault) {
      return cell(Style.FIGURE, "e", local, value, fault.code());
    } else if (value instanceof Boolean holds) {
      return cell(Style.FIGURE, "b", local, value, holds ? "1" : "0");
    }
    return cell(
        Style.FIGURE, value instanceof Double ? "n" : "str", local, value, value.toString());
  }

  /** What the formula comes to for the inputs as exported. */
  Object valueOf(String formula) {
    return Calculator.valueOf(book, this, formula);
  }

  /** A row with the formula for this result, checked against it. Gives the formula's cell. */
  String result(Result result, String formula) {
    return result(result, formula, 0);
  }

  /** A spreadsheet has no log1p, so a high power of 1 − x may be off by this much more. */
  String result(Result result, String formula, double noise) {
    row(result.annotation().getTitle()).text(result.quantity());
    String cell = formula(formula);
    compare(cell, result.value(), noise);
    return cell;
  }

  /** Adds DivCase's value, and whether the formula in this cell agrees with it. */
  String compare(String computed, double expected) {
    return compare(computed, expected, 0);
  }

  /** The same, where the formula's own rounding may add this much to the difference. */
  String compare(String computed, double expected, double noise) {
    String figure = figure(expected);
    return Double.isFinite(expected)
        ? check(
            Formula.close(computed, figure)
                + (noise > 0 ? "+" + Numbers.up(noise).replace('e', 'E') : ""))
        : check("NOT(ISNUMBER(" + computed + "))");
  }

  String check(String condition) {
    int last = checks.size() - 1;
    if (last >= 0
        && checks.get(last).containsColumn(column)
        && checks.get(last).getLastRow() == rows - 2) {
      checks.get(last).setLastRow(rows - 1);
    } else {
      checks.add(new CellRangeAddress(rows - 1, rows - 1, column, column));
    }
    return formula("IF(IFERROR(" + condition + ",FALSE),\"yes\",\"NO\")");
  }

  /**
   * Ends the sheet with a count of its checks that fail, and gives a formula for that. Only the
   * checks' own cells count, since a user's name may read "No" too.
   */
  String failures() {
    if (checks.isEmpty()) {
      return "0";
    }
    rows++;
    row("Checks that fail on this sheet");
    return formula(
        book.fold(
            "SUM",
            checks.stream()
                .map(range -> "COUNTIF(" + prefix + range.formatAsString() + ",\"NO\")")
                .toList()));
  }

  /** What a cell holds; rows and columns count from 0. */
  Object value(int row, int place) {
    return place < values.get(row).size() ? values.get(row).get(place) : Values.Blank.CELL;
  }

  /** Writes the worksheet, for pages that are printed across and one page wide. */
  void write(OutputStream out, boolean selected) throws IOException {
    String start =
        String.format(
            Locale.ROOT,
            """
        <?xml version="1.0" encoding="UTF-8"?>\
        <worksheet xmlns="%s"><sheetPr><pageSetUpPr fitToPage="true"/></sheetPr><dimension ref="A1:%s%s"/>\
        <sheetViews><sheetView workbookViewId="0" tabSelected="%s"/></sheetViews>\
        <sheetFormatPr defaultRowHeight="15.0" baseColWidth="22"/>\
        <cols><col min="1" max="1" width="34.0" customWidth="true"/></cols><sheetData>""",
            Book.MAIN,
            letters(width - 1),
            Math.max(1, values.size()),
            selected);
    String end =
        """
        </sheetData><pageMargins bottom="0.75" footer="0.3" header="0.3" left="0.7" right="0.7" top="0.75"/>\
        <pageSetup orientation="landscape" fitToHeight="0"/></worksheet>""";
    out.write(start.getBytes(StandardCharsets.UTF_8));
    for (byte[] piece : written) {
      out.write(piece);
    }
    out.write((xml + (values.isEmpty() ? "" : "</row>") + end).getBytes(StandardCharsets.UTF_8));
  }

  private void newRow() {
    if (rows >= MOST_ROWS) {
      throw new BadInputException(
          "The workbook",
          "the study needs more than the "
              + MOST_ROWS
              + " rows that a worksheet can hold; export a report instead");
    } else if (xml.length() > PIECE) {
      written.add(xml.toString().getBytes(StandardCharsets.UTF_8));
      xml.setLength(0);
    }
    rows++;
    xml.append(values.isEmpty() ? "" : "</row>").append("<row r=\"").append(rows).append("\">");
    while (values.size() < rows) {
      values.add(new ArrayList<>());
    }
    column = 0;
  }

  private String text(String text, Style kind) {
    String kept = text.length() > LONGEST_TEXT ? Labels.excerpt(text) : text;
    return cell(kind, "s", "", kept, Integer.toString(book.share(kept)));
  }

  private String cell(Style kind, String type, String formula, Object value, String stored) {
    String address = letters(column++) + rows;
    width = Math.max(width, column);
    values.get(rows - 1).add(value);
    xml.append("<c r=\"").append(address).append("\" s=\"").append(kind.ordinal() + 1);
    xml.append("\" t=\"").append(type).append("\">");
    if (!formula.isEmpty()) {
      xml.append("<f>").append(Xml.escapeMarkup(formula)).append("</f>");
    }
    if (!stored.isEmpty()) {
      xml.append("<v>").append(Xml.escapeMarkup(stored)).append("</v>");
    }
    xml.append("</c>");
    return prefix + address;
  }

  private static String letters(int place) {
    return (place < 26 ? "" : letters(place / 26 - 1)) + (char) ('A' + place % 26);
  }
}
