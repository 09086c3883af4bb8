package org.divcase.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.StoredResults;
import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A study's errors, contradictions, warnings and missed targets as EMF diagnostics, for the
 * Problems view and for any EMF tool. Each one's first datum is the element that it is about.
 */
public final class StudyValidator implements EValidator {
  private static final String SOURCE = "org.divcase";

  /** Makes this the validator that EMF's tools use on a study. */
  public static void register() {
    EValidator.Registry.INSTANCE.put(StudyPackage.eINSTANCE, new StudyValidator());
  }

  /** The worst first. */
  public static List<Diagnostic> diagnose(Outcome outcome, boolean storedAreStale) {
    List<Problem> problems = new ArrayList<>();
    Stream.of(Severity.ERROR, Severity.CONTRADICTION, Severity.WARNING)
        .map(outcome::problems)
        .forEach(problems::addAll);
    for (Verdict verdict : Verdict.all(outcome)) {
      verdict.openDoubts().forEach(doubt -> problems.add(doubt.finding()));
      if (verdict.status() == Verdict.Status.MISSED) {
        problems.add(warning(verdict.system(), "the claim misses the target"));
      } else if (verdict.status() == Verdict.Status.NO_CLAIM
          && verdict.obstacle().isEmpty()
          && !verdict.bounds().isEmpty()) {
        problems.add(warning(verdict.system(), "there is no claim. " + verdict.basis()));
      }
    }
    if (storedAreStale) {
      problems.add(
          warning(
              outcome.study(),
              "its file does not hold the current results; save it to store them"));
    }
    return problems.stream()
        .map(
            problem ->
                diagnostic(
                    problem.severity() == Severity.WARNING ? Diagnostic.WARNING : Diagnostic.ERROR,
                    Labels.sentence(problem.describe()),
                    Studies.enclosing(problem.object(), Element.class).orElseThrow()))
        .toList();
  }

  /** Whether the study lacks results that it should hold. Those of absent analyses do not count. */
  public static boolean storedAreStale(Outcome outcome, Study study) {
    return StoredResults.stale(outcome, study).stream()
        .anyMatch(stale -> stale.cause() != StoredResults.Cause.ANALYSIS_MISSING);
  }

  public static Element subject(Diagnostic diagnostic) {
    return (Element) diagnostic.getData().get(0);
  }

  private static Problem warning(EObject object, String message) {
    return new Problem(Severity.WARNING, object, null, message);
  }

  private static Diagnostic diagnostic(int severity, String message, Element element) {
    return new BasicDiagnostic(severity, SOURCE, 0, message, new Object[] {element});
  }

  @Override
  @NonNullByDefault({})
  public boolean validate(EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    if (!(object instanceof Element element) || isSiriusDiagram(context)) {
      return true;
    }
    boolean valid = true;
    for (Diagnostic found : LiveStudy.of(element).diagnostics(element)) {
      valid = false;
      if (chain != null) {
        chain.add(diagnostic(found.getSeverity(), found.getMessage(), element));
      }
    }
    return valid;
  }

  /**
   * Sirius's Validate Diagram would list each problem a second time, on the diagram's file, where
   * it would stay after it was mended.
   */
  private static boolean isSiriusDiagram(@Nullable Map<Object, Object> context) {
    Object caller = context == null ? null : context.get(SubstitutionLabelProvider.class);
    return caller != null && caller.getClass().getName().startsWith("org.eclipse.sirius.diagram.");
  }

  @Override
  @NonNullByDefault({})
  public boolean validate(
      EClass type, EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    return validate(object, chain, context);
  }

  @Override
  @NonNullByDefault({})
  public boolean validate(
      EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
    // A value is checked with the element that holds it.
    return true;
  }
}
