package org.divcase.model.seal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Seal;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.eclipse.jdt.annotation.Nullable;

/** Makes and checks the seals of one system as it is now. It must not outlive a change. */
public final class Seals {
  private final ProtectionSystem system;
  private final Facts facts;
  private final Map<Topic, String> digests = new HashMap<>();

  /** {@code folder} is where the study's relative paths start. */
  public Seals(ProtectionSystem system, Path folder) {
    this.system = system;
    facts = new Facts(system, folder);
  }

  /** The entry's seal for this system, if it has one. */
  public static Optional<Seal> of(Assumption entry, ProtectionSystem system) {
    return entry.getSeals().stream()
        .filter(seal -> Objects.equals(seal.getSystem(), system.getId()))
        .findFirst();
  }

  /** All the seals that have been made for the system. */
  public static Stream<Seal> all(ProtectionSystem system) {
    return system.getStudy().getAssumptions().stream().flatMap(entry -> of(entry, system).stream());
  }

  /** The systems that the entry applies to. */
  public static List<ProtectionSystem> scope(Study study, Assumption entry) {
    return entry.getSystem() == null ? study.getSystems() : List.of(entry.getSystem());
  }

  /** Whether the entry judges the assumption with this key, or is the user's own with this id. */
  public static boolean isFor(Assumption entry, String key) {
    return key.equals(entry.getKey()) || key.equals(entry.getId());
  }

  /** The entries that reject it for all systems. */
  public static List<Assumption> rejectingForAll(Study study, String key) {
    return study.getAssumptions().stream()
        .filter(each -> each.getSystem() == null && isFor(each, key))
        .filter(each -> each.getStatus() == AssumptionStatus.REJECTED)
        .toList();
  }

  /** The digest of the structure, the sizes and the programs, which tests belong to. */
  public String design() {
    return digest(Topic.DESIGN);
  }

  /** The digest of every input that could bear on the claim. */
  public String state() {
    return digest(Topic.EVERYTHING);
  }

  /**
   * Seals the entry for this system. The entry may belong to the study of which the system is a
   * copy, so that what is sealed is what its reviewer was shown.
   */
  public void seal(Assumption entry, Topic topic, @Nullable Double claim) {
    List<Fact> now = current(entry, topic);
    Seal seal = StudyFactory.eINSTANCE.createSeal();
    seal.setSystem(system.getId());
    seal.setDigest(Fact.digest(key(entry), now));
    seal.setNumber(all(system).mapToInt(Seal::getNumber).max().orElse(0) + 1);
    seal.setState(state());
    seal.setClaim(claim);
    now.forEach(fact -> seal.getFacts().add(fact.line()));
    of(entry, system).ifPresent(entry.getSeals()::remove);
    entry.getSeals().add(seal);
  }

  /** Whether the entry has a seal for this system, and what it speaks of is unchanged. */
  public boolean holds(Assumption entry, Topic topic) {
    Optional<Seal> seal = of(entry, system);
    if (seal.isEmpty()) {
      return false;
    }
    String now = Fact.digest(key(entry), current(entry, topic));
    return now.equals(seal.get().getDigest())
        || sealed(entry, topic).filter(old -> now.equals(Fact.digest(key(entry), old))).isPresent();
  }

  /** What has changed since the entry was sealed; nothing where its seal no longer tells. */
  public List<Changes.Change> changes(Assumption entry, Topic topic) {
    return sealed(entry, topic)
        .map(old -> new Changes(system.getStudy(), facts.subjects(), old).to(current(entry, topic)))
        .orElse(List.of());
  }

  /**
   * The facts that the seal keeps, as far as they matter now. A seal that was made without knowing
   * its topic keeps them all.
   */
  private Optional<List<Fact>> sealed(Assumption entry, Topic topic) {
    return of(entry, system)
        .flatMap(
            seal ->
                Optional.of(seal.getFacts().stream().map(Fact::parse).toList())
                    .filter(old -> Fact.digest(key(entry), old).equals(seal.getDigest())))
        .map(
            old ->
                old.stream()
                    .filter(
                        fact ->
                            fact.equals(Changes.REJECTION)
                                ? liftsRejection(entry)
                                : Topic.feature(fact.feature())
                                    .map(topic.features()::contains)
                                    .orElse(true))
                    .toList());
  }

  private List<Fact> current(Assumption entry, Topic topic) {
    List<Fact> now = facts.of(topic);
    if (liftsRejection(entry)) {
      now.add(Changes.REJECTION);
    }
    return now;
  }

  /** One system's justification lifts a rejection for all only if it was made knowing of it. */
  private boolean liftsRejection(Assumption entry) {
    return entry.getSystem() != null && !rejectingForAll(system.getStudy(), key(entry)).isEmpty();
  }

  private String digest(Topic topic) {
    return digests.computeIfAbsent(topic, key -> Fact.digest("", facts.of(topic)));
  }

  private static String key(Assumption entry) {
    return Objects.requireNonNullElse(entry.getKey(), "");
  }
}
