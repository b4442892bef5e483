package org.concgt.decoder.internal.engines.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concgt.decoder.Effort;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.judge.Judge;
import org.concgt.internal.message.Text;
import org.concgt.message.Setting;
import org.concgt.model.Counting;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestedRound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PosteriorReadingTest {
  private static final Noise NOISE = new Noise(0.02, 0.05);
  private static final Sizes PAIRS = Sizes.exactly(2, 2);
  private static final Round AMPLE = NoisyCase.round(96, 90, 0.46, 1);

  private static Findings decode(Evidence evidence) {
    Facts facts = PosteriorReading.decode(evidence, true, new SearchBudget(Effort.REPEATABLE));
    return Judge.judge(facts, evidence.lost(), 0, 1, evidence.problem());
  }

  private static Evidence withResults(NoisyCase drawn, IntFunction<Result> results) {
    Round round = drawn.tested().round();
    List<Result> list = IntStream.range(0, round.pools().size()).mapToObj(results).toList();
    return new Evidence(drawn.experiment(), List.of(new TestedRound(round, list)));
  }

  private static Result trueResult(NoisyCase drawn, int pool) {
    return Result.of(drawn.truth().isPositive(drawn.tested().round().pools().get(pool).contents()));
  }

  /** Bayes' rule, one explanation and one reading at a time. */
  private static Map<Explanation, Double> enumerate(Evidence evidence) {
    Noise noise = evidence.problem().noise();
    Map<Explanation, Double> masses = new HashMap<>();
    NoisyCase.forEachAssignment(
        evidence.items(),
        evidence.problem().sizes(),
        sets -> {
          double mass = Math.exp(-Counting.logPlacements(evidence.items(), sets.sizes()));
          for (Evidence.Test test : evidence.tests()) {
            double readsPositive =
                sets.isPositive(test.contents())
                    ? 1 - noise.falseNegative()
                    : noise.falsePositive();
            mass *= Math.pow(readsPositive, test.result().positives());
            mass *= Math.pow(1 - readsPositive, test.result().negatives());
          }
          masses.merge(sets, mass, Double::sum);
        });
    double total = masses.values().stream().mapToDouble(mass -> mass).sum();
    masses.replaceAll((sets, mass) -> mass / total);
    return masses;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "12; 3-3;         12; 0.25; 0.05; 0.1;  0.005",
        "12; 4;           12; 0.25; 0;    0.1;  0.005",
        "10; 2-2,2-2;     16; 0.45; 0.02; 0.05; 0.005",
        "9;  1-1,3-3;     16; 0.45; 0.1;  0;    0.005",
        "9;  2,2-3;       16; 0.45; 0.05; 0.1;  0.005",
        "8;  2,2,2;       20; 0.6;  0.05; 0.05; 0.005",
        "4;  3,3;         8;  0.5;  0.1;  0.1;  0.005",
        // These have more explanations than are listed, so sampling decides.
        "12; 3,3;         10; 0.4;  0.2;  0.2;  0.03",
        "10; 2-2,2-2,2-2; 10; 0.55; 0.15; 0.2;  0.03",
        "15; 7;           8;  0.2;  0.2;  0.2;  0.03"
      })
  void agreesWithEnumeration(
      int items, String text, int pools, double density, double fp, double fn, double tolerance) {
    Sizes sizes = Sizes.parse(text, false);
    Noise noise = new Noise(fp, fn);
    Round round = NoisyCase.round(items, pools, density, 1);
    NoisyCase drawn = NoisyCase.draw(items, sizes, noise, round, 2);
    List<Result> first = drawn.tested().results();
    List<Result> second = NoisyCase.test(round, drawn.truth(), noise, new Rng(1, "", 0)).results();
    // One result is lost, and two have a replicate.
    Evidence evidence =
        withResults(
            drawn,
            i -> i == 0 ? Result.LOST : first.get(i).plus(i < 3 ? second.get(i) : Result.LOST));
    Map<Explanation, Double> exact = enumerate(evidence);
    Findings findings = decode(evidence);

    assertThat(exact.get(findings.leading().orElseThrow()))
        .isCloseTo(Collections.max(exact.values()), within(1e-6));
    double listed = 0;
    double exactlyListed = 0;
    for (Findings.Weighted each : findings.explanations()) {
      double expected = exact.getOrDefault(each.explanation(), 0.0);
      assertThat(each.probability()).isCloseTo(expected, within(3 * tolerance * expected + 1e-6));
      listed += each.probability();
      exactlyListed += expected;
    }
    assertThat(listed).isCloseTo(exactlyListed, within(tolerance));
    double[] errors = new double[items];
    exact.forEach((sets, mass) -> sets.members().forEach(item -> errors[item] += mass));
    findings.chances().forEach(chance -> errors[chance.item()] -= chance.probability());
    for (double error : errors) {
      // Chances below 1% are left out.
      assertThat(error).isCloseTo(0, within(tolerance + 0.01));
    }
  }

  /**
   * Each sum is within three standard deviations, even if a trial's members stand or fall as one.
   */
  @Test
  void chancesComeTrueAsOftenAsTheySay() {
    Round tooFew = NoisyCase.round(96, 38, 0.46, 1);
    double[] excess = new double[2];
    double[] variance = new double[2];
    for (int seed = 0; seed < 60; seed++) {
      NoisyCase drawn = NoisyCase.draw(96, PAIRS, NOISE, tooFew, seed);
      double[] deviation = new double[2];
      for (Findings.Chance chance : decode(drawn.evidence()).chances()) {
        double said = chance.probability();
        int half = said < 0.5 ? 0 : 1;
        excess[half] += (drawn.truth().members().contains(chance.item()) ? 1 : 0) - said;
        deviation[half] += said * (1 - said);
      }
      variance[0] += 4 * deviation[0];
      variance[1] += 4 * deviation[1];
    }
    for (int half = 0; half < 2; half++) {
      assertThat(variance[half]).isGreaterThan(20);
      assertThat(excess[half]).isCloseTo(0, within(3 * Math.sqrt(variance[half])));
    }
  }

  @Test
  void namesTheSetsAndTheWrongResults() {
    for (Sizes sizes : List.of(PAIRS, Sizes.atMost(3, 3))) {
      NoisyCase drawn = NoisyCase.draw(96, PAIRS, NOISE, AMPLE, 1);
      Evidence evidence =
          new Evidence(
              drawn.experiment().withProblem(drawn.experiment().problem().withSizes(sizes)),
              List.of(drawn.tested()));
      Findings findings = decode(evidence);
      assertThat(findings.status()).isEqualTo(Status.LIKELY);
      assertThat(findings.leading()).contains(drawn.truth());
      assertThat(findings.suspectPools()).isNotEmpty().isEqualTo(evidence.against(drawn.truth()));
      assertThat(findings.reason().contains("equally likely")).isEqualTo(!sizes.isExact());
    }
  }

  @Test
  void saysWhenThereIsTooMuchToList() {
    Round few = NoisyCase.round(3000, 30, 0.34, 1);
    Findings findings = decode(NoisyCase.draw(3000, Sizes.exactly(3, 3), NOISE, few, 1).evidence());
    assertThat(findings.status()).isEqualTo(Status.AMBIGUOUS);
    assertThat(findings.lead()).isEqualTo(new Lead.Fresh());
    assertThat(findings.explanations().get(0).probability()).isLessThan(1e-6);
  }

  @Test
  void takesStrayPositivesForNoSets() {
    NoisyCase drawn = NoisyCase.draw(96, PAIRS, NOISE, AMPLE, 1);
    Findings stray = decode(withResults(drawn, pool -> Result.of(pool < 2)));
    assertThat(stray.status()).isEqualTo(Status.NONE);
    assertThat(stray.suspectPools()).containsExactly("R1-0", "R1-1");
    assertThat(decode(withResults(drawn, pool -> Result.NEGATIVE)).status()).isEqualTo(Status.NONE);
    assertThat(decode(withResults(drawn, pool -> Result.LOST)).status())
        .isEqualTo(Status.AMBIGUOUS);
  }

  @Test
  void refusesFarMoreErrorsThanStated() {
    NoisyCase drawn = NoisyCase.draw(96, PAIRS, NOISE, AMPLE, 1);
    Findings scrambled = decode(withResults(drawn, pool -> Result.of(pool % 2 == 0)));
    assertThat(scrambled.status()).isEqualTo(Status.INCONSISTENT);
    assertThat(scrambled.chances()).isEmpty();

    Result stubborn = trueResult(drawn, 0).isPositive() ? new Result(0, 3) : new Result(3, 0);
    Findings repeated =
        decode(withResults(drawn, pool -> pool == 0 ? stubborn : trueResult(drawn, pool)));
    assertThat(repeated.status()).isEqualTo(Status.INCONSISTENT);
    assertThat(repeated.leading()).contains(drawn.truth());
    assertThat(repeated.suspectPools()).containsExactly("R1-0");
  }

  @Test
  void findsTheSetsThatOnlyTuplesAndComplementsSingleOut() {
    Round few = NoisyCase.round(384, 45, 0.34, 1);
    NoisyCase drawn = NoisyCase.draw(384, Sizes.exactly(3, 3), NOISE, few, 1);
    List<ItemSet> sets = drawn.truth().sets();
    List<ItemSet> pools = new ArrayList<>();
    for (int repeat = 0; repeat < 3; repeat++) {
      sets.forEach(set -> pools.add(ItemSet.all(384).minus(set)));
      for (int i = 0; i < 3; i++) {
        pools.add(ItemSet.of(sets.get(0).get(i), sets.get(1).get(i)));
      }
    }
    TestedRound second =
        NoisyCase.test(NoisyCase.round(2, pools), drawn.truth(), Noise.NONE, new Rng(1, "", 0));
    Findings findings = decode(new Evidence(drawn.experiment(), List.of(drawn.tested(), second)));
    assertThat(decode(drawn.evidence()).status()).isEqualTo(Status.AMBIGUOUS);
    assertThat(findings.status()).isEqualTo(Status.LIKELY);
    assertThat(findings.leading()).contains(drawn.truth());
  }

  @Test
  void isTheSameOnAnyNumberOfThreads() {
    Round round = NoisyCase.round(384, 56, 0.34, 1);
    Evidence evidence = NoisyCase.draw(384, Sizes.exactly(3, 3), NOISE, round, 1).evidence();
    IntFunction<Facts> on =
        threads ->
            PosteriorReading.decode(
                evidence,
                true,
                new SearchBudget(new Effort(Duration.ofDays(1), 30_000_000, threads, share -> {})));
    assertThat(on.apply(4)).isEqualTo(on.apply(1));
  }

  private static Facts inOpenSearch(Explanation truth, RuleBounds bounds, int pools) {
    Problem problem = Problem.of(Items.numbered(20), Sizes.UNKNOWN).withBounds(bounds);
    TestedRound tested =
        NoisyCase.test(NoisyCase.round(20, pools, 0.4, 1), truth, Noise.NONE, new Rng(1, "", 0));
    return PosteriorReading.decode(
        new Evidence(Experiment.of(problem, 1), List.of(tested)),
        false,
        new SearchBudget(Effort.REPEATABLE));
  }

  @Test
  void withoutSizesItHandsOnDrawsUntilARuleLeads() {
    Explanation truth = Explanation.of(new int[] {2, 7}, new int[] {11});
    Facts early = inOpenSearch(truth, RuleBounds.ONE_CAUSE, 6);
    assertThat(early.kind()).isEqualTo(Facts.Kind.UNDECIDED);
    assertThat(early.lead()).isInstanceOf(Lead.Sampled.class);
    Facts late = inOpenSearch(truth, RuleBounds.ONE_CAUSE, 60);
    assertThat(late.hasLeader()).isTrue();
    assertThat(late.leading()).contains(truth);
  }

  @Test
  void aRuleBeyondTheBoundsIsAContradictionThatNamesThem() {
    Explanation masked = new Explanation(List.of(ItemSet.of(2, 7)), List.of(), ItemSet.of(11));
    Facts refused = inOpenSearch(masked, RuleBounds.ONE_CAUSE, 60);
    assertThat(refused.kind()).isEqualTo(Facts.Kind.CONTRADICTION);
    assertThat(Text.flattened(refused.account())).contains(Setting.INHIBITORS.with(1));
    Facts allowed = inOpenSearch(masked, new RuleBounds(1, 1), 60);
    assertThat(allowed.hasLeader()).isTrue();
    assertThat(allowed.leading()).contains(masked);
  }
}
