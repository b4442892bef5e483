package org.concgt.decoder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.concgt.model.Rng;

/**
 * Looks for the best explanation by many short annealing runs.
 *
 * <p>A run anneals among a shortlist of the likeliest items, and then climbs among many more: once
 * most members are right, the others stand out. Runs come in waves, each with longer runs and
 * longer shortlists. A run depends on the seed and its number alone, and decisions fall between
 * waves, so the number of threads does not matter.
 */
final class Annealing {
  private static final int RUNS_PER_WAVE = 8;
  private static final int STAGES = 8;

  /** The most log odds that a result lends at the start and at the end of a run. */
  private static final double HOT = 0.8;

  private static final double COLD = 2.0;

  /** The search ends when so many runs have ended as high as the best. */
  private static final int RETURNS = 6;

  private final Landscape landscape;
  private final long seed;
  private final Budget budget;
  private final int mostMembers;
  private final long[][] schedule = new long[STAGES][];
  private final List<Chain> chains = new ArrayList<>();

  private Annealing(Landscape landscape, long seed, Budget budget) {
    this.landscape = landscape;
    this.seed = seed;
    this.budget = budget;
    mostMembers = landscape.mostMembers();
    Arrays.setAll(schedule, stage -> landscape.weights(HOT + (COLD - HOT) * stage / (STAGES - 1)));
    for (int i = 0; i < Math.min(budget.threads(), RUNS_PER_WAVE); i++) {
      chains.add(new Chain(landscape));
    }
  }

  /** Adds what the runs find to the contenders: at least one, however small the budget. */
  static void search(Landscape landscape, Contenders contenders, long seed, Budget budget) {
    new Annealing(landscape, seed, budget).search(contenders);
  }

  private void search(Contenders contenders) {
    double patience =
        200.0
            * (landscape.items() + 100)
            * StrictMath.pow(mostMembers, 3)
            * Math.max(2, landscape.weights().length);
    double record = Double.NEGATIVE_INFINITY;
    int returns = 0;
    long spent = 0;
    for (int wave = 0; ; wave++) {
      Fit[] ends = wave(wave);
      Arrays.sort(ends, Fit.BEST_FIRST);
      if (ends[0].logMass() > record) {
        contenders.add(Contenders.climb(chains.get(0), ends[0], landscape.items(), budget));
        returns = 0;
        record = ends[0].logMass();
      }
      for (Fit end : ends) {
        contenders.add(end);
        returns += end.logMass() == record ? 1 : 0;
      }
      long work = chains.stream().mapToLong(Chain::work).sum();
      Fit best = contenders.best();
      if (!budget.spend(work - spent)
          || best.score() == landscape.perfectScore()
          || work > patience
          || returns
              >= RETURNS * (landscape.isBeyondChance(best) ? 1 : 4 + landscape.items() / 500)) {
        return;
      }
      spent = work;
    }
  }

  private Fit[] wave(int wave) {
    Fit[] ends = new Fit[RUNS_PER_WAVE];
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
    return ends;
  }

  private Fit run(Chain chain, int wave, int run) {
    Rng rng = new Rng(seed, "annealing", (long) wave * RUNS_PER_WAVE + run);
    int items = landscape.items();
    int growth = Math.min(wave + 1, 256);
    int reach =
        (int) Math.min(items, 8 * mostMembers * StrictMath.pow(4 * growth, rng.nextDouble()));
    long moves = 4L * mostMembers * (1 + (int) Math.sqrt(growth));
    Contenders top = new Contenders(1, 1);
    chain.scatter(rng, reach);
    chain.offer(top);
    for (int stage = 0; stage < STAGES && budget.spend(0); stage++) {
      for (long move = 0; move < moves; move++) {
        chain.replace(rng, schedule[stage], reach, false);
        chain.trade(rng, schedule[stage]);
        chain.offer(top);
      }
    }
    return Contenders.climb(chain, top.best(), (int) Math.min(items, 32L * reach), budget);
  }
}
