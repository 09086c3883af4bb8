package org.divcase.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/** Finds a study's elements by the names that tables use, and creates those that may be implied. */
final class Names {
  private final Study study;
  private final Optional<ProtectionSystem> usualSystem;
  private final Set<TableKind> implied = EnumSet.noneOf(TableKind.class);
  private final Map<List<Object>, Map<String, Element>> lists = new HashMap<>();
  private final Map<List<Object>, Map<String, List<Element>>> choices = new HashMap<>();

  /** A name creates its element only where neither a table nor the study lists any of its kind. */
  Names(Study study, Set<TableKind> given, Optional<String> systemName) {
    this.study = study;
    usualSystem =
        study.getSystems().stream()
            .filter(each -> systemName.equals(Optional.of(Labels.name(each))))
            .findFirst();
    Set<EStructuralFeature> present =
        Studies.elements(study).stream()
            .map(EObject::eContainingFeature)
            .collect(Collectors.toSet());
    Stream.of(TableKind.PROCESSES, TableKind.SYSTEMS, TableKind.TRAINS)
        .filter(kind -> !given.contains(kind) && !present.contains(kind.list()))
        .forEach(implied::add);
  }

  private Map<String, Element> index(EObject owner, TableKind kind) {
    return lists.computeIfAbsent(
        List.of(owner, kind),
        key -> {
          Map<String, Element> index = new LinkedHashMap<>();
          Studies.list(owner, kind.list())
              .forEach(each -> index.put(Labels.name((Element) each), (Element) each));
          return index;
        });
  }

  /** The owner's element of this name, created if it is new. */
  Element obtain(EObject owner, TableKind kind, String name) {
    return index(owner, kind)
        .computeIfAbsent(
            name,
            key -> {
              Element element = (Element) EcoreUtil.create(kind.list().getEReferenceType());
              element.setName(name);
              ((InternalEList<EObject>) Studies.list(owner, kind.list())).addUnique(element);
              return element;
            });
  }

  /** The element that the row's cell names. With no name, the only one, where there is only one. */
  Element named(InputTable table, Sheet.Row row, EObject owner, TableKind kind) {
    String column = kind.nameColumn();
    String name = table.text(row, column);
    Map<String, Element> index = index(owner, kind);
    if (index.containsKey(name)) {
      return index.get(name);
    } else if (name.isEmpty() && index.size() == 1) {
      return index.values().iterator().next();
    } else if (name.isEmpty() && index.isEmpty() && kind != TableKind.TRAINS) {
      return obtain(owner, kind, Labels.sentence(column));
    } else if (name.isEmpty()) {
      throw table.refusal(
          row, column, "the " + column + " is not named; name it in a '" + column + "' column");
    } else if (implied.contains(kind)) {
      table.value(row, column, StudyPackage.Literals.ELEMENT__NAME);
      return obtain(owner, kind, name);
    }
    throw table.refusal(row, column, unknown(List.of(kind), name, index.keySet()));
  }

  ProtectionSystem system(InputTable table, Sheet.Row row) {
    return usualSystem
        .filter(usual -> table.text(row, "system").isEmpty())
        .orElseGet(() -> (ProtectionSystem) named(table, row, study, TableKind.SYSTEMS));
  }

  /** The row's train. */
  Train train(InputTable table, Sheet.Row row) {
    return (Train) named(table, row, systemOfTrain(table, row), TableKind.TRAINS);
  }

  /** The row's system, which need not be named where no other has a train of the row's name. */
  ProtectionSystem systemOfTrain(InputTable table, Sheet.Row row) {
    String name = table.text(row, "train");
    if (name.isEmpty() || !table.text(row, "system").isEmpty() || usualSystem.isPresent()) {
      return system(table, row);
    }
    List<ProtectionSystem> having =
        study.getSystems().stream()
            .filter(system -> index(system, TableKind.TRAINS).containsKey(name))
            .toList();
    if (having.isEmpty() && study.getSystems().size() > 1) {
      List<String> all =
          study.getSystems().stream()
              .flatMap(s -> s.getTrains().stream())
              .map(Labels::name)
              .toList();
      throw table.refusal(row, "train", unknown(List.of(TableKind.TRAINS), name, all));
    }
    return having.size() == 1 ? having.get(0) : system(table, row);
  }

