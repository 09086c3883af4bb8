package org.divcase.plc;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Fingerprint;
import org.divcase.model.io.BadInputException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;

/** Measures PLC projects with the readers that are installed. */
public final class PlcProjects {
  private static final String POINT = "org.divcase.plc.readers";
  private static final int MAX_MEGABYTES = 256;
  private static final int START = 16_384;

  private PlcProjects() {}

  /** Whether the file is there, and in a format that can be measured. */
  public static boolean isProject(Path file) {
    return Files.isRegularFile(file) && reader(file).isPresent();
  }

  /**
   * Measures the cones of these outputs, or with none given, of all that have an address.
   *
   * @throws BadInputException where the file cannot be read, or an output is not found
   */
  public static Measurement measure(Path file, List<String> outputs) {
    String digest = digest(file);
    LogicReader reader =
        reader(file)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file.toString(),
                        "it is not a PLC project in a format that can be read; export the project as "
                            + Stream.of(extensions())
                                .map(each -> each.getAttribute("name"))
                                .collect(Collectors.joining(" or "))));
    Circuit circuit = new Circuit(file.toString());
    reader.read(file, circuit);
    if (!digest.equals(digest(file))) {
      throw circuit.refusal("", "it changed while it was being read; try again");
    }
    circuit.finish();
    List<String> chosen =
        outputs.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    Map<String, Variable> found = Outputs.of(circuit, chosen);
    List<Node> roots = found.values().stream().map(each -> root(circuit, each)).toList();
    Cones cones = new Cones(circuit.nodes().size(), roots, true);
    List<Measurement.Input> inputs = inputs(circuit, roots, cones);
    List<Measurement.Part> parts = cones.parts();
    List<Remark> remarks = new ArrayList<>();
    circuit
        .remarks()
        .forEach(
            (remark, node) -> {
              if (cones.holds(node)) {
                remarks.add(remark);
              } else if (remark.kind() == Remark.Kind.UNREAD) {
                remarks.add(
                    new Remark(
                        Remark.Kind.NOTE, remark.text() + ", but it feeds none of these outputs"));
              }
            });
    List<Measurement.Output> sized = sums(found, parts);
    BitSet fed = new BitSet();
    inputs.forEach(input -> fed.or(input.outputs()));
    List<String> unfed =
        IntStream.range(0, sized.size())
            .filter(i -> !fed.get(i) && sized.get(i).size().isPresent())
            .mapToObj(i -> sized.get(i).name())
            .toList();
    if (!unfed.isEmpty()) {
      remarks.add(
          new Remark(
              Remark.Kind.NOTE,
              "no physical input feeds "
                  + Prose.some(unfed)
                  + "; values from a network or a display are not counted as I/O"));
    }
    remarks.sort(Comparator.comparing(Remark::kind));
    return new Measurement(
        file,
        files(file),
        digest,
        chosen,
        sized,
        parts,
        inputs,
        new Structure(circuit.nodes(), cones),
        remarks);
  }

  private static List<Measurement.Input> inputs(Circuit circuit, List<Node> roots, Cones cones) {
    Cones live =
        circuit.nodes().stream().anyMatch(Node::isFixed)
            ? new Cones(circuit.nodes().size(), roots, false)
            : cones;
    List<Measurement.Input> inputs = new ArrayList<>();
    circuit
        .inputs()
        .forEach(
            (variable, node) -> {
              if (live.holds(node)) {
                List<String> names = variable.names();
                inputs.add(
                    new Measurement.Input(
                        names.get(0), names.subList(1, names.size()), live.fedBy(node)));
              }
            });
    inputs.sort(Comparator.comparing(Measurement.Input::name, String.CASE_INSENSITIVE_ORDER));
    return inputs;
  }

  /** All the files of the project, which {@link #digest} covers. */
  public static List<Path> files(Path project) {
    return List.of(project);
  }

  /** The SHA-256 of the file's bytes. */
  public static String digest(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(
          file.toString(), "it is not an ordinary file; name the exported project");
    }
    MessageDigest digest = Fingerprint.sha256();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      if (Files.size(file) > MAX_MEGABYTES << 20) {
        throw new BadInputException(
            file.toString(),
            "it is larger than the limit of "
                + MAX_MEGABYTES
                + " MB; export only the programs of this train");
      }
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw BadInputException.of(file, "read", e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static Node root(Circuit circuit, Variable output) {
    Node root = circuit.add(Node.Kind.IO, output.read(), circuit.everywhere());
    if (output.role() == Variable.Role.OUTPUT
        && output.isWrittenItself()
        && !output.members().isEmpty()) {
      root.from(
          circuit.remark(
              Remark.Kind.GUESS,
              output.address() + " is written whole, so that logic counts for each of its parts"));
    }
    return root;
  }

  private static List<Measurement.Output> sums(
      Map<String, Variable> found, List<Measurement.Part> parts) {
    List<Optional<Size>> sums =
        new ArrayList<>(Collections.nCopies(found.size(), Optional.of(Size.NONE)));
    for (Measurement.Part part : parts) {
      part.outputs().stream()
          .forEach(i -> sums.set(i, sums.get(i).flatMap(sum -> part.size().map(sum::plus))));
    }
    List<Measurement.Output> outputs = new ArrayList<>();
    found.forEach(
        (name, variable) ->
            outputs.add(
                new Measurement.Output(
                    name,
                    variable.names().stream()
                        .filter(other -> !other.equalsIgnoreCase(name))
                        .toList(),
                    sums.get(outputs.size()))));
    return outputs;
  }

  private static IConfigurationElement[] extensions() {
    return Platform.getExtensionRegistry().getConfigurationElementsFor(POINT);
  }

  private static Optional<LogicReader> reader(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      // Without its zero bytes, the ASCII of UTF-16 reads as that of any other encoding.
      String start =
          new String(in.readNBytes(START), StandardCharsets.ISO_8859_1).replace("\0", "");
      for (IConfigurationElement extension : extensions()) {
        if (extension.createExecutableExtension("class") instanceof LogicReader reader
            && reader.recognises(start)) {
          return Optional.of(reader);
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw BadInputException.of(file, "read", e);
    } catch (CoreException e) {
      throw new IllegalStateException("a reader of PLC projects cannot be loaded", e);
    }
  }
}
