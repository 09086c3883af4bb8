package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Structures;
import org.divcase.analysis.Verdict;
import org.divcase.editing.Connections;
import org.divcase.editing.Edits;
import org.divcase.editing.Template;
import org.divcase.editing.Voting;
import org.divcase.model.Labels;
import org.divcase.model.Validation;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Copies, nested voters and the built system, through tables, commands and exports. */
class ArchitecturesTest extends Scratch {
  private static final double TWO_PLATFORMS = 1.37199703e-4;

  private void twoPlatforms() throws IOException {
    assertEquals(0, importFolder(ROOT.resolve("tests/cases/two-platforms")).status());
  }

  @Test
  void twoPlatformsGivesItsClaimAndNamesItsSinglePointFirst() throws IOException {
    twoPlatforms();
    Run.assertClose(TWO_PLATFORMS, Run.values("analyze", study()).get("Trip pfd.claim"));
    Verdict verdict = Verdict.all(outcome()).get(0);
    assertEquals(
        List.of(List.of("Priority module"), List.of("Division 1", "Back-up 1")),
        verdict.cutSets().stream().map(set -> set.stream().map(Labels::name).toList()).toList());
    Run.assertHolds(verdict.basis(), "Single point of software failure: Priority module.");
    assertTrue(
        verdict.assumptions().stream()
            .anyMatch(judged -> "copies-fail-together".equals(judged.key())));
    Run.assertHolds(
        Run.ok("analyze", study(), "--details").out().replaceAll("\\s+", " "),
        "for Division 1, 0.018 for Back-up 1 and");
  }

  @Test
  void theLastStageAndTheSharedCodeOfTheHardensExampleAreItsSinglePoints() throws IOException {
    Files.copy(ROOT.resolve("examples/hardens/hardens.divcase"), study());
    assertEquals(
        List.of("Actuator", "Shared code"),
        Verdict.all(outcome()).get(0).singlePoints().stream().map(Labels::name).toList());
    Run.ok("check", study());
  }

  @Test
  void aNestedVoteOnTheCommandLineNamesItsSoftwareInTheOrderOfTheLists() {
    Map<String, Double> values =
        Run.values(
            "bound",
            "--vote",
            "2oo2(C, 1oo2(2oo3(B,B,B), 2oo4(A,A,A,A)))",
            "--pfd1",
            "0.01,0.01,1e-5",
            "--theta-lo",
            "0.0066,0.0045,0",
            "--theta-hi",
            "0.0378,0.018,0.001");
    Run.assertClose(TWO_PLATFORMS, values.get("System pfd.claim"));
    // g = θA·θB here, so Table 4d of Bishop and Strigini applies.
    assertEquals(
        2.6298e-4,
        Run.values(
                "bound",
                "--vote",
                "2oo4(A,A,B,B)",
                "--pfd1",
                0.01,
                "--theta-lo",
                "0.0066,0.0045",
                "--theta-hi",
                "0.0378,0.018")
            .get("System pfd.bound.ratio"),
        1e-8);
    Run.of("bound", "--pfd1", 0.1, "--vote", "2oo3(A,B)").assertRefused("--vote", "2 inputs");
  }

