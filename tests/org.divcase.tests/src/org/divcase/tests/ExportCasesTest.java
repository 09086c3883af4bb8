package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.divcase.evidence.UserDocuments;
import org.divcase.evidence.document.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The inputs of tests/cases/exports, each of which once gave a wrong file. */
class ExportCasesTest extends Scratch {
  private static final Path CASES = ROOT.resolve("tests/cases/exports");

  private void load(String name, String... tables) {
    Run.ok("import", "-o", study(), Stream.of(tables).map(CASES.resolve(name)::resolve).toList());
  }

  @Test
  @Slow
  void aHundredNestedVotersAreDrawn() throws IOException {
    importFolder(CASES.resolve("deep-voters"));
    Run.assertHolds(Files.readString(export("out.svg")), "<svg");
    assertTrue(Files.size(export("out.png")) > 1000);
  }

  @Test
  void noFormulaIsLongerThanExcelAllows() throws IOException {
    importFolder(CASES.resolve("long-formula"));
    try (XSSFWorkbook book = WorkbookTest.open(export("out.xlsx"))) {
      for (Sheet sheet : book) {
        for (Row row : sheet) {
          for (Cell cell : row) {
            String formula = cell.getCellType() == CellType.FORMULA ? cell.getCellFormula() : "";
            assertTrue(formula.length() <= 8192 && formula.split(",").length <= 255, formula);
          }
        }
      }
      Cell claim = WorkbookTest.beside(book, "Bounds", "Claim", 2);
      assertEquals(CellType.FORMULA, claim.getCellType());
      Run.assertClose(1.6e-4, claim.getNumericCellValue());
      assertEquals(
          0, WorkbookTest.beside(book, "Summary", "Checks that fail", 1).getNumericCellValue());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"in.docx", "filled.docx"})
  void eachTrackedChangeHasAnIdOfItsOwn(String name) throws IOException {
    shutdown();
    WordFile out =
        new WordFile(export("out.docx", "--into", CASES.resolve("revision-ids/" + name)));
    List<String> ids =
        Pattern.compile("<w:rPrChange [^>]*w:id=\"(\\d+)\"")
            .matcher(out.xml())
            .results()
            .map(id -> id.group(1))
            .toList();
    assertTrue(ids.size() > 1);
    assertEquals(ids.stream().distinct().toList(), ids);
    assertEquals("We claim 1.272e-4 for the pair.¶", out.text().strip());
    Run.ok("check", study(), out.path());
  }

  @Test
  void aMistypedPlaceholderIsRefusedAndFailsTheCheck() throws IOException {
    shutdown();
    Path cases = CASES.resolve("half-typed-placeholder");
    WordFile document = new WordFile(export("out.docx", "--into", cases.resolve("prose.docx")));
    Evidence evidence = new Evidence(outcome());
    assertEquals(List.of(), UserDocuments.check(evidence, document.path()));
    for (String name : List.of("one-brace.docx", "no-colon.docx", "not-closed.docx")) {
      Run.assertThrown(
          () ->
              UserDocuments.fill(
                  evidence, cases.resolve(name), folder.resolve(name), warning -> {}));
    }
    String filled = document.xml();
    for (String slip :
        List.of(
            "{divcase Shutdown/margin}",
            "divcase:Shutdown/margin}}",
            "{ {divcase:Shutdown/margin} }",
            "{{divcsae:Shutdown/margin}}",
            "[[divcase:Shutdown/margin]]",
            "{{Shutdown/margin}}",
            "divcase:section.summary")) {
      document.change(xml -> filled.replace("another tool.", slip));
      Run.assertThrown(
          () -> UserDocuments.check(evidence, document.path()), "placeholder", slip.substring(2));
    }
  }

  @Test
  void anEventThatASubstitutionNamesDoesNotTakeTheClaim() throws IOException {
    shutdown();
    Path tree = CASES.resolve("tree-substitution/exchange.xml");
    Path out = folder.resolve("out.xml");
    for (String event : List.of("RPS_SOFTWARE", "RPS_RECOVERED")) {
      Run.of("export", study(), "--into", tree, "--event", event, "-o", out)
          .assertRefused("OPERATOR_TRIPS");
    }
    assertFalse(Files.exists(out));
    Run.ok("check", study(), export("out.xml", "--into", tree, "--event", "BREAKERS"));
    Files.writeString(
        out,
        Files.readString(out)
            .replace(
                "<source><basic-event name=\"RPS_SOFTWARE",
                "<source><basic-event name=\"BREAKERS"));
    Run later = Run.of("check", study(), out);
    assertEquals(1, later.status());
    Run.assertHolds(later.out() + later.err(), "OPERATOR_TRIPS");
  }

  @ParameterizedTest
  @NeedsProgram
  @CsvSource({"systems.csv,2e-5", "larger.csv,2e-4"})
  void theAllowanceStaysACutSetOfOrderOne(String systems, double allowance) throws Exception {
    load("allowance-in-tree", systems, "trains.csv");
    Path tree = export("out.xml", "--as", "open-psa");
    assertEquals(allowance + (1 - allowance) * 1e-4, Tools.scram(tree), 1e-9);
    edit(tree, "value=\"0.01\"", "value=\"0\"");
    assertEquals(allowance, Tools.scram(tree), 1e-10);
  }
}
