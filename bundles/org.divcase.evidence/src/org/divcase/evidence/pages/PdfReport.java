package org.divcase.evidence.pages;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.diagram.picture.PictureFiles;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.ColumnWidths;
import org.divcase.evidence.document.Evidence;
import org.divcase.model.Labels;

/** The report as PDF, with bookmarks, page numbers and table headers that repeat. */
public final class PdfReport {
  private static final float BODY = 9;
  private static final float CELL = 8;
  private static final float LEADING = 1.4f;

  /** Stands before each cross-reference while a paragraph is wrapped. */
  private static final String LINK = "\u0001";

  private static final float LEAST_FIGURE = 0.88f;
  private static final float TALLEST_UNSPLIT_TABLE = 220;
  private static final float PAD = 3.5f;
  private static final float LEFT = PdfPages.MARGIN;
  private static final Palette COLOURS = Palette.LIGHT;

  private final PdfPages pages;
  private final PdfLinks links;
  private final List<Entry> entries = new ArrayList<>();
  private int tables;
  private int figures;

  /** A line of the contents, which waits for its page number. */
  private record Entry(Block.Heading heading, PDPage page, float baseline) {}

  private PdfReport(PdfPages pages, PdfLinks links) {
    this.pages = pages;
    this.links = links;
  }

