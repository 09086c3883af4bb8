package org.divcase.evidence.docx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * All of one part that is the user's, noted before it is filled and compared afterwards.
 *
 * <p>Outside the placeholders and the evidence, every character, its formatting and every element
 * must be the same and in the same order. Only the results of captions' numbers and of
 * cross-references may differ. The user's anchors, equations and text boxes must all remain, also
 * those within evidence. Fields must be whole, and no bookmark or comment may lose a mark.
 */
final class Integrity {
  private static final String TEXT = "text ";

  private final Set<Element> ours = new HashSet<>();
  private final Set<Element> touched = new HashSet<>();
  private final Set<Element> computed = new HashSet<>();
  private final Map<Element, String> remainders = new HashMap<>();
  private final Set<String> ourBookmarks;
  private final List<Token> tokens = new ArrayList<>();
  private final Map<String, List<String>> attached = new LinkedHashMap<>();
  private final Map<String, Element> faults = new LinkedHashMap<>();
  private final Map<Element, Region> regionOf = new HashMap<>();

  /** An element's start or end, or text in one formatting. */
  private record Token(String kind, StringBuilder text) {
    boolean matches(Token other) {
      return kind.equals(other.kind) && text.compareTo(other.text) == 0;
    }
  }

  /** Takes a test for the placeholders that are filled within their line. */
  Integrity(Document part, String place, Predicate<Placeholder> inline) {
    List<Region> regions = Region.in(part, place);
    regions.forEach(region -> region.owned().forEach(each -> regionOf.put(each, region)));
    ours.addAll(regionOf.keySet());
    ours.forEach(each -> Dom.paragraph(each).ifPresent(touched::add));
    for (Placeholder placeholder : Placeholder.in(part, regions, place)) {
      touched.add(placeholder.paragraph());
      placeholder.subtractFrom(remainders, !inline.test(placeholder));
    }
    ourBookmarks = Anchors.ourBookmarks(part);
    List<Element> all = Dom.tree(part).toList();
    for (Field field : Field.among(all)) {
      if (!field.isWhole()) {
        throw new BadInputException(
            place,
            "the field "
                + Dom.near(field.start())
                + " lacks its start or its end, so nothing was written; delete the field in Word and insert it again");
      } else if (!(field.argument("SEQ") + field.argument("REF")).isEmpty()) {
        computed.addAll(field.result());
      }
    }
    walk(part.getDocumentElement(), "");
    all.forEach(this::noteAttached);
    all.forEach(this::noteMisplaced);
    noteUnpaired(all);
  }

  /** The bookmarks and comments that lack a mark, and elements that stand where none may. */
  List<String> faults() {
    return faults.entrySet().stream()
        .filter(fault -> !Anchors.isOurs(fault.getValue(), ourBookmarks))
        .map(fault -> fault.getKey() + ", " + Dom.near(fault.getValue()))
        .toList();
  }

  /** Refuses a part that has lost or changed anything of the user's since this was noted. */
  void requireKept(Document part, String place) {
    Integrity now = new Integrity(part, place, placeholder -> true);
    Stream<String> broken =
        now.faults.entrySet().stream()
            .filter(fault -> !faults.containsKey(fault.getKey()))
            .map(
                fault ->
                    "leave the document unsound "
                        + Dom.near(fault.getValue())
                        + " ("
                        + fault.getKey()
                        + ")");
    Stream<String> lost =
        attached.entrySet().stream()
            .filter(
                each ->
                    now.attached.getOrDefault(each.getKey(), List.of()).size()
                        < each.getValue().size())
            .map(
                each ->
                    "delete your "
                        + each.getValue().stream()
                            .max(Comparator.comparingInt(String::length))
                            .orElseThrow());
    Optional<String> harm = Stream.concat(lost, broken).findFirst().or(() -> difference(now));
    if (harm.isPresent()) {
      throw new BadInputException(
          place,
          "filling it would "
              + harm.get()
              + ", so nothing was written; move your own content out of the evidence there, or delete the evidence and type its placeholder again");
    }
  }

  private Optional<String> difference(Integrity now) {
    int same = 0;
    while (same < Math.min(tokens.size(), now.tokens.size())
        && tokens.get(same).matches(now.tokens.get(same))) {
      same++;
    }
    if (same == tokens.size() && same == now.tokens.size()) {
      return Optional.empty();
    }
    return Optional.of(
        "change your own content "
            + tokens.stream()
                .limit(same + 1L)
                .map(token -> token.text().toString().strip())
                .filter(text -> !text.isEmpty())
                .reduce((earlier, later) -> later)
                .map(text -> "after " + Labels.quoted(text))
                .orElse("at its start"));
  }

