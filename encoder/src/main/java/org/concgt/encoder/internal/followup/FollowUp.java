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
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Status;
import org.concgt.model.TestMatrix;

/**
 * The next round after any design: retests of suspect pools, the confirming pools of the leading
 * explanation, and pools that settle what is open, all within the limits of the bench.
 */
public final class FollowUp {
  /** How many adaptive pools a lab is given at once when nothing is known of the sizes. */
  private static final int ADAPTIVE_POOLS = 12;

  /** More suspects than this mean a wrong model, which no retest mends. */
  private static final int MOST_RETESTS = 24;

  /** Rounds that teach nothing end here. */
  private static final int MOST_FRESH_ROUNDS = 12;

  /**
   * The chance of confusing two explanations that a round may leave to the round after it. The last
   * few bits come cheaper once it is known which they are.
   */
  private static final double CONFUSION_LEFT_FOR_LATER = 0.3;

  private final Problem problem;
  private final Findings findings;
  private final Lead lead;
  private final PoolHistory history;
  private final LimitedRound round;

  /** The rounds that the plan still has, this one included; at least 1. */
  private final int roundsLeft;

  private FollowUp(
      Experiment experiment, List<Round> earlier, Findings findings, RoundBuilder builder) {
    problem = experiment.problem().withNoise(findings.noise());
    this.findings = findings;
    lead = findings.lead();
    history =
        new PoolHistory(
            earlier,
            findings,
            earlier.size() == 1 && experiment.withProblem(problem).checksRoundOne());
    round = new LimitedRound(problem.limits(), builder);
    roundsLeft =
        experiment.design().takesStatedRounds()
            ? Math.max(1, problem.balancedRounds() - earlier.size())
            : 1;
  }

  /** Adds the pools that would help, if there are any. */
  public static void add(
      Experiment experiment, List<Round> earlier, Findings findings, RoundBuilder builder) {
    FollowUp next = new FollowUp(experiment, earlier, findings, builder);
    if (next.isHopeless()) {
      return;
    }
    next.retestSuspectAndLostPools();
    next.confirmLeader();
    if (!next.followLead()) {
      next.startAfreshIfUndecided();
    }
    next.checkThatThereAreNoSets();
  }

  /** Under noise no retest ends a contradiction, so the rounds have to. */
  private boolean isHopeless() {
    return !problem.noise().isNone() && isContradicted() && findings.rounds() >= MOST_FRESH_ROUNDS;
  }

  private boolean isContradicted() {
    return findings.status() == Status.INCONSISTENT;
  }

  private void retestSuspectAndLostPools() {
    if (!problem.noise().isNone()) {
      return;
    }
    Set<String> names = new HashSet<>();
    boolean searching = !(lead instanceof Lead.Listed || lead instanceof Lead.Closed);
    if (isContradicted() && !searching && findings.suspectPools().size() <= MOST_RETESTS) {
      names.addAll(findings.suspectPools());
    }
    // Pools that are made to tell explanations apart do better than the lost ones again.
    if (lead instanceof Lead.Closed) {
      names.addAll(findings.lostPools());
    }
    for (Pool pool : history.pools()) {
      if (names.contains(pool.name()) && history.copiesDue(pool.contents(), 1) > 0) {
        round.add(Role.RETEST, pool.contents());
      }
    }
  }

  /**
   * While a later round remains, only a leader that is more likely right than wrong is worth it.
   */
  private void confirmLeader() {
    if (lead instanceof Lead.Listed || findings.status().isAnswer()) {
      findings.explanations().stream()
          .findFirst()
          .filter(leader -> roundsLeft == 1 || isContradicted() || leader.probability() >= 0.5)
          .ifPresent(leader -> ConfirmingPools.add(problem, leader.explanation(), history, round));
    }
  }

  /** Adds the pools that the decoder's lead asks for, and says whether the round now serves it. */
  private boolean followLead() {
    if (lead instanceof Lead.Listed) {
      separateExplanations();
      return round.size() > 0;
    }
    int before = round.size();
    if (lead instanceof Lead.Anchored anchored && !isContradicted() && problem.sizes().isKnown()) {
      SearchWithPartners.add(problem, anchored, Math.min(roundsLeft, 2), round);
    } else {
      bisectWithoutSizes();
    }
    return round.size() > before;
  }

  private void separateExplanations() {
    Noise noise = problem.noise();
    double confusionPerPool =
        Math.sqrt(noise.falsePositive() * (1 - noise.falseNegative()))
            + Math.sqrt(noise.falseNegative() * (1 - noise.falsePositive()));
    if (roundsLeft > 1) {
      SeparatingPools.add(
          findings.explanations(), confusionPerPool, CONFUSION_LEFT_FOR_LATER, round);
      return;
    }
    if (noise.isNone()) {
      ConfirmingPools.addFallbacks(problem, findings.explanations(), history, round);
    }
    // One result of the experiment may be wrong all the same, and this round has about 20 pools.
    double chanceOfTheOneWrongResult = 1.0 / (findings.tests() + 20);
    SeparatingPools.add(
        findings.explanations(),
        Math.max(confusionPerPool, chanceOfTheOneWrongResult),
        (1 - problem.success()) / 2,
        round);
  }

  private void bisectWithoutSizes() {
    RoundBuilder adaptive = new RoundBuilder(round.builder().number(), round.builder().seed());
    Bisection.add(lead, problem.withSizes(Sizes.UNKNOWN), ADAPTIVE_POOLS, adaptive);
    adaptive.contents().stream()
        .filter(pool -> history.copiesDue(pool, 1) > 0)
        .forEach(pool -> round.add(Role.SEARCH, pool));
  }

  private void startAfreshIfUndecided() {
    boolean undecided =
        findings.status() == Status.AMBIGUOUS || findings.status() == Status.INCOMPLETE;
    if (undecided && !(lead instanceof Lead.Closed) && findings.rounds() < MOST_FRESH_ROUNDS) {
      addFreshPools();
    }
  }

  /** One pool of all items or, where that is too large, the rest of a whole round. */
  private void checkThatThereAreNoSets() {
    if (findings.status() != Status.NONE) {
      return;
    }
    ItemSet all = ItemSet.all(problem.items().count());
    if (all.size() <= round.maxPoolSize()) {
      if (!history.isSettled(all) && history.copiesDue(all, 1) > 0) {
        round.add(Role.CONFIRM, all);
      }
    } else if (problem.sizes().isKnown()
        && new SingleRoundSizing(problem)
            .cheapest()
            .filter(whole -> 2 * findings.tests() < whole.pools())
            .isPresent()) {
      addFreshPools();
    }
  }

  /** More balanced pools: up to what one round would have needed, and at least a third of that. */
  private void addFreshPools() {
    int spent = findings.tests();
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
            sized ->
                sized
                    .draw()
                    .apply(round.builder().rng("fresh"))
                    .forEach(pool -> round.add(Role.SEARCH, pool)));
  }
}
