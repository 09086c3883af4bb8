package org.divcase.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.diagram.architecture.Architecture;
import org.divcase.diagram.architecture.Card;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.editing.Connections;
import org.divcase.model.Labels;
import org.divcase.model.study.Demand;
import org.divcase.ui.Drawing;
import org.divcase.ui.Widgets;
import org.divcase.ui.editor.Session;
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
  private final Session session;
  private final Viewport viewport = new Viewport(this);
  private Optional<Architecture> diagram = Optional.empty();
  private Optional<Image> drawn = Optional.empty();
  private Optional<EObject> source = Optional.empty();
  private Optional<Point> pointer = Optional.empty();
  private int demandInFocus;

  DiagramCanvas(Composite parent, Session session) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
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
    if (session.selected() instanceof Demand demand) {
      demandInFocus = demand.getSystem().getDemands().indexOf(demand);
    }
    diagram =
        session.system().map(system -> Architecture.of(system, session.outcome(), demandInFocus));
    if (revealSelection) {
      selectedCard().ifPresent(card -> viewport.reveal(card.bounds()));
    }
    repaint();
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
      Picture view =
          viewport.view(
              (graphics, colours) ->
                  diagram.ifPresent(
                      shown -> shown.paint(graphics, colours, Optional.of(session.selected()))));
      drawn = Optional.of(new Drawing(view, 1, palette).image());
    }
    gc.drawImage(drawn.orElseThrow(), 0, 0);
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

  /** What dropping on this element would connect to: itself, or the train that holds it. */
  static Optional<EObject> target(EObject from, EObject over) {
    return Stream.of(over, over.eContainer())
        .filter(each -> each != null && Connections.canConnect(from, each))
        .findFirst();
  }
}
