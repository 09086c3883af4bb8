package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Judging;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;

/** A study in a temporary folder, with the ways in which people review it. */
abstract class Reviewed extends Scratch {
  private static final String KEYS =
      "independent-development no-shared-fault copies-fail-together stated-pfd1 stated-difficulty p-faulty size-model fault-density least-difficulty demand-list demand-profile population-represents fault-table tests-represent";

  /** Justifies every assumption's key for all systems, as a hurried user does. */
  void justifyEveryKey() throws IOException {
    Run.ok(
        "import",
        table(
            "keys.tsv",
            "assumption\tkey\tstatus\treason"
                + Stream.of(KEYS.split(" "))
                    .map(key -> " / " + key + "\t" + key + "\tjustified\tReviewed")
                    .collect(Collectors.joining())),
        "-o",
        study());
  }

  /** Justifies each open point, one by one. */
  void settle() {
    StudyFile file = StudyFile.open(study());
    settle(file.study(), folder);
    file.save();
  }

  static void settle(Study study, Path folder) {
    for (int round = 0; round < 3; round++) {
      Outcome outcome = Analyses.installed().stored().run(study, folder);
      for (Verdict verdict : Verdict.all(outcome)) {
        verdict.review().stream()
            .filter(ReviewPoint::isOpen)
            .forEach(
                point ->
                    new Judging(study, outcome)
                        .justify(point.system(), point.judgement(), "Reviewed again"));
      }
    }
  }

  boolean isGreen() {
    return Files.exists(study()) && Run.of("check", study(), "--strict").status() == 0;
  }

  Verdict verdict() {
    return Verdict.all(outcome()).get(0);
  }

  /**
   * The open points of all systems by their ids, a doubt's without its element, in alphabetical
   * order.
   */
  List<String> open() {
    return Verdict.all(outcome()).stream()
        .flatMap(verdict -> verdict.review().stream())
        .filter(ReviewPoint::isOpen)
        .map(point -> point.isDoubt() ? point.id().split(":")[1] : point.id())
        .sorted()
        .toList();
  }

  void load(String... tables) throws IOException {
    Run run = importing(tables);
    assertEquals(0, run.status(), run.toString());
  }
}
