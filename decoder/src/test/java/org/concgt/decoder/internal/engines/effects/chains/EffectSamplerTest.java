package org.concgt.decoder.internal.engines.effects.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.Effort;
import org.concgt.decoder.internal.assay.CallResponse;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffectSamplerTest {
  private static final int ITEMS = 11;
  private static final Expectation TWO_HITS =
      new Expectation(OptionalDouble.of(2), false, false, List.of());

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void agreesWithThePosteriorOverAllSubsets(int seed) {
    Rng rng = new Rng(seed, "pools", 0);
    List<ItemSet> pools =
        Stream.generate(() -> ItemSet.where(ITEMS, item -> rng.nextInt(3) == 0)).limit(9).toList();
    ItemSet hits = ItemSet.of(seed, 7);
    double[] logOdds = pools.stream().mapToDouble(pool -> pool.meets(hits) ? 2.5 : -2).toArray();
    Wells wells = new Wells(ITEMS, pools);
    Samples samples =
        new EffectSampler(
                new EffectSampler.Model(
                    wells,
                    TWO_HITS,
                    new LeastEffect(OptionalDouble.empty(), 1, 1),
                    Optional.empty()),
                seed,
                new SearchBudget(Effort.REPEATABLE))
            .ofCalls(new CallResponse(DoubleStream.of(logOdds)));

    int[] tested = IntStream.range(0, ITEMS).filter(item -> wells.of(item).length > 0).toArray();
    double total = 0;
    double[] ofItem = new double[ITEMS];
    for (Set<Integer> subset : Sets.powerSet(ImmutableSet.copyOf(Ints.asList(tested)))) {
      double weight = weight(ItemSet.of(Ints.toArray(subset)), pools, logOdds);
      total += weight;
      subset.forEach(item -> ofItem[item] += weight);
    }
    for (int item : tested) {
      assertThat(samples.raises[item] / samples.count)
          .as("item %d", item)
          .isCloseTo(ofItem[item] / total, within(0.04));
    }
  }

  private static double weight(ItemSet hits, List<ItemSet> pools, double[] logOdds) {
    EffectPrior prior = new EffectPrior(TWO_HITS, ITEMS, StrengthGrid.OF_CALLS);
    double weight = 1;
    for (int hit : hits.toArray()) {
      weight *= prior.oddsOfRaising();
      prior.count(new Term(new int[] {hit}, new int[0], 0, 1), 1);
    }
    for (int pool = 0; pool < pools.size(); pool++) {
      weight *= pools.get(pool).meets(hits) ? Math.exp(logOdds[pool]) : 1;
    }
    return weight;
  }
}
