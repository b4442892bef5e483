package org.concgt.decoder.internal.engines.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.concgt.decoder.Effort;
import org.concgt.decoder.SmallRules;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.RuleBounds;
import org.concgt.model.Sizes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sampler of whole rules against Bayes' rule. */
class PosteriorTest {
  private static final int ITEMS = 6;
  private static final Noise NOISE = new Noise(0.2, 0.2);

  private static List<Explanation> rules(RuleBounds bounds, int mostSets, int mostMembers) {
    List<List<ItemSet>> causes =
        SmallRules.causes(ITEMS, mostSets).stream()
            .filter(cause -> cause.stream().allMatch(set -> set.size() <= mostMembers))
            .toList();
    List<List<List<ItemSet>>> choices = new ArrayList<>();
    for (int one = 0; one < causes.size(); one++) {
      choices.add(List.of(causes.get(one)));
      for (int other = 0; other <= one && bounds.causes() > 1; other++) {
        choices.add(List.of(causes.get(one), causes.get(other)));
      }
    }
    return LongStream.range(0, 1 << ITEMS)
        .filter(bits -> Long.bitCount(bits) <= bounds.inhibitors())
        .mapToObj(SmallRules::items)
        .flatMap(inhibitors -> choices.stream().map(choice -> Explanation.of(choice, inhibitors)))
        .filter(rule -> !rule.members().meets(rule.inhibitors()))
        .toList();
  }

  /** Few and unreliable results leave more rules than are listed, so that the moves decide. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"; 1; 2", "2,2; 2; 1", "a=2,b=2; 2; 1", "1,1; 2; 2"})
  void chancesAgreeWithEnumeration(String text, int causes, int inhibitors) {
    Sizes sizes = text == null ? Sizes.UNKNOWN : Sizes.parse(text, false);
    Problem problem =
        Problem.of(Items.numbered(ITEMS).withKinds(List.of("a", "b", "a", "b", "a", "b")), sizes)
            .withNoise(NOISE)
            .withBounds(new RuleBounds(causes, inhibitors));
    Random random = new Random(3);
    List<ItemSet> pools =
        random.longs(1, 1 << ITEMS).distinct().limit(12).mapToObj(SmallRules::items).toList();
    Explanation truth =
        Explanation.of(List.of(List.of(ItemSet.of(0, 2), ItemSet.of(1))), ItemSet.of(5));
    Evidence evidence =
        SmallRules.evidence(
            problem, pools, pools.stream().map(pool -> Result.of(truth.isPositive(pool))).toList());
    RulePrior prior = RulePrior.stated(problem);

    double[] exact = new double[ITEMS];
    double total = 0;
    for (Explanation rule :
        rules(problem.bounds(), prior.mostSets() > 2 ? ITEMS : 2, prior.mostMembers())) {
      long wrong =
          pools.stream().filter(pool -> rule.isPositive(pool) != truth.isPositive(pool)).count();
      double mass = Math.exp(prior.logProbability(rule)) * Math.pow(0.2 / 0.8, (double) wrong);
      rule.members().forEach(item -> exact[item] += mass);
      total += mass;
    }

    List<Findings.Chance> chances =
        Posterior.of(evidence, Assay.of(NOISE), prior, new SearchBudget(Effort.REPEATABLE))
            .chances();
    assertThat(chances).hasSize(ITEMS);
    for (Findings.Chance chance : chances) {
      assertThat(chance.probability()).isCloseTo(exact[chance.item()] / total, within(0.03));
    }
  }
}
