package org.divcase.ui.sirius;

import java.util.List;
import java.util.Optional;
import org.divcase.sirius.Sirius;
import org.divcase.sirius.Slot;
import org.divcase.ui.Workspace;
import org.divcase.ui.session.OpenStudy;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * A display's filter that gives a double-click in one of our diagrams its meaning: the review for
 * the verdict, and editing for all else. A viewpoint has no way to say that.
 */
@NonNullByDefault({})
final class DoubleClick implements Listener {
  @Override
  public void handleEvent(Event click) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page = window == null ? null : window.getActivePage();
    if (click.button == 1
        && click.widget instanceof Canvas canvas
        && page != null
        && page.getActivePart() instanceof IEditorPart editor
        && Sirius.as(Sirius.DialectEditor.class, editor).isPresent()
        && editor.getSite().getSelectionProvider().getSelection()
            instanceof IStructuredSelection chosen) {
      Representations.studyOf(editor)
          .ifPresent(
              study -> click.display.asyncExec(() -> act(study, canvas, chosen.getFirstElement())));
    }
  }

  private static void act(OpenStudy study, Canvas canvas, Object selected) {
    Optional<Object> mapping =
        Optional.ofNullable(Adapters.adapt(selected, EObject.class))
            .map(view -> Slot.ELEMENT.one(view).orElse(view))
            .flatMap(Slot.MAPPING::one)
            .flatMap(Slot.NAME::get);
    if (canvas.isDisposed()) {
      return;
    } else if (mapping.filter(List.of("Verdict", "Bounds")::contains).isPresent()) {
      Workspace.attempt(
          canvas.getShell(), "Review", () -> Diagrams.open(study.file(), Kind.ASSUMPTIONS));
    } else {
      Event key = new Event();
      key.keyCode = SWT.F2;
      canvas.notifyListeners(SWT.KeyDown, key);
    }
  }
}
