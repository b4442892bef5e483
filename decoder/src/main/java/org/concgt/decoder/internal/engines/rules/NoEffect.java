package org.concgt.decoder.internal.engines.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.internal.confirming.CombinationPacking;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.limits.PoolConstraint;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Problem;

/** Tells when results that may be wrong, or masked, show that there is nothing to find. */
record NoEffect(Evidence evidence, boolean keepsPlan) {
  /**
   * A plan's leader gives way if false positives alone explain the results better by these odds.
   */
  private static final double ODDS_AGAINST_A_LEADER = 20;

  /** Small pools never rule out the causes of many sets, which keep a fifth of the prior. */
  private static final double ODDS_IN_SMALL_POOLS = 3;

  /**
   * The search for a first positive pool ends after so many pools beyond round one. Two sets of two
   * with five inhibitors make one pool in 25 positive at best, and escape this in 1 case of 1000.
   */
  private static final int MOST_POOLS_WITHOUT_A_POSITIVE = 170;

  /** Empty if a pool was positive, or if the search for one should go on. */
  Optional<Facts> withoutPositives() {
    List<Evidence.Test> tests = evidence.tests();
    Problem problem = evidence.problem();
    // Under noise, readings that tie still say something.
    if (tests.stream().allMatch(test -> evidence.assay().logOdds(test.result()) == 0)) {
      return Optional.of(
          Facts.of(
              Kind.UNDECIDED,
              "No pool has a result.",
              keepsPlan ? new Lead.Fresh() : new Lead.Closed()));
    }
    if (tests.stream()
        .anyMatch(test -> keepsPlan ? test.result().positives() > 0 : test.isPositive())) {
      return Optional.empty();
    }
    if (keepsPlan) {
      return Optional.of(Facts.of(Kind.NO_EFFECT, evidence.noPositives() + "."));
    }
    if (problem.bounds().inhibitors() == 0 && isEverythingRuledOut()) {
      return Optional.of(
          Facts.of(
              Kind.NO_EFFECT,
              problem.isRestricted()
                  ? evidence.noPositives()
                      + ", and every combination of up to "
                      + Prose.count(UntestedCombinations.size(problem), "item")
                      + (problem.items().hasExclusions() ? " that may share a pool" : "")
                      + " was tested."
                  : evidence.noPositives() + ", not even that of all items."));
    }
    return evidence.laterPools() < MOST_POOLS_WITHOUT_A_POSITIVE
        ? poolsOfWhatIsLeft()
        : Optional.of(
            Facts.of(
                Kind.UNDECIDED,
                evidence.noPositives()
                    + ", and the search has stopped. That does not prove that there"
                    + " is no cause, since inhibitors or small pools can hide one."));
  }

  /**
   * With exclusions, a few large pools hold the combinations that the first ones had to leave out.
   */
  private Optional<Facts> poolsOfWhatIsLeft() {
    Problem problem = evidence.problem();
    if (problem.isCapped() || !problem.isRestricted() || problem.bounds().inhibitors() > 0) {
      return Optional.empty();
    }
    PoolConstraint constraint = PoolConstraint.of(problem);
    ItemSet all = ItemSet.all(evidence.items());
    return UntestedCombinations.outside(problem, sureNegatives())
        .map(
            left ->
                CombinationPacking.pools(left, constraint::admits, all.size()).stream()
                    .map(pool -> constraint.filled(pool, all))
                    .toList())
        .map(
            pools ->
                Facts.of(
                    Kind.UNDECIDED, "No pool has been positive so far.", new Lead.Checks(pools)));
  }

  private boolean isEverythingRuledOut() {
    Problem problem = evidence.problem();
    return problem.isRestricted()
        ? UntestedCombinations.areNone(
            problem, problem.isCapped() ? evidence.negativePools() : sureNegatives())
        : evidence.tests().stream()
            .anyMatch(
                test -> isSureNegative(test) && test.contents().expectedSize() == evidence.items());
  }

  private List<ItemSet> sureNegatives() {
    return evidence.tests().stream()
        .filter(this::isSureNegative)
        .map(test -> test.contents().list())
        .toList();
  }

  private boolean isSureNegative(Evidence.Test test) {
    return test.isNegative() && evidence.assay().isSure(test.result());
  }

  /** Empty unless false positives explain the positive pools better than any rule. */
  Optional<Facts> byFalsePositives(RuleBeliefs beliefs, boolean leaderFits) {
    if (-beliefs.logEvidence() <= StrictMath.log(oddsNeeded(beliefs.hasLeader() && leaderFits))
        || !evidence.assay().allows(evidence.tests(), pool -> false)) {
      return Optional.empty();
    }
    Problem problem = evidence.problem();
    Text account =
        Text.of(
            "False positives alone, at the stated rate of %s, explain these results better than"
                + " %s.",
            Prose.rate(problem.noise().falsePositive()),
            keepsPlan ? "sets of " + Prose.sizes(problem.sizes()) : "any rule");
    Stream<Evidence.Test> positives = evidence.tests().stream().filter(Evidence.Test::isPositive);
    return Optional.of(
        Facts.of(Kind.NO_EFFECT, account)
            .withSuspects(positives.map(test -> test.pool().name()).toList()));
  }

  /** A search that can go on asks for more than a plan that has to end. */
  private double oddsNeeded(boolean againstALeader) {
    Problem problem = evidence.problem();
    int rounds = evidence.rounds().size();
    // After a covering, the one positive pool that a false negative has left looks like an error.
    boolean tooEarly =
        problem.isCapped()
            && (keepsPlan
                ? Confirming.needsControl(evidence.experiment())
                    && rounds < problem.balancedRounds()
                : rounds <= 2);
    if (tooEarly || problem.bounds().inhibitors() > 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (keepsPlan) {
      return againstALeader ? ODDS_AGAINST_A_LEADER : 1;
    }
    return problem.isCapped() ? ODDS_IN_SMALL_POOLS : Noise.CONFIRMING_ODDS;
  }
}
