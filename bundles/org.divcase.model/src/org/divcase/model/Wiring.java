package org.divcase.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;

/**
 * Which software each train runs, and what feeds what. It also copes with a study that is not
 * valid.
 */
public final class Wiring {
  public static final int MAX_TRAINS = 64;
  public static final int MAX_VOTERS = 128;
  public static final int MAX_PLANT_TRAINS = 256;
  public static final int MAX_PLANT_VOTERS = 512;

  /** The most different pieces of software in a system, or in one event of a plant. */
  public static final int MAX_SOFTWARE = 12;

  private Wiring() {}

  /**
   * Whether the system is analysed event by event. It is as soon as it states anything that has
   * meaning only with frequencies, so that none of that can be ignored.
   */
  public static boolean isPlant(ProtectionSystem system) {
    return system.getTargetFrequency() != null
        || !system.getFunctions().isEmpty()
        || system.getDemands().stream()
            .anyMatch(
                demand ->
                    demand.getFrequency() != null
                        || !demand.getRequires().isEmpty()
                        || !demand.getNotCredited().isEmpty());
  }

  /** The most trains that the system may have, copies included. */
  public static int maxTrains(ProtectionSystem system) {
    return isPlant(system) ? MAX_PLANT_TRAINS : MAX_TRAINS;
  }

  public static int maxVoters(ProtectionSystem system) {
    return isPlant(system) ? MAX_PLANT_VOTERS : MAX_VOTERS;
  }

  /**
   * The trains that are not copies. Witnesses and certificates have a figure for each, in this
   * order.
   */
  public static List<Train> software(ProtectionSystem system) {
    return system.getTrains().stream().filter(train -> original(train) == train).toList();
  }

  /**
   * The train that holds the figures of this one's software, following copies of copies. It is the
   * train itself where the copies go round in a circle or leave the system.
   */
  public static Train original(Train train) {
    if (train.getSameSoftwareAs() == null) {
      return train;
    }
    Set<Train> seen = new HashSet<>();
    Train current = train;
    while (current.getSameSoftwareAs() != null) {
      current = current.getSameSoftwareAs();
      if (!seen.add(current) || current.getSystem() != train.getSystem()) {
        return train;
      }
    }
    return current;
  }

  /** The other trains that run this original's software. */
  public static List<Train> copies(Train original) {
    return original.getSystem().getTrains().stream()
        .filter(train -> train != original && original(train) == original)
        .toList();
  }

  /** The voters that this train or voter feeds directly. */
  public static List<Voter> fedBy(VoterInput input) {
    return Studies.enclosing(input, ProtectionSystem.class).stream()
        .flatMap(system -> system.getVoters().stream())
        .filter(voter -> voter.getInputs().contains(input))
        .toList();
  }

  /**
   * The voters that feed no other. A valid system with voters has one, which is its output; a plant
   * may have more.
   */
  public static List<Voter> topVoters(ProtectionSystem system) {
    Set<VoterInput> feeding = new HashSet<>();
    system.getVoters().forEach(voter -> feeding.addAll(voter.getInputs()));
    return system.getVoters().stream().filter(voter -> !feeding.contains(voter)).toList();
  }

  /** The voters, each after those that feed it, as far as cycles allow. */
  public static List<Voter> inFlowOrder(ProtectionSystem system) {
    List<Voter> order = new ArrayList<>();
    Set<Voter> seen = new HashSet<>();
    system.getVoters().forEach(voter -> visit(voter, seen, order));
    order.retainAll(system.getVoters());
    return order;
  }

  /** Whether the one feeds the other, directly or through other voters. */
  public static boolean feeds(Voter source, Voter target) {
    List<Voter> upstream = new ArrayList<>();
    visit(target, new HashSet<>(), upstream);
    return upstream.stream().anyMatch(voter -> voter.getInputs().contains(source));
  }

  /** The vote that gives a valid system's output; 1ooN where none is stated. */
  public static String topVote(ProtectionSystem system) {
    return topVoters(system).stream()
        .findFirst()
        .map(Voter::getVote)
        .or(() -> Optional.ofNullable(system.getVote()))
        .orElse(Votes.of(1, system.getTrains().size()));
  }

  /** The vote in a few words: "2oo3", or "nested" for a system with several voters. */
  public static String summary(ProtectionSystem system) {
    return system.getVoters().size() > 1 ? "nested" : topVote(system);
  }

  private static void visit(Voter voter, Set<Voter> seen, List<Voter> order) {
    if (seen.size() <= MAX_PLANT_VOTERS && seen.add(voter)) {
      for (VoterInput input : voter.getInputs()) {
        if (input instanceof Voter earlier) {
          visit(earlier, seen, order);
        }
      }
      order.add(voter);
    }
  }
}
