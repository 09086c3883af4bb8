package org.divcase.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Progress;
import org.divcase.model.Studies;
import org.divcase.model.io.DataFiles;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One analysis of a study as it was when this was made. It works on a copy, and at most once, on
 * the thread that asks first. It always ends, with an outcome or a failure.
 */
public final class Analysing {
  private final Path folder;
  private final List<Path> files;
  private final FutureTask<Outcome> task;
  private volatile Progress progress = Progress.NONE;
  private volatile Optional<List<String>> stamp = Optional.empty();
  private volatile Optional<Outcome> outcome = Optional.empty();
  private volatile Optional<String> failure = Optional.empty();
  private volatile boolean cancelled;

  public Analysing(Study study, Supplier<Analyses> analyses) {
    folder = StudyFile.folderOf(study);
    files = DataFiles.of(study, folder);
    Study copy = Studies.copyInputs(study);
    task =
        new FutureTask<>(
            () -> {
              stamp = Optional.of(DataFiles.stamp(files));
              return analyses.get().run(copy, folder, progress);
            });
  }

  /** Does the work, or waits for the thread that is doing it. */
  public synchronized void finish(Progress follower) {
    if (task.isDone()) {
      return;
    }
    progress = follower;
    task.run();
    try {
      outcome = Optional.of(task.get());
    } catch (ExecutionException | InterruptedException e) {
      cancelled = e.getCause() instanceof CancellationException;
      failure = Optional.of(explain(e.getCause()));
      if (!cancelled) {
        Platform.getLog(Analysing.class).error("A study could not be analysed.", e);
      }
    }
  }

  private String explain(@Nullable Throwable cause) {
    if (cancelled) {
      return "The analysis was cancelled. The next edit starts it again.";
    }
    return cause instanceof OutOfMemoryError
        ? "The analysis ran out of memory. Start with DIVCASE_JAVA_OPTS=-Xmx4g or more."
        : "The analysis failed, so there is no claim. The error log has the cause: " + cause;
  }

  /** Empty until it has ended well. */
  public Optional<Outcome> outcome() {
    return outcome;
  }

  /** Why it has ended with no outcome. */
  public Optional<String> failure() {
    return failure;
  }

  /** Whether a data file has changed, appeared or gone since the analysis read it. */
  public boolean isOutdated() {
    return stamp.filter(before -> !before.equals(DataFiles.stamp(files))).isPresent();
  }

  /** Whether it can still give the results of a study that has not been edited since. */
  boolean serves(Study study) {
    return !cancelled && folder.equals(StudyFile.folderOf(study)) && !isOutdated();
  }
}
