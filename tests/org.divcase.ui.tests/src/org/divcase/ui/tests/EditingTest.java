package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.ui.pages.MatrixPage;
import org.divcase.ui.session.Session;
import org.divcase.ui.wizards.ImportWizard;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Editing on each kind of page, and what happens to the file meanwhile. */
class EditingTest extends QuietLog {
  @TempDir Path folder;

  private static Session session() {
    return User.editor().session();
  }

  @Test
  void theDiagramMovesConnectsAndDeletesByMouseAndByKeyboard() throws Exception {
    User.example("reactor-trip");
    byte[] before = StudyFile.serialize(session().study());
    Subsystem flow = (Subsystem) User.named("Red flow");
    User.drag(User.on("Red flow", 0), User.on("Blue", 0));
    assertEquals("Blue", flow.getTrain().getName());
    User.keys("ctrl+z");
    assertEquals("Red", flow.getTrain().getName());

    Demand manual = (Demand) User.named("Manual trip");
    User.click(User.on("Manual trip", 0));
    User.screenshot("demand-selected");
    User.keys("c", "Right");
    Subsystem reached = assertInstanceOf(Subsystem.class, session().selected());
    boolean needed = manual.getNeeds().contains(reached);
    User.keys("Return");
    assertEquals(!needed, manual.getNeeds().contains(reached));

    User.click(User.on("Green", 0));
    User.keys("Delete");
    assertEquals("2oo2", manual.getSystem().getVote());
    User.keys("ctrl+z", "ctrl+z");
    assertArrayEquals(before, StudyFile.serialize(session().study()));
    assertFalse(User.editor().isDirty());
  }

  @Test
  void aRefusedValueChangesNothingAndAnEditHidesTheOldFiguresAtOnce() throws Exception {
    User.example("shutdown-system");
    User.doubleClick(User.on("A", 1));
    User.fill("7");
    assertTrue(session().message().contains("7 is outside 0 to 1"), session().message());
    User.screenshot("refused");
    User.keys("Escape");
    assertFalse(User.editor().isDirty());
    session().set(User.named("A"), StudyPackage.Literals.TRAIN__PFD1, "0.02");
    assertEquals("Analysing…", User.editor().banner().headline());
    User.awaitHeadline("Claim");
  }

  @Test
  void tablesTakeTypingAndPastedRowsAndTheMatrixTakesClicks() throws Exception {
    User.example("shutdown-system");
    Table subsystems = User.all(User.editor().show("Trains"), Table.class).get(1);
    User.pause(300);
    User.click(subsystems.toDisplay(Geometry.centerPoint(subsystems.getItem(0).getBounds(2))));
    User.fill("25");
    assertEquals(25, ((Subsystem) User.named("A1")).getIo());

    paste("B\tB4\t5\nB\tB1\t18\n", subsystems);
    assertEquals(
        List.of(18.0, 28.0, 15.0, 5.0),
        ((Train) User.named("B")).getSubsystems().stream().map(Subsystem::getIo).toList());
    paste("B\tB5\t5\nB\tB6\tmany\n", subsystems);
    assertTrue(session().message().contains("row 2"), session().message());
    assertEquals(4, ((Train) User.named("B")).getSubsystems().size());

    paste(
        "Demand\tSubsystems\nFire\tA1; B1\n",
        User.all(User.editor().show("Demands"), Table.class).get(0));
    MatrixPage matrix = (MatrixPage) User.editor().show("Matrix");
    User.pause(300);
    User.click(matrix.centreOf(0, 1));
    User.keys("Left", "space");
    assertEquals(
        List.of("B1", "A2"),
        ((Demand) User.named("Fire")).getNeeds().stream().map(Element::getName).toList());
  }

  /** The row and, once it has been expanded, those under it. */
  private static Stream<TreeItem> expanded(TreeItem item) {
    if (item.getItemCount() > 0 && !item.getExpanded()) {
      Event event = new Event();
      event.item = item;
      item.getParent().notifyListeners(SWT.Expand, event);
      item.setExpanded(true);
    }
    return Stream.concat(Stream.of(item), Stream.of(item.getItems()));
  }

