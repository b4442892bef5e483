package org.concgt.encoder.internal.sizing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.prediction.ExtremeSizes;
import org.concgt.internal.design.Pinning;
import org.concgt.model.Problem;

/**
 * Prices the last round where round one leaves two or more sets unpinned. The follow-up must then
 * search them together, which costs a whole one-round plan and far more than their bits.
 */
final class JointSearchCost {
  private static final int DENSITIES = 20;

  /** The mean pools of the last round, given their number if only the largest set is left. */
  static double cost(Problem problem, MatrixShape shape, int[] sizes, double alone) {
    double cost = alone;
    for (int set = sizes.length - 2; set >= 1; set--) {
      double joint = jointPools(problem, sizes, set);
      cost += chanceUnpinned(problem, shape, sizes, set) * (Math.max(alone, joint) - cost);
    }
    return cost;
  }

  private static double chanceUnpinned(Problem problem, MatrixShape shape, int[] sizes, int set) {
    double items = problem.items().count();
    double extraCandidates =
        items * sizes[set] * StrictMath.pow(1 - exposes(shape, sizes, set), shape.pools());
    // The decoder bears a few extra candidates where they are unlikely to belong to a larger set.
    double tolerated = Pinning.MOST_RISK * items / IntStream.of(sizes).skip(set + 1L).sum();
    return -StrictMath.expm1(-extraCandidates / (1 + tolerated));
  }

  /**
   * Roughly one round for the sets from {@code first} on, with a member to spare in the largest:
   * enough pools to tell each of its members from each non-member. {@link SingleRoundSizing} would
   * take seconds to say it better.
   */
  private static double jointPools(Problem problem, int[] sizes, int first) {
    int[] searched = Arrays.copyOfRange(sizes, first, sizes.length);
    int last = searched.length - 1;
    searched[last]++;
    double best = 0;
    for (int weight = 1; weight < DENSITIES; weight++) {
      best = Math.max(best, exposes(new MatrixShape(DENSITIES, weight), searched, last));
    }
    double swaps = (double) problem.items().count() * searched[last];
    return StrictMath.log(swaps / (1 - problem.success())) / (2 * best);
  }

  /** The chance that a pool is positive through one given member, and lacks a given non-member. */
  private static double exposes(MatrixShape shape, int[] sizes, int set) {
    return shape.meetsAll(ExtremeSizes.without(sizes, set))
        * shape.density()
        * (1 - shape.meets(sizes[set]));
  }
}
