package org.divcase.ui.host;

import org.divcase.ui.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** What is asked when another program has changed a study. Enter never loses anyone's work. */
public final class Questions {
  private Questions() {}

  /** Whether the file is to be replaced by the edited study. */
  public static boolean overwrite(IFile file) {
    return ask(
        file,
        "Overwrite its changes? To keep both, cancel and follow the warning above the study.",
        "Overwrite",
        "Cancel");
  }

  /** Whether the edited study is to be replaced by the file. */
  public static boolean reload(IFile file) {
    return ask(
        file,
        "Reload it in place of your unsaved edits? If you keep them, you can still save them as a copy.",
        "Reload",
        "Keep My Edits");
  }

  private static boolean ask(IFile file, String question, String yes, String no) {
    return new MessageDialog(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                "Changed on disk",
                null,
                "Another program has changed " + Widgets.literal(file.getName()) + ". " + question,
                MessageDialog.WARNING,
                1,
                yes,
                no)
            .open()
        == 0;
  }
}
