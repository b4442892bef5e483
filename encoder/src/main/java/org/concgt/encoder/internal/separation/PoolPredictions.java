package org.concgt.encoder.internal.separation;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;

/**
 * A pool that changes one item at a time, and the weight of the pairs that disagree on its result.
 */
final class PoolPredictions {
  private static final int INHIBITORS = -1;
  private static final IntList NO_SETS = IntList.of();

  /** For each item, the sets that hold it. An explanation's inhibitors are a set too. */
  private final Int2ObjectMap<IntList> setsOf = new Int2ObjectOpenHashMap<>();

  /**
   * For each set, its explanation, its cause or {@link #INHIBITORS}, and how many of it the pool
   * holds.
   */
  private final int[] explanationOf;

  private final int[] causeOf;
  private final int[] held;

  /** For each cause, how many of its sets the pool misses. */
  private final int[] missed;

  /** For each explanation, how many causes the pool holds, whether an inhibitor, and the result. */
  private final int[] causesHeld;

  private final boolean[] inhibited;
  private final boolean[] positive;

  /**
   * The pairs of explanation e are those from {@code firstPair[e]} to before {@code firstPair[e +
   * 1]}.
   */
  private final int[] firstPair;

  private int[] rivals = new int[0];
  private double[] weights = new double[0];
  private final BitSet items = new BitSet();
  private int size;
  private double gain;

  PoolPredictions(List<Explanation> explanations) {
    IntArrayList owners = new IntArrayList();
    IntArrayList causes = new IntArrayList();
    IntArrayList setCounts = new IntArrayList();
    for (int index = 0; index < explanations.size(); index++) {
      for (List<ItemSet> cause : explanations.get(index).causes()) {
        for (ItemSet set : cause) {
          register(set, owners.size());
          owners.add(index);
          causes.add(setCounts.size());
        }
        setCounts.add(cause.size());
      }
      register(explanations.get(index).inhibitors(), owners.size());
      owners.add(index);
      causes.add(INHIBITORS);
    }
    explanationOf = owners.toIntArray();
    causeOf = causes.toIntArray();
    missed = setCounts.toIntArray();
    held = new int[causeOf.length];
    causesHeld = new int[explanations.size()];
    inhibited = new boolean[causesHeld.length];
    positive = new boolean[causesHeld.length];
    firstPair = new int[causesHeld.length + 1];
  }

  private void register(ItemSet set, int index) {
    set.forEach(
        item -> setsOf.computeIfAbsent(item, (int unused) -> new IntArrayList()).add(index));
  }

  /** The pool must be empty. */
  void setPairs(List<PoolHillClimb.Pair> pairs) {
    Arrays.fill(firstPair, 0);
    for (PoolHillClimb.Pair pair : pairs) {
      firstPair[pair.first()]++;
      firstPair[pair.second()]++;
    }
    for (int index = 1; index < firstPair.length; index++) {
      firstPair[index] += firstPair[index - 1];
    }
    rivals = new int[2 * pairs.size()];
    weights = new double[rivals.length];
    for (PoolHillClimb.Pair pair : pairs) {
      rivals[--firstPair[pair.first()]] = pair.second();
      weights[firstPair[pair.first()]] = pair.weight();
      rivals[--firstPair[pair.second()]] = pair.first();
      weights[firstPair[pair.second()]] = pair.weight();
    }
  }

  double gain() {
    return gain;
  }

  int size() {
    return size;
  }

  boolean holds(int item) {
    return items.get(item);
  }

  ItemSet items() {
    return ItemSet.ofWords(items.toLongArray());
  }

  int[] itemArray() {
    return items.stream().toArray();
  }

  void clear() {
    for (int item = items.nextSetBit(0); item >= 0; item = items.nextSetBit(item + 1)) {
      toggle(item);
    }
    gain = 0;
  }

  void toggle(int item) {
    items.flip(item);
    int change = items.get(item) ? 1 : -1;
    size += change;
    IntList sets = setsOf.getOrDefault(item, NO_SETS);
    for (int i = 0; i < sets.size(); i++) {
      int set = sets.getInt(i);
      held[set] += change;
      if (held[set] == (change > 0 ? 1 : 0)) {
        int explanation = explanationOf[set];
        if (causeOf[set] == INHIBITORS) {
          inhibited[explanation] = change > 0;
        } else if ((missed[causeOf[set]] -= change) == (change > 0 ? 0 : 1)) {
          causesHeld[explanation] += change;
        }
        predict(explanation);
      }
    }
  }

  private void predict(int explanation) {
    boolean now = causesHeld[explanation] > 0 && !inhibited[explanation];
    if (now != positive[explanation]) {
      positive[explanation] = now;
      for (int pair = firstPair[explanation]; pair < firstPair[explanation + 1]; pair++) {
        gain += positive[rivals[pair]] != now ? weights[pair] : -weights[pair];
      }
    }
  }
}
