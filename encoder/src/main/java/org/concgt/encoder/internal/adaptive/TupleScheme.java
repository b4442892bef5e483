package org.concgt.encoder.internal.adaptive;

import java.util.List;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.internal.confirming.PoolHistory;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Status;
import org.concgt.model.Tuning;

/**
 * What the paper's two adaptive designs share (Theorem 2). Step 1 splits a positive pool, round
 * after round, until one member of each set is left. Step 2 finds all sets side by side, each by
 * two-stage standard group testing with the rest of that tuple in every pool ({@link
 * TwoStageTesting}).
 *
 * <p>The paper searches for the i-th set with the i-th bound. Nothing tells which set a member of
 * the tuple belongs to, so every set is searched with the largest bound that is not ruled out.
 */
abstract sealed class TupleScheme implements Scheme permits HalvingScheme, LeaveOneOutScheme {
  /** The pools of step 2 are listed, and may take this much memory. */
  private static final long MOST_BITS = 1L << 32;

  /** Stage one is repeated if it leaves far too many, as after lost results, but not for ever. */
  private static final int MOST_SCREENS = 3;

  private final Problem problem;
  private final int sets;
  private final TwoStageTesting screen;

  TupleScheme(Problem problem, Tuning tuning) {
    UnsuitableDesignException.requirePaperModel(problem, tuning);
    this.problem = problem;
    sets = problem.sizes().sets();
    int items = problem.items().count();
    screen = TwoStageTesting.of(items - sets, problem.sizes().largest() - 1);
    if ((long) items * sets * screen.layers() * Math.min(16, screen.buckets()) > MOST_BITS) {
      throw new UnsuitableDesignException(
          "lists its pools, and %,d items are too many for that", items);
    }
  }

  /** Smaller pools, of which one holds any given {@code sets} items of this one. */
  abstract List<ItemSet> split(ItemSet pool, int sets);

  private List<ItemSet> step(ItemSet pool) {
    return pool.size() == sets
        ? List.of(pool)
        : split(pool, sets).stream().filter(part -> part.size() >= sets).distinct().toList();
  }

  /** It errs on the high side, since the pools of step 1 clear some candidates too. */
  @Override
  public final Forecast forecast() {
    List<ItemSet> first = step(ItemSet.all(problem.items().count()));
    double pools = sets * screen.meanPools();
    double rounds = screen.meanPools() == 0 ? 0 : screen.layers() == 0 ? 1 : 2;
    int size = problem.items().count();
    do {
      List<ItemSet> step = step(ItemSet.all(size));
      pools += step.size();
      rounds++;
      size = (int) Math.round(step.stream().mapToInt(ItemSet::size).average().orElseThrow());
    } while (size > sets);
    int largest = first.stream().mapToInt(ItemSet::size).max().orElseThrow();
    return new Forecast(first.size(), pools, rounds, largest, 1, "never wrong");
  }

  @Override
  public final void first(RoundBuilder round) {
    step(ItemSet.all(problem.items().count())).forEach(pool -> round.add(Role.SEARCH, pool));
  }

  @Override
  public final void next(PoolHistory history, Findings findings, RoundBuilder round) {
    if (findings.status() != Status.INCOMPLETE) {
      return;
    }
    if (findings.lead() instanceof Lead.Anchored anchored) {
      long screens =
          history.rounds().stream()
              .filter(each -> each.pools().stream().anyMatch(pool -> pool.role() == Role.SCREEN))
              .count();
      Rng rng = round.rng("screen");
      for (Lead.OpenSet set : anchored.sets()) {
        boolean tooMany =
            set.candidates().size()
                > TwoStageTesting.bound(problem.items().count(), problem.sizes().largest());
        if (screens == 0 || (tooMany && screens < MOST_SCREENS)) {
          TwoStageTesting.add(set, round, rng);
        } else {
          TwoStageTesting.addSingles(set, round);
        }
      }
      return;
    }
    // After lost results the same pool is split again, and only those pools are asked for.

    step(
            findings.lead() instanceof Lead.Core core
                ? core.pool()
                : ItemSet.all(problem.items().count()))
        .stream()
        .filter(pool -> !history.hasResult(pool))
        .forEach(pool -> round.add(Role.SEARCH, pool));
  }
}
