package org.concgt.encoder.internal.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.concgt.encoder.internal.math.CountDistribution;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Counting;
import org.concgt.model.ItemSet;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Round;

/** A pool for every choice of one item per set: sure to work, and for few items the cheapest. */
public final class AllCombinations {
  /** The round, with each pool as often as noise demands, unless it breaks a limit. */
  static Optional<SizedRound> of(Problem problem) {
    int items = problem.items().count();
    int sets = problem.sizes().sets();
    double count = count(problem);
    int copies = 1;
    // The answer is right if the majority is right for every pool.
    while (count * copies <= Round.MAX_POOLS
        && count * outvoted(problem.noise(), copies) > 1 - problem.success()) {
      copies += 2;
    }
    if (count * copies > Round.MAX_POOLS
        || sets > problem.limits().maxPoolSize()
        || count * copies * sets / items > problem.limits().maxPoolsPerItem()) {
      return Optional.empty();
    }
    int repeats = copies;
    return Optional.of(
        new SizedRound(
            (int) (count * copies),
            sets,
            1 - count * outvoted(problem.noise(), copies),
            rng -> {
              List<ItemSet> pools = new ArrayList<>();
              add(pools, new int[sets], 0, items, repeats);
              return pools.stream().filter(PoolConstraint.of(problem)::admits).toList();
            }));
  }

  public static double count(Problem problem) {
    return Math.rint(
        StrictMath.exp(Counting.logChoose(problem.items().count(), problem.sizes().sets())));
  }

  private static double outvoted(Noise noise, int copies) {
    return CountDistribution.binomial(
            copies, Math.max(noise.falsePositive(), noise.falseNegative()))
        .mean(wrong -> 2 * wrong > copies ? 1 : 0);
  }

  private static void add(List<ItemSet> pools, int[] chosen, int index, int items, int copies) {
    if (index == chosen.length) {
      pools.addAll(Collections.nCopies(copies, ItemSet.of(chosen)));
      return;
    }
    for (int item = index == 0 ? 0 : chosen[index - 1] + 1;
        item <= items - (chosen.length - index);
        item++) {
      chosen[index] = item;
      add(pools, chosen, index + 1, items, copies);
    }
  }
}
