package org.divcase.editing;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.divcase.model.Studies;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.LogicFile;
import org.divcase.model.study.MatrixFile;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EObject;

/** Keeps a study's relative paths pointing at the same files when it goes to another folder. */
public final class Rebasing {
  private Rebasing() {}

  public static void apply(Study study, Path from, Path to) {
    if (from.equals(to)) {
      return;
    }
    for (EObject object : Studies.inputs(study)) {
      if (object instanceof DataFile data && data.getPath() != null) {
        data.setPath(rebased(data.getPath(), from, to));
      } else if (object instanceof LogicFile logic && logic.getPath() != null) {
        logic.setPath(rebased(logic.getPath(), from, to));
      } else if (object instanceof MatrixFile matrix && matrix.getPath() != null) {
        matrix.setPath(rebased(matrix.getPath(), from, to));
      }
    }
  }

  private static String rebased(String path, Path from, Path to) {
    try {
      if (path.isBlank() || Path.of(path).isAbsolute()) {
        return path;
      }
      Path file = from.resolve(path).normalize();
      // No relative path leads to another drive.
      Path seen = Objects.equals(file.getRoot(), to.getRoot()) ? to.relativize(file) : file;
      return seen.toString().isEmpty() ? "." : seen.toString().replace(File.separatorChar, '/');
    } catch (InvalidPathException e) {
      return path;
    }
  }
}
