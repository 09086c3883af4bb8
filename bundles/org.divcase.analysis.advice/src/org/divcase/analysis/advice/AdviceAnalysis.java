package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Verdict;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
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
      if (Trial.of(verdict).stands()) {
        advise(new Adviser(run, verdict));
      } else {
        run.notApplicable(
            verdict.system(), ID, "it needs a claim from inputs that agree; mend those first");
      }
    }
    Designs.report(run);
    ForcedAdvice.report(run);
  }

  private void advise(Adviser out) {
    ProtectionSystem system = out.system();
    WhatIf base = WhatIf.of(out.run(), system);
    int trains = system.getTrains().size();
    int size =
        Studies.elements(system).size() + trains * system.getDemands().size() + (trains << trains);
    if (thorough || size <= LARGEST_SEARCHED) {
      search(out, base);
      UncertainInputs.report(out, base);
    } else {
      out.run()
          .notApplicable(
              system,
              "break_even",
              "the system is large; 'divcase advise --thorough' gives its break-even values and sensitivity");
    }
    AssumptionWorth.report(out, base);
  }

  private void search(Adviser out, WhatIf base) {
    ProtectionSystem system = out.system();
    double factor = Objects.requireNonNullElse(system.getSensitivityFactor(), DEFAULT_FACTOR);
    double target = Objects.requireNonNullElse(system.getTarget(), 0.0);
    double claim = out.claim().value();
    List<Lever> levers =
        Lever.all(out.run().earlier(), system, thorough ? Integer.MAX_VALUE : MOST_DEMANDS);
    Map<Response, List<Double>> breakEvens = new LinkedHashMap<>();
    List<Sensitivity.Swing> swings = new ArrayList<>();
    record Searched(Response response, List<Double> breakEvens, Sensitivity.Swing swing) {}
    // EMF fills its lists as they are read, so the copies are made on this thread, a few at a time.
    for (int first = 0; first < levers.size(); first += 16) {
      out.run()
          .progress()
          .report("Moving the inputs of " + out.name(), (double) first / levers.size());
      levers.stream()
          .skip(first)
          .limit(16)
          .map(lever -> new Response(lever, base.copy()))
          .toList()
          .parallelStream()
          // Stating a figure that was derived changes what is assumed, and so may change the claim.
          .filter(response -> response.at(response.lever().now()).gives(claim))
          .map(
              response ->
                  new Searched(
                      response,
                      target > 0 ? response.breakEvens(target) : List.of(),
                      Sensitivity.Swing.of(response, factor)))
          .forEachOrdered(
              searched -> {
                breakEvens.put(searched.response(), searched.breakEvens());
                swings.add(searched.swing());
              });
    }
    if (target > 0) {
      new BreakEvens(out, target).report(breakEvens);
    } else {
      out.run().notApplicable(system, "break_even", "give the system a target above 0");
    }
    Sensitivity.report(out, swings, factor);
    if (!thorough && system.getDemands().size() > MOST_DEMANDS) {
      out.run()
          .report(
              Severity.INFO,
              system,
              null,
              "only the "
                  + MOST_DEMANDS
                  + " demands that add most to the worst case were moved; 'divcase advise --thorough' moves all");
    }
  }
}
