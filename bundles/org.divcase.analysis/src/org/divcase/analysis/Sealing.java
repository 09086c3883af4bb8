package org.divcase.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.divcase.model.seal.Seals;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.ProtectionSystem;

/** Says whether the seals of one study hold, and which design each of its systems has. */
final class Sealing {
  private final Path folder;
  private final Optional<Sealing> original;
  private final Map<String, Seals> seals = new HashMap<>();
  private final Map<List<String>, Boolean> holding = new HashMap<>();
  private final Map<String, String> designs = new HashMap<>();

  /** Where the study is an altered copy, the answers are those that {@code original} has given. */
  Sealing(Path folder, Optional<Sealing> original) {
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

  synchronized <T> T with(ProtectionSystem system, Function<Seals, T> work) {
    return work.apply(of(system));
  }

  private Seals of(ProtectionSystem system) {
    return seals.computeIfAbsent(system.getId(), id -> new Seals(system, folder));
  }

  private synchronized boolean held(List<String> pair) {
    return original
        .map(before -> before.held(pair))
        .orElseGet(() -> holding.getOrDefault(pair, false));
  }

  private synchronized Optional<String> knownDesign(String id) {
    return original
        .flatMap(before -> before.knownDesign(id))
        .or(() -> Optional.ofNullable(designs.get(id)));
  }
}
