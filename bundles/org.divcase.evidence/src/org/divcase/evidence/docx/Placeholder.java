package org.divcase.evidence.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * A {@code {{divcase:…}}} in a paragraph, however Word has split it over runs.
 *
 * @param name what stands between the colon and the braces
 * @param start its offset in the paragraph's text
 */
record Placeholder(Element paragraph, String name, int start, int end) {
  private static final Pattern OPENING =
      Pattern.compile("(?i)\\{\\{\\h*divcase\\h*:(?:(.{0,300}?)\\}\\})?");

  /** Those of one part, the last first, so that replacing one does not move the others. */
  static List<Placeholder> in(Document part, List<Region> regions, String place) {
    Set<Element> ours =
        regions.stream().flatMap(region -> region.elements().stream()).collect(Collectors.toSet());
    List<Placeholder> found = new ArrayList<>();
    for (Element paragraph : Dom.all(part, "p")) {
      // Evidence may quote a name that looks like a placeholder. That is the user's text, not a
      // request.
      String text =
          texts(paragraph).stream()
              .map(
                  t ->
                      ours.contains(t)
                          ? " ".repeat(t.getTextContent().length())
                          : t.getTextContent())
              .collect(Collectors.joining());
      Matcher matcher = OPENING.matcher(text);
      while (matcher.find()) {
        if (matcher.group(1) == null) {
          throw new BadInputException(
              place,
              "the placeholder '"
                  + Labels.excerpt(text.substring(matcher.start()))
                  + "' is not closed; end it with }}");
        }
        found.add(
            0,
            new Placeholder(paragraph, matcher.group(1).strip(), matcher.start(), matcher.end()));
      }
    }
    return found;
  }

  /** The paragraph's own pieces of text, without those of text boxes inside it. */
  private static List<Element> texts(Element paragraph) {
    return Dom.all(paragraph, "t").stream()
        .filter(text -> Dom.ancestor(text, "p").orElseThrow() == paragraph)
        .toList();
  }

  boolean standsAlone() {
    String text = texts(paragraph).stream().map(Node::getTextContent).collect(Collectors.joining());
    return (text.substring(0, start) + text.substring(end)).isBlank();
  }

  /** The formatting of its first character. */
  Optional<Element> formatting() {
    int offset = 0;
    for (Element text : texts(paragraph)) {
      offset += text.getTextContent().length();
      if (offset > start) {
        return Dom.child((Element) text.getParentNode(), "rPr");
      }
    }
    return Optional.empty();
  }

  /** Takes its text out, and puts the control in its place, or in its paragraph's. */
  void replace(Element control, boolean inline) {
    int offset = 0;
    for (Element text : texts(paragraph)) {
      String content = text.getTextContent();
      int from = Math.max(0, start - offset);
      int to = Math.min(content.length(), end - offset);
      if (from < to) {
        Element run = (Element) text.getParentNode();
        Element rest = split(run, text, content.substring(0, from), content.substring(to));
        if (inline && start >= offset) {
          rest.getParentNode().insertBefore(control, rest);
        }
        Stream.of(run, rest)
            .filter(each -> Dom.children(each).stream().allMatch(child -> Dom.is(child, "rPr")))
            .forEach(Dom::remove);
      }
      offset += content.length();
    }
    if (!inline) {
      paragraph.getParentNode().insertBefore(control, paragraph);
      boolean endsCell =
          Dom.is(paragraph.getParentNode(), "tc") && paragraph.getNextSibling() == null;
      if (!Dom.shows(paragraph)
          && !endsCell
          && Dom.all(paragraph, "bookmarkStart").isEmpty()
          && Dom.all(paragraph, "bookmarkEnd").isEmpty()) {
        Dom.remove(paragraph);
      }
    }
  }

  /** Cuts the run in two at this piece of text, and gives the second half. */
  private static Element split(Element run, Element text, String before, String after) {
    Element rest = (Element) run.cloneNode(false);
    Dom.child(run, "rPr").ifPresent(formatting -> rest.appendChild(formatting.cloneNode(true)));
    Element tail = (Element) rest.appendChild(text.cloneNode(false));
    while (text.getNextSibling() != null) {
      rest.appendChild(text.getNextSibling());
    }
    setText(text, before);
    setText(tail, after);
    Dom.insertAfter(run, rest);
    return rest;
  }

  private static void setText(Element text, String content) {
    text.setTextContent(content);
    text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
    if (content.isEmpty()) {
      Dom.remove(text);
    }
  }
}
