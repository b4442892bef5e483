package org.concgt.encoder.internal.followup;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concgt.encoder.internal.adaptive.Bisection;
import org.concgt.encoder.internal.scheme.LimitedRound;
import org.concgt.encoder.internal.scheme.PoolHistory;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.sizing.SingleRoundSizing;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Limits;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestMatrix;

/**
 * The next round after any design: retests of doubtful pools, pools that settle what is open, and
 * the confirming pools of the leading explanation, all within the limits of the bench.
 */
public final class FollowUp {
  /** How many adaptive pools a lab is given at once when nothing is known of the sizes. */
  private static final int WIDTH = 12;

  /** More suspects than this mean a wrong model, which no retest mends. */
  private static final int MOST_RETESTS = 24;

  /** Rounds that teach nothing end here. */
  private static final int MOST_FRESH_ROUNDS = 12;

  private final SearchWithPartners anchoring = new SearchWithPartners();

  public void add(
      Experiment experiment, List<Round> earlier, Findings findings, RoundBuilder round) {
    Problem problem = experiment.problem().withNoise(findings.noise());
    PoolHistory tested =
        new PoolHistory(
            earlier,
            findings,
            earlier.size() == 1 && experiment.withProblem(problem).checksRoundOne());
    LimitedRound room = new LimitedRound(problem.limits(), round);
    int roundsLeft =
        experiment.design() == Design.BALANCED
            ? Math.max(1, problem.balancedRounds() - earlier.size())
            : 1;
    Lead lead = findings.lead();
    boolean contradicted = findings.status() == Status.INCONSISTENT;
    if (problem.noise().isNone()) {
      retest(findings, tested, room);
    } else if (contradicted && earlier.size() >= MOST_FRESH_ROUNDS) {
      return;
    }
    if (lead instanceof Lead.Listed || findings.status().isAnswer()) {
      findings.explanations().stream()
          .findFirst()
          .filter(leader -> roundsLeft == 1 || contradicted || leader.probability() >= 0.5)
          .ifPresent(leader -> ConfirmingPools.add(problem, leader.explanation(), tested, room));
    }
    int before = round.size();
    if (lead instanceof Lead.Listed) {
      if (roundsLeft == 1 && problem.noise().isNone()) {
        ConfirmingPools.addFallbacks(problem, findings.explanations(), tested, room);
      }
      separate(problem, findings, roundsLeft, room);
    } else if (lead instanceof Lead.Anchored anchored
        && !contradicted
        && problem.sizes().isKnown()) {
      if (problem.limits().maxPoolsPerItem() == Limits.UNLIMITED) {
        anchoring.add(problem, anchored, Math.min(roundsLeft, 2), room);
      }
    } else if (lead instanceof Lead.Anchored
        || lead instanceof Lead.Core
        || lead instanceof Lead.Checks) {
      RoundBuilder adaptive = new RoundBuilder(round.number(), round.seed());
      Bisection.add(lead, problem.withSizes(Sizes.UNKNOWN), WIDTH, adaptive);
      adaptive.contents().stream()
          .filter(pool -> tested.copiesDue(pool, 1) > 0)
          .forEach(pool -> room.add(Role.SEARCH, pool));
    }
    boolean open = findings.status() == Status.AMBIGUOUS || findings.status() == Status.INCOMPLETE;
    boolean unserved = lead instanceof Lead.Listed ? round.size() == 0 : round.size() == before;
    if (open && unserved && !(lead instanceof Lead.Closed) && earlier.size() < MOST_FRESH_ROUNDS) {
      fresh(problem, findings.tests(), room);
    }
    if (findings.status() == Status.NONE) {
      checkNone(problem, findings, tested, room);
    }
  }

  /** One pool of all items or, where that is too large, the rest of a whole round. */
  private static void checkNone(
      Problem problem, Findings findings, PoolHistory tested, LimitedRound room) {
    ItemSet all = ItemSet.all(problem.items().count());
    if (all.size() <= room.maxPoolSize()) {
      if (!tested.isSettled(all) && tested.copiesDue(all, 1) > 0) {
        room.add(Role.CONFIRM, all);
      }
    } else if (problem.sizes().isKnown()
        && new SingleRoundSizing(problem)
            .cheapest()
            .filter(whole -> 2 * findings.tests() < whole.pools())
            .isPresent()) {
      fresh(problem, findings.tests(), room);
    }
  }

  private static void retest(Findings findings, PoolHistory tested, LimitedRound room) {
    Set<String> names = new HashSet<>();
    boolean searching =
        !(findings.lead() instanceof Lead.Listed || findings.lead() instanceof Lead.Closed);
    if (findings.status() == Status.INCONSISTENT
        && !searching
        && findings.suspectPools().size() <= MOST_RETESTS) {
      names.addAll(findings.suspectPools());
    }
    // Pools that are made to tell explanations apart do better than the lost ones again.
    if (findings.lead() instanceof Lead.Closed) {
      names.addAll(findings.lostPools());
    }
    for (Pool pool : tested.pools()) {
      if (names.contains(pool.name()) && tested.copiesDue(pool.contents(), 1) > 0) {
        room.add(Role.RETEST, pool.contents());
      }
    }
  }

  private static void separate(
      Problem problem, Findings findings, int roundsLeft, LimitedRound room) {
    Noise noise = problem.noise();
    double perPool =
        Math.sqrt(noise.falsePositive() * (1 - noise.falseNegative()))
            + Math.sqrt(noise.falseNegative() * (1 - noise.falsePositive()));
    if (roundsLeft > 1) {
      // The last few bits come cheaper once it is known which they are.
      SeparatingPools.add(findings.explanations(), perPool, 0.3, room);
    } else {
      SeparatingPools.add(
          findings.explanations(),
          Math.max(perPool, 1.0 / (findings.tests() + 20)),
          (1 - problem.success()) / 2,
          room);
    }
  }

  /** More balanced pools: up to what one round would have needed, and at least a third of that. */
  private static void fresh(Problem problem, int spent, LimitedRound room) {
    if (!problem.sizes().isKnown() || !TestMatrix.fits(problem.items().count(), 2 * spent)) {
      return;
    }
    SingleRoundSizing single = new SingleRoundSizing(problem);
    Optional<SizedRound> whole = single.cheapest();
    int needed = whole.map(SizedRound::pools).orElse(spent);
    single
        .withPools(Math.max(needed - spent / 2, 1 + needed / 3))
        .or(() -> whole)
        .ifPresent(
            pooling ->
                pooling
                    .draw()
                    .apply(room.round().rng("fresh"))
                    .forEach(pool -> room.add(Role.SEARCH, pool)));
  }
}
