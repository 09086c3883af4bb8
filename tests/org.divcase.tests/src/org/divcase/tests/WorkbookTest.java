package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.divcase.tables.OfficeZip;
import org.junit.jupiter.api.Test;

/** LibreOffice, given the workbook with its stored values removed, computes our figures. */
@NeedsProgram
class WorkbookTest extends Scratch {
  private static final String SIZES =
      "train,subsystem,io,gates / A,A1,10,1 / A,A2,30,8 / B,B1,20,2 / B,B2,25,2";
  private static final String DEMANDS =
      "demand,subsystems,probability / X,A1;B1,0.75 / Y,A1;A2;B1;B2,0.25";

  /** Exports the study, lets the edit change it, and clears every stored formula value. */
  private Path blank(Path study, String name, Consumer<XSSFWorkbook> edit) throws IOException {
    Path file = folder.resolve(name + ".xlsx");
    Run.ok("export", study, "-o", exported(name));
    try (XSSFWorkbook book = open(exported(name));
        OutputStream out = Files.newOutputStream(file)) {
      edit.accept(book);
      book.write(out);
    }
    Map<String, byte[]> parts = OfficeZip.unpack(file, 50);
    parts.replaceAll(
        (part, bytes) ->
            new String(bytes, StandardCharsets.UTF_8)
                .replaceAll("</f><v>[^<]*</v>", "</f>")
                .getBytes(StandardCharsets.UTF_8));
    return Files.write(file, OfficeZip.pack(parts, 1));
  }

  private Path exported(String name) {
    return folder.resolve(name + "-as-exported.xlsx");
  }

  /** A viewer that does not recalculate shows the stored values, which we work out ourselves. */
  private static void assertStoredValues(XSSFWorkbook recalculated, XSSFWorkbook ours) {
    for (Sheet sheet : ours) {
      for (Row row : sheet) {
        for (Cell cell : row) {
          if (cell.getCellType() != CellType.FORMULA) {
            continue;
          }
          Cell theirs =
              recalculated
                  .getSheet(sheet.getSheetName())
                  .getRow(row.getRowNum())
                  .getCell(cell.getColumnIndex());
          String place =
              sheet.getSheetName() + "!" + cell.getAddress() + " " + cell.getCellFormula();
          if (cell.getCachedFormulaResultType() == CellType.NUMERIC) {
            double expected = theirs.getNumericCellValue();
            // A slack that is exactly 0 is left with the rounding of its terms.
            assertEquals(
                expected, cell.getNumericCellValue(), 1e-12 * Math.abs(expected) + 1e-15, place);
          } else {
            assertEquals(((XSSFCell) theirs).getRawValue(), ((XSSFCell) cell).getRawValue(), place);
          }
        }
      }
    }
  }

  static XSSFWorkbook open(Path file) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  static Cell beside(XSSFWorkbook book, String sheet, String label, int column) {
    for (Row row : book.getSheet(sheet)) {
      if (row.getCell(0) != null && label.equals(row.getCell(0).getStringCellValue())) {
        return row.getCell(column);
      }
    }
    throw new AssertionError(label);
  }

