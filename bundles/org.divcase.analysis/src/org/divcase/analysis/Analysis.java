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

  /** The assumptions that its results may list. */
  default List<Premise> premises() {
    return List.of();
  }
}
