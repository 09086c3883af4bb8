package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.Progress;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Review;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.editing.Edits;
import org.divcase.model.ProblemCode;
import org.divcase.model.io.StudyFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A justification counts only for what was reviewed. */
class SealsTest extends Reviewed {
  private static final String SYSTEMS = "system,vote,target,common_cause / S,1oo2,2e-4,1e-6";
  private static final String TRAINS = "train,process / A,P / B,Q";
  private static final String PROCESSES = "process,fault_density,measure / P,3e-4,io / Q,2e-4,io";
  private static final String SIZES = "subsystem,train,io / A1,A,10 / A2,A,20 / B1,B,12 / B2,B,25";
  private static final String LOWER = "process,fault_density / P,3e-6";

  @BeforeEach
  void aStudy() throws IOException {
    load(SYSTEMS, TRAINS, PROCESSES, SIZES);
  }

  private Run judge(Object... options) {
    return Run.of("judge", study(), options);
  }

  private List<String> changes(String id) {
    return verdict().review().stream()
        .filter(point -> point.id().equals(id))
        .flatMap(point -> point.changes().stream())
        .map(ReviewPoint.Change::text)
        .toList();
  }

  @Test
  void aChangeReopensOnlyWhatSpeaksOfItAndUndoingItRestoresThat() throws IOException {
    justifyEveryKey();
    load(LOWER);
    assertEquals(List.of("fault-density"), open());
    Map<String, Object> point = Json.list("open", "judge", study()).get(0);
    assertEquals(
        List.of("S", "assumption", "reopened", "Reviewed"),
        Stream.of("system", "kind", "state", "reason").map(point::get).toList());
    assertEquals(
        List.of(Map.of("input", "Fault density of process 'P'", "old", "3e-4", "new", "3e-6")),
        point.get("changes"));
    load(PROCESSES);
    assertTrue(isGreen());
  }

  @Test
  void whatIsAddedOrRemovedIsNamed() throws IOException {
    settle();
    Run.ok(
        "import",
        table("less.csv", "subsystem,train,io / A1,A,10 / B1,B,12 / B2,B,25"),
        "--prune",
        "-o",
        study());
    load("subsystem,train,io / A3,A,7");
    assertEquals(
        List.of(
            "Subsystem 'A3' of train 'A': in A (new)",
            "I/O of subsystem 'A3' of train 'A': 7 (new)",
            "Subsystem 'A2': removed (was in A)"),
        changes("size-model"));
  }

  @Test
  void confirmingKeepsTheReasonAndRecordsWhoAndWhen() throws IOException {
    justifyEveryKey();
    load(LOWER);
    assertEquals(
        0, judge("--confirm", "fault-density", "--by", "Checker", "--date", "2026-03-01").status());
    assertTrue(isGreen());
    Run.assertHolds(judge("--all").out(), "Reason: Reviewed (Checker, 2026-03-01)");
    judge("--confirm", "fault-density").assertRefused("no earlier justification that waits");
  }

  @Test
  void aJustificationWithoutAReasonDoesNotCountAndTheVerdictSaysWhy() throws IOException {
    load("assumption,status / fault-density,justified");
    Run.assertHolds(verdict().basis(), "give the missing reason for 1 justification");
    judge("--justify", "fault-density").assertRefused("--reason");
    judge("--justify", "fault-density", "--reason", " ").assertRefused("needs a reason");
    judge("--justify", "all", "--reason", "Fine").assertRefused("no point 'all'");
    judge("--system", "T").assertRefused("no system 'T'");
  }

  @Test
  void anOldTableNeitherSealsAgainNorUndoesALaterJudgement() throws IOException {
    String old = "assumption,system,status,reason / fault-density,S,justified,First";
    load(old);
    settle();
    judge("--justify", "fault-density", "--reason", "Second");
    load(LOWER, old);
    assertEquals(List.of("fault-density"), open());
    judge("--reject", "fault-density", "--reason", "Third");
    Run.assertHolds(importing(old).err(), "passed over");
    assertEquals(
        List.of("fault-density"), verdict().rejections().stream().map(Judgement::key).toList());
  }

  @Test
  void aRejectionForAllIsLiftedOnlyByAJustificationMadeKnowingOfIt() throws IOException {
    settle();
    load("assumption,key,status,reason / One team,independent-development,rejected,It wrote both");
    justifyEveryKey();
    assertEquals(1, verdict().rejections().size());
    judge("--justify", "independent-development", "--reason", "Not for this one");
    assertTrue(isGreen());
  }

