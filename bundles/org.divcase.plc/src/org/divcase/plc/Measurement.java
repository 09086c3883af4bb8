package org.divcase.plc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The sizes of one PLC project.
 *
 * @param files all that were read: the file itself, and for a project of many files each of those
 * @param sha256 of those files as they were read
 * @param chosen the outputs that the user named, if any
 * @param parts the classes of elements that feed the same outputs
 * @param inputs the physical inputs that have a name or can change an output
 * @param remarks the gravest first
 */
public record Measurement(
    Path file,
    List<Path> files,
    String sha256,
    List<String> chosen,
    List<Output> outputs,
    List<Part> parts,
    List<Input> inputs,
    Structure structure,
    List<Remark> remarks) {
  private static final int REMARKS_OF_A_KIND = 12;

  /**
   * One output.
   *
   * @param aliases its other names, and its address
   * @param size of its cone; empty where that is not known
   */
  public record Output(String name, List<String> aliases, Optional<Size> size) {}

  /**
   * All the elements that feed exactly these outputs.
   *
   * @param outputs by their places in the list
   * @param size empty where it is not known
   */
  public record Part(BitSet outputs, Optional<Size> size) {}

  /**
   * One physical input.
   *
   * @param aliases its other names, and its address
   * @param outputs those that it can change, by their places in the list
   */
  public record Input(String name, List<String> aliases, BitSet outputs) {}

  /**
   * The inputs that can change the output, without those that reach it only through logic that is
   * switched off. Where its size is unknown, there may be more.
   */
  public List<Input> inputsOf(Output output) {
    int place = outputs.indexOf(output);
    return inputs.stream().filter(input -> input.outputs().get(place)).toList();
  }

  /** Whether any cone of known size holds structured text. */
  public boolean hasText() {
    return parts.stream()
        .anyMatch(part -> part.size().filter(size -> size.lines() > 0).isPresent());
  }

  /** Whether no cone holds logic that is drawn, so that lines measure all of it. */
  public boolean isAllText() {
    return hasText() && !structure.isDrawn();
  }

  /** The same measurement, with more notes. */
  public Measurement noting(List<String> notes) {
    return new Measurement(
        file,
        files,
        sha256,
        chosen,
        outputs,
        parts,
        inputs,
        structure,
        Stream.concat(
                notes.stream().map(note -> new Remark(Remark.Kind.NOTE, note)), remarks.stream())
            .sorted(Comparator.comparing(Remark::kind))
            .toList());
  }

  /** The remarks, with a count in place of the rest where a kind has many. */
  public List<Remark> briefRemarks() {
    List<Remark> brief = new ArrayList<>();
    for (Remark.Kind kind : Remark.Kind.values()) {
      List<Remark> all = remarks.stream().filter(remark -> remark.kind() == kind).toList();
      boolean many = all.size() > REMARKS_OF_A_KIND + 1;
      brief.addAll(many ? all.subList(0, REMARKS_OF_A_KIND) : all);
      if (many) {
        brief.add(
            new Remark(
                kind,
                "there is more such logic in " + (all.size() - REMARKS_OF_A_KIND) + " places"));
      }
    }
    return brief;
  }

  /** The remarks as warnings that name the file. */
  public List<String> warnings() {
    return briefRemarks().stream()
        .map(remark -> file.getFileName() + ": " + remark.message())
        .toList();
  }
}
