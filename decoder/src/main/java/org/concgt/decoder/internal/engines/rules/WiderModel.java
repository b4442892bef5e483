package org.concgt.decoder.internal.engines.rules;

import java.util.ArrayList;
import java.util.List;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.engines.posterior.Posterior;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Phrase;
import org.concgt.internal.message.Text;
import org.concgt.message.Message;
import org.concgt.message.Setting;
import org.concgt.model.Explanation;
import org.concgt.model.Lead;
import org.concgt.model.Noise;

/**
 * The rules that fit once the user's statements are put in question: a few results may be wrong,
 * the sizes or kinds may be others, and there may be more causes or inhibitors.
 */
public final class WiderModel {

  /** The sentence that names what has to be allowed for, and the advice on that. */
  public static final Phrase RULE_THAT_FITS = () -> "It seems that %s.%s";

  /** Where a design has no pools to spare, a rule is named only with this probability. */
  private static final double CLEAR_WITHOUT_SPARE_POOLS = 0.8;

  /** With this probability, only wider bounds are left to ask for, and no further pools. */
  private static final double SETTLED = 0.98;

  private final Evidence evidence;
  private final Assay assay;
  private final RuleBeliefs beliefs;
  private final List<String> contradicted;

  public WiderModel(Evidence evidence, SearchBudget budget) {
    this.evidence = evidence;
    assay = evidence.assay().questioned();
    beliefs =
        new RuleBeliefs(
            Posterior.of(evidence, assay, RulePrior.questioning(evidence.problem()), budget),
            evidence.problem().items().needs(),
            false);
    contradicted = evidence.against(beliefs.leader());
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
        - scoreOfPerfectFit(assay)
        - (stated.logEvidence() - scoreOfPerfectFit(evidence.assay()));
  }

  private double scoreOfPerfectFit(Assay model) {
    return evidence.tests().stream()
        .mapToDouble(test -> Math.max(0, Posterior.logOdds(model, test)))
        .sum();
  }

  /** Whether even the nearest rule contradicts so many results that more pools would not help. */
  boolean isHopeless() {
    Noise noise = assay.rates();
    int tolerated =
        3
            + (int)
                (evidence.tests().size()
                    * (0.1 + 2 * Math.max(noise.falsePositive(), noise.falseNegative())));
    return contradicted.size() > tolerated;
  }

  private List<String> departures() {
    List<String> departures = new ArrayList<>(Departures.of(evidence.problem(), beliefs.leader()));
    if (!evidence.allows(beliefs.leader())) {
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
   * A contradiction with what is known of its cause.
   *
   * @param hasSparePools whether the nearest rule means anything where it does not stand out
   */
  public Facts explain(Facts failed, boolean hasSparePools) {
    Text reason = Text.sentences(failed.account(), cause(hasSparePools));
    Facts explained = beliefs.facts(Kind.CONTRADICTION, reason).withSuspects(contradicted);
    if (!hasSparePools) {
      explained = explained.withSuspects(failed.suspects());
      // Without spare pools some rule is always near. Only other sizes, with no wrong result, are
      // worth listing.
      if (!(hasLeader() && contradicted.isEmpty() && beliefs.leader().isOneCause())) {
        boolean settled = beliefs.probability() >= SETTLED && contradicted.isEmpty();
        explained =
            explained
                .withExplanations(List.of())
                .withLead(settled ? new Lead.Closed() : beliefs.draws());
      }
    }
    return isHopeless() ? explained.withLead(new Lead.Closed()) : explained;
  }

  private Message cause(boolean hasSparePools) {
    if (isHopeless()) {
      return Text.of("The nearest explanation fits only if %s.", wrongResults());
    }
    Explanation rule = beliefs.leader();
    String clause = String.join(", and ", departures());
    boolean standsOut =
        hasSparePools ? hasLeader() : beliefs.probability() >= CLEAR_WITHOUT_SPARE_POOLS;
    if (standsOut && !clause.isEmpty()) {
      return Departures.sentence(evidence.problem(), rule, departures(), contradicted.isEmpty());
    }
    return Text.sentences(
        clause.isEmpty() || !hasSparePools ? "" : "The nearest explanation fits if " + clause + ".",
        standsOut
            ? ""
            : Text.of(
                "No rule stands out yet: a result may be wrong, the stated sizes may be wrong, or"
                    + " there may be further causes%s or inhibitors%s. Further rounds can tell.",
                Advice.ASIDE.with(Setting.CAUSES), Advice.ASIDE.with(Setting.INHIBITORS)));
  }
}
