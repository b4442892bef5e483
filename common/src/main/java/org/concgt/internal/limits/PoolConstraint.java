package org.concgt.internal.limits;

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
import org.concgt.model.Limits;
import org.concgt.model.Needs;
import org.concgt.model.Problem;

/** All the limits of an experiment. Every source of pools builds within it. */
public final class PoolConstraint {
  public static final PoolConstraint NONE = new PoolConstraint(List.of());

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
    public ItemSet completed(ItemSet items, ItemSet preferred) {
      return needs.closure(items, preferred);
    }

    @Override
    public ItemSet completePart(ItemSet items) {
      return needs.interior(items);
    }
  }

  public PoolConstraint(List<PoolLimit> limits) {
    largestPool = limits.stream().mapToInt(PoolLimit::largestPool).min().orElse(Limits.UNLIMITED);
    mostUses = limits.stream().mapToInt(PoolLimit::mostUses).min().orElse(Limits.UNLIMITED);
    excluding = limits.stream().filter(PoolLimit::excludesItems).toList();
    adding = limits.stream().filter(PoolLimit::addsItems).toList();
  }

  public static PoolConstraint of(Problem problem) {
    return new PoolConstraint(
        List.of(
            new Capacity(problem.limits().maxPoolSize(), problem.limits().maxPoolsPerItem()),
            new NeededItems(problem.items().needs())));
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

  /** Whether the pool is small enough, and its items may be together. */
  public boolean admits(ItemSet pool) {
    return pool.size() <= largestPool
        && (excluding.isEmpty() || pool.stream().allMatch(item -> mayJoin(item, pool::contains)));
  }

  public ItemSet completed(ItemSet items) {
    return completed(items, ItemSet.EMPTY);
  }

  public ItemSet completed(ItemSet items, ItemSet preferred) {
    ItemSet pool = items;
    for (PoolLimit limit : adding) {
      pool = limit.completed(pool, preferred);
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
    int count = space > 0 ? IntMath.divide(items.length, space, RoundingMode.CEILING) : 0;
    IntUnaryOperator start = chunk -> (int) ((long) items.length * chunk / count);
    return IntStream.range(0, count)
        .mapToObj(
            chunk ->
                ItemSet.of(
                    Arrays.copyOfRange(
                        items, start.applyAsInt(chunk), start.applyAsInt(chunk + 1))))
        .flatMap(part -> split(part, carried).stream())
        .toList();
  }

  /** Each item goes into the first pool that may take it. */
  private List<ItemSet> split(ItemSet items, ItemSet carried) {
    if (excluding.isEmpty()) {
      return List.of(items.or(carried));
    }
    List<IntSet> pools = new ArrayList<>();
    for (int item : items.stream().filter(each -> mayJoin(each, carried::contains)).toArray()) {
      if (pools.stream().noneMatch(pool -> mayJoin(item, pool::contains) && pool.add(item))) {
        pools.add(new IntOpenHashSet(new int[] {item}));
      }
    }
    return pools.stream().map(pool -> ItemSet.of(pool.toIntArray()).or(carried)).toList();
  }
}
