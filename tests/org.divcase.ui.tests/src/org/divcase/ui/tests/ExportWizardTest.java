package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.divcase.evidence.Format;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.wizards.ExportWizard;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** The export wizard writes the claim into the user's own fault tree, and finds a template. */
class ExportWizardTest extends QuietLog {
  private static final String TREE =
      """
      <opsa-mef><define-fault-tree name="Plant">
      <define-gate name="Top"><and><event name="SW"/><event name="Operator"/></and></define-gate>
      <define-basic-event name="SW"><float value="1e-3"/></define-basic-event>
      </define-fault-tree></opsa-mef>
      """;

  @Test
  void itWritesTheClaimAndShowsTheGatesAbove() throws Exception {
    Path tree =
        Files.writeString(User.example("shutdown-system").resolveSibling("fault-tree.xml"), TREE);
    ExportWizard wizard = new ExportWizard();
    WizardDialog dialog = User.open(wizard);
    org.eclipse.swt.widgets.List formats =
        User.all(dialog.getShell(), org.eclipse.swt.widgets.List.class).get(0);
    formats.select(formats.getItemCount() - 1);
    formats.notifyListeners(SWT.Selection, new Event());
    assertFalse(wizard.canFinish());
    User.all(dialog.getShell(), Text.class).stream()
        .filter(text -> text.isEnabled() && text.getEditable() && text.getText().isEmpty())
        .forEach(text -> text.setText("SW"));
    User.pause(500);
    User.screenshot("export");
    StringBuilder shown = new StringBuilder();
    Display.getCurrent().timerExec(300, () -> dismiss(shown));
    assertTrue(wizard.performFinish());
    dialog.close();
    assertTrue(Files.readString(tree).contains("<float value=\"1.272e-4\"/>"));
    assertTrue(shown.indexOf("Plant.Top = SW AND Operator") >= 0, shown.toString());
  }

  @Test
  void aTemplateIsLookedForBesideTheStudyAndNeverIgnored() throws Exception {
    Path study = User.example("shutdown-system");
    Files.writeString(study.resolveSibling("house.docx"), "not a document");
    ExportWizard wizard = new ExportWizard();
    WizardDialog dialog = User.open(wizard);
    Text template = User.field(dialog.getShell(), "Word template");
    template.setText("hose.docx");
    User.awaitText(
        dialog.getShell(), "There is no Word template " + study.resolveSibling("hose.docx"));
    assertFalse(wizard.canFinish());
    User.pause(300);
    User.screenshot("export-template");
    template.setText("house.docx");
    assertTrue(wizard.canFinish());
    StringBuilder shown = new StringBuilder();
    Display.getCurrent().timerExec(300, () -> dismiss(shown));
    assertFalse(wizard.performFinish());
    dialog.close();
    assertTrue(shown.indexOf(study.resolveSibling("house.docx").toString()) >= 0, shown.toString());
    assertFalse(Files.exists(study.resolveSibling("shutdown.docx")));
  }

  @Test
  void aReportTellsWhatHasChangedSinceAnEarlierVersion() throws Exception {
    Path study = User.example("shutdown-system");
    User.editor().session().set(User.named("A"), StudyPackage.Literals.TRAIN__PFD1, "0.009");
    ExportWizard wizard = new ExportWizard(Format.HTML.ordinal());
    WizardDialog dialog = User.open(wizard);
    User.field(dialog.getShell(), "Changes since").setText("none.divcase");
    assertFalse(wizard.canFinish());
    User.field(dialog.getShell(), "Changes since").setText("shutdown.divcase");
    assertTrue(wizard.performFinish());
    dialog.close();
    assertTrue(
        Files.readString(study.resolveSibling("shutdown.html"))
            .matches("(?s).*Claim then.{1,300}1.272e-4.*"));
  }

  /** Waits for the message that ends the export, reads it, and closes it. */
  private static void dismiss(StringBuilder shown) {
    for (Shell shell : Display.getCurrent().getShells()) {
      if (shell.getData() instanceof MessageDialog) {
        User.pause(400);
        User.screenshot("exported");
        User.all(shell, Label.class).forEach(label -> shown.append(label.getText()));
        shell.close();
        return;
      }
    }
    Display.getCurrent().timerExec(300, () -> dismiss(shown));
  }
}
