package org.divcase.model.internal.rules;

import static org.divcase.model.internal.rules.Rule.fault;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Votes;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * All trains reach one output, or in a plant its events, through votes that fit their inputs. Only
 * the first fault is told.
 */
public final class VotersMakeOneSystem implements Rule {
  @Override
  public void check(EObject object, List<Problem> problems) {
    if (object instanceof ProtectionSystem system) {
      tooLarge(system)
          .or(
              () ->
                  system.getVoters().isEmpty()
                      ? misfit(
                          system,
                          StudyPackage.Literals.PROTECTION_SYSTEM__VOTE,
                          system.getTrains().size(),
                          "trains")
                      : nested(system))
          .ifPresentOrElse(problems::add, () -> EventsAreWhole.check(system, problems));
    }
  }

  private static Optional<Problem> tooLarge(ProtectionSystem system) {
    if (system.getTrains().size() > Wiring.maxTrains(system)
        || system.getVoters().size() > Wiring.maxVoters(system)) {
      return fault(
          system,
          null,
          "it has "
              + system.getTrains().size()
              + " trains and "
              + system.getVoters().size()
              + " voters, and the limits are "
              + Wiring.maxTrains(system)
              + " and "
              + Wiring.maxVoters(system),
          "split it into several systems");
    }
    int software = Wiring.software(system).size();
    return software <= Wiring.MAX_SOFTWARE || Wiring.isPlant(system)
        ? Optional.empty()
        : fault(
            system,
            null,
            "it runs "
                + software
                + " different pieces of software, and the limit is "
                + Wiring.MAX_SOFTWARE
                + " because the work for an exact bound doubles with each",
            "mark trains that run one program as copies, or join stages in series into one train; in a plant, which has a target frequency, the limit is for each event");
  }

  private static Optional<Problem> nested(ProtectionSystem system) {
    return system.getVoters().stream()
        .flatMap(voter -> inputs(voter).stream())
        .findFirst()
        .or(() -> Wiring.isPlant(system) ? Optional.empty() : oneOutput(system))
        .or(
            () ->
                system.getVoters().stream()
                    .flatMap(
                        voter ->
                            misfit(
                                voter,
                                StudyPackage.Literals.VOTER__VOTE,
                                voter.getInputs().size(),
                                "inputs")
                                .stream())
                    .findFirst())
        .or(
            () ->
                system.getVote() == null || system.getVote().equals(Wiring.topVote(system))
                    ? Optional.empty()
                    : fault(
                        system,
                        StudyPackage.Literals.PROTECTION_SYSTEM__VOTE,
                        "it has voters, so its own vote of "
                            + Labels.excerpt(system.getVote())
                            + " would be ignored",
                        "leave the system's vote empty"));
  }

  private static Optional<Problem> inputs(Voter voter) {
    EReference feature = StudyPackage.Literals.VOTER__INPUTS;
    List<VoterInput> inputs = voter.getInputs();
    if (inputs.isEmpty()) {
      return fault(voter, feature, "it has no inputs", "give it the trains or voters that feed it");
    } else if (inputs.stream().anyMatch(input -> input.eContainer() != voter.getSystem())
        || new HashSet<>(inputs).size() < inputs.size()) {
      return fault(
          voter,
          feature,
          "its inputs must be different trains or voters of its own system",
          "correct them");
    } else if (Wiring.feeds(voter, voter)) {
      List<String> cycle =
          voter.getSystem().getVoters().stream()
              .filter(
                  other ->
                      other != voter && Wiring.feeds(voter, other) && Wiring.feeds(other, voter))
              .map(Labels::describe)
              .toList();
      return fault(
          voter,
          feature,
          "it feeds itself" + (cycle.isEmpty() ? "" : " through " + Labels.list(cycle)),
          "remove an input to break the cycle");
    }
    return voter.getVote() == null
        ? fault(
            voter,
            StudyPackage.Literals.VOTER__VOTE,
            "it has no vote",
            "state how many of its " + inputs.size() + " inputs must work, as MooN")
        : Optional.empty();
  }

  private static Optional<Problem> oneOutput(ProtectionSystem system) {
    List<Voter> tops = Wiring.topVoters(system);
    for (Train train : system.getTrains()) {
      if (Wiring.fedBy(train).isEmpty()) {
        return fault(train, null, "it feeds nothing", "make it an input of a voter, or delete it");
      }
    }
    return tops.size() == 1
        ? Optional.empty()
        : fault(
            tops.get(1),
            null,
            "it feeds nothing, and neither does "
                + Labels.describe(tops.get(0))
                + ", but a system has one top voter",
            "make one an input of the other, or add a voter over both");
  }

  /** A vote that is not valid on its own is left to the rule on values. */
  private static Optional<Problem> misfit(
      EObject owner, EAttribute feature, int count, String what) {
    if (Votes.COMPARE.equals(owner.eGet(feature)) && count < 2) {
      return fault(
          owner,
          feature,
          "a comparator needs two or more " + what + ", but it has " + count,
          "change the vote or the " + what);
    }
    return owner.eGet(feature) instanceof String vote
            && Votes.isValid(vote)
            && Votes.inputs(vote) != count
        ? fault(
            owner,
            feature,
            "the vote is " + vote + " but the number of " + what + " is " + count,
            "change the vote or the " + what)
        : Optional.empty();
  }
}
