package org.concgt.encoder.internal.planner;

import java.util.Optional;
import org.concgt.encoder.internal.sizing.SingleRoundSizing;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.model.Findings;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Status;
import org.concgt.model.TestMatrix;

/** More balanced pools, where the results have given nothing to build on. */
final class FreshPools implements PoolSource {
  /** Rounds that teach nothing end here. */
  static final int MOST_ROUNDS = 12;

  @Override
  public boolean addTo(LaterRound round) {
    Findings findings = round.findings();
    boolean undecided =
        findings.status() == Status.AMBIGUOUS || findings.status() == Status.INCOMPLETE;
    if (undecided && !(findings.lead() instanceof Lead.Closed) && findings.rounds() < MOST_ROUNDS) {
      add(round);
    }
    return round.pools().size() > 0;
  }

  /** Up to what one round would have needed, and at least a third of that. */
  static void add(LaterRound round) {
    Problem problem = round.problem();
    int spent = round.findings().tests();
    if (!problem.sizes().isKnown() || !TestMatrix.fits(problem.items().count(), 2 * spent)) {
      return;
    }
    SingleRoundSizing single = new SingleRoundSizing(problem);
    Optional<SizedRound> whole = single.cheapest();
    int needed = whole.map(SizedRound::pools).orElse(spent);
    Optional<SizedRound> sized =
        single.withPools(Math.max(needed - spent / 2, 1 + needed / 3)).or(() -> whole);
    sized.ifPresent(each -> each.addTo(round.pools(), "fresh"));
  }
}
