package org.divcase.ui.host;

import java.io.IOException;
import java.util.Optional;
import org.divcase.analysis.Outcome;
import org.divcase.model.study.Study;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.IEditorPart;

/**
 * What holds an open study: a file of our own, or another tool that has it open, such as Sirius.
 */
public interface Host {
  /** What {@link #checkFile} says when both the file and the study have changed. */
  String CONFLICT =
      "Another program has changed the file. <a>Reload it</a> in place of your edits, or keep them with Save As.";

  /** Its command stack is the one undo history of every editor on the study. */
  EditingDomain domain();

  /** It may be another object after the file has been read again. */
  Study study();

  /** Whether there is anything to save. */
  boolean hasEdits();

  /** Saves with current results, which are these if they are at hand. */
  void save(Optional<Outcome> results) throws IOException;

  /** Goes back to what the file holds. */
  void revert();

  /** The edits have been saved as another file, so they must not reach this one later. */
  default void savedElsewhere() {}

  /** Follows what other programs have done to the file, and gives what the user must be told. */
  Optional<String> checkFile();

  /** Whether saving now would overwrite another program's changes unasked. */
  default boolean wouldOverwrite() {
    return false;
  }

  /** Whether the file lacks the results that its own inputs give. */
  default boolean storedAreStale(Optional<Outcome> results) {
    return false;
  }

  /** One of the study's data files has changed. */
  default void dataChanged() {}

  default void editorOpened(IEditorPart editor) {}

  default void editorClosed(IEditorPart editor) {}
}
