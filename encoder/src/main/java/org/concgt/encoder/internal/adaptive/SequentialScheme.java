package org.concgt.encoder.internal.adaptive;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.guided.GuidedScheme;
import org.concgt.encoder.internal.scheme.PoolHistory;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.sizing.CoveringRound;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.message.Setting;
import org.concgt.model.Counting;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/**
 * The {@code sequential} design, which is not in the paper.
 *
 * <p><b>Precondition:</b> results are right. Neither the number of sets nor their sizes need be
 * known; if stated, they save pools.
 *
 * <p><b>Guarantee:</b> it ends with a confirmed answer, or with results that no sets explain.
 *
 * <p><b>Idea:</b> test all items, cut that pool down to one member of each set, and search each set
 * with the others of those in every pool ({@link Bisection}). A last round checks that any one
 * member of each set will do, and that nothing else will.
 *
 * <p>Under a cap on pool size, the pools of a covering stand in for that of all items. With error
 * rates, several causes or inhibitors, the guided search chooses every pool after the first.
 *
 * <p><b>Cost:</b> about the counting bound, plus the checks. A round has {@link Tuning#width} pools
 * at most, except the last, whose pools do not depend on each other. Wider rounds are fewer, and
 * take more pools in all.
 */
public final class SequentialScheme implements Scheme {
  private final Problem problem;
  private final int width;

  /** Under a cap, the pools among which a positive one is sought. */
  private final Optional<SizedRound> covering;

  public SequentialScheme(Problem problem, Tuning tuning) {

    UnsuitableDesignException.requireNoPoolCount(tuning);
    this.problem = problem;
    this.width = tuning.width();
    if (!(problem.noise().isNone() && problem.bounds().isOneCause())
        && problem.items().count() > GuidedScheme.MOST_ITEMS) {
      throw new UnsuitableDesignException(
          "allows for wrong results, further causes or inhibitors only up to %,d items",
          GuidedScheme.MOST_ITEMS);
    }
    covering = problem.isCapped() ? CoveringRound.once(problem) : Optional.empty();
    if (problem.isCapped() && covering.isEmpty()) {
      throw new UnsuitableDesignException(
          "would need more than %,d pools to test every combination within %s",
          Round.MAX_POOLS, Setting.MAX_POOL_SIZE);
    }
  }

  @Override
  public Forecast forecast() {
    int items = problem.items().count();
    Sizes sizes = problem.sizes();
    double pools = Double.NaN;
    double rounds = Double.NaN;
    if (sizes.isKnown() && problem.bounds().isOneCause() && problem.noise().isNone()) {
      int members = Arrays.stream(sizes.maxima()).sum();
      int[] maxima = Arrays.stream(sizes.maxima()).sorted().toArray();
      int pairs = sizes.largest() * (maxima.length > 1 ? maxima[maxima.length - 2] : 1);
      int tuples = Math.max(members - sizes.sets() + 1, Math.min(Lead.Checks.TUPLES, pairs));
      // The prior gives every size the same weight, so the largest cost more than their share.
      double bits = Counting.bound(problem);
      bits += sizes.ranges().stream().mapToDouble(each -> log2(each.max() - each.min() + 1)).sum();
      // Sets are searched side by side, and a set's w pools tell w + 1 cases apart.
      double sides = Math.min(width, sizes.sets());
      double first = Math.min(bits, sizes.sets() * log2(items));
      double steps = first / log2(width + 1) + (bits - first) / sides / log2(width / sides + 1);
      // The search comes upon about every second member by a pool that is a check too.
      // bench/run fit sequential fits the 1.5, the half and the 3 again.
      pools = 1 + steps * width + 1.5 * sizes.sets() + tuples - (members - sizes.sets()) / 2.0;
      rounds = steps + 3;
      if (covering.isPresent()) {
        // The first positive pool is halfway through the covering. Then every item meets each set's
        // partners once, and is in a positive control.
        double more =
            covering.get().pools()
                    / (1.0
                        + IntStream.of(sizes.minima()).asDoubleStream().reduce(1, (a, b) -> a * b))
                + (sizes.sets() + 1.0)
                    * items
                    / Math.max(1, problem.limits().maxPoolSize() - sizes.sets() + 1);
        pools += more;
        rounds += more / width;
      }
    }
    return new Forecast(
        covering.map(all -> Math.min(width, all.pools())).orElse(1),
        pools,
        rounds,
        Math.min(items, problem.limits().maxPoolSize()),
        problem.noise().isNone() ? 1 : problem.success(),
        problem.noise().isNone() ? "never wrong" : "");
  }

  @Override
  public Remarks remarks() {
    Remarks remarks = new Remarks();
    if (covering.isPresent()) {
      remarks.add(
          Text.of(
              "The pools of a covering are tested until one is positive.%s",
              problem.noise().isNone()
                  ? Text.of(
                      " A combination may be in only one of them, and then one false negative can"
                          + " hide it; %s allows for that.",
                      Setting.FALSE_NEGATIVE)
                  : ""));
    }
    return remarks;
  }

  @Override
  public boolean isNearCountingBound() {
    return true;
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  @Override
  public void first(RoundBuilder round) {
    seekAPositivePool(pool -> false, round);
  }

  private void seekAPositivePool(Predicate<ItemSet> isDone, RoundBuilder round) {
    if (covering.isEmpty()) {
      round.add(Role.SEARCH, ItemSet.all(problem.items().count()));
      return;
    }

    covering.get().draw().apply(new Rng(round.seed(), "covering", 0)).stream()
        .filter(isDone.negate())
        .limit(width)
        .forEach(pool -> round.add(Role.SEARCH, pool));
  }

  @Override
  public void next(PoolHistory history, Findings findings, RoundBuilder round) {
    if (findings.lead() instanceof Lead.Fresh) {

      seekAPositivePool(pool -> history.copiesDue(pool, 1) == 0, round);
    } else {
      new Bisection(problem, round, history.withoutResult()).add(findings.lead(), width);
    }
  }
}
