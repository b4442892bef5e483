package org.concgt.bench.internal.search;

import java.util.List;
import java.util.stream.Collectors;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/** What the results show of causes, where no whole rule stands out. */
final class FoundCauses {
  private FoundCauses() {}

  /** The items of a pool without any one of which a negative pool holds the rest. */
  static ItemSet needed(ItemSet pool, List<ItemSet> negatives) {
    return pool.size() == 1
        ? pool
        : ItemSet.union(
            negatives.stream().map(pool::minus).filter(lacking -> lacking.size() == 1).toList());
  }

  /**
   * A sentence with each positive pool that needs all its items, and says whether there is more;
   * empty if there is no such pool.
   */
  static String sentence(ResultLog log, Items items) {
    List<ItemSet> negatives = log.negatives();
    List<ItemSet> causes =
        log.positives().stream()
            .filter(
                pool ->
                    !pool.isEmpty() && items.needs().closure(needed(pool, negatives)).equals(pool))
            .toList();
    if (causes.isEmpty()) {
      return "";
    }
    boolean more =
        log.positives().stream()
            .anyMatch(pool -> causes.stream().noneMatch(cause -> cause.isIn(pool)));
    return " Shown to be enough for the failure: "
        + causes.stream()
            .map(
                pool ->
                    RuleWording.sentence(
                        new Explanation(
                            needed(pool, negatives).stream().mapToObj(ItemSet::of).toList()),
                        items))
            .collect(Collectors.joining("; "))
        + (more ? ". Some pool is positive without any of these." : ".");
  }
}
