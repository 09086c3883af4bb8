package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.divcase.model.io.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files from other people: past a limit, or reaching outside, they are refused within 512 MB. */
class LimitsTest extends Scratch {
  private Path workbook(String part, UnaryOperator<String> change) throws IOException {
    Path file = workbook(book -> sheet(book, "Sizes", "train,subsystem,io / A,A1,=2*5"));
    new WordFile(file).change(part, change);
    return file;
  }

  private Path document(UnaryOperator<String> change) throws IOException {
    Path file = folder.resolve("d.docx");
    try (XWPFDocument document = new XWPFDocument();
        OutputStream out = Files.newOutputStream(file)) {
      document.createParagraph().createRun().setText("Text {{divcase:version}}");
      document.write(out);
    }
    new WordFile(file).change(change);
    return file;
  }

  private Path sparse(String name, long megabytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(megabytes << 20);
    }
    return folder.resolve(name);
  }

  @Test
  void theseTestsHaveAtMost512Megabytes() {
    assertTrue(Runtime.getRuntime().maxMemory() <= 512L << 20);
  }

  @Test
  void anOversizedFileIsRefused() throws IOException {
    Run.of("analyze", sparse("big.divcase", 2000)).assertRefused("limit of 100 MB");
    Run.of("import", sparse("big.csv", 2000), "-o", study()).assertRefused("limit of 32 MB");
    Run.of(
            "population",
            Files.writeString(folder.resolve("row.csv"), "version," + "d".repeat(40 << 20)))
        .assertRefused("longer than 32 MB");
  }

  @Test
  @Slow
  void tooManyPartsCellsOrVersionsAreRefused() throws IOException {
    shutdown();
    edit("</divcase:Study>", "<assumptions/>".repeat(1_000_001) + "</divcase:Study>");
    Run.of("analyze", study()).assertRefused("more than 1000000 parts");
    Run.of(
            "import",
            table("wide.csv", "train,subsystem,io" + " / a,b,1".repeat(700_000)),
            "-o",
            folder.resolve("new.divcase"))
        .assertRefused("2000000 cells");
    String versions =
        IntStream.range(0, 50_001)
            .mapToObj(v -> " / v" + v + ",pass")
            .collect(Collectors.joining());
    Run.of("population", table("many.csv", "version,d1" + versions))
        .assertRefused("50000 versions");
  }

  @Test
  void aZipThatExpandsWithoutEndIsRefused() throws IOException {
    Path bomb = folder.resolve("bomb.docx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("word/document.xml"));
      for (int i = 0; i < 600; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    Run.of("import", bomb, "-o", study()).assertRefused("limit of 16 MB");
    analysed("system / Plant");
    Run.of("check", study(), bomb).assertRefused("limit of 150 MB");
  }

  @Test
  void noEntityIsExpandedAndNoOtherFileIsRead() throws IOException {
    String doctype =
        "?><!DOCTYPE x [<!ENTITY e SYSTEM \"" + table("other.txt", "PRIVATE").toUri() + "\">]>";
    analysed("system / Plant");
    Path report = Files.createDirectories(folder.resolve("junit/a")).resolve("TEST-a.xml");
    Files.writeString(
        report, "<?xml version=\"1.0\"" + doctype + "<testcase name='t'>&e;</testcase>");
    for (Run run :
        List.of(
            Run.of(
                "import",
                workbook(
                    "xl/sharedStrings.xml",
                    xml -> xml.replace("?>", doctype).replace(">A1<", ">&e;<")),
                "-o",
                study()),
            Run.of(
                "export",
                study(),
                "--into",
                document(xml -> xml.replace("?>", doctype).replace("Text", "&e;"))),
            Run.of("population", folder.resolve("junit")))) {
      run.assertRefused(folder.toString());
      assertFalse(run.err().contains("PRIVATE"));
    }
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    analysed("system / Plant");
    Run.of(
            "export",
            study(),
            "--into",
            document(
                xml ->
                    xml.replace(
                        "<w:body>",
                        "<w:body>" + "<w:sdt>".repeat(100_000) + "</w:sdt>".repeat(100_000))))
        .assertRefused("d.docx");
    Run.of(
            "import",
            workbook(
                "xl/worksheets/sheet1.xml",
                xml -> xml.replace("2*5", "(".repeat(50_000) + "1" + ")".repeat(50_000))),
            "-o",
            study())
        .assertRefused("t.xlsx");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LEN(REPT(REPT(\"x\",30000),60000))",
        "SUMPRODUCT(D:XFD*D:XFD)",
        "C2",
        "[1]Other!A1"
      })
  void aFormulaThatWouldRunAwayOrReachOutIsRefused(String formula) throws IOException {
    Run run =
        Run.of(
            "import",
            workbook("xl/worksheets/sheet1.xml", xml -> xml.replace("2*5", formula)),
            "-o",
            study());
    run.assertRefused("t.xlsx", "formula");
  }

  @Test
  void aWorkbookThatHasLostASheetOrAStringIsRefused() throws IOException {
    Run.of(
            "import",
            workbook(
                "xl/workbook.xml",
                xml ->
                    xml.replace(
                        "</sheets>", "<sheet name='Lost' sheetId='2' r:id='rId99'/></sheets>")),
            "-o",
            study())
        .assertRefused("damaged");
    Run.of(
            "import",
            workbook("xl/worksheets/sheet1.xml", xml -> xml.replace("<v>2</v>", "<v>99</v>")),
            "-o",
            study())
        .assertRefused("damaged");
  }

  @Test
  void aMergedRegionOverTheWholeSheetCostsNothing() throws IOException {
    Path file =
        workbook(
            "xl/worksheets/sheet1.xml",
            xml ->
                xml.replace(
                    "</sheetData>",
                    "</sheetData><mergeCells><mergeCell ref=\"A3:XFD1048576\"/></mergeCells>"));
    Run.ok("import", file, "-o", study());
    assertEquals(
        10,
        StudyFile.open(study())
            .study()
            .getSystems()
            .get(0)
            .getTrains()
            .get(0)
            .getSubsystems()
            .get(0)
            .getIo());
  }
}
