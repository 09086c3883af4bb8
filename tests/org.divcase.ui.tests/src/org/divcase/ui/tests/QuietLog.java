package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;

/** Fails any test during which, or before which, something was written to the error log. */
abstract class QuietLog {
  /** What the first start showed, before any test touched the window. */
  static final String FIRST_START = firstStart();

  private static String firstStart() {
    User.until("an editor", () -> User.page().getActiveEditor() != null);
    // Where Sirius is installed, its diagram is in front.
    User.page().activate(User.page().getEditorReferences()[0].getEditor(true));
    User.awaitResults();
    long dialogs = Stream.of(Display.getCurrent().getShells()).filter(Shell::isVisible).count() - 1;
    return User.editor().getTitle()
        + ", "
        + dialogs
        + " dialogs, dirty "
        + User.editor().isDirty()
        + ": "
        + User.editor().banner().headline();
  }

  @AfterEach
  void theErrorLogIsEmpty() throws IOException {
    java.nio.file.Path log = Platform.getLogFileLocation().toPath();
    String entries = Files.exists(log) ? Files.readString(log) : "";
    Files.deleteIfExists(log);
    // Sirius makes the navigator warn that there are no Java tools.
    String others =
        Platform.getBundle("org.eclipse.sirius") == null ? "tycho" : "(tycho|ui.navigator 2)";
    assertEquals(
        List.of(),
        entries
            .lines()
            .filter(line -> line.matches("!ENTRY (?!org.eclipse." + others + ").*"))
            .toList(),
        entries);
  }
}
