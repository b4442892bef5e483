package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concgt.decoder.Decoder;
import org.concgt.encoder.Encoder;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.model.Tuning;
import org.concgt.oracle.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Halving, leave-one-out and sequential, from the first pool to the design's own end. */
class AdaptiveDesignsTest {
  private static Experiment experiment(Design design, int items, Sizes sizes, int width) {
    Problem problem = Problem.of(Items.numbered(items), sizes).withRounds(Problem.ANY_ROUNDS);
    return Experiment.of(problem, design, 1).withTuning(new Tuning(0, false, width));
  }

  /** The first findings that are not incomplete. */
  private static Findings search(Encoder encoder, Function<ItemSet, Result> test) {
    List<Round> rounds = new ArrayList<>();
    List<TestedRound> tested = new ArrayList<>();
    Round round = encoder.first();
    while (true) {
      rounds.add(round);
      tested.add(
          new TestedRound(
              round,
              round.pools().stream().map(pool -> test.apply(pool.contents().list())).toList()));
      Findings findings = Decoder.decode(encoder.experiment(), tested);
      if (findings.status() != Status.INCOMPLETE) {
        return findings;
      }
      assertThat(rounds.size()).as("rounds").isLessThan(1000);
      round = encoder.next(rounds, findings).orElseThrow();
    }
  }

  private static Findings search(Experiment experiment, Predicate<ItemSet> positive) {
    return search(Encoder.of(experiment), pool -> Result.of(positive.test(pool)));
  }

  private static Findings assertFinds(Encoder encoder, Explanation truth) {
    Findings findings = search(encoder, pool -> Result.of(truth.isPositive(pool)));
    assertThat(findings.leading()).as(findings.reason()).contains(truth);
    assertThat(findings.status())
        .isIn(
            Status.CONFIRMED,
            encoder.experiment().design() == Design.SEQUENTIAL ? Status.CONFIRMED : Status.UNIQUE);
    return findings;
  }

  /** Every placement of sets within the sizes. */
  private static Set<Explanation> placements(int items, Sizes sizes) {
    Set<Explanation> placements = new LinkedHashSet<>();
    int labels = sizes.sets() + 1;
    for (int code = 0; code < Math.pow(labels, items); code++) {
      int digits = code;
      List<ItemSet> sets =
          IntStream.range(1, labels)
              .mapToObj(
                  label ->
                      ItemSet.where(
                          items, item -> digits / (int) Math.pow(labels, item) % labels == label))
              .toList();
      if (sizes.admits(sets.stream().mapToInt(ItemSet::size).toArray())) {
        placements.add(new Explanation(sets));
      }
    }
    return placements;
  }

