package org.divcase.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.analysis.experience.Log;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Population;
import org.divcase.model.study.ProtectionSystem;
import org.eclipse.emf.ecore.EObject;

/** The upper bounds that the analyses have offered for one system so far. */
public final class Offers {
  private final Outcome outcome;
  private final ProtectionSystem system;
  private final List<Result> bounds = new ArrayList<>();
  private final List<Result> forLimits = new ArrayList<>();
  private Optional<String> withheld = Optional.empty();

  Offers(Outcome outcome, ProtectionSystem system) {
    this.outcome = outcome;
    this.system = system;
  }

  /** Every bound that was offered for the claim, those that are excluded too. */
  public List<Result> all() {
    return List.copyOf(bounds);
  }

  /**
   * B: the least bound whose assumptions stand. Empty where there is none, or any claim is
   * withheld.
   */
  public Optional<Result> least() {
    return least(bounds);
  }

  /** B′: the same among the bounds that hold if the figures are only upper limits. */
  public Optional<Result> leastForLimits() {
    return least(forLimits);
  }

  /**
   * B or B′ over all the versions that might be delivered, and so without any train's clean
   * records.
   */
  public Optional<Result> leastUnobserved(boolean forUpperLimits) {
    return least(
        (forUpperLimits ? forLimits : bounds)
            .stream()
                .filter(
                    bound ->
                        !Set.of(Quantities.OBSERVED, Quantities.OBSERVED_IF_LIMITS)
                            .contains(bound.quantity()))
                .toList());
  }

  /** Why nothing may be claimed, whatever is offered; empty where something may. */
  Optional<String> obstacle() {

    return problems(Severity.ERROR).stream()
        .findFirst()
        .map(Problem::describe)
        .or(
            () ->
                processes()
                    .filter(
                        process ->
                            Studies.hasEvidence(process)
                                && outcome.results(process).stream()
                                    .allMatch(
                                        result ->
                                            result
                                                .quantity()
                                                .startsWith(Quantities.RECORDS_PREFIX)))
                    .findFirst()
                    .map(
                        process ->
                            "the evidence for "
                                + Labels.describe(process)
                                + " has not been read, and no other figure may stand in for it"))
        .or(() -> new Log(outcome.judgements(), system).systemFailure())
        .or(() -> withheld);
  }

  void withhold(String reason) {
    withheld = Optional.of(reason);
  }

  /**
   * The problems that could bear on the claim: all but those of parts that the system does not use.
   */
  List<Problem> problems(Severity severity) {
    return outcome.problems(severity).stream()
        .filter(problem -> bearsOn(problem.object()))
        .toList();
  }

  void add(Result offer, boolean forClaim, boolean holdsForLimits) {
    if (forClaim) {
      bounds.add(offer);
    }
    if (holdsForLimits) {
      forLimits.add(offer);
    }
  }

  void withdraw(Predicate<Result> gone) {
    bounds.removeIf(gone);
    forLimits.removeIf(gone);
  }

  /** Of bounds that are equal but for rounding, the first is taken: it assumes the least. */
  private Optional<Result> least(List<Result> offered) {
    return offered.stream()
        .filter(bound -> !bound.annotation().isExcluded())
        .reduce((best, next) -> next.value() < best.value() * (1 - 1e-14) ? next : best)
        .filter(bound -> obstacle().isEmpty());
  }

  private boolean bearsOn(EObject object) {
    return Studies.enclosing(object, ProtectionSystem.class)
        .map(system::equals)
        .or(
            () ->
                Studies.enclosing(object, DevelopmentProcess.class)
                    .map(own -> processes().anyMatch(own::equals)))
        .or(
            () ->
                Studies.enclosing(object, Population.class)
                    .map(own -> processes().anyMatch(process -> process.getPopulation() == own)))
        .orElse(true);
  }

  private Stream<DevelopmentProcess> processes() {
    return Studies.processes(system).stream();
  }
}
