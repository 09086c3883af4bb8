package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.divcase.analysis.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests and service, failures included. */
class ExperienceTest extends Reviewed {
  private static final String HEADER = "record,train,kind,demands,failures";

  static List<String> cases() throws IOException {
    return Files.readAllLines(ROOT.resolve("tests/cases/experience.csv")).stream().skip(1).toList();
  }

  private void example() throws IOException {
    load(
        "system,vote,target,common_cause / S,1oo2,2e-4,0",
        "train,pfd1,theta_lo,theta_hi,p_faulty / A,0.01,0.0066,0.0378,0.0378 / B,0.01,0.0045,0.018,0.018");
  }

  private Double figure(String name) {
    return Run.values("analyze", study()).get(name);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theReferenceCaseHolds(String row) throws IOException {
    List<String> cells = List.of(row.replaceFirst("^\"[^\"]*\"", "").split(",", -1));
    StringBuilder trains = new StringBuilder("train,pfd1,theta_lo,theta_hi");
    StringBuilder records = new StringBuilder(HEADER);
    for (int i = 0; i < cells.get(2).split(" ").length; i++) {
      int train = i;
      IntFunction<String> of = column -> cells.get(column).split(" ")[train];
      trains
          .append(" / T")
          .append(i)
          .append(',')
          .append(String.join(",", of.apply(2), of.apply(3), of.apply(4)));
      if (!"-".equals(of.apply(5))) {
        records
            .append(" / R")
            .append(i)
            .append(",T")
            .append(i)
            .append(",test,")
            .append(of.apply(5))
            .append(',')
            .append(of.apply(6));
      }
    }
    Map<String, Double> values =
        analysed("system,vote / S," + cells.get(1), trains.toString(), records.toString());
    Run.assertClose(Double.parseDouble(cells.get(7)), values.get("S pfd.bound.trains"));
    if (cells.get(8).isEmpty()) {
      assertNull(values.get("S pfd.bound.observed"));
    } else {
      Run.assertClose(Double.parseDouble(cells.get(8)), values.get("S pfd.bound.observed"));
    }
  }

  @Test
  void aFailureInServiceTurnsTheExampleFromGreenToAMiss() throws IOException {
    Files.copy(ROOT.resolve("examples/service-log/service-log.divcase"), study());
    assertTrue(isGreen());
    Run.ok("import", ROOT.resolve("examples/service-log/seventh-year.tsv"), "-o", study());
    assertEquals(Verdict.Status.MISSED, verdict().status());
    Run.assertHolds(verdict().basis(), "Train 'Primary' has failed (record 'Seventh year')");
  }

  @Test
  void cleanTestsDoNotDiluteAFailureInService() throws IOException {
    example();
    load(HEADER + " / Tests,A,test,46000,0 / Service,A,service,2,1");
    // One failure in two: (1 − p)² + 2p(1 − p) = 0.01.
    Run.assertClose(Math.sqrt(0.99), figure("A pfd1"));
    assertEquals(
        List.of(1.0, 0.0, 1.0),
        Stream.of("p_faulty", "theta.lo", "theta.hi").map(id -> figure("A " + id)).toList());
  }

  @Test
  void copiesSeeTheSameDemands() throws IOException {
    load(
        "system,vote / S,2oo2",
        "train,same_software_as / A, / A2,A",
        HEADER + " / One,A,test,600,0 / Two,A,service,400,0 / Copy,A2,test,900,0");
    Run.assertClose(1 - Math.pow(0.01, 1e-3), figure("S pfd.claim"));
  }

  @Test
  void cleanRecordsOfTheSystemAddToItsTests() throws IOException {
    example();
    load("system,tests_passed / S,400", HEADER + " / Service,,service,600,0");
    assertEquals(2.5035e-7, figure("S pfd.bound.tested"), 1e-11);
    assertTrue(open().containsAll(List.of("tests-represent", "service-represents")));
  }

  @Test
  void aFailureOfTheSystemLeavesNoClaimAndShowsTheClassicalBound() throws IOException {
    example();
    load(HEADER + " / Trip,,service,2,1");
    assertEquals(Verdict.Status.NO_CLAIM, verdict().status());
    Run.assertHolds(verdict().basis(), "failed in service (record 'Trip')");
    Run.assertClose(Math.sqrt(0.99), figure("S pfd.classical"));
  }

  @Test
  void aChangeOfDesignOrARejectionTakesCreditAwayButNoFailure() throws IOException {
    example();
    String log = HEADER + " / Clean,A,test,46000,0 / Failed,B,service,5000,1";
    load(log, "assumption,status,reason / service-represents,rejected,It was not logged");
    Run.assertClose(1, figure("B pfd1"));
    assertNotNull(figure("S pfd.bound.observed"));
    load("subsystem,train,io / New,A,5");
    load(log.replace("46000", "47000"), "assumption,status / service-represents,open");
    assertNull(figure("S pfd.bound.observed"));
    Run.assertClose(1, figure("B pfd1"));
    Run.assertHolds(Run.ok("analyze", study()).out(), "made on an earlier design");
  }

  @Test
  void aFailureCountsUntilItIsMarkedFixedAndIsThenADoubt() throws IOException {
    example();
    settle();
    load("system,tests_failed / S,1");
    load("system,tests_failed / S,", HEADER + ",fixed / Factory,A,test,46000,1,yes");
    assertEquals(Verdict.Status.NO_CLAIM, verdict().status());
    importing(HEADER + " / Factory,B,test,46000,1").assertRefused("would move it to another train");
    load("record,fixed / Earlier failed tests,yes");
    Run.assertClose(1.272e-4, figure("S pfd.claim"));
    assertEquals(List.of("fixed-failure", "fixed-failure"), open());
  }

  @Test
  void aRecordCountsOnceAndItsTwinIsADoubt() throws IOException {
    example();
    String log = HEADER + " / Tests,A,test,46000,0";
    load(log, log);
    load(log);
    Run.assertClose(1.80193291684e-6, figure("S pfd.claim"));
    load(HEADER + " / Again,A,test,46000,0");
    assertTrue(open().contains("equal-records"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,test,5,6|Failures 6 is above Demands 5",
        "A,test,-5,0|whole number",
        "A,test,5,0.5|whole number",
        "C,test,5,0|no train 'C'",
        "A,test,5,|failures is missing",
        "A,trial,5,0|test, service"
      })
  void aBadRecordIsRefusedWithItsRow(String cells, String cause) throws IOException {
    example();
    importing(HEADER + " / Good,A,test,9,0 / Bad," + cells).assertRefused(" 3", cause);
  }
}
