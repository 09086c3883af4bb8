package org.divcase.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.editing.Analysing;
import org.divcase.editing.Edits;
import org.divcase.editing.InputWatcher;
import org.divcase.editing.LiveStudy;
import org.divcase.editing.RecordedEdit;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.ui.Workspace;
import org.divcase.ui.host.Host;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * An open study as all pages share it: its edits, its results and its selection. UI thread only.
 */
public final class Session {
  /** What has changed. */
  public enum Change {
    MODEL,
    RESULTS,
    SELECTION,
    MESSAGE
  }

  private static final long WATCH_MILLIS = 700;

  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final Analyses analyses = Analyses.installed();
  private final List<Job> jobs = new ArrayList<>();
  private final Display display = Display.getCurrent();
  private final InputWatcher watcher = new InputWatcher(this::noticed);

  /** Set from any thread when an input changes, until the analysis has been started again. */
  private final AtomicBoolean behind = new AtomicBoolean();

  private Host host;
  private Study study;
  private Path folder;
  private Analysing stored;
  private Optional<Analysing> full = Optional.empty();

  /** They are taken over on the UI thread, so that no page sees them arrive while it draws. */
  private Optional<Outcome> outcome = Optional.empty();

  private Optional<Outcome> fullOutcome = Optional.empty();
  private EObject selected;
  private Optional<ProtectionSystem> system = Optional.empty();
  private String message = "";
  private volatile boolean closed;

  /** {@code onChange} is called when the study, its results or its state may have changed. */
  Session(Host host, Path folder, Runnable onChange) {
    this.host = host;
    this.folder = folder;
    study = host.study();
    selected = study;
    stored = LiveStudy.of(study).analysing();
    adopt();
    changed();
    listeners.add(
        change -> {
          if (change != Change.SELECTION) {
            onChange.run();
          }
        });
  }

  /** The domain that all editors of the study share. */
  public EditingDomain domain() {
    return host.domain();
  }

  public Study study() {
    return study;
  }

  /** The folder that the study's relative paths start from. */
  public Path folder() {
    return folder;
  }

  /** The system that the pages show: the last one in which anything was selected. */
  public Optional<ProtectionSystem> system() {
    return system
        .filter(each -> each.getStudy() == study)
        .or(() -> study.getSystems().stream().findFirst());
  }

  /** The results for the study as it is now; empty from an edit until they arrive. */
  public Optional<Outcome> outcome() {
    return behind.get() ? Optional.empty() : outcome;
  }

  /** The same, after making sure that no data file has changed in the last moment. */
  Optional<Outcome> checkedOutcome() {
    if (stored.isOutdated()) {
      dataChanged();
    }
    return outcome();
  }

  /** The same with the analyses that run on request, which this starts. */
  public Optional<Outcome> fullOutcome() {
    if (full.isEmpty() && outcome().isPresent()) {
      full = Optional.of(new Analysing(study, () -> analyses));
      start("Running the slower analyses", full.orElseThrow());
    }
    return behind.get() ? Optional.empty() : fullOutcome;
  }

  /** What to say while there is no outcome. */
  public String waiting() {
    return stored.failure().or(() -> full.flatMap(Analysing::failure)).orElse("Analysing…");
  }

  public Analyses analyses() {
    return analyses;
  }

  public EObject selected() {
    return selected;
  }

  public void select(EObject object) {
    if (object != selected && EcoreUtil.isAncestor(study, object)) {
      selected = object;
      system = Studies.enclosing(object, ProtectionSystem.class).or(this::system);
      fire(Change.SELECTION);
    }
  }

  /** The verdict on the system that is shown; empty while there is none. */
  public Optional<Verdict> verdict() {
    return outcome().flatMap(now -> system().map(shown -> Verdict.of(now, shown)));
  }

  /** The study's element with this id. */
  public Optional<Element> element(@Nullable String id) {
    return Studies.find(study, id);
  }

  /** Why the last edit was refused; empty if it was not. */
  public String message() {
    return message;
  }

  public void say(String text) {
    if (!text.equals(message)) {
      message = text;
      fire(Change.MESSAGE);
    }
  }

  /** Makes one undoable edit. If it is refused, nothing changes and {@link #message} says why. */
  public boolean edit(String label, Runnable edit) {
    try {
      new RecordedEdit(study, label, edit).runIn(domain());
      message = "";
      return true;
    } catch (IllegalArgumentException | BadInputException e) {
      message = Labels.ended("Not changed: " + e.getMessage());
      return false;
    } finally {
      catchUp();
    }
  }

  /** Sets a feature from typed text. */
  public boolean set(EObject shown, EStructuralFeature feature, String text) {
    Optional<EObject> found = current(shown);
    if (found.isEmpty()) {
      say("Not changed: it is no longer in the study.");
      return false;
    }
    EObject object = found.get();
    return text.equals(Edits.text(object, feature))
        || edit("Set " + Labels.of(feature), () -> Edits.set(object, feature, text));
  }

