package org.concgt.encoder.internal.separation;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Rng;

/**
 * Hill-climbs one pool so that pairs of explanations predict different results for it.
 *
 * <p>Where the explanations are only draws, an item that few of them hold is no likelier than one
 * that none holds. Such items are not chosen one by one, which would fit the draws by chance. They
 * fill the pool in random order, up to the density that splits the most.
 */
final class PoolHillClimb {
  private static final int STARTS = 6;
  private static final int SWEEPS = 4;
  private static final int TUPLE_TRIES = 12;

  /** An item is chosen on its own if the draws that hold it have this share of the probability. */
  private static final double LEAST_SHARE = 0.03;

  /** Fillers are ordered by their uses so far, blurred by three turns of this many steps each. */
  private static final int TURN = 1 << 16;

  /** Two explanations, by their index, and the gain from telling them apart. */
  record Pair(int first, int second, double weight) {}

  private final List<Explanation> explanations;
  private final RoundBuilder round;
  private final PoolConstraint constraint;
  private final Rng rng;
  private final PoolPredictions pool;

  /** The items that are chosen one by one, and those that only fill. */
  private final int[] chosen;

  private final int[] fillers;
  private final List<ItemSet> kinds;

  /** How many of this round's pools each filler is in, so that all get their turn. */
  private final Int2IntOpenHashMap uses = new Int2IntOpenHashMap();

  private PoolHillClimb(
      List<Explanation> explanations,
      ItemSet chosen,
      ItemSet fillers,
      List<ItemSet> kinds,
      RoundBuilder round,
      Rng rng) {
    this.explanations = explanations;
    this.chosen = chosen.toArray();
    this.fillers = fillers.toArray();
    this.kinds = kinds;
    this.round = round;
    constraint = round.constraint();
    this.rng = rng;
    pool = new PoolPredictions(explanations);
  }

  /** For a complete list, where other items make no difference. */
  static PoolHillClimb amongMembers(List<Explanation> explanations, RoundBuilder round, Rng rng) {
    ItemSet named =
        ItemSet.of(explanations.stream().flatMapToInt(each -> named(each).stream()).toArray());
    return new PoolHillClimb(explanations, named, ItemSet.EMPTY, List.of(), round, rng);
  }

  static PoolHillClimb amongAllItems(
      List<Findings.Weighted> draws, Problem problem, RoundBuilder round, Rng rng) {
    Int2DoubleOpenHashMap shares = new Int2DoubleOpenHashMap();
    draws.forEach(
        draw -> named(draw.explanation()).forEach(item -> shares.addTo(item, draw.probability())));
    int items = problem.items().count();
    // Among few items, every one is in many draws by chance alone.
    double least =
        Math.max(LEAST_SHARE, Math.min(0.1, 2 * shares.values().doubleStream().sum() / items));
    ItemSet common = ItemSet.where(items, item -> shares.get(item) >= least);
    return new PoolHillClimb(
        Lists.transform(draws, Findings.Weighted::explanation),
        common,
        ItemSet.all(items).minus(common),
        problem.sizes().kinds().stream().map(problem.items()::ofKind).toList(),
        round,
        rng);
  }

  private static ItemSet named(Explanation explanation) {
    return explanation.members().or(explanation.inhibitors());
  }

  /** The best pool found; empty if none splits pairs of this weight. */
  ItemSet best(List<Pair> pairs, double leastGain) {
    pool.setPairs(pairs);
    double tiny = 1e-9 * pairs.stream().mapToDouble(Pair::weight).sum();
    ItemSet best = ItemSet.EMPTY;
    double most = Math.max(tiny, leastGain);
    for (int start = 0; start < STARTS && !pairs.isEmpty(); start++) {
      boolean sparse = start % 2 == 0;
      if (sparse || fillers.length == 0) {
        addTuple(pairs.get(rng.nextInt(pairs.size())));
      }
      if (!sparse) {
        addShare(rng.nextDouble() / 2);
        refill();
      }
      climb(tiny);
      for (int again = 0; again < 2 && fillers.length > 0; again++) {
        refill();
        climb(tiny);
      }
      makeTestable();
      if (pool.gain() > most + tiny) {
        most = pool.gain();
        best = pool.items();
      }
      pool.clear();
    }
    best.forEach(item -> uses.addTo(item, 1));
    return best;
  }

