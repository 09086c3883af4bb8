package org.divcase.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Progress;
import org.divcase.analysis.StoredResults;
import org.divcase.model.Studies;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Keeps the results of a study that is being edited, for all its editors. Any change to an input
 * drops them, so that they are never out of date when they are read.
 */
public final class LiveStudy {

  private final Study study;

  private volatile Analyses analyses = Analyses.of(List.of());

  private Optional<Analysing> analysing = Optional.empty();
  private Optional<List<StoredResults.Stale>> stale = Optional.empty();
  private Optional<Map<String, List<Diagnostic>>> diagnostics = Optional.empty();
  private Map<EObject, String> refusal = Map.of();

  private LiveStudy(Study study) {
    this.study = study;
  }

  /** That of the study which holds the object. An object that has been deleted has an empty one. */
  public static LiveStudy of(EObject object) {
    Study study = Studies.enclosing(object, Study.class).orElseGet(() -> Studies.create("Deleted"));
    synchronized (LiveStudy.class) {
      for (Adapter adapter : study.eAdapters()) {
        if (adapter instanceof Watcher watcher) {
          return watcher.live;
        }
      }
      Watcher watcher = new Watcher(new LiveStudy(study));
      study.eAdapters().add(watcher);
      return watcher.live;
    }
  }

  /** The one analysis of the study as it is now. It may not have begun. */
  public synchronized Analysing analysing() {
    // A data file can change with no word to the study.
    if (analysing.filter(last -> last.serves(study)).isEmpty()) {
      analysing = Optional.of(new Analysing(study, this::analyses));
      stale = Optional.empty();
      diagnostics = Optional.empty();
    }
    return analysing.orElseThrow();
  }

  /** Waits for the results, and throws an IllegalStateException where there are none. */
  public Outcome outcome() {
    Analysing ended = finished();
    return ended.outcome().orElseThrow(() -> new IllegalStateException(ended.failure().orElse("")));
  }

  private Analysing finished() {
    Analysing current = analysing();
    current.finish(Progress.NONE);
    // It may have been cancelled in the background while this waited.
    return current.outcome().isPresent() || analysing() == current ? current : finished();
  }

  /** The object whose last edit was refused, with the reason; empty once an edit has succeeded. */
  public synchronized Map<EObject, String> refusal() {
    return refusal;
  }

  /** Makes the edit and stores the new results. If it is refused, the object's label says why. */
  public synchronized void edit(EObject object, Runnable edit) {
    try {
      edit.run();
      refusal = Map.of();
      finished().outcome().ifPresent(results -> StoredResults.store(results, study, false));
    } catch (IllegalArgumentException e) {
      // Sirius draws labels again only after a change, so one is made and taken back.
      String name = study.getName();
      study.setName(name + " ");
      study.setName(name);
      refusal = Map.of(object, String.valueOf(e.getMessage()));
    }
  }

  /** Results of analyses that are not installed cannot be checked, and do not count. */
  public boolean storedAreCurrent() {
    return stale().stream().allMatch(each -> each.cause() == StoredResults.Cause.ANALYSIS_MISSING);
  }

  /** The edit that makes the stored results current, where they are not and can be. */
  public Optional<RecordedEdit> storing() {
    return finished().outcome().isEmpty() || storedAreCurrent()
        ? Optional.empty()
        : Optional.of(
            new RecordedEdit(
                study, "Store results", () -> StoredResults.store(outcome(), study, false)));
  }

  /** What is wrong with this element. */
  public synchronized List<Diagnostic> diagnostics(Element element) {
    Outcome current = outcome();
    if (diagnostics.isEmpty()) {
      diagnostics =
          Optional.of(
              StudyValidator.diagnose(current, false).stream()
                  .collect(Collectors.groupingBy(each -> StudyValidator.subject(each).getId())));
    }
    return diagnostics.orElseThrow().getOrDefault(element.getId(), List.of());
  }

  public boolean isStale(Annotation annotation) {
    return stale().stream().anyMatch(each -> each.result().annotation() == annotation);
  }

  private synchronized List<StoredResults.Stale> stale() {
    Outcome current = outcome();
    stale = stale.or(() -> Optional.of(StoredResults.stale(current, study)));
    return stale.orElseThrow();
  }

  private synchronized void changed(boolean input) {
    stale = Optional.empty();
    if (input) {
      analysing = Optional.empty();
      refusal = Map.of();
    }
  }

  @NonNullByDefault({})
  private static final class Watcher extends InputWatcher {
    private final LiveStudy live;

    Watcher(LiveStudy live) {
      super(live::changed);
      this.live = live;
    }
  }

  /** The same until others are installed, because an analysis remembers what it can use again. */
  private Analyses analyses() {
    Analyses installed = Analyses.installed().stored();
    if (!releases(installed).equals(releases(analyses))) {
      analyses = installed;
    }
    return analyses;
  }

  private static List<String> releases(Analyses of) {
    return of.contributions().stream().map(each -> each.id() + " " + each.version()).toList();
  }
}
