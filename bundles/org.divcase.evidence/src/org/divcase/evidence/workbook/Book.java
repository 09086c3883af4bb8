package org.divcase.evidence.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.divcase.evidence.xml.Xml;

/**
 * The pages of a workbook, and the SpreadsheetML file that holds them (ECMA-376, part 1).
 *
 * <p>It writes the XML itself. A large study has some 300,000 formulas, on which POI's object model
 * and evaluator spend over half a minute.
 */
final class Book {
  static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
  private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/";
  private static final String TYPE = "application/vnd.openxmlformats-";
  private static final String SHEET_TYPE = TYPE + "officedocument.spreadsheetml.";
  private static final int PALE_BLUE = 44;
  private static final int LEMON_CHIFFON = 26;

  /** Three times as fast as the default, for a file that is a little larger. */
  private static final int COMPRESSION = 2;

  /** A formula may have 8,192 characters, and a function 255 arguments of at least 3 each. */
  private static final int LONGEST_PART = 600;

  private static final int PARTS_IN_A_ROW = 50;
  private static final String WORKING = "Working";

  private final Map<String, Page> pages = new LinkedHashMap<>();
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private int parts;

  Page newPage(String name) {
    Page page = new Page(this, name);
    pages.put(name, page);
    return page;
  }

  /** The formula itself if it is short, or else a cell that holds it. */
  String part(String formula) {
    if (formula.length() <= LONGEST_PART) {
      return formula;
    }
    Page working = pages.containsKey(WORKING) ? page(WORKING) : newPage(WORKING);
    return (parts++ % PARTS_IN_A_ROW == 0 ? working.row("Parts of long formulas") : working)
        .formula(formula);
  }

  /**
   * SUM, MIN, MAX or AND of any number of terms, in steps where one formula could not hold them.
   */
  String fold(String function, List<String> terms) {
    List<String> steps = new ArrayList<>();
    int from = 0;
    int length = 0;
    for (int i = 0; i < terms.size(); i++) {
      if (length > LONGEST_PART) {
        steps.add(part(Formula.call(function, terms.subList(from, i))));
        from = i;
        length = 0;
      }
      length += terms.get(i).length() + 1;
    }
    String last = Formula.call(function, terms.subList(from, terms.size()));
    if (steps.isEmpty()) {
      return last;
    }
    steps.add(part(last));
    return fold(function, steps);
  }

  Page page(String name) {
    return Objects.requireNonNull(pages.get(name), name);
  }

  /** The text's number among the shared strings. */
  int share(String text) {
    return texts.computeIfAbsent(text, added -> texts.size());
  }

