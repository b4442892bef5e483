package org.concgt.decoder.internal.engines.posterior;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.Predicate;
import org.concgt.decoder.internal.evidence.SearchBudget;

/**
 * Looks for the best explanation by {@link AnnealingRuns}, and decides when to stop.
 *
 * <p>Each new record is polished by runs among the items that nearly fit into it, which finds
 * members that stand out only together. Decisions fall between waves, so the number of threads does
 * not matter.
 */
final class Annealing {
  /** The search ends when so many runs have ended as high as the best. */
  private static final int RETURNS = 6;

  private static final int POLISHING_WAVES = 2;

  private final LikelihoodTable table;
  private final long seed;
  private final SearchBudget budget;
  private final MarkovChain chain;

  private Annealing(LikelihoodTable table, long seed, SearchBudget budget) {
    this.table = table;
    this.seed = seed;
    this.budget = budget;
    chain = new MarkovChain(table);
  }

  /**
   * Adds what the runs find to the list: at least one, however small the budget.
   *
   * @param expected whether an explanation is as good as the truth should be; if not, the search
   *     persists
   */
  static void search(
      LikelihoodTable table,
      BestExplanations leaders,
      Predicate<ScoredExplanation> expected,
      long seed,
      SearchBudget budget) {
    new Annealing(table, seed, budget).search(leaders, expected);
  }

  private void search(BestExplanations leaders, Predicate<ScoredExplanation> expected) {
    AnnealingRuns runs = new AnnealingRuns(table, seed, budget);
    double record = Double.NEGATIVE_INFINITY;
    int recordWave = 0;
    int returns = 0;
    int persistence = 1;
    for (int wave = 0; ; wave++) {
      ScoredExplanation[] ends = runs.wave(wave);
      if (ends[0].logMass() > record) {
        record = ends[0].logMass();
        recordWave = wave;
        returns = 0;
        // Where most runs end alike, no members are hidden that polishing could bring out.
        leaders.add(
            ends[RETURNS - 1].logMass() == record && expected.test(ends[0])
                ? ends[0]
                : polish(ends[0]));
        ScoredExplanation best = leaders.best();
        persistence =
            !table.isBeyondChance(best) ? 4 + table.items() / 500 : expected.test(best) ? 1 : 3;
      }
      for (ScoredExplanation end : ends) {
        leaders.add(end);
        returns += end.logMass() == record ? 1 : 0;
      }
      if (!budget.spend(0)
          || isUnbeatable(leaders.best())
          || returns >= RETURNS * persistence
          || wave >= 3 * recordWave + 16 * persistence
          || runs.work() > patience()) {
        return;
      }
    }
  }

  /** Where sizes are free, a rule that fits every result may yet be far from the simplest. */
  private boolean isUnbeatable(ScoredExplanation best) {
    return best.score() == table.perfectScore() && table.prior().isStatedCause();
  }

  /** Work that grows with the problem, and is several times what results that do fit take. */
  private double patience() {
    return 200.0
        * (table.items() + 100)
        * StrictMath.pow(table.usualMembers(), 3)
        * Math.max(2, table.weights().length);
  }

  private ScoredExplanation polish(ScoredExplanation start) {
    int width = 4 * (int) Math.sqrt(table.items());
    for (ScoredExplanation best = start; ; ) {
      if (best.score() == table.perfectScore() || !budget.spend(0)) {
        // Only needless members are left to drop.
        return BestExplanations.climb(chain, best, 0, budget);
      }
      long before = chain.work();
      BestExplanations near = new BestExplanations(width, Double.POSITIVE_INFINITY);
      near.add(best);
      near.explore(chain, table.items(), 1, budget);
      budget.spend(chain.work() - before);
      ScoredExplanation next =
          near.best().logMass() > best.logMass() ? near.best() : bestAmong(near);
      if (next.logMass() <= best.logMass()) {
        return best;
      }
      best = next;
    }
  }

  /** The best end of runs among these explanations' members, and as many of the likeliest items. */
  private ScoredExplanation bestAmong(BestExplanations near) {
    IntSet shortlist = new IntLinkedOpenHashSet();
    int rank = 0;
    for (ScoredExplanation fit : near.list()) {
      Arrays.stream(fit.ranks()).forEach(shortlist::add);
      shortlist.add(rank++ % table.items());
    }
    LikelihoodTable narrow = table.narrowedTo(shortlist.toIntArray());
    AnnealingRuns runs = new AnnealingRuns(narrow, seed, budget);
    BestExplanations top = new BestExplanations(1, 1);
    for (int wave = 0; wave < POLISHING_WAVES; wave++) {
      top.add(runs.wave(wave)[0]);
    }
    chain
        .rule()
        .moveTo(Arrays.stream(top.best().ranks()).map(narrow::item).toArray(), top.best().slots());
    return chain.rule().snapshot();
  }
}
