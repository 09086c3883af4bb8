package org.divcase.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.Validation;
import org.divcase.model.study.Study;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** A choice of analyses, ready to run. */
public final class Analyses {
  private static final String POINT = "org.divcase.analysis.analyses";
  private static final int DEFAULT_ORDER = 1000;

  private final List<Contribution> chosen;
  private final List<AssumptionDefinition> assumptions;

  private final Optional<Sealing> original;

  private Analyses(
      List<Contribution> chosen,
      List<AssumptionDefinition> assumptions,
      Optional<Sealing> original) {
    this.original = original;
    this.chosen = chosen;
    this.assumptions = assumptions;
  }

  /** These analyses, in this order, except that all which offer bounds come before the claim. */
  public static Analyses of(List<Contribution> contributions) {
    return new Analyses(
        List.copyOf(contributions),
        Stream.of(
                contributions.stream().flatMap(each -> each.analysis().assumptions().stream()),
                contributions.stream()
                    .filter(Contribution::offersBounds)
                    .map(AssumptionDefinition::methodOf),
                Stream.of(AssumptionDefinition.NO_SHARED_FAULT))
            .flatMap(part -> part)
            .distinct()
            .toList(),
        Optional.empty());
  }

  /** Every analysis of the extension point. */
  public static Analyses installed() {
    return of(
        Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
            .sorted(Comparator.comparingInt(Analyses::order).thenComparing(e -> attribute(e, "id")))
            .map(Analyses::load)
            .toList());
  }

  /** The version of DivCase. */
  public static String release() {
    return FrameworkUtil.getBundle(Analyses.class)
        .getVersion()
        .toString()
        .replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
  }

  /** Those whose results a study keeps. */
  public Analyses stored() {
    return only(Contribution::stored);
  }

  public Analyses only(Predicate<Contribution> wanted) {
    return new Analyses(chosen.stream().filter(wanted).toList(), assumptions, original);
  }

  /**
   * For asking what would be if the inputs of this outcome's study were otherwise. In the altered
   * copies, judgements and tests count as they do in the study itself.
   */
  public Analyses keepingSealsOf(Outcome outcome) {
    return new Analyses(
        chosen, outcome.judgements().definitions(), Optional.of(outcome.judgements().sealing()));
  }

  /** Every assumption that these analyses, or those that they were chosen from, can make. */
  public List<AssumptionDefinition> assumptions() {
    return assumptions;
  }

  public List<Contribution> contributions() {
    return chosen;
  }

  /** With the bounds first, and those that feed them after the others that are stored. */
  public List<Contribution> inReadingOrder() {
    List<Contribution> ordered = new ArrayList<>(chosen);
    Collections.rotate(
        ordered,
        -Math.max(0, chosen.stream().map(Contribution::id).toList().indexOf(Quantities.BOUNDS)));
    ordered.sort(
        Comparator.comparing((Contribution analysis) -> !analysis.stored())
            .thenComparing(analysis -> !analysis.offersBounds()));
    return ordered;
  }

  /** Validates and analyses the study, whose relative paths start from the folder. */
  public Outcome run(Study study, Path folder) {
    return run(study, folder, Progress.NONE);
  }

  /**
   * As {@link #run(Study, Path)}. Where validation finds an error, no analysis runs. Elements that
   * lack an id get one; nothing else in the study changes.
   *
   * @throws CancellationException where the progress asks for it
   */
  public Outcome run(Study study, Path folder, Progress progress) {
    Studies.assignIds(study);
    Outcome outcome =
        new Outcome(
            study,
            folder,
            new Judgements(study, assumptions, new Sealing(study, folder, original)));
    progress.checkCancelled();
    Validation.check(study).forEach(outcome::add);
    outcome.judgements().unknownKeys().forEach(outcome::add);
    chosen.forEach(outcome::add);
    if (outcome.problems(Severity.ERROR).isEmpty()) {
      new Schedule(outcome, progress).run(chosen);
    }
    return outcome;
  }

  private static Contribution load(IConfigurationElement extension) {
    Analysis analysis;
    try {
      analysis = (Analysis) extension.createExecutableExtension("class");
    } catch (CoreException | ClassCastException e) {
      analysis =
          run -> {
            throw new IllegalStateException("it cannot be loaded: " + e.getMessage(), e);
          };
    }
    return new Contribution(
        attribute(extension, "id"),
        attribute(extension, "name"),
        attribute(extension, "version"),
        !"false".equals(extension.getAttribute("stored")),
        analysis);
  }

  private static int order(IConfigurationElement extension) {
    String order = attribute(extension, "order");
    return order.matches("-?\\d{1,9}") ? Integer.parseInt(order) : DEFAULT_ORDER;
  }

  private static String attribute(IConfigurationElement extension, String name) {
    return Objects.requireNonNullElse(
        extension.getAttribute(name), extension.getContributor().getName());
  }
}
