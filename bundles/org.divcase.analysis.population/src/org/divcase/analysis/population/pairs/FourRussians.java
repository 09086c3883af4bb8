package org.divcase.analysis.population.pairs;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Common failures without counting bits, by the method of the Four Russians.
 *
 * <p>Eight demands have 256 subsets. For each subset, a table says how many of its demands each
 * column fails, in one byte for each column. A row's own failures among the eight are one such
 * subset, so it meets all columns by adding one line of the table, eight bytes to a long.
 */
final class FourRussians {
  /** The most columns. The four tables for one word then take 256 kB, and stay in the cache. */
  static final int WIDTH = 256;

  private static final int LONGS = WIDTH / Long.BYTES;
  private static final long LOWEST_BITS = 0x0101010101010101L;
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  /** A word adds up to 32 to a count, which must not overflow into its neighbour. */
  private static final int WORDS_IN_A_BYTE = 0xFF / 32;

  private static final int WORDS_IN_A_SHORT = 0xFFFF / 32 / WORDS_IN_A_BYTE * WORDS_IN_A_BYTE;

  private final long[][] tables = new long[4 * 256][LONGS];

  /** By row, its latest counts. They move on to 16 bits, the even and the odd columns apart. */
  private final long[][] bytes;

  private final long[][] even;
  private final long[][] odd;

  private FourRussians(int rows) {
    bytes = new long[rows][LONGS];
    even = new long[rows][LONGS];
    odd = new long[rows][LONGS];
  }

  /** Adds to {@code common}, by row and column. */
  static void count(List<Block> rows, Block columns, int[][] common, BooleanSupplier stopped) {
    FourRussians sums = new FourRussians(common.length);
    int added = 0;
    for (int word = 0; word < columns.length() && !stopped.getAsBoolean(); word++) {
      if (!columns.isEmpty(word)) {
        sums.meet(rows, columns, word);
        added++;
        if (added % WORDS_IN_A_BYTE == 0) {
          sums.widen();
        }
        if (added % WORDS_IN_A_SHORT == 0) {
          sums.moveTo(common);
        }
      }
    }
    sums.widen();
    sums.moveTo(common);
  }

  private void meet(List<Block> rows, Block columns, int word) {
    for (int part = 0; part < 4; part++) {
      tabulate(256 * part, columns.word(word), 8 * part);
    }
    int offset = 0;
    for (Block block : rows) {
      lookUp(block.word(word), offset);
      offset += block.size();
    }
  }

  /** Single demands come from the columns, and each larger subset is the sum of two smaller. */
  private void tabulate(int table, int[] columns, int shift) {
    for (int k = 0; k < LONGS; k++) {
      long eight = 0;
      for (int j = 8 * k; j < Math.min(8 * k + 8, columns.length); j++) {
        eight |= (long) (columns[j] >>> shift & 0xFF) << 8 * (j & 7);
      }
      for (int demand = 0; demand < 8; demand++) {
        tables[table + (1 << demand)][k] = eight >>> demand & LOWEST_BITS;
      }
    }
    for (int subset = 1; subset < 256; subset++) {
      int lowest = Integer.lowestOneBit(subset);
      sum(tables[table + subset], tables[table + subset - lowest], tables[table + lowest]);
    }
  }

  private static void sum(long[] sum, long[] a, long[] b) {
    for (int k = 0; k < LONGS; k++) {
      sum[k] = a[k] + b[k];
    }
  }

  private void lookUp(int[] rows, int offset) {
    for (int i = 0; i < rows.length; i++) {
      int failed = rows[i];
      if (failed != 0) {
        add(
            bytes[offset + i],
            tables[failed & 0xFF],
            tables[256 + (failed >>> 8 & 0xFF)],
            tables[512 + (failed >>> 16 & 0xFF)],
            tables[768 + (failed >>> 24)]);
      }
    }
  }

  private static void add(long[] sum, long[] a, long[] b, long[] c, long[] d) {
    for (int k = 0; k < LONGS; k++) {
      sum[k] += a[k] + b[k] + c[k] + d[k];
    }
  }

  private void widen() {
    for (int i = 0; i < bytes.length; i++) {
      widen(bytes[i], even[i], odd[i]);
    }
  }

  private static void widen(long[] bytes, long[] even, long[] odd) {
    for (int k = 0; k < LONGS; k++) {
      even[k] += bytes[k] & EVEN_BYTES;
      odd[k] += bytes[k] >>> 8 & EVEN_BYTES;
      bytes[k] = 0;
    }
  }

  private void moveTo(int[][] common) {
    for (int i = 0; i < common.length; i++) {
      move(even[i], common[i], 0);
      move(odd[i], common[i], 1);
    }
  }

  private static void move(long[] shorts, int[] common, int first) {
    for (int j = first; j < common.length; j += 2) {
      common[j] += (int) shorts[j >> 3] & 0xFFFF;
      shorts[j >> 3] >>>= 16;
    }
  }
}
