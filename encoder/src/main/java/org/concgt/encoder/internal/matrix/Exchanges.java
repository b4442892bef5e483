package org.concgt.encoder.internal.matrix;

import java.util.ArrayList;
import java.util.List;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.ItemSet;
import org.concgt.model.Rng;

/**
 * Makes pools keep a constraint on which items may be together, and keeps their sizes and each
 * item's number of pools.
 */
public final class Exchanges {
  /** An item that has found no place in so many tries is in one pool less. */
  private static final int TRIES = 200;

  private Exchanges() {}

  /** Each item that may not be where it is changes places with one of another pool. */
  public static List<ItemSet> within(PoolConstraint constraint, List<ItemSet> drawn, Rng rng) {
    if (constraint.isNone() || drawn.stream().allMatch(constraint::admits)) {
      return drawn;
    }
    List<ItemSet> pools = new ArrayList<>(drawn);
    for (int from = 0; from < pools.size(); from++) {
      ItemSet misplaced = pools.get(from).minus(constraint.filled(ItemSet.EMPTY, pools.get(from)));
      pools.set(from, pools.get(from).minus(misplaced));
      for (int item : misplaced.stream().filter(constraint::allows).toArray()) {
        exchange(item, from, pools, constraint, rng);
      }
    }
    return pools;
  }

  private static void exchange(
      int item, int from, List<ItemSet> pools, PoolConstraint constraint, Rng rng) {
    ItemSet left = pools.get(from);
    for (int attempt = 0; attempt < TRIES; attempt++) {
      int to = rng.nextInt(pools.size());
      ItemSet others = pools.get(to).minus(left);
      if (!others.isEmpty()
          && !pools.get(to).contains(item)
          && constraint.mayJoin(item, pools.get(to)::contains)) {
        int other = others.get(rng.nextInt(others.size()));
        if (constraint.mayJoin(other, left::contains)) {
          pools.set(from, left.or(ItemSet.of(other)));
          pools.set(to, pools.get(to).minus(ItemSet.of(other)).or(ItemSet.of(item)));
          return;
        }
      }
    }
  }
}
