package org.divcase.extension.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.Judging;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Premise;
import org.divcase.analysis.Progress;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.StoredResults;
import org.divcase.analysis.Verdict;
import org.divcase.cli.DivCaseCommand;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An analysis from another bundle is printed, stored and checked like ours. */
class ExtensionTest {
  @TempDir Path folder;
  private Path study;
  private Outcome outcome;

  @BeforeEach
  void copyExample() throws IOException {
    Path example =
        Path.of(System.getProperty("divcase.root"), "examples/shutdown-system/shutdown.divcase");
    study = Files.copy(example, folder.resolve("study.divcase"));
  }

  private static String run(int status, String... arguments) {
    StringWriter out = new StringWriter();
    assertEquals(
        status,
        DivCaseCommand.run(arguments, new PrintWriter(out), new PrintWriter(out)),
        out::toString);
    return out.toString();
  }

  @Test
  void itsResultAppearsInAnalyzeAndGoesStale() throws IOException {
    String text = run(0, "analyze", study.toString(), "--write");
    assertTrue(
        text.matches("(?s).*Expected failures.*Shutdown +failures.expected +0.01272 .*"), text);
    run(0, "check", study.toString());
    Files.writeString(
        study, Files.readString(study).replace("missionDemands=\"100\"", "missionDemands=\"200\""));
    assertTrue(run(1, "check", study.toString()).contains("failures.expected of Shutdown"));
  }

  @Test
  void itsAnnotationsAreKeptButNotTrustedWhereItIsNotInstalled() {
    run(0, "analyze", study.toString(), "--write");
    Study opened = StudyFile.open(study).study();
    Outcome without =
        Analyses.installed().only(each -> "bounds".equals(each.id())).run(opened, folder);
    StoredResults.store(without, opened, false);
    assertTrue(
        StoredResults.stale(without, opened).stream()
            .anyMatch(
                s ->
                    s.cause() == StoredResults.Cause.ANALYSIS_MISSING
                        && "failures.expected".equals(s.result().quantity())));
  }

  /** The installed analyses and then this one, with the example's verdict from them. */
  private Verdict with(boolean offers, Consumer<AnalysisRun> work) {
    List<Contribution> all = new ArrayList<>(Analyses.installed().stored().contributions());
    all.add(
        new Contribution(
            "example.proof",
            "Proof",
            "1",
            true,
            new Analysis() {
              @Override
              public void analyse(AnalysisRun run) {
                work.accept(run);
              }

              @Override
              public boolean offersBounds() {
                return offers;
              }
            }));
    outcome = Analyses.of(all).run(StudyFile.open(study).study(), folder);
    return Verdict.all(outcome).get(0);
  }

  private static Consumer<AnalysisRun> reporting(String quantity, double value) {
    return run ->
        run.result(run.study().getSystems().get(0), quantity, value)
            .kind(ResultKind.UPPER_BOUND)
            .add();
  }

  private void importing(String table) throws IOException {
    run(
        0,
        "import",
        Files.writeString(folder.resolve("table.csv"), table).toString(),
        "-o",
        study.toString());
  }

  @Test
  void aBoundThatItOffersIsClaimedWithTheAllowanceAndUnderTheUsersJudgement() throws IOException {
    importing("system,common_cause\nShutdown,0.5\n");
    Verdict verdict = with(true, reporting("pfd.bound.proof", 1e-6));
    assertEquals(0.5000005, verdict.claim().orElseThrow().value());
    assertEquals("pfd.bound.proof", verdict.bound().orElseThrow().quantity());
    assertEquals(
        List.of("method-example.proof", "no-shared-fault"),
        verdict.assumptions().stream().map(Judgement::key).toList());
    assertEquals(
        50.00005, outcome.find(verdict.system(), "failures.expected").orElseThrow().value(), 1e-9);
    importing("assumption,key,status\nDoubt,method-example.proof,rejected\n");
    assertEquals(
        "pfd.bound.trains",
        with(true, reporting("pfd.bound.proof", 1e-6)).bound().orElseThrow().quantity());
  }

  @Test
  void itCannotReplaceTheClaimNorOfferWhatIsNoBound() {
    for (boolean offers : List.of(true, false)) {
      for (Consumer<AnalysisRun> work :
          List.of(
              reporting(Quantities.CLAIM, 1e-9),
              reporting(Quantities.CLAIM_IF_LIMITS, 1e-9),
              reporting("pfd.bound.proof", offers ? -1 : 1e-9))) {
        Verdict verdict = with(offers, work);
        assertEquals(1.272e-4, verdict.claim().orElseThrow().value());
        assertEquals(
            List.of(1.272e-4, 1.8e-4),
            outcome.results().stream()
                .filter(r -> r.quantity().startsWith(Quantities.CLAIM))
                .map(Result::value)
                .toList());
        assertEquals(
            List.of(ProblemCode.RESULT_REFUSED),
            outcome.problems(Severity.WARNING).stream().map(Problem::code).toList());
      }
    }
  }

  @Test
  void oneThatAltersTheClaimOrFailsBeforeItLeavesNone() {
    assertEquals(
        Verdict.Status.NO_CLAIM,
        with(
                false,
                run ->
                    Verdict.all(run.earlier())
                        .get(0)
                        .claim()
                        .orElseThrow()
                        .annotation()
                        .setValue(1e-9))
            .status());
    assertEquals(
        Verdict.Status.NO_CLAIM,
        with(false, run -> run.study().getSystems().get(0).setTarget(1.0)).status());
    Consumer<AnalysisRun> broken =
        run -> {
          throw new IllegalStateException("broken");
        };
    assertTrue(with(true, broken).basis().contains("'Proof' failed"));
    assertEquals(Verdict.Status.NO_CLAIM, with(true, broken).status());
    assertEquals(Verdict.Status.PROVISIONAL, with(false, broken).status());
  }

