package org.divcase.evidence.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.Evidence;
import org.divcase.model.Labels;

/** A workbook in which an assessor can recompute the bounds without trusting our code. */
public final class CheckWorkbook {
  private CheckWorkbook() {}

  public static byte[] write(Evidence evidence) {
    Outcome outcome = evidence.outcome();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      Map<Page.Look, CellStyle> looks = Page.looks(book);
      Page summary = new Page(book, looks, "Summary");
      List<Page> pages = new ArrayList<>();
      Function<String, Page> newPage =
          name -> {
            pages.add(new Page(book, looks, name));
            return pages.get(pages.size() - 1);
          };
      ProcessCells processes = new ProcessCells(newPage.apply("Processes"), outcome);
      summary.title(evidence.title());
      summary.row(
          "Yellow cells are the inputs. All other figures are formulas, apart from DivCase's own values and its proofs.");
      summary.row(
          "Change an input and the bounds follow; they then no longer agree with DivCase's values, as the checks will say.");
      summary.row(
          "A bound with no closed form comes from its certificate. After a change it is still an upper bound, but may not be the least.");
      summary.title("Claims");
      summary.header(List.of("System", "Claim", "Target", "Target met"));
      int number = 0;
      for (Verdict verdict : Verdict.all(outcome)) {
        String suffix = outcome.study().getSystems().size() == 1 ? "" : " " + ++number;
        if (verdict.claim().isEmpty()) {
          summary.row(Labels.name(verdict.system())).text("no claim");
          continue;
        }
        SystemCells inputs =
            new SystemCells(newPage.apply("Inputs" + suffix), outcome, verdict.system(), processes);
        String claim =
            new BoundCells(
                    newPage.apply("Bounds" + suffix),
                    newPage.apply("Proofs" + suffix),
                    outcome,
                    verdict,
                    inputs)
                .claim();
        summary.row(Labels.name(verdict.system())).formula(claim);
        summary.formula(Formula.firstNumber(List.of(inputs.target()), "\"not set\""));
        boolean disputed = verdict.status() == Verdict.Status.CONTRADICTED;
        summary.formula(
            disputed
                ? "\"inputs contradict\""
                : Formula.of(
                    "IF(COUNT({0},{1})<2,\"unknown\",IF({0}<={1},\"met\",\"MISSED\"))",
                    claim, inputs.target()));
      }
      summary.title("Checks");
      summary
          .row("Checks that fail")
          .formula(pages.stream().map(Page::failures).collect(Collectors.joining("+")));
      summary.row("Tool").text("DivCase " + Analyses.release());
      summary
          .row("Study fingerprint")
          .text(((Block.Paragraph) evidence.named("fingerprint").content().get().get(0)).text());
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      book.setForceFormulaRecalculation(true);
      book.getProperties().getCoreProperties().setCreator("DivCase");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
