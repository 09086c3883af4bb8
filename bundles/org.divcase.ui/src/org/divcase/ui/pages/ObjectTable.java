package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.StudyPackage;
import org.divcase.tables.TableKind;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A table of one kind of object, with a column for each of its inputs. */
final class ObjectTable {
  /** A wider table leaves the description to the Properties view. */
  private static final int MOST_COLUMNS = 8;

  /** One that is wider still leaves the rare inputs there too. */
  private static final int MOST_THAT_FIT = 10;

  private final Session session;
  private final EReference list;
  private final RowTable<EObject> table;
  private final Supplier<List<? extends EObject>> owners;
  private final Map<Column<EObject>, EStructuralFeature> inputs = new LinkedHashMap<>();
  private final String title;

  /**
   * @param owners those whose lists are shown, one after another
   * @param ownerColumn the title of a first column that names each row's owner; empty for none
   */
  ObjectTable(
      Page parent,
      Session session,
      String title,
      EReference list,
      Supplier<List<? extends EObject>> owners,
      String ownerColumn) {
    this.session = session;
    this.title = title;
    this.list = list;
    this.owners = owners;
    List<Column<EObject>> columns = new ArrayList<>();
    if (!ownerColumn.isEmpty()) {
      columns.add(
          Column.shown(
              ownerColumn,
              "Whose it is.",
              list == StudyPackage.Literals.ELEMENT__SOURCES ? 24 : 14,
              this::owner));
    }
    List<EStructuralFeature> features = new ArrayList<>(Labels.inputs(list.getEReferenceType()));
    if (features.size() > MOST_COLUMNS) {
      features.remove(StudyPackage.Literals.ELEMENT__DESCRIPTION);
    }
    boolean shortened =
        features.size() > MOST_THAT_FIT
            && features.removeIf(feature -> new Input(feature).isRare());
    features.forEach(feature -> inputs.put(Column.of(feature), feature));
    columns.addAll(inputs.keySet());

    table =
        new RowTable<>(
            parent,
            session,
            EObject.class,
            columns,
            Labels.explanation(list)
                + " Click a cell to edit it."
                + (shortened ? " The Properties view has more settings." : ""));
    table.addButton("Add", PageCommand.ADD_ROW, this::add);
    table.addButton("Delete", PageCommand.DELETE, this::delete);
    TableKind.of(list)
        .ifPresent(
            kind ->
                table.addButton("Paste Rows", PageCommand.PASTE, () -> paste(kind, ownerColumn)));
  }

  /** Rows with no header are in the order of the columns that are shown. */
  private void paste(TableKind kind, String ownerColumn) {
    List<String> headers =
        new ArrayList<>(ownerColumn.isEmpty() ? List.of() : List.of(ownerColumn));
    table.columns().stream()
        .filter(inputs::containsKey)
        .forEach(column -> headers.add(kind.column(inputs.get(column))));
    Pasting.paste(session, Pasting.clipboard(table.getDisplay()), headers);
  }

  RowTable<EObject> control() {
    return table;
  }

  boolean holds(EReference wanted) {
    return list == wanted;
  }

  boolean shows(EObject object) {
    return object.eContainmentFeature() == list;
  }

  boolean isEmpty() {
    return owners.get().stream().allMatch(owner -> Studies.list(owner, list).isEmpty());
  }

  void refresh() {
    List<EObject> rows =
        owners.get().stream().flatMap(owner -> Studies.list(owner, list).stream()).toList();
    table.hide(
        inputs.keySet().stream()
            .filter(column -> !Relevance.isShown(session, inputs.get(column), rows))
            .collect(Collectors.toSet()));
    table.show(
        list == StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS && Relevance.isPlant(session)
            ? "Initiating events"
            : title,
        rows);
  }

  private String owner(EObject row) {
    return list == StudyPackage.Literals.ELEMENT__SOURCES
        ? Labels.sentence(Labels.describe(row.eContainer()))
        : Labels.name((Element) row.eContainer());
  }

  /** To the owner that is selected or holds the selection, or else to the last. */
  private void add() {
    List<? extends EObject> all = owners.get();
    Optional<EObject> owner =
        Stream.iterate(session.selected(), Objects::nonNull, EObject::eContainer)
            .filter(all::contains)
            .findFirst()
            .or(() -> all.stream().map(EObject.class::cast).reduce((first, second) -> second));
    if (owner.isEmpty()) {
      session.say("Add a " + Labels.kind(list.getEContainingClass()) + " first.");
    } else if (session.add(owner.get(), list)) {
      table.edit(session.selected());
    }
  }

  private void delete() {
    session.delete(table.selection());
  }
}
