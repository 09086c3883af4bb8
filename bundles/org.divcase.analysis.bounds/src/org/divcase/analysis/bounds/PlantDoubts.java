package org.divcase.analysis.bounds;

import static org.divcase.analysis.bounds.SystemRun.ROUNDING;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Figure;
import org.divcase.analysis.plant.Figure.Origin;
import org.divcase.analysis.plant.Piece;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Protection;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.eclipse.emf.ecore.EAttribute;

/**
 * The doubts about a plant's figures. Each kind is raised once for a piece, whatever the number of
 * events.
 */
final class PlantDoubts {
  private static final Set<Origin> TYPED =
      EnumSet.of(Origin.STATED_THETA, Origin.STATED_PFD, Origin.EACH_EVENT);

  private final SystemRun context;
  private final Plant plant;
  private final Map<Train, List<Use>> uses = new HashMap<>();

  /** A piece's figures on an event, or on one of its functions. */
  private record Use(Demand event, Protection protection, Piece piece) {
    boolean has(Predicate<Figure> wanted) {
      return wanted.test(piece.ceiling()) || wanted.test(piece.mean());
    }
  }

  PlantDoubts(SystemRun context, Plant plant) {
    this.context = context;
    this.plant = plant;
    for (Event event : plant.events()) {
      for (Protection protection : event.protections()) {
        for (Piece piece : protection.pieces()) {
          uses.computeIfAbsent(piece.train(), key -> new ArrayList<>())
              .add(new Use(event.demand(), protection, piece));
        }
      }
    }
  }

  void raise(Map<Train, PieceReader> readers, EventRecords records) {
    readers.forEach(
        (train, reader) -> {
          zeros(train);
          if (train.getKind() != TrainKind.SOFTWARE
              && uses.containsKey(train)
              && (train.getProcess() != null || !train.getSubsystems().isEmpty())) {
            context.doubt(
                Doubt.of(
                        "stage-has-logic",
                        train,
                        "it has a process or subsystems, as software does, but is taken to fail independently of all else",
                        "if it holds software, make its kind software")
                    .within(List.of(train)));
          }
          if (train.getKind() == TrainKind.SOFTWARE && uses.containsKey(train)) {
            typedFigures(train, reader);
            evenness(train);
            means(train, reader);
            failures(train, records.failures(train));
          }
        });
    new DiversityDoubts(context, plant.backUps())
        .raise(train -> Optional.ofNullable(readers.get(train)).orElseThrow().figures());
    LikelyMistakes.unusedGroups(context);
    for (Event event : plant.events()) {
      if (event.perYear() == 0) {
        context.doubt(
            Doubt.of(
                    "zero-frequency",
                    event.demand(),
                    "its frequency is 0, which no evidence can show, so it adds nothing to the claim",
                    "give an upper limit above 0")
                .coded(ProblemCode.ZERO)
                .within(List.of(event.demand())));
      }
    }
    new RequirementDoubts(context, plant, uses.keySet()).raise();
    readers.forEach(this::unknown);
  }

  private void zeros(Train train) {
    on(
        train,
        use -> use.has(figure -> figure.value() == 0 && TYPED.contains(figure.origin())),
        events ->
            about(
                    train,
                    events,
                    "zero-on-event",
                    "its θ or pfd is 0 for " + some(events) + ", which no evidence can show",
                    "give an upper limit above 0; seeing no failure does not make it 0")
                .coded(ProblemCode.ZERO));
  }

  private void typedFigures(Train train, PieceReader reader) {
    for (Origin origin : TYPED) {
      EAttribute input =
          switch (origin) {
            case STATED_THETA -> StudyPackage.Literals.STATED_DIFFICULTY__THETA;
            case STATED_PFD -> StudyPackage.Literals.STATED_DIFFICULTY__PFD;
            default -> StudyPackage.Literals.TRAIN__PFD_EACH_EVENT;
          };
      on(
          train,
          use ->
              use.has(
                  figure ->
                      figure.origin() == origin
                          && reader
                              .sized(use.protection().reliance())
                              .filter(sized -> figure.value() * ROUNDING < sized.value())
                              .isPresent()),
          events ->
              about(
                      train,
                      events,
                      "typed-" + Labels.id(input),
                      "its stated "
                          + Labels.of(input)
                          + " is below what its sizes and fault density give for "
                          + some(events),
                      "remove it to use that figure, or say why it is better founded")
                  .ifReal(FigureDoubts.unsetting(events, input)));
    }
    Double hi = train.getThetaHi();
    if (hi != null
        && uses(train).anyMatch(use -> use.has(figure -> figure.origin() == Origin.THETA_HI))) {
      on(
          train,
          use ->
              use.piece().ceiling().origin() == Origin.STATED_THETA
                  && use.piece().ceiling().value() > hi * ROUNDING,
          events ->
              about(
                  train,
                  events,
                  "theta-above-hi",
                  "the θ stated for "
                      + some(events)
                      + " is above its θhi of "
                      + Numbers.exact(hi)
                      + ", which is its ceiling on other events",
                  "raise θhi, or state a θ for those events too"));
    }
  }

