package org.divcase.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.LogicFile;
import org.divcase.model.study.Population;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.Train;
import org.eclipse.jdt.annotation.Nullable;

/** The files beside a study that its results are computed from. */
public final class DataFiles {
  /** The digest of each file or folder that was read, with its stamp at the time. */
  private static final Map<Path, Map.Entry<List<String>, String>> DIGESTS =
      new ConcurrentHashMap<>();

  private DataFiles() {}

  /** A new SHA-256 digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** The SHA-256 of a data file, or of all the files in a folder; empty where it cannot be read. */
  public static String digest(Path folder, @Nullable String path) {
    return resolve(folder, path)
        .map(
            data -> {
              List<String> stamp = stamp(List.of(data));
              return DIGESTS
                  .compute(
                      data.toAbsolutePath(),
                      (key, known) ->
                          known != null && known.getKey().equals(stamp)
                              ? known
                              : Map.entry(stamp, read(data)))
                  .getValue();
            })
        .orElse("");
  }

  private static String read(Path data) {
    MessageDigest digest = sha256();
    try (Stream<Path> all = Files.walk(data, FileVisitOption.FOLLOW_LINKS)) {
      Map<String, Path> files = new TreeMap<>();
      all.filter(Files::isRegularFile)
          .forEach(file -> files.put(data.relativize(file).toString().replace('\\', '/'), file));
      for (Map.Entry<String, Path> file : files.entrySet()) {
        digest.update(file.getKey().getBytes(StandardCharsets.UTF_8));
        try (InputStream in =
            new DigestInputStream(Files.newInputStream(file.getValue()), digest)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      return "";
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Where the study's data files and folders are, whether or not they exist. */
  public static List<Path> of(Study study, Path folder) {
    List<Path> paths = new ArrayList<>();
    for (Population population : study.getPopulations()) {
      for (DataFile file : population.getFiles()) {
        resolve(folder, file.getPath()).ifPresent(paths::add);
      }
    }
    for (ProtectionSystem system : study.getSystems()) {
      system
          .getMatrixFiles()
          .forEach(file -> resolve(folder, file.getPath()).ifPresent(paths::add));
      for (Train train : system.getTrains()) {
        for (LogicFile file : train.getLogicFiles()) {
          resolve(folder, file.getPath())
              .ifPresent(
                  project -> {
                    paths.add(project);
                    file.getMembers()
                        .forEach(
                            member ->
                                resolve(StudyFile.folderOf(project), member).ifPresent(paths::add));
                  });
        }
      }
    }
    return paths;
  }

  /** A value that changes when any of these files, or a file in these folders, does. */
  public static List<String> stamp(List<Path> paths) {
    List<String> stamp = new ArrayList<>();
    for (Path path : paths) {
      try (Stream<Path> files = Files.walk(path.toRealPath())) {
        for (Path file : files.sorted().toList()) {
          BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
          stamp.add(
              seen.isDirectory()
                  ? file.toString()
                  : file
                      + " "
                      + seen.fileKey()
                      + " "
                      + seen.size()
                      + " "
                      + seen.lastModifiedTime());
        }
      } catch (IOException | UncheckedIOException e) {
        stamp.add(path + " cannot be read");
      }
    }
    return stamp;
  }

  /**
   * Refuses an output that is one of these inputs under any name, or a file in an input folder.
   *
   * @throws BadInputException before anything is written
   */
  public static void requireNotRead(Path output, Collection<Path> inputs) {
    try {
      for (Path input : inputs) {
        if (Files.exists(output)
            && Files.exists(input)
            && (Files.isSameFile(output, input)
                || output.toRealPath().startsWith(input.toRealPath()))) {
          throw new BadInputException(
              output.toString(),
              "this file is an input, and would be overwritten; write to another file");
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(output, "write", e);
    }
  }

  /** A path that cannot be one is reported by the analysis that needs the file. */
  private static Optional<Path> resolve(Path folder, @Nullable String path) {
    try {
      return path == null || path.isEmpty() ? Optional.empty() : Optional.of(folder.resolve(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
