package org.concgt.decoder.internal.engines.guided;

import java.util.ArrayList;
import java.util.List;
import org.concgt.decoder.internal.engines.posterior.Posterior;
import org.concgt.decoder.internal.evidence.ErrorCount;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.text.FindingsWording;
import org.concgt.internal.text.RuleWording;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Status;

/**
 * The rules that fit once the user's statements are put in question: a few results may be wrong,
 * the sizes or kinds may be others, and there may be more causes or inhibitors.
 */
public final class WiderModel {
  /** How often a result is taken to be wrong where no error rates were stated. */
  private static final Noise SLIPS = new Noise(0.005, 0.005);

  /** Where a design has no pools to spare, a rule is named only with this probability. */
  private static final double CLEAR_WITHOUT_SPARE_POOLS = 0.8;

  /** With this probability, only wider bounds are left to ask for, and no further pools. */
  private static final double SETTLED = 0.98;

  private final Evidence evidence;
  private final Noise noise;
  private final RuleBeliefs beliefs;
  private final List<String> contradicted;

  private WiderModel(Evidence evidence, SearchBudget budget) {
    this.evidence = evidence;
    noise = evidence.problem().noise().isNone() ? SLIPS : evidence.problem().noise();
    beliefs =
        new RuleBeliefs(
            Posterior.of(evidence, noise, RulePrior.questioning(evidence.problem()), budget),
            evidence.problem().items().needs());
    contradicted = evidence.against(beliefs.leader());
  }

  public static WiderModel of(Evidence evidence, SearchBudget budget) {
    return new WiderModel(evidence, budget);
  }

  RuleBeliefs beliefs() {
    return beliefs;
  }

  boolean hasLeader() {
    return beliefs.hasLeader();
  }

  /** Whether the leader needs more than the user stated. */
  boolean departs() {
    return !departures().isEmpty();
  }

  /** The log of how much likelier the results are here than under the stated problem. */
  double logOddsAgainst(RuleBeliefs stated) {
    return beliefs.logEvidence()
        - scoreOfPerfectFit(noise)
        - (stated.logEvidence() - scoreOfPerfectFit(evidence.problem().noise()));
  }

  private double scoreOfPerfectFit(Noise rates) {
    return evidence.tests().stream()
        .mapToDouble(test -> Math.max(0, Posterior.logOdds(rates, test)))
        .sum();
  }

  /** Whether even the nearest rule contradicts so many results that more pools would not help. */
  boolean isHopeless() {
    int tolerated =
        3
            + (int)
                (evidence.tests().size()
                    * (0.1 + 2 * Math.max(noise.falsePositive(), noise.falseNegative())));
    return contradicted.size() > tolerated;
  }

  private List<String> departures() {
    List<String> departures = new ArrayList<>(Departures.of(evidence.problem(), beliefs.leader()));
    ErrorCount errors = new ErrorCount(evidence, noise, beliefs.leader()::isPositive);
    if (evidence.problem().noise().isNone() ? !contradicted.isEmpty() : !errors.isPlausible()) {
      departures.add(wrongResults());
    }
    return departures;
  }

  private String wrongResults() {
    return contradicted.size() == 1
        ? "1 result is wrong"
        : contradicted.size() + " results are wrong";
  }

  /**
   * An inconsistent verdict with what is known of its cause.
   *
   * @param hasSparePools whether the nearest rule means anything where it does not stand out
   */
  public Verdict explain(Verdict failed, boolean hasSparePools) {
    String reason = failed.reason() + cause(hasSparePools);
    Verdict explained = beliefs.verdict(Status.INCONSISTENT, reason).withSuspects(contradicted);
    if (!hasSparePools) {
      explained = explained.withMoreSuspects(failed.suspects());
      // Without spare pools some rule is always near. Only other sizes, with no wrong result, are
      // worth listing.
      if (!(hasLeader() && contradicted.isEmpty() && beliefs.leader().isOneCause())) {
        boolean settled = beliefs.probability() >= SETTLED && contradicted.isEmpty();
        explained =
            explained
                .withExplanations(List.of(), false)
                .withLead(settled ? new Lead.Closed() : beliefs.draws());
      }
    }
    return isHopeless() ? explained.withLead(new Lead.Closed()) : explained;
  }

  private String cause(boolean hasSparePools) {
    if (isHopeless()) {
      return " The nearest explanation fits only if " + wrongResults() + ".";
    }
    String clause = String.join(", and ", departures());
    boolean standsOut =
        hasSparePools ? hasLeader() : beliefs.probability() >= CLEAR_WITHOUT_SPARE_POOLS;
    if (standsOut && !clause.isEmpty()) {
      return " It seems that "
          + clause
          + (beliefs.leader().isOneCause()
              ? ""
              : (contradicted.isEmpty() ? ": " : ", and that the rule is: ")
                  + RuleWording.sentence(beliefs.leader(), evidence.problem().items()))
          + "."
          + RuleWording.flagsToAdmit(beliefs.leader(), evidence.problem().bounds())
              .map(flags -> FindingsWording.goOnWith(flags))
              .orElse("");
    }
    return (clause.isEmpty() || !hasSparePools
            ? ""
            : " The nearest explanation fits if " + clause + ".")
        + (standsOut
            ? ""
            : " No rule stands out yet: a result may be wrong, the stated sizes may be wrong, or"
                + " there may be further causes (--causes) or inhibitors (--inhibitors). Further"
                + " rounds can tell.");
  }
}
