package org.concgt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.concgt.bench.Loop.Until.CONFIRMED;
import static org.concgt.bench.Loop.Until.PLAN_ENDS;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.encoder.Encoder;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.InputException;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.concgt.oracle.Oracle;
import org.concgt.oracle.Simulator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every design owes its user. A new design is tested here as soon as it can be planned. */
class DesignContractTest {
  private static final Problem USUAL = problem(30, Sizes.exactly(2, 2));
  private static final Explanation TRUTH = Explanation.of(new int[] {3, 17}, new int[] {8, 29});

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @MethodSource("designs")
  @interface EveryDesign {}

  /** A screen's answer is no rule; {@link ScreensTest} has its duties. */
  static Stream<Design> designs() {
    return Design.plannable().stream().filter(design -> design != Design.SCREENING);
  }

  private static Problem problem(int items, Sizes sizes) {
    return Problem.of(Items.numbered(items), sizes);
  }

  private static Encoder encoder(Design design, Problem problem) {
    return Encoder.of(Experiment.of(problem, design, 1));
  }

  private static Oracle exact(Explanation truth) {
    return new Simulator(truth, Noise.NONE, 0);
  }

  /** Loses each result with this chance. */
  private static Oracle losing(Oracle oracle, double chance, long seed) {
    return round -> {
      Rng rng = new Rng(seed, "lost", round.number());
      return oracle.test(round).stream()
          .map(result -> rng.nextDouble() < chance ? Result.LOST : result)
          .toList();
    };
  }

  private static Oracle always(Result result) {
    return round -> Collections.nCopies(round.pools().size(), result);
  }

  private static void assertFitForTheLab(Transcript run) {
    assertThat(run.pools()).allMatch(pool -> !pool.contents().list().isEmpty());
    assertThat(run.pools())
        .extracting(pool -> pool.name().toLowerCase(Locale.ROOT))
        .doesNotHaveDuplicates();
  }

  private static void assertNoWrongClaim(Transcript run, Explanation truth) {
    assertThat(run.findings())
        .filteredOn(findings -> findings.status().isProven())
        .allSatisfy(findings -> assertThat(findings.leading()).contains(truth));
  }

  @EveryDesign
  void confirmsTheHiddenSets(Design design) {
    for (Problem problem :
        List.of(
            problem(2, Sizes.exactly(1, 1)),
            problem(3, Sizes.atMost(2, 2)),
            problem(5, Sizes.exactly(3, 2)),
            problem(17, Sizes.exactly(1, 3)),
            problem(14, Sizes.parse("2-3,1-2", false)))) {
      Encoder encoder = encoder(design, problem);
      for (long seed = 0; seed < 2; seed++) {
        Explanation truth = Simulator.draw(problem.items().count(), problem.sizes(), seed);
        Transcript run = Transcript.inMemory(encoder.withSeed(seed), exact(truth), CONFIRMED);
        assertThat(run.last().status()).as("%s in %s", truth, problem).isEqualTo(Status.CONFIRMED);
        assertThat(run.statuses()).doesNotContain(Status.INCONSISTENT);
        assertNoWrongClaim(run, truth);
        assertFitForTheLab(run);
      }
    }
  }

  @EveryDesign
  void itsOwnPlanEndsWithTheAnswer(Design design) {
    Encoder encoder = encoder(design, USUAL.withSuccess(0.9999));
    Transcript run = Transcript.inMemory(encoder, exact(TRUTH), PLAN_ENDS);
    assertThat(run.last().status()).matches(Status::isAnswer);
    assertThat(run.last().leading()).contains(TRUTH);
    assertThat(run.last().tests()).isEqualTo(run.pools().size());
    assertThat(run.rounds().get(0).round().pools()).hasSize(encoder.forecast().pools());
  }

  @EveryDesign
  void filesCarryAllThatTheNextStepNeeds(Design design, @TempDir Path folder) {
    Experiment experiment = Experiment.of(problem(12, Sizes.atMost(1, 2)), design, 7);
    Oracle oracle = exact(Explanation.of(new int[] {4}, new int[] {0, 11}));
    Transcript run = Transcript.throughFiles(folder, experiment, oracle, CONFIRMED);
    assertThat(run).isEqualTo(Transcript.inMemory(Encoder.of(experiment), oracle, CONFIRMED));
    assertThat(run.last().status()).isEqualTo(Status.CONFIRMED);
  }

  @EveryDesign
  void theSeedAloneDecidesThePools(Design design) {
    Encoder reused = encoder(design, USUAL);
    Transcript.inMemory(reused, exact(TRUTH), CONFIRMED);
    Encoder fresh = Encoder.of(Experiment.of(USUAL, design, 2));
    assertThat(Transcript.inMemory(reused.withSeed(2), exact(TRUTH), CONFIRMED))
        .isEqualTo(Transcript.inMemory(fresh, exact(TRUTH), CONFIRMED));
  }

  @EveryDesign
  void setsOtherThanStatedAreNoticed(Design design) {
    Encoder encoder = encoder(design, USUAL);
    for (Explanation truth :
        List.of(
            Explanation.of(new int[] {3, 11, 17}, new int[] {8, 29}),
            Explanation.of(new int[] {3}, new int[] {8, 29}),
            Explanation.of(new int[] {3, 17}),
            Explanation.of(new int[] {3, 17}, new int[] {8, 29}, new int[] {12, 20}))) {
      Transcript run = Transcript.inMemory(encoder, exact(truth), CONFIRMED);
      // Further rounds may go on to the true sets, but must not confirm any others.
      if (run.last().status() == Status.CONFIRMED) {
        assertThat(run.last().leading()).contains(truth);
      } else {
        assertThat(run.last().status()).as("%s", truth).isEqualTo(Status.INCONSISTENT);
      }
      assertFitForTheLab(run);
    }
  }

