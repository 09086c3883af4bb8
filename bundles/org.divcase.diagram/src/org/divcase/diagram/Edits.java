package org.divcase.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Premise;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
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
  private static final int MAX_TRAINS = 8;

  private Edits() {}

  /** Adds a new object to the owner's list, with a free name if it takes one. */
  public static EObject add(EObject owner, EReference list) {
    EObject created = EcoreUtil.create(list.getEReferenceType());
    if (created instanceof Train && Studies.list(owner, list).size() >= MAX_TRAINS) {
      throw new IllegalArgumentException("a system can have at most " + MAX_TRAINS + " trains");
    }
    if (created instanceof Element element) {
      element.setId(Studies.randomId());
      element.setName(freeName(owner, list, naming(owner, element)));
    }
    if (created instanceof DevelopmentProcess process) {
      process.setMeasure(SizeMeasure.IO);
    }
    Studies.list(owner, list).add(created);
    if (owner instanceof ProtectionSystem system && created instanceof Train) {
      fitVote(system, system.getTrains().size() - 1);
    }
    return created;
  }

  /** Deletes the objects, with what they hold and every reference to them. */
  public static void delete(Study study, Collection<? extends EObject> objects) {
    Map<ProtectionSystem, Integer> before = new HashMap<>();
    study.getSystems().forEach(system -> before.put(system, system.getTrains().size()));
    Studies.remove(study, objects.stream().filter(object -> object != study).toList());
    study.getSystems().stream()
        .filter(system -> system.getTrains().size() != before.get(system))
        .forEach(system -> fitVote(system, before.get(system)));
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
      for (Element part : Studies.elements(copy)) {
        part.setId(Studies.randomId());
        part.getAnnotations().clear();
      }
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

  /** Sets a feature from typed text: a value, or the names of the elements that it refers to. */
  public static void set(EObject object, EStructuralFeature feature, String text) {
    if (feature instanceof EReference reference) {
      Map<String, Element> choices = choices(object, reference);
      List<Element> chosen =
          parts(text, reference.isMany())
              .map(name -> chosen(choices, name, reference))
              .distinct()
              .toList();
      object.eSet(reference, reference.isMany() ? chosen : chosen.isEmpty() ? null : chosen.get(0));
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
      object.eSet(feature, value);
    }
  }

  /** The feature's value as {@link #set} reads it. */
  public static String text(EObject object, EStructuralFeature feature) {
    if (object instanceof Demand demand && feature == StudyPackage.Literals.DEMAND__NEEDS) {
      return demand.getNeeds().stream()
          .map(Edits::unambiguousName)
          .collect(Collectors.joining("; "));
    }
    return Fields.format(object, feature);
  }

  /**
   * The name and the inputs that a diagram shows, on one line: "A1: 24" or "Process A: 3e-4;
   * 0.0378; 0.5".
   */
  public static String summary(Element element) {
    return Labels.name(element)
        + ": "
        + shownInputs(element).stream()
            .map(input -> text(element, input))
            .collect(Collectors.joining("; "));
  }

  /**
   * Reads what {@link #summary} wrote. Text with no colon is just a name; inputs left off the end
   * are kept.
   */
  public static void applySummary(Element element, String text) {
    int colon = text.lastIndexOf(':');
    List<EAttribute> inputs = shownInputs(element);
    String[] values =
        colon < 0 ? new String[0] : text.substring(colon + 1).split(";", inputs.size());
    List<Object> parsed = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      parsed.add(Fields.parse(inputs.get(i), values[i]));
    }
    set(element, StudyPackage.Literals.ELEMENT__NAME, colon < 0 ? text : text.substring(0, colon));
    for (int i = 0; i < values.length; i++) {
      element.eSet(inputs.get(i), parsed.get(i));
    }
  }

  private static List<EAttribute> shownInputs(Element element) {
    return new DiagramLabels(Optional.empty())
        .lines(element).stream().flatMap(line -> line.input().stream()).toList();
  }

  /** Replaces one connection by another. */
  public static void reconnect(
      EObject oldSource, EObject oldTarget, EObject source, EObject target) {
    connect(source, target);
    if (source != oldSource || target != oldTarget) {
      disconnect(oldSource, oldTarget);
    }
  }

  /** Whether dropping the one on the other means anything. */
  public static boolean canConnect(EObject source, EObject target) {
    if (source instanceof DevelopmentProcess) {
      return target instanceof Train;
    }
    boolean sameSystem =
        Studies.enclosing(source, ProtectionSystem.class)
            .equals(Studies.enclosing(target, ProtectionSystem.class));
    return sameSystem
        && (source instanceof Demand && (target instanceof Subsystem || target instanceof Train)
            || source instanceof Subsystem
                && target instanceof Train
                && source.eContainer() != target);
  }

  /**
   * Gives a train its process, makes a demand need a subsystem or a whole train, or moves a
   * subsystem.
   */
  public static void connect(EObject source, EObject target) {
    if (!canConnect(source, target)) {
      throw new IllegalArgumentException(
          Labels.describe(source) + " cannot be connected to " + Labels.describe(target));
    } else if (source instanceof DevelopmentProcess process) {
      ((Train) target).setProcess(process);
    } else if (source instanceof Demand demand) {
      demand.getNeeds().addAll(logic(target));
    } else if (source instanceof Subsystem subsystem) {
      requireFree(
          target, StudyPackage.Literals.TRAIN__SUBSYSTEMS, subsystem, Labels.name(subsystem));
      subsystem.setTrain((Train) target);
    }
  }

  public static boolean isConnected(EObject source, EObject target) {
    return source instanceof Demand demand
        ? !logic(target).isEmpty() && demand.getNeeds().containsAll(logic(target))
        : target instanceof Train train && train.getProcess() == source;
  }

  /** Undoes {@link #connect} for a process or a demand. */
  public static void disconnect(EObject source, EObject target) {
    if (source instanceof Demand demand) {
      demand.getNeeds().removeAll(logic(target));
    } else if (target instanceof Train train && train.getProcess() == source) {
      train.setProcess(null);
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

  /** The study's entry for an assumption that an analysis makes, created where it has none. */
  public static Assumption entry(Study study, Premise premise) {
    Assumption entry = (Assumption) add(study, StudyPackage.Literals.STUDY__ASSUMPTIONS);
    entry.setName(
        freeName(
            study,
            StudyPackage.Literals.STUDY__ASSUMPTIONS,
            n -> premise.title() + (n == 1 ? "" : " " + n)));
    entry.setKey(premise.key());
    return entry;
  }

  private static List<Subsystem> logic(EObject target) {
    return target instanceof Train train
        ? train.getSubsystems()
        : target instanceof Subsystem one ? List.of(one) : List.of();
  }

  /**
   * Keeps N in step with the trains. Adding a third train keeps M; removing one lowers M only where
   * it would exceed N. A vote that did not fit before is left for the user to settle.
   */
  private static void fitVote(ProtectionSystem system, int trainsBefore) {
    int trains = system.getTrains().size();
    String vote = system.getVote();
    if (trains == 0) {
      system.setVote(null);
    } else if (vote == null ? trainsBefore < 2 : vote.matches("[1-8]oo" + trainsBefore)) {
      system.setVote(Math.min(trains, Studies.required(system)) + "oo" + trains);
    }
  }

  private static IntFunction<String> naming(EObject owner, Element element) {
    if (element instanceof Train) {
      return n -> Character.toString('A' + n - 1);
    } else if (element instanceof Subsystem && owner instanceof Train train) {
      return n -> Labels.name(train) + (Labels.name(train).length() > 1 ? " " : "") + n;
    }
    return n -> Labels.sentence(Labels.kind(element.eClass())) + " " + n;
  }

  private static String freeName(EObject owner, EReference list, IntFunction<String> names) {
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

  private static void requireFree(EObject owner, EReference list, EObject self, String name) {
    if (Studies.list(owner, list).stream()
        .anyMatch(each -> each != self && Labels.name((Element) each).equals(name))) {
      throw new IllegalArgumentException(
          Labels.describe(owner)
              + " already has a "
              + Labels.kind(self.eClass())
              + " named '"
              + Labels.excerpt(name)
              + "'");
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
          "'"
              + Labels.excerpt(name)
              + "' does not name one "
              + Labels.kind(reference.getEReferenceType())
              + Labels.nearest(name, choices.keySet())
                  .map(near -> "; did you mean '" + near + "'?")
                  .orElse(""));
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
