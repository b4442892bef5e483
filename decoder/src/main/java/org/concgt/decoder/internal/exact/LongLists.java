package org.concgt.decoder.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Ranking;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.RulePrior;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Sizes;

/**
 * What the next round can build on where too many explanations fit to list them in the findings.
 */
final class LongLists {
  /** Up to so many explanations are handed to the encoder, though only some are shown. */
  private static final int MOST_FOUND = 60_000;

  private LongLists() {}

  /** Empty if nothing is better than the smallest explanations, or a fresh start. */
  static Optional<Lead> lead(
      Evidence evidence, Explanation example, SearchQuery query, SearchBudget budget) {
    boolean capped = evidence.problem().isCapped();
    if (!capped && query.kinds().isEmpty()) {
      return PinnedSets.around(example, query, budget);
    }
    // Small pools leave a choice of items within each positive pool, and kinds one within each
    // kind. Such choices multiply, though each alone is small.
    ExactSearch.Found found = ExactSearch.run(query, MOST_FOUND, budget.part(0.5, Long.MAX_VALUE));
    if (found.isComplete()) {
      return Optional.of(wholeList(found.explanations(), evidence.problem()));
    }
    if (!capped) {
      return Optional.of(kindByKind(evidence, query));
    }
    return insidePositivePools(evidence)
        .or(
            () ->
                query.kinds().isEmpty()
                    ? PinnedSets.around(example, query, budget)
                    : Optional.empty());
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

  /** Each kind is searched with all items of the other kinds as its partners. */
  private static Lead kindByKind(Evidence evidence, SearchQuery query) {
    List<Lead.OpenSet> sets = new ArrayList<>();
    for (int set = 0; set < query.kinds().size(); set++) {
      ItemSet kind = query.kinds().get(set);
      ItemSet partners = ItemSet.all(evidence.items()).minus(kind);
      ItemSet cleared =
          ItemSet.union(evidence.negativePools().stream().filter(partners::isIn).toList());
      sets.add(
          new Lead.OpenSet(
              partners,
              ItemSet.EMPTY,
              kind.minus(cleared),
              ItemSet.EMPTY,
              query.sizes().ranges().get(set)));
    }
    return new Lead.Anchored(sets);
  }

  /**
   * After a covering, every member is in a positive pool. The other items need no further thought.
   */
  private static Optional<Lead> insidePositivePools(Evidence evidence) {
    Sizes sizes = evidence.problem().sizes();
    ItemSet inside = ItemSet.union(evidence.positivePools());
    ItemSet candidates =
        sizes.sets() == 1 ? inside.minus(ItemSet.union(evidence.negativePools())) : inside;
    if (sizes.sets() > 1 && candidates.size() > evidence.items() * 0.75) {
      return Optional.empty();
    }
    return Optional.of(
        new Lead.Anchored(
            sizes.ranges().stream()
                .map(
                    range ->
                        new Lead.OpenSet(
                            ItemSet.EMPTY, ItemSet.EMPTY, candidates, ItemSet.EMPTY, range))
                .toList()));
  }
}
