package org.concgt.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which items cannot be tested without which others, as a mod needs its library. Every pool holds
 * what its items need. An item needs only items before it, so items that need each other must be
 * listed as one.
 *
 * @param direct for each item that needs any, the items that it needs itself
 * @param alternatives for each item that has any, the sets of which it needs one member each
 */
public record Needs(Map<Integer, ItemSet> direct, Map<Integer, List<ItemSet>> alternatives) {
  /** Any items can be tested together. */
  public static final Needs NONE = new Needs(Map.of());

  public Needs {
    direct = ImmutableSortedMap.copyOf(direct);
    alternatives = ImmutableSortedMap.copyOf(Maps.transformValues(alternatives, List::copyOf));
    direct.forEach(Needs::checkEarlier);
    alternatives.forEach((item, sets) -> sets.forEach(set -> checkEarlier(item, set)));
  }

  /** Needs without alternatives. */
  public Needs(Map<Integer, ItemSet> direct) {
    this(direct, Map.of());
  }

  /** Each item needs one member of each of its sets. */
  public static Needs oneOfEach(Map<Integer, List<ItemSet>> sets) {
    Map<Integer, ItemSet> direct =
        Maps.transformValues(
            sets, own -> ItemSet.union(own.stream().filter(set -> set.size() == 1).toList()));
    Map<Integer, List<ItemSet>> alternatives =
        Maps.transformValues(
            sets, own -> own.stream().filter(set -> set.size() != 1).distinct().toList());
    return new Needs(
        Maps.filterValues(direct, set -> !set.isEmpty()),
        Maps.filterValues(alternatives, own -> !own.isEmpty()));
  }

  private static void checkEarlier(int item, ItemSet needed) {
    checkArgument(
        !needed.isEmpty() && needed.get(needed.size() - 1) < item,
        "item %s must need earlier items",
        item);
  }

  /** Whether no item needs another. */
  public boolean isNone() {
    return direct.isEmpty() && alternatives.isEmpty();
  }

  /** The pool that holds these items and what they need. Of alternatives, it takes the first. */
  public ItemSet closure(ItemSet items) {
    return closure(items, ItemSet.EMPTY);
  }

  /** Likewise, but it takes the first that can be tested among the preferred items, if any can. */
  public ItemSet closure(ItemSet items, ItemSet preferred) {
    if (isNone()) {
      return items;
    }
    ItemSet usable = alternatives.isEmpty() ? preferred : interior(preferred.or(items));
    BitSet pool = bits(items);
    for (int item = pool.length(); (item = pool.previousSetBit(item - 1)) >= 0; ) {
      direct.getOrDefault(item, ItemSet.EMPTY).forEach(pool::set);

      for (ItemSet set : alternatives.getOrDefault(item, List.of())) {
        if (set.stream().noneMatch(pool::get)) {
          pool.set((set.meets(usable) ? set.and(usable) : set).get(0));
        }
      }
    }
    return ItemSet.ofWords(pool.toLongArray());
  }

  /** The pools that add to these items what they need: one for each choice among alternatives. */
  public Stream<ItemSet> closures(ItemSet items) {
    return alternatives.isEmpty()
        ? Stream.of(closure(items))
        : closures(items, Integer.MAX_VALUE).distinct();
  }

  /** The items from {@code done} on have what they need. */
  private Stream<ItemSet> closures(ItemSet items, int done) {
    int item = items.stream().filter(each -> each < done).max().orElse(-1);
    if (item < 0) {
      return Stream.of(items);
    }
    ItemSet pool = items.or(direct.getOrDefault(item, ItemSet.EMPTY));
    return alternatives.getOrDefault(item, List.of()).stream()
        .filter(set -> !set.meets(pool))
        .findFirst()
        .map(
            set ->
                set.stream()
                    .boxed()
                    .flatMap(choice -> closures(pool.or(ItemSet.of(choice)), item + 1)))
        .orElseGet(() -> closures(pool, item));
  }

  /** The largest pool that holds only these items and can be tested. */
  public ItemSet interior(ItemSet items) {
    if (isNone()) {
      return items;
    }
    BitSet pool = bits(items);
    items.forEach(
        item ->
            pool.set(
                item,
                direct.getOrDefault(item, ItemSet.EMPTY).stream().allMatch(pool::get)
                    && alternatives.getOrDefault(item, List.of()).stream()
                        .allMatch(set -> set.stream().anyMatch(pool::get))));
    return ItemSet.ofWords(pool.toLongArray());
  }

  private static BitSet bits(ItemSet items) {
    BitSet bits = new BitSet();
    items.forEach(bits::set);
    return bits;
  }
}
