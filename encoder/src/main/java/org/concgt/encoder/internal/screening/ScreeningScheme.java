package org.concgt.encoder.internal.screening;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.concgt.encoder.Forecast;
import org.concgt.encoder.internal.guided.GuidedScheme;
import org.concgt.encoder.internal.matrix.MatrixShape;
import org.concgt.encoder.internal.prediction.TypicalTruths;
import org.concgt.encoder.internal.scheme.RoundBuilder;
import org.concgt.encoder.internal.scheme.Scheme;
import org.concgt.encoder.internal.scheme.UnsuitableDesignException;
import org.concgt.encoder.internal.sizing.CoveringAdvice;
import org.concgt.encoder.internal.sizing.CoveringRound;
import org.concgt.encoder.internal.sizing.SizedRound;
import org.concgt.internal.design.EffectsSought;
import org.concgt.internal.message.Advice;
import org.concgt.message.Setting;
import org.concgt.model.ItemSet;
import org.concgt.model.Limits;
import org.concgt.model.Problem;
import org.concgt.model.Rng;
import org.concgt.model.Role;
import org.concgt.model.Round;
import org.concgt.model.Sizes;
import org.concgt.model.TestMatrix;
import org.concgt.model.Tuning;

/**
 * The {@code screening} design, which is not in the paper.
 *
 * <p><b>Precondition:</b> the problem is a screen.
 *
 * <p><b>Guarantee:</b> it goes on until no effect is in real doubt.
 *
 * <p><b>Idea:</b> round one puts each item into a few pools or, where pairs are sought, each pair
 * into one. Later rounds test what is in doubt. For a rule of stated sizes, round one is that of
 * the {@code guided} design.
 */
public final class ScreeningScheme implements Scheme {
  /**
   * Each item's results are weighed against those of all others, and beyond this that takes
   * minutes.
   */
  private static final int MOST_ITEMS = 1_000_000;

  /** With fewer wells, the baseline and the noise are learnt too roughly. */
  private static final int FEWEST_WELLS = 24;

  private static final int FEWEST_WELLS_FOR_PAIRS = 36;

  private static final int MOST_POOLS_PER_ITEM = 12;
  private static final int QUIET_WELLS = 3;

  private final Problem problem;
  private final EffectsSought sought;
  private final int firstPools;
  private final int poolSize;
  private final Consumer<RoundBuilder> firstRound;
  private final Function<int[], ScreeningCost> costs;

  public ScreeningScheme(Problem problem, Tuning tuning, int poolsPerRound) {
    if (problem.items().count() > MOST_ITEMS) {
      throw new UnsuitableDesignException("is for up to %,d items", MOST_ITEMS);
    }
    this.problem = problem;
    sought = EffectsSought.of(problem);
    if (sought.form() == EffectsSought.Form.RULE) {
      GuidedScheme guided = new GuidedScheme(problem, tuning, poolsPerRound);
      // Where half of the pools are positive, only single items tell which half is the baseline.
      int quiet =
          guided.forecast().construction().isEmpty()
                  && tuning.pools() == 0
                  && problem.limits().maxPoolsPerItem() == Limits.UNLIMITED
              ? Math.min(QUIET_WELLS, problem.items().count())
              : 0;
      firstPools = guided.forecast().pools() + quiet;
      poolSize = (int) guided.forecast().largestPool();
      firstRound =
          round -> {
            guided.first(round);
            Rng rng = round.rng("baseline");
            IntStream.generate(() -> rng.nextInt(problem.items().count()))
                .distinct()
                .limit(quiet)
                .forEach(item -> round.add(Role.SEARCH, ItemSet.of(item)));
          };
      costs =
          sizes ->
              ScreeningCost.ofRule(guided.forecastFor(sizes, problem).orElse(guided.forecast()));
      return;
    }
    SizedRound first =
        sought.form() == EffectsSought.Form.ITEMS ? matrix(tuning) : covering(tuning);
    firstPools = first.pools();
    poolSize = first.largestPool();
    firstRound = round -> first.addTo(round, "screening");
    costs = sizes -> ScreeningCost.of(problem, firstPools, poolSize, sizes);
  }