  /** Theorem 2's explicit bounds, with the largest size for every set and one more halving. */
  private static void assertWithinBounds(Experiment experiment, Findings findings) {
    int n = experiment.items().count();
    int m = experiment.problem().sizes().sets();
    int u = Math.min(n - m, experiment.problem().sizes().largest() - 1);
    double sets =
        u == 0 ? 0 : m * (7.54 * u * log2((double) (n - m) / u) + 16.21 * u - 2 * Math.E - 1);
    boolean halving = experiment.design() == Design.HALVING;
    double steps =
        halving ? Math.max(1, Math.ceil(log2(n) - 1e-9) - 1) : m * Math.log(n) / (1 - Math.log(2));
    assertThat((double) findings.rounds()).isLessThanOrEqualTo(steps + (halving ? 2 : 3));
    assertThat((double) findings.tests())
        .isLessThanOrEqualTo((halving ? 6 * steps : (m + 1) * steps + 1) + sets);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          halving; 1,1; 9
          halving; 1,4; 7
          halving; 2,3; 7
          leave-one-out; 3; 8
          leave-one-out; 3,1; 7
          leave-one-out; 1,2,3; 6
          """)
  void paperDesignsFindEveryPlacement(String design, String bounds, int mostItems) {
    Sizes sizes = Sizes.parse(bounds, false);
    for (int items = sizes.sets(); items <= mostItems; items++) {
      Encoder encoder = Encoder.of(experiment(Design.named(design), items, sizes, 1));
      for (Explanation truth : placements(items, sizes)) {
        assertWithinBounds(encoder.experiment(), assertFinds(encoder, truth));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          halving; 1000; 1,5
          halving; 1025; 2,2
          halving; 200; 12,20
          leave-one-out; 1000; 5,1
          leave-one-out; 300; 2,3,4,4
          """)
  void paperDesignsKeepTheirBounds(String design, int items, String bounds) {
    Sizes sizes = Sizes.parse(bounds, false);
    Encoder encoder = Encoder.of(experiment(Design.named(design), items, sizes, 1));
    for (int seed = 0; seed < 20; seed++) {
      Explanation truth = Simulator.draw(items, Sizes.parse(bounds, seed % 2 == 0), seed);
      Findings findings = assertFinds(encoder.withSeed(seed), truth);
      assertWithinBounds(encoder.experiment(), findings);
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "false, 3", "true, 1"})
  void sequentialConfirmsEveryPlacement(boolean stated, int width) {
    for (Sizes sizes : List.of(Sizes.atMost(6), Sizes.atMost(2, 4), Sizes.atMost(1, 2, 3))) {
      for (int items : new int[] {sizes.sets(), 6}) {
        Encoder encoder =
            Encoder.of(experiment(Design.SEQUENTIAL, items, stated ? sizes : Sizes.UNKNOWN, width));
        placements(items, sizes).forEach(truth -> assertFinds(encoder, truth));
      }
    }
  }

  @Test
  void sequentialTakesLittleMoreThanTheBoundAndFewerRoundsWhenWide() {
    Sizes sizes = Sizes.exactly(3, 3);
    Encoder narrow = Encoder.of(experiment(Design.SEQUENTIAL, 1000, Sizes.UNKNOWN, 1));
    Encoder told = Encoder.of(experiment(Design.SEQUENTIAL, 1000, sizes, 1));
    Encoder wide = Encoder.of(experiment(Design.SEQUENTIAL, 1000, sizes, 8));
    double[] means = new double[3];
    for (int seed = 0; seed < 50; seed++) {
      Explanation truth = Simulator.draw(1000, sizes, seed);
      means[0] += assertFinds(narrow, truth).tests() / 50.0;
      means[1] += assertFinds(told, truth).tests() / 50.0;
      means[2] += assertFinds(wide, truth).rounds() / 50.0;
    }
    assertThat(means[0]).isBetween(means[1], 72.0);
    assertThat(means[1] / told.forecast().meanPools()).isBetween(0.95, 1.05);
    assertThat(means[2] / wide.forecast().meanRounds()).isBetween(0.8, 1.2);
  }

  private static int[] anyItems(int items, int count, int seed) {
    int[] order = IntStream.range(0, items).toArray();
    new Rng(seed, "items", 0).shuffle(order);
    return Arrays.copyOf(order, count);
  }

  @ParameterizedTest
  @CsvSource({"4, 1", "12, 1", "200, 1", "200, 4"})
  void sequentialClaimsNothingOfIndependentCauses(int items, int width) {
    for (int seed = 0; seed < 6; seed++) {
      int[] at = anyItems(items, 4, seed);
      ItemSet one = ItemSet.of(at[0], at[1]);
      ItemSet other = seed % 3 == 0 ? ItemSet.of(at[2]) : ItemSet.of(at[2], at[3]);
      Findings findings =
          search(
              experiment(Design.SEQUENTIAL, items, Sizes.UNKNOWN, width),
              pool -> one.isIn(pool) || other.isIn(pool));
      assertThat(findings.status()).isEqualTo(Status.INCONSISTENT);
      assertThat(findings.explanations()).isEmpty();
      assertThat(findings.suspectPools()).isNotEmpty();
      assertThat(findings.reason())
          .contains("not \"one from each set\"")
          .containsAnyOf(braced(one), braced(other));
    }
  }

  private static String braced(ItemSet items) {
    return "{" + String.join(", ", Items.numbered(1000).names(items)) + "}";
  }

