package org.divcase.ui.help;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.divcase.diagram.picture.Palette;
import org.divcase.ui.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** Shows one page of the manual in SWT's own widgets, since a Linux may have no WebKit. */
final class PageView {
  static final int PAD = 6;

  private static final int MARGIN = 18;
  private static final int LINE = 24;
  private static final Pattern IMG = Pattern.compile("<img\\s[^>]*?src=\"([^\"]+)\"");

  private final Manual manual;
  private final Consumer<Topic> follow;
  private final ScrolledComposite scroller;
  private final ResourceManager resources;
  private final Palette palette;
  private final Font code;
  private final Map<String, Control> headings = new HashMap<>();
  private Topic shown = new Topic("", "");

  PageView(Composite parent, Manual manual, Consumer<Topic> follow) {
    this.manual = manual;
    this.follow = follow;
    palette = Widgets.palette(parent.getShell().getParent());
    scroller = plain(new ScrolledComposite(parent, SWT.V_SCROLL | SWT.BORDER));
    scroller.setAlwaysShowScrollBars(true);
    scroller.getVerticalBar().setIncrement(LINE);
    scroller.addListener(SWT.Resize, event -> fit());
    resources = new LocalResourceManager(JFaceResources.getResources(), scroller);
    code =
        (Font)
            resources.create(
                FontDescriptor.createFrom(JFaceResources.getTextFont())
                    .setHeight(JFaceResources.getDialogFont().getFontData()[0].getHeight()));
  }

