package org.divcase.ui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/** The one stack of edits behind every page, recorded by EMF so that any edit can be undone. */
final class History {
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private Optional<Step> saved = Optional.empty();

  private record Step(String label, ChangeDescription change) {}

  /** Runs the edit, and says whether it changed anything. One that throws is taken back. */
  boolean record(Study study, String label, Runnable edit) {
    ChangeRecorder recorder = new ChangeRecorder(study);
    try {
      edit.run();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    }
    ChangeDescription change = recorder.endRecording();
    if (change.getObjectChanges().isEmpty()) {
      return false;
    }
    done.push(new Step(label, change));
    undone.clear();
    return true;
  }

  /** The name of the edit that would be undone, or redone. */
  Optional<String> next(boolean undo) {
    return Optional.ofNullable((undo ? done : undone).peek()).map(Step::label);
  }

  void step(boolean undo) {
    Step step = (undo ? done : undone).pop();
    step.change().applyAndReverse();
    (undo ? undone : done).push(step);
  }

  boolean isSaved() {
    return saved.equals(Optional.ofNullable(done.peek()));
  }

  void markSaved() {
    saved = Optional.ofNullable(done.peek());
  }
}
