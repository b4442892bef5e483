package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Disjoint, nonempty sets that might be the hidden ones, ordered by their first members. */
public record Explanation(List<ItemSet> sets) {
  public Explanation {
    ItemSet[] sorted = sets.toArray(new ItemSet[0]);
    for (int i = 0; i < sorted.length; i++) {
      checkArgument(!sorted[i].isEmpty(), "a set is empty");
      for (int j = 0; j < i; j++) {
        checkArgument(!sorted[i].meets(sorted[j]), "the sets overlap");
      }
    }
    Arrays.sort(sorted, Comparator.comparingInt(set -> set.get(0)));
    sets = List.of(sorted);
  }

  /** Sets with these members. */
  public static Explanation of(int[]... sets) {
    return new Explanation(Arrays.stream(sets).map(ItemSet::of).toList());
  }

  /** Whether the pool is positive if these are the hidden sets. */
  public boolean isPositive(Contents pool) {
    for (ItemSet set : sets) {
      if (!set.meets(pool)) {
        return false;
      }
    }
    return true;
  }

  /** The members of all sets. */
  public ItemSet members() {
    return ItemSet.union(sets);
  }

  /** The size of each set. */
  public int[] sizes() {
    return sets.stream().mapToInt(ItemSet::size).toArray();
  }

  /** The members' names, set by set. */
  public List<List<String>> names(Items items) {
    return sets.stream().map(items::names).toList();
  }
}