  void show(Topic topic) {
    if (!topic.page().equals(shown.page())) {
      shown = topic;
      Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
      headings.clear();
      Composite page = plain(new Composite(scroller, SWT.NONE));
      GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, 9).applyTo(page);
      Iterator<Manual.Section> sections = manual.sections(topic.page()).iterator();
      for (Node block : manual.blocks(topic.page())) {
        if (block instanceof Heading) {
          heading(page, sections.next());
        } else {
          add(page, block);
        }
      }
      scroller.setContent(page);
    }
    shown = topic;
    fit();
    scroller.setOrigin(0, topOf(topic));
  }

  void setFocus() {
    Optional.ofNullable(headings.get(shown.anchor())).orElse(scroller.getContent()).setFocus();
  }

  private int topOf(Topic topic) {
    return Optional.ofNullable(headings.get(topic.anchor()))
        .map(heading -> Math.max(0, heading.getLocation().y - MARGIN / 2))
        .orElse(0);
  }

  /** The page is long enough for the section that was asked for to stand at the top. */
  private void fit() {
    Rectangle area = scroller.getClientArea();
    if (scroller.getContent() instanceof Composite page && !page.isDisposed() && area.width > 0) {
      int height = page.computeSize(area.width, SWT.DEFAULT).y;
      page.setSize(area.width, height);
      page.layout();
      page.setSize(area.width, Math.max(height, topOf(shown) + area.height));
      scroller.layout();
      scroller.getVerticalBar().setPageIncrement(Math.max(LINE, area.height - LINE));
    }
  }

  private void heading(Composite page, Manual.Section section) {
    StyledText text = text(page);
    text.setText(section.title());
    text.setForeground(Widgets.colour(palette.blue()));
    text.setFont(
        (Font)
            resources.create(
                FontDescriptor.createFrom(JFaceResources.getDialogFont())
                    .setStyle(SWT.BOLD)
                    .increaseHeight(Math.max(0, 10 - 3 * section.level()))));
    wide().indent(0, headings.isEmpty() ? 0 : 10).applyTo(text);
    headings.put(section.topic().anchor(), text);
  }

  private void add(Composite parent, Node block) {
    if (block instanceof Paragraph) {
      List<org.commonmark.node.Image> pictures =
          Manual.within(block)
              .filter(org.commonmark.node.Image.class::isInstance)
              .map(org.commonmark.node.Image.class::cast)
              .toList();
      pictures.forEach(picture -> picture(parent, picture.getDestination()));
      // Under a picture, its alternative text serves as a caption.
      prose(parent, block)
          .setForeground(Widgets.colour(pictures.isEmpty() ? palette.text() : palette.muted()));
    } else if (block instanceof FencedCodeBlock || block instanceof IndentedCodeBlock) {
      StyledText text = text(parent);
      text.setText(Manual.literal(block));
      text.setFont(code);
      text.setMargins(PAD, PAD, PAD, PAD);
      text.setBackground(shade(0.09));
    } else if (block instanceof ListBlock) {
      list(parent, block);
    } else if (block instanceof TableBlock) {
      table(parent, block);
    } else if (block instanceof HtmlBlock html) {
      IMG.matcher(html.getLiteral()).results().forEach(img -> picture(parent, img.group(1)));
    } else {
      Manual.children(block).forEach(child -> add(parent, child));
    }
  }

  private void list(Composite parent, Node list) {
    Composite items = plain(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(PAD, 4).applyTo(items);
    wide().indent(PAD, 0).applyTo(items);
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : Manual.children(list)) {
      Label marker = plain(new Label(items, SWT.NONE));
      marker.setText(list instanceof OrderedList ? number++ + "." : "•");
      GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(marker);
      Composite body = plain(Widgets.grid(items, 1));
      wide().applyTo(body);
      add(body, item);
    }
  }

  private void table(Composite parent, Node block) {
    List<Node> rows = Manual.within(block).filter(TableRow.class::isInstance).toList();
    Composite table = plain(new Composite(parent, SWT.NONE));
    table.setBackground(shade(0.3));
    table.setLayout(new RowsLayout(Manual.children(rows.get(0)).size()));
    wide().applyTo(table);
    for (Node cell : rows.stream().flatMap(row -> Manual.children(row).stream()).toList()) {
      StyledText text = prose(table, cell);
      text.setMargins(PAD, PAD / 2, PAD, PAD / 2);
      if (((TableCell) cell).isHeader()) {
        text.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        text.setBackground(shade(0.09));
      }
    }
  }

  /** It shrinks to the page's width. */
  private void picture(Composite parent, String link) {
    Optional<byte[]> bytes = shown.resolve(link).flatMap(place -> Manual.file(place.page()));
    if (bytes.isEmpty()) {
      return;
    }
    Image image = new Image(parent.getDisplay(), new ByteArrayInputStream(bytes.get()));
    Rectangle size = image.getBounds();
    Canvas canvas =
        new Canvas(parent, SWT.NO_FOCUS) {
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            int room = width == SWT.DEFAULT ? size.width : width;
            return new Point(room, size.height * Math.min(room, size.width) / size.width);
          }
        };
    wide().applyTo(plain(canvas));
    canvas.addListener(
        SWT.Paint,
        event -> {
          int width = Math.min(canvas.getSize().x, size.width);
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(
              image, 0, 0, size.width, size.height, 0, 0, width, size.height * width / size.width);
        });
    canvas.addListener(SWT.Dispose, event -> image.dispose());
  }

  private StyledText prose(Composite parent, Node paragraph) {
    StyledText text = text(parent);
    new Prose(palette, code, link -> shown.resolve(link).filter(manual::has))
        .fill(text, paragraph, follow);
    return text;
  }

  private StyledText text(Composite parent) {
    StyledText text = plain(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP));
    text.setFont(JFaceResources.getDialogFont());
    text.setCaret(null);
    text.addListener(SWT.KeyDown, this::scroll);
    wide().applyTo(text);
    return text;
  }

  private void scroll(Event key) {
    int page = scroller.getVerticalBar().getPageIncrement();
    int whole = scroller.getContent().getSize().y;
    int step =
        switch (key.keyCode) {
          case SWT.ARROW_UP -> -LINE;
          case SWT.ARROW_DOWN -> LINE;
          case SWT.PAGE_UP -> -page;
          case SWT.PAGE_DOWN, SWT.SPACE -> page;
          case SWT.HOME -> -whole;
          case SWT.END -> whole;
          default -> 0;
        };
    scroller.setOrigin(0, scroller.getOrigin().y + step);
  }

  private Color shade(double share) {
    return Widgets.colour(palette.tint(palette.muted(), share));
  }

  private <T extends Control> T plain(T control) {
    Widgets.ownColours(control).setBackground(Widgets.colour(palette.background()));
    control.setForeground(Widgets.colour(palette.text()));
    return control;
  }

  private static GridDataFactory wide() {
    return GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
  }
}
