package org.concgt.encoder.internal.followup;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concgt.encoder.internal.scheme.LimitedRound;
import org.concgt.encoder.internal.scheme.PoolHistory;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.separation.LongListSeparation;
import org.concgt.encoder.internal.separation.PriorDraws;
import org.concgt.encoder.internal.separation.SeparatingPools;
import org.concgt.encoder.internal.sizing.SingleRoundSizing;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Experiment;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Pool;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Status;
import org.concgt.model.TestMatrix;

/**
 * The next round after any design: retests of suspect pools, the confirming pools of the leading
 * explanation, and pools that settle what is open, all within the limits of the bench.
 */
public final class FollowUp {

  /** More suspects than this mean a wrong model, which no retest mends. */
  private static final int MOST_RETESTS = 24;

  /** Contradictions that so many pools beyond round one have not explained are given up. */
  private static final int MOST_POOLS_TO_EXPLAIN = 250;

  /** A search that recovers from wrong sizes takes rounds as large as its first, up to this. */
  private static final int LARGEST_RECOVERY_ROUND = 48;

  /** The pools of a guided round for each bit that is left, and a few more: none splits evenly. */
  private static final double POOLS_PER_BIT = 1.5;

  /**
   * A rule's confirming pools are tested ahead of time as if a round were worth this share of its
   * size.
   */
  private static final double WORTH_OF_A_ROUND = 0.5;

  /** So many leaders may have their confirming pools in one round. */
  private static final int MOST_CONFIRMED_AT_ONCE = 4;

  /** Rounds that teach nothing end here. */
  private static final int MOST_FRESH_ROUNDS = 12;

  /**
   * The chance of confusing two explanations that a round may leave to the round after it. The last
   * few bits come cheaper once it is known which they are.
   */
  private static final double CONFUSION_LEFT_FOR_LATER = 0.3;

  /** Small pools leave much probability to rules that only the confirming pools can rule out. */
  private static final double LEAST_TO_CONFIRM_IN_SMALL_POOLS = 0.25;

  private final Experiment experiment;
  private final Problem problem;
  private final Findings findings;
  private final Lead lead;
  private final PoolHistory history;
  private final LimitedRound round;

  /** The rounds that the plan still has, this one included; at least 1. */
  private final int roundsLeft;

  private final int firstRoundPools;

  /**
   * The probability that one of the explanations whose confirming pools are in this round is right.
   */
  private double beingConfirmed;

  private FollowUp(
      Experiment experiment, List<Round> earlier, Findings findings, RoundBuilder builder) {
    problem = experiment.problem().withNoise(findings.noise()).withBounds(findings.bounds());
    this.experiment = experiment.withProblem(problem);
    firstRoundPools = earlier.get(0).pools().size();
    this.findings = findings;
    lead = findings.lead();
    history =
        new PoolHistory(earlier, findings, earlier.size() == 1 && this.experiment.checksRoundOne());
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
    next.confirmLeaders();
    if (!next.followLead()) {
      next.startAfreshIfUndecided();
    }
    next.checkThatThereAreNoSets();
  }

  private boolean isHopeless() {
    return isContradicted()
        && findings.rounds() >= MOST_FRESH_ROUNDS
        && findings.tests() - firstRoundPools >= MOST_POOLS_TO_EXPLAIN;
  }

  /** Whether the rounds go on until a rule is proven, rather than end with the plan. */
  private boolean isGuided() {
    return isContradicted()
        || !problem.bounds().isOneCause()
        || !problem.sizes().isKnown()
        || experiment.design().goesOnUntilProven();
  }

  private int guidedRoundSize() {
    return isContradicted()
            && experiment.design().takesStatedRounds()
            && experiment.tuning().poolsPerRound() == 0
        ? Ints.constrainToRange(firstRoundPools, experiment.poolsPerRound(), LARGEST_RECOVERY_ROUND)
        : experiment.poolsPerRound();
  }

  private boolean isContradicted() {
    return findings.status() == Status.INCONSISTENT;
  }

