package org.divcase.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Result;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.seal.Designs;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.model.study.Voter;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The changes that a diagram or table can make to a study. The caller records them for undo.
 *
 * <p>One that is refused throws an {@link IllegalArgumentException} for the user, and changes
 * nothing.
 */
public final class Edits {

  private Edits() {}

  /** Adds a new object to the owner's list, with a free name if it takes one. */
  public static EObject add(EObject owner, EReference list) {
    EObject created = EcoreUtil.create(list.getEReferenceType());
    if (created instanceof Train && owner instanceof ProtectionSystem system) {
      requireRoom(system, 1);
    }
    if (created instanceof Element element) {
      element.setId(Studies.randomId());
      element.setName(freeName(owner, list, naming(owner, element)));
    }
    if (created instanceof DevelopmentProcess process) {
      process.setMeasure(SizeMeasure.IO);
    }
    if (owner instanceof ProtectionSystem system && created instanceof Train train) {
      Voting.addTrain(system, train);
    } else if (owner instanceof ProtectionSystem system && created instanceof Voter voter) {
      Voting.keepingVotes(system, () -> system.getVoters().add(voter));
    } else {
      Studies.list(owner, list).add(created);
    }
    return created;
  }

  /** Adds hardware or an operator, for the user to connect. */
  public static Train addStage(ProtectionSystem system, TrainKind kind) {
    EReference list = StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS;
    Train stage = (Train) add(system, list);
    stage.setKind(kind);
    stage.setName(
        freeName(
            system, list, n -> Labels.sentence(Fields.format(kind)) + (n == 1 ? "" : " " + n)));
    return stage;
  }

  /** Deletes the objects, with what they hold and every reference to them. */
  public static void delete(Study study, Collection<? extends EObject> objects) {
    List<Voting> systems = study.getSystems().stream().map(Voting::new).toList();
    Studies.remove(study, objects.stream().filter(object -> object != study).toList());
    systems.forEach(Voting::refit);
  }

  /** Adds a copy of the system, and of the assumptions about it, to compare designs. */
  public static ProtectionSystem duplicate(ProtectionSystem system) {
    Study study = system.getStudy();
    List<Element> originals = new ArrayList<>(List.of(system));
    study.getAssumptions().stream()
        .filter(each -> each.getSystem() == system)
        .forEach(originals::add);
    List<Element> copies = List.copyOf(EcoreUtil.copyAll(originals));
    for (Element copy : copies) {
      renew(copy);
      EReference list =
          copy instanceof Assumption
              ? StudyPackage.Literals.STUDY__ASSUMPTIONS
              : StudyPackage.Literals.STUDY__SYSTEMS;
      String name = Labels.name(copy);
      copy.setName(freeName(study, list, n -> name + " " + (n + 1)));
      Studies.list(study, list).add(copy);
    }
    return (ProtectionSystem) copies.get(0);
  }

  /** Gives a copy ids of its own, and drops the original's results. */
  static void renew(Element copy) {
    for (Element part : Studies.elements(copy)) {
      part.setId(Studies.randomId());
      part.getAnnotations().clear();
    }
  }

  /** Sets a feature from typed text: a value, or the names of the elements that it refers to. */
  public static void set(EObject object, EStructuralFeature feature, String text) {
    if (feature instanceof EReference reference) {
      Map<String, Element> choices = choices(object, reference);
      List<Element> chosen =
          parts(text, reference.isMany())
              .map(name -> chosen(choices, name, reference))
              .distinct()
              .toList();
      Runnable change =
          () ->
              object.eSet(
                  reference, reference.isMany() ? chosen : chosen.isEmpty() ? null : chosen.get(0));
      if (object instanceof Voter voter) {
        Voting.keepingVotes(voter.getSystem(), change);
      } else {
        change.run();
      }
    } else if (feature.isMany()) {
      object.eSet(
          feature,
          parts(text, true).map(part -> Fields.parse((EAttribute) feature, part)).toList());
    } else {
      Object value = Fields.parse((EAttribute) feature, text);
      if (feature == StudyPackage.Literals.ELEMENT__NAME && object.eContainer() != null) {
        requireFree(
            object.eContainer(), object.eContainmentFeature(), object, String.valueOf(value));
      }
      Designs.set(object, (EAttribute) feature, value);
      Studies.enclosing(object, Study.class).ifPresent(Designs::stamp);
    }
  }

  /** Adds an assumption of the user's own, on which each of the system's bounds then rests. */
  public static Assumption assume(ProtectionSystem system, String statement) {
    Assumption own = (Assumption) add(system.getStudy(), StudyPackage.Literals.STUDY__ASSUMPTIONS);
    own.setSystem(system);
    set(own, StudyPackage.Literals.ELEMENT__NAME, statement);
    return own;
  }

