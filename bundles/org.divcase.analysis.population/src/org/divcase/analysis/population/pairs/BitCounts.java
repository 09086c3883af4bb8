package org.divcase.analysis.population.pairs;

import java.util.List;
import java.util.function.BooleanSupplier;

/** Common failures, by counting the bits that two sets share. */
final class BitCounts {
  /** So many rows of counts stay in the processor's cache. */
  private static final int STRIPE = 8;

  private BitCounts() {}

  /** Adds to {@code common}, by row and column. A block meets itself only from the diagonal on. */
  static void count(List<Block> rows, Block columns, int[][] common, BooleanSupplier stopped) {
    int offset = 0;
    for (Block block : rows) {
      for (int first = 0; first < block.size() && !stopped.getAsBoolean(); first += STRIPE) {
        for (int word = 0; word < columns.length(); word += 2) {
          meet(block, first, columns, word, common, offset);
        }
      }
      offset += block.size();
    }
  }

  private static void meet(
      Block rows, int first, Block columns, int word, int[][] common, int offset) {
    int[] low = rows.word(word);
    int[] high = rows.word(word + 1);
    int from = rows == columns ? first : 0;
    for (int i = first; i < Math.min(first + STRIPE, low.length); i++) {
      if ((low[i] | high[i]) != 0) {
        add(common[offset + i], low[i], high[i], columns.word(word), columns.word(word + 1), from);
      }
    }
  }

  private static void add(int[] common, int ownLow, int ownHigh, int[] low, int[] high, int from) {
    for (int j = from; j < common.length; j++) {
      common[j] += Integer.bitCount(ownLow & low[j]) + Integer.bitCount(ownHigh & high[j]);
    }
  }
}
