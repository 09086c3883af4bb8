package org.divcase.ui.editor;

import org.divcase.ui.commands.Typing;
import org.divcase.ui.session.Session;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;

/** Binds the workbench's Undo and Redo to a session, for the editor or one of its views. */
final class UndoActions {
  private UndoActions() {}

  static void bind(IServiceLocator site, Session session, Control owner) {
    for (boolean undo : new boolean[] {true, false}) {
      IHandlerService service = site.getService(IHandlerService.class);
      Step handler = new Step(session, undo);
      service.activateHandler(
          undo ? IWorkbenchCommandConstants.EDIT_UNDO : IWorkbenchCommandConstants.EDIT_REDO,
          handler);
      session.listen(owner, change -> handler.update());
      handler.update();
    }
  }

  @NonNullByDefault({})
  private static final class Step extends AbstractHandler {
    private final Session session;
    private final boolean undo;

    Step(Session session, boolean undo) {
      this.session = session;
      this.undo = undo;
    }

    void update() {
      setBaseEnabled(session.next(undo).isPresent());
    }

    @Override
    public boolean isEnabled() {
      return super.isEnabled() || undo && Typing.pending().isPresent();
    }

    @Override
    public Object execute(ExecutionEvent event) {
      // Redo has nothing to do with typing, and must not change the study under it.
      Typing.pending()
          .ifPresentOrElse(
              field -> {
                if (undo) {
                  Typing.takeBack(field);
                }
              },
              () -> session.step(undo));
      return null;
    }
  }
}
