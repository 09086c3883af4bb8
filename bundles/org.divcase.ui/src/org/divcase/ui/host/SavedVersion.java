package org.divcase.ui.host;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.StoredResults;
import org.divcase.editing.Rebasing;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.ui.Workspace;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.PlatformUI;

/**
 * A copy of an open study as a file in some folder must hold it.
 *
 * @param study the copy, with its paths starting from that folder
 * @param results those stored in it. The edits matter more, so after a cancelled analysis there are
 *     none
 */
public record SavedVersion(Study study, Optional<Outcome> results) {
  public static SavedVersion of(Study open, Path folder, Optional<Outcome> atHand) {
    Path from = StudyFile.folderOf(open);
    Study version = EcoreUtil.copy(open);
    Rebasing.apply(version, from, folder);
    Optional<Outcome> results =
        atHand.filter(any -> from.equals(folder)).or(() -> analyseNow(version, folder));
    results.ifPresent(outcome -> StoredResults.store(outcome, version, false));
    return new SavedVersion(version, results);
  }

  /**
   * Empty where it is cancelled or fails. It works on a copy, which a late finish cannot put into
   * the file.
   */
  private static Optional<Outcome> analyseNow(Study version, Path folder) {
    Study copy = Studies.copyInputs(version);
    AtomicReference<Outcome> outcome = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor ->
                  outcome.set(
                      Analyses.installed()
                          .stored()
                          .run(copy, folder, Workspace.progress(monitor))));
      return Optional.ofNullable(outcome.get());
    } catch (InvocationTargetException | InterruptedException e) {
      if (e instanceof InvocationTargetException
          && !(e.getCause() instanceof CancellationException)) {
        Platform.getLog(SavedVersion.class)
            .error("The study is saved without results, as its analysis failed.", e);
      }
      return Optional.empty();
    }
  }
}
