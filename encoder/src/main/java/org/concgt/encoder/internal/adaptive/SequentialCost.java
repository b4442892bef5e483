package org.concgt.encoder.internal.adaptive;

import java.util.Arrays;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/**
 * A forecast of a sequential search for one cause. {@code bench/run fit sequential} fits its
 * constants again.
 */
record SequentialCost(double pools, double rounds) {
  /**
   * The pools for each bit of the counting bound, and beyond it for each set and further member.
   */
  private static final double POOLS_PER_BIT = 1.01;

  private static final double POOLS_PER_SET = 2.17;
  private static final double POOLS_PER_FURTHER_MEMBER = 1.41;

  /** Each set of unstated size has to be shown to be complete. */
  private static final double POOLS_PER_OPEN_SET = 0.93;

  /**
   * The share of the chunks that small pools need, to search each set among all items and to
   * control them.
   */
  private static final double SHARE_OF_CHUNKS = 0.33;

  private static final double SHARE_OF_CONTROLS = 1.47;

  /**
   * The rounds beyond the steps of the bisection: a few, and some for each member and for each
   * chunk of a set.
   */
  private static final double LEAST_ROUNDS = 0.59;

  private static final double ROUNDS_PER_MEMBER = 1.35;
  private static final double ROUNDS_PER_CHUNK = 0.64;

  /**
   * @param seeking the pools until the first that is positive
   */
  static SequentialCost of(Problem problem, int[] sizes, int width, double seeking) {
    int items = problem.items().count();
    int poolSize = Math.min(items, problem.limits().maxPoolSize());
    int sets = sizes.length;
    int members = Arrays.stream(sizes).sum();

    double bits =
        POOLS_PER_BIT
            * Math.max(
                0,
                Counting.bound(items, Sizes.exactly(sizes))
                    - members * log2((double) items / poolSize));
    // Sets are searched side by side, and a set's w pools tell w + 1 cases apart.
    double sides = Math.min(width, sets);
    double first = Math.min(bits, sets * log2(poolSize));
    double steps = first / log2(width + 1) + (bits - first) / sides / log2(width / sides + 1);
    double chunks = problem.isCapped() ? (double) items / Math.max(1, poolSize - sets + 1) : 0;
    // A single set is sought in the very chunks that it is searched in.
    double before = sets == 1 ? 1 : seeking;
    double searching = before + SHARE_OF_CHUNKS * sets * chunks;
    double checks =
        (POOLS_PER_SET + (problem.sizes().isExact() ? 0 : POOLS_PER_OPEN_SET)) * sets
            + POOLS_PER_FURTHER_MEMBER * (members - sets)
            + SHARE_OF_CONTROLS * chunks;
    return new SequentialCost(
        searching + steps * width + checks,
        LEAST_ROUNDS
            + steps
            + (before + ROUNDS_PER_MEMBER * members + ROUNDS_PER_CHUNK * sets * chunks) / width);
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }
}
