package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Progress;
import org.divcase.analysis.Review;
import org.divcase.analysis.ReviewPoint;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.Changes;
import org.divcase.evidence.document.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an assessor can check from the exported pages and files alone. */
class AssessorTest extends Reviewed {
  private static final Path PLANTS = ROOT.resolve("tests/cases/plants");
  private static final String SYSTEM = "system,vote,target,common_cause / Trip,1oo2,1e-3,1e-5";
  private static final String TRAINS = "train,pfd1,theta_hi / A,0.01,0.02 / B,0.01,0.03";

  private List<Block> report() {
    return new Evidence(outcome()).report();
  }

  private static List<List<String>> rows(List<Block> blocks, String caption) {
    return blocks.stream()
        .flatMap(
            block ->
                block instanceof Block.Table table && table.caption().startsWith(caption)
                    ? Stream.of(table.rows())
                    : Stream.empty())
        .findFirst()
        .orElseThrow(() -> new AssertionError(caption));
  }

  private static String prose(List<Block> blocks) {
    return blocks.stream()
        .map(
            block ->
                block instanceof Block.Paragraph paragraph
                    ? paragraph.label() + ": " + paragraph.text()
                    : "")
        .collect(Collectors.joining("\n"));
  }

  private String exported(String format) throws IOException {
    return Files.readString(export("out", "--as", format));
  }

  @Test
  void thePrintedTermsOfTheClaimedBoundAddUpToIt() throws IOException {
    // Nine demands of one share, with θ = i/100 and i/1000: the bound is Σ i² / 9e5 = 285 / 9e5.
    load(
        SYSTEM,
        "train / A / B",
        "demand,probability"
            + IntStream.rangeClosed(1, 9)
                .mapToObj(i -> " / D" + i + ",0.111111111111111")
                .collect(Collectors.joining()),
        "demand,train,theta"
            + IntStream.rangeClosed(1, 9)
                .mapToObj(i -> " / D" + i + ",A,0.0" + i + " / D" + i + ",B,0.00" + i)
                .collect(Collectors.joining()));
    List<Block> report = report();
    List<List<String>> terms = rows(report, "The worst mix");
    assertEquals(10, terms.size());
    assertEquals(
        285 / 9e5,
        terms.stream()
            .limit(9)
            .mapToDouble(
                row ->
                    row.subList(1, 4).stream()
                        .mapToDouble(Double::parseDouble)
                        .reduce(1, (a, b) -> a * b))
            .sum(),
        1e-8);
    assertEquals("3.1667e-4", terms.get(9).get(5));
    Run.assertHolds(prose(report), "g = θ₁·θ₂", "1e-5 + (1 − 1e-5) × 3.1667e-4 = 3.2667e-4");
  }

  @Test
  void inputsWithoutASourceAreCountedAndListedAndLeaveSomethingToDo() throws IOException {
    load(SYSTEM, "train,pfd1,theta_hi,source / A,0.01,0.02,Vendor's report / B,0.01,0.03,");
    settle();
    assertTrue(isGreen());
    List<Block> report = report();
    Run.assertHolds(prose(report), "rests on 7 stated inputs. 5 of them have no recorded source");
    assertFalse(prose(report).contains("Nothing is left open"));
    assertTrue(
        rows(report, "The inputs under")
            .contains(List.of("pfd1", "A: 0.01", "1", "Vendor's report")));
    assertTrue(
        rows(report, "The inputs under")
            .contains(List.of("pfd1", "B: 0.01", "1", "No source recorded")));
    assertTrue(
        rows(report, "The claim for Trip").stream()
            .anyMatch(row -> row.get(0).equals("Chance of a miss")));
  }

