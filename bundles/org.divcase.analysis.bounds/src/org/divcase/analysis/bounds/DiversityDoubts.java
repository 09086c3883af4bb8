package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.plant.Traits;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

/** The doubts about pieces that back each other up, in any system. */
final class DiversityDoubts {
  private static final String INDEPENDENCE = BoundAssumption.INDEPENDENT_DEVELOPMENT.key();

  private final SystemRun context;
  private final List<List<Train>> pairs;

  /** Takes each two pieces that are in one cut set. */
  DiversityDoubts(SystemRun context, List<List<Train>> pairs) {
    this.context = context;
    this.pairs = pairs;
  }

  /** The figures are what could tell one piece of software from another. */
  void raise(Function<Train, List<Object>> figures) {
    for (Input trait : Traits.all()) {
      partners((a, b) -> Traits.isShared(a, b, trait))
          .forEach(
              (train, others) ->
                  raise(
                      Doubt.of(
                          "shared-" + trait.id(),
                          train,
                          "it backs up "
                              + names(others)
                              + ", with the same "
                              + trait.label().toLowerCase(Locale.ROOT)
                              + " ("
                              + Labels.quoted(Traits.of(train, trait))
                              + "), so they may fail together",
                          "model what they share as a stage in series"),
                      train,
                      others));
    }
    partners((a, b) -> a.getKind() != TrainKind.SOFTWARE && b.getKind() != TrainKind.SOFTWARE)
        .forEach(
            (train, others) ->
                raise(
                    Doubt.of(
                            "redundant-stages",
                            train,
                            "it backs up "
                                + names(others)
                                + ", but hardware and operators have common causes of their own, which this model does not cover",
                            "join them into one train, with the figure of their own analysis")
                        .under(INDEPENDENCE),
                    train,
                    others));
    unmarkedCopies(figures);
  }

  /** Of the software that backs other software up, that which nothing tells apart. */
  private void unmarkedCopies(Function<Train, List<Object>> figures) {
    Set<Train> paired = pairs.stream().flatMap(List::stream).collect(Collectors.toSet());
    Map<List<Object>, List<Train>> alike = new LinkedHashMap<>();
    context.system().getTrains().stream()
        .filter(train -> paired.contains(train) && train.getKind() == TrainKind.SOFTWARE)
        .forEach(
            train ->
                alike
                    .computeIfAbsent(
                        List.of(figures.apply(train), sizes(train)), key -> new ArrayList<>())
                    .add(train));
    // Measured logic is compared by its structure, which tells more than its sizes.
    alike.values().stream()
        .filter(
            group ->
                group.size() > 1
                    && group.stream().anyMatch(train -> train.getLogicFiles().isEmpty()))
        .forEach(
            group ->
                raise(
                    Doubt.of(
                            "same-figures",
                            group.get(0),
                            "trains "
                                + names(group)
                                + " have the same figures, and are taken as separate developments",
                            "if they are copies of one program, mark them so (same_software_as)")
                        .coded(ProblemCode.POSSIBLE_COPIES)
                        .under(INDEPENDENCE),
                    group.get(0),
                    group.subList(1, group.size())));
  }

  private static List<List<Double>> sizes(Train train) {
    return Studies.MEASURES.stream()
        .map(
            measure ->
                train.getSubsystems().stream()
                    .map(each -> Studies.size(each, measure))
                    .filter(Objects::nonNull)
                    .sorted()
                    .toList())
        .toList();
  }

  /** For the later piece of each such pair, the earlier ones. */
  private Map<Train, List<Train>> partners(BiPredicate<Train, Train> doubtful) {
    Map<Train, List<Train>> partners = new LinkedHashMap<>();
    pairs.stream()
        .filter(pair -> doubtful.test(pair.get(0), pair.get(1)))
        .forEach(
            pair ->
                partners.computeIfAbsent(pair.get(1), key -> new ArrayList<>()).add(pair.get(0)));
    return partners;
  }

  private void raise(Doubt doubt, Train train, List<Train> others) {
    context.doubt(
        doubt
            .sealedLike(INDEPENDENCE)
            .within(Stream.concat(Stream.of(train), others.stream()).toList()));
  }

  private static String names(List<Train> trains) {
    return Labels.list(trains.stream().map(train -> Labels.quoted(Labels.name(train))).toList());
  }
}
