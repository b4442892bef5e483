package org.concgt.internal.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.Test;

/** The logic of rules against the result of every pool. */
class RuleLogicTest {
  private static final int ITEMS = 6;
  private static final List<ItemSet> POOLS =
      LongStream.range(1, 1 << ITEMS).mapToObj(bits -> ItemSet.ofWords(new long[] {bits})).toList();

  /** Up to three causes among the first items, and perhaps the last item as an inhibitor. */
  private static Explanation draw(int members, Random random) {
    List<List<ItemSet>> causes =
        Stream.generate(() -> random.ints(members, -2, 3).toArray())
            .map(
                setOf ->
                    IntStream.range(0, 3)
                        .mapToObj(set -> ItemSet.where(members, item -> setOf[item] == set))
                        .filter(set -> !set.isEmpty())
                        .toList())
            .filter(cause -> !cause.isEmpty())
            .limit(1 + random.nextInt(3))
            .toList();
    return Explanation.of(causes, random.nextBoolean() ? ItemSet.of(ITEMS - 1) : ItemSet.EMPTY);
  }

  private static List<ItemSet> positives(Explanation rule) {
    return POOLS.stream().filter(rule::isPositive).toList();
  }

  @Test
  void rulesAreEquivalentExactlyIfEveryPoolAgrees() {
    Random random = new Random(1);
    int equivalent = 0;
    for (int trial = 0; trial < 2000; trial++) {
      Explanation one = draw(3, random);
      Explanation other = draw(3, random);
      boolean same = positives(one).equals(positives(other));
      assertThat(RuleLogic.areEquivalent(one, other)).as("%s and %s", one, other).isEqualTo(same);
      equivalent += same && !one.equals(other) ? 1 : 0;
    }
    assertThat(equivalent).isGreaterThan(20);
  }

  @Test
  void theSimplestGroupingSaysTheSameInNoMoreCauses() {
    Random random = new Random(2);
    for (int trial = 0; trial < 500; trial++) {
      Explanation rule = draw(5, random);
      Explanation simplest = RuleLogic.simplest(rule);
      assertThat(positives(simplest)).isEqualTo(positives(rule));
      assertThat(simplest.causes()).hasSizeLessThanOrEqualTo(rule.causes().size());
    }
  }

  @Test
  void pairsWithTheSamePartnerAreOneCause() {
    Explanation pairs =
        Explanation.of(
            List.of(
                List.of(ItemSet.of(0), ItemSet.of(2)),
                List.of(ItemSet.of(1), ItemSet.of(2)),
                List.of(ItemSet.of(0), ItemSet.of(2), ItemSet.of(3))),
            ItemSet.EMPTY);
    assertThat(RuleLogic.simplest(pairs))
        .isEqualTo(Explanation.of(new int[] {0, 1}, new int[] {2}));
  }

  @Test
  void theLargestNegativePoolsHoldEveryNegativePoolWithoutAnInhibitor() {
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      Explanation rule = draw(5, random);
      List<ItemSet> largest = RuleLogic.largestNegativePools(rule, ITEMS).orElseThrow();
      for (ItemSet pool : POOLS) {
        assertThat(largest.stream().anyMatch(pool::isIn))
            .isEqualTo(!rule.isPositive(pool) && !pool.meets(rule.inhibitors()));
      }
    }
  }

  @Test
  void untestedCombinationsAreThoseThatNoNegativePoolHolds() {
    Random random = new Random(4);
    Problem problem =
        Problem.of(Items.numbered(ITEMS), Sizes.UNKNOWN)
            .withLimits(new Limits(3, Limits.UNLIMITED));
    for (int trial = 0; trial < 200; trial++) {
      Explanation rule = draw(5, random);
      List<ItemSet> negatives =
          POOLS.stream().filter(pool -> !rule.isPositive(pool) && random.nextInt(8) == 0).toList();
      assertThat(UntestedCombinations.beside(rule, problem, negatives).orElseThrow())
          .containsExactlyInAnyOrderElementsOf(
              POOLS.stream()
                  .filter(
                      pool ->
                          pool.size() <= 2
                              && !rule.isPositive(pool)
                              && !pool.meets(rule.inhibitors()))
                  .filter(
                      pool ->
                          negatives.stream()
                              .noneMatch(
                                  tested -> pool.isIn(tested) && !tested.meets(rule.inhibitors())))
                  .toList());
    }
  }
}
