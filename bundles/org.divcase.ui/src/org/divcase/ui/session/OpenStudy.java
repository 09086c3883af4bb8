package org.divcase.ui.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.divcase.analysis.Outcome;
import org.divcase.editing.Overlay;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.ui.Workspace;
import org.divcase.ui.host.FileHost;
import org.divcase.ui.host.Host;
import org.divcase.ui.host.SavedVersion;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;

/**
 * The one copy of a study file that every editor works on. It lives while one of our editors or
 * another tool has the file open, and moves between hosts as that tool comes and goes. UI thread
 * only.
 */
public final class OpenStudy {
  private static final int WATCH_MILLIS = 700;
  private static final Map<Path, OpenStudy> ALL = new ConcurrentHashMap<>();

  private final List<Editor> editors = new ArrayList<>();
  private final IResourceChangeListener mover = this::followMove;
  private final Display display = Display.getCurrent();
  private final Session session;
  private volatile IFile file;
  private Path path;
  private Host host;
  private Markers markers;
  private Optional<String> warning = Optional.empty();

  /** One of our own editors on the study. */
  public interface Editor extends IEditorPart {
    /** Follows the study's file and state. */
    void update();
  }

  private OpenStudy(IFile file, Host host) {
    this.file = file;
    this.host = host;
    path = Workspace.path(file);
    markers = new Markers(file);
    session = new Session(host, StudyFile.folderOf(path), this::update);
    ALL.put(key(path), this);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(mover, IResourceChangeEvent.POST_CHANGE);
    StudyBuilder.addTo(file.getProject());
    display.timerExec(WATCH_MILLIS, this::watch);
  }

  /** The study in this file, if it is open. Any thread may ask. */
  public static Optional<OpenStudy> find(Path path) {
    return Optional.ofNullable(ALL.get(key(path)));
  }

  /** The open study that holds this object. */
  public static Optional<OpenStudy> holding(EObject object) {
    EObject root = EcoreUtil.getRootContainer(object);
    return ALL.values().stream().filter(open -> open.host.study() == root).findFirst();
  }

  public static OpenStudy open(IFile file, Editor editor) {
    Path path = Workspace.path(file);
    OpenStudy open = find(path).orElseGet(() -> new OpenStudy(file, FileHost.open(path)));
    open.editors.add(editor);
    open.host.editorOpened(editor);
    return open;
  }

  /**
   * Moves the study into another tool's domain, with any unsaved edits as one step that can be
   * undone. Called again with the same host, it catches up with whatever that tool has done.
   */
  public static void join(IFile file, Host other) {
    OpenStudy open = find(Workspace.path(file)).orElseGet(() -> new OpenStudy(file, other));
    if (open.host instanceof FileHost own) {
      boolean conflict = own.hasEdits() && own.wouldOverwrite();
      open.use(other);
      if (own.hasEdits()) {
        open.session.edit("Unsaved edits", () -> Overlay.apply(own.study(), other.study()));
      }
      if (conflict) {
        open.session.say(
            "Another program had changed the file. Saving would replace its changes by yours; Undo shows its version.");
      }
    } else if (open.host == other) {
      open.session.use(other, StudyFile.folderOf(open.path));
    }
  }

  /** That tool has closed the study. Our editors go on with it, and with its unsaved edits. */
  public static void leave(Host other) {
    for (OpenStudy open : List.copyOf(ALL.values())) {
      if (open.host == other && open.editors.isEmpty()) {
        open.close();
      } else if (open.host == other) {
        open.use(FileHost.takeOver(open.path, other));
      }
    }
  }

  public Session session() {
    return session;
  }

  public IFile file() {
    return file;
  }

  public Path path() {
    return path;
  }

  /** Whether another tool holds it. */
  public boolean isShared() {
    return !(host instanceof FileHost);
  }

  /** What has happened to the file, as markup with at most a link that reloads it. */
  public Optional<String> warning() {
    return warning;
  }

  public boolean hasEdits() {
    return host.hasEdits();
  }

  public boolean isDirty() {
    return host.hasEdits() || host.storedAreStale(session.outcome());
  }

  public boolean wouldOverwrite() {
    return host.wouldOverwrite();
  }

  void save() throws CoreException, IOException {
    host.save(session.checkedOutcome());
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    checkFile();
  }

  /** False where only a copy was written, because another tool goes on with the old file. */
  public boolean saveAs(Path target) throws CoreException, IOException {
    if (key(target).equals(key(path))) {
      save();
      return true;
    } else if (find(target).isPresent()) {
      throw new BadInputException(target.toString(), "that study is open; close it first");
    } else if (host instanceof FileHost own) {
      own.saveAs(target, session.checkedOutcome());
      moveTo(Workspace.file(target), own);
      return true;
    }
    StudyFile.write(
        SavedVersion.of(host.study(), StudyFile.folderOf(target), session.checkedOutcome()).study(),
        target);
    host.savedElsewhere();
    return false;
  }

  public void revert() {
    host.revert();
    checkFile();
  }

  public void closed(Editor editor) {
    editors.remove(editor);
    host.editorClosed(editor);
    if (editors.isEmpty() && !isShared()) {
      close();
    }
  }

  private void close() {
    ALL.values().remove(this);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(mover);
    session.close();
    markers.handBack(host.hasEdits());
  }

  private void use(Host next) {
    if (next != host) {
      editors.forEach(host::editorClosed);
      host = next;
      editors.forEach(next::editorOpened);
    }
    warning = Optional.empty();
    session.use(next, StudyFile.folderOf(path));
  }

  private void moveTo(IFile moved, Host next) {
    markers.handBack(true);
    ALL.values().remove(this);
    file = moved;
    path = Workspace.path(moved);
    markers = new Markers(moved);
    ALL.put(key(path), this);
    StudyBuilder.addTo(moved.getProject());
    use(next);
  }

  private void update() {
    Optional<Outcome> outcome = session.outcome();
    markers.show(outcome, host.storedAreStale(outcome), host.hasEdits());
    editors.forEach(Editor::update);
  }

  private void watch() {
    if (ALL.containsValue(this)) {
      display.timerExec(WATCH_MILLIS, this::watch);
      boolean edited = host.hasEdits();
      if (!host.checkFile().equals(warning) || edited != host.hasEdits()) {
        checkFile();
      }
    }
  }

  private void checkFile() {
    warning = host.checkFile();
    session.catchUp();
  }

  private void followMove(IResourceChangeEvent event) {
    IResourceDelta delta = event.getDelta().findMember(file.getFullPath());
    if (delta != null && (delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      IFile moved = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
      display.asyncExec(
          () -> Workspace.attempt(display.getActiveShell(), "Moved study", () -> follow(moved)));
    }
  }

  private void follow(IFile moved) {
    if (editors.isEmpty()) {
      return;
    } else if (host instanceof FileHost own) {
      own.follow(Workspace.path(moved));
      moveTo(moved, own);
    } else {
      moveTo(moved, FileHost.takeOver(Workspace.path(moved), host));
    }
  }

  /** One file is one study, whatever links lead to it. */
  private static Path key(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
