package org.concgt.internal.confirming;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concgt.internal.design.Confirming;
import org.concgt.model.Contents;
import org.concgt.model.ItemSet;
import org.concgt.model.Pool;
import org.concgt.model.Round;

/** The pools of the earlier rounds, so that none is repeated without need or without end. */
public final class PoolHistory {

  /** Before the first round. */
  public static final PoolHistory EMPTY = new PoolHistory(List.of(), Set.of(), Set.of(), false);

  private final List<Round> rounds;
  private final Set<String> suspects;
  private final List<Pool> pools;
  private final Multiset<Contents> tests = HashMultiset.create();
  private final Multiset<Contents> readings = HashMultiset.create();
  private final Set<Contents> suspected = new HashSet<>();
  private final boolean unchecked;

  /**
   * @param suspects the pools whose results do not count
   * @param unchecked whether no single earlier result is to be relied on
   */
  public PoolHistory(
      List<Round> earlier, Set<String> suspects, Set<String> lost, boolean unchecked) {
    rounds = earlier;
    this.suspects = suspects;
    this.unchecked = unchecked;
    pools = earlier.stream().flatMap(round -> round.pools().stream()).toList();

    for (Round round : earlier) {
      for (Pool pool : round.pools()) {
        tests.add(pool.contents());
        if (!lost.contains(pool.name())) {
          readings.add(pool.contents());
        }
        if (suspects.contains(pool.name())) {
          suspected.add(pool.contents());
        }
      }
    }
  }

  public List<Round> rounds() {
    return rounds;
  }

  public Set<String> suspects() {
    return suspects;
  }

  public List<Pool> pools() {
    return pools;
  }

  public boolean isUnchecked() {
    return unchecked;
  }

  public boolean wasTested(Contents pool) {
    return tests.contains(pool);
  }

  public boolean wasTestedAfterRoundOne(Contents pool) {
    return rounds.stream()
        .skip(1)
        .flatMap(round -> round.pools().stream())
        .anyMatch(later -> later.contents().equals(pool));
  }

  public boolean hasResult(Contents pool) {
    return readings.contains(pool);
  }

  /** The pools that were tested and never gave a result. */
  public Set<Contents> withoutResult() {
    return Sets.difference(tests.elementSet(), readings.elementSet());
  }

  /** The listed pools that have at least so many readings, and that nothing speaks against. */
  public List<ItemSet> settled(int leastReadings) {
    return pools.stream()
        .map(Pool::contents)
        .distinct()
        .filter(
            pool ->
                pool instanceof ItemSet && isSettled(pool) && readings.count(pool) >= leastReadings)
        .map(Contents::list)
        .toList();
  }

  /** Whether the pool has a result that nothing speaks against. */
  public boolean isSettled(Contents pool) {
    return readings.contains(pool) && !suspected.contains(pool);
  }

  /** How many copies of a pool to test now, if one sure result takes {@code needed}. */
  public int copiesDue(Contents pool, int needed) {
    if (tests.count(pool) >= Confirming.MOST_TRIES * needed) {
      return 0;
    }
    return unchecked || suspected.contains(pool)
        ? needed
        : Math.max(0, needed - readings.count(pool));
  }

  public boolean wasRepeated(Contents pool) {
    return tests.count(pool) > 1;
  }
}
