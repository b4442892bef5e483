package org.concgt.decoder.internal.report.threshold;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.concgt.decoder.Decoder;
import org.concgt.lab.Layout;
import org.concgt.lab.Readings;
import org.concgt.lab.Readings.Reading;
import org.concgt.lab.Readings.Threshold;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Six items, each tested alone three times, of which the first is the one. */
class ThresholdSweepTest {
  private static final double[] YIELDS = {
    44, 71, 90, 2, 32, 5, 1, 3, 12, 4, 20, 6, 7, 8, 9, 10, 11, 0.5
  };
  private static final Round ROUND =
      new Round(
          1,
          IntStream.range(0, YIELDS.length)
              .mapToObj(pool -> new Pool("P" + pool, Role.SEARCH, ItemSet.of(pool / 3)))
              .toList());

  private static Experiment experiment(double errors) {
    return Experiment.of(
        Problem.of(Items.numbered(6), Sizes.exactly(1))
            .withRounds(1)
            .withNoise(new Noise(errors, errors)),
        Design.IMPORTED,
        1);
  }

  /** With the sign -1, the readings are mirrored and the low ones are positive. */
  private static Readings readings(double threshold, int sign) {
    return new Readings(
        "yields",
        Optional.of(new Threshold(sign * threshold, sign > 0, false)),
        IntStream.range(0, YIELDS.length)
            .mapToObj(
                pool ->
                    new Reading(
                        "P" + pool,
                        Layout.Kind.POOL,
                        Optional.empty(),
                        Double.toString(sign * YIELDS[pool]),
                        OptionalDouble.of(sign * YIELDS[pool]),
                        Result.of(YIELDS[pool] > threshold),
                        false))
            .toList(),
        List.of());
  }

  private static List<TestedRound> tested(double threshold) {
    return List.of(new TestedRound(ROUND, readings(threshold, 1).results(ROUND)));
  }

  private static ThresholdSweep sweep(double errors, double threshold, int steps) {
    return new ThresholdSweep(
        Decoder.decode(experiment(errors), tested(threshold)),
        tested(threshold),
        rounds -> Decoder.decode(experiment(errors), rounds),
        steps);
  }

  @ParameterizedTest
  @CsvSource({"0, 40, 1", "0, 32, 1", "0, 40, -1", "0.1, 40, 1", "0.1, 50, -1"})
  void theRangeIsWhatDecodingAtEveryThresholdGives(double errors, double used, int sign) {
    DoublePredicate keepsTheAnswer =
        threshold -> {
          Findings findings = Decoder.decode(experiment(errors), tested(threshold));
          return findings.status().isAnswer()
              && findings.leading().equals(Optional.of(Explanation.of(new int[] {0})));
        };
    double low = used;
    while (keepsTheAnswer.test(low - 0.5)) {
      low--;
    }
    double high = used;
    while (keepsTheAnswer.test(high + 0.5)) {
      high++;
    }

    ThresholdRange range = sweep(errors, used, 100).range(1, readings(used, sign)).orElseThrow();
    assertThat(List.of(sign * range.low().value(), sign * range.high().value()))
        .containsExactlyInAnyOrder(low, high);
    assertThat(high - low > 12).isEqualTo(errors > 0);
  }

  @Test
  void theSentenceSaysWhenTheSearchStoppedEarly() {
    assertThat(sweep(0, 40, 1).range(1, readings(40, 1)).orElseThrow().sentence())
        .isEqualTo("The answer stays the same for any threshold between 32 and 44; 40 was used.");
    assertThat(sweep(0.1, 40, 1).range(1, readings(40, 1)).orElseThrow().sentence())
        .contains("between 20 and 71, and perhaps beyond;");
  }

  @Test
  void thereIsNoRangeWithoutAnAnswerOrForEditedResults() {
    assertThat(sweep(0, 25, 5).range(1, readings(25, 1))).isEmpty();
    assertThat(sweep(0, 40, 5).range(1, readings(25, 1))).isEmpty();
  }
}