  /**
   * A ceiling matters beyond the mean only where other software could fail in the same situations.
   */
  private void evenness(Train train) {
    on(
        train,
        use ->
            use.piece().ceiling().origin() == Origin.STATED_THETA
                && use.protection().cutSets().stream()
                    .anyMatch(
                        set ->
                            set.contains(train)
                                && set.stream()
                                        .filter(each -> each.getKind() == TrainKind.SOFTWARE)
                                        .count()
                                    > 1),
        events ->
            about(
                train,
                events,
                "even-theta",
                "a θ is stated for "
                    + some(events)
                    + ", which says that no situation within that event is harder than this",
                "a measured failure rate does not show that, and belongs in the event's pfd"));
  }

  private void means(Train train, PieceReader reader) {
    on(
        train,
        use -> use.piece().mean().origin() == Origin.PFD1_OVER_SHARE,
        events ->
            Doubt.of(
                    "mean-from-share",
                    train,
                    "its mean on "
                        + some(events)
                        + " is its pfd1 ÷ the event's share, which holds only if pfd1 is the mean over these very events, at these frequencies",
                    "state its pfd on each event")
                .sealedLike(
                    BoundAssumption.STATED_PFD1.key(), BoundAssumption.DEMAND_PROFILE.key()));
    double greatest =
        uses(train)
            .flatMap(use -> use.protection().given().stream())
            .filter(piece -> piece.train() == train)
            .mapToDouble(piece -> piece.mean().value())
            .max()
            .orElseThrow();
    if (reader.leastMean() > greatest * ROUNDING) {
      context.doubt(
          Doubt.of(
              "mean-above-events",
              train,
              "by its own pfd1 or θlo its mean is at least "
                  + Numbers.exact(reader.leastMean())
                  + ", but the claim takes it as at most "
                  + Numbers.near(greatest)
                  + " on every event",
              "correct one of them"));
    }
  }

  private void failures(Train train, List<Demand> failed) {
    if (!failed.isEmpty()) {
      on(
          train,
          use -> !failed.contains(use.event()),
          events ->
              Doubt.of(
                  "failed-on-event",
                  train,
                  "it has failed on "
                      + some(failed)
                      + ", and the same fault may fail it on "
                      + some(events)
                      + ", where its figures are used as they were",
                  "correct the fault, or say why it cannot reach those events"));
    }
  }

  /** That makes the claim higher and not lower, but the reader must learn why. */
  private void unknown(Train train, PieceReader reader) {
    List<Demand> events =
        uses(train)
            .filter(
                use ->
                    use.piece().ceiling().origin() == Origin.UNKNOWN
                        && use.piece().mean().value() == 1)
            .map(Use::event)
            .distinct()
            .toList();
    if (!events.isEmpty() && context.run().judgements().rejections(train).isEmpty()) {
      context
          .run()
          .report(
              ProblemCode.OTHER.at(
                  train,
                  null,
                  "nothing is known of its pfd on "
                      + some(events)
                      + ", so it counts as always failing there",
                  train.getKind() == TrainKind.SOFTWARE
                      ? "state its θhi, or " + reader.missingInput()
                      : "state its pfd1"));
    }
  }

  private Stream<Use> uses(Train train) {
    return uses.getOrDefault(train, List.of()).stream();
  }

  private void on(Train train, Predicate<Use> doubtful, Function<List<Demand>, Doubt> doubt) {
    List<Demand> events = uses(train).filter(doubtful).map(Use::event).distinct().toList();
    if (!events.isEmpty()) {
      context.doubt(doubt.apply(events));
    }
  }

  /** Sealed to the figures of the train, its process and these events. */
  private static Doubt about(
      Train train, List<Demand> events, String kind, String cause, String remedy) {
    return Doubt.of(kind, train, cause, remedy)
        .sealedLike(
            BoundAssumption.keys(
                    BoundAssumption.STATED_PFD1,
                    BoundAssumption.STATED_DIFFICULTY,
                    BoundAssumption.SIZE_MODEL,
                    BoundAssumption.FAULT_DENSITY,
                    BoundAssumption.DEMAND_LIST)
                .toArray(String[]::new))
        .within(
            Stream.of(Stream.of(train), Stream.ofNullable(train.getProcess()), events.stream())
                .<Element>flatMap(part -> part)
                .toList());
  }

  static String some(List<? extends Element> all) {
    return Labels.first(all, each -> Labels.quoted(Labels.name(each)));
  }
}
