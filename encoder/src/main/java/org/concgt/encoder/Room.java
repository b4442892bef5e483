package org.concgt.encoder;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Limits;
import org.concgt.model.Role;

/** A later round in the making, which takes no pool that would break a limit of the bench. */
final class Room {
  private final Limits limits;
  private final Draft round;
  private final Int2IntOpenHashMap uses = new Int2IntOpenHashMap();

  Room(Limits limits, Draft round) {
    this.limits = limits;
    this.round = round;
  }

  Draft round() {
    return round;
  }

  int maxPoolSize() {
    return limits.maxPoolSize();
  }

  /** Whether an item may go into one more pool. */
  boolean isFree(int item) {
    return uses.get(item) < limits.maxPoolsPerItem();
  }

  /** Adds a pool if it keeps the limits, and says whether it did. */
  @CanIgnoreReturnValue
  boolean add(Role role, Contents pool) {
    if (!limits.equals(Limits.NONE)) {
      ItemSet items = pool.list();
      if (items.size() > limits.maxPoolSize() || !items.stream().allMatch(this::isFree)) {
        return false;
      }
      items.forEach(item -> uses.addTo(item, 1));
    }
    round.add(role, pool);
    return true;
  }
}
