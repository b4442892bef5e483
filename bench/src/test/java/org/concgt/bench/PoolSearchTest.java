package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.concgt.bench.PoolSearch.Options;
import org.concgt.bench.PoolSearch.Outcome;
import org.concgt.model.Effect;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Needs;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.junit.jupiter.api.Test;

/**
 * Costs, one pool, budgets, counts and alternatives, through the library. {@link RunFigures} has
 * the statistics.
 */
class PoolSearchTest {
  private static final Options MINIMAL = Options.DEFAULT.withMinimal(true);

  @Test
  void namesFourSlowPlugInsInFiftyRuns() {
    CostCase.Trial trial = CostCase.FOUR_SLOW.run(0, Options.DEFAULT);
    assertThat(trial.right()).as(trial.outcome().findings().reason()).isTrue();
    assertThat(trial.outcome().runs()).isLessThanOrEqualTo(50);
  }

  @Test
  void exactReadingsShowEffectsOfVeryDifferentSizes() {
    Map<Integer, Integer> leaks = Map.of(2, 4096, 7, 120);
    Findings found =
        PoolSearch.measure(
                Experiment.of(
                    Problem.of(Items.numbered(16), Sizes.UNKNOWN)
                        .withHitRate(0.1)
                        .withSignal(Signal.HIGH),
                    1),
                Options.DEFAULT,
                pool -> pool.stream().map(item -> leaks.getOrDefault(item, 0)).sum())
            .findings();
    assertThat(found.status()).isEqualTo(Status.CONFIRMED);
    assertThat(found.effects().hits())
        .extracting(Effect::items)
        .containsExactly(ItemSet.of(2), ItemSet.of(7));
  }

  @Test
  void aBudgetEndsWithTheReadingsOfHalfARound() {
    Outcome outcome =
        PoolSearch.measure(
            Experiment.of(
                Problem.of(Items.numbered(12), Sizes.UNKNOWN)
                    .withHitRate(0.1)
                    .withSignal(Signal.HIGH),
                1),
            Options.DEFAULT.withMaxRuns(20),
            pool -> pool.contains(4) ? 50 : 10 + pool.hashCode() % 7 / 10.0);
    assertThat(outcome.runs()).isEqualTo(20);
    assertThat(outcome.findings().status()).isEqualTo(Status.INCOMPLETE);
    assertThat(outcome.findings().effects().ranked().get(0).items()).isEqualTo(ItemSet.of(4));
  }

  @Test
  void onePoolTakesLittleMoreThanPlainHalving() {
    for (MinimalCase kind : MinimalCase.ALL) {
      for (int seed = 0; seed < 5; seed++) {
        Outcome outcome = kind.minimal(seed);
        assertThat(outcome.findings().status()).isEqualTo(Status.LIKELY);
        assertThat(outcome.smallestPositive().and(kind.culprits(seed)).size())
            .isEqualTo(outcome.smallestPositive().size())
            .isEqualTo(kind.needed());
        assertThat((double) outcome.runs())
            .isLessThanOrEqualTo(1.3 * kind.runsOfPlainHalving(seed));
      }
    }
  }

  @Test
  void noItemCanBeDroppedWhateverTheTestDoes() {
    for (int seed = 0; seed < 40; seed++) {
      int salt = seed;
      Predicate<ItemSet> arbitrary =
          pool ->
              pool.size() == 12
                  || (!pool.isEmpty() && new Rng(salt, pool.toString(), 0).nextInt(3) == 0);
      ItemSet found =
          PoolSearch.run(Items.numbered(12), MINIMAL, pool -> Result.of(arbitrary.test(pool)))
              .smallestPositive();
      assertThat(arbitrary).accepts(found);
      found.forEach(item -> assertThat(arbitrary).rejects(found.minus(ItemSet.of(item))));
    }
  }

  @Test
  void aBudgetKeepsTheBestPools() {
    Outcome outcome =
        PoolSearch.run(
            Items.numbered(100),
            Options.DEFAULT.withMaxRuns(7),
            pool -> Result.of(pool.contains(40)));
    assertThat(outcome.runs()).isEqualTo(7);
    assertThat(outcome.findings().status()).isEqualTo(Status.INCOMPLETE);
    assertThat(outcome.findings().reason()).contains("7 runs");
    assertThat(outcome.smallestPositive().toArray()).contains(40).hasSizeLessThan(100);
    assertThat(outcome.largestNegative().toArray()).isNotEmpty().doesNotContain(40);
    assertThatThrownBy(
            () ->
                PoolSearch.run(
                    Items.numbered(9), Options.DEFAULT.withMaxRuns(0), pool -> Result.LOST))
        .isInstanceOf(InputException.class);
  }

