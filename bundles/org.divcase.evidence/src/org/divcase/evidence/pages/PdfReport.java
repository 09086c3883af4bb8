package org.divcase.evidence.pages;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.diagram.picture.PictureFiles;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.ColumnWidths;
import org.divcase.model.Labels;

/** The report as PDF, with bookmarks, page numbers and table headers that repeat. */
public final class PdfReport {
  private static final float BODY = 9;
  private static final float CELL = 8;
  private static final float LEADING = 1.4f;
  private static final float HANGING = 58;
  private static final float PAD = 3.5f;
  private static final float LEFT = PdfPages.MARGIN;
  private static final Palette COLOURS = Palette.LIGHT;

  private final PdfPages pages;
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();
  private int tables;
  private int figures;

  private PdfReport(PdfPages pages) {
    this.pages = pages;
  }

  public static byte[] write(String title, List<Block> blocks, Consumer<String> warnings) {
    try (PDDocument document = new PDDocument()) {
      try (PdfPages pages = new PdfPages(document, title)) {
        PdfReport report = new PdfReport(pages);
        report.lines(title, true, 17, COLOURS.blue());
        for (int i = 0; i < blocks.size(); i++) {
          report.add(blocks.get(i), blocks.subList(i + 1, blocks.size()));
        }
        document.getDocumentCatalog().setDocumentOutline(report.bookmarks);
        if (!pages.undrawable().isEmpty()) {
          warnings.accept(
              "no installed font has "
                  + Labels.excerpt(String.join("", pages.undrawable()))
                  + ", so the PDF shows boxes there; install one, or export DOCX or HTML");
        }
      }
      document.getDocumentInformation().setTitle(title);
      document.getDocumentCatalog().setLanguage("en");
      document.setDocumentId((long) title.hashCode());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(Block block, List<Block> following) throws IOException {
    if (block instanceof Block.Heading heading) {
      Optional<Block> content =
          following.stream().filter(next -> !(next instanceof Block.Heading)).findFirst();
      pages.down(heading.level() == 1 ? 14 : 8);
      pages.need(
          70
              + 30 * following.stream().takeWhile(Block.Heading.class::isInstance).count()
              + content
                  .filter(Block.Figure.class::isInstance)
                  .map(figure -> 20 + height((Block.Figure) figure))
                  .orElse(45f));
      if (heading.level() == 1) {
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(heading.text());
        bookmark.setDestination(pages.page());
        bookmarks.addLast(bookmark);
      }
      lines(heading.text(), true, 15.5f - 2 * heading.level(), COLOURS.blue());
    } else if (block instanceof Block.Paragraph paragraph) {
      paragraph(paragraph);
    } else if (block instanceof Block.Callout callout) {
      callout(callout);
    } else if (block instanceof Block.Table table) {
      table(table);
    } else if (block instanceof Block.Figure figure) {
      float height = height(figure);
      float width = height * figure.picture().width() / figure.picture().height();
      pages.need(height + 30);
      pages.image(
          PictureFiles.forPrint(figure.picture()),
          LEFT + (PdfPages.WIDTH - width) / 2,
          width,
          height);
      pages.down(height);
      lines("Figure " + ++figures + ". " + figure.caption(), true, CELL, COLOURS.text());
      pages.down(5);
    }
    pages.down(3);
  }

  private static float height(Block.Figure figure) {
    Picture picture = figure.picture();
    return Math.min(590, picture.height() * Math.min(0.75f, PdfPages.WIDTH / picture.width()));
  }

  private static List<String> wrap(String text, boolean bold, float size, double room) {
    return Fonts.wrap(text, room, line -> PdfPages.width(line, bold, size));
  }

  private void lines(String text, boolean bold, float size, Color colour) throws IOException {
    for (String line : wrap(text, bold, size, PdfPages.WIDTH)) {
      pages.need(size * LEADING);
      pages.text(line, bold, size, LEFT, pages.y() - size, colour);
      pages.down(size * LEADING);
    }
  }

  /** A short label hangs in the margin of its text; a long one runs into it. */
  private void paragraph(Block.Paragraph paragraph) throws IOException {
    String label = paragraph.label().isEmpty() ? "" : paragraph.label() + ":";
    double width = PdfPages.width(label, true, BODY);
    float indent = label.isEmpty() || width > HANGING || label.contains(" ") ? 0 : HANGING;
    int spaces =
        indent > 0
            ? 0
            : (int)
                Math.ceil(
                    width / PdfPages.width("\u00A0", false, BODY) + (label.isEmpty() ? 0 : 0.6));
    for (String line :
        wrap("\u00A0".repeat(spaces) + paragraph.text(), false, BODY, PdfPages.WIDTH - indent)) {
      pages.need(BODY * LEADING);
      pages.text(label, true, BODY, LEFT, pages.y() - BODY, COLOURS.text());
      pages.text(line, false, BODY, LEFT + indent, pages.y() - BODY, COLOURS.text());
      pages.down(BODY * LEADING);
      label = "";
    }
  }

  private void callout(Block.Callout callout) throws IOException {
    List<String> headline = wrap(callout.headline(), true, BODY, PdfPages.WIDTH - 24);
    List<String> all =
        Stream.concat(
                headline.stream(), wrap(callout.text(), false, BODY, PdfPages.WIDTH - 24).stream())
            .toList();
    float height = all.size() * BODY * LEADING + 12;
    pages.need(height);
    pages.fill(LEFT, pages.y(), PdfPages.WIDTH, height, callout.shade());
    pages.fill(LEFT, pages.y(), 4, height, callout.colour());
    for (int i = 0; i < all.size(); i++) {
      pages.text(
          all.get(i),
          i < headline.size(),
          BODY,
          LEFT + 12,
          pages.y() - 6 - BODY - i * BODY * LEADING,
          COLOURS.text());
    }
    pages.down(height + 4);
  }

  private void table(Block.Table table) throws IOException {
    double[] shares = ColumnWidths.shares(table, PdfPages.WIDTH * Fonts.PLAIN.getSize2D() / CELL);
    pages.down(5);
    pages.need(80);
    lines("Table " + ++tables + ". " + table.caption(), true, CELL, COLOURS.text());
    pages.down(2);
    List<List<String>> header = cells(table.columns(), shares, true);
    row(header, 0, depth(header), shares, true);
    for (List<String> texts : table.rows()) {
      List<List<String>> cells = cells(texts, shares, false);
      // A row moves to the next page whole, and is split only where it is taller than that.
      for (int from = 0; from < depth(cells); ) {
        if (rowHeight(depth(cells) - from) > pages.room()) {
          pages.need(Float.MAX_VALUE);
          row(header, 0, depth(header), shares, true);
        }
        int to =
            Math.min(
                depth(cells),
                from + Math.max(1, (int) ((pages.room() - 2 * PAD) / (CELL * LEADING))));
        row(cells, from, to, shares, false);
        from = to;
      }
    }
    pages.down(6);
  }

  private static List<List<String>> cells(List<String> texts, double[] shares, boolean bold) {
    return IntStream.range(0, shares.length)
        .mapToObj(i -> wrap(texts.get(i), bold, CELL, shares[i] * PdfPages.WIDTH - 2 * PAD))
        .toList();
  }

  private static int depth(List<List<String>> cells) {
    return cells.stream().mapToInt(List::size).max().orElse(1);
  }

  private static float rowHeight(int lines) {
    return lines * CELL * LEADING + 2 * PAD;
  }

  private void row(List<List<String>> cells, int from, int to, double[] shares, boolean header)
      throws IOException {
    float height = rowHeight(to - from) - 2;
    if (header) {
      pages.fill(LEFT, pages.y(), PdfPages.WIDTH, height, COLOURS.tint(COLOURS.blue(), 0.12));
    }
    float x = LEFT;
    for (int i = 0; i < shares.length; i++) {
      for (int line = from; line < Math.min(to, cells.get(i).size()); line++) {
        pages.text(
            cells.get(i).get(line),
            header,
            CELL,
            x + PAD,
            pages.y() - PAD - CELL + 0.5f - (line - from) * CELL * LEADING,
            COLOURS.text());
      }
      x += (float) (shares[i] * PdfPages.WIDTH);
    }
    pages.down(height);
    pages.fill(LEFT, pages.y(), PdfPages.WIDTH, 0.5f, COLOURS.tint(COLOURS.muted(), 0.4));
  }
}
