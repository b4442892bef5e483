package org.concgt.decoder.internal.engines.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.TestMatrix;
import org.concgt.model.TestedRound;

/** Hidden sets drawn from the decoder's prior, and the noisy results of one round. */
record NoisyCase(Experiment experiment, Explanation truth, TestedRound tested) {
  /** A round with every item in the same number of pools. */
  static Round round(int items, int pools, double density, long seed) {
    Rng rng = new Rng(seed, "pools", 0);
    long[][] rows = new long[pools][TestMatrix.words(items)];
    int[] order = IntStream.range(0, pools).toArray();
    for (int item = 0; item < items; item++) {
      rng.shuffle(order);
      for (int i = 0; i < Math.round(density * pools); i++) {
        rows[order[i]][item / 64] |= 1L << item;
      }
    }
    return round(1, Arrays.stream(rows).map(ItemSet::ofWords).toList());
  }

  /** A round of those pools that are not empty. */
  static Round round(int number, List<ItemSet> contents) {
    List<Pool> pools = new ArrayList<>();
    for (ItemSet items : contents) {
      if (!items.isEmpty()) {
        pools.add(new Pool("R" + number + "-" + pools.size(), Role.SEARCH, items));
      }
    }
    return new Round(number, pools);
  }

  static NoisyCase draw(int items, Sizes sizes, Noise noise, Round round, long seed) {
    Rng rng = new Rng(seed, "case", 0);
    int[] order = IntStream.range(0, items).toArray();
    rng.shuffle(order);
    List<ItemSet> sets = new ArrayList<>();
    int used = 0;
    for (SizeRange range : sizes.ranges()) {
      int size = range.min() + rng.nextInt(range.max() - range.min() + 1);
      sets.add(ItemSet.of(Arrays.copyOfRange(order, used, Math.min(used + size, items))));
      used += size;
    }
    Explanation truth = new Explanation(sets);
    Problem problem = Problem.of(Items.numbered(items), sizes).withRounds(1).withNoise(noise);
    return new NoisyCase(Experiment.of(problem, seed), truth, test(round, truth, noise, rng));
  }

  static TestedRound test(Round round, Explanation truth, Noise noise, Rng rng) {
    List<Result> results = new ArrayList<>();
    for (Pool pool : round.pools()) {
      boolean positive = truth.isPositive(pool.contents());
      double rate = positive ? noise.falseNegative() : noise.falsePositive();
      results.add(Result.of(positive != (rng.nextDouble() < rate)));
    }
    return new TestedRound(round, results);
  }

  Evidence evidence() {
    return new Evidence(experiment, List.of(tested));
  }

  /** Visits every way to give each range a set; an explanation may come several times. */
  static void forEachAssignment(int items, Sizes sizes, Consumer<Explanation> action) {
    assign(items, sizes.ranges(), 0, new ArrayList<>(), action);
  }

  private static void assign(
      int items,
      List<SizeRange> ranges,
      int used,
      List<ItemSet> sets,
      Consumer<Explanation> action) {
    if (sets.size() == ranges.size()) {
      action.accept(new Explanation(sets));
      return;
    }
    for (int set = 1; set < 1 << items; set++) {
      if ((set & used) == 0 && ranges.get(sets.size()).contains(Integer.bitCount(set))) {
        sets.add(ItemSet.ofWords(new long[] {set}));
        assign(items, ranges, used | set, sets, action);
        sets.remove(sets.size() - 1);
      }
    }
  }
}
