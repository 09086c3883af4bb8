package org.divcase.tables;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;

/**
 * Where an import goes.
 *
 * @param folder the study's, which its relative paths start from
 * @param prune whether the user accepts that what the file no longer has is removed
 */
public record Destination(Study study, Path folder, boolean prune) {
  /**
   * The system of this name, or the only one, made if the study has none. {@code file} is the place
   * of a refusal.
   */
  public ProtectionSystem findSystem(String system, Path file) {
    List<ProtectionSystem> all = study.getSystems();
    if (all.isEmpty()) {
      ProtectionSystem made = StudyFactory.eINSTANCE.createProtectionSystem();
      made.setName(system.isEmpty() ? "System" : system);
      all.add(made);
    }
    return all.stream()
        .filter(each -> system.isEmpty() ? all.size() == 1 : Labels.name(each).equals(system))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    file.toString(),
                    (system.isEmpty()
                            ? "the study has several systems"
                            : "the study has no system " + Labels.quoted(system))
                        + "; say which is meant"
                        + Setting.SYSTEM
                        + ", of "
                        + SheetChoice.quoted(all.stream().map(Labels::name).toList(), ", ")));
  }

  /** The path by which the study refers to the file. */
  public String pathOf(Path file) {
    try {
      Path base = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
      Path target =
          Files.isDirectory(file)
              ? file.toRealPath()
              : StudyFile.folderOf(file).toRealPath().resolve(String.valueOf(file.getFileName()));
      return base.equals(target)
          ? "."
          : base.relativize(target).toString().replace(File.separatorChar, '/');
    } catch (IOException e) {
      throw BadInputException.of(file, "read", e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          file.toString(), "it is on another drive than the study; copy it beside the study");
    }
  }
}
