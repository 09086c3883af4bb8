package org.divcase.diagram.architecture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.picture.Fonts;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;

/** Sizes and fills the cards of a system, each with its corner at the origin. */
final class Cards {
  static final double HEADER = 28;
  static final double STATUS = 28;

  /** A longer list shows this many demands, round the one in focus. */
  private static final int DEMANDS_SHOWN = 20;

  private static final double LINE = 19;
  private static final double ROW = 24;
  static final double PAD = 8;
  private static final double GAP = 4;
  private static final double WIDEST = 300;

  private final DiagramLabels labels;

  Cards(DiagramLabels labels) {
    this.labels = labels;
  }

  /** The element's card, at least this wide. */
  Card card(Element element, double width) {
    if (element instanceof Train train) {
      return Wiring.original(train) == train
          ? train(train, width)
          : row(Card.Kind.COPY, train, Math.max(width, rowWidth(List.of(train), 0)));
    } else if (element instanceof Voter voter) {
      return gate(voter);
    }
    return element instanceof ProtectionSystem system
        ? system(system)
        : box(Card.Kind.PROCESS, element, Math.max(190, width), 0);
  }

  /** A gate is high enough for its inputs to arrive apart. */
  private Card gate(Voter voter) {
    double width =
        Math.max(84, Math.min(WIDEST / 2, Fonts.width(Fonts.PLAIN, Labels.name(voter)) + 4 * PAD));
    return gate(voter, width, Math.max(56, 14 * (voter.getInputs().size() + 1)));
  }

  Card gate(Voter voter, double width, double height) {
    DiagramLabels.Line vote = labels.lines(voter).get(0);
    return new Card(
        Card.Kind.GATE,
        voter,
        new Rectangle2D.Double(0, 0, width, height),
        List.of(
            new Card.Text(
                Labels.name(voter),
                Card.Style.GATE_NAME,
                new Rectangle2D.Double(GAP, height / 2, width - 2 * GAP - PAD, LINE),
                Optional.of(StudyPackage.Literals.ELEMENT__NAME)),
            new Card.Text(
                vote.value(),
                Card.Style.GATE_VOTE,
                new Rectangle2D.Double(GAP, height / 2 - LINE, width - 2 * GAP - PAD, LINE),
                vote.input())),
        List.of());
  }

  private Card system(ProtectionSystem system) {
    Card card =
        box(
            Card.Kind.SYSTEM,
            system,
            Math.max(190, Fonts.width(Fonts.BOLD, labels.statusText(system)) + 3 * PAD),
            STATUS);
    Rectangle2D bounds = card.bounds();
    card.texts()
        .add(
            text(
                labels.statusText(system),
                Card.Style.STATUS,
                PAD,
                bounds.getHeight() - STATUS,
                bounds.getWidth() - 2 * PAD,
                STATUS));
    return card;
  }

  /** Many subsystems stand in several columns. */
  private Card train(Train train, double least) {
    List<Subsystem> subsystems = train.getSubsystems();
    if (subsystems.isEmpty()) {
      return box(Card.Kind.TRAIN, train, Math.max(180, least), 0);
    }
    int rows =
        Math.min(subsystems.size(), Math.max(12, (int) Math.ceil(Math.sqrt(subsystems.size()))));
    int columns = (subsystems.size() + rows - 1) / rows;
    double rowWidth = rowWidth(subsystems, columns == 1 ? 194 : 100);
    double width = Math.max(least, columns * (rowWidth + GAP) - GAP + 2 * PAD);
    Card card = box(Card.Kind.TRAIN, train, width, rows * (ROW + GAP) + GAP);
    double top = card.bounds().getHeight() - rows * (ROW + GAP) - GAP;
    double stretched = (card.bounds().getWidth() - 2 * PAD + GAP) / columns - GAP;
    for (int i = 0; i < subsystems.size(); i++) {
      int column = i / rows;
      card.parts()
          .add(
              row(Card.Kind.SUBSYSTEM, subsystems.get(i), stretched)
                  .moved(PAD + column * (stretched + GAP), top + i % rows * (ROW + GAP)));
    }

    return card;
  }

