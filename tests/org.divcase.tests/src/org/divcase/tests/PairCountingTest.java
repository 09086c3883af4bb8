package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both ways of counting common failures give what one pair at a time gives. */
class PairCountingTest extends Scratch {
  private static final String KERNEL = "divcase.pairs";

  @AfterEach
  void letTheProcessorChoose() {
    System.clearProperty(KERNEL);
  }

  /**
   * The first has more versions than are counted during the reading, and some that are equal. The
   * second has whole words without a failure. The third has counts that overflow 8 and 16 bits.
   */
  @ParameterizedTest
  @CsvSource({"4500,45,0.4", "700,3001,0.00002", "258,66000,0.9999", "1100,700,0.3"})
  void bothKernelsAgreeWithABruteForce(int versions, int demands, double share) throws IOException {
    long[][] failed = new long[versions][(demands + 63) / 64];
    Path matrix = write(failed, demands, share);
    long[] bySign = new long[3];
    long sum = 0;
    long[] own = new long[versions];
    for (int a = 0; a < versions; a++) {
      own[a] = common(failed[a], failed[a]);
      for (int b = 0; b < a; b++) {
        long common = common(failed[a], failed[b]);
        bySign[1 + Long.signum(common * demands - own[a] * own[b])]++;
        sum += common;
      }
    }
    double perFailure = 2.0 / versions / (versions - 1) / demands;
    for (String kernel : new String[] {"bits", "tables"}) {
      System.setProperty(KERNEL, kernel);
      Map<String, Double> values = Run.values("population", matrix, "--one-means", "fail");
      assertEquals(sum, Math.round(values.get("all pfd2.distinct") / perFailure), kernel);
      assertEquals(bySign[0], values.get("all pairs.negative"), kernel);
      assertEquals(bySign[1], values.get("all pairs.independent"), kernel);
      assertEquals(bySign[2], values.get("all pairs.positive"), kernel);
    }
  }

  /** Version v always fails demand v, so that they differ even where failures are rare. */
  private Path write(long[][] failed, int demands, double share) throws IOException {
    Random random = new Random(demands);
    Path matrix = folder.resolve("matrix.csv");
    try (BufferedWriter out = Files.newBufferedWriter(matrix)) {
      out.write("version");
      for (int x = 0; x < demands; x++) {
        out.write(",d" + x);
      }
      for (int v = 0; v < failed.length; v++) {
        StringBuilder row = new StringBuilder("\nv" + v);
        boolean repeated = v % 150 == 149;
        for (int x = 0; x < demands; x++) {
          boolean fails =
              repeated
                  ? (failed[v - 100][x / 64] >>> x & 1) != 0
                  : x == v || random.nextDouble() < share;
          failed[v][x / 64] |= fails ? 1L << x : 0;
          row.append(fails ? ",1" : ",0");
        }
        out.append(row);
      }
    }
    return matrix;
  }

  private static long common(long[] a, long[] b) {
    long common = 0;
    for (int word = 0; word < a.length; word++) {
      common += Long.bitCount(a[word] & b[word]);
    }
    return common;
  }
}
