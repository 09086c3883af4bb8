package org.divcase.evidence.docx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.divcase.analysis.Fingerprint;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.io.BadInputException;
import org.divcase.tables.OfficeZip;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** A DOCX file. Parts that nobody changes are written back byte for byte. */
public final class WordPackage {
  static final String RELATIONSHIPS =
      "http://schemas.openxmlformats.org/package/2006/relationships";
  static final String TYPES = "[Content_Types].xml";

  private static final int MAX_MEGABYTES = 150;
  private static final int MAX_XML_MEGABYTES = 30;

  private final String place;
  private final Map<String, byte[]> parts;
  private final Map<String, Document> parsed = new HashMap<>();
  private final Set<String> changed = new HashSet<>();
  private long xmlRoom;

  WordPackage(String place, Map<String, byte[]> parts) {
    this.place = place;
    this.parts = parts;
    xmlRoom = MAX_XML_MEGABYTES << 20;
  }

  public static WordPackage open(Path file) {
    return new WordPackage(file.toString(), OfficeZip.unpack(file, MAX_MEGABYTES));
  }

  String place() {
    return place;
  }

  /** The parts that hold text: the body first, then headers, footers and notes. */
  List<String> stories() {
    List<String> stories = new ArrayList<>(ofType("document\\.main|template\\.main"));
    if (stories.isEmpty()) {
      throw new BadInputException(place, "it is not a Word document; save it as DOCX");
    }
    stories.addAll(ofType("header|footer|footnotes|endnotes"));
    return stories;
  }

  List<String> ofType(String kinds) {
    return !parts.containsKey(TYPES)
        ? List.of()
        : Dom.children(read(TYPES).getDocumentElement()).stream()
            .filter(
                type ->
                    type.getAttribute("ContentType")
                        .matches(
                            ".*(wordprocessingml\\.("
                                + kinds
                                + ")"
                                + (kinds.startsWith("document")
                                    ? "|ms-word\\.document\\.macroEnabled\\.main"
                                    : "")
                                + ")\\+xml"))
            .map(type -> type.getAttribute("PartName").replaceFirst("^/", ""))
            .filter(parts::containsKey)
            .distinct()
            .toList();
  }

  /** What a reader calls the part, such as "a header". */
  String describe(String part) {
    String kind =
        Stream.of("header", "footer", "footnotes", "endnotes")
            .filter(each -> ofType(each).contains(part))
            .findFirst()
            .orElse("");
    return place + (kind.isEmpty() ? "" : ", " + kind);
  }

  Document read(String part) {
    return parsed.computeIfAbsent(
        part,
        name -> {
          xmlRoom -= parts.get(name).length;
          if (xmlRoom < 0) {
            throw new BadInputException(
                place,
                "its text is larger than the limit of " + MAX_XML_MEGABYTES + " MB; split it");
          }
          try {
            return Dom.parse(parts.get(name));
          } catch (SAXException | IOException e) {
            throw new BadInputException(
                place,
                "its part " + name + " is damaged or has a DOCTYPE; open and save it in Word");
          }
        });
  }

  /** The part, which will be written anew. */
  Document edit(String part) {
    changed.add(part);
    return read(part);
  }

  /** Adds a picture for this part to show, and gives its relationship's id. */
  String addImage(String part, byte[] png) {
    String id = "divcase-" + HexFormat.of().formatHex(Fingerprint.sha256().digest(png), 0, 8);
    parts.put(folder(part) + "media/" + id + ".png", png);
    Element types = read(TYPES).getDocumentElement();
    if (Dom.children(types).stream()
        .noneMatch(type -> "png".equalsIgnoreCase(type.getAttribute("Extension")))) {
      types.insertBefore(
          Dom.make(
              edit(TYPES),
              Xml.of(
                  "Default",
                  "xmlns",
                  types.getNamespaceURI(),
                  "Extension",
                  "png",
                  "ContentType",
                  "image/png")),
          types.getFirstChild());
    }
    parts.putIfAbsent(
        relationships(part), Xml.of("Relationships", "xmlns", RELATIONSHIPS).document());
    Document links = edit(relationships(part));
    if (Dom.children(links.getDocumentElement()).stream()
        .noneMatch(link -> id.equals(link.getAttribute("Id")))) {
      links
          .getDocumentElement()
          .appendChild(
              Dom.make(
                  links,
                  Xml.of(
                      "Relationship",
                      "xmlns",
                      RELATIONSHIPS,
                      "Id",
                      id,
                      "Type",
                      Dom.R + "/image",
                      "Target",
                      "media/" + id + ".png")));
    }
    return id;
  }

  /** Removes these pictures, unless something still shows them. */
  void dropImages(String part, Set<String> ids) {
    Set<String> unused = new HashSet<>(ids);
    unused.removeAll(imageIds(read(part)));
    if (unused.isEmpty() || !parts.containsKey(relationships(part))) {
      return;
    }
    for (Element link : Dom.children(edit(relationships(part)).getDocumentElement())) {
      if (unused.contains(link.getAttribute("Id"))
          && link.getAttribute("Type").endsWith("/image")) {
        Dom.remove(link);
        String target = link.getAttribute("Target");
        String file = target.substring(target.lastIndexOf('/') + 1);
        boolean shared =
            parts.keySet().stream()
                .filter(name -> name.endsWith(".rels"))
                .flatMap(name -> Dom.tree(read(name)))
                .anyMatch(other -> other.getAttribute("Target").endsWith(file));
        if (!shared && parts.remove(folder(part) + target) != null) {
          Dom.tree(edit(TYPES))
              .filter(type -> type.getAttribute("PartName").equals("/" + folder(part) + target))
              .forEach(Dom::remove);
        }
      }
    }
  }

  static Set<String> imageIds(Node root) {
    return Dom.tree(root)
        .flatMap(
            each ->
                Stream.of(each.getAttributeNS(Dom.R, "embed"), each.getAttributeNS(Dom.R, "id")))
        .filter(id -> !id.isEmpty())
        .collect(Collectors.toSet());
  }

  public byte[] bytes() {
    changed.forEach(part -> parts.put(part, Dom.bytes(read(part))));
    return OfficeZip.pack(parts, Deflater.DEFAULT_COMPRESSION);
  }

  private static String folder(String part) {
    return part.substring(0, part.lastIndexOf('/') + 1);
  }

  private static String relationships(String part) {
    return folder(part) + "_rels/" + part.substring(folder(part).length()) + ".rels";
  }
}
