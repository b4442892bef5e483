package org.concgt.decoder.internal.engines.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.concgt.model.TestMatrix;

/**
 * Says quickly whether some negative pools, between them, hold every item of one very large pool.
 * Most first branches of a large search end so.
 *
 * <p>The pool's items are sorted by which of the first negative pools hold them. A block of
 * neighbours then lies wholly inside several pools, and is passed over if any of those is asked
 * for. That spares about four blocks in five.
 */
final class PoolMemberIndex {
  private static final int WORDS_PER_BLOCK = 4;
  private static final int BLOCK = 64 * WORDS_PER_BLOCK;

  /** The sort key and the item share a long. */
  private static final int KEY_POOLS = 31;

  /** Fewer seldom hold a whole block, and a branch that goes now this way and now that is dear. */
  private static final int POOLS_BEFORE_LOOKING = 12;

  private final int pool;

  /** Each negative pool's place among them. */
  private final int[] placeOf;

  private final int negatives;
  private final int[] sorted;

  /** For each block, the key pools that hold all of its items. */
  private final int[] holdingAll;

  /** By block, then by negative pool: the items that the pool holds. */
  private final long[] held;

  PoolMemberIndex(TestMatrix matrix, int pool, long[] negativePools) {
    this.pool = pool;
    int[] pools = BitSet.valueOf(negativePools).stream().toArray();
    negatives = pools.length;
    placeOf = new int[matrix.pools()];
    long[] keys = BitSet.valueOf(matrix.row(pool)).stream().asLongStream().toArray();
    for (int place = 0; place < negatives; place++) {
      placeOf[pools[place]] = place;
      long[] row = matrix.row(pools[place]);
      for (int i = 0; i < keys.length && place < KEY_POOLS; i++) {
        int item = (int) keys[i];
        keys[i] |= ((row[item >>> 6] >>> item & 1) * keyBit(place)) << 32;
      }
    }
    Arrays.sort(keys);
    sorted = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    holdingAll = new int[(keys.length + BLOCK - 1) / BLOCK];
    Arrays.fill(holdingAll, -1);
    held = new long[holdingAll.length * negatives * WORDS_PER_BLOCK];
    int stride = negativePools.length;
    for (int rank = 0; rank < keys.length; rank++) {
      holdingAll[rank / BLOCK] &= (int) (keys[rank] >>> 32);
      int start = rank / BLOCK * negatives * WORDS_PER_BLOCK + rank % BLOCK / 64;
      for (int word = 0; word < stride; word++) {
        for (long bits = matrix.columns()[sorted[rank] * stride + word] & negativePools[word];
            bits != 0;
            bits &= bits - 1) {
          held[start + placeOf[word * 64 + Long.numberOfTrailingZeros(bits)] * WORDS_PER_BLOCK] |=
              1L << rank;
        }
      }
    }
  }

  private static int keyBit(int place) {
    return place < KEY_POOLS ? 1 << (KEY_POOLS - 1 - place) : 0;
  }

  int pool() {
    return pool;
  }

  /** The usual work of one question. */
  int steps() {
    return 8 * holdingAll.length;
  }

  /**
   * Whether the pool has an open item that is in none of the first {@code count} of these negative
   * pools.
   */
  boolean hasItemOutside(int[] pools, int count, IntPredicate isOpen) {
    int key = 0;
    if (count == 0) {
      return IntStream.of(sorted).anyMatch(isOpen);
    }
    // Pools go four at a time; repeating one does no harm.
    int[] offsets = new int[(count + 3) / 4 * 4];
    Arrays.fill(offsets, placeOf[pools[0]] * WORDS_PER_BLOCK);
    for (int i = 0; i < count; i++) {
      key |= keyBit(placeOf[pools[i]]);
      // The first pools hold none of a block that is not passed over, so they go last.
      offsets[count - 1 - i] = placeOf[pools[i]] * WORDS_PER_BLOCK;
    }
    for (int block = 0; block < holdingAll.length; block++) {
      if ((holdingAll[block] & key) == 0 && scan(block, offsets, isOpen)) {
        return true;
      }
    }
    return false;
  }

  private boolean scan(int block, int[] offsets, IntPredicate isOpen) {
    int start = block * negatives * WORDS_PER_BLOCK;
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    long[] held = this.held;
    for (int i = 0; i < offsets.length; i += 4) {
      int a = start + offsets[i];
      int b = start + offsets[i + 1];
      int c = start + offsets[i + 2];
      int d = start + offsets[i + 3];
      fourth |= held[a + 3] | held[b + 3] | held[c + 3] | held[d + 3];
      first |= held[a] | held[b] | held[c] | held[d];
      second |= held[a + 1] | held[b + 1] | held[c + 1] | held[d + 1];
      third |= held[a + 2] | held[b + 2] | held[c + 2] | held[d + 2];
      if (i >= POOLS_BEFORE_LOOKING && (first & second & third & fourth) == -1) {
        return false;
      }
    }
    int rank = block * BLOCK;
    return anyOpen(rank, ~first, isOpen)
        || anyOpen(rank + 64, ~second, isOpen)
        || anyOpen(rank + 128, ~third, isOpen)
        || anyOpen(rank + 192, ~fourth, isOpen);
  }

  private boolean anyOpen(int firstRank, long ranks, IntPredicate isOpen) {
    for (long bits = ranks; bits != 0; bits &= bits - 1) {
      int rank = firstRank + Long.numberOfTrailingZeros(bits);
      if (rank < sorted.length && isOpen.test(sorted[rank])) {
        return true;
      }
    }
    return false;
  }
}
