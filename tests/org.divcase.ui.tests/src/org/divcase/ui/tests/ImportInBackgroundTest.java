package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.divcase.analysis.AnalysisRun;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Subsystem;
import org.divcase.ui.wizards.ImportWizard;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.wizard.ProgressMonitorPart;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The import wizards leave the window alive while they work, and can be cancelled. */
class ImportInBackgroundTest extends QuietLog {
  @TempDir Path folder;

  private final Semaphore gate = new Semaphore(0);

  /**
   * Holds each analysis of a study with an element Slow until the gate opens or it is cancelled.
   */
  private void hold(AnalysisRun run) {
    if (Studies.elements(run.study()).stream().anyMatch(each -> "Slow".equals(each.getName()))) {
      run.progress().report("Waiting", 0.5);
      while (!gate.tryAcquire() && !run.progress().isCancelled()) {
        java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
      }
    }
  }

  private List<Path> table() throws IOException {
    return List.of(Files.writeString(folder.resolve("slow.csv"), "train,subsystem,io\nA,Slow,5\n"));
  }

  private static void awaitProgress(WizardDialog dialog) {
    User.until(
        "the progress",
        () ->
            User.all(dialog.getShell(), Label.class).stream()
                .anyMatch(label -> label.isVisible() && label.getText().contains("Waiting: 50%")));
  }

  @Test
  void aCancelledPreviewEndsAndChangesNothing() throws Exception {
    User.example("shutdown-system");
    byte[] before = StudyFile.serialize(User.editor().session().study());
    try (ThirdParty analysis = ThirdParty.install(this::hold)) {
      ImportWizard wizard = new ImportWizard();
      WizardDialog dialog = User.open(wizard);
      wizard.use(table());
      awaitProgress(dialog);
      User.pause(400);
      User.screenshot("import-progress");
      assertFalse(wizard.canFinish());
      User.press(dialog.getShell(), "Cancel");
      User.until(
          "the end of the preview",
          () ->
              Stream.of(Job.getJobManager().find(null))
                  .noneMatch(job -> job.getName().startsWith("Previewing")));
    }
    assertArrayEquals(before, StudyFile.serialize(User.editor().session().study()));
    assertEquals(Optional.empty(), User.editor().session().next(true));
  }

  @Test
  void aNewStudyIsWrittenOnlyIfItsMakingIsNotCancelled() throws Exception {
    Path study = folder.resolve("new/plant.divcase");
    try (ThirdParty analysis = ThirdParty.install(this::hold)) {
      ImportWizard wizard = new ImportWizard();
      WizardDialog dialog = User.open(wizard);
      User.field(dialog.getShell(), "Study:").setText(study.toString());
      gate.release();
      wizard.use(table());
      User.until("the preview", wizard::canFinish);
      Display.getCurrent()
          .timerExec(
              100,
              () -> {
                awaitProgress(dialog);
                User.pause(300);
                User.screenshot("import-finishing");
                ToolBar stop =
                    User.all(
                            User.all(dialog.getShell(), ProgressMonitorPart.class).get(0),
                            ToolBar.class)
                        .get(0);
                User.click(User.centre(stop));
              });
      assertFalse(wizard.performFinish());
      assertFalse(Files.exists(folder.resolve("new")));
      gate.release(100);
      assertTrue(wizard.performFinish());
      dialog.close();
      assertTrue(Files.readString(study).contains("name=\"Slow\""));
      User.page().closeAllEditors(false);
    }
  }

  @Test
  void theEncodingThatANoteAsksForIsAField() throws Exception {
    User.example("shutdown-system");
    ImportWizard wizard = new ImportWizard();
    WizardDialog dialog = User.open(wizard);
    wizard.use(
        List.of(
            Files.writeString(
                folder.resolve("cz.csv"),
                "train,subsystem,io\nA,Čerpadlo,5\n",
                java.nio.charset.Charset.forName("windows-1250"))));
    User.awaitText(dialog.getShell(), "name its encoding (under “Encoding”)");
    User.field(dialog.getShell(), "Encoding:").setText("czech");
    User.awaitText(dialog.getShell(), "'czech' is not known");
    User.field(dialog.getShell(), "Encoding:").setText("windows-1250");
    User.until("the preview", wizard::canFinish);
    User.press(dialog.getShell(), "Finish");
    assertEquals(5, ((Subsystem) User.named("Čerpadlo")).getIo());
  }
}
