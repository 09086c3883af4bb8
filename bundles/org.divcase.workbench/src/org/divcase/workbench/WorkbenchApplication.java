package org.divcase.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the workbench with no dialog in the way. */
@NonNullByDefault({})
public final class WorkbenchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    List<String> arguments =
        List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    try {
      WorkspaceChoice.claim(arguments.contains("-restarted"));
    } catch (IOException e) {
      System.err.println(
          "divcase: the workspace cannot be used ("
              + e
              + "); set DIVCASE_WORKSPACE to a folder that can be written");
      return 2;
    }
    int open = arguments.indexOf("-openStudy");
    Display.setAppName("DivCase");
    Display display = PlatformUI.createDisplay();
    try {
      Advisor advisor =
          new Advisor(open < 0 ? Optional.empty() : Optional.of(Path.of(arguments.get(open + 1))));
      return PlatformUI.createAndRunWorkbench(display, advisor) == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
