package org.divcase.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What may be claimed of one system, in the words that every page and document leads with. */
public final class Verdict {
  /** How the claim stands. */
  public enum Status {
    MET("✓", "Target met"),
    MISSED("✗", "Target missed"),
    NO_TARGET("–", "No target set"),
    CONTRADICTED("!", "Inputs contradict"),
    NO_CLAIM("?", "No claim");

    private final String symbol;
    private final String words;

    Status(String symbol, String words) {
      this.symbol = symbol;
      this.words = words;
    }

    /** A sign that tells the status without colour. */
    public String symbol() {
      return symbol;
    }

    public String words() {
      return words;
    }
  }

  private final Outcome outcome;
  private final ProtectionSystem system;

  private Verdict(Outcome outcome, ProtectionSystem system) {
    this.outcome = outcome;
    this.system = system;
  }

  /** The verdict on the analysed system that has this one's id. */
  public static Verdict of(Outcome outcome, ProtectionSystem system) {
    return new Verdict(
        outcome, outcome.element(system.getId()).map(ProtectionSystem.class::cast).orElse(system));
  }

  /** The verdict on each system. */
  public static List<Verdict> all(Outcome outcome) {
    return outcome.study().getSystems().stream().map(system -> of(outcome, system)).toList();
  }

  public ProtectionSystem system() {
    return system;
  }

  public Optional<Result> claim() {
    return outcome.find(system, Quantities.CLAIM);
  }

  /** Every bound, those that are excluded too. */
  public List<Result> bounds() {
    return outcome.results(system).stream()
        .filter(result -> result.quantity().startsWith(Quantities.BOUND_PREFIX))
        .toList();
  }

  /** The bound that the claim rests on. */
  public Optional<Result> bound() {
    return claim()
        .map(claim -> claim.annotation().getBasedOn())
        .flatMap(id -> outcome.find(system, id));
  }

  public Status status() {
    Optional<Result> claim = claim();
    Double target = system.getTarget();
    if (claim.isEmpty()) {
      return Status.NO_CLAIM;
    } else if (!problems(Severity.CONTRADICTION).isEmpty()) {
      return Status.CONTRADICTED;
    } else if (target == null) {
      return Status.NO_TARGET;
    }
    return claim.get().value() <= target ? Status.MET : Status.MISSED;
  }

  /** The problems with the system or its parts. */
  public List<Problem> problems(Severity severity) {
    return outcome.problems(severity).stream()
        .filter(problem -> EcoreUtil.isAncestor(system, problem.object()))
        .toList();
  }

  /** The assumptions that the claim rests on. */
  public List<Judgement> assumptions() {
    return claim().stream()
        .flatMap(claim -> claim.annotation().getAssumptions().stream())
        .map(key -> outcome.judgements().of(system, key))
        .toList();
  }

  /** The system, the status, the claim, the target and the margin, in one sentence. */
  public String headline() {
    String start = Labels.name(system) + ": " + status().words().toLowerCase(Locale.ROOT) + ".";
    Double target = system.getTarget();
    return start
        + claim().map(claim -> " Claim: mean pfd ≤ " + claim.shown()).orElse("")
        + (target == null || claim().isEmpty() ? "" : ", target " + Numbers.exact(target))
        + outcome.find(system, Quantities.MARGIN).map(m -> ", margin " + m.shown() + "×").orElse("")
        + (claim().isPresent() ? "." : "");
  }

  /** The method that the claim rests on, or what stands in the way of one. */
  public String basis() {
    if (claim().isEmpty()) {
      return Stream.of(
              problems(Severity.ERROR), outcome.problems(Severity.ERROR), problems(Severity.INFO))
          .flatMap(List::stream)
          .findFirst()
          .map(problem -> Labels.sentence(problem.describe()) + ".")
          .orElse("No installed analysis gives a claim.");
    }
    if (status() == Status.CONTRADICTED) {
      return Labels.sentence(problems(Severity.CONTRADICTION).get(0).describe()) + ".";
    }
    long open = assumptions().stream().filter(a -> a.status() == AssumptionStatus.OPEN).count();
    return bound()
        .map(
            bound ->
                "It rests on "
                    + bound.annotation().getMethod()
                    + " ("
                    + bound.quantity()
                    + "). Open assumptions: "
                    + open
                    + " of "
                    + assumptions().size()
                    + ".")
        .orElse("Every bound rests on a rejected or contradicted assumption, so none is left.");
  }
}