  public static byte[] write(Evidence evidence, Consumer<String> warnings) {
    String title = evidence.title();
    List<Block> blocks = evidence.report();
    try (PDDocument document = new PDDocument()) {
      try (PdfPages pages = new PdfPages(document)) {
        PdfReport report = new PdfReport(pages, new PdfLinks(document));
        for (int i = 0; i < blocks.size(); i++) {
          report.add(blocks.get(i), blocks.subList(i + 1, blocks.size()));
        }
        report.numberContents();
        pages.footers(((Block.Paragraph) evidence.footer().content().get().get(0)).text());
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
      heading(heading, following);
    } else if (block instanceof Block.Contents contents) {
      for (Block.Heading entry : contents.entries()) {
        entry(entry);
      }
    } else if (block instanceof Block.Paragraph paragraph) {
      paragraph(
          paragraph,
          following.stream()
              .limit(1)
              .filter(paragraph::introduces)
              .map(PdfReport::start)
              .findFirst()
              .orElse(0f));
      pages.down(1.5f);
    } else if (block instanceof Block.Callout callout) {
      callout(callout);
    } else if (block instanceof Block.Table table) {
      table(table);
    } else if (block instanceof Block.Figure figure) {
      figure(figure);
    }
    pages.down(3);
  }

  private void heading(Block.Heading heading, List<Block> following) throws IOException {
    if (heading.level() == 0) {
      lines(heading.text(), true, 19, COLOURS.blue());
      pages.down(10);
      return;
    }
    pages.down(heading.level() == 1 ? 14 : 8);
    long below = following.stream().takeWhile(Block.Heading.class::isInstance).count();
    // A heading stays with the start of its text, and with a figure that a short text introduces.
    float content =
        following.stream()
            .skip(below)
            .limit(2)
            .filter(next -> next instanceof Block.Figure || next instanceof Block.Table)
            .map(next -> 20 + start(next))
            .findFirst()
            .orElse(20f);
    pages.need(heading.newPage() ? Float.MAX_VALUE : 60 + 30 * below + content);
    links.mark(heading.anchor(), pages.page(), pages.y());
    if (heading.level() < 3) {
      links.bookmark(heading);
    }
    lines(heading.numbered(), true, 15.5f - 2 * heading.level(), COLOURS.blue());
  }

  private void entry(Block.Heading heading) throws IOException {
    boolean top = heading.level() == 1;
    float left = LEFT + (top ? 0 : 14);
    float end = left;
    pages.down(top ? 3 : 0);
    for (String line : wrap(heading.numbered(), top, BODY, PdfPages.WIDTH - 50)) {
      pages.need(BODY * LEADING);
      pages.text(line, top, BODY, left, pages.y() - BODY, COLOURS.text());
      pages.down(BODY * LEADING);
      links.link(
          heading.anchor(),
          pages.page(),
          new PDRectangle(LEFT, pages.y(), PdfPages.WIDTH, BODY * LEADING));
      end = left + (float) PdfPages.width(line, top, BODY) + 4;
    }
    float baseline = pages.y() + BODY * (LEADING - 1);
    pages.fill(
        end, baseline, LEFT + PdfPages.WIDTH - 22 - end, 0.3f, COLOURS.tint(COLOURS.muted(), 0.4));
    entries.add(new Entry(heading, pages.page(), baseline));
  }

  private void numberContents() throws IOException {
    for (Entry entry : entries) {
      String number = Integer.toString(links.pageOf(entry.heading().anchor()));
      pages.revisit(entry.page());
      pages.text(
          number,
          false,
          BODY,
          LEFT + PdfPages.WIDTH - (float) PdfPages.width(number, false, BODY),
          entry.baseline(),
          COLOURS.text());
    }
  }

  /** A figure shrinks a little, sooner than leave most of a page empty. */
  private void figure(Block.Figure figure) throws IOException {
    Picture picture = figure.onPaper();
    String caption = "Figure " + ++figures + ". " + figure.caption();
    float below = 4 + CELL * LEADING * wrap(caption, true, CELL, PdfPages.WIDTH).size();
    pages.need(LEAST_FIGURE * height(figure) + below);
    float height =
        Math.min(height(figure), Math.max(LEAST_FIGURE * height(figure), pages.room() - below));
    float width = height * picture.width() / picture.height();
    links.mark(figure.anchor(), pages.page(), pages.y());
    pages.image(PictureFiles.png(picture), LEFT + (PdfPages.WIDTH - width) / 2, width, height);
    pages.down(height + 2);
    lines(caption, true, CELL, COLOURS.text());
    pages.down(5);
  }

  /** The room that a table or figure needs before it may start on a page. */
  private static float start(Block block) {
    if (block instanceof Block.Figure figure) {
      return LEAST_FIGURE * height(figure) + 30;
    }
    Block.Table table = (Block.Table) block;
    Columns columns = new Columns(table);
    float whole =
        30
            + (float)
                Stream.concat(Stream.of(table.columns()), table.rows().stream())
                    .limit(20)
                    .mapToDouble(texts -> rowHeight(depth(cells(texts, columns, false))))
                    .sum();
    return whole <= TALLEST_UNSPLIT_TABLE ? whole : 110;
  }

  private static float height(Block.Figure figure) {
    Picture picture = figure.onPaper();
    return Math.min(
        figure.sideways() ? 700 : 610,
        picture.height() * Math.min(0.7f, PdfPages.WIDTH / picture.width()));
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

  /** The label runs into the text, and each cross-reference is a link. */
  private void paragraph(Block.Paragraph paragraph, float keptWith) throws IOException {
    String label = paragraph.label().isEmpty() ? "" : paragraph.label() + ":";
    double width = PdfPages.width(label, true, BODY);
    if (width > PdfPages.WIDTH * 0.7) {
      lines(label, true, BODY, COLOURS.text());
      label = "";
    }
    int spaces =
        label.isEmpty() ? 0 : (int) Math.ceil(width / PdfPages.width("\u00A0", false, BODY) + 0.95);
    Deque<Block.Span> references = new ArrayDeque<>();
    StringBuilder text = new StringBuilder("\u00A0".repeat(spaces));
    for (Block.Span span : paragraph.spans()) {
      if (span.anchor().isEmpty()) {
        text.append(span.text().replace(LINK, " "));
      } else {
        references.add(span);
        text.append(LINK).append(span.text().replace(' ', '\u00A0'));
      }
    }
    List<String> lines =
        Fonts.wrap(
            text.toString(),
            PdfPages.WIDTH,
            line -> PdfPages.width(line.replace(LINK, ""), false, BODY));
    pages.need(
        keptWith > 0
            ? lines.size() * BODY * LEADING + 8 + keptWith
            : Math.min(3, lines.size()) * BODY * LEADING);
    for (String line : lines) {
      pages.need(BODY * LEADING);
      float baseline = pages.y() - BODY;
      pages.text(label, true, BODY, LEFT, baseline, COLOURS.text());
      String[] pieces = line.split(LINK, -1);
      float x = LEFT;
      for (int i = 0; i < pieces.length; i++) {
        String rest = pieces[i];
        if (i > 0) {
          Block.Span reference = references.remove();
          String name = rest.substring(0, Math.min(rest.length(), reference.text().length()));
          float wide = (float) PdfPages.width(name, false, BODY);
          pages.text(name, false, BODY, x, baseline, COLOURS.blue());
          links.link(
              reference.anchor(), pages.page(), new PDRectangle(x, baseline - 2, wide, BODY + 2));
          x += wide;
          rest = rest.substring(name.length());
        }
        String words = rest.replaceFirst("^\u00A0+", "");
        float end = x + (float) PdfPages.width(rest, false, BODY);
        pages.text(
            words,
            false,
            BODY,
            end - (float) PdfPages.width(words, false, BODY),
            baseline,
            COLOURS.text());
        x = end;
      }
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
    Columns columns = new Columns(table);
    List<List<String>> header = cells(table.columns(), columns, true);
    pages.down(3);
    pages.need(start(table));
    links.mark(table.anchor(), pages.page(), pages.y());
    if (!table.caption().isEmpty()) {
      lines("Table " + ++tables + ". " + table.caption(), true, CELL, COLOURS.text());
    }
    pages.down(2);
    row(header, 0, depth(header), columns, true);
    for (List<String> texts : table.rows()) {
      List<List<String>> cells = cells(texts, columns, false);
      // A row moves to the next page whole, and is split only where it is taller than that.
      for (int from = 0; from < depth(cells); ) {
        if (rowHeight(depth(cells) - from) > pages.room()) {
          pages.need(Float.MAX_VALUE);
          row(header, 0, depth(header), columns, true);
        }
        int to =
            Math.min(
                depth(cells),
                from + Math.max(1, (int) ((pages.room() - 2 * PAD) / (CELL * LEADING))));
        row(cells, from, to, columns, false);
        from = to;
      }
    }
    pages.down(6);
  }

  /** Each column's share of the page, and by how much the type and padding shrink. */
  private static final class Columns {
    private final double[] shares;
    private final float scale;

    Columns(Block.Table table) {
      double room = PdfPages.WIDTH * Fonts.PLAIN.getSize2D() / CELL;
      scale = (float) ColumnWidths.scale(table, room);
      shares = ColumnWidths.shares(table, room / scale);
    }
  }

  private static List<List<String>> cells(List<String> texts, Columns columns, boolean bold) {
    return IntStream.range(0, columns.shares.length)
        .mapToObj(
            i ->
                wrap(
                    texts.get(i),
                    bold,
                    CELL * columns.scale,
                    columns.shares[i] * PdfPages.WIDTH - 2 * PAD * columns.scale))
        .toList();
  }

  private static int depth(List<List<String>> cells) {
    return cells.stream().mapToInt(List::size).max().orElse(1);
  }

  private static float rowHeight(int lines) {
    return lines * CELL * LEADING + 2 * PAD;
  }

  private void row(List<List<String>> cells, int from, int to, Columns columns, boolean header)
      throws IOException {
    float height = rowHeight(to - from) - 2;
    if (header) {
      pages.fill(LEFT, pages.y(), PdfPages.WIDTH, height, COLOURS.tint(COLOURS.blue(), 0.12));
    }
    float x = LEFT;
    for (int i = 0; i < columns.shares.length; i++) {
      for (int line = from; line < Math.min(to, cells.get(i).size()); line++) {
        pages.text(
            cells.get(i).get(line),
            header,
            CELL * columns.scale,
            x + PAD * columns.scale,
            pages.y() - PAD - CELL + 0.5f - (line - from) * CELL * LEADING,
            COLOURS.text());
      }
      x += (float) (columns.shares[i] * PdfPages.WIDTH);
    }
    pages.down(height);
    pages.fill(LEFT, pages.y(), PdfPages.WIDTH, 0.5f, COLOURS.tint(COLOURS.muted(), 0.4));
  }
}
