package org.divcase.evidence.docx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.diagram.picture.PictureFiles;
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

  /** The kinds of content control that may hold only plain text (ECMA-376 part 1, 17.5.2). */
  private static final Set<String> PLAIN_CONTROLS =
      Set.of("text", "comboBox", "dropDownList", "date");

  private final Evidence evidence;

  /** The key of the chapter on changes, if the document has one that is up to date. */
  private final Optional<String> kept;

  private final WordPackage word;
  private final WordStyles styles;
  private final Consumer<String> warnings;
  private final Set<String> takenIds = new HashSet<>();
  private final Inventory recorded;
  private final Set<Element> ours = new HashSet<>();

  /** The controls that were made just now, and so need no refreshing. */
  private final Set<Element> inserted = new HashSet<>();

  private final Map<Block.Figure, CompletableFuture<byte[]>> drawn = new IdentityHashMap<>();

  private int lastId = 7000;

  public Filler(Evidence evidence, WordPackage word, Consumer<String> warnings) {
    String changes = evidence.changesKey();
    kept = Optional.of(changes).filter(Inventory.present(word)::has);
    this.evidence = kept.isPresent() ? evidence.keepingChanges() : evidence;
    this.word = word;
    this.warnings = warnings;
    styles = new WordStyles(word);
    recorded = Inventory.recorded(word);
    noteTakenIds();
  }

  /** Draws these figures on another thread, one at a time, while the text is being written. */
  void drawAhead(List<Block> blocks) {
    CompletableFuture<byte[]> last = CompletableFuture.completedFuture(new byte[0]);
    for (Block block : blocks) {
      if (block instanceof Block.Figure figure) {
        last = last.thenApplyAsync(earlier -> PictureFiles.png(figure.onPaper()));
        drawn.put(figure, last);
      }
    }
  }

  /** Puts the item before this element of the part. */
  void insert(String part, Item item, Element before, Optional<Element> formatting) {
    Element control = control(part, item, item.content().get(), before, formatting, content -> {});
    inserted.add(control);
    before.getParentNode().insertBefore(control, before);
  }

  /**
   * Gives the number of places that hold evidence afterwards.
   *
   * @throws BadInputException where anything of the user's would be changed or lost
   */
  public int fill() {
    for (String key : recorded.missingFrom(Inventory.present(word))) {
      warnings.accept(word.place() + ": " + Checker.deleted(evidence, key));
    }
    Map<String, Integrity> before = new LinkedHashMap<>();
    for (String part : word.stories()) {
      String place = word.describe(part);
      before.put(part, new Integrity(word.read(part), place, each -> item(each, place).inline()));
      before
          .get(part)
          .faults()
          .forEach(
              fault ->
                  warnings.accept(
                      place + ": " + fault + "; it was so before, and is left as it is"));
    }
    int places = word.stories().stream().mapToInt(this::fill).sum();
    Captions.number(word, styles, warnings);
    before.forEach((part, noted) -> noted.requireKept(word.read(part), word.describe(part)));
    renumberRevisions();
    Inventory.present(word).keeping(recorded, evidence::isPartOfReport).record(word);
    return places;
  }

  /** A run that is cut in two, or lends its formatting, copies the tracked changes in that. */
  private void renumberRevisions() {
    Set<String> seen = new HashSet<>();
    for (String part : word.stories()) {
      for (Element element : Dom.tree(word.read(part)).toList()) {
        if (Dom.isRevision(element) && !seen.add(Anchors.id(element))) {
          word.edit(part);
          element.getAttributeNodeNS(Dom.W, "id").setValue(Integer.toString(nextId()));
        }
      }
    }
  }

  private void noteTakenIds() {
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
  }

  private int fill(String part) {
    Document document = word.read(part);
    String place = word.describe(part);
    List<Region> regions = Region.in(document, place);
    List<Placeholder> placeholders = Placeholder.in(document, regions, place);
    long places =
        Stream.concat(
                regions.stream().map(Region::first),
                placeholders.stream().map(Placeholder::paragraph))
            .filter(each -> !Dom.isCopy(each))
            .count();
    regions.forEach(region -> ours.addAll(region.elements()));
    Set<String> ourBookmarks = Anchors.ourBookmarks(document);
    Set<String> oldImages = new HashSet<>();
    for (Placeholder placeholder : placeholders) {
      Item item = item(placeholder, place);
      requireRichText(placeholder.opening(), List.of(), item, place);
      placeholder.replace(
          control(
              part,
              item,
              item.content().get(),
              placeholder.paragraph(),
              placeholder.formatting(),
              content -> {}),
          item.inline());
    }
    for (Region region : regions) {
      if (inserted.contains(region.first())
          || kept.filter(region.stamp().key()::equals).isPresent()) {
        continue;
      }
      Item item =
          evidence
              .withKey(region.stamp().key())
              .orElseThrow(() -> new BadInputException(place, Checker.gone(region)));
      List<Block> blocks = item.content().get();
      if (!needsRefreshing(part, region, item, blocks)) {
        continue;
      } else if (region.first() != region.last()) {
        requireRichText(region.first(), region.shells(), item, place);
      }
      region.drawings().forEach(drawing -> oldImages.addAll(WordPackage.imageIds(drawing)));
      Anchors anchors = new Anchors(region, ourBookmarks);
      Set<String> oldMarks =
          region.elements().stream()
              .filter(each -> Anchors.isOurs(each, ourBookmarks))
              .map(Anchors::id)
              .collect(Collectors.toSet());
      Node flow = Dom.flow(region.first());
      region.replace(
          control(part, item, blocks, region.first(), region.formatting(), anchors::restore),
          item.inline());
      // Word may have moved one end of a bookmark of ours out of its control.
      Dom.tree(flow)
          .filter(each -> Anchors.isOurs(each, oldMarks) && Dom.flow(each) == flow)
          .forEach(Dom::remove);
    }
    word.dropImages(part, oldImages);
    return (int) places;
  }

  /** Also warns of whatever was changed by hand. */
  private boolean needsRefreshing(String part, Region region, Item item, List<Block> blocks) {
    Stamp now = Stamp.of(item, blocks);
    String change = "";
    if (region.isTypedOver()) {
      change =
          "what was typed into "
              + item.name()
              + " has been replaced: "
              + Checker.difference(region, blocks);
    } else if (now.pictures().equals(region.stamp().pictures())
        && !recorded.hasItsPictures(word, part, region, blocks)) {
      change = "a picture that was swapped or altered in " + item.name() + " has been replaced";
    }
    if (!change.isEmpty() && !Dom.isCopy(region.first())) {
      warnings.accept(word.describe(part) + ": " + change);
    }
    return !change.isEmpty() || region.first() != region.last() || !region.stamp().equals(now);
  }

  private static void requireRichText(Element at, List<Element> shells, Item item, String place) {
    for (Element control :
        Dom.ancestors(at).filter(each -> Dom.is(each, "sdt") && !shells.contains(each)).toList()) {
      if (PLAIN_CONTROLS.stream().anyMatch(kind -> Dom.child(control, "sdtPr", kind).isPresent())) {
        String name =
            Stream.of("alias", "tag")
                .map(property -> Dom.value(control, "sdtPr", property))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> Labels.quoted(text))
                .orElseGet(() -> Dom.near(at));
        throw new BadInputException(
            place,
            "the content control "
                + name
                + " takes only plain text, so it cannot hold {{divcase:"
                + item.name()
                + "}}; right-click it and choose Remove Content Control, or use a rich text control");
      }
    }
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

  /**
   * The item's content control, for the place where this element stands.
   *
   * @param anchors puts the user's anchors into the new content
   */
  private Element control(
      String part,
      Item item,
      List<Block> blocks,
      Element at,
      Optional<Element> formatting,
      Consumer<Element> anchors) {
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
              figure ->
                  word.addImage(
                      part,
                      drawn.containsKey(figure)
                          ? drawn.get(figure).join()
                          : PictureFiles.png(figure.onPaper())),
              this::nextId,
              width(at),
              evidence.isPartOfReport(item.key()) ? 0 : levelAbove(at) + 1 - top);
      // LibreOffice 7.4 flattens a control's first paragraph and may lose a bookmark in its last.
      // So both are empty, and hold only the marks.
      content.add(WordBlocks.gap(20, Xml.of("w:keepNext")));
      content.addAll(writer.write(blocks));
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
      formatting.ifPresent(own -> first.replaceChild(own.cloneNode(true), first.getFirstChild()));
      anchors.accept(inside);
      List<Element> marks = bookmark(document, name + "V");
      inside.insertBefore(marks.get(0), inside.getFirstChild());
      inside.appendChild(marks.get(1));
    } else {
      anchors.accept(inside);
      Node afterProperties = first.getFirstChild().getNextSibling();
      bookmark(document, name + "S").forEach(mark -> first.insertBefore(mark, afterProperties));
      bookmark(document, name + "E").forEach(inside.getLastChild()::appendChild);
    }
    Dom.tree(control).forEach(ours::add);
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
    // A text box's width is in English metric units, 635 to the twip. Its older form has the same.
    Optional<Integer> box =
        Dom.ancestor(at, "txbxContent")
            .flatMap(content -> Dom.ancestor(content, "r"))
            .flatMap(
                run ->
                    Dom.tree(run).filter(each -> "extent".equals(each.getLocalName())).findFirst())
            .map(extent -> extent.getAttribute("cx"))
            .filter(text -> text.matches("\\d{1,9}"))
            .map(text -> Integer.parseInt(text) / 635 - 300);
    int width =
        cell.map(each -> twips(Optional.of(each), "w") - 240)
            .or(() -> box)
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
}