  /** The element that the column links the row's object to. */
  Element linked(InputTable table, Sheet.Row row, String column, EObject object) {
    EStructuralFeature link = table.kind().feature(column);
    TableKind kind = kinds(link).get(0);
    return kind.ownerColumns().isEmpty()
        ? named(table, row, study, kind)
        : find(table, row, column, object, table.text(row, column));
  }

  /** The elements that a cell lists, in the system of the row's object. */
  List<Element> listed(InputTable table, Sheet.Row row, String column, EObject object) {
    Set<Element> listed = new LinkedHashSet<>();
    for (String part : table.text(row, column).split("[;\\n]")) {
      String name = Sheet.Cell.of(part).text();
      if (!name.isEmpty()
          && !listed.add(find(table, row, column, object, name))
          && object instanceof Voter) {
        throw table.refusal(
            row,
            column,
            Labels.quoted(name) + " is listed twice; give each copy a train of its own");
      }
    }
    return List.copyOf(listed);
  }

  private Element find(
      InputTable table, Sheet.Row row, String column, EObject object, String name) {
    EStructuralFeature link = table.kind().feature(column);
    Map<String, List<Element>> index =
        choices.computeIfAbsent(
            List.of(object.eContainer(), link), key -> choices(object.eContainer(), link));
    List<Element> found = index.getOrDefault(name, List.of());
    if (found.size() == 1) {
      return found.get(0);
    } else if (found.isEmpty()) {
      throw table.refusal(
          row,
          column,
          unknown(kinds(link), name, index.keySet())
              + (link.isMany() && name.contains(",") ? " (separate the names with ';')" : ""));
    }
    String quoted = Labels.quoted(name);
    throw table.refusal(
        row,
        column,
        found.get(0) instanceof Subsystem first
            ? "several trains have a subsystem "
                + quoted
                + "; write it like "
                + Labels.name(first.getTrain())
                + "/"
                + Labels.excerpt(name)
            : "a "
                + Labels.kind(found.get(0).eClass())
                + " and a "
                + Labels.kind(found.get(1).eClass())
                + " are both named "
                + quoted
                + "; rename one");
  }

  /** What the link may lead to in a system, by name; a subsystem also as train/name. */
  private static Map<String, List<Element>> choices(EObject system, EStructuralFeature link) {
    Map<String, List<Element>> index = new LinkedHashMap<>();
    for (EObject each : Studies.inputs(system)) {
      if (each instanceof Element element && link.getEType().isInstance(each)) {
        index.computeIfAbsent(Labels.name(element), key -> new ArrayList<>()).add(element);
        if (each instanceof Subsystem subsystem) {
          index
              .computeIfAbsent(
                  Labels.name(subsystem.getTrain()) + "/" + Labels.name(element),
                  key -> new ArrayList<>())
              .add(element);
        }
      }
    }
    return index;
  }

  /** The tables that list what the link may lead to. */
  private static List<TableKind> kinds(EStructuralFeature link) {
    return Stream.of(TableKind.values())
        .filter(kind -> ((EClass) link.getEType()).isSuperTypeOf(kind.list().getEReferenceType()))
        .toList();
  }

  private static String unknown(List<TableKind> kinds, String name, Collection<String> known) {
    return "there is no "
        + kinds.stream().map(TableKind::nameColumn).collect(Collectors.joining(" or "))
        + " "
        + Labels.quoted(name)
        + "; add it to "
        + (kinds.size() == 1 ? "the " + kinds.get(0) : "its")
        + " table"
        + Labels.nearest(name, known)
            .map(near -> ", or did you mean " + Labels.quoted(near) + "?")
            .orElse("");
  }
}
