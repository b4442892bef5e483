package org.concgt.decoder.internal.judging;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.adaptive.AdaptiveMethod;
import org.concgt.decoder.internal.evidence.DecodingMethod;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Prior;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.decoder.internal.exact.ExactSearch;
import org.concgt.decoder.internal.exact.SearchQuery;
import org.concgt.decoder.internal.noisy.NearestExplanation;
import org.concgt.internal.text.Prose;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Lead;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.Status;

/**
 * Looks for the cause when nothing of the stated sizes fits: a few wrong results, sets of other
 * sizes or, failing both, whatever follows without any sizes.
 */
final class ExactDiagnosis {
  /** How much less likely each wrong reading makes an explanation. */
  private static final double LOG_WRONG_READING = StrictMath.log(0.01);

  /** How much less likely an explanation is for having other sizes than stated. */
  private static final double LOG_WRONG_SIZES = StrictMath.log(0.02);

  private final Evidence evidence;
  private final Sizes sizes;
  private final MisstatedSizes misstated;
  private final Verdict failed;
  private final SearchBudget budget;
  private final AdaptiveMethod deduction;

  ExactDiagnosis(Evidence evidence, Verdict failed, SearchBudget budget, DecodingMethod method) {
    this.evidence = evidence;
    this.sizes = evidence.problem().sizes();
    this.misstated = new MisstatedSizes(sizes);
    this.failed = failed;
    this.budget = budget;
    deduction =
        method.crossChecks() ? AdaptiveMethod.WITH_CROSS_CHECKS : AdaptiveMethod.SHOWING_EACH_SET;
  }

  /** The likeliest cause, and the explanations that go with it. */
  Verdict explain() {
    SearchQuery query = SearchQuery.of(evidence, sizes);
    Explanation nearest =
        NearestExplanation.find(
            query.matrix(),
            query.positives(),
            query.negatives(),
            sizes,
            budget.part(0.4, Long.MAX_VALUE));
    List<Evidence.Test> wrong =
        evidence.tests().stream().filter(test -> test.contradicts(nearest)).toList();
    int readings =
        wrong.stream()
            .mapToInt(test -> Math.abs(test.result().positives() - test.result().negatives()))
            .sum();
    // A result that came out the same again is not a slip.
    boolean credible = readings == wrong.size() && wrong.size() <= 2 + evidence.tests().size() / 20;
    List<Explanation> resized = resized(credible && readings == 1);
    String slip = wrong.size() == 1 ? "1 result is wrong" : wrong.size() + " results are wrong";
    if (resized.isEmpty() && !credible) {
      return withoutSizes(
          Verdict.of(
                  Status.INCONSISTENT,
                  failed.reason() + " The nearest explanation fits only if " + slip + ".",
                  nearest)
              .withSuspects(evidence.against(nearest))
              .withLead(new Lead.Closed()));
    }
    List<Explanation> all = new ArrayList<>(resized);
    if (credible) {
      all.add(nearest);
    }
    Sizes wider = misstated.wider(MisstatedSizes.MOST_EXTRA_MEMBERS);
    List<Findings.Weighted> ranked =
        Prior.rank(
            all,
            each ->
                Prior.logWeight(each, evidence.items(), wider)
                    + (each.equals(nearest) ? readings * LOG_WRONG_READING : LOG_WRONG_SIZES));
    Explanation leader = ranked.get(0).explanation();
    String reason;
    if (resized.isEmpty()) {
      reason = "The nearest explanation fits if " + slip + ".";
    } else if (leader.equals(nearest)) {
      reason =
          "Either "
              + slip
              + ", and the nearest explanation holds, or "
              + misstated.describe(ranked.get(1).explanation())
              + ".";
    } else {
      reason =
          "It seems that "
              + misstated.describe(leader)
              + ": sets of "
              + Prose.sizes(leader.sizes())
              + " fit every result.";
    }
    return Verdict.of(Status.INCONSISTENT, failed.reason() + " " + reason, new Lead.Listed())
        .withExplanations(ranked, false)
        .withSuspects(credible ? evidence.against(nearest) : List.of());
  }

  /**
   * All explanations whose sizes depart least from the stated ones, if they can be listed. Where
   * one wrong result explains everything, only a departure by one member can compete.
   */
  private List<Explanation> resized(boolean slight) {
    List<List<SearchQuery>> stages = new ArrayList<>();
    stages.add(List.of(SearchQuery.of(evidence, misstated.wider(0))));
    // Exact sizes prune far better than a spare member that any set may take.
    stages.add(
        sizes.ranges().stream()
            .distinct()
            .filter(range -> range.max() < SizeRange.MAX_MEMBERS)
            .map(range -> SearchQuery.of(evidence, misstated.grown(range)))
            .toList());
    for (int extra = 1; extra <= MisstatedSizes.MOST_EXTRA_MEMBERS && !slight; extra++) {
      int most = IntStream.of(sizes.maxima()).sum() + extra;
      stages.add(List.of(SearchQuery.of(evidence, misstated.wider(extra)).withMostMembers(most)));
    }
    for (List<SearchQuery> stage : stages) {
      Set<Explanation> all = new LinkedHashSet<>();
      boolean complete = true;
      for (SearchQuery query : stage) {
        ExactSearch.Found found =
            ExactSearch.run(query, Findings.MOST_LISTED, budget.part(0.5, 500_000_000));
        all.addAll(found.explanations());
        complete &= found.isComplete();
      }
      if (!all.isEmpty() || !complete) {
        return all.size() < Findings.MOST_LISTED ? List.copyOf(all) : List.of();
      }
    }
    return List.of();
  }

  /** Lets further rounds search as if no sizes had been stated. */
  Verdict withoutSizes(Verdict nearest) {
    Verdict free = deduction.decodeWithoutSizes(evidence);
    if (free.status().isAnswer()) {
      Explanation found = free.leading().orElseThrow();
      return free.withStatus(
          Status.INCONSISTENT,
          failed.reason() + " It seems that " + misstated.describe(found) + ".");
    }
    if (free.status() == Status.INCOMPLETE) {
      return nearest
          .withStatus(
              Status.INCONSISTENT,
              nearest.reason()
                  + " A set may be larger than stated, or the sets more; further rounds can find"
                  + " them without assuming sizes.")
          .withLead(free.lead());
    }
    return nearest.withMoreSuspects(free.suspects());
  }
}
