package org.divcase.ui.canvas;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.divcase.diagram.architecture.Architecture;
import org.divcase.diagram.architecture.Card;
import org.divcase.editing.Connections;
import org.divcase.editing.Edits;
import org.divcase.editing.Voting;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.ui.Widgets;
import org.divcase.ui.commands.CommandSet;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.pages.Densities;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;

/** What the diagram's buttons, menu and keys do. */
final class DiagramCommands {
  private static final double ZOOM_STEP = 1.25;
  private static final int PAN_STEP = 40;

  private final DiagramCanvas canvas;
  private final InlineEditor editor;
  private final Session session;

  DiagramCommands(DiagramCanvas canvas, InlineEditor editor, Session session) {
    this.canvas = canvas;
    this.editor = editor;
    this.session = session;
  }

  /** Makes these the diagram's handlers. */
  void install(CommandSet set) {
    set.on(
        PageCommand.ADD_TRAIN, () -> addToSystem(StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS));
    set.on(PageCommand.ADD_COPIES, this::addCopies);
    set.on(PageCommand.ADD_VOTER, this::addVoter);
    set.on(PageCommand.ADD_SUBSYSTEM, this::addSubsystem);
    set.on(
        PageCommand.ADD_DEMAND,
        () -> addToSystem(StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS));
    set.on(
        PageCommand.ADD_PROCESS,
        () -> add(session.study(), StudyPackage.Literals.STUDY__PROCESSES));
    set.on(
        PageCommand.ADD_FUNCTION,
        () -> addToSystem(StudyPackage.Literals.PROTECTION_SYSTEM__FUNCTIONS));
    set.on(PageCommand.ADD_HARDWARE, () -> addStage(TrainKind.HARDWARE));
    set.on(PageCommand.ADD_OPERATOR, () -> addStage(TrainKind.OPERATOR));
    set.on(PageCommand.CONNECT, this::startConnecting);
    set.on(PageCommand.CANCEL_CONNECTION, () -> finishConnecting(Optional.empty()));
    set.on(
        PageCommand.PUBLISHED_DENSITY,
        () -> Densities.offer(canvas, session, List.of(session.selected())));
    set.on(PageCommand.RENAME, () -> canvas.selectedCard().isPresent(), this::editOrConnect);
    set.on(
        PageCommand.DELETE,
        () -> deletable().isPresent(),
        () -> session.delete(deletable().stream().toList()));
    set.on(PageCommand.ZOOM_IN, () -> zoom(1));
    set.on(PageCommand.ZOOM_OUT, () -> zoom(-1));
    set.on(PageCommand.FIT, this::fit);
    set.on(PageCommand.FOLD, () -> canvas.toggleFolding(Optional.empty()));
    set.on(PageCommand.LEFT, () -> step(-1, 0));
    set.on(PageCommand.RIGHT, () -> step(1, 0));
    set.on(PageCommand.UP, () -> step(0, -1));
    set.on(PageCommand.DOWN, () -> step(0, 1));
    set.on(PageCommand.PAN_LEFT, () -> scroll(-1, 0));
    set.on(PageCommand.PAN_RIGHT, () -> scroll(1, 0));
    set.on(PageCommand.PAN_UP, () -> scroll(0, -1));
    set.on(PageCommand.PAN_DOWN, () -> scroll(0, 1));
  }

  /** Fed by the selected train and its copies, or the selected voter, if they feed nothing yet. */
  private void addVoter() {
    add("Add voter", system -> Voting.addVoter(system, session.selected()));
  }

  private void addStage(TrainKind kind) {
    add("Add " + Fields.format(kind), system -> Edits.addStage(system, kind));
  }

  private void add(String label, Function<ProtectionSystem, Element> maker) {
    if (session.system().isEmpty() || !editor.commit()) {
      return;
    }
    List<Element> added = new ArrayList<>();
    session.edit(label, () -> added.add(maker.apply(session.system().orElseThrow())));
    added.forEach(
        element -> {
          session.select(element);
          edit();
        });
  }

  private void addCopies() {
    Optional<Train> train = Studies.enclosing(session.selected(), Train.class);
    if (train.isEmpty()) {
      session.say("Select the train whose software the copies run first.");
      return;
    }
    InputDialog dialog =
        new InputDialog(
            canvas.getShell(),
            "Add Copies",
            Widgets.literal(
                "How many more trains run the software of "
                    + Labels.excerpt(Labels.name(train.get()))
                    + "?"),
            "1",
            text -> text.strip().matches("[1-9]\\d?") ? null : "Give a whole number, such as 3.");
    if (editor.commit() && dialog.open() == Window.OK) {
      session.edit(
          "Add copies",
          () -> Voting.addCopies(train.get(), Integer.parseInt(dialog.getValue().strip())));
    }
  }

