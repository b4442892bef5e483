package org.concgt.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Objects;

/** The project's own SplitMix64, so that a seed gives the same pools on every Java version. */
public final class Rng {
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  /** The stream that a seed has for one purpose and one index, such as a round's number. */
  public Rng(long seed, String purpose, long index) {
    state = hash(hash(seed, purpose.hashCode()), index);
  }

  static long hash(long key, long value) {
    return mix(mix(key) + (value + 1) * GAMMA);
  }

  private static long mix(long z) {
    z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
    z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
    return z ^ z >>> 31;
  }

  /** A keyed bijection of 0 to {@code count - 1}: a Feistel network, walked until in range. */
  static int permute(int value, int count, long key) {
    // Halves of a few bits permute unevenly, so small counts walk through a larger domain.
    int half = Math.max(3, (33 - Integer.numberOfLeadingZeros(count - 1)) / 2);
    int mask = (1 << half) - 1;
    int result = Objects.checkIndex(value, count);
    do {
      int left = result >>> half;
      int right = result & mask;
      for (long step = 0; step < 6; step++) {
        int next = left ^ ((int) hash(key, step << 32 | right) & mask);
        left = right;
        right = next;
      }
      result = left << half | right;
    } while (result >= count);
    return result;
  }

  /** 64 random bits. */
  public long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  /** A number from 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  /** A number from 0 to below 1. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** A number from the standard normal distribution, by Marsaglia's polar method. */
  public double nextGaussian() {
    while (true) {
      double x = 2 * nextDouble() - 1;
      double y = 2 * nextDouble() - 1;
      double square = x * x + y * y;
      if (square > 0 && square < 1) {
        return x * Math.sqrt(-2 * StrictMath.log(square) / square);
      }
    }
  }

  /** Puts the values in random order. */
  public void shuffle(int[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      IntArrays.swap(values, i, nextInt(i + 1));
    }
  }
}
