package org.concgt.decoder.internal.engines.exact;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Ranking;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.Pinning;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;

/**
 * What the next round can build on where too many explanations fit to list them in the findings.
 */
final class LongLists {
  /** Empty if nothing is better than the smallest explanations, or a fresh start. */
  static Optional<Lead> lead(
      Evidence evidence, Explanation example, SearchQuery query, SearchBudget budget) {
    if (!evidence.problem().isRestricted() && query.kinds().isEmpty()) {
      return PinnedSets.around(example, query, budget);
    }
    // Small pools leave a choice of items within each positive pool, and kinds one within each
    // kind. Such choices multiply, though each alone is small.
    ExactSearch.Found found =
        ExactSearch.run(query, Pinning.LONGEST_LIST, budget.part(0.5, Long.MAX_VALUE));
    if (found.isComplete()) {
      return Optional.of(wholeList(found.explanations(), evidence.problem()));
    }
    return query.kinds().isEmpty() && query.sizes().sets() > 1
        ? PinnedSets.around(example, query, budget)
        : Optional.of(setBySet(evidence, query));
  }

  private static Lead wholeList(List<Explanation> all, Problem problem) {
    List<Findings.Weighted> ranked = Ranking.byPrior(all, RulePrior.stated(problem));
    double nats =
        ranked.stream()
            .mapToDouble(Findings.Weighted::probability)
            .map(share -> -share * StrictMath.log(share))
            .sum();
    return new Lead.Sampled(ranked, nats / StrictMath.log(2));
  }

  /**
   * Each kind is searched with items of the other kinds as its partners: all of them or, where
   * pools are small, those of one positive pool. A single set needs no partners.
   */
  private static Lead setBySet(Evidence evidence, SearchQuery query) {
    ItemSet all = ItemSet.all(evidence.items());
    boolean capped = evidence.problem().isCapped();
    // Round one has put every member into some positive pool.
    ItemSet possible = capped ? ItemSet.union(evidence.positivePools()) : all;
    ItemSet positive =
        capped ? Collections.min(evidence.positivePools(), comparingInt(ItemSet::size)) : all;
    List<ItemSet> kinds = query.kinds().isEmpty() ? List.of(all) : query.kinds();
    List<Lead.OpenSet> sets = new ArrayList<>();
    for (int set = 0; set < kinds.size(); set++) {
      ItemSet partners = positive.minus(kinds.get(set));
      ItemSet cleared =
          ItemSet.union(evidence.negativePools().stream().filter(partners::isIn).toList());
      sets.add(
          new Lead.OpenSet(
              partners,
              ItemSet.EMPTY,
              kinds.get(set).and(possible).minus(cleared),
              ItemSet.EMPTY,
              query.sizes().ranges().get(set)));
    }
    return new Lead.Anchored(sets);
  }
}
