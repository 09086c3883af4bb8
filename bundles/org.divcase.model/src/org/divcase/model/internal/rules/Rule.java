package org.divcase.model.internal.rules;

import java.util.List;
import java.util.Optional;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** One thing that must hold of a valid study. */
public interface Rule {
  /** Adds what is wrong with this object, leaving its contents to their own turn. */
  void check(EObject object, List<Problem> problems);

  static Problem error(EObject object, @Nullable EStructuralFeature feature, String message) {
    return ProblemCode.INVALID_INPUT.at(object, feature, message, "");
  }

  static Optional<Problem> fault(
      EObject object, @Nullable EStructuralFeature feature, String cause, String remedy) {
    return Optional.of(ProblemCode.INVALID_STRUCTURE.at(object, feature, cause, remedy));
  }
}
