package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.divcase.plc.PlcProjects;
import org.divcase.plc.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Idioms that hide an input from a reader that goes by spelling, with counts from the controllers'
 * semantics.
 */
class LogicIdiomsTest extends Plc {
  private static final Path CASES = ROOT.resolve("tests/cases/logic");

  static List<String> rows() throws IOException {
    return Files.readAllLines(CASES.resolve("expected.csv")).stream().skip(1).toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theConeHoldsEveryInputThatDecidesTheValve(String row) {
    String[] cells = row.split(",");
    Optional<Size> size =
        PlcProjects.measure(CASES.resolve(cells[0]), List.of("Valve")).outputs().get(0).size();
    assertTrue(
        size.map(
                known ->
                    Integer.parseInt(cells[1]) <= known.io()
                        && known.io() <= Integer.parseInt(cells[2]))
            .orElse("yes".equals(cells[3])),
        size + " in " + row);
  }
}
