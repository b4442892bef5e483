package org.concgt.encoder.internal.matrix;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.CountDistribution;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.TestMatrix;

/**
 * Improves balanced pools by moving items out of the pools that they share with their neighbours.
 *
 * <p>Most failures are a non-member whose pools are so like a member's that it can take its place.
 * That chance falls exponentially with each pool in which the two differ, so this lowers the sum of
 * that exponential over all pairs. The pools end as balanced as they began.
 */
public final class OverlapReduction {
  /** A sweep compares all pairs of items. Among many, there is little to gain anyway. */
  private static final double MOST_STEPS = 6e7;

  private static final int MOST_SWEEPS = 30;
  private static final int TRIES = 8;

  /** The exponent's slope, for each standard deviation of the pools that two items share. */
  private static final double STEEPNESS = 1.7; // bench/run fit settings

  private final int items;
  private final int stride;
  private final long[] columns;
  private final int[] sizes;
  private final Rng rng;

  /** The cost of two items, by the number of pools that they share; 0 where it hardly counts. */
  private final double[] cost;

  /** The items near the one in hand, and how many pools each shares with it. */
  private final int[] near;

  private final int[] shared;
  private int nearCount;

  public record Pools(List<ItemSet> pools, CountDistribution overlaps) {}

  private OverlapReduction(TestMatrix matrix, MatrixShape shape, Rng rng) {
    this.rng = rng;
    items = matrix.items();
    stride = TestMatrix.words(shape.pools());
    columns = matrix.columns().clone();
    sizes = IntStream.range(0, shape.pools()).map(matrix::size).toArray();
    double mean = shape.weight() * shape.density();
    double deviation = Math.max(0.5, Math.sqrt(mean) * (1 - shape.density()));
    cost = new double[shape.weight() + 2];
    Arrays.setAll(
        cost,
        pools ->
            Math.max(0, StrictMath.exp(Math.min(40, STEEPNESS * (pools - mean) / deviation)) - 3));
    near = new int[items];
    shared = new int[items];
  }

  /** Whether a matrix of this shape is small enough to improve. */
  public static boolean isAffordable(int items, MatrixShape shape) {
    return sweeps(items, shape) > 0 && items > 1 && shape.weight() < shape.pools();
  }

  private static int sweeps(int items, MatrixShape shape) {
    double perItem = items * (16 + shape.weight() / 2.0) + 16.0 * TRIES * shape.pools();
    return (int) Math.min(MOST_SWEEPS, MOST_STEPS / (items * perItem));
  }

  /** Draws balanced pools and improves them. */
  public static Pools draw(int items, MatrixShape shape, Rng rng) {
    OverlapReduction reduction =
        new OverlapReduction(
            TestMatrix.of(items, BalancedMatrix.draw(items, shape, rng)), shape, rng);
    for (int step = sweeps(items, shape) * items; step > 0; step--) {
      Cancellation.check();
      reduction.improve(step % items);
    }
    reduction.level();
    return new Pools(
        IntStream.range(0, shape.pools())
            .mapToObj(pool -> ItemSet.where(items, item -> reduction.bit(item, pool) == 1))
            .toList(),
        reduction.overlaps());
  }

  private void improve(int item) {
    findNear(item);
    double[] crowding = new double[sizes.length];
    for (int i = 0; i < nearCount; i++) {
      for (int word = 0; word < stride; word++) {
        for (long bits = columns[near[i] * stride + word]; bits != 0; bits &= bits - 1) {
          crowding[word * 64 + Long.numberOfTrailingZeros(bits)] += cost[shared[i] + 1];
        }
      }
    }
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int from = pick(item, 1, crowding);
      int to = pick(item, 0, crowding);
      // Pool sizes may drift a little, which makes room for more moves.
      if (sizes[to] <= sizes[from] + 1 && change(from, to) < 0) {
        move(item, from, to);
      }
    }
  }

  /** One of the most crowded of an item's pools, or of the least crowded of the others. */
  private int pick(int item, int holding, double[] crowding) {
    int best = -1;
    double sign = 2 * holding - 1;
    for (int pool = 0; pool < sizes.length; pool++) {
      if (bit(item, pool) == holding
          && (best < 0 || (sign * crowding[pool] > sign * crowding[best] && rng.nextInt(2) == 0))) {
        best = pool;
      }
    }
    return best;
  }

  private void level() {
    while (Ints.max(sizes) - Ints.min(sizes) > 1) {
      int from = Ints.indexOf(sizes, Ints.max(sizes));
      int to = Ints.indexOf(sizes, Ints.min(sizes));
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      int start = rng.nextInt(items);
      for (int i = 0, tried = 0; i < items && tried < 2 * TRIES; i++) {
        int item = (start + i) % items;
        if (bit(item, from) > bit(item, to)) {
          tried++;
          findNear(item);
          double change = change(from, to);
          best = change < least ? item : best;
          least = Math.min(least, change);
        }
      }
      move(best, from, to);
    }
  }

  private void findNear(int item) {
    nearCount = 0;
    for (int other = 0; other < items; other++) {
      int count = overlap(item, other);
      near[nearCount] = other;
      shared[nearCount] = count;
      nearCount += cost[count + 1] > 0 && other != item ? 1 : 0;
    }
  }

  /** What it would cost to move the item in hand. */
  private double change(int from, int to) {
    double change = 0;
    for (int i = 0; i < nearCount; i++) {
      change += cost[shared[i] + bit(near[i], to) - bit(near[i], from)] - cost[shared[i]];
    }
    return change;
  }

  private void move(int item, int from, int to) {
    columns[item * stride + from / 64] ^= 1L << from;
    columns[item * stride + to / 64] ^= 1L << to;
    sizes[from]--;
    sizes[to]++;
    findNear(item);
  }

  /** How many pools two items share. */
  private CountDistribution overlaps() {
    double[] pairs = new double[cost.length];
    for (int item = 0; item < items; item++) {
      for (int other = 0; other < item; other++) {
        pairs[overlap(item, other)]++;
      }
    }
    return CountDistribution.of(0, pairs);
  }

  private int overlap(int item, int other) {
    int count = 0;
    for (int word = 0; word < stride; word++) {
      count += Long.bitCount(columns[item * stride + word] & columns[other * stride + word]);
    }
    return count;
  }

  private int bit(int item, int pool) {
    return (int) (columns[item * stride + (pool >>> 6)] >>> pool) & 1;
  }
}
