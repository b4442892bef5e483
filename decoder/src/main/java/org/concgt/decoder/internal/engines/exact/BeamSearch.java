package org.concgt.decoder.internal.engines.exact;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.Explanation;

/**
 * Finds an answer long before an exhaustive search would. It tries only the likeliest items at each
 * step, in ever wider passes, and so proves nothing.
 */
final class BeamSearch {

  private static final int MOST_FOUND = 64;

  /**
   * Some explanations that fit; none if it gives up.
   *
   * @param share of the steps after which an exhaustive search is usually as quick
   */
  static List<Explanation> find(SearchQuery query, SearchBudget whole, double share) {
    int items = query.matrix().items();
    SearchBudget budget = whole.part(0.6, 50_000_000 + (long) (share * items * items / 20));
    int[] order = ItemRanking.mostPositiveFirst(query, IntStream.range(0, items).toArray());
    for (int width = 2, roots = Math.min(items, 128);
        width < items && budget.spend(0);
        width *= 2, roots = Math.min(items, 3 * roots)) {
      HittingSetSearch search = new HittingSetSearch(query, MOST_FOUND, budget, width);
      for (int root = 0; root < roots && search.hasRoots() && !search.isOutOfTime(); root++) {
        Set<Explanation> found = search.explore(order[root]);
        if (!found.isEmpty()) {
          return List.copyOf(found);
        }
      }
    }
    return List.of();
  }
}
