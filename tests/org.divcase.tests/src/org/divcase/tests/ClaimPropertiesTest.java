package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Verdict;
import org.divcase.editing.Edits;
import org.divcase.model.Studies;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.DataRole;
import org.divcase.model.study.Element;
import org.divcase.model.study.Population;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** What must hold of every claim, on seeded worlds. */
class ClaimPropertiesTest extends Scratch {
  private final Analyses analyses = Analyses.installed().stored();

  private Verdict verdict(Study study) {
    return Verdict.all(analyses.run(study, folder)).get(0);
  }

  /** With no claim, all that is known is that the pfd is at most 1. */
  private static double claim(Verdict verdict) {
    return verdict.status().hasClaim() ? verdict.claim().orElseThrow().value() : 1;
  }

  @Test
  void theClaimForUpperLimitsIsNeverBelowTheTruth() {
    int judged = 0;
    int saved = 0;
    for (int seed = 0; seed < 150; seed++) {
      World world = new World(seed);
      for (int way = 0; way < 8; way++) {
        Verdict verdict = verdict(world.describe());
        if (verdict.ifLimits().isPresent()) {
          assertTrue(
              verdict.ifLimits().orElseThrow().value() >= world.pfd() * (1 - 1e-9),
              "seed " + seed + ", description " + way);
          judged++;
          saved += verdict.claim().orElseThrow().value() < world.pfd() ? 1 : 0;
        }
      }
    }
    assertTrue(judged > 600, judged + " descriptions gave a claim");
    assertTrue(saved > 0, "no description made the plain claim too low, so the test shows nothing");
  }

  @Test
  void rejectingAnAssumptionOrWideningALimitNeverLowersAClaim() {
    int compared = 0;
    for (int seed = 0; seed < 120; seed++) {
      Study study = new World(seed).describe();
      study.getSystems().get(0).setTestsPassed(seed % 3 == 0 ? 100.0 : 0);
      Verdict before = verdict(study);
      if (before.status().hasClaim()) {
        for (Study changed : worseVersions(study)) {
          assertTrue(claim(verdict(changed)) >= claim(before) * (1 - 1e-7), "seed " + seed);
          compared++;
        }
      }
    }
    assertTrue(compared > 1000, compared + " changes were compared");
  }

  private List<Study> worseVersions(Study study) {
    List<Study> versions = new ArrayList<>();
    for (AssumptionDefinition assumed : analyses.assumptions()) {
      Study copy = EcoreUtil.copy(study);
      Assumption entry = (Assumption) Edits.add(copy, StudyPackage.Literals.STUDY__ASSUMPTIONS);
      entry.setKey(assumed.key());
      entry.setStatus(AssumptionStatus.REJECTED);
      versions.add(copy);
    }
    List<Element> elements = Studies.elements(study);
    for (int i = 0; i < elements.size(); i++) {
      for (String name : List.of("pfd1", "faultDensity", "probability", "thetaHi")) {
        Study copy = EcoreUtil.copy(study);
        if (widen(Studies.elements(copy).get(i), name)) {
          versions.add(copy);
        }
      }
    }
    return versions;
  }

  /**
   * Halves the input's least value and raises its greatest by half; false where it is not stated.
   */
  private static boolean widen(Element element, String name) {
    EStructuralFeature value = element.eClass().getEStructuralFeature(name);
    EStructuralFeature min = element.eClass().getEStructuralFeature(name + "Min");
    EStructuralFeature max =
        min == null ? value : element.eClass().getEStructuralFeature(name + "Max");
    if (value == null || !element.eIsSet(value) && !element.eIsSet(max)) {
      return false;
    } else if (min != null && element.eIsSet(value)) {
      element.eSet(min, (Double) element.eGet(value) / 2);
    }
    element.eSet(max, Math.min(1, 1.5 * (Double) element.eGet(element.eIsSet(max) ? max : value)));
    return true;
  }

  @Test
  void losingADataFileNeverLowersAClaim() throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Path> files =
          List.of(
              table(
                  "counts.csv",
                  "version,failures,demands / a,0,1000 / b," + (1 + random.nextInt(60)) + ",1000"),
              table("roster.csv", "version / a / b"),
              table("pairs.csv", "version_a,version_b,common_failures / a,b,0"));
      Study study = new World(seed).describe();
      Population population =
          (Population) Edits.add(study, StudyPackage.Literals.STUDY__POPULATIONS);
      IntStream.range(0, 3)
          .forEach(
              i ->
                  Studies.dataFile(population, DataRole.get(i))
                      .setPath(String.valueOf(files.get(i).getFileName())));
      study.getProcesses().forEach(process -> process.setPopulation(population));
      double before = claim(verdict(study));
      Files.delete(files.get(seed % 3));
      assertEquals(
          study.getProcesses().isEmpty() ? before : 1, claim(verdict(study)), "seed " + seed);
    }
  }
}
