package org.concgt.decoder.internal.judge;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;

/**
 * Proves one cause where items are withdrawn or kept apart, so that no one tuple can stand beside
 * every item.
 *
 * <p>It starts from a positive tuple that is negative without any one of its items. There are then
 * as many true sets as it has items, with one of them in each. A negative pool that holds a known
 * member of every set but one shows that its items are not in that one. A positive pool in which a
 * single item can still be in a set shows that it is. The claim holds if that leaves just its
 * members, and items that may not be beside any choice of their partners.
 *
 * @param uncontrolled the items that were in no positive pool. Such an item might make a pool
 *     negative, which then speaks of that item alone.
 */
record MembersByDeduction(
    Items items,
    Explanation claim,
    List<ItemSet> positives,
    List<ItemSet> negatives,
    ItemSet uncontrolled) {
  boolean provesFrom(ItemSet tuple) {
    List<ItemSet> known = new ArrayList<>(Lists.transform(claim.sets(), tuple::and));
    for (ItemSet member : known) {
      ItemSet rest = tuple.minus(member);
      if (!rest.isEmpty()
          && negatives.stream().noneMatch(pool -> rest.isIn(pool) && !pool.meets(uncontrolled))) {
        return false;
      }
    }
    for (List<ItemSet> before = List.of(); !known.equals(before); ) {
      before = List.copyOf(known);
      for (int set = 0; set < known.size(); set++) {
        ItemSet possible = possible(set, known);
        known.set(
            set,
            positives.stream()
                .map(possible::and)
                .filter(left -> left.size() == 1)
                .reduce(known.get(set), ItemSet::or));
      }
    }
    return known.equals(claim.sets())
        && IntStream.range(0, known.size())
            .allMatch(
                set ->
                    haveNoPartners(possible(set, known).minus(known.get(set)), others(set, known)));
  }

  /** The items that can still be in a set. */
  private ItemSet possible(int set, List<ItemSet> known) {
    List<ItemSet> others = others(set, known);
    ItemSet possible =
        ItemSet.all(items.count()).minus(ItemSet.union(others)).minus(claim.inhibitors());
    for (ItemSet pool : negatives) {
      ItemSet masking = pool.and(uncontrolled);
      if (masking.size() < 2 && others.stream().allMatch(pool::meets)) {
        possible = possible.minus(masking.isEmpty() ? pool : masking);
      }
    }
    return possible;
  }

  private static List<ItemSet> others(int set, List<ItemSet> sets) {
    return IntStream.range(0, sets.size())
        .filter(other -> other != set)
        .mapToObj(sets::get)
        .toList();
  }

  private boolean haveNoPartners(ItemSet open, List<ItemSet> otherSets) {
    PoolConstraint pairs = PoolConstraint.ofPairs(items);
    return open.stream()
        .allMatch(
            item ->
                RuleLogic.tuples(otherSets)
                    .noneMatch(partners -> pairs.admits(partners.or(ItemSet.of(item)))));
  }
}
