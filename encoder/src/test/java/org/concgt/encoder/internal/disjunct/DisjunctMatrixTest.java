package org.concgt.encoder.internal.disjunct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisjunctMatrixTest {
  private static List<ItemSet> build(int items, int s) {
    return DisjunctMatrix.smallest(items, s, 0, 0).build();
  }

  /** The definition, word for word, for a few items. */
  private static boolean byDefinition(int items, int s, List<ItemSet> pools) {
    int[] masks = pools.stream().mapToInt(p -> p.stream().map(item -> 1 << item).sum()).toArray();
    int[] pairs = subsets(items, 2);
    for (int others : subsets(items, Math.min(s, items - 2))) {
      for (int pair : pairs) {
        boolean served = (pair & others) != 0;
        for (int i = 0; i < masks.length && !served; i++) {
          served = (masks[i] & (pair | others)) == pair;
        }
        if (!served) {
          return false;
        }
      }
    }
    return true;
  }

  private static int[] subsets(int items, int size) {
    return IntStream.range(0, 1 << items).filter(set -> Integer.bitCount(set) == size).toArray();
  }

  private static boolean bySearch(int items, int s, List<ItemSet> pools) {
    return new DisjunctCheck(items, s, pools.stream().map(ItemSet::toArray).toList()).holds();
  }

  @Test
  void smallMatricesMeetTheDefinition() {
    for (int items = 2; items <= 17; items++) {
      for (int s = 1; s <= 5; s++) {
        assertThat(byDefinition(items, s, build(items, s))).as("%d, %d", items, s).isTrue();
      }
    }
  }

  @Test
  void bothChecksAgreeAndCanFail() {
    int failures = 0;
    for (int s = 1; s <= 3; s++) {
      List<ItemSet> whole = build(11, s);
      for (int lost = 0; lost < whole.size(); lost++) {
        List<ItemSet> pools = new ArrayList<>(whole);
        pools.remove(lost);
        boolean disjunct = byDefinition(11, s, pools);
        assertThat(bySearch(11, s, pools)).isEqualTo(disjunct);
        failures += disjunct ? 0 : 1;
      }
    }
    assertThat(failures).isGreaterThan(50);
    assertThat(bySearch(128, 2, build(128, 1))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "64, 1, length 5 and dimension 3 over GF(4)", // with the point at infinity
    "125, 1, GF(5)",
    "128, 1, Reed-Solomon",
    "96, 2, cyclic",
    "128, 2, Reed-Solomon",
    "40, 3, cyclic",
    "23, 4, plane of order 5",
    "81, 4, length 9 and dimension 2 over GF(9)",
    "26, 5, plane of order 5",
    "40, 6, plane of order 7",
  })
  void everyConstructionIsDisjunct(int items, int s, String name) {
    DisjunctMatrix matrix = DisjunctMatrix.smallest(items, s, 0, 0);
    assertThat(matrix.description()).contains(name);
    assertThat(bySearch(items, s, matrix.build())).isTrue();
  }

  @Test
  void everyStoredMatrixIsDisjunct() {
    for (CyclicDisjunct matrix : CyclicDisjunct.STORED) {
      // The pools are closed under rotation, so the pairs with item 0 stand for all.
      int cycle = matrix.cycle();
      Set<ItemSet> pools = new HashSet<>(matrix.pools().stream().map(ItemSet::of).toList());
      assertThat(matrix.items() - cycle).isBetween(0, 1);
      assertThat(pools)
          .map(pool -> pool.stream().map(item -> item < cycle ? (item + 1) % cycle : item))
          .allMatch(turned -> pools.contains(ItemSet.of(turned.toArray())));
      assertThat(new DisjunctCheck(matrix.items(), matrix.s(), matrix.pools()).holdsFrom(0))
          .as("%s", matrix)
          .isTrue();
    }
  }

  @Test
  void theSearchFindsWhatIsStored() {
    assertThat(CyclicDisjunct.STORED).containsSequence(CyclicSearch.search(2, 12));
  }

  /** Too large to check whole, so whole sub-matrices are checked. */
  @ParameterizedTest
  @CsvSource({"512, 2", "1000, 2", "1000, 3", "28561, 2", "100000, 1"})
  void largeMatricesAreDisjunctOnRandomItems(int items, int s) {
    int[] order = IntStream.range(0, items).toArray();
    new Rng(1, "test", 0).shuffle(order);
    int[] chosen = Arrays.copyOf(order, s < 3 ? 128 : 48);
    List<ItemSet> pools =
        build(items, s).stream()
            .map(pool -> ItemSet.where(chosen.length, i -> pool.contains(chosen[i])))
            .toList();
    assertThat(bySearch(chosen.length, s, pools)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"96, 2, 97, 144", "1000, 2, 198, 243", "1000, 3, 570, 858"})
  void beatsTheCodeWithGreedyInnerMatrices(int items, int s, int pools, int greedy) {
    DisjunctMatrix matrix = DisjunctMatrix.smallest(items, s, 0.01, 1);
    assertThat(matrix.pools()).isEqualTo(pools).isLessThan(greedy);
    assertThat(matrix.failure()).isZero();
    assertThat((double) matrix.build().stream().mapToInt(ItemSet::size).max().orElseThrow())
        .isCloseTo(matrix.largestPool(), withinPercentage(10));
  }

  @Test
  void countsWhatItBuilds() {
    for (int s = 1; s <= 7; s++) {
      for (int items = 2; items < 1500; items += 1 + items / 2) {
        DisjunctMatrix matrix = DisjunctMatrix.smallest(items, s, 0, 0);
        assertThat(matrix.build()).as("%d, %d", items, s).hasSize(matrix.pools());
      }
    }
  }

  @Test
  void tooFewItemsGetEveryPair() {
    assertThat(build(2, 1)).containsExactly(ItemSet.of(0, 1));
    assertThat(build(3, 7)).containsExactly(ItemSet.of(0, 1), ItemSet.of(0, 2), ItemSet.of(1, 2));
  }

  @Test
  void countsWhatItCannotBuild() {
    DisjunctMatrix wide = DisjunctMatrix.smallest(1 << 30, 3, 0.01, 0);
    assertThat(wide.pools()).isEqualTo(3350);
    DisjunctMatrix tall = DisjunctMatrix.smallest(1 << 30, 1 << 29, 0.01, 0);
    assertThat(tall.pools()).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void aRandomMatrixStandsInOnlyIfFailureIsAllowed() {
    DisjunctMatrix proven = DisjunctMatrix.smallest(10_000, 16, 0, 0);
    assertThat(proven.failure()).isZero();
    assertThat(proven.pools()).isGreaterThan(Round.MAX_POOLS);
    DisjunctMatrix random = DisjunctMatrix.smallest(10_000, 16, 0.01, 0);
    assertThat(random.pools()).isEqualTo(74_058);
    assertThat(random.failure()).isBetween(0.0099, 0.01);
    assertThat(random.description()).contains("at random", "at most 0.01 ");
  }

  @Test
  void theUnionBoundHolds() {
    // 66 pairs, 45 choices of two others, and a pool serves one in 16.
    RandomDisjunct sized = RandomDisjunct.sized(12, 2, 0.1, 0);
    assertThat(sized.pools()).isEqualTo(160);
    assertThat(sized.failure()).isCloseTo(66 * 45 * Math.pow(15 / 16.0, 160), within(1e-9));
    // At a true rate of 0.1, over 35 failures in 200 have a chance below 1 in 1000.
    assertThat(
            IntStream.range(0, 200)
                .filter(seed -> !bySearch(12, 2, RandomDisjunct.sized(12, 2, 0.1, seed).list())))
        .hasSizeBetween(1, 35);
  }

  /** If this changes, saved experiments get other pools: raise {@code Design.VERSION}. */
  @Test
  void poolsArePinned() {
    List<ItemSet> pools = new ArrayList<>(RandomDisjunct.sized(50, 2, 0.01, 7).list());
    for (int s = 1; s <= 5; s++) {
      for (int items : new int[] {7, 24, 96, 384, 1000}) {
        pools.addAll(build(items, s));
      }
    }
    Hasher hasher = Hashing.crc32().newHasher();
    for (ItemSet pool : pools) {
      hasher.putInt(pool.size());
      pool.forEach(hasher::putInt);
    }
    assertThat(hasher.hash().toString()).isEqualTo("98e962a6");
  }
}