  /** Gives this input of the element one note of its source, or none for blank text. */
  public static void setSource(Element element, EStructuralFeature input, String text) {
    SourceNote note = StudyFactory.eINSTANCE.createSourceNote();
    note.setInput(input.getName());
    set(note, StudyPackage.Literals.SOURCE_NOTE__TEXT, text);
    element.getSources().removeIf(old -> input.getName().equals(old.getInput()));
    if (!text.isBlank()) {
      element.getSources().add(note);
    }
  }

  /** The feature's value as {@link #set} reads it. */
  public static String text(EObject object, EStructuralFeature feature) {
    if (feature instanceof EReference list
        && list.isMany()
        && list.getEType() == StudyPackage.Literals.SUBSYSTEM) {
      return Studies.list(object, list).stream()
          .map(needed -> unambiguousName((Subsystem) needed))
          .collect(Collectors.joining("; "));
    }
    return Fields.format(object, feature);
  }

  /**
   * Replaces a beta factor that was entered as the allowance by the pfd that it stands for, with a
   * note.
   */
  public static void convertBeta(ProtectionSystem system, Result converted) {
    SourceNote note = StudyFactory.eINSTANCE.createSourceNote();
    note.setInput(StudyPackage.Literals.PROTECTION_SYSTEM__COMMON_CAUSE.getName());
    note.setText("Converted from a beta factor: " + converted.annotation().getFormula());
    system.getSources().add(note);
    system.setCommonCause(converted.value());
  }

  private static IntFunction<String> naming(EObject owner, Element element) {
    if (element instanceof Train) {
      return n -> n <= 26 ? Character.toString('A' + n - 1) : "Train " + n;
    } else if (element instanceof Subsystem && owner instanceof Train train) {
      return n -> Labels.name(train) + (Labels.name(train).length() > 1 ? " " : "") + n;
    } else if (element instanceof Demand
        && owner instanceof ProtectionSystem system
        && Wiring.isPlant(system)) {
      return n -> "Event " + n;
    }
    return n -> Labels.sentence(Labels.kind(element.eClass())) + " " + n;
  }

  static String freeName(EObject owner, EReference list, IntFunction<String> names) {
    Set<String> taken =
        Studies.list(owner, list).stream()
            .map(each -> Labels.name((Element) each))
            .collect(Collectors.toSet());
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(names)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  static void requireRoom(ProtectionSystem system, int more) {
    if (more < 1 || system.getTrains().size() + more > Wiring.maxTrains(system)) {
      throw new IllegalArgumentException(
          "a system can have at most " + Wiring.maxTrains(system) + " trains, copies included");
    }
  }

  static void requireFree(EObject owner, EReference list, EObject self, String name) {
    if (Studies.list(owner, list).stream()
        .anyMatch(each -> each != self && Labels.name((Element) each).equals(name))) {
      throw new IllegalArgumentException(
          Labels.describe(owner)
              + " already has a "
              + Labels.kind(self.eClass())
              + " named "
              + Labels.quoted(name));
    }
  }

  private static Stream<String> parts(String text, boolean many) {
    return (many ? Stream.of(text.split(";")) : Stream.of(text))
        .map(String::strip)
        .filter(part -> !part.isEmpty());
  }

  /** By name; a subsystem also as train/name, and only so where its name is not unique. */
  private static Map<String, Element> choices(EObject object, EReference reference) {
    Map<String, Element> choices = new LinkedHashMap<>();
    Set<String> repeated = new HashSet<>();
    for (Element choice : Studies.choices(object, reference)) {
      if (choices.put(Labels.name(choice), choice) != null) {
        repeated.add(Labels.name(choice));
      }
      if (choice instanceof Subsystem subsystem) {
        choices.put(qualified(subsystem), choice);
      }
    }
    choices.keySet().removeAll(repeated);
    return choices;
  }

  private static Element chosen(Map<String, Element> choices, String name, EReference reference) {
    if (!choices.containsKey(name)) {
      throw new IllegalArgumentException(
          Labels.quoted(name)
              + " does not name one "
              + Labels.kind(reference.getEReferenceType())
              + Labels.suggestion(name, choices.keySet()));
    }
    return choices.get(name);
  }

  /** Its name, after its train's where another train has a subsystem of that name. */
  public static String unambiguousName(Subsystem subsystem) {
    boolean repeated =
        subsystem.getTrain().getSystem().getTrains().stream()
            .flatMap(train -> train.getSubsystems().stream())
            .anyMatch(
                other ->
                    other != subsystem && Objects.equals(other.getName(), subsystem.getName()));
    return repeated ? qualified(subsystem) : Labels.name(subsystem);
  }

  private static String qualified(Subsystem subsystem) {
    return Labels.name(subsystem.getTrain()) + "/" + Labels.name(subsystem);
  }
}
