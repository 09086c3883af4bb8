package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.editing.Edits;
import org.divcase.model.Frequency;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Walks the metamodel, so that an input which is added later cannot escape the seals: from green
 * studies, it changes every attribute and reference in turn.
 */
class SealPropertiesTest extends Reviewed {
  private static final String SYSTEM =
      "system,vote,target,common_cause,claim_limit / S,1oo2,1,1e-9,1e-8";
  private static final String TRAINS = "train,process / A,P / B,Q";
  private static final String DENSITIES = "process,fault_density,measure / P,3e-4,io / Q,2e-4,io";
  private static final String SIZES = "subsystem,train,io / A1,A,10 / A2,A,20 / B1,B,12 / B2,B,25";

  private final Analyses analyses = Analyses.installed().stored();

  static Stream<List<String>> studies() {
    return Stream.of(
        List.of(
            SYSTEM,
            "train,process,theta_hi,pfd1,p_faulty / A,P,0.02,,0.5 / B,Q,,4e-3,",
            DENSITIES,
            SIZES),
        List.of(
            SYSTEM,
            TRAINS,
            DENSITIES,
            SIZES,
            "demand,subsystems,probability_min,probability_max / X,A1;B1,0.6,0.9 / Y,A1;A2;B2,0.1,0.4",
            "demand,train,theta / Y,B,6e-3"),
        List.of(
            SYSTEM,
            "train,p_faulty,pfd1,ratio / A,0.01,1e-3,50 / B,0.02,2e-3,",
            "record,train,kind,demands,failures,fixed / R,,test,300,0, / F,A,service,900,1,yes"),
        List.of(
            SYSTEM,
            "train,theta_hi,pfd1 / A,0.01,1e-3 / B,0.02,2e-3",
            "record,train,kind,demands,failures / R,A,test,46000,0 / F,B,service,900,1"),
        List.of(
            SYSTEM,
            TRAINS,
            "process,measure / P,io / Q,io",
            "program,process,io,faults / R1,P,9000,2 / R2,P,8000,3",
            "fault,process,probability,pfd / F,Q,0.02,0.05 / G,Q,0.01,0.2",
            SIZES),
        List.of(
            SYSTEM,
            TRAINS,
            "process,population / P,Trial / Q,Trial",
            "population,results,confidence,one_means / Trial,results.csv,0.6,fail"),
        List.of(
            "system,target,common_cause,tests_passed / S,1,1e-9,500",
            "train,p_faulty,pfd1,same_software_as / A,0.01,1e-3, / A2,,,A / B,0.02,2e-3, / C,1e-3,1e-5,",
            "voter,vote,inputs / Twins,2oo2,A;A2 / Either,1oo2,Twins;B / Top,2oo2,Either;C"),
        List.of(
            "system,target_frequency,common_cause / S,1,1e-9",
            "train,process,kind,pfd1,pfd_each_event / A,P,,,1e-3 / B,Q,,, / Breakers,,hardware,1e-6,",
            DENSITIES,
            SIZES,
            "voter,vote,inputs / Either,1oo2,A;B",
            "function,performed_by,subsystems / Trip,Either;Breakers,A1;B1 / Cool,Either,A2",
            "demand,frequency,requires,not_credited / X,1,Trip, / Y,0.1,Trip;Cool, / Z,0.01,Trip,B",
            "demand,train,theta,pfd / X,A,4e-3,5e-4"));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void noChangeLowersAClaimAndLeavesItGreen(List<String> tables) throws IOException {
    table("results.csv", "version,d1,d2,d3 / V1,1,0,0 / V2,0,1,0 / V3,0,0,0 / V4,0,0,0 / V5,0,0,0");
    load(tables.toArray(String[]::new));
    walk();
  }

  @Test
  @Slow
  void norDoesAnyChangeToAStudyThatWasMeasuredFromLogic() throws IOException {
    for (String file : List.of("train-a.L5X", "train-b.xml", "matrix.csv")) {
      Files.copy(ROOT.resolve("examples/separator/" + file), folder.resolve(file));
    }
    Files.copy(ROOT.resolve("examples/separator/separator.divcase"), study());
    walk();
  }

  private void walk() {
    Study green = StudyFile.open(study()).study();
    settle(green, folder);
    Verdict before = verdict(green);
    assertEquals(Verdict.Status.MET, before.status(), before.basis());
    List<EObject> objects = Studies.inputs(green);
    Map<EStructuralFeature, Integer> tried = new HashMap<>();
    int falls = 0;
    for (int i = 0; i < objects.size(); i++) {
      EObject object = objects.get(i);
      boolean judgement = Studies.enclosing(object, Assumption.class).isPresent();
      for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
        if (feature.isTransient()
            || feature == StudyPackage.Literals.ELEMENT__ID
            || feature == StudyPackage.Literals.ELEMENT__ANNOTATIONS
            || judgement && !isHarmless(feature)
            || tried.merge(feature, 1, Integer::sum) > 3) {
          continue;
        }
        for (int way = 0; way < changes(object, feature).size(); way++) {
          Study copy = Studies.copyInputs(green);
          changes(Studies.inputs(copy).get(i), feature).get(way).run();
          falls +=
              check(
                      before,
                      copy,
                      Labels.describe(object) + ", " + feature.getName() + ", way " + way,
                      isHarmless(feature))
                  ? 1
                  : 0;
        }
      }
    }
    assertTrue(falls >= 3, "only " + falls + " changes lowered the claim");
  }

