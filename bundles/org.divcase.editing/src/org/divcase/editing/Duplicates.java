package org.divcase.editing;

import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Votes;
import org.divcase.model.Wiring;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Edits that make more of one thing. One that is refused throws, as in {@link Edits}. */
public final class Duplicates {
  private Duplicates() {}

  /**
   * Adds divisions that run one new piece of software, and their voter.
   *
   * @param text a name and a vote, such as "Primary: 2oo4"
   */
  public static Voter addPlatform(ProtectionSystem system, String text) {
    requirePlatform(system, text);
    return addPlatform(system, nameIn(text), nameIn(text), voteIn(text));
  }

  static Voter addPlatform(ProtectionSystem system, String division, String name, String vote) {
    Train first = (Train) Edits.add(system, StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS);
    first.setName(
        Edits.freeName(
            system, StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS, n -> division + " " + n));
    Voting.addCopies(first, Votes.inputs(vote) - 1);
    Voter voter = Voting.addVoter(system, first);
    voter.setName(name);
    voter.setVote(vote);
    return voter;
  }

  /** Throws what {@link #addPlatform} would, and changes nothing. */
  public static void requirePlatform(ProtectionSystem system, String text) {
    String vote = voteIn(text);
    if (nameIn(text).isEmpty() || !Votes.isValid(vote) || Votes.inputs(vote) < 2) {
      throw new IllegalArgumentException(
          "give a name and a vote on two or more divisions, such as Primary: 2oo4");
    }
    Edits.requireRoom(system, Votes.inputs(vote));
    Edits.requireFree(
        system,
        StudyPackage.Literals.PROTECTION_SYSTEM__VOTERS,
        StudyFactory.eINSTANCE.createVoter(),
        nameIn(text));
  }

  private static String nameIn(String text) {
    return text.substring(0, Math.max(0, text.lastIndexOf(':'))).strip();
  }

  private static String voteIn(String text) {
    return text.substring(text.lastIndexOf(':') + 1).strip();
  }

  /**
   * Pastes the study's element with this id. A train gives a copy that runs its software, as a
   * second train with the same figures would pass for diverse.
   */
  public static void paste(String id, EObject place) {
    Element original =
        Studies.find(Studies.enclosing(place, Study.class).orElseThrow(), id)
            .filter(
                each ->
                    each instanceof DevelopmentProcess
                        || Studies.enclosing(each, ProtectionSystem.class)
                            .equals(Studies.enclosing(place, ProtectionSystem.class)))
            .orElseThrow(
                () ->
                    new IllegalArgumentException("only what is in this system can be pasted here"));
    if (original instanceof Train train) {
      Voting.addCopies(train, 1);
      return;
    } else if (original instanceof ProtectionSystem) {
      throw new IllegalArgumentException("a system cannot be pasted into itself");
    }
    EObject owner =
        original instanceof Subsystem
            ? Studies.enclosing(place, Train.class)
                .map(Wiring::original)
                .map(EObject.class::cast)
                .orElse(original.eContainer())
            : original.eContainer();
    EReference list = original.eContainmentFeature();
    Element copy = EcoreUtil.copy(original);
    Edits.renew(copy);
    copy.setName(Edits.freeName(owner, list, n -> Labels.name(original) + (n == 1 ? "" : " " + n)));
    Studies.list(owner, list).add(copy);
  }
}
