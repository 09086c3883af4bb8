package org.divcase.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One thing that a user fills in, as the metamodel describes it. Tables, forms, the Properties
 * view, placeholders and diffs all take it from here.
 *
 * <p>A feature is an input if it has the annotation {@code urn:divcase:ui}, with these details:
 *
 * <ul>
 *   <li>{@code label}; the feature's documentation is its help
 *   <li>{@code columns}: its names in a table, the usual one first; by default its {@link #id}
 *   <li>{@code unit}, and an {@code example} of a valid value
 *   <li>{@code atLeast}, {@code above}, {@code below} and {@code whole}: limits beyond its type's
 *   <li>{@code notAbove}: the input of the same element that it may not exceed
 *   <li>{@code syntax="vote"}; {@code rare} to list it last; {@code wide} for long text; {@code
 *       trait}
 *   <li>{@code computed}, for a feature that has a label but is not filled in
 * </ul>
 *
 * @param feature an attribute or reference of the study's metamodel
 */
public record Input(EStructuralFeature feature) {
  private static final String SOURCE = "urn:divcase:ui";

  /** The inputs of a kind of object: the name first, then the usual ones, the description last. */
  public static List<Input> of(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> feature.getEAnnotation(SOURCE) != null)
        .map(Input::new)
        .filter(input -> input.detail("computed").isEmpty())
        .sorted(Comparator.comparingInt(Input::rank))
        .toList();
  }

  /** Such as "Fault density". */
  public String label() {
    return detail("label").orElse(feature.getName());
  }

  /** Its name within quantity ids and placeholders, such as "fault_density". */
  public String id() {
    return feature.getName().replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  /** Its names in a table's header, the usual one first. */
  public List<String> columns() {
    return List.of(detail("columns").orElseGet(this::id).split(" "));
  }

  public String help() {
    return Labels.explanation(feature);
  }

  /** Such as "per demand"; empty where it has none. */
  public String unit() {
    return detail("unit").orElse("");
  }

  /** Whether its text tends to be long. */
  public boolean isWide() {
    return detail("wide").isPresent();
  }

  /** Whether most studies leave it empty. */
  public boolean isRare() {
    return detail("rare").isPresent();
  }

  /** Whether it tells how a train's software was made, to be set beside that of the others. */
  public boolean isTrait() {
    return detail("trait").isPresent();
  }

  public boolean isVote() {
    return detail("syntax").filter("vote"::equals).isPresent();
  }

  /** The input of the same element that this one may not exceed. */
  public Optional<Input> ceiling() {
    return detail("notAbove")
        .map(feature.getEContainingClass()::getEStructuralFeature)
        .map(Input::new);
  }

  /** What is wrong with this number, in words that follow it; empty where nothing is. */
  Optional<String> refusal(double value) {
    boolean whole = detail("whole").isPresent();
    double least = limit("atLeast", 0);
    double above = limit("above", Double.NEGATIVE_INFINITY);
    double below = limit("below", Double.POSITIVE_INFINITY);
    if (feature.getEType() == StudyPackage.Literals.PROBABILITY && !(value >= 0 && value <= 1)) {
      return Optional.of(" is outside 0 to 1; write a probability like 0.001, 1e-3 or 0.1%");
    } else if (value >= least
        && value > above
        && value < below
        && (!whole || value == Math.rint(value))) {
      return Optional.empty();
    }
    return Optional.of(
        " is not valid here; give a "
            + (whole ? "whole " : "")
            + "number "
            + (above >= least
                ? "above " + Numbers.exact(above)
                : "of " + Numbers.exact(least) + " or more")
            + detail("below").map(limit -> " and below " + limit).orElse("")
            + detail("example").map(example -> ", like " + example).orElse(""));
  }

  private double limit(String key, double otherwise) {
    return detail(key).map(Double::valueOf).orElse(otherwise);
  }

  private int rank() {
    return feature == StudyPackage.Literals.ELEMENT__DESCRIPTION ? 2 : isRare() ? 1 : 0;
  }

  private Optional<String> detail(String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(feature, SOURCE, key));
  }
}
