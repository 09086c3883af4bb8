package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.divcase.tables.OfficeZip;

/** Reads and changes a DOCX file as text, with none of the product's code for documents. */
record WordFile(Path path) {
  static final String BODY = "word/document.xml";

  /** A copy of one of the inputs in tests/cases/files. */
  static WordFile copy(String input, Path folder) throws IOException {
    return new WordFile(
        Files.copy(
            Scratch.ROOT.resolve("tests/cases/files/" + input),
            folder.resolve(input.replace('/', '-'))));
  }

  String part(String name) {
    return new String(OfficeZip.unpack(path, 50).get(name), StandardCharsets.UTF_8);
  }

  String xml() {
    return part(BODY);
  }

  /** The body's words, with ¶ after each paragraph that has any. */
  String text() {
    return text(xml());
  }

  static String text(String xml) {
    return xml.replaceAll("<w:instrText.*?</w:instrText>|<wp:posOffset>[^<]*", "")
        .replace("</w:p>", "¶")
        .replace("<w:noBreakHyphen/>", "-")
        .replaceAll("<[^>]*>|\n", "")
        .replaceAll("¶+", "¶");
  }

  void put(String name, byte[] content) throws IOException {
    Map<String, byte[]> parts = OfficeZip.unpack(path, 50);
    parts.put(name, content);
    Files.write(path, OfficeZip.pack(parts, 1));
  }

  void change(UnaryOperator<String> change) throws IOException {
    change(BODY, change);
  }

  /** This serves for a workbook too. */
  void change(String name, UnaryOperator<String> change) throws IOException {
    String changed = change.apply(part(name));
    assertNotEquals(part(name), changed);
    put(name, changed.getBytes(StandardCharsets.UTF_8));
  }

  /** Replaces all of the body but its page layout. */
  void setBody(String body) throws IOException {
    change(
        xml ->
            xml.substring(0, xml.indexOf("<w:body>") + 8)
                + body
                + xml.substring(xml.lastIndexOf("<w:sectPr")));
  }

  static long count(String text, String part) {
    return Pattern.compile(Pattern.quote(part)).matcher(text).results().count();
  }
}
