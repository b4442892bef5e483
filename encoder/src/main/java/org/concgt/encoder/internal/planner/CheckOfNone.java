package org.concgt.encoder.internal.planner;

import org.concgt.encoder.internal.sizing.SingleRoundSizing;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Status;

/**
 * Where no set has shown: one pool of all items or, if that is too large, the rest of a whole
 * round.
 */
final class CheckOfNone implements PoolSource {
  @Override
  public boolean addTo(LaterRound round) {
    if (round.findings().status() != Status.NONE) {
      return false;
    }
    Problem problem = round.problem();
    ItemSet all = ItemSet.all(problem.items().count());
    if (!problem.isCapped()) {
      round.pools().constraint().largestPools(all).stream()
          .filter(
              pool -> !round.history().isSettled(pool) && round.history().copiesDue(pool, 1) > 0)
          .forEach(pool -> round.pools().add(Role.CONFIRM, pool));
    } else if (problem.sizes().isKnown()
        && new SingleRoundSizing(problem)
            .cheapest()
            .filter(whole -> 2 * round.findings().tests() < whole.pools())
            .isPresent()) {
      FreshPools.add(round);
    }
    return true;
  }
}
