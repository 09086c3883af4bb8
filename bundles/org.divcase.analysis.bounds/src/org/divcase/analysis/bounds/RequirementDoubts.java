package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Defence;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;

/** The doubts that something may have been left out of what a plant's events require. */
final class RequirementDoubts {
  private static final String REQUIREMENTS = BoundAssumption.DEMAND_LIST.key();
  private static final String STRUCTURE = BoundAssumption.INDEPENDENT_DEVELOPMENT.key();

  private final SystemRun context;
  private final Plant plant;
  private final Set<Train> used;

  /** {@code used} are the pieces that some event relies on. */
  RequirementDoubts(SystemRun context, Plant plant, Set<Train> used) {
    this.context = context;
    this.plant = plant;
    this.used = used;
  }

  void raise() {
    unused();
    plant.system().getFunctions().forEach(this::missingPerformer);
    plant.events().forEach(this::missingRequirement);
    List<Demand> silent =
        plant.system().getDemands().stream()
            .filter(event -> event.getRequires().isEmpty())
            .toList();
    if (!silent.isEmpty() && !plant.system().getFunctions().isEmpty()) {
      context.doubt(
          Doubt.of(
                  "no-function",
                  plant.system(),
                  "nothing is named as required for "
                      + PlantDoubts.some(silent)
                      + ", so only the last voter counts there, and none of the functions",
                  "name the functions that each event requires")
              .sealedLike(REQUIREMENTS));
    }
  }

  /**
   * What is modelled but protects against nothing may have been left out of a requirement by
   * mistake.
   */
  private void unused() {
    ProtectionSystem system = plant.system();
    system.getFunctions().stream()
        .filter(function -> plant.worstEvent(function).isEmpty())
        .forEach(
            function ->
                context.doubt(
                    Doubt.of(
                            "unrequired-function",
                            function,
                            "no event requires it, so it has no claim and its failures are not counted",
                            "add it to what its events require, or delete it")
                        .sealedLike(REQUIREMENTS)));
    Set<VoterInput> reached = new HashSet<>();
    Set<Subsystem> needed = new HashSet<>();
    for (SafetyFunction function : system.getFunctions()) {
      function.getPerformedBy().forEach(input -> reach(input, reached));
      needed.addAll(function.getNeeds());
    }
    for (Event event : plant.events()) {
      List<? extends Defence> required = event.protection().reliance().requirements();
      (required.isEmpty() ? system.getTrains() : required)
          .stream()
              .filter(VoterInput.class::isInstance)
              .forEach(input -> reach((VoterInput) input, reached));
      needed.addAll(event.demand().getNeeds());
    }
    Set<VoterInput> feeding =
        system.getVoters().stream()
            .flatMap(voter -> voter.getInputs().stream())
            .collect(Collectors.toSet());
    Stream.concat(system.getTrains().stream(), system.getVoters().stream())
        .filter(input -> !reached.contains(input) && !feeding.contains(input))
        .forEach(
            input ->
                context.doubt(
                    Doubt.of(
                            "unrequired-stage",
                            input,
                            "no function or event uses it, so its failures are not counted",
                            "connect it to what needs it, or delete it")
                        .sealedLike(REQUIREMENTS, STRUCTURE)));
    // A PLC project may well have logic for outputs that protect against nothing.
    for (Train train : system.getTrains()) {
      List<Subsystem> idle =
          train.getSubsystems().stream().filter(each -> !needed.contains(each)).toList();
      if (!idle.isEmpty() && used.contains(train) && train.getLogicFiles().isEmpty()) {
        context.doubt(
            Doubt.of(
                    "unneeded-logic",
                    train,
                    "no function or event needs "
                        + PlantDoubts.some(idle)
                        + ", so its size is in no ceiling",
                    "add it to what needs it, or delete it")
                .sealedLike(REQUIREMENTS, BoundAssumption.SIZE_MODEL.key())
                .under(BoundAssumption.SIZE_MODEL.key()));
      }
    }
  }

  /**
   * Logic that is needed, in a train that is not, suggests a stage in series that was forgotten.
   */
  private void missingPerformer(SafetyFunction function) {
    stranger(function.getNeeds(), function.getPerformedBy())
        .ifPresent(
            needed ->
                context.doubt(
                    forgotten(
                        function,
                        needed,
                        "does not perform it",
                        "add the train to what performs the function")));
  }

  private void missingRequirement(Event event) {
    List<VoterInput> required = new ArrayList<>(event.demand().getNotCredited());
    for (Defence defence : event.protection().reliance().requirements()) {
      required.addAll(
          defence instanceof SafetyFunction function
              ? function.getPerformedBy()
              : List.of((VoterInput) defence));
    }
    if (!event.protection().reliance().requirements().isEmpty()) {
      stranger(event.demand().getNeeds(), required)
          .ifPresent(
              needed ->
                  context.doubt(
                      forgotten(
                          event.demand(),
                          needed,
                          "is in nothing that it requires",
                          "add the train to what the event requires")));
    }
  }

  /** The first of the subsystems whose software none of these inputs leads to. */
  private static Optional<Subsystem> stranger(List<Subsystem> needs, List<VoterInput> inputs) {
    Set<VoterInput> reached = new HashSet<>();
    inputs.forEach(input -> reach(input, reached));
    Set<Train> software =
        reached.stream()
            .filter(Train.class::isInstance)
            .map(train -> Wiring.original((Train) train))
            .collect(Collectors.toSet());
    return needs.stream().filter(needed -> !software.contains(needed.getTrain())).findFirst();
  }

  private static Doubt forgotten(Element user, Subsystem needed, String lack, String remedy) {
    return Doubt.of(
            "forgotten-stage",
            user,
            "it needs the subsystem "
                + Labels.quoted(Labels.name(needed))
                + ", but "
                + Labels.describe(needed.getTrain())
                + " "
                + lack
                + ", so that train's failures are not counted",
            remedy + ", or remove the need")
        .sealedLike(REQUIREMENTS, STRUCTURE);
  }

  private static void reach(VoterInput input, Set<VoterInput> reached) {
    if (reached.add(input) && input instanceof Voter voter) {
      voter.getInputs().forEach(each -> reach(each, reached));
    }
  }
}
