package org.divcase.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Numbers;
import org.divcase.model.seal.Seals;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Seal;

/**
 * A change can lower the claim and break no seal under it, as when a cautious figure is removed and
 * another takes its place. So a claim below the one that was last reviewed is itself a doubt.
 */
final class UnreviewedChange {
  private static final int CHANGES_TOLD = 5;

  private UnreviewedChange() {}

  /** For a system that has nothing else open. */
  static Optional<Doubt> find(Judgements judgements, ProtectionSystem system, double claim) {
    Sealing sealing = judgements.sealing();
    Optional<Double> seen =
        Seals.all(system).max(Comparator.comparingInt(Seal::getNumber)).map(Seal::getClaim);
    if (sealing.isSupposed()
        || seen.filter(last -> claim >= last * (1 - 1e-9)).isPresent()
        || Seals.all(system)
            .map(Seal::getState)
            .anyMatch(sealing.with(system, Seals::state)::equals)) {
      return Optional.empty();
    }
    String cause =
        seen.map(
                    last ->
                        "the claim has fallen from "
                            + Numbers.up(last)
                            + " to "
                            + Numbers.up(claim))
                .orElse("its inputs have changed")
            + " since the last review";
    List<String> changes = changes(judgements, system);
    return Optional.of(
        Doubt.of(
            "unreviewed-change",
            system,
            cause + (changes.isEmpty() ? "" : " (" + String.join("; ", changes) + ")"),
            "check that the change is meant"));
  }

  /** What the seals of assumptions that are no longer under the claim can tell. */
  private static List<String> changes(Judgements judgements, ProtectionSystem system) {
    return system.getStudy().getAssumptions().stream()
        .filter(entry -> !judgements.keyOf(entry).startsWith(Doubt.PREFIX))
        .flatMap(
            entry ->
                judgements
                    .changes(entry, system, judgements.topic(judgements.keyOf(entry)))
                    .stream())
        .map(ReviewPoint.Change::text)
        .distinct()
        .limit(CHANGES_TOLD)
        .toList();
  }
}
