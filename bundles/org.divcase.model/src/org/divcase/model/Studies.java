package org.divcase.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.internal.Ids;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.DataRole;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.PastProgram;
import org.divcase.model.study.Population;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Creates and navigates studies. */
public final class Studies {
  /** The file format that this release writes. */
  public static final int FORMAT_VERSION = 3;

  public static final String FILE_EXTENSION = "divcase";

  /** The units in which a subsystem's size can be given. */
  public static final List<SizeMeasure> MEASURES =
      List.of(SizeMeasure.IO, SizeMeasure.GATES, SizeMeasure.COILS, SizeMeasure.LINES);

  private Studies() {}

  /** An empty study in the current format. */
  public static Study create(String name) {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setId("study");
    study.setName(name);
    study.setFormatVersion(FORMAT_VERSION);
    return study;
  }

  /**
   * A copy for an analysis to read on another thread: everything but the annotations, which no
   * analysis reads and which can outnumber the inputs.
   */
  public static Study copyInputs(Study study) {
    return InputCopier.copy(study);
  }

  /** The name that a new study takes from its file. */
  public static String nameOf(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return Labels.excerpt(name).isBlank() ? "Study" : name.replaceAll("\\p{Cc}", " ");
  }

  /** An id that no other element, on any branch, will have. */
  public static String randomId() {
    return Ids.random();
  }

  /**
   * Gives each element that lacks one an id from its names, so that equal input gives equal ids.
   */
  public static void assignIds(Study study) {
    List<Element> elements = elements(study);
    if (elements.stream().allMatch(element -> element.getId() != null)) {
      return;
    }
    Set<String> taken = new HashSet<>();
    elements.forEach(element -> taken.add(element.getId()));
    for (Element element : elements) {
      if (element.getId() == null) {
        element.setId(Ids.fromNames(element, id -> !taken.add(id)));
      }
    }
  }

  /** The element and all within it, in the order of the file. */
  public static List<Element> elements(Element root) {
    List<Element> elements = new ArrayList<>();
    for (EObject input : inputs(root)) {
      if (input instanceof Element element) {
        elements.add(element);
      }
    }
    return elements;
  }

  /** The element with this id, among the root and all within it. */
  public static Optional<Element> find(Element root, @Nullable String id) {
    return elements(root).stream()
        .filter(each -> id != null && id.equals(each.getId()))
        .findFirst();
  }

  /** The object and all within it, apart from annotations. */
  public static List<EObject> inputs(EObject root) {
    List<EObject> inputs = new ArrayList<>();
    collect(root, inputs);
    return inputs;
  }

  private static void collect(EObject object, List<EObject> inputs) {
    inputs.add(object);
    for (EReference part : object.eClass().getEAllContainments()) {
      if (part != StudyPackage.Literals.ELEMENT__ANNOTATIONS && object.eIsSet(part)) {
        list(object, part).forEach(child -> collect(child, inputs));
      }
    }
  }

  /** The live list of a many-valued reference. */
  @SuppressWarnings("unchecked")
  public static EList<EObject> list(EObject owner, EReference reference) {
    return (EList<EObject>) owner.eGet(reference);
  }

  /** The object or its nearest owner of the given type. */
  public static <T> Optional<T> enclosing(EObject object, Class<T> type) {
    EObject current = object;
    while (current != null && !type.isInstance(current)) {
      current = current.eContainer();
    }
    return Optional.ofNullable(type.cast(current));
  }

  /** What the reference may point to: parts of the same system, or else of the same study. */
  public static List<Element> choices(EObject owner, EReference reference) {
    EClass type = reference.getEReferenceType();
    Class<? extends Element> scope =
        StudyPackage.Literals.DEFENCE.isSuperTypeOf(type)
                || type == StudyPackage.Literals.DEMAND
                || type == StudyPackage.Literals.SUBSYSTEM
            ? ProtectionSystem.class
            : Study.class;
    return enclosing(owner, scope).stream()
        .flatMap(root -> elements(root).stream())
        .filter(element -> type.isInstance(element) && element != owner)
        .toList();
  }