  @EveryDesign
  void withoutAnySetsItEndsAsNone(Design design) {
    Transcript run =
        Transcript.inMemory(encoder(design, USUAL), always(Result.NEGATIVE), CONFIRMED);
    assertThat(run.last().status()).isEqualTo(Status.NONE);
    assertThat(run.rounds()).hasSizeLessThanOrEqualTo(3);
  }

  @EveryDesign
  void resultsThatNothingExplainsEndAsInconsistent(Design design) {
    Encoder encoder = encoder(design, problem(12, Sizes.exactly(2, 2)));
    // The parity of a pool's size is no rule of "one from each set", for any sets.
    Oracle parity =
        round ->
            round.pools().stream()
                .map(pool -> Result.of(pool.contents().list().size() % 2 == 0))
                .toList();
    Transcript run = Transcript.inMemory(encoder, parity, CONFIRMED);
    assertThat(run.last().status()).isEqualTo(Status.INCONSISTENT);
    assertThat(run.last().reason()).isNotBlank();
    assertFitForTheLab(run);
  }

  @EveryDesign
  void withoutResultsItEndsWithoutAnAnswer(Design design) {
    Transcript run = Transcript.inMemory(encoder(design, USUAL), always(Result.LOST), CONFIRMED);
    assertThat(run.statuses()).isSubsetOf(Status.INCOMPLETE, Status.AMBIGUOUS);
  }

  @EveryDesign
  void withLostResultsOnlyWhatIsProvenIsClaimed(Design design) {
    Problem problem = problem(7, Sizes.atMost(2, 2));
    List<Explanation> all = explanations(7, problem.sizes());
    Encoder encoder = encoder(design, problem);
    int claims = 0;
    for (int seed = 0; seed < 8; seed++) {
      Explanation truth = Simulator.draw(7, problem.sizes(), seed);
      Oracle oracle = losing(exact(truth), 0.08 * seed, seed);
      Transcript run = Transcript.inMemory(encoder.withSeed(seed), oracle, CONFIRMED);
      assertThat(run.statuses()).doesNotContain(Status.INCONSISTENT);
      List<Explanation> fitting = new ArrayList<>(all);
      for (int i = 0; i < run.rounds().size(); i++) {
        TestedRound round = run.rounds().get(i);
        fitting.removeIf(explanation -> contradicts(round, explanation));
        Findings findings = run.findings().get(i);
        assertThat(fitting).allMatch(each -> findings.certain().isIn(each.members()));
        if (findings.status().isProven()) {
          assertThat(fitting).containsExactly(findings.leading().orElseThrow());
          claims++;
        }
      }
    }
    assertThat(claims).isPositive();
  }

  private static boolean contradicts(TestedRound round, Explanation explanation) {
    return IntStream.range(0, round.results().size())
        .anyMatch(
            i ->
                round
                    .results()
                    .get(i)
                    .equals(
                        Result.of(
                            !explanation.isPositive(round.round().pools().get(i).contents()))));
  }

  /** Every two sets of these sizes among a few items. */
  static List<Explanation> explanations(int items, Sizes sizes) {
    List<Explanation> all = new ArrayList<>();
    for (long first = 1; first < 1L << items; first++) {
      for (long second = 1; second < first; second++) {
        if ((first & second) == 0 && sizes.admits(Long.bitCount(first), Long.bitCount(second))) {
          all.add(
              new Explanation(
                  List.of(
                      ItemSet.ofWords(new long[] {first}), ItemSet.ofWords(new long[] {second}))));
        }
      }
    }
    return all;
  }

  static List<Problem> problemsThatSomeDesignsRefuse() {
    Problem small = problem(16, Sizes.exactly(1, 1));
    return List.of(
        small.withSizes(Sizes.exactly(2)),
        small.withSizes(Sizes.exactly(1, 1, 1)),
        small.withSizes(Sizes.UNKNOWN).withRounds(Problem.ANY_ROUNDS),
        small.withNoise(new Noise(0.01, 0.01)).withRounds(1),
        small.withLimits(new Limits(8, Limits.UNLIMITED)).withRounds(1));
  }

  @ParameterizedTest
  @MethodSource("problemsThatSomeDesignsRefuse")
  void aProblemIsServedOrRefusedWithTheDesignsThatFit(Problem problem) {
    Sizes sizes = problem.sizes().isKnown() ? problem.sizes() : Sizes.exactly(1, 2);
    Explanation truth = Simulator.draw(problem.items().count(), sizes, 1);
    List<String> serving = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    for (Design design : Design.plannable()) {
      Encoder encoder;
      try {
        encoder = encoder(design, problem);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageStartingWith("The " + design + " design");
        refusals.add(refusal.getMessage());
        continue;
      }
      serving.add(design.toString());
      Transcript run = Transcript.inMemory(encoder, exact(truth), CONFIRMED);
      assertThat(run.last().leading()).as("%s", design).contains(truth);
      assertThat(run.pools())
          .allMatch(pool -> pool.contents().list().size() <= problem.limits().maxPoolSize());
    }
    assertThat(serving).isNotEmpty();
    assertThat(refusals)
        .isNotEmpty()
        .allSatisfy(
            message -> assertThat(message).contains(": " + String.join(", ", serving) + "."));
  }
}