  @Test
  void theReviewIsRankedAndShowsWhatChangedUnderAReopenedPoint() throws IOException {
    load(SYSTEM, TRAINS);
    settle();
    Run.ok(
        "judge",
        study(),
        "--system",
        "Trip",
        "--justify",
        "stated-difficulty",
        "--reason",
        "From trials",
        "--by",
        "A. Checker");
    load("train,theta_hi / A,0.015");
    List<Block> report = report();
    List<List<String>> review = rows(report, "The review of Trip");
    assertEquals(
        Review.ranked(verdict(), Progress.NONE).stream()
            .map(point -> List.of(point.state().words(), point.effect()))
            .toList(),
        review.stream().map(row -> row.subList(1, 3)).toList());
    assertEquals("Reopened", review.get(0).get(1));
    Run.assertHolds(review.get(0).get(3), "Earlier reason: From trials", "A. Checker");
    assertEquals(List.of("0.02", "0.015"), rows(report, "What has changed").get(0).subList(2, 4));
  }

  @Test
  void noArgumentShowsADoubtOrAReopenedPointAsSettled() throws IOException {
    load(SYSTEM, TRAINS);
    settle();
    assertFalse(exported("sacm").contains("needsSupport"));
    load(
        "train,theta_hi / A,0.015",
        "record,train,kind,demands,failures,fixed / Factory,A,test,100,1,yes");
    assertEquals(
        List.of(true, false),
        verdict().review().stream()
            .filter(ReviewPoint::isOpen)
            .map(ReviewPoint::isDoubt)
            .distinct()
            .toList());
    for (String point : List.of("This doubt about record", "Reopened: ")) {
      assertTrue(
          Pattern.compile("needsSupport\"(?:(?!<argumentationElement).)*" + point, Pattern.DOTALL)
              .matcher(exported("sacm"))
              .find(),
          point);
      assertTrue(
          Pattern.compile(point + ".*\n  charWrap: \\d+\n  undeveloped: true")
              .matcher(exported("gsn2x"))
              .find(),
          point);
      Run.assertHolds(exported("tea"), "Undeveloped: " + point);
    }
    Run.assertHolds(prose(report()), "Doubt: Record 'Factory'", "Reopened: ");
    assertEquals("Factory", rows(report(), "The experience").get(0).get(0));
  }

  @Test
  void aReportSinceAnEarlierVersionSaysWhatChangedAndWhatWasJudgedAgain() throws IOException {
    load(SYSTEM, TRAINS);
    settle();
    Path older = Files.copy(study(), folder.resolve("older.divcase"));
    Outcome before = outcome();
    load("train,theta_hi / A,0.015");
    settle();
    List<Block> changes = Changes.of(before, outcome());
    assertEquals(
        List.of(List.of("Trip", "2.1e-4", "Target met", "1.6e-4", "Target met")),
        rows(changes, "What the changes did"));
    assertEquals(
        List.of(List.of("0.02", "0.015", "Trip 1.6e-4")),
        rows(changes, "The inputs").stream().map(row -> row.subList(2, 5)).toList());
    assertEquals(
        List.of("Justified again"),
        rows(changes, "The judgements").stream().map(row -> row.get(3)).toList());

    WordFile word = new WordFile(folder.resolve("report.docx"));
    Run.assertHolds(
        Run.ok("export", study(), "-o", word.path(), "--since", older).out(), "Word will ask");
    Run.ok("check", study(), word.path());
    Run.ok("export", study(), "--into", word.path());
    Run.assertHolds(word.text(), "Changes since the earlier version", "Justified again");
    Run.of("export", study(), "-o", folder.resolve("a.xlsx"), "--since", older)
        .assertRefused("--since");
    word.change(xml -> xml.replace("Justified again", "Justified"));
    Run.assertHolds(Run.of("check", study(), word.path()).toString(), "status=1", "typed over");
  }

  @Test
  void aPlantsResultsStartWithDefenceInDepthAndItsFiguresFillPlaceholders() throws IOException {
    importFolder(PLANTS.resolve("reactor"));
    Evidence evidence = new Evidence(outcome());
    List<Block> results =
        evidence.report().stream()
            .dropWhile(
                block -> !(block instanceof Block.Heading heading && heading.number().equals("6")))
            .toList();
    assertEquals(rows(results, "Defence in depth"), rows(results, ""));
    assertEquals(12, rows(results, "").size());
    Run.assertHolds(prose(results), "The frequency: That times the event's 1/yr is 4.96e-6/yr");
    assertEquals(
        "1.0821e-5/yr",
        prose(evidence.named("Plant protection/frequency.claim").content().get()).substring(2));
    assertEquals(
        rows(results, ""),
        rows(evidence.named("Plant protection/table.bounds.defence-in-depth").content().get(), ""));
    Run.assertHolds(exported("gsn2x"), "at most 2e-5/yr", "1.0821e-5/yr");
  }

