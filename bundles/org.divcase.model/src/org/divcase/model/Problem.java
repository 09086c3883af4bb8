package org.divcase.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something that validation or an analysis has to say about a part of a study.
 *
 * @param severity how much it matters
 * @param object the part that it is about
 * @param feature the input at fault, where it is one
 * @param message the cause and the remedy, without the part's name
 */
public record Problem(
    Severity severity, EObject object, @Nullable EStructuralFeature feature, String message) {

  /** The message, after the part's kind and name. */
  public String describe() {
    return Labels.describe(object) + ": " + message;
  }
}
