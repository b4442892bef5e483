package org.concgt.encoder.internal.prediction;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.concgt.encoder.internal.math.CountDistribution;
import org.concgt.encoder.internal.matrix.MatrixShape;

/**
 * How many pools of a balanced round meet given sets, if items choose their pools independently.
 */
public final class PoolCountDistributions {
  private final MatrixShape shape;
  private final Int2ObjectMap<CountDistribution> missedByOne = new Int2ObjectOpenHashMap<>();
  private final List<CountDistribution> missedBySet = new ArrayList<>();

  private final Map<List<Integer>, CountDistribution> metByAll = new HashMap<>();

  public PoolCountDistributions(MatrixShape shape) {
    this.shape = shape;
    missedBySet.add(CountDistribution.point(shape.pools()));
  }

  /** How many of some pools do not hold one item. */
  CountDistribution missed(int pools) {
    return missedByOne.computeIfAbsent(
        pools,
        (int count) ->
            CountDistribution.overlap(shape.pools(), count, shape.pools() - shape.weight()));
  }

  /** How many pools meet one set. */
  public CountDistribution meeting(int size) {
    while (missedBySet.size() <= size) {
      missedBySet.add(missedBySet.get(missedBySet.size() - 1).then(this::missed));
    }
    return missedBySet.get(size).from(shape.pools());
  }

  /** How many pools meet all of the sets. */
  public CountDistribution meetingAll(int[] sizes) {
    return metByAll.computeIfAbsent(Ints.asList(sizes.clone()), key -> intersect(sizes));
  }

  private CountDistribution intersect(int[] sizes) {
    CountDistribution all =
        sizes.length == 0 ? CountDistribution.point(shape.pools()) : meeting(sizes[0]);
    for (int set = 1; set < sizes.length; set++) {
      CountDistribution next = meeting(sizes[set]);
      // Thinning out a count is safe only where the overlap blurs the gaps again.
      CountDistribution nodes = next.max() - next.min() > 100 ? next.coarse() : next;
      CountDistribution before = all.max() - all.min() > 100 ? all.coarse() : all;
      all = before.then(a -> nodes.then(b -> CountDistribution.overlap(shape.pools(), a, b)));
    }
    return all;
  }
}
