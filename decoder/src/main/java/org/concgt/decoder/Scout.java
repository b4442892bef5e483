package org.concgt.decoder;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.model.Explanation;

/**
 * Finds an answer long before an exhaustive search would. It tries only the likeliest items at each
 * step, in ever wider passes, and so proves nothing.
 */
final class Scout {

  private static final int MOST_FOUND = 64;

  private Scout() {}

  /** Some explanations that fit; none if it gives up. */
  static List<Explanation> find(Query query, Budget whole) {
    int items = query.matrix().items();
    Budget budget = whole.part(0.6, 50_000_000 + (long) items * items / 20);
    int[] order = Suspicion.mostPositiveFirst(query, IntStream.range(0, items).toArray());
    for (int width = 2, roots = Math.min(items, 128);
        width < items && budget.spend(0);
        width *= 2, roots = Math.min(items, 3 * roots)) {
      Walk walk = new Walk(query, MOST_FOUND, budget, width);
      for (int root = 0; root < roots && walk.hasRoots() && !walk.isOutOfTime(); root++) {
        Set<Explanation> found = walk.explore(order[root]);
        if (!found.isEmpty()) {
          return List.copyOf(found);
        }
      }
    }
    return List.of();
  }
}
