package org.divcase.evidence.docx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.Labels;
import org.divcase.model.xml.XmlParsers;
import org.eclipse.jdt.annotation.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The few things that we do to WordprocessingML through the DOM. */
final class Dom {
  static final String W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
  static final String R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private static final String COMPATIBILITY =
      "http://schemas.openxmlformats.org/markup-compatibility/2006";

  private Dom() {}

  /** Reads XML that names no other file and does not expand. */
  static Document parse(byte[] bytes) throws SAXException, IOException {
    return XmlParsers.dom().parse(new ByteArrayInputStream(bytes));
  }

  static byte[] bytes(Document document) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(document), new StreamResult(bytes));
      return bytes.toByteArray();
    } catch (TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Our own element, whose prefixes w and r have their usual meaning, as a node of the document.
   */
  static Element make(Document document, Xml element) {
    try {
      String wrapped = Xml.of("root", "xmlns:w", W, "xmlns:r", R).add(element).toString();
      return (Element)
          document.importNode(
              parse(wrapped.getBytes(StandardCharsets.UTF_8)).getDocumentElement().getFirstChild(),
              true);
    } catch (SAXException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  static boolean is(@Nullable Node node, String name) {
    return node != null && W.equals(node.getNamespaceURI()) && name.equals(node.getLocalName());
  }

  static List<Element> children(Node parent) {
    List<Element> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element) {
        children.add(element);
      }
    }
    return children;
  }

  /** The node, if it is an element, and all elements within it, in the document's order. */
  static Stream<Element> tree(Node root) {
    List<Element> all = new ArrayList<>();
    collect(root, all);
    return all.stream();
  }

  private static void collect(Node node, List<Element> all) {
    if (node instanceof Element element) {
      all.add(element);
    }
    children(node).forEach(child -> collect(child, all));
  }

  static List<Element> all(Node root, String name) {
    return tree(root).filter(element -> is(element, name)).toList();
  }

  /** The element at the end of this path of children. */
  static Optional<Element> child(Element parent, String... path) {
    Optional<Element> found = Optional.of(parent);
    for (String name : path) {
      found =
          found.flatMap(
              each -> children(each).stream().filter(child -> is(child, name)).findFirst());
    }
    return found;
  }

  /** The w:val at the end of this path; empty where there is none. */
  static String value(Element parent, String... path) {
    return child(parent, path).map(element -> element.getAttributeNS(W, "val")).orElse("");
  }

  static Optional<Element> ancestor(Node node, String name) {
    Node parent = node.getParentNode();
    return parent == null
        ? Optional.empty()
        : is(parent, name) ? Optional.of((Element) parent) : ancestor(parent, name);
  }

  static boolean holds(Node outer, Node inner) {
    Node parent = inner.getParentNode();
    return outer == inner || parent != null && holds(outer, parent);
  }

  static void remove(Node node) {
    Optional.ofNullable(node.getParentNode()).ifPresent(parent -> parent.removeChild(node));
  }

  static void insertAfter(Node place, Node node) {
    place.getParentNode().insertBefore(node, place.getNextSibling());
  }

  static boolean isAny(Node node, Set<String> names) {
    return W.equals(node.getNamespaceURI()) && names.contains(node.getLocalName());
  }

  /** The elements that hold this one, the nearest first. */
  static Stream<Element> ancestors(Node node) {
    return Stream.iterate(node.getParentNode(), Element.class::isInstance, Node::getParentNode)
        .map(Element.class::cast);
  }

  /** The text box that holds the element, or else its part. Each has its own run of text. */
  static Node flow(Element element) {
    return ancestor(element, "txbxContent")
        .map(Node.class::cast)
        .orElseGet(element::getOwnerDocument);
  }

  /** The paragraph that holds the element within its own flow of text. */
  static Optional<Element> paragraph(Element element) {
    return ancestor(element, "p").filter(paragraph -> flow(paragraph) == flow(element));
  }

  /** Whether it is one of the forms in which Word stores one thing for different readers. */
  static boolean isAlternative(Element element) {
    return COMPATIBILITY.equals(element.getNamespaceURI())
        && "AlternateContent".equals(element.getParentNode().getLocalName());
  }

  /** Whether it lies in a second form of something, such as a text box for older readers. */
  static boolean isCopy(Element element) {
    return ancestors(element)
        .anyMatch(each -> isAlternative(each) && children(each.getParentNode()).get(0) != each);
  }

  /** Whether it is a tracked change. */
  static boolean isRevision(Element element) {
    String name = element.getLocalName();
    return element.hasAttributeNS(W, "id")
        && (name.endsWith("Change")
            || isAny(
                element,
                Set.of("ins", "del", "moveFrom", "moveTo", "cellIns", "cellDel", "cellMerge")));
  }

  /** Whether it only records where Word last broke a page or doubted a spelling. */
  static boolean isNoise(Element element) {
    return is(element, "proofErr") || is(element, "lastRenderedPageBreak");
  }

  /** Whether the paragraph's own properties end a section or start a page. */
  static boolean setsLayout(Element paragraph) {
    return child(paragraph, "pPr", "sectPr").isPresent()
        || isOn(paragraph, "pPr", "pageBreakBefore");
  }

  /** Whether the switch at the end of this path is there and not turned off. */
  static boolean isOn(Element parent, String... path) {
    return child(parent, path).isPresent() && !value(parent, path).matches("0|false|off");
  }

  /** Whether a child of a paragraph or run is, or holds, anything but formatting. */
  static boolean isContent(Element element) {
    return is(element, "r")
        ? children(element).stream().anyMatch(Dom::isContent)
        : is(element, "t")
            ? !element.getTextContent().isEmpty()
            : !isNoise(element) && !is(element, "pPr") && !is(element, "rPr");
  }

  /** Removes a paragraph that holds nothing, unless a cell, a box or a page needs it. */
  static void removeIfEmpty(Element paragraph) {
    if (children(paragraph).stream().noneMatch(Dom::isContent)
        && !setsLayout(paragraph)
        && !endsCell(paragraph)) {
      remove(paragraph);
    }
  }

  /** Whether it is the paragraph that a cell or text box must end with. */
  static boolean endsCell(Element paragraph) {
    Node parent = paragraph.getParentNode();
    return (is(parent, "tc") || is(parent, "txbxContent"))
        && children(parent).stream()
                .filter(each -> isAny(each, Set.of("p", "tbl", "sdt")))
                .reduce(paragraph, (earlier, later) -> later)
            == paragraph;
  }

  /** Cuts a run in two at this piece of its text, and gives the second half. */
  static Element split(Element text, String before, String after) {
    Element run = (Element) text.getParentNode();
    Element rest = emptyLike(run);
    Element tail = (Element) rest.appendChild(text.cloneNode(false));
    while (text.getNextSibling() != null) {
      rest.appendChild(text.getNextSibling());
    }
    setText(text, before);
    setText(tail, after);
    insertAfter(run, rest);
    return rest;
  }

  /** A run with this one's formatting and nothing in it. */
  static Element emptyLike(Element run) {
    Element empty = (Element) run.cloneNode(false);
    child(run, "rPr").ifPresent(formatting -> empty.appendChild(formatting.cloneNode(true)));
    return empty;
  }

  /** Sets a piece of text, or removes it where there is none. */
  static void setText(Element text, String content) {
    text.setTextContent(content);
    text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
    if (content.isEmpty()) {
      remove(text);
    }
  }

  /** Says where the element is, by the words of its paragraph or of the nearest that has any. */
  static String near(Element element) {
    List<Element> all = tree(element.getOwnerDocument()).toList();
    int at = all.indexOf(paragraph(element).orElse(element));
    return Stream.concat(
            all.stream().skip(Math.max(0, at)),
            IntStream.range(0, at).mapToObj(i -> all.get(at - 1 - i)))
        .filter(each -> is(each, "p"))
        .map(
            each -> all(each, "t").stream().map(Node::getTextContent).collect(Collectors.joining()))
        .filter(text -> !text.isBlank())
        .findFirst()
        .map(text -> "near " + Labels.quoted(text.strip()))
        .orElse("at the start");
  }
}
