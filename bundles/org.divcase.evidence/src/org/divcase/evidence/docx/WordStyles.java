package org.divcase.evidence.docx;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.diagram.picture.Palette;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.Labels;
import org.w3c.dom.Element;

/** Finds a document's heading and caption styles, whatever its language calls them. */
final class WordStyles {
  private final WordPackage word;

  WordStyles(WordPackage word) {
    this.word = word;
  }

  private Stream<Element> styles() {
    return word.ofType("styles").stream()
        .flatMap(part -> Dom.children(word.read(part).getDocumentElement()).stream())
        .filter(each -> Dom.is(each, "style"));
  }

  String heading(int level) {
    int size = Math.max(20, 34 - 4 * level);
    Xml paragraph =
        Xml.of("w:pPr")
            .add(
                Xml.of("w:keepNext"),
                Xml.of("w:spacing", "w:before", level == 1 ? 360 : 220, "w:after", 80),
                Xml.of("w:outlineLvl", "w:val", level - 1));
    return obtain("heading " + level, paragraph, size, Palette.LIGHT.blue());
  }

  String caption() {
    return obtain(
        "caption",
        Xml.of("w:pPr").add(Xml.of("w:spacing", "w:before", 140, "w:after", 100)),
        18,
        Palette.LIGHT.text());
  }

  String title() {
    return obtain(
        "Title",
        Xml.of("w:pPr").add(Xml.of("w:spacing", "w:after", 200)),
        38,
        Palette.LIGHT.blue());
  }

  /** The level of each heading style, by its id. */
  Map<String, Integer> levels() {
    Map<String, Integer> levels = new HashMap<>();
    styles()
        .filter(style -> Dom.value(style, "name").matches("(?i)heading [1-9]"))
        .forEach(
            style ->
                levels.put(
                    style.getAttributeNS(Dom.W, "styleId"),
                    Integer.valueOf(Dom.value(style, "name").substring(8))));
    return levels;
  }

  /** The id of the built-in style of this name. Where the document lacks it, it gets ours. */
  private String obtain(String name, Xml paragraph, int halfPoints, Color colour) {
    Optional<Element> found =
        styles().filter(style -> name.equalsIgnoreCase(Dom.value(style, "name"))).findFirst();
    if (found.isPresent()) {
      return found.get().getAttributeNS(Dom.W, "styleId");
    }
    String id = Labels.sentence(name).replace(" ", "");
    Xml text =
        Xml.of("w:rPr")
            .add(
                Xml.of("w:b"),
                Xml.of("w:color", "w:val", Palette.hex(colour)),
                Xml.of("w:sz", "w:val", halfPoints));
    Xml style =
        Xml.of("w:style", "w:type", "paragraph", "w:styleId", id)
            .add(Xml.of("w:name", "w:val", name), Xml.of("w:qFormat"), paragraph, text);
    word.ofType("styles").stream()
        .findFirst()
        .map(word::edit)
        .ifPresent(part -> part.getDocumentElement().appendChild(Dom.make(part, style)));
    return id;
  }
}
