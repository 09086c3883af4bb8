package org.divcase.analysis;

import java.util.concurrent.CancellationException;

/** Lets the caller follow and cancel a long analysis. Called from any thread. */
public interface Progress {
  /** Nobody is watching. */
  Progress NONE = new Progress() {};

  /** Says what is being done, and how much of it, from 0 to 1. */
  default void report(String task, double done) {}

  default boolean isCancelled() {
    return false;
  }

  /** Throws a {@link CancellationException} if the result is no longer wanted. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
