package org.divcase.editing;

import java.nio.file.Path;
import java.util.Optional;
import org.divcase.model.io.StudyFile;
import org.divcase.model.seal.Designs;
import org.divcase.model.study.Study;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Any change to a study as one EMF command, which any editing domain can undo. */
public final class RecordedEdit extends AbstractCommand {
  private final Study study;
  private final Runnable edit;
  private final Path folder;
  private Optional<ChangeDescription> change = Optional.empty();
  private Optional<RuntimeException> refusal = Optional.empty();
  private boolean mayBeEmpty = true;

  public RecordedEdit(Study study, String label, Runnable edit) {
    super(label);
    this.study = study;
    this.edit = edit;
    folder = StudyFile.folderOf(study);
  }

  /**
   * Puts the edit on the domain's stack, unless it changes nothing. One that throws is taken back,
   * and its exception is passed on.
   */
  public void runIn(EditingDomain domain) {
    mayBeEmpty = false;
    try {
      domain.getCommandStack().execute(this);
    } catch (AbortExecutionException e) {
      // A transactional stack passes this on, after its rollback. A plain one keeps it to itself.
      change = Optional.empty();
    }
    if (refusal.isPresent()) {
      throw refusal.orElseThrow();
    }
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    ChangeRecorder recorder = new ChangeRecorder(study);
    try {
      edit.run();
      Designs.stamp(study);
    } catch (RuntimeException e) {
      refusal = Optional.of(e);
    }
    ChangeDescription made = recorder.endRecording();
    recorder.dispose();
    if (refusal.isPresent()) {
      made.apply();
    }
    if (refusal.isPresent() || made.getObjectChanges().isEmpty() && !mayBeEmpty) {
      throw new AbortExecutionException();
    }
    change = Optional.of(made);
  }

  @Override
  public void undo() {
    // The paths that it recorded start from the folder that the study was in at the time.
    Path now = StudyFile.folderOf(study);
    Rebasing.apply(study, now, folder);
    change.orElseThrow().applyAndReverse();
    Rebasing.apply(study, folder, now);
  }

  @Override
  public void redo() {
    undo();
  }
}
