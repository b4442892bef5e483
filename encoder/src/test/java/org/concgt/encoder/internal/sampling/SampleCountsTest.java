package org.concgt.encoder.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Stats;
import java.util.stream.IntStream;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.Sizes;
import org.concgt.model.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each statistical bound is four standard deviations wide: one false alarm in 10,000 seeds. */
class SampleCountsTest {
  @Test
  void lemmaOneAsPrinted() {
    assertThat(SampleCounts.byLemma(1000, Sizes.exactly(3, 3), 0.0025))
        .isEqualTo(new SampleCounts(1000, 167, 46, 46));
    assertThat(SampleCounts.byLemma(1000, Sizes.exactly(1, 5), 0.0025))
        .isEqualTo(new SampleCounts(1000, 167, 136, 28));
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 1, 1", "7, 2, 1, 3", "1000, 167, 3, 3", "1073741824, 200000000, 1, 4"})
  void failureIsThatOfRealSamples(int items, int size, int first, int second) {
    SampleCounts sampling = new SampleCounts(items, size, 2, 5);
    ItemSet one = ItemSet.all(first);
    ItemSet other = ItemSet.all(first + second).minus(one);
    Rng rng = new Rng(1, "test", items);
    int trials = 5000;
    int failed = 0;
    for (int trial = 0; trial < trials; trial++) {
      // Bit 1 is a sample that meets only the first set, and bit 2 only the second.
      int[] kinds = new int[2];
      for (int i = 0; i < sampling.countA() + sampling.countB(); i++) {
        Contents sample = new Contents.Sample(items, size, rng.nextLong());
        kinds[i < sampling.countA() ? 0 : 1] |=
            1 << ((one.meets(sample) ? 1 : 0) + (other.meets(sample) ? 2 : 0));
      }
      failed += (((kinds[0] & (kinds[1] >> 1)) | (kinds[1] & (kinds[0] >> 1))) & 2) == 0 ? 1 : 0;
    }
    assertThat((double) failed / trials)
        .isCloseTo(
            sampling.failure(Sizes.exactly(first, second)), within(4 * Math.sqrt(0.25 / trials)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"1000; 3,3; 0", "1000; 1,5; 0", "1000; 3,3; 80", "96; 2-4,2-4; 0", "5; 1-4,1-4; 0"})
  void cheapestIsTheLeastOfAllThatServe(int items, String text, int rows) {
    Sizes sizes = Sizes.parse(text, true);
    SampleCounts best = SampleCounts.cheapest(items, sizes, 0.01, rows).orElseThrow();
    assertThat(best.failure(sizes)).isLessThanOrEqualTo(0.01);
    for (int a = 1; a < 100; a++) {
      for (int b = 1; b < 100; b++) {
        SampleCounts other = new SampleCounts(items, best.size(), a, b);
        if (other.pools(rows) < best.pools(rows)) {
          assertThat(other.failure(sizes)).isGreaterThan(0.01);
        }
      }
    }
  }

  @Test
  void noSamplingWhereARoundCannotHoldIt() {
    assertThat(SampleCounts.cheapest(1000, Sizes.exactly(1, 100), 0.01, 1000)).isEmpty();
  }

  @Test
  void straysBoundTheItemsThatNoPoolClears() {
    int[] members = {5, 170, 401};
    TreeShape shape = TreeShape.screening(500, Sizes.exactly(members.length));
    int trials = 1000;
    double[] strays =
        IntStream.range(0, trials)
            .mapToObj(shape::withKey)
            .mapToDouble(tree -> uncleared(tree, members) - members.length)
            .toArray();
    double mean = Stats.meanOf(strays);
    double error = Stats.of(strays).sampleStandardDeviation() / Math.sqrt(trials);
    assertThat(mean).isBetween(shape.falseCandidates() / 2, shape.falseCandidates() + 4 * error);
  }

  private static long uncleared(Tree tree, int[] members) {
    boolean[][] positive = new boolean[tree.layers()][tree.buckets()];
    for (int layer = 0; layer < tree.layers(); layer++) {
      for (int member : members) {
        positive[layer][tree.bucket(layer, member >>> tree.shift(layer))] = true;
      }
    }
    return IntStream.range(0, tree.items())
        .filter(
            item ->
                IntStream.range(0, tree.layers())
                    .allMatch(
                        layer -> positive[layer][tree.bucket(layer, item >>> tree.shift(layer))]))
        .count();
  }

  @Test
  void theTreeGrowsWithTheLogOfTheItems() {
    Sizes sizes = Sizes.exactly(8, 8);
    int small = TreeShape.exact(1 << 15, sizes, 0.005).rows();
    assertThat(TreeShape.exact(1 << 30, sizes, 0.005).rows()).isBetween(small, 2 * small);
    assertThat(TreeShape.exact(1 << 30, Sizes.exactly(100, 100), 1e-8).falseCandidates())
        .isLessThan(1e-8);
  }
}
