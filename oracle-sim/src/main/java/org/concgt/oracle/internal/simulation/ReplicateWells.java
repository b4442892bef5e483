package org.concgt.oracle.internal.simulation;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concgt.lab.Layout;
import org.concgt.model.Measurement;
import org.concgt.model.Result;
import org.concgt.model.Round;
import org.concgt.model.TestedRound;

/** Tests each pool of a round in several wells, each with errors of its own. */
public record ReplicateWells(Round round, int wellsPerPool) {
  /** A round with a pool for each well: all pools once, and then all again. */
  public Round wells() {
    return new Round(
        round.number(),
        ImmutableList.copyOf(Iterables.concat(Collections.nCopies(wellsPerPool, round.pools()))));
  }

  /** The results of those wells as the round's. */
  public TestedRound together(TestedRound wells) {
    int pools = round.pools().size();
    List<Result> results = new ArrayList<>(Collections.nCopies(pools, Result.LOST));
    for (int well = 0; well < wells.results().size(); well++) {
      results.set(well % pools, results.get(well % pools).plus(wells.results().get(well)));
    }
    return new TestedRound(
        round,
        results,
        Lists.transform(
            wells.measurements(),
            each ->
                new Measurement(each.pool() % pools, each.plate(), each.value(), each.range())));
  }

  /** For each pool's well of a layout, its index among {@link #wells}. */
  public Map<Layout.Spot, Integer> indices(Layout layout) {
    Map<String, Integer> next = new HashMap<>();
    round.pools().forEach(pool -> next.put(pool.name(), next.size()));
    int pools = next.size();
    Map<Layout.Spot, Integer> indices = new HashMap<>();
    layout.spots().stream()
        .filter(spot -> spot.kind() == Layout.Kind.POOL)
        .forEach(
            spot ->
                indices.put(
                    spot,
                    (next.merge(spot.pool(), pools, Integer::sum) - pools)
                        % (pools * wellsPerPool)));
    return indices;
  }
}
