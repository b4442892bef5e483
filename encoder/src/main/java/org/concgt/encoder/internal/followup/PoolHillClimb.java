package org.concgt.encoder.internal.followup;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.internal.scheme.LimitedRound;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;

/** Hill-climbs one pool so that pairs of explanations predict different results for it. */
final class PoolHillClimb {
  private static final int STARTS = 6;
  private static final int SWEEPS = 4;

  /** Two explanations, by their index, and the gain from telling them apart. */
  record Pair(int first, int second, double weight) {}

  private final List<Explanation> explanations;
  private final LimitedRound round;
  private final Rng rng;

  /** The items that matter, and for each the sets that hold it. */
  private final int[] items;

  private final IntArrayList[] setsOf;

  /** For each set, its explanation and how many of its members the pool holds. */
  private final int[] owner;

  private final int[] held;

  /** For each explanation, how many of its sets the pool misses. */
  private final int[] missed;

  private final boolean[] inPool;
  private final List<List<Pair>> pairsOf = new ArrayList<>();
  private int size;
  private double gain;

  PoolHillClimb(List<Explanation> explanations, LimitedRound round, Rng rng) {
    this.explanations = explanations;
    this.round = round;
    this.rng = rng;
    items =
        explanations.stream()
            .flatMap(each -> each.sets().stream())
            .flatMapToInt(ItemSet::stream)
            .distinct()
            .sorted()
            .toArray();
    setsOf = Stream.generate(IntArrayList::new).limit(items.length).toArray(IntArrayList[]::new);
    IntArrayList owners = new IntArrayList();
    missed = new int[explanations.size()];
    for (int index = 0; index < missed.length; index++) {
      pairsOf.add(new ArrayList<>());
      for (ItemSet set : explanations.get(index).sets()) {
        set.forEach(item -> setsOf[Arrays.binarySearch(items, item)].add(owners.size()));
        owners.add(index);
        missed[index]++;
      }
    }
    owner = owners.toIntArray();
    held = new int[owner.length];
    inPool = new boolean[items.length];
  }

  /** The best pool found; empty if none splits a pair. */
  ItemSet best(List<Pair> pairs) {
    pairsOf.forEach(List::clear);
    for (Pair pair : pairs) {
      pairsOf.get(pair.first()).add(pair);
      pairsOf.get(pair.second()).add(pair);
    }
    double tiny = 1e-9 * pairs.stream().mapToDouble(Pair::weight).sum();
    ItemSet best = ItemSet.EMPTY;
    double most = tiny;
    for (int start = 0; start < STARTS && !pairs.isEmpty(); start++) {
      gain = 0;
      seed(pairs.get(rng.nextInt(pairs.size())), start % 2 == 0 ? 0 : rng.nextDouble() / 2);
      climb(tiny);
      if (gain > most + tiny) {
        most = gain;
        best =
            ItemSet.of(
                IntStream.range(0, items.length)
                    .filter(i -> inPool[i])
                    .map(i -> items[i])
                    .toArray());
      }
      IntStream.range(0, items.length).filter(i -> inPool[i]).forEach(this::toggle);
    }
    return best;
  }

  /** Starts from a tuple that tends to split one pair, and a random share of the other items. */
  private void seed(Pair pair, double share) {
    boolean swap = rng.nextInt(2) == 0;
    Explanation positive = explanations.get(swap ? pair.first() : pair.second());
    ItemSet avoided = explanations.get(swap ? pair.second() : pair.first()).members();
    for (ItemSet set : positive.sets()) {
      ItemSet own = set.minus(avoided).isEmpty() ? set : set.minus(avoided);
      join(Arrays.binarySearch(items, own.get(rng.nextInt(own.size()))));
    }
    for (int i = 0; i < items.length; i++) {
      if (rng.nextDouble() < share) {
        join(i);
      }
    }
  }

  private void join(int index) {
    if (canJoin(index)) {
      toggle(index);
    }
  }

  private boolean canJoin(int index) {
    return !inPool[index] && size < round.maxPoolSize() && round.isFree(items[index]);
  }

  private void climb(double tiny) {
    int[] order = IntStream.range(0, items.length).toArray();
    boolean moved = true;
    for (int sweep = 0; sweep < SWEEPS && moved; sweep++) {
      moved = false;
      rng.shuffle(order);
      for (int index : order) {
        if (inPool[index] || canJoin(index)) {
          double before = gain;
          toggle(index);
          // An item that makes no difference stays out: it is one transfer less.
          if (gain > before + (inPool[index] ? tiny : -tiny)) {
            moved = true;
          } else {
            toggle(index);
          }
        }
      }
    }
  }

  private void toggle(int index) {
    inPool[index] = !inPool[index];
    int change = inPool[index] ? 1 : -1;
    size += change;
    for (int i = 0; i < setsOf[index].size(); i++) {
      int set = setsOf[index].getInt(i);
      held[set] += change;
      if (held[set] == (change > 0 ? 1 : 0)) {
        int explanation = owner[set];
        boolean wasPositive = missed[explanation] == 0;
        missed[explanation] -= change;
        if (wasPositive || missed[explanation] == 0) {
          for (Pair pair : pairsOf.get(explanation)) {
            gain +=
                (missed[pair.first()] == 0) != (missed[pair.second()] == 0)
                    ? pair.weight()
                    : -pair.weight();
          }
        }
      }
    }
  }
}
