package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.sirius.TableRefill;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TreeNode;
import org.eclipse.jface.viewers.TreeNodeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What Sirius's editors rely on in the workbench, tried without Sirius. */
class SiriusSeamTest extends QuietLog {
  @AfterEach
  void closeEditors() {
    User.page().closeAllEditors(false);
  }

  @Test
  void aTableThatLosesAColumnKeepsEachCellUnderItsHeading() {
    Display display = Display.getCurrent();
    Shell shell = new Shell(display);
    TreeViewer table = new TreeViewer(shell);
    Listener refill = new TableRefill(() -> List.of(table));
    display.addFilter(SWT.Dispose, refill);
    try {
      table.setContentProvider(new TreeNodeContentProvider());
      for (String heading : List.of("A1", "A2", "A3", "A4")) {
        new TreeViewerColumn(table, SWT.LEFT)
            .setLabelProvider(ColumnLabelProvider.createTextProvider(line -> heading));
      }
      table.setInput(new TreeNode[] {new TreeNode("Demand")});
      table.getTree().getColumn(1).dispose();
      User.pause(100);
      assertEquals(
          List.of("A1", "A3", "A4"),
          IntStream.range(0, 3).mapToObj(table.getTree().getItem(0)::getText).toList());
      // Closing the table disposes of its columns too, and must log no error.
      shell.dispose();
      User.pause(100);
    } finally {
      display.removeFilter(SWT.Dispose, refill);
      shell.dispose();
    }
  }

  @Test
  void theFileMenuReverts() throws Exception {
    Path file = User.example("shutdown-system");
    String before = Files.readString(file);
    User.editor()
        .session()
        .set(User.named("Shutdown"), StudyPackage.Literals.PROTECTION_SYSTEM__TARGET, "1e-5");
    User.awaitHeadline("target missed");
    User.keys("alt+f", "t");
    User.awaitHeadline("target 2e-4");
    assertFalse(User.editor().isDirty());
    assertEquals(before, Files.readString(file));
  }
}
