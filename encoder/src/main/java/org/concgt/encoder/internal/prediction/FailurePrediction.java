package org.concgt.encoder.internal.prediction;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.encoder.internal.math.CountDistribution;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Predicts how often a balanced round fails, without decoding anything.
 *
 * <p>A rival explanation replaces j members of one set by other items. Only the pools that meet all
 * other sets and none of the kept members can tell it from the truth, and their number follows a
 * chain of hypergeometric steps. Given those pools, the rivals that do as well as the truth are
 * taken as Poisson. Rivals that lack a member, and rivals that share nothing with the truth, are
 * added. Each step errs on the safe side, because the rivals of one truth tend to come together.
 */
public final class FailurePrediction {
  /** Up to this size, every number of replaced members is counted. */
  private static final int SMALL_SET = 6;

  private final Problem problem;
  private final MatrixShape shape;
  private final PoolCountDistributions counts;
  private final RivalChance rivals;
  private final double logTolerated;
  private final @Nullable CountDistribution overlaps;

  /** Rivals count as a failure once there are about {@code tolerated} of them; 1 for an answer. */
  public FailurePrediction(Problem problem, MatrixShape shape, double tolerated) {
    this(problem, shape, tolerated, null);
  }

  /** For a given matrix, whose items share pools as {@code overlaps} says rather than at random. */
  public FailurePrediction(
      Problem problem, MatrixShape shape, double tolerated, @Nullable CountDistribution overlaps) {
    this.overlaps = overlaps;
    this.problem = problem;
    this.shape = shape;
    counts = new PoolCountDistributions(shape);
    rivals = new RivalChance(problem.noise());
    logTolerated = StrictMath.log(tolerated);
  }

  /** The chance of failure at the worst admissible sizes, allowing for very small pools. */
  public static double failure(Problem problem, MatrixShape shape, double tolerated) {
    return SmallPoolCorrection.equivalentShape(problem, shape)
        .map(corrected -> new FailurePrediction(problem, corrected, tolerated).failure())
        .orElse(1.0);
  }

  /** The chance of failure at the worst admissible sizes. */
  public double failure() {
    return ExtremeSizes.of(problem).stream().mapToDouble(this::failure).max().orElseThrow();
  }

  /** The chance of failure for true sets of these sizes, in rising order. */
  public double failure(int[] sizes) {
    Cancellation.check();
    double sum = sizes.length > 1 || sizes[0] > SMALL_SET ? unrelatedRivals(sizes) : 0;
    double last = 0;
    for (int set = 0; set < sizes.length; set++) {
      last = set > 0 && sizes[set] == sizes[set - 1] ? last : variants(sizes, set);
      sum += (1 - sum) * Math.min(1, last);
    }
    return sum;
  }

  private double unrelatedRivals(int[] sizes) {
    double logCount = ExtremeSizes.logExplanations(problem.items().count(), sizes) - logTolerated;
    CountDistribution positives = counts.meetingAll(sizes);
    double meetsAll = shape.meetsAll(sizes);
    IntToDoubleFunction rivalled =
        hit -> rivals.chance(logCount, positives.chance(hit), hit, shape.pools() - hit, meetsAll);
    return positives.coarse().mean(rivalled);
  }

  private double variants(int[] sizes, int set) {
    int size = sizes[set];
    // open[i] counts the pools that meet every other set and none of i members of this one.
    CountDistribution[] open = new CountDistribution[size + 1];
    open[0] = counts.meetingAll(ExtremeSizes.without(sizes, set));
    for (int kept = 1; kept <= size; kept++) {
      open[kept] = open[kept - 1].then(counts::missed);
    }
    int others = problem.items().count() - IntStream.of(sizes).sum();
    double replaced = open[size].coarse().mean(negatives -> replaced(open, negatives, others));
    // Without noise, a smaller rival is only one more on a list.
    boolean listed = logTolerated > 0 && problem.noise().isNone();
    return replaced + (listed ? 0 : resized(sizes, set, open[size - 1]));
  }

  /** The chance of a rival of the same sizes, given how many negative pools the set just misses. */
  private double replaced(CountDistribution[] open, int negatives, int others) {
    int size = open.length - 1;
    double expected = 0;
    IntToDoubleFunction leaves = pools -> pools == negatives ? 1 : 0;
    for (int replaced = 1; replaced <= Math.min(size, others); replaced++) {
      // For each number of deciding pools, the chance that the replaced members leave the
      // negatives.
      CountDistribution deciding = open[size - replaced];
      double[] leave = new double[deciding.max() - deciding.min() + 1];
      double[] joint = new double[leave.length];
      double total = 0;
      for (int i = 0; i < leave.length; i++) {
        leave[i] = counts.missed(deciding.min() + i).mean(leaves);
        joint[i] = leave[i] * deciding.chance(deciding.min() + i);
        total += joint[i];
      }
      if (total == 0) {
        return 1;
      }
      leaves =
          pools ->
              pools < deciding.min() || pools > deciding.max() ? 0 : leave[pools - deciding.min()];
      double logCount = Counting.logChoose(others, replaced) - logTolerated;
      double meets = shape.meets(replaced);
      CountDistribution known = replaced == 1 ? overlaps : null;
      IntToDoubleFunction rivalled =
          pools -> {
            int positives = pools - negatives;
            return known != null
                ? RivalChance.atLeastOne(
                    logCount + StrictMath.log(chanceOfSamePools(known, positives, negatives)))
                : rivals.chance(
                    logCount, leave[pools - deciding.min()], positives, negatives, meets);
          };
      double chance = CountDistribution.of(deciding.min(), joint).coarse().mean(rivalled);
      double term = StrictMath.exp(Counting.logChoose(size, replaced)) * chance;
      expected += term;
      // Terms that have fallen this far rise again only towards the unrelated rivals, counted
      // apart.
      if (expected > 5 || (size > SMALL_SET && term <= 1e-4 * expected)) {
        break;
      }
    }
    return -StrictMath.expm1(-expected);
  }

  /** The chance that a non-member is in given pools of a member, and in none of some others. */
  private double chanceOfSamePools(CountDistribution overlaps, int positives, int negatives) {
    int in = shape.weight();
    int out = shape.pools() - in;
    return overlaps.mean(
        shared ->
            StrictMath.exp(
                Counting.logChoose(in - positives, in - shared)
                    - Counting.logChoose(in, in - shared)
                    + Counting.logChoose(out - negatives, in - shared)
                    - Counting.logChoose(out, in - shared)));
  }

  /** The chance that the set is taken to have one member less, or under noise one more. */
  private double resized(int[] sizes, int set, CountDistribution deciding) {
    int[] other = sizes.clone();
    other[set]--;
    int ways = problem.sizes().admits(other) ? sizes[set] : 0;
    other[set] += 2;
    // The decoder weighs both sizes fairly, so it errs about as often in either direction.
    ways += !problem.noise().isNone() && problem.sizes().admits(other) ? 1 : 0;
    double logPrior = StrictMath.log((double) problem.items().count() / sizes[set]) - logTolerated;
    IntToDoubleFunction overlooked =
        pools -> counts.missed(pools).mean(left -> rivals.overlooked(pools - left, logPrior));
    return ways == 0 ? 0 : ways * deciding.coarse().mean(overlooked);
  }
}
