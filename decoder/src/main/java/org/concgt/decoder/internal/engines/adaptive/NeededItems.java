package org.concgt.decoder.internal.engines.adaptive;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Needs;
import org.concgt.model.Sizes;

/**
 * What the negative pools say of one positive pool.
 *
 * <p>A negative pool misses some set, so the items of the positive pool that it lacks hold all that
 * pool's members of the set. Where it lacks one item, that item is needed. Needed items are in
 * different sets, and a negative pool that holds them all misses a further set.
 *
 * <p>Where many pools give no result, such a pool guides the cutting like a negative one, as in
 * delta debugging. It proves nothing: the one item that it lacks is an escort, which stays in the
 * pool only so that the test can run.
 */
final class NeededItems {
  /** So many needed items point to a false positive or a threshold, and would take long to list. */
  private static final int MOST_SETS = 100;

  private final KnownPool pool;
  private final List<KnownPool> negatives;
  private final Map<Integer, KnownPool> witnesses = new TreeMap<>();
  private final ItemSet needed;
  private final ItemSet escorts;

  /** The items that stay in every cut, and those with all that they need. */
  private final ItemSet kept;

  private final ItemSet keptWithNeeds;

  private final Optional<KnownPool> groupWitness;
  private final Optional<KnownPool> guide;

  /**
   * @param lost the pools without a result that are to guide the cutting
   * @param partners items of the pool that are not to be cut out
   */
  NeededItems(
      KnownPool pool,
      List<KnownPool> negatives,
      List<KnownPool> lost,
      Needs needs,
      ItemSet partners) {
    this.pool = pool;
    this.negatives = negatives;
    for (KnownPool negative : negatives) {
      ItemSet lacks = lacking(negative);
      if (lacks.isEmpty()) {
        throw Contradiction.masked(pool, negative);
      }
      if (lacks.size() == 1) {
        witnesses.putIfAbsent(lacks.get(0), negative);
      }
    }
    // No pool is empty, and the empty pool is negative.
    needed =
        pool.items().size() == 1
            ? pool.items()
            : ItemSet.of(witnesses.keySet().stream().mapToInt(item -> item).toArray());
    escorts =
        ItemSet.union(lost.stream().map(this::lacking).filter(lacks -> lacks.size() == 1).toList())
            .minus(needed)
            .minus(partners);
    kept = needed.or(escorts).or(partners);
    keptWithNeeds = needs.closure(kept, pool.items());
    groupWitness = lackingFewest(negatives.stream());
    guide = lackingFewest(Stream.concat(groupWitness.stream(), lost.stream()));
  }

  private ItemSet lacking(KnownPool other) {
    return pool.items().minus(other.items());
  }

  private Optional<KnownPool> lackingFewest(Stream<KnownPool> others) {
    return others
        .filter(other -> keptWithNeeds.isIn(other.items()) && !pool.items().isIn(other.items()))
        .min(Comparator.comparingInt(other -> lacking(other).size()));
  }

  /** The items without any one of which the pool is negative. */
  ItemSet needed() {
    return needed;
  }

  /** The items without any one of which a pool around the rest gave no result. */
  ItemSet escorts() {
    return escorts;
  }

  KnownPool pool() {
    return pool;
  }

  /**
   * Whether nothing is left to cut: the pool holds one member of each set, what those need, and
   * escorts.
   */
  boolean isCutDown() {
    return keptWithNeeds.size() == pool.items().size();
  }

  /** The pools that show one of the items to be a member. */
  List<KnownPool> proof(int item) {
    KnownPool witness = witnesses.get(item);
    return witness == null ? List.of(pool) : List.of(pool, witness);
  }

  /** Throws if the pool shows more or fewer sets than stated. */
  void requireSets(Sizes sizes) {
    if (sizes.isKnown() && pool.items().size() < sizes.sets()) {
      throw Contradiction.ofSizes(
          List.of(pool),
          "There are fewer sets than the %d stated: pool %s is positive with fewer items than"
              + " that.",
          sizes.sets(),
          pool.name());
    }
    int shown = needed.size() + (groupWitness.isPresent() ? 1 : 0);
    if (sizes.isKnown() && shown > sizes.sets()) {
      List<KnownPool> suspects = new ArrayList<>(List.of(pool));
      suspects.addAll(witnesses.values());
      groupWitness.ifPresent(suspects::add);
      throw Contradiction.ofSizes(
          suspects,
          "There are more sets than the %d stated: pool %s needs at least %d of its items to be"
              + " positive.",
          sizes.sets(),
          pool.name(),
          shown);
    }
    if (shown > MOST_SETS) {
      throw Contradiction.ofModel(
          List.of(pool),
          "Pool %s is positive, but not without any one of %d items, where the search gives up.",
          pool.name(),
          needed.size());
    }
  }

  /** Throws if the negative pools leave no room for one member of each of so many sets. */
  void requireRoom(int sets) {
    List<KnownPool> inside =
        negatives.stream().filter(each -> each.items().isIn(pool.items())).toList();
    if (coverEveryTuple(pool.items(), inside, sets)) {
      List<KnownPool> suspects = new ArrayList<>(List.of(pool));
      suspects.addAll(inside);
      throw Contradiction.ofSizes(
          suspects,
          "Pool %s is positive, so with %d sets one of the pools made from it must be, and none is:"
              + " there are more sets than stated, or a result is wrong.",
          pool.name(),
          sets);
    }
  }

  /**
   * Whether any {@code sets} of the items lie together in one of the pools. It is decided only
   * where the pools are unions of a few parts of the items, and is false otherwise.
   */
  static boolean coverEveryTuple(ItemSet items, List<KnownPool> pools, int sets) {
    List<ItemSet> parts = List.of(items);
    for (KnownPool pool : pools) {
      List<ItemSet> finer = new ArrayList<>();
      for (ItemSet part : parts) {
        finer.add(part.and(pool.items()));
        finer.add(part.minus(pool.items()));
      }
      finer.removeIf(ItemSet::isEmpty);
      if (finer.size() > Sizes.MAX_SETS + 1) {
        return false;
      }
      parts = finer;
    }
    int[] delegates = parts.stream().mapToInt(part -> part.get(0)).toArray();
    for (Set<Integer> chosen :
        Sets.combinations(
            ContiguousSet.closedOpen(0, delegates.length), Math.min(sets, delegates.length))) {
      ItemSet tuple = ItemSet.of(chosen.stream().mapToInt(part -> delegates[part]).toArray());
      if (pools.stream().noneMatch(pool -> tuple.isIn(pool.items()))) {
        return false;
      }
    }
    return true;
  }

  /** What is left to do. A stated number of sets saves asking whether the needed items suffice. */
  Lead.Core lead(Sizes sizes) {
    ItemSet others = pool.items().minus(keptWithNeeds);
    boolean lacksASet = kept.size() < Math.max(1, sizes.sets()) && others.size() > 1;
    return new Lead.Core(
        pool.items(),
        keptWithNeeds,
        guide.map(this::lacking).orElse(lacksASet ? others : ItemSet.EMPTY));
  }
}
