package org.concgt.encoder.internal.prediction;

import com.google.common.primitives.Ints;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.Entropy;
import org.concgt.internal.design.Pinning;
import org.concgt.model.Counting;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/**
 * Predicts what a covering leaves for the later rounds. The constants are empirical, and {@code
 * bench/run fit covering} fits them again.
 *
 * @param coveringPools the pools of one covering
 * @param copies how often round one repeats it, with the items shuffled
 */
public record AfterCovering(Problem problem, int coveringPools, int copies) {
  private static final double LN2 = StrictMath.log(2);

  /** The pools that it takes to look inside the positive pools, for each bit. */
  private static final double POOLS_PER_BIT = 2.2;

  /** The pools that one round takes for each bit that round one cannot have told. */
  private static final double POOLS_PER_BIT_UNTOLD = 2.5;

  /** With a third round to finish, that takes this share of the pools. */
  private static final double THREE_ROUND_SHARE = 0.8;

  /** Under noise it takes this many times the pools, and some for each false positive. */
  private static final double NOISE_FACTOR = 2;

  private static final double POOLS_PER_FALSE_POSITIVE = 2;

  /** Far more for each, where a true combination too may show in only one pool. */
  private static final double POOLS_PER_LONE_POSITIVE = 40;

  /** Up to this overlap of two pools, the positive pools seldom share more than a member. */
  private static final double MOST_OVERLAP_TO_PIN = 1.25;

  /**
   * Whether the next round has something to build on: a list of all explanations that fit, or
   * partners with which each set can be searched alone.
   */
  public boolean isWorkable() {
    return problem.sizes().sets() == 1
        || problem.sizes().hasKinds()
        || ExtremeSizes.of(problem).stream()
            .allMatch(
                sizes ->
                    pinsAllButOneSet(sizes)
                        || Math.max(bitsUntold(sizes), bitsAmongNeighbours(sizes)) * LN2
                            <= StrictMath.log(Pinning.LONGEST_LIST));
  }

  /** Roughly the pools of the later rounds, at the worst sizes. */
  public double laterPools() {
    return ExtremeSizes.of(problem).stream().mapToDouble(this::laterPools).max().orElseThrow();
  }

  /** The same for these true sizes. */
  public double laterPools(int[] sizes) {
    double exact =
        Math.max(
            Ints.max(sizes) == 1 ? POOLS_PER_BIT * bitsInsideOnePool() : 0, searchingPools(sizes));
    if (problem.noise().isNone()) {
      return exact;
    }
    double lone = copies * StrictMath.pow(problem.noise().falseNegative(), copies - 1);
    double falsePositives = problem.noise().falsePositive() * copies * coveringPools;
    return NOISE_FACTOR * exact
        + falsePositives
            * (lone > 1 - problem.success() ? POOLS_PER_LONE_POSITIVE : POOLS_PER_FALSE_POSITIVE);
  }

  /** Where the positive pools cross at every member, only the confirming pools are left. */
  private double searchingPools(int[] sizes) {
    double bitsPerMember =
        StrictMath.log((double) poolSize() / (problem.sizes().hasKinds() ? sizes.length : 1)) / LN2;
    int members = IntStream.of(sizes).sum();
    boolean crossing = sizes.length > 1 && sizes[sizes.length - 2] > 1;
    double searching =
        Math.max(
                POOLS_PER_BIT * bitsPerMember * (crossing ? members / 2.0 : members),
                problem.sizes().hasKinds() ? 0 : POOLS_PER_BIT_UNTOLD * bitsUntold(sizes))
            * (problem.rounds() > 2 ? THREE_ROUND_SHARE : 1);
    return crossing && problem.noise().isNone()
        ? Math.max(searching, ConfirmationCost.of(problem, sizes))
        : searching;
  }

  /** The counting bound, less the most that round one can tell. A few large pools tell little. */
  private double bitsUntold(int[] sizes) {
    double positive =
        IntStream.of(sizes)
            .mapToDouble(size -> 1 - StrictMath.pow(1 - density(), size))
            .reduce(1, (a, b) -> a * b);
    return ExtremeSizes.logExplanations(problem.items().count(), sizes) / LN2
        - copies * coveringPools * Entropy.bits(positive);
  }

  /**
   * The bits that it takes to tell the members from the items that share all their positive pools.
   * A member with one choice of partners is in one positive pool of each copy. Further pools narrow
   * that no more than a second does, because a covering of large pools moves items in groups.
   */
  private double bitsAmongNeighbours(int[] sizes) {
    double bits = 0;
    for (int set = 0; set < sizes.length; set++) {
      int pools = Ints.max(ExtremeSizes.without(sizes, set)) > 1 ? 2 : 1;
      double neighbours = problem.items().count() * StrictMath.pow(density(), pools * copies);
      bits += sizes[set] * StrictMath.log(Math.max(1, neighbours)) / LN2;
    }
    return bits;
  }

  /** Sets of one member are then known as the items that all positive pools share. */
  private boolean pinsAllButOneSet(int[] sizes) {
    return sizes[sizes.length - 2] == 1
        && sizes[sizes.length - 1] > 1
        && problem.limits().maxPoolsPerItem() == Limits.UNLIMITED
        && poolSize() * density() <= MOST_OVERLAP_TO_PIN;
  }

  /** With one member in each set, the one positive pool may as well hold a second of each. */
  private double bitsInsideOnePool() {
    int[] maxima = IntStream.of(problem.sizes().maxima()).map(most -> Math.min(2, most)).toArray();
    return Ints.max(problem.sizes().minima()) > 1 || problem.sizes().hasKinds()
        ? 0
        : Counting.bound(poolSize(), Sizes.atMost(maxima));
  }

  private int poolSize() {
    return problem.limits().maxPoolSize();
  }

  private double density() {
    return (double) poolSize() / problem.items().count();
  }
}
