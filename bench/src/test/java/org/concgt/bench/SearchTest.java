package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concgt.bench.internal.search.Caution;
import org.concgt.bench.internal.search.Search;
import org.concgt.bench.internal.search.SearchState;
import org.concgt.decoder.Effort;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Needs;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The search behind `concgt run`, against scripted tests. {@link RunFigures} has the statistics.
 */
class SearchTest {
  /** Plenty for a few items. */
  private static final Effort BRIEF = new Effort(Duration.ofDays(1), 1_000_000, 1, share -> {});

  private static ScriptedTest scripted(ScriptedTest.Behaviour behaviour) {
    return new ScriptedTest(behaviour, BRIEF);
  }

  private static Problem problem(int items) {
    return Problem.of(Items.numbered(items), Sizes.UNKNOWN).withRounds(Problem.ANY_ROUNDS);
  }

  private static SearchState search(Problem problem, ScriptedTest test) {
    return test.search(problem, Caution.COMMAND, ItemSet.EMPTY, 1, Search.Watcher.NONE);
  }

  private static ScriptedTest steady(Predicate<ItemSet> positive) {
    return scripted((pool, run) -> Result.of(positive.test(pool)));
  }

  private static void assertConfirms(SearchState outcome, Explanation truth) {
    assertThat(outcome.findings().status())
        .as(outcome.findings().reason())
        .isEqualTo(Status.CONFIRMED);
    assertThat(RuleLogic.smallestTuples(outcome.findings().leading().orElseThrow()))
        .isEqualTo(RuleLogic.smallestTuples(truth));
    assertThat(outcome.findings().leading().orElseThrow().inhibitors())
        .isEqualTo(truth.inhibitors());
    assertThat(truth.isPositive(outcome.smallestPositive())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "STEADY, 1, 97",
    "COUNT, 5, 45",
    "WEIGHT, 2, 90",
    "NEEDS, 5, 38",
    "UNSTATED_NEEDS, 5, 80",
    "UNSTATED_LIBRARIES, 2, 150",
    "PERSON, 30, 24",
    "FIVE_OF_EIGHT, 5, 80"
  })
  void endsRightlyWithinItsRuns(RunCase kind, int trials, int mostRuns) {
    for (int seed = 0; seed < trials; seed++) {
      RunCase.Trial trial = kind.run(seed, Search.Watcher.NONE);
      assertThat(trial.right()).as(trial.outcome().findings().reason()).isTrue();
      assertThat(trial.runs()).isLessThanOrEqualTo(mostRuns);
    }
  }

  @Test
  void withoutStatedNeedsEndsWhereDeltaDebuggingDoesInFewerRuns() {
    for (int seed = 0; seed < 3; seed++) {
      assertThat(RunCase.UNSTATED_NEEDS.runsOfDeltaDebugging(seed).orElseThrow())
          .isGreaterThan(RunCase.UNSTATED_NEEDS.run(seed, Search.Watcher.NONE).runs());
    }
  }

  @Test
  void aSingleWrongResultDoesNotChangeTheAnswer() {
    Explanation truth = Explanation.of(new int[] {1, 4}, new int[] {3});
    ScriptedTest usual = steady(truth::isPositive);
    assertConfirms(search(problem(6), usual), truth);
    for (int run = 0; run < usual.runs(); run += 5) {
      int wrong = run;
      assertConfirms(
          search(
              problem(6),
              scripted((pool, each) -> Result.of(truth.isPositive(pool) != (each == wrong)))),
          truth);
    }
  }

  @Test
  void noticesAFlakyTestAndEstimatesItsRate() {
    Explanation truth = Explanation.of(new int[] {5}, new int[] {11});
    Rng rng = new Rng(1, "flaky", 0);
    List<String> said = new ArrayList<>();
    SearchState outcome =
        scripted((pool, run) -> Result.of(truth.isPositive(pool) && rng.nextDouble() < 0.7))
            .search(
                problem(14),
                Caution.COMMAND,
                ItemSet.EMPTY,
                1,
                new Search.Watcher() {
                  @Override
                  public void noticed(String sentence) {
                    said.add(sentence);
                  }
                });
    assertConfirms(outcome, truth);
    assertThat(said).singleElement().asString().contains("A repeat disagrees");
    assertThat(outcome.findings().reason())
        .contains("flaky", "misses the failure", "estimated")
        .doesNotContain("stated error rates", "for no reason");
    assertThat(outcome.findings().noise().falseNegative()).isBetween(0.12, 0.49);
  }

  @Test
  void aSteadyTestIsSparedTheRepeats() {
    Multiset<ItemSet> asked = HashMultiset.create();
    Explanation truth = Explanation.of(new int[] {5, 40}, new int[] {11});
    assertConfirms(
        steady(pool -> asked.add(pool) && truth.isPositive(pool))
            .search(problem(64), Caution.STEADY, ItemSet.EMPTY, 1, Search.Watcher.NONE),
        truth);
    assertThat(asked).doesNotHaveDuplicates();
  }

  @Test
  void saysThatAFailureHasGone() {
    SearchState once = search(problem(200), scripted((pool, run) -> Result.of(run == 0)));
    assertThat(once.findings().status()).isEqualTo(Status.INCONSISTENT);
    assertThat(once.findings().reason())
        .contains("failed once, with all items, and never again", "state");
    assertThat(search(problem(8), scripted((pool, run) -> Result.of(run == 0))).findings().reason())
        .contains("never again");
    assertThat(
            scripted((pool, run) -> Result.of(run == 0))
                .search(problem(30), Caution.STEADY, ItemSet.EMPTY, 1, Search.Watcher.NONE)
                .findings()
                .reason())
        .contains("never again");
    assertThat(
            search(problem(12), scripted((pool, run) -> Result.of(run < 4 && pool.contains(1))))
                .findings()
                .reason())
        .contains("no longer");
  }

