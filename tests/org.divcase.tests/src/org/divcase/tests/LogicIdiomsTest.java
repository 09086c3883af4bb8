package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
  void withItsWordsMixedUpItIsMeasuredOrRefusedButNeverCrashes(String row) throws IOException {
    String name = row.split(",")[0];
    String[] words = Files.readString(CASES.resolve(name)).split("\\b");
    int[] names =
        IntStream.range(1, words.length - 1)
            .filter(
                i ->
                    words[i].matches("\\w+")
                        && !words[i - 1].matches("(?s).*</?")
                        && !words[i + 1].startsWith("="))
            .toArray();
    for (int seed = 0; seed < Integer.getInteger("divcase.fuzz", 400) / 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String[] mixed = words.clone();
      for (int i = 0; i < 3; i++) {
        mixed[names[random.nextInt(names.length)]] =
            random.nextInt(9) == 0 ? "" : words[names[random.nextInt(names.length)]];
      }
      assertMeasuredOrRefused(
          Files.writeString(folder.resolve(name), String.join("", mixed)), seed);
    }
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
