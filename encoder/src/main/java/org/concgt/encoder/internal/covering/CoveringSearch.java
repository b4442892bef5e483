package org.concgt.encoder.internal.covering;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.concgt.encoder.internal.covering.TupleCoverage.Tuple;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.model.Rng;

/**
 * Local search for a smaller covering: drop the least useful pool, repair, and repeat.
 *
 * <p><b>Idea.</b> A step draws an uncovered tuple, and covers it by the best change of one item in
 * a pool that holds the rest of it. A change that uncovers more is sometimes made too, which leads
 * out of local minima, and a pool may not undo its last change at once.
 *
 * <p><b>Guarantee.</b> {@link #smallest} is always a complete covering, and no larger than the
 * start.
 *
 * <p><b>Cost.</b> Work is counted in units of a few nanoseconds, never by the clock.
 */
final class CoveringSearch {
  /** Two ints each make 24 MB, and entering more would use up the work allowed. */
  private static final long MAX_TUPLES = 3_000_000;

  /** The steps for which a pool's last change stands; shorter bans let the search cycle. */
  private static final int TABU_STEPS = 3; // bench/run fit settings

  /** The chance to accept one more uncovered tuple. Much less, and the search freezes. */
  private static final double UPHILL_CHANCE = 0.8; // bench/run fit settings

  /** The pools compared for a drop, so that large coverings are not scanned whole each time. */
  private static final int DROP_CANDIDATES = 2000;

  // The work of updating a tuple, and of starting on a pool, in units of reading one slot.
  private static final int VISIT_WORK = 8;
  private static final int POOL_WORK = 8;

  private static final int NO_ITEM = -1;

  private final CoveringShape shape;
  private final TupleCoverage coverage;
  private final long lowerBound;
  private final Rng rng;

  /** The last complete covering, in which dropped pools are empty. */
  private final int[][] saved;

  private final BitSet changedSinceSaved = new BitSet();
  private int savedPools;

  // Each pool's last change.
  private final long[] changedAt;
  private final int[] lastAdded;
  private final int[] lastRemoved;

  /** The uncovered tuples of the item whose move is being weighed. */
  private final List<Tuple> tuplesOfItem = new ArrayList<>();

  /** For each item of the pool being weighed, the part of the gain that needs it to stay. */
  private final int[] gainThrough;

  private long step = TABU_STEPS;
  private long reads;

  // The best move of this step so far.
  private int bestCost;
  private int bestPool;
  private int bestAdded;
  private int bestRemoved;
  private int ties;

  /** Starts from a complete covering of a shape that is {@link #feasible}. */
  CoveringSearch(CoveringShape shape, List<int[]> start, long seed) {
    this.shape = shape;
    lowerBound = shape.lowerBound();
    saved = start.stream().filter(pool -> pool.length > 0).toArray(int[][]::new);
    coverage = new TupleCoverage(shape, Arrays.asList(saved));
    rng = new Rng(seed, "covering search", 0);
    savedPools = saved.length;
    changedAt = new long[saved.length];
    lastAdded = new int[saved.length];
    lastRemoved = new int[saved.length];
    gainThrough = new int[shape.items()];
  }

  /** Whether the tables fit, and there is anything to search for. */
  static boolean feasible(CoveringShape shape) {
    return shape.strength() > 1 && shape.tuples() <= MAX_TUPLES;
  }

  /** The work of entering a covering with this many pools. */
  static double workToStart(CoveringShape shape, double pools) {
    return pools * VISIT_WORK * (double) shape.withItems(shape.poolSize()).tuples();
  }

  long work() {
    return reads + VISIT_WORK * coverage.visits();
  }

  boolean meetsBound() {
    return savedPools <= lowerBound;
  }

  int smallestSize() {
    return savedPools;
  }

  List<int[]> smallest() {
    return Arrays.stream(saved).filter(pool -> pool.length > 0).toList();
  }

  /** Goes on until this much more work is done, or the lower bound is met, and returns the work. */
  long run(long moreWork) {
    long before = work();
    while (!meetsBound() && work() - before < moreWork) {
      Cancellation.check();
      if (coverage.uncovered().isEmpty()) {
        dropLeastUsefulPool();
      } else {
        coverOneTuple();
      }
      if (coverage.uncovered().isEmpty()) {
        save();
      }
    }
    return work() - before;
  }

