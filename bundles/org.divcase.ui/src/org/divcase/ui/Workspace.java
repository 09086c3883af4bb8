package org.divcase.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Progress;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;

/** Studies as files of the workspace, which is what lets the Problems view point into them. */
public final class Workspace {
  public static final String EDITOR = "org.divcase.ui.editor";

  private static final String LINKS = "Other studies";

  private Workspace() {}

  /** The open project of this name, created where there is none. */
  public static IProject project(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    return project;
  }

  /** The workspace's file for this path; one that lies outside is linked in, not copied. */
  public static IFile file(Path path) throws CoreException {
    Path absolute = path.toAbsolutePath().normalize();
    for (IFile known :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(absolute.toUri())) {
      known.refreshLocal(IResource.DEPTH_ZERO, null);
      if (known.exists()) {
        return known;
      }
    }
    IFile link =
        linkFolder(StudyFile.folderOf(absolute)).getFile(String.valueOf(absolute.getFileName()));
    link.createLink(absolute.toUri(), IResource.ALLOW_MISSING_LOCAL, null);
    return link;
  }

  /** Links keep their files' names, so those of each real folder get a folder of their own. */
  private static IFolder linkFolder(Path real) throws CoreException {
    IProject project = project(LINKS);
    String name = Objects.toString(real.getFileName(), "top");
    for (int n = 1; ; n++) {
      String free = n == 1 ? name : name + " (" + n + ")";
      IResource taken = project.findMember(free);
      if (taken == null) {
        project.getFolder(free).create(IResource.VIRTUAL, true, null);
        return project.getFolder(free);
      } else if (taken instanceof IFolder folder
          && Stream.of(folder.members())
              .allMatch(
                  each -> each instanceof IFile link && real.equals(path(link).getParent()))) {
        return folder;
      }
    }
  }

  /** The file behind an editor's input, where it is one on this machine. */
  public static Optional<Path> path(IEditorInput input) {
    return input instanceof IURIEditorInput located
            && located.getURI() != null
            && "file".equals(located.getURI().getScheme())
        ? Optional.of(Path.of(located.getURI()))
        : Optional.empty();
  }

  public static Path path(IFile file) {
    return Objects.requireNonNullElse(file.getLocation(), file.getFullPath()).toFile().toPath();
  }

  public static IEditorPart open(IWorkbenchPage page, Path study) throws CoreException {
    return page.openEditor(new FileEditorInput(file(study)), EDITOR);
  }

  /** Follows and cancels an analysis through an Eclipse progress monitor. */
  public static Progress progress(IProgressMonitor monitor) {
    return new Progress() {
      @Override
      public void report(String task, double done) {
        monitor.subTask(Widgets.literal(task) + ": " + Math.round(100 * done) + "%");
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }

  /** Work on files that may fail for reasons that the user can correct. */
  @FunctionalInterface
  public interface FileWork {
    void run() throws CoreException, IOException;
  }

  /** Does the work; if it fails, tells the user why and gives false. */
  public static boolean attempt(Shell shell, String title, FileWork work) {
    try {
      work.run();
      return true;
    } catch (CoreException | IOException | BadInputException e) {
      if (!(e instanceof BadInputException || e.getCause() instanceof BadInputException)) {
        Platform.getLog(Workspace.class).error(title, e);
      }
      MessageDialog.openError(shell, title, Widgets.literal(String.valueOf(e.getMessage())));
      return false;
    }
  }
}
