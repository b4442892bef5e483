package org.concgt.encoder.internal.prediction;

import java.util.stream.IntStream;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.model.Problem;

/**
 * Estimates the work of proving an answer, in steps of about a nanosecond. Close to the counting
 * bound the results may single out the truth, and yet no search would end.
 */
public final class DecodingWork {
  /** The mean work to plan for. The rare results that take ten times as long still end in time. */
  private static final double MOST_STEPS = 5e8;

  /** Empirical, as is the next ({@code bench/run fit decoding}): the cost of a search node. */
  private static final double STEPS_PER_NODE = 160;

  /** The items that are tried first are in this share of the usual negative pools. */
  private static final double NEGATIVES_OF_EARLY_ITEMS = 0.82;

  /** Whether the search is short, or hardly longer than the first level, which no plan avoids. */
  public static boolean isBearable(Problem problem, MatrixShape shape) {
    return ExtremeSizes.of(problem).stream().allMatch(truth -> isBearable(problem, shape, truth));
  }

  public static boolean isBearable(Problem problem, MatrixShape shape, int[] truth) {
    // Among very many items the proof may not end, so the answer must come early: even the items
    // that go first, which are in fewer negative pools than most, must have little below them.
    return estimate(problem, shape, truth, 1).steps() <= MOST_STEPS
        || estimate(problem, shape, truth, NEGATIVES_OF_EARLY_ITEMS).isFlat();
  }

  private record Estimate(double steps, double firstLevel) {
    boolean isFlat() {
      return steps <= 2 * firstLevel;
    }
  }

  /** Follows the decoder's rule of fewest candidates down a branch that holds no true member. */
  private static Estimate estimate(
      Problem problem, MatrixShape shape, int[] truth, double negatives) {
    int items = problem.items().count();
    int[] sizes = problem.sizes().maxima();
    double positives = shape.pools() * shape.meetsAll(truth);
    int[] placed = new int[sizes.length];
    double nodes = 1;
    double steps = 0;
    double firstLevel = 0;
    for (int depth = 0; depth < IntStream.of(sizes).sum(); depth++) {
      int chosen = -1;
      double fewest = Double.POSITIVE_INFINITY;
      for (int set = 0; set < sizes.length; set++) {
        double barring =
            negatives
                * (shape.pools() - positives)
                * shape.meetsAll(ExtremeSizes.without(placed, set))
                * (1 - shape.meets(placed[set]));
        double unmet = positives * (1 - shape.meets(placed[set]));
        double ways =
            items
                * StrictMath.pow(1 - shape.density(), barring)
                * StrictMath.pow(shape.density(), placed[set] == sizes[set] - 1 ? unmet : 1);
        // The rarest of many pools has well under the mean.
        ways = Math.max(ways / 4, ways - 1.5 * Math.sqrt(ways)) * (placed[set] == 0 ? 0.7 : 1);
        if (placed[set] < sizes[set] && ways < fewest) {
          chosen = set;
          fewest = ways;
        }
      }
      if (fewest <= 1) {
        break;
      }
      nodes *= fewest;
      placed[chosen]++;
      // Until every set has a member, a node reads some twenty pools over all items.
      steps += nodes * (STEPS_PER_NODE + (depth < sizes.length ? items / 10.0 : 0));
      firstLevel = depth == 0 ? steps : firstLevel;
    }
    return new Estimate(steps, firstLevel);
  }
}
