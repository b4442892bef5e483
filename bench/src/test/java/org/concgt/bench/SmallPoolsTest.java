package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.concgt.encoder.Encoder;
import org.concgt.internal.design.CoveringBound;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.oracle.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coverings and known kinds, from the plan to the answer. */
class SmallPoolsTest {
  private static final int TRIALS = 12;

  private static Problem capped(Items items, String sizes, int poolSize) {
    return Problem.of(items, Sizes.parse(sizes, false))
        .withLimits(new Limits(poolSize, Limits.UNLIMITED));
  }

  private static Items metalsAndLigands(int metals, int ligands) {
    return Items.numbered(metals + ligands)
        .withKinds(
            IntStream.range(0, metals + ligands)
                .mapToObj(item -> item < metals ? "metal" : "ligand")
                .toList());
  }

  private static Encoder encoder(Problem problem) {
    return Encoder.of(Experiment.of(problem, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"30; 2,2; 5", "41; 1,1; 7", "60; 3; 6", "14; 1,1,1; 6"})
  void twoRoundsCostLittleMoreThanTheCoveringBound(int items, String sizes, int poolSize) {
    Problem problem = capped(Items.numbered(items), sizes, poolSize);
    Figures figures = Evaluation.run(encoder(problem), Trials.of(TRIALS, problem.sizes()));
    assertThat(figures.correct()).isEqualTo(TRIALS);
    assertThat(figures.maxRounds()).isLessThanOrEqualTo(2);
    assertThat(figures.meanTests()).isLessThan(1.3 * CoveringBound.of(problem) + 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"96; 1,3; 32", "200; 2,2; 66", "200; 1,1,1; 99"})
  void aFewLargePoolsAreNotTakenForASaving(int items, String sizes, int poolSize) {
    assertThat(encoder(capped(Items.numbered(items), sizes, poolSize)).forecast().construction())
        .isNotEqualTo("covering");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"1,5; 10", "metal=1,ligand=5; 24"})
  void roundTwoFinishesWhereTooManyExplanationsFitToList(String sizes, int poolSize) {
    Problem problem = capped(metalsAndLigands(24, 72), sizes, poolSize);
    Figures figures = Evaluation.run(encoder(problem), Trials.of(4, Sizes.parse(sizes, true)));
    assertThat(figures.correct()).isEqualTo(4);
    assertThat(figures.meanTests()).isLessThan(CoveringBound.of(problem) + 70);
  }

  @Test
  void everyRoundKeepsTheCapOnTheWayToConfirmed() {
    Problem problem = capped(Items.numbered(30), "2,2", 5);
    Explanation truth = Explanation.of(new int[] {4}, new int[] {9, 22});
    Transcript run =
        Transcript.inMemory(
            encoder(problem), new Simulator(truth, Noise.NONE, 0), Loop.Until.CONFIRMED);
    assertThat(run.last().status()).isEqualTo(Status.CONFIRMED);
    assertThat(run.last().leading()).contains(truth);
    assertThat(run.pools()).allMatch(pool -> pool.contents().list().size() <= 5);
  }

  @Test
  void falseNegativesBuyEachPairMoreThanOnePool() {
    Problem problem = capped(Items.numbered(30), "1,1", 5);
    assertThat(fewestPoolsOfAPair(problem)).isEqualTo(1);
    assertThat(fewestPoolsOfAPair(problem.withNoise(new Noise(0, 0.05)))).isGreaterThan(1);
  }

  @ParameterizedTest
  @CsvSource({"2", "3"})
  void aSureAnswerUnderNoiseNeedsOnlyAFewMorePools(int rounds) {
    Problem problem =
        capped(Items.numbered(40), "2,2", 6).withNoise(new Noise(0.02, 0.05)).withRounds(rounds);
    Explanation truth = Explanation.of(new int[] {4, 31}, new int[] {9, 22});
    Transcript run =
        Transcript.inMemory(
            encoder(problem), new Simulator(truth, Noise.NONE, 0), Loop.Until.PLAN_ENDS);
    assertThat(run.last().leading()).contains(truth);
    assertThat(run.last().status()).isEqualTo(Status.LIKELY);
    assertThat(run.rounds()).hasSize(2);
    assertThat(run.rounds().get(1).round().pools()).hasSizeLessThan(20);
  }

  private static long fewestPoolsOfAPair(Problem problem) {
    List<ItemSet> pools =
        encoder(problem).first().pools().stream().map(pool -> pool.contents().list()).toList();
    return IntStream.range(0, problem.items().count())
        .boxed()
        .flatMap(one -> IntStream.range(0, one).mapToObj(other -> ItemSet.of(one, other)))
        .mapToLong(pair -> pools.stream().filter(pair::isIn).count())
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"1, 60", "2, 6"})
  void kindsSavePoolsAndLoseNoAnswer(int rounds, int poolSize) {
    Items items = metalsAndLigands(20, 40);
    Problem withKinds = capped(items, "metal=1,ligand=3", poolSize).withRounds(rounds);
    Problem without = capped(items, "1,3", poolSize).withRounds(rounds);
    Figures figures = Evaluation.run(encoder(withKinds), Trials.of(TRIALS, withKinds.sizes()));
    assertThat(figures.correct()).isEqualTo(TRIALS);
    assertThat(figures.meanTests()).isLessThan(encoder(without).forecast().pools());
  }
}