  /** The cheapest of those with the largest useful pools. */
  private SizedRound matrix(Tuning tuning) {
    int items = problem.items().count();
    boolean measured = problem.screening().signal().isPresent();
    int largest = sought.poolSize(problem);
    // With one pool for each item, a stray or a lost well could not be told from a hit.
    int least =
        Math.min(problem.limits().maxPoolsPerItem(), measured || !problem.noise().isNone() ? 2 : 1);
    IntFunction<MatrixShape> ofWeight =
        weight ->
            new MatrixShape(
                tuning.pools() > 0
                    ? tuning.pools()
                    : Math.max(
                        IntMath.divide(items * weight, largest, RoundingMode.CEILING),
                        measured ? Math.min(FEWEST_WELLS, items * weight) : 1),
                weight);
    MatrixShape shape =
        IntStream.rangeClosed(
                tuning.pools() > 0 ? 1 : least,
                Math.min(MOST_POOLS_PER_ITEM, problem.limits().maxPoolsPerItem()))
            .mapToObj(ofWeight)
            .filter(
                each ->
                    each.largestPool(items) <= problem.limits().maxPoolSize()
                        && each.weight() <= each.pools()
                        && each.pools() <= (long) items * each.weight()
                        && each.pools() <= Round.MAX_POOLS
                        && TestMatrix.fits(items, each.pools()))
            .min(
                Comparator.comparingDouble(
                    each -> ScreeningCost.price(problem, each, typicalHits())))
            .orElseThrow(
                () ->
                    tuning.pools() > 0
                        ? new UnsuitableDesignException(
                            "cannot fill just %,d pools within the limits; %s",
                            tuning.pools(), Advice.LEAVE_OUT.with(Setting.POOLS))
                        : new UnsuitableDesignException(
                            "would need more pools than a round can have; %s, or use fewer items",
                            Advice.LEAVE_OUT.with(Setting.MAX_POOL_SIZE)));
    return SizedRound.balanced(items, shape, 0);
  }

  private SizedRound covering(Tuning tuning) {
    Problem small =
        problem.withLimits(
            new Limits(sought.poolSize(problem), problem.limits().maxPoolsPerItem()));
    SizedRound once =
        CoveringRound.once(small).orElseThrow(() -> CoveringAdvice.refusal(small, larger -> false));
    if (tuning.pools() > 0 && tuning.pools() < once.pools()) {
      throw new UnsuitableDesignException(
          "needs %,d pools in round one to put every pair of items together; %s",
          once.pools(), Advice.LEAVE_OUT.with(Setting.POOLS));
    }
    int copies =
        tuning.pools() > 0
            ? tuning.pools() / once.pools()
            : IntMath.divide(
                problem.rounds() == 1
                    ? 3 * Math.max(once.pools(), FEWEST_WELLS)
                    : FEWEST_WELLS_FOR_PAIRS,
                once.pools(),
                RoundingMode.CEILING);
    return CoveringRound.repeated(small, copies).orElse(once);
  }

  private int typicalHits() {
    return (int) Math.max(1, Math.round(sought.expectedHits().orElse(2)));
  }

  @Override
  public Forecast forecast() {
    Forecast open =
        new Forecast(
            firstPools,
            Double.NaN,
            Double.NaN,
            poolSize,
            problem.success(),
            "goes on until no effect is in doubt",
            "");
    return sought.expectedHits().isPresent()
        ? withCost(open, new int[] {typicalHits()})
        : problem.sizes().isKnown() ? withCost(open, TypicalTruths.largest(problem)) : open;
  }

  private Forecast withCost(Forecast forecast, int[] sizes) {
    ScreeningCost cost = costs.apply(sizes);
    return forecast.withCost(cost.pools(), cost.rounds());
  }

  @Override
  public Map<Sizes, Forecast> forecasts(Problem stated) {
    List<int[]> truths =
        sought.form() == EffectsSought.Form.ITEMS
            ? List.of(new int[] {typicalHits()})
            : TypicalTruths.of(problem).stream()
                .filter(
                    sizes ->
                        sizes.length <= 2
                            || (sought.form() == EffectsSought.Form.RULE
                                && problem.sizes().sets() + problem.sizes().kinds().size() > 2))
                .toList();
    return Maps.toMap(
        Lists.transform(truths, Sizes::exactly), sizes -> withCost(forecast(), sizes.maxima()));
  }

  @Override
  public boolean isNearCountingBound() {
    return true;
  }

  @Override
  public List<String> remarks() {
    return List.of(
        "Later rounds settle the effects that are in doubt. Confirming then takes a further round,"
            + " with about a pool for each hit and for each item of a pair.");
  }

  @Override
  public void first(RoundBuilder round) {
    firstRound.accept(round);
  }
}
