package org.divcase.diagram.architecture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Layers;
import org.divcase.diagram.picture.Palette;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EObject;

/** Draws an architecture diagram. */
final class ArchitecturePainter {
  /** Beyond this, only the needs of what is selected are drawn. */
  static final int MOST_NEEDS_DRAWN = 48;

  private static final double CORNER = 10;

  private final ProtectionSystem system;
  private final DiagramLabels labels;
  private final Graphics2D graphics;
  private final Palette palette;
  private final Optional<EObject> selected;
  private final List<Train> copied;
  private final Set<EObject> related = new HashSet<>();

  ArchitecturePainter(
      ProtectionSystem system,
      DiagramLabels labels,
      Graphics2D graphics,
      Palette palette,
      Optional<EObject> selected) {
    this.system = system;
    this.labels = labels;
    this.graphics = graphics;
    this.palette = palette;
    this.selected = selected;
    copied = Palette.copied(system);
  }

  /** Demands in a list are joined to what they need by curves; those in boxes have links. */
  void paint(List<Card> boxes, Map<Sheet.Arrow, List<Point2D>> links) {
    Map<EObject, Card> rows = new HashMap<>();
    boxes.forEach(box -> box.parts().forEach(row -> rows.put(row.element(), row)));
    List<Card> demands =
        boxes.get(0).kind() == Card.Kind.DEMANDS ? boxes.get(0).parts() : List.of();
    List<List<Card>> strong = new ArrayList<>();
    List<List<Card>> faint = new ArrayList<>();
    for (Card demand : demands) {
      for (Subsystem needed : ((Demand) demand.element()).getNeeds()) {
        boolean marked = isSelected(demand.element()) || isSelected(needed);
        if (marked) {
          related.addAll(List.of(demand.element(), needed));
        }
        Optional.ofNullable(rows.get(needed))
            .ifPresent(card -> (marked ? strong : faint).add(List.of(demand, card)));
      }
    }
    links.keySet().stream()
        .filter(link -> !(link.source() instanceof Demand))
        .forEach(link -> link(link, links.get(link)));
    boxes.forEach(
        card -> {
          if (card.kind() == Card.Kind.DEMAND) {
            row(card);
          } else {
            box(card);
          }
        });
    graphics.setColor(palette.tint(palette.amber(), 0.55));
    graphics.setStroke(new BasicStroke(1));
    links.keySet().stream()
        .filter(link -> link.source() instanceof Demand)
        .forEach(link -> graphics.draw(Layers.path(links.get(link))));
    if (faint.size() + strong.size() <= MOST_NEEDS_DRAWN) {
      faint.forEach(
          ends -> need(ends, palette.tint(palette.amber(), strong.isEmpty() ? 0.55 : 0.22), 1));
    }
    strong.stream().limit(MOST_NEEDS_DRAWN).forEach(ends -> need(ends, palette.amber(), 2));
    boxes.forEach(box -> box.parts().forEach(this::row));
  }

  private boolean isSelected(EObject element) {
    return selected.filter(element::equals).isPresent();
  }

