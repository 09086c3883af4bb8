package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.cli.DivCaseCommand;

/** One command line, run in this process. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = DivCaseCommand.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }

  /** A command that must succeed. */
  static Run ok(Object... arguments) {
    Run run = of(arguments);
    assertEquals(0, run.status(), run.toString());
    return run;
  }

  /** The values of a command's JSON by "element quantity". */
  static Map<String, Double> values(Object... arguments) {
    String json =
        ok(Stream.concat(Stream.of(arguments), Stream.of("--format", "json")).toArray()).out();
    Map<String, Double> values = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      Map<String, String> fields = new HashMap<>();
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()
            && parser.getParsingContext().getNestingDepth() == 3) {
          fields.put(parser.currentName(), parser.getText());
          if ("value".equals(parser.currentName())) {
            values.put(
                fields.get("element") + " " + fields.get("quantity"),
                Double.valueOf(parser.getText()));
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  /** Checks for status 2 and one line on standard error that holds all these words. */
  void assertRefused(String... words) {
    assertEquals(2, status, toString());
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertHolds(err, words);
  }

  static void assertHolds(String text, String... words) {
    for (String word : words) {
      assertTrue(text.contains(word), "'" + word + "' is not in: " + text);
    }
  }

  static void assertClose(double expected, Double actual) {
    assertNotNull(actual);
    assertEquals(expected, actual, 1e-9 * Math.abs(expected));
  }
}
