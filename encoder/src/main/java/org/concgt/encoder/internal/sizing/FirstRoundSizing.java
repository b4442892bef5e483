package org.concgt.encoder.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.concgt.encoder.internal.math.CountDistribution;
import org.concgt.encoder.internal.math.Entropy;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.prediction.ConfirmationCost;
import org.concgt.encoder.internal.prediction.DecodingWork;
import org.concgt.encoder.internal.prediction.ExtremeSizes;
import org.concgt.encoder.internal.prediction.FailurePrediction;
import org.concgt.encoder.internal.prediction.PoolCountDistributions;
import org.concgt.encoder.internal.prediction.RivalChance;
import org.concgt.encoder.internal.prediction.SmallPoolCorrection;
import org.concgt.model.Counting;
import org.concgt.model.Findings;
import org.concgt.model.Limits;
import org.concgt.model.Problem;

/**
 * Sizes the first of several balanced rounds.
 *
 * <p>It must make an unrelated explanation, one that shares nothing with the truth, unlikely: close
 * to the counting bound almost any results fit something, wrong ones too. And it must leave either
 * few enough explanations to list, or the smallest set pinned down, and a search that ends. Of the
 * shapes that do so, it takes the cheapest with the later rounds included.
 *
 * <p>The constants below that price the later rounds are empirical, and {@code bench/run fit
 * matrix} fits them again. Changing any constant changes the pools of a seed.
 */
final class FirstRoundSizing {
  private static final double LN2 = StrictMath.log(2);

  /**
   * The bits left to find up to which explanations are usually few enough to list. The list holds
   * 2^12, and three bits are kept in hand for the distribution between truths.
   */
  private static final double LISTABLE_BITS = 9;

  /** Empirical: by about this many bits, what is left to find varies from one truth to the next. */
  private static final double SPREAD_OF_BITS = 1.5;

  /** Empirical: near misses remain even where the pools carry more bits than there are to find. */
  private static final double NEAR_MISS_BITS = 3;

  /** Empirical: the pools that it takes to tell listed explanations apart, for each bit. */
  private static final double POOLS_PER_LISTED_BIT = 1.6;

  /** Empirical: the pools for each bit of a set that is searched with partners in one round. */
  private static final double POOLS_PER_BIT_IN_ONE_ROUND = 2.2;

  /** Likewise in two rounds, which come nearer to one pool for each bit. */
  private static final double POOLS_PER_BIT_IN_TWO_ROUNDS = 1.5;

  /**
   * Empirical: under noise, separating pools add about half as many again to the confirming ones.
   */
  private static final double NOISY_LATER_POOLS_PER_CONFIRMING_POOL = 1.5;

  /**
   * Under noise, the truth must stay among about this many leaders, which the next round separates.
   */
  private static final int NOISY_LEADERS = 100;

  /** Shapes are tried between these shares of positive pools; a result tells most at one half. */
  private static final double LEAST_POSITIVE = 0.2;

  private static final double MOST_POSITIVE = 0.72;

  /**
   * A generous multiple of the mean number of positive pools, so that no sound shape is dismissed.
   */
  private static final double GENEROUS_POSITIVES = 2.5;

  /**
   * The chance of an unrelated explanation that two rounds may run. It is below the 1% of wrong
   * claims that a mistake in the results or the sizes may cause.
   */
  private static final double MOST_UNRELATED_IN_TWO_ROUNDS = 0.006;

  /** A third round can expose an unrelated explanation that the second let through. */
  private static final double MOST_UNRELATED_IN_THREE_ROUNDS = 0.05;

  /**
   * With more unrelated sets than this, the decoder's 40 variants of a pinned set run out too
   * often.
   */
  private static final int MOST_UNRELATED_TO_PIN = 10;

  /** With more unrelated explanations than this, their near misses overflow the decoder's list. */
  private static final int MOST_UNRELATED_TO_LIST = 200;

  private final Problem problem;
  private final int items;
  private final List<int[]> extremes;

  FirstRoundSizing(Problem problem) {
    this.problem = problem;
    items = problem.items().count();
    extremes = ExtremeSizes.of(problem);
  }

