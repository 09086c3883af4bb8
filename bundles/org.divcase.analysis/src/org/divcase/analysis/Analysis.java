package org.divcase.analysis;

import java.util.List;

/**
 * A method of analysis, contributed through {@code org.divcase.analysis.analyses}.
 *
 * <p>It is given only studies that pass validation, on any thread. It must not change the study,
 * and must give the same results for the same inputs. The texts of its results must not hold the
 * names of elements, so that a renaming leaves them true.
 */
@FunctionalInterface
public interface Analysis {
  /** Reads the study from the run and reports to it. */
  void analyse(AnalysisRun run);

  /** What a reader needs to know before its figures, in whole sentences; may be empty. */
  default String purpose() {
    return "";
  }

  /** The assumptions that its results may list. */
  @SuppressWarnings("deprecation")
  default List<AssumptionDefinition> assumptions() {
    return premises().stream().map(Premise::definition).toList();
  }

  /**
   * Whether it offers bounds for the claim. If so, it runs before the claim is made, whatever its
   * order, and offers each as a result on a system: an upper bound on the mean pfd, apart from
   * common causes, whose id starts with {@link Quantities#BOUND_PREFIX}. Only an analysis that is
   * stored can offer.
   */
  default boolean offersBounds() {
    return false;
  }

  /**
   * The assumptions that its results may list.
   *
   * @deprecated use {@link #assumptions}
   */
  @Deprecated
  default List<Premise> premises() {
    return List.of();
  }
}
