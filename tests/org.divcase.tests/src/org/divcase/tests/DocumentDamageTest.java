package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.evidence.UserDocuments;
import org.divcase.evidence.document.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The documents of tests/cases/files keep all that is the user's when they are filled. */
class DocumentDamageTest extends Scratch {
  private static final String BOX =
      "The claim is CLAIM per demand.¶It holds for normal operation only.¶";

  static Stream<String> inputs() {
    return Stream.of(
        "word-text-box/in.docx",
        "word-text-box/untagged.docx",
        "word-text-box/table.docx",
        "word-anchors/in.docx",
        "word-captions/in.docx",
        "word-controls/cell-filled.docx",
        "word-toc-equation/toc.docx",
        "word-toc-equation/equation.docx",
        "word-template/in.dotx",
        "word-template/in.docm");
  }

  private static void assertSound(String input, WordFile file, String claim, long equations) {
    String xml = file.xml();
    String text = file.text();
    switch (input) {
      case "word-text-box/in.docx", "word-text-box/untagged.docx" ->
          assertEquals(2, WordFile.count(text, BOX.replace("CLAIM", claim)), text);
      case "word-text-box/table.docx" -> {
        assertEquals(2, WordFile.count(text, "Bounds follow.¶Table 1. Upper"), text);
        assertEquals(2, WordFile.count(text, "¶They hold for normal operation only."), text);
      }
      case "word-anchors/in.docx" -> {
        assertEquals(
            "Table 1",
            between(
                xml,
                "<w:bookmarkStart w:id=\"(\\d+)\" w:name=\"_Ref100000001\"/>(.*?)<w:bookmarkEnd w:id=\"\\1\"/>"));
        Stream.of("commentRangeStart", "commentRangeEnd", "commentReference")
            .forEach(mark -> assertEquals(2, WordFile.count(xml, "<w:" + mark + " "), mark));
        assertEquals(
            "From pfd1 alone",
            between(
                xml,
                "<w:tbl>.*?<w:commentRangeStart w:id=\"(\\d+)\"/>(.*?)<w:commentRangeEnd w:id=\"\\1\"/>"));
      }
      case "word-captions/in.docx" ->
          Run.assertHolds(
              text,
              "Table 1. Upper",
              "Figure 1. The",
              "Table 2. Plant modes",
              "Figure 2. Plant layout");
      case "word-controls/cell-filled.docx" -> {
        assertEquals(2, WordFile.count(xml, "<w:tc>"));
        assertEquals(claim + "¶", between(xml, "(</w:tc>).*<w:tc>(.*)</w:tc>"));
      }
      case "word-toc-equation/toc.docx" -> {
        String before = xml.substring(0, xml.indexOf("SEQ Table"));
        assertEquals(1, WordFile.count(before, "w:fldCharType=\"end\""));
      }
      case "word-toc-equation/equation.docx" ->
          assertEquals(equations, WordFile.count(xml, "</m:oMath>"));
      default ->
          Run.assertHolds(file.part("[Content_Types].xml"), "wordprocessingml.document.main+xml");
    }
    Run.assertHolds(text, claim);
  }

  private static String between(String xml, String pattern) {
    Matcher found = Pattern.compile(pattern, Pattern.DOTALL).matcher(xml);
    assertTrue(found.find(), pattern);
    return WordFile.text(found.group(2));
  }

  private WordFile filled(String input) throws IOException {
    Path out = folder.resolve("out.docx");
    int places =
        UserDocuments.fill(
            evidence(), WordFile.copy(input, folder).path(), out, warning -> fail(warning));
    assertEquals(input.contains("captions") ? 2 : 1, places);
    return new WordFile(out);
  }

