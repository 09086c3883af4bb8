package org.divcase.ui.canvas;

import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.divcase.diagram.architecture.Card;
import org.divcase.diagram.picture.Fonts;
import org.divcase.editing.Connections;
import org.divcase.model.Labels;
import org.divcase.model.study.Element;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.ui.Widgets;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse into commands on the diagram. */
final class Gestures {
  private static final int DRAG_THRESHOLD = 6;

  private final DiagramCanvas canvas;
  private final InlineEditor editor;
  private final DiagramCommands commands;
  private final Session session;
  private Optional<Point> pressed = Optional.empty();
  private Optional<EObject> held = Optional.empty();
  private Point lastPress = new Point(0, 0);

  Gestures(DiagramCanvas canvas, InlineEditor editor, DiagramCommands commands, Session session) {
    this.canvas = canvas;
    this.editor = editor;
    this.commands = commands;
    this.session = session;
  }

  void install() {
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.MouseMove, this::hover);
    canvas
        .getHorizontalBar()
        .addListener(
            SWT.Selection, event -> commands.pan(-Viewport.moved(canvas.getHorizontalBar()), 0));
    canvas
        .getVerticalBar()
        .addListener(
            SWT.Selection, event -> commands.pan(0, -Viewport.moved(canvas.getVerticalBar())));
    canvas.addListener(SWT.MouseWheel, this::wheel);
    canvas.addListener(SWT.FocusOut, event -> Widgets.tip(canvas, ""));
  }

  private void press(Event event) {
    lastPress = new Point(event.x, event.y);
    Widgets.tip(canvas, "");
    Optional<Element> under = canvas.cardAt(event.x, event.y).map(Card::element);
    if (!editor.commit()) {
      editor.close();
    }
    canvas.forceFocus();
    if (canvas.source().isPresent()) {
      commands.finishConnecting(under);
      return;
    }
    Point2D point = canvas.viewport().toPicture(event.x, event.y);
    if (event.button == 1
        && under.orElse(null) instanceof Train train
        && canvas.cardAt(event.x, event.y).stream()
            .flatMap(card -> card.texts().stream())
            .anyMatch(text -> text.style() == Card.Style.FOLD && text.bounds().contains(point))) {
      canvas.toggleFolding(Optional.of(train));
      return;
    }
    // Selecting may pan, which must not move the card from under the pointer.
    canvas.withoutPanning(() -> under.ifPresent(session::select));
    pressed = event.button == 3 ? Optional.empty() : Optional.of(new Point(event.x, event.y));
    held =
        under
            .filter(element -> event.button == 1 && Connections.isSource(element))
            .map(EObject.class::cast);
  }

  private void move(Event event) {
    Point now = new Point(event.x, event.y);
    Optional<Point> from = pressed.filter(point -> (event.stateMask & SWT.BUTTON_MASK) != 0);
    boolean far =
        from.filter(point -> Geometry.distanceSquared(point, now) > DRAG_THRESHOLD * DRAG_THRESHOLD)
            .isPresent();
    if (canvas.source().isPresent() || far && held.isPresent()) {
      canvas.connecting(canvas.source().or(() -> held), Optional.of(now));
    } else if (far) {
      commands.pan(now.x - from.orElseThrow().x, now.y - from.orElseThrow().y);
      pressed = Optional.of(now);
    }
  }

  private void release(Event event) {
    if (pressed.isPresent() && canvas.source().isPresent()) {
      commands.finishConnecting(canvas.cardAt(event.x, event.y).map(Card::element));
    }
    pressed = Optional.empty();
  }

  /** Edits the input that is nearest, so that a click on a caption edits its value. */
  private void doubleClick(Event event) {
    Point2D point = canvas.viewport().toPicture(event.x, event.y);
    canvas
        .cardAt(event.x, event.y)
        .ifPresent(
            card -> {
              List<Card.Text> inputs = card.inputs();
              Comparator<Card.Text> nearest =
                  Comparator.comparingDouble(
                          (Card.Text text) -> Math.abs(text.bounds().getCenterY() - point.getY()))
                      .thenComparing(text -> !text.bounds().contains(point));
              editor.open(card.element(), inputs.indexOf(Collections.min(inputs, nearest)));
            });
  }

  /** The pointer rests where it clicked while the user types, and must raise no tooltip there. */
  private void hover(Event event) {
    boolean roaming =
        (event.stateMask & SWT.BUTTON_MASK) == 0
            && Geometry.distanceSquared(lastPress, new Point(event.x, event.y))
                > DRAG_THRESHOLD * DRAG_THRESHOLD;
    Point2D point = canvas.viewport().toPicture(event.x, event.y);
    Widgets.tip(
        canvas,
        canvas.cardAt(event.x, event.y).stream()
            .filter(card -> roaming)
            .flatMap(card -> card.inputs().stream())
            .filter(text -> text.bounds().contains(point))
            .map(
                text ->
                    text.input()
                        .filter(input -> input != StudyPackage.Literals.ELEMENT__NAME)
                        .map(Labels::explanation)
                        .orElse(
                            Fonts.width(Fonts.BOLD, text.text()) > text.bounds().getWidth()
                                ? text.text()
                                : ""))
            .findFirst()
            .orElse(""));
  }

  private void wheel(Event event) {
    event.doit = false;
    int steps = Integer.signum(event.count);
    if ((event.stateMask & SWT.MOD1) != 0) {
      commands.zoomAt(steps, event.x, event.y);
    } else if ((event.stateMask & SWT.SHIFT) != 0) {
      commands.scroll(-steps, 0);
    } else {
      commands.scroll(0, -steps);
    }
  }
}
