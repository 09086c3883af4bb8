package org.divcase.plc;

import java.nio.file.Path;
import java.util.List;
import org.divcase.model.io.BadInputException;

/** One format of PLC project, contributed through {@code org.divcase.plc.readers}. */
public interface LogicReader {
  /**
   * Whether the file or folder is in the format.
   *
   * @param start the first text of a file, of which only the ASCII can be relied on
   */
  boolean recognises(Path project, String start);

  /**
   * All the files that say what the logic is, in a fixed order.
   *
   * @throws BadInputException where one is missing
   */
  default List<Path> files(Path project) {
    return List.of(project);
  }

  /**
   * Adds all the logic that runs to the circuit. What it cannot read must be added as {@link
   * Circuit#unread}, and never left out.
   *
   * @throws BadInputException where the project is damaged
   */
  void read(Path project, Circuit circuit);
}
