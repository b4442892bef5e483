package org.concgt.oracle;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.concgt.model.Explanation;
import org.concgt.model.Items;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Result;
import org.concgt.model.Rng;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.oracle.internal.simulation.TruthSizes;

/**
 * Tests pools against a known hidden rule. A round's errors depend on the seed and its number
 * alone.
 */
public record Simulator(Explanation truth, Noise noise, long seed) implements Oracle {
  /** Draws hidden sets: each size uniformly from its range, then the members uniformly. */
  public static Explanation draw(int items, Sizes sizes, long seed) {
    checkArgument(
        sizes.isKnown() && Arrays.stream(sizes.minima()).sum() <= items,
        "no sets of these sizes exist");
    return new TruthSizes(List.of(new Sizes(sizes.ranges())), 0).draw(Items.numbered(items), seed);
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