  /** The best shape of at most {@code most} pools, if there is one. */
  Optional<MatrixShape> cheapest(int most) {
    if (!problem.noise().isNone()) {
      return new ShapeSearch(problem, this::failure).fewest(1 - problem.success(), most);
    }
    MatrixShape best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int pools = 2; pools <= most && pools < least; pools += 1 + pools / 100) {
      for (MatrixShape shape : shapes(pools)) {
        double cost = pools + meanLaterPools(shape);
        if (cost < least && isSound(shape)) {
          best = shape;
          least = cost;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The best shape with this many pools, if the limits allow one. */
  Optional<MatrixShape> withPools(int pools) {
    List<MatrixShape> shapes = shapes(pools);
    Comparator<MatrixShape> byCost = Comparator.comparingDouble(this::meanLaterPools);
    return problem.noise().isNone()
        ? shapes.stream().filter(this::isSound).min(byCost).or(() -> shapes.stream().min(byCost))
        : new ShapeSearch(problem, this::failure).best(pools);
  }

  /** The chance that the later rounds are left more than they can settle, at the worst sizes. */
  double failure(MatrixShape shape) {
    if (!problem.noise().isNone()) {

      return 2 * FailurePrediction.failure(problem, shape, NOISY_LEADERS);
    }
    MatrixShape corrected = SmallPoolCorrection.equivalentShape(problem, shape).orElse(null);
    if (corrected == null
        || !extremes.stream()
            .allMatch(sizes -> DecodingWork.isBearable(problem, corrected, sizes))) {
      return 1;
    }
    PoolCountDistributions counts = new PoolCountDistributions(corrected);
    return extremes.stream()
        .mapToDouble(sizes -> chanceStuck(corrected, counts, sizes))
        .max()
        .orElseThrow();
  }

  /** The weights worth trying: from sparse to where the largest sets make most pools positive. */
  private List<MatrixShape> shapes(int pools) {
    int[] largest = problem.sizes().maxima();
    int most = ShapeSearch.mostWeight(problem, pools);
    List<MatrixShape> shapes = new ArrayList<>();
    for (int weight = most; weight >= 1; weight -= 1 + weight / 25) {
      MatrixShape shape = new MatrixShape(pools, weight);
      double positive = shape.meetsAll(largest);
      if (positive < MOST_POSITIVE && (positive > LEAST_POSITIVE || shapes.size() < 3)) {
        shapes.add(shape);
      }
    }
    return shapes;
  }

  private double meanLaterPools(MatrixShape shape) {
    return extremes.stream().mapToDouble(sizes -> laterPools(shape, sizes)).average().orElseThrow();
  }

  /** A rough count of the pools of the later rounds, at the worst sizes. */
  double worstLaterPools(MatrixShape shape) {
    return extremes.stream().mapToDouble(sizes -> laterPools(shape, sizes)).max().orElseThrow();
  }

  double laterPools(MatrixShape shape, int[] sizes) {
    double confirming = ConfirmationCost.of(problem, sizes);
    if (!problem.noise().isNone()) {
      return confirming * NOISY_LATER_POOLS_PER_CONFIRMING_POOL;
    }
    double bits = bitsLeft(sizes, shape.pools(), shape);
    double bitsToSearch = 0;
    for (int set = 0; set < sizes.length; set++) {
      double decidingPools = shape.pools() * shape.meetsAll(ExtremeSizes.without(sizes, set));
      double left = bitsLeft(new int[] {sizes[set]}, decidingPools, shape);
      bits = Math.max(bits, left);
      double candidates =
          items
              * StrictMath.pow(1 - shape.density(), decidingPools * (1 - shape.meets(sizes[set])));
      bitsToSearch +=
          left > 0 ? Counting.logChoose(sizes[set] + (int) candidates, sizes[set]) / LN2 : 0;
    }
    double listed =
        confirming + POOLS_PER_LISTED_BIT * Counting.logSum(0, (bits + NEAR_MISS_BITS) * LN2) / LN2;
    double perBit = problem.rounds() > 2 ? POOLS_PER_BIT_IN_TWO_ROUNDS : POOLS_PER_BIT_IN_ONE_ROUND;
    double alone = bits <= LISTABLE_BITS ? listed : Math.max(listed, perBit * bitsToSearch);
    if (problem.rounds() > 2 || !canPin(sizes)) {
      return alone;
    }
    return alone
        + chanceUnlisted(shape, sizes, bits)
            * (JointSearchCost.cost(problem, shape, sizes, alone) - alone);
  }

  /** The chance of too many explanations to list, by these bits or those of the larger sets. */
  private double chanceUnlisted(MatrixShape shape, int[] sizes, double bits) {
    double most = bits;
    for (int first = 1; first < sizes.length - 1; first++) {
      int[] larger = Arrays.copyOfRange(sizes, first, sizes.length);
      double decidingPools = shape.pools() * shape.meetsAll(Arrays.copyOf(sizes, first));
      most = Math.max(most, bitsLeft(larger, decidingPools, shape));
    }

    return 1 / (1 + StrictMath.pow(2, (LISTABLE_BITS - most) / SPREAD_OF_BITS));
  }

  /** The bits left to find of these sets, after so many pools whose results they alone decide. */
  private double bitsLeft(int[] sizes, double decidingPools, MatrixShape shape) {
    return ExtremeSizes.logExplanations(items, sizes) / LN2
        - decidingPools * Entropy.bits(shape.meetsAll(sizes));
  }

  private boolean isSound(MatrixShape shape) {
    return SmallPoolCorrection.equivalentShape(problem, shape)
        .filter(this::isSoundAsItIs)
        .isPresent();
  }

  private boolean isSoundAsItIs(MatrixShape shape) {
    // The means give a quick no for most shapes.
    if (extremes.stream()
        .anyMatch(
            sizes -> isHopeless(shape, sizes) || !DecodingWork.isBearable(problem, shape, sizes))) {
      return false;
    }
    PoolCountDistributions counts = new PoolCountDistributions(shape);
    return extremes.stream().allMatch(sizes -> isSound(shape, counts, sizes));
  }

  private boolean isHopeless(MatrixShape shape, int[] sizes) {
    double positives = shape.pools() * shape.meetsAll(sizes);
    return bitsLeft(sizes, shape.pools(), shape) > 0
        && (!canPin(sizes)
            || Counting.logChoose(items, sizes[0])
                    + GENEROUS_POSITIVES * positives * StrictMath.log(shape.meets(sizes[0]))
                > 0);
  }

  /** Only a set that is smaller than another can be pinned, and it then goes into every pool. */
  private boolean canPin(int[] sizes) {
    return sizes[0] < sizes[sizes.length - 1]
        && problem.limits().maxPoolsPerItem() == Limits.UNLIMITED;
  }

  private boolean isSound(MatrixShape shape, PoolCountDistributions counts, int[] sizes) {
    IntToDoubleFunction logUnrelated = logUnrelated(shape, counts, sizes);

    return counts
                .meetingAll(sizes)
                .mean(hit -> RivalChance.atLeastOne(logUnrelated.applyAsDouble(hit)))
            <= (problem.rounds() > 2
                ? MOST_UNRELATED_IN_THREE_ROUNDS
                : MOST_UNRELATED_IN_TWO_ROUNDS)
        && chanceStuck(shape, counts, sizes) <= (1 - problem.success()) / 2;
  }

  /** The chance of too many explanations to list, and no pinned set. */
  private double chanceStuck(MatrixShape shape, PoolCountDistributions counts, int[] sizes) {
    IntToDoubleFunction logUnrelated = logUnrelated(shape, counts, sizes);
    double logMost = StrictMath.log(canPin(sizes) ? MOST_UNRELATED_TO_PIN : MOST_UNRELATED_TO_LIST);
    double tooMany =
        counts
            .meetingAll(sizes)
            .mean(hit -> hit == 0 || logUnrelated.applyAsDouble(hit) > logMost ? 1 : 0);
    return canPin(sizes)
        ? 2 * tooMany
        : Math.max(
            tooMany, new FailurePrediction(problem, shape, Findings.MOST_LISTED).failure(sizes));
  }

  /** The log of the number of unrelated explanations to expect, by the number of positive pools. */
  private IntToDoubleFunction logUnrelated(
      MatrixShape shape, PoolCountDistributions counts, int[] sizes) {
    CountDistribution positives = counts.meetingAll(sizes);
    CountDistribution met = counts.meeting(sizes[0]);
    double logAll = ExtremeSizes.logExplanations(items, sizes);
    return hit -> {
      double unrelated = logAll + StrictMath.log(positives.chance(hit));
      double covers =
          canPin(sizes)
              ? Counting.logChoose(items, sizes[0]) + logMeanChoose(met, hit)
              : Double.POSITIVE_INFINITY;
      return Math.min(unrelated, covers) - Counting.logChoose(shape.pools(), hit);
    };
  }

  private static double logMeanChoose(CountDistribution distribution, int chosen) {
    double top = Counting.logChoose(distribution.max(), chosen);
    return top
        + StrictMath.log(
            distribution.mean(value -> StrictMath.exp(Counting.logChoose(value, chosen) - top)));
  }
}
