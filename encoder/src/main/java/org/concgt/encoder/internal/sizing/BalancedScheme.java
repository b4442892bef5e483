package org.concgt.encoder.internal.sizing;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.prediction.BitsLeft;
import org.concgt.encoder.internal.prediction.NoisyPlanCost;
import org.concgt.encoder.internal.prediction.TypicalTruths;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.internal.message.Remarks;
import org.concgt.message.Setting;
import org.concgt.model.Counting;
import org.concgt.model.Problem;
import org.concgt.model.TestMatrix;
import org.concgt.model.Tuning;

/**
 * The default design: one round of fixed pools, and then the shared follow-up. Round one is the
 * cheapest of a balanced matrix, a covering where pools are small, and a matrix for each kind where
 * kinds are known.
 */
public final class BalancedScheme implements Scheme {
  /**
   * A covering must save this share of the pools. At equal cost the matrix is better: it ends
   * confirmed more often, and no combination rests on one pool.
   */
  private static final double LEAST_SAVING_OF_A_COVERING = 0.1;

  /** Improving a matrix saves up to a quarter of its pools, so one this much larger may yet win. */
  private static final double MATRIX_SLACK = 1.35;

  /**
   * After fixed pools that are far too few, the plan may end at once, or begin again with a whole
   * round.
   */
  private static final double LEAST_SUCCESS_TO_FORECAST = 0.5;

  private final Problem problem;
  private final FirstRoundChoice choice;

  public BalancedScheme(Problem problem, Tuning tuning) {
    if (!problem.sizes().isKnown()) {
      throw new UnsuitableDesignException("needs %s", Setting.SIZES);
    }
    UnsuitableDesignException.requireOneCause(problem);
    this.problem = problem;
    int items = problem.items().count();
    // No round has fewer pools than the bound, so this refuses a hopeless size before any search.
    double bound = Counting.bound(items, problem.sizes());
    if (!TestMatrix.fits(items, Math.max(tuning.pools(), (int) bound))) {
      throw tooLarge();
    }
    long places = (long) items * problem.limits().maxPoolsPerItem();
    if (tuning.pools() > places) {
      throw new UnsuitableDesignException(
          "can fill only %,d pools under %s; lower %s",
          places, Setting.MAX_POOLS_PER_ITEM, Setting.POOLS);
    }
    Optional<FirstRoundChoice> other =
        Stream.of(CoveringSizing.of(problem, tuning), KindByKindSizing.of(problem, tuning))
            .flatMap(Optional::stream)
            .min(comparingDouble(this::price));
    // Under a cap the matrix is slow to size, so it is sought only where it could win.
    double toBeat = other.map(FirstRoundChoice::meanPools).orElse(Double.POSITIVE_INFINITY);
    int most = (int) Math.min(LimitAdvice.mostPools(problem), MATRIX_SLACK * toBeat);
    Optional<FirstRoundChoice> matrix =
        tuning.pools() > 0 && other.isPresent()
            ? Optional.empty()
            : MatrixSizing.of(problem, tuning, most);
    choice =
        Stream.concat(matrix.stream(), other.stream())
            .min(comparingDouble(this::price))
            .orElseThrow(() -> LimitAdvice.refusal(problem, tuning));
    if (!TestMatrix.fits(items, choice.round().pools())) {
      throw tooLarge();
    }
  }

  /**
   * With several sets, the larger the pools of a covering, the more its later rounds exceed their
   * estimate.
   */
  private double price(FirstRoundChoice choice) {
    double density =
        problem.sizes().sets() == 1
            ? 0
            : (double) problem.limits().maxPoolSize() / problem.items().count();
    return choice.construction().equals(CoveringSizing.NAME)
        ? choice.meanPools() * (1 + LEAST_SAVING_OF_A_COVERING + density / 2)
        : choice.meanPools();
  }

  private static UnsuitableDesignException tooLarge() {
    return new UnsuitableDesignException(
        "lists every pool, which is limited to %,d items times pools", TestMatrix.MAX_CELLS);
  }

  @Override
  public Forecast forecast() {
    return new Forecast(
        choice.round().pools(),
        problem.noise().isNone()
            ? choice.meanPools()
            : TypicalTruths.of(problem).stream().mapToDouble(this::meanPools).max().orElseThrow(),
        problem.balancedRounds(),
        problem.rounds() == 1
            ? choice.round().largestPool()
            : Math.min(problem.items().count(), problem.limits().maxPoolSize()),
        choice.success(),
        choice.success() < 1
            ? ""
            : "never wrong"
                + (problem.items().hasExclusions() ? " about the items that may meet" : ""),
        choice.construction());
  }

  @Override
  public Optional<Forecast> forecastFor(int[] sizes, Problem problem) {
    return choice.success() < LEAST_SUCCESS_TO_FORECAST
        ? Optional.empty()
        : Optional.of(forecast().withCost(meanPools(sizes), problem.balancedRounds()));
  }

  /** Under noise, the prices that choose round one allow for bad luck, and are no means. */
  private double meanPools(int[] sizes) {
    SizedRound first = choice.round();
    if (problem.noise().isNone()
        || problem.rounds() == 1
        || choice.construction().equals(KindByKindSizing.NAME)) {
      return first.pools() + choice.laterPoolsFor().applyAsDouble(sizes);
    }
    double density = (double) first.largestPool() / problem.items().count();
    return first.pools()
        + NoisyPlanCost.laterPools(new BitsLeft(problem, sizes, first.pools(), density));
  }

  @Override
  public List<String> remarks() {
    return switch (choice.construction()) {
      case CoveringSizing.NAME -> Remarks.of(List.of(CoveringSizing.describe(problem, choice)));
      case KindByKindSizing.NAME ->
          List.of("Each kind has pools of its own, which also hold all items of the other kinds.");
      default -> List.of();
    };
  }

  FirstRoundChoice choice() {
    return choice;
  }

  @Override
  public void first(RoundBuilder round) {
    choice.round().addTo(round, "balanced");
  }
}
