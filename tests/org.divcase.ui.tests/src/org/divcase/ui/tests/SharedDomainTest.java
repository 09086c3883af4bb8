package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.model.io.DataFiles;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.ui.Workspace;
import org.divcase.ui.editor.StudyEditor;
import org.divcase.ui.host.Host;
import org.divcase.ui.session.OpenStudy;
import org.divcase.ui.session.Session;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every editor of a study works on one model, with one undo and one save. */
class SharedDomainTest extends QuietLog {
  private static final EAttribute TARGET = StudyPackage.Literals.PROTECTION_SYSTEM__TARGET;
  private static final EAttribute NAME = StudyPackage.Literals.ELEMENT__NAME;

  @TempDir Path folder;

  /** Any other EMF tool, with a domain of its own. */
  private static final class OtherTool implements Host {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain =
        new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
    private final Resource resource;

    OtherTool(Path file) {
      resource = domain.getResourceSet().getResource(URI.createFileURI(file.toString()), true);
    }

    void set(EObject object, EAttribute attribute, Object value) {
      stack.execute(new SetCommand(domain, object, attribute, value));
    }

    @Override
    public EditingDomain domain() {
      return domain;
    }

    @Override
    public Study study() {
      return (Study) resource.getContents().get(0);
    }

    @Override
    public boolean hasEdits() {
      return stack.isSaveNeeded();
    }

    @Override
    public void save(Optional<Outcome> results) throws IOException {
      resource.save(null);
      stack.saveIsDone();
    }

    @Override
    public void revert() {
      throw new UnsupportedOperationException();
    }

    @Override
    public Optional<String> checkFile() {
      return Optional.empty();
    }
  }

  @AfterEach
  void closeEditors() {
    User.page().closeAllEditors(false);
  }

  private static ProtectionSystem system() {
    return User.editor().session().study().getSystems().get(0);
  }

  private static StudyEditor secondEditor() throws CoreException {
    return (StudyEditor)
        User.page()
            .openEditor(
                User.editor().getEditorInput(), Workspace.EDITOR, true, IWorkbenchPage.MATCH_NONE);
  }

  @Test
  void twoEditorsShareEditsUndoAndSave() throws Exception {
    Path file = User.example("shutdown-system");
    StudyEditor first = User.editor();
    first.session().set(User.named("A"), NAME, "Left");
    StudyEditor second = secondEditor();
    assertNotSame(first, second);
    assertSame(first.getEditingDomain(), second.getEditingDomain());
    second.session().set(system(), TARGET, "1e-4");
    User.until("the first editor's verdict", () -> first.banner().headline().contains("missed"));

    User.page().activate(first);
    User.pause(300);
    User.keys("ctrl+z");
    User.until("the second's", () -> second.banner().headline().contains("target met"));
    first.session().step(false);
    User.page().closeEditor(first, false);
    assertTrue(second.isDirty());
    second.doSave(new org.eclipse.core.runtime.NullProgressMonitor());
    assertFalse(second.isDirty());
    ProtectionSystem saved = StudyFile.open(file).study().getSystems().get(0);
    assertEquals("Left", saved.getTrains().get(0).getName());
    assertEquals(1e-4, saved.getTarget());
  }

  @Test
  void joiningAndLeavingAnotherToolsDomainLosesNoEdit() throws Exception {
    Path file = User.example("shutdown-system");
    StudyEditor editor = User.editor();
    editor.session().set(User.named("A"), NAME, "Before");
    OtherTool tool = new OtherTool(file);
    Train theirs = tool.study().getSystems().get(0).getTrains().get(0);
    OpenStudy.join(editor.study().file(), tool);
    assertSame(tool.domain(), editor.getEditingDomain());
    assertEquals("Before", theirs.getName());

    User.awaitHeadline("target met");
    tool.set(system(), TARGET, 1e-4);
    assertTrue(editor.session().outcome().isEmpty(), "the old verdict goes at once");
    User.awaitHeadline("target missed");
    editor.session().set(User.named("B"), NAME, "During");
    tool.stack.undo();
    assertEquals("B", system().getTrains().get(1).getName());
    editor.session().step(false);
    assertFalse(editor.session().set(system(), TARGET, "abc"));
    assertEquals("Set Name", tool.stack.getUndoCommand().getLabel());

    OpenStudy.leave(tool);
    assertNotSame(tool.domain(), editor.getEditingDomain());
    assertTrue(editor.isDirty());
    editor.session().set(system(), NAME, "After");
    assertTrue(editor.saveTo(file));
    ProtectionSystem saved = StudyFile.open(file).study().getSystems().get(0);
    assertEquals(
        List.of("After", "Before", "During"),
        Stream.concat(Stream.of(saved), saved.getTrains().stream()).map(Element::getName).toList());
    assertEquals(1e-4, saved.getTarget());
  }

