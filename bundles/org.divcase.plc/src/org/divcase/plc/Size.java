package org.divcase.plc;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How much logic there is, in each measure.
 *
 * @param lines the statements of structured text; logic that is drawn has none
 */
public record Size(int io, int gates, int coils, int lines) {
  static final Size NONE = new Size(0, 0, 0);

  /** The size of logic that is drawn. */
  public Size(int io, int gates, int coils) {
    this(io, gates, coils, 0);
  }

  Size plus(Size other) {
    return new Size(io + other.io, gates + other.gates, coils + other.coils, lines + other.lines);
  }

  /** The I/O, gates and coils as the cells of a table. */
  public static List<String> cells(Optional<Size> size) {
    return size.map(s -> Stream.of(s.io, s.gates, s.coils).map(String::valueOf).toList())
        .orElse(Collections.nCopies(3, "unknown"));
  }
}