  @Test
  void theLargestPoolIsTestedAlsoWithoutAnAnswer() {
    Set<ItemSet> tested = new HashSet<>();
    Predicate<ItemSet> fails = pool -> pool.meets(ItemSet.of(1, 6)) || ItemSet.of(3, 8).isIn(pool);
    Outcome outcome =
        PoolSearch.run(
            Items.numbered(12),
            pool -> {
              tested.add(pool);
              return Result.of(fails.test(pool));
            });
    assertThat(outcome.findings().reason()).contains("several causes", "`causes`");
    assertThat(outcome.findings().suspectPools()).isEmpty();
    assertThat(outcome.largestNegative())
        .isIn(tested)
        .matches(pool -> pool.size() == 9 && !fails.test(pool));
  }

  @Test
  void aCountOfFewIsToldFromSets() {
    ItemSet few = ItemSet.of(2, 9, 15, 16, 28);
    assertThat(
            PoolSearch.run(Items.numbered(30), pool -> Result.of(pool.and(few).size() >= 3))
                .findings()
                .reason())
        .contains(
            "any 3 of these 5 items: 3, 10, 16, 17, 29",
            "`minimal`",
            "`measure`",
            "`causes` set to any");
    Explanation sets = Explanation.of(new int[] {2, 28}, new int[] {9, 16}, new int[] {15});
    Findings found =
        PoolSearch.run(Items.numbered(30), pool -> Result.of(sets.isPositive(pool))).findings();
    assertThat(found.status()).isEqualTo(Status.CONFIRMED);
    assertThat(found.leading()).contains(sets);
  }

  @Test
  void aCulpritOfItsOwnMakesNoCount() {
    ItemSet three = ItemSet.of(0, 1, 2);
    Findings found =
        PoolSearch.run(Items.numbered(12), pool -> Result.of(pool.contains(9) || three.isIn(pool)))
            .findings();
    assertThat(found.reason()).contains("several causes").doesNotContain("count");
  }

  @Test
  void noPoolHoldsAConflict() {
    Items items = Items.numbered(12).withApart(List.of(ItemSet.of(0, 3), ItemSet.of(7, 8)));
    for (Options options : List.of(Options.DEFAULT, MINIMAL)) {
      Outcome outcome =
          PoolSearch.run(
              items,
              options,
              pool -> {
                assertThat(items.apart()).noneMatch(pair -> pair.isIn(pool));
                return Result.of(ItemSet.of(3, 7).isIn(pool));
              });
      assertThat(outcome.findings().status())
          .isEqualTo(options.minimal() ? Status.LIKELY : Status.CONFIRMED);
      assertThat(outcome.smallestPositive()).isEqualTo(ItemSet.of(3, 7));
      assertThat(outcome.largestNegative().size() == 10 || options.minimal()).isTrue();
    }
  }

  @Test
  void aPackedPoolIsNotRepeatedForEver() {
    Needs needs =
        Needs.oneOfEach(
            Map.of(
                3,
                List.of(ItemSet.of(1)),
                4,
                List.of(ItemSet.of(0, 1)),
                6,
                List.of(ItemSet.of(0, 2), ItemSet.of(1))));
    Items items =
        Items.numbered(10).withNeeds(needs).withApart(List.of(ItemSet.of(6, 7), ItemSet.of(3, 8)));
    Findings found =
        PoolSearch.run(items, Options.DEFAULT.withMaxRuns(60), pool -> Result.of(pool.contains(5)))
            .findings();
    assertThat(found.status().isAnswer()).as(found.reason()).isTrue();
  }

  /** The answer must give the result of every pool that can be tested. */
  @Test
  void alternativesNeverLeadToAWrongAnswer() {
    for (int seed = 0; seed < 60; seed++) {
      Rng rng = new Rng(seed, "alternatives", 0);
      Map<Integer, List<ItemSet>> sets = new HashMap<>();
      for (int item : new int[] {3, 5, 7}) {
        sets.put(
            item, List.of(ItemSet.of(rng.nextInt(item), rng.nextInt(item), rng.nextInt(item))));
      }
      Needs needs = Needs.oneOfEach(sets);
      Predicate<ItemSet> testable =
          pool ->
              sets.keySet().stream()
                  .allMatch(item -> !pool.contains(item) || sets.get(item).get(0).meets(pool));
      ItemSet culprits = ItemSet.of(rng.nextInt(8), rng.nextInt(8));
      Findings found =
          PoolSearch.run(
                  Items.numbered(8).withNeeds(needs),
                  pool -> {
                    assertThat(testable).accepts(pool);
                    return Result.of(culprits.isIn(pool));
                  })
              .findings();
      assertThat(found.status()).as(found.reason()).isEqualTo(Status.CONFIRMED);
      assertThat(
              LongStream.range(0, 256)
                  .mapToObj(bits -> ItemSet.ofWords(new long[] {bits}))
                  .filter(testable))
          .allMatch(pool -> found.leading().orElseThrow().isPositive(pool) == culprits.isIn(pool));
    }
  }
}
