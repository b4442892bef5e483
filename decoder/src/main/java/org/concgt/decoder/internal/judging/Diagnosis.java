package org.concgt.decoder.internal.judging;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.adaptive.Deduction;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.Prior;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.decoder.internal.evidence.Verdict;
import org.concgt.decoder.internal.exact.ExactMethod;
import org.concgt.decoder.internal.exact.ExactSearch;
import org.concgt.decoder.internal.exact.SearchQuery;
import org.concgt.decoder.internal.noisy.NearestExplanation;
import org.concgt.decoder.internal.noisy.NoisyMethod;
import org.concgt.internal.text.Prose;
import org.concgt.model.Design;
import org.concgt.model.Experiment;
import org.concgt.model.Explanation;
import org.concgt.model.Findings;
import org.concgt.model.Lead;
import org.concgt.model.Noise;
import org.concgt.model.Role;
import org.concgt.model.SizeRange;
import org.concgt.model.Sizes;
import org.concgt.model.Status;

/**
 * Looks for the cause when nothing of the stated sizes fits: a few wrong results, sets of other
 * sizes or, failing both, whatever follows without any sizes.
 */
public final class Diagnosis {
  /** How much less likely each wrong reading makes an explanation. */
  private static final double LOG_WRONG_READING = StrictMath.log(0.01);

  /** How much less likely an explanation is for having other sizes than stated. */
  private static final double LOG_WRONG_SIZES = StrictMath.log(0.02);

  private static final int MOST_EXTRA_MEMBERS = 2;

  /** The most items times pools that are listed for a design that would not list them itself. */
  private static final long MOST_CELLS = 1L << 27;

  private final Evidence evidence;
  private final Sizes sizes;
  private final Verdict failed;
  private final SearchBudget budget;

  private Diagnosis(Evidence evidence, Verdict failed, SearchBudget budget) {
    this.evidence = evidence;
    this.sizes = evidence.problem().sizes();
    this.failed = failed;
    this.budget = budget;
  }

  /** The verdict itself if it stands against every result, or else what is known of the cause. */
  public static Verdict review(Evidence evidence, Verdict verdict, SearchBudget budget) {
    if (!evidence.problem().sizes().isKnown()) {
      return verdict;
    }
    if (!evidence.problem().noise().isNone()) {
      return new Diagnosis(evidence, verdict, budget).underNoise();
    }
    Design design = evidence.experiment().design();
    if (Evidence.isPlain(evidence.experiment())) {
      return verdict.status() == Status.INCONSISTENT
          ? new Diagnosis(evidence, verdict, budget).explain()
          : verdict;
    }
    Verdict checked = checked(evidence, verdict);
    boolean stuck =
        checked.status() == Status.INCONSISTENT
            || (checked.status() == Status.AMBIGUOUS && checked.lead() instanceof Lead.Closed);
    if (!stuck) {
      return checked;
    }
    Diagnosis diagnosis = new Diagnosis(evidence, checked, budget);
    if (design == Design.SEQUENTIAL || design == Design.HALVING || design == Design.LEAVE_ONE_OUT) {
      // Their pools have no slack, so any results are one wrong result away from some answer.
      return checked.status() == Status.INCONSISTENT ? diagnosis.withoutSizes(checked) : checked;
    }
    if ((long) evidence.items() * evidence.tests().size() > MOST_CELLS) {
      return checked;
    }
    Verdict general = ExactMethod.decode(evidence, budget.part(0.5, Long.MAX_VALUE));
    if (general.status() != Status.INCONSISTENT) {
      return general.status().isAnswer() || general.allListed() ? general : checked;
    }
    return checked.status() == Status.INCONSISTENT
        ? diagnosis.explain()
        : new Diagnosis(evidence, general, budget).explain();
  }

  /** A design's own method reads only its own pools, so its answer is held against all of them. */
  private static Verdict checked(Evidence evidence, Verdict verdict) {
    List<String> against =
        verdict.status().isAnswer()
            ? verdict.leading().map(evidence::against).orElse(List.of())
            : List.of();
    return against.isEmpty()
        ? verdict
        : Verdict.of(
                Status.INCONSISTENT,
                "The sets that the design points to contradict other results.",
                verdict.leading().orElseThrow())
            .withSuspects(against);
  }

