package org.concgt.decoder;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.model.Explanation;

/**
 * Finds an answer among very many items long before an exhaustive search would. It tries only the
 * likeliest items at each step, in ever wider passes, and so proves nothing.
 */
final class Scout {
  /** Below this, the exhaustive search is about as quick. */
  private static final int LEAST_ITEMS = 20_000;

  private static final int MOST_FOUND = 64;

  private Scout() {}

  /** Some explanations that fit; none if it gives up. */
  static List<Explanation> find(Query query, Budget whole) {
    int items = query.matrix().items();
    if (items < LEAST_ITEMS || query.sizes().sets() == 1) {
      return List.of();
    }
    Budget budget = whole.part(0.6, (long) items * items / 20);
    int[] order = Suspicion.mostPositiveFirst(query, IntStream.range(0, items).toArray());
    for (int width = 2, roots = 128; roots < items && budget.spend(0); width *= 2, roots *= 3) {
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
