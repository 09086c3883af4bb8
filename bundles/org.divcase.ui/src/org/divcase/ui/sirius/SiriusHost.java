package org.divcase.ui.sirius;

import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.editing.InputWatcher;
import org.divcase.editing.LiveStudy;
import org.divcase.model.study.Study;
import org.divcase.sirius.Sirius;
import org.divcase.sirius.Slot;
import org.divcase.ui.host.Host;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/** A study that a Sirius session holds. Sirius undoes, saves and reloads it. */
final class SiriusHost implements Host, Sirius.Follower {

  private final Sirius.Session session;
  private final Resource resource;
  private final IFile file;
  private final EditingDomain domain;
  private final Map<IEditorPart, Sirius.Editor> attached = new IdentityHashMap<>();
  private volatile Study study;

  /** The study as it was loaded when another program changed its file. */
  private volatile Optional<Study> contested = Optional.empty();

  /** The study, from an edit until it is saved. */
  private volatile Optional<Study> edited = Optional.empty();

  private volatile boolean mayOverwrite;
  private volatile boolean ended;
  private volatile boolean endedWithEdits;

  SiriusHost(Sirius.Session session, Resource resource, IFile file) {
    this.session = session;
    this.resource = resource;
    this.file = file;
    study = (Study) resource.getContents().get(0);
    domain = session.getTransactionalEditingDomain();
    Sirius.as(Sirius.Domain.class, domain).orElseThrow().addResourceSetListener(this);
    Conflicts.guard(session);
    resource.eAdapters().add(new Modifications());
  }

  @NonNullByDefault({})
  private final class Modifications extends AdapterImpl {
    private final Display display = Display.getCurrent();

    @Override
    public void notifyChanged(Notification change) {
      if (ended
          || change.getFeatureID(Resource.class) != Resource.RESOURCE__IS_MODIFIED
          || ((Resource.Internal) resource).isLoading()) {
        return;
      } else if (resource.isModified()) {
        edited = Optional.of(study());
      } else if (!display.isDisposed()) {
        display.asyncExec(SiriusHost.this::followDroppedEdits);
      }
    }
  }

  /**
   * When the user declines to save, Sirius undoes edits and calls the study saved. That need not
   * lead to what the file holds, so the file is read again.
   */
  private void followDroppedEdits() {
    if (!ended
        && !Conflicts.isSaving()
        && !resource.isModified()
        && edited.equals(Optional.of(study()))) {
      edited = Optional.empty();
      Sessions.reload(session, List.of(resource));
    }
  }

  IFile file() {
    return file;
  }

  Sirius.Session session() {
    return session;
  }

  /** Notes, on Sirius's thread and before it unloads the study, whether edits would go with it. */
  void end() {
    if (!ended) {
      endedWithEdits = resource.isModified();
      ended = true;
      Sirius.as(Sirius.Domain.class, domain).orElseThrow().removeResourceSetListener(this);
    }
  }

  /** Sirius has read one of the session's files again. */
  void reloaded() {
    if (!ended && Sessions.holdsStudy(resource)) {
      dataChanged();
    }
  }

  /** A reload that failed is on the history too. */
  void forgetHistory() {
    if (session.isOpen()) {
      Sessions.forgetHistory(session);
    }
  }

  /** Sirius has lost the study, so what its editors show of it may be outdated. */
  void closeDiagrams() {
    if (session.isOpen()) {
      Sessions.editing(session).closeEditors(false, editorsOf(shown -> shown.eResource() == null));
    }
  }

  @Override
  public Sirius.Filter getFilter() {
    return Sirius.api().notTouch();
  }

  @Override
  public boolean isPrecommitOnly() {
    return true;
  }

  @Override
  public boolean isAggregatePrecommitListener() {
    return true;
  }

  /**
   * Whatever has changed the study, the same step stores its results and renews its diagrams,
   * closed ones too. So no undo or redo can leave them apart.
   */
  @Override
  public Optional<Command> transactionAboutToCommit(Sirius.Changes changes) {
    if (!Sessions.holdsStudy(resource)) {
      return Optional.empty();
    }
    List<Notification> all = changes.getNotifications();
    boolean read = all.stream().anyMatch(this::readsFile);
    boolean changed = !read && all.stream().anyMatch(this::changesInput);
    CompoundCommand following = new CompoundCommand();
    // Storing after a mere reload would count as an edit, in conflict with the file's next change.
    if (changed) {
      LiveStudy.of(study()).storing().ifPresent(following::append);
    }
    if (changed || read) {
      following.appendIfCanExecute(refreshDiagrams());
    }
    return following.isEmpty() ? Optional.empty() : Optional.of(following);
  }

  private boolean readsFile(Notification change) {
    return change.getNotifier() == resource
        && change.getFeatureID(Resource.class) == Resource.RESOURCE__CONTENTS;
  }

  private boolean changesInput(Notification change) {
    return change.getNotifier() instanceof EObject object
        && object.eResource() == resource
        && InputWatcher.isInput(change);
  }

  /** Those of Sirius's editors that show this study. */
  private List<Sirius.DialectEditor> editors() {
    return editorsOf(shown -> EcoreUtil.isAncestor(study(), shown));
  }