  private void walk(Element element, String formatting) {
    if (Dom.isNoise(element) || Anchors.isOurs(element, ourBookmarks)) {
      return;
    } else if (Dom.is(element, "t")) {
      String text = remainders.getOrDefault(element, element.getTextContent());
      if (!ours.contains(element) && !computed.contains(element) && !text.isEmpty()) {
        add(TEXT + formatting, text);
      }
    } else if (Dom.is(element, "r")) {
      String own = properties(element, "rPr");
      Dom.children(element).stream()
          .filter(child -> !Dom.is(child, "rPr"))
          .forEach(child -> walk(child, own));
    } else if (Dom.is(element, "p")) {
      int before = tokens.size();
      Dom.children(element).stream()
          .filter(child -> !Dom.is(child, "pPr"))
          .forEach(child -> walk(child, ""));
      boolean bare =
          ours.contains(element)
              || !Dom.setsLayout(element) && (touched.contains(element) || Dom.endsCell(element));
      if (tokens.size() > before || !bare) {
        add("paragraph " + properties(element, "pPr"), "");
      }
    } else {
      // A control of ours may stand round a row or a cell of the user's table.
      boolean users =
          !ours.contains(element)
              || Dom.isAny(element, Set.of("tr", "tc"))
                  && Dom.ancestor(element, "tbl").filter(ours::contains).isEmpty();
      List<Element> children = Dom.children(element);
      if (users) {
        add(opening(element) + (children.isEmpty() ? element.getTextContent() : ""), "");
      }
      children.forEach(child -> walk(child, ""));
      if (users) {
        add("end", "");
      }
    }
  }

  private void add(String kind, String text) {
    if (kind.startsWith(TEXT)
        && !tokens.isEmpty()
        && tokens.get(tokens.size() - 1).kind().equals(kind)) {
      tokens.get(tokens.size() - 1).text().append(text);
    } else {
      tokens.add(new Token(kind, new StringBuilder(text)));
    }
  }

  private static String properties(Element element, String name) {
    return Dom.child(element, name).stream()
        .flatMap(each -> Dom.tree(each).skip(1))
        .map(Integrity::opening)
        .collect(Collectors.joining());
  }

  private static String opening(Element element) {
    NamedNodeMap attributes = element.getAttributes();
    return element.getNodeName()
        + IntStream.range(0, attributes.getLength())
            .mapToObj(attributes::item)
            .map(each -> each.getNodeName() + "=" + each.getNodeValue())
            .toList();
  }

  private void noteAttached(Element element) {
    String kind =
        Anchors.isUsers(element, ourBookmarks)
            ? Anchors.group(element)
            : switch (element.getLocalName()) {
              case "oMath" -> "equation";
              case "txbxContent" -> "text box";
              case "object" -> "embedded object";
              case "sectPr" -> "section break";
              default -> "";
            };
    if (!kind.isEmpty()) {
      Region region = regionOf.get(element);
      attached
          .computeIfAbsent(element.getLocalName() + Anchors.id(element), key -> new ArrayList<>())
          .add(
              kind
                  + (region == null
                      ? ""
                      : " in the evidence that reads '" + region.excerpt() + "'"));
    }
  }

  /** A run lies in a paragraph, a paragraph or table in neither a paragraph nor a row. */
  private void noteMisplaced(Element element) {
    if (Dom.isAny(element, Set.of("r", "p", "tbl"))) {
      String holder =
          Dom.ancestors(element)
              .filter(each -> Dom.isAny(each, Set.of("p", "tc", "tr", "tbl", "txbxContent")))
              .findFirst()
              .map(Node::getLocalName)
              .orElse("");
      if (!holder.matches(Dom.is(element, "r") ? "p" : "|tc|txbxContent")) {
        faults.putIfAbsent("text stands outside a paragraph or cell", element);
      }
    } else if (Dom.is(element, "tc") && Dom.all(element, "p").isEmpty()) {
      faults.putIfAbsent("a cell has no paragraph", element);
    }
  }

  private void noteUnpaired(List<Element> all) {
    Map<String, Element> open = new LinkedHashMap<>();
    Set<String> referred = new HashSet<>();
    Map<String, Element> comments = new LinkedHashMap<>();
    for (Element mark : all) {
      if (Dom.is(mark, "commentReference")) {
        referred.add(Anchors.group(mark));
      } else if (Dom.isAny(mark, Set.of("bookmarkStart", "commentRangeStart"))) {
        open.put(Anchors.group(mark), mark);
      } else if (Dom.isAny(mark, Set.of("bookmarkEnd", "commentRangeEnd"))
          && open.remove(Anchors.group(mark)) == null) {
        faults.put(Anchors.group(mark) + " has no start", mark);
      }
      if (Dom.is(mark, "commentRangeEnd")) {
        comments.put(Anchors.group(mark), mark);
      }
    }
    open.forEach((group, mark) -> faults.put(group + " has no end", mark));
    comments.keySet().removeAll(referred);
    comments.forEach((group, mark) -> faults.put(group + " has no reference", mark));
  }
}
