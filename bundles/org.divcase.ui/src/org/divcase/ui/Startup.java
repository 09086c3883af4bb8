package org.divcase.ui;

import org.divcase.editing.StudyValidator;
import org.divcase.sirius.Sirius;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** What has no extension point: EMF's validator, and the check that Sirius fits. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    StudyValidator.register();
    if (Sirius.isInstalled()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(() -> Sirius.misfit().ifPresent(Startup::warn));
    }
  }

  private static void warn(String message) {
    Platform.getLog(Startup.class).error(message);
    MessageDialog.openWarning(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), "Sirius", message);
  }
}
