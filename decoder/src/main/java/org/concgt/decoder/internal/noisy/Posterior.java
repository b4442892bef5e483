package org.concgt.decoder.internal.noisy;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.Counting;
import org.concgt.model.Findings;

/**
 * The probabilities of explanations and of members, given that there are sets of the stated sizes.
 *
 * <p>The best explanations are listed, and their odds against each other are exact. Sampling gives
 * the share of all the others. Listing and sampling alternate, each time for twice as long, until
 * the probabilities settle.
 */
final class Posterior {
  private static final int MAX_LISTED = 4000;

  /** An explanation is listed if it is at least a millionth as likely as the best. */
  private static final double WINDOW = StrictMath.log(1e6);

  private static final int FIRST_SAMPLES = 150;

  /** The work after which no further stage begins. Each item adds a thousand steps. */
  private static final long ENOUGH_WORK = 150_000_000;

  /** Two stages agree if no probability differs by more. */
  private static final double TOLERANCE = 0.02;

  private final LikelihoodTable table;
  private final List<ScoredExplanation> listed;
  private final double unlisted;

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
        tally.unlisted() == 0
            ? Math.min(resolution, rivals + StrictMath.exp(-WINDOW))
            : Math.min(1 - resolution, (double) tally.unlisted() / tally.samples());
    double known = Math.max(logSampled - StrictMath.log1p(-missed), logSum(listed));
    logEvidence = Math.max(known, tally.logMass());
    // The ladder's estimate is rough, so it counts only where the list was hardly ever met.
    logTotal = tally.samples() - tally.unlisted() < 5 ? logEvidence : known;
    unlisted = 1 - StrictMath.exp(logSum(listed) - logTotal);
    for (ScoredExplanation fit : sampled) {
      double probability = probability(fit);
      for (int[] set : fit.sets()) {
        for (int rank : set) {
          chances.mergeDouble(rank, probability, Double::sum);
        }
      }
    }
    double each = (1 - StrictMath.exp(logSampled - logTotal)) / tally.unlisted();
    for (var member : tally.members().int2IntEntrySet()) {
      chances.mergeDouble(member.getIntKey(), each * member.getIntValue(), Double::sum);
    }
  }

  /**
   * However small the budget, there is one wave of search and one stage of sampling.
   *
   * @param expected see {@link Annealing#search}
   */
  static Posterior of(
      LikelihoodTable table,
      Predicate<ScoredExplanation> expected,
      long seed,
      SearchBudget budget) {
    BestExplanations leaders = new BestExplanations(MAX_LISTED, WINDOW);
    Annealing.search(table, leaders, expected, seed, budget);
    MarkovChain explorer = new MarkovChain(table);
    ParallelTempering tempering = new ParallelTempering(table, leaders.best(), seed);
    long enough = ENOUGH_WORK + 1000L * table.items();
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
          (earlier == null ? tally.unlisted() == 0 : latest.agreesWith(earlier))
              && (samples >= 8 * FIRST_SAMPLES || table.isBeyondChance(sampled.get(0)));
      if (!budget.spend(work - spent) || (!overtaken && (settled || work > enough))) {
        return latest;
      }
      spent = work;
      earlier = latest;
    }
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

  /** The best explanations, the likeliest first. */
  List<Findings.Weighted> explanations() {
    return listed.stream()
        .map(fit -> new Findings.Weighted(table.explanation(fit), probability(fit)))
        .toList();
  }

  /** The probability that none of {@link #explanations} is right. */
  double unlisted() {
    return unlisted;
  }

  /** The items that were met as members, the likeliest first. */
  List<Findings.Chance> chances() {
    return chances.int2DoubleEntrySet().stream()
        .map(
            entry ->
                new Findings.Chance(
                    table.item(entry.getIntKey()), Math.min(1, entry.getDoubleValue())))
        .sorted(
            Comparator.comparingDouble(Findings.Chance::probability)
                .reversed()
                .thenComparingInt(Findings.Chance::item))
        .toList();
  }

  /** The log of how much likelier the results are with sets of the stated sizes than with none. */
  double logEvidence() {
    return logEvidence;
  }
}
