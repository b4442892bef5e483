package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import org.concgt.encoder.Encoder;
import org.concgt.model.Experiment;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.oracle.SimulatedAssay;
import org.junit.jupiter.api.Test;

/** Small, seeded forms of the figures for screens. */
class ScreensTest {
  private static final Problem SCREEN =
      Problem.of(Items.numbered(72), Sizes.UNKNOWN)
          .withLimits(new Limits(8, Limits.UNLIMITED))
          .withHitRate(0.04)
          .withSignal(Signal.HIGH);

  private static Figures evaluate(Problem problem, Trials trials) {
    return Evaluation.run(Encoder.of(Experiment.of(problem, 1)), trials);
  }

  @Test
  void probabilitiesAndIntervalsHoldAfterEveryRoundWhereTheAssayDepartsFromTheModel() {
    Figures figures =
        evaluate(
            SCREEN,
            Trials.of(10, Sizes.exactly(3))
                .withAssay(new SimulatedAssay(100, 12, 50, 1, 0.15, 0.02, 0.5, 0.3, 4)));
    assertThat(figures.hitsByRound())
        .allSatisfy(
            hits -> assertThat(hits.right()).isGreaterThanOrEqualTo((int) (0.9 * hits.named())));
    HitCounts last = Iterables.getLast(figures.hitsByRound());
    assertThat(last.right()).isGreaterThanOrEqualTo(28);
    assertThat(last.held()).isGreaterThanOrEqualTo(22);
    assertThat(figures.wrongClaims()).isZero();
  }

  @Test
  void aScreenWithoutAnEffectNamesNone() {
    Figures figures =
        evaluate(
            SCREEN,
            Trials.of(8, Sizes.exactly(3))
                .withAssay(new SimulatedAssay(100, 0, 0, 1, 0.1, 0.01, 0, 0, 0)));
    assertThat(figures.statuses()).containsOnlyKeys(Status.NONE);
    assertThat(figures.hitsByRound()).isNotEmpty().allMatch(hits -> hits.named() == 0);
  }

  @Test
  void callsFindMoreThanAHundredHitsInTwoRounds() {
    Figures figures =
        evaluate(
            Problem.of(Items.numbered(3000), Sizes.UNKNOWN).withHitRate(0.04),
            Trials.of(2, Sizes.exactly(120)));
    assertThat(figures.correct()).isEqualTo(2);
    assertThat(figures.maxRounds()).isEqualTo(2);
    assertThat(figures.maxTests()).isLessThan(1100);
  }
}
