package org.concgt.decoder.internal.judge;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.internal.text.Prose;
import org.concgt.model.Counting;
import org.concgt.model.Rng;
import org.concgt.model.TestMatrix;

/**
 * Says how many of all pairs and triples have shared a pool. A cause among the others cannot have
 * shown.
 */
final class SharedPools {
  /** Where there are more combinations, so many random ones stand for them. */
  private static final int MOST_COUNTED = 200_000;

  /** Many read-outs are decoded on one round's pools. */
  private static final LoadingCache<TestMatrix, Optional<String>> SENTENCES =
      CacheBuilder.newBuilder()
          .weakKeys()
          .build(CacheLoader.from(matrix -> new SharedPools(matrix, pool -> true).sentence()));

  private final TestMatrix matrix;
  private final long[] counted;

  private SharedPools(TestMatrix matrix, IntPredicate hasResult) {
    this.matrix = matrix;
    counted = new long[TestMatrix.words(matrix.pools())];
    IntStream.range(0, matrix.pools())
        .filter(hasResult)
        .forEach(pool -> counted[pool >>> 6] |= 1L << pool);
  }

  /** Empty if a pool held all items, or if the pools are too large to list. */
  static Optional<String> describe(Evidence evidence) {
    List<Evidence.Test> tests = evidence.tests();
    if (!evidence.isListable()
        || tests.stream()
            .anyMatch(
                test ->
                    test.leaning() != 0 && test.contents().expectedSize() == evidence.items())) {
      return Optional.empty();
    }
    Set<String> lost = Set.copyOf(evidence.lost());
    return lost.isEmpty()
        ? SENTENCES.getUnchecked(evidence.matrix())
        : new SharedPools(evidence.matrix(), pool -> !lost.contains(tests.get(pool).pool().name()))
            .sentence();
  }

  private Optional<String> sentence() {
    if (matrix.items() < 3) {
      return Optional.empty();
    }
    String pairs = share(2);
    String triples = share(3);
    return triples.equals("all")
        ? Optional.of("Every three items have shared a pool, but a cause may take more.")
        : Optional.of(
            Prose.format(
                "Of the pairs of items, %s have shared a pool, and of the triples, %s. A cause"
                    + " among the others cannot have shown.",
                pairs, triples));
  }

  private String share(int size) {
    double all = Math.rint(StrictMath.exp(Counting.logChoose(matrix.items(), size)));
    if (all <= MOST_COUNTED) {
      return words(sharing(counted, size, 0) / all, "all");
    }
    Rng rng = new Rng(0, "combinations", size);
    int shared = 0;
    for (int draw = 0; draw < MOST_COUNTED / 10; draw++) {
      long[] pools = counted;
      for (int item :
          IntStream.generate(() -> rng.nextInt(matrix.items())).distinct().limit(size).toArray()) {
        pools = holding(item, pools);
      }
      shared += isEmpty(pools) ? 0 : 1;
    }
    return words(shared / (MOST_COUNTED / 10.0), "over 99.9%");
  }

  /** How many choices of so many further items share one of these pools. */
  private long sharing(long[] pools, int further, int from) {
    if (isEmpty(pools) || further == 0) {
      return isEmpty(pools) ? 0 : 1;
    }
    long count = 0;
    for (int item = from; item < matrix.items(); item++) {
      count += sharing(holding(item, pools), further - 1, item + 1);
    }
    return count;
  }

  private long[] holding(int item, long[] pools) {
    long[] left = new long[pools.length];
    Arrays.setAll(left, word -> pools[word] & matrix.columns()[item * pools.length + word]);
    return left;
  }

  private static boolean isEmpty(long[] pools) {
    for (long word : pools) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  private static String words(double share, String whole) {
    if (share == 1) {
      return whole;
    }
    return share < 0.01 || share > 0.99
        ? Prose.percent(Math.max(share, Double.MIN_VALUE))
        : Prose.roughPercent(share);
  }
}
