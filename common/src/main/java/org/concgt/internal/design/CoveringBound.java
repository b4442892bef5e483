package org.concgt.internal.design;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/** The fewest small pools that can put every combination of items together. */
public final class CoveringBound {
  /**
   * The fewest pools within the problem's pool size that hold every combination of one item for
   * each set, or every pair if the sets are unknown. Without kinds this is Schönheim's bound.
   */
  public static double of(Problem problem) {
    int items = problem.items().count();
    int poolSize = Math.min(items, problem.limits().maxPoolSize());
    Sizes sizes = problem.sizes();
    if (sizes.hasKinds()) {
      double bound = 1;
      int[] counts =
          sizes.kinds().stream()
              .mapToInt(kind -> problem.items().ofKind(kind).size())
              .sorted()
              .toArray();
      // A pool holds most combinations if the kinds share it as evenly as they can.
      for (int kind = 0, left = poolSize; kind < counts.length; kind++) {
        int share = Math.max(1, Math.min(counts[kind], left / (counts.length - kind)));
        bound *= (double) counts[kind] / share;
        left -= share;
      }
      return Math.ceil(bound - 1e-9);
    }
    return schonheim(items, poolSize, Math.min(poolSize, sizes.isKnown() ? sizes.sets() : 2));
  }

  /** Schönheim's bound, saturated: the pools around each item cover the rest at strength t - 1. */
  public static long schonheim(int items, int poolSize, int strength) {
    if (items <= poolSize) {
      return Math.min(items, 1);
    }
    long bound = 1;
    for (int fixed = strength - 1; fixed >= 0; fixed--) {
      long places = LongMath.saturatedMultiply(bound, items - fixed);
      if (places == Long.MAX_VALUE) {
        return places;
      }
      bound = LongMath.divide(places, poolSize - fixed, RoundingMode.CEILING);
    }
    return bound;
  }
}