  @Test
  void everyKindOfStudyRecalculatesToOurFiguresWithNoFailedCheck() throws Exception {
    List<Path> studies =
        new ArrayList<>(
            List.of(
                SHUTDOWN.resolve("shutdown.divcase"),
                ROOT.resolve("examples/reactor-trip/reactor-trip.divcase"),
                ROOT.resolve("examples/hardens/hardens.divcase")));
    importFolder(ROOT.resolve("tests/cases/two-platforms"));
    studies.add(Files.move(study(), folder.resolve("two-platforms.divcase")));
    table("results.csv", "version,x,y,z / a,pass,fail,pass / b,pass,pass,pass");
    for (List<String> tables :
        List.of(
            List.of(SIZES, "train,pfd1 / A,0.01 / B,0.02"),
            List.of(
                SIZES,
                DEMANDS,
                "process,fault_density,measure / P,,io / Q,2e-3,io",
                "program,process,io,faults / a,P,4000,3 / b,P,5000,6 / a,Q,9000,8",
                "train,process / A,P / B,Q"),
            List.of(
                "train,subsystem,io / No,no,10 / No,NO 2,30 / B,B1,20 / B,B2,25",
                "process,fault_density,measure / NO,1e-3,io",
                "train,process,pfd1 / No,NO,0.02 / B,NO,0.03"),
            List.of(
                "train,subsystem,io / A,A1,100 / B,B1,50",
                "process,fault_density,measure / P,3e-4,io",
                "train,process,pfd1 / A,P,0.01 / B,P,0.01"),
            List.of(
                SIZES,
                "process,fault_density,measure / P,1e-3,io",
                "train,process,pfd1 / A,P,0.02 / B,P,0.03",
                "system,vote,tests_passed,mission_demands,common_cause / S,1oo2,5000,30,1e-7"),
            List.of(
                "population,results,confidence / All,results.csv,0.6",
                "process,population / P,All",
                "train,process / A,P / B,P"),
            List.of(
                "system,vote / S,4oo9",
                "train,pfd1,theta_hi"
                    + IntStream.range(0, 9)
                        .mapToObj(i -> " / T" + i + ",0.01,0.0" + (11 + 7 * i))
                        .collect(Collectors.joining())),
            List.of(
                SIZES,
                DEMANDS,
                "process,fault_density,measure / P,1e-3,io",
                "train,process / A,P / B,P"),
            List.of(
                SIZES,
                DEMANDS,
                "process,fault_density_min,fault_density_max,measure / P,1e-3,2e-3,io",
                "train,process,pfd1_min,pfd1_max / A,P,0.02,0.03 / B,P,,"),
            List.of(
                SIZES,
                DEMANDS,
                "process,fault_density,measure / P,1e-3,io",
                "train,process,pfd1,theta_hi / A,P,, / B,P,, / C,,1e-3,0.01",
                "system,vote / S,2oo3"),
            List.of(
                "system,vote / S,2oo4",
                "train,pfd1,theta_lo,theta_hi,p_faulty / A,2e-9,1e-9,9e-9,1e-8 / B,3e-9,0,5e-9,1e-8 / C,4e-9,,,1e-8 / D,,1e-9,2e-9,1e-8"))) {
      analysed(tables.toArray(String[]::new));
      studies.add(Files.move(study(), folder.resolve(studies.size() + ".divcase")));
    }
    List<Path> books = new ArrayList<>();
    for (Path study : studies) {
      books.add(blank(study, "book" + books.size(), book -> {}));
    }
    Path recalculated = Tools.office("xlsx", books.toArray(Path[]::new));
    for (int i = 0; i < studies.size(); i++) {
      double claim =
          Run.values("analyze", studies.get(i)).entrySet().stream()
              .filter(e -> e.getKey().endsWith("pfd.claim"))
              .findFirst()
              .orElseThrow()
              .getValue();
      try (XSSFWorkbook book = open(recalculated.resolve("book" + i + ".xlsx"));
          XSSFWorkbook ours = open(exported("book" + i))) {
        assertStoredValues(book, ours);
        Run.assertClose(claim, beside(book, "Bounds", "Claim", 2).getNumericCellValue());
        assertEquals(
            0, beside(book, "Summary", "Checks that fail", 1).getNumericCellValue(), "book" + i);
      }
    }
  }

  @Test
  void aPlantRecalculatesToItsFrequencyAndFollowsAnEdit() throws Exception {
    Map<String, Double> expected = new LinkedHashMap<>();
    for (String row : Files.readAllLines(ROOT.resolve("tests/cases/plants/expected.csv"))) {
      if (row.contains(",frequency.claim,")) {
        expected.put(row.split(",")[0], Double.valueOf(row.replaceFirst(".*,", "")));
      }
    }
    assertEquals(5, expected.size());
    List<Path> books = new ArrayList<>();
    for (String plant : expected.keySet()) {
      importFolder(ROOT.resolve("tests/cases/plants/" + plant));
      books.add(blank(Files.move(study(), folder.resolve(plant + ".divcase")), plant, book -> {}));
    }
    Path reactor = folder.resolve("reactor.divcase");
    books.add(
        blank(reactor, "often", book -> beside(book, "Inputs", "Large leak", 1).setCellValue(0.1)));
    books.add(
        blank(
            reactor,
            "strict",
            book -> beside(book, "Events", "Reactor trip", 1).setCellValue(1e-7)));
    Path recalculated = Tools.office("xlsx", books.toArray(Path[]::new));
    for (Map.Entry<String, Double> plant : expected.entrySet()) {
      assertRecalculated(
          recalculated, plant.getKey(), "Events", "Unprotected events per year", plant.getValue());
    }
    for (String edited : List.of("often", "strict")) {
      try (XSSFWorkbook book = open(recalculated.resolve(edited + ".xlsx"))) {
        assertEquals("MISSED", beside(book, "Summary", "Plant protection", 3).getStringCellValue());
      }
    }
  }

