package org.divcase.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Giving an input limits must not hide a clash that its value has without them. */
final class HiddenClashes {
  private HiddenClashes() {}

  /** Analyses the study with the values alone, where any has limits, and reports what clashes. */
  static void report(Outcome outcome, List<Contribution> analyses, Progress progress) {
    if (Studies.inputs(outcome.study()).stream().allMatch(each -> limits(each).isEmpty())) {
      return;
    }
    Study plain = Studies.copyInputs(outcome.study());
    Studies.inputs(plain).forEach(each -> limits(each).forEach(each::eUnset));
    Set<String> known = new HashSet<>();
    clashes(outcome).forEach(problem -> known.add(element(problem).getId()));
    Outcome alone =
        Analyses.of(analyses).keepingSealsOf(outcome).run(plain, outcome.folder(), progress);
    clashes(alone)
        .filter(
            problem ->
                problem.code() != ProblemCode.LIMITS_HAVE_NO_ROOM
                    && known.add(element(problem).getId()))
        .forEach(
            problem ->
                outcome.add(
                    ProblemCode.INPUTS_CLASH
                        .at(
                            outcome.element(element(problem).getId()).orElseThrow(),
                            problem.object() instanceof Element ? problem.feature() : null,
                            "taking each value without its limits, " + problem.cause(),
                            problem.remedy())
                        .foundBy(problem.analysis())));
  }

  private static Stream<Problem> clashes(Outcome outcome) {
    return Stream.of(Severity.ERROR, Severity.CONTRADICTION)
        .flatMap(severity -> outcome.problems(severity).stream());
  }

  private static Element element(Problem problem) {
    return Studies.enclosing(problem.object(), Element.class).orElseThrow();
  }

  /** The limits that the object gives beside a value. They are named after it. */
  private static List<EStructuralFeature> limits(EObject object) {
    List<EStructuralFeature> limits = new ArrayList<>();
    for (EAttribute limit : object.eClass().getEAllAttributes()) {
      String name = limit.getName();
      if ((name.endsWith("Min") || name.endsWith("Max"))
          && object.eIsSet(limit)
          && object.eIsSet(
              object.eClass().getEStructuralFeature(name.substring(0, name.length() - 3)))) {
        limits.add(limit);
      }
    }
    return limits;
  }
}
