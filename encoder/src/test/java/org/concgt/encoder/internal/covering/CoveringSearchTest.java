package org.concgt.encoder.internal.covering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoveringSearchTest {
  private static List<int[]> plainCovering(CoveringShape shape) {
    return UnionsOfParts.of(shape).recipe().build(null);
  }

  @ParameterizedTest
  @CsvSource({"13, 4, 2, 13", "15, 3, 2, 35", "10, 4, 3, 30"})
  void findsASteinerSystemFromAPlainStart(int items, int poolSize, int strength, int blocks) {
    CoveringShape shape = new CoveringShape(items, poolSize, strength);
    CoveringSearch search = new CoveringSearch(shape, plainCovering(shape), 1);
    search.run(20_000_000);
    assertThat(search.smallest()).hasSize(blocks);
    CoveringCheck.assertCovers(shape, search.smallest().stream().map(ItemSet::of).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void theRunningCountsAgreeWithARecount(int strength) {
    CoveringShape shape = new CoveringShape(9, 6, strength);
    List<int[]> start = plainCovering(shape);
    TupleCoverage coverage = new TupleCoverage(shape, start);
    Rng rng = new Rng(1, "changes", strength);
    for (int change = 0; change < 100; change++) {
      int pool = rng.nextInt(start.size());
      int item = rng.nextInt(shape.items());
      if (coverage.holds(pool, item)) {
        coverage.remove(pool, item);
      } else if (coverage.size(pool) < shape.poolSize()) {
        coverage.add(pool, item);
      }
      assertAgrees(coverage, shape, start.size());
    }
  }

  private static void assertAgrees(TupleCoverage coverage, CoveringShape shape, int pools) {
    int[] sole = new int[pools];
    int[][] losses = new int[pools][shape.items()];
    Set<ItemSet> uncovered = new HashSet<>();
    Set<Integer> all = IntStream.range(0, shape.items()).boxed().collect(Collectors.toSet());
    for (Set<Integer> tuple : Sets.combinations(all, shape.strength())) {
      int[] holders =
          IntStream.range(0, pools)
              .filter(pool -> tuple.stream().allMatch(item -> coverage.holds(pool, item)))
              .toArray();
      if (holders.length == 0) {
        uncovered.add(ItemSet.of(tuple.stream().mapToInt(item -> item).toArray()));
      } else if (holders.length == 1) {
        sole[holders[0]]++;
        tuple.forEach(item -> losses[holders[0]][item]++);
      }
    }
    assertEquals(uncovered.size(), coverage.uncovered().size());
    assertEquals(
        uncovered,
        coverage.uncovered().stream()
            .map(tuple -> ItemSet.of(tuple.items()))
            .collect(Collectors.toSet()));
    for (int pool = 0; pool < pools; pool++) {
      assertEquals(sole[pool], coverage.soleTuples(pool));
      for (int slot = 0; slot < coverage.size(pool); slot++) {
        assertEquals(losses[pool][coverage.item(pool, slot)], coverage.loss(pool, slot));
      }
    }
  }
}