  private static void paste(String text, Table table) {
    Clipboard clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    table.forceFocus();
    User.keys("ctrl+v");
    clipboard.dispose();
  }

  @Test
  void aProblemLeadsToItsElement() throws Exception {
    User.example("shutdown-system");
    IFile file = ((IFileEditorInput) User.editor().getEditorInput()).getFile();
    session().set(User.named("B"), StudyPackage.Literals.TRAIN__PFD1, "0.5");
    User.editor().show("Sources");
    User.page().showView(IPageLayout.ID_PROBLEM_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    Tree problems =
        User.all(User.page().getWorkbenchWindow().getShell(), Tree.class).stream()
            .filter(tree -> tree.getColumnCount() > 2)
            .findFirst()
            .orElseThrow();
    // The closed studies of other tests may have problems too.
    Supplier<Optional<TreeItem>> ours =
        () ->
            Stream.of(problems.getItems())
                .flatMap(EditingTest::expanded)
                .filter(row -> row.getText().contains("0.5 is outside"))
                .findFirst();
    User.until("the problem", () -> ours.get().isPresent());
    User.pause(300);
    problems.showItem(ours.get().orElseThrow());
    User.pause(300);
    User.screenshot("problem");
    User.doubleClick(
        problems.toDisplay(80, Geometry.centerPoint(ours.get().orElseThrow().getBounds(0)).y));
    User.until("the selection", () -> session().selected() == User.named("B"));
    assertTrue(
        file.findMarkers(IMarker.PROBLEM, true, 0)[0]
            .getAttribute(IMarker.MESSAGE, "")
            .contains("0.5 is outside"));
    User.page().showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
  }

  @Test
  void aChangeOnDiskIsLoadedUnlessThatWouldLoseEdits() throws Exception {
    Path file = User.example("shutdown-system");
    Files.writeString(file, Files.readString(file).replace("target=\"2e-4\"", "target=\"1e-4\""));
    User.awaitHeadline("target missed");
    assertTrue(User.editor().isDirty(), "its stored margin is stale");
    session().set(User.named("A"), StudyPackage.Literals.ELEMENT__NAME, "Mine");
    Files.writeString(file, Files.readString(file).replace("target=\"1e-4\"", "target=\"0.5\""));
    User.until(
        "the warning", () -> User.all(User.editor().banner(), Link.class).get(0).isVisible());
    User.screenshot("changed-on-disk");
    assertTrue(User.editor().saveTo(folder.resolve("mine.divcase")));
    assertEquals("mine.divcase", User.editor().getTitle());
    assertTrue(Files.readString(folder.resolve("mine.divcase")).contains("name=\"Mine\""));
    assertTrue(Files.readString(file).contains("target=\"0.5\""));
    User.page().closeAllEditors(false);
  }

  @Test
  void theImportWizardPreviewsAndUpdatesTheOpenStudy() throws Exception {
    User.example("shutdown-system");
    ImportWizard wizard = new ImportWizard();
    WizardDialog dialog = User.open(wizard);
    wizard.use(List.of(Files.writeString(folder.resolve("bad.csv"), "train,pfd1\nA,0.9\n")));
    User.awaitText(dialog.getShell(), "cannot be imported");
    assertFalse(wizard.canFinish());
    wizard.use(
        List.of(
            Files.writeString(
                folder.resolve("sizes.csv"),
                "train;subsystem;I/O;owner\nA;A1;20;Ann\n;A2;22;Ann\n")));
    User.until("the preview", wizard::canFinish);
    User.pause(300);
    User.screenshot("import");
    User.press(dialog.getShell(), "Finish");
    User.until("the new size", () -> ((Subsystem) User.named("A1")).getIo() == 20);
    assertEquals(1, User.named("A1").getSources().size());
    assertEquals(Optional.of("Import tables"), session().next(true));
  }
}
