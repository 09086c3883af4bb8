package org.divcase.analysis.population.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.parsers.SAXParser;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.xml.XmlParsers;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the test cases of one JUnit XML file. */
@NonNullByDefault({})
final class JUnitReport extends DefaultHandler {

  private static final Pattern FAILURE =
      Pattern.compile("failure|error|(flaky|rerun)(Failure|Error)|rerun");
  private static final Pattern FAILED = Pattern.compile("(?i)fail(ed|ure)?|error|flaky|timeout");
  private static final Pattern NOT_RUN = Pattern.compile("(?i)notrun|disabled|skipped|suppressed");

  private final Path file;
  private final Consumer<Case> cases;
  private final Deque<Suite> suites = new ArrayDeque<>();
  private String test = "";
  private String source = "";
  private boolean failed;
  private int failures;

  /**
   * One {@code testcase}.
   *
   * @param suite the names of the suites around it, and of its source file
   * @param run the same object for the cases of one {@code testsuite} element
   */
  record Case(String suite, String test, Object run, boolean failed) {}

  private record Suite(String path, Object run, boolean statesFailures, int failuresBefore) {}

  private JUnitReport(Path file, Consumer<Case> cases) {
    this.file = file;
    this.cases = cases;
    suites.push(new Suite("", new Object(), false, 0));
  }

  static void read(SAXParser parser, Path file, Consumer<Case> cases) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      parser.parse(in, new JUnitReport(file, cases));
    } catch (SAXException e) {
      String line = e instanceof SAXParseException at ? ", line " + at.getLineNumber() : "";
      throw new BadInputException(
          file + line,
          String.valueOf(e.getMessage()).contains("JAXP0001")
              ? "the report is beyond the limits of "
                  + XmlParsers.DEEPEST
                  + " nested elements and "
                  + XmlParsers.MOST_ATTRIBUTES
                  + " attributes, or has an overlong name; generate it again"
              : "the report is incomplete, is not valid XML, or has a DOCTYPE; generate it again");
    }
  }

  @Override
  public void startElement(String uri, String local, String qualified, Attributes attributes) {
    String name = withoutPrefix(qualified);
    if (isSuite(name)) {
      String own = "testsuite".equals(name) ? value(attributes, "name") : "";
      suites.push(
          new Suite(
              join(" / ", suites.element().path(), own),
              new Object(),
              (value(attributes, "failures") + value(attributes, "errors")).matches("0*[1-9]\\d*"),
              failures));
    } else if ("testcase".equals(name)) {
      startCase(attributes);
    } else if ("skipped".equals(name) && !test.isEmpty()) {
      throw skipped();
    } else if (FAILURE.matcher(name).matches()) {
      if (test.isEmpty() && suites.size() > 1) {
        throw unassigned(suites.element());
      }
      failed = true;
    }
  }

  private void startCase(Attributes attributes) {
    if (!test.isEmpty()) {
      throw new BadInputException(
          file.toString(),
          "test "
              + Labels.quoted(test)
              + " has another test inside it; write the report with suites around its tests");
    }
    test = join(".", value(attributes, "classname"), value(attributes, "name"));
    source = value(attributes, "file");
    List<String> states = List.of(value(attributes, "status"), value(attributes, "result"));
    if (test.isEmpty()) {
      throw new BadInputException(
          file.toString(),
          "a test has no name, and may stand for a failed attempt at another; run the tests without reruns, and give each a name");
    } else if (states.stream().anyMatch(NOT_RUN.asMatchPredicate())) {
      throw skipped();
    }
    failed =
        states.stream().anyMatch(FAILED.asMatchPredicate())
            || !value(attributes, "failure").isEmpty();
  }

  @Override
  public void endElement(String uri, String local, String qualified) {
    String name = withoutPrefix(qualified);
    if ("testcase".equals(name)) {
      Suite suite = suites.element();
      cases.accept(new Case(join(" / ", suite.path(), source), test, suite.run(), failed));
      failures += failed ? 1 : 0;
      test = "";
    } else if (isSuite(name)) {
      Suite suite = suites.pop();
      if (suite.statesFailures() && failures == suite.failuresBefore()) {
        throw unassigned(suite);
      }
    }
  }

  private BadInputException skipped() {
    return new BadInputException(
        file.toString(),
        "test "
            + Labels.quoted(test)
            + " was skipped, and it cannot be counted as a pass; run it, or leave it out for all versions");
  }

  private BadInputException unassigned(Suite suite) {
    return new BadInputException(
        file.toString(),
        (suite.path().isEmpty() ? "the report" : "suite " + Labels.quoted(suite.path()))
            + " states a failure or an error that belongs to none of its tests, so they cannot be counted as passes; run them again");
  }

  private static boolean isSuite(String name) {
    return "testsuite".equals(name) || "testsuites".equals(name);
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static String value(Attributes attributes, String name) {
    return Objects.requireNonNullElse(attributes.getValue(name), "");
  }

  static String join(String between, String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + between + second;
  }
}