  @Test
  void aSystemThatIsAddedOrDuplicatedIsCoveredByNothing() throws IOException {
    justifyEveryKey();
    settle();
    StudyFile file = StudyFile.open(study());
    Edits.duplicate(file.study().getSystems().get(0));
    file.save();
    assertEquals(
        List.of(Verdict.Status.MET, Verdict.Status.PROVISIONAL),
        Verdict.all(outcome()).stream().map(Verdict::status).toList());
    assertTrue(
        Verdict.all(outcome()).get(1).review().stream()
            .allMatch(point -> point.state() == ReviewPoint.State.OPEN));
  }

  @Test
  void anAssumptionOfTheUsersOwnIsJudgedForEachSystem() throws IOException {
    load(
        "system,vote,target,common_cause / T,1oo1,0.1,0",
        "train,system,pfd1 / C,T,1e-3",
        "assumption / No shared library");
    judge("--system", "T", "--reject", "No shared library", "--reason", "It links it");
    settle();
    assertEquals(
        List.of(Verdict.Status.MET, Verdict.Status.NO_CLAIM),
        Verdict.all(outcome()).stream().map(Verdict::status).toList());
  }

  @Test
  void removingACautiousFigureIsADoubtAlthoughNoSealUnderTheClaimBreaks() throws IOException {
    load("train,theta_hi,p_faulty / A,0.02,0.5 / B,0.009,0.5");
    justifyEveryKey();
    assertTrue(isGreen());
    load("train,theta_hi / A, / B,");
    assertEquals(List.of("unreviewed-change"), open());
    Run.assertHolds(
        verdict().review().get(0).message(),
        "fallen from 1.81e-4 to 6.76e-5",
        "θhi of train 'A': removed (was 0.02)");
  }

  @Test
  void oneProgramIsNotAskedAboutIndependence() throws IOException {
    Files.delete(study());
    load(
        "system,vote,target / S,2oo3,0.1",
        "train,theta_hi,same_software_as / A,0.01, / A2,,A / B,0.02,");
    assertEquals(List.of("copies-fail-together", "no-shared-fault", "stated-difficulty"), open());
  }

  @Test
  void theReviewPutsFirstWhatMattersMost() throws IOException {
    load("train,theta_lo,theta_hi / A,0,1e-3");
    List<ReviewPoint> points = Review.ranked(verdict(), Progress.NONE);
    Run.assertHolds(points.get(0).message(), "stated θhi of 1e-3 is more hopeful than the 9e-3");
    assertEquals(
        "If the doubt is real, the claim is 6.76e-5, which meets the target.",
        points.get(0).effect());
    assertEquals("Without it, there is no claim.", points.get(1).effect());
  }

