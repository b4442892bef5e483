package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.internal.design.RuleLogic;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.Simulator;
import org.concgt.oracle.internal.simulation.TruthSizes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Truths and faults from outside what was stated. {@code -Dconcgt.trials=K} plays more of each, and
 * prints how they ended.
 */
class WrongClaimsTest {
  private static final int TRIALS = Integer.getInteger("concgt.trials", 4);

  private static Problem pairInPoolsOf(int items, int poolSize) {
    return Problem.of(Items.numbered(items), Sizes.atMost(1, 1))
        .withLimits(new Limits(poolSize, Limits.UNLIMITED));
  }

  /** Plays experiments to their end, none of which may confirm another rule than its own. */
  private static List<Transcript> play(
      Problem problem, String truthSizes, UnaryOperator<List<Result>> inRoundOne) {
    Encoder encoder = Encoder.of(Experiment.of(problem, 1));
    List<Transcript> played = new ArrayList<>();
    List<Integer> wrong = new ArrayList<>();
    for (int seed = 0; seed < TRIALS; seed++) {
      Explanation truth =
          new TruthSizes(TruthSizes.parse(truthSizes), 0).draw(problem.items(), seed);
      Oracle lab = new Simulator(truth, problem.noise(), seed);
      Transcript transcript =
          Transcript.inMemory(
              encoder.withSeed(seed),
              round -> round.number() == 1 ? inRoundOne.apply(lab.test(round)) : lab.test(round),
              Loop.Until.CONFIRMED);
      if (transcript.last().status() == Status.CONFIRMED
          && !RuleLogic.areEquivalent(transcript.last().leading().orElseThrow(), truth)) {
        wrong.add(seed);
      }
      played.add(transcript);
    }
    if (System.getProperty("concgt.trials") != null) {
      System.out.println(
          problem
              + ": "
              + HashMultiset.create(Lists.transform(played, each -> each.last().status()))
              + ", wrongly confirmed "
              + wrong.size());
    }
    assertThat(wrong).as("seeds that confirmed a wrong rule").isEmpty();
    return played;
  }

  private static List<Result> slipped(List<Result> results) {
    List<Result> moved = new ArrayList<>(results);
    Collections.rotate(moved, 1);
    return moved;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.05})
  void aSecondPairIsNotTakenForErrors(double rate) {
    assertThat(
            play(
                pairInPoolsOf(48, 16).withNoise(new Noise(rate, rate)),
                "1,1+1,1",
                results -> results))
        .anySatisfy(each -> assertThat(each.last().reason()).contains("there are 2 causes"));
  }

  @Test
  void aSlippedRoundConfirmsNoInhibitor() {
    Problem problem =
        Problem.of(Items.numbered(40), Sizes.UNKNOWN).withBounds(new RuleBounds(1, 2));
    assertThat(play(problem, "1,1", WrongClaimsTest::slipped))
        .anyMatch(each -> each.last().status() == Status.CONFIRMED);
  }

  @Test
  void aSlippedCoveringIsRepeatedAndNeverEndsInNone() {
    assertThat(play(pairInPoolsOf(60, 10), "1,1", WrongClaimsTest::slipped))
        .noneMatch(each -> each.last().status() == Status.NONE)
        .anySatisfy(
            each -> {
              assertThat(each.findings())
                  .anyMatch(
                      findings -> findings.reason().contains("Round 1 looks wrong as a whole"));
              assertThat(each.last().status()).isEqualTo(Status.CONFIRMED);
            });
  }

  @Test
  void aTurnedPlateIsNamedAtOnce() {
    Problem problem = Problem.of(Items.numbered(96), Sizes.exactly(2, 2)).withRounds(1);
    assertThat(play(problem, "2,2", Lists::reverse))
        .allMatch(each -> each.last().status() == Status.CONFIRMED)
        .anySatisfy(
            each ->
                assertThat(each.findings().get(0).reason())
                    .contains("reverse order", "turned plate"));
  }

  @Test
  void oneWrongResultConfirmsNoWrongAnswerOfASequentialPlan() {
    Problem problem = Problem.of(Items.numbered(60), Sizes.UNKNOWN).withRounds(Problem.ANY_ROUNDS);
    Encoder encoder = Encoder.of(Experiment.of(problem, 1));
    Effort modest = new Effort(Duration.ofDays(1), 1_000_000, 2, share -> {});
    Figures figures =
        Evaluation.run(
            encoder,
            encoder.first(),
            new Trials(120, Sizes.exactly(2, 2), true, false, Loop.Until.PLAN_ENDS),
            modest);
    assertThat(figures.wrongClaims()).isZero();
  }
}
