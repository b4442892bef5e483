package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.bench.internal.truth.HiddenTruth;
import org.concgt.decoder.Decoder;
import org.concgt.encoder.Encoder;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.RuleBounds;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole experiments in which items are kept apart, withdrawn or added. */
class ChangingItemsTest {
  private static final int ITEMS = 40;
  private static final int TRIALS = 3;
  private static final int MOST_ROUNDS = 120;

  enum Plan {
    BALANCED(problem -> problem.withSizes(Sizes.parse("2,2", false))),
    THREE_SETS(problem -> problem.withSizes(Sizes.parse("2,2,1", false))),
    COVERING(
        problem ->
            problem
                .withSizes(Sizes.parse("2,2", false))
                .withLimits(new Limits(7, Limits.UNLIMITED))),
    NOISY(problem -> problem.withSizes(Sizes.parse("2,2", false)).withNoise(new Noise(0.01, 0.03))),
    GUIDED(problem -> problem),
    GUIDED_IN_SMALL_POOLS(problem -> problem.withLimits(new Limits(7, Limits.UNLIMITED))),
    SEQUENTIAL(problem -> problem.withRounds(Problem.ANY_ROUNDS)),
    CAUSES(problem -> problem.withBounds(new RuleBounds(2, 0))),
    INHIBITORS(problem -> problem.withBounds(new RuleBounds(1, 1))),
    READINGS(problem -> problem.withSignal(Signal.HIGH).withRounds(3));

    @SuppressWarnings("ImmutableEnumChecker")
    final Function<Problem, Problem> stating;

    Plan(Function<Problem, Problem> stating) {
      this.stating = stating;
    }

    Experiment on(Items items, long seed) {
      return Experiment.of(stating.apply(Problem.of(items, Sizes.UNKNOWN)), seed);
    }

    Explanation truth(int items, long seed) {
      return Simulator.draw(items, Sizes.parse(this == THREE_SETS ? "2,2,1" : "2,2", false), seed);
    }
  }

  /** An experiment that is played to its end, and whose items may change after round one. */
  private record Played(List<Round> rounds, Findings findings, Items items, Explanation truth) {
    static Played of(Experiment planned, Explanation truth, Items later) {
      Oracle oracle =
          HiddenTruth.of(planned.problem(), truth, Optional.empty(), planned.seed()).oracle();
      List<TestedRound> tested =
          new ArrayList<>(List.of(oracle.measure(Encoder.of(planned).first())));
      Experiment changed = planned.withProblem(planned.problem().withItems(later));
      while (true) {
        Findings findings = Decoder.decode(changed, tested);
        List<Round> rounds = tested.stream().map(TestedRound::round).toList();
        Optional<Round> next = Encoder.resuming(changed).next(rounds, findings);
        if (next.isEmpty() || rounds.size() == MOST_ROUNDS) {

          assertThat(next).as("a round beyond %d", MOST_ROUNDS).isEmpty();
          assertThat(findings.status())
              .as(findings.reason())
              .isNotIn(Status.INCOMPLETE, Status.INCONSISTENT);
          return new Played(rounds, findings, later, truth);
        }
        tested.add(oracle.measure(next.get()));
      }
    }

    Stream<ItemSet> pools(int firstRound) {
      return rounds.stream()
          .skip(firstRound - 1)
          .flatMap(round -> round.pools().stream())
          .map(pool -> pool.contents().list());
    }

    /** The tuples of a rule that hold no pair to keep apart, and none of these items. */
    List<ItemSet> tuples(Explanation rule, ItemSet without) {
      return RuleLogic.smallestTuples(rule).orElseThrow().stream()
          .filter(
              tuple ->
                  !tuple.meets(without)
                      && items.apart().stream().noneMatch(pair -> pair.isIn(tuple)))
          .toList();
    }

    boolean names(ItemSet without) {
      return findings
          .leading()
          .map(rule -> tuples(rule, without))
          .orElse(List.of())
          .equals(tuples(truth, without));
    }
  }

