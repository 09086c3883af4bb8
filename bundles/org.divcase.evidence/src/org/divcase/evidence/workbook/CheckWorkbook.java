package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.PlantTables;
import org.divcase.evidence.document.Evidence;
import org.divcase.model.Labels;

/** A workbook in which an assessor can recompute the bounds without trusting our code. */
public final class CheckWorkbook {
  private CheckWorkbook() {}

  public static byte[] write(Evidence evidence) {
    Outcome outcome = evidence.outcome();
    Book book = new Book();
    Page summary = book.newPage("Summary");
    List<Page> pages = new ArrayList<>();
    Function<String, Page> newPage =
        name -> {
          pages.add(book.newPage(name));
          return pages.get(pages.size() - 1);
        };
    ProcessCells processes = new ProcessCells(newPage.apply("Processes"), outcome);
    List<String> failures = new ArrayList<>(List.of(pages.remove(0).failures()));
    summary.title(evidence.title());
    summary.row(
        "Yellow cells are the inputs. All other figures are formulas, apart from DivCase's own values and its proofs.");
    summary.row(
        "Change an input and the bounds follow; they then no longer agree with DivCase's values, as the checks will say.");
    summary.row(
        "A bound with no closed form comes from its certificate. After a change it is still an upper bound, but may not be the least.");
    summary.title("Claims");
    summary.header(List.of("System", "Claim", "Target", "Target met", "If upper limits", "Unit"));
    int number = 0;
    for (Verdict verdict : Verdict.all(outcome)) {
      String suffix = outcome.study().getSystems().size() == 1 ? "" : " " + ++number;
      if (!verdict.status().hasClaim()) {
        summary
            .row(Labels.name(verdict.system()))
            .text(verdict.status().words().toLowerCase(Locale.ROOT));
        continue;
      }
      SystemCells inputs =
          new SystemCells(newPage.apply("Inputs" + suffix), outcome, verdict.system(), processes);
      Function<String, Page> own = name -> newPage.apply(name + suffix);
      Optional<Plant> plant = Plant.of(outcome, verdict.system());
      ClaimCells bounds =
          plant.isPresent()
              ? new PlantCells(own, plant.get(), inputs)
              : new BoundCells(own, outcome, verdict, inputs);
      plant.ifPresent(
          events -> copy(new PlantTables(events).depth(), own.apply("Defence in depth")));
      String failing = book.fold("SUM", pages.stream().map(Page::failures).toList());
      failures.add(failing);
      pages.clear();
      summary.row(Labels.name(verdict.system())).formula(bounds.claim());
      summary.formula(Formula.firstNumber(List.of(bounds.target()), "\"not set\""));
      summary.formula(
          Formula.of(
              "IF(ISNUMBER({0}),IFERROR(IF({1},IF({3}=0,\"{2}\",\"met provisionally\"),\"MISSED\"),\"unknown\"),\"unknown\")",
              bounds.claim(),
              bounds.meetsTargets(),
              verdict.status() == Verdict.Status.MET ? "met" : "met provisionally",
              failing));
      summary.formula(bounds.ifLimits());
      summary.text(plant.isPresent() ? "per year" : "per demand");
    }
    summary.title("DivCase's verdicts, for the inputs as exported");
    for (Verdict verdict : Verdict.all(outcome)) {
      summary.paragraph(verdict.headline() + " " + verdict.basis());
    }
    summary.title("Checks");
    summary.row("Checks that fail").formula(book.fold("SUM", failures));
    summary.row("Tool").text("DivCase " + Analyses.release());
    summary.row("Study fingerprint").text(evidence.fingerprint());
    return book.write();
  }

  private static void copy(Grid grid, Page page) {
    page.title(grid.title());
    page.paragraph(
        grid.caption().explanation()
            + " These are DivCase's figures for the inputs as exported, and are not recomputed here.");
    page.header(grid.columns());
    for (List<String> row : grid.rows()) {
      page.row(row.get(0));
      row.stream().skip(1).forEach(page::text);
    }
  }
}
