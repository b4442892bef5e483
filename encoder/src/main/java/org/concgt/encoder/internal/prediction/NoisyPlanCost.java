package org.concgt.encoder.internal.prediction;

import com.google.common.primitives.Ints;
import org.concgt.internal.design.Confirming;
import org.concgt.model.Noise;
import org.concgt.model.Problem;

/**
 * A forecast of a plan with stated rounds and error rates. {@code bench/run fit noisy} fits its
 * constants again.
 */
public final class NoisyPlanCost {
  /** The pools for each that would split the explanations evenly, in one later round and in two. */
  private static final double POOLS_PER_BIT = 1.33;

  private static final double POOLS_PER_BIT_IN_TWO_ROUNDS = 0.22;

  /**
   * The share of the tuples that are tested, and of the other confirming pools where those are not
   * put off.
   */
  private static final double SHARE_OF_TUPLES = 1.53;

  private static final double SHARE_OF_LARGE_POOLS = 0.68;

  /**
   * A last round must also rule out the larger sets that were stated, at so many pools for each of
   * their bits.
   */
  private static final double POOLS_PER_BIT_OF_RIVALS = 1.76;

  /** For each positive pool that may well be a false one. */
  private static final double POOLS_PER_FALSE_POSITIVE = 1.92;

  private NoisyPlanCost() {}

  /** The mean pools after round one. */
  public static double laterPools(BitsLeft left) {
    Problem problem = left.problem();
    Noise noise = problem.noise();
    int[] sizes = left.sizes();
    int positive = Confirming.readingsNeeded(noise, true);
    int large =
        Confirming.waitsUntilAskedFor(problem)
            ? 0
            : positive + sizes.length * Confirming.readingsNeeded(noise, false);
    double falsePositives =
        noise.falsePositive() * left.firstPools() * (1 - left.chanceOfPositive());
    double truePositives = left.firstPools() * left.chanceOfPositive();
    // Where kinds keep the sets apart, only what is larger than the truth is a rival.
    double rivals =
        new BitsLeft(problem, TypicalTruths.largest(problem), left.firstPools(), left.density())
                .pools()
            - (problem.sizes().hasKinds() ? left.pools() : 0);
    return (problem.rounds() == 2 ? POOLS_PER_BIT : POOLS_PER_BIT_IN_TWO_ROUNDS) * left.pools()
        + SHARE_OF_TUPLES * positive * Ints.max(sizes)
        + SHARE_OF_LARGE_POOLS * large
        + (problem.rounds() == 2 && sizes.length > 1 ? POOLS_PER_BIT_OF_RIVALS * rivals : 0)
        + POOLS_PER_FALSE_POSITIVE
            * falsePositives
            * falsePositives
            / (falsePositives + truePositives);
  }
}
