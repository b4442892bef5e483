package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.concgt.decoder.Decoder;
import org.concgt.decoder.Effort;
import org.concgt.encoder.Encoder;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisjunctDesignTest {
  private static Encoder encoder(int items, Sizes sizes) {
    return Encoder.of(Experiment.of(Problem.of(Items.numbered(items), sizes), Design.DISJUNCT, 1));
  }

  private static Findings decode(Encoder encoder, Round round, Explanation truth, Effort effort) {
    TestedRound tested = new TestedRound(round, new Simulator(truth, Noise.NONE, 0).test(round));
    return Decoder.decode(encoder.experiment(), List.of(tested), effort);
  }

  @ParameterizedTest
  @CsvSource({"96, 2, 144", "128, 1, 144", "1000, 2, 243", "1000, 3, 858"})
  void isSmallAndNeverWrong(int items, int size, int mostPools) {
    Encoder encoder = encoder(items, Sizes.atMost(size, size));
    assertThat(encoder.first().pools()).hasSizeLessThanOrEqualTo(mostPools);
    assertThat(encoder.forecast().success()).isEqualTo(1);
    Figures figures = Evaluation.run(encoder, Trials.of(200, Sizes.atMost(size, size)));
    assertThat(figures.correct()).isEqualTo(200);
    assertThat(figures.statuses()).containsOnlyKeys(Status.UNIQUE);
  }

  @Test
  void findsEveryPlacement() {
    Sizes sizes = Sizes.atMost(2, 1);
    Encoder encoder = encoder(12, sizes);
    Round round = encoder.first();
    for (Explanation truth : DesignContractTest.explanations(12, sizes)) {
      Findings findings = decode(encoder, round, truth, Effort.REPEATABLE);
      assertThat(findings.status()).isEqualTo(Status.UNIQUE);
      assertThat(findings.leading()).contains(truth);
    }
  }

  @Test
  void aSetThatIsTooLargeIsNamedAsTheReason() {
    Encoder encoder = encoder(40, Sizes.atMost(1, 2));
    Explanation truth = Explanation.of(new int[] {0, 39}, new int[] {7, 8});
    Findings findings = decode(encoder, encoder.first(), truth, Effort.REPEATABLE);
    assertThat(findings.status()).isEqualTo(Status.INCONSISTENT);
    assertThat(findings.reason()).contains("sets of 2 and 2 members", "at most 1,2");
  }

  @Test
  void aSearchThatIsCutShortProvesNothing() {
    Encoder encoder = encoder(20_000, Sizes.exactly(1, 1));
    Explanation truth = Explanation.of(new int[] {0}, new int[] {19_999});
    Effort little = new Effort(Duration.ofDays(1), 1, 1, share -> {});
    Findings findings = decode(encoder, encoder.first(), truth, little);
    assertThat(findings.status()).isEqualTo(Status.LIKELY);
    assertThat(findings.leading()).contains(truth);
  }

  @Test
  void aRandomMatrixStatesItsChanceOfFailing() {
    Encoder encoder = encoder(10_000, Sizes.atMost(1, 15));
    assertThat(encoder.forecast().success()).isGreaterThanOrEqualTo(0.99).isLessThan(1);
    assertThat(encoder.forecast().promise()).contains("random");
  }

  @Test
  void whatCannotBeListedIsRefused() {
    assertThatThrownBy(() -> encoder(1 << 30, Sizes.exactly(2, 2)))
        .hasMessageContainingAll("too many", "sampling-2");
  }
}
