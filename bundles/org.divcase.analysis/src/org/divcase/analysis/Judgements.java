package org.divcase.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;

/** Matches the assumptions that analyses make with what a study says of them. */
public final class Judgements {
  private final Study study;
  private final Map<String, Premise> premises = new LinkedHashMap<>();

  Judgements(Study study, List<Premise> known) {
    this.study = study;
    known.forEach(premise -> premises.putIfAbsent(premise.key(), premise));
  }

  /** Every assumption that an installed analysis can make. */
  public List<Premise> premises() {
    return List.copyOf(premises.values());
  }

  /** The assumption with this key, or the user's own with this id, as it applies to the element. */
  public Judgement of(EObject element, String key) {
    Optional<Assumption> entry =
        inScope(element)
            .filter(assumption -> key.equals(keyOf(assumption)))
            .max(Comparator.comparing(assumption -> assumption.getSystem() != null));
    Premise premise = premises.get(key);
    if (premise == null) {
      premise =
          new Premise(
              key,
              entry.map(Labels::name).orElse(key),
              entry.map(Assumption::getDescription).orElse(""));
    }
    return new Judgement(premise, entry);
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
                    + Labels.nearest(assumption.getKey(), premises.keySet())
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse("")));
      }
    }
    return problems;
  }

  private boolean isOwn(Assumption assumption) {
    return !premises.containsKey(assumption.getKey());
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
