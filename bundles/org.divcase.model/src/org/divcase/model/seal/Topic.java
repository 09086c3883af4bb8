package org.divcase.model.seal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.study.Element;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The inputs that a judgement speaks of.
 *
 * <p>The metamodel's annotation {@code urn:divcase:seal} lists the keys of the assumptions that
 * each feature is sealed under, or {@code none}. A feature without it is sealed under the
 * assumption that every bound rests on, so a new input cannot be forgotten.
 *
 * @param within the elements whose inputs count, with their parts; none for the whole system
 * @param notes what else was looked at, as text
 */
public record Topic(Set<EStructuralFeature> features, List<Element> within, List<String> notes) {
  private static final Map<String, Set<EStructuralFeature>> BY_KEY = new HashMap<>();
  private static final Map<String, EStructuralFeature> BY_NAME = new HashMap<>();

  static {
    for (EClassifier type : StudyPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass owner) {
        for (EStructuralFeature feature : owner.getEStructuralFeatures()) {

          BY_NAME.put(name(feature), feature);
          for (String key : keys(feature)) {
            BY_KEY.computeIfAbsent(key, absent -> new HashSet<>()).add(feature);
          }
        }
      }
    }
  }

  /** All that could bear on a claim. */
  public static final Topic EVERYTHING = of(BY_KEY.values().stream().flatMap(Set::stream).toList());

  /** What a user's own assumption is sealed to: the structure and the processes. */
  public static final Topic OWN = of("own");

  /** What tests belong to: the structure, the sizes and the programs. */
  static final Topic DESIGN = of("design");

  public static Topic of(Collection<EStructuralFeature> features) {
    return new Topic(Set.copyOf(features), List.of(), List.of());
  }

  /** What the metamodel seals under this key; everything where it does not know the key. */
  public static Topic of(String key) {
    return BY_KEY.containsKey(key) ? of(BY_KEY.get(key)) : EVERYTHING;
  }

  /** The keys that the feature is sealed under. */
  public static List<String> keys(EStructuralFeature feature) {
    String keys = EcoreUtil.getAnnotation(feature, "urn:divcase:seal", "keys");
    return feature.isTransient() || "none".equals(keys)
        ? List.of()
        : List.of((keys == null ? "no-shared-fault" : keys).split(" "));
  }

  static boolean isSealed(EStructuralFeature feature) {
    return EVERYTHING.features.contains(feature);
  }

  static String name(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }

  static Optional<EStructuralFeature> feature(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }
}
