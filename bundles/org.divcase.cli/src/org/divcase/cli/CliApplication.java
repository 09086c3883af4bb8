package org.divcase.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs one command in Equinox, with no display. */
@NonNullByDefault({})
public final class CliApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // Without this, the launcher reports any status but 0 as a crash.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return DivCaseCommand.run(arguments, writer(System.out), writer(System.err));
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(stream, false, StandardCharsets.UTF_8);
  }

  @Override
  public void stop() {
    // A command holds nothing that needs releasing.
  }
}
