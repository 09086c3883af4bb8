package org.divcase.analysis.population.data;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.divcase.model.Labels;
import org.divcase.model.study.OneMeans;

/** Reads whether a cell says that a version failed. */
final class Outcomes {
  /** Headers of a result under which "true" is a pass. */
  static final List<String> PASSED =
      List.of(
          "passed",
          "pass",
          "passes",
          "ispassed",
          "haspassed",
          "testpassed",
          "ok",
          "isok",
          "success",
          "successful",
          "succeeded",
          "correct",
          "iscorrect");

  /** Headers of a result under which "true" is a failure. */
  static final List<String> FAILED =
      List.of("failed", "fail", "fails", "isfailed", "hasfailed", "testfailed", "isfailure");

  private final DataTable table;
  private final Header header;
  private final OneMeans oneMeans;
  private final Map<Integer, String> senses = new HashMap<>();

  Outcomes(DataTable table, OneMeans oneMeans) {
    this.table = table;
    this.oneMeans = oneMeans;
    header = table.header();
  }

  /** The same as {@link #failed}, where a header such as "passed" says what true and false mean. */
  boolean result(int column) {
    String sense = senses.computeIfAbsent(column, header::spelling);
    boolean trueFails = FAILED.contains(sense);
    if (!trueFails && !PASSED.contains(sense)) {
      return failed(column);
    } else if (oneMeans == (trueFails ? OneMeans.PASS : OneMeans.FAIL)) {
      throw table.refusal(
          column,
          "the header says that 1 or true is a "
              + (trueFails ? "failure" : "pass")
              + ", but --one-means or '1 means' in the study says the opposite; correct one of the two");
    }
    return switch (table.cell(column).toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y" -> trueFails;
      case "false", "no", "n" -> !trueFails;
      default -> failed(column);
    };
  }

  /** Whether the cell says that the version failed. */
  boolean failed(int column) {
    String word = table.cell(column).toLowerCase(Locale.ROOT);
    return switch (word) {
      case "pass", "passed", "ok", "p", "success" -> false;
      case "fail", "failed", "f", "failure", "error", "timeout", "crash", "flaky", "rerun" -> true;
      case "1", "true", "1.0", "1,0", "1.00", "1,00" -> isFailure(true);
      case "0", "false", "0.0", "0,0", "0.00", "0,00" -> isFailure(false);
      default ->
          throw table.refusal(
              column,
              (word.isEmpty()
                      ? "the result is missing"
                      : Labels.quoted(table.cell(column)) + " is not a valid result")
                  + ", and it cannot be counted as a pass; enter pass or fail"
                  + (header.column("demand") < 0 && header.column("result") > column
                      ? ", or use --column \"demand="
                          + header.title(column)
                          + "\" if this column names the demands"
                      : ""));
    };
  }

  boolean isFailure(boolean one) {
    if (oneMeans == OneMeans.UNSTATED) {
      throw table.refusal(
          "the results are 0 and 1, but it is not stated which one is a failure; use --one-means fail or --one-means pass, or set '1 means' in the study");
    }
    return one == (oneMeans == OneMeans.FAIL);
  }
}
