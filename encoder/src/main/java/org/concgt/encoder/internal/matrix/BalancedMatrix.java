package org.concgt.encoder.internal.matrix;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.model.Counting;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.TestMatrix;

/**
 * Draws pools so that every item is in equally many, and their sizes differ by at most one. Each
 * item picks its pools at random; then items move from the fullest pools to the emptiest.
 */
public final class BalancedMatrix {
  private static final int TRIES = 50;

  private final int items;
  private final Rng rng;
  private final long[][] rows;
  private final int[] sizes;

  /** A random key for each pool; an item's fingerprint is the XOR of its pools' keys. */
  private final long[] keys;

  private final long[] fingerprints;
  private final LongSet taken = new LongOpenHashSet();
  private final boolean twinsLikely;

  private BalancedMatrix(int items, MatrixShape shape, Rng rng) {
    TestMatrix.requireRoom(items, shape.pools());
    this.items = items;
    this.rng = rng;
    rows = new long[shape.pools()][TestMatrix.words(items)];
    sizes = new int[shape.pools()];
    keys = LongStream.generate(rng::nextLong).limit(shape.pools()).toArray();
    twinsLikely = Counting.logChoose(shape.pools(), shape.weight()) < StrictMath.log(items) + 14;
    fingerprints = new long[twinsLikely ? items : 0];
  }

  public static List<ItemSet> draw(int items, MatrixShape shape, Rng rng) {
    BalancedMatrix matrix = new BalancedMatrix(items, shape, rng);
    matrix.scatter(shape.weight());
    matrix.level();
    return Arrays.stream(matrix.rows).map(ItemSet::ofWords).toList();
  }

  private void scatter(int weight) {
    int[] pools = IntStream.range(0, rows.length).toArray();
    for (int item = 0; item < items; item++) {
      Cancellation.check();
      long fingerprint;
      int tries = 0;
      do {
        fingerprint = 0;
        for (int i = 0; i < weight; i++) {
          IntArrays.swap(pools, i, i + rng.nextInt(pools.length - i));
          fingerprint ^= keys[pools[i]];
        }
      } while (twinsLikely && !taken.add(fingerprint) && ++tries < TRIES);
      if (twinsLikely) {
        fingerprints[item] = fingerprint;
      }
      for (int i = 0; i < weight; i++) {
        rows[pools[i]][item >>> 6] |= 1L << item;
        sizes[pools[i]]++;
      }
    }
  }

  private void level() {
    Comparator<Integer> bySize =
        Comparator.<Integer>comparingInt(pool -> sizes[pool]).thenComparingInt(pool -> pool);
    TreeSet<Integer> order = new TreeSet<>(bySize);
    IntStream.range(0, rows.length).forEach(order::add);
    while (sizes[order.last()] - sizes[order.first()] > 1) {
      int full = order.last();
      int empty = order.first();
      order.remove(full);
      order.remove(empty);
      move(full, empty);
      order.add(full);
      order.add(empty);
    }
  }

  private void move(int from, int to) {
    int item = movable(from, to);
    if (twinsLikely) {
      long change = keys[from] ^ keys[to];
      for (int tries = 0; tries < TRIES && taken.contains(fingerprints[item] ^ change); tries++) {
        item = movable(from, to);
      }
      taken.remove(fingerprints[item]);
      fingerprints[item] ^= change;
      taken.add(fingerprints[item]);
    }
    rows[from][item >>> 6] ^= 1L << item;
    rows[to][item >>> 6] ^= 1L << item;
    sizes[from]--;
    sizes[to]++;
  }

  /** The first item from a random place on that is in one pool and not in the other. */
  private int movable(int from, int to) {
    int start = rng.nextInt(items);
    int word = start >>> 6;
    long bits = rows[from][word] & ~rows[to][word] & -1L << start;
    while (bits == 0) {
      word = (word + 1) % rows[from].length;
      bits = rows[from][word] & ~rows[to][word];
    }
    return word * 64 + Long.numberOfTrailingZeros(bits);
  }
}
