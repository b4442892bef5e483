package org.concgt.encoder;

import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How many pools of a balanced round meet given sets, if items choose their pools independently.
 */
final class PoolCounts {
  private final Shape shape;
  private final Int2ObjectMap<Spread> missedByOne = new Int2ObjectOpenHashMap<>();
  private final List<Spread> missedBySet = new ArrayList<>();

  private final Map<List<Integer>, Spread> metByAll = new HashMap<>();

  PoolCounts(Shape shape) {
    this.shape = shape;
    missedBySet.add(Spread.point(shape.pools()));
  }

  /** How many of some pools do not hold one item. */
  Spread missed(int pools) {
    return missedByOne.computeIfAbsent(
        pools, (int count) -> Spread.overlap(shape.pools(), count, shape.pools() - shape.weight()));
  }

  /** How many pools meet one set. */
  Spread meeting(int size) {
    while (missedBySet.size() <= size) {
      missedBySet.add(missedBySet.get(missedBySet.size() - 1).then(this::missed));
    }
    return missedBySet.get(size).from(shape.pools());
  }

  /** How many pools meet all of the sets. */
  Spread meetingAll(int[] sizes) {
    return metByAll.computeIfAbsent(Ints.asList(sizes.clone()), key -> intersect(sizes));
  }

  private Spread intersect(int[] sizes) {
    Spread all = sizes.length == 0 ? Spread.point(shape.pools()) : meeting(sizes[0]);
    for (int set = 1; set < sizes.length; set++) {
      Spread next = meeting(sizes[set]);
      // Thinning out a count is safe only where the overlap blurs the gaps again.
      Spread nodes = next.max() - next.min() > 100 ? next.coarse() : next;
      Spread before = all.max() - all.min() > 100 ? all.coarse() : all;
      all = before.then(a -> nodes.then(b -> Spread.overlap(shape.pools(), a, b)));
    }
    return all;
  }
}
