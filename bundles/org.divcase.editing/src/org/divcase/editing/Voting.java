package org.divcase.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Votes;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Edits copies and voters, and keeps each vote's N in step with its inputs.
 *
 * <p>A vote never becomes more tolerant unasked. One that gains inputs tolerates as many failures
 * as before, so a new voter is NooN until the user types its vote. One that loses inputs keeps its
 * M. A vote that did not fit before is left for the user to settle.
 */
public final class Voting {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.*\\D)\\d{1,3}");

  private final ProtectionSystem system;
  private final int trainsBefore;
  private final Map<Voter, Integer> inputsBefore = new HashMap<>();

  /** Notes how the system is before an edit. */
  Voting(ProtectionSystem system) {
    this.system = system;
    trainsBefore = system.getTrains().size();
    system.getVoters().forEach(voter -> inputsBefore.put(voter, voter.getInputs().size()));
  }

  /**
   * Adds trains that run this one's software. They join each voter that votes on that software
   * alone, and are otherwise left for the user to connect.
   */
  public static List<Train> addCopies(Train train, int count) {
    Train original = Wiring.original(train);
    ProtectionSystem system = original.getSystem();
    Edits.requireRoom(system, count);
    List<Voter> own =
        Wiring.fedBy(train).stream()
            .filter(
                voter ->
                    voter.getInputs().stream()
                        .allMatch(
                            input ->
                                input instanceof Train each && Wiring.original(each) == original))
            .toList();
    String stem =
        Optional.of(NUMBERED.matcher(Labels.name(original)))
            .filter(Matcher::matches)
            .map(name -> name.group(1))
            .orElse(Labels.name(original) + " ");
    List<Train> copies = new ArrayList<>();
    keepingVotes(
        system,
        () -> {
          for (int i = 0; i < count; i++) {
            Train copy = StudyFactory.eINSTANCE.createTrain();
            copy.setId(Studies.randomId());
            copy.setName(
                Edits.freeName(
                    system, StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS, n -> stem + (n + 1)));
            copy.setSameSoftwareAs(original);
            Train last =
                Wiring.copies(original).stream().reduce(original, (first, second) -> second);
            system.getTrains().add(system.getTrains().indexOf(last) + 1, copy);
            own.forEach(voter -> voter.getInputs().add(copy));
            copies.add(copy);
          }
        });
    return copies;
  }

  /**
   * Adds a voter. If the selection is a train or voter that feeds nothing yet, it feeds this, with
   * its copies.
   */
  public static Voter addVoter(ProtectionSystem system, EObject selected) {
    List<VoterInput> inputs = new ArrayList<>();
    if (selected instanceof Train train) {
      inputs.add(Wiring.original(train));
      inputs.addAll(Wiring.copies(Wiring.original(train)));
    } else if (selected instanceof Voter earlier) {
      inputs.add(earlier);
    }
    inputs.removeIf(input -> input.eContainer() != system || !Wiring.fedBy(input).isEmpty());
    Voter voter = (Voter) Edits.add(system, StudyPackage.Literals.PROTECTION_SYSTEM__VOTERS);
    keepingVotes(system, () -> voter.getInputs().addAll(inputs));
    return voter;
  }

  /** A train of its own is added to a system's one vote as a further back-up: 1oo2 becomes 1oo3. */
  static void addTrain(ProtectionSystem system, Train train) {
    int before = system.getTrains().size();
    String vote = system.getVote();
    system.getTrains().add(train);
    if (system.getVoters().isEmpty() && (vote == null ? before < 2 : fits(vote, before))) {
      system.setVote(Votes.of(vote == null ? 1 : Votes.required(vote), before + 1));
    }
  }

  static void keepingVotes(ProtectionSystem system, Runnable edit) {
    Voting before = new Voting(system);
    edit.run();
    before.refit();
  }

  /** Brings the votes into step with what has changed since this was made. */
  void refit() {
    for (Voter voter : system.getVoters()) {
      voter.setVote(
          fitted(voter.getVote(), inputsBefore.getOrDefault(voter, 0), voter.getInputs().size()));
    }
    int trains = system.getTrains().size();
    if (!system.getVoters().isEmpty()) {
      system.setVote(null);
    } else if (inputsBefore.isEmpty()) {
      system.setVote(fitted(system.getVote(), trainsBefore, trains));
    } else {
      system.setVote(fitted(null, 0, trains));
    }
  }

  private static @Nullable String fitted(@Nullable String vote, int before, int now) {
    if (now == before) {
      return vote;
    } else if (now == 0) {
      return null;
    } else if (vote == null) {
      return Votes.of(now, now);
    }
    return fits(vote, before)
        ? Votes.of(Math.min(now, Votes.required(vote) + Math.max(0, now - before)), now)
        : vote;
  }

  private static boolean fits(String vote, int inputs) {
    return Votes.isValid(vote) && Votes.inputs(vote) == inputs;
  }
}
