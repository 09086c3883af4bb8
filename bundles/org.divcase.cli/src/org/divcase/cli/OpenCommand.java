package org.divcase.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.divcase.model.io.StudyFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Checks the study to be opened. Its status then tells the start script to open the workbench. */
@NonNullByDefault({})
@Command(description = "Opens a study in the workbench. The first start shows the example.")
final class OpenCommand implements Callable<Integer> {
  private static final int START_WORKBENCH = 64;

  @Parameters(paramLabel = "STUDY", description = "A .divcase file.")
  Path study;

  @Override
  public Integer call() {
    StudyFile.open(study);
    return START_WORKBENCH;
  }
}
