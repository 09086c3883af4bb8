package org.divcase.ui.pages;

import java.awt.Graphics2D;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.editing.Connections;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.ui.Drawing;
import org.divcase.ui.Widgets;
import org.divcase.ui.commands.CommandSet;
import org.divcase.ui.commands.KeyContext;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** Which demand needs which subsystem. It paints only the cells in view, however many there are. */
public final class MatrixPage extends Page {
  private static final int ROW = 26;
  private static final int HEADER = 2 * ROW + 14;
  private static final int PAD = 6;
  private static final String HINT =
      "A dot means that the demand needs the subsystem. Click a cell to change it";

  private final Canvas canvas;
  private List<Demand> demands = List.of();
  private List<Subsystem> subsystems = List.of();
  private int nameWidth;
  private int cellWidth = 1;
  private int row;
  private int column;

  public MatrixPage(Composite parent, Session session) {
    super(parent, session);
    canvas = new Canvas(this, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    addCommands(Widgets.paragraph(this, HINT + "."));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> fitScrollBars());
    canvas.addListener(SWT.MouseDown, this::click);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
  }

  private void addCommands(Label hint) {
    CommandSet commands = commands().in(this, canvas, KeyContext.MATRIX);
    BooleanSupplier filled = () -> !demands.isEmpty() && !subsystems.isEmpty();
    commands.on(PageCommand.TOGGLE_NEED, filled, this::toggle);
    commands.on(PageCommand.LEFT, filled, () -> move(0, -1));
    commands.on(PageCommand.RIGHT, filled, () -> move(0, 1));
    commands.on(PageCommand.UP, filled, () -> move(-1, 0));
    commands.on(PageCommand.DOWN, filled, () -> move(1, 0));
    commands.on(PageCommand.PAGE_UP, filled, () -> move(-rowsInView(), 0));
    commands.on(PageCommand.PAGE_DOWN, filled, () -> move(rowsInView(), 0));
    canvas.addListener(
        SWT.FocusIn,
        event -> {
          String key =
              commands
                  .key(PageCommand.TOGGLE_NEED)
                  .map(bound -> ", or move to it and press " + bound)
                  .orElse("");
          hint.setText(Widgets.literal(HINT + key + "."));
          hint.requestLayout();
        });
  }

  /** Where a cell is, on the screen. */
  public Point centreOf(int demand, int subsystem) {
    return canvas.toDisplay(Geometry.centerPoint(cell(demand, subsystem)));
  }

  @Override
  public boolean applies() {
    return session
        .system()
        .filter(
            system ->
                system.getDemands().stream()
                    .anyMatch(demand -> !Wiring.isPlant(system) || !demand.getNeeds().isEmpty()))
        .isPresent();
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    demands = session.system().map(system -> List.copyOf(system.getDemands())).orElse(List.of());
    subsystems =
        session.system().stream()
            .flatMap(s -> s.getTrains().stream())
            .flatMap(t -> t.getSubsystems().stream())
            .toList();
    nameWidth = widest(demands, 120, 260);

    row =
        Math.min(
            demands.size() - 1,
            Math.max(
                0,
                session.selected() instanceof Demand ? demands.indexOf(session.selected()) : row));
    column =
        Math.min(
            subsystems.size() - 1,
            Math.max(
                0,
                session.selected() instanceof Subsystem
                    ? subsystems.indexOf(session.selected())
                    : column));
    fitScrollBars();
    if (changes.contains(Session.Change.SELECTION)) {
      revealCursor();
    }
    canvas.redraw();
  }

  private static int widest(List<? extends Element> elements, int least, int most) {
    String longest =
        elements.stream().map(Labels::name).max(Comparator.comparingInt(String::length)).orElse("");
    return (int) Math.max(least, Math.min(most, Fonts.width(Fonts.PLAIN, longest) + 3 * PAD));
  }

  private int rowsInView() {
    return Math.max(1, (canvas.getClientArea().height - HEADER) / ROW);
  }

  private int columnsInView() {
    return Math.max(1, (canvas.getClientArea().width - nameWidth) / cellWidth);
  }

  private int firstRow() {
    return canvas.getVerticalBar().getSelection();
  }

  private int firstColumn() {
    return canvas.getHorizontalBar().getSelection();
  }

  private void fitScrollBars() {
    int share = (canvas.getClientArea().width - nameWidth) / Math.max(1, subsystems.size());
    cellWidth = Math.min(widest(subsystems, 44, 130), Math.max(84, share));
    canvas
        .getVerticalBar()
        .setValues(firstRow(), 0, Math.max(1, demands.size()), rowsInView(), 1, rowsInView());
    canvas
        .getHorizontalBar()
        .setValues(
            firstColumn(), 0, Math.max(1, subsystems.size()), columnsInView(), 1, columnsInView());
  }

