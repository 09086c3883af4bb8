package org.divcase.diagram.architecture;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.TextLabels;
import org.divcase.diagram.picture.Fonts;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;

/**
 * The size and the inside of each box of a diagram that the user arranges. Sirius and the report
 * both take them from here, so what fits in one fits in the other. No text is ever cut short.
 */
public final class Boxes {
  private static final int HEADER = (int) Cards.HEADER;
  private static final int LINE = 17;
  private static final int ROW = 24;

  /** With less, Sirius gives a box scroll bars. */
  private static final int PAD = 11;

  private static final int GAP = 4;
  private static final int ICON = 22;

  private final DiagramLabels labels;

  public Boxes(DiagramLabels labels) {
    this.labels = labels;
  }

  /** The least width of the element's box, and its height. */
  public Dimension size(Element element) {
    if (element instanceof Demand) {
      return new Dimension(Math.max(160, rowWidth(element)), ROW);
    }
    List<DiagramLabels.Line> lines = labels.boxLines(element);
    int width =
        Math.max(
            titleWidth(Labels.name(element)),
            captionWidth(element)
                + widest(Fonts.PLAIN, lines.stream().map(DiagramLabels.Line::value).toList())
                + 2 * PAD);
    int height = figuresEnd(element) + PAD;
    if (element instanceof Train train) {
      for (Subsystem subsystem : train.getSubsystems()) {
        width = Math.max(width, rowWidth(subsystem) + 2 * PAD);
        height += ROW + GAP;
      }
    } else if (element instanceof ProtectionSystem system) {
      width = Math.max(width, widest(Fonts.BOLD, List.of(labels.statusText(system))) + 2 * PAD);
      height += ROW + GAP;
    } else if (element instanceof Voter voter) {
      height = Math.max(height, 14 * (voter.getInputs().size() + 1));
    }
    return new Dimension(width, height);
  }

  /** The least width of a box with this title. */
  public static int titleWidth(String title) {
    return widest(Fonts.BOLD, List.of(title.replace("\u00a0", ""))) + ICON + PAD;
  }

  /** The size of a box that holds only this text and an icon. */
  public static Dimension sizeOf(String text) {
    List<String> lines = text.replace("\u00a0", "").lines().toList();
    return new Dimension(widest(Fonts.PLAIN, lines) + ICON, (lines.size() - 1) * LINE + ROW);
  }

  /** Where the captions of the element's figures stand in its box. */
  public Rectangle captions(Element element, Rectangle box) {
    return new Rectangle(
        box.x + PAD, box.y + HEADER, captionWidth(element), figuresEnd(element) - HEADER);
  }

  /** Where the figures stand, beside their captions. */
  public Rectangle values(Element element, Rectangle box) {
    Rectangle left = captions(element, box);
    return new Rectangle(
        left.x + left.width, left.y, box.width - 2 * PAD - left.width, left.height);
  }

  /** Where a row stands below the figures: a train's subsystem, or the system's verdict. */
  public Rectangle row(Element owner, Rectangle box, int index) {
    return new Rectangle(
        box.x + PAD,
        box.y + figuresEnd(owner) + GAP + index * (ROW + GAP),
        box.width - 2 * PAD,
        ROW);
  }

  /** The element as our painter draws it in this box, which is at least of its {@link #size}. */
  Card card(Element element, Rectangle box) {
    Cards cards = new Cards(labels, View.whole(StudyFactory.eINSTANCE.createProtectionSystem()));
    if (element instanceof Demand) {
      return cards.wholeRow(Card.Kind.DEMAND, element, box.width);
    } else if (element instanceof Voter voter) {
      return cards.gate(voter, box.width, box.height);
    }
    int room = box.width - 2 * PAD;
    List<Card.Text> texts =
        new ArrayList<>(List.of(Cards.name(element, Card.Style.TITLE, room, HEADER)));
    int y = HEADER + GAP;
    for (DiagramLabels.Line line : labels.boxLines(element)) {
      texts.add(Cards.text(line.caption(), Card.Style.CAPTION, Cards.PAD, y, room, LINE));
      texts.add(Cards.value(line, PAD, y, room, LINE));
      y += LINE;
    }
    Rectangle own = new Rectangle(box.getSize());
    List<Card> parts = new ArrayList<>();
    Card.Kind kind =
        element instanceof DevelopmentProcess
            ? Card.Kind.PROCESS
            : element instanceof SafetyFunction ? Card.Kind.FUNCTION : Card.Kind.SYSTEM;
    if (element instanceof Train train) {
      kind = Wiring.original(train) == train ? Card.Kind.TRAIN : Card.Kind.COPY;
      for (Subsystem subsystem : train.getSubsystems()) {
        Rectangle row = row(train, own, parts.size());
        parts.add(cards.wholeRow(Card.Kind.SUBSYSTEM, subsystem, room).moved(row.x, row.y));
      }
    } else if (element instanceof ProtectionSystem system) {
      texts.add(
          Cards.text(
              labels.statusText(system),
              Card.Style.STATUS,
              PAD,
              box.height - Cards.STATUS,
              room,
              Cards.STATUS));
    }
    return new Card(kind, element, own, texts, parts);
  }

  private int figuresEnd(Element element) {
    return HEADER + labels.boxLines(element).size() * LINE + GAP;
  }

  private int captionWidth(Element element) {
    return widest(
        Fonts.PLAIN, labels.boxLines(element).stream().map(DiagramLabels.Line::caption).toList());
  }

  private int rowWidth(Element element) {
    return sizeOf(Labels.name(element) + ": " + labels.lines(element).get(0).value()).width;
  }

  /** Sirius sets text in the desktop's font, so there is room to spare. */
  private static int widest(Font font, List<String> lines) {
    return lines.stream()
        .mapToInt(line -> (int) (1.05 * Fonts.width(font, TextLabels.padded(line))) + 2 * GAP)
        .max()
        .orElse(0);
  }
}