  Card demands(ProtectionSystem system, int focus) {
    List<Demand> all = system.getDemands();
    int from = Math.max(0, Math.min(focus, all.size() - 1)) / DEMANDS_SHOWN * DEMANDS_SHOWN;
    List<Demand> shown = all.subList(from, Math.min(all.size(), from + DEMANDS_SHOWN));
    String title =
        shown.size() == all.size()
            ? "Demands"
            : "Demands " + (from + 1) + "–" + (from + shown.size()) + " of " + all.size();
    double rowWidth = rowWidth(shown, Math.max(150, Fonts.width(Fonts.BOLD, title)));
    List<Card.Text> texts =
        new ArrayList<>(List.of(text(title, Card.Style.TITLE, PAD, 0, rowWidth, HEADER)));
    List<Card> parts = new ArrayList<>();
    double y = HEADER + PAD;
    for (Demand demand : shown) {
      parts.add(row(Card.Kind.DEMAND, demand, rowWidth).moved(PAD, y));
      y += ROW + GAP;
    }
    for (String line :
        all.isEmpty()
            ? List.of("None listed: a demand", "may need any mix", "of subsystems.")
            : List.<String>of()) {
      texts.add(text(line, Card.Style.CAPTION, PAD, y, rowWidth, LINE));
      y += LINE;
    }
    return new Card(
        Card.Kind.DEMANDS,
        system,
        new Rectangle2D.Double(0, 0, rowWidth + 2 * PAD, y + GAP),
        texts,
        parts);
  }

  private Card box(Card.Kind kind, Element element, double leastWidth, double below) {
    List<DiagramLabels.Line> lines = labels.lines(element);
    double wanted = Fonts.width(Fonts.BOLD, Labels.name(element));
    for (DiagramLabels.Line line : lines) {
      wanted = Math.max(wanted, Fonts.width(Fonts.PLAIN, line.toString()) + 2 * PAD);
    }
    double width = Math.max(leastWidth, Math.min(WIDEST, wanted + 2 * PAD));
    double room = Math.min(WIDEST, width) - 2 * PAD;
    List<Card.Text> texts = new ArrayList<>(List.of(name(element, Card.Style.TITLE, room, HEADER)));
    double y = HEADER + GAP;
    for (DiagramLabels.Line line : lines) {
      double caption = Fonts.width(Fonts.PLAIN, line.caption()) + PAD;
      texts.add(text(line.caption(), Card.Style.CAPTION, PAD, y, caption, LINE));
      texts.add(value(line, PAD + caption, y, room - caption, LINE));
      y += LINE;
    }
    return new Card(
        kind,
        element,
        new Rectangle2D.Double(0, 0, width, y + GAP + below),
        texts,
        new ArrayList<>());
  }

  private Card row(Card.Kind kind, Element element, double width) {
    return row(kind, element, width, Math.min(width / 2, Math.max(48, valueWidth(element))));
  }

  /** A row that is wide enough for its name and its value. */
  Card wholeRow(Card.Kind kind, Element element, double width) {
    return row(kind, element, width, valueWidth(element));
  }

  private double valueWidth(Element element) {
    return Fonts.width(Fonts.PLAIN, labels.lines(element).get(0).value());
  }

  private Card row(Card.Kind kind, Element element, double width, double value) {
    DiagramLabels.Line line = labels.lines(element).get(0);
    List<Card.Text> texts =
        List.of(
            name(element, Card.Style.NAME, width - value - 3 * PAD, ROW),
            value(line, width - PAD - value, 0, value, ROW));
    return new Card(kind, element, new Rectangle2D.Double(0, 0, width, ROW), texts, List.of());
  }

  private double rowWidth(List<? extends Element> elements, double least) {
    double widest = least;
    for (Element element : elements) {
      double value = Math.max(48, valueWidth(element));
      widest =
          Math.max(
              widest,
              Math.max(
                  Fonts.width(Fonts.PLAIN, Labels.name(element)) + value + 3 * PAD, 2 * value));
    }
    return Math.min(WIDEST, Math.ceil(widest));
  }

  static Card.Text name(Element element, Card.Style style, double width, double height) {
    return new Card.Text(
        Labels.name(element),
        style,
        new Rectangle2D.Double(PAD, 0, width, height),
        Optional.of(StudyPackage.Literals.ELEMENT__NAME));
  }

  static Card.Text value(DiagramLabels.Line line, double x, double y, double width, double height) {
    Card.Style style =
        line.input().isPresent()
            ? Card.Style.VALUE
            : line.alert() ? Card.Style.ALERT : Card.Style.RESULT;
    return new Card.Text(
        line.value(), style, new Rectangle2D.Double(x, y, width, height), line.input());
  }

  static Card.Text text(
      String text, Card.Style style, double x, double y, double width, double height) {
    return new Card.Text(
        text, style, new Rectangle2D.Double(x, y, width, height), Optional.empty());
  }
}