  private void revealCursor() {
    canvas
        .getVerticalBar()
        .setSelection(Math.min(row, Math.max(firstRow(), row - rowsInView() + 1)));
    canvas
        .getHorizontalBar()
        .setSelection(Math.min(column, Math.max(firstColumn(), column - columnsInView() + 1)));
    canvas.redraw();
  }

  private Rectangle cell(int demand, int subsystem) {
    return new Rectangle(
        nameWidth + (subsystem - firstColumn()) * cellWidth,
        HEADER + (demand - firstRow()) * ROW,
        cellWidth,
        ROW);
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    Image image =
        new Drawing(
                Picture.of(Math.max(1, area.width), Math.max(1, area.height), this::paint),
                1,
                Widgets.palette(this))
            .image();
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private void paint(Graphics2D graphics, Palette palette) {
    graphics.setColor(palette.text());
    if (demands.isEmpty() || subsystems.isEmpty()) {
      Fonts.draw(
          graphics,
          Fonts.PLAIN,
          "Add demands and subsystems to see which needs which.",
          2 * PAD,
          ROW);
      return;
    }
    int lastColumn = Math.min(subsystems.size() - 1, firstColumn() + columnsInView());
    int lastRow = Math.min(demands.size() - 1, firstRow() + rowsInView());
    for (int i = firstRow(); i <= lastRow; i++) {
      Set<Subsystem> needs = new HashSet<>(demands.get(i).getNeeds());
      for (int j = firstColumn(); j <= lastColumn; j++) {
        Rectangle cell = cell(i, j);
        boolean needed = needs.contains(subsystems.get(j));
        graphics.setColor(
            needed
                ? palette.tint(palette.amber(), 0.2)
                : palette.tint(palette.muted(), i == row ? 0.16 : 0.07));
        graphics.fillRect(cell.x + 1, cell.y + 1, cell.width - 2, cell.height - 2);
        graphics.setColor(palette.amber());
        if (needed) {
          graphics.fillOval(cell.x + cell.width / 2 - 5, cell.y + ROW / 2 - 5, 10, 10);
        }
        if (i == row && j == column) {
          graphics.setColor(palette.text());
          graphics.drawRect(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
        }
      }
      graphics.setColor(palette.text());
      write(graphics, Fonts.PLAIN, Labels.name(demands.get(i)), 0, cell(i, 0).y, nameWidth);
    }
    for (int j = firstColumn(); j <= lastColumn; j++) {
      Train train = subsystems.get(j).getTrain();
      int x = cell(0, j).x;
      graphics.setColor(palette.text());
      String name = Labels.name(subsystems.get(j));
      int space = Fonts.width(Fonts.PLAIN, name) > cellWidth - 2 * PAD ? name.indexOf(' ') : -1;
      write(graphics, Fonts.PLAIN, name.substring(0, Math.max(0, space)), x, ROW - 2, cellWidth);
      write(graphics, Fonts.PLAIN, name.substring(space + 1), x, HEADER - ROW, cellWidth);
      if (j == firstColumn() || subsystems.get(j - 1).getTrain() != train) {
        int left = train.getSubsystems().size() - train.getSubsystems().indexOf(subsystems.get(j));
        graphics.setColor(palette.blue());
        write(graphics, Fonts.BOLD, Labels.name(train), x, 0, left * cellWidth);
        graphics.drawLine(x, 0, x, cell(lastRow + 1, 0).y);
      }
    }
  }

  private static void write(
      Graphics2D graphics, java.awt.Font font, String text, int x, int y, int width) {
    Fonts.draw(graphics, font, Fonts.fit(font, text, width - PAD), x + PAD, y + ROW - 8);
  }

  private void click(Event event) {
    int i = firstRow() + Math.floorDiv(event.y - HEADER, ROW);
    int j = firstColumn() + Math.floorDiv(event.x - nameWidth, cellWidth);
    canvas.forceFocus();
    if (event.button == 1 && event.y >= HEADER && i < demands.size() && j < subsystems.size()) {
      session.select(demands.get(i));
      if (event.x >= nameWidth) {
        column = j;
        toggle();
      }
    }
  }

  private void move(int down, int right) {
    session.select(demands.get(Math.max(0, Math.min(demands.size() - 1, row + down))));
    column = Math.max(0, Math.min(subsystems.size() - 1, column + right));
    revealCursor();
  }

  private void toggle() {
    session.edit("Change need", () -> Connections.toggle(demands.get(row), subsystems.get(column)));
  }
}
