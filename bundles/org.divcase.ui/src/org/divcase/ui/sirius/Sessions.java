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
import org.divcase.ui.Workspace;
import org.divcase.ui.editor.OpenStudy;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.PlatformUI;

/** Follows Sirius's sessions, and has each study that they hold join them. */
final class Sessions {
  static final String MANAGER = ".business.api.session.SessionManager";

  private static final String EVENTS = ".business.api.session.SessionListener";
  private static final String SYNC = ".common.tools.api.resource.";
  private static final Map<Resource, SiriusHost> HOSTS = new ConcurrentHashMap<>();

  private Sessions() {}

  /** Called on whichever thread Sirius works. */
  static void changed(Object session, Object event) {
    if (event.equals(Sirius.constant(EVENTS, "CLOSING"))) {
      HOSTS.values().stream().filter(host -> host.isIn(session)).forEach(SiriusHost::end);
    } else if (event.equals(Sirius.constant(EVENTS, "REPLACED"))
        && Sirius.all(session, "getSemanticResources").stream()
            .anyMatch(resource -> holdsStudy((Resource) resource))) {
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
  static void forgetHistory(Object session) {
    Object stack =
        ((EditingDomain) Sirius.get(session, "getTransactionalEditingDomain")).getCommandStack();
    IOperationHistory history = (IOperationHistory) Sirius.get(stack, "getOperationHistory");
    IUndoContext all = (IUndoContext) Sirius.get(stack, "getDefaultUndoContext");
    Stream.of(history.getUndoHistory(all), history.getRedoHistory(all))
        .flatMap(Stream::of)
        .forEach(step -> history.replaceOperation(step, new IUndoableOperation[0]));
    ((CommandStack) stack).flush();
  }

  /** On the UI thread. */
  static void catchUp() {
    TableRefill.install();
    Map<Resource, Object> held = new LinkedHashMap<>();
    for (Object session : open()) {
      for (Object resource : Sirius.all(session, "getSemanticResources")) {
        if (holdsStudy((Resource) resource)) {
          held.put((Resource) resource, session);
        }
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

  static List<Object> open() {
    return Sirius.all(Sirius.instance(MANAGER), "getSessions").stream()
        .filter(session -> Sirius.is(session, "isOpen"))
        .toList();
  }

  /** The session's editors, as Sirius keeps them. */
  static Object editing(Object session) {
    Object editing =
        Sirius.get(
            Sirius.instance(".ui.business.api.session.SessionUIManager"),
            "getOrCreateUISession",
            session);
    Sirius.tell(editing, "open");
    return editing;
  }

  static boolean isDirty(Object session) {
    return "DIRTY".equals(((Enum<?>) Sirius.get(session, "getStatus")).name());
  }

  static Optional<SiriusHost> hostOf(Resource resource) {
    return Optional.ofNullable(HOSTS.get(resource));
  }

  /** Has Sirius read these files again, whatever it holds of them. */
  static void reload(Object session, List<Resource> resources) {
    Sirius.tell(
        session,
        "statusesChanged",
        resources.stream()
            .map(
                each ->
                    Sirius.create(
                        SYNC + "ResourceSyncClient$ResourceStatusChange",
                        each,
                        status("CHANGES_CANCELED"),
                        status("CHANGED")))
            .toList());
  }

  static Object status(String name) {
    return Sirius.constant(SYNC + "ResourceSetSync$ResourceStatus", name);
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
