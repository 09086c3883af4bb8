package org.divcase.analysis.bounds;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.math.Bound;
import org.divcase.math.Vote;
import org.divcase.math.Witness;
import org.divcase.model.Severity;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** The analysis of one system under way: where to report, and which assumptions are in dispute. */
final class SystemRun {
  private final AnalysisRun run;
  private final ProtectionSystem system;
  private final Vote vote;
  private final Set<String> disputed = new HashSet<>();
  private boolean error;

  SystemRun(AnalysisRun run, ProtectionSystem system, Vote vote) {
    this.run = run;
    this.system = system;
    this.vote = vote;
  }

  AnalysisRun run() {
    return run;
  }

  ProtectionSystem system() {
    return system;
  }

  Vote vote() {
    return vote;
  }

  boolean isPair() {
    return vote.equals(Vote.ONE_OUT_OF_TWO);
  }

  boolean hasError() {
    return error;
  }

  void error(EObject object, EStructuralFeature feature, String message) {
    error = true;
    run.report(Severity.ERROR, object, feature, message);
  }

  /** Either side of a contradiction may be the wrong one, so no claim may rest on these keys. */
  void contradiction(
      EObject object,
      @Nullable EStructuralFeature feature,
      String message,
      Collection<String> keys) {
    disputed.addAll(keys);
    run.report(Severity.CONTRADICTION, object, feature, message);
  }

  void notApplicable(String quantity, String reason) {
    run.notApplicable(system, quantity, reason);
  }

  /** Starts a result on the system, with the inputs and the assumptions that they bring. */
  ResultBuilder result(
      String quantity, double value, List<Result> inputs, List<String> assumptions) {
    Set<String> keys = new HashSet<>(assumptions);
    keys.addAll(run.judgements().own(system));
    ResultBuilder result = run.result(system, quantity, value).dependsOn(vote.toString());
    for (Result input : inputs) {
      result.input(TrainFacts.symbol(input.quantity()), input);
      keys.addAll(input.annotation().getAssumptions());
    }
    return result.assumes(keys).excludedIf(!Collections.disjoint(keys, disputed));
  }

  /** What every result but the bound that knows nothing of θ assumes. */
  static List<String> independence() {
    return Premises.keys(Premises.INDEPENDENT_DEVELOPMENT, Premises.NO_SHARED_FAULT);
  }

  /** Adds a bound's proof to its result; {@code demands} is empty where the points are corners. */
  static ResultBuilder proved(ResultBuilder result, Bound bound, List<Demand> demands) {
    for (Witness.Point point : bound.witness().points()) {
      result.witness(
          point.probability(),
          demands.isEmpty() ? null : demands.get(point.index()),
          point.theta());
    }
    return result.certificate(bound.certificate().intercept(), bound.certificate().slopes());
  }
}
