package org.divcase.analysis.population;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** How pairs of two different versions fail together, for one pair of groups. */
final class PairTally {
  private long[] keys = new long[16];
  private long[] counts = new long[16];
  private int used;
  private final long[] bySign = new long[3];

  /**
   * Adds this many pairs.
   *
   * @param sign of their correlation
   */
  void add(double pfd, int sign, long pairs) {
    bySign[sign + 1] += pairs;
    put(Double.doubleToRawLongBits(pfd), pairs);
  }

  void addAll(PairTally other) {
    Arrays.setAll(bySign, i -> bySign[i] + other.bySign[i]);
    for (int i = 0; i < other.keys.length; i++) {
      put(other.keys[i], other.counts[i]);
    }
  }

  /** Open addressing, because millions of pairs would each cost an object in a map. */
  private void put(long key, long pairs) {
    if (pairs == 0) {
      return;
    }
    int slot = (int) (key * 0x9E3779B97F4A7C15L >>> 40) & keys.length - 1;
    while (counts[slot] != 0 && keys[slot] != key) {
      slot = slot + 1 & keys.length - 1;
    }
    used += counts[slot] == 0 ? 1 : 0;
    keys[slot] = key;
    counts[slot] += pairs;
    if (2 * used > keys.length) {
      long[] oldKeys = keys;
      long[] oldCounts = counts;
      keys = new long[2 * oldKeys.length];
      counts = new long[keys.length];
      used = 0;
      IntStream.range(0, oldKeys.length).forEach(i -> put(oldKeys[i], oldCounts[i]));
    }
  }

  long withSign(int sign) {
    return bySign[sign + 1];
  }

  /** How many pairs have each pfd. */
  Map<Double, Double> weights() {
    Map<Double, Double> weights = new HashMap<>();
    IntStream.range(0, keys.length)
        .filter(i -> counts[i] > 0)
        .forEach(i -> weights.put(Double.longBitsToDouble(keys[i]), (double) counts[i]));
    return weights;
  }
}
