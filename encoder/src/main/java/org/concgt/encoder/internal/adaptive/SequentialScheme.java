package org.concgt.encoder.internal.adaptive;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.guided.GuidedScheme;
import org.concgt.encoder.internal.prediction.BitsLeft;
import org.concgt.encoder.internal.prediction.GuidedCost;
import org.concgt.encoder.internal.prediction.TypicalTruths;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.sizing.CoveringAdvice;
import org.concgt.encoder.internal.sizing.CoveringRound;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.internal.confirming.PoolHistory;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.message.Setting;
import org.concgt.model.Findings;
import org.concgt.model.ItemSet;
import org.concgt.model.Lead;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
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
    if (!bisects() && problem.items().count() > GuidedScheme.MOST_ITEMS) {
      throw new UnsuitableDesignException(
          "allows for wrong results, further causes, inhibitors or items to keep apart only up to"
              + " %,d items",
          GuidedScheme.MOST_ITEMS);
    }
    // The covering's pools are in rounds of their own, so they use no item too often.
    Problem capped =
        problem.withLimits(new Limits(problem.limits().maxPoolSize(), Limits.UNLIMITED));
    covering = problem.isCapped() ? CoveringRound.once(capped) : Optional.empty();
    if (problem.isCapped() && covering.isEmpty()) {
      throw CoveringAdvice.refusal(capped, larger -> false);
    }
  }

  private boolean bisects() {
    return problem.noise().isNone()
        && problem.bounds().isOneCause()
        && !problem.items().hasExclusions();
  }

  /** The guided search does not go on with a covering, so with exclusions that comes whole. */
  private int firstWidth() {
    return problem.items().hasExclusions() ? Round.MAX_POOLS : width;
  }

  @Override
  public Forecast forecast() {
    Forecast open =
        new Forecast(
            covering.map(all -> Math.min(firstWidth(), all.pools())).orElse(1),
            Double.NaN,
            Double.NaN,
            Math.min(problem.items().count(), problem.limits().maxPoolSize()),
            problem.noise().isNone() ? 1 : problem.success(),
            problem.noise().isNone() && !problem.items().hasExclusions() ? "never wrong" : "");
    return problem.sizesSayAll()
        ? TypicalTruths.of(problem).stream()
            .map(sizes -> withCost(open, sizes))
            .max(Comparator.comparingDouble(Forecast::meanPools))
            .orElse(open)
        : open;
  }

  @Override
  public Optional<Forecast> forecastFor(int[] sizes, Problem problem) {
    return covering.isPresent() && sizes.length > UntestedCombinations.size(problem)
        ? Optional.empty()
        : Optional.of(withCost(forecast(), sizes));
  }

  private Forecast withCost(Forecast forecast, int[] sizes) {
    double tuples = IntStream.of(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    double density = Math.min(1, (double) problem.limits().maxPoolSize() / problem.items().count());
    double byChance = 1 / BitsLeft.chanceOfPositive(sizes, density);
    double seeking =
        covering.map(all -> Math.min(byChance, (all.pools() + 1) / (tuples + 1))).orElse(1.0);
    if (bisects()) {
      SequentialCost cost = SequentialCost.of(problem, sizes, width, seeking);
      return forecast.withCost(cost.pools(), cost.rounds());
    }

    GuidedCost cost = GuidedCost.of(new BitsLeft(problem, sizes, seeking, density), false, width);
    return forecast.withCost(cost.pools(), cost.rounds() + (seeking - 1) / width);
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

  @Override
  public void first(RoundBuilder round) {
    seekAPositivePool(pool -> false, round);
  }

  private void seekAPositivePool(Predicate<ItemSet> isDone, RoundBuilder round) {
    if (covering.isEmpty()) {
      GuidedScheme.addAllItems(problem, round);
      return;
    }

    covering.get().draw().apply(new Rng(round.seed(), "covering", 0)).stream()
        .filter(isDone.negate())
        .limit(firstWidth())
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
