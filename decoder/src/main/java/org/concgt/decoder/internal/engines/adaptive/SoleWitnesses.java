package org.concgt.decoder.internal.engines.adaptive;

import java.util.List;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Sizes;

/**
 * Finds the checks that the search has already used, and that no other result bears out. One wrong
 * result there would change the answer unseen.
 */
record SoleWitnesses(Evidence evidence, Explanation found) {
  List<ItemSet> among(List<ItemSet> checks) {
    List<ItemSet> due = checks.stream().filter(pool -> evidence.copies(pool) == 0).toList();
    return checks.stream()
        .filter(pool -> evidence.copies(pool) == 1)
        .filter(
            pool ->
                found.sets().stream()
                    .anyMatch(
                        set ->
                            set.meets(pool)
                                ? aloneShowsAMember(pool, set, due)
                                : aloneClosesTheSet(pool, set)))
        .toList();
  }

  private boolean aloneShowsAMember(ItemSet pool, ItemSet set, List<ItemSet> due) {
    ItemSet member = set.and(pool);
    return found.isPositive(pool)
        && Stream.concat(evidence.positivePools().stream(), due.stream().filter(found::isPositive))
            .noneMatch(other -> !other.equals(pool) && set.and(other).equals(member));
  }

  /** Whether some item is kept out of the set by this pool alone, and the set has room for it. */
  private boolean aloneClosesTheSet(ItemSet pool, ItemSet set) {
    Sizes sizes = evidence.problem().sizes();
    int[] grown =
        found.sets().stream().mapToInt(each -> each.size() + (each.equals(set) ? 1 : 0)).toArray();
    List<ItemSet> others =
        evidence.negativePools().stream()
            .filter(other -> !other.equals(pool) && found.isPositive(other.or(set)))
            .toList();
    return sizes.admits(grown) && !pool.minus(found.members()).isIn(ItemSet.union(others));
  }
}
