package org.divcase.analysis.population.pairs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Some sets of failures, laid out by demand. One set then meets many others in a plain loop over an
 * array, which is the form that Java 17 turns into vector instructions.
 */
final class Block {
  private final int size;

  /** Stands for every word in which no set has a failure. */
  private final int[] none;

  private final int[][] words;

  Block(List<BitSet> sets) {
    size = sets.size();
    none = new int[size];
    words = new int[2 * ((sets.stream().mapToInt(BitSet::length).max().orElse(0) + 63) / 64)][];
    Arrays.fill(words, none);
    for (int set = 0; set < size; set++) {
      spread(sets.get(set).toLongArray(), set);
    }
  }

  private void spread(long[] failed, int set) {
    for (int i = 0; i < failed.length; i++) {
      if (failed[i] != 0) {
        if (isEmpty(2 * i)) {
          words[2 * i] = new int[size];
          words[2 * i + 1] = new int[size];
        }
        words[2 * i][set] = (int) failed[i];
        words[2 * i + 1][set] = (int) (failed[i] >>> 32);
      }
    }
  }

  int size() {
    return size;
  }

  /** The number of words, which is even. Two neighbours are empty together or not at all. */
  int length() {
    return words.length;
  }

  /** For each set, its failures among the 32 demands of this index. */
  int[] word(int index) {
    return index < words.length ? words[index] : none;
  }

  boolean isEmpty(int index) {
    return word(index) == none;
  }
}
