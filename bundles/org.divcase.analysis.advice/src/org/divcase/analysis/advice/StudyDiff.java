package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Seal;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How two versions of a study differ in their inputs, and what that did to each claim. Elements are
 * matched by id, and failing that by name, so that a renaming is one change.
 */
public final class StudyDiff {
  /** Each costs one analysis of the study. */
  private static final int MOST_TRIED_ALONE = 25;

  private final Outcome before;
  private final Outcome after;
  private final Map<EObject, EObject> successors = new HashMap<>();
  private final Map<EObject, EObject> predecessors = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();
  private int triedAlone;

  /**
   * One input that differs.
   *
   * @param element its owner's kind and name
   * @param input the input's label; "added" or "removed" for a whole element
   * @param before as a user would type it; empty where it was not stated
   * @param after likewise
   * @param alone by system, the claim that this change alone gives, where that is another claim;
   *     for a plant it is the frequency per year
   * @param aloneShown the same for people, such as "Plant 2e-5/yr"
   */
  public record Change(
      String element,
      String input,
      String before,
      String after,
      Map<String, Double> alone,
      String aloneShown) {
    Change(String element, String input, String before, String after) {
      this(element, input, before, after, Map.of(), "");
    }

    /** As a row of a table. */
    public List<String> row() {
      return List.of(
          Labels.sentence(element),
          input,
          before.isEmpty() ? "–" : before,
          after.isEmpty() ? "–" : after,
          aloneShown);
    }
  }

  /**
   * An event or function of a plant whose claim differs.
   *
   * @param element its kind and name
   * @param before empty where it had no claim
   * @param after likewise
   */
  public record PartChange(String element, Optional<Result> before, Optional<Result> after) {
    /** As a row of a table. */
    public List<String> row() {
      return List.of(
          Labels.sentence(element),
          before.map(Result::shown).orElse("–"),
          after.map(Result::shown).orElse("–"));
    }
  }

  /** Takes outcomes with no errors. */
  public StudyDiff(Outcome before, Outcome after) {
    this.before = before;
    this.after = after;
    match();
    successors.forEach((old, now) -> predecessors.put(now, old));
    Set<EObject> kept = predecessors.keySet();
    for (EObject old : Studies.inputs(before.study())) {
      if (old instanceof Seal) {
        continue;
      } else if (successors.containsKey(old)) {
        compare(old, successors.get(old));
      } else if (successors.containsKey(old.eContainer())) {
        changes.add(new Change(Labels.describe(old), "removed", summary(old), ""));
      }
    }
    for (EObject now : Studies.inputs(after.study())) {
      if (!kept.contains(now) && kept.contains(now.eContainer()) && !(now instanceof Seal)) {
        changes.add(new Change(Labels.describe(now), "added", "", summary(now)));
      }
    }
  }

  public List<Change> changes() {
    return List.copyOf(changes);
  }

  /**
   * The paths of the data files that are no longer those which the older study was analysed with.
   */
  public List<String> replacedFiles() {
    return before.study().getPopulations().stream()
        .flatMap(population -> population.getFiles().stream())
        .filter(
            file ->
                file.getSha256() != null
                    && !before.digest(file).equals(Optional.of(file.getSha256())))
        .map(DataFile::getPath)
        .toList();
  }

  /**
   * The events and functions whose claims differ, in the order of the older study and then the
   * newer.
   */
  public List<PartChange> parts() {
    List<PartChange> parts = new ArrayList<>();
    for (Element old : Studies.elements(before.study())) {
      Optional<Element> now = Optional.ofNullable((Element) successors.get(old));
      parts.add(
          new PartChange(
              Labels.describe(now.orElse(old)),
              claim(before, old),
              now.flatMap(element -> claim(after, element))));
    }
    Studies.elements(after.study()).stream()
        .filter(now -> !predecessors.containsKey(now))
        .forEach(
            now ->
                parts.add(
                    new PartChange(Labels.describe(now), Optional.empty(), claim(after, now))));
    return parts.stream()
        .filter(part -> !part.before().map(Result::shown).equals(part.after().map(Result::shown)))
        .toList();
  }

  private static Optional<Result> claim(Outcome outcome, Element part) {
    return outcome
        .find(part, part instanceof Demand ? Plant.EVENT_CLAIM : Plant.FUNCTION_CLAIM)
        .filter(
            claim -> Verdict.of(outcome, (ProtectionSystem) part.eContainer()).status().hasClaim());
  }

