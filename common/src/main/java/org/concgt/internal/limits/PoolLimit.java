package org.concgt.internal.limits;

import java.util.function.IntPredicate;
import org.concgt.model.ItemSet;
import org.concgt.model.Limits;

/**
 * One kind of limit on pools. It overrides what it restricts, and {@link PoolConstraint#of} lists
 * it.
 */
public interface PoolLimit {
  default int largestPool() {
    return Limits.UNLIMITED;
  }

  /** The most pools of a round that may hold one item. */
  default int mostUses() {
    return Limits.UNLIMITED;
  }

  /** Whether it keeps some items out of some pools. Only then is {@link #mayJoin} asked. */
  default boolean excludesItems() {
    return false;
  }

  /** Whether an item may be in a pool beside the items that the pool holds. */
  default boolean mayJoin(int item, IntPredicate pool) {
    return true;
  }

  /** Whether some items bring others along. Only then are the next two asked. */
  default boolean addsItems() {
    return false;
  }

  /**
   * These items and all that must go with them, from the preferred ones where there is a choice.
   */
  default ItemSet completed(ItemSet items, ItemSet preferred) {
    return items;
  }

  /** The largest part of these items to which nothing would have to be added. */
  default ItemSet completePart(ItemSet items) {
    return items;
  }
}
