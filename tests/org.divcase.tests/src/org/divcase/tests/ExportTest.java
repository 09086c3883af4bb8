package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.divcase.tables.OfficeZip;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;

/** Each format, as the program that it is meant for reads it. */
class ExportTest extends Scratch {
  private static final List<String> ODD =
      List.of("<script>alert(1)</script>", "=1+1", "A&B", "Система", "{{divcase:x}}");

  private void oddNames() throws IOException {
    analysed(
        "system,vote,target / " + ODD.get(0) + ",1oo2,1e-2",
        "train,pfd1,theta_lo,theta_hi / =1+1,0.01,0.001,0.1 / A&B,0.01,0.001,0.1",
        "train,subsystem,io / A&B,Система,5 / A&B,{{divcase:x}},5 / A&B,مضخة,5");
  }

  @Test
  @NeedsProgram
  void theReportUsesWordsOwnStylesAndLibreOfficeShowsItAll() throws Exception {
    shutdown();
    Path report = export("report.docx");
    try (XWPFDocument word = new XWPFDocument(Files.newInputStream(report))) {
      assertEquals("heading 1", word.getStyles().getStyle("Heading1").getName());
      assertTrue(word.getAllPictures().size() >= 5);
    }
    Run.assertHolds(
        new WordFile(report).xml(), "<w:tblHeader/>", "SEQ Figure", "w:val=\"Caption\"");
    // LibreOffice draws a hyphen that cannot break apart from its word, so the table has the
    // figure.
    String text = pdfText(Tools.office("pdf", report).resolve("report.pdf")).replaceAll("\\h", " ");
    Run.assertHolds(
        text,
        "mean pfd ≤ 1.272e",
        "Claim 1.272e-4",
        "Table 9.",
        "Figure 5.",
        "θhi",
        "Page 2 of",
        "6.1 The claim for Shutdown",
        "Appendix A Inputs",
        "explained in section 6");
    assertTrue(text.matches("(?s).*Contents.*?Summary\\.+ ?2 .*"), text);
    assertFalse(text.contains("SEQ") || text.contains("Error"));
    Run.ok("check", study(), report);
    assertArrayEquals(Files.readAllBytes(report), Files.readAllBytes(export("again.docx")));
  }

  @Test
  void aBrowserCannotBreakAFigureAtItsExponent() throws IOException {
    Run.ok("export", shutdown(), "-o", folder.resolve("report.html"));
    Run.assertHolds(
        Files.readString(folder.resolve("report.html")),
        "<td><span>1.272e-4</span></td>",
        "span{white-space:nowrap}");
  }

  @Test
  @NeedsProgram
  void namesStayTextInEveryFormat() throws Exception {
    oddNames();
    String[] odd = ODD.toArray(String[]::new);
    Run.assertHolds(pdfText(export("r.pdf")), odd);
    Run.assertHolds(pdfText(folder.resolve("r.pdf")), "θhi₁");
    Run.assertHolds(xmlText(OfficeZip.unpack(export("r.docx"), 50).get("word/document.xml")), odd);
    Run.ok("check", study(), folder.resolve("r.docx"));
    String html = Files.readString(export("r.html"));
    assertFalse(html.contains("<script") || html.matches("(?s).*(src|href)=\"(?!data:|#).*"));
    Run.assertHolds(
        xmlText(html.substring(html.indexOf("<html")).getBytes(StandardCharsets.UTF_8)), odd);
    Run.assertHolds(xmlText(Files.readAllBytes(export("r.svg"))), odd);
    Run.assertHolds(xmlText(Files.readAllBytes(export("g.svg", "--as", "gsn"))), ODD.get(0));
    Run.assertHolds(
        xmlText(Files.readAllBytes(export("r.xml", "--as", "open-psa"))),
        ODD.get(0),
        "=1+1",
        "A&B");
    Tools.run(folder, "scram", "--validate", "r.xml");
    Run.assertHolds(
        xmlText(OfficeZip.unpack(export("r.xlsx"), 50).get("xl/sharedStrings.xml")), odd);
  }

  @Test
  @NeedsProgram
  void scramGivesTheClaimForFlatAndNestedVotes() throws Exception {
    importFolder(ROOT.resolve("tests/cases/two-platforms"));
    for (Path example :
        List.of(
            study(),
            ROOT.resolve("examples/hardens/hardens.divcase"),
            SHUTDOWN.resolve("shutdown.divcase"),
            ROOT.resolve("examples/reactor-trip/reactor-trip.divcase"))) {
      double claim =
          Run.values("analyze", example).entrySet().stream()
              .filter(e -> e.getKey().endsWith("pfd.claim"))
              .findFirst()
              .orElseThrow()
              .getValue();
      Path tree = folder.resolve("tree.xml");
      Run.ok("export", example, "-o", tree, "--as", "open-psa");
      // SCRAM prints six digits.
      assertEquals(claim, Tools.scram(tree, "--ccf", "true"), claim * 5e-6);
    }
  }

  @Test
  void theArgumentLoadsAsSacmWithWhatIsOpenNeedingSupport() throws Exception {
    Path schemas = Tools.shared("schemas/sacm");
    shutdown();
    analysed(
        "system,target / Shutdown,1e-4", "assumption,status,reason / size-model,justified,A & <B>");
    ResourceSet set =
        Tools.knowing(
            Stream.of("base", "terminology", "artifact", "argumentation", "assurancecase")
                .map(n -> schemas.resolve(n + ".ecore"))
                .toList());
    List<String> undeveloped = new ArrayList<>();
    Tools.valid(set, export("case.xmi", "--as", "sacm"))
        .eAllContents()
        .forEachRemaining(
            object -> {
              EStructuralFeature declared =
                  object.eClass().getEStructuralFeature("assertionDeclaration");
              if (declared != null && "needsSupport".equals(object.eGet(declared).toString())) {
                undeveloped.add(
                    object
                        .eGet(object.eClass().getEStructuralFeature("gid"))
                        .toString()
                        .replaceFirst(".*-", ""));
              }
            });
    assertEquals(List.of("G1", "G3", "G4", "G5", "G6", "G7", "G8"), undeveloped);
  }

  @Test
  void exportUsesCurrentResultsAndAFailureLeavesTheEarlierFile() throws IOException {
    shutdown();
    edit("value=\"1.272e-4\"", "value=\"1e-9\"");
    Path page = export("r.html");
    String before = Files.readString(page);
    Run.assertHolds(before, "mean pfd ≤ <span>1.272e-4");
    edit("pfd1=\"0.01\"", "pfd1=\"0.9\"");
    Run.of("export", study(), "-o", page).assertRefused("0.9 is outside");
    assertEquals(before, Files.readString(page));
    Run.of("export", study(), "-o", folder.resolve("r.odt")).assertRefused("'odt' is not a format");
    Run.of("export", SHUTDOWN.resolve("shutdown.divcase"), "-o", folder.resolve("none/r.html"))
        .assertRefused("no such file or folder");
  }

  static String pdfText(Path file) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
    }
  }

  static String xmlText(byte[] xml) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml))
        .getDocumentElement()
        .getTextContent();
  }
}
