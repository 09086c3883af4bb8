package org.divcase.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;

/** Matches the assumptions that analyses make with what a study says of them. */
public final class Judgements {
  private final Study study;
  private final Map<String, AssumptionDefinition> definitions = new LinkedHashMap<>();

  private final Sealing sealing;

  Judgements(Study study, List<AssumptionDefinition> known, Sealing sealing) {
    this.study = study;
    this.sealing = sealing;
    known.forEach(definition -> definitions.putIfAbsent(definition.key(), definition));
  }

  /** Every assumption that an installed analysis can make. */
  public List<AssumptionDefinition> definitions() {
    return List.copyOf(definitions.values());
  }

  /**
   * Every assumption that an installed analysis can make.
   *
   * @deprecated use {@link #definitions}
   */
  @Deprecated
  public List<Premise> premises() {
    return definitions().stream().map(Premise::of).toList();
  }

  /**
   * The assumption with this key, or the user's own with this id, as it applies to the element. A
   * system's own entry comes before the study's, but only its justification lifts the study's
   * rejection.
   */
  public Judgement of(EObject element, String key) {
    List<Assumption> entries = inScope(element).filter(entry -> key.equals(keyOf(entry))).toList();
    AssumptionDefinition definition = definitions.get(key);
    Optional<Assumption> own = entries.stream().filter(this::isOwn).findFirst();
    AssumptionDefinition known =
        definition != null
            ? definition
            : new AssumptionDefinition(
                key,
                own.map(Labels::name).orElse(key),
                own.map(Assumption::getDescription).orElse(""));
    Optional<ProtectionSystem> system = Studies.enclosing(element, ProtectionSystem.class);
    return lastWord(
        known, entries, system.map(List::of).orElse(study.getSystems()), () -> topic(key));
  }

  /** Only a justification for this very system settles a doubt. */
  Judgement of(ProtectionSystem system, Doubt doubt) {
    return lastWord(
        doubt.definition(),
        inScope(system)
            .filter(entry -> doubt.id().equals(entry.getKey()))
            .filter(
                entry ->
                    entry.getSystem() != null || entry.getStatus() == AssumptionStatus.REJECTED)
            .toList(),
        List.of(system),
        doubt::topic);
  }

  /** The digest of the system's structure, sizes and programs. Tests count only for their own. */
  public String design(ProtectionSystem system) {
    return sealing.design(system);
  }

  /**
   * A system's entry that is left open comes before the study's justification; a reopened one does
   * not.
   */
  private Judgement lastWord(
      AssumptionDefinition definition,
      List<Assumption> entries,
      List<ProtectionSystem> systems,
      Supplier<Topic> topic) {
    return entries.stream()
        .map(
            entry ->
                new Judgement(
                    definition,
                    Optional.of(entry),
                    entry.getStatus() != AssumptionStatus.JUSTIFIED
                        || systems.stream()
                            .allMatch(system -> sealing.holds(entry, system, topic.get()))))
        .max(
            Comparator.comparing(Judgement::isJustifiedForSystem)
                .thenComparing(Judgement::isRejected)
                .thenComparing(Judgement::sealed)
                .thenComparing(judged -> judged.entry().map(Assumption::getSystem).isPresent()))
        .orElse(new Judgement(definition, Optional.empty()));
  }

  /** What the assumption's justification is sealed to. */
  Topic topic(String key) {
    AssumptionDefinition definition = definitions.get(key);
    return definition == null
        ? Topic.OWN
        : definition.sealedTo().isEmpty() ? Topic.of(key) : Topic.of(definition.sealedTo());
  }

  Sealing sealing() {
    return sealing;
  }

  /**
   * Whether it is rejected. Every result asks, so the seals are read only where some entry rejects
   * it.
   */
  boolean rejects(EObject element, String key) {
    for (Assumption entry : study.getAssumptions()) {
      if (entry.getStatus() == AssumptionStatus.REJECTED && key.equals(keyOf(entry))) {
        return of(element, key).isRejected();
      }
    }
    return false;
  }

  /** The rejections that hold for the element, whether or not a result rests on them. */
  public List<Judgement> rejections(EObject element) {
    return inScope(element)
        .filter(entry -> entry.getStatus() == AssumptionStatus.REJECTED && !isDoubt(entry))
        .map(this::keyOf)
        .distinct()
        .map(key -> of(element, key))
        .filter(Judgement::isRejected)
        .toList();
  }

  /** The ids of the user's own assumptions that apply to the element. */
  public List<String> own(EObject element) {
    return inScope(element).filter(this::isOwn).map(Assumption::getId).toList();
  }

  /** What results call this assumption. */
  public String keyOf(Assumption assumption) {
    return isOwn(assumption) ? assumption.getId() : assumption.getKey();
  }

  /** A key that no analysis knows counts as the user's own, so a mistyped rejection is not lost. */
  List<Problem> unknownKeys() {
    List<Problem> problems = new ArrayList<>();
    for (Assumption assumption : study.getAssumptions()) {
      if (assumption.getKey() != null && isOwn(assumption)) {
        problems.add(
            new Problem(
                Severity.WARNING,
                assumption,
                StudyPackage.Literals.ASSUMPTION__KEY,
                "no analysis has this key, so every bound is taken to rest on it"
                    + Labels.suggestion(assumption.getKey(), definitions.keySet())));
      }
    }
    return problems;
  }

  /** An entry whose key is the id of a user's own assumption judges that one for one system. */
  private boolean isOwn(Assumption assumption) {
    String key = assumption.getKey();
    return key == null
        || !definitions.containsKey(key)
            && !isDoubt(assumption)
            && study.getAssumptions().stream()
                .noneMatch(
                    other ->
                        other != assumption
                            && other.getSystem() == null
                            && key.equals(other.getId()));
  }

  private static boolean isDoubt(Assumption entry) {
    return entry.getKey() != null && entry.getKey().startsWith(Doubt.PREFIX);
  }

  private Stream<Assumption> inScope(EObject element) {
    Optional<ProtectionSystem> system = Studies.enclosing(element, ProtectionSystem.class);
    return study.getAssumptions().stream()
        .filter(
            assumption ->
                assumption.getSystem() == null
                    || system.equals(Optional.of(assumption.getSystem())));
  }
}
