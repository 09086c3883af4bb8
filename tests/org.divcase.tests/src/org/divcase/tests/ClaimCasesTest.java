package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.exhibit.Bars;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Ordinary descriptions that could give a claim far too low: each folder of tests/cases/claims, and
 * more of its kind.
 */
class ClaimCasesTest extends Reviewed {
  private static final String PROCESSES = "process,fault_density,measure / P,3e-4,io / Q,3e-4,io";
  private static final String TRAINS = "train,process / A,P / B,Q";
  private static final String SYSTEM = "system,vote,target / Trip,1oo2,1e-4";

  private Run importCase(String name, Object... options) throws IOException {
    return importFolder(ROOT.resolve("tests/cases/claims").resolve(name), options);
  }

  private void given(String name) throws IOException {
    assertEquals(0, importCase(name).status());
  }

  private void assertClaim(double claim, Verdict.Status status) {
    assertEquals(status, verdict().status(), verdict().basis());
    Run.assertClose(claim, verdict().claim().orElseThrow().value());
    assertEquals(
        status == Verdict.Status.MISSED || status == Verdict.Status.CONTRADICTED ? 1 : 0,
        Run.of("check", study()).status());
    assertEquals(
        status == Verdict.Status.MET ? 0 : 1, Run.of("check", study(), "--strict").status());
  }

  private void assertNoClaim(String why) {
    assertEquals(Verdict.Status.NO_CLAIM, verdict().status());
    assertEquals(
        List.of(),
        outcome().results(verdict().system()).stream()
            .map(Result::quantity)
            .filter(id -> id.matches("pfd.claim.*|margin|risk.mission"))
            .toList());
    Run.assertHolds(verdict().basis(), why);
  }

  private void assertFound(ProblemCode code) {
    assertTrue(
        Stream.concat(
                outcome().problems().stream(), verdict().doubts().stream().map(Doubt::finding))
            .anyMatch(problem -> problem.code() == code),
        outcome().problems()::toString);
  }

  private void justifyAll() throws IOException {
    analysed(
        "assumption,key,status,reason"
            + verdict().assumptions().stream()
                .map(judged -> " / " + judged.key() + "," + judged.key() + ",justified,Reviewed")
                .collect(Collectors.joining()));
  }

  @Test
  void oneSubsystemShowsNoVariation() throws IOException {
    given("one-subsystem");
    assertClaim(1e-3, Verdict.Status.MISSED);
    assertFound(ProblemCode.ONE_SIZE);
  }

  /** θhi·m = 0.03 × 0.01, whether there is one block, or demands that all need the same size. */
  @ParameterizedTest
  @ValueSource(strings = {"", "X,A1;B1", "X,A1;B1 / Y,A2;B2"})
  void soDoDemandsOfOneSizeEvenWithAnUncertainDensity(String demands) throws IOException {
    analysed(
        SYSTEM,
        "process,fault_density_min,fault_density_max,measure / P,1e-4,3e-4,io",
        "train,process,pfd1 / A,P,0.01 / B,P,0.01",
        "train,subsystem,io / A,A1,100 / B,B1,100"
            + (demands.contains("Y") ? " / A,A2,100 / B,B2,100" : ""),
        "demand,subsystems / " + demands);
    assertClaim(3e-4, Verdict.Status.MISSED);
  }

  @Test
  void aClaimOfIndependenceIsPointedOut() throws IOException {
    analysed(SYSTEM, "train,pfd1,ratio / A,1e-3,1 / B,2e-3,1");
    assertClaim(2e-6, Verdict.Status.PROVISIONAL);
    assertFound(ProblemCode.NO_WORSE_THAN_INDEPENDENT);
    Run.assertClose(1e-3, verdict().ifLimits().orElseThrow().value());
  }

  @Test
  void fourIdenticalTrainsAreAskedAboutUntilTheyAreMarkedAsCopies() throws IOException {
    given("four-identical");
    assertFound(ProblemCode.POSSIBLE_COPIES);
    analysed(
        "train,same_software_as / Division 2,Division 1 / Division 3,Division 1 / Division 4,Division 3");
    assertClaim(1e-3, Verdict.Status.MISSED);
    assertEquals(List.of(), outcome().problems(Severity.WARNING));
  }

  @Test
  void tenVersionsWithoutAFailureShowLittle() throws IOException {
    given("few-versions");
    Map<String, Double> values = Run.values("analyze", study());
    assertTrue(
        values.get("A pfd1") >= 0.369 && values.get("Trip pfd.claim") >= 0.136, values::toString);
    assertEquals(Verdict.Status.MISSED, verdict().status());
    // All ten may share a fault that a million tests missed, so even they show no less than 1 −
    // 0.01^(1/10⁶).
    double claim = analysed("population,represents / Trial,these versions").get("Trip pfd.claim");
    assertTrue(claim >= 4.6e-6 && claim < 1e-5, "" + claim);
  }

