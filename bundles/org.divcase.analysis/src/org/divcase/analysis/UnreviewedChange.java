package org.divcase.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.seal.Seals;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Seal;

/** The doubts about changes that no seal under the claim notices. */
final class UnreviewedChange {
  private static final String GONE = "real-doubt-gone";
  private static final int CHANGES_TOLD = 5;

  private UnreviewedChange() {}

  /**
   * A doubt that was found to be real can vanish with a renaming, or a table that is left out, as
   * well as with a correction. Only a person can tell which.
   */
  static Optional<Doubt> afterRejection(Outcome outcome, ProtectionSystem system) {
    List<Assumption> gone =
        system.getStudy().getAssumptions().stream()
            .filter(
                entry ->
                    entry.getStatus() == AssumptionStatus.REJECTED && entry.getSystem() == system)
            .filter(
                entry ->
                    String.valueOf(entry.getKey()).startsWith(Doubt.PREFIX)
                        && !entry.getKey().startsWith(Doubt.PREFIX + GONE)
                        && outcome.questions(system).doubt(entry.getKey()).isEmpty())
            .toList();
    return gone.stream()
        .findFirst()
        .map(
            first ->
                Doubt.of(
                        GONE,
                        system,
                        "what was found to be a real doubt no longer arises ("
                            + gone.stream()
                                .map(
                                    entry ->
                                        Labels.name(entry)
                                            + ": "
                                            + Fields.format(entry.getReason()))
                                .collect(Collectors.joining("; "))
                            + ")",
                        "check that the study was corrected, and that nothing was only renamed or left out")
                    .sealedTo()
                    .alsoSealedTo(
                        gone.stream()
                            .map(entry -> entry.getKey() + " " + entry.getReason())
                            .sorted()
                            .collect(Collectors.joining(" "))));
  }

  /**
   * A change can lower the claim and break no seal under it, as when a cautious figure is removed
   * and another takes its place. So where nothing else is open, a claim below the last one reviewed
   * is a doubt.
   */
  static Optional<Doubt> find(Judgements judgements, ProtectionSystem system, double claim) {
    Sealing sealing = judgements.sealing();
    Optional<Double> seen =
        Seals.all(system).max(Comparator.comparingInt(Seal::getNumber)).map(Seal::getClaim);
    if (sealing.isSupposed()
        || seen.filter(last -> claim >= last * (1 - 1e-9)).isPresent()
        || Seals.all(system).map(Seal::getState).anyMatch(sealing.state(system)::equals)) {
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
                    .sealing()
                    .changes(entry, system, judgements.topic(judgements.keyOf(entry)))
                    .stream())
        .map(ReviewPoint.Change::text)
        .distinct()
        .limit(CHANGES_TOLD)
        .toList();
  }
}
