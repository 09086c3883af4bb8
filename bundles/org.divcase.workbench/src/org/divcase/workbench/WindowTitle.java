package org.divcase.workbench;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;

/**
 * Names the window after the editor in front, and after the workspace unless it is the usual one.
 */
@NonNullByDefault({})
final class WindowTitle implements IPartListener2 {
  private final IWorkbenchWindowConfigurer configurer;

  private WindowTitle(IWorkbenchWindowConfigurer configurer) {
    this.configurer = configurer;
  }

  static void follow(IWorkbenchWindowConfigurer configurer) {
    WindowTitle title = new WindowTitle(configurer);
    configurer.getWindow().getPartService().addPartListener(title);
    title.update();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    update();
  }

  private void update() {
    String editor =
        Optional.ofNullable(configurer.getWindow().getActivePage())
            .map(IWorkbenchPage::getActiveEditor)
            .map(IEditorPart::getEditorInput)
            .map(input -> input.getName() + " – ")
            .orElse("");
    String workspace = String.valueOf(WorkspaceChoice.current().getFileName());
    configurer.setTitle(
        editor + "DivCase" + ("DivCase".equals(workspace) ? "" : " (" + workspace + ")"));
  }
}