  /** Adds what the items need, or drops the items that lack it, whichever splits more. */
  private void makeTestable() {
    if (constraint.addsItems()) {
      ItemSet closure = constraint.completed(pool.items());
      ItemSet optional = closure.minus(constraint.completePart(pool.items()));
      closure.minus(pool.items()).forEach(pool::toggle);
      double withAll = pool.gain();
      optional.forEach(pool::toggle);
      if (pool.gain() < withAll) {
        optional.forEach(pool::toggle);
      }
    }
  }

  /** Starts from a few items that split one pair, if such are found in some tries. */
  private void addTuple(Pair pair) {
    ItemSet start = ItemSet.EMPTY;
    for (int attempt = 0; attempt < TUPLE_TRIES; attempt++) {
      boolean swap = rng.nextInt(2) == 0;
      Explanation one = explanations.get(swap ? pair.first() : pair.second());
      Explanation other = explanations.get(swap ? pair.second() : pair.first());
      start = anyTuple(one, other.members());
      ItemSet inhibitors = other.inhibitors().minus(one.inhibitors());
      if (other.isPositive(start) && !inhibitors.isEmpty()) {
        start = start.or(ItemSet.of(anyOf(inhibitors)));
      }
      if (!other.isPositive(start)) {
        break;
      }
    }
    start.forEach(this::join);
  }

  private ItemSet anyTuple(Explanation explanation, ItemSet avoided) {
    List<List<ItemSet>> causes = explanation.causes();
    return ItemSet.of(
        causes.get(rng.nextInt(causes.size())).stream()
            .mapToInt(set -> anyOf(set.isIn(avoided) ? set : set.minus(avoided)))
            .toArray());
  }

  private int anyOf(ItemSet items) {
    return items.get(rng.nextInt(items.size()));
  }

  private void addShare(double share) {
    // A full pool can only lose items, so a small one starts half empty.
    double limited = Math.min(share, share * constraint.largestPool() / chosen.length);
    for (int item : chosen) {
      if (rng.nextDouble() < limited) {
        join(item);
      }
    }
  }

  private void join(int item) {
    if (canJoin(item)) {
      pool.toggle(item);
    }
  }

  private boolean canJoin(int item) {
    return !pool.holds(item) && pool.size() < constraint.largestPool() && isAllowed(item);
  }

  private boolean isAllowed(int item) {
    return round.isFree(item) && constraint.mayJoin(item, pool::holds);
  }

  private void climb(double tiny) {
    int[] order = chosen.clone();
    boolean moved = true;
    for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
      Cancellation.check();
      moved = false;
      rng.shuffle(order);
      for (int item : order) {
        if (pool.holds(item) || canJoin(item)) {
          double before = pool.gain();
          pool.toggle(item);
          // An item that makes no difference stays out: it is one transfer less.
          if (pool.gain() > before + (pool.holds(item) ? tiny : -tiny)) {
            moved = true;
          } else {
            pool.toggle(item);
          }
        } else if (isAllowed(item)) {
          moved |= trySwappingIn(item, tiny);
        }
      }
    }
  }

  /** In a full pool, an item can only take the place of the least useful. */
  private boolean trySwappingIn(int item, double tiny) {
    double before = pool.gain();
    pool.toggle(item);
    int leaving = item;
    double most = before + tiny;
    if (pool.gain() > most) {
      for (int other : pool.itemArray()) {
        pool.toggle(other);
        leaving = pool.gain() > most ? other : leaving;
        most = Math.max(most, pool.gain());
        pool.toggle(other);
      }
    }
    pool.toggle(leaving);
    return leaving != item;
  }

  /** Draws the fillers again, those of each kind at a density of their own. */
  private void refill() {
    if (kinds.isEmpty()) {
      refill(fillers);
    }
    for (ItemSet kind : kinds) {
      refill(IntStream.of(fillers).filter(kind::contains).toArray());
    }
  }

  private void refill(int[] items) {
    long[] order = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      if (pool.holds(items[i])) {
        pool.toggle(items[i]);
      }
      order[i] = ((long) uses.get(items[i]) * TURN + rng.nextInt(3 * TURN)) << 32 | items[i];
    }
    Arrays.sort(order);
    IntArrayList added = new IntArrayList();
    int best = 0;
    double most = pool.gain();
    for (long key : order) {
      if (canJoin((int) key)) {
        pool.toggle((int) key);
        added.add((int) key);
        if (pool.gain() > most) {
          most = pool.gain();
          best = added.size();
        }
      }
    }
    while (added.size() > best) {
      pool.toggle(added.popInt());
    }
  }
}
