package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.math.Bound;
import org.divcase.math.DemandClass;
import org.divcase.math.Limits;
import org.divcase.math.ProfileBounds;
import org.divcase.math.ProfileOutcome;
import org.divcase.math.Structure;
import org.divcase.math.Vote;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an analysis keeps from one edit to the next must never show in its results. */
class ReuseTest extends Reviewed {
  @ParameterizedTest
  @ValueSource(strings = {"reactor-trip/reactor-trip", "reactor/reactor", "separator/separator"})
  void resultsAfterRandomEditsEqualThoseOfAFreshAnalysis(String example) {
    StudyFile file = StudyFile.open(ROOT.resolve("examples/" + example + ".divcase"));
    Analyses kept = Analyses.installed().stored();
    Random random = new Random(27);
    Set<Double> claims = new HashSet<>();
    for (int edit = 0; edit < 30; edit++) {
      Study study = Studies.copyInputs(file.study());
      for (int change = 0; change < edit % 4; change++) {
        changeAFigure(study, random);
      }
      Outcome reused = kept.run(Studies.copyInputs(study), file.folder());
      Outcome fresh = Analyses.installed().stored().run(study, file.folder());
      assertTrue(EcoreUtil.equals(annotations(fresh), annotations(reused)), "edit " + edit);
      assertEquals(Verdict.all(fresh).get(0).basis(), Verdict.all(reused).get(0).basis());
      Verdict.all(fresh).get(0).claim().ifPresent(claim -> claims.add(claim.value()));
    }
    assertTrue(claims.size() > 5, claims::toString);
  }

  @Test
  void aSearchThatStartsFromTheLastBasisEndsAsOneThatDoesNot() {
    Random random = new Random(5);
    ProfileBounds.Series series = new ProfileBounds.Series();
    Structure structure = Structure.of(new Vote(2, 3));
    int bounds = 0;
    for (int trial = 0; trial < 300; trial++) {
      // Few different values make ties, which a start could break another way.
      int values = trial % 2 == 0 ? 3 : 1000;
      List<DemandClass> demands = new ArrayList<>();
      for (int i = 6 + random.nextInt(3); i > 0; i--) {
        demands.add(
            new DemandClass(
                random.ints(3, 0, values).mapToObj(n -> 0.1 * n / values).toList(),
                new Limits(0, 0.25 * (1 + random.nextInt(4)))));
      }
      List<Limits> means = List.of(Limits.exactly(0.04), new Limits(0.03, 0.05), Limits.UNKNOWN);
      ProfileOutcome cold = ProfileBounds.worst(structure, demands, means);
      assertEquals(cold, series.worst(structure, demands, means, () -> {}), "trial " + trial);
      bounds += cold instanceof Bound ? 1 : 0;
    }
    assertTrue(bounds > 150, bounds + " had a bound");
  }

  private static List<Annotation> annotations(Outcome outcome) {
    return outcome.results().stream().map(Result::annotation).toList();
  }

  private static void changeAFigure(Study study, Random random) {
    List<Runnable> changes = new ArrayList<>();
    for (EObject object : Studies.inputs(study)) {
      for (EAttribute figure : object.eClass().getEAllAttributes()) {
        if (object.eGet(figure) instanceof Double value) {
          changes.add(
              () ->
                  object.eSet(
                      figure, value < 1 ? value * (0.9 + random.nextDouble() / 10) : value + 1));
        }
      }
    }
    changes.get(random.nextInt(changes.size())).run();
  }
}
