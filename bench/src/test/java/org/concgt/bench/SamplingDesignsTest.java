package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.bench.Loop.Until.CONFIRMED;
import static org.concgt.bench.Loop.Until.PLAN_ENDS;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.concgt.encoder.Encoder;
import org.concgt.model.Contents;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.Tuning;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SamplingDesignsTest {
  /** Too many items to list, so the designs' own decoder has the last word. */
  private static final int HUGE = 1 << 30;

  private static Experiment experiment(Design design, int items, Sizes sizes) {
    return Experiment.of(Problem.of(Items.numbered(items), sizes), design, 1);
  }

  private static Oracle exact(Explanation truth) {
    return new Simulator(truth, Noise.NONE, 0);
  }

  /** The bound is four standard deviations wide: one false alarm in 30,000 seeds. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SAMPLING_1; 2,2; 2,2",
        "SAMPLING_2; 3,3; 3,3",
        "SAMPLING_2; 1-3,1-3; 1,3",
        "SAMPLING_3; 1,4; 1,4",
        "SAMPLING_3; 2-4,2-4; 4,4",
        "LAS_VEGAS; 2,3; 2,3"
      })
  void measuredSuccessMeetsTheForecast(Design design, String stated, String truth) {
    Problem problem = Problem.of(Items.numbered(500), Sizes.parse(stated, true)).withSuccess(0.8);
    Encoder encoder = Encoder.of(Experiment.of(problem, design, 1));
    double success = encoder.forecast().success();
    int trials = 400;
    Figures figures = Evaluation.run(encoder, Trials.of(trials, Sizes.parse(truth, true)));
    assertThat(success).isGreaterThanOrEqualTo(0.8);
    assertThat((double) figures.correct() / trials)
        .isGreaterThanOrEqualTo(success - 4 * Math.sqrt(success * (1 - success) / trials));
    assertThat(figures.wrongClaims()).isZero();
    assertThat(figures.statuses()).doesNotContainKey(Status.INCONSISTENT);
  }

  @Test
  void poolsAreMarkedAsThePapersVectors() {
    Sizes sizes = Sizes.exactly(3, 3);
    Encoder encoder = Encoder.of(experiment(Design.SAMPLING_3, 1000, sizes));
    Transcript run = Transcript.inMemory(encoder, exact(Simulator.draw(1000, sizes, 1)), PLAN_ENDS);
    assertThat(run.pools().stream().map(Pool::role).distinct())
        .containsExactly(Role.INDICATOR, Role.REFERENCE, Role.IDENTIFICATION, Role.SINGLE);
    assertThat(run.pools())
        .extracting(Pool::name)
        .contains("R1-indicator-A1", "R1-reference-A1-B2", "R2-identification-B-1", "R3-single-1");
    assertThat(run.pools().get(0).contents().list().size()).isEqualTo(167);
  }

  @Test
  void paperConstantsAreThoseOfLemmaOne() {
    Experiment experiment = experiment(Design.SAMPLING_2, 1000, Sizes.exactly(3, 3));
    assertThat(Encoder.of(experiment.withTuning(new Tuning(0, true, 1))).first().pools())
        .hasSize(46 + 46 + 46 * 46);
    assertThat(Encoder.of(experiment).first().pools()).hasSizeLessThanOrEqualTo(153);
  }

  @ParameterizedTest
  @EnumSource(names = {"SAMPLING_1", "SAMPLING_2", "SAMPLING_3", "LAS_VEGAS"})
  void failedRoundsAreReportedAndRedrawnUpToACap(Design design) {
    Encoder encoder = Encoder.of(experiment(design, HUGE, Sizes.exactly(1, 1)));
    Transcript run = Transcript.inMemory(encoder, exact(Explanation.of(new int[] {5})), CONFIRMED);
    Status failed = design == Design.LAS_VEGAS ? Status.INCOMPLETE : Status.AMBIGUOUS;
    assertThat(run.statuses()).containsExactly(failed, failed, failed, failed, Status.INCONSISTENT);
    assertThat(run.findings()).allMatch(findings -> findings.reason().contains("failed"));
    assertThat(run.pools()).extracting(Pool::contents).doesNotHaveDuplicates();
  }

  @Test
  void aNegativePoolOfAllItemsEndsTheRedrawing() {
    Encoder encoder = Encoder.of(experiment(Design.LAS_VEGAS, HUGE, Sizes.exactly(1, 1)));
    Oracle oneSet = exact(Explanation.of(new int[] {5}));
    Oracle masked =
        round ->
            round.number() == 1
                ? oneSet.test(round)
                : Collections.nCopies(round.pools().size(), Result.NEGATIVE);
    Transcript run = Transcript.inMemory(encoder, masked, PLAN_ENDS);
    assertThat(run.statuses()).containsExactly(Status.INCOMPLETE, Status.INCONSISTENT);
    assertThat(run.last().reason()).contains("pool of all items was negative");
  }

  @Test
  void aBillionItemsFitIntoASmallFolder(@TempDir Path folder) {
    Sizes sizes = Sizes.exactly(8, 8);
    Explanation truth = Simulator.draw(HUGE, sizes, 1);
    Experiment experiment = experiment(Design.SAMPLING_2, HUGE, sizes);
    Findings findings = Transcript.throughFiles(folder, experiment, exact(truth), PLAN_ENDS).last();
    assertThat(findings.status()).isEqualTo(Status.UNIQUE);
    assertThat(findings.leading()).contains(truth);
    long bytes = 0;
    for (File file : com.google.common.io.Files.fileTraverser().breadthFirst(folder.toFile())) {
      bytes += file.length();
    }
    assertThat(bytes).isLessThan(1_000_000);
  }

  @ParameterizedTest
  @CsvSource({"SAMPLING_1, 3", "SAMPLING_2, 3", "SAMPLING_2, 1", "SAMPLING_3, 1", "LAS_VEGAS, 9"})
  void aSetOfAnotherSizeIsNamedAsTheReason(Design design, int size) {
    Encoder encoder = Encoder.of(experiment(design, HUGE, Sizes.exactly(2, 2)));
    Findings findings = Loop.run(encoder, exact(Simulator.draw(HUGE, Sizes.exactly(2, size), 1)));
    assertThat(findings.status()).isEqualTo(Status.INCONSISTENT);
    assertThat(findings.reason()).contains("members, but the sizes were stated as exactly 2,2");
  }

  @Test
  void identificationWithoutAPositiveIsInconsistentButWithoutResultsIsNot() {
    Sizes sizes = Sizes.exactly(2, 2);
    Encoder encoder = Encoder.of(experiment(Design.SAMPLING_2, HUGE, sizes));
    Oracle honest = exact(Simulator.draw(HUGE, sizes, 1));
    for (Result result : List.of(Result.NEGATIVE, Result.POSITIVE, Result.LOST)) {
      Oracle oracle =
          round ->
              round.number() == 2
                  ? Collections.nCopies(round.pools().size(), result)
                  : honest.test(round);
      assertThat(Loop.run(encoder, oracle).status())
          .isEqualTo(result.equals(Result.LOST) ? Status.AMBIGUOUS : Status.INCONSISTENT);
    }
  }

  @Test
  void itemsLeftInDoubtAreTestedAlone() {
    Sizes sizes = Sizes.exactly(2, 2);
    Explanation truth = Simulator.draw(HUGE, sizes, 1);
    Oracle withoutLeaves =
        round ->
            round.pools().stream()
                .map(
                    pool ->
                        pool.contents() instanceof Contents.Union union
                                && union.first() instanceof Contents.TreeRow row
                                && row.tree().shift(row.layer()) == 0
                            ? Result.LOST
                            : Result.of(truth.isPositive(pool.contents())))
                .toList();
    Encoder encoder = Encoder.of(experiment(Design.SAMPLING_2, HUGE, sizes));
    Transcript run = Transcript.inMemory(encoder, withoutLeaves, CONFIRMED);
    assertThat(run.statuses())
        .containsExactly(Status.INCOMPLETE, Status.AMBIGUOUS, Status.UNIQUE, Status.CONFIRMED);
    assertThat(run.rounds().get(2).round().pools()).allMatch(pool -> pool.role() == Role.SINGLE);
    assertThat(run.last().leading()).contains(truth);
  }
}
