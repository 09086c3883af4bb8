package org.divcase.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.model.Studies;
import org.divcase.model.io.DataFiles;
import org.divcase.model.study.Study;
import org.divcase.ui.Workspace;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Analyses copies of a study off the UI thread, and hands back only what is still current. */
final class Reanalysis {
  private final Display display = Display.getCurrent();
  private final Analyses analyses = Analyses.installed();
  private final Slot stored = new Slot("Analysing the study", analyses.stored());
  private final Slot full = new Slot("Running the slower analyses", analyses);
  private final Runnable arrived;
  private final Runnable outdated;
  private DataWatch watch = new DataWatch(List.of(), () -> {});
  private Optional<Path> folder = Optional.empty();
  private Optional<Study> snapshot = Optional.empty();

  /** {@code outdated} is called when a data file has changed under the results. */
  Reanalysis(Runnable arrived, Runnable outdated) {
    this.arrived = arrived;
    this.outdated = outdated;
  }

  Analyses analyses() {
    return analyses;
  }

  /** Forgets all results at once, and starts on the study as it is now. */
  void restart(Study study, Path studyFolder) {
    stop();
    folder = Optional.of(studyFolder);
    snapshot = Optional.of(Studies.copyInputs(study));
    Object ticket = stored.ticket;
    watch =
        new DataWatch(
            DataFiles.of(study, studyFolder), () -> stored.whileCurrent(ticket, outdated));
    stored.start();
  }

  /** Whether a data file has changed since the analysis read it. */
  boolean isOutdated() {
    return watch.hasChanged();
  }

  void stop() {
    watch.stop();
    stored.forget();
    full.forget();
  }

  Optional<Outcome> outcome() {
    return stored.outcome;
  }

  /** With the analyses that run on request, which this starts if they have not run. */
  Optional<Outcome> fullOutcome() {
    if (stored.outcome.isPresent() && full.job.isEmpty()) {
      full.start();
    }
    return full.outcome;
  }

  /** Why the last run gave nothing: it was cancelled, or ran out of memory. */
  Optional<String> failure() {
    return stored.failure.or(() -> full.failure);
  }

  /** One choice of analyses, with its latest job and result. Touched on the UI thread only. */
  private final class Slot {
    private final String name;
    private final Analyses chosen;
    private Optional<Job> job = Optional.empty();
    private Optional<Outcome> outcome = Optional.empty();
    private Optional<String> failure = Optional.empty();
    private Object ticket = new Object();

    Slot(String name, Analyses chosen) {
      this.name = name;
      this.chosen = chosen;
    }

    void forget() {
      job.ifPresent(Job::cancel);
      job = Optional.empty();
      outcome = Optional.empty();
      failure = Optional.empty();
      ticket = new Object();
    }

    void start() {
      Object mine = ticket;
      // EMF creates lists when they are first read, so two threads must not share a copy.
      Study study =
          this == stored ? snapshot.orElseThrow() : Studies.copyInputs(snapshot.orElseThrow());
      Path base = folder.orElseThrow();
      DataWatch files = watch;
      Job started =
          Job.create(
              name,
              (ICoreRunnable)
                  monitor -> {
                    try {
                      files.start();
                      Outcome result = chosen.run(study, base, Workspace.progress(monitor));
                      deliver(mine, () -> outcome = Optional.of(result));
                    } catch (CancellationException e) {
                      deliver(
                          mine,
                          () ->
                              failure =
                                  Optional.of(
                                      "The analysis was cancelled. The next edit starts it again."));
                    } catch (OutOfMemoryError e) {
                      Platform.getLog(Reanalysis.class).error("An analysis ran out of memory.", e);
                      deliver(
                          mine,
                          () ->
                              failure =
                                  Optional.of(
                                      "The analysis ran out of memory. Start with DIVCASE_JAVA_OPTS=-Xmx4g or more."));
                    }
                  });
      started.setPriority(Job.INTERACTIVE);
      job = Optional.of(started);
      started.schedule();
    }

    private void deliver(Object mine, Runnable keep) {
      whileCurrent(
          mine,
          () -> {
            keep.run();
            arrived.run();
          });
    }

    private void whileCurrent(Object mine, Runnable work) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (mine == ticket) {
                work.run();
              }
            });
      }
    }
  }
}
