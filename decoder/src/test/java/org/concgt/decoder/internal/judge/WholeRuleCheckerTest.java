package org.concgt.decoder.internal.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.decoder.SmallRules.items;
import static org.concgt.decoder.SmallRules.truthTable;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.concgt.decoder.SmallRules;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checker against every rule that there is on five items. */
class WholeRuleCheckerTest {
  private static final int ITEMS = 5;
  private static final int POOLS = 1 << ITEMS;
  private static final List<List<ItemSet>> CAUSES = SmallRules.causes(ITEMS, ITEMS);

  /** The truth tables of single causes. */
  private static final Set<Long> ONE_CAUSE =
      CAUSES.stream()
          .map(cause -> truthTable(new Explanation(cause), ITEMS))
          .collect(Collectors.toSet());

  private static Set<Long> anyCauses() {
    Set<Long> tables = new HashSet<>(Set.of(0L));
    for (long tuple = 1; tuple < POOLS; tuple++) {
      long table =
          truthTable(new Explanation(items(tuple).stream().mapToObj(ItemSet::of).toList()), ITEMS);
      List.copyOf(tables).forEach(others -> tables.add(others | table));
    }
    return tables;
  }

  private static long[] withAnyInhibitors(Set<Long> tables) {
    return LongStream.range(0, POOLS)
        .map(
            inhibitors ->
                LongStream.range(0, POOLS)
                    .filter(pool -> (pool & inhibitors) == 0)
                    .map(pool -> 1L << pool)
                    .sum())
        .flatMap(uninhibited -> tables.stream().mapToLong(table -> table & uninhibited))
        .distinct()
        .toArray();
  }

  private static Explanation draw(RuleBounds bounds, Random random) {
    while (true) {
      ItemSet inhibitors =
          ItemSet.of(random.ints(random.nextInt(bounds.inhibitors() + 1), 0, ITEMS).toArray());
      Explanation rule =
          Explanation.of(
              random
                  .ints(1 + random.nextInt(bounds.causes()), 0, CAUSES.size())
                  .mapToObj(CAUSES::get)
                  .toList(),
              inhibitors);
      if (!rule.members().meets(inhibitors)) {
        return RuleLogic.simplest(rule);
      }
    }
  }

  private static boolean confirms(RuleBounds bounds, long tested, long results, Explanation claim) {
    int[] pools = items(tested).toArray();
    return Checker.confirms(
        SmallRules.evidence(
            Problem.of(Items.numbered(ITEMS), Sizes.UNKNOWN).withBounds(bounds),
            IntStream.of(pools).mapToObj(SmallRules::items).toList(),
            IntStream.of(pools).mapToObj(pool -> Result.of((results >> pool & 1) != 0)).toList()),
        claim);
  }

  /** Rivals may have any inhibitors, also where the user stated none. */
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 2", "3, 0", "3, 2"})
  void whatIsConfirmedIsTheOnlyRuleThatFits(int causes, int inhibitors) {
    RuleBounds bounds = new RuleBounds(causes, inhibitors);
    long[] rivals = withAnyInhibitors(causes == 1 ? ONE_CAUSE : anyCauses());
    Random random = new Random(1);
    int confirmed = 0;
    int refusedRightly = 0;
    for (int trial = 0; trial < 600; trial++) {
      Explanation claim = draw(bounds, random);
      long results = truthTable(claim, ITEMS);
      long tested =
          LongStream.range(1, POOLS)
              .filter(pool -> random.nextInt(10) < 8)
              .map(pool -> 1L << pool)
              .sum();
      long fitting =
          LongStream.of(rivals).filter(rival -> ((rival ^ results) & tested) == 0).count();
      if (confirms(bounds, tested, results, claim)) {
        assertThat(fitting).as("%s by the pools %s", claim, items(tested)).isEqualTo(1);
        confirmed++;
      } else if (fitting > 1) {
        refusedRightly++;
      }
    }
    assertThat(confirmed).isGreaterThan(50);
    assertThat(refusedRightly).isGreaterThan(50);
  }

  @Test
  void allPoolsConfirmTheTruthAndNoOtherClaim() {
    RuleBounds bounds = new RuleBounds(3, 2);
    Random random = new Random(2);
    long all = (1L << POOLS) - 2;
    for (int trial = 0; trial < 300; trial++) {
      Explanation truth = draw(bounds, random);
      Explanation other = draw(bounds, random);
      long results = truthTable(truth, ITEMS);
      assertThat(confirms(bounds, all, results, truth)).as("%s", truth).isTrue();
      assertThat(confirms(bounds, all, results, other))
          .isEqualTo(truthTable(other, ITEMS) == results);
    }
  }

  @Test
  void aRuleBeyondTheBoundsIsNeverConfirmed() {
    Explanation rule =
        Explanation.of(
            List.of(List.of(ItemSet.of(0), ItemSet.of(1)), List.of(ItemSet.of(2))), ItemSet.of(3));
    long all = (1L << POOLS) - 2;
    assertThat(confirms(new RuleBounds(2, 1), all, truthTable(rule, ITEMS), rule)).isTrue();
    assertThat(confirms(new RuleBounds(1, 1), all, truthTable(rule, ITEMS), rule)).isFalse();
    assertThat(confirms(new RuleBounds(2, 0), all, truthTable(rule, ITEMS), rule)).isFalse();
  }
}