  private void retestSuspectAndLostPools() {
    if (!problem.noise().isNone()) {
      return;
    }
    Set<String> names = new HashSet<>();
    if (isContradicted() && findings.suspectPools().size() <= MOST_RETESTS) {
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

  private void confirmLeaders() {
    if (findings.explanations().isEmpty()
        || !(lead instanceof Lead.Listed
            || findings.status().isAnswer()
            || (lead instanceof Lead.Sampled && isGuided()))) {
      return;
    }
    for (Findings.Weighted leader :
        Iterables.limit(findings.explanations(), isGuided() ? MOST_CONFIRMED_AT_ONCE : 1)) {
      if (isGuided() && leader.probability() * guidedRoundSize() < 0.5) {
        return;
      }
      List<ItemSet> due =
          new ArrayList<>(ConfirmingPools.due(experiment, leader.explanation(), history));
      due.removeAll(round.builder().contents());
      if (putsOffChunks()) {
        // Where no rival needs to be told apart yet, the tuples are the round's only check.
        due.stream()
            .filter(pool -> pool.size() <= leader.explanation().sets().size())
            .filter(pool -> roundsLeft > 1 || leader.probability() >= problem.success())
            .forEach(pool -> round.add(Role.CONFIRM, pool));
      } else if (isWorthConfirming(leader.probability(), due.size())) {
        beingConfirmed += due.isEmpty() ? 0 : leader.probability();
        // A rule that may yet fall is tested no faster than the search goes.
        due.stream()
            .limit(isGuided() && leader.probability() < 0.9 ? guidedRoundSize() : due.size())
            .forEach(pool -> round.add(Role.CONFIRM, pool));
      }
    }
  }

  private boolean putsOffChunks() {
    return Confirming.waitsUntilAskedFor(problem)
        && !isGuided()
        && findings.status() == Status.INCOMPLETE;
  }

  private boolean isWorthConfirming(double probability, int pools) {
    if (probability >= (problem.isCapped() && isGuided() ? LEAST_TO_CONFIRM_IN_SMALL_POOLS : 0.5)) {
      return true;
    }
    // In the last planned round a few pools are worth it at any odds. Chunks are not a few.
    return isGuided()
        ? probability * WORTH_OF_A_ROUND * guidedRoundSize() >= pools * (1 - probability)
        : roundsLeft == 1 && !problem.isCapped();
  }

  /** Adds the pools that the decoder's lead asks for, and says whether the round now serves it. */
  private boolean followLead() {
    if (lead instanceof Lead.Listed) {
      separate(findings.explanations());
      if (problem.isCapped()) {
        finishSeparating(findings.explanations());
      }
      return round.size() > 0;
    }
    int before = round.size();
    if (lead instanceof Lead.Sampled sampled && isGuided()) {
      SeparatingPools.addForDraws(
          LongListSeparation.sample(sampled.draws()),
          problem,
          Math.min(guidedLimit(), before + (int) (POOLS_PER_BIT * (sampled.bits() + 2))),
          round);
    } else if (lead instanceof Lead.Sampled sampled) {
      separate(LongListSeparation.sample(sampled.draws()));
      finishSeparating(sampled.draws());
    } else if (lead instanceof Lead.Anchored anchored
        && !isContradicted()
        && problem.sizes().isKnown()) {
      SearchWithPartners.add(problem, anchored, Math.min(roundsLeft, 2), round);
    } else if (isContradicted()
        && !(lead instanceof Lead.Closed)
        && TestMatrix.fits(problem.items().count(), 2 * findings.tests())) {
      // Findings of format 1 come without draws.
      SeparatingPools.addForDraws(
          PriorDraws.of(problem, RulePrior.questioning(problem), round.builder().rng("prior")),
          problem,
          guidedRoundSize(),
          round);
    }
    return round.size() > before;
  }

  /**
   * The size of a guided round. Pools beside the confirming ones are wasted if those succeed, and
   * may save a round if they fail.
   */
  private int guidedLimit() {
    double hedge = WORTH_OF_A_ROUND * guidedRoundSize() * (1 - beingConfirmed) / beingConfirmed;
    return (int) Math.min(guidedRoundSize(), round.size() + Math.max(0, hedge));
  }

  private void separate(List<Findings.Weighted> explanations) {
    Noise noise = problem.noise();
    double confusionPerPool =
        Math.sqrt(noise.falsePositive() * (1 - noise.falseNegative()))
            + Math.sqrt(noise.falseNegative() * (1 - noise.falsePositive()));
    if (roundsLeft > 1 && !isGuided()) {
      SeparatingPools.add(
          explanations, confusionPerPool, CONFUSION_LEFT_FOR_LATER, Round.MAX_POOLS, round);
      return;
    }
    if (noise.isNone() && !isGuided()) {
      ConfirmingPools.addFallbacks(problem, findings.explanations(), history, round);
    }
    // One result of the experiment may be wrong all the same, and this round has about 20 pools.
    double chanceOfTheOneWrongResult = 1.0 / (findings.tests() + 20);
    SeparatingPools.add(
        explanations,
        Math.max(confusionPerPool, chanceOfTheOneWrongResult),
        (1 - problem.success()) / 2,
        isGuided() ? guidedLimit() : Round.MAX_POOLS,
        round);
  }

  /**
   * A sample misses some rivals, and small pools each split too few to seem worth adding. A last
   * round must settle them all the same.
   */
  private void finishSeparating(List<Findings.Weighted> explanations) {
    if (roundsLeft == 1
        && problem.noise().isNone()
        && !isGuided()
        && !findings.status().isAnswer()) {
      LongListSeparation.finish(explanations, problem.sizes(), (1 - problem.success()) / 2, round);
    }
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
