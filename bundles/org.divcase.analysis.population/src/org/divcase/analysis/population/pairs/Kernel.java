package org.divcase.analysis.population.pairs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The two ways of counting, which give equal counts. Which is faster depends on the processor. */
enum Kernel {
  BITS(1024, 1),
  TABLES(FourRussians.WIDTH, 16);

  /** Fewer pairs than this do not repay the making of tables. */
  private static final int LEAST_FOR_TABLES = 256 * 256;

  private static final Kernel FASTER = countsBitsInVectors() ? BITS : TABLES;

  /** The sets in a block. */
  final int width;

  /** The blocks of rows that meet a block of columns at once. */
  final int height;

  Kernel(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** The faster, unless the system property divcase.pairs says "bits" or "tables". */
  static Kernel chosen() {
    return switch (System.getProperty("divcase.pairs", "")) {
      case "bits" -> BITS;
      case "tables" -> TABLES;
      default -> FASTER;
    };
  }

  /** Java does not say what the processor can do, but Linux does. */
  private static boolean countsBitsInVectors() {
    try (Stream<String> lines = Files.lines(Path.of("/proc", "cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("flags"))
          .limit(1)
          .anyMatch(flags -> flags.contains(" avx512_vpopcntdq"));
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  /** The common failures, by row and column. They are not complete once it has been stopped. */
  int[][] count(List<Block> rows, Block columns, BooleanSupplier stopped) {
    int[][] common = new int[rows.stream().mapToInt(Block::size).sum()][columns.size()];
    if (this == TABLES && common.length * columns.size() >= LEAST_FOR_TABLES) {
      FourRussians.count(rows, columns, common, stopped);
    } else {
      BitCounts.count(rows, columns, common, stopped);
    }
    return common;
  }
}
