package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.divcase.model.ProblemCode;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.ui.wizards.LogicWizard;
import org.divcase.ui.wizards.MatrixWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wizards for a PLC project and a matrix, and what the editor does when the logic changes. */
class PlcWizardsTest extends QuietLog {
  @TempDir Path folder;

  @Test
  void changedLogicContradictsTheClaimUntilItIsPreviewedAndImportedAgain() throws Exception {
    Path project = User.example("separator").resolveSibling("train-a.L5X");
    User.awaitHeadline("target met provisionally");
    Files.writeString(
        project,
        Files.readString(project)
            .replace("XIO(InletTrip)OTE", "XIO(InletTrip)XIC(Local:1:I.Data.15)OTE"));
    User.until(
        "the contradiction",
        () ->
            User.editor().session().outcome().stream()
                .flatMap(outcome -> outcome.problems().stream())
                .anyMatch(problem -> problem.code() == ProblemCode.LOGIC_CHANGED));
    User.pause(300);
    User.screenshot("logic-changed");
    LogicWizard wizard = new LogicWizard();
    WizardDialog dialog = User.open(wizard);
    wizard.use(
        Files.writeString(folder.resolve("cut.L5X"), "<RSLogix5000Content><Controller>"), "A");
    User.awaitText(dialog.getShell(), "cannot be imported");
    assertFalse(wizard.canFinish());
    wizard.use(project, "A");
    User.until("the preview", wizard::canFinish);
    User.pause(300);
    User.screenshot("import-logic");
    TableItem inlet = User.all(dialog.getShell(), Table.class).get(1).getItem(2);
    assertEquals(List.of("XV101", "10"), List.of(inlet.getText(0), inlet.getText(1)));
    Train train = (Train) User.named("A");
    assertEquals(14, train.getSubsystems().stream().mapToDouble(Subsystem::getIo).sum());
    User.press(dialog.getShell(), "Finish");
    User.awaitHeadline("target met provisionally");
    assertEquals(15, train.getSubsystems().stream().mapToDouble(Subsystem::getIo).sum());
    User.keys("ctrl+z");
    User.until(
        "the undo", () -> train.getSubsystems().stream().mapToDouble(Subsystem::getIo).sum() == 14);
    assertEquals(3, train.getLogicFiles().get(0).getOutputs().get(2).getSubsystems().size());
  }

  @Test
  void likelyOutputsAreTickedWhereNoneHasAnAddress() throws Exception {
    User.example("separator");
    LogicWizard wizard = new LogicWizard();
    WizardDialog dialog = User.open(wizard);
    User.field(dialog.getShell(), "Study:").setText(folder.resolve("text.divcase").toString());
    wizard.use(
        Files.writeString(
            folder.resolve("trip.st"),
            "PROGRAM Main VAR_INPUT High : BOOL; END_VAR VAR_OUTPUT Lamp, Trip : BOOL; END_VAR Trip := High; Lamp := Trip; END_PROGRAM"),
        "C");
    User.awaitText(dialog.getShell(), "Tick those that protect");
    assertFalse(wizard.canFinish());
    Table likely = User.all(dialog.getShell(), Table.class).get(0);
    Event tick = new Event();
    tick.detail = SWT.CHECK;
    tick.item = likely.getItem(1);
    likely.getItem(1).setChecked(true);
    likely.notifyListeners(SWT.Selection, tick);
    User.until("the preview", wizard::canFinish);
    User.pause(300);
    User.screenshot("import-likely");
    String ticked = likely.getItem(1).getText();
    User.press(dialog.getShell(), "Finish");
    User.until("the study", () -> Files.exists(folder.resolve("text.divcase")));
    assertEquals(
        List.of(ticked),
        StudyFile.open(folder.resolve("text.divcase"))
            .study()
            .getSystems()
            .get(0)
            .getTrains()
            .get(0)
            .getLogicFiles()
            .get(0)
            .getChosenOutputs());
    User.page().closeAllEditors(false);
  }

  @Test
  void aMatrixIsImportedOnlyOnceItsMarksAreConfirmed() throws Exception {
    User.example("separator");
    MatrixWizard wizard = new MatrixWizard();
    WizardDialog dialog = User.open(wizard);
    wizard.use(
        Files.writeString(
            folder.resolve("more.csv"),
            "Cause,XV-101,XV-102,P-104\nPSLL-107 Low pressure,N,-,X\nLoss of air,X,X,-\n"));
    User.awaitText(dialog.getShell(), "Tick the marks");
    assertFalse(wizard.canFinish());
    for (TableItem mark : User.all(dialog.getShell(), Table.class).get(0).getItems()) {
      mark.setChecked(!"-".equals(mark.getText()));
    }
    User.pause(300);
    User.press(dialog.getShell(), "ticked");
    User.until("the preview", wizard::canFinish);
    User.pause(300);
    User.screenshot("import-matrix");
    User.press(dialog.getShell(), "Finish");
    User.until(
        "the demands",
        () -> User.editor().session().study().getSystems().get(0).getDemands().size() == 8);
    assertEquals(
        List.of("XV101", "P104"), ((Demand) User.named("PSLL-107 Low pressure")).getOutputs());
    assertEquals(Optional.of("Import matrix"), User.editor().session().next(true));
  }
}
