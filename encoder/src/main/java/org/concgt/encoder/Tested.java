package org.concgt.encoder;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concgt.model.Contents;
import org.concgt.model.Findings;
import org.concgt.model.Pool;
import org.concgt.model.Round;

/** The pools of the earlier rounds, so that none is repeated without need or without end. */
final class Tested {
  /** How often a doubtful pool may be tested in all, in units of the copies that one test takes. */
  private static final int MOST_TRIES = 3;

  private final List<Pool> pools;
  private final Multiset<Contents> copies = HashMultiset.create();
  private final Set<Contents> doubtful = new HashSet<>();

  Tested(List<Round> earlier, Findings findings) {
    pools = earlier.stream().flatMap(round -> round.pools().stream()).toList();
    Set<String> names = new HashSet<>(findings.suspectPools());
    names.addAll(findings.lostPools());
    for (Pool pool : pools) {
      copies.add(pool.contents());
      if (names.contains(pool.name())) {
        doubtful.add(pool.contents());
      }
    }
  }

  List<Pool> pools() {
    return pools;
  }

  boolean wasTested(Contents pool) {
    return copies.contains(pool);
  }

  /** Whether the pool has a result that nothing speaks against. */
  boolean isSettled(Contents pool) {
    return wasTested(pool) && !doubtful.contains(pool);
  }

  /** How many copies of a pool to test now, if one sure result takes {@code needed}. */
  int copiesDue(Contents pool, int needed) {
    int had = copies.count(pool);
    return had < needed
        ? needed - had
        : doubtful.contains(pool) && had < MOST_TRIES * needed ? needed : 0;
  }
}
