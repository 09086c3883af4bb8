package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.tables.OfficeZip;
import org.junit.jupiter.api.Test;

/** Evidence inside a user's document, through LibreOffice and back. */
@NeedsProgram
class UserDocumentTest extends Scratch {
  private static final String SAFETY_CASE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
          xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
          xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
          office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text">
        <office:automatic-styles>
          <style:style style:name="B" style:family="text"><style:text-properties fo:font-weight="bold"/></style:style>
          <style:page-layout style:name="L"/>
        </office:automatic-styles>
        <office:master-styles><style:master-page style:name="Standard" style:page-layout-name="L">
          <style:header><text:p>Header {{divcase:Shutdown/status}}</text:p></style:header>
        </style:master-page></office:master-styles>
        <office:body><office:text>
          <text:p>We claim <text:span text:style-name="B">{{divcase:Shut</text:span>down/pfd.claim}} against {{divcase:Shutdown/target}}.<text:note text:note-class="footnote"><text:note-citation>1</text:note-citation><text:note-body><text:p>Note {{divcase:B/theta.hi}}</text:p></text:note-body></text:note></text:p>
          <table:table><table:table-column/><table:table-row><table:table-cell><text:p>Cell {{divcase:forced.advantage}}</text:p></table:table-cell></table:table-row></table:table>
          <text:p>Before the table</text:p>
          <text:p>{{divcase:Shutdown/table.bounds}}</text:p>
          <text:p>Between</text:p>
          <text:p>{{divcase:Shutdown/figure.architecture}}</text:p>
          <text:p>{{divcase:section.diversity}}</text:p>
          <text:p>The end</text:p>
        </office:text></office:body>
      </office:document>
      """;

  private static void retype(Path document, String from, String to) throws IOException {
    new WordFile(document).change(xml -> xml.replaceFirst(Pattern.quote(from), to));
  }

  private Path template() throws Exception {
    shutdown();
    return Tools.office("docx", Files.writeString(folder.resolve("case.fodt"), SAFETY_CASE))
        .resolve("case.docx");
  }

  @Test
  void filledEditedSavedAgainAndRefreshedItKeepsAllElse() throws Exception {
    Path document = template();
    Run.assertHolds(Run.of("check", study(), document).out(), "has not been filled");
    Run.assertHolds(Run.ok("export", study(), "--into", document).out(), "8 places");
    Run.assertHolds(new WordFile(document).text(), "We claim 1.272e-4 against 2e-4.", "Cell 1.144");
    assertTrue(
        new WordFile(document)
            .xml()
            .matches("(?s).*<w:tag w:val=\"divcase:\\w+\"/>.{0,200}<w:b/>.{0,80}>1.272e-4<.*"));
    retype(document, "Between", "Between, as we now add");
    Path saved = Tools.office("docx", document).resolve("case.docx");
    Run.ok("check", study(), saved);

    edit("name=\"Shutdown\"", "name=\"Trip\"");
    analysed("train,subsystem,io / B,B2,20");
    Run.ok("analyze", study(), "--write");
    Run stale = Run.of("check", study(), saved);
    assertEquals(1, stale.status());
    Run.assertHolds(
        stale.out(),
        "Trip/pfd.claim is out of date",
        "'1.272e-4' where the study gives '1.1904e-4'",
        "footnotes: Trip/B/theta.hi",
        "figure.architecture");
    Map<String, byte[]> before = OfficeZip.unpack(saved, 50);
    assertEquals(
        "", Run.ok("export", study(), "--into", saved).err().replaceAll("Varying.*\\R", ""));
    Run.ok("check", study(), saved);
    String text = new WordFile(saved).text();
    assertTrue(
        text.matches(
            "(?s)\\s*We claim 1.1904e-4 against 2e-4.¶Cell 1.144¶Before the table¶Table 1. Upper bounds on the mean pfd of Trip¶.*"
                + "For comparison only¶Between, as we now add¶Figure 1. [^¶]*Trip¶Forced or unforced.*¶The end¶\\s*"),
        text);
    assertFalse(
        text.contains("1.272e-4") || text.matches("(?s).*Forced or unforced.*Forced or unforced.*"),
        text);
    Run.assertHolds(WordFile.text(new WordFile(saved).part("word/footnotes.xml")), "Note 0.0156");
    Map<String, byte[]> after = OfficeZip.unpack(saved, 50);
    assertEquals(2, after.keySet().stream().filter(name -> name.contains("media/")).count());
    Stream.of("word/styles.xml", "word/settings.xml", "docProps/core.xml")
        .forEach(name -> assertArrayEquals(before.get(name), after.get(name), name));
    Run.ok("check", study(), Tools.office("docx", saved).resolve("case.docx"));
  }

  @Test
  void aFigureThatSomeoneTypedOverIsListedAndASecondRunChangesNothing() throws Exception {
    Path document = template();
    Run.ok("export", study(), "--into", document);
    byte[] filled = Files.readAllBytes(document);
    Run.ok("export", study(), "--into", document);
    assertArrayEquals(filled, Files.readAllBytes(document));
    retype(document, ">1.272e-4<", ">1e-5<");
    retype(document, ">2.529e-4<", ">2e-4<");
    Run check = Run.of("check", study(), document);
    assertEquals(1, check.status());
    Run.assertHolds(
        check.out(),
        "Shutdown/pfd.claim was typed over: the document has '1e-5'",
        "table.bounds was typed over");
    Run.assertHolds(Run.ok("export", study(), "--into", document).err(), "has been replaced");
    Run.ok("check", study(), document);
  }

  @Test
  void aPlaceholderThatCannotBeFilledIsRefusedAndNothingIsWritten() throws Exception {
    Path template = template();
    Map<String, String> refusals =
        Map.of(
            "{{divcase:Shutdown/pfd.clam}}", "did you mean {{divcase:Shutdown/pfd.claim}}?",
            "{{divcase:Shutdown/pfd.claim", "is not closed",
            "See {{divcase:section.inputs}}", "a paragraph of its own");
    for (Map.Entry<String, String> refusal : refusals.entrySet()) {
      Path document =
          Files.copy(template, folder.resolve("bad.docx"), StandardCopyOption.REPLACE_EXISTING);
      retype(document, "The end", refusal.getKey());
      byte[] before = Files.readAllBytes(document);
      Run.of("export", study(), "--into", document).assertRefused("bad.docx", refusal.getValue());
      assertArrayEquals(before, Files.readAllBytes(document));
    }
  }
}
