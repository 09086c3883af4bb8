package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Palette;
import org.divcase.evidence.document.Block;
import org.divcase.ui.Widgets;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;

/**
 * Shows a document's blocks as text that can be selected and copied, with its figures in line and
 * its tables wrapped to the width.
 */
final class BlockView {
  private static final int MOST_ROWS = 300;
  private static final Pattern SPACE = Pattern.compile("\\s");
  private static final int GAP = 18;
  private static final int MARGIN = 14;

  /** A column is as wide as the widest of this many of its longest cells. */
  private static final int CELLS_MEASURED = 20;

  /** A link goes with the blocks that hold it. */
  private final Map<Block.Span, Runnable> links = new WeakHashMap<>();

  private final Map<Integer, Double> shades = new HashMap<>();

  /** Whether the user has opened each section that folds, by its place among them. */
  private final Map<Integer, Boolean> opened = new HashMap<>();

  private Findings shown = Findings.saying("");
  private int shownAt;
  private long made;
  private boolean folds;

  private final StyledText text;
  private final Map<Integer, Image> images = new HashMap<>();
  private final StringBuilder content = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final Map<Integer, int[]> tabStops = new HashMap<>();
  private final Font large;
  private int lines;

  BlockView(Composite parent) {
    text = Widgets.ownColours(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    text.setMargins(MARGIN, 6, MARGIN, 10);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(text);
    Widgets.links(text, Runnable.class, Runnable::run);
    text.addListener(
        SWT.Resize,
        event -> {
          if (room() != shownAt) {
            draw();
          }
        });
    text.setLineSpacing(3);
    text.setCaret(null);
    text.setFont(JFaceResources.getDialogFont());
    large =
        FontDescriptor.createFrom(text.getFont())
            .setStyle(SWT.BOLD)
            .increaseHeight(3)
            .createFont(text.getDisplay());
    text.addPaintObjectListener(
        event -> {
          Image image = images.get(event.style.start);
          if (image != null) {
            event.gc.drawImage(image, event.x, event.y + event.ascent - event.style.metrics.ascent);
          }
        });
    text.addListener(
        SWT.Dispose,
        event -> {
          images.values().forEach(Image::dispose);
          large.dispose();
        });
  }

  StyledText control() {
    return text;
  }

  /**
   * From now on the third level of headings folds what is under it, and only the first starts open.
   */
  void foldDetails() {
    folds = true;
  }

  /** Words for a paragraph that do this when they are clicked. */
  Block.Span link(String words, Runnable action) {
    Block.Span span = new Block.Span(words, "link " + made++);
    links.put(span, action);
    return span;
  }

  /** The width that there is for a figure or table. */
  int room() {
    return Math.max(200, text.getSize().x - 2 * MARGIN - 20);
  }

  /** Shows blocks among which there is no figure. */
  void show(List<Block> blocks) {
    show(new Findings(blocks, Map.of()));
  }

  void show(Findings findings) {
    shown = findings;
    draw();
  }

  /** Brings the last lines into view. */
  void scrollToEnd() {
    text.setTopIndex(text.getLineCount() - 1);
  }

  private void draw() {
    int top = text.getTopPixel();
    shownAt = room();
    images.values().forEach(Image::dispose);
    Stream.of(images, tabStops, shades).forEach(Map::clear);
    content.setLength(0);
    styles.clear();
    lines = 0;
    Palette palette = Widgets.palette(text);
    int sections = 0;
    boolean open = true;
    for (Block block : shown.blocks()) {
      if (folds && block instanceof Block.Heading heading && heading.level() == 3) {
        open = fold(heading, sections++, open, palette);
      } else if (open || block instanceof Block.Heading || block instanceof Block.Figure) {
        open = true;
        add(block, palette);
      }
    }
    text.setBackground(Widgets.colour(palette.background()));
    text.setForeground(Widgets.colour(palette.text()));
    text.setText(content.toString());
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
    tabStops.forEach((line, stops) -> text.setLineTabStops(line, 1, stops));
    shades.forEach(
        (line, share) ->
            text.setLineBackground(line, 1, Widgets.colour(palette.tint(palette.muted(), share))));
    text.setTopPixel(top);
  }

  private boolean fold(Block.Heading heading, int number, boolean spaced, Palette palette) {
    boolean open = opened.getOrDefault(number, number == 0);
    if (spaced) {
      space();
    }
    StyleRange style = bold((open ? "▾ " : "▸ ") + heading.text());
    style.foreground = Widgets.colour(palette.blue());
    style.data =
        (Runnable)
            () -> {
              opened.put(number, !open);
              draw();
            };
    newLine();
    return open;
  }

  private void add(Block block, Palette palette) {
    if (block instanceof Block.Heading heading) {
      space();
      StyleRange style = bold(heading.text());
      style.foreground = Widgets.colour(palette.blue());
      style.font = heading.level() < 3 ? large : null;
    } else if (block instanceof Block.Paragraph paragraph) {
      bold(oneLine(paragraph.label()).isEmpty() ? "" : paragraph.label() + ": ");
      for (Block.Span span : paragraph.spans()) {
        StyleRange style = append(oneLine(span.text()));
        style.data = links.get(span);
        style.underline = style.data != null;
        style.foreground = style.underline ? Widgets.colour(palette.blue()) : null;
      }
    } else if (block instanceof Block.Callout callout) {
      bold(callout.headline());
    } else if (block instanceof Block.Table table) {
      table(table);
    } else if (block instanceof Block.Figure figure) {
      space();
      if (!oneLine(figure.caption()).isEmpty()) {
        bold(figure.caption());
        newLine();
      }
      Image image = Objects.requireNonNull(shown.drawings().get(figure)).image();
      images.put(content.length(), image);
      bold("\uFFFC").metrics =
          new GlyphMetrics(image.getBounds().height + 2, 0, image.getBounds().width);
    }
    newLine();
  }

  private void table(Block.Table table) {
    List<List<String>> rows = new ArrayList<>(List.of(table.columns()));
    table.rows().stream().limit(MOST_ROWS).forEach(rows::add);
    if (!oneLine(table.caption()).isEmpty()) {
      space();
      bold(table.caption()).fontStyle = SWT.ITALIC;
      newLine();
    }
    GC gc = new GC(text);
    int[] wanted =
        IntStream.range(0, table.columns().size())
            .map(column -> wanted(gc, rows, column))
            .toArray();
    int[] widths = Widgets.share(wanted, room() - GAP * (wanted.length - 1), GAP);
    int[] stops = new int[Math.max(1, widths.length - 1)];
    for (int i = 0; i < widths.length - 1; i++) {
      stops[i] = (i == 0 ? 0 : stops[i - 1]) + widths[i] + GAP;
    }
    for (int r = 0; r < rows.size(); r++) {
      useFont(gc, r == 0);
      List<List<String>> cells = new ArrayList<>();
      for (int i = 0; i < widths.length; i++) {
        String cell = oneLine(rows.get(r).get(i));
        cells.add(
            widths[i] >= wanted[i] || gc.stringExtent(cell).x <= widths[i]
                ? List.of(cell)
                : Fonts.wrap(cell, widths[i], line -> gc.stringExtent(line).x));
      }
      for (int line = 0; line < cells.stream().mapToInt(List::size).max().orElse(0); line++) {
        int at = line;
        tabStops.put(lines, stops);
        shades.put(lines, r == 0 ? 0.16 : r % 2 == 0 ? 0.06 : 0);
        append(
                    cells.stream()
                        .map(cell -> at < cell.size() ? cell.get(at) : "")
                        .collect(Collectors.joining("\t")))
                .fontStyle =
            r == 0 ? SWT.BOLD : SWT.NORMAL;
        newLine();
      }
    }
    gc.dispose();
    if (table.rows().size() > MOST_ROWS) {
      append(
          "… and "
              + (table.rows().size() - MOST_ROWS)
              + " more rows, which an exported report lists.");
    }
  }

  private int wanted(GC gc, List<List<String>> rows, int column) {
    useFont(gc, true);
    int header = gc.stringExtent(oneLine(rows.get(0).get(column))).x;
    useFont(gc, false);
    return rows.stream()
        .skip(1)
        .map(row -> oneLine(row.get(column)))
        .distinct()
        .sorted(Comparator.comparingInt(String::length).reversed())
        .limit(CELLS_MEASURED)
        .mapToInt(cell -> gc.stringExtent(cell).x)
        .reduce(header, Math::max);
  }

  private void useFont(GC gc, boolean bold) {
    gc.setFont(
        bold
            ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
            : text.getFont());
  }

  private StyleRange bold(String words) {
    StyleRange style = append(oneLine(words));
    style.fontStyle = SWT.BOLD;
    return style;
  }

  private StyleRange append(String words) {
    StyleRange style = new StyleRange(content.length(), words.length(), null, null);
    if (!words.isEmpty()) {
      styles.add(style);
    }
    content.append(words);
    return style;
  }

  /** A blank line, except at the start or straight after a large heading. */
  private void space() {
    StyleRange last = styles.isEmpty() ? null : styles.get(styles.size() - 1);
    if (lines > 0
        && content.charAt(Math.max(0, content.length() - 2)) != '\n'
        && !(last != null
            && large.equals(last.font)
            && last.start + last.length + 1 == content.length())) {
      newLine();
    }
  }

  private void newLine() {
    content.append('\n');
    lines++;
  }

  /** A third party's exhibit may lack a text. */
  private static String oneLine(@Nullable String words) {
    return words == null ? "" : SPACE.matcher(words).replaceAll(" ");
  }
}