  @Test
  void aDoubtIsSettledOnlyForItsSystemAndLeavesNoClaimIfItIsReal() throws IOException {
    load("train,theta_lo,theta_hi / A,0,1e-3");
    justifyEveryKey();
    String id = verdict().doubts().get(0).id();
    load("assumption,key,status,reason / Doubt," + id + ",justified,For all");
    assertEquals(List.of("typed-theta.hi"), open());
    judge("--reject", id, "--reason", "It was a slip");
    assertEquals(Verdict.Status.NO_CLAIM, verdict().status());
    load("train,theta_hi / A,");
    assertTrue(open().contains("real-doubt-gone"), open()::toString);
    load("train,theta_hi / A,1e-3");
    judge("--justify", id, "--reason", "It was proved");
    assertTrue(isGreen());
    load("train,theta_hi / A,1e-4");
    assertEquals(List.of("stated-difficulty", "typed-theta.hi"), open());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zero-p_faulty|train,process,p_faulty / A,,0",
        "typed-theta.lo|train,theta_lo,pfd1 / A,5e-3,6e-3 / B,,3e-3",
        "typed-p_faulty|train,theta_lo,theta_hi,p_faulty / A,0,1e-3,1e-3 / B,0,1e-3,1e-3",
        "no-measure|process,measure / P,",
        "zero-size|subsystem,train,io / A3,A,0",
        "pfd1-above-theta|train,pfd1_min,pfd1_max / A,4e-3,0.5",
        "unused-group|process,group / P,Ada",
        "as-if-independent|train,process,pfd1,theta_lo,theta_hi / A,,1e-3,1e-3,1e-3 / B,,2e-3,2e-3,2e-3"
      })
  void noJustificationOfAKeySettlesADoubt(String doubt, String table) throws IOException {
    load(table);
    justifyEveryKey();
    assertTrue(open().contains(doubt), open()::toString);
    assertFalse(isGreen());
  }

  @Test
  void limitsOnADensityHideNoClashOfItsValue() throws IOException {
    load("process,fault_density_max / P,3e-3", "train,pfd1 / A,0.05");
    assertEquals(Verdict.Status.CONTRADICTED, verdict().status());
    Run.assertHolds(verdict().basis(), "without its limits", "pfd1 0.05 is outside");
  }

  @Test
  void theWarningOfIndependenceLooksAtTheBoundAndNotTheAllowance() throws IOException {
    load(
        "train,process,pfd1,theta_lo,theta_hi / A,,1e-3,1e-3,1e-3 / B,,2e-3,2e-3,2e-3",
        "system,common_cause / S,1e-4");
    assertTrue(
        outcome().problems().stream()
            .anyMatch(problem -> problem.code() == ProblemCode.NO_WORSE_THAN_INDEPENDENT));
  }

  @Test
  void aPopulationIsSealedByItsContentAndTheVerdictNamesItsConfidence() throws IOException {
    String counts =
        "version,failures,demands"
            + IntStream.range(0, 40)
                .mapToObj(i -> " / V" + i + ",3,100000")
                .collect(Collectors.joining());
    table("counts.csv", counts);
    Files.delete(study());
    load(
        "system,vote,target,common_cause / S,1oo2,0.5,1e-6",
        "train,process / A,P / B,P",
        "process,population / P,Trial",
        "population,results,confidence / Trial,counts.csv,0.99");
    settle();
    assertTrue(isGreen());
    Run.assertHolds(verdict().basis(), "99% confidence from population 'Trial'");
    table("counts.csv", counts + " / V40,0,100000");
    assertEquals(
        List.of("population-represents"),
        open().stream().filter(id -> !"same-figures".equals(id)).toList());
  }

  @Test
  void aStudyThatIsBuiltAgainFromTablesGetsNoFreshSeals() throws IOException {
    String tested = "system,vote,target,common_cause,tests_passed / S,1oo2,2e-4,1e-6,400";
    load(
        tested,
        "assumption,description / =Own,@ the site",
        "record,train,kind,demands,failures / Site,A,service,50,0");
    settle();
    assertTrue(isGreen());
    Path out = folder.resolve("review");
    assertEquals(0, judge("--write-tables", out).status());
    String[] kept = new String[3];
    for (int i = 0; i < kept.length; i++) {
      kept[i] =
          Files.readString(
                  out.resolve(List.of("judgements.csv", "tests.csv", "records.csv").get(i)))
              .strip();
    }
    assertFalse(kept[0].contains("\n=") || kept[0].contains(",@"), kept[0]);

    Files.delete(study());
    load(tested, TRAINS, PROCESSES, SIZES, kept[0], kept[1], kept[2]);
    assertTrue(isGreen(), () -> judge().toString());
    assertEquals(Quantities.TESTED, verdict().bound().orElseThrow().quantity());

    Files.delete(study());
    load(tested, TRAINS, PROCESSES, SIZES.replace("A,20", "A,2"), kept[0], kept[1], kept[2]);
    assertEquals(List.of("I/O of subsystem 'A2' of train 'A': 20 → 2"), changes("size-model"));
    assertNotEquals(Quantities.TESTED, verdict().bound().orElseThrow().quantity());
    importing("assumption,status,reason,seal / size-model,justified,Mine,yes")
        .assertRefused("not a seal");
  }

  @Test
  void aStudyOfFormat2IsSealedBeforeAnImportChangesIt() throws IOException {
    justifyEveryKey();
    StudyFile file = StudyFile.open(study());
    file.study().getAssumptions().forEach(entry -> entry.getSeals().clear());
    file.save();
    assertFalse(isGreen());
    edit("formatVersion=\"3\"", "formatVersion=\"2\"");
    assertTrue(isGreen());
    load(LOWER);
    assertEquals(List.of("fault-density"), open());
  }
}
