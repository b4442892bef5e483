package org.concgt.decoder.internal.engines.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.engines.posterior.NearestExplanation;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Facts;
import org.concgt.decoder.internal.evidence.Facts.Kind;
import org.concgt.decoder.internal.evidence.Ranking;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Sizes;

/** Decodes any pools whose results are all right, by listing the explanations that fit. */
public final class ExactDecoding {
  /** A search that takes longer than this starts again, after a quicker look for the answer. */
  private static final long SHORT_STEPS = 100_000_000;

  /** Small, since the beam's work is lost if the exhaustive search then ends in time. */
  private static final double FIRST_BEAM_SHARE = 0.02;

  private static final int EXAMPLES = 100;

  private final Evidence evidence;
  private final Sizes sizes;
  private final SearchQuery query;
  private final SearchBudget budget;

  private ExactDecoding(Evidence evidence, SearchBudget budget) {
    this.evidence = evidence;
    this.sizes = evidence.problem().sizes();
    this.query = SearchQuery.of(evidence, sizes);
    this.budget = budget;
  }

  public static Facts decode(Evidence evidence, SearchBudget budget) {
    if (evidence.tests().stream().anyMatch(Evidence.Test::isPositive)) {
      return new ExactDecoding(evidence, budget).decode();
    }
    return evidence.tests().stream().anyMatch(Evidence.Test::isNegative)
        ? Facts.of(Kind.NO_EFFECT, evidence.noPositives() + ".")
        : Facts.of(Kind.UNDECIDED, "No pool has a result.");
  }

  private Facts decode() {
    ExactSearch.Found found =
        ExactSearch.run(query, Findings.MOST_LISTED, budget.part(0.2, SHORT_STEPS));
    List<Explanation> foundByBeam = List.of();
    if (found.end() == ExactSearch.End.OUT_OF_TIME) {
      foundByBeam = BeamSearch.find(query, budget, FIRST_BEAM_SHARE);
      found = ExactSearch.run(query, Findings.MOST_LISTED, budget.part(0.75, Long.MAX_VALUE));
      if (found.end() == ExactSearch.End.OUT_OF_TIME
          && foundByBeam.isEmpty()
          && found.explanations().isEmpty()) {
        foundByBeam = BeamSearch.find(query, budget, 1);
      }
    }
    return switch (found.end()) {
      case COMPLETE -> complete(found.explanations());
      case TOO_MANY -> tooMany(found.explanations());
      case OUT_OF_TIME ->
          cutShort(
              Stream.concat(foundByBeam.stream(), found.explanations().stream())
                  .distinct()
                  .toList());
    };
  }

  private Facts complete(List<Explanation> all) {
    if (all.isEmpty()) {
      return Facts.of(
          Kind.CONTRADICTION, "No sets of " + Prose.sizes(sizes) + " fit these results.");
    }
    if (all.size() == 1) {
      return Facts.of(
          Kind.ALL_LISTED,
          "No other sets of " + Prose.sizes(sizes) + " fit these results.",
          all.get(0));
    }
    List<Findings.Weighted> ranked = rank(all);
    String count = Prose.format("%,d explanations of %s fit", all.size(), Prose.sizes(sizes));
    return Facts.of(
            Kind.ALL_LISTED,
            count
                + (Ranking.hasLeader(ranked)
                    ? ". This one has the fewest members, and is by far the likeliest."
                    : ", and none stands out."),
            new Lead.Listed())
        .withExplanations(ranked)
        .withCertain(shared(all));
  }

  private Facts tooMany(List<Explanation> some) {
    List<Explanation> smallest = smallestLevels();
    List<Findings.Weighted> ranked = rank(smallest.isEmpty() ? some : smallest);
    String count =
        Prose.format(
            "More than %,d explanations of %s fit", Findings.MOST_LISTED, Prose.sizes(sizes));
    Explanation best = ranked.get(0).explanation();
    Optional<Lead> better = LongLists.lead(evidence, best, query, budget.part(0.5, Long.MAX_VALUE));
    Lead lead = better.orElse(smallest.isEmpty() ? new Lead.Fresh() : new Lead.Listed());
    Facts facts =
        !smallest.isEmpty() && Ranking.hasLeader(ranked)
            ? Facts.of(
                Kind.LIKELIEST_LISTED,
                count + ". This one has the fewest members, but a set may well have more.",
                lead)
            : Facts.of(Kind.UNDECIDED, count + ", too many to list.", lead);
    // Unless the next round is to tell them apart, they are only examples.
    int kept = lead instanceof Lead.Listed ? ranked.size() : Math.min(EXAMPLES, ranked.size());
    return facts.withExplanations(ranked.subList(0, kept)).withCertain(proven(shared(some)));
  }

  /** All explanations up to the highest number of members at which they can be listed. */
  private List<Explanation> smallestLevels() {
    List<Explanation> listed = List.of();
    SearchBudget part = budget.part(0.5, Long.MAX_VALUE);
    for (int most = IntStream.of(sizes.minima()).sum();
        most < IntStream.of(sizes.maxima()).sum();
        most++) {
      ExactSearch.Found found =
          ExactSearch.run(query.withMostMembers(most), Findings.MOST_LISTED, part);
      if (!found.isComplete()) {
        break;
      }
      listed = found.explanations();
    }
    return listed;
  }

  /** Those of the items without which nothing fits. */
  private ItemSet proven(ItemSet items) {
    Predicate<SearchQuery> fails =
        rest -> ExactSearch.run(rest, 0, budget.part(0.3, Long.MAX_VALUE)).provesNone();
    return ItemSet.of(
        items.stream().filter(item -> fails.test(query.without(ItemSet.of(item)))).toArray());
  }

  private Facts cutShort(List<Explanation> some) {
    List<Explanation> fitting = new ArrayList<>(some);
    // The search may be deep among needlessly large sets, or nowhere near an answer.
    if (some.isEmpty() || !sizes.isExact()) {
      Explanation nearest = NearestExplanation.find(evidence, budget);
      if (evidence.against(nearest).isEmpty() && !some.contains(nearest)) {
        fitting.add(nearest);
      }
    }
    String cut = "The search reached its time limit";
    if (fitting.isEmpty()) {
      return Facts.of(
          Kind.UNDECIDED,
          cut + " and found no explanation; one may still exist.",
          new Lead.Fresh());
    }
    List<Findings.Weighted> ranked = rank(fitting);
    return Facts.of(
            Kind.LIKELIEST_LISTED,
            cut
                + (Ranking.hasLeader(ranked)
                    ? ". This explanation fits every result, but others may too."
                    : ", having found several explanations."),
            new Lead.Listed())
        .withExplanations(ranked);
  }

  private List<Findings.Weighted> rank(List<Explanation> explanations) {
    return Ranking.byPrior(explanations, RulePrior.stated(evidence.problem()));
  }

  private static ItemSet shared(List<Explanation> explanations) {
    return explanations.stream().map(Explanation::members).reduce(ItemSet::and).orElseThrow();
  }
}
