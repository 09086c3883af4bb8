package org.divcase.analysis.bounds;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Structures;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.experience.Log;
import org.divcase.math.Bound;
import org.divcase.math.Structure;
import org.divcase.math.Witness;
import org.divcase.model.Numbers;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.Wiring;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The analysis of one system under way: where to report, and which assumptions are in dispute. */
final class SystemRun {
  /** A figure counts as above another only if it is more than this many times as large. */
  static final double ROUNDING = 1 + 1e-9;

  private final AnalysisRun run;
  private final ProtectionSystem system;
  private final boolean hasCopies;
  private Optional<Structure> structure = Optional.empty();
  private Optional<List<List<Integer>>> cutSets = Optional.empty();
  private final Set<String> disputed = new HashSet<>();
  private final Map<String, Boolean> rejected = new HashMap<>();
  private boolean error;
  private final Log log;

  SystemRun(AnalysisRun run, ProtectionSystem system) {
    this.run = run;
    this.system = system;
    hasCopies = Wiring.software(system).size() < system.getTrains().size();
    log = new Log(run.judgements(), system);
    if (run.earlier().problems(Severity.CONTRADICTION).stream()
        .anyMatch(problem -> disputesSizes(problem, system))) {
      disputed.add(BoundAssumption.SIZE_MODEL.key());
    }
  }

  /** Whether the problem shows that the system's sizes no longer describe its logic. */
  private static boolean disputesSizes(Problem problem, ProtectionSystem system) {
    return (problem.code() == ProblemCode.LOGIC_CHANGED
            || problem.code() == ProblemCode.NEEDS_TOO_LITTLE)
        && problem.object().eContainer() == system;
  }

  AnalysisRun run() {
    return run;
  }

  ProtectionSystem system() {
    return system;
  }

  Log log() {
    return log;
  }

  /** Of a system that is no plant, whose events each have their own. */
  Structure structure() {
    structure = structure.or(() -> Optional.of(Structures.of(system)));
    return structure.orElseThrow();
  }

  List<List<Integer>> cutSets() {
    cutSets = cutSets.or(() -> Optional.of(structure().cutSets()));
    return cutSets.orElseThrow();
  }

  /** Whether the system runs two pieces of software, and fails only when both do. */
  boolean isPair() {
    return structure().software() == 2 && cutSets().get(0).size() == 2;
  }

  boolean hasError() {
    return error;
  }

  void error(EObject object, EStructuralFeature feature, String cause, String remedy) {
    error = true;
    run.report(ProblemCode.INVALID_INPUT.at(object, feature, cause, remedy));
  }

  /** Either side of a contradiction may be the wrong one, so no bound may rest on these keys. */
  void contradiction(Problem problem, Collection<String> keys) {
    disputed.addAll(keys);
    run.report(problem);
  }

  /** The same, where a justification of this assumption for the system would lift it. */
  void dispute(BoundAssumption assumption, Problem problem, Collection<String> keys) {
    disputed.addAll(keys);
    run.dispute(system, assumption.key(), problem);
  }

  /** Reports that θ reaches this value, which is above the train's p_faulty. */
  void aboveFaulty(Train train, double reached, Result faulty) {
    contradiction(
        ProblemCode.INPUTS_CLASH.at(
            train,
            StudyPackage.Literals.TRAIN__PFAULTY,
            "θ reaches "
                + Numbers.up(reached)
                + ", above p_faulty "
                + Numbers.down(faulty.value())
                + ", but a version fails a demand only if it has a fault",
            "correct one of them"),
        BoundAssumption.keys(BoundAssumption.P_FAULTY));
  }

  void doubt(Doubt doubt) {
    run.doubt(system, doubt);
  }

  /** An earlier result on the system. */
  Optional<Result> find(String quantity) {
    return run.earlier().find(system, quantity);
  }

  /** Whether nothing that the figure rests on is rejected or in dispute. */
  boolean stands(Result figure) {
    return !figure.annotation().isExcluded()
        && Collections.disjoint(figure.annotation().getAssumptions(), disputed);
  }

  /** Whether the assumption is neither rejected nor in dispute. */
  boolean stands(String key) {
    return !disputed.contains(key)
        && !rejected.computeIfAbsent(key, k -> run.judgements().of(system, k).isRejected());
  }

  Judgement judgement(BoundAssumption assumption) {
    return run.judgements().of(system, assumption.key());
  }

  void notApplicable(String quantity, String reason) {
    run.notApplicable(system, quantity, reason);
  }

  /** Starts a result on the system, with the inputs and the assumptions that they bring. */
  ResultBuilder result(
      String quantity, double value, List<Result> inputs, List<String> assumptions) {
    return resting(
        run.result(system, quantity, value).dependsOn(structure().gates()),
        inputs,
        assumptions,
        true);
  }

  /**
   * Adds the inputs, and all that the result assumes. {@code onVote} is whether it uses the
   * system's own vote.
   */
  ResultBuilder resting(
      ResultBuilder result,
      Collection<Result> inputs,
      Collection<String> assumptions,
      boolean onVote) {
    Set<String> keys = new HashSet<>(assumptions);
    keys.addAll(run.judgements().own(system));
    if (hasCopies) {
      keys.add(BoundAssumption.COPIES_FAIL_TOGETHER.key());
    }
    if (onVote
        && system.getVote() == null
        && system.getVoters().isEmpty()
        && system.getTrains().size() > 1) {
      result.provisionalUntil(
          new OpenPoint(
              system,
              Optional.of(StudyPackage.Literals.PROTECTION_SYSTEM__VOTE),
              "state the vote"));
    }
    for (Result input : inputs) {
      result.input(input);
      keys.addAll(input.annotation().getAssumptions());
    }
    return result.assumes(keys).excludedIf(!Collections.disjoint(keys, disputed));
  }

  /**
   * Starts an upper bound. A ceiling on θ from a sample of demands holds for all but a share ε of
   * them, and the system may fail every one of those, so each process's ε is added.
   */
  ResultBuilder bound(
      String quantity,
      double value,
      String formula,
      List<Result> inputs,
      List<String> assumptions) {
    List<Result> untested = untested(inputs);
    double share = untested.stream().mapToDouble(Result::value).sum();
    return result(
            quantity,
            Math.min(1, value + share),
            Stream.concat(inputs.stream(), untested.stream()).toList(),
            assumptions)
        .kind(ResultKind.UPPER_BOUND)
        .formula(untested.isEmpty() ? formula : Formulas.plusUntested(formula, share));
  }

  /** The ε of each process whose measured ceiling is among these inputs. */
  List<Result> untested(List<Result> inputs) {
    return inputs.stream()
        .flatMap(input -> input.inputs(Symbol.UNTESTED).stream())
        .map(AnnotationInput::getElement)
        .distinct()
        .flatMap(
            id ->
                run
                    .earlier()
                    .element(id)
                    .flatMap(process -> run.earlier().find(process, Quantities.UNTESTED))
                    .stream())
        .toList();
  }

  /**
   * What every result but the bound that knows nothing of θ assumes. One program has nothing to be
   * independent of.
   */
  List<String> independence() {
    return cutSets().stream().flatMap(List::stream).distinct().count() > 1
        ? BoundAssumption.keys(
            BoundAssumption.INDEPENDENT_DEVELOPMENT, BoundAssumption.NO_SHARED_FAULT)
        : BoundAssumption.keys(BoundAssumption.NO_SHARED_FAULT);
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
