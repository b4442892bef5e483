package org.concgt.encoder.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.concgt.encoder.internal.math.CountDistribution;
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
 * <p>It must make a stray explanation, one that shares nothing with the truth, unlikely: close to
 * the counting bound almost any results fit something, wrong ones too. And it must leave either few
 * enough explanations to list, or the smallest set pinned down, and a search that ends. Of the
 * shapes that do so, it takes the cheapest with the later rounds included.
 */
final class FirstRoundSizing {
  private static final double LN2 = StrictMath.log(2);

  /** The bits of doubt up to which explanations are usually few enough to list. */
  private static final double LISTABLE_BITS = 9;

  private final Problem problem;
  private final int items;
  private final List<int[]> corners;

  FirstRoundSizing(Problem problem) {
    this.problem = problem;
    items = problem.items().count();
    corners = ExtremeSizes.of(problem);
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
        double cost = pools + meanLater(shape);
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
    Comparator<MatrixShape> byCost = Comparator.comparingDouble(this::meanLater);
    return problem.noise().isNone()
        ? shapes.stream().filter(this::isSound).min(byCost).or(() -> shapes.stream().min(byCost))
        : new ShapeSearch(problem, this::failure).best(pools);
  }

  /** The chance that the later rounds are left more than they can settle, at the worst sizes. */
  double failure(MatrixShape shape) {
    if (!problem.noise().isNone()) {
      // The truth must stay among the contenders that the next round tells apart.
      return 2 * FailurePrediction.failure(problem, shape, 100);
    }
    return SmallPoolCorrection.worth(problem, shape)
        .map(
            worth -> {
              PoolCountDistributions counts = new PoolCountDistributions(worth);
              return corners.stream()
                  .mapToDouble(
                      sizes ->
                          DecodingWork.isBearable(problem, worth, sizes)
                              ? stuck(worth, counts, sizes)
                              : 1)
                  .max()
                  .orElseThrow();
            })
        .orElse(1.0);
  }

  /** The weights worth trying: from sparse to where the largest sets make most pools positive. */
  private List<MatrixShape> shapes(int pools) {
    int[] largest = problem.sizes().maxima();
    int most = ShapeSearch.mostWeight(problem, pools);
    List<MatrixShape> shapes = new ArrayList<>();
    for (int weight = most; weight >= 1; weight -= 1 + weight / 25) {
      MatrixShape shape = new MatrixShape(pools, weight);
      double positive = shape.meetsAll(largest);
      if (positive < 0.72 && (positive > 0.2 || shapes.size() < 3)) {
        shapes.add(shape);
      }
    }
    return shapes;
  }

  private double meanLater(MatrixShape shape) {
    return corners.stream().mapToDouble(sizes -> later(shape, sizes)).average().orElseThrow();
  }

  /** A rough count of the pools of the later rounds, at the worst sizes. */
  double worstLater(MatrixShape shape) {
    return corners.stream().mapToDouble(sizes -> later(shape, sizes)).max().orElseThrow();
  }

  private double later(MatrixShape shape, int[] sizes) {
    double confirming = ConfirmationCost.of(problem, sizes);
    if (!problem.noise().isNone()) {
      return confirming * 1.5;
    }
    double doubt = doubt(sizes, shape.pools(), shape);
    double loose = 0;
    for (int set = 0; set < sizes.length; set++) {
      double showing = shape.pools() * shape.meetsAll(ExtremeSizes.without(sizes, set));
      double left = doubt(new int[] {sizes[set]}, showing, shape);
      doubt = Math.max(doubt, left);
      double candidates =
          items * StrictMath.pow(1 - shape.density(), showing * (1 - shape.meets(sizes[set])));
      loose += left > 0 ? Counting.logChoose(sizes[set] + (int) candidates, sizes[set]) / LN2 : 0;
    }
    // Near misses remain even where the pools carry more bits than there are to find.
    double listed = confirming + 1.6 * Counting.logSum(0, (doubt + 3) * LN2) / LN2;
    double alone =
        doubt <= LISTABLE_BITS
            ? listed
            : Math.max(listed, (problem.rounds() > 2 ? 1.5 : 2.2) * loose);
    if (problem.rounds() > 2 || !canAnchor(sizes)) {
      return alone;
    }
    return alone
        + chanceUnlisted(shape, sizes, doubt)
            * (JointSearchCost.cost(problem, shape, sizes, alone) - alone);
  }

