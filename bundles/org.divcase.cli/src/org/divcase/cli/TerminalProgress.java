package org.divcase.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.divcase.analysis.Progress;

/** Tells standard error what a run is doing, once it has taken long enough to wonder. */
final class TerminalProgress implements Progress {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);

  private final PrintWriter err;
  private long last = System.nanoTime();

  TerminalProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void report(String task, double done) {
    if (System.nanoTime() - last > QUIET_NANOS) {
      last = System.nanoTime();
      err.println(Columns.oneLine(task) + ": " + Math.round(100 * done) + "%");
      err.flush();
    }
  }
}