  private void link(Sheet.Arrow link, List<Point2D> route) {
    boolean develops = link.source() instanceof DevelopmentProcess;
    float width = isSelected(link.source()) ? 2.2f : 1.4f;
    graphics.setColor(
        develops
            ? palette.muted()
            : link.source() instanceof Train train ? colourOf(train) : palette.text());
    graphics.setStroke(
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            develops ? new float[] {5, 4} : null,
            0));
    Layers.draw(graphics, route, develops, palette.background());
  }

  private void need(List<Card> ends, Color colour, float width) {
    Rectangle2D from = ends.get(0).bounds();
    Rectangle2D to = ends.get(1).bounds();
    double middle = (from.getMaxX() + to.getX()) / 2;
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(width));
    graphics.draw(
        new CubicCurve2D.Double(
            from.getMaxX(),
            from.getCenterY(),
            middle,
            from.getCenterY(),
            middle,
            to.getCenterY(),
            to.getX(),
            to.getCenterY()));
  }

  /** A train and its copies share a colour that no other software near them has. */
  private Color colourOf(Train train) {
    int index = copied.indexOf(Wiring.original(train));
    return index < 0 ? palette.blue() : palette.software(index);
  }

  private void box(Card card) {
    Color colour =
        switch (card.kind()) {
          case DEMANDS -> palette.amber();
          case PROCESS -> palette.muted();
          case TRAIN, COPY -> colourOf((Train) card.element());
          default -> palette.text();
        };
    Rectangle2D bounds = card.bounds();
    Shape outline = card.kind() == Card.Kind.GATE ? gate(bounds) : rounded(bounds, CORNER);
    graphics.setColor(palette.tint(colour, card.kind() == Card.Kind.GATE ? 0.08 : 0.04));
    graphics.fill(outline);
    if (card.kind() != Card.Kind.GATE) {
      band(outline, bounds.getY(), Cards.HEADER, palette.tint(colour, 0.17));
    }
    if (card.kind() == Card.Kind.SYSTEM) {
      band(
          outline,
          bounds.getMaxY() - Cards.STATUS,
          Cards.STATUS,
          palette.of(labels.status(system)));
    }
    boolean singlePoint =
        card.kind() == Card.Kind.TRAIN && labels.isSinglePoint((Train) card.element());
    border(
        outline,
        singlePoint ? palette.red() : colour,
        card.kind() != Card.Kind.DEMANDS && isSelected(card.element())
            ? 3
            : singlePoint ? 1.8f : 1.2f);
    card.texts().forEach(this::text);
  }

  /** Flat where its inputs arrive, and round where its output leaves. */
  private static Shape gate(Rectangle2D bounds) {
    double round = Math.min(bounds.getWidth() / 2, bounds.getHeight() / 2);
    Area shape =
        new Area(
            new Rectangle2D.Double(
                bounds.getX(), bounds.getY(), bounds.getWidth() - round, bounds.getHeight()));
    shape.add(
        new Area(
            new Ellipse2D.Double(
                bounds.getMaxX() - 2 * round, bounds.getY(), 2 * round, bounds.getHeight())));
    return shape;
  }

  private void row(Card card) {
    Rectangle clip = graphics.getClipBounds();
    if (clip != null && !clip.intersects(card.bounds())) {
      return;
    }
    Color own =
        card.element() instanceof Subsystem part ? colourOf(part.getTrain()) : palette.amber();
    boolean marked = isSelected(card.element());
    boolean lit = related.contains(card.element()) && !marked;
    Shape outline = rounded(card.bounds(), CORNER / 2);
    graphics.setColor(
        lit ? palette.tint(palette.amber(), 0.28) : palette.tint(own, marked ? 0.17 : 0));
    graphics.fill(outline);
    border(
        outline,
        lit ? palette.amber() : marked ? own : palette.tint(own, 0.5),
        marked ? 3 : lit ? 2 : 1);
    card.texts().forEach(this::text);
  }

  private void band(Shape outline, double top, double height, Color colour) {
    Area band = new Area(outline);
    band.intersect(
        new Area(
            new Rectangle2D.Double(
                outline.getBounds2D().getX(), top, outline.getBounds2D().getWidth(), height)));
    graphics.setColor(colour);
    graphics.fill(band);
  }

  private void border(Shape outline, Color colour, float width) {
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke(width));
    graphics.draw(outline);
  }

  private void text(Card.Text text) {
    Card.Style style = text.style();
    Font font =
        style == Card.Style.TITLE || style == Card.Style.STATUS || style == Card.Style.GATE_VOTE
            ? Fonts.BOLD
            : Fonts.PLAIN;
    Rectangle2D bounds = text.bounds();
    String shown = Fonts.fit(font, text.text(), bounds.getWidth());
    double spare = bounds.getWidth() - Fonts.width(font, shown);
    double indent =
        switch (style) {
          case VALUE, RESULT, ALERT -> spare;
          case STATUS, GATE_NAME, GATE_VOTE -> spare / 2;
          default -> 0;
        };
    graphics.setColor(
        switch (style) {
          case CAPTION -> palette.muted();
          case STATUS -> palette.background();
          case RESULT -> palette.blue();
          case ALERT -> palette.red();
          default -> palette.text();
        });
    Fonts.draw(graphics, font, shown, bounds.getX() + indent, bounds.getCenterY() + 4.3);
  }

  private static Shape rounded(Rectangle2D bounds, double corner) {
    return new RoundRectangle2D.Double(
        bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight(), corner, corner);
  }
}
