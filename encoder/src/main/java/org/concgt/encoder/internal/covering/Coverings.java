package org.concgt.encoder.internal.covering;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Optional;
import org.concgt.model.ItemSet;
import org.concgt.model.Round;

/**
 * Covering designs C(n, k, t): pools of at most k among n items, such that any t items lie together
 * in one.
 *
 * <p><b>Guarantee.</b> The pools depend on n, k and t alone, and are the same on every machine.
 * They are few, but proven fewest only where they meet Schönheim's bound. All methods are
 * thread-safe.
 *
 * <p><b>Cost.</b> About a second at most, and recent results are cached.
 *
 * <p>A covering starts from a projective, affine or inversive plane, or a transversal design. That
 * is cut down or enlarged to fit, or replaced by annealing where no geometry fits. A local search
 * then removes the least useful pool and repairs the rest, for as long as that succeeds.
 */
public final class Coverings {
  /**
   * The most places in all pools together, so that building takes about a second and 150 MB at
   * most.
   */
  private static final long MAX_PLACES = 25_000_000;

  /** A construction is built if it is within this factor of the limit, since search shrinks it. */
  private static final double SEARCH_MARGIN = 1.5;

  /** A pool's fixed memory, in places. */
  private static final int POOL_OVERHEAD = 100;

  /** A covering, with the catalog's count, so that the cache never changes an answer. */
  private record Built(double counted, List<ItemSet> pools) {
    int places() {
      return pools.stream().mapToInt(pool -> pool.size() + POOL_OVERHEAD).sum();
    }
  }

  private static final Cache<CoveringShape, Built> RECENT =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(2 * MAX_PLACES)
          .<CoveringShape, Built>weigher((shape, built) -> built.places())
          .build();

  /**
   * Distinct nonempty pools of at most {@code poolSize} of the items 0 to {@code items - 1}, such
   * that any {@code strength} items lie together in one.
   *
   * <p>Empty if none was found with at most {@code mostPools} pools, or none that fits into a round
   * and has at most 25 million places. That is decided without building, unless a construction
   * comes close to the limit.
   *
   * @throws IllegalArgumentException unless the strength is from 1 to the pool size
   */
  public static Optional<List<ItemSet>> of(int items, int poolSize, int strength, int mostPools) {
    CoveringShape shape = new CoveringShape(items, poolSize, strength);
    int limit = Math.min(mostPools, Round.MAX_POOLS);
    if (shape.lowerBound() > limit) {
      return Optional.empty();
    }
    if (items <= poolSize) {
      return Optional.of(items == 0 ? List.of() : List.of(ItemSet.all(items)));
    }
    Built built = RECENT.getIfPresent(shape);
    CoveringCatalog catalog = new CoveringCatalog();
    double counted = built == null ? catalog.pools(shape) : built.counted();
    if (counted > limit * SEARCH_MARGIN || counted * poolSize > MAX_PLACES) {
      return Optional.empty();
    }
    if (built == null) {
      built = new Built(counted, build(shape, catalog));
      RECENT.put(shape, built);
    }
    return Optional.of(built.pools()).filter(pools -> pools.size() <= limit);
  }

  private static List<ItemSet> build(CoveringShape shape, CoveringCatalog catalog) {
    return CoveringBuilder.build(shape, catalog).stream()
        .filter(pool -> pool.length >= shape.strength())
        .map(ItemSet::of)
        .distinct()
        .toList();
  }
}
