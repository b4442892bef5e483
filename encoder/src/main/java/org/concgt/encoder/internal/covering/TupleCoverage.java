package org.concgt.encoder.internal.covering;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Pools under change, with what a local search needs to know of them: which tuples are uncovered,
 * and what each item's leaving a pool would uncover.
 *
 * <p><b>Cost.</b> Two ints a tuple. Adding or removing an item visits the C(k - 1, t - 1) tuples
 * that it forms in the pool.
 */
final class TupleCoverage {
  /** A tuple's items in rising order, and its place in the tables. */
  @SuppressWarnings("ArrayRecordComponent") // Tuples are never compared.
  record Tuple(int[] items, int rank) {}

  private final int strength;

  /** What an item adds to a tuple's rank, for each position in the tuple. */
  private final int[][] rankTerms;

  private final int[] timesCovered;

  /** The xor of a tuple's pools, which names a sole one; or its index among the uncovered. */
  private final int[] holders;

  private final List<Tuple> uncovered = new ArrayList<>();

  /** Each pool's items in rising order, in the first of its slots. */
  private final int[][] members;

  private final int[] sizes;

  /** For each pool and slot, the number of tuples with that item which no other pool covers. */
  private final int[][] losses;

  /** For each pool, the number of tuples which no other pool covers. */
  private final int[] soleTuples;

  /** For each item, a bit for each pool. */
  private final long[][] poolsOfItem;

  /** The slots of the tuple being visited. */
  private final int[] slots;

  private long visits;

  /** Starts from a complete covering. */
  TupleCoverage(CoveringShape shape, List<int[]> pools) {
    strength = shape.strength();
    rankTerms = new int[strength][shape.items()];
    for (int position = 0; position < strength; position++) {
      // Later items cannot stand at this position.
      for (int item = position + 1; item <= shape.items() - strength + position; item++) {
        rankTerms[position][item] = (int) LongMath.binomial(item, position + 1);
      }
    }
    int tuples = Math.toIntExact(shape.tuples());
    timesCovered = new int[tuples];
    holders = new int[tuples];
    members = new int[pools.size()][shape.poolSize()];
    sizes = new int[pools.size()];
    losses = new int[pools.size()][shape.poolSize()];
    soleTuples = new int[pools.size()];
    poolsOfItem = new long[shape.items()][(pools.size() + 63) / 64];
    slots = new int[strength];
    for (int pool = 0; pool < pools.size(); pool++) {
      for (int item : pools.get(pool)) {
        add(pool, item);
      }
    }
  }

  /** A live view, in no fixed order. */
  List<Tuple> uncovered() {
    return uncovered;
  }

  int size(int pool) {
    return sizes[pool];
  }

  int item(int pool, int slot) {
    return members[pool][slot];
  }

  int[] items(int pool) {
    return Arrays.copyOf(members[pool], sizes[pool]);
  }

  int loss(int pool, int slot) {
    return losses[pool][slot];
  }

  int soleTuples(int pool) {
    return soleTuples[pool];
  }

  boolean holds(int pool, int item) {
    return (poolsOfItem[item][pool >> 6] >>> pool & 1) != 0;
  }

  /** A bit for each of 64 pools that holds the item. */
  long poolWord(int item, int word) {
    return poolsOfItem[item][word];
  }

  long visits() {
    return visits;
  }

  void add(int pool, int item) {
    int slot = -1 - slotOf(pool, item);
    int later = sizes[pool]++ - slot;
    System.arraycopy(members[pool], slot, members[pool], slot + 1, later);
    System.arraycopy(losses[pool], slot, losses[pool], slot + 1, later);
    members[pool][slot] = item;
    losses[pool][slot] = 0;
    poolsOfItem[item][pool >> 6] ^= 1L << pool;
    visitTuples(pool, slot, true, 0, 0);
  }

  void remove(int pool, int item) {
    int slot = slotOf(pool, item);
    visitTuples(pool, slot, false, 0, 0);
    int later = --sizes[pool] - slot;
    System.arraycopy(members[pool], slot + 1, members[pool], slot, later);
    System.arraycopy(losses[pool], slot + 1, losses[pool], slot, later);
    poolsOfItem[item][pool >> 6] ^= 1L << pool;
  }

  private int slotOf(int pool, int item) {
    return Arrays.binarySearch(members[pool], 0, sizes[pool], item);
  }

  /** Completes the first {@code position} slots in every way that includes the changed one. */
  private void visitTuples(int pool, int changed, boolean added, int position, int partialRank) {
    int first = position == 0 ? 0 : slots[position - 1] + 1;
    int last = sizes[pool] - strength + position;
    boolean complete = position == strength - 1;
    if (first <= changed) {
      first = complete ? changed : first;
      last = Math.min(last, changed);
    }
    for (int slot = first; slot <= last; slot++) {
      slots[position] = slot;
      int rank = partialRank + rankTerms[position][members[pool][slot]];
      visits++;
      if (!complete) {
        visitTuples(pool, changed, added, position + 1, rank);
      } else if (added) {
        cover(pool, rank);
      } else {
        uncover(pool, rank);
      }
    }
  }

  private void cover(int pool, int rank) {
    int before = timesCovered[rank]++;
    if (before == 0) {
      // The list is empty only while the first covering is entered.
      if (!uncovered.isEmpty()) {
        Tuple moved = uncovered.remove(uncovered.size() - 1);
        if (moved.rank != rank) {
          uncovered.set(holders[rank], moved);
          holders[moved.rank] = holders[rank];
        }
      }
      holders[rank] = 0;
      countAsSole(pool, pool, 1);
    } else if (before == 1) {
      countAsSole(holders[rank], pool, -1);
    }
    holders[rank] ^= pool;
  }

  private void uncover(int pool, int rank) {
    int after = --timesCovered[rank];
    holders[rank] ^= pool;
    if (after == 0) {
      countAsSole(pool, pool, -1);
      int[] items = new int[strength];
      for (int i = 0; i < strength; i++) {
        items[i] = members[pool][slots[i]];
      }
      holders[rank] = uncovered.size();
      uncovered.add(new Tuple(items, rank));
    } else if (after == 1) {
      countAsSole(holders[rank], pool, 1);
    }
  }

  private void countAsSole(int holder, int visitedPool, int sign) {
    soleTuples[holder] += sign;
    for (int slot : slots) {
      int holderSlot = holder == visitedPool ? slot : slotOf(holder, members[visitedPool][slot]);
      losses[holder][holderSlot] += sign;
    }
  }
}
