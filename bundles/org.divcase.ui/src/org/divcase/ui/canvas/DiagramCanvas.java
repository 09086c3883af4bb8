package org.divcase.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.diagram.architecture.Architecture;
import org.divcase.diagram.architecture.Card;
import org.divcase.diagram.architecture.View;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.editing.Connections;
import org.divcase.model.Labels;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.ui.Drawing;
import org.divcase.ui.Widgets;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows the current system's architecture, and any connection that is being made. */
public final class DiagramCanvas extends Canvas {
  private static final int MOST_IN_AN_EDIT = 8;
  private static final int ARROW = 11;

  private final Session session;
  private final Viewport viewport = new Viewport(this);
  private Optional<Architecture> diagram = Optional.empty();
  private Optional<Image> drawn = Optional.empty();
  private Optional<EObject> source = Optional.empty();
  private Optional<Point> pointer = Optional.empty();
  private Optional<View> view = Optional.empty();

  /** The id and the size of the system that was last shown. */
  private String shownId = "";

  private int shownSize;
  private boolean pointing;

  DiagramCanvas(Composite parent, Session session) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    this.session = session;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> repaint());
    addListener(SWT.Dispose, event -> drawn.ifPresent(Image::dispose));
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = "Diagram: " + Labels.describe(session.selected())));
  }

  public Optional<Architecture> diagram() {
    return diagram;
  }

  /** Where these bounds of the diagram are on the canvas. */
  public Rectangle locate(Rectangle2D bounds) {
    return viewport.toCanvas(bounds);
  }

  Viewport viewport() {
    return viewport;
  }

  Optional<Card> selectedCard() {
    return diagram.flatMap(shown -> shown.card(session.selected()));
  }

  Optional<Card> cardAt(int x, int y) {
    return diagram.flatMap(shown -> shown.at(viewport.toPicture(x, y)));
  }

  /** The element from which a connection is being made. */
  Optional<EObject> source() {
    return source;
  }

  /** With no pointer, the connection runs to the selected card. */
  void connecting(Optional<EObject> from, Optional<Point> to) {
    source = from;
    pointer = to;
    redraw();
  }

  void relayout(boolean revealSelection) {
    session.system().ifPresent(this::follow);
    if (revealSelection) {
      view.ifPresent(shown -> shown.reveal(session.selected()));
    }
    diagram =
        session
            .system()
            .map(system -> Architecture.of(system, session.outcome(), view.orElseThrow()));
    diagram.ifPresent(viewport::adjustTo);
    if (revealSelection && !pointing) {
      selectedCard().ifPresent(card -> viewport.reveal(card.bounds()));
    }
    repaint();
  }

  void withoutPanning(Runnable select) {
    pointing = true;
    select.run();
    pointing = false;
  }

  /** Starts afresh for another system, or for one that an import has changed beyond recognition. */
  private void follow(ProtectionSystem system) {
    if (!system.getId().equals(shownId)
        || Math.abs(View.size(system) - shownSize) > MOST_IN_AN_EDIT) {
      view = Optional.of(View.toStartWith(system));
      viewport.start();
    }
    shownId = system.getId();
    shownSize = View.size(system);
  }

  /** Folds this train's subsystems away or shows them; with no train, those of all. */
  void toggleFolding(Optional<Train> train) {
    session
        .system()
        .ifPresent(
            system -> {
              View shown = view.orElseThrow();
              List<Train> trains = train.map(List::of).orElse(system.getTrains());
              boolean away = trains.stream().noneMatch(shown::isFolded);
              trains.forEach(each -> shown.fold(each, away));
              if (away
                  && session.selected() instanceof Subsystem part
                  && trains.contains(part.getTrain())) {
                session.select(part.getTrain());
              }
              relayout(false);
            });
  }

  /** Shows the whole diagram, however small that makes it. */
  void fit() {
    view.ifPresent(View::tighten);
    viewport.fit();
    relayout(false);
  }

  void repaint() {
    diagram.ifPresent(viewport::adjustTo);
    drawn.ifPresent(Image::dispose);
    drawn = Optional.empty();
    redraw();
  }

  private void paint(GC gc) {
    Palette palette = Widgets.palette(this);
    if (drawn.isEmpty()) {
      Picture visible =
          viewport.view(
              (graphics, colours) ->
                  diagram.ifPresent(
                      shown -> shown.paint(graphics, colours, Optional.of(session.selected()))));
      drawn = Optional.of(new Drawing(visible, 1, palette).image());
    }
    gc.drawImage(drawn.orElseThrow(), 0, 0);
    diagram.ifPresent(
        shown ->
            markEdges(
                gc, locate(new Rectangle2D.Double(0, 0, shown.width(), shown.height())), palette));
    Optional<Card> from = source.flatMap(element -> diagram.flatMap(shown -> shown.card(element)));
    Optional<Card> to =
        pointer.isPresent() ? cardAt(pointer.get().x, pointer.get().y) : selectedCard();
    if (from.isPresent()) {
      gc.setForeground(Widgets.colour(palette.text()));
      gc.setLineWidth(2);
      gc.setLineStyle(SWT.LINE_DASH);
      Point start = Geometry.centerPoint(locate(from.get().bounds()));
      Point end =
          pointer
              .or(() -> to.map(card -> Geometry.centerPoint(locate(card.bounds()))))
              .orElse(start);
      gc.drawLine(start.x, start.y, end.x, end.y);
      to.flatMap(card -> target(from.get().element(), card.element()))
          .flatMap(target -> diagram.orElseThrow().card(target))
          .ifPresent(card -> gc.drawRectangle(locate(card.bounds())));
    }
  }

  /** Some desktops hide scroll bars, so an arrow marks each edge beyond which there is more. */
  private void markEdges(GC gc, Rectangle whole, Palette palette) {
    Rectangle area = getClientArea();
    int x = area.width / 2;
    int y = area.height / 2;
    gc.setBackground(Widgets.colour(palette.blue()));
    if (whole.x < -ARROW) {
      gc.fillPolygon(new int[] {1, y, ARROW, y - ARROW, ARROW, y + ARROW});
    }
    if (whole.y < -ARROW) {
      gc.fillPolygon(new int[] {x, 1, x - ARROW, ARROW, x + ARROW, ARROW});
    }
    if (whole.x + whole.width > area.width + ARROW) {
      gc.fillPolygon(
          new int[] {
            area.width - 1, y, area.width - ARROW, y - ARROW, area.width - ARROW, y + ARROW
          });
    }
    if (whole.y + whole.height > area.height + ARROW) {
      gc.fillPolygon(
          new int[] {
            x, area.height - 1, x - ARROW, area.height - ARROW, x + ARROW, area.height - ARROW
          });
    }
  }

  /** What dropping on this element would connect to: itself, or the train that holds it. */
  static Optional<EObject> target(EObject from, EObject over) {
    return Stream.of(over, over.eContainer())
        .filter(each -> each != null && Connections.canConnect(from, each))
        .findFirst();
  }
}