  private void match() {
    successors.put(before.study(), after.study());
    Set<EObject> taken = new HashSet<>();
    for (Element old : Studies.elements(before.study())) {
      after
          .element(old.getId())
          .filter(now -> now.eClass() == old.eClass())
          .ifPresent(now -> successors.put(old, now));
    }
    taken.addAll(successors.values());
    Map<List<Object>, EObject> unmatched = new HashMap<>();
    Studies.inputs(after.study()).stream()
        .filter(now -> !taken.contains(now))
        .forEach(now -> unmatched.putIfAbsent(place(now, UnaryOperator.identity()), now));
    for (EObject old : Studies.inputs(before.study())) {
      if (!successors.containsKey(old)) {
        Optional.ofNullable(unmatched.remove(place(old, successors::get)))
            .ifPresent(now -> successors.put(old, now));
      }
    }
  }

  /** An object's owner and kind, with its name or else its first feature, in the newer study. */
  private static List<Object> place(EObject object, UnaryOperator<EObject> successor) {
    Object key =
        object instanceof Element element
            ? element.getName()
            : object.eGet(object.eClass().getEStructuralFeature(0));
    return Arrays.asList(
        successor.apply(object.eContainer()),
        object.eClass(),
        key instanceof EObject other ? successor.apply(other) : key);
  }

  private void compare(EObject old, EObject now) {
    if (old.eContainer() != null && successors.get(old.eContainer()) != now.eContainer()) {
      changes.add(
          new Change(
              Labels.describe(now),
              "moved",
              Labels.describe(old.eContainer()),
              Labels.describe(now.eContainer())));
    }
    for (EStructuralFeature input : Labels.inputs(old.eClass())) {
      if (!translated(old.eGet(input), true).equals(translated(now.eGet(input), false))) {
        changes.add(change(old, input, now));
      }
    }
    if (old instanceof DataFile was && now instanceof DataFile is) {
      String first = Optional.ofNullable(was.getSha256()).or(() -> before.digest(was)).orElse("");
      String second = after.digest(is).orElse("");
      if (!first.equals(second)) {
        changes.add(new Change(Labels.describe(now), "SHA-256", first, second));
      }
    }
  }

  /** A feature's values in any order, with references as they are in the newer study. */
  private Set<Object> translated(@Nullable Object value, boolean old) {
    Set<Object> values = new HashSet<>();
    for (Object each : value instanceof List<?> many ? many : Collections.singleton(value)) {
      values.add(
          old && each instanceof EObject object ? successors.getOrDefault(object, object) : each);
    }
    return values;
  }

  private static String summary(EObject object) {
    return Labels.inputs(object.eClass()).stream()
        .filter(input -> object.eIsSet(input) && input != StudyPackage.Literals.ELEMENT__NAME)
        .map(input -> Labels.of(input) + " " + Labels.excerpt(Fields.format(object, input)))
        .collect(Collectors.joining(", "));
  }

  private Change change(EObject old, EStructuralFeature input, EObject now) {
    Map<String, Double> claims = new LinkedHashMap<>();
    List<String> shown = new ArrayList<>();
    alone(old, input, now)
        .ifPresent(
            altered -> {
              for (ProtectionSystem system : before.study().getSystems()) {
                Trial trial = Trial.of(altered, system);
                if (trial.stands()
                    && !(Math.abs(trial.claim() - Trial.of(before, system).claim())
                        <= 1e-9 * trial.claim())) {
                  String name = Labels.name((Element) successors.getOrDefault(system, system));
                  claims.put(name, trial.claim());
                  shown.add(
                      name
                          + " "
                          + Plant.of(altered, system)
                              .map(plant -> plant.shown(trial.claim()))
                              .orElseGet(() -> Numbers.up(trial.claim())));
                }
              }
            });
    return new Change(
        Labels.describe(now),
        Labels.of(input),
        Fields.format(old, input),
        Fields.format(now, input),
        claims,
        String.join("; ", shown));
  }

  /** The older study with this one change; empty where that cannot be made, or cannot matter. */
  private Optional<Outcome> alone(EObject old, EStructuralFeature input, EObject now) {
    boolean wordsOnly =
        old instanceof SourceNote || input.getEContainingClass() == StudyPackage.Literals.ELEMENT;
    List<EObject> targets =
        input instanceof EReference link && link.isMany() ? Studies.list(now, link) : List.of();
    if (wordsOnly
        || input instanceof EReference && !input.isMany()
        || !predecessors.keySet().containsAll(targets)
        || triedAlone++ >= MOST_TRIED_ALONE) {
      return Optional.empty();
    }
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Study copy = (Study) copier.copy(before.study());
    copier.copyReferences();
    copier
        .get(old)
        .eSet(
            input,
            input instanceof EReference
                ? targets.stream().map(target -> copier.get(predecessors.get(target))).toList()
                : now.eGet(input));
    return Optional.of(Analyses.of(before.analyses()).run(copy, before.folder()));
  }
}
