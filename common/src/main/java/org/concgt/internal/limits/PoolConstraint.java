package org.concgt.internal.limits;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.math.IntMath;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Needs;
import org.concgt.model.Problem;

/** All the limits of an experiment. Every source of pools builds within it. */
public final class PoolConstraint {
  public static final PoolConstraint NONE = new PoolConstraint(List.of());

  private final List<PoolLimit> limits;
  private final int largestPool;
  private final int mostUses;
  private final List<PoolLimit> excluding;
  private final List<PoolLimit> adding;

  private record Capacity(int largestPool, int mostUses) implements PoolLimit {}

  private record NeededItems(Needs needs) implements PoolLimit {
    @Override
    public boolean addsItems() {
      return !needs.isNone();
    }

    @Override
    public ItemSet completed(ItemSet items) {
      return needs.closure(items);
    }

    @Override
    public ItemSet completePart(ItemSet items) {
      return needs.interior(items);
    }
  }

  /** Items that are in no pool, and pairs that are never in the same one. */
  private record Exclusions(ItemSet withdrawn, SetMultimap<Integer, Integer> apart)
      implements PoolLimit {
    static Exclusions of(Items items) {
      ImmutableSetMultimap.Builder<Integer, Integer> apart = ImmutableSetMultimap.builder();
      items
          .apart()
          .forEach(pair -> apart.put(pair.get(0), pair.get(1)).put(pair.get(1), pair.get(0)));
      return new Exclusions(items.withdrawn(), apart.build());
    }

    @Override
    public boolean excludesItems() {
      return !withdrawn.isEmpty() || !apart.isEmpty();
    }

    @Override
    public boolean mayJoin(int item, IntPredicate pool) {
      return !withdrawn.contains(item)
          && (!apart.containsKey(item) || apart.get(item).stream().noneMatch(pool::test));
    }
  }

  public PoolConstraint(List<PoolLimit> limits) {
    this.limits = limits;
    largestPool = limits.stream().mapToInt(PoolLimit::largestPool).min().orElse(Limits.UNLIMITED);
    mostUses = limits.stream().mapToInt(PoolLimit::mostUses).min().orElse(Limits.UNLIMITED);
    excluding = limits.stream().filter(PoolLimit::excludesItems).toList();
    adding = limits.stream().filter(PoolLimit::addsItems).toList();
  }

  public static PoolConstraint of(Problem problem) {
    return new PoolConstraint(
        List.of(
            new Capacity(problem.limits().maxPoolSize(), problem.limits().maxPoolsPerItem()),
            new NeededItems(problem.items().needs()),
            Exclusions.of(problem.items())));
  }

  /**
   * What the items allow that may not share a pool, as if none were withdrawn and pools had any
   * size.
   */
  public static PoolConstraint ofPairs(Items items) {
    return new PoolConstraint(List.of(new Exclusions(ItemSet.EMPTY, Exclusions.of(items).apart)));
  }

  /** The same, with pools of at most this size. */
  public PoolConstraint upTo(int size) {
    return new PoolConstraint(
        ImmutableList.<PoolLimit>builder()
            .addAll(limits)
            .add(new Capacity(size, Limits.UNLIMITED))
            .build());
  }

  public int largestPool() {
    return largestPool;
  }

  public int mostUses() {
    return mostUses;
  }

  /** Whether every pool can be tested as it is, so that none has to be listed for a check. */
  public boolean isNone() {
    return largestPool == Limits.UNLIMITED
        && mostUses == Limits.UNLIMITED
        && excluding.isEmpty()
        && adding.isEmpty();
  }

  public boolean addsItems() {
    return !adding.isEmpty();
  }

  /** Whether an item may be beside these, whatever the size of the pool. */
  public boolean mayJoin(int item, IntPredicate pool) {
    return excluding.isEmpty() || excluding.stream().allMatch(limit -> limit.mayJoin(item, pool));
  }

  /** Whether an item may be in any pool at all. */
  public boolean allows(int item) {
    return mayJoin(item, other -> false);
  }

  /** The pool with each of the others, in their order, that may still join it. */
  public ItemSet filled(ItemSet pool, ItemSet others) {
    IntSet filled = new IntOpenHashSet(pool.toArray());
    others.forEach(
        item -> {
          if (filled.size() < largestPool && mayJoin(item, filled::contains)) {
            filled.add(item);
          }
        });
    return ItemSet.of(filled.toIntArray());
  }

  /**
   * One pool of all these items or, where they may not be together, a few that are as large as can
   * be.
   */
  public List<ItemSet> largestPools(ItemSet items) {
    return admits(items)
        ? List.of(items)
        : chunks(items.toArray(), ItemSet.EMPTY).stream()
            .map(chunk -> filled(chunk, items))
            .toList();
  }

  /** Whether the pool is small enough, and its items may be together. */
  public boolean admits(ItemSet pool) {
    return pool.size() <= largestPool
        && (excluding.isEmpty() || pool.stream().allMatch(item -> mayJoin(item, pool::contains)));
  }

  public ItemSet completed(ItemSet items) {
    ItemSet pool = items;
    for (PoolLimit limit : adding) {
      pool = limit.completed(pool);
    }
    return pool;
  }

  public ItemSet completePart(ItemSet items) {
    ItemSet pool = items;
    for (PoolLimit limit : adding) {
      pool = limit.completePart(pool);
    }
    return pool;
  }

  /**
   * Few pools that each hold the carried items, and between them all the others that may be beside
   * those. Items that follow each other come together.
   */
  public List<ItemSet> chunks(int[] items, ItemSet carried) {
    int space = largestPool - carried.size();
    if (!excluding.isEmpty() && space > 0) {
      return firstFit(items, carried);
    }
    int count = space > 0 ? IntMath.divide(items.length, space, RoundingMode.CEILING) : 0;
    IntUnaryOperator start = chunk -> (int) ((long) items.length * chunk / count);
    return IntStream.range(0, count)
        .mapToObj(
            chunk ->
                ItemSet.of(
                    Arrays.copyOfRange(
                        items, start.applyAsInt(chunk), start.applyAsInt(chunk + 1))))
        .map(carried::or)
        .toList();
  }

  /** Each item goes into the first pool that may take it. */
  private List<ItemSet> firstFit(int[] items, ItemSet carried) {
    List<IntSet> pools = new ArrayList<>();
    for (int item :
        IntStream.of(items).filter(each -> mayJoin(each, carried::contains)).toArray()) {
      if (pools.stream()
          .noneMatch(
              pool ->
                  pool.size() < largestPool - carried.size()
                      && mayJoin(item, pool::contains)
                      && pool.add(item))) {
        pools.add(new IntOpenHashSet(new int[] {item}));
      }
    }
    return pools.stream().map(pool -> ItemSet.of(pool.toIntArray()).or(carried)).toList();
  }
}
