package org.divcase.model.seal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.io.DataFiles;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The inputs of one system, of its trains' processes and of their populations, as facts. */
final class Facts {
  /** Beyond these a seal keeps only a digest, and can no longer show the old value. */
  private static final int MOST_OF_A_FEATURE = 1000;

  private static final int LONGEST_VALUE = 400;

  private final Path folder;
  private final Map<EClass, List<EObject>> objects = new HashMap<>();
  private final Map<EStructuralFeature, List<Fact>> known = new HashMap<>();

  Facts(ProtectionSystem system, Path folder) {
    this.folder = folder;
    List<DevelopmentProcess> processes = Studies.processes(system);
    collect(system);
    processes.forEach(this::collect);
    processes.stream()
        .map(DevelopmentProcess::getPopulation)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(this::collect);
  }

  /** Whether each object of this list has facts of its own. A project's outputs count as one. */
  static boolean listsParts(EStructuralFeature feature) {
    return feature instanceof EReference list
        && list.isContainment()
        && list != StudyPackage.Literals.LOGIC_FILE__OUTPUTS;
  }

  /** Sorted, so that equal inputs give equal files. */
  List<Fact> of(Topic topic) {
    List<Fact> facts = new ArrayList<>();
    for (EStructuralFeature feature : topic.features()) {
      facts.addAll(
          topic.within().isEmpty()
              ? known.computeIfAbsent(feature, key -> of(feature, List.of()))
              : of(feature, topic.within()));
    }
    for (int i = 0; i < topic.notes().size(); i++) {
      facts.add(new Fact("note", Integer.toString(i + 1), brief(topic.notes().get(i)), ""));
    }
    facts.sort(Comparator.comparing(Fact::feature).thenComparing(Fact::subject));
    return facts;
  }

  /** The object that a fact is of, if it is still there. */
  Map<String, EObject> subjects() {
    Map<String, EObject> subjects = new HashMap<>();
    objects.values().forEach(all -> all.forEach(each -> subjects.put(subject(each), each)));
    return subjects;
  }

  private void collect(EObject object) {
    objects.computeIfAbsent(object.eClass(), type -> new ArrayList<>()).add(object);
    for (EReference list : object.eClass().getEAllContainments()) {
      if (listsParts(list) && Topic.isSealed(list) && object.eIsSet(list)) {
        Studies.list(object, list).forEach(this::collect);
      }
    }
  }

  private List<Fact> of(EStructuralFeature feature, List<Element> within) {
    String name = Topic.name(feature);
    List<Fact> facts = new ArrayList<>();
    BiConsumer<EObject, String> add =
        (object, value) -> {
          if (within.isEmpty() || isWithin(object, within)) {
            String called =
                listsParts(feature) && object instanceof Element part ? Labels.name(part) : "";
            facts.add(new Fact(subject(object), name, value, Labels.excerpt(called).strip()));
          }
        };
    for (EObject object : holders(feature)) {
      if (object instanceof DataFile file && feature == StudyPackage.Literals.DATA_FILE__SHA256) {
        add.accept(file, Fact.DIGEST + DataFiles.digest(folder, file.getPath()));
      } else if (object.eIsSet(feature) && listsParts(feature)) {
        Studies.list(object, (EReference) feature)
            .forEach(part -> add.accept(part, subject(object)));
      } else if (object.eIsSet(feature)) {
        add.accept(object, brief(text(object.eGet(feature))));
      }
    }
    return facts.size() <= MOST_OF_A_FEATURE
        ? facts
        : List.of(new Fact(Fact.ALL, name, Fact.DIGEST + Fact.digest("", facts), ""));
  }

  private List<EObject> holders(EStructuralFeature feature) {
    return objects.entrySet().stream()
        .filter(each -> feature.getEContainingClass().isSuperTypeOf(each.getKey()))
        .flatMap(each -> each.getValue().stream())
        .toList();
  }

  /** A stated θ is kept by its demand, but is also a figure of its train. */
  private static boolean isWithin(EObject object, List<Element> within) {
    return within.stream()
        .anyMatch(
            element ->
                EcoreUtil.isAncestor(element, object)
                    || object instanceof StatedDifficulty stated && stated.getTrain() == element);
  }

  private static String subject(EObject object) {
    if (object instanceof Element element) {
      return id(element);
    }
    EObject owner = object.eContainer();
    return subject(owner)
        + "/"
        + (object instanceof StatedDifficulty stated && stated.getTrain() != null
            ? id(stated.getTrain())
            : object instanceof DataFile file
                ? file.getRole().getLiteral()
                : Studies.list(owner, object.eContainmentFeature()).indexOf(object));
  }

  private static String id(Element element) {
    return String.valueOf(element.getId()).replace(' ', '_');
  }

  private static String text(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(Facts::text).sorted().collect(Collectors.joining("; "));
    } else if (value instanceof Element element) {
      return id(element);
    } else if (value instanceof EObject part) {
      return Fact.DIGEST
          + Fact.digest(
              part.eClass().getEAllStructuralFeatures().stream()
                  .filter(feature -> part.eIsSet(feature) && Topic.isSealed(feature))
                  .map(feature -> feature.getName() + " " + text(part.eGet(feature))));
    }
    return Fields.format(value);
  }

  private static String brief(String value) {
    return value.length() > LONGEST_VALUE || value.chars().anyMatch(Character::isISOControl)
        ? Fact.DIGEST + Fact.digest(Stream.of(value))
        : value.strip();
  }
}
