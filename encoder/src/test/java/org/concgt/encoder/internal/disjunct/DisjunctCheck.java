package org.concgt.encoder.internal.disjunct;

import java.util.List;

/**
 * An exhaustive check of disjunctness for up to 128 items. For each pair it looks for s others that
 * between them are in all the pair's pools; one of them must be in the first, which prunes the
 * search and misses nothing.
 */
final class DisjunctCheck {
  private final int items;
  private final int s;
  private final int pools;
  // By depth: the pools that are still clean, as two words each. Depth s + 1 holds all pools.
  private final long[][] clean;

  DisjunctCheck(int items, int s, List<int[]> pools) {
    this.items = items;
    this.s = s;
    this.pools = pools.size();
    clean = new long[s + 2][2 * pools.size()];
    for (int pool = 0; pool < pools.size(); pool++) {
      for (int item : pools.get(pool)) {
        clean[s + 1][2 * pool + item / 64] |= 1L << item;
      }
    }
  }

  boolean holds() {
    for (int item = 0; item < items; item++) {
      if (!holdsFrom(item)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it holds for the pairs of this item and a later one. */
  boolean holdsFrom(int first) {
    long[] all = clean[s + 1];
    for (int second = first + 1; second < items; second++) {
      int count = 0;
      for (int pool = 0; pool < pools; pool++) {
        if (has(all, pool, first) && has(all, pool, second)) {
          System.arraycopy(all, 2 * pool, clean[s], 2 * count, 2);
          clean[s][2 * count + first / 64] ^= 1L << first;
          clean[s][2 * count + second / 64] ^= 1L << second;
          count++;
        }
      }
      if (canSpoil(s, count)) {
        return false;
      }
    }
    return true;
  }

  private boolean canSpoil(int others, int count) {
    long[] left = clean[others];
    if (count == 0) {
      return true;
    }
    if (others == 1) {
      long low = -1;
      long high = -1;
      for (int pool = 0; pool < count && (low | high) != 0; pool++) {
        low &= left[2 * pool];
        high &= left[2 * pool + 1];
      }
      return (low | high) != 0;
    }
    for (int item = 0; item < items; item++) {
      if (has(left, 0, item)) {
        int kept = 0;
        for (int pool = 1; pool < count; pool++) {
          clean[others - 1][2 * kept] = left[2 * pool];
          clean[others - 1][2 * kept + 1] = left[2 * pool + 1];
          kept += has(left, pool, item) ? 0 : 1;
        }
        if (canSpoil(others - 1, kept)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean has(long[] pools, int pool, int item) {
    return (pools[2 * pool + (item >> 6)] >>> item & 1) != 0;
  }
}
