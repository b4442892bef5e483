package org.concgt.decoder.internal.engines.posterior;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.concgt.decoder.internal.assay.Assay;
import org.concgt.decoder.internal.assay.CertainCalls;
import org.concgt.decoder.internal.evidence.Evidence;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.internal.design.RulePrior;
import org.concgt.internal.design.WeightedLists;
import org.concgt.model.Counting;
import org.concgt.model.Findings;
import org.concgt.model.Lead;

/**
 * The probabilities of explanations and of members, given that some rule of the prior holds.
 *
 * <p>The best explanations are listed, and their odds against each other are exact. Sampling gives
 * the share of all the others. Listing and sampling alternate, each time for twice as long, until
 * the probabilities settle. A small problem with a clear answer is enumerated instead.
 *
 * <p>Small sets of stated sizes go to a branch-and-bound search, which lists every explanation with
 * a millionth of the best one's probability. Otherwise simulated annealing finds the best, the list
 * grows from it one changed member at a time down to that millionth and about 4000 in all, and
 * parallel tempering weighs the rest and adds good ones to the list.
 */
public final class Posterior {
  private static final int MAX_LISTED = 4000;

  /** An explanation is listed if it is at least a millionth as likely as the best. */
  private static final double WINDOW = StrictMath.log(1e6);

  /** A complete list of this length leaves out too little for sampling to show. */
  private static final int MOST_WITHOUT_SAMPLING = 1000;

  private static final int FIRST_SAMPLES = 150;

  /** The work after which no further stage begins. Each item adds a thousand steps. */
  private static final long ENOUGH_WORK = 150_000_000;

  /**
   * Where sizes are free, the search cannot tell when it is done. Its work is this times the items
   * and the root of the pools.
   */
  private static final long FREE_WORK_PER_POOL = 20_000;

  /** Repeats beyond these log odds add nothing that a double could show. */
  private static final double MOST_LOG_ODDS = 100;

  /** Two stages agree if no probability differs by more. */
  private static final double TOLERANCE = 0.02;

  private final LikelihoodTable table;
  private final List<ScoredExplanation> listed;
  private final double unlisted;

  /** The list that the samples were held against, and the samples that were not on it. */
  private final List<ScoredExplanation> sampled;

  private final List<ScoredExplanation> others;

  /** The probability that each of {@link #others} stands for. */
  private final double shareOfEachOther;

  /** The log mass that has probability 1. */
  private final double logTotal;

  private final double logEvidence;

  /** By rank. */
  private final Int2DoubleMap chances = new Int2DoubleOpenHashMap();

  /**
   * @param sampled the list that the tally is about
   * @param listed the list since, with what the sampling met
   */
  private Posterior(
      LikelihoodTable table,
      List<ScoredExplanation> sampled,
      ParallelTempering.Tally tally,
      List<ScoredExplanation> listed) {
    this.table = table;
    this.listed = listed;
    double logSampled = logSum(sampled);
    // A share too small for the samples to show is taken to equal that of the listed rivals.
    double resolution = 0.5 / tally.samples();
    double rivals = 1 - StrictMath.exp(sampled.get(0).logMass() - logSampled);
    double missed =
        tally.unlisted().isEmpty()
            ? Math.min(resolution, rivals + StrictMath.exp(-WINDOW))
            : Math.min(1 - resolution, (double) tally.unlisted().size() / tally.samples());
    double known = Math.max(logSampled - StrictMath.log1p(-missed), logSum(listed));
    logEvidence = Math.max(known, tally.logMass());
    // The ladder's estimate is rough, so it counts only where the list was hardly ever met.
    logTotal = tally.samples() - tally.unlisted().size() < 5 ? logEvidence : known;
    unlisted = 1 - StrictMath.exp(logSum(listed) - logTotal);
    this.sampled = sampled;
    others = tally.unlisted();
    shareOfEachOther = (1 - StrictMath.exp(logSampled - logTotal)) / Math.max(1, others.size());
    sampled.forEach(fit -> countMembers(fit, probability(fit)));
    others.forEach(fit -> countMembers(fit, shareOfEachOther));
  }

  private void countMembers(ScoredExplanation fit, double probability) {
    int[] ranks = fit.ranks();
    for (int entry = 0; entry < ranks.length; entry++) {
      // An item may be a member of several causes.
      if (fit.slots()[entry] != table.inhibitorSlot()
          && Ints.indexOf(ranks, ranks[entry]) == entry) {
        chances.mergeDouble(ranks[entry], probability, Double::sum);
      }
    }
  }

  /** However small the budget, there is one wave of search and one stage of sampling. */
  public static Posterior of(Evidence evidence, Assay assay, RulePrior prior, SearchBudget budget) {
    double[] logOdds =
        evidence.tests().stream().mapToDouble(test -> logOdds(assay, test)).toArray();
    return of(
        evidence,
        logOdds,
        prior,
        budget,
        (table, fit) ->
            assay instanceof CertainCalls
                ? fit.score() == table.perfectScore()
                : assay.allows(evidence.tests(), table.explanation(fit)::isPositive));
  }

  /**
   * The same from the log odds that each pool is positive. The truth should miss no more of them
   * than chance does.
   */
  public static Posterior of(
      Evidence evidence, double[] logOdds, RulePrior prior, SearchBudget budget) {
    double usualLoss =
        DoubleStream.of(logOdds).map(Math::abs).map(log -> log / (1 + StrictMath.exp(log))).sum();
    return of(
        evidence,
        logOdds,
        prior,
        budget,
        (table, fit) ->
            table.perfectScore() - fit.score() <= (2 * usualLoss + 5) * LikelihoodTable.UNIT);
  }

