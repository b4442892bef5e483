package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.concgt.encoder.Encoder;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unknown sizes, several causes and inhibitors, from the plan to the answer. */
class WholeRulesTest {
  private static final Problem NO_SIZES = Problem.of(Items.numbered(40), Sizes.UNKNOWN);

  private static Figures evaluate(
      Problem problem, int count, String truth, int inhibitors, Loop.Until until) {
    List<Sizes> causes =
        Splitter.on('+').splitToStream(truth).map(cause -> Sizes.parse(cause, true)).toList();
    return Evaluation.run(
        Encoder.of(Experiment.of(problem, 1)),
        new Trials(
            count,
            causes.get(0),
            false,
            false,
            until,
            causes.subList(1, causes.size()),
            inhibitors));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"1,1; 0; 1", "2,1,1; 0; 1", "4; 0; 1", "1,1+1,1; 0; 3", "2,2+1; 0; 3", "1,2; 2; 3"})
  void aFewRoundsConfirmTheWholeRule(String truth, int inhibitors, int allowedCauses) {
    Problem problem =
        NO_SIZES.withBounds(new RuleBounds(allowedCauses, allowedCauses == 1 ? 0 : 3));
    Figures figures = evaluate(problem, 4, truth, inhibitors, Loop.Until.CONFIRMED);
    assertThat(figures.correct()).isEqualTo(4);
    assertThat(figures.statuses()).containsOnlyKeys(Status.CONFIRMED);
    assertThat(figures.meanRounds()).isLessThanOrEqualTo(5);
  }

  @Test
  void sizesThatWereStatedTooLowAreOutgrownInAFewRounds() {
    Figures figures =
        evaluate(NO_SIZES.withSizes(Sizes.atMost(1, 1)), 4, "2,3", 0, Loop.Until.CONFIRMED);
    assertThat(figures.correct()).isEqualTo(4);
    assertThat(figures.maxRounds()).isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"2,2; 1", "2,2; 4", "1,1+1,1; 0"})
  void whatWasNotStatedIsNeverConfirmedInPart(String truth, int inhibitors) {
    Figures figures =
        evaluate(
            NO_SIZES.withSizes(Sizes.atMost(2, 2)), 10, truth, inhibitors, Loop.Until.PLAN_ENDS);
    assertThat(figures.statuses())
        .containsKey(Status.INCONSISTENT)
        .doesNotContainKey(Status.CONFIRMED);
  }

  @Test
  void pairsAndAnInhibitorAreFoundInSmallPools() {
    Problem problem =
        Problem.of(Items.numbered(24), Sizes.atMost(1, 1))
            .withLimits(new Limits(4, Limits.UNLIMITED))
            .withBounds(new RuleBounds(3, 1));
    assertThat(evaluate(problem, 4, "1,1+1", 1, Loop.Until.CONFIRMED).correct()).isEqualTo(4);
  }

  @Test
  void aControlThatIsMisreadTwiceIsRepeatedUntilItIsSure() {
    Problem problem = NO_SIZES.withNoise(new Noise(0.02, 0.05));
    Explanation truth = Explanation.of(new int[] {4}, new int[] {22});
    AtomicInteger readings = new AtomicInteger();
    Oracle lab =
        round ->
            round.pools().stream()
                .map(
                    pool ->
                        Result.of(
                            pool.contents().list().size() == 40
                                ? !List.of(1, 3).contains(readings.incrementAndGet())
                                : truth.isPositive(pool.contents())))
                .toList();
    Transcript run =
        Transcript.inMemory(Encoder.of(Experiment.of(problem, 1)), lab, Loop.Until.CONFIRMED);
    assertThat(run.last().status()).isEqualTo(Status.CONFIRMED);
    assertThat(run.last().leading()).contains(truth);
  }

  @Test
  void wrongResultsDelayTheRuleButDoNotChangeIt() {
    Problem problem = NO_SIZES.withNoise(new Noise(0.02, 0.05)).withBounds(new RuleBounds(2, 1));
    assertThat(evaluate(problem, 2, "1,1+1", 1, Loop.Until.CONFIRMED).correct()).isEqualTo(2);
  }
}