  @Test
  void aProcessesConfidenceIsNotTakenForThePopulations() throws IOException {
    table("counts.csv", "version,failures,demands / a,0,100 / b,1,100");
    analysed(
        "population,results / Trial,counts.csv",
        "process,population,confidence / P,Trial,0.99",
        "train,process / A,P / B,P",
        "system,vote,target,common_cause / Trip,1oo2,0.1,0");
    justifyAll();
    assertFound(ProblemCode.UNUSED_INPUT);
    assertFound(ProblemCode.NO_CONFIDENCE);
    assertClaim(0.5 * 0.005, Verdict.Status.PROVISIONAL);
    Run.assertHolds(verdict().basis(), "give population 'Trial' a confidence");
  }

  @Test
  void evidenceThatCannotBeReadWithholdsOnlyTheClaimsThatUseIt() throws IOException {
    Path data = table("counts.csv", "version,failures,demands / a,0,1000 / b,20,1000");
    analysed(
        "population,results / Trial,counts.csv",
        "process,population,fault_density,measure / P,Trial,3e-4,io",
        "system,vote / Trip,1oo2 / Other,1oo1",
        "train,system,process,pfd1 / A,Trip,P, / B,Trip,P, / C,Other,,0.01",
        "train,subsystem,io / A,A1,10 / A,A2,90 / B,B1,10 / B,B2,90");
    Files.delete(data);
    assertNoClaim("no such file");
    assertEquals(Verdict.Status.NO_TARGET, Verdict.all(outcome()).get(1).status());
    analysed("population,results / Trial,");
    assertNoClaim("has not been read");
  }

  @Test
  void rejectingTheAbsenceOfASharedFaultLeavesNoClaimAndEveryDocumentSaysSo() throws IOException {
    given("shared-fault-rejected");
    analysed("assumption,status / Peer review,rejected");
    assertNoClaim("Rejected: No shared fault; Peer review");
    assertEquals(1, Run.of("check", study()).status());
    for (String format : List.of("html", "sacm", "gsn", "svg", "docx", "xlsx", "pdf")) {
      Run.assertHolds(exportedText(format), "Rejected", "No shared fault", "Peer review");
    }
    Run.of("export", study(), "-o", folder.resolve("tree.xml"), "--as", "open-psa")
        .assertRefused("no claim");
    Run.assertClose(1, Run.values("advise", study()).get("Trip if_justified.no-shared-fault"));
  }

  private String exportedText(String format) throws IOException {
    Path file = export("export." + format, "--as", format);
    return switch (format) {
      case "pdf" -> ExportTest.pdfText(file);
      case "docx" -> new WordFile(file).xml();
      case "xlsx" -> new WordFile(file).part("xl/sharedStrings.xml");
      default -> Files.readString(file);
    };
  }

  @Test
  void onlyAJustificationForThatSystemLiftsARejection() throws IOException {
    given("open-beats-rejected");
    assertClaim(0.01, Verdict.Status.MISSED);
    analysed("assumption,status / Independent development,justified");
    assertClaim(0.01, Verdict.Status.MISSED);
    analysed("assumption,reason / Independent development,Two suppliers");
    assertClaim(1.272e-4, Verdict.Status.PROVISIONAL);
  }

  @Test
  void aLimitThatTheOtherDemandsLeaveNoRoomIsAContradiction() throws IOException {
    given("probability-limit");
    assertClaim(0.033 * 0.033, Verdict.Status.CONTRADICTED);
    assertFound(ProblemCode.LIMITS_HAVE_NO_ROOM);
    analysed("demand,probability_min / Easy,0.9");
    assertClaim(0.9 * 9e-6 + 0.1 * 0.033 * 0.033, Verdict.Status.MISSED);
    assertFound(ProblemCode.LIMIT_OUT_OF_REACH);
  }

  /** With A unknown, the claim is B's θhi. */
  @Test
  void aSizeOrDensityOfZeroGivesNoBound() throws IOException {
    given("size-zero");
    assertClaim(0.03, Verdict.Status.MISSED);
    assertFound(ProblemCode.ZERO);
    analysed("train,subsystem,io / A,A logic,50", "process,fault_density / P,0");
    assertClaim(0.03, Verdict.Status.MISSED);
    analysed(
        PROCESSES,
        "train,subsystem,io / A,A in,0",
        "demand,subsystems,probability / X,A in;B logic,1");
    assertClaim(0.015 * 0.03, Verdict.Status.MISSED);
  }

