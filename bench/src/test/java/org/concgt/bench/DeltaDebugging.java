package org.concgt.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Result;

/**
 * Zeller and Hildebrandt's ddmin, the baseline for a test that often gives no result. No pool is
 * run twice.
 */
final class DeltaDebugging {
  private DeltaDebugging() {}

  /** Cuts a positive pool down until it is no longer positive without any one of its items. */
  static ItemSet minimize(ItemSet positive, Function<ItemSet, Result> test) {
    Map<ItemSet, Result> known = new HashMap<>();
    Predicate<ItemSet> fails = part -> known.computeIfAbsent(part, test).isPositive();
    ItemSet pool = positive;
    int count = 2;
    while (pool.size() > 1) {
      List<ItemSet> parts = parts(pool, count);
      Optional<ItemSet> part = parts.stream().filter(fails).findFirst();
      Optional<ItemSet> smaller =
          part.isPresent() ? part : parts.stream().map(pool::minus).filter(fails).findFirst();
      if (smaller.isPresent()) {
        pool = smaller.get();
        count = part.isPresent() ? 2 : Math.max(2, count - 1);
      } else if (count < pool.size()) {
        count = Math.min(2 * count, pool.size());
      } else {
        break;
      }
    }
    return pool;
  }

  private static List<ItemSet> parts(ItemSet pool, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> pool.slice(i * pool.size() / count, (i + 1) * pool.size() / count))
        .toList();
  }
}
