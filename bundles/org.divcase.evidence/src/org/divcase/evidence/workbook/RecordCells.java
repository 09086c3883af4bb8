package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.List;
import org.divcase.analysis.experience.Tally;
import org.divcase.model.study.RecordKind;

/** The bound u from the records of one piece of software. */
final class RecordCells {
  private RecordCells() {}

  /**
   * Adds the counts, and gives the formula for u.
   *
   * @param sameDesign a formula for whether the demands still give credit
   */
  static String bound(Page page, Tally tally, double confidence, String sameDesign) {
    page.row("Confidence of its records").text("");
    String level = page.figure(confidence);
    List<String> bounds = new ArrayList<>(List.of(pooled(page, "", tally, level, sameDesign)));
    for (RecordKind kind : RecordKind.VALUES) {
      Tally own = tally.of(kind);
      if (own.failures() > 0 && own.records().size() < tally.records().size()) {
        bounds.add(pooled(page, " in " + kind.getLiteral(), own, level, sameDesign));
      }
    }
    return Formula.call("MAX", bounds);
  }

  /** A first failure would change the method and not just a figure, so a 0 is no input. */
  private static String pooled(
      Page page, String kind, Tally tally, String level, String sameDesign) {
    page.row("Demands" + kind).text("");
    String demands = Formula.of("IF({0},{1},0)", sameDesign, page.input(tally.demands()));
    if (tally.failures() == 0) {
      // A spreadsheet has no expm1, so for many demands this takes its series.
      String x = Formula.of("(0-LN(1-{0})/{1})", level, demands);
      return page.book()
          .part(
              Formula.of(
                  "IF({1}<1,1,IF({1}<100000,1-(1-{0})^(1/{1}),{2}*(1-{2}/2+{2}^2/6)))",
                  level, demands, x));
    }
    page.row("Failures" + kind).text("");
    return Formula.of(
        "IF({2}>={1},1,BETAINV({0},{2}+1,{1}-{2}))", level, demands, page.input(tally.failures()));
  }
}
