package org.concgt.encoder.internal.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveringCatalogTest {
  private final CoveringCatalog catalog = new CoveringCatalog();

  private List<int[]> smallest(CoveringShape shape) {
    return catalog.constructions(shape).get(0).recipe().build(this::smallest);
  }

  @ParameterizedTest
  @CsvSource({"1, 200, 30, 40", "2, 70, 24, 60", "3, 28, 18, 30", "4, 16, 12, 12"})
  void everyConstructionCoversWithinItsCount(int strength, int maxItems, int maxPool, int cases) {
    Rng rng = new Rng(1, "shapes", strength);
    for (int i = 0; i < cases; i++) {
      int poolSize = strength + rng.nextInt(maxPool - strength);
      CoveringShape shape =
          new CoveringShape(poolSize + 1 + rng.nextInt(maxItems - poolSize), poolSize, strength);
      for (Construction construction : catalog.constructions(shape)) {
        List<int[]> pools = construction.recipe().build(this::smallest);
        assertThat((double) pools.size())
            .isBetween((double) shape.lowerBound(), construction.pools());
        for (int[] pool : pools) {
          assertArrayEquals(Arrays.stream(pool).sorted().distinct().toArray(), pool);
        }
        CoveringCheck.assertCovers(shape, pools.stream().map(ItemSet::of).toList());
      }
    }
  }

  /** Steiner systems, which cover every tuple exactly once. */
  @ParameterizedTest
  @CsvSource({"57, 8, 2", "64, 8, 2", "81, 3, 2", "85, 5, 2", "50, 8, 3", "8, 4, 3"})
  void knowsTheClassicalDesigns(int items, int poolSize, int strength) {
    CoveringShape shape = new CoveringShape(items, poolSize, strength);
    assertThat(smallest(shape))
        .hasSize((int) (shape.tuples() / shape.withItems(poolSize).tuples()));
  }
}
