package org.divcase.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.PlantTables;
import org.divcase.model.Numbers;
import org.divcase.model.Severity;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;

/** The claim stage's part for a plant: the claims of its events and functions, and their sum. */
final class PlantClaims {
  /** What only this class reports. */
  static final Set<String> QUANTITIES =
      Set.of(Plant.EVENT_CLAIM, Plant.EVENT_FREQUENCY, Plant.FUNCTION_CLAIM, Plant.FREQUENCY_CLAIM);

  private final AnalysisRun run;
  private final Plant plant;
  private final ProtectionSystem system;
  private final double allowance;

  PlantClaims(AnalysisRun run, Plant plant) {
    this.run = run;
    this.plant = plant;
    system = plant.system();
    allowance = Objects.requireNonNullElse(system.getCommonCause(), 0.0);
  }

  /**
   * Reports the claims that follow from the bound over the events, and gives the one per demand.
   */
  Result claim(Result bound) {
    Fingerprint parts = new Fingerprint();
    for (Event event : plant.events()) {
      run.progress().checkCancelled();
      Result claim =
          part(event.demand(), Plant.EVENT_BOUND, Plant.EVENT_CLAIM)
              .title("Claim for the event")
              .add();
      parts.add(
          run.result(event.demand(), Plant.EVENT_FREQUENCY, plant.frequency(event))
              .title("How often a year it goes unprotected")
              .kind(ResultKind.UPPER_BOUND)
              .method("its claim times its frequency per year", "")
              .formula(
                  "claim × frequency = " + claim.shown() + " × " + Numbers.near(event.perYear()))
              .input("claim", claim)
              .input("frequency", event.demand(), event.perYear())
              .add());
    }
    system.getFunctions().stream()
        .filter(function -> plant.worstEvent(function).isPresent())
        .forEach(
            function ->
                part(function, Plant.FUNCTION_BOUND, Plant.FUNCTION_CLAIM)
                    .title("Claim for the function")
                    .add());
    String digest = parts.finish();
    run.result(system, Plant.FREQUENCY_CLAIM, plant.frequency())
        .title("How often a year the protection fails when it is needed")
        .kind(ResultKind.UPPER_BOUND)
        .method("the sum over the events of claim × frequency", "")
        .dependsOn(digest)
        .basedOn("B", bound)
        .add();
    PlantTables tables = new PlantTables(plant);
    if (run.earlier().offers(system).problems(Severity.CONTRADICTION).isEmpty()) {
      tables.all().forEach(table -> run.exhibit(system, table));
      if (plant.frequency() > 0) {
        run.charts(system, () -> List.of(tables.chart()));
      }
    }
    return run.result(system, Quantities.CLAIM, plant.mean(plant::claim))
        .title("Claim")
        .kind(ResultKind.UPPER_BOUND)
        .method("the mean of the events' claims, weighted by frequency", "")
        .remark(
            "A mean over the versions that the processes might deliver, not the pfd of the one system built.")
        .input("c", system, allowance)
        .dependsOn(digest)
        .basedOn("B", bound)
        .add();
  }

  /** A plant's bounds take every θlo as 0, so its claim is already one for upper limits. */
  Result ifLimits(Result claim) {
    return run.result(system, Quantities.CLAIM_IF_LIMITS, claim.value())
        .title("Claim if the figures are only upper limits")
        .kind(ResultKind.UPPER_BOUND)
        .method("the claim itself, which no cautious θ or pfd can lower", "")
        .remark("A cautious frequency can lower a claim per demand, but not the claim per year.")
        .input("claim", claim)
        .add();
  }

  private ResultBuilder part(Element element, String boundId, String claimId) {
    Result bound = run.earlier().find(element, boundId).orElseThrow();
    Double limit = system.getClaimLimit();

    ResultBuilder result =
        run.result(element, claimId, plant.claim(bound.value()))
            .kind(ResultKind.UPPER_BOUND)
            .input("c", system, allowance)
            .formula(ClaimStage.formula(system, "B", bound.value(), limit != null))
            .basedOn("B", bound);
    return limit == null
        ? result.method("its bound, with the common-cause allowance", "")
        : result
            .method("its bound, with the common-cause allowance, but not below the claim limit", "")
            .input("limit", system, limit);
  }
}
