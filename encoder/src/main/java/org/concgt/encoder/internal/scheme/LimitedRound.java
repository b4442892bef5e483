package org.concgt.encoder.internal.scheme;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Limits;
import org.concgt.model.Role;

/** A later round in the making, which takes no pool that would break a limit of the bench. */
public final class LimitedRound {
  private final Limits limits;
  private final RoundBuilder builder;
  private final Int2IntOpenHashMap uses = new Int2IntOpenHashMap();

  public LimitedRound(Limits limits, RoundBuilder builder) {
    this.limits = limits;
    this.builder = builder;
  }

  public RoundBuilder builder() {
    return builder;
  }

  public int size() {
    return builder.size();
  }

  public int maxPoolSize() {
    return limits.maxPoolSize();
  }

  /** Whether an item may go into one more pool. */
  public boolean isFree(int item) {
    return uses.get(item) < limits.maxPoolsPerItem();
  }

  /** Adds a pool if it keeps the limits, and says whether it did. */
  @CanIgnoreReturnValue
  public boolean add(Role role, Contents pool) {
    if (!limits.equals(Limits.NONE)) {
      ItemSet items = pool.list();
      if (items.size() > limits.maxPoolSize() || !items.stream().allMatch(this::isFree)) {
        return false;
      }
      items.forEach(item -> uses.addTo(item, 1));
    }
    builder.add(role, pool);
    return true;
  }
}