  /** The population's file with this role, added where it has none. */
  public static DataFile dataFile(Population population, DataRole role) {
    for (DataFile file : population.getFiles()) {
      if (file.getRole() == role) {
        return file;
      }
    }
    DataFile file = StudyFactory.eINSTANCE.createDataFile();
    file.setRole(role);
    population.getFiles().add(file);
    return file;
  }

  /** The processes of the system's trains, each once. */
  public static List<DevelopmentProcess> processes(ProtectionSystem system) {
    return system.getTrains().stream()
        .map(Train::getProcess)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Whether the process cites a population or has a fault table. */
  public static boolean hasEvidence(@Nullable DevelopmentProcess process) {
    return process != null && (process.getPopulation() != null || !process.getFaults().isEmpty());
  }

  /** The program's size in this measure; null where it is unknown. */
  public static @Nullable Double recordedSize(PastProgram program, SizeMeasure measure) {
    return switch (measure) {
      case IO -> program.getIo();
      case GATES -> program.getGates();
      case COILS -> program.getCoils();
      case LINES -> program.getLines();
      case UNSTATED -> null;
    };
  }

  /** The M of the vote that gives a valid system's output; 1 where none is stated. */
  public static int required(ProtectionSystem system) {
    return Votes.required(Wiring.topVote(system));
  }

  /** The attribute of a subsystem that holds its size in this unit. */
  public static EAttribute sizeAttribute(SizeMeasure measure) {
    return switch (measure) {
      case IO -> StudyPackage.Literals.SUBSYSTEM__IO;
      case GATES -> StudyPackage.Literals.SUBSYSTEM__GATES;
      case COILS -> StudyPackage.Literals.SUBSYSTEM__COILS;
      case LINES -> StudyPackage.Literals.SUBSYSTEM__LINES;
      case UNSTATED -> throw new IllegalArgumentException("no measure is stated");
    };
  }

  /** The subsystem's size in this unit; null where it is not known. */
  public static @Nullable Double size(Subsystem subsystem, SizeMeasure measure) {
    return (Double) subsystem.eGet(sizeAttribute(measure));
  }

  /**
   * Takes the objects out of their study, with every reference to them. An assumption about a
   * removed system goes too, or it would come to apply to all; so does a θ or a record of a removed
   * train. A train's copies go with it.
   */
  public static void remove(Study study, Collection<? extends EObject> objects) {
    Set<EObject> gone = new HashSet<>();
    objects.forEach(object -> gone.addAll(inputs(object)));
    List<EObject> roots = new ArrayList<>(objects);
    for (ProtectionSystem system : study.getSystems()) {
      for (Train train : system.getTrains()) {
        if (!gone.contains(train) && gone.contains(Wiring.original(train))) {
          roots.add(train);
          gone.addAll(inputs(train));
        }
      }
    }
    Set<String> goneIds = new HashSet<>();
    gone.stream()
        .filter(Element.class::isInstance)
        .forEach(each -> goneIds.add(((Element) each).getId()));
    goneIds.remove(null);
    for (EObject object : inputs(study)) {
      if (gone.contains(object)) {
        continue;
      } else if (object instanceof Assumption judged
              && (gone.contains(judged.getSystem()) || goneIds.contains(judged.getKey()))
          || object instanceof ExperienceRecord record
              && (gone.contains(record.getTrain()) || gone.contains(record.getDemand()))
          || object instanceof StatedDifficulty stated && gone.contains(stated.getTrain())) {
        roots.add(object);
      } else if (object instanceof Train copy
          && gone.contains(copy.getSameSoftwareAs())
          && Wiring.original(copy) != copy) {
        copy.setSameSoftwareAs(Wiring.original(copy));
      }
      if (object instanceof Assumption judged) {
        judged.getSeals().removeIf(seal -> goneIds.contains(seal.getSystem()));
      }
      for (EReference reference : links(object)) {
        if (reference.isMany()) {
          list(object, reference).removeAll(gone);
        } else if (gone.contains(object.eGet(reference))) {
          object.eUnset(reference);
        }
      }
    }
    roots.forEach(EcoreUtil::remove);
  }

  /** The object's references that point to something which it neither holds nor is held by. */
  public static List<EReference> links(EObject object) {
    return object.eClass().getEAllReferences().stream()
        .filter(link -> !link.isContainment() && !link.isContainer() && object.eIsSet(link))
        .toList();
  }
}
