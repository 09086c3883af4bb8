package org.divcase.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.model.Problem;

/** What the analyses have asked the reviewer of one system, besides the claim's assumptions. */
final class Questions {
  private final Map<String, Doubt> raised = new LinkedHashMap<>();
  private final Map<String, Doubt> bearing = new LinkedHashMap<>();
  private final Map<String, Problem> disputes = new LinkedHashMap<>();

  void raise(Doubt doubt) {
    raised.putIfAbsent(doubt.id(), doubt);
  }

  void dispute(String key, Problem problem) {
    disputes.putIfAbsent(key, problem);
  }

  /** Notes the bound that would be claimed: the doubts about its figures, and what it assumes. */
  void claim(List<Doubt> ofFigures, Collection<String> assumptions) {
    Stream.concat(raised.values().stream(), ofFigures.stream())
        .filter(doubt -> doubt.bearsOn(assumptions))
        .forEach(doubt -> bearing.putIfAbsent(doubt.id(), doubt));
  }

  /** The doubts that bear on the claim. */
  List<Doubt> doubts() {
    return List.copyOf(bearing.values());
  }

  Optional<Doubt> doubt(String id) {
    return Optional.ofNullable(bearing.get(id));
  }

  /** The contradictions that a justification for this system would lift, by its key. */
  Map<String, Problem> disputes() {
    return Collections.unmodifiableMap(disputes);
  }
}
