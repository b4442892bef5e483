package org.concgt.encoder.internal.worklists.hits;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.concgt.encoder.internal.worklists.hits.HitRow.Verdict;
import org.concgt.internal.design.RuleLogic;
import org.concgt.internal.text.FindingsWording;
import org.concgt.model.Effect;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Status;

/**
 * Ranks the items of an experiment whose answer is one rule. An item's probability is that of being
 * a member or an inhibitor. The combinations are the smallest positive pools of the leader.
 */
final class RuleRanking {
  private final Findings findings;
  private final Status status;
  private final Optional<Explanation> leader;

  /** Whether the explanations' probabilities mean anything. */
  private final boolean weighed;

  private final boolean clears;

  RuleRanking(Findings findings) {
    this.findings = findings;
    status = findings.status();
    FindingsWording wording = new FindingsWording(findings);
    leader = wording.leader();
    boolean fits = status != Status.INCONSISTENT && !findings.explanations().isEmpty();
    boolean sampled = findings.lead() instanceof Lead.Sampled;
    weighed = fits && wording.isWeighed() && !sampled;
    // The members' chances say nothing of which items may yet be inhibitors.
    boolean chancesSayAll =
        !findings.chances().isEmpty()
            && (status.isAnswer() || (!sampled && findings.bounds().inhibitors() == 0));
    clears =
        status.isProven()
            || (status == Status.NONE && findings.lead() instanceof Lead.Closed)
            || (fits && (findings.allListed() || chancesSayAll));
  }

  HitRanking ranking() {
    Map<Integer, Double> members = shares(Explanation::members);
    Map<Integer, Double> inhibitors = shares(Explanation::inhibitors);
    if (status != Status.INCONSISTENT) {
      findings.chances().forEach(chance -> members.put(chance.item(), chance.probability()));
      findings.certain().forEach(item -> members.put(item, 1.0));
    }
    List<HitRow> rows = new ArrayList<>();
    for (ItemSet tuple : leader.flatMap(RuleLogic::smallestTuples).orElse(List.of())) {
      if (tuple.size() > 1) {
        rows.add(row(tuple, share(tuple), true, false));
      }
    }
    ItemSet led = leader.map(Explanation::members).orElse(ItemSet.EMPTY);
    ItemSet blocked = leader.map(Explanation::inhibitors).orElse(ItemSet.EMPTY);
    for (int item : Sets.union(members.keySet(), inhibitors.keySet())) {
      double member = members.getOrDefault(item, 0.0);
      double inhibitor = inhibitors.getOrDefault(item, 0.0);
      boolean inhibits =
          blocked.contains(item)
              || !members.containsKey(item)
              || (!led.contains(item) && inhibitor > member);
      rows.add(
          row(
              ItemSet.of(item),
              inhibits ? inhibitor : member,
              led.contains(item) || blocked.contains(item),
              inhibits));
    }
    rows.sort(
        Comparator.comparing(HitRow::verdict)
            .thenComparing(row -> row.effect() < 0)
            .thenComparingDouble(row -> Double.isNaN(row.probability()) ? 0 : -row.probability()));
    return new HitRanking(rows, clears);
  }

  /** For each item in this part of some explanation, the probability of all that have it there. */
  private Map<Integer, Double> shares(Function<Explanation, ItemSet> part) {
    Map<Integer, Double> shares = new LinkedHashMap<>();
    for (Findings.Weighted each : findings.explanations()) {
      double share = weighed ? each.probability() : Double.NaN;
      part.apply(each.explanation()).forEach(item -> shares.merge(item, share, Double::sum));
    }
    return shares;
  }

  private double share(ItemSet tuple) {
    return weighed
        ? findings.explanations().stream()
            .filter(each -> each.explanation().isPositive(tuple))
            .mapToDouble(Findings.Weighted::probability)
            .sum()
        : Double.NaN;
  }

  private HitRow row(ItemSet items, double share, boolean leads, boolean inhibits) {
    if (status.isProven() && findings.noise().isNone()) {
      return HitRow.unsized(
          items, leads ? Verdict.HIT : Verdict.CLEARED, leads ? 1 : 0, inhibits && leads);
    }
    boolean hit =
        leads
            && status.isAnswer()
            && (status.isProven() || Double.isNaN(share) || share >= Effect.HIT);
    // Where no result may be wrong, any explanation that fits keeps its items in question.
    boolean cleared = clears && !leads && !findings.noise().isNone() && share < Effect.LISTED;
    return HitRow.unsized(
        items,
        hit ? Verdict.HIT : cleared ? Verdict.CLEARED : Verdict.POSSIBLE,
        Math.min(1, share),
        inhibits);
  }
}
