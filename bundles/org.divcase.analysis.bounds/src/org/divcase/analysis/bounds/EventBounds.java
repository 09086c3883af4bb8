package org.divcase.analysis.bounds;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Figure;
import org.divcase.analysis.plant.Piece;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Protection;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

/** Bounds a plant event by event, with the programme over boxes that bounds any other system. */
final class EventBounds {
  private static final String SOURCE =
      "DivCase, extending " + BoundsAnalysis.PAPER + "eq. 8, to each event of a plant";

  private final SystemRun context;
  private final AnalysisRun run;
  private final ProtectionSystem system;
  private final Map<Train, PieceReader> readers = new LinkedHashMap<>();
  private final Set<Result> sources = new LinkedHashSet<>();
  private final Set<String> assumed =
      new HashSet<>(BoundAssumption.keys(BoundAssumption.DEMAND_PROFILE));
  private final EventRecords records;
  private final Set<Train> sized = new LinkedHashSet<>();
  private final Fingerprint parts = new Fingerprint();

  EventBounds(SystemRun context) {
    this.context = context;
    run = context.run();
    system = context.system();
    Wiring.software(system).forEach(train -> readers.put(train, new PieceReader(context, train)));
    records = new EventRecords(context);
  }

  void add() {
    double total =
        system.getDemands().stream()
            .map(demand -> Numbers.decimal(demand.getFrequency().perYear()))
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue();
    List<Event> events = new ArrayList<>();
    for (Demand demand : system.getDemands()) {
      run.progress().checkCancelled();
      events.add(resolve(demand, demand.getFrequency().perYear() / total));
      if (context.hasError()) {
        return;
      }
    }
    Plant plant = new Plant(system, events);
    checkEvidence(events);
    new PlantDoubts(context, plant).raise(readers, records);
    events.forEach(this::report);
    for (SafetyFunction function : system.getFunctions()) {
      plant
          .protection(function)
          .ifPresent(
              worst ->
                  bound(function, Plant.FUNCTION_BOUND, worst)
                      .title("Bound for the function, on its worst event")
                      .add());
    }
    // A function's other events decide which is its worst, so its claim rests on their figures too.
    for (Event event : events) {
      for (Protection protection : event.functions().values()) {
        sources.addAll(sources(protection));
        assumed.addAll(assumptions(protection));
      }
    }
    ResultBuilder mean =
        run.result(system, Plant.BOUND, plant.mean(event -> event.protection().bound()))
            .dependsOn(parts.finish());
    sized.forEach(train -> readers.get(train).qualify(mean));
    context
        .resting(
            mean,
            sources,
            assumed,
            system.getDemands().stream().anyMatch(event -> event.getRequires().isEmpty()))
        .title("From the events")
        .kind(ResultKind.UPPER_BOUND)
        .method("the worst case of each event, weighted by frequency", SOURCE)
        .holdsForUpperLimits()
        .add();
    run.detail(system, plant);
  }

  private Event resolve(Demand demand, double share) {
    Protection whole = protection(Reliance.of(demand), share, true);
    Map<SafetyFunction, Protection> functions = new LinkedHashMap<>();
    for (SafetyFunction function : Reliance.functions(demand)) {
      functions.put(
          function,
          demand.getRequires().size() == 1
              ? whole
              : protection(Reliance.of(demand, function), share, false));
    }
    return new Event(
        demand,
        demand.getFrequency().perYear(),
        share,
        whole,
        Collections.unmodifiableMap(functions));
  }

  private Protection protection(Reliance reliance, double share, boolean whole) {
    List<Piece> pieces =
        reliance.pieces().stream()
            .map(train -> readers.get(train).on(reliance, share, whole))
            .toList();
    if (pieces.stream().filter(piece -> !piece.flat()).count() > Wiring.MAX_SOFTWARE) {
      context.error(
          reliance.event(),
          StudyPackage.Literals.DEMAND__REQUIRES,
          "without independence its hardware counts as software, and it then relies on more than "
              + Wiring.MAX_SOFTWARE
              + " pieces",
          "join hardware into one train, with the figure of its own analysis");
      pieces = List.of();
    }
    // All of the demands that a measured ceiling may not hold for could be of this event.
    double untested =
        context
            .untested(pieces.stream().flatMap(piece -> piece.ceiling().from().stream()).toList())
            .stream()
            .mapToDouble(Result::value)
            .sum();
    pieces.stream()
        .filter(piece -> piece.ceiling().origin() == Figure.Origin.SIZE)
        .forEach(piece -> sized.add(piece.train()));
    return new Protection(
        reliance,
        pieces.stream().map(piece -> records.apply(reliance.event(), piece)).toList(),
        untested == 0 ? 0 : Math.min(1, untested / share),
        records.ofSystem(reliance.event()));
  }

