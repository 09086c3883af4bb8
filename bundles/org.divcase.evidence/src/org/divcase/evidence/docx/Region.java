package org.divcase.evidence.docx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A place in a document that holds evidence.
 *
 * <p>It is marked twice: by a tagged content control, and by hidden bookmarks inside that, because
 * LibreOffice 7.4 drops the tag and shrinks a control to its first paragraph. Words in a line lie
 * within one bookmark; larger evidence lies between two empty ones.
 *
 * @param first where it starts: its control, or else its first bookmark
 * @param last where it ends: its control again, or else the end of its last bookmark
 */
record Region(Stamp stamp, Element first, Element last) {
  static final String TAG = "divcase:";
  static final String BOOKMARK = "_dc";

  private static final Pattern TAGGED = Pattern.compile(TAG + Stamp.PATTERN);
  private static final Pattern MARKED =
      Pattern.compile(BOOKMARK + Stamp.PATTERN + "(\\w{1,7})([VSE])");

  /**
   * The regions of one part. A bookmark that has lost its partner is refused: its evidence could
   * not be refreshed.
   */
  static List<Region> in(Document part, String place) {
    Map<Element, Region> regions = new HashMap<>();
    for (Element control : Dom.all(part, "sdt")) {
      Matcher tag = TAGGED.matcher(Dom.value(control, "sdtPr", "tag"));
      if (tag.matches()) {
        regions.put(control, new Region(Stamp.of(tag), control, control));
      }
    }
    Map<String, List<Element>> marks = new LinkedHashMap<>();
    Map<String, Element> ends = new HashMap<>();
    Dom.all(part, "bookmarkEnd").forEach(end -> ends.put(end.getAttributeNS(Dom.W, "id"), end));
    for (Element mark : Dom.all(part, "bookmarkStart")) {
      if (MARKED.matcher(name(mark)).matches()) {
        marks
            .computeIfAbsent(
                name(mark).substring(0, name(mark).length() - 1), key -> new ArrayList<>())
            .add(mark);
      }
    }
    for (List<Element> group : marks.values()) {
      Element start = group.get(0);
      Element closing = group.get(group.size() - 1);
      Element end = ends.getOrDefault(closing.getAttributeNS(Dom.W, "id"), closing);
      Optional<Element> control =
          regions.keySet().stream()
              .filter(each -> Dom.is(each, "sdt") && Dom.holds(each, start))
              .findFirst();
      if (control.isPresent() && Dom.holds(control.get(), end)
          || control.isEmpty()
              && regions.keySet().stream().anyMatch(each -> Dom.holds(each, end))) {
        continue;
      } else if (name(start).endsWith("E") || name(closing).endsWith("S")) {
        String near = Dom.ancestor(start, "p").map(Node::getTextContent).orElse("");
        throw new BadInputException(
            place,
            "the evidence near '"
                + Labels.excerpt(near)
                + "' has been deleted in part; delete the rest, and type its placeholder again");
      }
      control.ifPresent(regions::remove);
      MARKED
          .matcher(name(start))
          .results()
          .forEach(name -> regions.put(start, new Region(Stamp.of(name), start, end)));
    }
    return Dom.tree(part).filter(regions::containsKey).map(regions::get).toList();
  }

  private static String name(Element bookmark) {
    return bookmark.getAttributeNS(Dom.W, "name");
  }

  /** The elements from the first to the last, in the document's order. */
  List<Element> elements() {
    if (first == last) {
      return Dom.tree(first).toList();
    }
    Node common = first;
    while (!Dom.holds(common, last)) {
      common = common.getParentNode();
    }
    List<Element> all = Dom.tree(common).toList();
    return all.subList(all.indexOf(first), Math.max(all.indexOf(first), all.indexOf(last)) + 1);
  }

  /** Its paragraphs and cells as they stand. */
  List<String> words() {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (Element element : elements()) {
      if (Dom.is(element, "p")) {
        lines.add(line.toString());
        line.setLength(0);
      } else if (Dom.is(element, "t")) {
        line.append(element.getTextContent());
      } else if (Dom.is(element, "drawing")) {
        line.append(Stamp.FIGURE);
      }
    }
    lines.add(line.toString());
    lines.removeIf(each -> Stamp.essence(each).isEmpty());
    return lines;
  }

  boolean isTypedOver() {
    return !Stamp.digest(words()).equals(stamp.text());
  }

  /** The formatting of its first words, which a refreshed value keeps. */
  Optional<Element> formatting() {
    return elements().stream()
        .filter(each -> Dom.is(each, "t"))
        .findFirst()
        .flatMap(text -> Dom.child((Element) text.getParentNode(), "rPr"));
  }

  /** Puts the new control in its place. What stands outside its marks is kept. */
  void replace(Element control, boolean inline) {
    if (first == last) {
      first.getParentNode().replaceChild(control, first);
      return;
    }
    List<Element> within = elements();
    List<Element> shells = Stream.of(first, last).flatMap(Region::ancestors).distinct().toList();
    Optional<Element> opening = Dom.ancestor(first, "p");
    Optional<Element> closing = Dom.ancestor(last, "p");
    if (inline || opening.isEmpty()) {
      first.getParentNode().insertBefore(control, first);
    } else {
      Dom.insertAfter(opening.get(), control);
    }
    within.stream()
        .filter(each -> !Dom.holds(each, last) || each == last)
        .filter(
            each -> !(each.getLocalName().endsWith("Pr") && shells.contains(each.getParentNode())))
        .filter(each -> shells.contains(each.getParentNode()))
        .forEach(Dom::remove);
    // What LibreOffice left of our control has no tag, or only our alias.
    shells.stream()
        .filter(
            shell ->
                Dom.is(shell, "sdt")
                    && Dom.value(shell, "sdtPr", "tag").matches("|" + TAG + ".*")
                    && Dom.ancestor(shell, "p").isPresent())
        .forEach(Region::unwrap);
    if (!inline) {
      Stream.concat(opening.stream(), closing.stream())
          .filter(paragraph -> !Dom.shows(paragraph))
          .forEach(Dom::remove);
    }
  }

  private static Stream<Element> ancestors(Element element) {
    return Stream.iterate(element.getParentNode(), Element.class::isInstance, Node::getParentNode)
        .map(Element.class::cast);
  }

  private static void unwrap(Element control) {
    Dom.child(control, "sdtContent")
        .ifPresent(
            content ->
                Dom.children(content)
                    .forEach(child -> control.getParentNode().insertBefore(child, control)));
    Dom.remove(control);
  }
}
