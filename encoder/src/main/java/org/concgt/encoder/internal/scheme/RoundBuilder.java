package org.concgt.encoder.internal.scheme;

import com.google.common.base.Strings;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.concgt.internal.cancel.Cancellation;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;

/**
 * A round in the making. It names the pools, completes them, and takes none that is empty or breaks
 * the constraint.
 */
public final class RoundBuilder {
  private final int number;
  private final long seed;
  private final PoolConstraint constraint;
  private final Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
  private final List<Entry> entries = new ArrayList<>();

  private int room = Integer.MAX_VALUE;

  private record Entry(Role role, String label, Contents contents) {}

  public RoundBuilder(int number, long seed, PoolConstraint constraint) {
    this.number = number;
    this.seed = seed;
    this.constraint = constraint;
  }

  /** Makes the round take one pool at most, which is enough to learn whether there is a round. */
  public void stopAtTheFirstPool() {
    room = 1;
  }

  public PoolConstraint constraint() {
    return constraint;
  }

  /** Whether an item may go into one more pool. */
  public boolean isFree(int item) {
    return uses.get(item) < constraint.mostUses() && constraint.allows(item);
  }

  public int number() {
    return number;
  }

  public long seed() {
    return seed;
  }

  /** This round's random stream for one purpose. */
  public Rng rng(String purpose) {
    return new Rng(seed, purpose, number);
  }

  /** Adds a pool that is numbered within its role, like R1-P007 or R2-confirm-1. */
  @CanIgnoreReturnValue
  public boolean add(Role role, Contents contents) {
    return add(role, "", contents);
  }

  /** Adds a pool with a label of its own, like R1-indicator-A3, and says whether it was taken. */
  @CanIgnoreReturnValue
  public boolean add(Role role, String label, Contents contents) {
    Cancellation.check();
    Contents pool = constraint.addsItems() ? constraint.completed(contents.list()) : contents;
    if (pool.expectedSize() == 0 || entries.size() == room) {
      return false;
    }
    if (!constraint.isNone()) {
      ItemSet items = pool.list();
      if (!constraint.admits(items) || !items.stream().allMatch(this::isFree)) {
        return false;
      }
      items.forEach(item -> uses.addTo(item, 1));
    }
    return entries.add(new Entry(role, label, pool));
  }

  public int size() {
    return entries.size();
  }

  public List<Contents> contents() {
    return entries.stream().map(Entry::contents).toList();
  }

  public Round toRound() {
    return toRound(List.of());
  }

  /** The round, with names that no earlier pool has: an imported one may have any. */
  public Round toRound(List<Round> earlier) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    earlier.stream()
        .limit(1)
        .forEach(first -> first.pools().forEach(pool -> taken.add(pool.name())));
    int[] counts = new int[Role.values().length];
    List<Pool> pools = new ArrayList<>();
    for (Entry entry : entries) {
      @SuppressWarnings("EnumOrdinal")
      String count = Integer.toString(++counts[entry.role().ordinal()]);
      String name =
          entry.role() == Role.SEARCH && entry.label().isEmpty()
              ? "P" + Strings.padStart(count, 3, '0')
              : entry.role() + "-" + (entry.label().isEmpty() ? count : entry.label());
      StringBuilder unique = new StringBuilder("R" + number + "-" + name);
      while (taken.contains(unique.toString())) {
        unique.append("-new");
      }
      pools.add(new Pool(unique.toString(), entry.role(), entry.contents()));
    }
    return new Round(number, pools);
  }
}
