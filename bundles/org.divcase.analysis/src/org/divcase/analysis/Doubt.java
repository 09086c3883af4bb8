package org.divcase.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.Element;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A particular reason to think that a claim is too low. It keeps the verdict provisional until it
 * is justified for that system, and leaves no claim if it is rejected.
 *
 * <p>Raise it with {@link ResultBuilder#doubt} where it matters only if the claim uses that figure,
 * and otherwise with {@link AnalysisRun#doubt}. Each method that refines it gives a new doubt.
 */
public final class Doubt {
  /** What the id of every doubt starts with. */
  public static final String PREFIX = "doubt:";

  private final String kind;
  private final Problem finding;
  private final Topic topic;
  private final List<String> keys;
  private final Optional<Consumer<Element>> worse;

  private Doubt(
      String kind,
      Problem finding,
      Topic topic,
      List<String> keys,
      Optional<Consumer<Element>> worse) {
    this.kind = kind;
    this.finding = finding;
    this.topic = topic;
    this.keys = keys;
    this.worse = worse;
  }

  /**
   * A doubt whose justification is sealed to every input of the system.
   *
   * @param kind lower-case words with hyphens, which with the element's id make the doubt's id
   * @param cause what is doubtful, without the element's name, like the cause of a {@link Problem}
   * @param remedy how to remove the doubt; it may be empty
   */
  public static Doubt of(String kind, Element element, String cause, String remedy) {
    if (!kind.matches("[a-z0-9_.-]+")) {
      throw new IllegalArgumentException("'" + kind + "' is not lower-case words with hyphens");
    }
    return new Doubt(
        kind,
        ProblemCode.OTHER.at(element, null, cause, remedy),
        Topic.EVERYTHING,
        List.of(),
        Optional.empty());
  }

  /** Only a change to these inputs reopens its justification. */
  public Doubt sealedTo(EStructuralFeature... inputs) {
    return sealed(Set.copyOf(List.of(inputs)), topic.within(), topic.notes());
  }

  /** The same for the inputs that DivCase's assumptions of these keys are sealed to. */
  public Doubt sealedLike(String... assumptions) {
    return sealed(
        Stream.of(assumptions)
            .flatMap(key -> Topic.of(key).features().stream())
            .collect(Collectors.toSet()),
        topic.within(),
        topic.notes());
  }

  /**
   * Only the inputs of these elements and their parts count. A train's process is no part of it.
   */
  public Doubt within(List<? extends Element> elements) {
    return sealed(topic.features(), List.copyOf(elements), topic.notes());
  }

  /** A change to this text reopens it too. It must hold no element's name. */
  public Doubt alsoSealedTo(String finding) {
    return sealed(
        topic.features(),
        topic.within(),
        Stream.concat(topic.notes().stream(), Stream.of(finding)).toList());
  }

  /** It matters only to a claim that rests on one of these assumptions. */
  public Doubt under(String... assumptions) {
    return new Doubt(kind, finding, topic, List.of(assumptions), worse);
  }

  /** Where the worse figure is known: how to put it into a copy of the element's study. */
  public Doubt ifReal(Consumer<Element> change) {
    return new Doubt(kind, finding, topic, keys, Optional.of(change));
  }

  /** The code by which programs know it among a command's diagnostics. */
  public Doubt coded(ProblemCode code) {
    return new Doubt(
        kind,
        new Problem(Severity.WARNING, element(), null, code, finding.cause(), finding.remedy(), ""),
        topic,
        keys,
        worse);
  }

  /** It survives renamings and changes of figures. */
  public String id() {
    return PREFIX + kind + ":" + element().getId();
  }

  public Element element() {
    return (Element) finding.object();
  }

  /** Its element, code, cause and remedy. */
  public Problem finding() {
    return finding;
  }

  /** The doubt as something to judge. */
  AssumptionDefinition definition() {
    return new AssumptionDefinition(
        id(),
        "Doubt about " + Labels.describe(element()),
        Labels.sentence(finding.message()) + ".");
  }

  Topic topic() {
    return topic;
  }

  Optional<Consumer<Element>> worse() {
    return worse;
  }

  boolean bearsOn(Collection<String> assumptions) {
    return keys.isEmpty() || !Collections.disjoint(keys, assumptions);
  }

  private Doubt sealed(Set<EStructuralFeature> features, List<Element> within, List<String> notes) {
    return new Doubt(kind, finding, new Topic(features, within, notes), keys, worse);
  }
}
