package org.divcase.diagram.architecture;

import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.divcase.analysis.Outcome;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyFactory;
import org.eclipse.emf.ecore.EObject;

/**
 * One system laid out as its signals flow, from left to right: demands, trains, voters, then the
 * verdict.
 */
public final class Architecture implements Picture {

  private static final int MARGIN = 8;

  /** Shrunk to a page's width from this, text is of about 6.5 points. */
  private static final int PAPER = 880;

  private static final int MOST_ON_PAPER = 40;

  private final ProtectionSystem system;
  private final DiagramLabels labels;
  private final Rectangle extent;
  private final List<Card> boxes = new ArrayList<>();
  private final Map<EObject, Card> cards = new LinkedHashMap<>();
  private final Map<Sheet.Arrow, List<Point2D>> links = new LinkedHashMap<>();

  /** Draws a sheet that has been laid out. {@code maker} gives the card that fills each box. */
  Architecture(
      ProtectionSystem system,
      DiagramLabels labels,
      Sheet sheet,
      BiFunction<Element, Rectangle, Card> maker) {
    this.system = system;
    this.labels = labels;
    extent = sheet.elements().stream().map(sheet::bounds).reduce(Rectangle::union).orElseThrow();
    sheet.arrows().forEach(arrow -> sheet.route(arrow).forEach(extent::add));
    extent.grow(MARGIN, MARGIN);
    for (Element element : sheet.elements()) {
      Rectangle box = sheet.bounds(element);
      Card card = maker.apply(element, box).moved(box.x - extent.x, box.y - extent.y);
      boxes.add(card);
      cards.remove(card.element());
      cards.put(card.element(), card);
      card.parts().forEach(part -> cards.put(part.element(), part));
    }
    for (Sheet.Arrow arrow : sheet.arrows()) {
      links.put(
          arrow,
          sheet.route(arrow).stream()
              .<Point2D>map(at -> new Point(at.x - extent.x, at.y - extent.y))
              .toList());
    }
  }

  /** Lays the system out. */
  public static Architecture of(ProtectionSystem system, Optional<Outcome> current, View view) {
    return of(system, current, view, true);
  }

  /**
   * The whole system if a page can show it legibly, and else its trains, votes and functions alone.
   */
  public static Architecture forPaper(ProtectionSystem system, Outcome outcome) {
    if (View.size(system) <= MOST_ON_PAPER) {
      Architecture whole = of(system, Optional.of(outcome), View.whole(system));
      if (Math.max(whole.width(), whole.height()) <= PAPER) {
        return whole;
      }
    }
    return of(system, Optional.of(outcome), View.brief(system), false);
  }

  private static Architecture of(
      ProtectionSystem system, Optional<Outcome> current, View view, boolean withContext) {
    DiagramLabels labels = new DiagramLabels(current);
    Cards maker = new Cards(labels, view);
    Sheet sheet = new Sheet(new Boxes(labels));
    // The list of demands stands where one demand would.
    Demand list = StudyFactory.eINSTANCE.createDemand();
    Card demands = maker.demands(system, view.demandInFocus());
    if (withContext) {
      sheet.put(list, demands.bounds().getBounds());
    }
    Sheet.boxesOf(system).stream()
        .filter(each -> withContext || !(each instanceof DevelopmentProcess))
        .forEach(each -> sheet.put(each, maker.card(each, 0).bounds().getBounds()));
    Sheet.arrowsOf(system).stream()
        .filter(arrow -> sheet.has(arrow.source()) && sheet.has(arrow.target()))
        .forEach(arrow -> sheet.put(arrow, List.of()));
    new SheetLayout(sheet, 2, system.getVoters().size() > 2 ? 22 : 56).run();
    return new Architecture(
        system,
        labels,
        sheet,
        (element, box) -> element == list ? demands : maker.card(element, box.width));
  }

  @Override
  public int width() {
    return extent.width;
  }

  @Override
  public int height() {
    return extent.height;
  }

  @Override
  public void paint(Graphics2D graphics, Palette palette) {
    paint(graphics, palette, Optional.empty());
  }

  /** With an element marked, and what it needs or is needed by highlighted. */
  public void paint(Graphics2D graphics, Palette palette, Optional<EObject> selected) {
    new ArchitecturePainter(system, labels, graphics, palette, selected).paint(boxes, links);
  }

  /** The cards that can be selected, in reading order. */
  public List<Card> cards() {
    return List.copyOf(cards.values());
  }

  /** The element's card; for the system, that of its verdict. */
  public Optional<Card> card(EObject element) {
    return Optional.ofNullable(cards.get(element));
  }

  /** The innermost card at the point. */
  public Optional<Card> at(Point2D point) {
    return cards.values().stream()
        .filter(card -> card.bounds().contains(point))
        .reduce((outer, inner) -> inner);
  }
}