  /** The chance of too many explanations to list, by this doubt or that of the larger sets. */
  private double chanceUnlisted(MatrixShape shape, int[] sizes, double doubt) {
    double most = doubt;
    for (int first = 1; first < sizes.length - 1; first++) {
      int[] larger = Arrays.copyOfRange(sizes, first, sizes.length);
      double showing = shape.pools() * shape.meetsAll(Arrays.copyOf(sizes, first));
      most = Math.max(most, doubt(larger, showing, shape));
    }
    // The doubt varies by some bits from one truth to the next, and a miss here is dear.
    return 1 / (1 + StrictMath.pow(2, (LISTABLE_BITS - most) / 1.5));
  }

  /** The bits left to find of these sets, after so many pools whose results they alone decide. */
  private double doubt(int[] sizes, double showing, MatrixShape shape) {
    return ExtremeSizes.logExplanations(items, sizes) / LN2
        - showing * entropy(shape.meetsAll(sizes));
  }

  private static double entropy(double chance) {
    return chance <= 0 || chance >= 1
        ? 0
        : -(chance * StrictMath.log(chance) + (1 - chance) * StrictMath.log(1 - chance)) / LN2;
  }

  private boolean isSound(MatrixShape shape) {
    return SmallPoolCorrection.worth(problem, shape).filter(this::isSoundAsItIs).isPresent();
  }

  private boolean isSoundAsItIs(MatrixShape shape) {
    // The means give a quick no for most shapes.
    if (corners.stream()
        .anyMatch(
            sizes -> isHopeless(shape, sizes) || !DecodingWork.isBearable(problem, shape, sizes))) {
      return false;
    }
    PoolCountDistributions counts = new PoolCountDistributions(shape);
    return corners.stream().allMatch(sizes -> isSound(shape, counts, sizes));
  }

  private boolean isHopeless(MatrixShape shape, int[] sizes) {
    double positives = shape.pools() * shape.meetsAll(sizes);
    return doubt(sizes, shape.pools(), shape) > 0
        && (!canAnchor(sizes)
            || Counting.logChoose(items, sizes[0])
                    + 2.5 * positives * StrictMath.log(shape.meets(sizes[0]))
                > 0);
  }

  /** An anchor is in every pool of its round, and needs a larger set to hold on to. */
  private boolean canAnchor(int[] sizes) {
    return sizes[0] < sizes[sizes.length - 1]
        && problem.limits().maxPoolsPerItem() == Limits.UNLIMITED;
  }

  private boolean isSound(MatrixShape shape, PoolCountDistributions counts, int[] sizes) {
    IntToDoubleFunction logStrays = logStrays(shape, counts, sizes);
    // A third round can expose a stray that the second let through.
    return counts
                .meetingAll(sizes)
                .mean(hit -> RivalChance.atLeastOne(logStrays.applyAsDouble(hit)))
            <= (problem.rounds() > 2 ? 0.05 : 0.006)
        && stuck(shape, counts, sizes) <= (1 - problem.success()) / 2;
  }

  /** The chance of too many explanations to list, and no anchor. */
  private double stuck(MatrixShape shape, PoolCountDistributions counts, int[] sizes) {
    IntToDoubleFunction logStrays = logStrays(shape, counts, sizes);
    double logMost = StrictMath.log(canAnchor(sizes) ? 10 : 200);
    double swamped =
        counts
            .meetingAll(sizes)
            .mean(hit -> hit == 0 || logStrays.applyAsDouble(hit) > logMost ? 1 : 0);
    return canAnchor(sizes)
        ? 2 * swamped
        : Math.max(
            swamped, new FailurePrediction(problem, shape, Findings.MOST_LISTED).failure(sizes));
  }

  /** The log of the number of strays to expect, by the number of positive pools. */
  private IntToDoubleFunction logStrays(
      MatrixShape shape, PoolCountDistributions counts, int[] sizes) {
    CountDistribution positives = counts.meetingAll(sizes);
    CountDistribution met = counts.meeting(sizes[0]);
    double logAll = ExtremeSizes.logExplanations(items, sizes);
    return hit -> {
      double strangers = logAll + StrictMath.log(positives.chance(hit));
      double covers =
          canAnchor(sizes)
              ? Counting.logChoose(items, sizes[0]) + logMeanChoose(met, hit)
              : Double.POSITIVE_INFINITY;
      return Math.min(strangers, covers) - Counting.logChoose(shape.pools(), hit);
    };
  }

  private static double logMeanChoose(CountDistribution spread, int chosen) {
    double top = Counting.logChoose(spread.max(), chosen);
    return top
        + StrictMath.log(
            spread.mean(value -> StrictMath.exp(Counting.logChoose(value, chosen) - top)));
  }
}