  private static Posterior of(
      Evidence evidence,
      double[] logOdds,
      RulePrior prior,
      SearchBudget budget,
      BiPredicate<LikelihoodTable, ScoredExplanation> isAsGoodAsTheTruth) {
    LikelihoodTable table = new LikelihoodTable(evidence.matrix(), logOdds, prior);
    Optional<List<ScoredExplanation>> all =
        SetEnumeration.list(table, new BestExplanations(MAX_LISTED, WINDOW))
            .filter(list -> list.size() <= MOST_WITHOUT_SAMPLING);
    if (all.isPresent()) {
      return new Posterior(
          table,
          all.get(),
          new ParallelTempering.Tally(FIRST_SAMPLES, List.of(), Double.NEGATIVE_INFINITY),
          all.get());
    }
    Predicate<ScoredExplanation> expected = fit -> isAsGoodAsTheTruth.test(table, fit);
    long seed = evidence.experiment().seed();
    long freeWork =
        (long)
            (FREE_WORK_PER_POOL * Math.sqrt(Math.max(24, logOdds.length)) * (table.items() + 100));
    BestExplanations leaders = new BestExplanations(MAX_LISTED, WINDOW);
    Annealing.search(
        table,
        leaders,
        expected,
        seed,
        prior.isStatedCause() ? budget : budget.part(0.5, freeWork / 3));
    MarkovChain explorer = new MarkovChain(table);
    ParallelTempering tempering = new ParallelTempering(table, leaders.best(), seed);
    long enough = prior.isStatedCause() ? ENOUGH_WORK + 1000L * table.items() : freeWork;
    Posterior earlier = null;
    long spent = 0;
    for (int samples = FIRST_SAMPLES; ; samples *= 2) {
      leaders.explore(explorer, table.items(), samples * (enough / 10_000), budget);
      List<ScoredExplanation> sampled = leaders.list();
      ParallelTempering.Tally tally = tempering.sample(sampled, samples, leaders);
      Posterior latest = new Posterior(table, sampled, tally, leaders.list());
      long work = explorer.work() + tempering.work();
      // A new leader that matters needs its neighbours listed, whatever that costs.
      boolean overtaken =
          latest.probability(latest.listed.get(0)) > latest.probability(sampled.get(0)) + TOLERANCE;
      // A leader that chance could have made may have rivals far away, which take longer to meet.
      boolean settled =
          (earlier == null ? tally.unlisted().isEmpty() : latest.agreesWith(earlier))
              && (samples >= 8 * FIRST_SAMPLES || table.isBeyondChance(sampled.get(0)));
      if (!budget.spend(work - spent) || (!overtaken && (settled || work > enough))) {
        return latest;
      }
      spent = work;
      earlier = latest;
    }
  }

  /** The weight that a result is given. */
  public static double logOdds(Assay assay, Evidence.Test test) {
    return Doubles.constrainToRange(assay.logOdds(test.result()), -MOST_LOG_ODDS, MOST_LOG_ODDS);
  }

  private boolean agreesWith(Posterior other) {
    return Math.abs(probability(listed.get(0)) - other.probability(listed.get(0))) < TOLERANCE
        && chances
            .keySet()
            .intStream()
            .allMatch(rank -> Math.abs(chances.get(rank) - other.chances.get(rank)) < TOLERANCE);
  }

  private static double logSum(List<ScoredExplanation> fits) {
    return fits.stream()
        .mapToDouble(ScoredExplanation::logMass)
        .reduce(Counting::logSum)
        .orElseThrow();
  }

  private double probability(ScoredExplanation fit) {
    return StrictMath.exp(fit.logMass() - logTotal);
  }

  /** The likeliest first: at least {@code fewest}, and no more once the rest is negligible. */
  public List<Findings.Weighted> explanations(double negligible, int fewest) {
    int count = listed.size();
    for (double tail = 0;
        count > fewest && (tail += probability(listed.get(count - 1))) <= negligible; ) {
      count--;
    }
    return listed.stream()
        .limit(count)
        .map(fit -> new Findings.Weighted(table.explanation(fit), probability(fit)))
        .toList();
  }

  /** About so many explanations that stand for all, with the bits that are left to find. */
  public Lead.Sampled draws(int count) {
    List<ScoredExplanation> all = Stream.concat(sampled.stream(), others.stream()).toList();
    double[] shares = new double[all.size()];
    Arrays.setAll(shares, i -> i < sampled.size() ? probability(all.get(i)) : shareOfEachOther);
    double nats = 0;
    for (int i = 0; i < shares.length; i++) {
      nats += shares[i] * Math.max(0, logTotal - all.get(i).logMass());
    }
    return new Lead.Sampled(
        WeightedLists.thinned(shares, i -> table.explanation(all.get(i)), count),
        nats / StrictMath.log(2));
  }

  /** The probability that none of {@link #explanations} is right. */
  public double unlisted() {
    return unlisted;
  }

  /** The items that were met as members, the likeliest first. */
  public List<Findings.Chance> chances() {
    List<Findings.Chance> all = new ArrayList<>();
    chances.forEach(
        (rank, sum) -> all.add(new Findings.Chance(table.item(rank), Math.min(1, sum))));
    Comparator<Findings.Chance> likeliest = Comparator.comparingDouble(each -> -each.probability());
    all.sort(likeliest.thenComparingInt(Findings.Chance::item));
    return all;
  }

  /** The log of how much likelier the results are with some rule of the prior than with none. */
  public double logEvidence() {
    return logEvidence;
  }
}