  @Test
  void sequentialDoesNotTakeWhatUndoesAMaskForAMember() {
    int noticed = 0;
    for (int seed = 0; seed < 100; seed++) {
      int[] at = anyItems(30, 4, seed);
      Explanation sets = Explanation.of(new int[] {at[0]}, new int[] {at[1]});
      Findings findings =
          search(
              experiment(Design.SEQUENTIAL, 30, Sizes.UNKNOWN, 1),
              pool -> sets.isPositive(pool) && (!pool.contains(at[2]) || pool.contains(at[3])));
      if (findings.status() == Status.INCONSISTENT) {
        noticed++;
        assertThat(findings.explanations()).isEmpty();
      } else {
        assertThat(findings.leading()).contains(sets);
      }
    }
    assertThat(noticed).isPositive();
  }

  @Test
  void oneWrongResultDoesNotMakeEveryItemAMember() {
    Explanation truth = Simulator.draw(300, Sizes.exactly(2, 3), 1);
    Experiment experiment = experiment(Design.SEQUENTIAL, 300, Sizes.UNKNOWN, 1);
    int usual = search(experiment, truth::isPositive).tests();
    for (int wrong = 1; wrong < usual; wrong += 4) {
      AtomicInteger until = new AtomicInteger(wrong);
      Findings findings =
          search(experiment, pool -> truth.isPositive(pool) != (until.getAndDecrement() == 0));
      assertThat(findings.tests()).as(findings.reason()).isLessThan(3 * usual);
      // A wrong negative for all items but the known members can still hide the others.
      assertThat(findings.leading().stream())
          .allMatch(each -> each.members().isIn(truth.members()));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HALVING", "LEAVE_ONE_OUT", "SEQUENTIAL"})
  void endsWithTheReasonWhenTheModelIsWrong(Design design) {
    Experiment experiment = experiment(design, 100, Sizes.atMost(2, 2), 1);
    assertThat(search(experiment, pool -> false).status()).isEqualTo(Status.NONE);
    assertThat(search(experiment, pool -> true).status()).isEqualTo(Status.INCONSISTENT);

    Explanation larger = Explanation.of(new int[] {3, 40, 41, 77}, new int[] {60});
    Findings findings = search(experiment, larger::isPositive);
    if (findings.status() == Status.CONFIRMED) {
      // The pools happen to prove the true sets, whatever was stated.
      assertThat(findings.leading()).contains(larger);
    } else {
      assertThat(findings.status()).isEqualTo(Status.INCONSISTENT);
      assertThat(findings.reason()).contains("more members than");
    }

    Explanation three = Explanation.of(new int[] {3}, new int[] {9}, new int[] {20});
    findings = search(experiment, three::isPositive);
    assertThat(findings.status()).isEqualTo(Status.INCONSISTENT);
    assertThat(findings.reason()).contains("more sets than");
  }

  @ParameterizedTest
  @EnumSource(names = {"HALVING", "LEAVE_ONE_OUT", "SEQUENTIAL"})
  void lostResultsDelayTheAnswerOrEndTheSearch(Design design) {
    Encoder encoder = Encoder.of(experiment(design, 100, Sizes.atMost(2, 3), 1));
    for (int seed = 0; seed < 20; seed++) {
      Explanation truth = Simulator.draw(100, Sizes.atMost(2, 3), seed);
      Rng rng = new Rng(seed, "lost", 0);
      Findings sometimes =
          search(
              encoder,
              pool -> rng.nextInt(5) == 0 ? Result.LOST : Result.of(truth.isPositive(pool)));
      assertThat(sometimes.leading()).contains(truth);

      Findings always =
          search(
              encoder, pool -> pool.size() < 10 ? Result.LOST : Result.of(truth.isPositive(pool)));
      assertThat(always.status()).isNotEqualTo(Status.CONFIRMED);
      assertThat(always.lostPools()).isNotEmpty();
    }
    assertThat(search(encoder, pool -> Result.LOST).status()).isEqualTo(Status.AMBIGUOUS);
  }
}
