package org.concgt.encoder.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Tuning;

/**
 * The {@code halving} design: the paper's Algorithm 2.
 *
 * <p><b>Precondition:</b> two sets of bounded sizes, and right results.
 *
 * <p><b>Guarantee:</b> never wrong.
 *
 * <p><b>Idea:</b> any two items of a pool lie in two of its quarters, so one of the six unions of
 * two quarters is positive if the pool is. That halves the pool each round, down to a pair.
 *
 * <p><b>Cost:</b> at most ceil(log2 n) - 1 rounds of six pools for the pair, and two more rounds
 * for both sets ({@link TupleScheme}).
 *
 * <p><b>Departures from the paper:</b> it counts one round fewer for the pair, but eight items need
 * two. Pools that are equal, or too small to be positive, are left out.
 */
public final class HalvingScheme extends TupleScheme {
  public HalvingScheme(Problem problem, Tuning tuning) {
    super(problem, tuning);
    UnsuitableDesignException.requireTwoSets(problem);
  }

  @Override
  List<ItemSet> split(ItemSet pool, int sets) {
    List<ItemSet> pools = new ArrayList<>();
    for (int first = 0; first < 4; first++) {
      for (int second = first + 1; second < 4; second++) {
        pools.add(pool.part(first, 4).or(pool.part(second, 4)));
      }
    }
    return pools;
  }
}
