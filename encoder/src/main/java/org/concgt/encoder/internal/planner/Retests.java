package org.concgt.encoder.internal.planner;

import java.util.HashSet;
import java.util.Set;
import org.concgt.internal.confirming.PoolHistory;
import org.concgt.model.Lead;
import org.concgt.model.Pool;
import org.concgt.model.Role;

/** Suspect and lost pools again. With error rates, a repeat is no better than any other pool. */
final class Retests implements PoolSource {
  /** More suspects than this mean a wrong model, which no retest mends. */
  private static final int MOST_RETESTS = 24;

  @Override
  public boolean addTo(LaterRound round) {
    if (!round.findings().noise().isNone()) {
      return false;
    }
    PoolHistory history = round.history();
    Set<String> names = new HashSet<>();
    if (round.isContradicted() && history.suspects().size() <= MOST_RETESTS) {
      names.addAll(history.suspects());
    }
    // Pools that are made to tell explanations apart do better than the lost ones again.
    if (round.findings().lead() instanceof Lead.Closed) {
      names.addAll(round.findings().lostPools());
    }
    for (Pool pool : history.pools()) {
      if (names.contains(pool.name()) && history.copiesDue(pool.contents(), 1) > 0) {
        round.pools().add(Role.RETEST, pool.contents());
      }
    }
    return false;
  }
}