  /** Whether the claim fell. */
  private boolean check(Verdict before, Study changed, String change, boolean harmless) {
    if (changed.getSystems().isEmpty()) {
      return false;
    }
    Verdict after = verdict(changed);
    if (harmless) {
      assertEquals(
          List.of(),
          after.review().stream().filter(ReviewPoint::isOpen).map(ReviewPoint::id).toList(),
          change);
    }
    boolean fell =
        after.status().hasClaim()
            && after.claim().orElseThrow().value()
                < before.claim().orElseThrow().value() * (1 - 1e-9);
    assertFalse(fell && after.status() == Verdict.Status.MET, change);
    return fell;
  }

  private Verdict verdict(Study study) {
    return Verdict.all(analyses.run(study, folder)).get(0);
  }

  private static boolean isHarmless(EStructuralFeature feature) {
    return List.of("name", "description", "sources", "target", "targetFrequency")
        .contains(feature.getName());
  }

  /** The ways in which the feature is changed, in the same order for an object and its copy. */
  private static List<Runnable> changes(EObject object, EStructuralFeature feature) {
    List<Runnable> changes = new ArrayList<>();
    if (feature == StudyPackage.Literals.ELEMENT__SOURCES) {
      changes.add(
          () -> ((Element) object).getSources().add(StudyFactory.eINSTANCE.createSourceNote()));
    } else if (feature instanceof EReference list && list.isContainment()) {
      Study study = Studies.enclosing(object, Study.class).orElseThrow();
      Studies.list(object, list).stream()
          .limit(3)
          .forEach(part -> changes.add(() -> Edits.delete(study, List.of(part))));
      changes.add(
          () -> Studies.list(object, list).add(named(EcoreUtil.create(list.getEReferenceType()))));
    } else if (feature instanceof EReference link) {
      for (Element choice : Studies.choices(object, link).stream().limit(6).toList()) {
        changes.add(
            () -> {
              if (!link.isMany()) {
                object.eSet(link, choice);
              } else if (!Studies.list(object, link).remove(choice)) {
                Studies.list(object, link).add(choice);
              }
            });
      }
    } else {
      values((EAttribute) feature, object.eGet(feature))
          .forEach(
              value ->
                  changes.add(
                      () -> object.eSet(feature, feature.isMany() ? List.of(value) : value)));
    }
    if (object.eIsSet(feature)
        && !isHarmless(feature)
        && !(feature instanceof EReference list && list.isContainment())) {
      changes.add(() -> object.eUnset(feature));
    }
    return changes;
  }

  private static EObject named(EObject object) {
    if (object instanceof Element element) {
      element.setName("New");
    }
    return object;
  }

  /** A type that this does not know fails the test, so that it is taught. */
  private static List<?> values(EAttribute attribute, Object now) {
    Class<?> type = attribute.getEType().getInstanceClass();
    if (attribute.getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream().map(EEnumLiteral::getInstance).toList();
    } else if (type == Double.class) {
      boolean probability = attribute.getEType() == StudyPackage.Literals.PROBABILITY;
      return now instanceof Double number
          ? List.of(number / 2, probability ? Math.min(1, number * 1.5) : number * 2)
          : probability ? List.of(1e-5, 5e-3, 0.9) : List.of(2.0, 1000.0);
    } else if (type == Frequency.class) {
      return List.of(Frequency.parse("1e-3"), Frequency.parse("1/h"));
    } else if (type == String.class) {
      return new Input(attribute).isVote() ? List.of("1oo2", "2oo2") : List.of("Other");
    }
    return Map.<Class<?>, List<?>>of(boolean.class, List.of(true), int.class, List.of()).get(type);
  }
}