  @Test
  void aStatedZeroIsNeverMetForGood() throws IOException {
    analysed("system,vote,target,common_cause / Trip,1oo2,1e-4,0", "train,pfd1 / A,0 / B,0.1");
    justifyAll();
    assertEquals(Verdict.Status.PROVISIONAL, verdict().status());
    assertFound(ProblemCode.ZERO);
  }

  /** The table gives θhi = 0.2 and pfd1 = 2.5e-3, and a pair's true mean is 4.5e-4. */
  @Test
  void aStatedFigureGivesWayToTheEvidenceUntilItIsJustifiedForThatSystem() throws IOException {
    given("stated-beats-evidence");
    assertClaim(5e-4, Verdict.Status.CONTRADICTED);
    analysed(
        "assumption,system,status,reason / stated-pfd1,,justified,Proof / stated-difficulty,,justified,Proof");
    assertClaim(5e-4, Verdict.Status.CONTRADICTED);
    analysed("assumption,system / stated-pfd1,Trip / stated-difficulty,Trip");
    assertClaim(1e-7, Verdict.Status.PROVISIONAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "train,theta_lo / A,1e-3",
        "train,ratio / A,2 / B,2",
        "train,p_faulty / A,0.25",
        "process,p_faulty / P,0.01",
        "train,pfd1_max / A,1e-3",
        "demand,train,theta / X,A,1e-3 / X,B,1e-3",
        "process,fault_density,measure / P,1e-5,io"
      })
  void soDoesEveryOtherKindOfFigure(String better) throws IOException {
    analysed(
        SYSTEM,
        "fault,process,probability,pfd / F,P,0.2,0.01 / G,P,0.1,0.005",
        "train,process / A,P / B,P",
        "train,subsystem,io / A,A1,10 / B,B1,10",
        "demand,subsystems,probability / X,A1;B1,1");
    analysed(better);
    assertFound(ProblemCode.BETTER_THAN_EVIDENCE);
    assertEquals(Verdict.Status.CONTRADICTED, verdict().status());
    assertTrue(verdict().claim().orElseThrow().value() >= 4.5e-4);
  }

  private void assertNotPruned(Run run, byte[] before, String... lost) throws IOException {
    run.assertRefused(lost);
    assertArrayEquals(before, Files.readAllBytes(study()));
  }

  @Test
  void pruningASubsystemThatADemandNeedsIsRefused() throws IOException {
    given("renamed-subsystem");
    byte[] before = Files.readAllBytes(study());
    assertNotPruned(
        importCase("renamed-subsystem/then", "--prune"),
        before,
        "demand 'Trip'",
        "'A logic'",
        "'B logic'");
    Path demands =
        table("renamed.csv", "demand,subsystems / Trip,A in; A trip logic; B in; B trip logic");
    Run.assertHolds(
        importCase("renamed-subsystem/then", "--prune", demands).out(),
        "Trip: still a claim of 1.089e-3 (target missed).");
  }

  @Test
  void pruningASystemThatHasARejectionIsRefusedUntilItIsMoved() throws IOException {
    given("renamed-system");
    byte[] before = Files.readAllBytes(study());
    assertNotPruned(
        importCase("renamed-system/then", "--prune"),
        before,
        "rejected assumption 'One team wrote both'");
    assertEquals(
        0,
        importCase(
                "renamed-system/then",
                "--prune",
                table("moved.csv", "assumption,system / One team wrote both,Shutdown 2"))
            .status());
    assertClaim(0.01, Verdict.Status.MISSED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "process / P2|train,process / A,P2 / B,P2|2 faults of process 'P'",
        "process / P2|train / A / B|the link from train 'A' to process 'P'",
        "system,vote,target / Trip 2,1oo2,1e-4|train,system,process / A,Trip 2,P / B,Trip 2,P|1 'common_cause' value"
      })
  void pruningThatWouldLoseAnythingElseIsRefused(String first, String second, String lost)
      throws IOException {
    analysed(
        "system,vote,target,common_cause / Trip,1oo2,1e-4,1e-5",
        "fault,process,probability,pfd / F,P,0.2,0.01 / G,P,0.1,0.005",
        "train,process / A,P / B,P");
    byte[] before = Files.readAllBytes(study());
    assertNotPruned(
        Run.of("import", table("a.csv", first), table("b.csv", second), "-o", study(), "--prune"),
        before,
        lost);
  }

  @Test
  void anImportTellsEachClaimBeforeAndAfterAndWhatStillCounts() throws IOException {
    shutdown();
    Run run = importing("train,pfd1 / A,0.015");
    Run.assertHolds(
        run.out(),
        "Shutdown: from a claim of 1.272e-4 (target met provisionally) to a claim of 2.172e-4 (target missed).");
    Run.assertHolds(run.err(), "train 'B' is not in the tables and is kept, so it still counts");
  }

