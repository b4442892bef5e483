package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.oracle.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The balanced design's promises, in few trials. The figures page has the long runs. */
class BalancedDesignTest {
  private static Problem problem(int items, String sizes, int rounds) {
    return Problem.of(Items.numbered(items), Sizes.parse(sizes, true)).withRounds(rounds);
  }

  private static Encoder encoder(Problem problem) {
    return Encoder.of(Experiment.of(problem, 1));
  }

  /** A low success makes failures easy to count. Very small pools do better than predicted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "12; 2,2; 2,2; 999",
        "60; 2,2; 2,2; 999",
        "60; 1-2,1-2; 1,2; 999",
        "50; 2,2,2; 2,2,2; 999",
        "3000; 3; 3; 9999",
        "150; 1,3; 1,3; 999",
        "40; 2,2; 2,2; 4"
      })
  void oneRoundFailsAboutAsOftenAsPredicted(int items, String sizes, String truth, int cap) {
    Encoder encoder =
        encoder(
            problem(items, sizes, 1)
                .withSuccess(0.9)
                .withLimits(new Limits(cap, Limits.UNLIMITED)));
    Figures figures = Evaluation.run(encoder, Trials.of(1000, Sizes.parse(truth, true)));
    double predicted = 1 - encoder.forecast().success();
    // Under a cap, a further copy of a covering is a large step.
    assertThat(predicted).isBetween(cap > items ? 0.02 : 0, 0.1);
    assertThat(1 - figures.correct() / 1000.0)
        .isBetween(cap > items ? predicted / 4 : 0, predicted + 0.025);
    assertThat(figures.wrongClaims()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "96; 2,2; 44",
        "96; 1-2,1-2; 70",
        "384; 4; 54",
        "384; 3,3; 75",
        "384; 2,2,2; 76",
        "1000; 3,3; 80",
        "1000; 5,5; 134",
        "1000; 1-3,1-3; 180"
      })
  void oneRoundStaysCheap(int items, String sizes, int most) {
    assertThat(encoder(problem(items, sizes, 1)).forecast().pools()).isLessThanOrEqualTo(most);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"96; 2,2", "96; 1-2,1-2", "120; 1,4", "40; 2,2,2"})
  void eachFurtherRoundSavesPools(int items, String sizes) {
    double before = encoder(problem(items, sizes, 1)).forecast().pools();
    for (int rounds = 2; rounds <= 3; rounds++) {
      Problem problem = problem(items, sizes, rounds);
      Figures figures = Evaluation.run(encoder(problem), Trials.of(40, problem.sizes()));
      assertThat(figures.correct()).isGreaterThanOrEqualTo(39);
      assertThat(figures.maxRounds()).isLessThanOrEqualTo(rounds);
      assertThat(figures.meanTests()).isLessThan(before);
      before = figures.meanTests();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"33; 1,2,3", "200; 1,2,3", "64; 1,3,3", "64; 1,2,4"})
  void twoRoundsForThreeUnequalSetsCostAboutTheForecast(int items, String sizes) {
    Problem problem = problem(items, sizes, 2);
    Encoder encoder = encoder(problem);
    Figures figures = Evaluation.run(encoder, Trials.of(40, problem.sizes()));
    assertThat(figures.correct()).isGreaterThanOrEqualTo(39);
    assertThat(figures.meanTests() / encoder.forecast().meanPools()).isBetween(0.8, 1.2);
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, true"})
  void furtherRoundsRecoverFromAFault(boolean flip, boolean oversize) {
    Problem problem = problem(60, "1-2,1-2", 2);
    Figures figures =
        Evaluation.run(
            encoder(problem),
            new Trials(20, problem.sizes(), flip, oversize, Loop.Until.CONFIRMED));
    assertThat(figures.wrongClaims()).isZero();
    assertThat(figures.correct()).isGreaterThanOrEqualTo(19);
  }

  @Test
  void singleItemsAreNotTakenAsTheirOwnConfirmation() {
    Problem problem = problem(12, "1-3", 2);
    Trials flipped = new Trials(100, problem.sizes(), true, false, Loop.Until.PLAN_ENDS);
    assertThat(encoder(problem).first().pools())
        .allMatch(pool -> pool.contents().expectedSize() == 1);
    assertThat(Evaluation.run(encoder(problem), flipped).wrongClaims()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"2; 6", "2,2; 2,2,1"})
  void wrongSizesAreOutgrownUnderNoiseToo(String stated, String truth) {
    Problem problem = problem(24, stated, 2).withNoise(new Noise(0.02, 0.05));
    Trials trials = new Trials(2, Sizes.parse(truth, true), false, false, Loop.Until.CONFIRMED);
    assertThat(Evaluation.run(encoder(problem), trials).correct()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"12, 999, 0", "999, 14, 0", "20, 20, 0", "20, 999, 0.03"})
  void everyRoundKeepsTheLimits(int poolSize, int poolsPerItem, double errors) {
    Problem problem =
        problem(60, "2,2", 2)
            .withLimits(new Limits(poolSize, poolsPerItem))
            .withNoise(new Noise(errors, errors));
    Loop.Watcher bench =
        new Loop.Watcher() {
          @Override
          public void planned(Round round) {
            int[] uses = new int[60];
            for (Pool pool : round.pools()) {
              assertThat(pool.contents().list().size()).isBetween(1, poolSize);
              pool.contents().list().forEach(item -> uses[item]++);
            }
            assertThat(Ints.max(uses)).isLessThanOrEqualTo(poolsPerItem);
          }
        };
    Encoder encoder = encoder(problem);
    Round first = encoder.first();
    for (int seed = 0; seed < 3; seed++) {
      Explanation truth = Simulator.draw(60, problem.sizes(), seed);
      Findings findings =
          Loop.run(
              encoder,
              first,
              new Simulator(truth, problem.noise(), seed),
              Loop.Until.CONFIRMED,
              Effort.REPEATABLE,
              bench);
      assertThat(findings.status()).isEqualTo(Status.CONFIRMED);
      assertThat(findings.leading()).contains(truth);
    }
  }

  @Test
  void impossibleLimitsAreRefusedWithWhatWouldWork() {
    assertThatThrownBy(
            () -> encoder(problem(96, "2,2", 1).withLimits(new Limits(Limits.UNLIMITED, 4))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("It would work with `maxPoolsPerItem`");
  }

  @Test
  void threadsChangeNoFigureButTheTime() {
    Problem problem = problem(60, "1-2,1-2", 2);
    Encoder encoder = encoder(problem);
    Trials trials = Trials.of(100, problem.sizes());
    assertThat(Evaluation.run(encoder, encoder.first(), trials, Effort.REPEATABLE.withThreads(5)))
        .usingRecursiveComparison()
        .ignoringFields("meanDecodeMillis")
        .isEqualTo(Evaluation.run(encoder, encoder.first(), trials, Effort.REPEATABLE));
  }
}
