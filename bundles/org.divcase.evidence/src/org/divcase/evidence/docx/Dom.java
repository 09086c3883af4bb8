package org.divcase.evidence.docx;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.divcase.evidence.xml.Xml;
import org.eclipse.jdt.annotation.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The few things that we do to WordprocessingML through the DOM. */
final class Dom {
  static final String W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
  static final String R = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Dom() {}

  /** Reads XML that names no other file and does not expand. */
  static Document parse(byte[] bytes) throws SAXException, IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "300");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(bytes));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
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

  /** Whether a reader would miss the element: it holds text, a picture or a section's layout. */
  static boolean shows(Element element) {
    return tree(element)
        .anyMatch(
            each ->
                is(each, "t")
                    ? !each.getTextContent().isBlank()
                    : Stream.of(
                            "drawing",
                            "pict",
                            "object",
                            "sectPr",
                            "footnoteReference",
                            "commentReference",
                            "br")
                        .anyMatch(name -> is(each, name)));
  }
}
