package org.divcase.evidence.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.document.Item;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Turns a document's placeholders into evidence, and refreshes the evidence that it has. */
public final class Filler {
  private static final int DEFAULT_WIDTH = 9000;

  private final Evidence evidence;
  private final WordPackage word;
  private final WordStyles styles;
  private final Consumer<String> warnings;
  private final Set<String> takenIds = new HashSet<>();
  private int lastId = 7000;

  public Filler(Evidence evidence, WordPackage word, Consumer<String> warnings) {
    this.evidence = evidence;
    this.word = word;
    this.warnings = warnings;
    styles = new WordStyles(word);
  }

  /** Gives the number of places that hold evidence afterwards. */
  public int fill() {
    for (String part : word.stories()) {
      for (Element element : Dom.tree(word.read(part)).toList()) {
        takenIds.addAll(
            List.of(
                element.getAttributeNS(Dom.W, "id"),
                element.getAttribute("id"),
                Dom.is(element, "id") ? element.getAttributeNS(Dom.W, "val") : ""));
        // LibreOffice numbers bookmarks afresh, but our serial numbers stay in their names.
        if (Dom.is(element, "bookmarkStart")) {
          takenIds.add(
              element
                  .getAttributeNS(Dom.W, "name")
                  .replaceFirst("^" + Region.BOOKMARK + "\\w{28}(\\d+)\\w$", "$1"));
        }
      }
    }
    return word.stories().stream().mapToInt(this::fill).sum();
  }

  private int fill(String part) {
    Document document = word.read(part);
    String place = word.describe(part);
    List<Region> regions = Region.in(document, place);
    List<Placeholder> placeholders = Placeholder.in(document, regions, place);
    Set<String> oldImages = new HashSet<>();
    for (Placeholder placeholder : placeholders) {
      Item item = item(placeholder, place);
      placeholder.replace(
          control(
              part, item, item.content().get(), placeholder.paragraph(), placeholder.formatting()),
          item.inline());
    }
    for (Region region : regions) {
      Item item =
          evidence
              .withKey(region.stamp().key())
              .orElseThrow(() -> new BadInputException(place, Checker.gone(region)));
      List<Block> blocks = item.content().get();
      if (region.isTypedOver()) {
        warnings.accept(
            place
                + ": what was typed into "
                + item.name()
                + " has been replaced: "
                + Checker.difference(region, blocks));
      } else if (region.first() == region.last() && region.stamp().equals(Stamp.of(item, blocks))) {
        continue;
      }
      region.elements().stream()
          .filter(each -> Dom.is(each, "drawing"))
          .forEach(drawing -> oldImages.addAll(WordPackage.imageIds(drawing)));
      region.replace(
          control(part, item, blocks, region.first(), region.formatting()), item.inline());
    }
    word.dropImages(part, oldImages);
    numberCaptions(document);
    return regions.size() + placeholders.size();
  }

  private Item item(Placeholder placeholder, String place) {
    try {
      Item item = evidence.named(placeholder.name());
      if (!item.inline() && !placeholder.standsAlone()) {
        throw new IllegalArgumentException(
            "{{divcase:"
                + placeholder.name()
                + "}} is more than a few words; give it a paragraph of its own");
      }
      return item;
    } catch (IllegalArgumentException e) {
      throw new BadInputException(place, String.valueOf(e.getMessage()));
    }
  }

  /** The item's content control, for the place where this element stands. */
  private Element control(
      String part, Item item, List<Block> blocks, Element at, Optional<Element> formatting) {
    Document document = word.edit(part);
    Stamp stamp = Stamp.of(item, blocks);
    int id = nextId();
    List<Xml> content = new ArrayList<>();
    if (item.inline()) {
      content.add(WordBlocks.run(((Block.Paragraph) blocks.get(0)).text()));
    } else {
      int top =
          blocks.stream()
              .filter(Block.Heading.class::isInstance)
              .mapToInt(b -> ((Block.Heading) b).level())
              .min()
              .orElse(1);
      WordBlocks writer =
          new WordBlocks(
              styles,
              png -> word.addImage(part, png),
              this::nextId,
              width(at),
              levelAbove(at) + 1 - top);
      // LibreOffice 7.4 flattens a control's first paragraph and may lose a bookmark in its last.
      // So both are empty, and hold only the marks.
      content.add(WordBlocks.gap(20, Xml.of("w:keepNext")));
      blocks.forEach(block -> content.addAll(writer.write(block)));
      content.add(WordBlocks.gap(20));
    }
    Xml properties =
        Xml.of("w:sdtPr")
            .add(
                Xml.of("w:alias", "w:val", Labels.excerpt(item.name())),
                Xml.of("w:tag", "w:val", Region.TAG + stamp),
                Xml.of("w:id", "w:val", id));
    Element control =
        Dom.make(document, Xml.of("w:sdt").add(properties, Xml.of("w:sdtContent").add(content)));
    Element inside = Dom.child(control, "sdtContent").orElseThrow();
    Element first = (Element) inside.getFirstChild();
    String name = Region.BOOKMARK + stamp + id;
    if (item.inline()) {
      formatting.ifPresent(kept -> first.replaceChild(kept.cloneNode(true), first.getFirstChild()));
      List<Element> marks = bookmark(document, name + "V");
      inside.insertBefore(marks.get(0), first);
      inside.appendChild(marks.get(1));
    } else {
      Node afterProperties = first.getFirstChild().getNextSibling();
      bookmark(document, name + "S").forEach(mark -> first.insertBefore(mark, afterProperties));
      bookmark(document, name + "E").forEach(inside.getLastChild()::appendChild);
    }
    return control;
  }

