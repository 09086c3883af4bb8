package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.analysis.StoredResults;
import org.divcase.model.io.StudyFile;
import org.junit.jupiter.api.Test;

/** From the paper's tables to stored annotations, and what makes those stale. */
class ShutdownExampleTest extends Scratch {
  @Test
  void theTablesGiveTable4OfBishopAndStriginiAsAnnotations() throws IOException {
    Run.ok(
        "import",
        SHUTDOWN.resolve("subsystems.csv"),
        SHUTDOWN.resolve("trains.csv"),
        SHUTDOWN.resolve("systems.csv"),
        SHUTDOWN.resolve("processes.csv"),
        "-o",
        study());
    String text = Run.ok("analyze", study(), "--write").out();
    assertTrue(
        text.startsWith(
            "Shutdown: target met provisionally. Claim: mean pfd ≤ 1.272e-4, target 2e-4, margin 1.5723×."),
        text);
    Map<String, String> stored = new HashMap<>();
    StoredResults.in(StudyFile.open(study()).study())
        .forEach(result -> stored.put(result.quantity(), result.shown()));
    Map.of(
            "pfd.bound.faulty",
            "3.78e-4",
            "pfd.bound.hi",
            "3.78e-4",
            "pfd.bound.range",
            "2.529e-4",
            "pfd.bound.ratio",
            "2.6298e-4",
            "pfd.claim",
            "1.272e-4",
            "pfd.best",
            "8.13e-5",
            "forced.advantage",
            "1.144")
        .forEach((quantity, value) -> assertEquals(value, stored.get(quantity), quantity));
    byte[] once = Files.readAllBytes(study());
    Run.ok("analyze", study(), "--write");
    assertArrayEquals(once, Files.readAllBytes(study()));
    Run.ok("check", study());
  }

  @Test
  void everyShippedExampleIsCurrentAndMeetsItsTargets() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      List<Path> studies = files.filter(file -> file.toString().endsWith(".divcase")).toList();
      assertTrue(studies.size() >= 2);
      for (Path example : studies) {
        assertFalse(Run.ok("check", example).out().contains("does not hold"), example.toString());
      }
    }
  }

  @Test
  void changingASizeMakesWhatDependsOnItStaleAndNothingElse() throws IOException {
    shutdown();
    edit("io=\"49\"", "io=\"48\"");
    Run check = Run.of("check", study());
    assertEquals(1, check.status());
    Run.assertHolds(
        check.out(), "Stale: theta.hi of A", "0.0378, now 0.0375", "pfd.claim of Shutdown");
    assertFalse(check.out().contains("of B:") || check.out().contains("forced."), check.out());
  }

  @Test
  void aRenamingMakesNothingStaleAndChangesOneLine() throws IOException {
    shutdown();
    edit("name=\"A\"", "name=\"Left\"");
    edit("name=\"Process B\"", "name=\"Ladder\"");
    Run.ok("check", study());
    Run.assertHolds(Run.ok("analyze", study(), "--write").err(), "already holds");
  }

  @Test
  void aFigureThatWasTypedOverIsFound() throws IOException {
    shutdown();
    edit("value=\"1.272e-4\"", "value=\"1.272e-5\"");
    Run check = Run.of("check", study());
    assertEquals(1, check.status());
    Run.assertHolds(check.out(), "1.272e-5 is not what its inputs give");
  }

  @Test
  void aMissedTargetFailsTheCheckAndAnEqualOneDoesNot() throws IOException {
    shutdown();
    analysed("system,target / Shutdown,1.272e-4");
    Run.ok("analyze", study(), "--write");
    Run.ok("check", study());
    analysed("system,target / Shutdown,1.271e-4");
    Run.ok("analyze", study(), "--write");
    assertEquals(1, Run.of("check", study()).status());
  }

  @Test
  void theWitnessIsToldInTheStudysOwnTerms() throws IOException {
    // (0.01 − 0.0066) / (0.0378 − 0.0066) = 10.9%
    String text = Run.said("analyze", shutdown(), "--details");
    Run.assertHolds(
        text,
        "The worst case is 10.9% of demands needing all of train A and all of train B",
        "only A2 of train A");
  }

  @Test
  void aRejectedAssumptionTakesItsBoundsOutOfTheClaim() throws IOException {
    shutdown();
    Map<String, Double> claims = new LinkedHashMap<>();
    claims.put("least-difficulty", 3.78e-4);
    claims.put("independent-development", 0.01);

    for (Map.Entry<String, Double> next : claims.entrySet()) {
      Run.assertClose(
          next.getValue(),
          analysed("assumption,status / " + next.getKey() + ",rejected").get("Shutdown pfd.claim"));
    }
    assertNull(analysed("assumption,status / stated-pfd1,rejected").get("Shutdown pfd.claim"));
  }

  @Test
  void aMistypedOrOwnRejectionIsNotLost() throws IOException {
    shutdown();
    assertNull(analysed("assumption,status / least-dificulty,rejected").get("Shutdown pfd.claim"));
    Run.assertHolds(Run.ok("analyze", study()).out(), "did you mean 'least-difficulty'");
  }

  @Test
  void theCommonCauseAllowanceIsAdded() throws IOException {
    shutdown();
    Run.assertClose(
        1e-3 + 0.999 * 1.272e-4,
        analysed("system,common_cause / Shutdown,1e-3").get("Shutdown pfd.claim"));
  }
}
