package org.divcase.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
  private final List<Premise> premises;

  private Analyses(List<Contribution> chosen, List<Premise> premises) {
    this.chosen = chosen;
    this.premises = premises;
  }

  /** These analyses, in this order. */
  public static Analyses of(List<Contribution> contributions) {
    return new Analyses(
        List.copyOf(contributions),
        contributions.stream().flatMap(c -> c.analysis().premises().stream()).toList());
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
    return new Analyses(chosen.stream().filter(wanted).toList(), premises);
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
    ordered.sort(Comparator.comparing(analysis -> !analysis.stored()));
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
    Outcome outcome = new Outcome(study, folder, new Judgements(study, premises));
    Stream.concat(Validation.check(study).stream(), outcome.judgements().unknownKeys().stream())
        .forEach(problem -> outcome.add(new Finding("", problem)));
    boolean valid = outcome.problems(Severity.ERROR).isEmpty();
    for (Contribution contribution : chosen) {
      outcome.add(contribution);
      if (valid) {
        progress.checkCancelled();
        run(contribution, outcome, progress);
      }
    }
    return outcome;
  }

  private static void run(Contribution contribution, Outcome outcome, Progress progress) {
    AnalysisRun run = new AnalysisRun(contribution, outcome, progress);
    try {
      contribution.analysis().analyse(run);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      outcome.withdraw(contribution.id());
      run.report(
          Severity.ERROR,
          outcome.study(),
          null,
          "the analysis '"
              + contribution.name()
              + "' failed ("
              + e
              + "); report this to its authors");
    }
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
