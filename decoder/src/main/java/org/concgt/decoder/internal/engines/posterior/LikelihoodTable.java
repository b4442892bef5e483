package org.concgt.decoder.internal.engines.posterior;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Counting;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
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

  /** Where sizes are free, shortlists and runs are made for rules of about this many items. */
  private static final int USUAL_FREE_MEMBERS = 8;

  private final RulePrior prior;
  private final Map<Long, Double> logPriors;

  /** Each rank's kind; empty if kinds play no part. */
  private final byte[] kinds;

  private final int[] byRank;
  private final long[][] columns;
  private final long[] weights;
  private int positives;
  private int negatives;
  private long perfectScore;

  /** A pool with log odds of zero has no result. */
  LikelihoodTable(TestMatrix matrix, double[] logOdds, RulePrior prior) {
    this.prior = prior;
    logPriors = new ConcurrentHashMap<>();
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
    byte[] kindByItem = new byte[prior.kinds().isEmpty() ? 0 : items];
    for (byte kind = 0; kind < prior.kinds().size(); kind++) {
      for (int item : prior.kinds().get(kind).toArray()) {
        kindByItem[item] = kind;
      }
    }
    byRank = takingTurns(rank(promise), kindByItem);
    kinds = pick(kindByItem, byRank);
    Arrays.setAll(columns, each -> pick(columns[each], byRank));
  }

  private LikelihoodTable(LikelihoodTable whole, int[] ranks) {
    prior = whole.prior;
    logPriors = whole.logPriors;
    kinds = pick(whole.kinds, ranks);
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

  private static byte[] pick(byte[] kinds, int[] places) {
    byte[] picked = new byte[kinds.length == 0 ? 0 : places.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = kinds[places[i]];
    }
    return picked;
  }

  /** The kinds take turns, so that every shortlist has some of each. */
  private static int[] takingTurns(int[] ranked, byte[] kindByItem) {
    if (kindByItem.length == 0) {
      return ranked;
    }
    int[] seen = new int[Sizes.MAX_SETS];
    long[] keys =
        Arrays.stream(ranked)
            .mapToLong(item -> (long) seen[kindByItem[item]]++ << 32 | item)
            .toArray();
    return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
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
    Sizes sizes = prior.sizes().isKnown() ? prior.sizes() : Sizes.exactly(2, 2);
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

  RulePrior prior() {
    return prior;
  }

  /** The log prior of a rule of some shape. Chains share the answers, by a hash of the shape. */
  double logPrior(long key, Supplier<RulePrior.Shape> shape) {
    return logPriors.computeIfAbsent(key, unused -> prior.logProbability(shape.get()));
  }

  byte[] kinds() {
    return kinds;
  }

  int setsPerCause() {
    return prior.mostSets();
  }

  /** The last {@linkplain RuleState slot}. */
  int inhibitorSlot() {
    return prior.mostCauses() * setsPerCause();
  }

  int items() {
    return byRank.length;
  }

  /** The most members of all sets together or, where there is no such limit, a usual number. */
  int usualMembers() {
    int stated = Arrays.stream(prior.sizes().maxima()).sum();
    return Math.min(prior.isStatedCause() ? stated : Math.max(stated, USUAL_FREE_MEMBERS), items());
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

  /** Whether unrelated results would hardly ever have an explanation as close as this one. */
  boolean isBeyondChance(ScoredExplanation fit) {
    RuleState rule = new RuleState(this);
    rule.moveTo(fit.ranks(), fit.slots());
    int contradicted = positives;
    for (int word = 0; word < weights.length; word++) {
      contradicted -= Long.signum(weights[word]) * Long.bitCount(rule.positives(word));
    }
    int pools = positives + negatives;
    return Counting.logChoose(pools, contradicted) - fit.logPrior() + 3
        < Counting.logChoose(pools, positives);
  }

  int item(int rank) {
    return byRank[rank];
  }

  Explanation explanation(ScoredExplanation fit) {
    Map<Integer, IntArrayList> bySlot = new TreeMap<>();
    for (int entry = 0; entry < fit.ranks().length; entry++) {
      bySlot
          .computeIfAbsent(fit.slots()[entry], slot -> new IntArrayList())
          .add(item(fit.ranks()[entry]));
    }
    IntArrayList inhibitors = bySlot.remove(inhibitorSlot());
    Map<Integer, List<ItemSet>> causes = new TreeMap<>();
    bySlot.forEach(
        (slot, members) ->
            causes
                .computeIfAbsent(slot / setsPerCause(), cause -> new ArrayList<>())
                .add(ItemSet.of(members.toIntArray())));
    return Explanation.of(
        List.copyOf(causes.values()),
        inhibitors == null ? ItemSet.EMPTY : ItemSet.of(inhibitors.toIntArray()));
  }
}
