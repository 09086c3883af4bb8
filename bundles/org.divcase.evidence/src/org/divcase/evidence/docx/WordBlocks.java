package org.divcase.evidence.docx;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.ColumnWidths;
import org.divcase.evidence.xml.Xml;

/** Writes blocks as WordprocessingML for one place in a document. Lengths are in twips. */
final class WordBlocks {
  /** What the name of a bookmark starts with, if the report's cross-references lead to it. */
  static final String ANCHOR = Region.BOOKMARK + "x";

  private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";
  private static final Pattern EXPONENT_SIGN = Pattern.compile("(?<=\\de)-(?=\\d)");
  private static final int MOST_ROWS_KEPT_TOGETHER = 10;
  private static final int EMU_PER_TWIP = 635;
  private static final int TWIPS_PER_PIXEL = 15;
  private static final int TALLEST_FIGURE = 12_000;
  private static final int CELL_HALF_POINTS = 17;

  private final WordStyles styles;
  private final Function<Block.Figure, String> images;
  private final IntSupplier ids;
  private final int width;
  private final int levelShift;

  /**
   * @param images stores a picture and gives its relationship's id
   * @param ids gives numbers that nothing else in the document has
   * @param levelShift added to each heading's level, to fit below the document's own
   */
  WordBlocks(
      WordStyles styles,
      Function<Block.Figure, String> images,
      IntSupplier ids,
      int width,
      int levelShift) {
    this.styles = styles;
    this.images = images;
    this.ids = ids;
    this.width = width;
    this.levelShift = levelShift;
  }