  private List<Element> bookmark(Document document, String name) {
    int id = nextId();
    return List.of(
        Dom.make(document, Xml.of("w:bookmarkStart", "w:id", id, "w:name", name)),
        Dom.make(document, Xml.of("w:bookmarkEnd", "w:id", id)));
  }

  private int nextId() {
    do {
      lastId++;
    } while (!takenIds.add(Integer.toString(lastId)));
    return lastId;
  }

  /** The level of the user's last heading before the element; 0 where there is none. */
  private int levelAbove(Element at) {
    Map<String, Integer> levels = styles.levels();
    Set<Element> ours =
        Region.in(at.getOwnerDocument(), word.place()).stream()
            .flatMap(region -> region.elements().stream())
            .collect(Collectors.toSet());
    return Dom.tree(at.getOwnerDocument())
        .takeWhile(each -> each != at)
        .filter(each -> Dom.is(each, "p") && !ours.contains(each))
        .map(paragraph -> levels.get(Dom.value(paragraph, "pPr", "pStyle")))
        .filter(Objects::nonNull)
        .reduce(0, (earlier, later) -> later);
  }

  /** The width of the cell, or else between the margins of the section, that holds the element. */
  private int width(Element at) {
    Optional<Element> cell =
        Dom.ancestor(at, "tc")
            .flatMap(each -> Dom.child(each, "tcPr", "tcW"))
            .filter(each -> "dxa".equals(each.getAttributeNS(Dom.W, "type")));
    Optional<Element> section =
        Dom.tree(at.getOwnerDocument())
            .dropWhile(each -> each != at)
            .filter(each -> Dom.is(each, "sectPr"))
            .findFirst()
            .or(() -> Dom.all(word.read(word.stories().get(0)), "sectPr").stream().findFirst());
    int width =
        cell.map(each -> twips(Optional.of(each), "w") - 240)
            .or(
                () ->
                    section.map(
                        s ->
                            twips(Dom.child(s, "pgSz"), "w")
                                - twips(Dom.child(s, "pgMar"), "left")
                                - twips(Dom.child(s, "pgMar"), "right")))
            .orElse(0);
    return width > 500 ? width : DEFAULT_WIDTH;
  }

  private static int twips(Optional<Element> element, String attribute) {
    return element
        .map(each -> each.getAttributeNS(Dom.W, attribute))
        .filter(text -> text.matches("\\d{1,6}"))
        .map(Integer::valueOf)
        .orElse(0);
  }

  /** Counts our captions among the user's. The user's own numbers are Word's to update. */
  private static void numberCaptions(Document document) {
    Map<String, Integer> counts = new HashMap<>();
    for (Element element : Dom.tree(document).toList()) {
      String instruction =
          Dom.is(element, "instrText")
              ? element.getTextContent()
              : Dom.is(element, "fldSimple") ? element.getAttributeNS(Dom.W, "instr") : "";
      String[] words = instruction.strip().split("\\s+");
      if (words.length > 1 && "SEQ".equals(words[0])) {
        int number = counts.merge(words[1], 1, Integer::sum);
        if (Dom.ancestor(element, "sdt")
            .filter(control -> Dom.value(control, "sdtPr", "tag").startsWith(Region.TAG))
            .isPresent()) {
          Dom.child(element, "r", "t")
              .ifPresent(text -> text.setTextContent(Integer.toString(number)));
        }
      }
    }
  }
}
