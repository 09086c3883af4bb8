package org.divcase.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something that validation or an analysis has to say about a part of a study. Programs tell
 * problems apart by their code, and never by their words.
 *
 * @param severity how much it matters
 * @param object the part that it is about
 * @param feature the input at fault, where it is one
 * @param code what kind of problem it is
 * @param cause what is wrong, without the part's name
 * @param remedy what to do about it; empty where the cause says that
 * @param analysis the id of the analysis that found it; empty for validation
 */
public record Problem(
    Severity severity,
    EObject object,
    @Nullable EStructuralFeature feature,
    ProblemCode code,
    String cause,
    String remedy,
    String analysis) {

  /** A problem of no special kind, with its cause and remedy in one message. */
  public Problem(
      Severity severity, EObject object, @Nullable EStructuralFeature feature, String message) {
    this(severity, object, feature, ProblemCode.OTHER, message, "", "");
  }

  /** The cause and the remedy, without the part's name. */
  public String message() {
    return remedy.isEmpty() ? cause : cause + "; " + remedy;
  }

  /** The message, after the part's kind and name. */
  public String describe() {
    return Labels.describe(object) + ": " + message();
  }

  /** The part and the cause as a sentence, for a reader who is not the one to mend it. */
  public String withoutRemedy() {
    return Labels.ended(Labels.sentence(Labels.describe(object) + ": " + cause));
  }

  /** The same, as found by this analysis. */
  public Problem foundBy(String id) {
    return new Problem(severity, object, feature, code, cause, remedy, id);
  }
}