  /** Paragraphs and tables, of which the last is a paragraph. */
  List<Xml> write(List<Block> blocks) {
    List<Xml> written = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      written.addAll(write(blocks.get(i), blocks.get(Math.min(i + 1, blocks.size() - 1))));
    }
    return written;
  }

  private List<Xml> write(Block block, Block next) {
    if (block instanceof Block.Heading heading) {
      return List.of(heading(heading));
    } else if (block instanceof Block.Contents contents) {
      return contents.entries().stream().map(this::entry).toList();
    } else if (block instanceof Block.Paragraph paragraph) {
      Xml made = paragraph.introduces(next) ? paragraph(Xml.of("w:keepNext")) : paragraph();
      if (!paragraph.label().isEmpty()) {
        made.add(prose(paragraph.label() + ": ", Xml.of("w:b")));
      }
      return List.of(made.add(paragraph.spans().stream().map(WordBlocks::span).toList()));
    } else if (block instanceof Block.Callout callout) {
      Xml border =
          Xml.of("w:pBdr")
              .add(
                  Xml.of(
                      "w:left",
                      "w:val",
                      "single",
                      "w:sz",
                      36,
                      "w:space",
                      6,
                      "w:color",
                      Palette.hex(callout.colour())));
      Xml lineBreak = Xml.of("w:r").add(Xml.of("w:br"));
      return List.of(
          paragraph(
                  Xml.of("w:keepLines"),
                  border,
                  shading(callout.shade()),
                  Xml.of("w:spacing", "w:before", 140, "w:after", 140),
                  Xml.of("w:ind", "w:left", 200))
              .add(prose(callout.headline(), Xml.of("w:b")), lineBreak, prose(callout.text())));
    } else if (block instanceof Block.Table table) {

      return table.caption().isEmpty()
          ? List.of(table(table), gap(120))
          : List.of(
              caption("Table", table.caption(), table.anchor(), Xml.of("w:keepNext")),
              table(table),
              gap(120));
    }
    Block.Figure figure = (Block.Figure) block;
    return List.of(
        paragraph(Xml.of("w:keepNext"), Xml.of("w:jc", "w:val", "center"))
            .add(Xml.of("w:r").add(drawing(figure))),
        caption("Figure", figure.caption(), figure.anchor()));
  }

  private Xml heading(Block.Heading heading) {
    if (heading.level() == 0) {
      return paragraph(style(styles.title())).add(prose(heading.text()));
    }
    List<Xml> properties = new ArrayList<>();
    properties.add(style(styles.heading(Math.max(1, Math.min(9, heading.level() + levelShift)))));
    if (heading.newPage()) {
      properties.add(Xml.of("w:pageBreakBefore"));
    }
    if (!heading.anchor().isEmpty()) {
      // List 0 is none, whatever the template's style says.
      String list =
          heading.number().isEmpty()
              ? "0"
              : styles.numbering(!Character.isDigit(heading.number().charAt(0)));
      properties.add(
          Xml.of("w:numPr")
              .add(
                  Xml.of("w:ilvl", "w:val", heading.level() - 1),
                  Xml.of("w:numId", "w:val", list)));
    }
    return paragraph(properties.toArray(Xml[]::new))
        .add(anchored(heading.anchor(), prose(heading.text())));
  }

  /**
   * A line of the contents. LibreOffice keeps its page number up to date only outside a TOC field.
   */
  private Xml entry(Block.Heading heading) {
    String target = ANCHOR + heading.anchor();
    return paragraph(
            style(styles.contents(heading.level())),
            Xml.of("w:tabs")
                .add(Xml.of("w:tab", "w:val", "right", "w:leader", "dot", "w:pos", width)))
        .add(
            Xml.of("w:hyperlink", "w:anchor", target).add(run(heading.numbered())),
            Xml.of("w:r").add(Xml.of("w:tab")),
            field("PAGEREF " + target + " \\h", "–"));
  }

  private static Xml span(Block.Span span) {
    if (span.anchor().isEmpty()) {
      return prose(span.text());
    }
    // A caption's bookmark holds its number; a heading's number is its paragraph's.
    String number = span.text().matches("(Table|Figure) .*") ? "" : " \\r";
    return field("REF " + ANCHOR + span.anchor() + number + " \\h", span.text());
  }

  private List<Xml> anchored(String anchor, Xml... content) {
    List<Xml> all = new ArrayList<>(List.of(content));
    if (!anchor.isEmpty()) {
      int id = ids.getAsInt();
      all.add(0, Xml.of("w:bookmarkStart", "w:id", id, "w:name", ANCHOR + anchor));
      all.add(Xml.of("w:bookmarkEnd", "w:id", id));
    }
    return all;
  }

  /** An empty paragraph of this height. */
  static Xml gap(int height, Xml... properties) {
    Xml spacing =
        Xml.of("w:spacing", "w:before", 0, "w:after", 0, "w:line", height, "w:lineRule", "exact");
    return paragraph(Stream.concat(Stream.of(properties), Stream.of(spacing)).toArray(Xml[]::new));
  }

  static Xml style(String id) {
    return Xml.of("w:pStyle", "w:val", id);
  }

  static Xml paragraph(Xml... properties) {
    return Xml.of("w:p").add(Xml.of("w:pPr").add(properties));
  }

  static Xml run(String text, Xml... properties) {
    return run(text, List::of, properties);
  }

  /**
   * A run that may wrap. Word would break 1.272e-4 after its minus sign, as if it were a hyphen.
   */
  private static Xml prose(String text, Xml... properties) {
    return run(text, line -> List.of(EXPONENT_SIGN.split(line, -1)), properties);
  }

  private static Xml run(String text, Function<String, List<String>> atHyphens, Xml... properties) {
    Xml run = Xml.of("w:r").add(Xml.of("w:rPr").add(properties));
    String[] lines = text.split("\\R", -1);
    for (int i = 0; i < lines.length; i++) {
      List<Xml> before = i == 0 ? List.of() : List.of(Xml.of("w:br"));
      for (String piece : atHyphens.apply(lines[i].replace('\t', ' '))) {
        run.add(before).add(Xml.of("w:t", "xml:space", "preserve").text(piece));
        before = List.of(Xml.of("w:noBreakHyphen"));
      }
    }
    return run;
  }

  /** A field, with the result that it shows until it is updated. */
  static Xml field(String instruction, String result, Xml... properties) {
    return Xml.of("w:fldSimple", "w:instr", " " + instruction + " ").add(run(result, properties));
  }

  private Xml caption(String kind, String text, String anchor, Xml... more) {
    Xml[] properties =
        Stream.concat(Stream.of(style(styles.caption())), Stream.of(more)).toArray(Xml[]::new);
    return paragraph(properties)
        .add(anchored(anchor, run(kind + " "), field("SEQ " + kind + " \\* ARABIC", "1")))
        .add(prose(". " + text));
  }

  private static Xml shading(Color colour) {
    return Xml.of("w:shd", "w:val", "clear", "w:color", "auto", "w:fill", Palette.hex(colour));
  }

  private Xml table(Block.Table table) {
    double room = width / 20.0 * Fonts.PLAIN.getSize2D() / (CELL_HALF_POINTS / 2.0);
    double scale = ColumnWidths.scale(table, room);
    Xml size = Xml.of("w:sz", "w:val", (int) (CELL_HALF_POINTS * scale));
    int[] widths =
        DoubleStream.of(ColumnWidths.shares(table, room / scale))
            .mapToInt(share -> (int) (share * width))
            .toArray();
    Xml borders = Xml.of("w:tblBorders");
    Stream.of("top", "left", "bottom", "right", "insideH", "insideV")
        .forEach(
            side ->
                borders.add(
                    Xml.of(
                        "w:" + side,
                        "w:val",
                        "single",
                        "w:sz",
                        4,
                        "w:space",
                        0,
                        "w:color",
                        "C5CCD4")));
    Xml margins = Xml.of("w:tblCellMar");
    Stream.of("left", "right")
        .forEach(side -> margins.add(Xml.of("w:" + side, "w:w", 70, "w:type", "dxa")));
    Xml made =
        Xml.of("w:tbl")
            .add(
                Xml.of("w:tblPr")
                    .add(
                        Xml.of("w:tblW", "w:w", width, "w:type", "dxa"),
                        borders,
                        Xml.of("w:tblLayout", "w:type", "fixed"),
                        margins),
                Xml.of("w:tblGrid")
                    .add(
                        IntStream.of(widths)
                            .mapToObj(each -> Xml.of("w:gridCol", "w:w", each))
                            .toList()),
                row(table.columns(), widths, size, true, true));
    int rows = table.rows().size();
    for (int i = 0; i < rows; i++) {
      made.add(
          row(
              table.rows().get(i),
              widths,
              size,
              false,
              rows <= MOST_ROWS_KEPT_TOGETHER && i < rows - 1));
    }
    return made;
  }

  private static Xml row(
      List<String> cells, int[] widths, Xml size, boolean header, boolean keepNext) {
    Function<Xml, List<Xml>> forHeader = element -> header ? List.of(element) : List.of();
    Xml row =
        Xml.of("w:tr")
            .add(
                Xml.of("w:trPr")
                    .add(Xml.of("w:cantSplit"))
                    .add(forHeader.apply(Xml.of("w:tblHeader"))));

    for (int i = 0; i < widths.length; i++) {
      Xml properties =
          Xml.of("w:pPr")
              .add(keepNext ? List.of(Xml.of("w:keepNext")) : List.of())
              .add(Xml.of("w:spacing", "w:before", 30, "w:after", 30));
      row.add(
          Xml.of("w:tc")
              .add(
                  Xml.of("w:tcPr")
                      .add(Xml.of("w:tcW", "w:w", widths[i], "w:type", "dxa"))
                      .add(
                          forHeader.apply(shading(Palette.LIGHT.tint(Palette.LIGHT.blue(), 0.12)))),
                  Xml.of("w:p")
                      .add(
                          properties,
                          header
                              ? run(cells.get(i), Xml.of("w:b"), size)
                              // A column is as wide as a figure that stands alone, which stays easy
                              // to copy.
                              : cells.get(i).contains(" ")
                                  ? prose(cells.get(i), size)
                                  : run(cells.get(i), size))));
    }
    return row;
  }

  private Xml drawing(Block.Figure figure) {
    Picture picture = figure.onPaper();
    double scale =
        Math.min(
                TWIPS_PER_PIXEL,
                Math.min(
                    (double) width / picture.width(), (double) TALLEST_FIGURE / picture.height()))
            * EMU_PER_TWIP;
    Object[] size = {
      "cx", (long) (picture.width() * scale), "cy", (long) (picture.height() * scale)
    };
    int id = ids.getAsInt();
    Xml image =
        Xml.of("pic:pic", "xmlns:pic", DRAWING + "picture")
            .add(
                Xml.of("pic:nvPicPr")
                    .add(Xml.of("pic:cNvPr", "id", id, "name", "Figure"), Xml.of("pic:cNvPicPr")),
                Xml.of("pic:blipFill")
                    .add(
                        Xml.of("a:blip", "r:embed", images.apply(figure)),
                        Xml.of("a:stretch").add(Xml.of("a:fillRect"))),
                Xml.of("pic:spPr")
                    .add(
                        Xml.of("a:xfrm")
                            .add(Xml.of("a:off", "x", 0, "y", 0), Xml.of("a:ext", size)),
                        Xml.of("a:prstGeom", "prst", "rect").add(Xml.of("a:avLst"))));
    return Xml.of("w:drawing")
        .add(
            Xml.of(
                    "wp:inline",
                    "xmlns:wp",
                    DRAWING + "wordprocessingDrawing",
                    "distT",
                    0,
                    "distB",
                    0,
                    "distL",
                    0,
                    "distR",
                    0)
                .add(
                    Xml.of("wp:extent", size),
                    Xml.of("wp:docPr", "id", id, "name", "Figure " + id, "descr", figure.caption()),
                    Xml.of("a:graphic", "xmlns:a", DRAWING + "main")
                        .add(Xml.of("a:graphicData", "uri", DRAWING + "picture").add(image))));
  }
}
