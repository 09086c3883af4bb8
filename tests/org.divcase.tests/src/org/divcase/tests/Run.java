package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.cli.DivCaseCommand;
import org.divcase.model.io.BadInputException;
import org.junit.jupiter.api.function.Executable;

/** One command line, run in this process. */
record Run(int status, String out, String err) {
  /** An argument that is an array or a list stands for its items. */
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = words(arguments).toArray(String[]::new);
    int status = DivCaseCommand.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }

  static Stream<String> words(Object argument) {
    return argument instanceof Object[] array
        ? Stream.of(array).flatMap(Run::words)
        : argument instanceof List<?> list
            ? words(list.toArray())
            : Stream.of(String.valueOf(argument));
  }

  /** A command that must succeed. */
  static Run ok(Object... arguments) {
    Run run = of(arguments);
    assertEquals(0, run.status(), run.toString());
    return run;
  }

  /** What a command that must succeed prints, however its lines are broken. */
  static String said(Object... arguments) {
    return ok(arguments).out().replaceAll("\\s+", " ");
  }

  /** The values of a command's JSON by "element quantity". */
  static Map<String, Double> values(Object... arguments) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Map<String, Object> result : Json.list("results", arguments)) {
      values.put(
          result.get("element") + " " + result.get("quantity"),
          Double.valueOf((String) result.get("value")));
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

  /** The same for a refusal that is thrown. */
  static void assertThrown(Executable action, String... words) {
    assertHolds(assertThrows(BadInputException.class, action).getMessage(), words);
  }

  static void assertClose(double expected, Double actual) {
    assertNotNull(actual);
    assertEquals(expected, actual, 1e-9 * Math.abs(expected));
  }
}