  private Verdict explain() {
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
    Sizes wider = wider(MOST_EXTRA_MEMBERS);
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
              + misstated(ranked.get(1).explanation())
              + ".";
    } else {
      reason =
          "It seems that "
              + misstated(leader)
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
    stages.add(List.of(SearchQuery.of(evidence, wider(0))));
    // Exact sizes prune far better than a spare member that any set may take.
    stages.add(
        sizes.ranges().stream()
            .distinct()
            .filter(range -> range.max() < SizeRange.MAX_MEMBERS)
            .map(range -> SearchQuery.of(evidence, grown(range)))
            .toList());
    for (int extra = 1; extra <= MOST_EXTRA_MEMBERS && !slight; extra++) {
      int most = IntStream.of(sizes.maxima()).sum() + extra;
      stages.add(List.of(SearchQuery.of(evidence, wider(extra)).withMostMembers(most)));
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

  /** The stated sizes, with one set a member beyond its range. */
  private Sizes grown(SizeRange range) {
    List<SizeRange> ranges = new ArrayList<>(sizes.ranges());
    ranges.set(ranges.indexOf(range), new SizeRange(range.max() + 1, range.max() + 1));
    return new Sizes(ranges);
  }

  private Sizes wider(int extra) {
    return Sizes.atMost(
        IntStream.of(sizes.maxima())
            .map(max -> Math.min(SizeRange.MAX_MEMBERS, max + extra))
            .toArray());
  }

  private String misstated(Explanation explanation) {
    if (explanation.sets().size() != sizes.sets()) {
      return "the number of sets is " + explanation.sets().size() + ", not " + sizes.sets();
    }
    return wider(0).admits(explanation.sizes())
        ? "a set is smaller than stated"
        : "a set is larger than stated";
  }

  /** Lets further rounds search as if no sizes had been stated. */
  private Verdict withoutSizes(Verdict nearest) {
    Verdict free = Deduction.decode(evidence, Sizes.UNKNOWN);
    if (free.status().isAnswer()) {
      Explanation found = free.leading().orElseThrow();
      return free.withStatus(
          Status.INCONSISTENT, failed.reason() + " It seems that " + misstated(found) + ".");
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
    return nearest.withSuspects(
        Stream.concat(nearest.suspects().stream(), free.suspects().stream()).distinct().toList());
  }

  private Verdict underNoise() {
    if (!isRefuted(failed) && failed.status() != Status.INCONSISTENT) {
      return failed;
    }
    String reason =
        failed.status() == Status.INCONSISTENT
            ? failed.reason()
            : "A confirming pool contradicts the best explanation of " + Prose.sizes(sizes) + ".";
    Experiment experiment = evidence.experiment();
    for (Sizes relaxed : relaxations()) {
      Verdict other =
          NoisyMethod.decode(
              new Evidence(
                  experiment.withProblem(experiment.problem().withSizes(relaxed)),
                  evidence.rounds()),
              budget.part(0.5, Long.MAX_VALUE));
      Optional<Explanation> leader = other.leading();
      if (leader.isPresent() && other.status() != Status.INCONSISTENT && !isRefuted(other)) {
        if (sizes.admits(leader.get().sizes())) {
          break;
        }
        return other.withStatus(
            Status.INCONSISTENT, reason + " It seems that " + misstated(leader.get()) + ".");
      }
    }
    return failed.withStatus(Status.INCONSISTENT, reason).withChances(List.of());
  }

  /** Somewhat larger sets, a further set, and much larger sets. */
  private List<Sizes> relaxations() {
    Sizes wider = wider(MOST_EXTRA_MEMBERS);
    List<Sizes> relaxations = new ArrayList<>(List.of(wider));
    if (sizes.sets() < Math.min(Sizes.MAX_SETS, evidence.items())) {
      relaxations.add(Sizes.atMost(Ints.concat(wider.maxima(), new int[] {wider.largest()})));
    }
    relaxations.add(wider(4 * MOST_EXTRA_MEMBERS));
    return relaxations;
  }

  /** Whether a confirming pool speaks against the leader beyond what noise explains. */
  private boolean isRefuted(Verdict verdict) {
    Noise noise = evidence.problem().noise();
    return verdict.leading().isPresent()
        && evidence.tests().stream()
            .anyMatch(
                test ->
                    test.pool().role() == Role.CONFIRM
                        && test.contradicts(verdict.leading().orElseThrow())
                        && Math.abs(noise.logOdds(test.result()))
                            >= StrictMath.log(Noise.CONFIRMING_ODDS));
  }
}
