package org.divcase.editing;

import java.util.List;
import java.util.Optional;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Defence;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;
import org.eclipse.emf.ecore.EObject;

/**
 * What dropping one element on another means. A connection that is refused throws, as in {@link
 * Edits}.
 */
public final class Connections {
  private Connections() {}

  /** Whether a connection can start from it. */
  public static boolean isSource(EObject element) {
    return element instanceof Demand
        || element instanceof Subsystem
        || element instanceof DevelopmentProcess
        || element instanceof Defence;
  }

  public static boolean canConnect(EObject source, EObject target) {
    if (source instanceof DevelopmentProcess) {
      return target instanceof Train;
    } else if (!Studies.enclosing(source, ProtectionSystem.class)
        .equals(Studies.enclosing(target, ProtectionSystem.class))) {
      return false;
    } else if (source instanceof Demand || source instanceof SafetyFunction) {
      return target instanceof Subsystem || target instanceof Train || requires(source, target);
    } else if (source instanceof Subsystem) {
      return target instanceof Train train && source.eContainer() != Wiring.original(train);
    }
    return source instanceof VoterInput
        && (target instanceof Voter || target instanceof SafetyFunction)
        && source != target;
  }

  /**
   * Gives a train its process; makes a demand or function need a subsystem or a whole train; moves
   * a subsystem; makes a train or voter feed a voter or perform a function; or makes an event
   * require a function, voter or train. For a process, a need and a move, a copy stands for its
   * original.
   */
  public static void connect(EObject source, EObject target) {
    keepingVotes(target, () -> link(source, target));
  }

  private static void link(EObject source, EObject target) {
    if (!canConnect(source, target)) {
      throw new IllegalArgumentException(
          Labels.describe(source) + " cannot be connected to " + Labels.describe(target));
    } else if (target instanceof Voter voter) {
      if (source instanceof Voter earlier && Wiring.feeds(voter, earlier)) {
        throw new IllegalArgumentException(
            Labels.describe(voter)
                + " already feeds "
                + Labels.describe(source)
                + ", so this would make a cycle");
      }
      voter.getInputs().add((VoterInput) source);
    } else if (source instanceof DevelopmentProcess process) {
      Wiring.original((Train) target).setProcess(process);
    } else if (list(source, target).isPresent()) {
      list(source, target).orElseThrow().addAll(members(source, target));
    } else if (source instanceof Subsystem subsystem) {
      Train train = Wiring.original((Train) target);
      Edits.requireFree(
          train, StudyPackage.Literals.TRAIN__SUBSYSTEMS, subsystem, Labels.name(subsystem));
      subsystem.setTrain(train);
    }
  }

  public static boolean isConnected(EObject source, EObject target) {
    if (target instanceof Voter voter) {
      return voter.getInputs().contains(source);
    }
    return list(source, target)
        .map(
            list -> !members(source, target).isEmpty() && list.containsAll(members(source, target)))
        .orElseGet(
            () -> target instanceof Train train && Wiring.original(train).getProcess() == source);
  }

  /** Undoes {@link #connect}, except the move of a subsystem. */
  public static void disconnect(EObject source, EObject target) {
    keepingVotes(target, () -> unlink(source, target));
  }

  private static void unlink(EObject source, EObject target) {
    if (target instanceof Voter voter) {
      voter.getInputs().remove(source);
    } else if (list(source, target).isPresent()) {
      list(source, target).orElseThrow().removeAll(members(source, target));
    } else if (target instanceof Train train && isConnected(source, target)) {
      Wiring.original(train).setProcess(null);
    }
  }

  /** Connects the two, or disconnects them if they are connected. */
  public static void toggle(EObject source, EObject target) {
    if (isConnected(source, target)) {
      disconnect(source, target);
    } else {
      connect(source, target);
    }
  }

  /** Replaces one connection by another. */
  public static void reconnect(
      EObject oldSource, EObject oldTarget, EObject source, EObject target) {
    Runnable edit =
        () -> {
          link(source, target);
          if (source != oldSource || target != oldTarget) {
            unlink(oldSource, oldTarget);
          }
        };
    keepingVotes(target, edit);
  }

  /** One change to a voter's inputs, however many steps it takes, changes its vote once. */
  private static void keepingVotes(EObject target, Runnable edit) {
    if (target instanceof Voter voter) {
      Voting.keepingVotes(voter.getSystem(), edit);
    } else {
      edit.run();
    }
  }

  private static boolean requires(EObject source, EObject target) {
    return source instanceof Demand event
        && target instanceof Defence
        && Wiring.isPlant(event.getSystem());
  }

  /** The list that holds the connection, for those of demands and functions. */
  private static Optional<List<EObject>> list(EObject source, EObject target) {
    if (requires(source, target)) {
      return Optional.of(Studies.list(source, StudyPackage.Literals.DEMAND__REQUIRES));
    } else if (target instanceof SafetyFunction) {
      return Optional.of(Studies.list(target, StudyPackage.Literals.SAFETY_FUNCTION__PERFORMED_BY));
    } else if (source instanceof SafetyFunction) {
      return Optional.of(Studies.list(source, StudyPackage.Literals.SAFETY_FUNCTION__NEEDS));
    }
    return source instanceof Demand
        ? Optional.of(Studies.list(source, StudyPackage.Literals.DEMAND__NEEDS))
        : Optional.empty();
  }

  /** What the connection puts into that list. */
  private static List<? extends EObject> members(EObject source, EObject target) {
    if (requires(source, target)) {
      return List.of(target);
    } else if (target instanceof SafetyFunction) {
      return List.of(source);
    }
    return target instanceof Train train
        ? Wiring.original(train).getSubsystems()
        : target instanceof Subsystem one ? List.of(one) : List.of();
  }
}
