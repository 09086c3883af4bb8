package org.divcase.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The start script opens the workbench, and starts it again when it asks. */
@Timeout(300)
class WorkbenchTest extends Installation {
  /** Waits for a window with this title, and gives it the keyboard. */
  private String window(String title) throws IOException, InterruptedException {
    while (true) {
      Optional<String> found =
          run("xdotool search --onlyvisible --name '" + title + "'")
              .output()
              .lines()
              .filter(id -> id.matches("\\d+"))
              .findFirst();
      if (found.isPresent() && run("xdotool windowactivate --sync " + found.get()).status() == 0) {
        return found.get();
      }
      Thread.sleep(200);
    }
  }

  private void fileMenu(String key) throws IOException, InterruptedException {
    ok("xdotool sleep 1.5 key alt+f sleep 1 key " + key);
  }

  /** On a busy machine, a window that is still opening can miss the key. */
  private void close(Process workbench, String window) throws IOException, InterruptedException {
    do {
      run("xdotool windowactivate " + window + " key alt+F4");
    } while (!workbench.waitFor(15, java.util.concurrent.TimeUnit.SECONDS));
    assertEquals(0, workbench.exitValue());
  }

  private void awaitNoWindow() throws IOException, InterruptedException {
    // A search that meets a closing window fails with a message, and shows nothing either way.
    while (!run("xdotool search --onlyvisible --name DivCase").output().isBlank()) {
      Thread.sleep(50);
    }
  }

  private static void assertNothingLogged(Path workspace) throws IOException {
    Path log = workspace.resolve(".metadata/.log");
    assertEquals("", Files.exists(log) ? Files.readString(log) : "");
  }

  @Test
  void itOpensOnTheExampleRestartsAndSwitchesWorkspace() throws IOException, InterruptedException {
    // Each of these three starts ends before the optimising compiler pays off.
    Process workbench = start("DIVCASE_JAVA_OPTS=-XX:TieredStopAtLevel=1 ./divcase > log 2>&1");
    window("shutdown.divcase.*DivCase");
    fileMenu("r");
    awaitNoWindow();
    window("shutdown.divcase.*DivCase");
    fileMenu("w");
    window("Switch Workspace");
    ok("xdotool sleep 1.5 key ctrl+a type \"$PWD/other space\" && xdotool key Return");
    close(workbench, window("shutdown.divcase.*other space"));
    for (Path workspace : List.of(home().resolve("DivCase"), work.resolve("other space"))) {
      assertTrue(Files.exists(workspace.resolve("shutdown-system/shutdown.divcase")));
      assertNothingLogged(workspace);
    }
  }

  /** The window is closed at once, while the platform still announces that it has started. */
  @Test
  void itOpensAStudyThatIsNamed() throws IOException, InterruptedException {
    Process workbench =
        start(
            "DIVCASE_WORKSPACE=\"$PWD/space\" ./divcase open examples/reactor-trip/reactor-trip.divcase > log 2>&1");
    close(workbench, window("reactor-trip.divcase.*DivCase"));
    assertNothingLogged(work.resolve("space"));
  }
}
