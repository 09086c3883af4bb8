package org.divcase.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * What a study has but its new tables leave out. Such an element may only have been renamed, so it
 * is not removed while that would take along anything that the tables do not mention.
 */
final class Unlisted {
  private static final int LOSSES_NAMED = 6;

  private final Study study;
  private final List<InputTable> tables;
  private final Set<EObject> listed;
  private final Set<EObject> existing;
  private final List<EObject> unlisted = new ArrayList<>();

  /** {@code listed} have a row in the tables, and {@code existing} were there before the import. */
  Unlisted(Study study, List<InputTable> tables, Set<EObject> listed, Set<EObject> existing) {
    this.study = study;
    this.tables = tables;
    this.listed = listed;
    this.existing = existing;
    Set<List<?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (EObject object : listed) {
      List<EObject> siblings = siblings(object);
      if (seen.add(siblings)) {
        siblings.stream().filter(each -> !listed.contains(each)).forEach(unlisted::add);
      }
    }
  }

  List<String> settle(boolean remove) {
    List<EObject> roots = unlisted.stream().filter(each -> remove && !stays(each)).toList();
    Set<EObject> gone = new HashSet<>();
    roots.forEach(root -> gone.addAll(Studies.inputs(root)));
    List<String> losses = new ArrayList<>(roots.isEmpty() ? List.of() : brokenLinks(gone));
    roots.forEach(root -> losses.addAll(contents(root)));
    if (!losses.isEmpty()) {
      throw new BadInputException(
          tables.get(0).place(),
          "removing what the tables no longer list would also lose "
              + String.join("; ", Labels.some(losses, LOSSES_NAMED))
              + ". Import tables that say what becomes of these, or rename or delete the element in the workbench");
    }
    Map<EClass, List<EObject>> byKind =
        unlisted.stream()
            .filter(
                each ->
                    !(each instanceof Assumption)
                        && (gone.contains(each) || !(each instanceof ExperienceRecord)))
            .collect(
                Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
    List<String> notes = byKind.values().stream().map(all -> note(all, remove)).toList();
    Studies.remove(study, roots);
    return notes;
  }

  /** An import never removes a judgement or a failure. */
  private static boolean stays(EObject object) {
    return object instanceof Assumption
        || object instanceof ExperienceRecord log
            && log.getFailures() != null
            && log.getFailures() > 0;
  }

  /**
   * One for each kind. Judgements and records are imported piecemeal, so those that stay get none.
   */
  private static String note(List<EObject> all, boolean removed) {
    List<String> named =
        Labels.some(
            all.stream().map(Labels::describe).toList(), removed ? all.size() : LOSSES_NAMED);
    boolean one = all.size() == 1;
    return Labels.list(named)
        + (one ? " is not in the tables and is " : " are not in the tables and are ")
        + (removed
            ? "removed"
            : "kept, so "
                + (one ? "it still counts until it is" : "they still count until they are")
                + " removed"
                + Setting.PRUNE);
  }

  private List<String> brokenLinks(Set<EObject> gone) {
    List<String> losses = new ArrayList<>();
    for (EObject object : Studies.inputs(study)) {
      for (EReference link :
          gone.contains(object) ? List.<EReference>of() : Studies.links(object)) {
        List<EObject> targets =
            link.isMany() ? Studies.list(object, link) : List.of((EObject) object.eGet(link));
        targets.stream()
            .filter(gone::contains)
            .forEach(target -> losses.add(describe(object, target)));
      }
    }
    return losses;
  }

  private static String describe(EObject object, EObject target) {
    if (object instanceof Assumption judged) {
      return "the "
          + judged.getStatus().getLiteral()
          + " "
          + Labels.describe(object)
          + " of "
          + Labels.describe(target);
    }
    return object instanceof Demand
        ? "the need of " + Labels.describe(object) + " for " + Labels.describe(target)
        : "the link from " + Labels.describe(object) + " to " + Labels.describe(target);
  }

  /**
   * What the element holds and no table speaks of. Where a new element may be its successor, the
   * tables must also give each of its parts and inputs again.
   */
  private List<String> contents(EObject root) {
    boolean renamed = siblings(root).stream().anyMatch(each -> !existing.contains(each));
    Set<List<Object>> restated =
        renamed ? listed.stream().map(Unlisted::identity).collect(Collectors.toSet()) : Set.of();
    Map<String, Integer> lost = new LinkedHashMap<>();
    for (EObject part : Studies.inputs(root)) {
      TableKind.of(part.eContainmentFeature())
          .ifPresent(
              kind -> {
                List<InputTable> own =
                    tables.stream().filter(table -> table.kind() == kind).toList();
                if (part != root
                    && (own.isEmpty() || renamed && !restated.contains(identity(part)))) {
                  lost.merge(Labels.kind(part.eClass()), 1, Integer::sum);
                } else if (renamed) {
                  kind.valueColumns().stream()
                      .filter(
                          column ->
                              part.eIsSet(kind.feature(column))
                                  && own.stream().noneMatch(table -> table.has(column)))
                      .forEach(column -> lost.merge("'" + column + "' value", 1, Integer::sum));
                }
              });
    }
    List<String> counts =
        lost.entrySet().stream()
            .map(
                each ->
                    each.getValue()
                        + " "
                        + (each.getValue() == 1
                            ? each.getKey()
                            : each.getKey().replaceFirst("y$", "ie") + "s"))
            .toList();
    return counts.isEmpty()
        ? List.of()
        : List.of(Labels.list(counts) + " of " + Labels.describe(root));
  }

  /** A stated θ has no name, so any row of its table may stand for it. */
  private static List<Object> identity(EObject object) {
    return List.of(object.eClass(), object instanceof Element element ? Labels.name(element) : "");
  }

  private static List<EObject> siblings(EObject object) {
    return Studies.list(object.eContainer(), object.eContainmentFeature());
  }
}
