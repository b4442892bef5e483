package org.concgt.decoder.internal.engines.rules;

import java.util.List;
import org.concgt.decoder.internal.assay.ErrorCount;
import org.concgt.decoder.internal.engines.posterior.Posterior;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.model.Findings;
import org.concgt.model.Lead;
import org.concgt.model.Problem;

/**
 * Decodes any pools by the posterior over rules. It serves error rates, unknown sizes, several
 * causes and inhibitors, and proves nothing.
 */
public final class PosteriorReading {
  /** The user's statements are given up once the results are this much likelier without them. */
  private static final double LOG_ODDS_AGAINST = StrictMath.log(1000);

  /**
   * With free sizes, some contrived rule fits almost any results. So after this many pools without
   * a leader, the statements are questioned although nothing contradicts them.
   */
  private static final int POOLS_BEFORE_QUESTIONING = 90;

  /** A search without a leader ends after so many pools beyond round one, if they teach nothing. */
  private static final int MOST_POOLS = 1000;

  private final Evidence evidence;
  private final Problem problem;
  private final boolean keepsPlan;
  private final RuleBeliefs beliefs;
  private final SearchBudget budget;

  private PosteriorReading(Evidence evidence, boolean keepsPlan, SearchBudget budget) {
    this.evidence = evidence;
    this.keepsPlan = keepsPlan;
    this.budget = budget;
    problem = evidence.problem();
    beliefs =
        new RuleBeliefs(
            Posterior.of(
                evidence,
                evidence.assay(),
                RulePrior.stated(problem),
                keepsPlan ? budget : budget.part(0.6, Long.MAX_VALUE)),
            problem.items().needs(),
            keepsPlan);
  }

  /**
   * What the posterior says of these results.
   *
   * @param keepsPlan whether the plan was sized for the stated sizes, and has its rounds. Otherwise
   *     the search goes on for as long as it takes.
   */
  public static Facts decode(Evidence evidence, boolean keepsPlan, SearchBudget budget) {
    NoEffect noEffect = new NoEffect(evidence, keepsPlan);
    return noEffect
        .withoutPositives()
        .orElseGet(() -> new PosteriorReading(evidence, keepsPlan, budget).read(noEffect));
  }

  private Facts read(NoEffect noEffect) {
    if (!keepsPlan && evidence.tests().stream().noneMatch(Evidence.Test::isPositive)) {
      return beliefs.facts(Kind.UNDECIDED, "No pool has been positive so far.");
    }
    boolean fits = evidence.allows(beliefs.leader());
    return noEffect
        .byFalsePositives(beliefs, fits)
        .orElseGet(() -> keepsPlan ? withinPlan(fits) : inOpenSearch(fits));
  }

  private Facts withinPlan(boolean fits) {
    boolean cutShort = !budget.spend(0);
    if (!fits) {
      // The model has failed, or the search has, so no probability is given beyond the leader's.
      ErrorCount errors =
          new ErrorCount(evidence.tests(), problem.noise(), beliefs.leader()::isPositive);
      Facts failed =
          cutShort
              ? Facts.of(
                  Kind.UNDECIDED,
                  Text.of(
                      "The search reached its limit. Its best explanation needs %s; a better one"
                          + " may exist.",
                      errors),
                  new Lead.Fresh())
              : Facts.of(
                  Kind.CONTRADICTION,
                  Text.of(
                      "The best explanation found of %s needs %s. The error rates may be higher"
                          + " than stated, or the sets of other sizes.",
                      Prose.sizes(problem.sizes()), errors),
                  new Lead.Listed());
      return failed
          .withExplanations(List.of(new Findings.Weighted(beliefs.leader(), beliefs.probability())))
          .withSuspects(evidence.against(beliefs.leader()));
    }
    String first = Prose.roughPercent(beliefs.probability());
    return likeliest(
        beliefs,
        Kind.LIKELIEST_LISTED,
        Text.sentences(
            beliefs.hasLeader()
                ? "These sets have a probability of " + first + "."
                : beliefs.isListed()
                    ? Text.of(
                        "No explanation stands out: the likeliest has a probability of %s, and the"
                            + " next %s.",
                        first, Prose.roughPercent(beliefs.runnerUp()))
                    : "Too many explanations fit about equally to list them.",
            beliefs.logEvidence() < 0
                ? "This supposes that there are sets at all: false positives alone could explain"
                    + " the results too."
                : "",
            cutShort ? "The search reached its limit, so the probabilities are rough." : "",
            Text.of(
                "This assumes sets of %s%s, and independent errors: %s false positives and %s false"
                    + " negatives.",
                Prose.sizes(problem.sizes()),
                problem.sizes().isExact() ? "" : " (each such size taken as equally likely)",
                Prose.rate(problem.noise().falsePositive()),
                Prose.rate(problem.noise().falseNegative()))));
  }

  private Facts inOpenSearch(boolean fits) {
    if (fits && (beliefs.hasLeader() || evidence.tests().size() < POOLS_BEFORE_QUESTIONING)) {
      return openRanking(beliefs, true);
    }
    WiderModel wider = new WiderModel(evidence, budget);
    boolean better = !fits || wider.logOddsAgainst(beliefs) > LOG_ODDS_AGAINST;
    // Where many items each explain one pool, no single rule beats calling those pools wrong,
    // though all together do.
    if (better && (wider.isHopeless() || (wider.hasLeader() && wider.departs()))) {
      return wider.explain(
          Facts.of(
              Kind.CONTRADICTION,
              "No rule was found that fits both these results and what was stated."),
          true);
    }
    // The wider search may have come upon a stated rule that the first one missed.
    return better ? openRanking(wider.beliefs(), !wider.departs()) : openRanking(beliefs, true);
  }

  private Facts openRanking(RuleBeliefs best, boolean fits) {
    if (fits && best.hasLeader()) {
      return likeliest(
          best,
          Kind.LIKELIEST_LISTED,
          Text.of(
              "The leading rule has a probability of %s. That figure favours simple rules over"
                  + " complicated ones.",
              Prose.roughPercent(best.probability())));
    }
    return evidence.laterPools() >= MOST_POOLS && !problem.isCapped()
        ? likeliest(best, Kind.UNDECIDED, "No rule stands out, and the search has stopped.")
            .withLead(new Lead.Closed())
        : likeliest(best, Kind.UNDECIDED, "No rule stands out yet.");
  }

  private Facts likeliest(RuleBeliefs best, Kind kind, Object account) {
    return best.facts(kind, account)
        .withChances(best.chances())
        .withSuspects(best.suspects(evidence));
  }
}
