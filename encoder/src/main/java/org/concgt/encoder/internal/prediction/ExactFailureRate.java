package org.concgt.encoder.internal.prediction;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.concgt.model.Counting;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestMatrix;

/** The exact success of given pools on a problem so small that every explanation can be tried. */
public final class ExactFailureRate {
  /** The log2 of the most explanations. */
  private static final double MOST_BITS = 15.5;

  private final int items;
  private final List<int[]> sizes = new ArrayList<>();
  private final DoubleArrayList weights = new DoubleArrayList();

  /** The prior weights of the explanations that give the same results. */
  private static final class Tie {
    double total;
    double best;
    double second;
    int bestSizes;

    void add(double weight, int sizes) {
      total += weight;
      second = Math.max(second, Math.min(best, weight));
      if (weight > best) {
        best = weight;
        bestSizes = sizes;
      }
    }
  }

  public ExactFailureRate(Problem problem) {
    items = problem.items().count();
    addSizes(problem.sizes(), new int[problem.sizes().sets()], 0, items);
  }

  public static boolean isFeasible(Problem problem) {
    return problem.noise().isNone()
        && Counting.bound(problem.items().count(), problem.sizes()) <= MOST_BITS;
  }

  private void addSizes(Sizes stated, int[] chosen, int set, int room) {
    if (set == chosen.length) {
      if (stated.admits(chosen)) {
        sizes.add(chosen.clone());
        weights.add(
            stated.assignments(chosen) * StrictMath.exp(-Counting.logPlacements(items, chosen)));
      }
      return;
    }
    for (int size = set == 0 ? 1 : chosen[set - 1];
        size <= Math.min(room, stated.largest());
        size++) {
      chosen[set] = size;
      addSizes(stated, chosen, set + 1, room - size);
    }
  }

  /** The share of true sets that are not decoded, at the worst sizes. */
  public double failure(List<ItemSet> pools) {
    TestMatrix matrix = TestMatrix.of(items, pools);
    Long2ObjectMap<Tie> ties = new Long2ObjectOpenHashMap<>();
    int[] tried = new int[sizes.size()];
    for (int i = 0; i < tried.length; i++) {
      int index = i;
      new Placements(matrix, sizes.get(i))
          .forEach(
              results -> {
                tried[index]++;
                if (results != 0) {
                  ties.computeIfAbsent(results, (long key) -> new Tie())
                      .add(weights.getDouble(index), index);
                }
              });
    }
    int[] decoded = new int[tried.length];
    for (Tie tie : ties.values()) {
      decoded[tie.bestSizes] +=
          Status.isLikely(tie.best / tie.total, tie.second / tie.total) ? 1 : 0;
    }
    return IntStream.range(0, tried.length)
        .mapToDouble(i -> 1 - (double) decoded[i] / tried[i])
        .max()
        .orElseThrow();
  }

  /** Every explanation of given sizes, each as a hash of its results: 0 if none is positive. */
  private static final class Placements {
    private final TestMatrix matrix;
    private final int[] sizes;
    private final int stride;
    private final boolean[] used;
    private final int[][] members;

    Placements(TestMatrix matrix, int[] sizes) {
      this.matrix = matrix;
      this.sizes = sizes;
      stride = TestMatrix.words(matrix.pools());
      used = new boolean[matrix.items()];
      members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    }

    void forEach(LongConsumer action) {
      place(0, 0, action);
    }

    private void place(int set, int index, LongConsumer action) {
      if (set == sizes.length) {
        action.accept(results());
      } else if (index == sizes[set]) {
        place(set + 1, 0, action);
      } else {
        // Members rise within a set, and first members among sets of equal size.
        int after =
            index > 0
                ? members[set][index - 1]
                : set > 0 && sizes[set - 1] == sizes[set] ? members[set - 1][0] : -1;
        for (int item = after + 1; item <= used.length - (sizes[set] - index); item++) {
          if (!used[item]) {
            used[item] = true;
            members[set][index] = item;
            place(set, index + 1, action);
            used[item] = false;
          }
        }
      }
    }

    private long results() {
      long hash = 0;
      for (int word = 0; word < stride; word++) {
        long positive = -1L;
        for (int[] set : members) {
          long met = 0;
          for (int item : set) {
            met |= matrix.columns()[item * stride + word];
          }
          positive &= met;
        }
        hash = HashCommon.murmurHash3(hash) ^ positive;
      }
      return hash;
    }
  }
}
