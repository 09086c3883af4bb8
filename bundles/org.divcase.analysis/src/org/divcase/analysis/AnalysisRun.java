package org.divcase.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.Wiring;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** What one analysis reads from and reports to. */
public final class AnalysisRun {
  /** What only the claim stage reports of a system. */
  private static final Set<String> RESERVED =
      Set.of(Quantities.CLAIM, Quantities.CLAIM_IF_LIMITS, Quantities.MARGIN);

  private final Contribution source;
  private final boolean claiming;
  private final Outcome outcome;
  private final Progress progress;

  AnalysisRun(Contribution source, Outcome outcome, Progress progress, boolean claiming) {
    this.source = source;
    this.claiming = claiming;
    this.outcome = outcome;
    this.progress = progress;
  }

  public Study study() {
    return outcome.study();
  }

  /** The folder that the study's relative paths start from. */
  public Path folder() {
    return outcome.folder();
  }

  public Progress progress() {
    return progress;
  }

  public Judgements judgements() {
    return outcome.judgements();
  }

  /** What has been reported so far, by this analysis and those that ran before it. */
  public Outcome earlier() {
    return outcome;
  }

  /** Starts a result. */
  public ResultBuilder result(Element element, String quantity, double value) {
    return new ResultBuilder(this, source, element, quantity, value);
  }

  /** Reports a problem with one input, or with the object where the feature is null. */
  public void report(
      Severity severity, EObject object, @Nullable EStructuralFeature feature, String message) {
    report(new Problem(severity, object, feature, message));
  }

  /** Reports a problem. An error withholds every claim that its object could affect. */
  public void report(Problem problem) {
    outcome.add(problem.foundBy(source.id()));
  }

  /**
   * Raises a doubt about the system's claim. Only an analysis that is stored can, as only those
   * always run.
   */
  public void doubt(ProtectionSystem system, Doubt doubt) {
    if (!source.stored()) {
      throw new IllegalStateException("it raised a doubt, but is not stored");
    }
    outcome.questions(system).raise(doubt);
    outcome.claim(system).ifPresent(claim -> new ClaimStage(this, system).reconsider(claim));
  }

  /**
   * Reports a contradiction that a justification of this assumption, for the system, would lift.
   */
  public void dispute(ProtectionSystem system, String key, Problem problem) {
    report(problem);
    outcome.questions(system).dispute(key, problem);
  }

  /** Says that a method gives no result, and which input would make it. */
  public void notApplicable(Element element, String quantity, String reason) {
    report(
        ProblemCode.NOT_APPLICABLE.at(element, null, quantity + " does not apply: " + reason, ""));
  }

  /**
   * Adds a paragraph or table about the element. It is shown, but not stored, and may use names.
   */
  public void exhibit(Element element, Exhibit exhibit) {
    outcome.add(source.id(), element, exhibit);
  }

  /** Offers charts about the element. They are made only if someone looks. */
  public void charts(Element element, Supplier<List<Exhibit>> charts) {
    outcome.add(source.id(), element, charts);
  }

  /**
   * Leaves an object about the element for {@link Outcome#detail}. The first of each class stays.
   */
  public void detail(Element element, Object detail) {
    outcome.detail(element, detail);
  }

  /** Notes the SHA-256 of a data file as it was read, to be stored with the results. */
  public void read(DataFile file, String sha256) {
    outcome.digests().put(file.getPath(), sha256);
  }

  /** The keys of what a bound that this analysis offers rests on, besides those that it names. */
  List<String> underEveryBound(Element system, Set<String> named) {
    List<String> keys = new ArrayList<>(judgements().own(system));
    keys.add(AssumptionDefinition.NO_SHARED_FAULT.key());
    if (source.offersBounds()
        && !Quantities.BOUNDS.equals(source.id())
        && source.analysis().assumptions().stream()
            .map(AssumptionDefinition::key)
            .noneMatch(named::contains)) {
      keys.add(AssumptionDefinition.methodOf(source).key());
    }
    return keys;
  }

  void add(Result result, Caveats caveats, boolean forLimits) {
    boolean ofSystem = result.element() instanceof ProtectionSystem;
    if (!claiming
        && (ofSystem && RESERVED.contains(result.quantity())
            || PlantClaims.QUANTITIES.contains(result.quantity()))) {
      refuse(result, "is left out, because only DivCase's claim stage gives that");
      return;
    }
    outcome.add(result, caveats);
    boolean bound = result.quantity().startsWith(Quantities.BOUND_PREFIX);
    if (!ofSystem || !(bound || forLimits)) {
      return;
    } else if (!source.offersBounds()) {
      refuse(result, "is not claimed, because that analysis does not offer bounds for the claim");
    } else if (Wiring.isPlant((ProtectionSystem) result.element())
        && !Quantities.BOUNDS.equals(source.id())) {
      refuse(result, "is not claimed, because a plant is bounded event by event");
    } else if (result.annotation().getKind() != ResultKind.UPPER_BOUND
        || result.annotation().getPart() != null
        || !result.annotation().getSubjects().isEmpty()
        || result.value() < 0
        || result.value() > 1) {
      refuse(
          result,
          "is not claimed, because it is not an upper bound from 0 to 1 for the whole system");
    } else {
      outcome.offers(result.element()).add(result, bound, forLimits);
    }
  }

  private void refuse(Result result, String why) {
    report(
        ProblemCode.RESULT_REFUSED.at(
            result.element(),
            null,
            "the " + result.quantity() + " of the analysis '" + source.name() + "' " + why,
            ""));
  }
}