  @ParameterizedTest
  @NeedsProgram
  @ValueSource(strings = {"reactor", "interlocking", "random-1", "random-2", "random-3"})
  void scramGivesEachEventsClaim(String plant) throws Exception {
    importFolder(PLANTS.resolve(plant));
    Run.ok("export", study(), "--as", "open-psa", "-o", folder.resolve("tree.xml"));
    Map<String, Double> tops =
        Pattern.compile(
                "<sum-of-products name=\"(\\w+)_unprotected\"[^>]* probability=\"([^\"]*)\"")
            .matcher(Tools.run(folder, "scram", "--probability", "true", "tree.xml"))
            .results()
            .collect(Collectors.toMap(top -> top.group(1), top -> Double.valueOf(top.group(2))));
    List<String[]> claims =
        Files.readAllLines(PLANTS.resolve("expected.csv")).stream()
            .map(row -> row.split(","))
            .filter(row -> row[0].equals(plant) && row[2].equals("event.claim"))
            .toList();
    assertEquals(claims.size(), tops.size());
    assertFalse(claims.isEmpty());
    for (String[] row : claims) {
      assertEquals(
          1, tops.get(row[1].replaceAll("\\W+", "_")) / Double.parseDouble(row[3]), 1e-5, row[1]);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "assumption,status,reason / no-shared-fault,rejected,Shared | false",
        "demand,train,pfd / Turbine trip,Division 1,0.5 | false",
        "assumption,status,reason / independent-development,rejected,One team | true",
        "assumption,status,reason / fault-density,rejected,Other plant | true",
        "demand,not_credited / Large leak,Division 1 | true",
        "system,claim_limit / Plant protection,1e-4 | true",
        "record,train,demand,kind,demands,failures / R,Division 1,Large leak,test,900000,0 / S,,Feed line break,test,900000,0 / T,Back-up 1,Turbine trip,service,40,1 | true"
      })
  void aPlantInAnyStateGivesAReportAndAWorkbookThatAgreeWithItsVerdict(String edit, boolean claimed)
      throws IOException {
    importFolder(PLANTS.resolve("reactor"));
    load(edit);
    assertEquals(claimed, verdict().status().hasClaim());
    assertEquals(claimed, prose(report()).contains("The frequency: "));
    assertEquals(claimed, exported("gsn2x").contains("gives unprotected events at most"));
    Run.ok("export", study(), "-o", folder.resolve("out.xlsx"));
    try (XSSFWorkbook book = WorkbookTest.open(folder.resolve("out.xlsx"))) {
      assertEquals(claimed, book.getSheet("Events") != null);
      assertEquals(
          0, WorkbookTest.beside(book, "Summary", "Checks that fail", 1).getNumericCellValue());
    }
  }

  @Test
  void aUsersTreeTakesOneEventsClaimAndByDefaultTheWeakest() throws IOException {
    importFolder(PLANTS.resolve("reactor"));
    Path tree =
        Files.writeString(
            folder.resolve("own.xml"),
            "<opsa-mef><model-data><define-basic-event name=\"SW\"/></model-data></opsa-mef>");
    Run.assertHolds(
        Run.ok("export", study(), "--into", tree, "--event", "SW").out(), "Steam line break");
    Run.assertHolds(Files.readString(tree), "<float value=\"9.539");
    Run.ok("export", study(), "--into", tree, "--event", "SW", "--demand", "Rod withdrawal");
    Run.assertHolds(Files.readString(tree), "<float value=\"4.839");
    Run.ok("check", study(), tree);
    Run.of("export", study(), "--into", tree, "--event", "SW", "--demand", "Flood")
        .assertRefused("Flood");
  }
}
