package org.concgt.decoder.internal.engines.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.concgt.decoder.internal.evidence.SearchBudget;
import org.concgt.model.Rng;

/**
 * Short annealing runs from random starts.
 *
 * <p>A run anneals among a shortlist of the likeliest items, and then climbs among many more: once
 * most members are right, the others stand out. Runs come in waves, later ones with longer runs and
 * longer shortlists. A run depends on the seed and its number alone, not on its thread.
 */
final class AnnealingRuns {
  private static final int PER_WAVE = 8;
  private static final int STAGES = 8;

  /** The most log odds that a result lends at the start and at the end of a run. */
  private static final double HOT = 1.3;

  private static final double COLD = 3;

  private final LikelihoodTable table;
  private final long seed;
  private final SearchBudget budget;
  private final long[][] schedule = new long[STAGES][];
  private final List<MarkovChain> chains = new ArrayList<>();

  AnnealingRuns(LikelihoodTable table, long seed, SearchBudget budget) {
    this.table = table;
    this.seed = seed;
    this.budget = budget;
    Arrays.setAll(schedule, stage -> table.weights(HOT + (COLD - HOT) * stage / (STAGES - 1)));
    for (int i = 0; i < Math.min(budget.threads(), PER_WAVE); i++) {
      chains.add(new MarkovChain(table));
    }
  }

  long work() {
    return chains.stream().mapToLong(MarkovChain::work).sum();
  }

  /** Where a wave's runs end, the best first. Their work is booked when all are done. */
  ScoredExplanation[] wave(int wave) {
    long before = work();
    ScoredExplanation[] ends = new ScoredExplanation[PER_WAVE];
    AtomicInteger next = new AtomicInteger();
    IntStream threads = IntStream.range(0, chains.size());
    // Early waves are over before another thread could start.
    (wave > 2 ? threads.parallel() : threads)
        .forEach(
            thread -> {
              for (int run; (run = next.getAndIncrement()) < ends.length; ) {
                ends[run] = run(chains.get(thread), wave, run);
              }
            });
    budget.spend(work() - before);
    Arrays.sort(ends, ScoredExplanation.BEST_FIRST);
    return ends;
  }

  private ScoredExplanation run(MarkovChain chain, int wave, int run) {
    Rng rng = new Rng(seed, "annealing", (long) wave * PER_WAVE + run);
    int items = table.items();
    int members = table.usualMembers();
    int growth = Math.min(wave + 1, 256);
    int reach = (int) Math.min(items, 8 * members * StrictMath.pow(4 * growth, rng.nextDouble()));
    long moves = 4L * members * (1 + (int) Math.sqrt(growth));
    BestExplanations top = new BestExplanations(1, 1);
    chain.scatter(rng, reach);
    chain.offer(top);
    for (int stage = 0; stage < STAGES && budget.spend(0); stage++) {
      for (long move = 0; move < moves; move++) {
        chain.step(rng, schedule[stage], reach, false);
        chain.offer(top);
      }
    }
    return BestExplanations.climb(chain, top.best(), (int) Math.min(items, 32L * reach), budget);
  }
}
