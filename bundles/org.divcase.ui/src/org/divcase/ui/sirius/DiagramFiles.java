package org.divcase.ui.sirius;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divcase.model.Studies;
import org.divcase.model.io.SafeFiles;
import org.divcase.model.io.StudyFile;
import org.divcase.ui.Workspace;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;

/** Chooses the file in which Sirius keeps a study's diagrams. */
final class DiagramFiles {
  private static final String MODELLING = "org.eclipse.sirius.nature.modelingproject";
  private static final int MAX_MEGABYTES = 100;

  private DiagramFiles() {}

  /** The one that has the study already, or else a new one beside the study. */
  static IFile of(IFile study, Consumer<Path> create) throws CoreException, IOException {
    // A modelling project may have only one, which holds all its models.
    IFile main = study.getProject().getFile("representations.aird");
    if (study.getProject().hasNature(MODELLING) && main.exists() && !study.isLinked()) {
      return main;
    }
    Path path = Workspace.path(study);
    Optional<Path> existing = naming(path);
    Path aird = existing.orElseGet(() -> free(path));
    if (existing.isEmpty()) {
      create.accept(aird);
    }
    // The two refer to each other by name, so they must be neighbours in the workspace too.
    IFile file =
        study
            .getParent()
            .getFile(
                org.eclipse.core.runtime.Path.fromOSString(String.valueOf(aird.getFileName())));
    if (study.isLinked() && !file.exists()) {
      file.createLink(aird.toUri(), IResource.NONE, null);
    }
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (!study.getName().equals(String.valueOf(path.getFileName()))
        || !Workspace.path(file).equals(aird)) {
      throw new IOException(
          "Its link in the project '"
              + study.getProject().getName()
              + "' is in the way. Delete that link, which leaves the file, and open the study again.");
    }
    return file;
  }

  private static Optional<Path> naming(Path study) throws IOException {
    String name = URI.encodeSegment(String.valueOf(study.getFileName()), false);
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(StudyFile.folderOf(study), "*.aird")) {
      for (Path file : files) {
        String text = new String(SafeFiles.read(file, MAX_MEGABYTES), StandardCharsets.UTF_8);
        if (text.contains("<semanticResources>" + name.replace("&", "&amp;") + "<")) {
          found.add(file);
        }
      }
    }
    return found.stream().sorted().findFirst();
  }

  private static Path free(Path study) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(
            n -> study.resolveSibling(Studies.nameOf(study) + (n == 1 ? "" : "-" + n) + ".aird"))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }
}
