package org.divcase.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.divcase.editing.Edits;
import org.divcase.model.Fields;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A column of a {@link RowTable}.
 *
 * @param weight its share of the width
 * @param write applies typed text inside an edit; empty for a column that only shows
 * @param choices the values to choose from; none where anything may be typed
 */
record Column<T>(
    String title,
    String help,
    int weight,
    Function<T, String> read,
    Optional<BiConsumer<T, String>> write,
    Function<T, List<String>> choices) {

  static <T> Column<T> shown(String title, String help, int weight, Function<T, String> read) {
    return new Column<>(title, help, weight, read, Optional.empty(), row -> List.of());
  }

  /** The column for an input of the metamodel. */
  static Column<EObject> of(EStructuralFeature feature) {
    Input input = new Input(feature);
    int weight =
        input.isWide()
            ? 26
            : feature == StudyPackage.Literals.ELEMENT__NAME
                    || feature == StudyPackage.Literals.TRAIN__PROCESS
                ? 14
                : feature instanceof EReference ? 10 : 7;
    return new Column<>(
        input.label(),
        input.help() + (feature.isMany() ? " Separate the names with semicolons." : ""),
        weight,
        row -> Edits.text(row, feature),
        Optional.of((row, typed) -> Edits.set(row, feature, typed)),
        row -> choices(row, feature));
  }

  static List<String> choices(EObject row, EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum type) {
      return type.getELiterals().stream()
          .map(literal -> Fields.format(literal.getInstance()))
          .toList();
    } else if (feature.getEType().getInstanceClass() == boolean.class) {
      return List.of(Fields.format(false), Fields.format(true));
    } else if (feature instanceof EReference reference && !reference.isMany()) {
      return Stream.concat(
              Stream.of(""), Studies.choices(row, reference).stream().map(Labels::name))
          .toList();
    } else if (row instanceof SourceNote && feature == StudyPackage.Literals.SOURCE_NOTE__INPUT) {
      return Stream.concat(
              Stream.of(""),
              Labels.inputs(row.eContainer().eClass()).stream()
                  .skip(1)
                  .map(EStructuralFeature::getName))
          .toList();
    }
    return List.of();
  }
}
