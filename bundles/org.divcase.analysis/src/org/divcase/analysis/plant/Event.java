package org.divcase.analysis.plant;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.model.study.Demand;
import org.divcase.model.study.SafetyFunction;

/**
 * An initiating event, resolved.
 *
 * @param perYear its frequency
 * @param share that, over the frequency of all events
 * @param functions for each function that it requires, the protection if that were all
 */
public record Event(
    Demand demand,
    double perYear,
    double share,
    Protection protection,
    Map<SafetyFunction, Protection> functions) {
  /** Its own protection, then that of each function. */
  public List<Protection> protections() {
    return Stream.concat(Stream.of(protection), functions.values().stream()).toList();
  }
}
