package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.ProtectionSystem;

/** One system's bounds and claim as formulas. */
final class BoundCells {
  private final Page page;
  private final List<TrainCells> trains;
  private final String claim;

  BoundCells(Page page, Page proofs, Outcome outcome, Verdict verdict, SystemCells inputs) {
    this.page = page;
    trains = inputs.trains();
    ProtectionSystem system = verdict.system();
    int fatal = trains.size() + 1 - Studies.required(system);
    ProofCells proof = new ProofCells(proofs, system, fatal, inputs);
    page.title("Bounds for " + Labels.name(system));
    String lo =
        page.row("Least θlo of all trains").formula(Formula.call("MIN", each(TrainCells::lo)));
    String hi =
        page.row("Greatest θhi of all trains").formula(Formula.call("MAX", each(TrainCells::hi)));
    String faulty =
        page.row("Greatest p_faulty").formula(Formula.call("MAX", each(TrainCells::faulty)));
    List<String> within =
        each(
            t ->
                Formula.of(
                    "{0}<={3}*(1+1E-12),{1}>={2}*(1-1E-12)",
                    t.leastMean(), t.greatestMean(), t.lo(), t.hi()));
    String consistent =
        page.row("Each pfd1 lies within its θ range").check(Formula.call("AND", within));
    page.title("Results");
    page.header(List.of("Bound", "Quantity", "Value", "DivCase", "Agrees", "Standing"));
    List<String> standing = new ArrayList<>(List.of("1"));
    for (Result bound : verdict.bounds()) {
      String id = bound.quantity().substring(Quantities.BOUND_PREFIX.length());
      List<String> lows =
          "trains".equals(id) ? each(TrainCells::lo) : each(t -> "range".equals(id) ? lo : "0");
      List<String> highs =
          "trains".equals(id)
              ? each(TrainCells::hi)
              : each(t -> "none".equals(id) ? "1" : "faulty".equals(id) ? faulty : hi);
      String formula;
      if ("ratio".equals(id)) {
        boolean pooled =
            bound.annotation().getInputs().stream()
                .anyMatch(input -> "θlo".equals(input.getSymbol()));
        formula =
            ratio(
                pooled ? "(" + hi + "/" + lo + ")" : Formula.call("MAX", each(TrainCells::ratio)),
                pooled);
      } else if ("demands".equals(id)) {
        formula = proof.overDemands(bound);
      } else if (id.matches("none|faulty|hi|range|trains")) {
        String certified = proof.overCorners(bound, lows, highs);
        formula = trains.size() == 2 && fatal == 2 ? pair(lows, highs) : certified;
      } else {
        continue;
      }
      String cell = result(bound, formula);
      page.text(bound.annotation().isExcluded() ? "excluded" : "stands");
      if (!bound.annotation().isExcluded()) {
        // p_faulty caps θ only while no demand is surely harder than that.
        boolean capped =
            "faulty".equals(id)
                && system.getTrains().stream()
                    .allMatch(
                        t -> t.getProcess() == null || t.getProcess().getFaultDensityMax() == null);
        standing.add(
            capped
                ? Formula.of(
                    "IF({0},{1},1)",
                    Formula.call("AND", each(t -> t.hi() + "<=" + t.faulty() + "*(1+1E-9)")), cell)
                : cell);
      }
    }
    claim =
        result(
            verdict.claim().orElseThrow(),
            Formula.of(
                "IF({2}=\"yes\",{0}+(1-{0})*{1},\"inputs contradict\")",
                inputs.allowance(), Formula.call("MIN", standing), consistent));
    outcome
        .find(system, Quantities.INDEPENDENT)
        .ifPresent(r -> result(r, Formula.atLeast(fatal, each(TrainCells::greatestMean))));
    outcome
        .find(system, Quantities.MARGIN)
        .ifPresent(
            r ->
                result(
                    r,
                    Formula.of(
                        "IF(ISNUMBER({1}),IF({1}=0,\"unbounded\",{0}/{1}),{1})",
                        inputs.target(), claim)));
  }

  String claim() {
    return claim;
  }

  private List<String> each(Function<TrainCells, String> figure) {
    return trains.stream().map(figure).toList();
  }

  private String result(Result result, String formula) {
    page.row(result.annotation().getTitle()).text(result.quantity());
    String cell = page.formula(formula);
    page.compare(cell, result.value());
    return cell;
  }

  /** The McCormick envelope, of which eq. 7 to 9 of Bishop and Strigini are special cases. */
  private String pair(List<String> lows, List<String> highs) {
    String a = Formula.of("MIN({0},{1})", trains.get(0).greatestMean(), highs.get(0));
    String b = Formula.of("MIN({0},{1})", trains.get(1).greatestMean(), highs.get(1));
    return "0".equals(lows.get(0))
        ? Formula.of("{0}*MIN({1},{2})", highs.get(0), a, b)
        : Formula.of(
            "MIN({2}*({1}-{5})+{5}*{0},{3}*({0}-{4})+{4}*{1})",
            a, b, highs.get(0), highs.get(1), lows.get(0), lows.get(1));
  }

  private String ratio(String k, boolean pooled) {
    return each(
            t ->
                Formula.of(
                    "SQRT(IF({1}<=2/({0}+1),({0}+1)^2/(4*{0})*{1}^2,(1+1/{0})*{1}-1/{0}))",
                    k,
                    pooled
                        ? Formula.of("MIN({0},{1})", t.greatestMean(), t.hi())
                        : t.greatestMean()))
        .stream()
        .collect(Collectors.joining("*"));
  }
}