  /** Checks that the input is left as it is, with no output. */
  private void assertRefused(WordFile input, String... words) throws IOException {
    Evidence evidence = evidence();
    Path out = folder.resolve("out.docx");
    byte[] before = Files.readAllBytes(input.path());
    Run.assertThrown(() -> UserDocuments.fill(evidence, input.path(), out, warning -> {}), words);
    assertFalse(Files.exists(out));
    assertArrayEquals(before, Files.readAllBytes(input.path()));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void aDocumentKeepsWhatIsTheUsers(String input) throws IOException {
    shutdown();
    assertSound(input, filled(input), "1.272e-4", 1);
  }

  @Test
  @NeedsProgram
  void eachSurvivesASaveInLibreOfficeAndASecondRefresh() throws Exception {
    shutdown();
    Map<String, Path> files = new LinkedHashMap<>();
    Evidence first = evidence();
    for (String input : inputs().toList()) {
      files.put(input, folder.resolve(input.replaceAll("\\W", "-") + ".docx"));
      UserDocuments.fill(
          first, WordFile.copy(input, folder).path(), files.get(input), warning -> fail(warning));
    }
    Path saved = Tools.office("docx", files.values().toArray(Path[]::new));
    edit("pfd1=\"0.01\"", "pfd1=\"0.012\"");
    Evidence second = evidence();
    files.forEach(
        (input, file) -> {
          Path again = saved.resolve(file.getFileName());
          assertEquals(List.of(), UserDocuments.check(first, again), input);
          // LibreOffice itself drops equations where its Math component is not installed.
          long equations = WordFile.count(new WordFile(again).xml(), "</m:oMath>");
          UserDocuments.fill(second, again, again, warning -> fail(warning));
          assertSound(input, new WordFile(again), "1.764e-4", equations);
          assertEquals(List.of(), UserDocuments.check(second, again), input);
        });
  }

  private Evidence evidence() {
    return new Evidence(outcome());
  }

  @ParameterizedTest
  @CsvSource({"word-controls/plain-text.docx,'Bounds'", "word-controls/cell.docx,'Claim'"})
  void aPlainTextControlIsNamedAndNothingIsWritten(String input, String control)
      throws IOException {
    shutdown();
    assertRefused(
        WordFile.copy(input, folder),
        "content control '" + control + "' takes only plain text",
        "Remove Content Control");
  }

  @Test
  void macrosAreNeitherDroppedNorPutIntoADocx() throws IOException {
    WordFile file = WordFile.copy("word-template/in.docm", folder);
    file.put("word/vbaProject.bin", new byte[] {1});
    shutdown();
    assertRefused(file, "holds macros", ".docm");
    Run.ok("export", study(), "--into", file.path());
    Run.assertHolds(file.part("[Content_Types].xml"), "macroEnabled.main+xml");
  }

  @Test
  void crossReferencesFollowTheirCaptionsNewNumbers() throws IOException {
    shutdown();
    WordFile file = WordFile.copy("word-anchors/in.docx", folder);
    file.change(
        xml ->
            xml.replace(
                "<w:body>",
                "<w:body><w:p><w:r><w:t>{{divcase:table.processes}}</w:t></w:r></w:p>"));
    UserDocuments.fill(evidence(), file.path(), file.path(), warning -> fail(warning));
    Run.assertHolds(
        file.text(), "Table 1. Development", "The bounds are in Table 2.", "Table 2. Upper");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<m:oMath xmlns:m='http://schemas.openxmlformats.org/officeDocument/2006/math'/>|delete your equation in the evidence that reads",
        "<w:r><w:fldChar w:fldCharType='begin'/></w:r>|lacks its start or its end"
      })
  void whatARefreshWouldHarmIsNamedAndNothingIsWritten(String added, String message)
      throws IOException {
    WordFile file = WordFile.copy("word-anchors/in.docx", folder);
    file.change(
        xml ->
            xml.replace(
                "<w:commentRangeStart w:id=\"2\"/>", added + "<w:commentRangeStart w:id=\"2\"/>"));
    shutdown();
    assertRefused(file, message, "nothing was written");
  }

  @Test
  void aBookmarkThatHasBeenDraggedOverTheUsersCellsDeletesNone() throws IOException {
    shutdown();
    WordFile file = WordFile.copy("word-controls/cell-filled.docx", folder);
    String cell = "<w:tc><w:p><w:r><w:t>Mine</w:t></w:r></w:p></w:tc>";
    file.change(
        xml ->
            xml.replaceAll("<w:sdt>.*<w:sdtContent>|<w:bookmarkEnd[^>]*>", "")
                .replace(
                    "</w:sdtContent></w:sdt>",
                    cell + cell.replace("<w:p>", "<w:p><w:bookmarkEnd w:id=\"7002\"/>")));
    assertRefused(file, "would change your own content after", "nothing was written");
  }
}
