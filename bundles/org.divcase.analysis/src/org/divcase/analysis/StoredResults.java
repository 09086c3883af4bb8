package org.divcase.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.divcase.model.Studies;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps an outcome's results in a study as annotations, and tells when they are out of date. */
public final class StoredResults {
  private StoredResults() {}

  /** Why a stored annotation and the current results disagree. */
  public enum Cause {
    /** Its inputs or its method have changed. */
    INPUTS_CHANGED,
    /** Its fingerprint matches, but its value is not what the inputs give. */
    VALUE_ALTERED,
    /** The method no longer applies. */
    NO_LONGER_GIVEN,
    /** The study has no annotation for a current result. */
    NOT_STORED,
    /** The analysis that gave it is not installed, so it cannot be checked. */
    ANALYSIS_MISSING
  }

  /**
   * One disagreement.
   *
   * @param cause why
   * @param stored the study's annotation, if it has one
   * @param current the current result, if there is one
   */
  public record Stale(Cause cause, Optional<Result> stored, Optional<Result> current) {
    /** The stored result, or else the current one. */
    public Result result() {
      return stored.or(() -> current).orElseThrow();
    }
  }

  /** The annotations that the study holds. */
  public static List<Result> in(Study study) {
    return Studies.elements(study).stream()
        .filter(element -> element.eIsSet(StudyPackage.Literals.ELEMENT__ANNOTATIONS))
        .flatMap(element -> element.getAnnotations().stream().map(a -> new Result(element, a)))
        .toList();
  }

  /**
   * Replaces the study's annotations by the outcome's. Those of analyses that are not installed are
   * kept, unless {@code dropForeign} is set.
   */
  public static void store(Outcome outcome, Study study, boolean dropForeign) {
    Set<String> known = ids(outcome, analysis -> true);
    Set<String> kept = ids(outcome, Contribution::stored);
    for (EObject object : Studies.inputs(study)) {
      if (object instanceof DataFile file && outcome.digests().containsKey(file.getPath())) {
        file.setSha256(outcome.digests().get(file.getPath()));
      } else if (object instanceof Element element) {
        List<Annotation> wanted = new ArrayList<>();
        outcome.results(element).stream()
            .map(Result::annotation)
            .filter(annotation -> kept.contains(annotation.getAnalysis()))
            .forEach(wanted::add);
        element.getAnnotations().stream()
            .filter(annotation -> !dropForeign && !known.contains(annotation.getAnalysis()))
            .forEach(wanted::add);
        if (!EcoreUtil.equals(wanted, element.getAnnotations())) {
          Collection<Annotation> copies = EcoreUtil.copyAll(wanted);
          element.getAnnotations().clear();
          element.getAnnotations().addAll(copies);
        }
      }
    }
  }

  /** Where the study's annotations disagree with the outcome; empty where all are current. */
  public static List<Stale> stale(Outcome outcome, Study study) {
    Set<String> kept = ids(outcome, Contribution::stored);
    Map<String, Result> current = new LinkedHashMap<>();
    outcome.results().stream()
        .filter(result -> kept.contains(result.annotation().getAnalysis()))
        .forEach(result -> current.put(result.key(), result));
    List<Stale> stale = new ArrayList<>();
    for (Result stored : in(study)) {
      Optional<Result> fresh = Optional.ofNullable(current.remove(stored.key()));
      Optional<Cause> cause =
          fresh.isPresent()
              ? compare(stored, fresh.get())
              : Optional.of(
                  kept.contains(stored.annotation().getAnalysis())
                      ? Cause.NO_LONGER_GIVEN
                      : Cause.ANALYSIS_MISSING);
      cause.ifPresent(why -> stale.add(new Stale(why, Optional.of(stored), fresh)));
    }
    current
        .values()
        .forEach(r -> stale.add(new Stale(Cause.NOT_STORED, Optional.empty(), Optional.of(r))));
    return stale;
  }

  private static Optional<Cause> compare(Result stored, Result current) {
    if (!current.annotation().getFingerprint().equals(stored.annotation().getFingerprint())) {
      return Optional.of(Cause.INPUTS_CHANGED);
    }
    boolean same =
        Double.compare(stored.value(), current.value()) == 0
            && stored.annotation().isExcluded() == current.annotation().isExcluded();
    return same ? Optional.empty() : Optional.of(Cause.VALUE_ALTERED);
  }

  private static Set<String> ids(Outcome outcome, Predicate<Contribution> wanted) {
    return outcome.analyses().stream()
        .filter(wanted)
        .map(Contribution::id)
        .collect(Collectors.toSet());
  }
}
