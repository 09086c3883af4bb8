package org.divcase.ui.sirius;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.divcase.model.study.Study;
import org.divcase.sirius.Sirius;
import org.divcase.ui.Workspace;
import org.divcase.ui.session.OpenStudy;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Follows Sirius's sessions, and has each study that they hold join them. */
public final class Sessions {
  private static final Map<Resource, SiriusHost> HOSTS = new ConcurrentHashMap<>();
  private static boolean watching;

  private Sessions() {}

  /** Called on whichever thread Sirius works. */
  public static void changed(Sirius.Session session, int event) {
    if (event == Sirius.api().closing()) {
      HOSTS.values().stream()
          .filter(host -> host.session().equals(session))
          .forEach(SiriusHost::end);
    } else if (event == Sirius.api().replaced()
        && session.getSemanticResources().stream().anyMatch(Sessions::holdsStudy)) {
      // A file of diagrams holds the labels of the study as it was when they were saved.
      HOSTS.values().stream()
          .filter(host -> host.session().equals(session))
          .forEach(SiriusHost::reloaded);
      forgetHistory(session);
    }
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(Sessions::catchUp);
    }
  }

  /**
   * Sirius records a reload as an edit, whose undoing brings back unloaded stubs. Each of its
   * editors has its own view of the history, and flushing the stack would clear only one of them.
   */
  static void forgetHistory(Sirius.Session session) {
    EditingDomain domain = session.getTransactionalEditingDomain();
    IOperationHistory history = stack(domain).getOperationHistory();
    IUndoContext all = stack(domain).getDefaultUndoContext();
    Stream.of(history.getUndoHistory(all), history.getRedoHistory(all))
        .flatMap(Stream::of)
        .forEach(step -> history.replaceOperation(step, new IUndoableOperation[0]));
    domain.getCommandStack().flush();
  }

  static Sirius.Stack stack(EditingDomain domain) {
    return Sirius.as(Sirius.Stack.class, domain.getCommandStack()).orElseThrow();
  }

  /** On the UI thread. */
  static void catchUp() {
    if (!watching) {
      watching = true;
      Display.getCurrent().addFilter(SWT.Dispose, new TableRefill(TableRefill::openTables));
      Display.getCurrent().addFilter(SWT.MouseDoubleClick, new DoubleClick());
    }
    Map<Resource, Sirius.Session> held = new LinkedHashMap<>();
    for (Sirius.Session session : Sirius.api().sessions().getSessions()) {
      if (session.isOpen()) {
        session.getSemanticResources().stream()
            .filter(Sessions::holdsStudy)
            .forEach(resource -> held.put(resource, session));
      }
    }
    for (Resource resource : List.copyOf(HOSTS.keySet())) {
      if (!held.containsKey(resource)) {
        SiriusHost gone = Objects.requireNonNull(HOSTS.remove(resource));
        gone.end();
        gone.forgetHistory();
        OpenStudy.leave(gone);
        gone.closeDiagrams();
      }
    }
    held.forEach(
        (resource, session) -> {
          Optional<IFile> file = fileOf(resource);
          if (file.isPresent()) {
            SiriusHost host =
                HOSTS.computeIfAbsent(
                    resource, any -> new SiriusHost(session, resource, file.get()));
            OpenStudy.join(host.file(), host);
          }
        });
  }

  /** The session's editors, as Sirius keeps them. */
  static Sirius.Editing editing(Sirius.Session session) {
    Sirius.Editing editing = Sirius.api().editing().getOrCreateUISession(session);
    editing.open();
    return editing;
  }

  static boolean isDirty(Sirius.Session session) {
    return session.getStatus() == Sirius.api().dirty();
  }

  static Optional<SiriusHost> hostOf(Resource resource) {
    return Optional.ofNullable(HOSTS.get(resource));
  }

  /** Has Sirius read these files again, whatever it holds of them. */
  static void reload(Sirius.Session session, List<Resource> resources) {
    Sirius.Api sirius = Sirius.api();
    session.statusesChanged(
        resources.stream()
            .map(each -> sirius.change(each, sirius.dropped(), sirius.changed()))
            .toList());
  }

  static boolean holdsStudy(Resource resource) {
    return !resource.getContents().isEmpty() && resource.getContents().get(0) instanceof Study;
  }

  private static Optional<IFile> fileOf(Resource resource) {
    org.eclipse.emf.common.util.URI uri = resource.getURI();
    try {
      return uri.isPlatformResource()
          ? Optional.of(
                  ResourcesPlugin.getWorkspace()
                      .getRoot()
                      .getFile(
                          org.eclipse.core.runtime.Path.fromPortableString(
                              uri.toPlatformString(true))))
              .filter(IFile::exists)
          : uri.isFile()
              ? Optional.of(Workspace.file(Path.of(uri.toFileString())))
              : Optional.empty();
    } catch (CoreException e) {
      Platform.getLog(Sessions.class)
          .error("DivCase cannot follow Sirius's edits to " + uri + ".", e);
      return Optional.empty();
    }
  }
}