  @Test
  void boundsFromRecordsAreRecalculated() throws Exception {
    List<String> logs =
        List.of(
            "R,A,test,46000,0",
            "R,A,test,5000,0 / S,B,service,20000,0",
            "R,A,test,5000,1",
            "R,A,test,50000,0 / S,A,service,200,3",
            "R,A,test,4000000000,0",
            "R,,test,600,0 / S,,service,400,0");
    List<Path> books = new ArrayList<>();
    List<Double> claims = new ArrayList<>();
    for (String log : logs) {
      claims.add(
          analysed(
                  "system,vote / S,1oo2",
                  "train,pfd1,theta_lo,theta_hi,p_faulty / A,0.01,0.0066,0.0378,0.0378 / B,0.01,0.0045,0.018,0.018",
                  "record,train,kind,demands,failures / " + log)
              .get("S pfd.claim"));
      books.add(blank(study(), "log" + books.size(), book -> {}));
      Files.delete(study());
    }
    Run.assertClose(1.80193291684e-06, claims.get(0));
    Path recalculated = Tools.office("xlsx", books.toArray(Path[]::new));
    for (int i = 0; i < logs.size(); i++) {
      assertRecalculated(recalculated, "log" + i, "Bounds", "Claim", claims.get(i));
    }
  }

  /** Also requires that no figure was taken as DivCase gave it. */
  private void assertRecalculated(
      Path recalculated, String name, String sheet, String label, double expected)
      throws IOException {
    try (XSSFWorkbook book = open(recalculated.resolve(name + ".xlsx"));
        XSSFWorkbook ours = open(exported(name))) {
      assertStoredValues(book, ours);
      Run.assertClose(expected, beside(book, sheet, label, 2).getNumericCellValue());
      assertEquals(0, beside(book, "Summary", "Checks that fail", 1).getNumericCellValue(), name);
    }
    assertFalse(
        new WordFile(exported(name))
            .part("xl/sharedStrings.xml")
            .matches("(?s).*[,;] not recomputed.*"),
        name);
  }

  @Test
  void anEditThatDivCaseWouldNotAcceptEarnsNoCredit() throws Exception {
    Path tested = ROOT.resolve("tests/cases/exports/workbook-tested");
    Run.ok("import", "-o", study(), tested.resolve("systems.csv"), tested.resolve("trains.csv"));
    Path faulty =
        blank(
            study(),
            "faulty",
            book -> beside(book, "Inputs", "Chance of any fault", 2).setCellValue(0.003));
    Files.delete(study());
    analysed(
        SIZES,
        "process,fault_density,measure / P,1e-3,io",
        "train,process,pfd1 / A,P,0.02 / B,P,0.03",
        "system,vote,tests_passed / S,1oo2,5000");
    Path resized =
        blank(study(), "resized", book -> beside(book, "Inputs", "A2", 3).setCellValue(29));
    Path recalculated = Tools.office("xlsx", faulty, resized);
    try (XSSFWorkbook book = open(recalculated.resolve("faulty.xlsx"))) {
      assertEquals("inputs contradict", beside(book, "Summary", "Trip", 1).getStringCellValue());
      assertEquals("unknown", beside(book, "Summary", "Trip", 3).getStringCellValue());
    }
    try (XSSFWorkbook book = open(recalculated.resolve("resized.xlsx"))) {
      // Without the tests: 0.01 × 0.03 + 0.045 × 0.02 − 0.01 × 0.045.
      Run.assertClose(7.5e-4, beside(book, "Summary", "S", 1).getNumericCellValue());
    }
  }

  @Test
  void itFollowsAChangedInputAndCatchesAFalseProof() throws Exception {
    Path changed =
        blank(shutdown(), "changed", book -> beside(book, "Inputs", "B2", 3).setCellValue(18));
    Path forged =
        blank(study(), "forged", book -> beside(book, "Proofs", "hi hi", 1).setCellValue(0.005));
    Path recalculated = Tools.office("xlsx", changed, forged);
    try (XSSFWorkbook book = open(recalculated.resolve("changed.xlsx"))) {
      // θhi of B is now 0.015: 0.0066 × 0.01 + 0.015 × 0.01 − 0.0066 × 0.015.
      Run.assertClose(1.17e-4, beside(book, "Summary", "Shutdown", 1).getNumericCellValue());
    }
    try (XSSFWorkbook book = open(recalculated.resolve("forged.xlsx"))) {
      assertTrue(beside(book, "Summary", "Checks that fail", 1).getNumericCellValue() > 0);
    }
  }
}
