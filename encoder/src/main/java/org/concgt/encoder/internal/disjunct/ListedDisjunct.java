package org.concgt.encoder.internal.disjunct;

import java.util.Arrays;
import java.util.List;
import org.concgt.model.ItemSet;

/** A disjunct matrix small enough to list while choosing. */
record ListedDisjunct(List<ItemSet> list, String name) implements DisjunctMatrix.Construction {
  /**
   * Keeps the first items of a larger matrix, and the distinct pools that can still hold a pair and
   * miss s others.
   */
  static ListedDisjunct cut(List<int[]> pools, int items, int s, String name) {
    return new ListedDisjunct(
        pools.stream()
            .map(pool -> ItemSet.of(Arrays.stream(pool).filter(item -> item < items).toArray()))
            .filter(pool -> pool.size() >= 2 && pool.size() <= items - s)
            .distinct()
            .toList(),
        name);
  }

  @Override
  public long pools() {
    return list.size();
  }

  @Override
  public double largestPool() {
    return list.stream().mapToInt(ItemSet::size).max().orElseThrow();
  }
}
