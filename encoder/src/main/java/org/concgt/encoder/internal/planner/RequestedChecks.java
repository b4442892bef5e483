package org.concgt.encoder.internal.planner;

import org.concgt.model.Lead;
import org.concgt.model.Role;

/**
 * The pools that the findings ask for by name: a round in doubt again, or the test of a further
 * rule.
 */
final class RequestedChecks implements PoolSource {
  @Override
  public boolean addTo(LaterRound round) {
    int before = round.pools().size();
    if (round.findings().lead() instanceof Lead.Checks checks) {
      checks
          .pools()
          .forEach(
              pool ->
                  round
                      .pools()
                      .add(round.history().wasTested(pool) ? Role.RETEST : Role.CONFIRM, pool));
    }
    return round.pools().size() > before;
  }
}
