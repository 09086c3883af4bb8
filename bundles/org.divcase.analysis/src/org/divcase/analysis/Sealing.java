package org.divcase.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.divcase.model.seal.Seals;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.eclipse.jdt.annotation.Nullable;

/** Says whether the seals of one study hold, and which design each of its systems has. */
final class Sealing {
  private final Set<String> entries;
  private final Path folder;
  private final Optional<Sealing> original;
  private final Map<String, Seals> seals = new HashMap<>();
  private final Map<List<String>, Boolean> holding = new HashMap<>();
  private final Map<String, String> designs = new HashMap<>();

  /**
   * Where the study is an altered copy, the answers are those that {@code original} has given, and
   * a justification that only the copy has is supposed to hold.
   */
  Sealing(Study study, Path folder, Optional<Sealing> original) {
    entries = study.getAssumptions().stream().map(Assumption::getId).collect(Collectors.toSet());
    this.folder = folder;
    this.original = original;
  }

  boolean isSupposed() {
    return original.isPresent();
  }

  synchronized boolean holds(Assumption entry, ProtectionSystem system, Topic topic) {
    List<String> pair = List.of(entry.getId(), system.getId());
    if (original.isPresent()) {
      return original.orElseThrow().held(pair);
    }
    return Seals.of(entry, system).isPresent()
        && holding.computeIfAbsent(pair, key -> of(system).holds(entry, topic));
  }

  synchronized String design(ProtectionSystem system) {
    return original
        .flatMap(before -> before.knownDesign(system.getId()))
        .orElseGet(() -> designs.computeIfAbsent(system.getId(), id -> of(system).design()));
  }

  synchronized String state(ProtectionSystem system) {
    return of(system).state();
  }

  synchronized void seal(
      Assumption entry, ProtectionSystem system, Topic topic, @Nullable Double claim) {
    of(system).seal(entry, topic, claim);
  }

  synchronized List<ReviewPoint.Change> changes(
      Assumption entry, ProtectionSystem system, Topic topic) {
    return of(system).changes(entry, topic).stream()
        .map(each -> new ReviewPoint.Change(each.what(), each.before(), each.after()))
        .toList();
  }

  private Seals of(ProtectionSystem system) {
    return seals.computeIfAbsent(system.getId(), id -> new Seals(system, folder));
  }

  private synchronized boolean held(List<String> pair) {
    return original
        .map(before -> before.held(pair))
        .orElseGet(() -> holding.getOrDefault(pair, !entries.contains(pair.get(0))));
  }

  private synchronized Optional<String> knownDesign(String id) {
    return original
        .flatMap(before -> before.knownDesign(id))
        .or(() -> Optional.ofNullable(designs.get(id)));
  }
}