  /** To the selected train, or else the last. */
  private void addSubsystem() {
    Studies.enclosing(session.selected(), Train.class)
        .or(
            () ->
                session
                    .system()
                    .flatMap(
                        system -> system.getTrains().stream().reduce((first, second) -> second)))
        .ifPresentOrElse(
            train -> add(Wiring.original(train), StudyPackage.Literals.TRAIN__SUBSYSTEMS),
            () -> session.say("Add a train first: a subsystem belongs to one."));
  }

  private void addToSystem(EReference list) {
    if (session.system().isEmpty()) {
      session.add(session.study(), StudyPackage.Literals.STUDY__SYSTEMS);
    }
    session.system().ifPresent(system -> add(system, list));
  }

  private void add(EObject owner, EReference list) {
    if (editor.commit() && session.add(owner, list)) {
      edit();
    }
  }

  private void edit() {
    editor.open(session.selected(), 0);
  }

  private void editOrConnect() {
    if (canvas.source().isPresent()) {
      finishConnecting(Optional.of(session.selected()));
    } else {
      edit();
    }
  }

  /** A system is deleted on its own page, so that a slip on its card cannot take everything. */
  private Optional<Element> deletable() {
    return canvas.selectedCard().filter(card -> card.kind() != Card.Kind.SYSTEM).map(Card::element);
  }

  /**
   * Selects the nearest card in that direction. Up and down page through a long list of demands.
   */
  private void step(int x, int y) {
    Optional<Card> from = canvas.selectedCard();
    List<Card> cards = canvas.diagram().map(Architecture::cards).orElse(List.of());
    if (from.isEmpty()) {
      cards.stream().findFirst().ifPresent(card -> session.select(card.element()));
    } else if (y != 0 && session.selected() instanceof Demand demand) {
      List<Demand> all = demand.getSystem().getDemands();
      session.select(all.get(Math.max(0, Math.min(all.size() - 1, all.indexOf(demand) + y))));
    } else {
      Rectangle2D origin = from.get().bounds();
      ToDoubleFunction<Card> along =
          card ->
              x * (card.bounds().getX() - origin.getX())
                  + y * (card.bounds().getY() - origin.getY());
      ToDoubleFunction<Card> across =
          card ->
              Math.abs(
                  y * (card.bounds().getX() - origin.getX())
                      + x * (card.bounds().getY() - origin.getY()));
      cards.stream()
          .filter(
              card -> along.applyAsDouble(card) > 16 && (x != 0 || across.applyAsDouble(card) < 60))
          .min(
              Comparator.comparingDouble(
                  card -> along.applyAsDouble(card) + across.applyAsDouble(card) / 2))
          .ifPresent(card -> session.select(card.element()));
    }
  }

  /** Starts a connection from the selected element; a click or Enter on another ends it. */
  private void startConnecting() {
    if (Connections.isSource(session.selected())) {
      canvas.connecting(Optional.of(session.selected()), Optional.empty());
      canvas.forceFocus();
    } else {
      session.say("Select where the connection starts, then Connect, then what it goes to.");
    }
  }

  /** Ends the connection on this element, or on nothing. Connecting again disconnects. */
  void finishConnecting(Optional<? extends EObject> over) {
    Optional<EObject> source = canvas.source();
    canvas.connecting(Optional.empty(), Optional.empty());
    source.ifPresent(
        from -> {
          over.flatMap(element -> DiagramCanvas.target(from, element))
              .ifPresent(
                  to ->
                      session.edit(
                          from instanceof Subsystem ? "Move subsystem" : "Connect",
                          () -> Connections.toggle(from, to)));
          session.select(from);
        });
  }

  private void zoom(int steps) {
    Point centre = Geometry.centerPoint(canvas.getClientArea());
    zoomAt(steps, centre.x, centre.y);
  }

  void zoomAt(int steps, int x, int y) {
    canvas.viewport().zoom(Math.pow(ZOOM_STEP, steps), x, y);
    moved();
  }

  private void fit() {
    canvas.fit();
    moved();
  }

  /** Shows more of the diagram in that direction. */
  void scroll(int x, int y) {
    pan(-x * PAN_STEP, -y * PAN_STEP);
  }

  void pan(int x, int y) {
    canvas.viewport().pan(x, y);
    moved();
  }

  private void moved() {
    canvas.repaint();
    editor.place();
  }
}
