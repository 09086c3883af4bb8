package org.divcase.diagram.architecture;

import java.awt.AlphaComposite;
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
import java.util.function.Predicate;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Layers;
import org.divcase.diagram.picture.Palette;
import org.divcase.model.Wiring;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.eclipse.emf.ecore.EObject;

/** Draws an architecture diagram. */
final class ArchitecturePainter {
  /** Beyond this, only the needs of what is selected are drawn. */
  static final int MOST_NEEDS_DRAWN = 48;

  private static final double CORNER = 10;
  private static final float GREYED = 0.22f;

  private final ProtectionSystem system;
  private final DiagramLabels labels;
  private final Graphics2D graphics;
  private final Palette palette;
  private final Optional<EObject> selected;
  private final List<Train> copied;
  private final Optional<Predicate<Element>> reliedOn;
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
    reliedOn =
        selected.filter(Demand.class::isInstance).flatMap(event -> labels.reliedOn((Demand) event));
    selected.ifPresent(
        element -> {
          if (element instanceof Demand event) {
            related.addAll(event.getRequires());
            Reliance.functions(event).forEach(function -> related.addAll(function.getNeeds()));
          } else if (element instanceof SafetyFunction function) {
            related.addAll(function.getNeeds());
            function.getSystem().getDemands().stream()
                .filter(event -> event.getRequires().contains(function))
                .forEach(related::add);
          }
        });
  }

  /** Demands in a list are joined to what they need by curves; those in boxes have links. */
  void paint(List<Card> boxes, Map<Sheet.Arrow, List<Point2D>> links) {
    Map<EObject, Card> rows = new HashMap<>();
    boxes.forEach(box -> box.parts().forEach(row -> rows.put(row.element(), row)));
    // A need for a subsystem that is folded away ends at its train.
    boxes.stream()
        .filter(box -> box.kind() == Card.Kind.TRAIN)
        .forEach(
            box ->
                ((Train) box.element()).getSubsystems().forEach(row -> rows.putIfAbsent(row, box)));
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
    greyUnless(true);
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
    greyUnless(true);
  }

  /** While an event is selected, all that it does not rely on is greyed out. */
  private boolean isLit(Element element) {
    return reliedOn
        .map(
            relied ->
                element instanceof DevelopmentProcess
                    ? system.getTrains().stream()
                        .anyMatch(train -> train.getProcess() == element && relied.test(train))
                    : element instanceof Demand
                        || element == system
                        || related.contains(element) && element instanceof SafetyFunction
                        || relied.test(element))
        .orElse(true);
  }

  private void greyUnless(boolean lit) {
    if (reliedOn.isPresent()) {
      graphics.setComposite(AlphaComposite.SrcOver.derive(lit ? 1 : GREYED));
    }
  }

  private boolean isSelected(EObject element) {
    return selected.filter(element::equals).isPresent();
  }

  private void link(Sheet.Arrow link, List<Point2D> route) {
    greyUnless(isLit(link.source()) && isLit(link.target()));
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
    return train.getKind() != TrainKind.SOFTWARE
        ? palette.muted()
        : index < 0 ? palette.blue() : palette.software(index);
  }

  private void box(Card card) {
    greyUnless(isLit(card.element()));
    Color colour =
        switch (card.kind()) {
          case DEMANDS -> palette.amber();
          case PROCESS -> palette.muted();
          case FUNCTION -> palette.blue();
          case TRAIN, COPY -> colourOf((Train) card.element());
          default -> palette.text();
        };
    Rectangle2D bounds = card.bounds();
    Shape outline =
        card.kind() == Card.Kind.GATE
            ? gate(bounds)
            : rounded(
                bounds,
                card.element() instanceof Train train && train.getKind() != TrainKind.SOFTWARE
                    ? 0
                    : CORNER);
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
    boolean marked =
        related.contains(card.element())
            || card.element() instanceof Train train
                && card.parts().isEmpty()
                && train.getSubsystems().stream().anyMatch(related::contains);
    border(
        outline,
        singlePoint ? palette.red() : marked ? palette.amber() : colour,
        card.kind() != Card.Kind.DEMANDS && isSelected(card.element())
            ? 3
            : singlePoint || marked ? 1.8f : 1.2f);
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
    greyUnless(isLit(card.element()));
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
    List<String> lines =
        style == Card.Style.GATE_NAME
            ? Fonts.wrap(text.text(), bounds.getWidth() + 0.5, line -> Fonts.width(font, line))
            : List.of(text.text());
    line(lines.get(0), style, font, bounds, 0);
    if (lines.size() > 1) {
      line(String.join(" ", lines.subList(1, lines.size())), style, font, bounds, 15);
    }
  }

  private void line(String text, Card.Style style, Font font, Rectangle2D bounds, double lower) {
    String shown = Fonts.fit(font, text, bounds.getWidth());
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
          case RESULT, FOLD -> palette.blue();
          case ALERT -> palette.red();
          default -> palette.text();
        });
    Fonts.draw(graphics, font, shown, bounds.getX() + indent, bounds.getCenterY() + 4.3 + lower);
  }

  private static Shape rounded(Rectangle2D bounds, double corner) {
    return new RoundRectangle2D.Double(
        bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight(), corner, corner);
  }
}
