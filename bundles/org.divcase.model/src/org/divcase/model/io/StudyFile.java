package org.divcase.model.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.divcase.model.Problem;
import org.divcase.model.internal.MergeConflicts;
import org.divcase.model.internal.StudyResource;
import org.divcase.model.seal.Designs;
import org.divcase.model.study.Study;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** A study and the file that it was read from. */
public final class StudyFile {
  private static final int MAX_MEGABYTES = StudyResource.MAX_MEGABYTES;

  private final Path path;
  private final StudyResource resource;
  private final boolean mended;
  private byte[] onDisk;

  private StudyFile(Path path, StudyResource resource, byte[] onDisk, boolean mended) {
    this.path = path;
    this.resource = resource;
    this.onDisk = onDisk;
    this.mended = mended;
  }

  /**
   * Reads a study. It may hold validation errors, so that an editor can open it to mend them.
   *
   * @throws BadInputException where the file is no study that this release can read whole
   */
  public static StudyFile open(Path path) {
    byte[] bytes = SafeFiles.read(path, MAX_MEGABYTES);
    Optional<byte[]> merged = MergeConflicts.resolve(path.toString(), bytes);
    StudyResource resource = StudyResource.read(path.toString(), merged.orElse(bytes));
    Designs.stamp((Study) resource.getContents().get(0));
    return new StudyFile(path, resource, bytes, merged.isPresent());
  }

  /** Saves a study under a new name, replacing any file there. */
  public static void write(Study study, Path path) {
    SafeFiles.write(path, serialize(study));
  }

  /**
   * The study as its file would hold it.
   *
   * @throws BadInputException where that would not read back as the same study
   */
  public static byte[] serialize(Study study) {
    return StudyResource.write(study);
  }

  public Path path() {
    return path;
  }

  /** The folder that the study's relative paths start from. */
  public Path folder() {
    return folderOf(path);
  }

  /** The same for a study that an EMF tool has loaded; the working folder where it has no file. */
  public static Path folderOf(Study study) {
    Resource resource = study.eResource();
    URI uri = resource == null ? URI.createURI("") : CommonPlugin.resolve(resource.getURI());
    return uri.isFile() && !uri.isEmpty()
        ? folderOf(Path.of(uri.toFileString()))
        : Path.of("").toAbsolutePath();
  }

  /** The folder that the relative paths of a study at this path start from. */
  public static Path folderOf(Path study) {
    return study.toAbsolutePath().resolveSibling("").normalize();
  }

  public Study study() {
    return (Study) resource.getContents().get(0);
  }

  /** Whether the file holds merge conflicts in its annotations, which were therefore not read. */
  public boolean hadConflictingAnnotations() {
    return mended;
  }

  /** The file and, for what was read from it, the line. */
  public String place(Problem problem) {
    int line = mended ? 0 : resource.line(problem.object(), problem.feature());
    return line > 0 ? path + ", line " + line : path.toString();
  }

  /** Whether the file no longer holds what was last read from it or saved to it. */
  public boolean changedOnDisk() {
    return !Files.exists(path) || !Arrays.equals(onDisk, SafeFiles.read(path, MAX_MEGABYTES));
  }

  /**
   * Saves the study, unless the file already holds it.
   *
   * @return whether anything was written
   * @throws BadInputException where someone else has changed the file
   */
  public boolean save() {
    byte[] bytes = serialize(study());
    boolean edited = !Arrays.equals(bytes, onDisk);
    boolean written = edited && SafeFiles.replace(path, onDisk, bytes);
    if (!written
        && !(Files.exists(path) && Arrays.equals(bytes, SafeFiles.read(path, MAX_MEGABYTES)))) {
      throw new BadInputException(
          path.toString(),
          "it was changed by another program meanwhile and is left as it is; try again");
    }
    onDisk = bytes;
    return written;
  }

  /** Saves a version of the study, such as a copy with new results, whatever the file holds now. */
  public void overwrite(Study version) {
    byte[] bytes = serialize(version);
    SafeFiles.write(path, bytes);
    onDisk = bytes;
  }
}
