package org.divcase.plc;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Fingerprint;
import org.divcase.model.io.BadInputException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** Measures PLC projects with the readers that are installed. */
public final class PlcProjects {
  /** As the only output that is named, this stands for all the {@link #likelyOutputs}. */
  public static final String LIKELY = "likely";

  private static final String POINT = "org.divcase.plc.readers";
  private static final int MAX_MEGABYTES = 256;
  private static final int START = 16_384;

  private PlcProjects() {}

  /** Whether the file or folder is there, and in a format that can be measured. */
  public static boolean isProject(Path project) {
    return (Files.isRegularFile(project) || Files.isDirectory(project))
        && reader(project).isPresent();
  }

  /**
   * Measures the cones of these outputs, or with none given, of all that have an address.
   *
   * @throws BadInputException where the project cannot be read, or an output is not found
   */
  public static Measurement measure(Path project, List<String> outputs) {
    return survey(project, outputs).measurement();
  }

  /**
   * Reads a project, to measure it and to trace its cones.
   *
   * @throws BadInputException as {@link #measure} does
   */
  public static Survey survey(Path project, List<String> outputs) {
    String digest = digest(project);
    Circuit circuit = read(project);
    if (!digest.equals(digest(project))) {
      throw circuit.refusal("", "it changed while it was being read; try again");
    }
    return new Survey(project, files(project), digest, circuit, outputs);
  }

  /** The variables to offer as outputs, the likeliest first; none where outputs have addresses. */
  public static List<LikelyOutput> likelyOutputs(Path project) {
    digest(project);
    Circuit circuit = read(project);
    return Outputs.located(circuit).isEmpty() ? Outputs.likely(circuit) : List.of();
  }

  private static Circuit read(Path project) {
    Circuit circuit = new Circuit(project.toString());
    reader(project)
        .orElseThrow(
            () ->
                circuit.refusal(
                    "",
                    "it is not a PLC project in a format that can be read; give "
                        + Stream.of(extensions())
                            .map(each -> each.getAttribute("name"))
                            .collect(Collectors.joining(" or "))))
        .read(project, circuit);
    circuit.finishLogic();
    return circuit;
  }

  /** All the files of the project, which {@link #digest} covers. */
  public static List<Path> files(Path project) {
    return isProject(project) ? reader(project).orElseThrow().files(project) : List.of(project);
  }

  /**
   * The SHA-256 of a file's bytes. For a project of many files it is that of their digests and
   * their paths from the project's folder.
   */
  public static String digest(Path project) {
    List<Path> files = files(project);
    if (files.equals(List.of(project))) {
      return digestOfFile(project, 0);
    }
    Path folder = project.toAbsolutePath().resolve(Files.isDirectory(project) ? "" : "..");
    MessageDigest digest = Fingerprint.sha256();
    long size = 0;
    for (Path file : files) {
      String name = folder.normalize().relativize(file.toAbsolutePath().normalize()).toString();
      digest.update(
          (digestOfFile(file, size) + " " + name.replace('\\', '/') + "\n")
              .getBytes(StandardCharsets.UTF_8));
      size += file.toFile().length();
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String digestOfFile(Path file, long before) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(
          file.toString(),
          "it is not an ordinary file, or a folder of structured text; name the exported project");
    }
    MessageDigest digest = Fingerprint.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      if (before + Files.size(file) > MAX_MEGABYTES << 20) {
        throw new BadInputException(
            file.toString(),
            "the project is larger than the limit of "
                + MAX_MEGABYTES
                + " MB; export only the programs of this train");
      }
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw BadInputException.of(file, "read", e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static IConfigurationElement[] extensions() {
    return Platform.getExtensionRegistry().getConfigurationElementsFor(POINT);
  }

  private static Optional<LogicReader> reader(Path project) {
    try (InputStream in =
        Files.isDirectory(project)
            ? InputStream.nullInputStream()
            : Files.newInputStream(project)) {
      // Without its zero bytes, the ASCII of UTF-16 reads as that of any other encoding.
      String start =
          new String(in.readNBytes(START), StandardCharsets.ISO_8859_1).replace("\0", "");
      for (IConfigurationElement extension : extensions()) {
        if (extension.createExecutableExtension("class") instanceof LogicReader reader
            && reader.recognises(project, start)) {
          return Optional.of(reader);
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw BadInputException.of(project, "read", e);
    } catch (CoreException e) {
      throw new IllegalStateException("a reader of PLC projects cannot be loaded", e);
    }
  }
}