  /** Holds each piece's figures against the population or fault table of its process. */
  private void checkEvidence(List<Event> events) {
    for (Train train : readers.keySet()) {
      if (train.getKind() != TrainKind.SOFTWARE || !Studies.hasEvidence(train.getProcess())) {
        continue;
      }
      List<Piece> uses = new ArrayList<>();
      double weight = 0;
      double sum = 0;
      for (Event event : events) {
        for (Piece piece : event.protection().given()) {
          if (piece.train() == train) {
            uses.add(piece);
            weight += event.share();
            sum += event.share() * piece.mean().value();
          }
        }
      }
      if (weight > 0) {
        Piece worst =
            Collections.max(uses, Comparator.comparingDouble(piece -> piece.mean().value()));
        new ProcessEvidence(context, train)
            .checkEvents(
                Collections.max(uses, Comparator.comparingDouble(piece -> piece.ceiling().value()))
                    .ceiling(),
                sum / weight,
                worst.behindMean());
      }
    }
  }

  private void report(Event event) {
    run.progress().checkCancelled();
    Result bound =
        bound(event.demand(), Plant.EVENT_BOUND, event.protection())
            .title("Bound for the event")
            .add();
    parts.add(event.perYear());
    run.result(event.demand(), Plant.EVENT_ORDER, event.protection().order())
        .title("Order of its least cut set")
        .kind(ResultKind.EXACT)
        .method("the least number of pieces, of any kind, whose failure leaves no protection", "")
        .dependsOn(bound)
        .add();
  }

  private ResultBuilder bound(Element element, String quantity, Protection protection) {
    ResultBuilder result =
        run.result(element, quantity, protection.bound()).kind(ResultKind.UPPER_BOUND);
    String logic =
        protection.reliance().gates().stream()
            .map(gate -> gate.required() + "" + gate.inputs())
            .collect(Collectors.joining());
    result.dependsOn(List.of(logic, protection.reliance().event(), protection.bound()));
    parts.add(element).add(protection.bound());
    for (Piece piece : protection.pieces()) {
      result
          .input(Symbol.CEILING, piece.train(), piece.ceiling().value())
          .input(Symbol.MEAN, piece.train(), piece.mean().value());
    }
    Set<Result> inputs = sources(protection);
    Set<String> keys = assumptions(protection);
    sources.addAll(inputs);
    assumed.addAll(keys);
    context.resting(result, inputs, keys, protection.reliance().requirements().isEmpty());
    if (protection.cap().isPresent()) {
      return result.method(
          "the system's record: " + protection.cap().get().words(), "Clopper and Pearson 1934");
    }
    return protection
        .proof()
        .map(
            proof -> {
              String formula =
                  Formulas.certificate(
                      proof,
                      protection.pieces().stream().map(piece -> piece.mean().value()).toList());
              return SystemRun.proved(result, proof, List.of())
                  .method("the worst case within each piece's ceiling and mean", SOURCE)
                  .formula(
                      protection.untested() == 0
                          ? formula
                          : Formulas.plusUntested(formula, protection.untested()));
            })
        .orElseGet(() -> result.method("1, because nothing protects against it", ""));
  }

  private Set<Result> sources(Protection protection) {
    Set<Result> results = new LinkedHashSet<>();
    figures(protection).forEach(figure -> figure.from().ifPresent(results::add));
    results.addAll(context.untested(List.copyOf(results)));
    return results;
  }

  private Set<String> assumptions(Protection protection) {
    Set<String> keys =
        new HashSet<>(
            BoundAssumption.keys(BoundAssumption.DEMAND_LIST, BoundAssumption.NO_SHARED_FAULT));
    figures(protection).forEach(figure -> keys.addAll(figure.assumptions()));
    String independence = BoundAssumption.INDEPENDENT_DEVELOPMENT.key();
    if (protection.pieces().size() > 1 && context.stands(independence)) {
      keys.add(independence);
    }
    return keys;
  }

  private static Stream<Figure> figures(Protection protection) {
    return Stream.concat(
        protection.pieces().stream().flatMap(piece -> Stream.of(piece.ceiling(), piece.mean())),
        protection.cap().stream());
  }
}
