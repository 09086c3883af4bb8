package org.divcase.evidence.docx;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.io.BadInputException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Our own report: a blank document or a house template, filled as a user's document would be. */
public final class DocxReport {
  /**
   * The settings that follow w:updateFields in the schema's order, as do all of other namespaces.
   */
  private static final Set<String> LATER_SETTINGS =
      Set.of(
          "hdrShapeDefaults",
          "footnotePr",
          "endnotePr",
          "compat",
          "docVars",
          "rsids",
          "attachedSchema",
          "themeFontLang",
          "clrSchemeMapping",
          "doNotIncludeSubdocsInStats",
          "doNotAutoCompressPictures",
          "forceUpgrade",
          "captions",
          "readModeInkLockDown",
          "smartTagType",
          "shapeDefaults",
          "doNotEmbedSmartTags",
          "decimalSymbol",
          "listSeparator");

  private DocxReport() {}

  public static byte[] write(Evidence evidence, Consumer<String> warnings) {
    return write(evidence, blank(), warnings);
  }

  /** With the template's styles, page layout, headers and footers, in place of its own text. */
  public static byte[] write(Evidence evidence, WordPackage template, Consumer<String> warnings) {
    String main = template.stories().get(0);
    Element layout = emptyBody(template, main);
    Inventory.clear(template);
    updateFieldsOnOpening(template);
    Filler filler = new Filler(evidence, template, warnings);
    filler.drawAhead(evidence.report());
    if (Dom.all(layout, "footerReference").stream()
        .noneMatch(each -> "default".equals(each.getAttributeNS(Dom.W, "type")))) {
      addFooter(template, layout, filler, evidence);
    }
    evidence.reportParts().forEach(part -> filler.insert(main, part, layout, Optional.empty()));
    filler.fill();
    return template.bytes();
  }

  /** Leaves only the last section's layout, with the headers and footers that it inherits. */
  private static Element emptyBody(WordPackage word, String main) {
    Document document = word.edit(main);
    Element body =
        Dom.child(document.getDocumentElement(), "body")
            .orElseThrow(
                () ->
                    new BadInputException(
                        word.place(),
                        "it has no body that DivCase can read; save it as an ordinary, not a Strict, Word document"));
    Element layout = Dom.child(body, "sectPr").orElseGet(() -> Dom.make(document, a4()));
    Map<String, Element> references = new LinkedHashMap<>();
    Dom.tree(body)
        .filter(each -> Dom.is(each, "headerReference") || Dom.is(each, "footerReference"))
        .forEach(
            each -> references.put(each.getLocalName() + each.getAttributeNS(Dom.W, "type"), each));
    references
        .values()
        .forEach(
            each ->
                layout.insertBefore(
                    each,
                    layout.getFirstChild() == each
                        ? each.getNextSibling()
                        : layout.getFirstChild()));
    Set<String> images = WordPackage.imageIds(body);
    Dom.children(body).forEach(Dom::remove);
    body.appendChild(layout);
    word.dropImages(main, images);
    // Notes and comments went with the text. The notes that have a type are separators.
    for (String part :
        word.ofType(
            "footnotes|endnotes|comments|commentsExtended|commentsIds|commentsExtensible")) {
      Dom.children(word.edit(part).getDocumentElement()).stream()
          .filter(note -> note.getAttributeNS(Dom.W, "type").matches("|normal"))
          .forEach(Dom::remove);
    }
    return layout;
  }

  /** Only a word processor knows the page numbers of the contents. */
  private static void updateFieldsOnOpening(WordPackage word) {
    Document part = word.edit(word.obtain("settings"));
    Element settings = part.getDocumentElement();
    Dom.child(settings, "updateFields").ifPresent(Dom::remove);
    Element update =
        (Element) settings.appendChild(Dom.make(part, Xml.of("w:updateFields", "w:val", "true")));
    Dom.children(settings).stream()
        .filter(each -> Dom.isAny(each, LATER_SETTINGS) || !Dom.W.equals(each.getNamespaceURI()))
        .findFirst()
        .ifPresent(later -> settings.insertBefore(update, later));
  }

  private static void addFooter(
      WordPackage word, Element layout, Filler filler, Evidence evidence) {
    String part =
        word.addPart(
            word.stories().get(0),
            "footer",
            WordPackage.WORD_TYPE + "footer+xml",
            "footer",
            root("ftr"));
    Document footer = word.edit(part);
    Xml size = Xml.of("w:sz", "w:val", 16);
    Element line =
        Dom.make(
            footer,
            WordBlocks.paragraph(Xml.of("w:jc", "w:val", "right"))
                .add(
                    WordBlocks.run("  |  Page ", size),
                    WordBlocks.field("PAGE", "1", size),
                    WordBlocks.run(" of ", size),
                    WordBlocks.field("NUMPAGES", "1", size)));
    footer.getDocumentElement().appendChild(line);
    Element first = Dom.child(line, "r").orElseThrow();
    filler.insert(part, evidence.footer(), first, Dom.child(first, "rPr"));
    layout.insertBefore(
        Dom.make(
            layout.getOwnerDocument(),
            Xml.of("w:footerReference", "w:type", "default", "r:id", "divcase-footer")),
        layout.getFirstChild());
  }

  private static WordPackage blank() {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    parts.put(
        WordPackage.TYPES,
        Xml.of("Types", "xmlns", "http://schemas.openxmlformats.org/package/2006/content-types")
            .add(
                Xml.of(
                    "Default",
                    "Extension",
                    "rels",
                    "ContentType",
                    "application/vnd.openxmlformats-package.relationships+xml"),
                Xml.of("Default", "Extension", "xml", "ContentType", "application/xml"))
            .document());
    WordPackage word = new WordPackage("the report", parts);
    String main =
        word.addPart(
            "",
            "word/document",
            WordPackage.WORD_TYPE + "document.main+xml",
            "officeDocument",
            root("document").add(Xml.of("w:body")));
    word.addPart(main, "styles", WordPackage.WORD_TYPE + "styles+xml", "styles", styles());
    Xml mode =
        Xml.of(
            "w:compatSetting",
            "w:name",
            "compatibilityMode",
            "w:uri",
            "http://schemas.microsoft.com/office/word",
            "w:val",
            15);
    word.addPart(
        main,
        "settings",
        WordPackage.WORD_TYPE + "settings+xml",
        "settings",
        root("settings").add(Xml.of("w:compat").add(mode)));
    return word;
  }

  private static Xml a4() {
    return Xml.of("w:sectPr")
        .add(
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
            .add(Xml.of("w:spacing", "w:after", 100, "w:line", 259, "w:lineRule", "auto"));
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
