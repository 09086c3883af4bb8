package org.divcase.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * One stated input that a claim rests on.
 *
 * @param owner what has it, in the study that was analysed
 * @param feature which of its inputs it is
 */
public record ClaimInput(EObject owner, EStructuralFeature feature) {

  /** What the verdict is measured against. No assumption speaks of these. */
  private static final Set<EStructuralFeature> TARGETS =
      Set.of(
          StudyPackage.Literals.PROTECTION_SYSTEM__TARGET,
          StudyPackage.Literals.PROTECTION_SYSTEM__TARGET_FREQUENCY,
          StudyPackage.Literals.SAFETY_FUNCTION__TARGET);

  /**
   * The targets, and each figure, vote and list of connections that an assumption under the
   * system's claim speaks of, in the study's order. Without a claim, those of any assumption.
   */
  public static List<ClaimInput> of(Outcome outcome, ProtectionSystem system) {
    Verdict verdict = Verdict.of(outcome, system);
    Set<String> keys = new HashSet<>(Set.of(AssumptionDefinition.NO_SHARED_FAULT.key()));
    verdict.claim().ifPresent(claim -> keys.addAll(claim.annotation().getAssumptions()));
    Predicate<String> counts = verdict.claim().isPresent() ? keys::contains : key -> true;
    Set<EObject> roots = new LinkedHashSet<>(List.of(verdict.system()));
    for (DevelopmentProcess process : Studies.processes(verdict.system())) {
      roots.add(process);
      Optional.ofNullable(process.getPopulation()).ifPresent(roots::add);
    }
    Map<EClass, List<EStructuralFeature>> features = new HashMap<>();
    List<ClaimInput> inputs = new ArrayList<>();
    for (EObject root : roots) {
      for (EObject owner : Studies.inputs(root)) {
        features.computeIfAbsent(owner.eClass(), type -> features(type, counts)).stream()
            .filter(feature -> owner.eIsSet(feature) && !isUnusedSize(outcome, owner, feature))
            .forEach(feature -> inputs.add(new ClaimInput(owner, feature)));
      }
    }
    return inputs;
  }

  private static List<EStructuralFeature> features(EClass type, Predicate<String> counts) {
    return Input.of(type).stream()
        .filter(
            input ->
                input.isVote()
                    || input.feature().getEType().getInstanceClass() == Double.class
                    || input.feature().getEType() == StudyPackage.Literals.FREQUENCY
                    || input.feature() instanceof EReference link && link.isMany())
        .map(Input::feature)
        .filter(
            feature -> TARGETS.contains(feature) || Topic.keys(feature).stream().anyMatch(counts))
        .toList();
  }

  private static boolean isUnusedSize(Outcome outcome, EObject owner, EStructuralFeature feature) {
    if (!(owner instanceof Subsystem subsystem)) {
      return false;
    }
    SizeMeasure measure = Origin.measure(outcome, subsystem.getTrain());
    return measure != SizeMeasure.UNSTATED && feature != Studies.sizeAttribute(measure);
  }

  /** The element that keeps the notes of its source: its owner, or what holds that. */
  public Element element() {
    return Studies.enclosing(owner, Element.class).orElseThrow();
  }

  /** Such as "Fault density", or "θ for A" where it is stated for one train. */
  public String label() {
    return Labels.of(feature)
        + (owner instanceof StatedDifficulty stated && stated.getTrain() != null
            ? " for " + Labels.name(stated.getTrain())
            : "");
  }

  /** The notes for this input, or else those for its whole element; empty where it has none. */
  public Optional<String> source() {
    return notes(feature.getName()).or(() -> notes(""));
  }

  private Optional<String> notes(String input) {
    return element().getSources().stream()
        .filter(note -> input.equals(Objects.requireNonNullElse(note.getInput(), "")))
        .map(SourceNote::getText)
        .filter(text -> text != null && !text.isBlank())
        .reduce((one, next) -> one + "; " + next);
  }
}
