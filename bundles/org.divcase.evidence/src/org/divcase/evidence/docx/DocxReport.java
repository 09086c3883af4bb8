package org.divcase.evidence.docx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.xml.Xml;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** Our own report: a document of headings and placeholders, filled as a user's would be. */
public final class DocxReport {
  private static final String TYPE =
      "application/vnd.openxmlformats-officedocument.wordprocessingml.";

  private DocxReport() {}

  public static byte[] write(Evidence evidence, Consumer<String> warnings) {
    WordPackage word = new WordPackage("the report", emptyDocument());
    WordStyles styles = new WordStyles(word);
    Document document = word.edit("word/document.xml");
    Node layout = Dom.all(document, "sectPr").get(0);
    Consumer<Xml> add =
        paragraph -> layout.getParentNode().insertBefore(Dom.make(document, paragraph), layout);
    add.accept(
        WordBlocks.paragraph(WordBlocks.style(styles.title()))
            .add(WordBlocks.run("{{divcase:name}}: evidence on software diversity")));
    evidence
        .sections()
        .forEach(
            (heading, item) -> {
              add.accept(
                  WordBlocks.paragraph(WordBlocks.style(styles.heading(1)))
                      .add(WordBlocks.run(heading)));
              add.accept(
                  WordBlocks.paragraph().add(WordBlocks.run("{{divcase:" + item.name() + "}}")));
            });
    new Filler(evidence, word, warnings).fill();
    return word.bytes();
  }

  private static Map<String, byte[]> emptyDocument() {
    Map<String, Xml> parts = new LinkedHashMap<>();
    Xml types =
        Xml.of("Types", "xmlns", "http://schemas.openxmlformats.org/package/2006/content-types")
            .add(
                Xml.of(
                    "Default",
                    "Extension",
                    "rels",
                    "ContentType",
                    "application/vnd.openxmlformats-package.relationships+xml"),
                Xml.of("Default", "Extension", "xml", "ContentType", "application/xml"),
                Xml.of(
                    "Override",
                    "PartName",
                    "/word/document.xml",
                    "ContentType",
                    TYPE + "document.main+xml"));
    Xml links = Xml.of("Relationships", "xmlns", WordPackage.RELATIONSHIPS);
    for (String name : List.of("styles", "settings", "footer")) {
      types.add(
          Xml.of(
              "Override",
              "PartName",
              "/word/" + name + ".xml",
              "ContentType",
              TYPE + name + "+xml"));
      links.add(
          Xml.of("Relationship", "Id", name, "Type", Dom.R + "/" + name, "Target", name + ".xml"));
    }
    parts.put(WordPackage.TYPES, types);
    parts.put(
        "_rels/.rels",
        Xml.of("Relationships", "xmlns", WordPackage.RELATIONSHIPS)
            .add(
                Xml.of(
                    "Relationship",
                    "Id",
                    "document",
                    "Type",
                    Dom.R + "/officeDocument",
                    "Target",
                    "word/document.xml")));
    parts.put("word/_rels/document.xml.rels", links);
    Xml layout =
        Xml.of("w:sectPr")
            .add(
                Xml.of("w:footerReference", "w:type", "default", "r:id", "footer"),
                Xml.of("w:pgSz", "w:w", 11906, "w:h", 16838),
                Xml.of(
                    "w:pgMar",
                    "w:top",
                    1200,
                    "w:right",
                    1200,
                    "w:bottom",
                    1300,
                    "w:left",
                    1200,
                    "w:header",
                    600,
                    "w:footer",
                    600,
                    "w:gutter",
                    0));
    parts.put("word/document.xml", root("document").add(Xml.of("w:body").add(layout)));
    parts.put("word/styles.xml", styles());
    parts.put(
        "word/settings.xml",
        root("settings")
            .add(
                Xml.of("w:compat")
                    .add(
                        Xml.of(
                            "w:compatSetting",
                            "w:name",
                            "compatibilityMode",
                            "w:uri",
                            "http://schemas.microsoft.com/office/word",
                            "w:val",
                            15))));
    parts.put("word/footer.xml", footer());
    Map<String, byte[]> bytes = new LinkedHashMap<>();
    parts.forEach((name, xml) -> bytes.put(name, xml.document()));
    return bytes;
  }

  private static Xml footer() {
    Xml size = Xml.of("w:sz", "w:val", 16);
    return root("ftr")
        .add(
            WordBlocks.paragraph(Xml.of("w:jc", "w:val", "right"))
                .add(
                    WordBlocks.run("Page ", size),
                    WordBlocks.field("PAGE", size),
                    WordBlocks.run(" of ", size),
                    WordBlocks.field("NUMPAGES", size)));
  }

  private static Xml styles() {
    Xml text =
        Xml.of("w:rPr")
            .add(
                Xml.of("w:rFonts", "w:ascii", "Arial", "w:hAnsi", "Arial", "w:cs", "Arial"),
                Xml.of("w:sz", "w:val", 20),
                Xml.of("w:lang", "w:val", "en-GB"));
    Xml paragraph =
        Xml.of("w:pPr")
            .add(Xml.of("w:spacing", "w:after", 70, "w:line", 259, "w:lineRule", "auto"));
    return root("styles")
        .add(
            Xml.of("w:docDefaults")
                .add(Xml.of("w:rPrDefault").add(text), Xml.of("w:pPrDefault").add(paragraph)),
            Xml.of("w:style", "w:type", "paragraph", "w:default", 1, "w:styleId", "Normal")
                .add(Xml.of("w:name", "w:val", "Normal"), Xml.of("w:qFormat")));
  }

  private static Xml root(String name) {
    return Xml.of("w:" + name, "xmlns:w", Dom.W, "xmlns:r", Dom.R);
  }
}
