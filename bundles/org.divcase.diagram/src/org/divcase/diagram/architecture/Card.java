package org.divcase.diagram.architecture;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.divcase.model.study.Element;
import org.eclipse.emf.ecore.EAttribute;

/**
 * One box of the architecture diagram.
 *
 * @param element what it stands for; the system, for the list of demands
 * @param parts the rows inside it, which are elements themselves
 */
public record Card(
    Kind kind, Element element, Rectangle2D bounds, List<Text> texts, List<Card> parts) {
  /** What a card shows. */
  public enum Kind {
    DEMANDS,
    DEMAND,
    TRAIN,
    SUBSYSTEM,
    /** A train that runs another's software. It is stacked below that one. */
    COPY,
    GATE,
    FUNCTION,
    SYSTEM,
    PROCESS
  }

  /** How a text is set. */
  public enum Style {
    TITLE,
    NAME,
    CAPTION,
    VALUE,
    RESULT,
    ALERT,
    STATUS,
    /** A click on it folds the card's subsystems away, or shows them. */
    FOLD,
    GATE_NAME,
    GATE_VOTE
  }

  /**
   * A piece of text in its place.
   *
   * @param input the attribute that a double click on it edits
   */
  public record Text(String text, Style style, Rectangle2D bounds, Optional<EAttribute> input) {}

  /** The same card, further right and down. */
  Card moved(double x, double y) {
    UnaryOperator<Rectangle2D> move =
        r -> new Rectangle2D.Double(r.getX() + x, r.getY() + y, r.getWidth(), r.getHeight());
    return new Card(
        kind,
        element,
        move.apply(bounds),
        texts.stream()
            .map(t -> new Text(t.text(), t.style(), move.apply(t.bounds()), t.input()))
            .toList(),
        parts.stream().map(part -> part.moved(x, y)).toList());
  }

  /** The texts that can be edited, the name first. */
  public List<Text> inputs() {
    return texts.stream().filter(text -> text.input().isPresent()).toList();
  }
}
