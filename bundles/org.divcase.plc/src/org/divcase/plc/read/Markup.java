package org.divcase.plc.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.io.BadInputException;
import org.divcase.model.xml.XmlParsers;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element by its local name, without the bulk that says nothing of logic. */
final class Markup {
  private static final int MAX_ELEMENTS = 2_000_000;
  private static final int MAX_DEPTH = 200;
  private static final int MAX_TEXT = 8_000_000;

  private final String name;
  private final String[] attributes;
  private final int line;
  private List<Markup> children = List.of();
  private String text = "";

  private Markup(String name, String[] attributes, int line) {
    this.name = name;
    this.attributes = attributes;
    this.line = line;
  }

  /** Whether the text starts an XML document whose root has this name. */
  static boolean hasRoot(String start, String root) {
    Matcher first =
        Pattern.compile("<(?:[\\w.-]+:)?([\\w.-]+)")
            .matcher(start.replaceAll("(?s)<!--.*?-->", ""));
    return start.matches("(?s)[^!-~]*<.*") && first.find() && first.group(1).equals(root);
  }

  /**
   * Reads a file, leaving out the elements that pass the test with their parents. A DOCTYPE is
   * refused, so no entity is ever fetched or expanded.
   */
  static Markup read(Path file, BiPredicate<Markup, Markup> skipped) {
    Builder builder = new Builder(file, skipped);
    try (InputStream in = Files.newInputStream(file)) {
      XmlParsers.saxWithNamespaces().parse(in, builder);
    } catch (SAXException
        | java.io.CharConversionException
        | java.io.UnsupportedEncodingException e) {
      throw new BadInputException(
          file + (e instanceof SAXParseException at ? ", line " + at.getLineNumber() : ""),
          "it is cut short, is not valid XML in its encoding, or has a DOCTYPE; export the project again");
    } catch (IOException e) {
      throw BadInputException.of(file, "read", e);
    }
    return builder.open.element().children.get(0);
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  /** The attribute's value; empty where it has none. */
  String get(String attribute) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(attribute)) {
        return attributes[i + 1];
      }
    }
    return "";
  }

  boolean is(String attribute) {
    return "true".equalsIgnoreCase(get(attribute)) || "1".equals(get(attribute));
  }

  List<Markup> children() {
    return children;
  }

  /** The elements that this path of names leads to. */
  List<Markup> all(String... path) {
    List<Markup> found = List.of(this);
    for (String step : path) {
      List<Markup> next = new ArrayList<>();
      for (Markup parent : found) {
        for (Markup child : parent.children) {
          if (child.name.equals(step)) {
            next.add(child);
          }
        }
      }
      found = next;
    }
    return found;
  }

  /** The elements of this name at any depth, but not within each other. */
  List<Markup> within(String wanted) {
    List<Markup> found = new ArrayList<>();
    for (Markup child : children) {
      found.addAll(child.name.equals(wanted) ? List.of(child) : child.within(wanted));
    }
    return found;
  }

  /** All the text in it, with a line for each element. */
  String text() {
    return children.isEmpty()
        ? text
        : Stream.concat(Stream.of(text), children.stream().map(Markup::text))
            .collect(Collectors.joining("\n"))
            .strip();
  }

  /** The text of its first child of this name; empty where it has none. */
  String text(String child) {
    List<Markup> found = all(child);
    return found.isEmpty() ? "" : found.get(0).text();
  }

  /** Every text and attribute value in it, apart from those in elements of this name. */
  List<String> words(String except) {
    List<String> words = new ArrayList<>(List.of(text));
    for (int i = 1; i < attributes.length; i += 2) {
      words.add(attributes[i]);
    }
    children.stream()
        .filter(child -> !child.name.equals(except))
        .forEach(child -> words.addAll(child.words(except)));
    return words;
  }

  /** Whether the pattern is found in any text or attribute value in it. */
  boolean mentions(Pattern pattern) {
    return pattern.matcher(text).find()
        || Stream.of(attributes).anyMatch(each -> pattern.matcher(each).find())
        || children.stream().anyMatch(child -> child.mentions(pattern));
  }

  /** Its own text, without that of its children. */
  String ownText() {
    return text;
  }

  /** Builds the tree within the limits. */
  @NonNullByDefault({})
  private static final class Builder extends DefaultHandler {
    /** Elements of text, in which line breaks matter and any markup is only formatting. */
    private static final Set<String> VERBATIM = Set.of("ST", "IL", "Declaration", "Line", "STCode");

    private static final Set<String> BREAKS = Set.of("br", "p", "div");
    private static final Set<String> LAYOUT = Set.of("height", "width", "x", "y");

    private final Path file;
    private final BiPredicate<Markup, Markup> skipped;
    private final Deque<Markup> open = new ArrayDeque<>(List.of(new Markup("", new String[0], 0)));
    private final Deque<StringBuilder> texts = new ArrayDeque<>();
    private org.xml.sax.Locator locator = new org.xml.sax.helpers.LocatorImpl();
    private int skipping;
    private int formatting;
    private int count;

    Builder(Path file, BiPredicate<Markup, Markup> skipped) {
      this.file = file;
      this.skipped = skipped;
    }

    @Override
    public void setDocumentLocator(org.xml.sax.Locator given) {
      locator = given;
    }

    @Override
    public void startElement(
        String uri, String local, String qualified, org.xml.sax.Attributes given) {
      require(open.size() + skipping + formatting <= MAX_DEPTH, MAX_DEPTH + " levels of elements");
      if (skipping > 0) {
        skipping++;
        return;
      } else if (VERBATIM.contains(open.element().name) && !"addData".equals(local)) {
        if (formatting++ == 0 && texts.element().toString().isBlank()) {
          texts.element().setLength(0);
        }
        return;
      }
      List<String> kept = new ArrayList<>();
      for (int i = 0; i < given.getLength(); i++) {
        if (!LAYOUT.contains(given.getLocalName(i))) {
          kept.add(given.getLocalName(i));
          kept.add(given.getValue(i).strip());
        }
      }
      Markup element = new Markup(local, kept.toArray(String[]::new), locator.getLineNumber());
      Markup parent = open.element();
      if (count > 0 && skipped.test(parent, element)) {
        skipping++;
        return;
      }
      require(++count <= MAX_ELEMENTS, MAX_ELEMENTS + " elements");
      if (parent.children.isEmpty()) {
        parent.children = new ArrayList<>(2);
      }
      parent.children.add(element);
      open.push(element);
      texts.push(new StringBuilder());
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      StringBuilder text = texts.element();
      if (skipping == 0
          && (!text.isEmpty()
              || VERBATIM.contains(open.element().name)
              || !new String(characters, start, length).isBlank())) {
        require(text.length() + length <= MAX_TEXT, MAX_TEXT + " characters in one text");
        text.append(characters, start, length);
      }
    }

    @Override
    public void endElement(String uri, String local, String qualified) {
      if (skipping > 0) {
        skipping--;
      } else if (formatting > 0) {
        formatting--;
        texts.element().append(BREAKS.contains(local) ? "\n" : "");
      } else {
        String text = texts.pop().toString();
        open.pop().text = VERBATIM.contains(local) ? text.stripTrailing() : text.strip();
      }
    }

    private void require(boolean within, String limit) {
      if (!within) {
        throw new BadInputException(
            file + ", line " + locator.getLineNumber(),
            "it has more than " + limit + "; export only the programs of this train");
      }
    }
  }
}
