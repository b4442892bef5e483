package org.concgt.decoder.internal.engines.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.concgt.decoder.internal.engines.posterior.Posterior;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.decoder.internal.evidence.Ranking;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.design.RuleUnderNeeds;
import org.concgt.internal.design.WeightedLists;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Needs;

/** What a posterior says of rules, with each rule in its simplest grouping. */
final class RuleBeliefs {
  /**
   * So many leaders are regrouped. Those after them are too unlikely for their grouping to matter.
   */
  private static final int REGROUPED = 40;

  /** With more than this unlisted, the next round is chosen from draws and not from the list. */
  private static final double MOST_UNLISTED = 0.1;

  /** Likewise, a plan for stated sizes then starts afresh. */
  private static final double MOST_UNLISTED_IN_A_PLAN = 0.5;

  /** The draws that guide a round. More would hardly change its pools. */
  private static final int DRAWS = 600;

  /** How many explanations are shown of a posterior that is too wide to list. */
  private static final int EXAMPLES = 20;

  /** The list ends where this much probability is left. */
  private static final double NEGLIGIBLE = 1e-4;

  private static final double LEAST_CHANCE = 0.01;

  private final Posterior posterior;
  private final List<Findings.Weighted> ranked;

  private final Needs needs;
  private final boolean keepsPlan;

  /**
   * @param keepsPlan whether the next round is one of a plan for stated sizes, which takes no draws
   */
  RuleBeliefs(Posterior posterior, Needs needs, boolean keepsPlan) {
    this.posterior = posterior;
    this.needs = needs;
    this.keepsPlan = keepsPlan;
    List<Findings.Weighted> listed =
        simplified(posterior.explanations(isListed() ? NEGLIGIBLE : 1, EXAMPLES));
    // A rule such as "any 2 of 5" has more groupings than any list holds. Only the draws show that
    // it leads.
    List<Findings.Weighted> drawn =
        isListed() || listed.get(0).explanation().otherCauses().isEmpty()
            ? listed
            : simplified(posterior.draws(DRAWS).draws());
    ranked = Ranking.hasLeader(drawn) && !Ranking.hasLeader(listed) ? drawn : listed;
  }

  /** Many of the likeliest are one rule with some needless cause, so only distinct rules count. */
  private List<Findings.Weighted> simplified(List<Findings.Weighted> found) {
    List<Findings.Weighted> regrouped = new ArrayList<>(found);
    Map<Object, Explanation> byMeaning = new HashMap<>();
    for (int i = 0; i < found.size() && byMeaning.size() < REGROUPED; i++) {
      Explanation rule = found.get(i).explanation();
      Object meaning =
          RuleLogic.smallestTuples(rule)
              .<Object>map(tuples -> List.of(tuples, rule.inhibitors()))
              .orElse(rule);
      Explanation simplest = byMeaning.computeIfAbsent(meaning, same -> RuleLogic.simplest(rule));
      regrouped.set(i, new Findings.Weighted(simplest, found.get(i).probability()));
    }
    return reduced(regrouped.stream());
  }

  /** Rules that no pool can tell apart count as one. */
  private List<Findings.Weighted> reduced(Stream<Findings.Weighted> rules) {
    return WeightedLists.merged(
        rules.map(
            each ->
                new Findings.Weighted(
                    RuleUnderNeeds.reduced(each.explanation(), needs), each.probability())));
  }

  boolean isListed() {
    return posterior.unlisted() <= (keepsPlan ? MOST_UNLISTED_IN_A_PLAN : MOST_UNLISTED);
  }

  Explanation leader() {
    return ranked.get(0).explanation();
  }

  double probability() {
    return Math.min(1, ranked.get(0).probability());
  }

  double runnerUp() {
    return ranked.size() > 1 ? ranked.get(1).probability() : 0;
  }

  boolean hasLeader() {
    return Ranking.hasLeader(ranked);
  }

  double logEvidence() {
    return posterior.logEvidence();
  }

  /** The explanations, and the lead that tells them apart. */
  Facts facts(Kind kind, Object account) {
    return Facts.of(
            kind, account, isListed() ? new Lead.Listed() : keepsPlan ? new Lead.Fresh() : draws())
        .withExplanations(ranked);
  }

  Lead draws() {
    Lead.Sampled sampled = posterior.draws(DRAWS);
    return needs.isNone()
        ? sampled
        : new Lead.Sampled(reduced(sampled.draws().stream()), sampled.bits());
  }

  List<Findings.Chance> chances() {
    ItemSet members = leader().members();
    return posterior.chances().stream()
        .filter(chance -> chance.probability() >= LEAST_CHANCE || members.contains(chance.item()))
        .toList();
  }

  /** The pools whose results are more likely wrong than right. */
  List<String> suspects(Evidence evidence) {

    return evidence.tests().stream()
        .filter(test -> test.contradicts(leader()) && isMostlyContradicted(test))
        .map(test -> test.pool().name())
        .toList();
  }

  private boolean isMostlyContradicted(Evidence.Test test) {
    Stream<Findings.Weighted> against =
        ranked.stream().filter(it -> test.contradicts(it.explanation()));
    return against.mapToDouble(Findings.Weighted::probability).sum() >= 0.5;
  }
}
