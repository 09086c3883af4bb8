package org.divcase.analysis;

import java.util.List;
import java.util.Objects;
import org.divcase.model.Numbers;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Element;
import org.divcase.model.study.ResultKind;

/**
 * An annotation with the element that it describes.
 *
 * @param element the element, in the study that was analysed
 * @param annotation the figure and how it was found
 * @param origin where it came from; a stored result does not keep this
 */
public record Result(Element element, Annotation annotation, Origin origin) {
  public Result(Element element, Annotation annotation) {
    this(element, annotation, Origin.UNRECORDED);
  }

  public String quantity() {
    return annotation.getQuantity();
  }

  public double value() {
    return Objects.requireNonNullElse(annotation.getValue(), Double.NaN);
  }

  /** The value for people, rounded to the safe side. */
  public String shown() {
    return annotation.isHigherIsBetter() || annotation.getKind() == ResultKind.LOWER_BOUND
        ? Numbers.down(value())
        : Numbers.up(value());
  }

  /** Its inputs of this kind, in order. */
  public List<AnnotationInput> inputs(Symbol symbol) {
    return annotation.getInputs().stream()
        .filter(input -> symbol.id().equals(input.getQuantity()))
        .toList();
  }

  /** What tells this result from all others of its study, across renamings and edits. */
  public String key() {
    return String.join(
        "\n",
        element.getId(),
        annotation.getAnalysis(),
        annotation.getQuantity(),
        Objects.requireNonNullElse(annotation.getPart(), ""),
        String.join(" ", annotation.getSubjects()));
  }
}
