package org.divcase.ui.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.divcase.analysis.Progress;
import org.divcase.model.io.BadInputException;
import org.divcase.tables.Setting;
import org.divcase.ui.Widgets;
import org.divcase.ui.Workspace;
import org.divcase.ui.help.ManualWindow;
import org.divcase.ui.help.Topic;
import org.divcase.ui.session.OpenStudy;
import org.divcase.ui.sirius.Representations;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;

/** A wizard with a single page, whose content is a grid of three columns. */
@NonNullByDefault({})
abstract class OnePageWizard extends Wizard implements IWorkbenchWizard {
  protected final WizardPage page;

  OnePageWizard(String title, String description, Topic help) {
    setWindowTitle(title);
    page =
        new WizardPage(title, title, null) {
          @Override
          public void createControl(Composite parent) {
            Composite content = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(3).applyTo(content);
            setControl(content);
            fill(content);
          }

          @Override
          public void performHelp() {
            ManualWindow.open(getShell(), help);
          }
        };
    page.setDescription(description);
    addPage(page);
  }

  protected abstract void fill(Composite content);

  protected abstract void finish() throws CoreException, IOException;

  /** Says what stands in the way of finishing; empty where nothing does. */
  protected void block(String obstacle) {
    page.setErrorMessage(obstacle.isEmpty() ? null : Widgets.literal(obstacle));
    page.setPageComplete(obstacle.isEmpty());
  }

  protected static IWorkbenchPage workbenchPage() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** The study of the editor in front, whether that is ours or Sirius's. */
  protected static Optional<OpenStudy> activeStudy() {
    return Representations.studyOf(workbenchPage().getActiveEditor());
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // These wizards start from the editor in front, not from the selection.
  }

  @Override
  public boolean performFinish() {
    try {
      return Workspace.attempt(getShell(), getWindowTitle(), this::finish);
    } catch (CancellationException e) {
      return false;
    }
  }

  /** Work that may take long, and must touch neither a widget nor an editor's model. */
  @FunctionalInterface
  interface SlowWork {
    void run(Progress progress) throws CoreException, IOException;
  }

  /**
   * Does part of {@link #finish} off the UI thread, with progress. If it is cancelled, the wizard
   * stays open.
   */
  protected final void inBackground(String task, SlowWork work) throws IOException {
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                try {
                  work.run(Workspace.progress(monitor));
                } catch (CoreException | IOException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException | InterruptedException e) {
      if (e.getCause() instanceof CancellationException cancelled) {
        throw cancelled;
      }
      throw new IOException(
          e.getCause() instanceof BadInputException bad
              ? Setting.asFields(String.valueOf(bad.getMessage()))
              : task + " failed: " + e.getCause(),
          e.getCause());
    }
  }
}
