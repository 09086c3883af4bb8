package org.divcase.analysis.bounds;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Result;
import org.divcase.analysis.experience.Log;
import org.divcase.analysis.experience.Tally;
import org.divcase.analysis.plant.Figure;
import org.divcase.analysis.plant.Piece;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.Train;

/**
 * What a plant's records say of each event: of one piece of software on it, or of the whole system.
 */
final class EventRecords {
  private final SystemRun context;
  private final Map<Pair, Tally> tallies = new LinkedHashMap<>();
  private final Map<Pair, Figure> bounds = new HashMap<>();

  /** An event with a piece of software, or with none for the whole system. */
  private record Pair(Demand event, Optional<Train> software) {}

  EventRecords(SystemRun context) {
    this.context = context;
    context.log().all().stream()
        .filter(record -> record.counts() && record.event().isPresent())
        .collect(
            Collectors.groupingBy(
                record -> new Pair(record.event().orElseThrow(), record.software()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach((pair, records) -> tallies.put(pair, new Tally(records)));
    double confidence = Log.confidence(tallies.size());
    tallies.forEach(
        (pair, tally) -> {
          if (tally.isClean() || tally.failures() > 0) {
            bounds.put(pair, bound(pair, tally, confidence));
          }
        });
  }

  /** The bound from the whole system's clean record on the event. */
  Optional<Figure> ofSystem(Demand event) {
    Pair pair = new Pair(event, Optional.empty());
    return Optional.ofNullable(bounds.get(pair)).filter(bound -> !hasFailed(pair));
  }

  /**
   * The piece as its records on the event leave it. Software that has failed is no longer a draw
   * from its process.
   */
  Piece apply(Demand event, Piece piece) {
    Pair pair = new Pair(event, Optional.of(piece.train()));
    Optional<Figure> recorded = Optional.ofNullable(bounds.get(pair));
    if (recorded.isEmpty()) {
      return piece;
    } else if (!hasFailed(pair)) {
      return new Piece(piece.train(), piece.ceiling(), piece.mean(), false, recorded);
    }
    Figure without = piece.behindMean();
    Figure greater = recorded.get().value() >= without.value() ? recorded.get() : without;
    // Either figure could be the greater if it were wrong, so the mean rests on both.
    Figure mean =
        new Figure(
            greater.value(),
            greater.origin(),
            greater.operands(),
            greater.from(),
            Stream.concat(recorded.get().assumptions().stream(), without.assumptions().stream())
                .distinct()
                .toList());
    return new Piece(
        piece.train(), Figure.of(1, Figure.Origin.BUILT), mean, false, Optional.empty());
  }

  /** The events on which the piece has failed. */
  List<Demand> failures(Train piece) {
    return tallies.keySet().stream()
        .filter(pair -> pair.software().equals(Optional.of(piece)) && hasFailed(pair))
        .map(Pair::event)
        .toList();
  }

  private boolean hasFailed(Pair pair) {
    return Optional.ofNullable(tallies.get(pair)).filter(tally -> tally.failures() > 0).isPresent();
  }

  private Figure bound(Pair pair, Tally tally, double confidence) {
    Element observed = pair.software().map(Element.class::cast).orElse(context.system());
    Result result =
        tally
            .bound(
                context.run(),
                observed,
                confidence,
                "all pairs of an event and a piece that have records")
            .subjects(List.of(observed, pair.event()))
            .title("pfd on the event, from its records")
            .add();
    return new Figure(
        result.value(),
        Figure.Origin.RECORD,
        List.of(tally.failures(), tally.demands(), confidence),
        Optional.of(result),
        tally.assumptions());
  }
}
