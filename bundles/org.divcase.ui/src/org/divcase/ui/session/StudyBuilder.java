package org.divcase.ui.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.StoredResults;
import org.divcase.editing.StudyValidator;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.DataFiles;
import org.divcase.model.io.StudyFile;
import org.divcase.ui.Workspace;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Lists the problems of the studies that are not open. An open one lists its own as it is edited.
 */
@NonNullByDefault({})
public final class StudyBuilder extends IncrementalProjectBuilder {
  private static final String ID = "org.divcase.ui.builder";
  private static final Map<IFile, Checked> CHECKED = new ConcurrentHashMap<>();

  /** The files that a study's markers were made from, and how they were then. */
  private record Checked(List<Path> files, List<String> stamp) {
    Checked(List<Path> files) {
      this(files, DataFiles.stamp(files));
    }

    boolean holds() {
      return stamp.equals(DataFiles.stamp(files));
    }
  }

  /** A project gets the builder when a study in it is first opened. */
  static void addTo(IProject project) {
    inProject(
        project,
        () -> {
          IProjectDescription description = project.getDescription();
          List<ICommand> builders = new ArrayList<>(List.of(description.getBuildSpec()));
          if (builders.stream().noneMatch(each -> ID.equals(each.getBuilderName()))) {
            ICommand command = description.newCommand();
            command.setBuilderName(ID);
            builders.add(command);
            description.setBuildSpec(builders.toArray(ICommand[]::new));
            project.setDescription(description, null);
          }
        });
  }

  static void checkAgain(IFile file) {
    CHECKED.remove(file);
    inProject(file.getProject(), () -> file.getProject().touch(null));
  }

  private static void inProject(IProject project, Workspace.FileWork work) {
    Job job =
        Job.createSystem(
            "Preparing to check studies",
            (ICoreRunnable)
                monitor -> {
                  try {
                    if (project.isAccessible()) {
                      work.run();
                    }
                  } catch (CoreException | IOException e) {
                    Platform.getLog(StudyBuilder.class)
                        .warn(
                            "Closed studies in " + project.getName() + " will not be checked.", e);
                  }
                });
    job.setRule(project.getWorkspace().getRoot());
    job.schedule();
  }

  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<IFile> studies = new ArrayList<>();
    getProject()
        .accept(
            found -> {
              if (found.getType() == IResource.FILE
                  && found.getName().endsWith("." + Studies.FILE_EXTENSION)) {
                studies.add((IFile) found.requestResource());
              }
              return !found.isDerived();
            },
            IResource.NONE);
    CHECKED.keySet().removeIf(file -> !file.exists());
    for (IFile file : studies) {
      Checked last = CHECKED.get(file);
      if (file.getLocation() != null
          && isClosed(file)
          && (kind == FULL_BUILD || last == null || !last.holds())) {
        List<Map<String, Object>> markers = check(file, monitor);
        file.getWorkspace()
            .run(
                unused -> {
                  if (isClosed(file)) {
                    Markers.replace(file, markers);
                  }
                },
                file,
                IResource.NONE,
                null);
      }
    }
    return new IProject[0];
  }

  private static boolean isClosed(IFile file) {
    return OpenStudy.find(Workspace.path(file)).filter(open -> open.file().equals(file)).isEmpty();
  }

  private List<Map<String, Object>> check(IFile file, IProgressMonitor monitor) {
    Path path = Workspace.path(file);
    if (!Files.exists(path)) {
      // A link outlives its file.
      CHECKED.remove(file);
      return List.of();
    }
    Checked study = new Checked(List.of(path));
    try {
      StudyFile read = StudyFile.open(path);
      List<Path> files = new ArrayList<>(study.files());
      files.addAll(DataFiles.of(read.study(), read.folder()));
      Checked all = new Checked(files);
      Outcome outcome =
          Analyses.installed()
              .stored()
              .run(Studies.copyInputs(read.study()), read.folder(), Workspace.progress(monitor));
      CHECKED.put(file, study.holds() ? all : study);
      boolean stale =
          read.hadConflictingAnnotations()
              || !StoredResults.in(read.study()).isEmpty()
                  && StudyValidator.storedAreStale(outcome, read.study());
      return Markers.of(outcome, stale, false);
    } catch (BadInputException e) {
      CHECKED.put(file, study);
      return List.of(
          Map.of(IMarker.MESSAGE, e.getMessage(), IMarker.SEVERITY, IMarker.SEVERITY_ERROR));
    } catch (CancellationException e) {
      forgetLastBuiltState();
      throw new OperationCanceledException();
    }
  }

  /** An analysis can be long, and must not keep other work waiting. */
  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }
}
