package org.divcase.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.divcase.model.study.Element;
import org.divcase.model.study.OneMeans;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jdt.annotation.Nullable;

/** Turns what a user typed into an attribute's value, and back. */
public final class Fields {

  private static final int MAX_TEXT = 32_000;

  /** What XML 1.0 cannot hold. */
  private static final Pattern UNSTORABLE =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private Fields() {}

  /**
   * The value that the text stands for; the attribute's default where it is blank.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static @Nullable Object parse(EAttribute attribute, String typed) {
    String text = typed.strip();
    Object value;
    if (text.isEmpty()) {
      value = attribute.getDefaultValue();
    } else if (attribute.getEType() instanceof EEnum type) {
      value = literal(type, text);
    } else if (isNumber(attribute)) {
      value = Numbers.parse(text);
    } else if (attribute.getEType() == StudyPackage.Literals.FREQUENCY) {
      value = Frequency.parse(text);
    } else if (attribute.getEType() == EcorePackage.Literals.EBOOLEAN) {
      value = yesOrNo(text);
    } else if (new Input(attribute).isVote()) {
      value = Votes.normal(text);
    } else {
      value = text;
    }
    Optional<String> fault = fault(attribute, value);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
    return value;
  }

  /** The feature's value as a user would type it; empty where it is unset. */
  public static String format(EObject object, EStructuralFeature feature) {
    Object value = object.eGet(feature);
    return value instanceof List<?> values
        ? values.stream().map(each -> format(each)).collect(Collectors.joining("; "))
        : format(value);
  }

  /** A single value as a user would type it. */
  public static String format(@Nullable Object value) {
    if (value instanceof Double number) {
      return Numbers.exact(number);
    } else if (value instanceof Element element) {
      return Labels.name(element);
    } else if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    } else if (value == SizeMeasure.UNSTATED || value == OneMeans.UNSTATED || value == null) {
      return "";
    }
    return value instanceof SizeMeasure measure ? Labels.unit(measure) : value.toString();
  }

  public static boolean isNumber(EStructuralFeature feature) {
    return feature.getEType().getInstanceClass() == Double.class;
  }

  /** What is wrong with this value on its own, if anything. */
  public static Optional<String> fault(EAttribute attribute, @Nullable Object value) {
    if (value instanceof Double number) {
      return new Input(attribute).refusal(number).map(fault -> Numbers.exact(number) + fault);
    }
    String text = value instanceof String string ? string : "";
    if (!isPlain(text) && UNSTORABLE.matcher(text).find()) {
      return Optional.of("the text holds a control character; remove it");
    } else if (text.length() > MAX_TEXT) {
      return Optional.of("the text is longer than " + MAX_TEXT + " characters; shorten it");
    } else if (attribute == StudyPackage.Literals.ELEMENT__NAME && text.isBlank()) {
      return Optional.of("a name is needed");
    } else if (value != null && new Input(attribute).isVote()) {
      return Votes.refusal(text);
    }
    return Optional.empty();
  }

  /** Whether the text is printable ASCII, which most is and which needs no closer look. */
  public static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean yesOrNo(String text) {
    if (!text.matches("(?i)yes|y|true|1|no|n|false|0")) {
      throw new IllegalArgumentException(Labels.quoted(text) + " is not known; use yes or no");
    }
    return text.matches("(?i)yes|y|true|1");
  }

  private static Object literal(EEnum type, String text) {
    String wanted = text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]|^per\\b", "");
    List<String> known = new ArrayList<>();
    for (EEnumLiteral literal : type.getELiterals()) {
      String name = literal.getLiteral().replace(" ", "");
      if (name.equals(wanted) || name.equals(wanted + "s") || wanted.equals(name + "s")) {
        return literal.getInstance();
      } else if (!"unstated".equals(name)) {
        known.add(literal.getLiteral());
      }
    }
    throw new IllegalArgumentException(
        Labels.quoted(text) + " is not known; use one of " + String.join(", ", known));
  }
}