  @Test
  void findsAnyTwoOfSeveralAndNamesTheFlagWithoutIt() {
    Problem anyCauses = problem(5).withBounds(new RuleBounds(RuleBounds.ANY_CAUSES, 0));
    Findings found =
        search(anyCauses, steady(pool -> pool.and(ItemSet.of(0, 2, 3, 4)).size() >= 2)).findings();
    assertThat(found.status()).isEqualTo(Status.CONFIRMED);
    assertThat(RuleWording.sentence(found.leading().orElseThrow(), anyCauses.items()))
        .isEqualTo("any 2 of 1, 3, 4, 5");

    Findings unstated =
        search(
                problem(10),
                steady(pool -> pool.meets(ItemSet.of(1, 6)) || ItemSet.of(3, 8).isIn(pool)))
            .findings();
    assertThat(unstated.status()).isEqualTo(Status.INCONSISTENT);
    assertThat(unstated.reason())
        .contains("2 or 7 alone", "4 together with 9", "`causes` set to 2");
  }

  @Test
  void aPersonIsNotToldOfQuestionsThatAContradictionWillSpare() {
    List<Integer> foretold = new ArrayList<>();
    SearchState outcome =
        steady(pool -> pool.contains(1) || ItemSet.of(3, 5).isIn(pool))
            .search(
                problem(7),
                Caution.PERSON,
                ItemSet.EMPTY,
                1,
                new Search.Watcher() {
                  @Override
                  public void testing(int runsLeft) {
                    foretold.add(runsLeft);
                  }
                });
    assertThat(outcome.findings().status()).isEqualTo(Status.INCONSISTENT);
    assertThat(foretold)
        .allMatch(runs -> runs <= foretold.get(0))
        .last()
        .matches(runs -> runs <= 2);
  }

  @Test
  void goesOnWhereAnItemMasksEverything() {
    Explanation truth =
        Explanation.of(List.of(List.of(ItemSet.of(2), ItemSet.of(7))), ItemSet.of(4));
    assertThat(search(problem(10), steady(truth::isPositive)).ending())
        .isEqualTo(SearchState.Ending.NEVER_POSITIVE);
    assertConfirms(
        search(problem(10).withBounds(new RuleBounds(1, 2)), steady(truth::isPositive)), truth);
    SearchState started =
        steady(truth::isPositive)
            .search(problem(10), Caution.COMMAND, ItemSet.of(1, 2, 7), 1, Search.Watcher.NONE);
    assertThat(started.findings().status()).isEqualTo(Status.INCONSISTENT);
    assertThat(started.findings().reason()).contains("`inhibitors` set to 1");
  }

  @Test
  void spotChecksExposeMostMasksOfOneMember() {
    List<SearchState> outcomes =
        IntStream.range(0, 12)
            .mapToObj(
                seed ->
                    steady(pool -> pool.contains(3) || (pool.contains(20) && !pool.contains(19)))
                        .search(
                            problem(30), Caution.COMMAND, ItemSet.EMPTY, seed, Search.Watcher.NONE))
            .filter(outcome -> outcome.ending() == SearchState.Ending.PARTIAL_MASK)
            .toList();
    assertThat(outcomes)
        .hasSizeGreaterThan(6)
        .allMatch(outcome -> outcome.telling().contains(20))
        .noneMatch(outcome -> outcome.findings().reason().contains("`inhibitors`"));
  }

  @Test
  void membersSideBySideAreNoLimitOnTheNumberOfItems() {
    for (int first : new int[] {0, 14, 37}) {
      Explanation truth =
          Explanation.of(new int[] {first}, new int[] {first + 1}, new int[] {first + 2});
      assertConfirms(search(problem(40), steady(truth::isPositive)), truth);
    }
    assertThat(search(problem(40), steady(pool -> !pool.isEmpty())).findings().reason())
        .contains("with 1 item or more");
  }

  @Test
  void recognizesALimitOnItemsOfVeryDifferentWeight() {
    for (int limit : new int[] {30, 45, 60}) {
      ScriptedTest test =
          steady(pool -> pool.stream().map(item -> item < 20 ? 4 : 2).sum() >= limit);
      assertThat(search(problem(200), test).ending()).isEqualTo(SearchState.Ending.COUNT);
    }
  }

  @Test
  void keepsACapOnPoolSize() {
    Explanation truth = Explanation.of(new int[] {5, 20}, new int[] {11});
    assertConfirms(
        search(
            problem(24).withLimits(new Limits(6, Limits.UNLIMITED)),
            steady(
                pool -> {
                  assertThat(pool.size()).isLessThanOrEqualTo(6);
                  return truth.isPositive(pool);
                })),
        truth);
  }

  @Test
  void everyPoolHoldsWhatItsItemsNeedAlsoWithSeveralCauses() {
    Needs needs =
        new Needs(Map.of(2, ItemSet.of(0), 3, ItemSet.of(2), 5, ItemSet.of(1), 6, ItemSet.of(1)));
    Problem problem =
        Problem.of(Items.numbered(8).withNeeds(needs), Sizes.UNKNOWN)
            .withRounds(Problem.ANY_ROUNDS)
            .withBounds(new RuleBounds(2, 0));
    Explanation truth =
        Explanation.of(
            List.of(List.of(ItemSet.of(2), ItemSet.of(5)), List.of(ItemSet.of(7))), ItemSet.EMPTY);
    assertConfirms(
        search(
            problem,
            steady(
                pool -> {
                  assertThat(needs.closure(pool)).isEqualTo(pool);
                  return truth.isPositive(pool);
                })),
        truth);
  }
}
