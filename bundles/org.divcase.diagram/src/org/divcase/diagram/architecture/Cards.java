package org.divcase.diagram.architecture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.picture.Fonts;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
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

  private static final double LINE = 17;
  private static final double ROW = 24;
  private static final double COPY = 20;
  static final double PAD = 8;
  private static final double GAP = 4;
  private static final double WIDEST = 300;

  /** A voter's name takes a second line beyond this. */
  private static final double GATE_NAME = 90;

  private final DiagramLabels labels;

  private final View view;

  Cards(DiagramLabels labels, View view) {
    this.view = view;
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
    } else if (element instanceof SafetyFunction) {
      return box(Card.Kind.FUNCTION, element, Math.max(170, width), 0);
    }
    return element instanceof ProtectionSystem system
        ? system(system)
        : box(Card.Kind.PROCESS, element, Math.max(190, width), 0);
  }

  /** A gate is high enough for its inputs to arrive apart. */
  private Card gate(Voter voter) {
    List<String> name =
        Fonts.wrap(Labels.name(voter), GATE_NAME, line -> Fonts.width(Fonts.PLAIN, line));
    double width =
        Math.max(
            70,
            2.5 * PAD
                + name.stream()
                    .mapToDouble(line -> Fonts.width(Fonts.PLAIN, line))
                    .reduce(
                        Fonts.width(Fonts.BOLD, labels.lines(voter).get(0).value()), Math::max));
    return gate(
        voter,
        Math.ceil(width),
        Math.max(name.size() > 1 ? 76 : 56, 14 * (voter.getInputs().size() + 1)));
  }

  Card gate(Voter voter, double width, double height) {
    DiagramLabels.Line vote = labels.lines(voter).get(0);
    double room = width - 2 * GAP - PAD;
    double top =
        height / 2 - (Fonts.width(Fonts.PLAIN, Labels.name(voter)) > room + 0.5 ? 1.4 : 1) * LINE;
    return new Card(
        Card.Kind.GATE,
        voter,
        new Rectangle2D.Double(0, 0, width, height),
        List.of(
            new Card.Text(
                Labels.name(voter),
                Card.Style.GATE_NAME,
                new Rectangle2D.Double(GAP, top + LINE, room, LINE),
                Optional.of(StudyPackage.Literals.ELEMENT__NAME)),
            new Card.Text(
                vote.value(),
                Card.Style.GATE_VOTE,
                new Rectangle2D.Double(GAP, top, room, LINE),
                vote.input())),
        List.of());
  }

  private Card system(ProtectionSystem system) {
    Card card =
        box(
            Card.Kind.SYSTEM,
            system,
            Stream.of(Verdict.Status.values())
                .mapToDouble(
                    status ->
                        Fonts.width(Fonts.BOLD, status.symbol() + " " + status.words()) + 2 * PAD)
                .map(Math::ceil)
                .max()
                .orElseThrow(),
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
    } else if (view.isFolded(train)) {
      DiagramLabels.Line all = DiagramLabels.subsystems(train);
      double value = Fonts.width(Fonts.PLAIN, all.value());
      Card card =
          box(
              Card.Kind.TRAIN,
              train,
              Math.max(least, Fonts.width(Fonts.PLAIN, view.handle(train) + all) + 3 * PAD),
              LINE);
      double y = card.bounds().getHeight() - LINE - GAP;
      double room = card.bounds().getWidth() - 2 * PAD;
      card.texts()
          .add(
              text(
                  view.handle(train) + all.caption(), Card.Style.FOLD, PAD, y, room - value, LINE));
      card.texts().add(text(all.value(), Card.Style.VALUE, PAD + room - value, y, value, LINE));
      return card;
    }
    int rows =
        Math.min(subsystems.size(), Math.max(12, (int) Math.ceil(Math.sqrt(subsystems.size()))));
    int columns = (subsystems.size() + rows - 1) / rows;
    double rowWidth = rowWidth(subsystems, columns == 1 ? 194 : 100);
    double width = Math.max(least, columns * (rowWidth + GAP) - GAP + 2 * PAD);
    Card card = box(Card.Kind.TRAIN, train, width, rows * (ROW + GAP) + GAP);
    card.texts()
        .add(
            text(
                view.handle(train),
                Card.Style.FOLD,
                card.bounds().getWidth() - 2 * PAD,
                0,
                2 * PAD,
                HEADER));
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
    boolean plant = Wiring.isPlant(system);
    String title =
        (plant ? "Events" : "Demands")
            + (shown.size() == all.size()
                ? ""
                : " " + (from + 1) + "–" + (from + shown.size()) + " of " + all.size());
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
        all.isEmpty() && !plant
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
    List<DiagramLabels.Line> lines =
        labels.lines(element).stream()
            .limit(kind == Card.Kind.PROCESS && view.isBrief() ? 1 : Long.MAX_VALUE)
            .toList();
    double wanted = Fonts.width(Fonts.BOLD, Labels.name(element)) + PAD;
    for (DiagramLabels.Line line : lines) {
      wanted = Math.max(wanted, Fonts.width(Fonts.PLAIN, line.toString()) + PAD);
    }
    double width =
        Math.max(leastWidth, view.width(element, Math.ceil(Math.min(WIDEST, wanted + 2 * PAD))));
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
        new Rectangle2D.Double(
            0, 0, width, HEADER + view.lines(element, lines.size()) * LINE + 2 * GAP + below),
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
    double height = kind == Card.Kind.COPY ? COPY : ROW;
    List<Card.Text> texts =
        List.of(
            name(element, Card.Style.NAME, width - value - 3 * PAD, height),
            value(line, width - PAD - value, 0, value, height));
    return new Card(kind, element, new Rectangle2D.Double(0, 0, width, height), texts, List.of());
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
