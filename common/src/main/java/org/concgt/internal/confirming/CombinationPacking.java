package org.concgt.internal.confirming;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.concgt.model.ItemSet;

/** Packs combinations of items into few pools. */
public final class CombinationPacking {
  /**
   * Greedily: each pool starts from one combination, and takes the item that completes the most
   * others.
   */
  public static List<ItemSet> pools(
      List<ItemSet> combinations, Predicate<ItemSet> isAllowed, int poolSize) {
    SetMultimap<Integer, ItemSet> byItem = LinkedHashMultimap.create();
    combinations.forEach(each -> each.forEach(item -> byItem.put(item, each)));
    Set<ItemSet> left = new LinkedHashSet<>(combinations);
    List<ItemSet> pools = new ArrayList<>();
    while (!left.isEmpty()) {
      ItemSet pool = ItemSet.EMPTY;
      for (Optional<ItemSet> more = Optional.of(left.iterator().next());
          more.isPresent();
          more = bestAddition(pool, byItem, left, isAllowed, poolSize)) {
        pool = pool.or(more.get());
        for (int item : more.get().toArray()) {
          for (ItemSet packed : List.copyOf(byItem.get(item))) {
            if (packed.isIn(pool) && left.remove(packed)) {
              packed.forEach(each -> byItem.remove(each, packed));
            }
          }
        }
      }
      pools.add(pool);
    }
    return pools;
  }

  private static Optional<ItemSet> bestAddition(
      ItemSet pool,
      SetMultimap<Integer, ItemSet> byItem,
      Set<ItemSet> left,
      Predicate<ItemSet> isAllowed,
      int poolSize) {
    if (pool.size() == poolSize) {
      return Optional.empty();
    }
    Multiset<ItemSet> additions = LinkedHashMultiset.create();
    pool.forEach(item -> byItem.get(item).forEach(each -> additions.add(each.minus(pool))));
    return Stream.concat(
            Multisets.copyHighestCountFirst(additions).elementSet().stream(),
            left.stream().map(each -> each.minus(pool)))
        .filter(more -> pool.size() + more.size() <= poolSize && isAllowed.test(pool.or(more)))
        .findFirst();
  }
}