  byte[] write() {
    Xml types = Xml.of("Types", "xmlns", PACKAGE + "content-types");
    types.add(
        Xml.of("Default", "Extension", "rels", "ContentType", TYPE + "package.relationships+xml"));
    types.add(Xml.of("Default", "Extension", "xml", "ContentType", "application/xml"));
    types.add(type("docProps/core.xml", TYPE + "package.core-properties+xml"));
    types.add(type("xl/workbook.xml", SHEET_TYPE + "sheet.main+xml"));
    Xml links = relationships();
    for (String part : List.of("sharedStrings", "styles")) {
      types.add(type("xl/" + part + ".xml", SHEET_TYPE + part + "+xml"));
      links.add(link(part, OFFICE + "relationships/" + part, part + ".xml"));
    }
    Xml sheets = Xml.of("sheets");
    List<String> names = List.copyOf(pages.keySet());
    for (int i = 1; i <= names.size(); i++) {
      types.add(type("xl/" + sheetPart(i), SHEET_TYPE + "worksheet+xml"));
      links.add(link("sheet" + i, OFFICE + "relationships/worksheet", sheetPart(i)));
      sheets.add(Xml.of("sheet", "name", names.get(i - 1), "sheetId", i, "r:id", "sheet" + i));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(COMPRESSION);
      put(zip, "[Content_Types].xml", types);
      put(
          zip,
          "_rels/.rels",
          relationships()
              .add(
                  link("workbook", OFFICE + "relationships/officeDocument", "xl/workbook.xml"),
                  link(
                      "core",
                      PACKAGE + "relationships/metadata/core-properties",
                      "docProps/core.xml")));
      put(zip, "docProps/core.xml", properties());
      put(
          zip,
          "xl/workbook.xml",
          Xml.of("workbook", "xmlns", MAIN, "xmlns:r", OFFICE + "relationships")
              .add(
                  Xml.of("bookViews").add(Xml.of("workbookView", "activeTab", 0)),
                  sheets,
                  Xml.of("calcPr", "fullCalcOnLoad", true)));
      put(zip, "xl/_rels/workbook.xml.rels", links);
      put(zip, "xl/styles.xml", styles());
      put(zip, "xl/sharedStrings.xml", sharedStrings());
      for (int i = 1; i <= names.size(); i++) {
        zip.putNextEntry(new ZipEntry("xl/" + sheetPart(i)));
        page(names.get(i - 1)).write(zip, i == 1);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String sheetPart(int number) {
    return "worksheets/sheet" + number + ".xml";
  }

  private static void put(ZipOutputStream zip, String name, Xml part) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(part.document());
  }

  private static Xml type(String part, String type) {
    return Xml.of("Override", "PartName", "/" + part, "ContentType", type);
  }

  private static Xml relationships() {
    return Xml.of("Relationships", "xmlns", PACKAGE + "relationships");
  }

  private static Xml link(String id, String type, String target) {
    return Xml.of("Relationship", "Id", id, "Type", type, "Target", target);
  }

  private static Xml properties() {
    return Xml.of(
            "cp:coreProperties",
            "xmlns:cp",
            PACKAGE + "metadata/core-properties",
            "xmlns:dc",
            "http://purl.org/dc/elements/1.1/",
            "xmlns:dcterms",
            "http://purl.org/dc/terms/",
            "xmlns:xsi",
            "http://www.w3.org/2001/XMLSchema-instance")
        .add(
            Xml.of("dcterms:created", "xsi:type", "dcterms:W3CDTF")
                .text(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString()),
            Xml.of("dc:creator").text("DivCase"));
  }

  private Xml sharedStrings() {
    // Excel reads _x0041_ in a cell as a character's code.
    Pattern code = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    Xml table = Xml.of("sst", "xmlns", MAIN);
    for (String text : texts.keySet()) {
      table.add(
          Xml.of("si")
              .add(
                  Xml.of("t", "xml:space", "preserve")
                      .text(code.matcher(text).replaceAll("_x005F_"))));
    }
    return table;
  }

  /** The default format, then one for each {@link Page.Style} in order. */
  private static Xml styles() {
    Xml formats = Xml.of("cellXfs", "count", Page.Style.values().length + 1);
    formats.add(Xml.of("xf", "numFmtId", 0, "fontId", 0, "fillId", 0, "borderId", 0, "xfId", 0));
    for (Page.Style style : Page.Style.values()) {
      int font = style == Page.Style.HEADER || style == Page.Style.TITLE ? 1 : 0;
      int fill = style == Page.Style.HEADER ? 2 : style == Page.Style.INPUT ? 3 : 0;
      // The prefix keeps a name such as =1+1 text even after someone edits its cell.
      boolean text = style != Page.Style.INPUT && style != Page.Style.FIGURE;
      formats.add(
          Xml.of(
                  "xf",
                  "numFmtId",
                  0,
                  "fontId",
                  font,
                  "fillId",
                  fill,
                  "borderId",
                  0,
                  "xfId",
                  0,
                  "applyFont",
                  true,
                  "applyFill",
                  true,
                  "applyAlignment",
                  true,
                  "quotePrefix",
                  text)
              .add(Xml.of("alignment", "horizontal", "left")));
    }
    Xml size = Xml.of("sz", "val", 11);
    Xml face = Xml.of("name", "val", "Calibri");
    return Xml.of("styleSheet", "xmlns", MAIN)
        .add(
            Xml.of("fonts", "count", 2)
                .add(Xml.of("font").add(size, face), Xml.of("font").add(Xml.of("b"), size, face)),
            Xml.of("fills", "count", 4)
                .add(
                    Xml.of("fill").add(Xml.of("patternFill", "patternType", "none")),
                    Xml.of("fill").add(Xml.of("patternFill", "patternType", "gray125")),
                    fill(PALE_BLUE),
                    fill(LEMON_CHIFFON)),
            Xml.of("borders", "count", 1)
                .add(
                    Xml.of("border")
                        .add(
                            Stream.of("left", "right", "top", "bottom", "diagonal")
                                .map(Xml::of)
                                .toList())),
            Xml.of("cellStyleXfs", "count", 1)
                .add(Xml.of("xf", "numFmtId", 0, "fontId", 0, "fillId", 0, "borderId", 0)),
            formats);
  }

  private static Xml fill(int colour) {
    return Xml.of("fill")
        .add(
            Xml.of("patternFill", "patternType", "solid")
                .add(Xml.of("fgColor", "indexed", colour)));
  }
}
