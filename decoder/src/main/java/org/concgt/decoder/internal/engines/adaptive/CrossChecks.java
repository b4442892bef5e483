package org.concgt.decoder.internal.engines.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Needs;

/**
 * Pools that test the rule "one from each set" itself. Under that rule the search has implied their
 * results, so they can only fail where something else is at work.
 *
 * <ul>
 *   <li>All items but one set must be negative. An independent cause would make it positive.
 *   <li>The first members without one of them must be negative. It is positive if that one only
 *       undoes the work of an item that masks. Negative pools that have just those members in
 *       common serve as well, since no one item can have masked them all.
 *   <li>One member of each set must be positive: each member with the first members of the other
 *       sets, and then every two members of different sets together, up to {@link
 *       Lead.Checks#TUPLES} pools in all.
 * </ul>
 *
 * <p>Where that is every combination, as for two small sets, and adding items never turns a
 * positive pool negative, these results fix the result of every pool.
 */
final class CrossChecks {
  private final List<ItemSet> sets;
  private final List<ItemSet> tuples = new ArrayList<>();

  private CrossChecks(List<ItemSet> sets) {
    this.sets = sets;
    tuples.add(tuple(set -> 0));
    for (int set = 0; set < sets.size(); set++) {
      for (int rank = 1; rank < sets.get(set).size(); rank++) {
        int[] ranks = new int[sets.size()];
        ranks[set] = rank;
        tuples.add(tuple(each -> ranks[each]));
      }
    }
    // Diagonal by diagonal, so that all members get their turn before the limit is reached.
    int largest = sets.stream().mapToInt(ItemSet::size).max().orElseThrow();
    for (int shift = 0; shift < largest && hasRoom(); shift++) {
      for (int rank = 1; rank < largest; rank++) {
        for (int set = 0; set < sets.size() && hasRoom(); set++) {
          int[] ranks = new int[sets.size()];
          Arrays.fill(ranks, rank);
          ranks[set] += shift;
          addIfNew(tuple(each -> ranks[each]));
        }
      }
    }
  }

  /**
   * The pools for these sets.
   *
   * @param escorts items without which the first members gave no result
   */
  static List<ItemSet> of(
      List<ItemSet> sets, Items items, ItemSet escorts, List<KnownPool> negatives) {
    Needs needs = items.needs();
    List<ItemSet> tuples = new CrossChecks(sets).tuples;
    List<ItemSet> pools = new ArrayList<>();
    sets.forEach(set -> pools.add(needs.interior(ItemSet.all(items.count()).minus(set))));
    sets.stream()
        .map(set -> needs.interior(needs.closure(tuples.get(0).or(escorts)).minus(set)))
        .filter(others -> !isShownNegative(others, items.count(), negatives))
        .forEach(pools::add);
    tuples.forEach(
        tuple -> needs.closures(tuple.or(escorts)).limit(Lead.Checks.TUPLES).forEach(pools::add));
    return pools.stream().filter(pool -> !pool.isEmpty()).distinct().toList();
  }

  /** Whether the pool is just what some negative pools have in common. */
  private static boolean isShownNegative(ItemSet pool, int items, List<KnownPool> negatives) {
    return negatives.stream()
        .map(KnownPool::items)
        .filter(pool::isIn)
        .reduce(ItemSet.all(items), ItemSet::and)
        .equals(pool);
  }

  private boolean hasRoom() {
    return tuples.size() < Lead.Checks.TUPLES;
  }

  /** Adds a tuple if two of its members have not been together yet. */
  private void addIfNew(ItemSet tuple) {
    for (int first = 0; first < tuple.size(); first++) {
      for (int second = 0; second < first; second++) {
        ItemSet pair = ItemSet.of(tuple.get(first), tuple.get(second));
        if (tuples.stream().noneMatch(pair::isIn)) {
          tuples.add(tuple);
          return;
        }
      }
    }
  }

  /** One member of each set. Ranks wrap around. */
  private ItemSet tuple(IntUnaryOperator rank) {
    return ItemSet.of(
        IntStream.range(0, sets.size())
            .map(set -> sets.get(set).get(rank.applyAsInt(set) % sets.get(set).size()))
            .toArray());
  }
}
