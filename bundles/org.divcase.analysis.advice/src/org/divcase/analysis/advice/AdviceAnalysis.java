package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;

/**
 * Tells the designer what would meet a target, and the assessor how far the inputs can be wrong.
 */
public final class AdviceAnalysis implements Analysis {
  /** The id of this analysis. */
  public static final String ID = "advice";

  private static final double DEFAULT_FACTOR = 2;
  private static final int MOST_DEMANDS = 8;

  /** The searches analyse a system some hundred times, so larger ones get them only on request. */
  private static final int LARGEST_SEARCHED = 1200;

  private final boolean thorough;

  /** Within the limits that keep a report quick. */
  public AdviceAnalysis() {
    this(false);
  }

  /** Where thorough, it moves every input of every system, however long that takes. */
  public AdviceAnalysis(boolean thorough) {
    this.thorough = thorough;
  }

  @Override
  public void analyse(AnalysisRun run) {
    for (Verdict verdict : Verdict.all(run.earlier())) {
      Adviser out = new Adviser(run, verdict);
      if (out.now().stands()) {
        advise(out);
      } else {
        run.notApplicable(
            verdict.system(), ID, "it needs a claim from inputs that agree; correct those first");
        if (verdict.obstacle().isEmpty() && !verdict.bounds().isEmpty()) {
          AssumptionWorth.report(out);
        }
      }
    }
    Designs.bands(run);
    if (run.study().getSystems().size() == 1) {
      Designs.report(run);
    }
    ForcedAdvice.report(run);
  }

  private void advise(Adviser out) {
    ProtectionSystem system = out.system();
    WhatIf base = WhatIf.of(out.run(), system);
    if (!base.analyse().gives(out.now().claim())) {
      out.run()
          .report(
              ProblemCode.SEARCH_FAILED.at(
                  system,
                  null,
                  "its claim cannot be repeated on a copy of the study, so there is no advice on it",
                  ""));
      return;
    }
    out.plant().ifPresent(plant -> new PlantAdvice(out, plant).report(base, thorough));
    boolean searching = thorough || size(out) <= LARGEST_SEARCHED;
    if (searching) {
      search(out, base);
      UncertainInputs.report(out, base);
    } else {
      out.run()
          .notApplicable(
              system,
              "break_even",
              "the system is large; 'divcase advise --thorough' gives its break-even values and sensitivity");
    }
    new TestPlan(out).report(base, searching);
    AssumptionWorth.report(out);
  }

  /** A measure of the work of one analysis. */
  private static long size(Adviser out) {
    ProtectionSystem system = out.system();
    long trains = Wiring.software(system).size();
    return Studies.elements(system).size()
        + out.plant()
            .map(
                plant ->
                    plant.events().stream()
                        .mapToLong(
                            event ->
                                10 * event.functions().size()
                                    + 10
                                    + (1L
                                        << event.protection().pieces().stream()
                                            .filter(piece -> !piece.flat())
                                            .count()))
                        .sum())
            .orElseGet(() -> trains * system.getDemands().size() + (trains << trains));
  }

  private void search(Adviser out, WhatIf base) {
    ProtectionSystem system = out.system();
    double factor = Objects.requireNonNullElse(system.getSensitivityFactor(), DEFAULT_FACTOR);
    double claim = out.now().claim();
    Inputs listed =
        new Inputs(out.run().earlier(), system, thorough ? Integer.MAX_VALUE : MOST_DEMANDS);
    List<VariedInput> inputs = listed.all();

    Map<Response, List<Double>> breakEvens = new LinkedHashMap<>();
    List<Sensitivity.Swing> swings = new ArrayList<>();
    record Searched(Response response, List<Double> breakEvens, Sensitivity.Swing swing) {}
    List<Optional<Searched>> found =
        base.tryEach(
            inputs,
            "Varying the inputs of " + out.name(),
            (input, copy) ->
                Optional.of(new Response(input, copy))
                    // Stating a figure that was derived changes what is assumed, and so may change
                    // the claim.
                    .filter(response -> response.at(input.now()).gives(claim))
                    .map(
                        response ->
                            new Searched(
                                response,
                                out.hasTarget() ? response.breakEvens() : List.of(),
                                Sensitivity.Swing.of(response, factor))));
    for (Searched searched : found.stream().flatMap(Optional::stream).toList()) {
      breakEvens.put(searched.response(), searched.breakEvens());
      swings.add(searched.swing());
      searched
          .response()
          .failure()
          .ifPresent(
              why ->
                  out.run()
                      .report(
                          ProblemCode.SEARCH_FAILED.at(
                              system,
                              null,
                              "the search over "
                                  + searched.response().input().label()
                                  + " failed, so the advice on that input is incomplete ("
                                  + why
                                  + ")",
                              "")));
    }
    List<String> untried = new ArrayList<>(listed.leftOut());
    for (int i = 0; i < inputs.size(); i++) {
      boolean known =
          found
              .get(i)
              .filter(
                  searched -> searched.response().wasVaried() || !searched.breakEvens().isEmpty())
              .isPresent();
      // A factor cannot move a 0, so without a target there is nothing to try.
      if (!known && (out.hasTarget() || inputs.get(i).now() > 0)) {
        untried.add(inputs.get(i).label());
      }
    }
    if (out.hasTarget()) {
      new BreakEvens(out).report(breakEvens, untried.isEmpty());
    } else {
      out.run().notApplicable(system, "break_even", "give the system a target above 0");
    }
    if (!untried.isEmpty()) {
      out.note(
          "not-varied",
          "Not varied",
          "Nothing is known of how the claim depends on these, because the other inputs leave them no room, their search failed, or the system is large: "
              + Labels.list(untried)
              + ".");
    }
    Sensitivity.report(out, swings, factor);
    if (!listed.leftOut().isEmpty()) {
      out.run()
          .report(
              Severity.INFO,
              system,
              null,
              Labels.list(listed.leftOut())
                  + " were not varied, being those that seem to matter least; 'divcase advise --thorough' varies all");
    }
  }
}
