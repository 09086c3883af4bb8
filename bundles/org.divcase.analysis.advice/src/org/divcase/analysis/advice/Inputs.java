package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.Densities;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Structures;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.math.Limits;
import org.divcase.math.Structure;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EAttribute;

/** Lists the inputs of a system that the advice varies. */
final class Inputs {
  private final Outcome outcome;
  private final ProtectionSystem system;
  private final List<VariedInput> inputs = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** With at most this many demands, and half as many again of the subsystems. */
  Inputs(Outcome outcome, ProtectionSystem system, int mostDemands) {
    this.outcome = outcome;
    this.system = system;
    Optional<Plant> plant = Plant.of(outcome, system);
    Wiring.software(system).forEach(plant.isPresent() ? this::addPiece : this::addTrain);
    for (DevelopmentProcess process : Studies.processes(system)) {
      addStated(process, Uncertain.DENSITY.stated(process));
      Densities.of(process)
          .filter(recorded -> Uncertain.DENSITY.stated(process).isEmpty())
          .ifPresent(
              recorded ->
                  inputs.add(new VariedInput(process, Uncertain.DENSITY.value(), recorded.max())));
      addStated(process, List.of(StudyPackage.Literals.DEVELOPMENT_PROCESS__PFAULTY));
    }
    first(bySize(), mostDemands + mostDemands / 2L, "subsystems")
        .forEach(subsystem -> addStated(subsystem, sizes(subsystem)));
    plant.ifPresentOrElse(
        resolved -> first(resolved.ranked(), mostDemands, "events").forEach(this::addEvent),
        () -> first(byWeight(), mostDemands, "demands").forEach(this::addDemand));
    inputs.add(
        new VariedInput(
            system,
            StudyPackage.Literals.PROTECTION_SYSTEM__COMMON_CAUSE,
            Objects.requireNonNullElse(system.getCommonCause(), 0.0)));
  }

  List<VariedInput> all() {
    return inputs;
  }

  /** Such as "20 of the 28 demands". */
  List<String> leftOut() {
    return leftOut;
  }

  static boolean hasCompleteProfile(ProtectionSystem system) {
    return !system.getDemands().isEmpty()
        && system.getDemands().stream().allMatch(d -> Uncertain.PROBABILITY.limits(d).isExact());
  }

  private void addTrain(Train train) {
    addStated(train, Uncertain.PFD1.stated(train));
    double hi = outcome.find(train, Quantities.THETA_HI).map(Result::value).orElse(1.0);
    Optional<Result> measured = outcome.find(train, Quantities.PFD1);
    if (measured.isEmpty()) {
      inputs.add(new VariedInput(train, Uncertain.PFD1.max(), hi));
    } else if (Uncertain.PFD1.stated(train).isEmpty() && !hasCompleteProfile(system)) {
      inputs.add(new VariedInput(train, Uncertain.PFD1.value(), measured.get().value()));
    }
    outcome
        .find(train, Quantities.THETA_LO)
        .ifPresent(
            lo ->
                inputs.add(
                    new VariedInput(train, StudyPackage.Literals.TRAIN__THETA_LO, lo.value())));
    inputs.add(new VariedInput(train, StudyPackage.Literals.TRAIN__THETA_HI, hi));
    addStated(
        train, List.of(StudyPackage.Literals.TRAIN__RATIO, StudyPackage.Literals.TRAIN__PFAULTY));
  }

  private void addDemand(Demand demand) {
    Limits limits = Uncertain.PROBABILITY.limits(demand);
    if (hasCompleteProfile(system)) {
      if (system.getDemands().size() > 1) {
        // The bounds take probabilities that sum to 1 but for rounding as shares of their sum.
        double sum =
            system.getDemands().stream()
                .mapToDouble(each -> Uncertain.PROBABILITY.limits(each).max())
                .sum();
        inputs.add(
            new VariedInput(
                demand,
                Uncertain.PROBABILITY.value(),
                Math.abs(sum - 1) < 1e-15 ? limits.max() : limits.max() / sum));
      }
    } else if (demand.getProbability() != null) {
      addStated(demand, Uncertain.PROBABILITY.stated(demand));
    } else {
      inputs.add(new VariedInput(demand, Uncertain.PROBABILITY.min(), limits.min()));
      inputs.add(new VariedInput(demand, Uncertain.PROBABILITY.max(), limits.max()));
    }
    addDifficulties(demand);
  }

  private void addPiece(Train train) {
    addStated(train, Uncertain.PFD1.stated(train));
    addStated(
        train,
        List.of(
            StudyPackage.Literals.TRAIN__PFD_EACH_EVENT,
            StudyPackage.Literals.TRAIN__THETA_HI,
            StudyPackage.Literals.TRAIN__PFAULTY));
  }

  private void addEvent(Event event) {
    if (event.perYear() > 0) {
      inputs.add(
          new VariedInput(
              event.demand(), StudyPackage.Literals.DEMAND__FREQUENCY, event.perYear()));
    }
    addDifficulties(event.demand());
  }

  private void addDifficulties(Demand demand) {
    for (StatedDifficulty stated : demand.getDifficulties()) {
      for (EAttribute figure :
          List.of(
              StudyPackage.Literals.STATED_DIFFICULTY__THETA,
              StudyPackage.Literals.STATED_DIFFICULTY__PFD)) {
        if (stated.eGet(figure) instanceof Double value) {
          inputs.add(new VariedInput(demand, Optional.of(stated.getTrain()), figure, value));
        }
      }
    }
  }

  private void addStated(Element owner, List<EAttribute> attributes) {
    attributes.stream()
        .filter(owner::eIsSet)
        .forEach(
            attribute ->
                inputs.add(new VariedInput(owner, attribute, (Double) owner.eGet(attribute))));
  }

  private <T> List<T> first(List<T> all, long most, String what) {
    if (all.size() > most) {
      leftOut.add(all.size() - most + " of the " + all.size() + " " + what);
    }
    return all.stream().limit(most).toList();
  }

  /** Its sizes above 0, in the measure of its process if that has one. */
  private static List<EAttribute> sizes(Subsystem subsystem) {
    DevelopmentProcess process = subsystem.getTrain().getProcess();
    return Studies.MEASURES.stream()
        .filter(
            measure ->
                process == null
                    || process.getMeasure() == SizeMeasure.UNSTATED
                    || process.getMeasure() == measure)
        .map(Studies::sizeAttribute)
        .filter(size -> subsystem.eGet(size) instanceof Double value && value > 0)
        .toList();
  }

  private List<Subsystem> bySize() {
    return system.getTrains().stream()
        .flatMap(train -> train.getSubsystems().stream())
        .filter(subsystem -> !sizes(subsystem).isEmpty())
        .sorted(
            Comparator.comparingDouble(
                subsystem -> -(Double) subsystem.eGet(sizes(subsystem).get(0))))
        .toList();
  }

  /** First those that add most to the worst case. */
  private List<Demand> byWeight() {
    Map<String, Double> weight = new HashMap<>();
    Structure structure = Structures.of(system);
    outcome.offers(system).all().stream()
        .flatMap(result -> result.annotation().getWitness().stream())
        .filter(
            point -> point.getDemand() != null && point.getTheta().size() == structure.software())
        .forEach(
            point ->
                weight.put(
                    point.getDemand(),
                    point.getProbability() * structure.failureProbability(point.getTheta())));
    return system.getDemands().stream()
        .sorted(Comparator.comparing(demand -> -weight.getOrDefault(demand.getId(), 0.0)))
        .toList();
  }
}
