package org.divcase.model.seal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Puts the differences between a seal's facts and today's into words. */
public final class Changes {
  /** The fact that an assumption is rejected for all systems. */
  static final Fact REJECTION = new Fact("study", "judgement", "rejected", "");

  private static final int DIGEST_SHOWN = 8;

  private final Map<String, EObject> subjects;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Fact> old = new LinkedHashMap<>();

  /**
   * One difference.
   *
   * @param what such as "Fault density of process 'Ladder'"
   * @param before empty where it was not given
   * @param after empty where it is no longer given
   */
  public record Change(String what, String before, String after) {}

  Changes(Study study, Map<String, EObject> subjects, List<Fact> sealed) {
    this.subjects = subjects;
    sealed.forEach(fact -> old.put(fact.place(), fact));
    sealed.stream()
        .filter(Fact::isExistence)
        .forEach(fact -> names.put(fact.subject(), fact.name()));
    Studies.elements(study).forEach(element -> names.put(element.getId(), Labels.name(element)));
  }

  /** What is gone is told once, and not with each of its inputs. */
  List<Change> to(List<Fact> now) {
    List<Change> changes = new ArrayList<>();
    Map<String, Fact> left = new LinkedHashMap<>(old);
    for (Fact fact :
        now.stream().sorted(Comparator.comparing(each -> !each.isExistence())).toList()) {
      Optional<Fact> was = Optional.ofNullable(left.remove(fact.place()));
      if (was.filter(same -> same.value().equals(fact.value())).isEmpty()) {
        changes.add(new Change(what(fact), was.map(this::shown).orElse(""), shown(fact)));
      }
    }
    Set<String> gone =
        left.values().stream()
            .filter(Fact::isExistence)
            .map(Fact::subject)
            .collect(Collectors.toSet());
    for (Fact fact : left.values()) {
      if (!gone.contains(fact.isExistence() ? fact.value() : fact.subject())
          && (fact.isExistence() || subjects.containsKey(fact.subject()) || gone.isEmpty())) {
        changes.add(new Change(what(fact), shown(fact), ""));
      }
    }
    return changes;
  }

  private String what(Fact fact) {
    Optional<EStructuralFeature> found = Topic.feature(fact.feature());
    if (found.isEmpty()) {
      return fact.equals(REJECTION) ? "The judgement for all systems" : "The finding";
    }
    EStructuralFeature feature = found.get();
    if (fact.isExistence()) {
      return Labels.sentence(describe(fact.subject(), (EClass) feature.getEType()));
    }
    String input =
        "sha256".equals(feature.getName())
            ? "Content"
            : Labels.sentence(Labels.of(feature).replaceAll("(?<=[a-z]{2})(?=[A-Z])", " "));
    return input
        + " of "
        + (Fact.ALL.equals(fact.subject())
            ? "at least one " + Labels.kind(feature.getEContainingClass())
            : describe(fact.subject(), feature.getEContainingClass()));
  }

  private String describe(String subject, EClass type) {
    EObject object = subjects.get(subject);
    if (object instanceof StatedDifficulty stated && stated.getTrain() != null) {
      return Labels.describe(stated.getTrain()) + " on " + Labels.describe(stated.eContainer());
    } else if (object != null) {
      return Labels.describe(object);
    }
    String name =
        Stream.of(subject.split("/"))
            .map(id -> names.getOrDefault(id, ""))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return Labels.kind(type) + (name.isEmpty() ? "" : " '" + name + "'");
  }

  private String shown(Fact fact) {
    Optional<EStructuralFeature> feature = Topic.feature(fact.feature());
    String value = fact.value();
    if (fact.isExistence()) {
      return "in " + names.getOrDefault(value, "the study");
    } else if (value.matches("(?s)#\\p{XDigit}{20}.*|\\p{XDigit}{64}")) {
      return "version " + Fact.digest(Stream.of(value)).substring(0, DIGEST_SHOWN);
    } else if (feature.filter(EReference.class::isInstance).isPresent()) {
      return Stream.of(value.split("; "))
          .map(id -> names.getOrDefault(id, "(deleted)"))
          .sorted()
          .collect(Collectors.joining("; "));
    }
    return value;
  }
}