  @Test
  void oneThatStopsQuietlyWhenCancelledGivesNoOutcome() {
    boolean[] cancelled = {false};
    Progress progress =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return cancelled[0];
          }
        };
    Analyses halfDone =
        Analyses.of(List.of(new Contribution("x", "X", "1", true, run -> cancelled[0] = true)));
    assertThrows(
        CancellationException.class,
        () -> halfDone.run(StudyFile.open(study).study(), folder, progress));
  }

  @Test
  @SuppressWarnings("deprecation")
  void anAssumptionDeclaredAsAPremiseStillCounts() {
    Premise premise = new Premise("old", "Old", "It holds.");
    Analysis old =
        new Analysis() {
          @Override
          public void analyse(AnalysisRun run) {
            run.notApplicable(
                run.study(), "old", run.judgements().of(run.study(), "old").premise().statement());
          }

          @Override
          public List<Premise> premises() {
            return List.of(premise);
          }
        };
    Outcome given =
        Analyses.of(List.of(new Contribution("x", "X", "1", true, old)))
            .run(StudyFile.open(study).study(), folder);
    assertEquals(
        List.of("x: old does not apply: It holds."),
        given.findings().stream()
            .map(found -> found.analysis() + ": " + found.problem().message())
            .toList());
  }

  @Test
  void oneThatFailsLeavesAnErrorAndNoResults() {
    Analysis broken =
        run -> {
          run.result(run.study(), "half", 0.5).add();
          throw new IllegalStateException("broken");
        };
    Outcome outcome =
        Analyses.of(List.of(new Contribution("x", "X", "1", true, broken)))
            .run(StudyFile.open(study).study(), folder);
    assertEquals(List.of(), outcome.results());
    assertEquals(1, outcome.problems(Severity.ERROR).size());
  }

  /** The example, judged as far as these analyses ask, and analysed again after a change. */
  private Verdict settledThen(Analysis added, Consumer<ProtectionSystem> change) {
    List<Contribution> all = new ArrayList<>(Analyses.installed().stored().contributions());
    all.add(new Contribution("example.proof", "Proof", "1", true, added));
    Study opened = StudyFile.open(study).study();
    opened.getSystems().get(0).setCommonCause(0.0);
    Outcome first = Analyses.of(all).run(opened, folder);
    assertEquals(Verdict.Status.PROVISIONAL, Verdict.all(first).get(0).status());
    Verdict.all(first)
        .get(0)
        .review()
        .forEach(
            point ->
                new Judging(opened, first).justify(point.system(), point.judgement(), "Reviewed"));
    change.accept(opened.getSystems().get(0));
    return Verdict.all(Analyses.of(all).run(opened, folder)).get(0);
  }

  @Test
  void itSaysWhatItsAssumptionsAndDoubtsAreSealedTo() {
    Analysis proof =
        new Analysis() {
          @Override
          public List<AssumptionDefinition> assumptions() {
            return List.of(
                new AssumptionDefinition(
                    "proved",
                    "Proved",
                    "The proof covers the mission.",
                    List.of(StudyPackage.Literals.PROTECTION_SYSTEM__MISSION_DEMANDS)));
          }

          @Override
          public boolean offersBounds() {
            return true;
          }

          @Override
          public void analyse(AnalysisRun run) {
            ProtectionSystem system = run.study().getSystems().get(0);
            run.result(system, "pfd.bound.proof", 1.2e-4)
                .kind(ResultKind.UPPER_BOUND)
                .assumes(List.of("proved"))
                .add();
            run.doubt(
                system,
                Doubt.of("prover", system.getTrains().get(0), "its prover is new", "")
                    .sealedTo(StudyPackage.Literals.TRAIN__PFD1));
          }
        };
    Function<Consumer<ProtectionSystem>, List<String>> reopened =
        change ->
            settledThen(proof, change).review().stream()
                .filter(point -> point.state() == ReviewPoint.State.REOPENED)
                .map(ReviewPoint::title)
                .toList();
    assertEquals(
        Verdict.Status.MET, settledThen(proof, system -> system.setName("Other")).status());
    assertEquals(List.of("Proved"), reopened.apply(system -> system.setMissionDemands(5000.0)));
    assertEquals(
        List.of("Doubt about train 'A'"),
        reopened.apply(system -> system.getTrains().get(0).setPfd1(0.011)));
  }

  @Test
  void aDoubtThatComesAfterTheClaimCountsToo() {
    Analysis late =
        run ->
            run.doubt(
                run.study().getSystems().get(0),
                Doubt.of("late", run.study().getSystems().get(0), "its claim looks low", "")
                    .sealedTo(StudyPackage.Literals.PROTECTION_SYSTEM__MISSION_DEMANDS));
    assertEquals(Verdict.Status.MET, settledThen(late, system -> {}).status());
    assertEquals(
        Verdict.Status.PROVISIONAL,
        settledThen(late, system -> system.setMissionDemands(7.0)).status());
    assertEquals(
        Verdict.Status.NO_CLAIM,
        settledThen(
                late,
                system ->
                    system.getStudy().getAssumptions().get(0).setStatus(AssumptionStatus.REJECTED))
            .status());
  }
}
