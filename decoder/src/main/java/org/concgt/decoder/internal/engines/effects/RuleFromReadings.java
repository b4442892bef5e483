package org.concgt.decoder.internal.engines.effects;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.assay.ErrorCount;
import org.concgt.decoder.internal.assay.WellReadings;
import org.concgt.decoder.internal.engines.effects.chains.EffectSampler;
import org.concgt.decoder.internal.engines.effects.chains.LeastEffect;
import org.concgt.decoder.internal.engines.effects.chains.PositiveOdds;
import org.concgt.decoder.internal.engines.effects.chains.Samples;
import org.concgt.decoder.internal.engines.effects.chains.Sighted;
import org.concgt.decoder.internal.engines.effects.chains.Wells;
import org.concgt.decoder.internal.engines.posterior.Posterior;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Ranking;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.design.WeightedLists;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Effect;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;

/**
 * Finds a rule of interchangeable partners in readings. The search for rules takes each pool's
 * {@link PositiveOdds} in place of a call. The strengths are then those that the best rule needs.
 */
final class RuleFromReadings {
  /** The search spends a word on each distinct weight, so log odds are rounded to one of these. */
  private static final double[] LEVELS = {0, 0.8, 1.7, 3, 4.5};

  /** By default, a rule counts if its positive pools read so many standard deviations high. */
  private static final double LEAST_DEVIATIONS = 2;

  /** A pool of round one is positive as often as under so many shapes of rules from the prior. */
  private static final int SHAPES = 200;

  private static final int DRAWS = 600;

  /** A reading in noise tells less than a bit, so a round is planned for so many more. */
  private static final double SPARE_BITS = 3;

  /** The rule is settled with this probability, and there is none with as much. */
  private static final double SETTLED = 0.96;

  private final Evidence evidence;
  private final Problem problem;
  private final WellReadings readings;
  private final Wells wells;
  private final SearchBudget budget;

  RuleFromReadings(Evidence evidence, WellReadings readings, Wells wells, SearchBudget budget) {
    this.evidence = evidence;
    this.readings = readings;
    this.wells = wells;
    this.budget = budget;
    problem = evidence.problem();
  }

  Facts facts() {
    RulePrior prior = RulePrior.stated(problem);
    LeastEffect least =
        new LeastEffect(problem.screening().leastEffect(), LEAST_DEVIATIONS, LEAST_DEVIATIONS);
    double[] priorOdds = priorOdds(prior);
    PositiveOdds odds =
        new PositiveOdds(readings, wells.sizes(), priorOdds, least, evidence.experiment().seed());
    double[] logOdds =
        IntStream.range(0, evidence.tests().size())
            .mapToDouble(pool -> level(odds.logOdds(pool)))
            .toArray();
    Posterior posterior = Posterior.of(evidence, logOdds, prior, budget.part(0.7, Long.MAX_VALUE));
    // That one rule fits the pools which seem positive, better than chance would, is further
    // evidence that they are.
    double byChance =
        IntStream.range(0, logOdds.length)
            .mapToDouble(
                pool ->
                    StrictMath.log(
                        (1 + priorOdds[pool] * StrictMath.exp(logOdds[pool]))
                            / (1 + priorOdds[pool])))
            .sum();
    double weight =
        odds.chanceOfAnEffect()
            * StrictMath.exp(Doubles.constrainToRange(posterior.logEvidence() - byChance, 0, 20));
    double ofAnyRule = weight / (weight + 1 - odds.chanceOfAnEffect());
    Lead.Sampled draws = posterior.draws(DRAWS);
    List<Findings.Weighted> rules =
        WeightedLists.merged(
            draws.draws().stream()
                .map(
                    each ->
                        new Findings.Weighted(
                            RuleLogic.simplest(each.explanation()), each.probability())));
    Explanation leader = rules.get(0).explanation();
    List<ItemSet> tuples = ofAnyRule < 0.5 ? List.of() : tuples(leader);
    Samples samples =
        EffectDecoding.sampler(
                evidence,
                wells,
                least,
                Optional.of(
                    new EffectSampler.Given(
                        tuples, tuples.isEmpty() ? ItemSet.EMPTY : leader.inhibitors())),
                budget)
            .ofReadings(readings, 0.3);
    EffectSummary summary = new EffectSummary(samples, wells);
    AssayFit fit = new AssayFit(evidence, readings, samples);
    boolean settled = ofAnyRule * rules.get(0).probability() >= SETTLED || ofAnyRule <= 1 - SETTLED;
    List<Effect> effects =
        effects(rules, ofAnyRule, summary).stream()
            .filter(effect -> !settled || effect.probability() >= Effect.LISTED)
            .toList();
    ScreenFacts screen =
        new ScreenFacts(
            evidence, summary, effects, alternatives(rules, ofAnyRule), Optional.of(fit.fit()));
    if (!settled) {
      Lead lead =
          rules.size() > 1
              ? new Lead.Sampled(draws.draws(), draws.bits() + SPARE_BITS)
              : new Lead.Candidates(
                  Lists.transform(tuples(leader), tuple -> new Lead.Candidate(tuple, 0.5)),
                  List.of(),
                  List.of());
      Text doubts =
          Text.of(
              "The likeliest rule has a probability of %s.",
              Prose.roughPercent(ofAnyRule * rules.get(0).probability()));
      return screen.complete(
          screen.unsettled(doubts, lead), Ranking.hasLeader(rules) ? fit.strays() : List.of());
    }
    if (ErrorCount.isBeyondChance(
        fit.strays().size(), evidence.tests().size(), OpenQuestions.USUAL_STRAYS)) {
      return screen.complete(
          Facts.of(
              Facts.Kind.CONTRADICTION,
              Text.sentences(
                  "No rule of the stated kind explains these readings: too many pools are left"
                      + " over.",
                  Advice.ALLOW_FOR.with(RuleWording.widening("any", null)))),
          fit.strays());
    }
    return screen.settled(fit.strays(), fit.unexplained());
  }

