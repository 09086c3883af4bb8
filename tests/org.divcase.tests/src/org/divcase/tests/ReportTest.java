package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Bars;
import org.divcase.analysis.exhibit.Note;
import org.divcase.diagram.chart.Chart;
import org.divcase.diagram.picture.PictureFiles;
import org.divcase.evidence.Format;
import org.divcase.evidence.UserDocuments;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.Evidence;
import org.divcase.model.io.StudyFile;
import org.junit.jupiter.api.Test;

/** What an assessor relies on in the report, in each of its forms. */
@Slow
class ReportTest extends Scratch {
  private static final String TRAINS = "train,pfd1,theta_hi / A,0.01,0.02 / B,0.01,0.02";

  private Path export(Format format) {
    Path file = folder.resolve("report." + format.extension());
    format.export(new Evidence(outcome()), file, warning -> assertEquals("", warning));
    return file;
  }

  private static String page(PDDocument pdf, int number) throws IOException {
    PDFTextStripper text = new PDFTextStripper();
    text.setStartPage(number);
    text.setEndPage(number);
    return text.getText(pdf).replaceAll("[\\s\\h]+", " ");
  }

  private String summary() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(export(Format.PDF).toFile())) {
      assertTrue(page(pdf, 3).startsWith("2 Scope"));
      return page(pdf, 2);
    }
  }

  @Test
  void onePageGivesTheBoundTheAllowanceTheClaimAndWhatIsOpen() throws IOException {
    analysed("system,vote,target,common_cause / Trip,1oo2,1e-3,1e-4", TRAINS);
    Run.assertHolds(
        summary(),
        "Bound B 2e-4",
        "Allowance c 1e-4",
        "Claim 2.9998e-4",
        "If only upper limits 2.9998e-4",
        "nobody has yet justified",
        "“No shared fault”",
        "Do not treat the target as met",
        "Software only",
        "not a qualified tool");
  }

  @Test
  void aRejectionIsOnThatPageWithItsReasonAndNoFigureIsClaimed() throws IOException {
    importing(
        "system,vote,target / Trip,1oo2,1e-3",
        TRAINS,
        "assumption,status,reason / no-shared-fault,rejected,One specification");
    String summary = summary();
    Run.assertHolds(summary, "Trip: no claim", "Rejected: “No shared fault”", "One specification");
    assertFalse(summary.contains("2e-4"), summary);
  }

  @Test
  void theTitleBlockComesFromTheStudyInEveryForm() throws IOException {
    shutdown();
    edit(
        "name=\"Shutdown study\"",
        "name=\"Shutdown study\" project=\"Unit 3\" documentNumber=\"SC-12\" revision=\"C2\" date=\"2031-02-03\" preparedBy=\"Design office\" checkedBy=\"Review office\" approvedBy=\"Safety office\"");
    String[] block = {
      "Unit 3", "SC-12", "C2", "2031-02-03", "Design office", "Review office", "Safety office"
    };
    Run.assertHolds(ExportTest.pdfText(export(Format.PDF)), block);
    Run.assertHolds(Files.readString(export(Format.HTML)), block);
    WordFile word = new WordFile(export(Format.DOCX));
    Run.assertHolds(word.text(), block);
    Run.assertHolds(word.part("word/footer.xml"), "SC-12, revision C2");
  }

  @Test
  void contentsBookmarksAndCrossReferencesLeadToWhatTheyName() throws IOException {
    shutdown();
    byte[] bytes = Files.readAllBytes(export(Format.PDF));
    assertArrayEquals(bytes, Files.readAllBytes(export(Format.PDF)));
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      List<String> titles = new ArrayList<>();
      for (PDOutlineItem item : pdf.getDocumentCatalog().getDocumentOutline().children()) {
        int number = pdf.getPages().indexOf(item.findDestinationPage(pdf)) + 1;
        Run.assertHolds(
            page(pdf, number), item.getTitle(), "Page " + number + " of " + pdf.getNumberOfPages());
        titles.add(item.getTitle());
      }
      assertEquals(14, titles.size(), titles.toString());
      assertTrue(pdf.getPage(0).getAnnotations().size() > 14);
    }
    String html = Files.readString(export(Format.HTML));
    List<MatchResult> links =
        Pattern.compile("<a href=\"#(\\w+)\"[^>]*>([^<]+)").matcher(html).results().toList();
    assertTrue(links.size() > 30);
    for (MatchResult link : links) {
      String target = html.substring(html.indexOf(" id=\"" + link.group(1) + "\""));
      assertTrue(
          target
              .substring(target.indexOf('>') + 1)
              .replaceAll("<[^>]*>", "")
              .startsWith(link.group(2)),
          link.group());
    }
    String xml = new WordFile(export(Format.DOCX)).xml();
    List<String> targets =
        Pattern.compile("REF (\\w+)").matcher(xml).results().map(found -> found.group(1)).toList();
    assertEquals(links.size(), targets.size());
    targets.forEach(name -> assertEquals(1, WordFile.count(xml, "w:name=\"" + name + "\""), name));
    Run.assertHolds(xml, "1.272e</w:t><w:noBreakHyphen/>");
  }

  @Test
  void aLongListingIsCutAndSaysSo() throws IOException {
    analysed(
        TRAINS,
        "train,subsystem,io"
            + IntStream.range(0, 150)
                .mapToObj(i -> " / A,S" + i + ",1")
                .collect(Collectors.joining()));
    List<Block> report = new Evidence(outcome()).report();
    assertTrue(
        report.stream()
            .noneMatch(block -> block instanceof Block.Table table && table.rows().size() > 100));
    assertTrue(
        report.stream()
            .anyMatch(
                block ->
                    block instanceof Block.Paragraph text
                        && text.text().contains("only the first 100 of 150 rows")));
  }

  @Test
  void aLongNameInAChartIsWrappedAndNotCut() throws Exception {
    String name =
        "Fault density of the function block process of the second supplier of the platform";
    Bars bars =
        new Bars(
            "Bars",
            Axis.linear("pfd"),
            List.of(new Bars.Bar(name, 0, 1, "1", Bars.Tone.NORMAL)),
            List.of());
    String text = ExportTest.xmlText(PictureFiles.svg(Chart.of(bars).orElseThrow()));
    Run.assertHolds(text.replaceAll("\\s", ""), name.replace(" ", ""));
  }

  @Test
  void aHouseTemplateGivesItsStylesAndHeaderButNotItsText() throws IOException {
    analysed("system,vote,target / Trip,1oo2,1e-3", TRAINS);
    Path template = WordFile.copy("word-template/in.dotx", folder).path();
    WordFile house = new WordFile(template);
    String namespaces = " xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\"";
    BiConsumer<String, String> put =
        (name, xml) ->
            assertDoesNotThrow(() -> house.put(name, xml.getBytes(StandardCharsets.UTF_8)));
    put.accept(
        "word/header1.xml",
        "<w:hdr"
            + namespaces
            + "><w:p><w:r><w:t>House header: {{divcase:Trip/status}}</w:t></w:r></w:p></w:hdr>");
    put.accept(
        "word/styles.xml",
        house.part("word/styles.xml").replace("w:styleId=\"Heading1\"", "w:styleId=\"Kop1\""));
    put.accept(
        "[Content_Types].xml",
        house
            .part("[Content_Types].xml")
            .replace(
                "</Types>",
                "<Override PartName=\"/word/header1.xml\" ContentType=\"application/vnd.openxmlformats-officedocument.wordprocessingml.header+xml\"/></Types>"));
    put.accept(
        "word/_rels/document.xml.rels",
        house
            .part("word/_rels/document.xml.rels")
            .replace(
                "</Relationships>",
                "<Relationship Id=\"h\" Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/header\" Target=\"header1.xml\"/></Relationships>"));
    house.setBody(
        "<w:p><w:pPr><w:sectPr><w:headerReference xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\" w:type=\"default\" r:id=\"h\"/></w:sectPr></w:pPr><w:r><w:t>Type here</w:t></w:r></w:p>");
    WordFile report = new WordFile(folder.resolve("report.docx"));
    Run.ok("export", study(), "-o", report.path(), "--template", template);
    try (XWPFDocument word = new XWPFDocument(Files.newInputStream(report.path()))) {
      Run.assertHolds(
          WordFile.text(report.part("word/header1.xml")), "House header: Target met provisionally");
      assertEquals(1, word.getHeaderList().size());
    }
    Run.assertHolds(report.xml(), "w:val=\"Kop1\"", "<w:headerReference ");
    Run.assertHolds(report.part("[Content_Types].xml"), "document.main+xml");
    assertFalse(report.text().contains("Type here"));
    Run.of("export", study(), "-o", folder.resolve("r.pdf"), "--template", template)
        .assertRefused("--template", ".docx");
    assertEquals(
        2, Run.of("export", study(), "-o", report.path(), "--template", report.path()).status());
  }

  @Test
  void aReportThatLacksAChapterFailsTheCheckEvenAfterARefresh() throws IOException {
    analysed("system,vote,target / Trip,1oo2,1e-3", TRAINS);
    WordFile report = new WordFile(export(Format.DOCX));
    Evidence evidence = new Evidence(outcome());
    assertEquals(List.of(), UserDocuments.check(evidence, report.path()));
    report.change(
        xml -> xml.replaceFirst("<w:sdt><w:sdtPr><w:alias w:val=\"[^\"]*Review.*?</w:sdt>", ""));
    List<String> warnings = new ArrayList<>();
    UserDocuments.fill(evidence, report.path(), report.path(), warnings::add);
    Run.assertHolds(warnings.toString(), "'Review and argument' has been deleted");
    assertEquals(warnings, UserDocuments.check(evidence, report.path()));
    report.put("docProps/custom.xml", "<Properties/>".getBytes(StandardCharsets.UTF_8));
    assertEquals(warnings, UserDocuments.check(evidence, report.path()));
  }

  @Test
  @NeedsProgram
  void aReportSavedByLibreOfficePassesAndCanBeRefreshed() throws Exception {
    shutdown();
    Path saved = Tools.office("docx", export(Format.DOCX)).resolve("report.docx");
    assertEquals(List.of(), UserDocuments.check(new Evidence(outcome()), saved));
    edit("pfd1=\"0.01\"", "pfd1=\"0.012\"");
    Evidence changed = new Evidence(outcome());
    UserDocuments.fill(changed, saved, saved, warning -> assertEquals("", warning));
    assertEquals(List.of(), UserDocuments.check(changed, saved));
    assertFalse(new WordFile(saved).text().contains("1.272e-4"));
  }

  @Test
  void aThirdPartysAnalysisGetsASectionOfItsOwn() throws IOException {
    shutdown();
    Contribution theirs =
        new Contribution(
            "example.timing",
            "Response times",
            "1",
            true,
            run -> {
              run.result(run.study().getSystems().get(0), "timing.worst", 0.375).add();
              run.exhibit(run.study().getSystems().get(0), new Note("Deadline", "It is kept."));
            });
    Path page = folder.resolve("report.html");
    Format.HTML.export(
        new Evidence(Analyses.of(List.of(theirs)).run(StudyFile.open(study()).study(), folder)),
        page,
        warning -> assertEquals("", warning));
    Run.assertHolds(
        Files.readString(page), "6.2\u2002Response times", "It is kept.", "0.375", "timing.worst");
  }
}
