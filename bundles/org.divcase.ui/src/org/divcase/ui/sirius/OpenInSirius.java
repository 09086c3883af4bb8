package org.divcase.ui.sirius;

import java.util.Optional;
import org.divcase.model.Studies;
import org.divcase.sirius.Sirius;
import org.divcase.ui.Workspace;
import org.divcase.ui.session.OpenStudy;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** The command Open in Sirius, for the selected file or else the study in front. */
@NonNullByDefault({})
public final class OpenInSirius extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    Optional<IFile> study =
        Optional.ofNullable(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
            .filter(IFile.class::isInstance)
            .map(IFile.class::cast)
            .filter(file -> Studies.FILE_EXTENSION.equals(file.getFileExtension()))
            .or(
                () ->
                    Representations.studyOf(HandlerUtil.getActiveEditor(event))
                        .map(OpenStudy::file));
    if (!Sirius.isInstalled()) {
      MessageDialog.openInformation(
          shell,
          "Open in Sirius",
          """
          Sirius, in which you arrange diagrams yourself, is not installed.

          In a checkout of DivCase, start with "./divcase sirius". Otherwise add Sirius with \
          Help > Install New Software. The manual's page "Sirius" has the steps.""");
    } else if (study.isEmpty()) {
      MessageDialog.openInformation(shell, "Open in Sirius", "Open or select a study first.");
    } else {
      Kind kind =
          Optional.ofNullable(event.getParameter("kind"))
              .map(Kind::valueOf)
              .orElse(Kind.ARCHITECTURE);
      Workspace.attempt(shell, "Open in Sirius", () -> Diagrams.open(study.get(), kind));
    }
    return null;
  }
}
