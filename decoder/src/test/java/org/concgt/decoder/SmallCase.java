package org.concgt.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Items;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Result;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.TestedRound;

/** A random problem with arbitrary pools, small enough to try every explanation. */
public record SmallCase(int items, Sizes sizes, List<ItemSet> pools, List<Result> results) {
  /** Results from hidden sets within the sizes; now and then one is wrong or lost. */
  public static SmallCase draw(long seed, int sets, int mostItems, int mostMembers) {
    Random random = new Random(seed);
    List<SizeRange> ranges = new ArrayList<>();
    for (int set = 0; set < sets; set++) {
      int max = 1 + random.nextInt(mostMembers);
      ranges.add(new SizeRange(random.nextBoolean() ? max : 1 + random.nextInt(max), max));
    }
    int least = ranges.stream().mapToInt(SizeRange::max).sum();
    int items = least + random.nextInt(mostItems - least + 1);
    List<Integer> order = new ArrayList<>(IntStream.range(0, items).boxed().toList());
    Collections.shuffle(order, random);
    Iterator<Integer> next = order.iterator();
    List<ItemSet> truth = new ArrayList<>();
    for (SizeRange range : ranges) {
      int size = range.min() + random.nextInt(range.max() - range.min() + 1);
      truth.add(ItemSet.of(IntStream.generate(next::next).limit(size).toArray()));
    }
    double density = 0.15 + 0.55 * random.nextDouble();
    List<ItemSet> pools = new ArrayList<>();
    List<Result> results = new ArrayList<>();
    for (int left = 3 + random.nextInt(random.nextInt(4) == 0 ? 140 : 25); left > 0; left--) {
      ItemSet pool =
          ItemSet.where(items, item -> random.nextDouble() < density)
              .or(ItemSet.of(random.nextInt(items)));
      boolean positive = new Explanation(truth).isPositive(pool);
      int fate = random.nextInt(100);
      pools.add(pool);
      results.add(fate < 3 ? Result.LOST : Result.of(positive != (fate == 3)));
    }
    return new SmallCase(items, new Sizes(ranges), pools, results);
  }

  public Experiment experiment() {
    return Experiment.of(
        new Problem(Items.numbered(items), sizes, 1, 0.99, Noise.NONE, Limits.NONE),
        Design.IMPORTED,
        1);
  }

  public List<TestedRound> rounds() {
    List<Pool> named =
        IntStream.range(0, pools.size())
            .mapToObj(i -> new Pool("P" + i, Role.SEARCH, pools.get(i)))
            .toList();
    return List.of(new TestedRound(new Round(1, named), results));
  }

  public Evidence evidence() {
    return new Evidence(experiment(), rounds());
  }

  /** Every explanation that fits, by trying all subsets for each set. Up to 63 items. */
  public Set<Explanation> bruteForce() {
    List<Long> subsets = new ArrayList<>();
    addSubsets(subsets, 0, 0, sizes.largest());
    long[] masks =
        pools.stream().mapToLong(pool -> pool.stream().mapToLong(i -> 1L << i).sum()).toArray();
    Set<Explanation> fitting = new HashSet<>();
    tryAll(subsets, masks, new long[sizes.sets()], 0, 0, fitting);
    return fitting;
  }

  private void addSubsets(List<Long> subsets, long chosen, int from, int more) {
    for (int item = from; item < items && more > 0; item++) {
      subsets.add(chosen | 1L << item);
      addSubsets(subsets, chosen | 1L << item, item + 1, more - 1);
    }
  }

  private void tryAll(
      List<Long> subsets, long[] masks, long[] sets, int set, long used, Set<Explanation> fitting) {
    if (set < sets.length) {
      for (long subset : subsets) {
        if ((subset & used) == 0 && sizes.ranges().get(set).contains(Long.bitCount(subset))) {
          sets[set] = subset;
          tryAll(subsets, masks, sets, set + 1, used | subset, fitting);
        }
      }
      return;
    }
    for (int pool = 0; pool < masks.length; pool++) {
      boolean positive = true;
      for (long members : sets) {
        positive &= (members & masks[pool]) != 0;
      }
      if (results.get(pool).equals(Result.of(!positive))) {
        return;
      }
    }
    fitting.add(
        new Explanation(
            Arrays.stream(sets)
                .mapToObj(members -> ItemSet.ofWords(new long[] {members}))
                .toList()));
  }
}
