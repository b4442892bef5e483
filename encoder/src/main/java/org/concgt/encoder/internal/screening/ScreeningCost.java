package org.concgt.encoder.internal.screening;

import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.model.Problem;

/**
 * A forecast of a screen until its hits are likely. {@code bench/run fit screening} fits its
 * constants again.
 */
record ScreeningCost(double pools, double rounds) {
  /** The later pools for each item that is no hit, and whose every pool has a signal. */
  private static final double POOLS_PER_RIVAL = 1.75;

  /** Each further well of an item is one more reading that a rival has to match. */
  private static final double RIVALS_LEFT_BY_A_WELL = 0.37;

  /** The retests and the wells for the baseline. */
  private static final double LEAST_LATER_POOLS = 1.23;

  /** The pools that find a pair within its pool, for each bit. */
  private static final double POOLS_PER_BIT_OF_A_PAIR = 3.98;

  /** A rule takes so many times the later pools that the guided design needs for calls. */
  private static final double TIMES_A_GUIDED_SEARCH = 1.89;

  /** The pools for each candidate, where calls err. */
  private static final double POOLS_PER_NOISY_CANDIDATE = 1.67;

  /** The rounds of a screen grow with its later pools, up to so many. */
  private static final double MOST_ROUNDS = 2.84;

  private static final double POOLS_FOR_HALF_THE_ROUNDS = 6.43;

  /** By how many a screen overruns fewer rounds that were stated. */
  private static final double FURTHER_ROUNDS = 0.67;

  /** Where only one round is wanted, a later pool weighs as much as so many of that. */
  private static final double PRICE_OF_A_LATER_POOL = 20;

  static ScreeningCost of(Problem problem, int firstPools, int poolSize, int[] sizes) {
    double weight =
        Math.max(1, Math.rint((double) firstPools * poolSize / problem.items().count()));
    double later;
    if (sizes.length == 1) {
      later = laterPools(problem, poolSize, weight, sizes[0]);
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
              + POOLS_PER_BIT_OF_A_PAIR * (bits + 1) * Math.sqrt((double) sizes[0] * sizes[1]);
    }
    boolean deduced =
        problem.screening().signal().isEmpty() && problem.noise().isNone() && problem.rounds() == 2;
    return new ScreeningCost(
        firstPools + later,
        deduced
            ? 2
            : Math.min(
                1 + (MOST_ROUNDS - 1) * later / (later + POOLS_FOR_HALF_THE_ROUNDS),
                problem.rounds() + FURTHER_ROUNDS));
  }

  static ScreeningCost ofRule(Forecast guided) {
    return new ScreeningCost(
        guided.pools() + TIMES_A_GUIDED_SEARCH * (guided.meanPools() - guided.pools()),
        guided.meanRounds());
  }

  /** What a first round of this shape leads to, for the choice among them. */
  static double price(Problem problem, MatrixShape shape, int hits) {
    int poolSize = shape.largestPool(problem.items().count());
    return shape.pools()
        + (problem.rounds() == 1
            ? PRICE_OF_A_LATER_POOL * rivals(problem, poolSize, shape.weight(), hits)
            : laterPools(problem, poolSize, shape.weight(), hits));
  }

  private static double laterPools(Problem problem, int poolSize, double weight, int hits) {
    double rivals = rivals(problem, poolSize, weight, hits);
    if (problem.screening().signal().isPresent()) {
      return LEAST_LATER_POOLS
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
