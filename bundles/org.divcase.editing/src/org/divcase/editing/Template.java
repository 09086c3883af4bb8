package org.divcase.editing;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.model.Studies;
import org.divcase.model.Votes;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.eclipse.emf.ecore.EReference;

/** The architectures that a new study can start from. They hold no figures. */
public enum Template {
  EMPTY("An empty system", system -> {}),
  ONE_OUT_OF_TWO("1oo2: two diverse trains", system -> diverse(system, "1oo2")),
  TWO_OUT_OF_THREE("2oo3: three diverse trains", system -> diverse(system, "2oo3")),
  DIVERSE_BACK_UP(
      "Four divisions of one program (2oo4), with a diverse back-up (2oo3)", Template::backedUp),
  PLANT(
      "A plant: two functions on four divisions, a back-up for one, and two events",
      Template::plant);

  private final String description;
  private final Consumer<ProtectionSystem> builder;

  Template(String description, Consumer<ProtectionSystem> builder) {
    this.description = description;
    this.builder = builder;
  }

  public String description() {
    return description;
  }

  /** A study with one system of this architecture. */
  public Study create(String name) {
    Study study = Studies.create(name);
    builder.accept((ProtectionSystem) Edits.add(study, StudyPackage.Literals.STUDY__SYSTEMS));
    return study;
  }

  private static void diverse(ProtectionSystem system, String vote) {
    IntStream.range(0, Votes.inputs(vote))
        .forEach(i -> Edits.add(system, StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS));
    system.setVote(vote);
  }

  private static Voter backedUp(ProtectionSystem system) {
    Voter primary = Duplicates.addPlatform(system, "Division", "Primary", "2oo4");
    Voter diverse = Duplicates.addPlatform(system, "Back-up", "Diverse", "2oo3");
    Voter either = Voting.addVoter(system, primary);
    Connections.connect(diverse, either);
    either.setName("Either");
    either.setVote("1oo2");
    return either;
  }

  private static void plant(ProtectionSystem system) {
    Voter either = backedUp(system);
    Train primary = Wiring.software(system).get(0);
    Train diverse = Wiring.software(system).get(1);
    Element trip = named(system, StudyPackage.Literals.PROTECTION_SYSTEM__FUNCTIONS, "Trip");
    Element cooling = named(system, StudyPackage.Literals.PROTECTION_SYSTEM__FUNCTIONS, "Cooling");
    Stream.of(trip, cooling).forEach(function -> Connections.connect(either, function));
    Connections.connect(
        trip, named(primary, StudyPackage.Literals.TRAIN__SUBSYSTEMS, "Trip logic"));
    Connections.connect(
        cooling, named(primary, StudyPackage.Literals.TRAIN__SUBSYSTEMS, "Cooling logic"));
    Connections.connect(
        trip, named(diverse, StudyPackage.Literals.TRAIN__SUBSYSTEMS, "Diverse trip"));
    Connections.connect(
        named(system, StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS, "Transient"), trip);
    Element leak = named(system, StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS, "Leak");
    Stream.of(trip, cooling).forEach(function -> Connections.connect(leak, function));
    Connections.connect(
        named(system.getStudy(), StudyPackage.Literals.STUDY__PROCESSES, "Primary process"),
        primary);
    Connections.connect(
        named(system.getStudy(), StudyPackage.Literals.STUDY__PROCESSES, "Diverse process"),
        diverse);
  }

  private static Element named(Element owner, EReference list, String name) {
    Element added = (Element) Edits.add(owner, list);
    added.setName(name);
    return added;
  }
}
