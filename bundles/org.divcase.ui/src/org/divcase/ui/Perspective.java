package org.divcase.ui;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor, at full height, with files, outline, properties and problems to its left. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.divcase.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(
        IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.23f, layout.getEditorArea());
    layout.addView(
        IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.22f, IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout details =
        layout.createFolder("details", IPageLayout.BOTTOM, 0.38f, IPageLayout.ID_OUTLINE);
    details.addView(IPageLayout.ID_PROP_SHEET);
    details.addView(IPageLayout.ID_PROBLEM_VIEW);
    Stream.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_PROBLEM_VIEW)
        .forEach(layout::addShowViewShortcut);
    layout.addNewWizardShortcut("org.divcase.ui.newStudy");
    layout.addNewWizardShortcut("org.divcase.ui.example");
  }
}
