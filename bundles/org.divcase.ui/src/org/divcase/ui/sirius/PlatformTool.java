package org.divcase.ui.sirius;

import java.util.Collection;
import java.util.Map;
import org.divcase.editing.Duplicates;
import org.divcase.editing.LiveStudy;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.sirius.Sirius;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;

/** The palette's Platform tool, which asks for a name and a vote. */
final class PlatformTool implements Sirius.Action {
  @Override
  public boolean canExecute(Collection<EObject> places) {
    return true;
  }

  @Override
  public void execute(Collection<EObject> places, Map<String, Object> parameters) {
    ProtectionSystem system =
        Studies.enclosing(places.iterator().next(), ProtectionSystem.class).orElseThrow();
    InputDialog dialog =
        new InputDialog(
            Display.getCurrent().getActiveShell(),
            "Platform",
            "Its name and its vote. With 2oo4 it has four divisions, of which two must work.",
            (system.getVoters().isEmpty() ? "Primary" : "Back-up") + ": 2oo4",
            text -> objection(system, String.valueOf(text)));
    if (dialog.open() != Window.OK) {
      throw new OperationCanceledException();
    }
    LiveStudy.of(system).edit(system, () -> Duplicates.addPlatform(system, dialog.getValue()));
  }

  private static @Nullable String objection(ProtectionSystem system, String text) {
    try {
      Duplicates.requirePlatform(system, text);
      return null;
    } catch (IllegalArgumentException e) {
      return Labels.sentence(String.valueOf(e.getMessage())) + ".";
    }
  }
}
