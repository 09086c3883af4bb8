package org.divcase.ui.editor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Control;

/** The session's selection as the workbench's views expect it. */
@NonNullByDefault({})
final class SessionSelection implements ISelectionProvider {
  private final Session session;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();

  SessionSelection(Session session, Control owner) {
    this.session = session;
    session.listen(
        owner,
        change -> {
          if (change == Session.Change.SELECTION) {
            listeners.forEach(
                listener ->
                    listener.selectionChanged(new SelectionChangedEvent(this, getSelection())));
          }
        });
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(session.selected());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection chosen
        && chosen.getFirstElement() instanceof EObject object) {
      session.select(object);
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
