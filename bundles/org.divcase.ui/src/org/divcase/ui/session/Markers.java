package org.divcase.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.divcase.analysis.Outcome;
import org.divcase.editing.StudyValidator;
import org.divcase.model.Labels;
import org.divcase.model.study.Element;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.Diagnostic;

/** Mirrors a study's diagnostics in the Problems view. */
public final class Markers {
  public static final String ELEMENT = "org.divcase.element";
  static final String TYPE = "org.divcase.ui.problem";

  private static final int MOST = 200;

  private final IFile file;
  private final AtomicReference<Optional<List<Map<String, Object>>>> wanted =
      new AtomicReference<>(Optional.empty());
  private final Job job;

  /** For a study that is open, whose markers follow its edits. */
  Markers(IFile file) {
    this.file = file;
    job =
        Job.createSystem(
            "Updating problems",
            (ICoreRunnable) monitor -> replace(file, wanted.get().orElse(List.of())));
    job.setRule(file);
  }

  /** With no outcome, clears them: they may quote figures that no longer hold. */
  void show(Optional<Outcome> outcome, boolean storedAreStale, boolean unsaved) {
    Optional<List<Map<String, Object>>> markers =
        Optional.of(outcome.map(current -> of(current, storedAreStale, unsaved)).orElse(List.of()));
    if (!markers.equals(wanted.getAndSet(markers))) {
      job.schedule();
    }
  }

  /** The study is closed, so the builder takes over. */
  void handBack(boolean outdated) {
    if (outdated) {
      show(Optional.empty(), false, false);
    }
    StudyBuilder.checkAgain(file);
  }

  /** Those of unsaved edits are not kept over a restart. */
  static List<Map<String, Object>> of(Outcome outcome, boolean storedAreStale, boolean unsaved) {
    return StudyValidator.diagnose(outcome, storedAreStale).stream()
        .limit(MOST)
        .map(found -> attributes(found, unsaved))
        .toList();
  }

  static void replace(IFile file, List<Map<String, Object>> markers) throws CoreException {
    if (file.exists()) {
      file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
      for (Map<String, Object> attributes : markers) {
        file.createMarker(TYPE, attributes);
      }
    }
  }

  private static Map<String, Object> attributes(Diagnostic found, boolean unsaved) {
    Element element = StudyValidator.subject(found);
    return Map.of(
        IMarker.MESSAGE,
        found.getMessage(),
        IMarker.SEVERITY,
        found.getSeverity() == Diagnostic.WARNING
            ? IMarker.SEVERITY_WARNING
            : IMarker.SEVERITY_ERROR,
        IMarker.LOCATION,
        Labels.excerpt(Labels.path(element)),
        IMarker.TRANSIENT,
        unsaved,
        ELEMENT,
        element.getId());
  }
}
