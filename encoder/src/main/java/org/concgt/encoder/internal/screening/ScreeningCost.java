package org.concgt.encoder.internal.screening;

import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.model.Problem;

/**
 * A forecast of a screen until its hits are likely. {@code bench/run fit screening} fits its
 * constants again.
 */
record ScreeningCost(double pools, double rounds) {
  /** The later pools for each hit, and for each other item whose every pool has a signal. */
  private static final double POOLS_PER_HIT = 0.5;

  private static final double POOLS_PER_RIVAL = 0.8;

  /** Each further well of an item is one more reading that a rival has to match. */
  private static final double RIVALS_LEFT_BY_A_WELL = 0.55;

  /** The retests and the wells for the baseline, for each pool of round one and in all. */
  private static final double RETESTS = 0.05;

  private static final double LEAST_LATER_POOLS = 4;

  /** The pools that find a pair within its pool, for each bit. */
  private static final double POOLS_PER_BIT_OF_A_PAIR = 2;

  /** A rule takes this share of what the guided design forecasts, which includes confirming. */
  private static final double SHARE_OF_A_GUIDED_SEARCH = 1;

  /** The pools for each candidate, where calls err. */
  private static final double POOLS_PER_NOISY_CANDIDATE = 1.3;

  /** The rounds of a screen, and by how many it overruns fewer that were stated. */
  private static final double USUAL_ROUNDS = 2.6;

  private static final double FURTHER_ROUNDS = 0.4;

  /** Where only one round is wanted, a later pool weighs as much as so many of that. */
  private static final double PRICE_OF_A_LATER_POOL = 20;

  static ScreeningCost of(Problem problem, int firstPools, int poolSize, int[] sizes) {
    double weight =
        Math.max(1, Math.rint((double) firstPools * poolSize / problem.items().count()));
    double later;
    if (sizes.length == 1) {
      later = laterPools(problem, firstPools, poolSize, weight, sizes[0]);
    } else {
      double sharing = Math.max(1, weight * (poolSize - 1) / problem.items().count());
      double bits =
          Math.max(
                  0,
                  2
                          * StrictMath.log(
                              problem.items().count()
                                  * StrictMath.pow(
                                      (double) poolSize / problem.items().count(), sharing))
                      - StrictMath.log(2))
              / StrictMath.log(2);
      later =
          LEAST_LATER_POOLS
              + RETESTS * firstPools
              + POOLS_PER_BIT_OF_A_PAIR * (bits + 1) * Math.sqrt((double) sizes[0] * sizes[1]);
    }
    boolean deduced =
        problem.screening().signal().isEmpty() && problem.noise().isNone() && problem.rounds() == 2;
    return new ScreeningCost(
        firstPools + later * (problem.rounds() == 1 ? FURTHER_ROUNDS : 1),
        deduced ? 2 : Math.min(USUAL_ROUNDS, problem.rounds() + FURTHER_ROUNDS));
  }

  static ScreeningCost ofRule(Forecast guided) {
    return new ScreeningCost(
        guided.pools() + SHARE_OF_A_GUIDED_SEARCH * (guided.meanPools() - guided.pools()),
        guided.meanRounds());
  }

  /** What a first round of this shape leads to, for the choice among them. */
  static double price(Problem problem, MatrixShape shape, int hits) {
    int poolSize = shape.largestPool(problem.items().count());
    return shape.pools()
        + (problem.rounds() == 1
            ? PRICE_OF_A_LATER_POOL * rivals(problem, poolSize, shape.weight(), hits)
            : laterPools(problem, shape.pools(), poolSize, shape.weight(), hits));
  }

  private static double laterPools(
      Problem problem, int firstPools, int poolSize, double weight, int hits) {
    double rivals = rivals(problem, poolSize, weight, hits);
    if (problem.screening().signal().isPresent()) {
      return LEAST_LATER_POOLS
          + RETESTS * firstPools
          + POOLS_PER_HIT * hits
          + POOLS_PER_RIVAL * rivals * StrictMath.pow(RIVALS_LEFT_BY_A_WELL, weight - 2);
    }
    // Each candidate is tested alone. Where results err, so is each that one negative pool cannot
    // clear, among others like it.
    double missed =
        problem.noise().falseNegative() * weight * rivals(problem, poolSize, weight - 1, hits);
    return (hits + rivals) * (problem.noise().isNone() ? 1 : POOLS_PER_NOISY_CANDIDATE) + missed;
  }

  /** The items that are no hits, and whose every pool holds one. */
  private static double rivals(Problem problem, int poolSize, double weight, int hits) {
    int items = problem.items().count();
    double quiet =
        StrictMath.pow(1 - (double) hits / items, poolSize - 1)
            * (1 - problem.noise().falsePositive());
    return (items - hits) * StrictMath.pow(1 - quiet, weight);
  }
}
