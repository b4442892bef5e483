package org.concgt.bench;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.concgt.model.Effect;
import org.concgt.model.Experiment;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Signal;
import org.concgt.model.Sizes;
import org.concgt.model.Status;

/**
 * Start-up times: 300 ms, and 100 plug-ins of 2 to 8 ms, of which a few take 200 to 400. The noise
 * is 3%.
 */
enum CostCase {
  FOUR_SLOW("four slow plug-ins", 4, false, 0),
  COLD_AND_DRIFTING(
      "the same, with a cold first run and a machine that slows by 0.5% a run", 4, false, 0.005),
  SLOW_PAIR("two slow plug-ins, and a pair that takes 300 ms together", 2, true, 0),
  NOTHING_SLOW("no slow plug-in", 0, false, 0);

  private static final int ITEMS = 100;

  /**
   * @param right whether the hits are just the true effects, and confirmed if there are any
   * @param held how many of the intervals hold the true cost
   */
  record Trial(PoolSearch.Outcome outcome, boolean right, int held) {}

  final String title;
  private final int slow;
  private final boolean pair;
  private final double drift;

  CostCase(String title, int slow, boolean pair, double drift) {
    this.title = title;
    this.slow = slow;
    this.pair = pair;
    this.drift = drift;
  }

  Trial run(long seed, PoolSearch.Options options) {
    Rng rng = new Rng(seed, "costs", 0);
    int[] order = IntStream.range(0, ITEMS).toArray();
    rng.shuffle(order);
    Map<ItemSet, Double> costs = new LinkedHashMap<>();
    for (int rank = 0; rank < ITEMS; rank++) {
      costs.put(
          ItemSet.of(order[rank]),
          rank < slow ? 200 + 200 * rng.nextDouble() : 2 + 6 * rng.nextDouble());
    }
    if (pair) {
      costs.put(ItemSet.of(order[slow], order[slow + 1]), 300.0);
    }
    ToDoubleFunction<ItemSet> cost =
        pool ->
            costs.keySet().stream().filter(items -> items.isIn(pool)).mapToDouble(costs::get).sum();
    AtomicInteger runs = new AtomicInteger();
    PoolSearch.Outcome outcome =
        PoolSearch.measure(
            Experiment.of(
                Problem.of(Items.numbered(ITEMS), Sizes.UNKNOWN)
                    .withRounds(3)
                    .withSignal(Signal.HIGH),
                seed),
            options,
            pool -> {
              int run = runs.getAndIncrement();
              return (300 + cost.applyAsDouble(pool))
                  * (run == 0 && drift > 0 ? 3 : 1 + drift * run)
                  * (1 + 0.03 * rng.nextGaussian());
            });
    List<Effect> hits = outcome.findings().effects().hits();
    Set<ItemSet> truth = Maps.filterValues(costs, each -> each >= 200).keySet();
    return new Trial(
        outcome,
        Set.copyOf(Lists.transform(hits, Effect::items)).equals(truth)
            && outcome.findings().status() == (truth.isEmpty() ? Status.NONE : Status.CONFIRMED),
        (int)
            hits.stream()
                .filter(
                    hit ->
                        hit.low() <= cost.applyAsDouble(hit.items())
                            && cost.applyAsDouble(hit.items()) <= hit.high())
                .count());
  }
}
