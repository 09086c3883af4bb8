package org.divcase.diagram.architecture;

import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.SafeFiles;
import org.divcase.model.xml.XmlParsers;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the geometry of the architecture diagrams in one of Sirius's .aird files. It reads no
 * label, and follows no reference to another file.
 */
final class Aird {
  private static final int MEGABYTES = 64;

  private static final String ARCHITECTURE = "/@ownedRepresentations[name='Architecture']";

  /**
   * One diagram. Elements are named by their ids in the study.
   *
   * @param study the name of the study's file
   * @param shown all that it has, subsystems included
   * @param boxes a width or height is -1 where Sirius chose it
   * @param routes by the source and the target
   * @param notes the text of what the user has written on it
   */
  record Diagram(
      String study,
      String system,
      Set<String> shown,
      Map<String, Rectangle> boxes,
      Map<List<String>, Bendpoints> routes,
      List<String> notes) {}

  private record Tag(String name, Map<String, String> attributes, List<Tag> children) {
    String get(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    List<Tag> all(String child) {
      return children.stream().filter(each -> each.name.equals(child)).toList();
    }

    /** The attribute of the first such child; empty where there is none. */
    String get(String child, String attribute) {
      return all(child).stream().findFirst().map(first -> first.get(attribute)).orElse("");
    }
  }

  private final Path file;
  private final Map<String, Tag> byId = new HashMap<>();
  private final List<Tag> descriptors = new ArrayList<>();

  private Aird(Path file) {
    this.file = file;
  }

  /**
   * The file's architecture diagrams, in its order.
   *
   * @throws BadInputException if it cannot be read
   */
  static List<Diagram> read(Path file) {
    Aird aird = new Aird(file);
    aird.parse();
    return aird.descriptors.stream()
        .filter(each -> each.get("description", "href").endsWith(ARCHITECTURE))
        .map(aird::diagram)
        .toList();
  }

  private void parse() {
    try {
      XmlParsers.sax()
          .parse(new ByteArrayInputStream(SafeFiles.read(file, MEGABYTES)), new Builder());
    } catch (SAXException | IOException e) {
      throw new BadInputException(
          file + (e instanceof SAXParseException at ? ", line " + at.getLineNumber() : ""),
          "it is cut short, is not valid XML, or has a DOCTYPE");
    }
  }

  private Diagram diagram(Tag descriptor) {
    String target = descriptor.get("target", "href");
    String path = target.substring(0, Math.max(0, target.indexOf('#')));
    Diagram diagram =
        new Diagram(
            URI.decode(path.substring(path.lastIndexOf('/') + 1)),
            fragment(target),
            new HashSet<>(),
            new HashMap<>(),
            new HashMap<>(),
            new ArrayList<>());
    Tag content = byId.get(fragment(descriptor.get("repPath")));
    if (content != null) {
      content.all("ownedAnnotationEntries").stream()
          .flatMap(entry -> entry.all("data").stream())
          .forEach(notation -> fill(diagram, notation));
    }
    return diagram;
  }

  private void fill(Diagram diagram, Tag notation) {
    Deque<Tag> views = new ArrayDeque<>(notation.all("children"));
    for (Tag view = views.poll(); view != null; view = views.poll()) {
      views.addAll(view.all("children"));
      if (view.get("type").matches("Note|Text") && !view.get("description").isBlank()) {
        diagram.notes.add(view.get("description"));
      }
    }
    for (Tag node : notation.all("children")) {
      Tag box = byId.get(node.get("element"));
      // The note with the bounds is also about the system.
      if (box != null && !box.get("actualMapping", "href").endsWith("[name='Bounds']")) {
        diagram.boxes.put(
            element(node),
            new Rectangle(
                number(node, "x", 0),
                number(node, "y", 0),
                number(node, "width", -1),
                number(node, "height", -1)));
        diagram.shown.add(element(node));
        box.all("ownedDiagramElements")
            .forEach(row -> diagram.shown.add(fragment(row.get("target", "href"))));
      }
    }
    for (Tag edge : notation.all("edges")) {
      Tag source = byId.get(edge.get("source"));
      Tag target = byId.get(edge.get("target"));
      if (source != null && target != null) {
        diagram.routes.put(
            List.of(element(source), element(target)),
            new Bendpoints(
                edge.get("sourceAnchor", "id"),
                edge.get("targetAnchor", "id"),
                edge.get("bendpoints", "points")));
      }
    }
  }

  /** The id of the study's element that a node of the notation shows. */
  private String element(Tag node) {
    Tag box = byId.get(node.get("element"));
    return box == null ? "" : fragment(box.get("target", "href"));
  }

  private int number(Tag node, String name, int otherwise) {
    String text = node.get("layoutConstraint", name).strip();
    if (!text.matches("(-?\\d{1,6})?")) {
      throw new BadInputException(
          file.toString(), "a box has " + Labels.quoted(text) + " for its " + name);
    }
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  private static String fragment(String reference) {
    return URI.decode(reference.substring(reference.indexOf('#') + 1));
  }

  @NonNullByDefault({})
  private final class Builder extends DefaultHandler {
    /** Everything else is styles and tables, which make up most of a file. */
    private static final Set<String> KEPT =
        Set.of(
            "uid",
            "xmi:id",
            "href",
            "repPath",
            "element",
            "source",
            "target",
            "id",
            "points",
            "x",
            "y",
            "width",
            "height",
            "type",
            "description");

    private static final int MOST_TAGS = 1_000_000;

    private final List<Tag> open = new ArrayList<>();
    private int tags;

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) {
      if (++tags > MOST_TAGS) {
        throw new BadInputException(file.toString(), "it has over a million XML elements");
      } else if (open.isEmpty() && !name.matches(".*:(XMI|DAnalysis)")) {
        throw new BadInputException(file.toString(), "it is not a file of Sirius's");
      }
      Map<String, String> kept = new HashMap<>();
      for (int i = 0; i < attributes.getLength(); i++) {
        if (KEPT.contains(attributes.getQName(i))) {
          kept.put(attributes.getQName(i), attributes.getValue(i));
        }
      }
      Tag tag = new Tag(name, Map.copyOf(kept), new ArrayList<>());
      String id = kept.getOrDefault("uid", tag.get("xmi:id"));
      if (!id.isEmpty()) {
        byId.put(id, tag);
      }
      if ("ownedRepresentationDescriptors".equals(name)) {
        descriptors.add(tag);
      }
      if (!open.isEmpty()) {
        open.get(open.size() - 1).children.add(tag);
      }
      open.add(tag);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      open.remove(open.size() - 1);
    }
  }
}