  /** Half of the pairs hold a member, and some two. */
  private static List<ItemSet> pairsAround(Explanation truth, Rng rng) {
    int[] members = truth.members().toArray();
    return Stream.generate(
            () ->
                ItemSet.of(
                    rng.nextInt(2) == 0 ? members[rng.nextInt(members.length)] : rng.nextInt(ITEMS),
                    rng.nextInt(5) == 0
                        ? members[rng.nextInt(members.length)]
                        : rng.nextInt(ITEMS)))
        .filter(pair -> pair.size() == 2)
        .distinct()
        .limit(8)
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void noPoolHoldsAPairToKeepApartAndTheRestIsFound(Plan plan) {
    for (int seed = 0; seed < TRIALS; seed++) {
      Explanation truth = plan.truth(ITEMS, seed);
      Items items = Items.numbered(ITEMS).withApart(pairsAround(truth, new Rng(seed, "pairs", 0)));
      Played played = Played.of(plan.on(items, seed), truth, items);

      assertThat(played.pools(1))
          .noneMatch(pool -> items.apart().stream().anyMatch(pair -> pair.isIn(pool)));
      assertThat(played.names(ItemSet.EMPTY))
          .as("seed %d: %s", seed, played.findings.reason())
          .isTrue();
      if (played.findings.status() != Status.AMBIGUOUS) {
        assertThat(String.join(" ", played.findings.notChecked()))
            .contains(
                items.apart().stream().map(pair -> String.join(" + ", items.names(pair))).toList());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWithdrawnItemIsInNoLaterPoolAndIsNeverClaimedWrongly(Plan plan) {
    for (int seed = 0; seed < TRIALS; seed++) {
      Explanation truth = plan.truth(ITEMS, seed);
      ItemSet withdrawn =
          ItemSet.of(seed % 2 == 0 ? truth.members().get(0) : seed % ITEMS, (7 * seed + 3) % ITEMS);
      Items items = Items.numbered(ITEMS);
      Played played = Played.of(plan.on(items, seed), truth, items.withdrawing(withdrawn));

      assertThat(played.pools(2)).noneMatch(withdrawn::meets);
      assertThat(played.names(played.findings.status().isProven() ? ItemSet.EMPTY : withdrawn))
          .as("seed %d: %s", seed, played.findings.reason())
          .isTrue();
      assertThat(played.findings.reason() + played.findings.notChecked())
          .containsPattern("withdrawn|Without|may not be pooled");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BALANCED", "COVERING", "SEQUENTIAL", "CAUSES", "READINGS"})
  void membersAmongAddedItemsAreFound(Plan plan) {
    for (int seed = 1; seed < TRIALS; seed++) {
      Items first = Items.numbered(ITEMS - 12);
      Items all =
          first.plus(Items.named(IntStream.range(0, 12).mapToObj(item -> "new " + item).toList()));
      Played played = Played.of(plan.on(first, seed), plan.truth(ITEMS, seed), all);

      assertThat(played.names(ItemSet.EMPTY))
          .as("seed %d: %s", seed, played.findings.reason())
          .isTrue();
    }
  }

  @Test
  void anAnswerThatCannotBeConfirmedUnderNoiseCostsFewFurtherPools() {
    Items items = Items.numbered(ITEMS);
    Explanation truth = Explanation.of(new int[] {4}, new int[] {19, 30});
    for (int seed = 0; seed < TRIALS; seed++) {
      Played played =
          Played.of(Plan.NOISY.on(items, seed), truth, items.withdrawing(ItemSet.of(4)));
      assertThat(played.findings.status()).isNotEqualTo(Status.CONFIRMED);
      assertThat(played.pools(2).count()).isLessThan(ITEMS);
    }
  }

  @Test
  void twentyPairsApartCostACoveringAtMostATenthMore() {
    Problem free =
        Problem.of(Items.numbered(96), Sizes.UNKNOWN).withLimits(new Limits(10, Limits.UNLIMITED));
    int without = Encoder.of(Experiment.of(free, 1)).first().pools().size();
    for (int seed = 0; seed < TRIALS; seed++) {
      Rng rng = new Rng(seed, "pairs", 0);
      int[] order = IntStream.range(0, 96).toArray();
      rng.shuffle(order);
      List<ItemSet> pairs =
          seed % 2 == 0
              ? IntStream.range(0, 20)
                  .mapToObj(pair -> ItemSet.of(order[2 * pair], order[2 * pair + 1]))
                  .toList()
              : Stream.generate(() -> ItemSet.of(rng.nextInt(96), rng.nextInt(96)))
                  .filter(pair -> pair.size() == 2)
                  .distinct()
                  .limit(20)
                  .toList();
      List<ItemSet> pools =
          Encoder.of(Experiment.of(free.withItems(free.items().withApart(pairs)), seed))
              .first()
              .pools()
              .stream()
              .map(pool -> pool.contents().list())
              .toList();

      for (int one = 0; one < 96; one++) {
        for (int other = 0; other < one; other++) {
          ItemSet pair = ItemSet.of(one, other);
          assertThat(pools.stream().anyMatch(pair::isIn)).isEqualTo(!pairs.contains(pair));
        }
      }
      assertThat(pools)
          .allMatch(pool -> pool.size() <= 10)
          .hasSizeLessThanOrEqualTo(without * 11 / 10);
    }
  }

  @Test
  void addedItemsCostAboutTheirNewCombinations() {
    Items first = Items.numbered(96);
    Items all =
        first.plus(Items.named(IntStream.range(0, 12).mapToObj(item -> "new " + item).toList()));
    Experiment planned =
        Experiment.of(
            Problem.of(first, Sizes.UNKNOWN).withLimits(new Limits(10, Limits.UNLIMITED)), 1);
    Played played = Played.of(planned, Explanation.of(new int[] {5}, new int[] {100}), all);

    // A pool of 10 holds at most 35 pairs with a new item, if 5 of its items are new, and 25 of
    // them with an old one.
    assertThat(played.rounds.get(1).pools()).hasSizeLessThanOrEqualTo(96 * 12 / 25 * 5 / 4);
    assertThat(played.findings.status()).isEqualTo(Status.CONFIRMED);
    assertThat(played.names(ItemSet.EMPTY)).isTrue();
  }
}