  private void save() {
    changedSinceSaved.stream().forEach(pool -> saved[pool] = coverage.items(pool));
    changedSinceSaved.clear();
    savedPools--;
  }

  private void dropLeastUsefulPool() {
    int least = -1;
    int pool = rng.nextInt(saved.length);
    for (int seen = 0; seen < Math.min(savedPools, DROP_CANDIDATES); reads++) {
      if (coverage.size(pool) > 0) {
        seen++;
        if (least < 0 || coverage.soleTuples(pool) < coverage.soleTuples(least)) {
          least = pool;
        }
      }
      pool = pool + 1 == saved.length ? 0 : pool + 1;
    }
    for (int item : coverage.items(least)) {
      coverage.remove(least, item);
    }
    changedSinceSaved.set(least);
  }

  private void coverOneTuple() {
    step++;
    List<Tuple> uncovered = coverage.uncovered();
    Tuple target = uncovered.get(rng.nextInt(uncovered.size()));
    bestCost = Integer.MAX_VALUE;
    for (int item : target.items()) {
      weighMovesOf(item, target);
    }
    if (bestCost <= 0 || rng.nextDouble() < StrictMath.pow(UPHILL_CHANCE, bestCost)) {
      if (bestRemoved != NO_ITEM) {
        coverage.remove(bestPool, bestRemoved);
      }
      coverage.add(bestPool, bestAdded);
      changedSinceSaved.set(bestPool);
      changedAt[bestPool] = step;
      lastAdded[bestPool] = bestAdded;
      lastRemoved[bestPool] = bestRemoved;
    }
  }

  /** Weighs putting an item of the target into each pool that holds the others. */
  private void weighMovesOf(int item, Tuple target) {
    tuplesOfItem.clear();
    for (Tuple tuple : coverage.uncovered()) {
      if (contains(tuple, item)) {
        tuplesOfItem.add(tuple);
      }
    }
    int words = (saved.length + 63) / 64;
    reads += (long) shape.strength() * (coverage.uncovered().size() + words) + POOL_WORK;
    for (int word = 0; word < words; word++) {
      long pools = -1;
      for (int other : target.items()) {
        pools &= other == item ? -1 : coverage.poolWord(other, word);
      }
      for (; pools != 0; pools &= pools - 1) {
        int pool = word * 64 + Long.numberOfTrailingZeros(pools);
        if (!isRecent(pool) || lastRemoved[pool] != item) {
          weighMovesInto(pool, item, target);
        }
      }
    }
  }

  private void weighMovesInto(int pool, int item, Tuple target) {
    int gain = 0;
    for (Tuple tuple : tuplesOfItem) {
      if (holdsAllBut(pool, tuple, item)) {
        gain++;
        for (int other : tuple.items()) {
          gainThrough[other]++;
        }
      }
    }
    gainThrough[item] = 0;
    int size = coverage.size(pool);
    if (size < shape.poolSize()) {
      offer(-gain, pool, item, NO_ITEM);
    }
    int pinned = isRecent(pool) ? lastAdded[pool] : NO_ITEM;
    for (int slot = 0; slot < size; slot++) {
      int leaving = coverage.item(pool, slot);
      int cost = coverage.loss(pool, slot) + gainThrough[leaving] - gain;
      gainThrough[leaving] = 0;
      if (cost <= bestCost
          && size == shape.poolSize()
          && leaving != pinned
          && !contains(target, leaving)) {
        offer(cost, pool, item, leaving);
      }
    }
    reads += POOL_WORK + size + (long) shape.strength() * tuplesOfItem.size();
  }

  /** Keeps the cheapest move, and a random one of several such. */
  private void offer(int cost, int pool, int added, int removed) {
    if (cost < bestCost) {
      bestCost = cost;
      ties = 0;
    }
    if (cost == bestCost && rng.nextInt(++ties) == 0) {
      bestPool = pool;
      bestAdded = added;
      bestRemoved = removed;
    }
  }

  private boolean isRecent(int pool) {
    return step - changedAt[pool] <= TABU_STEPS;
  }

  private boolean holdsAllBut(int pool, Tuple tuple, int item) {
    for (int other : tuple.items()) {
      if (other != item && !coverage.holds(pool, other)) {
        return false;
      }
    }
    return true;
  }

  private static boolean contains(Tuple tuple, int item) {
    return Ints.contains(tuple.items(), item);
  }
}
