package org.divcase.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.divcase.model.study.Element;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The words for a study's parts, as messages, forms and documents use them. */
public final class Labels {
  private static final int EXCERPT = 60;

  private Labels() {}

  /** The feature's short label, such as "Fault density". */
  public static String of(EStructuralFeature feature) {
    return new Input(feature).label();
  }

  /** The input's name within quantity ids and placeholders, such as "fault_density". */
  public static String id(EStructuralFeature feature) {
    return new Input(feature).id();
  }

  /** The features that a user fills in: the name first, the description last. */
  public static List<EStructuralFeature> inputs(EClass type) {
    return Input.of(type).stream().map(Input::feature).toList();
  }

  /** What the metamodel says of a class or feature. */
  public static String explanation(EModelElement element) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
  }

  /** The kind in lower case, such as "train". */
  public static String kind(EClass type) {
    return switch (type.getClassifierID()) {
      case StudyPackage.DEVELOPMENT_PROCESS -> "process";
      case StudyPackage.PROTECTION_SYSTEM -> "system";
      case StudyPackage.POTENTIAL_FAULT -> "fault";
      case StudyPackage.PAST_PROGRAM -> "program";
      case StudyPackage.SAFETY_FUNCTION -> "function";
      case StudyPackage.EXPERIENCE_RECORD -> "record";
      default -> type.getName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    };
  }

  /** The element's name; empty where it has none. */
  public static String name(Element element) {
    return Objects.requireNonNullElse(element.getName(), "");
  }

  /** The kind and name, such as "train 'A'", with the owner where that could be in doubt. */
  public static String describe(EObject object) {
    EObject owner = object.eContainer();
    if (!(object instanceof Element element)) {
      return kind(object.eClass()) + (owner == null ? "" : " of " + describe(owner));
    }
    boolean ownerInDoubt =
        owner != null
            && owner.eContainer() != null
            && owner.eContainer().eGet(owner.eContainingFeature()) instanceof List<?> siblings
            && siblings.size() > 1;
    String own = kind(object.eClass()) + " " + quoted(name(element));
    return owner != null && ownerInDoubt ? own + " of " + describe(owner) : own;
  }

  /** The names from below the study down to the element, such as "Shutdown/A/A1". */
  public static String path(Element element) {
    return element.eContainer() instanceof Element owner && !(owner instanceof Study)
        ? path(owner) + "/" + name(element)
        : name(element);
  }

  /** The unit of size as written after a number. */
  public static String unit(SizeMeasure measure) {
    return measure == SizeMeasure.IO ? "I/O" : measure.getLiteral();
  }

  /** Users' text cut to fit into a one-line message. */
  public static String excerpt(String text) {
    String cut =
        text.codePoints().limit(EXCERPT + 1L).count() > EXCERPT
            ? text.substring(0, text.offsetByCodePoints(0, EXCERPT)) + "…"
            : text;
    return cut.replaceAll("\\p{Cc}", " ");
  }

  /** The same in quotation marks. */
  public static String quoted(String text) {
    return "'" + excerpt(text) + "'";
  }

  /** The text with its first letter in upper case, unless it starts with a symbol. */
  public static String sentence(String text) {
    return text.matches("(?s)(?!pfd|p_)[a-z].*")
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  /** The text with a full stop, unless it already ends as a sentence does. */
  public static String ended(String text) {
    return text.matches("(?s).*[.?!]") ? text : text + ".";
  }

  /** "A", "A and B", or "A, B and C". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** The same for the names of elements. */
  public static String names(Collection<? extends Element> elements) {
    return list(elements.stream().map(Labels::name).toList());
  }

  /** The first items, and then one such as "3 more" if any are left. */
  public static List<String> some(Collection<String> items, int most) {
    List<String> some = new ArrayList<>(items.stream().limit(most).toList());
    if (items.size() > most) {
      some.add(items.size() - most + " more");
    }
    return some;
  }

  /** "A", or "A (and 2 more)". There must be an item. */
  public static <T> String first(List<T> items, Function<T, String> words) {
    return words.apply(items.get(0))
        + (items.size() == 1 ? "" : " (and " + (items.size() - 1) + " more)");
  }

  /** "1 output" or "3 outputs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /**
   * What ends a message about an unknown name: "; did you mean 'A'?", if there is any candidate.
   */
  public static String suggestion(String text, Collection<String> candidates) {
    return nearest(text, candidates).map(near -> "; did you mean " + quoted(near) + "?").orElse("");
  }

  /** The candidate that needs the fewest edits to become the text. */
  public static Optional<String> nearest(String text, Collection<String> candidates) {
    String wanted = excerpt(text).toLowerCase(Locale.ROOT);
    return candidates.stream()
        .min(Comparator.comparingInt(c -> edits(wanted, excerpt(c).toLowerCase(Locale.ROOT))));
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