  @Test
  void aCautiousPfd1IsShownBesideTheClaimForUpperLimits() throws IOException {
    given("cautious-pfd1");
    assertClaim(9.9e-5, Verdict.Status.PROVISIONAL);
    Run.assertClose(5.94e-4, Run.values("analyze", study()).get("Trip pfd.claim.if_limits"));
    Run.assertHolds(verdict().headline(), "5.94e-4");
    assertFound(ProblemCode.MISSED_IF_LIMITS);
  }

  @Test
  void theAdvantageOfForcingDoesNotApplyWithoutIndependentDevelopment() throws IOException {
    given("forced-after-rejection");
    for (String command : List.of("analyze", "advise")) {
      String text = Run.said(command, study());
      Run.assertHolds(text, "The advantage of forcing diversity does not apply");
      assertFalse(text.contains("factor of 1.144") || text.contains("Force diversity"), text);
    }
    analysed("system / Shutdown / Other", "assumption,system / One team wrote both,Shutdown");
    Run.assertHolds(Run.said("analyze", study()), "factor of 1.144", "does not apply to Shutdown");
  }

  @Test
  void aSystemWithNoTargetFailsOnlyTheStrictCheck() throws IOException {
    given("no-target");
    assertClaim(1.272e-4, Verdict.Status.NO_TARGET);
  }

  @Test
  void aVerdictIsProvisionalUntilEachAssumptionIsJustifiedAndTheAllowanceStated()
      throws IOException {
    shutdown();
    assertClaim(1.272e-4, Verdict.Status.PROVISIONAL);
    Run.assertClose(1.8e-4, verdict().ifLimits().orElseThrow().value());
    justifyAll();
    assertClaim(1.272e-4, Verdict.Status.PROVISIONAL);
    assertEquals(
        List.of("state the common-cause allowance"),
        verdict().openPoints().stream().map(OpenPoint::action).toList());
    analysed("system,common_cause / Shutdown,0");
    assertEquals(List.of("no-shared-fault"), open());
    settle();
    Run.ok("analyze", study(), "--write");
    assertClaim(1.272e-4, Verdict.Status.MET);
    analysed("assumption / My own doubt");
    assertEquals(Verdict.Status.PROVISIONAL, verdict().status());
  }

  @Test
  void aGuessedVoteKeepsTheVerdictProvisional() throws IOException {
    analysed(
        "system,target,common_cause / Trip,0.1,0",
        PROCESSES,
        TRAINS,
        "train,subsystem,io / A,A1,10 / B,B1,20");
    justifyAll();
    assertEquals(
        List.of("state the vote"), verdict().openPoints().stream().map(OpenPoint::action).toList());
  }

  @Test
  void aBoundIsNotCalledClaimedWhereTheAllowanceMakesTheClaimHigher() throws IOException {
    shutdown();
    analysed("system,common_cause / Shutdown,1e-5");
    Outcome outcome = outcome();
    Contribution bounds =
        outcome.analyses().stream()
            .filter(each -> Quantities.BOUNDS.equals(each.id()))
            .findFirst()
            .orElseThrow();
    Bars chart = (Bars) outcome.charts(bounds, outcome.study().getSystems().get(0)).get(0);
    assertEquals(
        List.of("1.372e-4 (claimed)"),
        chart.bars().stream()
            .map(Bars.Bar::text)
            .filter(text -> text.contains("claimed"))
            .toList());
  }

  @Test
  void noCommandWritesOverAFileThatItReads() throws IOException {
    Path results = table("results.csv", "version,x,y / a,pass,fail / b,fail,fail");
    Path roster = table("roster.csv", "version / a / b");
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), roster);
    String before = Files.readString(results) + Files.readString(roster);
    Run.of("population", results, "--write-pairs", results).assertRefused("is an input");
    Run.of("population", results, "--versions", roster, "--write-pairs", link)
        .assertRefused("is an input");
    analysed("population,results / Trial,results.csv");
    Run.of("export", study(), "-o", results, "--as", "html").assertRefused("is an input");
    Run.of("export", study(), "-o", study(), "--as", "html").assertRefused("is an input");
    assertEquals(before, Files.readString(results) + Files.readString(roster));
  }

  @Test
  void divCasesOwnMethodIsNoAssumptionToJudge() throws IOException {
    analysed("train,theta_hi / A,0.01 / B,0.02");
    assertFalse(Run.ok("analyze", study(), "--format", "json").out().contains("method-"));
  }
}
