package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedMap;
import java.util.BitSet;
import java.util.Map;

/**
 * Which items cannot be tested without which others, as a mod needs its library. Every pool holds
 * what its items need. An item needs only items before it, so items that need each other must be
 * listed as one.
 *
 * @param direct for each item that needs any, the items that it needs itself
 */
public record Needs(Map<Integer, ItemSet> direct) {
  /** Any items can be tested together. */
  public static final Needs NONE = new Needs(Map.of());

  public Needs {
    direct = ImmutableSortedMap.copyOf(direct);
    direct.forEach(
        (item, needed) ->
            checkArgument(
                !needed.isEmpty() && needed.get(needed.size() - 1) < item,
                "item %s must need earlier items",
                item));
  }

  /** Whether no item needs another. */
  public boolean isNone() {
    return direct.isEmpty();
  }

  /** The smallest pool that holds these items and can be tested. */
  public ItemSet closure(ItemSet items) {
    if (isNone()) {
      return items;
    }
    BitSet pool = bits(items);
    for (int item = pool.length(); (item = pool.previousSetBit(item - 1)) >= 0; ) {
      direct.getOrDefault(item, ItemSet.EMPTY).forEach(pool::set);
    }
    return ItemSet.ofWords(pool.toLongArray());
  }

  /** The largest pool that holds only these items and can be tested. */
  public ItemSet interior(ItemSet items) {
    if (isNone()) {
      return items;
    }
    BitSet pool = bits(items);
    direct.forEach(
        (item, needed) -> {
          if (pool.get(item) && !needed.stream().allMatch(pool::get)) {
            pool.clear(item);
          }
        });
    return ItemSet.ofWords(pool.toLongArray());
  }

  private static BitSet bits(ItemSet items) {
    BitSet bits = new BitSet();
    items.forEach(bits::set);
    return bits;
  }
}