  private List<Sirius.DialectEditor> editorsOf(Predicate<EObject> shown) {
    return Sessions.editing(session).getEditors().stream()
        .filter(
            editor ->
                editor
                    .getRepresentation()
                    .flatMap(Representations::shownBy)
                    .filter(shown)
                    .isPresent())
        .toList();
  }

  /** An open table too, as Sirius may have been told not to refresh anything by itself. */
  private Command refreshDiagrams() {
    return Representations.refresh(
        domain,
        Stream.concat(
                Representations.of(session, study()).stream()
                    .filter(Representations::isDiagram)
                    .flatMap(descriptor -> Slot.REPRESENTATION.one(descriptor).stream()),
                editors().stream().flatMap(editor -> editor.getRepresentation().stream()))
            .distinct()
            .toList());
  }

  @Override
  public EditingDomain domain() {
    return domain;
  }

  @Override
  public Study study() {
    if (!ended && Sessions.holdsStudy(resource)) {
      study = (Study) resource.getContents().get(0);
    }
    return study;
  }

  @Override
  public boolean hasEdits() {
    return ended ? endedWithEdits : Sessions.isDirty(session);
  }

  @Override
  public boolean storedAreStale(Optional<Outcome> results) {
    return results.isPresent() && !ended && !LiveStudy.of(study()).storedAreCurrent();
  }

  @Override
  public void save(Optional<Outcome> results) throws IOException {
    // Save All has Sirius save in a job that locks the workspace. A save beside it would be put
    // off.
    IResource workspace = file.getWorkspace().getRoot();
    try {
      Job.getJobManager().beginRule(workspace, null);
      LiveStudy.of(study()).storing().ifPresent(edit -> edit.runIn(domain));
      mayOverwrite = true;
      session.save(new NullProgressMonitor());
    } finally {
      mayOverwrite = false;
      Job.getJobManager().endRule(workspace);
    }
    if (resource.isModified() || hasEdits()) {
      throw new IOException(
          "Sirius could not save "
              + file.getName()
              + " or its diagrams. They may be read-only, or another program may just have changed them. Save As keeps your edits.");
    }
  }

  @Override
  public void revert() {
    if (MessageDialog.openConfirm(
        Display.getCurrent().getActiveShell(),
        "Revert",
        "Drop the unsaved changes to the study and its Sirius diagrams? This cannot be undone.")) {
      Sessions.reload(
          session,
          domain.getResourceSet().getResources().stream()
              .filter(each -> each.isModified() && !each.getURI().isPlatformPlugin())
              .filter(each -> each == resource || !Sessions.holdsStudy(each))
              .toList());
    }
  }

  @Override
  public void savedElsewhere() {
    Sessions.reload(session, List.of(resource));
  }

  /** Sirius reloads a changed file, or asks what to do, once the workspace has noticed. */
  @Override
  public Optional<String> checkFile() {
    if (!ended) {
      Conflicts.guard(session);
      followDroppedEdits();
      editors().forEach(editor -> ConflictSign.show(editor, isContested(), this));
    }
    if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
      Job.createSystem(
              "Refreshing the study",
              (ICoreRunnable) monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor))
          .schedule();
    }
    return isContested() ? Optional.of(CONFLICT) : Optional.empty();
  }

  @Override
  public boolean wouldOverwrite() {
    return isContested()
        || resource.isModified() && file.exists() && !file.isSynchronized(IResource.DEPTH_ZERO);
  }

  /** Whether a save that Sirius has begun needs the user's consent. */
  boolean mustAsk() {
    return !mayOverwrite && wouldOverwrite();
  }

  /** The edits are kept although the file has changed. That lasts until it is read or written. */
  void contest() {
    contested = Optional.of(study());
  }

  /** Whether the study itself has edits, whatever its diagrams have. */
  boolean isUnsaved() {
    return resource.isModified();
  }

  void saved() {
    // Sirius writes no study that its file already holds, and then leaves it marked as modified.
    if (!Sessions.isDirty(session)) {
      resource.setModified(false);
    }
    if (!resource.isModified()) {
      contested = Optional.empty();
      edited = Optional.empty();
    }
  }

  private boolean isContested() {
    return contested.equals(Optional.of(study()));
  }

  @Override
  public void dataChanged() {
    domain.getCommandStack().execute(refreshDiagrams());
  }

  /** A session without an editor saves by itself, and its last editor's closing can drop edits. */
  @Override
  public void editorOpened(IEditorPart editor) {
    Sirius.Editor known = Sirius.api().editor(editor);
    attached.put(editor, known);
    Sessions.editing(session).attachEditor(known);
  }

  /** If it was the last editor, the user has declined to save. Others may be closing with it. */
  @Override
  public void editorClosed(IEditorPart editor) {
    Optional.ofNullable(attached.remove(editor))
        .ifPresent(
            known ->
                Display.getCurrent()
                    .asyncExec(
                        () -> {
                          if (session.isOpen() && !PlatformUI.getWorkbench().isClosing()) {
                            Sessions.editing(session).detachEditor(known, !ended && hasEdits());
                          }
                        }));
  }
}
