package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.math.Limits;
import org.divcase.model.Labels;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EAttribute;

/**
 * One input that the advice moves.
 *
 * @param owner the element that has it, in the study that is analysed
 * @param now as stated; where it is not, the value that the analysis works with
 */
record Lever(Element owner, EAttribute attribute, double now) {
  /** The system's inputs, with those of its {@code mostDemands} most telling demands. */
  static List<Lever> all(Outcome outcome, ProtectionSystem system, int mostDemands) {
    List<Lever> levers = new ArrayList<>();
    boolean completeProfile =
        !system.getDemands().isEmpty()
            && system.getDemands().stream()
                .allMatch(d -> Uncertain.PROBABILITY.limits(d).isExact());
    for (Train train : system.getTrains()) {
      addStated(levers, train, Uncertain.PFD1.stated(train));
      double hi = outcome.find(train, Quantities.THETA_HI).map(Result::value).orElse(1.0);
      Optional<Result> measured = outcome.find(train, Quantities.PFD1);
      if (measured.isEmpty()) {
        levers.add(new Lever(train, Uncertain.PFD1.max(), hi));
      } else if (Uncertain.PFD1.stated(train).isEmpty() && !completeProfile) {
        levers.add(new Lever(train, Uncertain.PFD1.value(), measured.get().value()));
      }
      outcome
          .find(train, Quantities.THETA_LO)
          .ifPresent(
              lo ->
                  levers.add(new Lever(train, StudyPackage.Literals.TRAIN__THETA_LO, lo.value())));
      levers.add(new Lever(train, StudyPackage.Literals.TRAIN__THETA_HI, hi));
      addStated(
          levers,
          train,
          List.of(StudyPackage.Literals.TRAIN__RATIO, StudyPackage.Literals.TRAIN__PFAULTY));
    }
    for (DevelopmentProcess process : processes(system)) {
      addStated(levers, process, Uncertain.DENSITY.stated(process));
      addStated(levers, process, List.of(StudyPackage.Literals.DEVELOPMENT_PROCESS__PFAULTY));
    }
    if (!completeProfile) {
      mostTelling(outcome, system).limit(mostDemands).forEach(demand -> addLimits(levers, demand));
    }
    levers.add(
        new Lever(
            system,
            StudyPackage.Literals.PROTECTION_SYSTEM__COMMON_CAUSE,
            Objects.requireNonNullElse(system.getCommonCause(), 0.0)));
    return levers;
  }

  /** The processes of the system's trains, each once. */
  static List<DevelopmentProcess> processes(ProtectionSystem system) {
    return system.getTrains().stream()
        .map(Train::getProcess)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  private static void addStated(List<Lever> levers, Element owner, List<EAttribute> attributes) {
    attributes.stream()
        .filter(owner::eIsSet)
        .forEach(
            attribute -> levers.add(new Lever(owner, attribute, (Double) owner.eGet(attribute))));
  }

  private static void addLimits(List<Lever> levers, Demand demand) {
    if (demand.getProbability() != null) {
      addStated(levers, demand, Uncertain.PROBABILITY.stated(demand));
    } else {
      Limits limits = Uncertain.PROBABILITY.limits(demand);
      levers.add(new Lever(demand, Uncertain.PROBABILITY.min(), limits.min()));
      levers.add(new Lever(demand, Uncertain.PROBABILITY.max(), limits.max()));
    }
  }

  /** First those that add most to the worst case. */
  private static Stream<Demand> mostTelling(Outcome outcome, ProtectionSystem system) {
    Map<String, Double> weight = new HashMap<>();
    outcome.results(system).stream()
        .flatMap(result -> result.annotation().getWitness().stream())
        .forEach(
            p ->
                weight.put(
                    p.getDemand(),
                    p.getTheta().stream().reduce(p.getProbability(), (a, b) -> a * b)));
    return system.getDemands().stream()
        .sorted(Comparator.comparing(demand -> -weight.getOrDefault(demand.getId(), 0.0)));
  }

  /** As a table's column is named. */
  String id() {
    return Labels.id(attribute);
  }

  /** Such as "pfd1 of A". */
  String label() {
    String input = Labels.of(attribute);
    return Character.toLowerCase(input.charAt(0))
        + input.substring(1)
        + (owner instanceof ProtectionSystem ? "" : " of " + Labels.name(owner));
  }

  /** The same for a table's cell. */
  String title() {
    return Labels.sentence(label());
  }

  double least() {
    return attribute == StudyPackage.Literals.TRAIN__RATIO ? 1 : 0;
  }

  double greatest() {
    return attribute == StudyPackage.Literals.TRAIN__RATIO ? 1e6 * now : 1;
  }

  /** Sets the input on the owner's copy. A limit that passes the stated value takes it along. */
  void set(Element twin, double to) {
    twin.eSet(attribute, to);
    for (Uncertain input : Uncertain.values()) {
      boolean limit = attribute == input.min() || attribute == input.max();
      if (limit && owner.eGet(input.value()) instanceof Double stated) {
        twin.eSet(
            input.value(), attribute == input.min() ? Math.max(to, stated) : Math.min(to, stated));
      }
    }
  }
}
