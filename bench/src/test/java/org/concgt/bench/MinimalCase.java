package org.concgt.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Result;
import org.concgt.model.Rng;

/** Failures that take any so many of a few items, for {@code --minimal} beside plain halving. */
record MinimalCase(int items, int needed, int members) {
  static final List<MinimalCase> ALL =
      List.of(
          new MinimalCase(200, 1, 1),
          new MinimalCase(200, 2, 2),
          new MinimalCase(1000, 3, 3),
          new MinimalCase(80, 5, 8));

  ItemSet culprits(long seed) {
    int[] order = IntStream.range(0, items).toArray();
    new Rng(seed, "minimal", 0).shuffle(order);
    return ItemSet.of(Arrays.copyOf(order, members));
  }

  PoolSearch.PoolOracle test(long seed) {
    ItemSet culprits = culprits(seed);
    return pool -> Result.of(pool.and(culprits).size() >= needed);
  }

  PoolSearch.Outcome minimal(long seed) {
    return PoolSearch.run(
        Items.numbered(items), PoolSearch.Options.DEFAULT.withMinimal(true), test(seed));
  }

  /**
   * Tests all items, and bisects for the shortest failing prefix until the items found fail alone.
   */
  int runsOfPlainHalving(long seed) {
    PoolSearch.PoolOracle test = test(seed);
    ItemSet found = ItemSet.EMPTY;
    int runs = 1;
    int high = items;
    do {
      for (int low = 0; high - low > 1; runs++) {
        int middle = (low + high) / 2;
        if (test.test(found.or(ItemSet.all(middle))).isPositive()) {
          high = middle;
        } else {
          low = middle;
        }
      }
      found = found.or(ItemSet.of(--high));
      runs++;
    } while (!test.test(found).isPositive());
    return runs;
  }
}
