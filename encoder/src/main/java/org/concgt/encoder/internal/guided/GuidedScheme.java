package org.concgt.encoder.internal.guided;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.prediction.BitsLeft;
import org.concgt.encoder.internal.prediction.GuidedCost;
import org.concgt.encoder.internal.prediction.TypicalTruths;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.sizing.CoveringAdvice;
import org.concgt.encoder.internal.sizing.CoveringRound;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.internal.design.UntestedCombinations;
import org.concgt.internal.message.Advice;
import org.concgt.internal.message.Remarks;
import org.concgt.internal.message.Text;
import org.concgt.internal.text.Prose;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Problem;
import org.concgt.model.Role;
import org.concgt.model.Sizes;
import org.concgt.model.Tuning;

/**
 * The {@code guided} design, which is not in the paper.
 *
 * <p><b>Precondition:</b> none. Whatever is stated saves pools.
 *
 * <p><b>Guarantee:</b> it goes on until a rule is confirmed, or as nearly so as the bench allows.
 *
 * <p><b>Idea:</b> draw rules that fit the results so far, and test the pools on which they
 * disagree. Before round one, the rules are drawn from the prior. Where pools are so small that few
 * would be positive, round one is a covering instead.
 */
public final class GuidedScheme implements Scheme {
  /** A covering takes at least 20 pools from here on, and random pools are seldom positive. */
  private static final int SMALL_POOLS_PER_ALL_ITEMS = 4;

  /** Beyond this, drawing rules and pools takes minutes a round. */
  public static final int MOST_ITEMS = 1_000_000;

  private final Problem problem;
  private final int poolsPerRound;
  private final int firstPools;
  private final Optional<SizedRound> covering;

  public GuidedScheme(Problem problem, Tuning tuning, int poolsPerRound) {
    this.problem = problem;
    this.poolsPerRound = poolsPerRound;
    int items = problem.items().count();
    if (items > MOST_ITEMS) {
      throw new UnsuitableDesignException("is for up to %,d items", MOST_ITEMS);
    }

    covering = isSmall(problem) ? Optional.of(covering(problem, tuning)) : Optional.empty();
    firstPools =
        tuning.pools() > 0
            ? tuning.pools()
            : covering.map(SizedRound::pools).orElse(Math.min(poolsPerRound, 2 * items));
  }

  private static boolean isSmall(Problem problem) {
    return problem.isCapped()
        && (long) problem.limits().maxPoolSize() * SMALL_POOLS_PER_ALL_ITEMS
            <= problem.items().count();
  }

  /** Without a covering, the search for a first positive pool could take any number of rounds. */
  private static SizedRound covering(Problem problem, Tuning tuning) {
    SizedRound covering =
        CoveringRound.againstFalseNegatives(problem)
            .orElseThrow(() -> CoveringAdvice.refusal(problem, larger -> !isSmall(larger)));
    if (tuning.pools() > 0 && tuning.pools() < covering.pools()) {
      throw new UnsuitableDesignException(
          "needs %,d pools in round one, since pools this small would seldom be positive by chance;"
              + " %s",
          covering.pools(), Advice.LEAVE_OUT.with(Setting.POOLS));
    }
    return covering;
  }

  @Override
  public Forecast forecast() {
    return forecast(
        problem.sizesSayAll()
            ? cost(TypicalTruths.largest(problem))
            : new GuidedCost(Double.NaN, Double.NaN));
  }

  private Forecast forecast(GuidedCost cost) {
    return new Forecast(
        firstPools,
        cost.pools(),
        cost.rounds(),
        Math.min(problem.items().count(), problem.limits().maxPoolSize()),
        problem.success(),
        "goes on until proven",
        covering.isPresent() ? "covering" : "");
  }

  private GuidedCost cost(int... sizes) {
    double largest = Math.min(1, (double) problem.limits().maxPoolSize() / problem.items().count());
    double density = covering.isPresent() ? largest : Math.min(largest, usualDensity());
    // Where each item may be used only a few times, the items run out before a round is full.
    double filled = problem.limits().maxPoolsPerItem() / density;
    double first = covering.isPresent() ? firstPools : Math.min(firstPools, filled);
    return GuidedCost.of(
        new BitsLeft(problem, sizes, first, density),
        covering.isPresent(),
        Math.min(poolsPerRound, filled));
  }

  /** About the share of the items that makes a pool positive under half of the prior's rules. */
  private double usualDensity() {
    Sizes sizes = problem.sizes();
    int sets = sizes.isKnown() ? sizes.sets() : sizes.hasKinds() ? sizes.kinds().size() : 2;
    double members =
        sizes.isKnown()
            ? (IntStream.of(sizes.minima()).sum() + IntStream.of(sizes.maxima()).sum())
                / (2.0 * sets)
            : 2.5;
    return 1 - StrictMath.pow(1 - StrictMath.pow(0.5, 1.0 / sets), 1 / members);
  }

  @Override
  public Optional<Forecast> forecastFor(int[] sizes, Problem problem) {
    return covering.isPresent() && sizes.length > UntestedCombinations.size(problem)
        ? Optional.empty()
        : Optional.of(forecast(cost(sizes)));
  }

  @Override
  public List<String> remarks() {
    Remarks remarks = new Remarks();
    remarks.add(
        Text.of(
            "%s%s takes fewer rounds, and more pools.",
            problem.bounds().isOneCause()
                ? ""
                : "Each further cause or inhibitor adds about a round. ",
            Advice.LARGER_ROUNDS.with()));
    Function<Problem, Optional<String>> price =
        noisy ->
            CoveringRound.againstFalseNegatives(noisy)
                .filter(safer -> safer.pools() > firstPools)
                .map(safer -> Prose.count(safer.pools(), "pool") + " in round one");
    covering.ifPresent(round -> remarks.add(CoveringRound.describe(problem, firstPools, price)));
    return remarks;
  }

  @Override
  public void first(RoundBuilder round) {
    // All items together show whether there is anything to find, and are the control that a
    // confirmation needs.
    covering.ifPresentOrElse(
        pools -> pools.addTo(round, "covering"), () -> addAllItems(problem, round));
    if (round.size() < firstPools) {
      PoolsForThePrior.add(problem, firstPools, round);
    }
  }

  /**
   * One pool of all items or, with exclusions, a few that are as large as can be. None under a cap.
   */
  public static void addAllItems(Problem problem, RoundBuilder round) {
    if (!problem.isCapped()) {
      round
          .constraint()
          .largestPools(ItemSet.all(problem.items().count()))
          .forEach(pool -> round.add(Role.SEARCH, pool));
    }
  }
}
