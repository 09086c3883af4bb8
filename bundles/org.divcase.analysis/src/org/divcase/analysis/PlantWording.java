package org.divcase.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Target;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Element;
import org.divcase.model.study.Train;

/** The sentences of a plant's verdict. */
final class PlantWording {
  private static final int NAMED = 3;

  private PlantWording() {}

  /**
   * What follows the status in the headline: any event that nothing protects against, then the
   * claims.
   */
  static String headline(Plant plant) {
    List<Event> unprotected = plant.unprotected();
    List<Target> targets = plant.targets();
    List<Target> missed = plant.missedByFunctions();
    return (unprotected.isEmpty()
            ? ""
            : " Nothing protects against "
                + some(unprotected, event -> "'" + Labels.name(event.demand()) + "'")
                + ".")
        + " Claim: unprotected events ≤ "
        + plant.shown(plant.frequency())
        + beside(targets, Plant.FREQUENCY_CLAIM)
        + ". Mean pfd ≤ "
        + Numbers.up(plant.mean(plant::claim))
        + beside(targets, Quantities.CLAIM)
        + "."
        + (missed.isEmpty()
            ? ""
            : " Missed by function"
                + (missed.size() == 1 ? " " : "s ")
                + some(
                    missed,
                    target ->
                        "'"
                            + Labels.name(target.element())
                            + "' ("
                            + target.shownClaim()
                            + ", target "
                            + target.shownTarget()
                            + ")")
                + ".");
  }

  /** Which events make the claim. */
  static String drivers(Plant plant) {
    Event weakest = plant.weakest();
    Event most = Collections.max(plant.events(), Comparator.comparingDouble(plant::frequency));
    String share = Numbers.percent(plant.contribution(most));
    return " The weakest event is '"
        + Labels.name(weakest.demand())
        + "', with a claim of "
        + Numbers.up(plant.claim(weakest))
        + (most == weakest
            ? " and " + share + " of the frequency."
            : "; '"
                + Labels.name(most.demand())
                + "' makes the largest share of the frequency, "
                + share
                + ".");
  }

  /** The software whose failure alone leaves some event unprotected, in the order of the system. */
  static List<Element> singlePoints(Plant plant) {
    Set<Train> points = new HashSet<>();
    plant.events().forEach(event -> points.addAll(event.protection().singlePoints()));
    return plant.software().stream().filter(points::contains).map(Element.class::cast).toList();
  }

  /** The target for this quantity with its margin, or for a miss how many times too high it is. */
  static String beside(List<Target> targets, String quantity) {
    return targets.stream()
        .filter(target -> target.quantity().equals(quantity))
        .findFirst()
        .map(
            target ->
                ", target "
                    + target.shownTarget()
                    + (target.isMet()
                        ? ", margin " + Numbers.down(target.margin()) + "×"
                        : target.target() > 0
                            ? ", " + Numbers.up(1 / target.margin()) + "× too high"
                            : ""))
        .orElse("");
  }

  private static <T> String some(List<T> all, Function<T, String> words) {
    return Labels.list(Labels.some(all.stream().map(words).toList(), NAMED));
  }
}
