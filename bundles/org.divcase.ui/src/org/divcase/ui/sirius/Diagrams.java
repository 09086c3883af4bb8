package org.divcase.ui.sirius;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.sirius.Arrangement;
import org.divcase.sirius.Sirius;
import org.divcase.sirius.Slot;
import org.divcase.ui.Workspace;
import org.divcase.ui.session.OpenStudy;
import org.divcase.ui.session.Session;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;

/** Takes a study to its Sirius diagram, making whatever is missing on the way. */
public final class Diagrams {
  private static final String VIEWPOINT = "DivCase";

  private static final int SETTLING_MILLIS = 300;

  private final IFile file;
  private final NullProgressMonitor monitor = new NullProgressMonitor();

  private Diagrams(IFile file) {
    this.file = file;
  }

  /** Goes on to the diagram of a study that has just been made and opened, if Sirius is there. */
  public static void openIfAtHand(Path study) throws CoreException, IOException {
    Optional<OpenStudy> open =
        OpenStudy.find(study)
            .filter(
                each ->
                    Sirius.isInstalled()
                        && Sirius.misfit().isEmpty()
                        && fits(each.session().study()));
    if (open.isPresent()) {
      open(open.get().file(), Kind.ARCHITECTURE);
    }
  }

  /**
   * Sirius draws every subsystem and demand, and a diagram of many hundreds cannot be read. A study
   * with no system has more to show on the Results page.
   */
  private static boolean fits(Study study) {
    return !study.getSystems().isEmpty() && Studies.elements(study).size() <= 300;
  }

  /** Shows the study in a diagram or table of this kind. */
  static void open(IFile study, Kind kind) throws CoreException, IOException {
    if (Sirius.misfit().isPresent()) {
      throw new IOException(Sirius.misfit().orElseThrow());
    }
    try {
      Sessions.catchUp();
      // Our reader says what is wrong with a file, where Sirius would open a part of it.
      Optional<OpenStudy> open = OpenStudy.find(Workspace.path(study));
      if (open.isEmpty()) {
        StudyFile.open(Workspace.path(study));
      }
      Diagrams diagrams = new Diagrams(open.map(OpenStudy::file).orElse(study));
      Optional<Sirius.Session> holder = diagrams.holder();
      Sirius.Session session = holder.isPresent() ? holder.get() : diagrams.openSession();
      BusyIndicator.showWhile(Display.getCurrent(), () -> diagrams.show(session, kind));
    } catch (IllegalStateException e) {
      throw new CoreException(Status.error(String.valueOf(e.getMessage()), e));
    }
  }

  private void show(Sirius.Session session, Kind wanted) {
    Session ours = OpenStudy.find(Workspace.path(file)).orElseThrow().session();
    boolean clean = !Sessions.isDirty(session);
    Kind kind = wanted.possibleIn(ours);
    Element target = kind.target(ours);
    EObject diagram = find(session, kind, target).orElseGet(() -> create(session, kind, target));
    Optional<Object> viewer =
        Sirius.api()
            .editors()
            .openEditor(session, diagram, monitor)
            .flatMap(editor -> Sirius.as(Sirius.TableEditor.class, editor))
            .flatMap(Sirius.TableEditor::getViewer);
    if (viewer.isPresent() && ((Viewer) viewer.get()).getControl() instanceof Tree table) {
      // GTK opens a wide table scrolled past the lines' names.
      table
          .getDisplay()
          .timerExec(
              SETTLING_MILLIS,
              () -> {
                if (!table.isDisposed()) {
                  table.showColumn(table.getColumn(0));
                }
              });
    }
    if (clean) {
      session.save(monitor);
    }
  }

  private Optional<Sirius.Session> holder() {
    return OpenStudy.find(Workspace.path(file))
        .map(open -> open.session().study().eResource())
        .flatMap(Sessions::hostOf)
        .map(SiriusHost::session);
  }

  /**
   * Sirius loads a modelling project in a job that locks the workspace. Loading beside that job can
   * hang the window for good, so this takes the same lock.
   */
  private Sirius.Session loadSession() throws CoreException, IOException {
    IWorkspaceRoot workspace = file.getWorkspace().getRoot();
    try {
      Job.getJobManager().beginRule(workspace, monitor);
      URI aird = uri(DiagramFiles.of(file, this::createFile));
      Sirius.Session session = Sirius.api().sessions().getSession(aird, monitor);
      if (!session.isOpen()) {
        session.open(monitor);
      }
      return session;
    } finally {
      Job.getJobManager().endRule(workspace);
    }
  }

  private Sirius.Session openSession() throws CoreException, IOException {
    Sirius.Session session = loadSession();
    List<Resource> known =
        session.getSemanticResources().stream()
            .filter(each -> uri(file).equals(each.getURI()))
            .toList();
    // Sirius does not try again to read a file that was damaged.
    Sessions.reload(session, known.stream().filter(each -> !Sessions.holdsStudy(each)).toList());
    if (known.isEmpty()) {
      run(session, "Add the study", () -> session.addSemanticResource(uri(file), monitor));
      session.save(monitor);
    }
    Sessions.catchUp();
    return holder()
        .orElseThrow(
            () -> new IllegalStateException("Sirius could not read " + file.getName() + "."));
  }

  private void createFile(Path aird) {
    Sirius.api()
        .factory()
        .createSession(URI.createFileURI(aird.toString()), monitor)
        .close(monitor);
  }

  private static Optional<EObject> find(Sirius.Session session, Kind kind, Element target) {
    return Representations.of(session, target).stream()
        .filter(
            descriptor -> Slot.DESCRIPTION.one(descriptor).filter(kind::isDescribedBy).isPresent())
        .filter(descriptor -> Representations.shownBy(descriptor).equals(Optional.of(target)))
        .flatMap(descriptor -> Slot.REPRESENTATION.one(descriptor).stream())
        .findFirst();
  }

  private EObject create(Sirius.Session session, Kind kind, Element target) {
    EObject viewpoint =
        Sirius.api().viewpoints().getViewpoints().stream()
            .filter(each -> Slot.NAME.get(each).equals(Optional.of(VIEWPOINT)))
            .findFirst()
            .orElseThrow(
                () -> new IllegalStateException("Sirius has not found the DivCase viewpoint."));
    Sirius.Dialects dialects = Sirius.api().dialects();
    run(
        session,
        "Create the diagram",
        () -> {
          Sirius.api().selector(session).selectViewpoint(viewpoint, false, monitor);
          EObject description =
              dialects
                  .getAvailableRepresentationDescriptions(
                      session.getSelectedViewpoints(false), target)
                  .stream()
                  .filter(kind::isDescribedBy)
                  .findFirst()
                  .orElseThrow();
          dialects.createRepresentation(kind.title(target), target, description, session, monitor);
        });
    EObject diagram =
        find(session, kind, target)
            .orElseThrow(() -> new IllegalStateException("Sirius could not create the diagram."));
    run(session, "Arrange the diagram", () -> Arrangement.arrange(diagram));
    return diagram;
  }

  /** In a transaction of its own, which Sirius records. */
  private static void run(Sirius.Session session, String label, Runnable work) {
    Sessions.stack(session.getTransactionalEditingDomain())
        .execute(
            new AbstractCommand(label) {
              @Override
              protected boolean prepare() {
                return true;
              }

              @Override
              public void execute() {
                work.run();
              }

              @Override
              public boolean canUndo() {
                return false;
              }

              @Override
              public void redo() {
                // It is never undone.
              }
            },
            Map.of());
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
