package org.concgt.bench.internal.search;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Optional;
import org.concgt.bench.internal.halving.CountOfFew;
import org.concgt.bench.internal.halving.LargestPool;
import org.concgt.bench.internal.halving.MinimalPool;
import org.concgt.model.Findings;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.RuleBounds;
import org.concgt.model.Status;

/**
 * When a search leaves its planner for one of the searches by halving. Each is taken once at most.
 */
final class Detours {
  /** A search for several causes has mostly seen a small positive pool after so many bisections. */
  private static final int BISECTIONS_WITHOUT_A_SMALL_POOL = 5;

  private final SearchTerms terms;
  private final ResultLog log;
  private final SearchRounds rounds;
  private boolean counted;
  private boolean widened;

  Detours(SearchTerms terms, ResultLog log, SearchRounds rounds) {
    this.terms = terms;
    this.log = log;
    this.rounds = rounds;
  }

  /** If one pool will do, the planner only has to come upon a positive one. */
  Optional<SearchState> minimal() {
    if (!terms.minimal() || rounds.positives().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        rounds.state(SearchState.Ending.DECODED, rounds.judged(MinimalPool.find(rounds))));
  }

  /** Whether it may take several items at once, and there are more of them than it takes. */
  boolean suspectsACount(Findings findings) {
    Problem problem = terms.problem();
    if (counted
        || terms.untilConfirmed()
        || problem.isCapped()
        || !problem.items().needs().isNone()
        || problem.bounds().inhibitors() > 0
        || !log.lost().isEmpty()
        || rounds.positives().isEmpty()
        || rounds.positives().get(0).size() < CountOfFew.FEWEST_NEEDED) {
      return false;
    }
    if (findings.lead() instanceof Lead.Anchored anchored) {
      return !problem.sizes().isKnown()
          && anchored.sets().stream().anyMatch(set -> set.members().size() > 1);
    }
    return problem.bounds().isOneCause()
        ? findings.status() == Status.INCONSISTENT
        : findings.status() == Status.INCOMPLETE
            && log.tests()
                >= BISECTIONS_WITHOUT_A_SMALL_POOL
                    * IntMath.log2(problem.items().count(), RoundingMode.CEILING);
  }

  /** How the search ends if there is a count, unless the causes that it allows for cover that. */
  Optional<SearchState> count(Findings findings) {
    counted = true;
    rounds.know(findings);
    return CountOfFew.find(rounds)
        .filter(
            count ->
                !(count.fitsCauses() && terms.problem().bounds().causes() == RuleBounds.ANY_CAUSES))
        .map(
            count ->
                rounds.state(SearchState.Ending.COUNT, rounds.judged(count.facts(rounds.items()))));
  }

  /** Whether the largest pool that passes took further runs, which the findings have to take in. */
  boolean testsLargestPool(SearchState end) {
    Findings findings = end.findings();
    boolean explained =
        findings.status().isAnswer()
            || (findings.status() == Status.INCONSISTENT
                && (end.ending() == SearchState.Ending.DECODED
                    || end.ending() == SearchState.Ending.CUT_SHORT));

    if (widened
        || !explained
        || terms.minimal()
        || terms.caution().isPerson()
        || terms.problem().isCapped()
        || log.showsAMask()) {
      return false;
    }
    widened = true;
    int before = log.tests();
    rounds.know(findings);
    // Amid pools that lack what they need, halving would leave out item after item.
    LargestPool.seek(
        rounds,
        findings.leading(),
        log.lost().isEmpty() && rounds.passed().size() == log.negatives().size());
    return log.tests() > before;
  }
}
