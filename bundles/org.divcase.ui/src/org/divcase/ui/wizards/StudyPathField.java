package org.divcase.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Progress;
import org.divcase.analysis.StoredResults;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.ui.Widgets;
import org.divcase.ui.Workspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A labelled field for a file, with a Browse button, in a grid of three columns. */
final class StudyPathField {
  private final Text text;
  private final Button browse;

  StudyPathField(
      Composite parent, String label, int dialogStyle, String pattern, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(380, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.Modify, event -> changed.run());
    browse =
        Widgets.button(
            parent,
            "Browse…",
            () -> {
              FileDialog dialog = new FileDialog(parent.getShell(), dialogStyle);
              dialog.setFilterExtensions(new String[] {pattern});
              path().ifPresent(path -> dialog.setFilterPath(String.valueOf(path.getParent())));
              Optional.ofNullable(dialog.open()).ifPresent(text::setText);
            });
  }

  /** Where a new study of this name goes unless the user says otherwise. */
  static Path suggestion(String name) {
    Path folder =
        ResourcesPlugin.getWorkspace().getRoot().getLocation().toFile().toPath().resolve("Studies");
    return folder.resolve(
        name.strip().replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-") + "." + Studies.FILE_EXTENSION);
  }

  /** Saves a new study, making the suggested folder a project when it is first used. */
  static void create(Study study, Path path) throws CoreException, IOException {
    create(study, path, Progress.NONE);
  }

  /** The same; if it is cancelled, nothing has been written. */
  static void create(Study study, Path path, Progress progress) throws CoreException, IOException {
    StoredResults.store(
        Analyses.installed().stored().run(study, StudyFile.folderOf(path), progress), study, false);
    progress.checkCancelled();
    if (path.startsWith(StudyFile.folderOf(suggestion("any")))) {
      Workspace.project("Studies");
    }
    Files.createDirectories(StudyFile.folderOf(path));
    StudyFile.write(study, path);
  }

  void set(Path path) {
    text.setText(path.toString());
  }

  /** Empty unless the field holds a whole path. */
  Optional<Path> path() {
    try {
      return Optional.of(Path.of(text.getText().strip())).filter(Path::isAbsolute);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  boolean isBlank() {
    return text.getText().isBlank();
  }

  /** The path, starting from this folder unless it is whole. Empty where the field holds none. */
  Optional<Path> pathFrom(Path folder) {
    try {
      return Optional.of(folder.resolve(text.getText().strip())).filter(path -> !isBlank());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  void setEnabled(boolean enabled) {
    text.setEnabled(enabled);
    browse.setEnabled(enabled);
  }

  /** The path, where it is that of a study. */
  Optional<Path> study() {
    return path().filter(path -> path.toString().endsWith("." + Studies.FILE_EXTENSION));
  }
}
