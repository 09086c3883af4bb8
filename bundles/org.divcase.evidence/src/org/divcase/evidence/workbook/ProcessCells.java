package org.divcase.evidence.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.analysis.Densities;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Wording;
import org.divcase.math.Limits;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.study.DevelopmentProcess;

/** The processes' inputs, and forced diversity from them. */
final class ProcessCells {
  private final Map<DevelopmentProcess, Cells> cells = new LinkedHashMap<>();

  /** The addresses of one process's figures. */
  record Cells(String leastDensity, String greatestDensity, String faulty, String share) {}

  ProcessCells(Page page, Outcome outcome) {
    page.title("Development processes");
    page.header(
        List.of(
            "Process",
            "Measure",
            "Fault density",
            "Density min",
            "Density max",
            "p_faulty",
            "Share",
            "Least from records",
            "Greatest from records",
            "Least density used",
            "Greatest density used"));
    for (DevelopmentProcess process : outcome.study().getProcesses()) {
      page.row(Labels.name(process)).text(Fields.format(process.getMeasure()));
      String density = page.input(process.getFaultDensity());
      String min = page.input(process.getFaultDensityMin());
      String max = page.input(process.getFaultDensityMax());
      Optional<Result> measured =
          outcome.find(process, Quantities.P_FAULTY).filter(result -> process.getPFaulty() == null);
      String faulty =
          measured.isPresent()
              ? page.input(measured.get().value())
              : page.input(process.getPFaulty());
      String share = page.input(process.getShare());
      String least = Formula.firstNumber(List.of(min, density), "0");
      String greatest = Formula.firstNumber(List.of(max, density), "1");
      Optional<Limits> recorded = Densities.recorded(process);
      if (recorded.isEmpty()) {
        page.text("");
        page.text("");
      } else {
        String span = "IF(COUNT({0},{1},{2})=0,{3},{4}({3},{5}))";
        least = Formula.of(span, density, min, max, page.input(recorded.get().min()), "MIN", least);
        greatest =
            Formula.of(span, density, min, max, page.input(recorded.get().max()), "MAX", greatest);
      }
      cells.put(process, new Cells(page.formula(least), page.formula(greatest), faulty, share));
    }
    List<Result> advantages =
        outcome.results(outcome.study()).stream()
            .filter(r -> Quantities.ADVANTAGE.equals(r.quantity()))
            .toList();
    if (!advantages.isEmpty()) {
      addForcedDiversity(page, outcome, advantages);
    }
  }

  Cells of(DevelopmentProcess process) {
    return cells.get(process);
  }

  private void addForcedDiversity(Page page, Outcome outcome, List<Result> advantages) {
    String shares = Formula.range(cells.values().stream().map(Cells::share).toList());
    page.title("Forced diversity");
    String rest =
        page.row("Share of each process that states none")
            .formula(
                Formula.of(
                    "IF(COUNT({0})={1},0,(1-SUM({0}))/({1}-COUNT({0})))",
                    shares, Integer.toString(cells.size())));
    String free =
        page.row("Faulty under free choice")
            .formula(
                page.book()
                    .fold(
                        "SUM",
                        cells.values().stream()
                            .map(
                                each ->
                                    each.faulty()
                                        + "*"
                                        + Formula.firstNumber(List.of(each.share()), rest))
                            .toList()));
    page.header(
        List.of("Pair", "Quantity", "Forced", "Unforced", "Advantage", "DivCase", "Agrees"));
    for (Result advantage : advantages) {
      page.row(outcome.subject(advantage)).text(advantage.quantity());
      String forced =
          page.formula(
              advantage.annotation().getSubjects().stream()
                  .map(id -> of((DevelopmentProcess) outcome.element(id).orElseThrow()).faulty())
                  .collect(Collectors.joining("*")));
      String unforced = page.formula(free + "^2");
      page.compare(
          page.formula(Formula.of("IF({0}=0,IF({1}=0,1,\"unbounded\"),{1}/{0})", forced, unforced)),
          advantage.value());
    }
    String caveat = Wording.whereItDoesNotApply(outcome, advantages.get(0));
    if (!caveat.isEmpty()) {
      page.paragraph(caveat);
    }
  }
}