  /**
   * What an object that a view still shows is now. Reading the file again, or a change of host,
   * replaces every object.
   */
  public Optional<EObject> current(EObject shown) {
    if (EcoreUtil.isAncestor(study, shown)) {
      return Optional.of(shown);
    }
    return shown instanceof Element old
        ? element(old.getId()).map(EObject.class::cast)
        : Optional.empty();
  }

  /** Adds a new object to the owner's list, and selects it. */
  public boolean add(EObject owner, EReference list) {
    List<EObject> added = new ArrayList<>();
    boolean done =
        edit(
            "Add " + Labels.kind(list.getEReferenceType()),
            () -> added.add(Edits.add(owner, list)));
    added.forEach(this::select);
    return done;
  }

  public void delete(Collection<? extends EObject> objects) {
    edit("Delete", () -> Edits.delete(study, objects));
  }

  /** The name of the edit that would be undone, or redone. */
  public Optional<String> next(boolean undo) {
    CommandStack stack = domain().getCommandStack();
    if (undo ? !stack.canUndo() : !stack.canRedo()) {
      return Optional.empty();
    }
    // What is done in a Sirius diagram is on the stack, but not as an EMF command.
    return Optional.of(
        Optional.ofNullable(undo ? stack.getUndoCommand() : stack.getRedoCommand())
            .map(org.eclipse.emf.common.command.Command::getLabel)
            .orElse(""));
  }

  /** Undoes or redoes an edit, if there is one. */
  public void step(boolean undo) {
    if (next(undo).isPresent()) {
      if (undo) {
        domain().getCommandStack().undo();
      } else {
        domain().getCommandStack().redo();
      }
      message = "";
      catchUp();
    }
  }

  /** Calls the listener until the control is disposed. */
  public void listen(Control control, Consumer<Change> listener) {
    listeners.add(listener);
    control.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** Goes on with this host's study, whose relative paths start from this folder. */
  void use(Host next, Path studyFolder) {
    host = next;
    if (next.study() != study || !studyFolder.equals(folder)) {
      study.eAdapters().remove(watcher);
      study = next.study();
      folder = studyFolder;
      adopt();
      behind.set(true);
      catchUp();
      fire(Change.SELECTION);
    } else {
      catchUp();
    }
  }

  /** Brings everything up to date with the study and its host, whoever has changed them. */
  public void catchUp() {
    if (closed) {
      return;
    } else if (behind.getAndSet(false)) {
      changed();
    }
    fire(Change.MESSAGE);
  }

  void close() {
    closed = true;
    study.eAdapters().remove(watcher);
    jobs.forEach(Job::cancel);
  }

  /** Watches the study, and finds the selection in it again. */
  private void adopt() {
    study.eAdapters().add(watcher);
    selected =
        element(selected instanceof Element element ? element.getId() : "")
            .filter(element -> element != study)
            .map(EObject.class::cast)
            .or(() -> study.getSystems().stream().findFirst())
            .orElse(study);
    system = Studies.enclosing(selected, ProtectionSystem.class);
  }

  private void noticed(boolean input) {
    if (input && !behind.getAndSet(true)) {
      later(
          () -> {
            if (behind.get()) {
              message = "";
              catchUp();
            }
          });
    }
  }

  private void dataChanged() {
    host.dataChanged();
    changed();
  }

  private void changed() {
    jobs.forEach(Job::cancel);
    jobs.clear();
    full = Optional.empty();
    stored = LiveStudy.of(study).analysing();
    outcome = stored.outcome();
    fullOutcome = Optional.empty();
    start("Analysing the study", stored);
    watchData(stored);
    boolean lost = !EcoreUtil.isAncestor(study, selected);
    if (lost) {
      selected = system().map(EObject.class::cast).orElse(study);
    }
    fire(Change.MODEL);
    if (lost) {
      fire(Change.SELECTION);
    }
  }

  private void start(String name, Analysing work) {
    Job job =
        Job.create(
            name,
            (ICoreRunnable)
                monitor -> {
                  try {
                    work.finish(Workspace.progress(monitor));
                  } finally {
                    later(() -> arrived(work));
                  }
                });
    job.setPriority(Job.INTERACTIVE);
    jobs.add(job);
    job.schedule();
  }

  private void arrived(Analysing work) {
    if (!closed && (work == stored || full.equals(Optional.of(work)))) {
      outcome = stored.outcome();
      fullOutcome = full.flatMap(Analysing::outcome);
      fire(Change.RESULTS);
    }
  }

  /** A folder of data may be large, so it looks from a job. */
  private void watchData(Analysing read) {
    Job.createSystem(
            "Watching data files",
            (ICoreRunnable)
                monitor -> {
                  boolean outdated = read.isOutdated();
                  later(
                      () -> {
                        if (read == stored && !closed) {
                          if (outdated) {
                            dataChanged();
                          } else {
                            watchData(read);
                          }
                        }
                      });
                })
        .schedule(WATCH_MILLIS);
  }

  private void later(Runnable work) {
    if (!closed && !display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  private void fire(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }
}