  @Test
  void propertiesFollowAStudyThatIsReplacedUnderThem() throws Exception {
    Path file = User.example("shutdown-system");
    StudyEditor editor = User.editor();
    ProtectionSystem old = system();
    Element oldTrain = User.named("B");
    editor.session().select(old);
    PropertySheet view = (PropertySheet) User.page().showView(IPageLayout.ID_PROP_SHEET);
    User.pause(300);
    Tree rows = User.all((Composite) view.getCurrentPage().getControl(), Tree.class).get(0);
    Supplier<String> name = () -> rows.getItem(0).getItem(0).getText(1);
    assertEquals("Shutdown", name.get());

    OtherTool tool = new OtherTool(file);
    ProtectionSystem theirs = tool.study().getSystems().get(0);
    tool.set(theirs, NAME, "Replaced");
    OpenStudy.join(editor.study().file(), tool);
    User.until("the new name in Properties", () -> "Replaced".equals(name.get()));
    assertTrue(editor.session().set(old, TARGET, "1e-4"));
    assertEquals(1e-4, theirs.getTarget());

    editor.session().delete(List.of(theirs.getTrains().get(1)));
    assertFalse(editor.session().set(oldTrain, NAME, "Gone"));
    assertEquals("Not changed: it is no longer in the study.", editor.session().message());
    OpenStudy.leave(tool);
  }

  @Test
  void revertGoesBackToTheFileAndCanBeUndone() throws Exception {
    User.example("shutdown-system");
    User.editor().session().set(system(), TARGET, "1e-4");
    User.editor().session().delete(List.of(User.named("B")));
    User.editor()
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand(IWorkbenchCommandConstants.FILE_REVERT, null);
    User.awaitHeadline("1.272e-4, target 2e-4");
    assertFalse(User.editor().isDirty());
    User.editor().session().step(true);
    assertEquals(1, system().getTrains().size());
    assertTrue(User.editor().isDirty());
  }

  @Test
  void aReloadClearsTheUndoHistory() throws Exception {
    Path file = User.example("shutdown-system");
    Session session = User.editor().session();
    session.set(User.named("A"), NAME, "Left");
    assertTrue(User.editor().saveTo(file));
    StudyFile outside = StudyFile.open(file);
    outside.study().getSystems().get(0).setTarget(1e-5);
    outside.save();
    User.awaitHeadline("target missed");
    assertEquals(Optional.empty(), session.next(true));
    assertEquals(Optional.empty(), session.next(false));
    assertFalse(User.editor().study().hasEdits());
  }

  @Test
  void saveAsKeepsTheHistoryAndWhatItsPathsPointAt() throws Exception {
    Path old = User.example("separator");
    Session session = User.editor().session();
    List<Path> files = DataFiles.of(session.study(), session.folder());
    String headline = User.editor().banner().headline();
    session.delete(List.of(system().getTrains().get(0)));
    Path moved = Files.createDirectories(folder.resolve("a/b")).resolve("moved.divcase");
    assertTrue(User.editor().saveTo(moved));
    assertEquals("moved.divcase", User.editor().getTitle());

    session.step(true);
    assertEquals(3, files.size());
    assertEquals(
        files,
        DataFiles.of(session.study(), moved.getParent()).stream().map(Path::normalize).toList());
    User.awaitHeadline(headline);
    assertTrue(User.editor().saveTo(moved));
    assertEquals(2, StudyFile.open(old).study().getSystems().get(0).getTrains().size());
    User.commandLine("check", moved.toString());
  }

  @Test
  void aClosedStudyShowsEachProblemOnceUntilItIsMended() throws Exception {
    Path path = User.example("shutdown-system");
    IFile file = User.editor().study().file();
    String sound = Files.readString(path);
    User.editor().session().set(system(), TARGET, "1e-4");
    User.awaitResults();
    assertTrue(User.editor().saveTo(path));
    User.editor().session().set(User.named("B"), StudyPackage.Literals.TRAIN__PFD1, "0.5");
    User.until(
        "the open study's error", () -> problems(file).toString().contains("0.5 is outside"));
    User.page().closeAllEditors(false);
    User.until(
        "the file's problem",
        () -> List.of("System 'Shutdown': the claim misses the target").equals(problems(file)));

    Files.writeString(path, sound.substring(0, 500));
    file.refreshLocal(0, null);
    User.until(
        "the damage", () -> problems(file).size() == 1 && problems(file).get(0).contains("line"));
    Files.writeString(path, sound);
    file.refreshLocal(0, null);
    User.until("no problem", () -> problems(file).isEmpty());
  }

  private static List<String> problems(IFile file) {
    try {
      return Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
          .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
          .toList();
    } catch (CoreException e) {
      throw new IllegalStateException(e);
    }
  }
}