  /**
   * Six pairs in series, each of which fails with θhi·m = 1e-5 at worst, and on different demands.
   */
  @Test
  void twelvePiecesOfSoftwareOnSixtyFourTrainsAreBoundedExactly() {
    String pairs =
        IntStream.range(0, 6)
            .mapToObj(
                i -> {
                  String a = Character.toString('A' + 2 * i);
                  String b = Character.toString('B' + 2 * i);
                  return "1oo2(2oo5("
                      + String.join(",", Collections.nCopies(5, a))
                      + "),"
                      + (i < 4 ? "3oo6(" : "3oo5(")
                      + String.join(",", Collections.nCopies(i < 4 ? 6 : 5, b))
                      + "))";
                })
            .collect(Collectors.joining(",", "6oo6(", ")"));
    Run.assertClose(
        6e-5,
        Run.values("bound", "--vote", pairs, "--pfd1", 1e-3, "--theta-hi", 0.01)
            .get("System pfd.claim"));
    Run.of("bound", "--pfd1", 0.1, "--vote", "1oo2(A," + pairs + ")").assertRefused("65 trains");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "voter,vote,inputs / Primary,2oo5,Division 1;Division 2;Division 3;Division 4;Actuation|feeds itself through voter 'Either' and voter 'Actuation'",
        "voter,vote,inputs / Actuation,1oo1,Either|train 'Priority module': it feeds nothing",
        "voter,vote,inputs / Extra,1oo1,Division 1|a system has one top voter",
        "voter,vote / Primary,2oo3|row 2, column 'vote': voter 'Primary': the vote is 2oo3 but the number of inputs is 4",
        "voter,vote / Primary,|it has no vote",
        "voter,vote / Either,1oo2D|diagnostics find hardware faults",
        "voter,inputs / Either,Primary;Primary|listed twice",
        "voter,inputs / Either,Primary;Divers|did you mean 'Diverse'",
        "system,vote / Trip,1oo8|leave the system's vote empty",
        "train,pfd1 / Division 2,0.02|a copy of train 'Division 1' cannot have its own 'pfd1'",
        "train,subsystem,io / Division 2,Logic,10|cannot have its own subsystems",
        "train,same_software_as / Division 2,Division 2|does not lead to an original",
        "train,same_software_as / Division 2,Divison 1|did you mean 'Division 1'"
      })
  void aStructureThatMakesNoSenseGetsOneMessage(String table, String message) throws IOException {
    twoPlatforms();
    Run run = importing(table);
    run.assertRefused(message);
    assertFalse(run.err().contains("more)"), run.err());
  }

  @Test
  void diffAndAdviceUnderstandVoters() throws IOException {
    twoPlatforms();
    // The claim is the pair's 1.272e-4, plus nearly all of the module's pfd1.
    assertEquals(
        2e-4 - 1.272e-4,
        Run.values("advise", study()).get("Priority module break_even.pfd1.max"),
        1e-8);
    Path before = Files.copy(study(), folder.resolve("before.divcase"));
    analysed("voter,vote / Either,2oo2");
    Run.assertHolds(
        Run.ok("diff", before, study()).out().replaceAll("\\s+", " "),
        "Voter 'Either' Vote 1oo2 2oo2 Trip 0.019",
        "(target missed)");
  }

  @Test
  void aBetaFactorEnteredAsTheAllowanceIsQuestionedAndConverted() throws IOException {
    shutdown();
    Run.assertHolds(
        importing("system,common_cause / Shutdown,0.1").err(),
        "looks like a beta factor",
        "which is 1e-3");
    Outcome outcome = outcome();
    ProtectionSystem system = outcome.study().getSystems().get(0);
    Edits.convertBeta(system, outcome.find(system, Quantities.FROM_BETA).orElseThrow());
    assertEquals(1e-3, system.getCommonCause());
  }

  @Test
  void theBuiltShutdownSystemHasTheFiguresOfTheMethod() throws IOException {
    shutdown();
    Map<String, Double> values = analysed("system,tests_passed / Shutdown,1000");
    Run.assertClose(0.0006803999993008812, values.get("Shutdown risk.mission"));
    Run.assertClose(6.804e-4, values.get("Shutdown built.p_missing"));
    Run.assertClose(2.5035043057890386e-07, values.get("Shutdown pfd.bound.tested"));
    Run.assertClose(2.5035043057890386e-07, values.get("Shutdown pfd.claim"));
    Run.assertClose(1 - Math.pow(0.01, 1e-3), values.get("Shutdown pfd.classical"));
    assertTrue(values.get("Shutdown pfd.claim.if_limits") < 2.6e-7);
    Run.assertClose(
        1.272e-4,
        analysed("assumption,status / tests-represent,rejected").get("Shutdown pfd.claim"));
    // With dependent development, both may be faulty whenever the better one is; with p_faulty in
    // doubt, always.
    Run.assertClose(
        0.018,
        analysed("assumption,status / independent-development,rejected")
            .get("Shutdown built.p_faulty"));
    Run.assertClose(
        1, analysed("assumption,status / p-faulty,rejected").get("Shutdown built.p_faulty"));
  }

  @Test
  void aFailedTestLeavesNoClaim() throws IOException {
    shutdown();
    Map<String, Double> values = analysed("system,tests_passed,tests_failed / Shutdown,1000,1");
    assertEquals(
        List.of(),
        values.keySet().stream()
            .filter(id -> id.matches(".* (pfd.claim.*|pfd.bound.tested|risk.mission)"))
            .toList());
    Run.assertHolds(Run.of("check", study()).out(), "no claim", "failed a test");
  }

  @Test
  void theTestPlanMeetsTheTargetWithNoTestToSpare() throws IOException {
    shutdown();
    Map<String, Double> values = analysed("system,target / Shutdown,1e-6");
    long needed = values.get("Shutdown tests.needed").longValue();
    Run.assertHolds(
        Run.ok("advise", study()).out().replaceAll("\\s+", " "),
        "after " + needed + " failure-free tests",
        "takes 4605168 failure-free tests");
    assertTrue(
        analysed("system,tests_passed / Shutdown," + needed).get("Shutdown pfd.claim") <= 1e-6);
    assertTrue(
        analysed("system,tests_passed / Shutdown," + (needed - 1)).get("Shutdown pfd.claim")
            > 1e-6);
  }

  @Test
  void editsNeverMakeAVoteMoreTolerantUnasked() {
    Study study = Template.DIVERSE_BACK_UP.create("Plant");
    ProtectionSystem system = study.getSystems().get(0);
    Supplier<List<String>> votes = () -> system.getVoters().stream().map(Voter::getVote).toList();
    assertEquals(List.of(), Validation.check(study));
    assertEquals(List.of(List.of(0, 1)), Structures.of(system).cutSets());
    Voting.addCopies(system.getTrains().get(0), 1);
    assertEquals(List.of("3oo5", "2oo3", "1oo2"), votes.get());
    Voter either = system.getVoters().get(2);
    assertThrows(
        IllegalArgumentException.class,
        () -> Connections.connect(either, system.getVoters().get(0)));
    Edits.delete(study, List.of(system.getTrains().get(0), system.getVoters().get(0)));
    assertEquals(
        List.of("Back-up 1", "Back-up 2", "Back-up 3"),
        system.getTrains().stream().map(Labels::name).toList());
    assertEquals(List.of("2oo3", "1oo1"), votes.get());
    Edits.delete(study, List.copyOf(system.getVoters()));
    assertEquals("3oo3", system.getVote());
    assertEquals("2oo3", Template.TWO_OUT_OF_THREE.create("Plant").getSystems().get(0).getVote());
  }

  @Test
  void replacingAnInputOfAVoterKeepsItsVote() {
    ProtectionSystem system = Template.DIVERSE_BACK_UP.create("Plant").getSystems().get(0);
    Voter either = Wiring.topVoters(system).get(0);
    Train direct = system.getTrains().get(0);
    Connections.reconnect(either.getInputs().get(0), either, direct, either);
    assertEquals(
        List.of("1oo2", 2, true),
        List.of(either.getVote(), either.getInputs().size(), either.getInputs().contains(direct)));
  }
}
