package org.concgt.decoder.internal.judge;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.concgt.decoder.internal.assay.CertainCalls;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.model.Contents;
import org.concgt.model.Explanation;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Role;

/** How far the checks of the leading explanation have come, whichever engine found it. */
enum Proof {
  /** {@link Checker} accepts it. */
  COMPLETE,
  /** Each cause is shown, and every other combination of the stated sizes was negative. */
  WITHIN_STATED_SIZES,
  /** Each cause is shown, and every other combination that fits into a pool was negative. */
  WITHIN_POOL_SIZE,
  /** Ruling out further causes would take too many pools. */
  TOO_COSTLY,
  /** A pool holds one cause and nothing beside it, so no other item can be shown to be harmless. */
  NO_ROOM_FOR_CONTROLS,
  /**
   * The plan has another of its stated rounds. Near the counting bound, one wrong result can make a
   * wrong answer look unique.
   */
  IN_A_PLANNED_ROUND,
  /** The design goes on until its answer is proven, and the bench can test more. */
  IN_THE_NEXT_ROUND,
  /** What could confirm it would take items that are withdrawn, or must be kept apart. */
  NOTHING_LEFT_TO_TEST,

  /** No check is due. */
  NONE;

  /** A search for several causes goes on while the leader's rivals have more than the rest. */
  private static final double LEAST_PROBABILITY = 0.9;

  /**
   * @param untilProven whether the plan goes on until its answer is proven as far as the bench
   *     allows
   */
  static Proof of(Evidence evidence, Facts facts, boolean untilProven) {
    // A first round of single items or tuples would vouch for itself, one wrong result included.
    boolean unchecked = evidence.rounds().size() == 1 && evidence.experiment().checksRoundOne();
    if (!unchecked
        && facts.leading().filter(leader -> Checker.confirms(evidence, leader)).isPresent()) {
      return COMPLETE;
    }
    if (!facts.hasLeader() && !facts.isOpen()) {
      return NONE;
    }
    Proof due = whatIsDue(evidence, facts, untilProven);
    return Set.of(IN_A_PLANNED_ROUND, IN_THE_NEXT_ROUND, NONE).contains(due)
            && new Exclusions(evidence).leaveNothingToTest(facts)
        ? NOTHING_LEFT_TO_TEST
        : due;
  }

  private static Proof whatIsDue(Evidence evidence, Facts facts, boolean untilProven) {
    if (evidence.experiment().design().takesStatedRounds()) {
      return evidence.rounds().size() < evidence.problem().balancedRounds()
              && !isSureEnoughInSmallPools(evidence, facts)
          ? IN_A_PLANNED_ROUND
          : NONE;
    }
    boolean goesOn =
        untilProven
            && (facts.hasLeader() || !(facts.lead() instanceof Lead.Closed))
            && !hasGivenUpOnALostPool(evidence)
            && !hasGivenUpOnADisputedPool(evidence, facts);
    return goesOn ? asFarAsTheBenchAllows(evidence, facts) : NONE;
  }

  /** What is left of it once an objection has gone into these facts. */
  Proof despite(Facts objected, boolean untilProven) {
    if (objected.kind() == Facts.Kind.CONTRADICTION) {
      return NONE;
    }
    if (this != COMPLETE && this != WITHIN_STATED_SIZES) {
      return this;
    }
    return untilProven && objected.lead() instanceof Lead.Checks ? IN_THE_NEXT_ROUND : NONE;
  }

  /** A plan that leaves confirming for later has no use for a third round. */
  private static boolean isSureEnoughInSmallPools(Evidence evidence, Facts facts) {
    Problem problem = evidence.problem();
    return evidence.experiment().designVersion() > 1
        && Confirming.waitsUntilAskedFor(problem)
        && evidence.rounds().size() > 1
        && facts.hasLeader()
        && facts.explanations().get(0).probability() >= problem.success();
  }

  /** With several causes, the large negative pools of a proof may be too large or too many. */
  private static Proof asFarAsTheBenchAllows(Evidence evidence, Facts facts) {
    Problem problem = evidence.problem();
    if (facts.hasLeader()
        && evidence.rounds().size() > 1
        && facts.explanations().get(0).probability() >= LEAST_PROBABILITY
        && problem.isCapped()
        && facts.leading().orElseThrow().causes().stream()
            .allMatch(cause -> cause.size() >= problem.limits().maxPoolSize())) {
      return NO_ROOM_FOR_CONTROLS;
    }
    if (facts.leading().isEmpty() || problem.bounds().causes() == 1) {
      return IN_THE_NEXT_ROUND;
    }
    Explanation leader = facts.leading().orElseThrow();
    boolean listable = RuleLogic.smallestTuples(leader).isPresent();
    if (listable
        && (Confirming.largePoolsWithinLimits(problem, leader).isPresent()
            || !new Checker(evidence, leader).provesWhatIsNamed())) {
      return IN_THE_NEXT_ROUND;
    }
    Optional<List<ItemSet>> untested =
        listable && problem.isRestricted()
            ? UntestedCombinations.beside(leader, problem, evidence.negativePools())
            : Optional.empty();
    if (untested.isEmpty()) {
      return facts.explanations().get(0).probability() >= LEAST_PROBABILITY
          ? TOO_COSTLY
          : IN_THE_NEXT_ROUND;
    }
    if (!untested.get().isEmpty()) {
      return IN_THE_NEXT_ROUND;
    }
    return problem.sizes().isKnown()
            && !problem.items().hasExclusions()
            && evidence.assay() instanceof CertainCalls
            && problem.limits().maxPoolSize() >= problem.sizes().sets()
        ? WITHIN_STATED_SIZES
        : WITHIN_POOL_SIZE;
  }

  private static boolean hasGivenUpOnALostPool(Evidence evidence) {
    Set<String> lost = Set.copyOf(evidence.lost());
    Multiset<Contents> tries = HashMultiset.create();
    evidence.tests().stream()
        .filter(test -> lost.contains(test.pool().name()))
        .forEach(test -> tries.add(test.contents()));
    int copies = Confirming.readingsNeeded(evidence.problem().noise(), true);
    return tries.entrySet().stream()
        .anyMatch(pool -> pool.getCount() >= Confirming.MOST_TRIES * copies);
  }

  /**
   * Whether a confirming pool of the answer has had all its tries, and its readings are still not
   * sure.
   */
  private static boolean hasGivenUpOnADisputedPool(Evidence evidence, Facts facts) {
    Noise noise = evidence.problem().noise();
    if (!facts.hasLeader()) {
      return false;
    }
    Explanation answer = facts.leading().orElseThrow();
    // The first test of a pool holds all its readings, and may have been made for the search.
    return evidence.tests().stream().collect(groupingBy(Evidence.Test::contents)).values().stream()
        .filter(tests -> tests.stream().anyMatch(test -> test.pool().role() == Role.CONFIRM))
        .filter(tests -> !evidence.assay().isSure(tests.get(0).result()))
        .anyMatch(
            tests ->
                tests.size()
                    >= Confirming.MOST_TRIES
                        * Confirming.readingsNeeded(
                            noise, answer.isPositive(tests.get(0).contents())));
  }
}
