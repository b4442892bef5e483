package org.concgt.encoder.internal.prediction;

import com.google.common.primitives.Ints;
import java.util.stream.IntStream;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.CoveringBound;
import org.concgt.model.Problem;

/**
 * A forecast of a guided search for one cause. {@code bench/run fit guided} fits its constants
 * again.
 */
public record GuidedCost(double pools, double rounds) {
  /**
   * The pools for each that would split the explanations evenly, if they are chosen one at a time.
   */
  private static final double POOLS_PER_BIT = 0.98;

  /**
   * Pools of one round cannot learn from each other, which adds this share for each doubling of it.
   */
  private static final double LOSS_PER_DOUBLING = 0.07;

  /**
   * The share of the tuples and of the large confirming pools that the search has not tested
   * anyway.
   */
  private static final double SHARE_OF_TUPLES = 1.05;

  private static final double SHARE_OF_LARGE_POOLS = 1.11;

  /**
   * Likewise of the chunks in which small pools rule items out of a set, and of those that are
   * controls.
   */
  private static final double SHARE_OF_CHUNKS = 0.25;

  private static final double SHARE_OF_CHUNKS_AFTER_A_COVERING = 0.12;
  private static final double SHARE_OF_CONTROLS = 1.06;
  private static final double SHARE_OF_NOISY_CHUNKS = 0.99;

  /** The pools that rule out further causes, as a share of a covering. */
  private static final double SHARE_OF_A_COVERING = 0.58;

  /** The rounds for each full one of searching pools, and those of a search that has none. */
  private static final double ROUNDS_PER_FULL_ROUND = 0.93;

  private static final double LEAST_ROUNDS = 2.15;
  private static final double ROUNDS_FOR_ERRORS = 0.47;

  /** The cost after a first round, which as a covering has put every combination into a pool. */
  public static GuidedCost of(BitsLeft left, boolean covering, double poolsPerRound) {
    double searching =
        POOLS_PER_BIT
            * left.pools()
            * (1 + LOSS_PER_DOUBLING * StrictMath.log(poolsPerRound) / StrictMath.log(2));
    double confirming = confirmingPools(left, covering);
    double spread = searching + (poolsPerRound == 1 ? confirming / 2 : 0);
    return new GuidedCost(
        left.firstPools() + searching + confirming,
        LEAST_ROUNDS
            + ROUNDS_PER_FULL_ROUND * spread / poolsPerRound
            + (left.problem().noise().isNone() ? 0 : ROUNDS_FOR_ERRORS));
  }

  private static double confirmingPools(BitsLeft left, boolean covering) {
    Problem problem = left.problem();
    int sets = left.sizes().length;
    boolean severalCauses = problem.bounds().causes() > 1;
    int positive = Confirming.readingsNeeded(problem.noise(), true);
    int negative = Confirming.readingsNeeded(problem.noise(), false);
    double tuples =
        SHARE_OF_TUPLES
            * positive
            * (severalCauses
                ? IntStream.of(left.sizes()).asDoubleStream().reduce(1, (a, b) -> a * b)
                : Ints.max(left.sizes()));
    if (!problem.isCapped()) {
      return tuples + SHARE_OF_LARGE_POOLS * (positive + sets * negative);
    }
    double chunks =
        (double) problem.items().count() / Math.max(1, problem.limits().maxPoolSize() - sets);
    double positivePools = left.firstPools() * left.chanceOfPositive();
    double controls =
        problem.noise().isNone()
            ? SHARE_OF_CONTROLS * StrictMath.pow(1 - left.density(), positivePools)
            : SHARE_OF_NOISY_CHUNKS * positive;
    if (severalCauses) {
      return tuples
          + chunks * controls
          + (covering ? 0 : SHARE_OF_A_COVERING * CoveringBound.of(problem));
    }
    double ruledOut =
        !problem.noise().isNone()
            ? SHARE_OF_NOISY_CHUNKS * negative
            : covering || sets == 1 ? SHARE_OF_CHUNKS_AFTER_A_COVERING : SHARE_OF_CHUNKS;
    return tuples + chunks * (controls + sets * ruledOut);
  }
}
