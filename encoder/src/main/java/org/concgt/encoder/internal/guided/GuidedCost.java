package org.concgt.encoder.internal.guided;

import java.util.stream.IntStream;
import org.concgt.encoder.internal.prediction.ConfirmationCost;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/**
 * A rough forecast of a guided search for one cause. Its constants are empirical, and {@code
 * bench/run fit guided} fits them again.
 */
record GuidedCost(double pools, double rounds) {

  /** The pools for each bit of the counting bound. */
  private static final double POOLS_PER_BIT = 1.3;

  /** The share of a round that is spent before the next one can learn from it. */
  private static final double LOST_SHARE_OF_A_ROUND = 0.6;

  /**
   * Round one is chosen for rules of all sizes, so even the smallest takes about this many more.
   */
  private static final int LEAST_LATER_POOLS = 22;

  /** Wrong results make a search this much dearer, at rates of a few percent. */
  private static final double NOISE_FACTOR = 1.4;

  static GuidedCost of(
      Problem problem, int[] sizes, int firstPools, boolean covering, int poolsPerRound) {
    int items = problem.items().count();
    int among =
        covering ? Math.max(problem.limits().maxPoolSize(), IntStream.of(sizes).sum()) : items;
    double searching =
        POOLS_PER_BIT
            * Counting.bound(among, Sizes.exactly(sizes))
            * (problem.noise().isNone() ? 1 : NOISE_FACTOR);
    double later =
        covering
            ? searching
            : Math.max(
                Math.min(searching, Math.min(poolsPerRound, LEAST_LATER_POOLS)),
                searching + LOST_SHARE_OF_A_ROUND * poolsPerRound - firstPools);
    return new GuidedCost(
        firstPools + later + ConfirmationCost.of(problem, sizes),
        1.5 + Math.max(0.5, later / poolsPerRound + 0.3));
  }
}
