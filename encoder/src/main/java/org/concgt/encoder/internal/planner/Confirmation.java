package org.concgt.encoder.internal.planner;

import java.util.ArrayList;
import java.util.List;
import org.concgt.internal.confirming.ConfirmingPools;
import org.concgt.internal.confirming.TestableRules;
import org.concgt.internal.design.Confirming;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Role;
import org.concgt.model.Status;

/** The {@link ConfirmingPools} of the leading explanations, where the odds make them worth it. */
final class Confirmation implements PoolSource {
  /** So many leaders may have their confirming pools in one round. */
  private static final int MOST_CONFIRMED_AT_ONCE = 4;

  /** Small pools leave much probability to rules that only the confirming pools can rule out. */
  private static final double LEAST_TO_CONFIRM_IN_SMALL_POOLS = 0.25;

  @Override
  public boolean addTo(LaterRound round) {
    Findings findings = round.findings();
    boolean guided = round.isGuided();
    if (findings.lead() instanceof Lead.Listed
        || findings.status().isAnswer()
        || (findings.lead() instanceof Lead.Sampled && guided)) {
      List<Findings.Weighted> leaders =
          round.problem().items().hasExclusions()
              ? TestableRules.merged(
                  TestableRules.weighed(findings.lead(), findings.explanations()),
                  round.pools().constraint())
              : findings.explanations();
      leaders.stream()
          .limit(guided ? MOST_CONFIRMED_AT_ONCE : 1)
          .takeWhile(leader -> !guided || leader.probability() * round.guidedRoundSize() >= 0.5)
          .forEach(leader -> confirm(leader.explanation(), leader.probability(), round));
    }
    return false;
  }

  private static void confirm(Explanation leader, double probability, LaterRound round) {
    List<ItemSet> due =
        new ArrayList<>(
            ConfirmingPools.due(
                round.experiment(), leader, round.pools().constraint(), round.history()));
    due.removeAll(round.pools().contents());
    if (putsOffChunks(round)) {
      // Where no rival needs to be told apart yet, the tuples are the round's only check.
      due.stream()
          .filter(pool -> pool.size() <= leader.sets().size())
          .filter(pool -> round.roundsLeft() > 1 || probability >= round.problem().success())
          .forEach(pool -> round.pools().add(Role.CONFIRM, pool));
    } else if (isWorthIt(probability, due.size(), round)) {
      round.confirms(due.isEmpty() ? 0 : probability);
      // A rule that may yet fall is tested no faster than the search goes.
      due.stream()
          .limit(round.isGuided() && probability < 0.9 ? round.guidedRoundSize() : due.size())
          .forEach(pool -> round.pools().add(Role.CONFIRM, pool));
    }
  }

  private static boolean putsOffChunks(LaterRound round) {
    return Confirming.waitsUntilAskedFor(round.problem())
        && !round.isGuided()
        && round.findings().status() == Status.INCOMPLETE;
  }

  private static boolean isWorthIt(double probability, int pools, LaterRound round) {
    boolean capped = round.problem().isCapped();
    if (probability >= (capped && round.isGuided() ? LEAST_TO_CONFIRM_IN_SMALL_POOLS : 0.5)) {
      return true;
    }
    // In the last planned round a few pools are worth it at any odds. Chunks are not a few.
    return round.isGuided()
        ? probability * LaterRound.WORTH_OF_A_ROUND * round.guidedRoundSize()
            >= pools * (1 - probability)
        : round.roundsLeft() == 1 && !capped;
  }
}
