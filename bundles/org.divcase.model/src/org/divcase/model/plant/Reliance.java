package org.divcase.model.plant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.Votes;
import org.divcase.model.Wiring;
import org.divcase.model.study.Defence;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.model.study.Voter;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What one event of a valid plant relies on: its requirements as votes over pieces, with all that
 * counts as failed taken out. A piece is a train that is not a copy.
 */
public final class Reliance {
  /** The most pieces of any kind that one event may rely on. */
  public static final int MAX_PIECES = 20;

  /** Why a train counts as failed. */
  public enum Reason {
    NOT_CREDITED("it is not credited for this event"),
    NOT_NEEDED("none of its subsystems is needed"),
    NO_FIGURE("no figure is stated for the operator on this event");

    private final String words;

    Reason(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /**
   * A piece that counts as failed.
   *
   * @param within the function, where it fails only for that
   */
  public record Failed(Train train, Reason reason, Optional<SafetyFunction> within) {}

  /**
   * One vote, without those of its inputs that count as failed.
   *
   * @param source the voter or function, the system for its own vote, or for the last gate the
   *     event
   * @param within the function that it is part of
   * @param required how many of the inputs must work
   * @param inputs each a piece's index, or the number of pieces plus an earlier gate's index
   */
  public record Gate(
      Element source, Optional<SafetyFunction> within, int required, List<Integer> inputs) {}

  /**
   * A piece, which has no inputs, or a vote. Two nodes are the same only if they are one object.
   */
  private static final class Node {
    private final Element source;
    private final Optional<SafetyFunction> within;
    private final int required;
    private final List<Node> inputs;
    private int index = -1;

    Node(Element source, Optional<SafetyFunction> within, int required, List<Node> inputs) {
      this.source = source;
      this.within = within;
      this.required = required;
      this.inputs = inputs;
    }
  }

  private final Demand event;
  private final List<Defence> requirements;
  private final Set<Train> uncredited = new HashSet<>();
  private final Set<Subsystem> needs = new LinkedHashSet<>();
  private final Map<Train, Node> leaves = new HashMap<>();
  private final Set<Failed> failed = new LinkedHashSet<>();
  private final List<Train> pieces = new ArrayList<>();
  private final List<Gate> gates = new ArrayList<>();
  private final Set<Element> credited = new HashSet<>();
  private final Map<Node, List<Train>> trainsOf = new HashMap<>();

  private Reliance(Demand event, List<Defence> requirements, Collection<Train> notCredited) {
    this.event = event;
    this.requirements = List.copyOf(requirements);
    notCredited.forEach(train -> uncredited.add(Wiring.original(train)));
    needs.addAll(event.getNeeds());
    for (Defence requirement : requirements) {
      if (requirement instanceof SafetyFunction function) {
        needs.addAll(function.getNeeds());
      }
    }
    Scope direct = new Scope(Optional.empty(), needs);
    ProtectionSystem system = event.getSystem();
    Optional<Node> top =
        requirements.isEmpty()
            ? direct.vote(system, required(system.getVote()), system.getTrains())
            : direct.vote(event, requirements.size(), requirements);
    top.ifPresent(this::flatten);
  }

  /** All that the event requires. */
  public static Reliance of(Demand event) {
    return new Reliance(
        event,
        event.getRequires().isEmpty()
            ? List.copyOf(Wiring.topVoters(event.getSystem()))
            : event.getRequires(),
        event.getNotCredited());
  }

  /** As if this function were all that the event required. */
  public static Reliance of(Demand event, SafetyFunction function) {
    return new Reliance(event, List.of(function), event.getNotCredited());
  }

  /** The functions that the event requires. */
  public static List<SafetyFunction> functions(Demand event) {
    return event.getRequires().stream()
        .filter(SafetyFunction.class::isInstance)
        .map(SafetyFunction.class::cast)
        .toList();
  }

  /** What is stated of the piece for this event. */
  public static Optional<StatedDifficulty> stated(Demand event, Train piece) {
    for (StatedDifficulty stated : event.getDifficulties()) {
      if (stated.getTrain() == piece && (stated.getTheta() != null || stated.getPfd() != null)) {
        return Optional.of(stated);
      }
    }
    return Optional.empty();
  }

  /** The same, with this piece not credited either. */
  public Reliance without(Train piece) {
    List<Train> more = new ArrayList<>(uncredited);
    more.add(piece);
    return new Reliance(event, requirements, more);
  }

  public Demand event() {
    return event;
  }

  /** All must work. Empty where the event requires the system's own vote over all its trains. */
  public List<Defence> requirements() {
    return requirements;
  }

  /** This piece's subsystems that the event or one of its functions needs. */
  public List<Subsystem> needs(Train piece) {
    return piece.getSubsystems().isEmpty()
        ? List.of()
        : needs.stream().filter(needed -> needed.getTrain() == piece).toList();
  }

  /** In the order in which the gates meet them; empty where nothing protects against the event. */
  public List<Train> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  /** Each after its inputs. The last is the event's own; there are none where nothing protects. */
  public List<Gate> gates() {
    return Collections.unmodifiableList(gates);
  }

  /** The pieces that its requirements lead to, but that count as failed. */
  public List<Failed> failed() {
    return List.copyOf(failed);
  }

  /** Whether the event relies on this train, copy, subsystem, voter or function. */
  public boolean reliesOn(Element element) {
    return element instanceof Subsystem needed
        ? needs.contains(needed) && pieces.contains(needed.getTrain())
        : credited.contains(element);
  }

  /** Validation asks before it has refused a vote that cannot be read. */
  private static int required(@Nullable String vote) {
    return vote != null && Votes.isValid(vote) ? Votes.required(vote) : 1;
  }

  private void flatten(Node top) {
    List<Node> votes = new ArrayList<>();
    number(top, votes);
    for (Node vote : votes) {
      gates.add(
          new Gate(
              vote.source,
              vote.within,
              vote.required,
              vote.inputs.stream()
                  .map(input -> input.inputs.isEmpty() ? input.index : pieces.size() + input.index)
                  .toList()));
      credited.add(vote.source);
      credited.addAll(trainsOf.getOrDefault(vote, List.of()));
    }
  }

  private void number(Node node, List<Node> votes) {
    if (node.index >= 0) {
      return;
    } else if (node.source instanceof Train piece) {
      node.index = pieces.size();
      pieces.add(piece);
    } else {
      node.inputs.forEach(input -> number(input, votes));
      node.index = votes.size();
      votes.add(node);
    }
  }

  /** One function, or the event itself: a voter can earn credit in one and none in another. */
  private final class Scope {
    private final Optional<SafetyFunction> function;
    private final Set<Train> needed = new HashSet<>();
    private final Map<Voter, Optional<Node>> voters = new HashMap<>();

    Scope(Optional<SafetyFunction> function, Collection<Subsystem> subsystems) {
      this.function = function;
      subsystems.forEach(subsystem -> needed.add(subsystem.getTrain()));
    }

    /** Empty where too few of the inputs are left. */
    Optional<Node> vote(Element source, int required, List<? extends Defence> inputs) {
      List<Node> left = new ArrayList<>();
      List<Train> trains = new ArrayList<>();
      for (Defence input : inputs) {
        Optional<Node> node = resolve(input);
        node.ifPresent(left::add);
        if (node.isPresent() && input instanceof Train train) {
          trains.add(train);
        }
      }
      if (left.size() < Math.max(1, required)) {
        return Optional.empty();
      }
      Node vote = new Node(source, function, required, left);
      trainsOf.put(vote, trains);
      return Optional.of(vote);
    }

    private Optional<Node> resolve(Defence defence) {
      if (defence instanceof SafetyFunction own) {
        return new Scope(Optional.of(own), own.getNeeds())
            .vote(own, own.getPerformedBy().size(), own.getPerformedBy());
      } else if (defence instanceof Voter voter) {
        if (!voters.containsKey(voter)) {

          voters.put(voter, vote(voter, required(voter.getVote()), voter.getInputs()));
        }
        return voters.getOrDefault(voter, Optional.empty());
      }
      Train piece = Wiring.original((Train) defence);
      if (uncredited.contains(piece)) {
        failed.add(new Failed(piece, Reason.NOT_CREDITED, Optional.empty()));
      } else if (piece.getKind() == TrainKind.OPERATOR && stated(event, piece).isEmpty()) {
        failed.add(new Failed(piece, Reason.NO_FIGURE, Optional.empty()));
      } else if (!piece.getSubsystems().isEmpty() && !needed.contains(piece)) {
        failed.add(new Failed(piece, Reason.NOT_NEEDED, function));
      } else {
        return Optional.of(
            leaves.computeIfAbsent(piece, key -> new Node(key, Optional.empty(), 0, List.of())));
      }
      return Optional.empty();
    }
  }
}
