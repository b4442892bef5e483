package org.concgt.oracle;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;

/**
 * Tests pools against known hidden sets. A round's errors depend on the seed and its number alone.
 */
public record Simulator(Explanation truth, Noise noise, long seed) implements Oracle {
  /** Draws hidden sets: each size uniformly from its range, then the members uniformly. */
  public static Explanation draw(int items, Sizes sizes, long seed) {
    int spare = items - Arrays.stream(sizes.minima()).sum();
    checkArgument(sizes.isKnown() && spare >= 0, "no sets of these sizes exist");
    Rng rng = new Rng(seed, "truth", 0);
    IntSet taken = new IntOpenHashSet();
    List<ItemSet> sets = new ArrayList<>();
    for (SizeRange range : sizes.ranges()) {
      int extra = rng.nextInt(Math.min(range.max() - range.min(), spare) + 1);
      spare -= extra;
      sets.add(
          ItemSet.of(
              IntStream.generate(() -> rng.nextInt(items))
                  .filter(taken::add)
                  .limit(range.min() + extra)
                  .toArray()));
    }
    return new Explanation(sets);
  }

  @Override
  public List<Result> test(Round round) {
    Rng rng = new Rng(seed, "noise", round.number());
    List<Result> results = new ArrayList<>();
    for (Pool pool : round.pools()) {
      boolean positive = truth.isPositive(pool.contents());
      boolean wrong = rng.nextDouble() < (positive ? noise.falseNegative() : noise.falsePositive());
      results.add(Result.of(positive != wrong));
    }
    return results;
  }
}
