package org.concgt.encoder.internal.covering;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * Turns each point of a smaller covering into several items, which then share all their pools.
 *
 * <p><b>Guarantee.</b> Any t items come from at most t points. With blocks of b points and pools of
 * wb + r items, every point may become w items, and r of them one more.
 *
 * <p><b>Cost.</b> A pool is spelt out only when it is read.
 */
final class BlowUp {
  /** The fewest points with which blocks of this size serve all items. */
  static int pointsNeeded(CoveringShape shape, int blockSize) {
    return IntMath.divide(
        shape.items() - shape.poolSize() % blockSize,
        shape.poolSize() / blockSize,
        RoundingMode.CEILING);
  }

  /** Covers as many of the items as the base allows. Its blocks must fit into a pool. */
  static Construction of(CoveringShape shape, int blockSize, Construction base) {
    long capacity =
        (long) base.items() * (shape.poolSize() / blockSize) + shape.poolSize() % blockSize;
    int items = (int) Math.min(shape.items(), capacity);
    return new Construction(
        items,
        base.pools(),
        ingredients -> {
          int[] weights = new int[base.items()];
          Arrays.setAll(
              weights, p -> items / weights.length + (p < items % weights.length ? 1 : 0));
          return weighted(base.recipe().build(ingredients), weights);
        });
  }

  /** The blocks, with each point replaced by as many consecutive items as its weight. */
  static List<int[]> weighted(List<int[]> blocks, int[] weights) {
    int[] starts = new int[weights.length + 1];
    for (int point = 0; point < weights.length; point++) {
      starts[point + 1] = starts[point] + weights[point];
    }
    return Lists.transform(
        blocks,
        block -> {
          int[] pool = new int[Arrays.stream(block).map(point -> weights[point]).sum()];
          int size = 0;
          for (int point : block) {
            for (int item = starts[point]; item < starts[point + 1]; item++) {
              pool[size++] = item;
            }
          }
          return pool;
        });
  }
}
