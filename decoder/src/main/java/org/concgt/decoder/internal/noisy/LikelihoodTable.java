package org.concgt.decoder.internal.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.concgt.model.Counting;
import org.concgt.model.Explanation;
import org.concgt.model.Sizes;
import org.concgt.model.TestMatrix;

/**
 * Weighted results, laid out for scoring many items at once.
 *
 * <p>An explanation's score is the sum of the log odds of the pools that it makes positive: its log
 * likelihood, less that of no sets at all. Pools of equal log odds share words, so a score is a few
 * popcounts. Items go by rank, the likeliest member first, so a shortlist is a prefix.
 */
final class LikelihoodTable {
  /** Scores are whole numbers, this many to a natural log, so that ties are exact. */
  static final long UNIT = 1 << 16;

  private final Sizes sizes;

  /** The number of items that the prior chooses from. */
  private final int population;

  private final int[] byRank;
  private final long[][] columns;
  private final long[] weights;
  private int positives;
  private int negatives;
  private long perfectScore;

  /** A pool with log odds of zero has no result. */
  LikelihoodTable(TestMatrix matrix, double[] logOdds, Sizes sizes) {
    this.sizes = sizes;
    population = matrix.items();
    Map<Long, List<long[]>> rowsByWeight = new TreeMap<>();
    for (int pool = 0; pool < logOdds.length; pool++) {
      long weight = Math.round(logOdds[pool] * UNIT);
      if (weight != 0) {
        rowsByWeight.computeIfAbsent(weight, unused -> new ArrayList<>()).add(matrix.row(pool));
        positives += weight > 0 ? 1 : 0;
        negatives += weight < 0 ? 1 : 0;
        perfectScore += Math.max(weight, 0);
      }
    }
    int words =
        rowsByWeight.values().stream().mapToInt(rows -> TestMatrix.words(rows.size())).sum();
    columns = new long[words][];
    weights = new long[words];
    int items = matrix.items();
    float[] promise = new float[items];
    int word = 0;
    for (Map.Entry<Long, List<long[]>> group : rowsByWeight.entrySet()) {
      List<long[]> rows = group.getValue();
      for (int from = 0; from < rows.size(); from += 64, word++) {
        weights[word] = group.getKey();
        columns[word] =
            pack(rows.subList(from, Math.min(from + 64, rows.size())), weights[word] > 0, promise);
      }
    }
    byRank = rank(promise);
    Arrays.setAll(columns, each -> pick(columns[each], byRank));
  }

  private LikelihoodTable(LikelihoodTable whole, int[] ranks) {
    sizes = whole.sizes;
    population = whole.population;
    byRank = ranks;
    columns =
        Arrays.stream(whole.columns).map(column -> pick(column, ranks)).toArray(long[][]::new);
    weights = whole.weights;
    positives = whole.positives;
    negatives = whole.negatives;
    perfectScore = whole.perfectScore;
  }

  /** The table whose items are these ranks, with the same scores and priors. */
  LikelihoodTable narrowedTo(int[] ranks) {
    return new LikelihoodTable(this, ranks);
  }

  private static long[] pick(long[] column, int[] places) {
    long[] picked = new long[places.length];
    Arrays.setAll(picked, i -> column[places[i]]);
    return picked;
  }

  /** Turns up to 64 pools into one word for each item, and adds their hints to the promises. */
  private long[] pack(List<long[]> rows, boolean positive, float[] promise) {
    long[] column = new long[promise.length];
    for (int bit = 0; bit < rows.size(); bit++) {
      long[] row = rows.get(bit);
      int poolSize = 0;
      for (long word : row) {
        poolSize += Long.bitCount(word);
      }
      float hint = (float) hint((double) poolSize / promise.length, positive);
      for (int word = 0; word < row.length; word++) {
        for (long rest = row[word]; rest != 0; rest &= rest - 1) {
          int item = word * 64 + Long.numberOfTrailingZeros(rest);
          column[item] |= 1L << bit;
          promise[item] += hint;
        }
      }
    }
    return column;
  }

  /** Roughly the log odds that a result lends to one of its pool's items being a member. */
  private double hint(double density, boolean positive) {
    double size =
        (Arrays.stream(sizes.minima()).sum() + Arrays.stream(sizes.maxima()).sum())
            / (2.0 * sizes.sets());
    double meetsOne = 1 - StrictMath.pow(1 - density, size);
    double meetsOthers = StrictMath.pow(meetsOne, sizes.sets() - 1);
    return StrictMath.log(
        positive ? 1 / meetsOne : (1.05 - meetsOthers) / (1.05 - meetsOthers * meetsOne));
  }

  private static int[] rank(float[] promise) {
    long[] keys = new long[promise.length];
    Arrays.setAll(keys, item -> (long) Math.round(-promise[item] * 1024) << 32 | item);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  Sizes sizes() {
    return sizes;
  }

  int items() {
    return byRank.length;
  }

  /** The most members that all sets together can have. */
  int mostMembers() {
    return Math.min(Arrays.stream(sizes.maxima()).sum(), items());
  }

  /** For each word of pools, the bits of every rank. */
  long[][] columns() {
    return columns;
  }

  /** For each word of pools, the score of one of them. */
  long[] weights() {
    return weights;
  }

  /**
   * The weights if no result lent more than these log odds. This is the search's temperature:
   * unlike a common factor, it flattens repeated and error-free results first.
   */
  long[] weights(double trust) {
    long cap = (long) (trust * UNIT);
    long[] capped = new long[weights.length];
    Arrays.setAll(capped, word -> Math.max(-cap, Math.min(cap, weights[word])));
    return capped;
  }

  /** The score of an explanation that contradicts no result. */
  long perfectScore() {
    return perfectScore;
  }

  /**
   * The log prior of one explanation with these sizes: each set's size is uniform in its range, and
   * then its members are. Minus infinity if the sizes are not admissible.
   */
  double logPrior(int[] setSizes) {
    int[] sorted = Arrays.stream(setSizes).sorted().toArray();
    double ways = sizes.assignments(sorted);
    if (ways == 0 || Arrays.stream(sorted).sum() > population) {
      return Double.NEGATIVE_INFINITY;
    }
    for (var range : sizes.ranges()) {
      ways /= range.max() - range.min() + 1;
    }
    return StrictMath.log(ways) - Counting.logPlacements(population, sorted);
  }

  /** Whether unrelated results would hardly ever have an explanation as close as this one. */
  boolean isBeyondChance(ScoredExplanation fit) {
    int contradicted = positives;
    for (int word = 0; word < weights.length; word++) {
      long met = -1;
      for (int[] set : fit.sets()) {
        long cover = 0;
        for (int rank : set) {
          cover |= columns[word][rank];
        }
        met &= cover;
      }
      contradicted -= Long.signum(weights[word]) * Long.bitCount(met);
    }
    int pools = positives + negatives;
    return Counting.logChoose(pools, contradicted) - fit.logPrior() + 3
        < Counting.logChoose(pools, positives);
  }

  int item(int rank) {
    return byRank[rank];
  }

  /** An explanation's sets, as items. */
  int[][] items(ScoredExplanation fit) {
    return Arrays.stream(fit.sets())
        .map(set -> Arrays.stream(set).map(this::item).toArray())
        .toArray(int[][]::new);
  }

  Explanation explanation(ScoredExplanation fit) {
    return Explanation.of(items(fit));
  }
}
