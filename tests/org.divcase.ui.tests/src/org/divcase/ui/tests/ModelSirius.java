package org.divcase.ui.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.divcase.sirius.Sirius;
import org.divcase.ui.sirius.Sessions;
import org.eclipse.core.commands.operations.DefaultOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.swt.widgets.Display;

/**
 * One session that behaves as Sirius's does where edits, the file and the undo history meet, for
 * builds without Sirius. Like Sirius, it records a reload as an edit that can be undone.
 */
final class ModelSirius implements AutoCloseable {
  private static final int CLOSING = 1;
  private static final int REPLACED = 2;

  private final IFile file;
  private final Stack stack = new Stack();
  private final Domain domain = new Domain();
  private final Resource resource;
  private final IResourceChangeListener watcher = this::fileTouched;
  private final Display display = Display.getCurrent();
  private final Sirius.Session session;
  private final Sirius.Api before;
  private Sirius.ReloadingPolicy reloading = (any, changed, status) -> List.of("reload");
  private Sirius.SavingPolicy saving = (all, options, monitor) -> write();
  private long seen;
  private boolean open = true;

  ModelSirius(IFile file) {
    this.file = file;
    seen = file.getModificationStamp();
    resource =
        domain
            .getResourceSet()
            .getResource(URI.createPlatformResourceURI(file.getFullPath().toString(), true), true);
    resource.setTrackingModification(true);
    session = answering(Sirius.Session.class, this::answerAsSession);
    before = Sirius.replace(answering(Sirius.Api.class, this::answerAsApi));
    file.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
    Sessions.changed(session, 0);
  }

  @Override
  public void close() {
    file.getWorkspace().removeResourceChangeListener(watcher);
    Sessions.changed(session, CLOSING);
    open = false;
    User.pause(100);
    Sirius.replace(before);
  }

  private static <T> T answering(Class<T> type, BiFunction<String, Object[], Object> answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, given) ->
                "equals".equals(method.getName())
                    ? proxy == given[0]
                    : answer.apply(method.getName(), given)));
  }

  private Object answerAsApi(String method, Object... given) {
    return switch (method) {
      case "sessions" -> answering(Sirius.Manager.class, (name, none) -> List.of(session));
      case "dialects" -> answering(Sirius.Dialects.class, (name, none) -> List.of());
      case "editing" ->
          (Sirius.UiManager) any -> answering(Sirius.Editing.class, this::answerAsEditors);
      case "editor" -> new Sirius.Editor() {};
      case "refresh" -> UnexecutableCommand.INSTANCE;
      case "closing" -> CLOSING;
      case "replaced" -> REPLACED;
      // Constants stand for themselves.
      default -> method.intern();
    };
  }

  private Object answerAsEditors(String method, Object... given) {
    if ("detachEditor".equals(method) && (Boolean) given[1]) {
      while (stack.canUndo()) {
        stack.undo();
      }
      resource.setModified(false);
    }
    return List.of();
  }

  private Object answerAsSession(String method, Object... given) {
    switch (method) {
      case "setReloadingPolicy" -> reloading = (Sirius.ReloadingPolicy) given[0];
      case "setSavingPolicy" -> saving = (Sirius.SavingPolicy) given[0];
      case "save" -> saving.save(List.of(resource), null, (IProgressMonitor) given[0]);
      case "statusesChanged" -> ((List<?>) given[0]).forEach(change -> reload());
      default -> {}
    }
    return switch (method) {
      case "isOpen" -> open;
      case "getStatus" -> resource.isModified() ? "dirty" : "saved";
      case "getSemanticResources" -> List.of(resource);
      case "getTransactionalEditingDomain" -> domain;
      case "getReloadingPolicy" -> reloading;
      case "getSavingPolicy" -> saving;
      default -> null;
    };
  }

  private void fileTouched(IResourceChangeEvent event) {
    display.asyncExec(
        () -> {
          if (open && seen != file.getModificationStamp()) {
            seen = file.getModificationStamp();
            if (!reloading
                .getActions(session, resource, resource.isModified() ? "conflicting" : "outside")
                .isEmpty()) {
              reload();
            }
          }
        });
  }

  private List<Resource> write() {
    try {
      if (resource.isModified()) {
        resource.save(null);
        seen = file.getModificationStamp();
      }
      return List.of(resource);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void reload() {
    EObject old = resource.getContents().get(0);
    resource.unload();
    domain.getResourceSet().getResource(resource.getURI(), true);
    stack.execute(
        new IdentityCommand() {
          @Override
          public void undo() {
            resource.getContents().set(0, old);
          }
        });
    resource.setModified(false);
    Sessions.changed(session, REPLACED);
  }

  private static final class Stack extends BasicCommandStack implements Sirius.Stack {
    @Override
    public void execute(Command command, Map<?, ?> options) {
      execute(command);
    }

    @Override
    public IOperationHistory getOperationHistory() {
      return new DefaultOperationHistory();
    }

    @Override
    public IUndoContext getDefaultUndoContext() {
      return new UndoContext();
    }
  }

  private final class Domain extends AdapterFactoryEditingDomain implements Sirius.Domain {
    Domain() {
      super(new ReflectiveItemProviderAdapterFactory(), stack);
    }

    @Override
    public void addResourceSetListener(Sirius.Follower follower) {}

    @Override
    public void removeResourceSetListener(Sirius.Follower follower) {}
  }
}
