package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.divcase.analysis.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Plants from tables: their figures against the shared cases and hand calculation, their refusals
 * and their doubts.
 */
class PlantTest extends Reviewed {
  private static final Path CASES = ROOT.resolve("tests/cases/plants");
  private static final String SYSTEM = "system,target_frequency,common_cause / P,1e-3/yr,0";
  private static final String PAIR = "train,theta_hi,pfd_each_event / A,0.02,0.001 / B,0.03,0.002";
  private static final String EITHER = "voter,vote,inputs / V,1oo2,A;B";
  private static final String EVENTS = "demand,frequency / Fire,2 / Flood,0.5";

  private Map<String, Double> plant(String name) throws IOException {
    assertEquals(0, importFolder(CASES.resolve(name)).status());
    return Run.values("analyze", study());
  }

  private List<String> doubts() {
    return verdict().doubts().stream().map(doubt -> doubt.id().split(":")[1]).sorted().toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"reactor", "interlocking", "random-1", "random-2", "random-3"})
  void everyExpectedFigureHolds(String name) throws IOException {
    Map<String, Double> values = plant(name);
    List<String[]> rows =
        Files.readAllLines(CASES.resolve("expected.csv")).stream()
            .map(line -> line.split(","))
            .filter(row -> row[0].equals(name))
            .toList();
    assertTrue(rows.size() > 10);
    rows.forEach(
        row -> Run.assertClose(Double.parseDouble(row[3]), values.get(row[1] + " " + row[2])));
  }

  @ParameterizedTest
  @ValueSource(strings = {"reactor", "interlocking"})
  void theExamplesHoldTheSameFigures(String name) throws IOException {
    assertEquals(
        plant(name),
        Run.values("analyze", ROOT.resolve("examples/" + name + "/" + name + ".divcase")));
  }

  @Test
  void theReactorsVerdictNamesItsWeakestEventAndItsTableWhatStillProtects() throws IOException {
    plant("reactor");
    Run.assertHolds(verdict().headline(), "1.0821e-5/yr, target 2e-5/yr");
    Run.assertHolds(verdict().grounds(), "The weakest event is 'Steam line break'");
    // Without the primary system: 20 I/O × 1e-4, the library, the breakers and the allowance.
    Run.assertHolds(
        Run.ok("analyze", study()).out().replaceAll(" +", " "),
        "Turbine trip 4.96e-6 2.004e-3 by",
        "Steam line break 9.5399e-4 Unprotected – Unprotected");
    Run.assertHolds(
        Run.ok("analyze", study(), "--format", "json").out().replaceAll("\\s", ""),
        "\"cutSets\":[[\"Blocklibrary\"],[\"Tripbreakers\"],[\"Division1\",\"Back-up1\"]]",
        "{\"software\":\"Blocklibrary\",\"protected\":false,\"claim\":1.0,\"by\":[]}");
    assertEquals(List.of(), doubts());
    settle();
    assertTrue(isGreen());
    load("demand,frequency / Turbine trip,0.1");
    assertEquals(List.of("demand-profile"), open());
  }

  @Test
  void aTargetPerHourIsShownPerHour() throws IOException {
    plant("interlocking");
    Run.assertHolds(verdict().headline(), "8e-9/h, target 1e-8/h");
    load("system,target_frequency / Interlocking,4e-9/h");
    Run.assertHolds(verdict().headline(), "target missed", "2× too high");
  }

  @Test
  void aFunctionThatMissesItsTargetMakesThePlantMiss() throws IOException {
    plant("reactor");
    load("function,target / Steam isolation,1e-4");
    assertEquals(Verdict.Status.MISSED, verdict().status());
    Run.assertHolds(verdict().headline(), "'Steam isolation' (1.73e-4, target 1e-4)");
    assertEquals(1, Run.of("check", study()).status());
  }

  @Test
  void anEventThatNothingProtectsAgainstHasAClaimOfOneAndLeads() throws IOException {
    Map<String, Double> values =
        analysed(SYSTEM, PAIR, EITHER, "demand,frequency,not_credited / Fire,2, / Quake,1e-7,A;B");
    assertEquals(1, values.get("Quake event.claim"));
    assertEquals(0, values.get("Quake event.order"));
    Run.assertClose(2 * 3e-5 + 1e-7, values.get("P frequency.claim"));
    assertTrue(
        verdict()
            .headline()
            .startsWith("P: target met provisionally. Nothing protects against 'Quake'."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "demand,frequency / Fire,2 / Flood,|row 3|no frequency",
        "demand,frequency / Fire,2/fortnight|row 2|'fortnight' is not known",
        "demand,frequency,requires / Fire,2,Trip|row 2|Trip",
        "demand,frequency / Fire,0|row 2|no event has a greater",
        "function,performed_by / Trip,|row 2|nothing performs it",
        "demand,not_credited / Fire,A|row 2|would be ignored",
        "voter,vote,inputs / C,compare,A|row 2|two or more"
      })
  void badInputGetsOneMessageWithItsRow(String table, String row, String cause) throws IOException {
    importing(SYSTEM, PAIR, table).assertRefused("table3.csv", row, cause);
  }

  @Test
  void whatOnlyAPlantHasIsNeverIgnoredWithoutFrequencies() throws IOException {
    importing(PAIR, "function,performed_by,target / Trip,A,1e-9", "demand / Fire")
        .assertRefused("no frequency", "functions would be ignored");
    importing(SYSTEM, PAIR, "demand / Fire").assertRefused("target frequency would be ignored");
    importing("train / A / B", "demand / Fire", "demand,train,theta,pfd / Fire,A,0.1,0.5")
        .assertRefused("only an event of a plant");
    load("train,kind,pfd1 / A,,0.01 / Crew,operator,0.1");
    assertEquals(List.of("operator-on-every-demand"), doubts());
  }

  @Test
  void anEventThatNamesNothingNeedsOneLastVoter() throws IOException {
    importing(SYSTEM, PAIR, EITHER + " / W,2oo2,A;B", EVENTS)
        .assertRefused("row 2", "no one last voter");
  }

  @Test
  void theLimitOfTwelvePiecesOfSoftwareIsForEachEvent() throws IOException {
    IntFunction<String> first =
        count -> IntStream.range(0, count).mapToObj(i -> "T" + i).collect(Collectors.joining(";"));
    String trains =
        "train,kind,theta_hi,pfd1"
            + IntStream.range(0, 256)
                .mapToObj(i -> " / T" + i + (i < 254 ? ",,1e-3," : ",hardware,,0.01"))
                .collect(Collectors.joining());
    importing(SYSTEM, trains, "demand,frequency,requires / Small,1,T0 / Large,1," + first.apply(13))
        .assertRefused("row 3", "13 different pieces of software");
    importing(SYSTEM, trains + " / More,,,").assertRefused("257 trains");
    Map<String, Double> values =
        analysed(
            SYSTEM,
            trains,
            "demand,frequency,requires / Small,1,T200 / Large,1,T254;T255;" + first.apply(12));
    Run.assertClose(1 - Math.pow(0.999, 12) * 0.99 * 0.99, values.get("Large event.bound"));
  }

  @Test
  void aClaimLimitIsAFloorForAnySystem() throws IOException {
    Map<String, Double> values =
        analysed(
            "system,vote,target,claim_limit / S,1oo2,5e-5,1e-4",
            "train,pfd1,p_faulty / A,1e-3,0.01 / B,1e-3,0.02");
    assertEquals(1e-4, values.get("S pfd.claim"));
    assertEquals(Double.POSITIVE_INFINITY, values.get("S tests.needed"));
    assertEquals(Verdict.Status.MISSED, verdict().status());
  }

  @Test
  void aComparatorIsOneOutOfN() {
    Run.assertClose(
        2e-4,
        Run.values("bound", "--vote", "compare", "--pfd1", 0.01, "--theta-hi", 0.02)
            .get("System pfd.claim"));
    Run.assertClose(
        4e-6,
        Run.values("bound", "--vote", "compare(A,B,C)", "--pfd1", 0.01, "--theta-hi", 0.02)
            .get("System pfd.claim"));
  }

  @Test
  void aTrainWithoutSubsystemsIsNeededByEveryDemandAtItsOwnFigures() throws IOException {
    Map<String, Double> values =
        analysed(
            "system,vote / S,1oo2",
            "process,fault_density,measure / P,1e-3,io",
            "train,process,pfd1,theta_hi / A,P,, / B,,1e-3,5e-3",
            "train,subsystem,io / A,A1,10 / A,A2,20",
            "demand,subsystems / X,A1 / Y,A1;A2");
    Run.assertClose(0.03 * 1e-3, values.get("S pfd.claim"));
  }

  @Test
  void aPfdAboveItsCeilingOrAnotherMeanIsAContradiction() throws IOException {
    load(SYSTEM, PAIR, EITHER, EVENTS, "demand,train,pfd / Fire,A,0.005");
    assertEquals(Verdict.Status.CONTRADICTED, verdict().status());
    Run.assertHolds(verdict().grounds(), "5e-3", "above the 1e-3", "pfd on each event");
  }

  @Test
  void whatTakesThePlaceOfARejectedFigureIsNeverBelowIt() throws IOException {
    Map<String, Double> values =
        analysed(
            SYSTEM,
            "train,p_faulty / A,0.01",
            EVENTS,
            "demand,train,theta / Fire,A,0.05 / Flood,A,0.001",
            "assumption,key,status / Rates,stated-difficulty,rejected");
    assertEquals(0.05, values.get("Fire event.bound"));
    assertEquals(0.01, values.get("Flood event.bound"));
  }

  @Test
  void allThatASampleMayHaveMissedCountsAgainstEachEvent() throws IOException {
    table(
        "results.csv",
        "version,demand,result"
            + IntStream.range(0, 4000)
                .mapToObj(i -> " / V" + i % 4 + ",D" + i / 4 + (i == 0 ? ",fail" : ",pass"))
                .collect(Collectors.joining()));
    Map<String, Double> values =
        analysed(
            SYSTEM,
            "population,results,confidence,represents / Trial,results.csv,0.9,these versions",
            "process,population / Q,Trial",
            "train,process / A,Q",
            EVENTS);
    assertTrue(values.get("Q p_untested") > 0);
    Run.assertClose(
        (values.get("A pfd1") + values.get("Q p_untested")) / 0.2, values.get("Flood event.bound"));
  }

  @Test
  void aFigureBelowTheProcesssOwnEvidenceIsAContradiction() throws IOException {
    load(
        SYSTEM,
        "process / Q",
        "fault,process,probability,pfd / F,Q,0.2,0.1",
        "train,process,pfd_each_event / A,Q,1e-6",
        EVENTS);
    assertEquals(Verdict.Status.CONTRADICTED, verdict().status());
    Run.assertHolds(verdict().grounds(), "more optimistic than the 0.02");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zero-on-event|train,pfd_each_event / A,0",
        "zero-frequency|demand,frequency / Flood,0",
        "even-theta|demand,train,theta / Fire,A,0.01",
        "even-theta theta-above-hi|demand,train,theta / Fire,A,0.5",
        "mean-from-share|train,pfd1 / A,1e-4",
        "mean-above-events|train,pfd1 / A,1e-2",
        "shared-toolchain|train,toolchain / A,GCC 12 / B,gcc12",
        "redundant-stages|train,kind / A,hardware / B,hardware",
        "stage-has-logic|train,subsystem,io / Relay,Coil,1#train,kind / Relay,hardware#demand,requires,subsystems / Fire,V;Relay,Coil",
        "same-figures|train,theta_hi,pfd_each_event / B,0.02,0.001",
        "no-function unrequired-function|function,performed_by,target / Trip,A,1e-9",
        "unrequired-stage|train,pfd_each_event / Sensor,0.1",
        "failed-on-event|record,train,demand,demands,failures / R,A,Fire,5000,1"
      })
  void eachDoubtKeepsTheVerdictProvisionalUntilItIsJudged(String kinds, String table)
      throws IOException {
    load("system,target_frequency,common_cause / P,9/yr,1e-9", PAIR, EITHER, EVENTS);
    assertEquals(List.of(), doubts());
    load(table.split("#"));
    justifyEveryKey();
    assertEquals(List.of(kinds.split(" ")), doubts());
    assertFalse(isGreen());
    if (!"zero-on-event".equals(kinds)) {
      settle();
      assertTrue(isGreen());
    }
  }

  @Test
  void aTrainWhoseLogicIsNeededButThatIsNotRequiredIsADoubt() throws IOException {
    load(
        SYSTEM,
        "train,pfd_each_event / A,1e-3 / Shared,1e-4",
        "train,subsystem,io / A,Trip,10 / Shared,Priority,5",
        "function,performed_by,subsystems / F,A;Shared,Trip;Priority / G,A,Trip;Priority",
        "demand,frequency,requires,subsystems / Fire,2,F, / Flood,1,G, / Leak,1,A,Trip;Priority");
    assertEquals(List.of("forgotten-stage", "forgotten-stage"), doubts());
    Run.assertHolds(
        importing("train,pfd_each_event / A,").err(),
        "train 'A': nothing is known of its pfd on 'Fire'");
  }

  @Test
  void aTypedFigureThatBeatsTheSizesIsADoubtThatShowsTheWorseClaim() throws IOException {
    load(
        SYSTEM,
        "process,fault_density,measure / Q,1e-3,io",
        "train,process,pfd_each_event / A,Q,1e-4",
        "train,subsystem,io / A,Trip,10 / A,Spare,5",
        "demand,frequency,subsystems / Fire,2,Trip");
    assertEquals(List.of("typed-pfd_each_event", "unneeded-logic"), doubts());
    Run.assertHolds(Run.said("judge", study()), "the claim is 0.02/yr, which misses");
  }

  @Test
  void aSharedTraitIsADoubtInASystemWithoutFrequenciesTooButNotInSeries() throws IOException {
    load("system,vote / S,1oo2", "train,pfd1,team,platform / A,0.01,North,X / B,0.02,North,Y");
    assertEquals(List.of("shared-team"), doubts());
    Run.assertHolds(
        Run.ok("analyze", study()).out().replaceAll(" +", " "),
        "A and B Team North North Shared",
        "A and B Platform X Y Different");
    load("system,vote / S,2oo2");
    assertEquals(List.of(), doubts());
  }

  @Test
  void recordsCountOnlyForTheirOwnEventAndShareTheChanceOfError() throws IOException {
    Map<String, Double> values =
        analysed(
            SYSTEM,
            PAIR,
            EITHER,
            EVENTS + " / Leak,1 / Quake,1",
            "record,train,demand,demands,failures / R1,A,Fire,100000,0 / R2,,Flood,1000000,0 / R3,A,Leak,1000000,1");
    Run.assertClose(0.03 * (1 - Math.pow(0.01 / 3, 1e-5)), values.get("Fire event.bound"));
    Run.assertClose(-Math.expm1(Math.log(0.01 / 3) / 1e6), values.get("Flood event.bound"));
    Run.assertClose(0.03 * 0.001, values.get("Quake event.bound"));
    Run.assertHolds(verdict().grounds(), "99%", "'A' has failed");
    assertTrue(open().contains("tests-represent"));
    Run.assertClose(0.03 * 0.001, values.get("Leak event.bound"));
    // B's mean counts in full once A may fail wherever B does.
    Run.assertClose(0.002, analysed("record,demands,failures / R3,10,5").get("Leak event.bound"));
    importing("record,train,demands,failures / R4,B,10,0").assertRefused("row 2", "names no event");
    load("record,failures / R2,1");
    assertEquals(Verdict.Status.NO_CLAIM, verdict().status());
  }

  @Test
  void aDiffTellsEachChangeAndEachEventInThePlantsOwnTerms() throws IOException {
    load(SYSTEM, PAIR, EITHER, EVENTS);
    Path old = Files.copy(study(), folder.resolve("old.divcase"));
    load("demand,not_credited / Flood,B");
    Run.assertHolds(
        Run.said("diff", old, study()),
        "from a claim of 7.5e-5/yr",
        "to a claim of 5.6e-4/yr",
        "Not credited – B P 5.6e-4/yr",
        "Demand 'Flood' 3e-5 1e-3");
  }
}
