package org.divcase.evidence.docx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

  /** What is plainly meant as one: a slip in the brackets, the tool's name or the colon. */
  private static final Pattern MISTYPED =
      Pattern.compile(
          String.join(
              "|",
              "(?i)[{｛]\\h*[{｛]\\h*(div\\W?case|[divcase]{6,8}\\h*:|div\\w{3,5}\\h*:)",
              "[{｛]\\h*div\\W?case(\\h*[:;]|[^{},]{0,300}[/.]\\w+\\h*[}｝])",
              "[\\[(<]{2}\\h*divcase\\h*:",
              "divcase\\h*:[^{}]{1,300}\\}\\h*\\}",
              "(?<![\\w:.])divcase:[^\\s/.]{1,100}[/.]\\w",
              "\\{\\{\\h*(section\\.\\w+|[^{}]{1,200}/(margin|verdict|(pfd|frequency|event|table|figure)\\.[\\w.]+))\\h*\\}\\}"));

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
              "the placeholder "
                  + Labels.quoted(text.substring(matcher.start()))
                  + " is not closed; end it with }}");
        }
        found.add(
            0,
            new Placeholder(paragraph, matcher.group(1).strip(), matcher.start(), matcher.end()));
      }
      String rest = matcher.replaceAll("\n");
      Matcher slip = MISTYPED.matcher(rest);
      if (slip.find()) {
        throw new BadInputException(
            place,
            Labels.quoted(rest.substring(slip.start()).strip())
                + " looks like a mistyped placeholder; write it as {{divcase:NAME}}, or reword it");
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
    return Dom.child((Element) opening().getParentNode(), "rPr");
  }

  /**
   * Takes its characters out of what is left of each piece of text; where it takes up the whole
   * paragraph, the spaces round it too. A paragraph's placeholders must come last first.
   */
  void subtractFrom(Map<Element, String> remainders, boolean alone) {
    int offset = 0;
    for (Element text : texts(paragraph)) {
      String left = remainders.getOrDefault(text, text.getTextContent());
      int from = Math.max(0, start - offset);
      int to = Math.min(left.length(), end - offset);
      if (alone || from < to) {
        remainders.put(text, alone ? "" : left.substring(0, from) + left.substring(to));
      }
      offset += text.getTextContent().length();
    }
  }

  /** The piece of text in which it starts. */
  Element opening() {
    int offset = 0;
    for (Element text : texts(paragraph)) {
      offset += text.getTextContent().length();
      if (offset > start) {
        return text;
      }
    }
    throw new IllegalStateException("the placeholder has left its paragraph");
  }

  /** Takes its text out, and puts the control in its place, or beside its paragraph. */
  void replace(Element control, boolean inline) {
    Element opening = opening();
    boolean follows =
        Dom.tree(paragraph)
            .takeWhile(each -> each != opening)
            .filter(each -> each.getParentNode() == paragraph || Dom.is(each.getParentNode(), "r"))
            .anyMatch(each -> !Dom.isAny(each, Set.of("r", "t")) && Dom.isContent(each));
    boolean alone = !inline;
    int offset = 0;
    for (Element text : texts(paragraph)) {
      String content = text.getTextContent();
      int from = alone ? 0 : Math.max(0, start - offset);
      int to = alone ? content.length() : Math.min(content.length(), end - offset);
      if (from < to) {
        Element run = (Element) text.getParentNode();
        Element rest = Dom.split(text, content.substring(0, from), content.substring(to));
        if (inline && text == opening) {
          rest.getParentNode().insertBefore(control, rest);
        }
        Stream.of(run, rest).filter(each -> !Dom.isContent(each)).forEach(Dom::remove);
      }
      offset += content.length();
    }
    if (!inline) {
      boolean endsSection = Dom.child(paragraph, "pPr", "sectPr").isPresent();
      if (!endsSection && (follows || Dom.setsLayout(paragraph))) {
        if (Dom.endsCell(paragraph)) {
          Dom.insertAfter(paragraph, Dom.make(paragraph.getOwnerDocument(), WordBlocks.gap(20)));
        }
        Dom.insertAfter(paragraph, control);
      } else {
        paragraph.getParentNode().insertBefore(control, paragraph);
      }
      Dom.removeIfEmpty(paragraph);
    }
  }
}
