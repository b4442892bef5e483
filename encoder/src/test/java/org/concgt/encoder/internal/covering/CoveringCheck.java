package org.concgt.encoder.internal.covering;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.concgt.model.ItemSet;

/** Checks a covering by going through every tuple. */
final class CoveringCheck {
  private CoveringCheck() {}

  static void assertCovers(CoveringShape shape, List<ItemSet> pools) {
    ItemSet all = ItemSet.all(shape.items());
    for (ItemSet pool : pools) {
      assertTrue(pool.size() <= shape.poolSize() && pool.isIn(all), () -> shape + " has " + pool);
    }
    assertTrue(covers(pools, 0, shape.items(), shape.strength()), () -> shape + " misses a tuple");
  }

  /** Whether some pool holds each choice of {@code count} more items in the range. */
  private static boolean covers(List<ItemSet> pools, int from, int to, int count) {
    if (count == 0) {
      return !pools.isEmpty();
    }
    for (int next = from; next <= to - count; next++) {
      int item = next;
      List<ItemSet> holding = pools.stream().filter(pool -> pool.contains(item)).toList();
      if (!covers(holding, item + 1, to, count - 1)) {
        return false;
      }
    }
    return true;
  }
}
