package org.concgt.decoder.internal.engines.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.Pinning;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.SizeRange;

/**
 * Finds a foothold where too many explanations fit to list them.
 *
 * <p>A small set has few ways to meet every positive pool, so it is pinned down long before a large
 * one. With it in every pool, the large sets can be searched as if it were not there. The lead only
 * steers the next pools; no claim rests on it.
 */
final class PinnedSets {
  private static final int MOST_VARIANTS = 40;

  private final SearchQuery query;
  private final List<ItemSet> sets;

  /** For each of the pinned sets, which come first, the ways in which it can meet the positives. */
  private final List<List<ItemSet>> variants = new ArrayList<>();

  private PinnedSets(Explanation example, SearchQuery query) {
    this.query = query;
    sets = example.sets().stream().sorted(Comparator.comparingInt(ItemSet::size)).toList();
  }

  static Optional<Lead> around(Explanation example, SearchQuery query, SearchBudget budget) {
    PinnedSets pinned = new PinnedSets(example, query);
    pinned.pin(budget);
    return pinned.variants.isEmpty() && pinned.sets.size() > 1
        ? Optional.empty()
        : Optional.of(pinned.lead());
  }

  private void pin(SearchBudget budget) {
    for (ItemSet set : sets) {
      SearchQuery covers =
          query.without(ItemSet.union(sets.subList(0, variants.size()))).covers(set.size());
      ExactSearch.Found found =
          ExactSearch.run(covers, MOST_VARIANTS, budget.part(0.5, 200_000_000));
      if (!found.isComplete()) {
        return;
      }
      List<ItemSet> ways = found.explanations().stream().map(Explanation::members).toList();
      if (!variants.isEmpty() && mayHideLargerSets(set, ItemSet.union(ways))) {
        return;
      }
      variants.add(
          ways.stream()
              .filter(cover -> cover.meets(set) || sets.stream().noneMatch(cover::meets))
              .toList());
    }
  }

  /**
   * All that may belong to a pinned set goes into every pool of the larger sets, and one of their
   * members among it blinds the round. Unlike the first set, a later one can be searched with them.
   */
  private boolean mayHideLargerSets(ItemSet set, ItemSet possible) {
    ItemSet larger = ItemSet.union(sets.stream().filter(each -> each.size() > set.size()).toList());
    int extraCandidates = possible.minus(ItemSet.union(sets)).size();
    return possible.meets(larger)
        || (double) extraCandidates * larger.size() / query.matrix().items() > Pinning.MOST_RISK;
  }

  private Lead lead() {
    List<SizeRange> ranges =
        query.sizes().ranges().stream()
            .sorted(Comparator.comparingInt(SizeRange::max).thenComparingInt(SizeRange::min))
            .toList();
    List<Lead.OpenSet> open = new ArrayList<>();
    for (int set = 0; set < sets.size(); set++) {
      int size = sets.get(set).size();
      SizeRange range =
          ranges.get(set).contains(size)
              ? ranges.get(set)
              : new SizeRange(1, query.sizes().largest());
      open.add(set < variants.size() ? pinned(set, range) : unpinned(set, range));
    }
    return new Lead.Anchored(open);
  }

  private Lead.OpenSet unpinned(int set, SizeRange range) {
    ItemSet partners = pinnedItemsBut(set);
    return new Lead.OpenSet(
        partners, ItemSet.EMPTY, candidates(set).minus(partners), ItemSet.EMPTY, range);
  }

  private Lead.OpenSet pinned(int set, SizeRange range) {
    ItemSet members = variants.get(set).stream().reduce(sets.get(set), ItemSet::and);
    ItemSet possible = ItemSet.union(variants.get(set));
    ItemSet partners = pinnedItemsBut(set);
    if (variants.size() < sets.size()) {
      // A positive pool is sure to meet the unpinned sets.
      partners = partners.or(positivePool());
    } else if (sets.get(set).size() < range.max()) {
      possible = possible.or(candidates(set).minus(partners));
    }
    return new Lead.OpenSet(
        partners.minus(possible), members, possible.minus(members), ItemSet.EMPTY, range);
  }

  private ItemSet pinnedItemsBut(int set) {
    return IntStream.range(0, variants.size())
        .filter(other -> other != set)
        .mapToObj(other -> ItemSet.union(variants.get(other)))
        .reduce(ItemSet.EMPTY, ItemSet::or);
  }

  /** The items in no negative pool that every variant of every other set meets. */
  private ItemSet candidates(int set) {
    ItemSet items = ItemSet.all(query.matrix().items());
    for (int pool : BitSet.valueOf(query.negatives()).stream().toArray()) {
      ItemSet row = ItemSet.ofWords(query.matrix().row(pool));
      if (IntStream.range(0, sets.size())
          .allMatch(
              other ->
                  other == set
                      || (other < variants.size()
                          && variants.get(other).stream().allMatch(row::meets)))) {
        items = items.minus(row);
      }
    }
    return items;
  }

  private ItemSet positivePool() {
    return ItemSet.ofWords(query.matrix().row(BitSet.valueOf(query.positives()).nextSetBit(0)));
  }
}
