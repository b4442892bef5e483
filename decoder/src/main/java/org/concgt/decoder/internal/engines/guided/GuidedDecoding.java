package org.concgt.decoder.internal.engines.guided;

import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.engines.posterior.Posterior;
import org.concgt.decoder.internal.evidence.ErrorCount;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.internal.design.Confirming;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.text.Prose;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Problem;
import org.concgt.model.Status;

/** One decoding by {@link GuidedMethod}. */
final class GuidedDecoding {
  /** The user's statements are given up once the results are this much likelier without them. */
  private static final double LOG_ODDS_AGAINST = StrictMath.log(1000);

  /**
   * With free sizes, some contrived rule fits almost any results. So after this many pools without
   * a leader, the statements are questioned although nothing contradicts them.
   */
  private static final int POOLS_BEFORE_QUESTIONING = 90;

  /**
   * The search for a first positive pool ends after so many pools beyond round one. Two sets of two
   * with five inhibitors make one pool in 25 positive at best, and escape this in 1 case of 1000.
   */
  private static final int MOST_POOLS_WITHOUT_A_POSITIVE = 170;

  /** A search without a leader ends after so many pools beyond round one, if they teach nothing. */
  private static final int MOST_POOLS = 1000;

  /** Small pools never rule out the causes of many sets, which keep a fifth of the prior. */
  private static final double ODDS_FOR_NONE_IN_SMALL_POOLS = 3;

  private final Evidence evidence;
  private final Problem problem;
  private final SearchBudget budget;

  GuidedDecoding(Evidence evidence, SearchBudget budget) {
    this.evidence = evidence;
    this.problem = evidence.problem();
    this.budget = budget;
  }

  Verdict decode() {
    // Under noise, readings that tie still say something.
    if (evidence.tests().stream().allMatch(test -> Posterior.logOdds(problem.noise(), test) == 0)) {
      return Verdict.of(Status.AMBIGUOUS, "No pool has a result.", new Lead.Closed());
    }
    boolean anyPositive = evidence.tests().stream().anyMatch(Evidence.Test::isPositive);
    Optional<Verdict> nothing = anyPositive ? Optional.empty() : withoutPositives();
    if (nothing.isPresent()) {
      return nothing.get();
    }
    RuleBeliefs beliefs =
        new RuleBeliefs(
            Posterior.of(
                evidence,
                problem.noise(),
                RulePrior.stated(problem),
                budget.part(0.6, Long.MAX_VALUE)),
            problem.items().needs());
    if (!anyPositive) {
      return beliefs.verdict(Status.AMBIGUOUS, "No pool has been positive so far.");
    }
    if (areFalsePositivesEnough(beliefs)) {
      return Verdict.of(
          Status.NONE,
          "False positives alone, at the stated rate, explain these results better than any rule.",
          new Lead.Closed());
    }
    boolean fits =
        problem.noise().isNone()
            ? evidence.against(beliefs.leader()).isEmpty()
            : new ErrorCount(evidence, problem.noise(), beliefs.leader()::isPositive).isPlausible();
    if (!fits || (!beliefs.hasLeader() && evidence.tests().size() >= POOLS_BEFORE_QUESTIONING)) {
      WiderModel wider = WiderModel.of(evidence, budget);
      if (wider.isHopeless()
          || (wider.hasLeader()
              && wider.departs()
              && (!fits || wider.logOddsAgainst(beliefs) > LOG_ODDS_AGAINST))) {
        return wider.explain(
            Verdict.of(
                Status.INCONSISTENT,
                "No rule was found that fits both these results and what was stated.",
                new Lead.Closed()),
            true);
      }
      if (!fits || wider.logOddsAgainst(beliefs) > LOG_ODDS_AGAINST) {
        beliefs = wider.beliefs();
        // The wider search may have come upon a stated rule that the first one missed.
        fits = !wider.departs();
      }
    }
    return verdict(beliefs, fits);
  }

  private Optional<Verdict> withoutPositives() {
    if (problem.bounds().inhibitors() == 0 && isEverythingRuledOut()) {
      return Optional.of(
          Verdict.of(
              Status.NONE,
              problem.isCapped()
                  ? "No pool was positive, and every combination of up to "
                      + Prose.count(UntestedCombinations.size(problem), "item")
                      + " was tested."
                  : "No pool was positive, not even that of all items.",
              new Lead.Closed()));
    }
    return laterPools() < MOST_POOLS_WITHOUT_A_POSITIVE
        ? Optional.empty()
        : Optional.of(
            Verdict.of(
                Status.AMBIGUOUS,
                "No pool was positive, and the search has stopped. That does not prove that there"
                    + " is no cause, since inhibitors or small pools can hide one.",
                new Lead.Closed()));
  }

  private boolean isEverythingRuledOut() {
    return problem.isCapped()
        ? UntestedCombinations.areNone(problem, evidence.negativePools())
        : evidence.tests().stream()
            .anyMatch(
                test ->
                    test.isNegative()
                        && test.contents().expectedSize() == evidence.items()
                        && Confirming.isSure(problem.noise(), test.result()));
  }

  private boolean areFalsePositivesEnough(RuleBeliefs beliefs) {
    return problem.bounds().inhibitors() == 0
        && -beliefs.logEvidence()
            > StrictMath.log(
                problem.isCapped() ? ODDS_FOR_NONE_IN_SMALL_POOLS : Noise.CONFIRMING_ODDS)
        && (!problem.isCapped() || evidence.rounds().size() > 2)
        && new ErrorCount(evidence, problem.noise(), pool -> false).isPlausible();
  }

  private int laterPools() {
    return evidence.tests().size() - evidence.rounds().get(0).results().size();
  }

  private Verdict verdict(RuleBeliefs beliefs, boolean fits) {
    Verdict verdict;
    if (fits && beliefs.hasLeader()) {
      verdict =
          beliefs.verdict(
              Status.LIKELY,
              "The leading rule has a probability of "
                  + Prose.roughPercent(beliefs.probability())
                  + ". That figure favours simple rules over complicated ones.");
    } else if (laterPools() >= MOST_POOLS && !problem.isCapped()) {
      verdict =
          beliefs
              .verdict(Status.AMBIGUOUS, "No rule stands out, and the search has stopped.")
              .withLead(new Lead.Closed());
    } else {
      verdict = beliefs.verdict(Status.AMBIGUOUS, "No rule stands out yet.");
    }
    return verdict
        .withChances(beliefs.chances())
        .withSuspects(beliefs.hasLeader() ? evidence.against(beliefs.leader()) : List.of());
  }
}