  /**
   * Later pools were chosen to be as likely positive as not, unless they are there for the
   * baseline.
   */
  private double[] priorOdds(RulePrior prior) {
    Rng rng = new Rng(evidence.experiment().seed(), "shapes", 0);
    List<RulePrior.Shape> shapes =
        Stream.generate(() -> prior.drawShape(rng)).limit(SHAPES).toList();
    return evidence.tests().stream()
        .mapToDouble(
            test -> {
              double density = test.contents().expectedSize() / evidence.items();
              double chance =
                  test.pool().role() == Role.BASELINE
                      ? 0
                      : test.round() > 1
                          ? 0.5
                          : shapes.stream()
                              .mapToDouble(shape -> chanceOfPositive(shape, density))
                              .average()
                              .orElseThrow();
              double bounded = Doubles.constrainToRange(chance, 0.002, 0.98);
              return bounded / (1 - bounded);
            })
        .toArray();
  }

  private static double chanceOfPositive(RulePrior.Shape shape, double density) {
    double missed = 1;
    for (int[] cause : shape.causes()) {
      missed *=
          1
              - IntStream.of(cause)
                  .filter(size -> size > 0)
                  .mapToDouble(size -> 1 - StrictMath.pow(1 - density, size))
                  .reduce(1, (a, b) -> a * b);
    }
    return (1 - missed) * StrictMath.pow(1 - density, shape.inhibitors());
  }

  private static double level(double logOdds) {
    return Math.signum(logOdds)
        * DoubleStream.of(LEVELS)
            .reduce(
                (a, b) ->
                    Math.abs(a - Math.abs(logOdds)) <= Math.abs(b - Math.abs(logOdds)) ? a : b)
            .orElseThrow();
  }

  private static List<ItemSet> tuples(Explanation rule) {
    return RuleLogic.smallestTuples(rule).orElse(List.of());
  }

  /** The chains know only the best rule, so here each rule stands for its share of the samples. */
  private Alternatives alternatives(List<Findings.Weighted> rules, double ofAnyRule) {
    Map<ItemSet, BitSet> samples = new HashMap<>();
    double share = 0;
    for (Findings.Weighted rule : rules) {
      int from = (int) Math.round(share * DRAWS);
      share += ofAnyRule * rule.probability();
      for (ItemSet tuple : tuples(rule.explanation())) {
        samples
            .computeIfAbsent(tuple, unused -> new BitSet())
            .set(from, (int) Math.round(share * DRAWS));
      }
    }
    return new Alternatives(wells, DRAWS, items -> samples.getOrDefault(items, new BitSet()));
  }

  /** Those that the best rule lacks are taken to be as strong as any of its own. */
  private List<Effect> effects(
      List<Findings.Weighted> rules, double ofAnyRule, EffectSummary summary) {
    Map<Sighted, Double> probabilities = new LinkedHashMap<>();
    for (Findings.Weighted rule : rules) {
      tuples(rule.explanation())
          .forEach(
              tuple ->
                  probabilities.merge(
                      new Sighted(tuple, false), ofAnyRule * rule.probability(), Double::sum));
      rule.explanation()
          .inhibitors()
          .forEach(
              item ->
                  probabilities.merge(
                      new Sighted(ItemSet.of(item), true),
                      ofAnyRule * rule.probability(),
                      Double::sum));
    }
    DoubleArrayList anySize = new DoubleArrayList();
    summary
        .samples()
        .sightings
        .forEach((key, seen) -> anySize.addAll(key.lowers() ? DoubleArrayList.of() : seen.sizes));
    Effect usual =
        anySize.isEmpty()
            ? summary.effect(new Sighted(ItemSet.of(0), false), 0)
            : summary.effect(ItemSet.of(0), 0, anySize);
    return EffectSummary.ranked(
        probabilities.entrySet().stream()
            .filter(each -> each.getValue() >= Effect.LISTED / 10)
            .map(
                each -> {
                  Effect own = summary.effect(each.getKey(), Math.min(1, each.getValue()));
                  return each.getKey().lowers()
                          || summary.samples().sightings.containsKey(each.getKey())
                      ? own
                      : new Effect(
                          own.items(),
                          own.probability(),
                          usual.size(),
                          usual.low(),
                          usual.high(),
                          own.testedAlone());
                }));
  }
}
